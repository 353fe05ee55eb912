//! Vector fast paths for slices of primitive integers.
//!
//! A kernel never sees a destination. It fills a chunk on the stack and emits
//! it, and the algorithm writes the chunk through the sink.
//!
//! The algorithms are safe code, written once over `simd::Simd`. Each file under
//! `arch` implements that trait for one instruction set.

// A target without vector registers has no back end to call the algorithms.
#![cfg_attr(
    not(any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
    )),
    allow(dead_code, unused_macros, unused_imports)
)]

mod arch;
mod blocks;
mod cast;
mod chunk;
mod combine;
mod operation;
mod order;
mod scalar;
mod simd;
mod sorted_iter;
#[cfg(test)]
mod tests;
mod unique;

#[cfg(feature = "alloc")]
pub(crate) use cast::extend_if_bytes;
pub(crate) use cast::{Primitive, for_item, overrun_as, view_borrowed, view_owned};
pub(crate) use operation::Operation;
pub use sorted_iter::SortedIter;

use crate::{Input, NotSorted};

/// What is known of a slice that is in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Order {
    /// No item repeats, which is when the block methods apply.
    Strict,
    MayRepeat,
}

/// A source that turned out to be a slice.
#[derive(Debug)]
pub struct View<'a, T> {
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

/// Why a set operation stopped.
pub(crate) enum Halt {
    Refused,
    Unsorted(Input, NotSorted),
}

impl From<Refused> for Halt {
    fn from(_: Refused) -> Self {
        Self::Refused
    }
}

type CombineFn<T> = unsafe fn(Operation, View<'_, T>, View<'_, T>, Emit<'_, T>) -> Result<(), Halt>;

/// The kernels for one integer type and one instruction set.
///
/// Invariant: the CPU has that instruction set, which is all that the functions ask of their caller.
pub(crate) struct Kernels<T> {
    check_order: unsafe fn(&[T]) -> Result<Order, NotSorted>,
    unique: unsafe fn(&[T], Emit<'_, T>) -> Result<(), Refused>,
    combine: CombineFn<T>,
}

impl<T> Kernels<T> {
    pub(crate) fn check_order(&self, items: &[T]) -> Result<Order, NotSorted> {
        // SAFETY: the CPU has the instructions, by the invariant.
        unsafe { (self.check_order)(items) }
    }

    pub(crate) fn unique(&self, items: &[T], emit: Emit<'_, T>) -> Result<(), Refused> {
        // SAFETY: the CPU has the instructions, by the invariant.
        unsafe { (self.unique)(items, emit) }
    }

    pub(crate) fn combine(
        &self,
        operation: Operation,
        a: View<'_, T>,
        b: View<'_, T>,
        emit: Emit<'_, T>,
    ) -> Result<(), Halt> {
        // SAFETY: the CPU has the instructions, by the invariant.
        unsafe { (self.combine)(operation, a, b, emit) }
    }
}
