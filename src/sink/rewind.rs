//! The sinks that can take back what they were given, for the module `record`.

use super::{CheckedSink, CheckedSlice, CheckedUninit, Counter, Limit};
use crate::Overrun;

/// The sealed half of `RecordSink`. No function takes `self`, so none can hide a user's method of the same name.
pub trait Rewind: CheckedSink {
    /// All that is needed to come back to this point.
    type RewindMark: Copy;

    fn mark_of(this: &Self) -> Self::RewindMark;

    /// Takes back what has been written since the mark was made.
    fn rewind_to(this: &mut Self, mark: Self::RewindMark);

    fn written_len(this: &Self) -> usize;

    /// The items, if the sink keeps them.
    fn written_items(this: &mut Self) -> &mut [Self::Item];
}

/// The body of `Rewind` for a sink whose `$vector` has `len`, `truncate` and `as_mut_slice`.
macro_rules! rewinds_as {
    ($this:ident => $vector:expr) => {
        type RewindMark = usize;

        #[inline]
        fn mark_of(this: &Self) -> usize {
            Self::written_len(this)
        }

        #[inline]
        fn rewind_to($this: &mut Self, len: usize) {
            $vector.truncate(len);
        }

        #[inline]
        fn written_len($this: &Self) -> usize {
            $vector.len()
        }

        #[inline]
        fn written_items($this: &mut Self) -> &mut [Self::Item] {
            $vector.as_mut_slice()
        }
    };
}

impl<T> Rewind for CheckedSlice<'_, T> {
    rewinds_as!(this => this);
}

impl<T> Rewind for CheckedUninit<'_, T> {
    rewinds_as!(this => this);
}

#[cfg(feature = "alloc")]
impl<T> Rewind for super::CheckedVec<T> {
    rewinds_as!(this => this);
}

#[cfg(feature = "alloc")]
impl<T> Rewind for super::BackInserter<'_, alloc::vec::Vec<T>> {
    rewinds_as!(this => this.collection);
}

#[cfg(feature = "arrayvec")]
impl<T, const N: usize> Rewind for super::BoundedInserter<'_, arrayvec::ArrayVec<T, N>> {
    rewinds_as!(this => this.container);
}

#[cfg(feature = "heapless")]
impl<T, L, S> Rewind for super::BoundedInserter<'_, heapless::vec::VecInner<T, L, S>>
where
    L: heapless::LenType,
    S: heapless::vec::VecStorage<T> + ?Sized,
{
    rewinds_as!(this => this.container);
}

impl<T> Rewind for Counter<T> {
    type RewindMark = usize;

    fn mark_of(this: &Self) -> usize {
        this.count
    }

    fn rewind_to(this: &mut Self, count: usize) {
        this.count = this.count.min(count);
    }

    fn written_len(this: &Self) -> usize {
        this.count
    }

    fn written_items(_: &mut Self) -> &mut [T] {
        &mut []
    }
}

impl<S: Rewind> Rewind for &mut S {
    type RewindMark = S::RewindMark;

    fn mark_of(this: &Self) -> S::RewindMark {
        S::mark_of(this)
    }

    fn rewind_to(this: &mut Self, mark: S::RewindMark) {
        S::rewind_to(this, mark);
    }

    fn written_len(this: &Self) -> usize {
        S::written_len(this)
    }

    fn written_items(this: &mut Self) -> &mut [S::Item] {
        S::written_items(this)
    }
}

impl<S: Rewind<Error: From<Overrun>>> Rewind for Limit<S> {
    type RewindMark = (usize, S::RewindMark);

    fn mark_of(this: &Self) -> Self::RewindMark {
        (this.taken, S::mark_of(&this.inner))
    }

    fn rewind_to(this: &mut Self, (taken, inner): Self::RewindMark) {
        // First, as an item's destructor may panic.
        this.taken = this.taken.min(taken);
        S::rewind_to(&mut this.inner, inner);
    }

    fn written_len(this: &Self) -> usize {
        S::written_len(&this.inner)
    }

    fn written_items(this: &mut Self) -> &mut [S::Item] {
        S::written_items(&mut this.inner)
    }
}
