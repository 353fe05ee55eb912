//! Writing from the end of an iterator chain.

use crate::{
    CheckedSink, Element, checked_copy,
    sink::Output,
    source::{Convert, as_primitive_slice, into_item},
};
use core::{fmt, iter::FusedIterator};

/// Methods for every iterator.
pub trait IteratorExt: Iterator + Sized {
    /// [`checked_copy`] at the end of a chain.
    ///
    /// # Errors
    /// The sink's error. The items that fit stay written. The one that did not is gone, even from
    /// a borrowed iterator: [the contract](crate#the-contract) has the ways to page.
    ///
    /// ```
    /// use checked_sink::{CheckedSlice, IteratorExt};
    ///
    /// let mut squares = [0; 3];
    /// assert_eq!((1..=3).map(|n| n * n).write_to(CheckedSlice::new(&mut squares)), Ok(3));
    /// assert_eq!(squares, [1, 4, 9]);
    /// ```
    #[doc(alias("exclusive_scan", "transform_exclusive_scan", "transform_inclusive_scan"))]
    #[inline]
    fn write_to<S: CheckedSink>(self, sink: S) -> Result<usize, S::Error>
    where
        Self::Item: Element<S::Item>,
    {
        checked_copy(self, sink)
    }

    /// Prepares to write the items in several goes, with none lost in between.
    fn resumable(self) -> Resumable<Self> {
        Resumable(Unwritten { pending: None, source: Some(self) })
    }
}

impl<I: Iterator> IteratorExt for I {}

/// A source that keeps the item that did not fit, made by [`IteratorExt::resumable`].
///
/// It is no `Iterator`, so that no other call can borrow it and drop that item. `into_iter` gives
/// the items that are left. To page a unique or a set operation, resume its adapter from
/// [`lazy`](crate::lazy).
///
/// ```
/// use checked_sink::{CheckedSlice, IteratorExt};
///
/// let mut items = (1..=3).resumable();
/// let mut page = [0; 2];
/// assert!(items.resume(CheckedSlice::new(&mut page)).is_err());
/// assert_eq!(page, [1, 2]);
/// assert_eq!(items.resume(CheckedSlice::new(&mut page)), Ok(1));
/// assert_eq!(page[0], 3);
/// ```
#[must_use = "nothing is written until `resume` is called"]
pub struct Resumable<I: Iterator>(Unwritten<I>);

impl<I: Iterator> Resumable<I> {
    /// Writes the items that are left. `Ok` holds how many, and means that the source has ended.
    ///
    /// # Errors
    /// The sink's error. The items that fit stay written, and the next call
    /// starts with the one that did not. The exception is an error in flushing a writer that this
    /// call consumed: those items cannot be offered again. Pass its sink by `&mut` to retry the
    /// flush.
    #[inline]
    pub fn resume<S: CheckedSink>(&mut self, mut sink: S) -> Result<usize, S::Error>
    where
        I::Item: Element<S::Item>,
    {
        let mut output = Output::new(&mut sink);
        output.grow(self.size_hint().0)?;
        while let Some(element) = self.0.pending.take().or_else(|| self.fill_room(&mut output)) {
            if let Err(error) = output.check_room(|| self.size_hint().0) {
                self.0.pending = Some(element);
                return Err(error);
            }
            if let Err(refused) = element.push_with(|item| output.try_push(item)) {
                self.0.pending = Some(refused.item);
                return Err(refused.error);
            }
        }
        output.finish()
    }

    /// Takes the next item out, so that it is not written.
    #[expect(clippy::should_implement_trait, reason = "as an `Iterator`, it could lose an item")]
    #[inline]
    pub fn next(&mut self) -> Option<I::Item> {
        self.0.next()
    }

    /// Bounds on how many items are left, as [`Iterator::size_hint`] gives them.
    #[inline]
    pub fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }

    /// Writes as many items as the sink takes at once, and gives the next.
    #[inline]
    fn fill_room<S: CheckedSink>(&mut self, output: &mut Output<'_, S>) -> Option<I::Item>
    where
        I::Item: Element<S::Item>,
    {
        let source = self.0.source.as_mut()?;
        // Only primitive items are offered: a `Clone` that panicked would take the count with it.
        let next = if let Some((items, copier)) = as_primitive_slice::<I, S>(source) {
            let taken = items.len().saturating_sub(output.offer(items, copier).len());
            source.nth(taken)
        } else {
            output.fill(source, into_item).map_or_else(|| source.next(), |filled| filled.next)
        };
        if next.is_none() {
            self.0.source = None;
        }
        next
    }
}

impl<I: Iterator> IntoIterator for Resumable<I> {
    type Item = I::Item;
    type IntoIter = Unwritten<I>;

    fn into_iter(self) -> Unwritten<I> {
        self.0
    }
}

impl<I: Iterator<Item: fmt::Debug> + fmt::Debug> fmt::Debug for Resumable<I> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Resumable")
            .field("pending", &self.0.pending)
            .field("source", &self.0.source)
            .finish()
    }
}

/// The items that a [`Resumable`] has not written, made by its `into_iter`.
///
/// ```
/// use checked_sink::{CheckedSlice, IteratorExt};
///
/// let mut items = (1..=4).resumable();
/// assert!(items.resume(CheckedSlice::new(&mut [0; 2])).is_err());
/// assert!(items.into_iter().eq([3, 4]));
/// ```
#[derive(Debug)]
#[must_use = "iterators do nothing unless consumed"]
pub struct Unwritten<I: Iterator> {
    /// The item that did not fit.
    pending: Option<I::Item>,
    /// `None` once it has ended, so that it is not polled again.
    source: Option<I>,
}

impl<I: Iterator> Iterator for Unwritten<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        let item = self.pending.take().or_else(|| self.source.as_mut()?.next());
        if item.is_none() {
            self.source = None;
        }
        item
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (lower, upper) = self.source.as_ref().map_or((0, Some(0)), I::size_hint);
        let pending = usize::from(self.pending.is_some());
        (lower.saturating_add(pending), upper.and_then(|upper| upper.checked_add(pending)))
    }
}

impl<I: Iterator> FusedIterator for Unwritten<I> {}
