//! The buffer on the stack that a kernel's results pass through.

#![allow(unsafe_code)]

use super::simd::{Simd, start};
use crate::{
    cast::integer::Unsigned,
    shared_types::{Emit, Refused, rarely},
};
use core::{mem::MaybeUninit, slice};

/// The most items that one write adds. It is no less than any `Simd::LANES`.
pub(super) const MAX_WRITE: usize = 128;

/// The slots of the chunk that a kernel's results leave by.
const USUAL: usize = 512;

/// Kept apart from [`Chunk`], so that the compiler can hold the length in a register.
#[repr(align(64))]
pub(super) struct Storage<P, const SLOTS: usize = USUAL>([MaybeUninit<P>; SLOTS]);

impl<P: Unsigned, const SLOTS: usize> Storage<P, SLOTS> {
    #[inline(always)]
    pub(super) const fn new() -> Self {
        // Outside a `const` block, a debug build would hold the array twice on the stack.
        const { Self([MaybeUninit::uninit(); SLOTS]) }
    }
}

/// Gathers results. It emits them before a write that might not fit, so the items of the latest
/// write are always still there.
pub(super) struct Chunk<'a, P, const SLOTS: usize = USUAL> {
    slots: &'a mut [MaybeUninit<P>; SLOTS],
    /// Invariant: `slots[..len]` exist and are initialised.
    len: usize,
    emit: Emit<'a, P>,
}

#[expect(clippy::arithmetic_side_effects, reason = "every sum is within `SLOTS`")]
impl<'a, P: Unsigned, const SLOTS: usize> Chunk<'a, P, SLOTS> {
    #[inline(always)]
    pub(super) fn new(storage: &'a mut Storage<P, SLOTS>, emit: Emit<'a, P>) -> Self {
        Self { slots: &mut storage.0, len: 0, emit }
    }

    /// The items that have not been emitted.
    #[inline]
    pub(super) fn items(&self) -> &[P] {
        // SAFETY: by the invariant, the first `len` slots exist and are initialised.
        unsafe { slice::from_raw_parts(self.slots.as_ptr().cast(), self.len) }
    }

    /// Takes back the last items, down to one that is less than `limit`.
    #[inline]
    pub(super) fn keep_below(&mut self, limit: P) {
        self.len -= self.items().iter().rev().take_while(|&&item| item >= limit).count();
    }

    #[inline]
    pub(super) fn flush(&mut self) -> Result<(), Refused> {
        // SAFETY: as in `items`.
        let items: &[P] = unsafe { slice::from_raw_parts(self.slots.as_ptr().cast(), self.len) };
        self.len = 0;
        if items.is_empty() { Ok(()) } else { (self.emit)(items) }
    }

    /// Whether the next write will emit nothing.
    #[inline]
    pub(super) const fn has_room(&self) -> bool {
        self.len <= const { SLOTS - MAX_WRITE }
    }

    /// Each write does this itself. A loop that does it first keeps fewer values across the call.
    #[inline]
    pub(super) fn make_room(&mut self) -> Result<(), Refused> {
        if !self.has_room() {
            rarely();
            self.flush()?;
        }
        Ok(())
    }

    /// The first of at least `MAX_WRITE` free slots.
    #[inline]
    fn free(&mut self) -> Result<*mut P, Refused> {
        self.make_room()?;
        Ok(self.slots.as_mut_ptr().wrapping_add(self.len).cast())
    }

    /// Appends `item` if `keep`, without a branch on that.
    #[inline]
    pub(super) fn push_if(&mut self, item: P, keep: bool) -> Result<(), Refused> {
        let free = self.free()?;
        // SAFETY: there is a free slot.
        unsafe { free.write(item) };
        self.len += usize::from(keep);
        Ok(())
    }

    /// Appends the first `count` lanes, or all if there are fewer.
    #[inline(always)]
    pub(super) fn push_first<V: Simd<P>>(
        &mut self,
        simd: V,
        vector: V::Vector,
        count: usize,
    ) -> Result<(), Refused> {
        let free = self.free()?;
        // SAFETY: there are `MAX_WRITE` free slots, and `LANES` is at most 16.
        unsafe { simd.write(free, vector) };
        self.len += count.min(V::LANES);
        Ok(())
    }

    /// Appends the chosen lanes. Compressing in a register and then storing is
    /// several times faster on Zen 4 than compressing straight to memory.
    #[inline(always)]
    pub(super) fn push_lanes<V: Simd<P>>(
        &mut self,
        simd: V,
        vector: V::Vector,
        lanes: u32,
    ) -> Result<(), Refused> {
        self.push_first(simd, simd.compress(vector, lanes), (lanes & V::ALL).count_ones() as usize)
    }

    /// Appends a stretch of an input. A long one goes to the sink as it is.
    #[inline]
    pub(super) fn extend(&mut self, items: &[P]) -> Result<(), Refused> {
        if items.len() > MAX_WRITE {
            self.flush()?;
            return (self.emit)(items);
        }
        self.push_start(items, items.len())
    }

    /// Appends the first `count` of a few items. It copies them all, as a copy of constant length
    /// has no branch.
    #[inline(always)]
    pub(super) fn push_start(&mut self, items: &[P], count: usize) -> Result<(), Refused> {
        let (items, free) = (start(items, MAX_WRITE), self.free()?);
        // SAFETY: there are `MAX_WRITE` free slots, which no shared slice can overlap.
        unsafe { free.copy_from_nonoverlapping(items.as_ptr(), items.len()) };
        self.len += count.min(items.len());
        Ok(())
    }
}
