//! Its `Extend` would panic.
//! Needs the feature `alloc`.
//! Needs the feature `arrayvec`.

use checked_sink::*;

fn main() {
    inserter(&mut arrayvec::ArrayVec::<i32, 4>::new());
}
