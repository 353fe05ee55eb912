//! Its `Extend` would panic.
//! Needs the feature `alloc`.

use checked_sink::*;

fn main() {
    inserter(&mut tinyvec::ArrayVec::<[i32; 4]>::new());
}
