//! Memory that the crate fills itself.

pub(super) mod backward;
pub(super) mod bulk;
pub(crate) mod raw;
mod slice;
#[cfg(any(feature = "alloc", feature = "arrayvec"))]
pub(super) mod spare;
mod uninit;
#[cfg(feature = "alloc")]
mod vec;

pub use backward::{BackwardSink, BackwardSlice};
pub use slice::CheckedSlice;
pub use uninit::CheckedUninit;
#[cfg(feature = "alloc")]
pub use vec::CheckedVec;
