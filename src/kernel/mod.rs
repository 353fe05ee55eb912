//! Fast paths for slices of primitive items.
//!
//! A kernel never sees a destination. It emits chunks that it fills on the stack, or for a
//! short list gives a bit for each item, and the algorithm writes through the sink.

// Where there is no vector code, `absent` stands in for it, and what only that code uses lies idle.
#![cfg_attr(
    any(
        checked_sink_no_simd,
        not(any(
            all(target_arch = "x86_64", target_feature = "sse2"),
            all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        )),
    ),
    allow(dead_code)
)]

mod cast;
mod operation;
mod protocol;
mod sorted_iter;
#[cfg_attr(
    any(
        checked_sink_no_simd,
        not(any(
            all(target_arch = "x86_64", target_feature = "sse2"),
            all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        )),
    ),
    path = "absent.rs"
)]
mod vector;

#[cfg(feature = "alloc")]
pub(crate) use cast::extend_if_bytes;
pub(crate) use cast::{Primitive, overrun_as, view_borrowed, view_owned};
pub(crate) use operation::Operation;
pub(crate) use protocol::{Emit, Halt, Order, Refused, View};
pub use sorted_iter::SortedIter;
pub(crate) use vector::Kernels;
