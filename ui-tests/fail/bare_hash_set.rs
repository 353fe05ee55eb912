//! A set is no sink.

use checked_sink::*;

fn main() {
    let mut set = std::collections::HashSet::<i32>::new();
    checked_copy([1, 2, 3], &mut set).unwrap();
}
