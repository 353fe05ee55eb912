//! One call against the plain Rust that it replaces, on many different inputs.

use crate::{against_peers::Row, report::Report, sets::OURS};
use fastrand::Rng;
use std::{
    hint::black_box,
    time::{Duration, Instant},
};

const INPUTS: usize = 2000;
const ROUNDS: usize = 60;

/// Writes the result for an input over the start of a destination, and gives its length.
pub type Call<I, D> = fn(&I, &mut D) -> usize;

/// As many different inputs as a duel takes.
pub fn inputs<I>(make: impl FnMut(&mut Rng) -> I) -> Vec<I> {
    many(INPUTS, make)
}

pub fn many<I>(count: usize, mut make: impl FnMut(&mut Rng) -> I) -> Vec<I> {
    let mut rng = Rng::with_seed(0);
    (0..count).map(|_| make(&mut rng)).collect()
}

impl Report {
    /// Checks that the two calls agree, then times each through a function pointer, in turns.
    pub fn duel<I, D: Clone + PartialEq>(
        &mut self,
        name: &str,
        inputs: &[I],
        destination: &D,
        plain: Call<I, D>,
        ours: Call<I, D>,
    ) {
        if !self.wants(name) {
            return;
        }
        let mut total: usize = 0;
        for input in inputs {
            let (mut expected, mut written) = (destination.clone(), destination.clone());
            let len: usize = plain(input, &mut expected);
            assert!(ours(input, &mut written) == len && written == expected, "{name} disagrees");
            total += len;
        }
        let mut destination: D = destination.clone();
        let mut best: [Duration; 2] = [Duration::MAX; 2];
        for _ in 0..ROUNDS {
            for (call, best) in [plain, ours].into_iter().zip(&mut best) {
                *best = time(black_box(call), inputs, &mut destination).min(*best);
            }
        }
        let [plain, ours] = best.map(|time| time.as_secs_f64() * 1e9 / inputs.len() as f64);
        self.rows.push(Row {
            name: name.into(),
            total,
            times: vec![("plain", plain), (OURS, ours)],
        });
    }
}

#[inline(never)]
fn time<I, D>(call: Call<I, D>, inputs: &[I], destination: &mut D) -> Duration {
    let start = Instant::now();
    for input in inputs {
        call(input, destination);
    }
    start.elapsed()
}
