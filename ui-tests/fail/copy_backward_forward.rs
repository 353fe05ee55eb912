//! Copying backward needs a sink that fills from the back.

use checked_sink::*;

fn main() {
    let mut buffer = [0; 3];
    checked_copy_backward([1, 2], &mut CheckedSlice::new(&mut buffer)).unwrap();
}
