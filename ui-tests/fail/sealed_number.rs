//! The inner functions of `Number` need a token, which no other crate can make.

use checked_sink::*;

fn call<N: Number>(number: N) -> Option<N> {
    N::sealed_add(number, number)
}

fn main() {}
