//! No other crate can call the inner methods of `PushFront`.
//! Needs the feature `alloc`.

use checked_sink::*;

fn call<C: PushFront<Item = u8>>(collection: &mut C) {
    collection.push_first(1);
}

fn main() {}
