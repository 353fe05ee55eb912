//! No other crate can call the inner methods of `Insert`.
//! Needs the feature `alloc`.

use checked_sink::*;

fn call<C: Insert<Item = u8>>(collection: &mut C) {
    let _ = collection.push_within(1);
}

fn main() {}
