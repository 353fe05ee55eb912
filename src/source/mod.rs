//! What a source may yield.

use crate::{
    Rejected,
    cast::{self, Primitive},
    shared_types::View,
    sink::{ByClone, CheckedSink, Copier, Output},
};
use core::borrow::Borrow;

/// An item that a sink of `T` accepts: a `T`, or a `&T` that is cloned when it
/// is written.
///
/// This is why `&vec`, `vec`, `1..=5` and `text.chars()` are all sources. The
/// trait is sealed; name it to write a function over any source.
///
/// ```
/// use checked_sink::{CheckedSlice, Element, Overrun, checked_copy};
///
/// fn store(
///     ids: impl IntoIterator<Item: Element<u32>>,
///     out: &mut [u32],
/// ) -> Result<usize, Overrun> {
///     checked_copy(ids, CheckedSlice::new(out))
/// }
/// assert_eq!(store(&[1, 2], &mut [0; 4]), Ok(2));
/// assert_eq!(store(1..4, &mut [0; 4]), Ok(3));
/// ```
#[diagnostic::on_unimplemented(
    message = "a source of `{Self}` cannot be written to a sink of `{T}`",
    label = "this source must yield `{T}`, or `&{T}` if that is `Clone`",
    note = "to convert the items on the way, use `checked_transform`"
)]
#[doc(alias = "move_iterator")]
pub trait Element<T>: Borrow<T> + Convert<T> {}

impl<T> Element<T> for T {}
impl<T: Clone> Element<T> for &T {}

/// The sealed half of [`Element`].
pub(crate) trait Convert<T>: Sized {
    /// Moves an owned item, or clones a borrowed one.
    fn into_item(self) -> T;

    /// A way to write an item and still have it: for borrowed items, and for owned primitive ones.
    fn copier<S: CheckedSink<Item = T>>() -> Option<impl Copier<S>>;

    /// The items that `source` has left, if they lie in a slice.
    fn view_of<I: Iterator<Item = Self>>(source: &I) -> Option<View<'_, T>>;

    /// Calls `push` with the item, and turns a refused item back into an element.
    fn push_with<E>(
        self,
        push: impl FnOnce(T) -> Result<(), Rejected<T, E>>,
    ) -> Result<(), Rejected<Self, E>>;
}

impl<T> Convert<T> for T {
    fn into_item(self) -> T {
        self
    }

    fn copier<S: CheckedSink<Item = T>>() -> Option<impl Copier<S>> {
        Primitive::<T>::new()
    }

    #[inline]
    fn view_of<I: Iterator<Item = Self>>(source: &I) -> Option<View<'_, T>> {
        cast::view_owned(source)
    }

    fn push_with<E>(
        self,
        push: impl FnOnce(T) -> Result<(), Rejected<T, E>>,
    ) -> Result<(), Rejected<T, E>> {
        push(self)
    }
}

impl<T: Clone> Convert<T> for &T {
    fn into_item(self) -> T {
        self.clone()
    }

    fn copier<S: CheckedSink<Item = T>>() -> Option<impl Copier<S>> {
        Some(ByClone)
    }

    #[inline]
    fn view_of<I: Iterator<Item = Self>>(source: &I) -> Option<View<'_, T>> {
        cast::view_borrowed(source)
    }

    fn push_with<E>(
        self,
        push: impl FnOnce(T) -> Result<(), Rejected<T, E>>,
    ) -> Result<(), Rejected<Self, E>> {
        push(self.clone()).map_err(|refused| Rejected { item: self, error: refused.error })
    }
}

/// With no `Clone` bound there is no `push_some`, so the sink's lent slots serve.
impl<S: CheckedSink> Copier<S> for Primitive<S::Item> {
    #[inline]
    fn copy(self, item: &S::Item) -> S::Item {
        self.read(item)
    }

    #[inline]
    fn push_some(self, sink: &mut S, items: &[S::Item]) -> usize {
        Output::new(sink).fill_zipped(items.iter(), |item| Some(self.read(item)))
    }
}

/// Moves an owned item, or clones a borrowed one. If `checked_copy` names the method and not this
/// function, a copy of a short array compiles to a call of `memcpy`, which is slower.
pub(crate) fn into_item<T>(element: impl Element<T>) -> T {
    element.into_item()
}

/// The items that `source` has left, if they lie in a slice that can be copied to an `S` as it is.
#[inline]
pub(crate) fn as_slice<I, S>(source: &I) -> Option<(View<'_, S::Item>, impl Copier<S> + use<I, S>)>
where
    I: Iterator<Item: Element<S::Item>>,
    S: CheckedSink,
{
    I::Item::view_of(source).zip(I::Item::copier::<S>())
}

/// [`as_slice`] for primitive items only, so that no `Clone` or `Drop` can panic part-way.
#[inline]
pub(crate) fn as_primitive_slice<I, S>(
    source: &I,
) -> Option<(&[S::Item], impl Copier<S> + use<I, S>)>
where
    I: Iterator<Item: Element<S::Item>>,
    S: CheckedSink,
{
    Primitive::<S::Item>::new()
        .and(as_slice::<I, S>(source))
        .map(|(view, copier)| (view.items, copier))
}
