//! A sorted list that is reversed is not ascending.

use checked_sink::*;

fn main() {
    let sorted = Sorted::new(&[2, 3]).unwrap();
    let _ = lazy::union(sorted, sorted.into_iter().rev());
}
