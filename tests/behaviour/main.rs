//! What each sink and algorithm does, case by case.
#![cfg(feature = "std")]

mod adaptors;
mod algorithms;
mod arena;
mod c_strings;
#[cfg(all(feature = "arrayvec", feature = "heapless", feature = "embedded-io"))]
mod embedded;
mod errors;
mod faults;
#[cfg(all(unix, not(miri)))]
mod fenced;
#[path = "../contract/few.rs"]
mod few;
mod lazy;
mod limits;
mod out_parameters;
mod own_names;
mod parts;
mod records;
mod sets;
mod sinks;
mod skipping;
mod slices;
mod support;
mod text;
mod warnings;
#[cfg(windows)]
mod windows;
mod worked_examples;
mod writers;
