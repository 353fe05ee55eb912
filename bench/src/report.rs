//! The rows that have been run, and their tables as Markdown.

use crate::race::{Call, Contender, OURS, PLAIN, Times, race};

pub struct Row {
    pub name: String,
    pub times: Times,
}

/// Runs the races whose names hold the filter, and prints each section as a table.
pub struct Report {
    pub filter: String,
    pub rows: Vec<Row>,
    pub printed: usize,
}

impl Report {
    pub fn wants(&self, name: &str) -> bool {
        self.filter.split('|').any(|part| name.contains(part))
    }

    pub fn race<I, D>(
        &mut self,
        name: &str,
        inputs: &[I],
        destination: impl Fn() -> D,
        same: impl Fn(&D, &D, usize) -> bool,
        contenders: &[Contender<I, D>],
    ) {
        if self.wants(name) {
            let times = race(name, inputs, destination, same, contenders);
            self.rows.push(Row { name: name.into(), times });
        }
    }

    /// A race of the crate and plain code, which must leave equal destinations.
    pub fn duel<I, D: Clone + PartialEq>(
        &mut self,
        name: &str,
        inputs: &[I],
        destination: &D,
        plain: Call<I, D>,
        ours: Call<I, D>,
    ) {
        let contenders = [(PLAIN, plain), (OURS, ours)];
        self.race(name, inputs, || destination.clone(), |a, b, _| a == b, &contenders);
    }

    /// Prints the rows that have been run since the last table.
    pub fn table(&mut self, title: &str) {
        let rows = &self.rows[self.printed..];
        self.printed = self.rows.len();
        let Some(widest) = rows.iter().max_by_key(|row| row.times.0.len()) else { return };
        let columns = Vec::from_iter(widest.times.0[1..].iter().map(|(name, _)| *name));
        println!("\n### {title}\n\n| Work | plain, ns | {} |", columns.join(" | "));
        println!("|---|--:|{}", "--:|".repeat(columns.len()));
        for Row { name, times } in rows {
            let speed_ups = columns.iter().map(|name| times.speed_up(name));
            let cells = [times.of(PLAIN)].into_iter().chain(speed_ups);
            let cells = Vec::from_iter(cells.map(|cell| cell.map_or("–".into(), figure)));
            println!("| {name} | {} |", cells.join(" | "));
        }
    }
}

pub fn figure(value: f64) -> String {
    let decimals: usize = if value >= 10.0 {
        0
    } else if value >= 2.0 {
        1
    } else {
        2
    };
    format!("{value:.decimals$}")
}
