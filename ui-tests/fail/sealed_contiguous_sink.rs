//! The inner functions of `ContiguousSink` need a token, which no other crate can make.

use checked_sink::*;

fn call<S: par::ContiguousSink>(sink: &mut S) {
    sink.sealed_slots();
}

fn main() {}
