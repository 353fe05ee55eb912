//! `ArrayVec` is a bounded sink as it is.

use super::{BoundedSink, CheckedSink};
use crate::{Overrun, Rejected};
use arrayvec::ArrayVec;

impl<T, const N: usize> CheckedSink for ArrayVec<T, N> {
    type Item = T;
    type Error = Overrun;

    fn try_push(&mut self, item: T) -> Result<(), Rejected<T, Overrun>> {
        // `ArrayVec`'s own method of this name, which takes precedence over ours.
        ArrayVec::try_push(self, item)
            .map_err(|full| Rejected { item: full.element(), error: Overrun::adding(N, N, 1) })
    }

    fn remaining(&self) -> Option<usize> {
        Some(self.remaining_capacity())
    }

    fn try_reserve(&mut self, additional: usize) -> Result<(), Overrun> {
        Overrun::check(N, self.len(), additional)
    }
}

impl<T, const N: usize> BoundedSink for ArrayVec<T, N> {}
