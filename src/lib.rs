//! Copy, unique and set algorithms that write only through bounds-checked sinks.
//!
//! A *sink* is a destination that knows its bounds. An algorithm writes only through a sink, so an
//! unchecked destination does not compile. Too little room is an *overrun*, which is a typed error.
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
//! Write to one with [`try_push`](CheckedSink::try_push),
//! [`try_push_slice`](CheckedSink::try_push_slice) or an algorithm. Adapt it with
//! [`chain`](CheckedSink::chain), [`limit`](CheckedSink::limit) or [`writer`](CheckedSink::writer).
//! The fixed buffers can also be patched and cut back, as by [`CheckedSlice::as_mut_slice`] and
//! [`CheckedSlice::truncate`].
//!
//! # Whole jobs
//!
//! - [`record`] writes a body with its length in front, and takes both back if either fails.
//! - [`ffi`] fills an out-parameter for C, in each of the ways that C asks for output.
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
//! [`lazy`] has unique, the set operations and merge as iterators. Use those to page a result, to
//! nest operations, or to stop early.
//!
//! # The contract
//!
//! 1. **Nothing outside the destination is written**, whatever safe code does. That holds for a
//!    wrong `size_hint`, a comparator that is no order, a panic in a callback, and a sink of your
//!    own.
//! 2. **After an algorithm overruns, the sink holds the first results, as many as fit.** No other
//!    slot is touched, and the sink stays valid. To write all or nothing, use
//!    [`record::all_or_nothing`] or [`try_push_slice`](CheckedSink::try_push_slice), which lists
//!    its exceptions. Calling [`try_reserve`](CheckedSink::try_reserve) first works too, but not
//!    for text, where a character can take several units.
//! 3. **An exact fit is `Ok`.** So is an empty result in an empty destination. A C string needs
//!    room for its NUL as well, so its own methods overrun an empty buffer even with empty text.
//! 4. **`Ok` means complete and right.** Nothing is cut short in silence, and unsorted input is an
//!    error. The exception is a writer that buffers, which may hold output back, and so an error.
//!    - A call flushes a [`Delimited`] that it consumes, if the writer has a destructor.
//!      `io::stdout()` has none.
//!    - In any other case, pass the sink by `&mut` and call [`try_flush`](CheckedSink::try_flush).
//!    - A [`Chain`] can report the flush error of its first sink only in the error types that it
//!      lists.
//!    - [`Resumable::resume`] cannot offer again the items that a consumed writer failed to flush.
//!
//!    [`ffi::write_part`] and [`ffi::write_text_part`] are `Ok` with only a part written. They hand
//!    back the rest, so nothing is lost.
//! 5. **The crate's own code never panics.** Code that it calls can:
//!    - Your callbacks and trait impls.
//!    - A collection's `Extend` under [`inserter`], if the collection has a fixed capacity and is
//!      full.
//!    - rayon under `par`, if it cannot start its threads.
//!
//!    After a panic, no item is dropped twice or leaked. A [`CheckedUninit`] never drops its items
//!    unasked, so call its `clear`. Running out of memory is an error. The exceptions abort, as std
//!    does: they are `inserter`, a `LinkedList`, an item's `Clone`, making an `io::Error` or a
//!    boxed error, and rayon's queue.
//! 6. **No needless work.** An algorithm stops at the first result that does not fit, so endless
//!    results into a bounded sink end in [`Overrun`]. No source is polled after `None`. A call with
//!    a count of `n` pulls at most `n` items. If a sink's `remaining` is exact, a borrowed item is
//!    cloned, and a generator called, only for a slot that is there. The functions in `par` may
//!    work ahead.
//! 7. **`size_hint` only speeds things up.** A wrong one can change [`Overrun::needed`], or make a
//!    growing sink fail to allocate. It never changes what an `Ok` holds.
//! 8. **Fast and parallel paths give the same items, counts and errors as the plain path.** There
//!    are three exceptions:
//!    - [`Overrun::needed`] may be closer to the true size.
//!    - Unsorted input always fails, but what the sink then holds is unspecified.
//!    - If two things are wrong, such as an unsorted input and a full sink, either error may come.
//!
//! # Features
//!
//! The crate is `no_std`. `std` and `simd` are on by default. `std` implies `alloc`. `rayon`,
//! `arrayvec`, `heapless` and `embedded-io` are off by default.
//!
//! `simd` compiles the vector code for integers, and `rayon` implies it. It changes only what
//! point 8 of the contract allows, such as the figure in [`Overrun::needed`].
//! `--cfg checked_sink_no_simd` in `RUSTFLAGS` leaves that code out, whichever features are on.
//! So does a compiler older than Rust 1.89.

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
#![allow(private_bounds, reason = "a `pub(crate)` supertrait is how a trait is sealed")]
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
// `build.rs` leaves the kernels out before this version.
#[clippy::msrv = "1.89"]
mod kernel;
pub mod lazy;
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
    #[doc = include_str!("../docs/performance.md")]
    struct Performance;
}
