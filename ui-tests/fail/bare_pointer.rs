//! A pointer is not a sink.

use checked_sink::*;

fn main() {
    let mut buffer = [0; 3];
    let pointer: *mut i32 = buffer.as_mut_ptr();
    checked_copy([1, 2, 3], pointer).unwrap();
}
