//! Every cast from a generic type to the concrete one that it turns out to be.
//!
//! `typeid::of` ignores lifetimes, so equal ids mean the same type up to
//! lifetimes. The comparisons are folded away when optimising.

use crate::{
    CStrError, Overrun,
    terms::{SortedIter, View},
};
#[cfg(feature = "alloc")]
use alloc::collections::VecDeque;
use core::{any::TypeId, marker::PhantomData, mem, ptr, slice};

/// Whether the two are the same type, up to lifetimes.
#[inline(always)]
fn same<A, B>() -> bool {
    typeid::of::<A>() == typeid::of::<B>()
}

macro_rules! is_one_of {
    ($item:ty: $($type:ty),*) => {{
        let id: TypeId = typeid::of::<$item>();
        $(id == TypeId::of::<$type>())||*
    }};
}

/// The items that `source` has left, if it is a slice's or a `Sorted`'s iterator.
#[inline]
pub(crate) fn view_borrowed<'a, T: 'a, I: Iterator<Item = &'a T>>(
    source: &I,
) -> Option<View<'_, T>> {
    // The item type of either iterator names all of its parameters, and `I`'s is exactly `&'a T`.
    // So if `I` is that iterator up to lifetimes, it is exactly the one for `'a` and `T`.
    // Both are covariant in `'a`, which outlives the borrow of `source`.
    let source: *const I = ptr::from_ref(source);
    if same::<I, slice::Iter<'a, T>>() {
        // SAFETY: `I` is this type, as argued above, and the pointer is from a live reference.
        let source: &slice::Iter<'_, T> = unsafe { &*source.cast() };
        Some(View { items: source.as_slice(), order: None })
    } else if same::<I, SortedIter<'a, T>>() {
        // SAFETY: `I` is this type, as argued above, and the pointer is from a live reference.
        let source: &SortedIter<'_, T> = unsafe { &*source.cast() };
        Some(View { items: source.items.as_slice(), order: Some(source.order) })
    } else {
        None
    }
}

/// The items that `source` has left, if it is a `Vec`'s own iterator.
#[inline]
pub(crate) fn view_owned<T, I: Iterator<Item = T>>(source: &I) -> Option<View<'_, T>> {
    #[cfg(feature = "alloc")]
    if same::<I, alloc::vec::IntoIter<T>>() {
        // SAFETY: `I` is `IntoIter<U>`, whose item type `U` is exactly `T` by the bound on `I`.
        let source: &alloc::vec::IntoIter<T> = unsafe { &*ptr::from_ref(source).cast() };
        return Some(View { items: source.as_slice(), order: None });
    }
    let _ = source;
    None
}

/// Proof that `T` is a primitive number, `bool` or `char`: copying it runs no code of a user's.
pub(crate) struct Primitive<T>(PhantomData<fn(T) -> T>);

impl<T> Primitive<T> {
    #[inline]
    pub(crate) fn new() -> Option<Self> {
        let primitive: bool = is_one_of!(T: u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64, bool, char);
        primitive.then_some(Self(PhantomData))
    }

    #[inline]
    pub(crate) const fn read(self, item: &T) -> T {
        // SAFETY: the types that `new` lists have no lifetimes, so `T` is exactly one of them, and is `Copy`.
        unsafe { ptr::read(item) }
    }

    /// The items that `source` will yield, if it is the iterator of a slice of `T`. Zipped by
    /// value with a sink's slots, they make a loop with a single exit, which vectorises whole.
    #[inline]
    pub(crate) fn peek_all<'a, I: Iterator>(
        self,
        source: &'a I,
    ) -> Option<impl ExactSizeIterator<Item = I::Item>>
    where
        T: 'a,
    {
        if !same::<I, slice::Iter<'_, T>>() {
            return None;
        }
        // SAFETY: `T` has no lifetimes, so `I` is `slice::Iter<'x, T>`, which is covariant in `'x`.
        let source: &slice::Iter<'_, T> = unsafe { &*ptr::from_ref(source).cast() };
        // SAFETY: `I::Item` is `&'x T`, and these are items of the slice that is borrowed for `'x`.
        Some(
            source
                .as_slice()
                .iter()
                .map(|item| unsafe { mem::transmute_copy::<&T, I::Item>(&item) }),
        )
    }
}

impl<T> Clone for Primitive<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Primitive<T> {}

/// Appends `items` with `memcpy` if they are bytes, and tells whether they were. std does that only given a `Copy` bound.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn extend_if_bytes<T>(deque: &mut VecDeque<T>, items: &[T]) -> bool {
    if same::<T, u8>() {
        // SAFETY: `u8` has no lifetimes, so `T` is exactly `u8`, and neither cast changes a type.
        let (deque, items) = unsafe {
            (
                &mut *ptr::from_mut(deque).cast::<VecDeque<u8>>(),
                &*(ptr::from_ref(items) as *const [u8]),
            )
        };
        deque.extend(items);
    }
    same::<T, u8>()
}

/// The overrun as an `E`, if that is an error type of the crate's sinks that can hold one.
pub(crate) fn overrun_as<E>(overrun: Overrun) -> Option<E> {
    macro_rules! if_it_is {
        ($error:ty) => {
            if same::<E, $error>() {
                let error = mem::ManuallyDrop::new(<$error>::from(overrun));
                // SAFETY: the types below have no lifetimes, so `E` is exactly this one. The original is not dropped.
                return Some(unsafe { mem::transmute_copy::<$error, E>(&error) });
            }
        };
    }
    if_it_is!(Overrun);
    if_it_is!(CStrError);
    #[cfg(feature = "alloc")]
    if_it_is!(crate::GrowError);
    #[cfg(feature = "std")]
    if_it_is!(std::io::Error);
    None
}

/// Proof that `T` is a primitive integer of at most 64 bits.
pub(crate) struct IntegerType<T> {
    pub(crate) signed: bool,
    item: PhantomData<fn(T) -> T>,
}

impl<T> IntegerType<T> {
    #[inline]
    pub(crate) fn new() -> Option<Self> {
        let signed: bool = is_one_of!(T: i8, i16, i32, i64, isize);
        (signed || is_one_of!(T: u8, u16, u32, u64, usize))
            .then_some(Self { signed, item: PhantomData })
    }

    /// The items' bits, as the unsigned type that the caller picks to be as wide as `T`.
    #[inline]
    pub(crate) fn bits_of<'a, P: Unsigned>(&self, items: &'a [T]) -> &'a [P] {
        // SAFETY: both types are primitive integers, so they have no padding and any bits are a value.
        unsafe { items.align_to::<P>() }.1
    }

    /// The inverse of [`bits_of`](Self::bits_of).
    #[inline]
    pub(crate) fn items_of<'a, P: Unsigned>(&self, bits: &'a [P]) -> &'a [T] {
        // SAFETY: as above.
        unsafe { bits.align_to::<T>() }.1
    }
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
