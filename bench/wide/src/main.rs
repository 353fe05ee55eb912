//! Times each algorithm, with many kinds of source and sink, beside the safe Rust that it replaces.
//! It prints the worst rows first. To add a row, add a line to `rows.rs`.

mod destinations;
mod inputs;
mod rows;
mod table;

use inputs::Inputs;
use table::Table;

const SIZES: [usize; 3] = [16, 300, 200_000];

/// The one argument picks rows by a part of their names: `'chain|deque'`.
fn main() {
    let mut table = Table::new(std::env::args().nth(1).unwrap_or_default());
    for len in SIZES {
        rows::run(&mut table, &Inputs::new(len));
    }
    table.print();
}
