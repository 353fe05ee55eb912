//! Types that the algorithms and the kernels share.

mod operation;
mod sorted_iter;

pub(crate) use operation::Operation;
pub use sorted_iter::SortedIter;
pub(crate) use sorted_iter::count_below;

/// What is known of a slice that is in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Order {
    /// No item repeats, which is when the block methods apply.
    Strict,
    MayRepeat,
}

/// A source that turned out to be a slice.
pub(crate) struct View<'a, T> {
    pub(crate) items: &'a [T],
    /// `None` if the order is yet to be checked.
    pub(crate) order: Option<Order>,
}

impl<T> Clone for View<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for View<'_, T> {}

/// Where a kernel sends its results. It is `dyn` so that one kernel serves every sink.
pub(crate) type Emit<'a, T> = &'a mut dyn FnMut(&[T]) -> Result<(), Refused>;

/// The sink failed, so the kernel is to stop. The caller has the error.
pub(crate) struct Refused;

/// Marks a branch as the unlikely one.
#[cold]
#[inline(always)]
pub(crate) const fn rarely() {}
