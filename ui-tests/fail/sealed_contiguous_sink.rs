//! No other crate can call the inner methods of `ContiguousSink`.
//! Needs the feature `rayon`.

use checked_sink::*;

fn call<S: par::ContiguousSink>(sink: &mut S) {
    sink.free_slots();
}

fn main() {}
