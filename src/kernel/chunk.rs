//! The buffer on the stack that a kernel's results pass through.

#![allow(unsafe_code)]

use super::simd::{Simd, start};
use crate::{
    cast::integer::Unsigned,
    shared_types::{Emit, Refused, rarely},
};
use core::{mem::MaybeUninit, slice};

/// A chunk is emitted once it has this many items.
const FULL: usize = 384;

/// The most items that one write adds. It is no less than any `Simd::LANES`.
const MAX_WRITE: usize = 128;

const CAPACITY: usize = FULL + MAX_WRITE;

/// Kept apart from [`Chunk`], so that the compiler can hold the length in a register.
#[repr(align(64))]
pub(super) struct Storage<P>([MaybeUninit<P>; CAPACITY]);

impl<P: Unsigned> Storage<P> {
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self([MaybeUninit::uninit(); CAPACITY])
    }
}

/// Gathers results, and emits them whenever there are enough.
pub(super) struct Chunk<'a, P> {
    slots: &'a mut [MaybeUninit<P>; CAPACITY],
    /// Invariant: `slots[..len]` are initialised, and between calls `len < FULL`.
    len: usize,
    emit: Emit<'a, P>,
}

#[expect(clippy::arithmetic_side_effects, reason = "every sum is within `CAPACITY`")]
impl<'a, P: Unsigned> Chunk<'a, P> {
    #[inline(always)]
    pub(super) fn new(storage: &'a mut Storage<P>, emit: Emit<'a, P>) -> Self {
        Self { slots: &mut storage.0, len: 0, emit }
    }

    #[inline]
    pub(super) fn flush(&mut self) -> Result<(), Refused> {
        // SAFETY: by the invariant, the first `len` slots exist and are initialised.
        let items: &[P] = unsafe { slice::from_raw_parts(self.slots.as_ptr().cast(), self.len) };
        self.len = 0;
        if items.is_empty() { Ok(()) } else { (self.emit)(items) }
    }

    /// The first of at least `MAX_WRITE` free slots, by the invariant.
    #[inline]
    fn free(&mut self) -> *mut P {
        self.slots.as_mut_ptr().wrapping_add(self.len).cast()
    }

    /// Counts the slots that have just been initialised, and restores the invariant.
    #[inline]
    fn advance(&mut self, count: usize) -> Result<(), Refused> {
        self.len += count;
        if self.len >= FULL {
            rarely();
            self.flush()?;
        }
        Ok(())
    }

    /// Appends `item` if `keep`, without a branch on that.
    #[inline]
    pub(super) fn push_if(&mut self, item: P, keep: bool) -> Result<(), Refused> {
        // SAFETY: there is a free slot.
        unsafe { self.free().write(item) };
        self.advance(usize::from(keep))
    }

    /// Appends the first `count` lanes, or all if there are fewer.
    #[inline(always)]
    pub(super) fn push_first<V: Simd<P>>(
        &mut self,
        simd: V,
        vector: V::Vector,
        count: usize,
    ) -> Result<(), Refused> {
        // SAFETY: there are `MAX_WRITE` free slots, and `LANES` is at most 16.
        unsafe { simd.write(self.free(), vector) };
        self.advance(count.min(V::LANES))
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
        let items = start(items, MAX_WRITE);
        // SAFETY: there are `MAX_WRITE` free slots, which no shared slice can overlap.
        unsafe { self.free().copy_from_nonoverlapping(items.as_ptr(), items.len()) };
        self.advance(count.min(items.len()))
    }
}
