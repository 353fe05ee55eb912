//! Source and destination cannot overlap.

use checked_sink::*;

fn main() {
    let mut buffer = [1, 2, 0, 0];
    checked_copy(&buffer[..2], CheckedSlice::new(&mut buffer[1..])).unwrap();
}
