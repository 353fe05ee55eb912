//! The tables, as Markdown, and the README's chart, as SVG.

use crate::{
    race::{Race, Row},
    sets::OURS,
};

/// Runs the races whose names hold the filter, and prints each section as a table.
pub struct Report {
    pub filter: String,
    pub rows: Vec<Row>,
    pub printed: usize,
}

impl Report {
    pub fn race(&mut self, name: &str, race: Race<'_>) {
        if self.filter.split('|').any(|part| name.contains(part)) {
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

    /// The crate beside the best peer, for each of the named rows that was run.
    pub fn chart(&self, names: &[&str]) -> String {
        const PEERS: [&str; 4] = ["libstdc++", "itertools", "sdset", "numkong"];
        const LEFT: f64 = 250.0;

        let rows: Vec<&Row> =
            self.rows.iter().filter(|row| names.contains(&row.name.as_str())).collect();
        let bars = |row: &Row| -> [(&str, f64); 2] {
            let peers = PEERS.into_iter().filter_map(|peer| Some((peer, row.speed_up(peer)?)));
            let best = peers.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or(("plain", 1.0));
            [(OURS, row.speed_up(OURS).unwrap_or(0.0)), best]
        };
        let longest: f64 =
            rows.iter().flat_map(|row| bars(row)).map(|bar| bar.1).fold(1.0, f64::max);
        let height: usize = 50 + 44 * rows.len();
        let mut svg: String = format!(
            "<svg xmlns='http://www.w3.org/2000/svg' width='780' height='{height}' font-family='sans-serif' font-size='13'>\n\
             <rect width='780' height='{height}' fill='white'/>\n\
             <text x='12' y='24' font-weight='bold'>Speed-up over an unchecked loop: checked-sink, checks included, and the best peer</text>\n"
        );
        for (index, row) in rows.iter().enumerate() {
            let top: usize = 44 + 44 * index;
            svg += &format!(
                "<text x='{}' y='{}' text-anchor='end'>{}</text>\n",
                LEFT - 10.0,
                top + 21,
                row.name
            );
            for ((name, speed_up), (y, colour)) in
                bars(row).into_iter().zip([(top, "#1763a6"), (top + 17, "#a0a7ad")])
            {
                let width: f64 = 380.0 * speed_up / longest;
                svg += &format!(
                    "<rect x='{LEFT}' y='{y}' width='{width:.1}' height='15' fill='{colour}'/>\
                     <text x='{:.1}' y='{}'>{}× {name}</text>\n",
                    LEFT + width + 6.0,
                    y + 12,
                    figure(speed_up)
                );
            }
        }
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
