//! No other crate can call the inner methods of `PushBack`.
//! Needs the feature `alloc`.

use checked_sink::*;

fn call<C: PushBack<Item = u8>>(collection: &mut C) -> Result<(), u8> {
    collection.push_within(1)
}

fn main() {}
