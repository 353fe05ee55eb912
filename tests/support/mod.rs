//! What more than one suite uses. The fuzzers and the kernel tests take single files from here.
#![allow(dead_code, unused_imports, reason = "each suite uses a part")]

pub mod algorithms;
pub mod bursty;
#[cfg(all(unix, not(miri)))]
pub mod fenced;
mod few;
pub mod flaky;
pub mod items;
pub mod record_model;

pub use few::few;

use std::{cell::Cell, fmt, panic};

/// What `write` puts in an empty vector. It must succeed, and count right.
#[cfg(feature = "alloc")]
pub fn collect<T, E: fmt::Debug>(
    write: impl FnOnce(checked_sink::BackInserter<Vec<T>>) -> Result<usize, E>,
) -> Vec<T> {
    let mut items = Vec::new();
    let count = write(checked_sink::back_inserter(&mut items)).unwrap();
    assert_eq!(count, items.len());
    items
}

/// Yields the items, and claims the hint.
pub struct Hinted<I>(pub I, pub (usize, Option<usize>));

impl<I: Iterator> Iterator for Hinted<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.0.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.1
    }
}

impl<I: Iterator> ExactSizeIterator for Hinted<I> {}

/// Adds one to a counter, and gives its new value.
pub fn bump(counter: &Cell<usize>) -> usize {
    counter.set(counter.get() + 1);
    counter.get()
}

pub fn panics<R>(call: impl FnOnce() -> R) -> bool {
    panic::catch_unwind(panic::AssertUnwindSafe(call)).is_err()
}

/// Prints its text, then fails.
pub struct FailingDisplay(pub &'static str);

impl fmt::Display for FailingDisplay {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.0)?;
        Err(fmt::Error)
    }
}

/// Prints its text and then an empty one, and ignores any failure.
pub struct CarelessDisplay(pub &'static str);

impl fmt::Display for CarelessDisplay {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let _ = formatter.write_str(self.0);
        let _ = formatter.write_str("");
        Ok(())
    }
}
