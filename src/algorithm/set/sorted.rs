//! A slice whose order has been checked.

use crate::{
    NotSorted,
    kernel::Kernels,
    shared_types::{Order, SortedIter},
};
use core::{cmp::Ordering, ops::Deref};

/// A slice that has been checked, once, to be in ascending order. Items may repeat.
///
/// It is a source like any other. Pass it, or a reference to it, to a set operation or to
/// `checked_merge`. They then leave out the order check, and search past the stretches that do not
/// matter. The `_by` forms check it again, as their order may differ.
///
/// `sorted.iter()` and `&sorted[1..]` are the slice's own, and have forgotten the check. So has
/// `skip`. To go on from index `k`, call `nth(k - 1)` on `sorted.into_iter()`, or nothing for 0.
///
/// ```
/// use checked_sink::{CheckedSlice, Sorted, checked_set_intersection};
///
/// let ids: Vec<u32> = (0..1000).collect();
/// let ids = Sorted::new(&ids)?;
/// let mut found = [0; 2];
/// for wanted in [[5, 999], [0, 70]] {
///     checked_set_intersection(ids, &wanted, CheckedSlice::new(&mut found))?;
///     assert_eq!(found, wanted);
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[doc(alias("is_sorted", "is_sorted_until"))]
pub struct Sorted<'a, T> {
    items: &'a [T],
    order: Order,
}

impl<'a, T: Ord> Sorted<'a, T> {
    /// Checks the order of `items`.
    ///
    /// # Errors
    /// [`NotSorted`], with the index of the first item that is less than the one before it.
    pub fn new(items: &'a [T]) -> Result<Self, NotSorted> {
        let order = match Kernels::<T>::find() {
            Some(kernels) => kernels.check_order(items),
            None => check_order(items),
        }?;
        Ok(Self { items, order })
    }
}

fn check_order<T: Ord>(items: &[T]) -> Result<Order, NotSorted> {
    let mut order = Order::Strict;
    for (previous, (index, item)) in items.iter().zip(items.iter().enumerate().skip(1)) {
        match item.cmp(previous) {
            Ordering::Less => return Err(NotSorted { index }),
            Ordering::Equal => order = Order::MayRepeat,
            Ordering::Greater => {}
        }
    }
    Ok(order)
}

#[cfg(feature = "rayon")]
impl<T> Sorted<'_, T> {
    /// The items in `range`, which are sorted too. Empty if it is out of bounds.
    pub(crate) fn part(self, range: core::ops::Range<usize>) -> Self {
        Self { items: self.items.get(range).unwrap_or_default(), order: self.order }
    }
}

impl<T> Clone for Sorted<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Sorted<'_, T> {}

impl<T> Deref for Sorted<'_, T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        self.items
    }
}

impl<'a, T> IntoIterator for Sorted<'a, T> {
    type Item = &'a T;
    type IntoIter = SortedIter<'a, T>;

    fn into_iter(self) -> SortedIter<'a, T> {
        SortedIter { items: self.items.iter(), order: self.order }
    }
}

impl<'a, T> IntoIterator for &Sorted<'a, T> {
    type Item = &'a T;
    type IntoIter = SortedIter<'a, T>;

    fn into_iter(self) -> SortedIter<'a, T> {
        (*self).into_iter()
    }
}
