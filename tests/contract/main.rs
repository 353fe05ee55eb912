//! One suite that runs every algorithm into every sink that the features allow.

mod adaptors;
mod algorithms;
mod bursty;
mod fallible;
mod few;
#[cfg(feature = "std")]
mod flushing;
mod hostile;
mod items;
mod lazy;
mod model;
mod record_model;
mod record_script;
mod records;
mod script;
mod sinks;
mod slices;
mod truncating;
