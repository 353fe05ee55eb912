//! The buffer on the stack that a kernel's results pass through.

use super::{
    Emit, Refused,
    simd::{Integer, Simd},
};
use core::{mem::MaybeUninit, slice};

/// 8 KiB of the widest integer.
const CAPACITY: usize = 1024;

/// Kept apart from [`Chunk`], so that the compiler can hold the length in a register.
#[repr(align(64))]
pub(super) struct Storage<P>([MaybeUninit<P>; CAPACITY]);

impl<P: Integer> Storage<P> {
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self([MaybeUninit::uninit(); CAPACITY])
    }
}

/// Gathers results, and emits them whenever the next write might not fit.
pub(super) struct Chunk<'a, P> {
    slots: &'a mut [MaybeUninit<P>; CAPACITY],
    /// Invariant: at most `CAPACITY`, and `slots[..len]` are initialised.
    len: usize,
    emit: Emit<'a, P>,
}

#[expect(clippy::arithmetic_side_effects, reason = "`make_room` keeps every sum within `CAPACITY`")]
impl<'a, P: Integer> Chunk<'a, P> {
    #[inline(always)]
    pub(super) fn new(storage: &'a mut Storage<P>, emit: Emit<'a, P>) -> Self {
        Self { slots: &mut storage.0, len: 0, emit }
    }

    #[inline(always)]
    pub(super) fn flush(&mut self) -> Result<(), Refused> {
        // SAFETY: by the invariant, the first `len` slots exist and are initialised.
        let items: &[P] = unsafe { slice::from_raw_parts(self.slots.as_ptr().cast(), self.len) };
        self.len = 0;
        if items.is_empty() { Ok(()) } else { (self.emit)(items) }
    }

    /// The first of `count` free slots, for a `count` of at most `CAPACITY`.
    #[inline(always)]
    fn make_room(&mut self, count: usize) -> Result<*mut P, Refused> {
        if self.len > CAPACITY - count {
            rarely();
            self.flush()?;
        }
        Ok(self.slots.as_mut_ptr().wrapping_add(self.len).cast())
    }

    /// Appends `item` if `keep`, without a branch on that.
    #[inline(always)]
    pub(super) fn push_if(&mut self, item: P, keep: bool) -> Result<(), Refused> {
        let free: *mut P = self.make_room(1)?;
        // SAFETY: `make_room` returned a free slot.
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
        let free: *mut P = self.make_room(V::LANES)?;
        // SAFETY: `make_room` returned `LANES` free slots, as `LANES <= 16`.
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
    #[inline(always)]
    pub(super) fn extend(&mut self, items: &[P]) -> Result<(), Refused> {
        if items.len() > CAPACITY / 8 {
            self.flush()?;
            return (self.emit)(items);
        }
        let free: *mut P = self.make_room(items.len())?;
        // SAFETY: `make_room` returned that many free slots, which no shared slice can overlap.
        unsafe { free.copy_from_nonoverlapping(items.as_ptr(), items.len()) };
        self.len += items.len();
        Ok(())
    }
}

/// Marks a branch as the unlikely one.
#[cold]
#[inline(always)]
const fn rarely() {}
