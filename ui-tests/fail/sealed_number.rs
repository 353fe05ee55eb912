//! No other crate can call the inner methods of `Number`.

use checked_sink::*;

fn call<N: Number>(number: N) -> Option<N> {
    number.plus(number)
}

fn main() {}
