//! The README's chart, as SVG.

use crate::{
    race::OURS,
    report::{Report, Row, figure},
    sets::SORTED,
};

const CHARTED: [&str; 14] = [
    "copy of 32 bytes",
    "packet by `try_push_slice`",
    "slices of 8 bytes to `from_writer`",
    "200 characters to a C string",
    "200 ASCII characters to UTF-16",
    "`copy_if` of `[f32; 3]`, 50% kept",
    "unique, 50% repeats",
    "intersection, 50% shared",
    "intersection, census-income",
    "intersection, census1881",
    "union, 50% shared",
    "union, each lacks 1 in 200",
    "merge, 50% shared",
    "union of strings, each lacks 1 in 200",
];

/// The crate beside the best peer, for each of the charted rows that was run.
pub fn draw(report: &Report, cpu: &str) -> String {
    const PEERS: [&str; 4] = ["libstdc++", "itertools", "sdset", "numkong"];
    const LEFT: f64 = 250.0;
    const BAR: usize = 16;
    const GAP: usize = 10;
    /// The speed-up of the longest bar that is drawn to scale.
    const SCALE: f64 = 15.0;

    let rows: Vec<&Row> =
        report.rows.iter().filter(|row| CHARTED.contains(&row.name.as_str())).collect();
    let bars = |row: &Row| -> Vec<(&str, f64, &str)> {
        let bar = |name: &'static str, colour: &'static str| {
            Some((name, row.times.speed_up(name)?, colour))
        };
        let best_peer = PEERS
            .into_iter()
            .filter_map(|peer| bar(peer, "#a0a7ad"))
            .max_by(|a, b| a.1.total_cmp(&b.1));
        [bar(OURS, "#1763a6"), bar(SORTED, "#7fb2de"), best_peer].into_iter().flatten().collect()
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
