//! A sink that fills a slice from its end.

use super::{BoundedSink, CheckedSink, bulk};
use crate::{Overrun, Rejected};
use core::mem;

/// Writes over a slice from its last slot to its first, dropping the old values.
///
/// ```
/// use checked_sink::{BackwardSlice, checked_copy};
///
/// let mut buffer = [0; 4];
/// assert_eq!(checked_copy([1, 2, 3], BackwardSlice::new(&mut buffer)), Ok(3));
/// assert_eq!(buffer, [0, 3, 2, 1]);
/// ```
#[derive(Debug)]
pub struct BackwardSlice<'a, T> {
    slots: &'a mut [T],
    /// At most `slots.len()`.
    len: usize,
}

impl<'a, T> BackwardSlice<'a, T> {
    /// Wraps `buffer`. Its length is the capacity.
    pub const fn new(buffer: &'a mut [T]) -> Self {
        Self { slots: buffer, len: 0 }
    }

    /// How many slots have been written.
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether none have.
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// How many slots there are in all.
    pub const fn capacity(&self) -> usize {
        self.slots.len()
    }

    /// What has been written, as it lies in the buffer: the latest item first.
    pub fn as_slice(&self) -> &[T] {
        self.slots.get(self.room()..).unwrap_or_default()
    }

    /// The same as [`as_slice`](Self::as_slice), for as long as the buffer is borrowed.
    pub fn into_slice(self) -> &'a mut [T] {
        let room: usize = self.room();
        self.slots.get_mut(room..).unwrap_or_default()
    }

    const fn room(&self) -> usize {
        self.capacity().saturating_sub(self.len)
    }
}

impl<T> CheckedSink for BackwardSlice<'_, T> {
    type Item = T;
    type Error = Overrun;

    #[inline]
    fn try_push(&mut self, item: T) -> Result<(), Rejected<T, Overrun>> {
        let room: usize = self.room();
        let Some(slot) = bulk::first_mut(self.slots, room).last_mut() else {
            return Err(Rejected { item, error: Overrun::adding(self.capacity(), self.len, 1) });
        };
        // The old value goes last: the new one counts even if that drop panics.
        let old: T = mem::replace(slot, item);
        self.len = self.len.wrapping_add(1);
        drop(old);
        Ok(())
    }

    #[inline]
    fn remaining(&self) -> Option<usize> {
        Some(self.room())
    }

    #[inline]
    fn try_reserve(&mut self, additional: usize) -> Result<(), Overrun> {
        Overrun::check(self.capacity(), self.len, additional)
    }
}

impl<T> BoundedSink for BackwardSlice<'_, T> {}

/// A [`BackwardSlice`], by value or by `&mut`: what
/// [`checked_copy_backward`](crate::checked_copy_backward) writes to. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not fill from the back",
    label = "use `BackwardSlice::new(&mut buffer)` here"
)]
pub trait BackwardSink: CheckedSink<Error = Overrun> + Sealed {}

impl<T> BackwardSink for BackwardSlice<'_, T> {}
impl<S: BackwardSink> BackwardSink for &mut S {}

pub trait Sealed {}

impl<T> Sealed for BackwardSlice<'_, T> {}
impl<S: Sealed> Sealed for &mut S {}
