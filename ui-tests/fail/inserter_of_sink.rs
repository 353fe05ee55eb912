//! A sink needs no inserter.
//! Needs the feature `alloc`.

use checked_sink::*;

fn main() {
    let mut sink = CheckedVec::<i32>::try_with_capacity(3).unwrap();
    back_inserter(&mut sink);
}
