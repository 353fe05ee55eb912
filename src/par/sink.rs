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
pub trait ContiguousSink: CheckedSink + Share {}

impl<T> ContiguousSink for CheckedSlice<'_, T> {}
impl<T> ContiguousSink for CheckedUninit<'_, T> {}
impl<T> ContiguousSink for CheckedVec<T> {}
impl<T> ContiguousSink for BackInserter<'_, Vec<T>> {}
impl<S: ContiguousSink> ContiguousSink for &mut S {}

/// The free slots of a sink that no piece has been given yet.
pub(crate) enum Unshared<'a, T> {
    /// They hold old values.
    Live(&'a mut [T]),
    Empty(&'a mut [MaybeUninit<T>]),
}

/// The sealed half of [`ContiguousSink`].
pub(crate) trait Share: CheckedSink {
    fn free_slots(&mut self) -> Unshared<'_, Self::Item>;

    /// Counts the first `count` free slots as written.
    ///
    /// # Safety
    /// There are that many, and they hold valid items that nothing else will drop.
    unsafe fn commit_slots(&mut self, count: usize) -> Result<(), Self::Error>;
}

impl<T> Share for CheckedSlice<'_, T> {
    fn free_slots(&mut self) -> Unshared<'_, T> {
        Unshared::Live(self.spare_capacity_mut())
    }

    unsafe fn commit_slots(&mut self, count: usize) -> Result<(), Self::Error> {
        self.advance(count).map(drop)
    }
}

impl<T> Share for CheckedUninit<'_, T> {
    fn free_slots(&mut self) -> Unshared<'_, T> {
        Unshared::Empty(self.spare_capacity_mut())
    }

    unsafe fn commit_slots(&mut self, count: usize) -> Result<(), Self::Error> {
        // SAFETY: the caller vouches for the items.
        unsafe { self.advance(count) }
    }
}

impl<T> Share for CheckedVec<T> {
    fn free_slots(&mut self) -> Unshared<'_, T> {
        Unshared::Empty(self.spare_capacity_mut())
    }

    unsafe fn commit_slots(&mut self, count: usize) -> Result<(), Self::Error> {
        // SAFETY: the caller vouches for the items.
        unsafe { self.advance(count) }
    }
}

impl<T> Share for BackInserter<'_, Vec<T>> {
    fn free_slots(&mut self) -> Unshared<'_, T> {
        Unshared::Empty(self.collection.spare_capacity_mut())
    }

    unsafe fn commit_slots(&mut self, count: usize) -> Result<(), Self::Error> {
        let len = self.collection.len().saturating_add(count);
        // SAFETY: the caller vouches that the spare capacity begins with `count` items.
        unsafe { self.collection.set_len(len) };
        Ok(())
    }
}

impl<S: Share> Share for &mut S {
    fn free_slots(&mut self) -> Unshared<'_, S::Item> {
        (**self).free_slots()
    }

    unsafe fn commit_slots(&mut self, count: usize) -> Result<(), S::Error> {
        // SAFETY: the caller's promise is about the same slots.
        unsafe { (**self).commit_slots(count) }
    }
}
