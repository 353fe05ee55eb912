//! No other crate can call the inner methods of `Element`.

use checked_sink::*;

fn call<E: Element<u8>>(element: E) -> u8 {
    element.into_item()
}

fn main() {}
