//! Streams owned items through one small buffer, losing none when it fills.

use checked_sink::{CheckedSlice, IteratorExt};

fn main() {
    let mut names = (1..=7).map(|number| format!("item {number}")).resumable();
    let mut buffer: [String; 3] = Default::default();
    for page in 1.. {
        let mut sink = CheckedSlice::new(&mut buffer);
        // An overrun only means that more is to come: `names` keeps the item that did not fit.
        let finished = names.resume(&mut sink).is_ok();
        println!("page {page}: {}", sink.as_slice().join(", "));
        if finished {
            break;
        }
    }
}
