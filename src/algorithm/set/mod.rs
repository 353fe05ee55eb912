//! Sorted inputs. `calls` has the public functions, and `route` picks the path that each takes.

mod by_key;
mod calls;
mod gallop;
mod route;
mod sorted;
mod walk;

pub use {by_key::*, calls::*, sorted::*};
