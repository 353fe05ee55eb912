//! A `File` is not a sink.

use checked_sink::*;

fn save(file: std::fs::File) {
    checked_copy(b"hi", file).unwrap();
}

fn main() {}
