//! Streams results through one small buffer, losing none when it fills.

use checked_sink::{CheckedSlice, Element, IteratorExt, Overrun, Sorted, lazy};
use std::error::Error;

/// Gives `show` each page with its number.
pub fn in_pages<T>(
    items: impl Iterator<Item: Element<T>>,
    buffer: &mut [T],
    mut show: impl FnMut(usize, &[T]),
) -> Result<(), Overrun> {
    let mut items = items.resumable();
    for number in 1.. {
        let mut page = CheckedSlice::new(buffer);
        let result = items.resume(&mut page);
        if page.is_empty() {
            // If the next item does not fit an empty page, it never will.
            return result.map(drop);
        }
        // Any other overrun only means that more is to come: `items` keeps what did not fit.
        show(number, page.as_slice());
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    // Items that cannot be made twice.
    let names = (1..=7).map(|number| format!("item {number}"));
    let mut buffer: [String; 3] = Default::default();
    in_pages(names, &mut buffer, |number, page| println!("page {number}: {}", page.join(", ")))?;

    // A query of three sorted lists of ids. It allocates nothing, and has no buffer but the page.
    let red = Sorted::new(&[1, 4, 5, 9, 12, 15])?;
    let blue = Sorted::new(&[2, 4, 7, 9, 13, 20])?;
    let in_stock = Sorted::new(&[2, 3, 4, 7, 8, 9, 12, 15, 20])?;
    let found = lazy::intersection(lazy::union(red, blue), in_stock);
    in_pages(found, &mut [0; 3], |number, page| {
        println!("red or blue, and in stock, page {number}: {page:?}");
    })?;
    Ok(())
}
