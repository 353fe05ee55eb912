//! Checking, timing and printing the rows.

use crate::{SIZES, destinations::Destination};
use std::{
    collections::BTreeMap,
    hint::black_box,
    time::{Duration, Instant},
};

/// Each side of a row runs at least this often, and on for this long.
const ROUNDS: usize = 3;
const TIME: Duration = Duration::from_millis(30);

/// Writes the result for an input to a buffer, and gives its length.
type Call<I, B> = fn(&I, &mut B) -> usize;

pub struct Table {
    filter: String,
    /// For each size, the plain code's time over the crate's.
    rows: BTreeMap<String, Vec<f64>>,
}

impl Table {
    pub fn new(filter: String) -> Self {
        Self { filter, rows: BTreeMap::new() }
    }

    /// `room` is enough for the result of any input.
    pub fn row<I, T, D: Destination<T>>(
        &mut self,
        name: &str,
        inputs: &[I],
        room: usize,
        [plain, ours]: [Call<I, D::Buffer>; 2],
    ) {
        let name = format!("{name}, into {}", D::NAME);
        if !self.filter.split('|').any(|part| name.contains(part)) {
            return;
        }
        let (mut expected, mut buffer) = (D::buffer(room), D::buffer(room));
        for input in inputs {
            let len = plain(input, &mut expected);
            assert!(ours(input, &mut buffer) == len && D::same(&buffer, &expected), "{name}");
        }
        let (start, mut rounds, mut best) = (Instant::now(), 0, [Duration::MAX; 2]);
        while rounds < ROUNDS || start.elapsed() < TIME {
            for (call, best) in [plain, ours].into_iter().zip(&mut best) {
                *best = time(black_box(call), inputs, &mut buffer).min(*best);
            }
            rounds += 1;
        }
        self.rows.entry(name).or_default().push(best[0].div_duration_f64(best[1]));
    }

    /// A row ranks by the worse of its two longer sizes.
    pub fn print(self) {
        let mut rows = Vec::from_iter(self.rows);
        rows.sort_by(|(_, a), (_, b)| a[1].min(a[2]).total_cmp(&b[1].min(b[2])));
        println!("| Call | {} | {} | {} |\n|---|--:|--:|--:|", SIZES[0], SIZES[1], SIZES[2]);
        for (name, speeds) in &rows {
            println!("| {name} | {:.2} | {:.2} | {:.2} |", speeds[0], speeds[1], speeds[2]);
        }
        let mean = |size: usize| {
            (rows.iter().map(|row| row.1[size].ln()).sum::<f64>() / rows.len() as f64).exp()
        };
        let (count, [a, b, c]) = (rows.len(), [0, 1, 2].map(mean));
        println!("| The geometric mean of {count} rows | {a:.2} | {b:.2} | {c:.2} |");
    }
}

#[inline(never)]
fn time<I, B>(call: Call<I, B>, inputs: &[I], buffer: &mut B) -> Duration {
    let start = Instant::now();
    for input in inputs {
        call(input, buffer);
    }
    start.elapsed()
}
