//! The inner functions of `CUnit` need a token, which no other crate can make.

use checked_sink::*;

fn call<U: CUnit>() -> usize {
    U::sealed_width('a')
}

fn main() {}
