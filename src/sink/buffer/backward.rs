//! A sink that fills a slice from its end.

use crate::{
    BoundedSink, CheckedSink, Overrun, Rejected,
    sealed::Token,
    sink::slots::{Borrower, Free, Slots, first_mut},
};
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
#[doc(alias = "reverse_iterator")]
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
        let room = self.room();
        self.slots.get_mut(room..).unwrap_or_default()
    }

    /// The same as [`as_slice`](Self::as_slice), to patch.
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        let room = self.room();
        self.slots.get_mut(room..).unwrap_or_default()
    }

    /// Keeps the `len` items written first, which are the last in the buffer, or all if
    /// there are fewer. What is cut stays in the buffer until it is overwritten.
    pub fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }

    /// The same as `truncate(0)`. It erases nothing.
    #[inline]
    pub fn clear(&mut self) {
        self.truncate(0);
    }

    const fn room(&self) -> usize {
        self.capacity().saturating_sub(self.len)
    }
}

impl<T> CheckedSink for BackwardSlice<'_, T> {
    type Item = T;
    type Error = Overrun;

    exact_room!();

    #[inline]
    fn try_push(&mut self, item: T) -> Result<(), Rejected<T, Overrun>> {
        let room = self.room();
        let Some(slot) = first_mut(self.slots, room).last_mut() else {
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
        let room = self.room();
        borrower(Slots::new(Free::Backward(first_mut(self.slots, room)), &mut self.len));
    }
}

impl<T> BoundedSink for BackwardSlice<'_, T> {}

debug_written!(BackwardSlice);

/// A [`BackwardSlice`], by value or by `&mut`: what
/// [`checked_copy_backward`](crate::checked_copy_backward) writes to. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not fill from the back",
    label = "use `BackwardSlice::new(&mut buffer)` here"
)]
pub trait BackwardSink: CheckedSink<Error = Overrun> + Prepend {}

impl<T> BackwardSink for BackwardSlice<'_, T> {}
impl<S: BackwardSink> BackwardSink for &mut S {}

/// The sealed half of [`BackwardSink`].
pub(crate) trait Prepend: CheckedSink {
    /// Writes a `copy` of each item, last to first, until the sink is full.
    fn prepend(&mut self, items: &[Self::Item], copy: impl Fn(&Self::Item) -> Self::Item)
    where
        Self: Sized;
}

impl<T> Prepend for BackwardSlice<'_, T> {
    #[inline]
    fn prepend(&mut self, items: &[T], copy: impl Fn(&T) -> T) {
        let room = self.room();
        fill_from_ends(first_mut(self.slots, room), &mut self.len, items, copy);
    }
}

/// Never inlined, so that the compiler knows that the slices do not overlap, and can use `memcpy`.
#[inline(never)]
fn fill_from_ends<T>(free: &mut [T], len: &mut usize, items: &[T], copy: impl Fn(&T) -> T) {
    Slots::new(Free::Backward(free), len).fill_zipped(items.iter().rev(), |item| Some(copy(item)));
}

impl<S: Prepend> Prepend for &mut S {
    #[inline]
    fn prepend(&mut self, items: &[S::Item], copy: impl Fn(&S::Item) -> S::Item) {
        (**self).prepend(items, copy);
    }
}
