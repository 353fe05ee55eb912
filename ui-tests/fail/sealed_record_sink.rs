//! The inner functions of `RecordSink` need a token, which no other crate can make.

use checked_sink::*;

fn call<S: record::RecordSink>(sink: &mut S, mark: S::RewindMark) {
    S::sealed_rewind(sink, mark);
}

fn main() {}
