//! The algorithms, written once over [`Simd`](super::simd::Simd).

#![forbid(unsafe_code)]

mod alike;
mod blocks;
mod combine;
mod lanes;
mod order;
mod plan;
mod repeats;
mod scalar;
mod select;
mod short;
pub(super) mod signed;

pub(super) use combine::combine;
pub(super) use order::check_order;
pub(super) use select::{remove, unique};
pub(super) use short::mark_shared;
