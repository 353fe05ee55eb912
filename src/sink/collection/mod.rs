//! Other crates' containers, growing and fixed.

#[cfg(feature = "arrayvec")]
mod arrayvec;
#[cfg(any(feature = "arrayvec", feature = "heapless"))]
mod bounded;
mod container;
#[cfg(feature = "alloc")]
mod ends;
#[cfg(feature = "alloc")]
mod growing;
#[cfg(feature = "heapless")]
mod heapless;
#[cfg(feature = "alloc")]
mod inserter;
#[cfg(feature = "alloc")]
mod inserting;

#[cfg(any(feature = "arrayvec", feature = "heapless"))]
pub use bounded::{BoundedInserter, FixedCapacity, bounded_inserter};
#[cfg(feature = "alloc")]
pub use {
    ends::{BackInserter, FrontInserter, back_inserter, front_inserter},
    growing::{PushBack, PushFront},
    inserter::*,
};
