//! `heapless::Vec` is a bounded sink as it is.

use super::{BoundedSink, CheckedSink};
use crate::{Overrun, Rejected};
use heapless::{LenType, Vec};

impl<T, const N: usize, L: LenType> CheckedSink for Vec<T, N, L> {
    type Item = T;
    type Error = Overrun;

    fn try_push(&mut self, item: T) -> Result<(), Rejected<T, Overrun>> {
        self.push(item).map_err(|item| Rejected { item, error: Overrun::adding(N, N, 1) })
    }

    fn remaining(&self) -> Option<usize> {
        Some(N.saturating_sub(self.len()))
    }

    fn try_reserve(&mut self, additional: usize) -> Result<(), Overrun> {
        Overrun::check(N, self.len(), additional)
    }
}

impl<T, const N: usize, L: LenType> BoundedSink for Vec<T, N, L> {}
