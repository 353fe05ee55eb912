//! A C string has units of 8 or 16 bits.

use checked_sink::*;

fn main() {
    let mut buffer = [1_u32; 4];
    CheckedCStr::new(&mut buffer);
}
