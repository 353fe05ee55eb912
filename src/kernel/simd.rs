//! The little that the kernels need of an integer and of a vector register.

use super::{Kernels, arch};

/// A primitive integer.
///
/// # Safety
/// The type is 1, 2, 4 or 8 bytes long, and every bit pattern is a value of it.
pub(super) unsafe trait Integer: Copy + Ord + 'static {
    const SIGNED: bool;
    /// Whether a lane has 64 bits. Every narrower integer is widened to a lane of 32.
    const WIDE: bool = size_of::<Self>() == 8;

    /// The value, extended as its sign requires.
    fn to_bits(self) -> i64;

    /// Not generic, so that the kernels are compiled once, in this crate.
    fn kernels() -> Option<&'static Kernels<Self>>;
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        // SAFETY: it is a primitive integer of at most 64 bits.
        unsafe impl Integer for $integer {
            const SIGNED: bool = Self::MIN != 0;

            #[inline(always)]
            fn to_bits(self) -> i64 {
                self as i64
            }

            #[inline(never)]
            fn kernels() -> Option<&'static Kernels<Self>> {
                arch::best()
            }
        }
    )*};
}
integers!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);

/// An instruction set's operations on vectors of `P`. Holding a value proves that the CPU has it.
///
/// A set of lanes is a `u32` with bit `n` for lane `n`. Every method, and every
/// kernel that calls one, is `inline(always)`: it must end up inside an entry
/// point that enables the instructions.
///
/// # Safety
/// `LANES` is a power of two from 2 to 16. `read` and `write` touch exactly `LANES` items.
pub(super) unsafe trait Simd<P: Integer>: Copy {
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

    fn splat(self, item: P) -> Self::Vector;
    fn equal(self, a: Self::Vector, b: Self::Vector) -> Self::Mask;
    fn less(self, a: Self::Vector, b: Self::Vector) -> Self::Mask;
    fn either(self, a: Self::Mask, b: Self::Mask) -> Self::Mask;
    fn lanes(self, mask: Self::Mask) -> u32;
    /// The inverse of `lanes`, for a constant.
    fn mask(self, lanes: u32) -> Self::Mask;
    fn select(self, mask: Self::Mask, set: Self::Vector, unset: Self::Vector) -> Self::Vector;

    /// Lane `n` of the result is lane `source(n)` of `vector`, for a constant `source`.
    fn permute(self, vector: Self::Vector, source: impl Fn(usize) -> usize) -> Self::Vector;

    /// Moves the chosen lanes to the front, in order. The rest are arbitrary.
    fn compress(self, vector: Self::Vector, lanes: u32) -> Self::Vector;

    /// The first `LANES` items, if there are that many, as a slice and as a vector.
    #[inline(always)]
    fn load(self, items: &[P]) -> Option<(&[P], Self::Vector)> {
        let block: &[P] = items.get(..Self::LANES)?;
        // SAFETY: `block` has `LANES` items.
        Some((block, unsafe { self.read(block.as_ptr()) }))
    }
}

/// `items` without the first `count`.
#[inline(always)]
pub(super) fn skip<P>(items: &[P], count: usize) -> &[P] {
    items.get(count..).unwrap_or_default()
}
