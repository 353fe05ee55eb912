//! An array copy that cannot fit does not build.

use checked_sink::*;

fn main() {
    let mut buffer = [0; 2];
    checked_copy_array(&[1, 2, 3], &mut buffer);
}
