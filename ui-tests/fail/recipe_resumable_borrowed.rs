//! Either call would drop the item that does not fit. The recipes have the fix.

use checked_sink::*;

fn main() {
    let (mut items, mut page) = ((1..=7).resumable(), [0; 2]);
    let _ = checked_copy(&mut items, CheckedSlice::new(&mut page));
    let _ = items.by_ref().write_to(CheckedSlice::new(&mut page));
}
