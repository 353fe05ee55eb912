//! Prints what the crate does, one line a case. `.ci/release` compares two builds of this.

mod lists;
mod promised;
mod queries;
mod stacks;
mod users;
mod whole_jobs;

#[allow(dead_code, reason = "the contract suite uses the rest")]
#[path = "../../../tests/contract"]
mod contract {
    pub mod algorithms;
    pub mod bursty;
    pub mod items;
    pub mod record_model;
    pub mod record_script;
    pub mod script;
    pub mod sinks;
}

use contract::{bursty, items, record_model, sinks};

fn main() {
    stacks::scripts();
    stacks::algorithms();
    lists::counted();
    lists::integers();
    queries::nested();
    whole_jobs::records();
    whole_jobs::items_read_back();
    whole_jobs::parts();
    whole_jobs::arenas();
}
