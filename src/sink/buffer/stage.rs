//! A batch on the stack, which a deque lends where its own slots cannot be reached.

#![allow(unsafe_code)]

use crate::sink::slots::{Borrower, Free, Slots, first_mut};
use alloc::collections::VecDeque;
use core::mem::{self, MaybeUninit};

/// The most bytes of stack that a batch takes.
const BATCH_BYTES: usize = 4096;

/// The size of the largest item that is batched. Moving a larger one twice costs more than a push.
const LARGEST: usize = 32;

/// The end of a deque that items go to.
#[derive(Clone, Copy)]
pub(crate) enum End {
    Front,
    Back,
}

/// Moves its items to the deque on return or unwind. That calls no code of a user's, and does not
/// allocate.
struct Batch<'a, T> {
    /// No more than the deque has room for.
    slots: &'a mut [MaybeUninit<T>],
    /// Invariant: `slots[..len]` are initialised.
    len: usize,
    deque: &'a mut VecDeque<T>,
    end: End,
}

impl<T> Drop for Batch<'_, T> {
    #[inline(always)]
    fn drop(&mut self) {
        let written = first_mut(self.slots, self.len).iter();
        // SAFETY: by the invariant the slot is initialised, and nothing reads it after this.
        let items = written.map(|slot| unsafe { slot.assume_init_read() });
        match self.end {
            End::Front => items.for_each(|item| self.deque.push_front(item)),
            // std knows the length of this iterator to be true, so this is one copy.
            End::Back => self.deque.extend(items),
        }
    }
}

/// Lends a batch, and then moves its items to the deque. It lends none if the items are large or
/// have a destructor, as a batch would then gain nothing.
#[inline(always)]
pub(crate) fn lend<T>(deque: &mut VecDeque<T>, end: End, borrower: Borrower<'_, T>) {
    // The length of an array cannot depend on `T`, so there are three.
    match const { (mem::needs_drop::<T>(), size_of::<T>()) } {
        (false, 1) => lend_array::<T, BATCH_BYTES>(deque, end, borrower),
        (false, 2..=4) => lend_array::<T, { BATCH_BYTES / 4 }>(deque, end, borrower),
        (false, 5..=LARGEST) => lend_array::<T, { BATCH_BYTES / LARGEST }>(deque, end, borrower),
        _ => {}
    }
}

#[inline(always)]
fn lend_array<T, const N: usize>(deque: &mut VecDeque<T>, end: End, borrower: Borrower<'_, T>) {
    let mut slots = [const { MaybeUninit::uninit() }; N];
    let room = deque.capacity().wrapping_sub(deque.len());
    let mut batch = Batch { slots: first_mut(&mut slots, room), len: 0, deque, end };
    borrower(Slots::new(Free::Empty(batch.slots), &mut batch.len));
}
