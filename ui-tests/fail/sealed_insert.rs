//! No other crate can call the inner methods of `Insert`.
//! Needs the feature `alloc`.

use checked_sink::*;

fn call<C: Insert<Item = u8>>(collection: &mut C) {
    collection.insert_item(1);
}

fn main() {}
