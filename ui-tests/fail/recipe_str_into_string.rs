//! No item is converted in silence. The recipes have the fix.
//! Needs the feature `alloc`.

use checked_sink::*;

fn main() {
    let mut words = Vec::<String>::new();
    checked_copy("one two".split(' '), back_inserter(&mut words)).unwrap();
}
