//! Each algorithm, with many kinds of source and sink, at three sizes. To add a row, add a line to
//! `rows.rs`.

mod destinations;
mod inputs;
mod rows;

use crate::{
    race::{Contender, OURS, race},
    report::Report,
};
use destinations::Destination;
pub use inputs::Id;
use inputs::Inputs;
use std::{collections::BTreeMap, ops::RangeInclusive};

/// Short lists differ in length, or the CPU would learn where each loop ends.
const SIZES: [RangeInclusive<usize>; 3] = [4..=43, 300..=300, 200_000..=200_000];

pub struct Table<'a> {
    report: &'a Report,
    /// The speed-up at each size.
    rows: BTreeMap<String, Vec<f64>>,
}

impl Table<'_> {
    /// `room` is enough for the result of any input.
    fn row<I, T, D: Destination<T>>(
        &mut self,
        name: &str,
        inputs: &[I],
        room: usize,
        contenders: &[Contender<I, D::Buffer>],
    ) {
        let name = format!("{name}, into {}", D::NAME);
        if self.report.wants(&name) {
            let times =
                race(&name, inputs, || D::buffer(room), |a, b, _| D::same(a, b), contenders);
            self.rows.entry(name).or_default().extend(times.speed_up(OURS));
        }
    }
}

/// Prints the median, and then the rows by the worse of their two longer sizes.
pub fn run(report: &Report) {
    let mut table = Table { report, rows: BTreeMap::new() };
    for lengths in SIZES {
        rows::run(&mut table, &Inputs::new(lengths));
    }
    let mut rows = Vec::from_iter(table.rows);
    if rows.is_empty() {
        return;
    }
    rows.sort_by(|(_, a), (_, b)| a[1].min(a[2]).total_cmp(&b[1].min(b[2])));
    let median = |size: usize| {
        let mut speeds = Vec::from_iter(rows.iter().map(|(_, speeds)| speeds[size]));
        *speeds.select_nth_unstable_by(rows.len() / 2, f64::total_cmp).1
    };
    let medians = (format!("The median of {} rows", rows.len()), [0, 1, 2].map(median).to_vec());
    println!("\n### Any source into any sink\n\n| Call | 4 to 43 | 300 | 200,000 |");
    println!("|---|--:|--:|--:|");
    for (name, speeds) in [medians].iter().chain(&rows) {
        println!("| {name} | {:.2} | {:.2} | {:.2} |", speeds[0], speeds[1], speeds[2]);
    }
}
