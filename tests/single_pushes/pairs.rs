//! The proof that every pair of values from two rows has been run.

use std::collections::{BTreeSet, HashMap};

const ROWS: [&str; 7] = ["call", "source", "item", "sink", "front", "length", "room"];

#[derive(Default)]
pub struct Pairs {
    /// A number for each value, and the value's row.
    values: HashMap<String, (usize, usize)>,
    /// For each value, a bit for each one that it has met.
    met: Vec<[u64; 4]>,
}

impl Pairs {
    /// The number of a value of this row.
    pub fn number(&mut self, row: &str, value: impl ToString) -> usize {
        let new = (self.values.len(), ROWS.iter().position(|&name| name == row).unwrap());
        let number = self.values.entry(value.to_string()).or_insert(new).0;
        self.met.resize(self.values.len(), [0; 4]);
        number
    }

    fn have_met(&self, x: usize, y: usize) -> bool {
        self.met[x][y / 64] >> (y % 64) & 1 == 1
    }

    /// The first of `choices` that one of the values in `case` has not met, or else the `drawn`
    /// one. It joins the case, and its index is returned.
    pub fn choose(&self, case: &mut Vec<usize>, choices: &[usize], drawn: usize) -> usize {
        let is_new = |&choice: &usize| case.iter().any(|&value| !self.have_met(value, choice));
        let index = choices.iter().position(is_new).unwrap_or(drawn);
        case.push(choices[index]);
        index
    }

    pub fn record(&mut self, case: &[usize]) {
        for &x in case {
            case.iter().for_each(|&y| self.met[x][y / 64] |= 1 << (y % 64));
        }
    }

    pub fn assert_all_were_run(&self) {
        let mut missing = BTreeSet::new();
        for (x, &(m, row_of_x)) in &self.values {
            for (y, &(n, row_of_y)) in self.values.iter().filter(|(_, y)| y.1 > row_of_x) {
                let rows = [ROWS[row_of_x], ROWS[row_of_y]];
                if !self.have_met(m, n) && can_meet(rows, x, y) {
                    missing.insert((x, y));
                }
            }
        }
        assert!(missing.is_empty(), "these never met: {missing:?}");
    }
}

/// False for the pairs that do not compile.
fn can_meet(rows: [&str; 2], x: &str, y: &str) -> bool {
    let items_of_call: &[&str] = match x {
        "checked_partial_sum" | "checked_adjacent_difference" => &["one byte", "eight bytes"],
        "checked_format" => &["one byte"],
        _ => &[],
    };
    // A sink that takes only one item ends its name with that item.
    let only_item = y.split_once(", of ").map(|(_, item)| item);
    match rows {
        ["call", "item"] => items_of_call.is_empty() || items_of_call.contains(&y),
        ["call", "sink"] => {
            items_of_call.is_empty() || only_item.is_none_or(|item| items_of_call.contains(&item))
        }
        // It reads no source, and is compiled in one column.
        ["call", "source"] => x != "checked_format",
        ["source", "item"] => {
            x != "Range" || !["a struct", "an item with a destructor"].contains(&y)
        }
        ["source", "sink"] => x != "Range" || only_item != Some("a struct"),
        ["item", "sink"] => only_item.is_none_or(|item| item == x),
        _ => true,
    }
}
