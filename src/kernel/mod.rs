//! The vector kernels, in layers. Each imports only from those before it.
//!
//! 1. `simd` and `chunk`: the vector trait, and the buffer that results pass through.
//! 2. `method`: the algorithms, in safe code, written once over that trait.
//! 3. `arch`: the back ends, each of which implements it for one instruction set.
//! 4. `dispatch`: the choice of back end, for each of four widths.
//! 5. This file: from any integer type to its width.

mod arch;
mod chunk;
mod dispatch;
mod method;
mod simd;
#[cfg(test)]
mod tests;

use crate::{
    Error, NotSorted,
    cast::integer::IntegerType,
    shared_types::{Emit, Operation, Order, Refused, View},
};
use core::slice;
use dispatch::{Backend, Compiled};

/// The best kernels that this CPU has for `T`.
pub(crate) struct Kernels<T> {
    integer: IntegerType<T>,
    backend: Backend,
}

/// Evaluates `$call` with `$unsigned` as the type that is as wide as `T`. Only that arm is
/// compiled.
macro_rules! at_width {
    ($unsigned:ident => $call:expr) => {
        at_width!($unsigned => $call; 1 => u8, 2 => u16, 4 => u32, _ => u64)
    };
    ($unsigned:ident => $call:expr; $($size:pat => $type:ty),*) => {
        match const { size_of::<T>() } {
            $($size => { type $unsigned = $type; $call })*
        }
    };
}

impl<T> Kernels<T> {
    /// `None` unless `T` is a primitive integer of at most 64 bits, and the CPU has a back end.
    #[inline]
    pub(crate) fn find() -> Option<Self> {
        Some(Self { integer: IntegerType::new()?, backend: Backend::best()? })
    }

    #[inline]
    pub(crate) fn check_order(self, items: &[T]) -> Result<Order, NotSorted> {
        let Self { integer, backend } = self;
        at_width!(P => Compiled::<P>::check_order(backend, integer.signed, integer.bits_of(items)))
    }

    #[inline]
    pub(crate) fn unique(self, items: &[T], emit: Emit<'_, T>) -> Result<(), Refused> {
        let Self { integer, backend } = self;
        at_width!(P => {
            let emit = &mut |bits: &[P]| emit(integer.items_of(bits));
            Compiled::<P>::unique(backend, integer.bits_of(items), emit)
        })
    }

    #[inline]
    pub(crate) fn remove(self, items: &[T], value: &T, emit: Emit<'_, T>) -> Result<(), Refused> {
        let Self { integer, backend } = self;
        at_width!(P => {
            let value = integer.bits_of(slice::from_ref(value)).first().copied().unwrap_or(0);
            let emit = &mut |bits: &[P]| emit(integer.items_of(bits));
            Compiled::<P>::remove(backend, integer.bits_of(items), value, emit)
        })
    }

    /// A bit for each item of `a` that is also in `b`. `None` unless the lists suit
    /// `method::mark_shared`.
    #[inline]
    pub(crate) fn mark_shared(self, a: &[T], b: &[T]) -> Option<u64>
    where
        T: Ord,
    {
        let integer = self.integer;
        // Signed items whose bits rise are in order, unless negative ones follow the others.
        if integer.signed && (a.last() < a.first() || b.last() < b.first()) {
            return None;
        }
        at_width!(P => Compiled::<P>::mark_shared(integer.bits_of(a), integer.bits_of(b)))
    }

    #[inline]
    pub(crate) fn combine(
        &self,
        operation: Operation,
        a: &View<'_, T>,
        b: &View<'_, T>,
        emit: Emit<'_, T>,
    ) -> Result<(), Error<Refused>> {
        let Self { ref integer, backend } = *self;
        at_width!(P => {
            let a = &View { items: integer.bits_of(a.items), order: a.order };
            let b = &View { items: integer.bits_of(b.items), order: b.order };
            let emit = &mut |bits: &[P]| emit(integer.items_of(bits));
            Compiled::<P>::combine(backend, integer.signed, operation, a, b, emit)
        })
    }
}
