//! The one way of timing: check that the contenders agree, then let them take turns.

use std::{
    hint::black_box,
    time::{Duration, Instant},
};

/// Each contender runs at least this often, and for about this long.
const ROUNDS: usize = 3;
const TIME: Duration = Duration::from_millis(25);

/// The name of a baseline. If a race has several, the fastest counts.
pub const PLAIN: &str = "plain";
pub const OURS: &str = "checked-sink";

/// Writes the result for an input to a destination, and gives its length.
pub type Call<I, D> = fn(&I, &mut D) -> usize;

pub type Contender<I, D> = (&'static str, Call<I, D>);

/// The best time of each contender, in nanoseconds an input.
pub struct Times(pub Vec<(&'static str, f64)>);

impl Times {
    pub fn of(&self, contender: &str) -> Option<f64> {
        let times = self.0.iter().filter(|(name, _)| *name == contender);
        times.map(|(_, time)| *time).reduce(f64::min)
    }

    pub fn speed_up(&self, contender: &str) -> Option<f64> {
        Some(self.of(PLAIN)? / self.of(contender)?)
    }
}

/// `same` tells whether two destinations hold the same result of a length.
pub fn race<I, D>(
    name: &str,
    inputs: &[I],
    destination: impl Fn() -> D,
    same: impl Fn(&D, &D, usize) -> bool,
    contenders: &[Contender<I, D>],
) -> Times {
    for (contender, call) in &contenders[1..] {
        let (mut expected, mut written) = (destination(), destination());
        for input in inputs {
            let len = contenders[0].1(input, &mut expected);
            let agrees = call(input, &mut written) == len && same(&expected, &written, len);
            assert!(agrees, "{contender} disagrees on {name}");
        }
    }
    let (mut destination, mut best) = (destination(), vec![Duration::MAX; contenders.len()]);
    let (start, mut rounds) = (Instant::now(), 0);
    while rounds < ROUNDS || start.elapsed() < TIME * contenders.len() as u32 {
        for ((_, call), best) in contenders.iter().zip(&mut best) {
            *best = time(black_box(*call), inputs, &mut destination).min(*best);
        }
        rounds += 1;
    }
    let each = best.iter().map(|time| time.as_secs_f64() * 1e9 / inputs.len() as f64);
    Times(contenders.iter().map(|(name, _)| *name).zip(each).collect())
}

#[inline(never)]
fn time<I, D>(call: Call<I, D>, inputs: &[I], destination: &mut D) -> Duration {
    let start = Instant::now();
    for input in inputs {
        call(input, destination);
    }
    start.elapsed()
}
