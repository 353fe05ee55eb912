//! The write loop of the contiguous sinks.

use core::mem::MaybeUninit;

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
pub(super) fn fill<Slot, T, Old>(
    slots: &mut [Slot],
    len: &mut usize,
    items: impl Iterator<Item = T>,
    put: impl Fn(&mut Slot, T) -> Old,
) -> usize {
    let mut tally = Tally { count: 0, len };
    for (slot, item) in slots.iter_mut().zip(items) {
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
    items: impl Iterator<Item = T>,
) -> usize {
    fill(slots, len, items, |slot, item| {
        slot.write(item);
    })
}

/// The first `max` slots, or all if there are fewer.
#[inline]
pub(super) fn first_mut<T>(slots: &mut [T], max: usize) -> &mut [T] {
    let len: usize = slots.len().min(max);
    slots.get_mut(..len).unwrap_or_default()
}
