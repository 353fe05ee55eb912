//! One suite that runs every algorithm into every sink that the features allow.

mod adaptors;
mod bulk;
mod fallible;
#[cfg(feature = "std")]
mod flushing;
mod hostile;
mod lazy;
mod model;
mod records;
mod script;
mod sinks;
mod slices;
#[path = "../support/mod.rs"]
mod support;
mod truncating;
