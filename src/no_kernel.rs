//! What stands in for the `kernel` folder in a build with no vector code.

use crate::{
    Error, NotSorted,
    shared_types::{Emit, Operation, Order, Refused, View},
};
use core::{convert::Infallible, marker::PhantomData};

/// There is no value of this type.
pub(crate) struct Kernels<T>(Infallible, PhantomData<T>);

impl<T> Kernels<T> {
    pub(crate) const fn find() -> Option<Self> {
        None
    }

    pub(crate) fn check_order(self, _: &[T]) -> Result<Order, NotSorted> {
        match self.0 {}
    }

    pub(crate) fn unique(self, _: &[T], _: Emit<'_, T>) -> Result<(), Refused> {
        match self.0 {}
    }

    pub(crate) fn remove(self, _: &[T], _: &T, _: Emit<'_, T>) -> Result<(), Refused> {
        match self.0 {}
    }

    pub(crate) fn mark_shared(self, _: &[T], _: &[T]) -> Option<u64> {
        match self.0 {}
    }

    pub(crate) fn combine(
        &self,
        _: Operation,
        _: &View<'_, T>,
        _: &View<'_, T>,
        _: Emit<'_, T>,
    ) -> Result<(), Error<Refused>> {
        match self.0 {}
    }
}
