//! What each sink and algorithm does, case by case.
#![cfg(feature = "std")]

mod adaptors;
mod algorithms;
mod errors;
mod faults;
mod sets;
mod sinks;
mod support;
mod text;
mod worked_examples;
