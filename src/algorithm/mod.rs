//! The algorithms, one file for each family of public calls. `fast` has their helpers.

#![forbid(unsafe_code)]

mod copy;
#[cfg(feature = "std")]
mod distinct;
mod fast;
mod fill;
mod filter;
mod format;
mod iter;
mod numeric;
mod set;
mod transform;
mod unique;

pub use copy::*;
#[cfg(feature = "std")]
pub use distinct::*;
pub use fill::*;
pub use filter::*;
pub use format::*;
pub use iter::*;
pub use numeric::*;
pub use set::*;
pub use transform::*;
pub use unique::*;
