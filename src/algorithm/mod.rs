//! The algorithms, one file for each family.

#![forbid(unsafe_code)]

mod by_key;
mod copy;
#[cfg(feature = "std")]
mod distinct;
mod drain;
mod fill;
mod filter;
mod gallop;
mod gather;
mod marked;
mod numeric;
mod route;
mod set;
mod sorted;
mod transform;
mod unique;
mod walk;

pub use by_key::*;
pub use copy::*;
#[cfg(feature = "std")]
pub use distinct::*;
pub use fill::*;
pub use filter::*;
pub use numeric::*;
pub use set::*;
pub use sorted::*;
pub use transform::*;
pub use unique::*;
