//! The inner functions of `Element` need a token, which no other crate can make.

use checked_sink::*;

fn call<E: Element<u8>>(element: E) -> u8 {
    E::sealed_into(element, Default::default())
}

fn main() {}
