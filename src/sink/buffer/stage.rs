//! A batch on the stack, for a sink whose slots the bulk loop cannot reach: a deque, or a sink
//! behind a `dyn`.

#![allow(unsafe_code)]

use super::bulk;
use crate::sink::Bulk;
use core::{
    mem::{self, MaybeUninit},
    slice,
};

/// Items that wait to be moved to a sink. Invariant: each slot is initialised, and only this reads
/// it.
#[derive(Debug)]
pub struct Staged<'a, T>(slice::Iter<'a, MaybeUninit<T>>);

impl<T> Staged<'_, T> {
    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    /// std knows the length of this iterator to be true, so its `extend` is one copy.
    #[inline]
    pub(crate) fn drain(&mut self) -> impl Iterator<Item = T> {
        // SAFETY: by the invariant the slot is initialised. `take` leaves `self` empty, so the slot
        // is read once.
        mem::take(&mut self.0).map(|slot| unsafe { slot.assume_init_read() })
    }
}

/// Delivers its items on return or unwind.
struct Batch<'a, T, F: FnMut(&mut Staged<'_, T>)> {
    slots: &'a mut [MaybeUninit<T>],
    /// Invariant: `slots[..len]` are initialised.
    len: usize,
    deliver: F,
}

impl<T, F: FnMut(&mut Staged<'_, T>)> Drop for Batch<'_, T, F> {
    #[inline]
    fn drop(&mut self) {
        (self.deliver)(&mut Staged(bulk::first_mut(self.slots, self.len).iter()));
    }
}

/// Makes one batch of up to `room` items, and has `deliver` move them on. It makes none if the
/// items are large or have a destructor, as a batch would then gain nothing.
#[inline(always)]
pub(crate) fn stage<T, I: Iterator>(
    room: usize,
    source: &mut I,
    make: impl FnMut(I::Item) -> T,
    deliver: impl FnMut(&mut Staged<'_, T>),
) -> Bulk<I::Item> {
    match const { (mem::needs_drop::<T>(), size_of::<T>()) } {
        (false, 1) => batch::<T, I, 4096>(room, source, make, deliver),
        (false, 2..=4) => batch::<T, I, 1024>(room, source, make, deliver),
        (false, 5..=32) => batch::<T, I, 128>(room, source, make, deliver),
        _ => Bulk::nothing(source),
    }
}

#[inline(always)]
fn batch<T, I: Iterator, const N: usize>(
    room: usize,
    source: &mut I,
    make: impl FnMut(I::Item) -> T,
    deliver: impl FnMut(&mut Staged<'_, T>),
) -> Bulk<I::Item> {
    let mut slots = [const { MaybeUninit::uninit() }; N];
    let mut batch = Batch { slots: &mut slots, len: 0, deliver };
    bulk::initialise(batch.slots, room, &mut batch.len, source, make)
}
