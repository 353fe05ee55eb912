//! A C string has units of 8, 16 or 32 bits.

use checked_sink::*;

fn main() {
    let mut buffer = [1_u64; 4];
    CheckedCStr::new(&mut buffer);
}
