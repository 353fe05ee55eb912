//! Only the caller can vouch for a pointer.

use checked_sink::*;

fn main() {
    let mut buffer = [0; 3];
    let sink = CheckedSlice::from_raw_parts(buffer.as_mut_ptr(), 3);
    assert!(sink.is_ok());
}
