//! Dropping repeats does not check the order.

use checked_sink::*;

fn main() {
    let sorted = Sorted::new(&[2, 3]).unwrap();
    let _ = lazy::merge(lazy::unique(&[1, 1, 2]), sorted);
}
