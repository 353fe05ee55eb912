//! The buffer belongs to the sink while the sink is in use.

use checked_sink::*;

fn main() {
    let mut buffer = [0; 3];
    let mut sink = CheckedSlice::new(&mut buffer);
    buffer[0] = 1;
    checked_copy([2], &mut sink).unwrap();
    assert_eq!(buffer[1], 2);
}
