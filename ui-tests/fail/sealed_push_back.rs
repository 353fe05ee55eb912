//! The inner functions of `PushBack` need a token, which no other crate can make.

use checked_sink::*;

fn call<C: PushBack<Item = u8>>(collection: &mut C) -> Result<(), u8> {
    C::sealed_push(collection, 1)
}

fn main() {}
