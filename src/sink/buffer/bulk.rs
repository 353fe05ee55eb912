//! How the contiguous sinks write many items at once: a `memcpy` for primitive ones, or else a
//! loop.

#![allow(unsafe_code)]

use crate::cast::Primitive;
use core::{
    mem::{self, MaybeUninit},
    ptr,
};

/// Counts in a register, and adds the count to `len` on return or unwind.
struct Tally<'a> {
    count: usize,
    len: &'a mut usize,
}

impl Drop for Tally<'_> {
    #[inline]
    fn drop(&mut self) {
        *self.len = self.len.wrapping_add(self.count);
    }
}

/// Calls `put` with each slot and item until either runs out, and adds the
/// number written to `len`, even if `items` or a destructor panics.
#[inline]
pub(crate) fn fill<Slot, T, Old>(
    slots: &mut [Slot],
    len: &mut usize,
    items: impl Iterator<Item = T>,
    put: impl Fn(&mut Slot, T) -> Old,
) -> usize {
    let mut tally = Tally { count: 0, len };
    for (index, item) in (0..slots.len()).zip(items) {
        let Some(slot) = slots.get_mut(index) else { break };
        let old = put(slot, item);
        tally.count = index.wrapping_add(1);
        drop(old);
    }
    tally.count
}

/// [`fill`] for empty slots. `len` grows by exactly the number initialised.
#[inline]
pub(crate) fn initialise<T>(
    slots: &mut [MaybeUninit<T>],
    len: &mut usize,
    items: impl Iterator<Item = T>,
) -> usize {
    fill(slots, len, items, |slot, item| {
        slot.write(item);
    })
}

/// [`fill`] from a slice. If `put` only copies bytes, the compiler makes the loop a `memcpy`.
/// For that it must know that the slices do not overlap, which it can forget when it inlines a
/// function.
#[inline(never)]
fn fill_from<Slot, T, Old>(
    slots: &mut [Slot],
    len: &mut usize,
    items: &[T],
    put: impl Fn(&mut Slot, &T) -> Old,
) -> usize {
    put_each(slots.iter_mut().zip(items), len, put)
}

/// [`fill_from`], from the ends of the two slices to their starts.
#[inline(never)]
pub(super) fn fill_back_from<T>(
    slots: &mut [T],
    len: &mut usize,
    items: &[T],
    copy: impl Fn(&T) -> T,
) -> usize {
    let pairs = slots.iter_mut().rev().zip(items.iter().rev());
    put_each(pairs, len, |slot, item| mem::replace(slot, copy(item)))
}

#[inline(always)]
fn put_each<Slot, T, Old>(
    pairs: impl Iterator<Item = (Slot, T)>,
    len: &mut usize,
    put: impl Fn(Slot, T) -> Old,
) -> usize {
    let mut tally = Tally { count: 0, len };
    for (slot, item) in pairs {
        let old = put(slot, item);
        tally.count = tally.count.wrapping_add(1);
        drop(old);
    }
    tally.count
}

/// [`fill`] with clones of a slice's items.
#[inline]
pub(super) fn overwrite_from<T: Clone>(slots: &mut [T], len: &mut usize, items: &[T]) -> usize {
    match Primitive::new() {
        Some(primitive) => copy_bytes(primitive, slots, len, items),
        None => fill_from(slots, len, items, |slot, item| mem::replace(slot, item.clone())),
    }
}

/// [`initialise`] with clones of a slice's items.
#[inline]
pub(crate) fn initialise_from<T: Clone>(
    slots: &mut [MaybeUninit<T>],
    len: &mut usize,
    items: &[T],
) -> usize {
    match Primitive::new() {
        Some(primitive) => copy_bytes(primitive, slots, len, items),
        None => fill_from(slots, len, items, |slot, item| {
            slot.write(item.clone());
        }),
    }
}

/// A slot that has the layout of a `T`, and may hold any `T`. There are only these two.
trait SlotOf<T> {}
impl<T> SlotOf<T> for T {}
impl<T> SlotOf<T> for MaybeUninit<T> {}

/// [`fill_from`] as one `memcpy`. std's `clone_from_slice` would link its panic where it is not
/// inlined.
#[inline]
fn copy_bytes<T>(
    _: Primitive<T>,
    slots: &mut [impl SlotOf<T>],
    len: &mut usize,
    items: &[T],
) -> usize {
    let count = slots.len().min(items.len());
    // SAFETY: both slices have `count` items, and one is borrowed exclusively. A slot is a `T` or a
    // `MaybeUninit<T>`, and a primitive is `Copy`.
    unsafe { ptr::copy_nonoverlapping(items.as_ptr(), slots.as_mut_ptr().cast::<T>(), count) };
    *len = len.wrapping_add(count);
    count
}

/// The first `max` slots, or all if there are fewer.
#[inline]
pub(crate) fn first_mut<T>(slots: &mut [T], max: usize) -> &mut [T] {
    let len = slots.len().min(max);
    slots.get_mut(..len).unwrap_or_default()
}
