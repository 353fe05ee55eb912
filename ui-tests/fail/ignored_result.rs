//! A result must be looked at. It is a warning unless denied, as here.
#![deny(unused_must_use)]

use checked_sink::*;

fn main() {
    checked_copy([1, 2, 3], CheckedSlice::new(&mut [0; 2]));
}
