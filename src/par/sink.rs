//! The sinks whose free slots can be shared out among threads.

#![allow(unsafe_code)]

use crate::{BackInserter, CheckedSink, CheckedSlice, CheckedUninit, CheckedVec};
use alloc::vec::Vec;
use core::mem::MaybeUninit;

/// A sink that the parallel algorithms can write to: a [`CheckedSlice`], a
/// [`CheckedUninit`], a [`CheckedVec`], a `Vec`'s
/// [`back_inserter`](crate::back_inserter), or a `&mut` to one. Sealed.
///
/// Needs the feature `rayon`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be written to in parallel",
    note = "use a `CheckedSlice`, a `CheckedUninit`, a `CheckedVec`, or the `back_inserter` of a `Vec`"
)]
pub trait ContiguousSink: CheckedSink + Lend {}

impl<T> ContiguousSink for CheckedSlice<'_, T> {}
impl<T> ContiguousSink for CheckedUninit<'_, T> {}
impl<T> ContiguousSink for CheckedVec<T> {}
impl<T> ContiguousSink for BackInserter<'_, Vec<T>> {}
impl<S: ContiguousSink> ContiguousSink for &mut S {}

/// A sink's free slots.
pub(crate) enum Slots<'a, T> {
    /// They hold old values.
    Live(&'a mut [T]),
    Empty(&'a mut [MaybeUninit<T>]),
}

/// The sealed half of [`ContiguousSink`].
pub(crate) trait Lend: CheckedSink {
    fn free_slots(&mut self) -> Slots<'_, Self::Item>;

    /// Counts the first `count` free slots as written.
    ///
    /// # Safety
    /// There are that many, and they hold valid items that nothing else will drop.
    unsafe fn commit_slots(&mut self, count: usize) -> Result<(), Self::Error>;
}

impl<T> Lend for CheckedSlice<'_, T> {
    fn free_slots(&mut self) -> Slots<'_, T> {
        Slots::Live(self.spare_capacity_mut())
    }

    unsafe fn commit_slots(&mut self, count: usize) -> Result<(), Self::Error> {
        self.advance(count).map(drop)
    }
}

impl<T> Lend for CheckedUninit<'_, T> {
    fn free_slots(&mut self) -> Slots<'_, T> {
        Slots::Empty(self.spare_capacity_mut())
    }

    unsafe fn commit_slots(&mut self, count: usize) -> Result<(), Self::Error> {
        // SAFETY: the caller vouches for the items.
        unsafe { self.advance(count) }
    }
}

impl<T> Lend for CheckedVec<T> {
    fn free_slots(&mut self) -> Slots<'_, T> {
        Slots::Empty(self.spare_capacity_mut())
    }

    unsafe fn commit_slots(&mut self, count: usize) -> Result<(), Self::Error> {
        // SAFETY: the caller vouches for the items.
        unsafe { self.advance(count) }
    }
}

impl<T> Lend for BackInserter<'_, Vec<T>> {
    fn free_slots(&mut self) -> Slots<'_, T> {
        Slots::Empty(self.collection.spare_capacity_mut())
    }

    unsafe fn commit_slots(&mut self, count: usize) -> Result<(), Self::Error> {
        let len = self.collection.len().saturating_add(count);
        // SAFETY: the caller vouches that the spare capacity begins with `count` items.
        unsafe { self.collection.set_len(len) };
        Ok(())
    }
}

impl<S: Lend> Lend for &mut S {
    fn free_slots(&mut self) -> Slots<'_, S::Item> {
        (**self).free_slots()
    }

    unsafe fn commit_slots(&mut self, count: usize) -> Result<(), S::Error> {
        // SAFETY: the caller's promise is about the same slots.
        unsafe { (**self).commit_slots(count) }
    }
}
