//! The little that the kernels need of a vector register.

#![allow(unsafe_code)]

use crate::cast::integer::Unsigned;
use core::ptr;

/// An instruction set's operations on vectors of `P`. Holding a value proves that the CPU has it.
///
/// A set of lanes is a `u32` with bit `n` for lane `n`. Every function that
/// handles a vector is `inline(always)`: it must end up inside a call of
/// [`outline`](Self::outline), which enables the instructions.
///
/// # Safety
/// `LANES` is a power of two from 2 to 16. `read` and `write` touch exactly `LANES` items.
pub(super) unsafe trait Simd<P: Unsigned>: Copy {
    type Vector: Copy;
    /// The result of a comparison, in the form that the CPU keeps it in.
    type Mask: Copy;

    const LANES: usize;
    const ALL: u32 = (1 << Self::LANES) - 1;

    /// # Safety
    /// `from` is valid for reading `LANES` items.
    unsafe fn read(self, from: *const P) -> Self::Vector;

    /// # Safety
    /// `to` is valid for writing `LANES` items.
    unsafe fn write(self, to: *mut P, vector: Self::Vector);

    /// Calls `body` in a function of its own that enables the instructions, so
    /// that a hot loop has all the registers to itself.
    fn outline<S, R>(self, state: &mut S, body: impl FnOnce(&mut S) -> R) -> R;

    fn splat(self, item: P) -> Self::Vector;
    /// Adds lane by lane.
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn equal(self, a: Self::Vector, b: Self::Vector) -> Self::Mask;
    fn less(self, a: Self::Vector, b: Self::Vector) -> Self::Mask;
    fn either(self, a: Self::Mask, b: Self::Mask) -> Self::Mask;
    fn both(self, a: Self::Mask, b: Self::Mask) -> Self::Mask;
    fn lanes(self, mask: Self::Mask) -> u32;
    /// The inverse of `lanes`, for a constant.
    fn mask(self, lanes: u32) -> Self::Mask;
    fn select(self, mask: Self::Mask, set: Self::Vector, unset: Self::Vector) -> Self::Vector;

    /// Lane `n` of the result is lane `source(n)` of `vector`, for a constant `source`.
    fn permute(self, vector: Self::Vector, source: impl Fn(usize) -> usize) -> Self::Vector;

    /// Moves the chosen lanes to the front, in order. The rest are arbitrary.
    fn compress(self, vector: Self::Vector, lanes: u32) -> Self::Vector;

    /// The last lane of `before`, then all but the last of `vector`.
    #[inline(always)]
    #[expect(clippy::arithmetic_side_effects, reason = "lane numbers are below 16")]
    fn shift_in(self, before: Self::Vector, vector: Self::Vector) -> Self::Vector {
        let rotate = |lane: usize| (lane + Self::LANES - 1) % Self::LANES;
        self.select(self.mask(1), self.permute(before, rotate), self.permute(vector, rotate))
    }

    /// The lanes of `vector` that equal an item of the sorted `block`.
    #[inline(always)]
    fn find(self, vector: Self::Vector, block: Block<'_, P, Self>) -> u32 {
        let mut found = self.mask(0);
        for item in block.items {
            found = self.either(found, self.equal(vector, self.splat_from(item)));
        }
        self.lanes(found)
    }

    /// Broadcasts straight from memory. Left to itself, the compiler picks the item
    /// out of a register that it has loaded for other ends, which takes longer.
    #[inline(always)]
    fn splat_from(self, item: &P) -> Self::Vector {
        // SAFETY: a reference is valid for reading.
        self.splat(unsafe { ptr::read_volatile(item) })
    }

    /// Hints that the memory at `address`, which need not exist, will be read.
    #[inline(always)]
    fn prefetch(self, _address: *const P) {}

    /// The first `LANES` items, if there are that many.
    #[inline]
    fn block(self, items: &[P]) -> Option<Block<'_, P, Self>> {
        Some(Block { simd: self, items: items.get(..Self::LANES)? })
    }
}

/// Evaluates `$body` inside [`Simd::outline`], for vectors of the `P` that is in scope.
#[rustfmt::skip]
macro_rules! outlined {
    ($simd:ident, $state:ident => $body:expr) => {
        Simd::<P>::outline($simd, $state, #[inline(always)] move |$state| $body)
    };
    ($simd:ident => $body:expr) => {
        Simd::<P>::outline($simd, &mut (), #[inline(always)] move |()| $body)
    };
}
pub(super) use outlined;

/// A vector's worth of an input.
#[derive(Clone, Copy)]
pub(super) struct Block<'a, P, V> {
    simd: V,
    /// Invariant: exactly `V::LANES` items.
    items: &'a [P],
}

#[expect(
    clippy::indexing_slicing,
    clippy::arithmetic_side_effects,
    reason = "a block has `LANES` items"
)]
impl<'a, P: Unsigned, V: Simd<P>> Block<'a, P, V> {
    #[inline]
    pub(super) fn items(self) -> &'a [P] {
        self.items
    }

    #[inline(always)]
    pub(super) fn splat_first(self) -> V::Vector {
        self.simd.splat_from(&self.items[0])
    }

    #[inline(always)]
    pub(super) fn splat_last(self) -> V::Vector {
        self.simd.splat_from(&self.items[V::LANES - 1])
    }

    /// Asks for the memory `distance` items on.
    #[inline(always)]
    pub(super) fn prefetch(self, distance: usize) {
        self.simd.prefetch(self.items.as_ptr().wrapping_add(distance));
    }

    #[inline(always)]
    pub(super) fn first(self) -> P {
        self.items[0]
    }

    #[inline(always)]
    pub(super) fn last(self) -> P {
        self.items[V::LANES - 1]
    }

    #[inline(always)]
    pub(super) fn load(self) -> V::Vector {
        // SAFETY: there are `LANES` items, by the invariant.
        unsafe { self.simd.read(self.items.as_ptr()) }
    }
}

/// `items` without the first `count`.
#[inline]
pub(super) fn skip<P>(items: &[P], count: usize) -> &[P] {
    items.get(count..).unwrap_or_default()
}

/// The first `count` items, or all if there are fewer.
#[inline]
pub(super) fn start<P>(items: &[P], count: usize) -> &[P] {
    items.get(..count).unwrap_or(items)
}
