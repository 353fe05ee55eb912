//! Every cast from a generic type to the concrete one that it turns out to be.
//!
//! `typeid::of` ignores lifetimes, so equal ids mean the same type up to
//! lifetimes. The comparisons are folded away when optimising.

/// Whether `$item` is one of the types.
macro_rules! is_one_of {
    ($item:ty: $($type:ty),*) => {{
        let id = typeid::of::<$item>();
        $(id == core::any::TypeId::of::<$type>())||*
    }};
}

#[cfg(feature = "alloc")]
mod bytes;
#[cfg(all(feature = "simd", not(checked_sink_no_simd)))]
pub(crate) mod integer;
mod overrun;
mod primitive;
mod view;

#[cfg(feature = "alloc")]
pub(crate) use bytes::extend_if_bytes;
pub(crate) use {overrun::overrun_as, primitive::Primitive, view::*};

/// Whether the two are the same type, up to lifetimes.
#[inline(always)]
pub(crate) fn same<A, B>() -> bool {
    typeid::of::<A>() == typeid::of::<B>()
}
