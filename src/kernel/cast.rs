//! Every cast from a generic type to the concrete one that it turns out to be.
//!
//! `typeid::of` ignores lifetimes, so equal ids mean the same type up to
//! lifetimes. The comparisons are folded away when optimising.

use super::{Kernels, SortedIter, View, simd::Integer};
use crate::Element;
use core::{ptr, slice};

/// The items that `source` has left, if it is a slice's or a `Sorted`'s iterator
/// and `T`, the sink's item, is that slice's item type.
#[inline(always)]
pub(crate) fn view<I: Iterator<Item: Element<T>>, T>(source: &I) -> Option<View<'_, T>> {
    // If an id below matches, `I` yields `&'x U`, where `U` is `T` up to lifetimes.
    // The sealed `Element<T>` holds for `&U` only if `T` is `U` or `&U`, and `&U` is
    // not `U` up to lifetimes. So `U` is exactly `T`. That leaves `'x`, which outlives
    // the borrow of `source`, and in which both iterators are covariant.
    let source: *const I = ptr::from_ref(source);
    if typeid::of::<I>() == typeid::of::<slice::Iter<'_, T>>() {
        // SAFETY: `I` is `slice::Iter<'x, T>`, as argued above; the pointer is from a live reference.
        let source: &slice::Iter<'_, T> = unsafe { &*source.cast() };
        Some(View { items: source.as_slice(), order: None })
    } else if typeid::of::<I>() == typeid::of::<SortedIter<'_, T>>() {
        // SAFETY: `I` is `SortedIter<'x, T>`, as argued above; the pointer is from a live reference.
        let source: &SortedIter<'_, T> = unsafe { &*source.cast() };
        Some(View { items: source.items.as_slice(), order: Some(source.order) })
    } else {
        None
    }
}

/// The best kernels that this CPU has for `T`, if `T` is a primitive integer of at most 64 bits.
#[inline(always)]
pub(crate) fn for_item<'a, T>() -> Option<&'a Kernels<T>> {
    macro_rules! first_of {
        ($($integer:ty),*) => { None$(.or_else(if_item_is::<T, $integer>))* };
    }
    first_of!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize)
}

#[inline(always)]
fn if_item_is<'a, T, P: Integer>() -> Option<&'a Kernels<T>> {
    if typeid::of::<T>() != typeid::of::<P>() {
        return None;
    }
    let kernels: *const Kernels<P> = P::kernels()?;
    // SAFETY: `P` has no lifetimes, so `T` is exactly `P`. The pointer is from a `'static` reference.
    Some(unsafe { &*kernels.cast::<Kernels<T>>() })
}
