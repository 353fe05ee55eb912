//! One suite that runs every algorithm into every sink.
#![cfg(feature = "std")]

mod algorithms;
mod hostile;
mod items;
mod model;
mod sinks;
