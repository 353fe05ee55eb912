//! Every public call, into every sink, against the same call into a sink that has only `try_push`.
//!
//! A *case* has one value from each of seven rows: the call, the source, the item, the sink, what
//! stands before it, the length and the room. The whole product is too large to compile. So the
//! first three are compiled in *columns*, and the others vary at run time:
//!
//! - An *erased* column writes to a `&mut dyn CheckedSink`. One column then serves every sink and
//!   every adaptor, which are put together behind it. There is one for each source and item.
//! - A *bare* column is compiled for one type of sink, with nothing before it.
//!
//! The calls that reach a sink's slots or offer it a slice are in every column. The others are in
//! enough columns to meet each source and each item. Each call of a column runs into each sink.
//! The other rows get values that make a new *pair* with one of the case's, or else are drawn from
//! a seed. `pairs.rs` then fails unless every pair of values from two rows has been run.
//!
//! `bound.rs` has the calls that take only some sinks.
#![cfg(not(miri))]

mod bound;
mod calls;
mod case;
mod items;
mod listed;
mod pairs;
mod sinks;

use calls::{Bulk, Other};
use case::Column;
use items::{Owning, Pair};

/// One column for each of the sources, which are named as in `calls::source`.
macro_rules! erased {
    ($calls:ident, $item:ty: $($source:ident)*) => {
        Vec::from([$(Column::erased::<$calls, calls::source::$source, $item>()),*])
    };
}

#[test]
fn every_call_writes_what_single_pushes_would() {
    let columns = [
        erased!(Bulk, u8: Borrowed Owned Range Copied Map Chain),
        erased!(Bulk, u64: Borrowed Owned Range Copied Map Chain),
        erased!(Bulk, char: Borrowed Owned Range Copied Map Chain),
        erased!(Bulk, Pair: Borrowed Owned Copied Map Chain),
        erased!(Bulk, Owning: Borrowed Owned Copied Map Chain),
        erased!(Other, u8: Copied),
        erased!(Other, u64: Borrowed Chain),
        erased!(Other, char: Range),
        erased!(Other, Pair: Map),
        erased!(Other, Owning: Owned),
        sinks::bare_columns(),
    ];
    let mut pairs = pairs::Pairs::default();
    let mut failures = Vec::new();
    for (seed, column) in (0..).zip(columns.into_iter().flatten()) {
        failures.extend(column.run(seed, &mut pairs));
    }
    assert!(failures.is_empty(), "{} cases differ:\n{}", failures.len(), failures.join("\n"));
    pairs.assert_all_were_run();
}
