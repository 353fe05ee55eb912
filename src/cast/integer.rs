//! From integers of any type to their bits, for the kernels.

#![allow(unsafe_code)]
#![allow(dead_code, reason = "a target may have no kernels")]

use core::{marker::PhantomData, slice};

/// Proof that `T` is a primitive integer of at most 64 bits.
pub(crate) struct IntegerType<T> {
    pub(crate) signed: bool,
    item: PhantomData<fn(T) -> T>,
}

impl<T> IntegerType<T> {
    #[inline]
    pub(crate) fn new() -> Option<Self> {
        let signed = is_one_of!(T: i8, i16, i32, i64, isize);
        (signed || is_one_of!(T: u8, u16, u32, u64, usize))
            .then_some(Self { signed, item: PhantomData })
    }

    /// The items' bits, as the unsigned type that the caller picks to be as wide as `T`.
    #[inline]
    pub(crate) fn bits_of<'a, P: Unsigned>(&self, items: &'a [T]) -> &'a [P] {
        if !same_layout::<T, P>() {
            return &[];
        }
        // SAFETY: both types are primitive integers, so they have no padding and any bits are a
        // value. They have the same size and alignment.
        unsafe { slice::from_raw_parts(items.as_ptr().cast(), items.len()) }
    }

    /// The inverse of [`bits_of`](Self::bits_of).
    #[inline]
    pub(crate) fn items_of<'a, P: Unsigned>(&self, bits: &'a [P]) -> &'a [T] {
        if !same_layout::<T, P>() {
            return &[];
        }
        // SAFETY: as above.
        unsafe { slice::from_raw_parts(bits.as_ptr().cast(), bits.len()) }
    }
}

/// std's `align_to` would check this too, but links a panic where it is not inlined.
#[inline]
const fn same_layout<T, P>() -> bool {
    size_of::<T>() == size_of::<P>() && align_of::<T>() == align_of::<P>()
}

/// One of the four types that the kernels are compiled for. Every integer of its width shares them.
///
/// # Safety
/// The type is `u8`, `u16`, `u32` or `u64`.
pub(crate) unsafe trait Unsigned:
    Copy + Ord + From<u8> + Into<u64> + 'static
{
    /// Whether a lane has 64 bits. Every narrower integer is widened to a lane of 32.
    const WIDE: bool = size_of::<Self>() == 8;
}

// SAFETY: it is one of the four.
unsafe impl Unsigned for u8 {}
// SAFETY: it is one of the four.
unsafe impl Unsigned for u16 {}
// SAFETY: it is one of the four.
unsafe impl Unsigned for u32 {}
// SAFETY: it is one of the four.
unsafe impl Unsigned for u64 {}
