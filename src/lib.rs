//! Checked sinks for slices, vectors and memory from C, and algorithms that write only to them.
//!
//! A *sink* wraps a destination and knows its bounds. Too little room is an *overrun*, which is a
//! typed error. The algorithms write only through sinks, so an unchecked destination does not
//! compile.
//!
//! ```
//! use checked_sink::{CheckedSlice, Overrun, checked_copy};
//!
//! let mut buffer = [0; 4];
//! let mut sink = CheckedSlice::new(&mut buffer);
//! assert_eq!(checked_copy([1, 2, 3], &mut sink), Ok(3));
//!
//! // Two more do not fit. The error has the sizes, and the sink keeps what did fit.
//! let overrun: Overrun = checked_copy([4, 5], &mut sink).unwrap_err();
//! assert_eq!((overrun.capacity(), overrun.needed()), (4, 5));
//! assert_eq!(buffer, [1, 2, 3, 4]);
//! ```
//!
//! A [`CheckedVec`] is a vector of fixed capacity. [`back_inserter`] lets a `Vec` grow.
//!
//! ```
//! # #[cfg(feature = "alloc")] {
//! use checked_sink::{CheckedVec, back_inserter, checked_set_intersection, checked_unique_copy};
//!
//! let mut ids = CheckedVec::try_with_capacity(4).unwrap();
//! assert_eq!(checked_unique_copy([1, 1, 2, 5, 5, 8], &mut ids), Ok(4));
//! assert_eq!(ids, [1, 2, 5, 8]);
//!
//! let mut shared: Vec<i32> = Vec::new();
//! assert_eq!(checked_set_intersection(&ids, [2, 3, 8], back_inserter(&mut shared)), Ok(2));
//! assert_eq!(shared, [2, 8]);
//! # }
//! ```
//!
//! A bare slice is refused:
//!
//! ```compile_fail,E0277
//! use checked_sink::checked_copy;
//!
//! let mut buffer = [0; 3];
//! checked_copy([1, 2, 3], &mut buffer[..]).unwrap();
//! ```
//!
//! ```text
//! error[E0277]: `[{integer}]` is not a checked sink
//!   = note: for a slice or an array, use `CheckedSlice::new(&mut buffer)`
//! ```
//!
//! This page lists the sinks and the algorithms, and has [the contract](#the-contract) that they
//! keep. The manual has a [guide](manual::guide) that teaches them, [recipes](manual::recipes), a
//! page for [C++ programmers](manual::from_cpp), and one on [buffers from C](manual::ffi).
//!
//! # Sinks
//!
//! | Destination | Sink | Fails with | Feature |
//! |---|---|---|---|
//! | A slice or an array | [`CheckedSlice`]; from its end, [`BackwardSlice`] | [`Overrun`] | |
//! | Uninitialised memory, or a buffer from C | [`CheckedUninit`] | [`Overrun`] | |
//! | A C string buffer | [`CheckedCStr`] | [`CStrError`] | |
//! | A heap buffer of fixed size | [`CheckedVec`] | [`Overrun`] | `alloc` |
//! | One of std's collections | [`back_inserter`], [`front_inserter`], [`inserter`] | [`GrowError`] | `alloc` |
//! | A vector, string or deque of fixed capacity | [`bounded_inserter`]; the vectors also as they are | [`Overrun`] | `arrayvec`, `heapless` |
//! | An `io::Write`, for bytes as they are | [`from_writer`] | `io::Error` | `std` |
//! | An `io::Write`, for items printed as text | [`Delimited`] | `io::Error` | `std` |
//! | Nowhere, to measure | [`Counter`] | never | |
//! | Your own | [`from_fn`], or implement [`CheckedSink`] | your own | |
//!
//! Write to one with [`try_push`](CheckedSink::try_push),
//! [`try_push_slice`](CheckedSink::try_push_slice) or an algorithm. Adapt it with
//! [`chain`](CheckedSink::chain), [`limit`](CheckedSink::limit), [`map_err`](CheckedSink::map_err)
//! or [`writer`](CheckedSink::writer). The fixed buffers can also be patched and cut back, as by
//! [`CheckedSlice::as_mut_slice`] and [`CheckedSlice::truncate`].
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
//! | Drop repeats | [`checked_unique_copy`]\*, [`checked_index_distinct`] and [`checked_index_distinct_by_key`] (both need `std`) |
//! | Combine sorted inputs | [`checked_set_intersection`]\*, [`checked_set_union`]\*, [`checked_set_difference`]\*, [`checked_set_symmetric_difference`]\*, [`checked_merge`]\*; see also [`Sorted`] |
//! | Match records against keys | [`checked_set_intersection_by_key`], [`checked_set_difference_by_key`] |
//! | Format text as bytes | [`checked_format`] |
//! | Accumulate | [`checked_partial_sum`]\*, [`checked_adjacent_difference`]\* |
//!
//! \* Each has a `_by` form that takes the comparison or the operation. The
//! `rayon` feature adds parallel forms in the module `par`.
//!
//! [`lazy`] has unique, the set operations and merge as iterators. Use those to page a result, to
//! nest operations, or to stop early.
//!
//! [`fallible`] has the copy, unique, the set operations and merge for sources that yield
//! `Result`s, such as `lines()`.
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
//!
//!    The call has taken the first item that did not fit, and an `Iterator` cannot take an item
//!    back. So a second call on a `&mut` iterator goes on without it. To page a source, use
//!    [`Resumable::resume`], or a count: `take`, or [`checked_copy_n`].
//! 3. **An exact fit is `Ok`.** So is an empty result in an empty destination. The exception is
//!    text that is not whole: a C string that is cut or has no room for its NUL, or a
//!    [`Delimited`] that has failed inside an item. A call then fails even with nothing to write.
//! 4. **`Ok` means complete and right.** Nothing is cut short in silence, and unsorted input is an
//!    error. There are four exceptions:
//!    - A plain call cannot tell why its source ended. `map_while(Result::ok)` hides an error as an
//!      end, and the result is then short or wrong. Give such a source to [`fallible`].
//!    - A comparator or an `Ord` must be a total order, such as `f64::total_cmp`. If it is not, the
//!      items are unspecified, and an unsorted input may pass.
//!    - A writer that buffers can fail after the call has returned. Pass its sink by `&mut`, and
//!      then call [`try_flush`](CheckedSink::try_flush). [`from_writer`] says when a call does
//!      that for you. [`Chain`] and [`Resumable::resume`] say what a failed flush can lose.
//!    - [`ffi::write_part`] and [`ffi::write_text_part`] are `Ok` with only a part written. They
//!      hand back the rest, so nothing is lost.
//! 5. **The crate's own code never panics.** Your callbacks and trait impls can. So can rayon under
//!    `par`, if it cannot start its threads.
//!
//!    After a panic, the sink holds some of the first results, and perhaps fewer than single pushes
//!    would have left. No item is dropped twice or leaked. A [`CheckedUninit`] never drops its
//!    items unasked, so call its `clear`.
//!
//!    Running out of memory is an error. The exceptions abort, as std does: they are a `BTreeSet`,
//!    a `BTreeMap`, a `LinkedList`, an item's `Clone`, making an `io::Error` or a boxed error, and
//!    rayon's queue.
//! 6. **No needless work.** An algorithm stops at the first result that does not fit, so endless
//!    results into a bounded sink end in [`Overrun`]. No source is polled after `None`. A call with
//!    a count of `n` pulls at most `n` items. If a sink's `remaining` is exact, a borrowed item is
//!    cloned, and a generator called, only for a slot that is there. The functions in `par` may
//!    work ahead. The vector code may read some thousands of a slice's items ahead, which no
//!    callback sees.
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
//!
//! The crate needs Rust 1.85. Before Rust 1.89 it has no vector code. The crate heapless needs Rust
//! 1.88 for its 0.9.4.
//!
// Where an item's feature is off, its links lead to the list of features.
#![cfg_attr(
    not(feature = "alloc"),
    doc = "[`CheckedVec`]: #features",
    doc = "[`GrowError`]: #features",
    doc = "[`back_inserter`]: #features",
    doc = "[`front_inserter`]: #features",
    doc = "[`inserter`]: #features"
)]
#![cfg_attr(
    not(feature = "std"),
    doc = "[`Delimited`]: #features",
    doc = "[`from_writer`]: #features",
    doc = "[`checked_index_distinct`]: #features",
    doc = "[`checked_index_distinct_by_key`]: #features"
)]
#![cfg_attr(
    not(any(feature = "arrayvec", feature = "heapless")),
    doc = "[`bounded_inserter`]: #features"
)]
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

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

// Each module imports only from those that follow it in the map in CONTRIBUTING.md.
mod algorithm;
mod cast;
mod error;
pub mod fallible;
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
// The code in its pages needs `std`.
#[cfg(all(doc, any(feature = "std", not(doctest))))]
pub mod manual;
#[cfg(feature = "rayon")]
pub mod par;
pub mod record;
mod sealed;
mod shared_types;
mod sink;
mod source;

pub use algorithm::*;
#[cfg(feature = "std")]
pub use error::DistinctError;
#[cfg(feature = "alloc")]
pub use error::GrowError;
pub use error::{
    CStrError, Error, Input, NotSorted, Overrun, PartitionError, PointerError, Rejected,
};
pub use shared_types::SortedIter;
pub use sink::*;
pub use source::Element;
