#![doc = include_str!("../docs/overview.md")]
#![no_std]
#![deny(
    missing_debug_implementations,
    missing_docs,
    unsafe_code,
    unsafe_op_in_unsafe_fn,
    clippy::missing_errors_doc,
    clippy::missing_safety_doc,
    clippy::undocumented_unsafe_blocks
)]
// The ways to panic by accident.
#![cfg_attr(
    not(test),
    deny(
        clippy::arithmetic_side_effects,
        clippy::expect_used,
        clippy::indexing_slicing,
        clippy::panic,
        clippy::unreachable,
        clippy::unwrap_used
    )
)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod algorithm;
mod element;
mod error;
mod iter;
#[allow(unsafe_code)]
mod kernel;
#[cfg(feature = "rayon")]
#[allow(unsafe_code)]
pub mod par;
mod sealed;
#[allow(unsafe_code)]
mod sink;

pub use algorithm::*;
pub use element::Element;
pub use error::*;
pub use iter::{IteratorExt, Resumable};
pub use kernel::SortedIter;
pub use sink::*;
