//! No other crate can call the inner methods of `FixedCapacity`.
//! Needs the feature `arrayvec`.

use checked_sink::*;

fn call<C: FixedCapacity<Item = u8>>(container: &mut C) -> Result<(), u8> {
    container.push_within(1)
}

fn main() {}
