//! The sinks that can take back what they were given, for the module `record`.

use super::{CheckedSink, CheckedSlice, CheckedUninit, Counter, Limit, MapErr};
use crate::Overrun;

/// The sealed half of `RecordSink`.
pub(crate) trait Rewind: CheckedSink {
    /// All that is needed to come back to a point.
    type RewindMark: Copy;

    fn mark(&self) -> Self::RewindMark;

    /// Takes back what has been written since the mark was made.
    fn rewind(&mut self, mark: Self::RewindMark);

    fn position(&self) -> usize;

    /// The items that have been written, if the sink keeps them.
    fn items(&mut self) -> &mut [Self::Item];
}

/// The impl for a sink that has `len`, `truncate` and `as_mut_slice`, or whose `$field` has.
macro_rules! rewinds_as_a_vector {
    ([$($generics:tt)*] $sink:ty $(, $field:ident)?) => {
        impl<$($generics)*> Rewind for $sink {
            type RewindMark = usize;

            #[inline]
            fn mark(&self) -> usize {
                self.position()
            }

            #[inline]
            fn rewind(&mut self, len: usize) {
                self$(.$field)?.truncate(len);
            }

            #[inline]
            fn position(&self) -> usize {
                self$(.$field)?.len()
            }

            #[inline]
            fn items(&mut self) -> &mut [Self::Item] {
                self$(.$field)?.as_mut_slice()
            }
        }
    };
}

rewinds_as_a_vector!([T] CheckedSlice<'_, T>);
rewinds_as_a_vector!([T] CheckedUninit<'_, T>);
#[cfg(feature = "alloc")]
rewinds_as_a_vector!([T] super::CheckedVec<T>);
#[cfg(feature = "alloc")]
rewinds_as_a_vector!([T] super::BackInserter<'_, alloc::vec::Vec<T>>, collection);
#[cfg(feature = "arrayvec")]
rewinds_as_a_vector!(
    [T, const N: usize] super::BoundedInserter<'_, arrayvec::ArrayVec<T, N>>, container
);
#[cfg(feature = "heapless")]
rewinds_as_a_vector!(
    [T, L: heapless::LenType, S: heapless::vec::VecStorage<T> + ?Sized]
    super::BoundedInserter<'_, heapless::vec::VecInner<T, L, S>>, container
);

impl<T> Rewind for Counter<T> {
    type RewindMark = usize;

    fn mark(&self) -> usize {
        self.count
    }

    fn rewind(&mut self, count: usize) {
        self.count = self.count.min(count);
    }

    fn position(&self) -> usize {
        self.count
    }

    fn items(&mut self) -> &mut [T] {
        &mut []
    }
}

impl<S: Rewind> Rewind for &mut S {
    type RewindMark = S::RewindMark;

    fn mark(&self) -> S::RewindMark {
        (**self).mark()
    }

    fn rewind(&mut self, mark: S::RewindMark) {
        (**self).rewind(mark);
    }

    fn position(&self) -> usize {
        (**self).position()
    }

    fn items(&mut self) -> &mut [S::Item] {
        (**self).items()
    }
}

impl<S: Rewind<Error: From<Overrun>>> Rewind for Limit<S> {
    type RewindMark = (usize, S::RewindMark);

    fn mark(&self) -> Self::RewindMark {
        (self.taken, self.inner.mark())
    }

    fn rewind(&mut self, (taken, inner): Self::RewindMark) {
        // First, as an item's destructor may panic.
        self.taken = self.taken.min(taken);
        self.inner.rewind(inner);
    }

    fn position(&self) -> usize {
        self.inner.position()
    }

    fn items(&mut self) -> &mut [S::Item] {
        self.inner.items()
    }
}

impl<S: Rewind, E, F: Fn(S::Error) -> E> Rewind for MapErr<S, F> {
    type RewindMark = S::RewindMark;

    fn mark(&self) -> S::RewindMark {
        self.get_ref().mark()
    }

    fn rewind(&mut self, mark: S::RewindMark) {
        self.get_mut().rewind(mark);
    }

    fn position(&self) -> usize {
        self.get_ref().position()
    }

    fn items(&mut self) -> &mut [S::Item] {
        self.get_mut().items()
    }
}
