//! A sink of long-lived references cannot pass for one of shorter-lived ones:
//! its buffer would be left holding a dangling reference.

use checked_sink::*;

pub fn shorten<'a>(sink: CheckedUninit<'a, &'static str>) -> CheckedUninit<'a, &'a str> {
    sink
}

fn main() {}
