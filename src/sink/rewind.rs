//! The sinks that can take back what they were given, for the module `record`.

use super::{CheckedSink, CheckedSlice, CheckedUninit, Counter, Limit};
use crate::{Overrun, sealed::Token};

/// The sealed half of `RecordSink`.
pub trait Rewind: CheckedSink {
    /// All that is needed to come back to this point.
    type RewindMark: Copy;

    fn sealed_mark(this: &Self, _: Token) -> Self::RewindMark;

    /// Takes back what has been written since the mark was made.
    fn sealed_rewind(this: &mut Self, mark: Self::RewindMark, _: Token);

    fn sealed_len(this: &Self, _: Token) -> usize;

    /// The items, if the sink keeps them.
    fn sealed_items(this: &mut Self, _: Token) -> &mut [Self::Item];
}

/// The body of `Rewind` for a sink whose `$vector` has `len`, `truncate` and `as_mut_slice`.
macro_rules! rewinds_as {
    ($this:ident => $vector:expr) => {
        type RewindMark = usize;

        #[inline]
        fn sealed_mark(this: &Self, _: Token) -> usize {
            Self::sealed_len(this, Token)
        }

        #[inline]
        fn sealed_rewind($this: &mut Self, len: usize, _: Token) {
            $vector.truncate(len);
        }

        #[inline]
        fn sealed_len($this: &Self, _: Token) -> usize {
            $vector.len()
        }

        #[inline]
        fn sealed_items($this: &mut Self, _: Token) -> &mut [Self::Item] {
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

    fn sealed_mark(this: &Self, _: Token) -> usize {
        this.count
    }

    fn sealed_rewind(this: &mut Self, count: usize, _: Token) {
        this.count = this.count.min(count);
    }

    fn sealed_len(this: &Self, _: Token) -> usize {
        this.count
    }

    fn sealed_items(_: &mut Self, _: Token) -> &mut [T] {
        &mut []
    }
}

impl<S: Rewind> Rewind for &mut S {
    type RewindMark = S::RewindMark;

    fn sealed_mark(this: &Self, _: Token) -> S::RewindMark {
        S::sealed_mark(this, Token)
    }

    fn sealed_rewind(this: &mut Self, mark: S::RewindMark, _: Token) {
        S::sealed_rewind(this, mark, Token);
    }

    fn sealed_len(this: &Self, _: Token) -> usize {
        S::sealed_len(this, Token)
    }

    fn sealed_items(this: &mut Self, _: Token) -> &mut [S::Item] {
        S::sealed_items(this, Token)
    }
}

impl<S: Rewind<Error: From<Overrun>>> Rewind for Limit<S> {
    type RewindMark = (usize, S::RewindMark);

    fn sealed_mark(this: &Self, _: Token) -> Self::RewindMark {
        (this.taken, S::sealed_mark(&this.inner, Token))
    }

    fn sealed_rewind(this: &mut Self, (taken, inner): Self::RewindMark, _: Token) {
        // First, as an item's destructor may panic.
        this.taken = this.taken.min(taken);
        S::sealed_rewind(&mut this.inner, inner, Token);
    }

    fn sealed_len(this: &Self, _: Token) -> usize {
        S::sealed_len(&this.inner, Token)
    }

    fn sealed_items(this: &mut Self, _: Token) -> &mut [S::Item] {
        S::sealed_items(&mut this.inner, Token)
    }
}
