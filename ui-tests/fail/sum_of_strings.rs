//! Only primitive numbers have a checked sum.

use checked_sink::*;

fn main() {
    let words = [String::from("a"), String::from("b")];
    checked_partial_sum(words, Counter::<String>::new()).unwrap();
}
