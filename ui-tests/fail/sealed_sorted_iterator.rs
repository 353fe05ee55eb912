//! No other crate can call the inner method of `SortedIterator`.

use checked_sink::*;

fn call<I: lazy::SortedIterator<Item = u8>>(mut items: I) {
    items.step(Some(1));
}

fn main() {}
