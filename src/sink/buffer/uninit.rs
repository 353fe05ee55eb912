//! A sink over uninitialised slots.

#![allow(unsafe_code)]

use super::raw;
use crate::{
    BoundedSink, CheckedSink, Overrun, PointerError, Rejected,
    sealed::Token,
    sink::slots::{Borrower, Free, Slots},
};
use core::{mem::MaybeUninit, ptr, slice};

/// Initialises a buffer from its first slot on. This is the sink for memory from C.
///
/// It has no `Drop`. As with `MaybeUninit`, the items stay in the buffer, so
/// `Ok(n)` means `n` live items even when the sink was passed by value. Call
/// [`clear`](Self::clear) to drop them.
///
/// ```
/// use checked_sink::{CheckedUninit, checked_copy};
/// use core::mem::MaybeUninit;
///
/// let mut buffer = [MaybeUninit::uninit(); 8];
/// let mut sink = CheckedUninit::new(&mut buffer);
/// assert_eq!(checked_copy(1..=3, &mut sink), Ok(3));
/// assert_eq!(sink.into_slice(), [1, 2, 3]);
/// ```
#[doc(alias("make_checked_array_iterator", "raw_storage_iterator", "unchecked_array_iterator"))]
pub struct CheckedUninit<'a, T> {
    slots: &'a mut [MaybeUninit<T>],
    /// Invariant: at most `slots.len()`, and `slots[..len]` are initialised.
    len: usize,
}

impl<'a, T> CheckedUninit<'a, T> {
    /// Wraps `buffer`, taking every slot to be empty.
    pub const fn new(buffer: &'a mut [MaybeUninit<T>]) -> Self {
        Self { slots: buffer, len: 0 }
    }

    /// Wraps `len` slots at `pointer`, which may be uninitialised. Null with
    /// length 0 is an empty sink, which is how C asks for a size.
    ///
    /// # Errors
    /// A [`PointerError`] if the pointer is null or misaligned, or the length too large.
    ///
    /// # Safety
    /// Unless `len` is 0 or the call fails, `pointer` must be valid for reads and
    /// writes of `len` slots of `T` in one allocation, and nothing else may read
    /// or write them during `'a`. Old values there are overwritten without being
    /// dropped; afterwards, rely only on the slots that the sink counts as written.
    pub unsafe fn from_raw_parts(pointer: *mut T, len: usize) -> Result<Self, PointerError> {
        // SAFETY: the caller vouches for the memory, and any bytes are a valid
        // `MaybeUninit<T>`, which has the size and alignment of `T`.
        unsafe { raw::checked_slice(pointer.cast::<MaybeUninit<T>>(), len) }.map(Self::new)
    }

    /// How many items have been written.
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

    /// What has been written.
    pub fn as_slice(&self) -> &[T] {
        // SAFETY: by the invariant, the first `len` slots exist and are initialised.
        unsafe { slice::from_raw_parts(self.slots.as_ptr().cast::<T>(), self.len) }
    }

    /// What has been written, for as long as the buffer is borrowed. Nothing will drop these items.
    pub fn into_slice(self) -> &'a mut [T] {
        // SAFETY: by the invariant, the first `len` slots exist and are initialised.
        // The sink is consumed, so its exclusive borrow passes to the result.
        unsafe { slice::from_raw_parts_mut(self.slots.as_mut_ptr().cast::<T>(), self.len) }
    }

    /// What has been written, to patch.
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        CheckedUninit { slots: self.slots, len: self.len }.into_slice()
    }

    /// Keeps the first `len` items, or all if there are fewer, and drops the rest.
    pub fn truncate(&mut self, len: usize) {
        let Some(cut) = self.slots.get_mut(len..self.len) else { return };
        self.len = len;
        // SAFETY: by the invariant these slots were initialised. The length is already
        // lowered, so none is used or dropped again, even if a destructor panics.
        unsafe { ptr::drop_in_place(ptr::from_mut(cut) as *mut [T]) }
    }

    /// Drops what has been written, and starts again at the first slot.
    pub fn clear(&mut self) {
        self.truncate(0);
    }

    /// The slots still to be written, for other code to fill before [`advance`](Self::advance).
    pub fn spare_capacity_mut(&mut self) -> &mut [MaybeUninit<T>] {
        self.slots.get_mut(self.len..).unwrap_or_default()
    }

    /// Counts the first `count` spare slots as written.
    ///
    /// # Errors
    /// [`Overrun`] if there are fewer spare slots. The length stays.
    ///
    /// # Safety
    /// Unless the call fails, those slots must hold valid items that nothing else will drop.
    pub unsafe fn advance(&mut self, count: usize) -> Result<(), Overrun> {
        self.try_reserve(count)?;
        self.len = self.len.saturating_add(count);
        Ok(())
    }
}

impl<T> CheckedSink for CheckedUninit<'_, T> {
    type Item = T;
    type Error = Overrun;

    exact_room!();

    #[inline]
    fn try_push(&mut self, item: T) -> Result<(), Rejected<T, Overrun>> {
        let Some(slot) = self.slots.get_mut(self.len) else {
            return Err(Rejected { item, error: Overrun::adding(self.capacity(), self.len, 1) });
        };
        slot.write(item);
        self.len = self.len.wrapping_add(1);
        Ok(())
    }

    #[inline(always)]
    fn lend(&mut self, borrower: Borrower<'_, T>, _: Token) {
        let free = self.slots.get_mut(self.len..).unwrap_or_default();
        borrower(Slots::new(Free::Empty(free), &mut self.len));
    }
}

impl<T> BoundedSink for CheckedUninit<'_, T> {}

debug_written!(CheckedUninit);
