//! Smaller sweeps for Miri, which is some hundred times slower.

use std::{cell::RefCell, thread_local, vec::Vec};

/// All the cases, or under Miri at most `count` of them, drawn with a fixed seed.
pub fn few<T>(count: usize, cases: impl IntoIterator<Item = T>) -> Vec<T> {
    thread_local!(static RNG: RefCell<fastrand::Rng> = const { RefCell::new(fastrand::Rng::with_seed(0)) });
    if cfg!(miri) {
        RNG.with_borrow_mut(|rng| rng.choose_multiple(cases, count))
    } else {
        cases.into_iter().collect()
    }
}
