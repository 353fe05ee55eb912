//! What a source may yield.

use crate::{Rejected, sealed::Token};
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
/// fn store(ids: impl IntoIterator<Item: Element<u32>>, out: &mut [u32]) -> Result<usize, Overrun> {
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
pub trait Element<T>: Borrow<T> + Convert<T> {}

impl<T> Element<T> for T {}
impl<T: Clone> Element<T> for &T {}

/// The sealed half of [`Element`]. `kernel::cast` relies on there being no impls but these two.
pub trait Convert<T>: Sized {
    /// Moves an owned item, or clones a borrowed one.
    fn into_item(element: Self, _: Token) -> T;

    /// `T::clone` if the source lends its items, `None` if it gives them away.
    fn cloner(_: Token) -> Option<impl Fn(&T) -> T + Copy>;

    /// Calls `push` with the item, and turns a refused item back into an element.
    fn offer<E>(
        element: Self,
        push: impl FnOnce(T) -> Result<(), Rejected<T, E>>,
        _: Token,
    ) -> Result<(), Rejected<Self, E>>;
}

impl<T> Convert<T> for T {
    fn into_item(element: T, _: Token) -> T {
        element
    }

    fn cloner(_: Token) -> Option<impl Fn(&T) -> T + Copy> {
        None::<fn(&T) -> T>
    }

    fn offer<E>(
        element: T,
        push: impl FnOnce(T) -> Result<(), Rejected<T, E>>,
        _: Token,
    ) -> Result<(), Rejected<T, E>> {
        push(element)
    }
}

impl<T: Clone> Convert<T> for &T {
    fn into_item(element: Self, _: Token) -> T {
        element.clone()
    }

    fn cloner(_: Token) -> Option<impl Fn(&T) -> T + Copy> {
        Some(T::clone)
    }

    fn offer<E>(
        element: Self,
        push: impl FnOnce(T) -> Result<(), Rejected<T, E>>,
        _: Token,
    ) -> Result<(), Rejected<Self, E>> {
        push(element.clone()).map_err(|refused| Rejected { item: element, error: refused.error })
    }
}

/// Moves an owned item, or clones a borrowed one.
pub(crate) fn into_item<T>(element: impl Element<T>) -> T {
    Convert::into_item(element, Token)
}
