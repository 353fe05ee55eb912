//! Unique, the set operations and merge as iterators, which can be paged, nested and stopped early.
//!
//! Each adapter yields the items that the `checked_` call of its name writes. It allocates nothing,
//! and it cannot fail. It is a source like any other, so write it with
//! [`write_to`](crate::IteratorExt::write_to), or a page at a time with
//! [`resumable`](crate::IteratorExt::resumable).
//!
//! ```
//! use checked_sink::{CheckedSlice, IteratorExt, Sorted, lazy};
//!
//! let (a, b) = (Sorted::new(&[1, 3, 5])?, Sorted::new(&[2, 3, 8])?);
//! let c = Sorted::new(&[2, 3, 4, 8])?;
//! let mut found = lazy::intersection(lazy::union(a, b), c).resumable();
//!
//! let mut page = [0; 2];
//! assert!(found.resume(CheckedSlice::new(&mut page)).is_err());
//! assert_eq!(page, [2, 3]);
//! assert_eq!(found.resume(CheckedSlice::new(&mut page)), Ok(1));
//! assert_eq!(page[0], 8);
//! # Ok::<(), checked_sink::NotSorted>(())
//! ```
//!
//! # When to use which
//!
//! Use the `checked_` calls for one whole result. They check order as they go, they have the vector
//! code, and they are much faster on lists that overlap densely. Use `lazy` to page a result, to
//! nest operations with no buffer between them, or to stop early.
//!
//! The set operations here take only a [`SortedIterator`], such as that of a
//! [`Sorted`](crate::Sorted) or of a borrowed `BTreeSet`. There are no `_by` forms, and there is no
//! way to assume an order. To page a stream whose order is not yet checked, give a `checked_` call
//! a [`from_fn`](crate::from_fn) sink that sends each page as it fills.
//!
//! # What the adapters read
//!
//! - Making one compares nothing. The set operations and merge may hold one item of each input.
//! - They skip what they do not need, by searching each [`Sorted`](crate::Sorted) beneath them, at
//!   any depth. So `rare & (even & odd)` costs about what `(rare & even) & odd` does.
//! - The cost of moving a query on by one item of a list grows with its depth, and no faster.
//! - No input is pulled after it has given `None`.
//! - If the items' `Ord` is not a total order, the results are unspecified. There is still no panic
//!   and no endless loop.

#![forbid(unsafe_code)]

mod operand;
mod set;
mod sorted;
#[cfg(test)]
mod tests;
mod unique;
mod walk;

pub use {set::*, sorted::SortedIterator, unique::*};
