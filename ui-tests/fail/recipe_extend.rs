//! `extend` and `collect` have no way to report an overrun. The recipes have the fix.
//! Needs the feature `alloc`.

use checked_sink::*;

fn main() {
    let mut buffer = [0; 8];
    CheckedSlice::new(&mut buffer).extend(1..=3);
    let _: CheckedVec<i32> = (1..=3).collect();
}
