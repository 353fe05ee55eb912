//! The tables, as Markdown, and the README's chart, as SVG.

use crate::{
    against_peers::{Race, Row},
    sets::{OURS, SORTED},
};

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

    pub fn race(&mut self, name: &str, race: Race<'_>) {
        if self.wants(name) {
            self.rows.push(race.run(name));
        }
    }

    /// Prints the rows that have been run since the last table.
    pub fn table(&mut self, title: &str) {
        let rows: &[Row] = &self.rows[self.printed..];
        self.printed = self.rows.len();
        let Some(widest) = rows.iter().max_by_key(|row| row.times.len()) else { return };
        let columns: Vec<&str> = widest.times[1..].iter().map(|(name, _)| *name).collect();
        println!("\n### {title}\n\n| Work | Results | plain, ns | {} |", columns.join(" | "));
        println!("|---|--:|--:|{}", "--:|".repeat(columns.len()));
        for row in rows {
            let cells: Vec<String> =
                columns.iter().map(|name| row.speed_up(name).map_or("–".into(), figure)).collect();
            println!(
                "| {} | {} | {} | {} |",
                row.name,
                row.total,
                figure(row.times[0].1),
                cells.join(" | ")
            );
        }
    }

    /// Prints the geometric mean of the crate's speed-up over a peer, if all those rows were run.
    pub fn against(&self, peer: &str, names: &[&str], title: &str) {
        let ratio = |name: &&str| {
            let row = self.rows.iter().find(|row| row.name == *name)?;
            Some(row.speed_up(OURS)? / row.speed_up(peer)?)
        };
        if let Some(product) = names.iter().map(ratio).product::<Option<f64>>() {
            let mean = product.powf(1.0 / names.len() as f64);
            println!("\n{title}, against {peer}: {}", figure(mean));
        }
    }

    /// The crate beside the best peer, for each of the named rows that was run.
    pub fn chart(&self, names: &[&str], cpu: &str) -> String {
        const PEERS: [&str; 4] = ["libstdc++", "itertools", "sdset", "numkong"];
        const LEFT: f64 = 250.0;
        const BAR: usize = 16;
        const GAP: usize = 10;
        /// The speed-up of the longest bar that is drawn to scale.
        const SCALE: f64 = 15.0;

        let rows: Vec<&Row> =
            self.rows.iter().filter(|row| names.contains(&row.name.as_str())).collect();
        let bars = |row: &Row| -> Vec<(&str, f64, &str)> {
            let bar = |name: &'static str, colour: &'static str| {
                Some((name, row.speed_up(name)?, colour))
            };
            let best_peer = PEERS
                .into_iter()
                .filter_map(|peer| bar(peer, "#a0a7ad"))
                .max_by(|a, b| a.1.total_cmp(&b.1));
            [bar(OURS, "#1763a6"), bar(SORTED, "#7fb2de"), best_peer]
                .into_iter()
                .flatten()
                .collect()
        };
        let height: usize = 62 + rows.iter().map(|row| BAR * bars(row).len() + GAP).sum::<usize>();
        let mut svg: String = format!(
            "<svg xmlns='http://www.w3.org/2000/svg' width='780' height='{height}' font-family='sans-serif' font-size='13'>\n\
             <rect width='780' height='{height}' fill='white'/>\n\
             <text x='12' y='24' font-weight='bold'>Speed-up over plain Rust on {cpu}: checked-sink, and the best peer</text>\n"
        );
        let mut top: usize = 44;
        for row in rows {
            svg += &format!(
                "<text x='{}' y='{}' text-anchor='end'>{}</text>\n",
                LEFT - 10.0,
                top + 12,
                row.name.replace('`', "")
            );
            for ((name, speed_up, colour), y) in bars(row).into_iter().zip((top..).step_by(BAR)) {
                let width: f64 = 330.0 * (speed_up / SCALE).min(1.0);
                svg += &format!(
                    "<rect x='{LEFT}' y='{y}' width='{width:.1}' height='14' fill='{colour}'/>\
                     <text x='{:.1}' y='{}'>{}× {}{}</text>\n",
                    LEFT + width.max(330.0 / SCALE) + 6.0,
                    y + 12,
                    figure(speed_up),
                    name.replace(SORTED, "with Sorted"),
                    if speed_up > SCALE { " (off scale)" } else { "" }
                );
            }
            top += BAR * bars(row).len() + GAP;
        }
        let level = LEFT + 330.0 / SCALE;
        svg += &format!(
            "<path d='M{level} 38V{}' stroke='#d1495b' stroke-dasharray='3 3'/>\
             <text x='{level}' y='{}' text-anchor='middle' fill='#d1495b'>1×: plain Rust</text>\n",
            top - 4,
            top + 10
        );
        svg + "</svg>\n"
    }
}

fn figure(value: f64) -> String {
    let decimals: usize = if value >= 10.0 {
        0
    } else if value >= 2.0 {
        1
    } else {
        2
    };
    format!("{value:.decimals$}")
}
