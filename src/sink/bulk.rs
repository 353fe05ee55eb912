//! The write loop of the contiguous sinks.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::mem::MaybeUninit;

/// Counts in a register, and reports the count on return or unwind.
struct Tally<F: FnMut(usize)> {
    count: usize,
    report: F,
}

impl<F: FnMut(usize)> Drop for Tally<F> {
    #[inline]
    fn drop(&mut self) {
        (self.report)(self.count);
    }
}

/// Calls `put` with each slot and the next item until either runs out, and adds
/// the number written to `len`, even if `next` or a destructor panics.
///
/// The slots come as a slice and are indexed, not iterated over: that is what lets
/// the compiler see that they overlap no source, and turn a copy into a `memcpy`.
#[inline]
pub(super) fn fill<Slot, T, Old>(
    slots: &mut [Slot],
    len: &mut usize,
    mut next: impl FnMut() -> Option<T>,
    put: impl Fn(&mut Slot, T) -> Old,
) -> usize {
    let mut tally = Tally { count: 0, report: |count| *len = len.saturating_add(count) };
    while let Some(slot) = slots.get_mut(tally.count) {
        let Some(item) = next() else { break };
        let old: Old = put(slot, item);
        tally.count = tally.count.wrapping_add(1);
        drop(old);
    }
    tally.count
}

/// [`fill`] for empty slots. `len` grows by exactly the number initialised.
#[inline]
pub(super) fn initialise<T>(
    slots: &mut [MaybeUninit<T>],
    len: &mut usize,
    next: impl FnMut() -> Option<T>,
) -> usize {
    fill(slots, len, next, |slot, item| {
        slot.write(item);
    })
}

/// [`fill`] for at most `max` slots of a vector's spare capacity.
#[cfg(feature = "alloc")]
#[inline]
pub(super) fn append<T>(vec: &mut Vec<T>, max: usize, next: impl FnMut() -> Option<T>) -> usize {
    struct Commit<'a, T> {
        vec: &'a mut Vec<T>,
        len: usize,
    }

    impl<T> Drop for Commit<'_, T> {
        #[inline]
        fn drop(&mut self) {
            // SAFETY: `len` began as the vector's length, and `initialise` added only
            // the number of slots that it wrote at the start of the spare capacity.
            unsafe { self.vec.set_len(self.len) }
        }
    }

    let mut commit = Commit { len: vec.len(), vec };
    initialise(first_mut(commit.vec.spare_capacity_mut(), max), &mut commit.len, next)
}

/// The first `max` slots, or all if there are fewer.
#[inline]
pub(super) fn first_mut<T>(slots: &mut [T], max: usize) -> &mut [T] {
    let len: usize = slots.len().min(max);
    slots.get_mut(..len).unwrap_or_default()
}
