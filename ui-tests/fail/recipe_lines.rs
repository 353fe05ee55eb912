//! A plain call takes no source of `Result`s. The recipes have the fix.
//! Needs the feature `alloc`.

use checked_sink::*;
use std::io::BufRead;

fn main() {
    let lines = || b"a\nb".lines();
    let _ = checked_copy(lines(), back_inserter(&mut Vec::<String>::new()));
    let _ = checked_set_union(lines(), lines(), back_inserter(&mut Vec::new()));
    let _ = checked_set_union([String::new()], lines(), back_inserter(&mut Vec::new()));
}
