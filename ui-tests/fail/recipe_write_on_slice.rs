//! A sink of bytes is no writer until it is made one. The recipes have the fix.

use checked_sink::*;

fn main() {
    let mut buffer = [0_u8; 8];
    let mut sink = CheckedSlice::new(&mut buffer);
    write!(sink, "row {}", 7).unwrap();
}
