//! One suite that runs every algorithm into every sink that the features allow.

mod algorithms;
mod bursty;
#[cfg(feature = "std")]
mod flushing;
mod hostile;
mod items;
mod model;
mod sinks;
mod slices;
mod truncating;
