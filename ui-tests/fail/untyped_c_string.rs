//! An array with no type is of `i32`, which must not become UTF-32 unnoticed.

use checked_sink::*;

fn main() {
    let mut buffer = [0; 64];
    CheckedCStr::new(&mut buffer).try_push_str("name").unwrap();
}
