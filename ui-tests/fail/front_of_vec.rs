//! A `Vec` has no cheap front.
//! Needs the feature `alloc`.

use checked_sink::*;

fn main() {
    let mut items = Vec::<i32>::new();
    front_inserter(&mut items);
}
