//! The manual. These modules hold only text, and a program cannot name them.

// A link's first definition counts. So those here stand in for the ones at the end of each file,
// which are for readers of the repository.

/// [recipes]: crate::manual::recipes
/// [a sink of your own]: crate::manual::recipes#write-a-sink-of-your-own
/// [compiler]: crate::manual::recipes#when-the-compiler-objects
/// [C boundary]: crate::manual::ffi
///
#[doc = include_str!("../docs/guide.md")]
pub mod guide {}

/// [guide]: crate::manual::guide
/// [Resume]: crate::manual::guide#resume
///
#[doc = include_str!("../docs/recipes.md")]
pub mod recipes {}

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
