//! From an iterator to the slice that it runs over.

#![allow(unsafe_code)]

use super::same;
use crate::shared_types::{SortedIter, View};
use core::{ptr, slice};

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
