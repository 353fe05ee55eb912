//! Copy, unique and set algorithms that write only through bounds-checked sinks.
//!
//! An algorithm writes only through a *sink*, a sink knows its bounds, and every
//! way to go wrong is a typed error or a compile error.
//!
//! ```
//! use checked_sink::{CheckedSlice, checked_unique_copy};
//!
//! let mut buffer = [0; 4];
//! let mut sink = CheckedSlice::new(&mut buffer);
//! let error = checked_unique_copy(&[2, 7, 7, 7, 1, 1, 8, 8, 8, 2, 8, 8], &mut sink).unwrap_err();
//! assert_eq!(sink.as_slice(), [2, 7, 1, 8]);
//! assert_eq!(error.capacity(), 4);
//! ```
//!
//! # Sinks
//!
//! | Destination | Sink | Fails with | Feature |
//! |---|---|---|---|
//! | A slice or an array | [`CheckedSlice`]; from its end, [`BackwardSlice`] | [`Overrun`] | |
//! | Uninitialised memory, or a buffer from C | [`CheckedUninit`] | [`Overrun`] | |
//! | A C string buffer | [`CheckedCStr`] | [`CStrError`] | |
//! | A heap buffer of fixed size | [`CheckedVec`] | [`Overrun`] | `alloc` |
//! | A collection that grows | [`back_inserter`], [`front_inserter`], [`inserter`] | [`GrowError`] | `alloc` |
//! | A vector, string or deque of fixed capacity | [`bounded_inserter`]; the vectors also as they are | [`Overrun`] | `arrayvec`, `heapless` |
//! | An `io::Write`, as text | [`Delimited`] | `io::Error` | `std` |
//! | Nowhere, to measure | [`Counter`] | never | |
//! | Your own | [`from_fn`], or implement [`CheckedSink`] | your own | |
//!
//! Write to one with [`try_push`](CheckedSink::try_push), [`try_push_slice`](CheckedSink::try_push_slice)
//! or an algorithm. Adapt it with [`chain`](CheckedSink::chain), [`limit`](CheckedSink::limit) or
//! [`writer`](CheckedSink::writer). The fixed buffers can also be patched and cut back, as by
//! [`CheckedSlice::as_mut_slice`] and [`CheckedSlice::truncate`].
//!
//! # Algorithms
//!
//! Sources come first, then the sink, then the closure. A source is anything
//! that iterates over the sink's items or references to them (see [`Element`]).
//! The sink goes by value or by `&mut`. `Ok` holds how many items the call wrote.
//!
//! | To | Call |
//! |---|---|
//! | Copy | [`checked_copy`], [`checked_copy_n`], [`checked_copy_array`], [`IteratorExt::write_to`], [`Resumable`] |
//! | Reorder | [`checked_reverse_copy`], [`checked_rotate_copy`], [`checked_copy_backward`] |
//! | Fill | [`checked_fill`], [`checked_fill_n`], [`checked_generate`], [`checked_generate_n`] |
//! | Map | [`checked_transform`], [`checked_transform_binary`], [`checked_replace_copy`], [`checked_replace_copy_if`] |
//! | Filter | [`checked_copy_if`], [`checked_remove_copy`], [`checked_remove_copy_if`], [`checked_partition_copy`] |
//! | Drop repeats | [`checked_unique_copy`]\*, [`checked_index_distinct`] (needs `std`) |
//! | Combine sorted inputs | [`checked_set_intersection`]\*, [`checked_set_union`]\*, [`checked_set_difference`]\*, [`checked_set_symmetric_difference`]\*, [`checked_merge`]\*; see also [`Sorted`] |
//! | Match records against keys | [`checked_set_intersection_by_key`], [`checked_set_difference_by_key`] |
//! | Accumulate | [`checked_partial_sum`]\*, [`checked_adjacent_difference`]\* |
//!
//! \* Each has a `_by` form that takes the comparison or the operation. The
//! `rayon` feature adds parallel forms in the module `par`.
//!
//! # The contract
//!
//! 1. **Nothing outside the destination is written**, whatever safe code does: a wrong
//!    `size_hint`, a comparator that is no order, a panic in a callback, a sink of your own.
//! 2. **On overrun the sink holds the longest prefix that fits**, in writing order. No other slot
//!    is touched, and the sink stays valid. For all or nothing, use
//!    [`try_push_slice`](CheckedSink::try_push_slice), or call [`try_reserve`](CheckedSink::try_reserve) first.
//! 3. **An exact fit is `Ok`**, an empty result in an empty destination included.
//! 4. **`Ok` means complete and right.** Nothing is cut short in silence, and unsorted input is an error.
//!    What a borrowed writer has buffered is delivered by [`try_flush`](CheckedSink::try_flush).
//! 5. **The crate's own code never panics.** If code that it calls does, no item is dropped twice
//!    or leaked; what a [`CheckedUninit`] holds stays counted, for `clear` to drop. Beside your
//!    callbacks and trait impls, that code is a collection's `Extend` under [`inserter`], which panics
//!    if a fixed one is full, and rayon under `par`, which panics if it cannot start threads. Memory
//!    runs out as in std for `inserter`, a `LinkedList`, making an `io::Error`, and rayon's queue.
//! 6. **No needless work.** An algorithm stops at the first result that does not fit, so an endless
//!    source into a bounded sink ends in [`Overrun`]. No source is polled after `None`, and a count
//!    of `n` pulls exactly `n`. Where a sink's `remaining` is exact, a borrowed item is cloned, and
//!    a generator called, only for a slot that is there.
//! 7. **`size_hint` only speeds things up.** A wrong one can change [`Overrun::needed`], or make a
//!    growing sink fail to allocate. It never changes what an `Ok` holds.
//! 8. **Fast and parallel paths cannot be observed**: the same items, counts and errors as the plain
//!    path, though `needed` may be tighter. Unsorted input always fails, but leaves the sink's items
//!    unspecified; if the sink fails too, or both inputs are unsorted, any of those errors may come.
//!
//! # Features
//!
//! The crate is `no_std`. `std` is on by default and implies `alloc`. `rayon`, `arrayvec`,
//! `heapless` and `embedded-io` are off by default. `--cfg checked_sink_no_simd` in `RUSTFLAGS`
//! leaves out all vector code.

#![no_std]
// Labels each item on docs.rs with the feature that it needs.
#![cfg_attr(docsrs, feature(doc_cfg))]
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
// The tables above link to items of every feature.
#![cfg_attr(
    not(all(feature = "std", feature = "heapless")),
    allow(rustdoc::broken_intra_doc_links)
)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

// Each module imports only from those that follow it in the map in CONTRIBUTING.md.
mod algorithm;
mod cast;
mod error;
pub mod ffi;
#[cfg_attr(
    not(all(
        feature = "simd",
        not(checked_sink_no_simd),
        any(
            all(target_arch = "x86_64", target_feature = "sse2"),
            all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        ),
    )),
    path = "no_kernel.rs"
)]
mod kernel;
#[cfg(feature = "rayon")]
pub mod par;
pub mod record;
mod sealed;
mod sink;
mod source;
mod terms;

pub use algorithm::*;
#[cfg(feature = "std")]
pub use error::DistinctError;
#[cfg(feature = "alloc")]
pub use error::GrowError;
pub use error::{
    CStrError, Error, Input, NotSorted, Overrun, PartitionError, PointerError, Rejected,
};
pub use sink::*;
pub use source::Element;
pub use terms::SortedIter;

/// Compiles and runs the code in the manual.
#[cfg(all(doctest, feature = "std"))]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;
    #[doc = include_str!("../docs/guide.md")]
    struct Guide;
    #[doc = include_str!("../docs/from-cpp.md")]
    struct FromCpp;
    #[doc = include_str!("../docs/ffi.md")]
    struct Ffi;
}
