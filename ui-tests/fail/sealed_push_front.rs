//! The inner functions of `PushFront` need a token, which no other crate can make.

use checked_sink::*;

fn call<C: PushFront<Item = u8>>(collection: &mut C) {
    C::sealed_push_front(collection, 1);
}

fn main() {}
