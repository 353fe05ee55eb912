//! The first sink of a chain must be one that fills up.
//! Needs the feature `alloc`.

use checked_sink::*;

fn main() {
    let (mut buffer, mut vec) = ([0; 1], Vec::<i32>::new());
    let _ = back_inserter(&mut vec).chain(CheckedSlice::new(&mut buffer));
}
