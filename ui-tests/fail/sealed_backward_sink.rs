//! The inner functions of `BackwardSink` need a token, which no other crate can make.

use checked_sink::*;

fn call<S: BackwardSink<Item = u8>>(sink: &mut S) {
    S::sealed_prepend(sink, b"a", u8::clone);
}

fn main() {}
