//! The algorithms on rayon's current thread pool.
//!
//! Needs the feature `rayon`.
//!
//! Sources are slices, and sinks are [`ContiguousSink`]s. Results and errors are
//! those of the functions of the same names at the crate root, given a lawful
//! `PartialEq` and `Ord`. Small inputs stay on the calling thread.
//!
//! Callbacks run in no fixed order. If one panics, the sink's length leaves out
//! the items made in parallel: they are dropped or, in a
//! [`CheckedSlice`](crate::CheckedSlice), stay in the slots past its length.
//!
//! ```
//! use checked_sink::{CheckedVec, par};
//!
//! let mut squares = CheckedVec::try_with_capacity(100_000)?;
//! par::checked_generate_n(&mut squares, 100_000, |index| (index as u64).pow(2))?;
//! assert_eq!(squares[300], 90_000);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Panics
//! rayon panics if it cannot start its threads, and aborts if its queue cannot
//! allocate. So these functions can, even into a fixed sink. With a pool of your
//! own, a failure to start is an error that comes beforehand.
//!
//! ```
//! use checked_sink::{CheckedSlice, par};
//! use rayon::ThreadPoolBuilder;
//!
//! let call = || par::checked_generate_n(CheckedSlice::new(&mut [0; 9000]), 9000, |index| index);
//!
//! // No system has room for such a stack, so the global pool cannot start.
//! assert!(ThreadPoolBuilder::new().stack_size(usize::MAX / 2).build_global().is_err());
//! assert!(std::panic::catch_unwind(call).is_err());
//!
//! assert_eq!(ThreadPoolBuilder::new().build()?.install(call), Ok(9000));
//! # Ok::<(), rayon::ThreadPoolBuildError>(())
//! ```

mod map;
mod pieces;
mod select;
mod sink;

pub use map::*;
pub use select::*;
pub use sink::ContiguousSink;
