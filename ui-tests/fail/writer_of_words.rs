//! Only a sink of bytes is a writer.

use checked_sink::*;

fn main() {
    let mut buffer = [0_u32; 4];
    let _ = CheckedSlice::new(&mut buffer).writer();
}
