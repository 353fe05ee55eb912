//! Filling needs an end.
//! Needs the feature `alloc`.

use checked_sink::*;

fn main() {
    let mut vec: Vec<i32> = Vec::new();
    checked_fill(back_inserter(&mut vec), 7).unwrap();
}
