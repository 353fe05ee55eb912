//! Borrowed items could go to a `Vec` of numbers, or of references. The recipes have the fix.
//! Needs the feature `alloc`.

use checked_sink::*;

fn main() {
    let (a, b, mut out) = ([1_u8, 2], [2_u8, 3], Vec::new());
    checked_set_intersection(&a, &b, back_inserter(&mut out)).unwrap();
}
