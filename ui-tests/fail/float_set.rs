//! Floats have no total order of their own.

use checked_sink::*;

fn main() {
    let mut buffer = [0.0_f64; 1];
    checked_set_intersection([1.0, 2.0], [2.0], CheckedSlice::new(&mut buffer)).unwrap();
}
