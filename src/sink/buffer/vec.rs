//! A sink that owns a buffer of fixed size on the heap.

#![allow(unsafe_code)]

use super::spare;
use crate::{
    BoundedSink, CheckedSink, Overrun, Rejected,
    sealed::Token,
    sink::slots::{Borrower, first_mut},
};
use alloc::{
    collections::TryReserveError,
    vec::{self, Vec},
};
use core::{
    hash::{Hash, Hasher},
    mem::MaybeUninit,
    ops::{Deref, DerefMut},
    slice,
};

/// A vector with a fixed capacity. It never reallocates, so its items keep their addresses.
///
/// Needs the feature `alloc`.
///
/// That does not keep a raw pointer valid: each write borrows all the spare room afresh, and
/// each `&mut` to the items borrows them all. Take a new pointer after any call on `&mut self`.
///
/// ```
/// use checked_sink::{CheckedVec, checked_copy};
///
/// let mut sink = CheckedVec::try_with_capacity(3)?;
/// assert!(checked_copy(1..=5, &mut sink).is_err());
/// assert_eq!(sink, [1, 2, 3]);
/// # Ok::<(), std::collections::TryReserveError>(())
/// ```
///
/// - Indexing is the slice's, so it panics out of bounds. `get` does not.
/// - On a `&mut CheckedVec`, call `as_slice()` first, as on a `&mut Vec`. `as_ref()` and `eq` find
///   the reference's own methods there.
/// - It has no `Clone`, as that would abort if memory ran out. Copy it into a new one:
///
/// ```
/// # use checked_sink::{CheckedVec, checked_copy};
/// let original = CheckedVec::from(vec![1, 2]);
/// let mut copy = CheckedVec::<i32>::try_with_capacity(5)?;
/// checked_copy(&original, &mut copy)?;
/// assert!(copy == original && copy.get(2).is_none());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct CheckedVec<T> {
    items: Vec<T>,
    /// Invariant: `items.len() <= capacity <= items.capacity()`.
    capacity: usize,
}

impl<T> CheckedVec<T> {
    /// Allocates an empty sink that takes exactly `capacity` items.
    ///
    /// # Errors
    /// If the memory is not to be had.
    pub fn try_with_capacity(capacity: usize) -> Result<Self, TryReserveError> {
        let mut items = Vec::new();
        items.try_reserve_exact(capacity)?;
        Ok(Self { items, capacity })
    }

    /// How many items it can hold in all.
    pub const fn capacity(&self) -> usize {
        self.capacity
    }

    /// How many items it holds.
    pub fn len(&self) -> usize {
        self.items.len()
    }

    /// Whether it holds none.
    pub fn is_empty(&self) -> bool {
        self.items.is_empty()
    }

    /// The items.
    pub fn as_slice(&self) -> &[T] {
        self.items.as_slice()
    }

    /// The items, to patch.
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        self.items.as_mut_slice()
    }

    fn room(&self) -> usize {
        self.capacity.saturating_sub(self.len())
    }

    /// Keeps the first `len` items, or all if there are fewer, and drops the rest. Their bytes stay
    /// in memory, as after [`clear`](Self::clear).
    pub fn truncate(&mut self, len: usize) {
        self.items.truncate(len);
    }

    /// The items as a `Vec`, in the same allocation.
    pub fn into_vec(self) -> Vec<T> {
        self.items
    }

    /// Drops the items and keeps the capacity.
    ///
    /// Their bytes stay in memory. To wipe a secret, hand `Vec::from(vec)` to the crate zeroize,
    /// which also wipes the spare capacity.
    pub fn clear(&mut self) {
        self.items.clear();
    }

    /// The slots still to be written, for other code to fill before [`advance`](Self::advance).
    pub fn spare_capacity_mut(&mut self) -> &mut [MaybeUninit<T>] {
        let room = self.room();
        first_mut(self.items.spare_capacity_mut(), room)
    }

    /// Counts the first `count` spare slots as written.
    ///
    /// # Errors
    /// [`Overrun`] if there are fewer spare slots. The length stays.
    ///
    /// # Safety
    /// Unless the call fails, those slots must hold valid items that nothing else will drop.
    ///
    /// # Example
    /// `snprintf` returns the length that it *would* have written, without the NUL. A count equal
    /// to the room means that the text was cut. So first reserve one more than the count:
    ///
    /// ```
    /// # #[cfg(all(unix, not(miri)))] {
    /// use checked_sink::{CheckedSink, CheckedVec, Overrun};
    /// use std::{error::Error, ffi::c_int};
    ///
    /// fn print(number: c_int, text: &mut CheckedVec<u8>) -> Result<(), Box<dyn Error>> {
    ///     let spare = text.spare_capacity_mut();
    ///     let (out, room) = (spare.as_mut_ptr().cast(), spare.len());
    ///     // SAFETY: the pointer and length are those of the spare slots. `%d` takes a `c_int`.
    ///     let result = unsafe { libc::snprintf(out, room, c"%d".as_ptr(), number) };
    ///     // A negative result is an error of `snprintf`'s own.
    ///     let count = usize::try_from(result)?;
    ///     text.try_reserve(count + 1)?;
    ///     // SAFETY: the text and its NUL fit, so `snprintf` has written `count` bytes.
    ///     Ok(unsafe { text.advance(count) }?)
    /// }
    ///
    /// let mut text = CheckedVec::try_with_capacity(5).unwrap();
    /// assert_eq!(print(12345, &mut text).unwrap_err().downcast_ref(), Some(&Overrun::new(5, 6)));
    /// print(1234, &mut text).unwrap();
    /// assert_eq!(text, *b"1234");
    /// # }
    /// ```
    pub unsafe fn advance(&mut self, count: usize) -> Result<(), Overrun> {
        self.try_reserve(count)?;
        let len = self.len().saturating_add(count);
        // SAFETY: `len <= capacity` was just checked, and `capacity <= items.capacity()`
        // by the invariant. The caller vouches for the new items.
        unsafe { self.items.set_len(len) };
        Ok(())
    }
}

/// Keeps the vector's items, and is bounded at its capacity.
impl<T> From<Vec<T>> for CheckedVec<T> {
    fn from(items: Vec<T>) -> Self {
        Self { capacity: items.capacity(), items }
    }
}

impl<T> From<CheckedVec<T>> for Vec<T> {
    fn from(vec: CheckedVec<T>) -> Self {
        vec.into_vec()
    }
}

impl<T> Deref for CheckedVec<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        self.as_slice()
    }
}

impl<T> DerefMut for CheckedVec<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        self.as_mut_slice()
    }
}

impl<T> IntoIterator for CheckedVec<T> {
    type Item = T;
    type IntoIter = vec::IntoIter<T>;

    fn into_iter(self) -> Self::IntoIter {
        self.items.into_iter()
    }
}

impl<'a, T> IntoIterator for &'a mut CheckedVec<T> {
    type Item = &'a mut T;
    type IntoIter = slice::IterMut<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter_mut()
    }
}

impl<'a, T> IntoIterator for &'a CheckedVec<T> {
    type Item = &'a T;
    type IntoIter = slice::Iter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T> AsRef<[T]> for CheckedVec<T> {
    fn as_ref(&self) -> &[T] {
        self.as_slice()
    }
}

/// It equals whatever its slice does: an array, a `[T]`, a `Vec` or another `CheckedVec`. Compare
/// a `&[T]` with `as_slice()`.
impl<T, R: ?Sized> PartialEq<R> for CheckedVec<T>
where
    [T]: PartialEq<R>,
{
    fn eq(&self, other: &R) -> bool {
        self.as_slice() == other
    }
}

/// So two `CheckedVec`s are equal if their items are, whatever their capacities.
impl<T: PartialEq<U>, U> PartialEq<CheckedVec<U>> for [T] {
    fn eq(&self, other: &CheckedVec<U>) -> bool {
        self == other.as_slice()
    }
}

impl<T: Eq> Eq for CheckedVec<T> {}

/// It hashes as its slice does, and so as a `Vec` of the same items.
impl<T: Hash> Hash for CheckedVec<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_slice().hash(state);
    }
}

impl<T> CheckedSink for CheckedVec<T> {
    type Item = T;
    type Error = Overrun;

    exact_room!();

    #[inline]
    fn try_push(&mut self, item: T) -> Result<(), Rejected<T, Overrun>> {
        let len = self.len();
        // Not `Vec::push`, which would link in a path that reallocates and panics.
        let Some(slot) = self.spare_capacity_mut().first_mut() else {
            return Err(Rejected { item, error: Overrun::adding(self.capacity, len, 1) });
        };
        slot.write(item);
        // SAFETY: the slot at `len` is within the capacity, and was just initialised.
        unsafe { self.items.set_len(len.wrapping_add(1)) };
        Ok(())
    }

    #[inline(always)]
    fn lend(&mut self, borrower: Borrower<'_, T>, _: Token) {
        let room = self.room();
        spare::lend(&mut self.items, room, borrower);
    }
}

impl<T> BoundedSink for CheckedVec<T> {}
