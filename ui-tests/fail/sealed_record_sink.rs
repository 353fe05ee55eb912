//! No other crate can call the inner methods of `RecordSink`.

use checked_sink::*;

fn call<S: record::RecordSink>(sink: &mut S) {
    sink.items();
}

fn main() {}
