//! Streams results through one small buffer, losing none when it fills.

use checked_sink::{CheckedSlice, IteratorExt, NotSorted, Sorted, lazy};

/// Items that cannot be made twice.
fn owned_items() {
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

/// A query of three sorted lists of ids. It allocates nothing, and has no buffer but the page.
fn query() -> Result<(), NotSorted> {
    let red = Sorted::new(&[1, 4, 5, 9, 12, 15])?;
    let blue = Sorted::new(&[2, 4, 7, 9, 13, 20])?;
    let in_stock = Sorted::new(&[2, 3, 4, 7, 8, 9, 12, 15, 20])?;

    let mut found = lazy::intersection(lazy::union(red, blue), in_stock).resumable();
    let mut buffer = [0; 3];
    for page in 1.. {
        let mut sink = CheckedSlice::new(&mut buffer);
        let finished = found.resume(&mut sink).is_ok();
        println!("red or blue, and in stock, page {page}: {:?}", sink.as_slice());
        if finished {
            break;
        }
    }
    Ok(())
}

fn main() -> Result<(), NotSorted> {
    owned_items();
    query()
}
