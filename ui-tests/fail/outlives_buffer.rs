//! A sink cannot outlive its buffer.

use checked_sink::*;

fn main() {
    let sink = {
        let mut buffer = [0; 3];
        CheckedSlice::new(&mut buffer)
    };
    assert_eq!(checked_copy([1], sink), Ok(1));
}
