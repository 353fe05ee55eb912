//! The free slots that a sink lends, and every loop that writes to them.
//!
//! A sink lends its free slots together with its length. Each operation here uses the [`Slots`] up,
//! writes them from the first on, and adds to that length the number that it has written. It does
//! so even if a source, a `Clone` or a destructor panics. So the length never counts a slot that
//! holds no item, which the `unsafe` code of the sinks relies on.

#![allow(unsafe_code)]

use crate::cast::Primitive;
use core::{
    convert,
    marker::PhantomData,
    mem::{self, MaybeUninit},
    ptr,
};

/// Free slots, and the length that counts them. No user can name it.
#[derive(Debug)]
pub struct Slots<'a, T> {
    free: Free<'a, T>,
    len: &'a mut usize,
}

/// The three kinds of free slots.
#[derive(Debug)]
pub(crate) enum Free<'a, T> {
    /// They hold old values, which are dropped.
    Live(&'a mut [T]),
    /// The same, but the last slot of the slice is the first to be written.
    Backward(&'a mut [T]),
    Empty(&'a mut [MaybeUninit<T>]),
}

/// Whoever a sink lends its slots to. It is a `dyn`, so that a sink behind a `dyn` can take it.
pub(crate) type Borrower<'a, T> = &'a mut dyn FnMut(Slots<'_, T>);

/// Gives `write` the slots that `lend` lends. `None` if it lends none.
///
/// With this and each `lend` inlined, the call through the `dyn` vanishes.
#[inline(always)]
pub(crate) fn borrow<T, R>(
    lend: impl FnOnce(Borrower<'_, T>),
    write: impl FnOnce(Slots<'_, T>) -> R,
) -> Option<R> {
    let (mut write, mut outcome) = (Some(write), None);
    let result = &mut outcome;
    // A closure can have an attribute only as an argument.
    lend(&mut convert::identity(
        #[inline(always)]
        move |slots: Slots<'_, T>| {
            if let Some(write) = write.take() {
                *result = Some(write(slots));
            }
        },
    ));
    outcome
}

/// Clones as many of `items` as fit into the slots that `lend` lends, and gives the count.
#[inline(always)]
pub(crate) fn copy_to<T: Clone>(lend: impl FnOnce(Borrower<'_, T>), items: &[T]) -> usize {
    let copy = borrow(
        lend,
        #[inline(always)]
        |slots| slots.copy(items),
    );
    copy.unwrap_or(0)
}

/// What [`Slots::fill`] has done.
pub(crate) struct Filled<T> {
    pub(crate) written: usize,
    /// The source's item that found no slot. `None` if the source has ended.
    pub(crate) next: Option<T>,
}

impl<'a, T> Slots<'a, T> {
    #[inline(always)]
    pub(crate) const fn new(free: Free<'a, T>, len: &'a mut usize) -> Self {
        Self { free, len }
    }

    /// Writes `make(item)` for each item of `source`, until one finds no slot. That one is handed
    /// back, and `make` does not see it.
    #[inline(always)]
    pub(crate) fn fill<I: Iterator>(
        self,
        source: &mut I,
        make: impl FnMut(I::Item) -> T,
    ) -> Filled<I::Item> {
        match self.free {
            Free::Live(slots) => let_source_run::<false, _, _>(slots, self.len, source, make),
            Free::Backward(slots) => let_source_run::<true, _, _>(slots, self.len, source, make),
            Free::Empty(slots) => let_source_run::<false, _, _>(slots, self.len, source, make),
        }
    }

    /// As [`fill`](Self::fill), but it takes an item only once it has a slot, and gives the count.
    /// It stops early if `make` gives `None`. If `items` is a range or runs over slices, one test
    /// serves for its end and that of the slots. The loop then vectorises whole, or becomes a
    /// `memset`.
    #[inline(always)]
    pub(crate) fn fill_zipped<I: Iterator>(
        self,
        items: I,
        make: impl FnMut(I::Item) -> Option<T>,
    ) -> usize {
        match self.free {
            Free::Live(slots) => put_each(slots.iter_mut().zip(items), self.len, made_by(make)),
            Free::Backward(slots) => {
                put_each(slots.iter_mut().rev().zip(items), self.len, made_by(make))
            }
            Free::Empty(slots) => put_each(slots.iter_mut().zip(items), self.len, made_by(make)),
        }
    }

    /// Clones as many items as there are slots for, and gives the count.
    #[inline(always)]
    pub(crate) fn copy(self, items: &[T]) -> usize
    where
        T: Clone,
    {
        match self.free {
            Free::Live(slots) => copy(slots, self.len, items),
            Free::Empty(slots) => copy(slots, self.len, items),
            Free::Backward(_) => self.fill(&mut items.iter(), T::clone).written,
        }
    }

    /// Lends on at most `max` slots, and adds to `count` the number that `borrower` writes.
    #[inline(always)]
    pub(crate) fn lend_first(self, max: usize, count: &mut usize, borrower: Borrower<'_, T>) {
        let free = match self.free {
            Free::Live(slots) => Free::Live(first_mut(slots, max)),
            Free::Empty(slots) => Free::Empty(first_mut(slots, max)),
            Free::Backward(slots) => {
                let start = slots.len().saturating_sub(max);
                Free::Backward(slots.get_mut(start..).unwrap_or_default())
            }
        };
        let growth = Growth { before: *self.len, len: self.len, count };
        borrower(Slots { free, len: growth.len });
    }
}

/// Adds to `count` what `len` has grown by, on return or unwind.
struct Growth<'a> {
    before: usize,
    len: &'a mut usize,
    count: &'a mut usize,
}

impl Drop for Growth<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        *self.count = self.count.wrapping_add(self.len.wrapping_sub(self.before));
    }
}

/// A place for a `T`.
///
/// # Safety
/// It has the layout of a `T`, and may hold any `T`. After `put`, it holds the item.
unsafe trait SlotOf<T> {
    /// Gives the old value, if there is one.
    fn put(&mut self, item: T) -> Option<T>;
}

// SAFETY: it is a `T`.
unsafe impl<T> SlotOf<T> for T {
    #[inline(always)]
    fn put(&mut self, item: T) -> Option<T> {
        Some(mem::replace(self, item))
    }
}

// SAFETY: `MaybeUninit<T>` has the layout of `T`, and `write` initialises it.
unsafe impl<T> SlotOf<T> for MaybeUninit<T> {
    #[inline(always)]
    fn put(&mut self, item: T) -> Option<T> {
        self.write(item);
        None
    }
}

/// Counts written slots in a register, and adds the count to `len` on return or unwind.
///
/// If they have a destructor, it adds each at once instead. Rust leaks the state of a fold when a
/// destructor in an adapter such as `filter` panics, and the items must not leak with it.
struct Tally<'a, T> {
    count: usize,
    len: &'a mut usize,
    item: PhantomData<T>,
}

impl<'a, T> Tally<'a, T> {
    #[inline(always)]
    const fn new(len: &'a mut usize) -> Self {
        Self { count: 0, len, item: PhantomData }
    }

    /// Counts a slot that has just been written. Its `old` value is dropped last, so that the new
    /// one counts even if that drop panics.
    #[inline(always)]
    fn add(&mut self, old: Option<T>) {
        self.count = self.count.wrapping_add(1);
        if mem::needs_drop::<T>() {
            *self.len = self.len.wrapping_add(1);
        }
        drop(old);
    }
}

impl<T> Drop for Tally<'_, T> {
    #[inline(always)]
    fn drop(&mut self) {
        if !mem::needs_drop::<T>() {
            *self.len = self.len.wrapping_add(self.count);
        }
    }
}

/// The source runs this loop, by `try_fold`. So a `chain`, a `flatten` or a deque has one loop for
/// each of its parts, where `next` would test at each item which part it is in.
///
/// A user can override `try_fold`, even on stable Rust, and so gets hold of the fold's state. A
/// vector's `set_len` is sound only because that state cannot be cloned or forged. Whatever the
/// source does with it, each slot is taken once, in order, and is counted only after it is written.
#[inline(always)]
fn let_source_run<const BACKWARD: bool, T, I: Iterator>(
    slots: &mut [impl SlotOf<T>],
    len: &mut usize,
    source: &mut I,
    mut make: impl FnMut(I::Item) -> T,
) -> Filled<I::Item> {
    // As the state of the fold, the count stays in a register even where that is not inlined.
    let result = source.try_fold(Tally::new(len), move |mut tally, item| {
        let index = tally.count;
        let slot = if BACKWARD { slots.iter_mut().nth_back(index) } else { slots.get_mut(index) };
        let Some(slot) = slot else { return Err((index, item)) };
        tally.add(slot.put(make(item)));
        Ok(tally)
    });
    match result {
        Ok(tally) => Filled { written: tally.count, next: None },
        Err((written, item)) => Filled { written, next: Some(item) },
    }
}

/// Has `put` write each slot and give its old value, until `put` gives `None` and writes nothing.
#[inline(always)]
fn put_each<Slot, U, T>(
    pairs: impl Iterator<Item = (Slot, U)>,
    len: &mut usize,
    mut put: impl FnMut(Slot, U) -> Option<Option<T>>,
) -> usize {
    let mut tally = Tally::new(len);
    for (slot, item) in pairs {
        let Some(old) = put(slot, item) else { break };
        tally.add(old);
    }
    tally.count
}

/// The `put` that writes what `make` makes.
#[inline(always)]
fn made_by<Slot: SlotOf<T>, U, T>(
    mut make: impl FnMut(U) -> Option<T>,
) -> impl FnMut(&mut Slot, U) -> Option<Option<T>> {
    move |slot, item| Some(slot.put(make(item)?))
}

/// Primitive items take one `memcpy`. std's `clone_from_slice` would link its panic where it is not
/// inlined.
#[inline]
fn copy<T: Clone>(slots: &mut [impl SlotOf<T>], len: &mut usize, items: &[T]) -> usize {
    if Primitive::<T>::new().is_none() {
        return clone_each(slots, len, items);
    }
    let count = slots.len().min(items.len());
    // SAFETY: both slices have `count` items, and one is borrowed exclusively. A slot has the
    // layout of a `T`, by `SlotOf`, and a primitive is `Copy`.
    unsafe { ptr::copy_nonoverlapping(items.as_ptr(), slots.as_mut_ptr().cast::<T>(), count) };
    *len = len.wrapping_add(count);
    count
}

/// If `clone` only copies bytes, the compiler makes this loop a `memcpy`. For that it must know
/// that the slices do not overlap, which it can forget when it inlines a function. The clone must
/// also go to its slot within one closure, as here.
#[inline(never)]
fn clone_each<T: Clone>(slots: &mut [impl SlotOf<T>], len: &mut usize, items: &[T]) -> usize {
    put_each(slots.iter_mut().zip(items), len, |slot, item| Some(slot.put(item.clone())))
}

/// The first `max` slots, or all if there are fewer.
#[inline]
pub(crate) fn first_mut<T>(slots: &mut [T], max: usize) -> &mut [T] {
    let len = slots.len().min(max);
    slots.get_mut(..len).unwrap_or_default()
}
