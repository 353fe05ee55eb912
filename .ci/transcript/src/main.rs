//! Prints what the crate does, one line a case. `.ci/release` compares two builds of this.

mod lists;
mod stacks;
mod users;

#[allow(dead_code, reason = "the contract suite uses the rest")]
#[path = "../../../tests/contract"]
mod contract {
    pub mod algorithms;
    pub mod bursty;
    pub mod items;
    pub mod script;
    pub mod sinks;
}

use contract::{bursty, items, sinks};

fn main() {
    stacks::scripts();
    stacks::algorithms();
    lists::counted();
    lists::integers();
}
