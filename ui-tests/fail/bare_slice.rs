//! A slice is not a sink.

use checked_sink::*;

fn main() {
    let mut buffer = [0; 3];
    checked_copy([1, 2, 3], &mut buffer[..]).unwrap();
}
