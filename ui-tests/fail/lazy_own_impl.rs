//! There is no way to assume an order.

use checked_sink::*;

struct Mine;

impl Iterator for Mine {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        None
    }
}

impl lazy::SortedIterator for Mine {}

fn main() {}
