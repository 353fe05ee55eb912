//! No other crate can call the inner methods of `CUnit`.

use checked_sink::*;

fn call<U: CUnit>() -> usize {
    U::width_of('a')
}

fn main() {}
