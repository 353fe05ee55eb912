//! The algorithms, one file for each family.

#![forbid(unsafe_code)]

mod copy;
#[cfg(feature = "std")]
mod distinct;
mod fill;
mod filter;
mod gallop;
mod numeric;
mod output;
mod route;
mod set;
mod sorted;
mod transform;
mod unique;
mod walk;

pub use copy::*;
#[cfg(feature = "std")]
pub use distinct::*;
pub use fill::*;
pub use filter::*;
pub use numeric::*;
pub(crate) use output::Output;
pub use set::*;
pub use sorted::*;
pub use transform::*;
pub use unique::*;
