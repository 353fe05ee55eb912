//! No other crate can call the inner methods of `BackwardSink`.

use checked_sink::*;

fn call<S: BackwardSink<Item = u8>>(sink: &mut S) {
    S::prepend(sink, b"a", u8::clone);
}

fn main() {}
