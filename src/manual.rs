//! The manual. These modules hold only text, and a program cannot name them.

// A link's first definition counts. So those here stand in for the ones at the end of each file,
// which are for readers of the repository.

/// [C boundary]: crate::manual::ffi
///
#[doc = include_str!("../docs/guide.md")]
pub mod guide {}

/// [Resume]: crate::manual::guide#resume
///
#[doc = include_str!("../docs/from-cpp.md")]
pub mod from_cpp {}

#[doc = include_str!("../docs/ffi.md")]
pub mod ffi {}

/// The other pages whose code runs as doctests.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/performance.md")]
mod others {}
