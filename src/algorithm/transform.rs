//! Writing a function of each item.

use super::Output;
use crate::{CheckedSink, Element, Error, element::into_item, sealed::Token};
use core::borrow::Borrow;

/// Writes `f(item)` for each item, and returns how many. `f` takes the source's
/// own item, and is called only for a slot that is there.
///
/// # Errors
/// The sink's error. The results that fit stay written.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_transform};
///
/// let mut lengths = [0; 2];
/// assert_eq!(checked_transform(["fig", "lime"], CheckedSlice::new(&mut lengths), str::len), Ok(2));
/// assert_eq!(lengths, [3, 4]);
/// ```
#[doc(alias = "transform")]
#[inline]
pub fn checked_transform<I, S, F>(source: I, sink: S, f: F) -> Result<usize, S::Error>
where
    I: IntoIterator,
    S: CheckedSink,
    F: FnMut(I::Item) -> S::Item,
{
    let mut output = Output::new(sink);
    output.extend(source.into_iter(), f)?;
    Ok(output.written())
}

/// Writes `f(x, y)` for each item `x` of `a` and its partner `y` in `b`, and
/// returns how many. `b` may be longer than `a`.
///
/// # Errors
/// [`Error::Sink`], or [`Error::TooShort`] if `b` ends first, wanting one more
/// item than it found. The results before that stay written.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_transform_binary};
///
/// let mut sums = [0; 3];
/// checked_transform_binary([1, 2, 3], [10, 20, 30], CheckedSlice::new(&mut sums), |x, y| x + y)?;
/// assert_eq!(sums, [11, 22, 33]);
/// # Ok::<(), checked_sink::Error>(())
/// ```
#[doc(alias = "transform")]
#[inline]
pub fn checked_transform_binary<A, B, S, F>(
    a: A,
    b: B,
    mut sink: S,
    mut f: F,
) -> Result<usize, Error<S::Error>>
where
    A: IntoIterator,
    B: IntoIterator,
    S: CheckedSink,
    F: FnMut(A::Item, B::Item) -> S::Item,
{
    let (a, mut b) = (a.into_iter(), b.into_iter());
    sink.grow_for(a.size_hint().0.min(b.size_hint().0), Token)?;
    let mut output = Output::expecting(sink, a.size_hint().0);
    let mut b_ended: bool = false;
    let pairs = a.map_while(|x| {
        let y: Option<B::Item> = b.next();
        b_ended = y.is_none();
        Some((x, y?))
    });
    output.extend(pairs, |(x, y)| f(x, y))?;
    let found: usize = output.written();
    if b_ended {
        Err(Error::TooShort { wanted: found.saturating_add(1), found })
    } else {
        Ok(found)
    }
}

/// Copies the items, writing `new` in place of each that equals `old`, and returns how many.
///
/// # Errors
/// The sink's error. The items that fit stay written.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_replace_copy};
///
/// let mut buffer = [9; 3];
/// assert_eq!(checked_replace_copy([1, 2, 1], CheckedSlice::new(&mut buffer), &1, &0), Ok(3));
/// assert_eq!(buffer, [0, 2, 0]);
/// ```
#[doc(alias = "replace_copy")]
pub fn checked_replace_copy<I, S>(
    source: I,
    sink: S,
    old: &S::Item,
    new: &S::Item,
) -> Result<usize, S::Error>
where
    I: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink<Item: PartialEq + Clone>,
{
    checked_replace_copy_if(source, sink, |item| item == old, new)
}

/// Copies the items, writing `new` in place of each that `predicate` accepts, and returns how many.
///
/// # Errors
/// The sink's error. The items that fit stay written.
#[doc(alias = "replace_copy_if")]
pub fn checked_replace_copy_if<I, S, P>(
    source: I,
    sink: S,
    mut predicate: P,
    new: &S::Item,
) -> Result<usize, S::Error>
where
    I: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink<Item: Clone>,
    P: FnMut(&S::Item) -> bool,
{
    checked_transform(source, sink, |item| {
        if !predicate(item.borrow()) {
            return into_item(item);
        }
        // First, as Rust leaks a return value if a destructor panics after it is made.
        drop(item);
        new.clone()
    })
}
