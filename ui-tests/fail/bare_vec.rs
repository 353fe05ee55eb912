//! A `Vec` is not a sink.

use checked_sink::*;

fn main() {
    let mut vec: Vec<i32> = Vec::new();
    checked_copy([1, 2, 3], &mut vec).unwrap();
}
