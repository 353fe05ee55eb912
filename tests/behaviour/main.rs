//! What each sink and algorithm does, case by case.
#![cfg(feature = "std")]

mod adaptors;
mod algorithms;
mod arena;
mod buffers;
mod c_strings;
mod copying;
mod delimited;
mod distinct_by_key;
#[cfg(all(feature = "arrayvec", feature = "heapless", feature = "embedded-io"))]
mod embedded;
mod errors;
mod extremes;
mod formatting;
mod from_writer;
mod inserters;
mod lazy;
mod marks;
mod numbers;
mod out_parameters;
mod own_names;
mod parts;
mod pointers;
mod records;
mod resumable;
mod sets;
mod skipping;
mod slices;
#[path = "../support/mod.rs"]
mod support;
mod unique;
mod unwinding;
mod upgrading;
#[cfg(windows)]
mod windows;
mod writer;
