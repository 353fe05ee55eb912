//! Its `Extend` would drop what does not fit.
//! Needs the feature `alloc`.

use checked_sink::*;

fn main() {
    let mut deque = arraydeque::ArrayDeque::<i32, 4>::new();
    let _ = checked_copy(1..=9, inserter(&mut deque));
}
