//! Sinks that are made of other sinks or of a closure, and one that only counts.

mod by_ref;
mod chain;
mod counter;
mod from_fn;
mod limit;
mod map_err;

pub use chain::Chain;
pub use counter::Counter;
pub use from_fn::{FromFn, from_fn};
pub use limit::Limit;
pub use map_err::MapErr;
