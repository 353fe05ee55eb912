//! Items are not converted in silence.

use checked_sink::*;

fn main() {
    let mut buffer = [0_u64; 1];
    checked_copy([7_u32], CheckedSlice::new(&mut buffer)).unwrap();
}
