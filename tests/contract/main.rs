//! One suite that runs every algorithm into every sink that the features allow.

mod algorithms;
mod hostile;
mod items;
mod model;
mod sinks;
