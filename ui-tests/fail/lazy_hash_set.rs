//! A `HashSet` has no order.

use checked_sink::*;

fn main() {
    let set = std::collections::HashSet::from([1, 2]);
    let sorted = Sorted::new(&[2, 3]).unwrap();
    let _ = lazy::difference(sorted, &set);
}
