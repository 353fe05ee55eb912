//! The order of a plain slice has not been checked.

use checked_sink::*;

fn main() {
    let vec = vec![1, 2];
    let sorted = Sorted::new(&[2, 3]).unwrap();
    let _ = lazy::intersection(&vec, sorted);
}
