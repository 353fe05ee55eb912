//! No other crate can call the inner method of `SortedIterator`.

use checked_sink::*;

fn call<I: lazy::SortedIterator<Item = u8>>(mut items: I) -> Option<u8> {
    items.seek(&1)
}

fn main() {}
