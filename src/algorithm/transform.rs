//! Writing a function of each item.

use crate::{
    CheckedSink, Element, Error,
    cast::Primitive,
    sink::{Output, skip},
    source::into_item,
};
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
/// let sink = CheckedSlice::new(&mut lengths);
/// assert_eq!(checked_transform(["fig", "lime"], sink, str::len), Ok(2));
/// assert_eq!(lengths, [3, 4]);
/// ```
#[doc(alias = "transform")]
#[inline]
pub fn checked_transform<I, S, F>(source: I, mut sink: S, f: F) -> Result<usize, S::Error>
where
    I: IntoIterator,
    S: CheckedSink,
    F: FnMut(I::Item) -> S::Item,
{
    let mut output = Output::new(&mut sink);
    output.extend(source.into_iter(), f)?;
    output.finish()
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
    let mut pairs = Pairs { a: a.into_iter(), b: b.into_iter(), b_ended: false };
    let mut output = Output::expecting(&mut sink, pairs.a.size_hint().0);
    let clone_both = |item: Primitive<S::Item>| {
        item.clone_plain_source(&pairs.a).zip(item.clone_plain_source(&pairs.b))
    };
    let (len, done) = match Primitive::new().and_then(clone_both) {
        Some(((a, a_len), (b, b_len))) => {
            output.grow(a_len.min(b_len))?;
            (Some(a_len), output.fill_zipped(a.zip(b), |(x, y)| Some(f(x, y))))
        }
        None => (None, 0),
    };
    if len == Some(done) {
        return Ok(output.finish()?);
    }
    skip(&mut pairs.a, done);
    skip(&mut pairs.b, done);
    output.extend(&mut pairs, |(x, y)| f(x, y))?;
    let found = output.finish()?;
    if pairs.b_ended {
        Err(Error::TooShort { wanted: found.saturating_add(1), found })
    } else {
        Ok(found)
    }
}

/// As `zip`, but it remembers which side ended.
struct Pairs<A, B> {
    a: A,
    b: B,
    b_ended: bool,
}

impl<A: Iterator, B: Iterator> Iterator for Pairs<A, B> {
    type Item = (A::Item, B::Item);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let x = self.a.next()?;
        let Some(y) = self.b.next() else {
            self.b_ended = true;
            return None;
        };
        Some((x, y))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.a.size_hint().0.min(self.b.size_hint().0), None)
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
// Unless it is inlined, the loop reads `old` and `new` from memory for each item.
#[inline]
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
#[inline]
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
