//! How the contiguous sinks write many items at once: a `memcpy` for primitive ones, or else a
//! loop.

#![allow(unsafe_code)]

use crate::{cast::Primitive, sink::Bulk};
use core::{
    marker::PhantomData,
    mem::{self, MaybeUninit},
    ptr,
};

/// Counts items of type `T` in a register, and adds the count to `len` on return or unwind.
///
/// If they have a destructor, it adds each at once instead. Rust leaks the state of a fold when a
/// destructor in an adapter such as `filter` panics, and the items must not leak with it.
struct Tally<'a, T> {
    count: usize,
    len: &'a mut usize,
    item: PhantomData<T>,
}

impl<'a, T> Tally<'a, T> {
    #[inline]
    const fn new(len: &'a mut usize) -> Self {
        Self { count: 0, len, item: PhantomData }
    }

    #[inline]
    const fn add_one(&mut self) {
        self.count = self.count.wrapping_add(1);
        if mem::needs_drop::<T>() {
            *self.len = self.len.wrapping_add(1);
        }
    }
}

impl<T> Drop for Tally<'_, T> {
    #[inline]
    fn drop(&mut self) {
        if !mem::needs_drop::<T>() {
            *self.len = self.len.wrapping_add(self.count);
        }
    }
}

/// The loop of every `write_bulk`. It gives `put` each item with its index, until `put` hands one
/// back. It adds the number taken to `len`, even if the source or a destructor panics.
///
/// The source runs the loop, by `try_fold`. So a `chain`, a `flatten` or a deque has one loop for
/// each of its parts, where `next` would test at each item which part it is in.
#[inline(always)]
pub(crate) fn feed<I: Iterator, Old>(
    source: &mut I,
    len: &mut usize,
    mut put: impl FnMut(usize, I::Item) -> Result<Old, I::Item>,
) -> Bulk<I::Item> {
    // As the state of the fold, the count stays in a register even where that is not inlined.
    let result = source.try_fold(Tally::<Old>::new(len), move |mut tally, item| {
        let old = put(tally.count, item).map_err(|item| (tally.count, item))?;
        tally.add_one();
        drop(old);
        Ok(tally)
    });
    match result {
        Ok(tally) => Bulk { written: tally.count, next: None },
        Err((written, item)) => Bulk { written, next: Some(item) },
    }
}

/// [`feed`] for a container that counts its own items, and has room for `room` more.
#[cfg(any(feature = "alloc", feature = "heapless"))]
#[inline(always)]
pub(crate) fn push_each<I: Iterator>(
    room: usize,
    source: &mut I,
    mut push: impl FnMut(I::Item),
) -> Bulk<I::Item> {
    feed(source, &mut 0, move |index, item| {
        if index >= room {
            return Err(item);
        }
        push(item);
        Ok(())
    })
}

/// [`feed`] for the first `max` slots. `put` gives the slot's old value, which is dropped once the
/// new one counts.
#[inline(always)]
pub(crate) fn fill<Slot, I: Iterator, Old>(
    slots: &mut [Slot],
    max: usize,
    len: &mut usize,
    source: &mut I,
    put: impl FnMut(&mut Slot, I::Item) -> Old,
) -> Bulk<I::Item> {
    // In the first arm, the compiler sees that a source of `max` items needs no test of the slots.
    match slots.get_mut(..max) {
        Some(exact) => feed(source, len, into_slots(exact, put)),
        None => feed(source, len, into_slots(slots, put)),
    }
}

#[inline(always)]
fn into_slots<Slot, T, Old>(
    slots: &mut [Slot],
    mut put: impl FnMut(&mut Slot, T) -> Old,
) -> impl FnMut(usize, T) -> Result<Old, T> {
    move |index, item| match slots.get_mut(index) {
        Some(slot) => Ok(put(slot, item)),
        None => Err(item),
    }
}

/// [`fill`] for empty slots. `len` grows by exactly the number initialised.
#[inline(always)]
pub(crate) fn initialise<T, I: Iterator>(
    slots: &mut [MaybeUninit<T>],
    max: usize,
    len: &mut usize,
    source: &mut I,
    mut make: impl FnMut(I::Item) -> T,
) -> Bulk<I::Item> {
    fill(slots, max, len, source, move |slot, item| {
        slot.write(make(item));
        // There is no old value, but its type tells `feed` whether items have a destructor.
        None::<T>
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
    let mut tally = Tally::<()>::new(len);
    for (slot, item) in pairs {
        let old = put(slot, item);
        tally.add_one();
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
