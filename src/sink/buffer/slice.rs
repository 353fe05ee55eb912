//! A sink over slots that already hold values.

#![allow(unsafe_code)]

use super::raw;
use crate::{
    BoundedSink, CheckedSink, Overrun, PointerError, Rejected,
    sealed::Token,
    sink::slots::{Borrower, Free, Slots, first_mut},
};
use core::mem;

/// Writes over a slice from its first slot on, dropping the old values.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_copy};
///
/// let mut buffer = [0; 4];
/// let mut sink = CheckedSlice::new(&mut buffer);
/// assert_eq!(checked_copy([1, 2, 3], &mut sink), Ok(3));
/// assert!(checked_copy([4, 5], &mut sink).is_err());
/// assert_eq!(sink.as_slice(), [1, 2, 3, 4]);
/// ```
#[doc(alias("checked_array_iterator", "checked_iterator", "make_checked_array_iterator"))]
pub struct CheckedSlice<'a, T> {
    slots: &'a mut [T],
    /// At most `slots.len()`.
    len: usize,
}

impl<'a, T> CheckedSlice<'a, T> {
    /// Wraps `buffer`. Its length is the capacity, so for the spare capacity of
    /// a `Vec` use `CheckedVec` instead.
    pub const fn new(buffer: &'a mut [T]) -> Self {
        Self { slots: buffer, len: 0 }
    }

    /// Wraps `len` valid items at `pointer`. Null with length 0 is an empty sink.
    /// For memory that may be uninitialised, as from C, use
    /// [`CheckedUninit::from_raw_parts`](crate::CheckedUninit::from_raw_parts).
    ///
    /// # Errors
    /// A [`PointerError`] if the pointer is null or misaligned, or the length too large.
    ///
    /// # Safety
    /// Unless `len` is 0 or the call fails, `pointer` must be valid for reads and
    /// writes of `len` initialised `T`s in one allocation, and nothing else may
    /// read or write them during `'a`.
    pub unsafe fn from_raw_parts(pointer: *mut T, len: usize) -> Result<Self, PointerError> {
        // SAFETY: the caller makes the promise that `checked_slice` asks for.
        unsafe { raw::checked_slice(pointer, len) }.map(Self::new)
    }

    /// Makes `index` the next slot to write, and so the length. It may go back or forward.
    /// The slots that it passes count as written, with whatever they hold.
    ///
    /// # Errors
    /// [`Overrun`] if `index` is greater than the capacity. The position stays.
    pub fn seek(&mut self, index: usize) -> Result<(), Overrun> {
        Overrun::check(self.capacity(), 0, index)?;
        self.len = index;
        Ok(())
    }

    /// How many slots have been written, or passed with [`seek`](Self::seek).
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether the length is 0.
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// How many slots there are in all.
    pub const fn capacity(&self) -> usize {
        self.slots.len()
    }

    /// What has been written.
    pub fn as_slice(&self) -> &[T] {
        self.slots.get(..self.len).unwrap_or_default()
    }

    /// What has been written, for as long as the buffer is borrowed.
    pub fn into_slice(self) -> &'a mut [T] {
        first_mut(self.slots, self.len)
    }

    /// What has been written, to patch.
    #[inline]
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        first_mut(self.slots, self.len)
    }

    /// Keeps the first `len` items, or all if there are fewer. What is cut stays in the buffer
    /// until it is overwritten.
    #[inline]
    pub fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }

    /// The same as `truncate(0)`. It erases nothing.
    #[inline]
    pub fn clear(&mut self) {
        self.truncate(0);
    }

    /// The slots still to be written, with their old values, for other code to fill before
    /// [`advance`](Self::advance).
    #[inline]
    pub fn spare_capacity_mut(&mut self) -> &mut [T] {
        self.slots.get_mut(self.len..).unwrap_or_default()
    }

    /// Counts the next `count` slots as written, with whatever they hold, and lends them.
    ///
    /// # Errors
    /// [`Overrun`] if there are fewer. Nothing changes.
    ///
    /// ```
    /// use checked_sink::{CheckedSlice, Overrun};
    ///
    /// let mut buffer = [0; 3];
    /// let mut sink = CheckedSlice::new(&mut buffer);
    /// sink.advance(2)?.fill(7);
    /// assert_eq!(sink.advance(2), Err(Overrun::new(3, 4)));
    /// assert_eq!(sink.as_slice(), [7, 7]);
    /// # Ok::<(), Overrun>(())
    /// ```
    #[inline]
    pub fn advance(&mut self, count: usize) -> Result<&mut [T], Overrun> {
        self.try_reserve(count)?;
        let start = self.len;
        self.len = start.saturating_add(count);
        Ok(self.slots.get_mut(start..self.len).unwrap_or_default())
    }
}

impl<T> CheckedSink for CheckedSlice<'_, T> {
    type Item = T;
    type Error = Overrun;

    exact_room!();

    #[inline]
    fn try_push(&mut self, item: T) -> Result<(), Rejected<T, Overrun>> {
        let Some(slot) = self.slots.get_mut(self.len) else {
            return Err(Rejected { item, error: Overrun::adding(self.capacity(), self.len, 1) });
        };
        // The old value goes last: the new one counts even if that drop panics.
        let old = mem::replace(slot, item);
        self.len = self.len.wrapping_add(1);
        drop(old);
        Ok(())
    }

    #[inline(always)]
    fn lend(&mut self, borrower: Borrower<'_, T>, _: Token) {
        let free = self.slots.get_mut(self.len..).unwrap_or_default();
        borrower(Slots::new(Free::Live(free), &mut self.len));
    }
}

impl<T> BoundedSink for CheckedSlice<'_, T> {}

debug_written!(CheckedSlice);
