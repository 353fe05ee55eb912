//! What a sink holds after a panic in a user's code. The contract suite tries every place.

use crate::support::{bump, panics};
use checked_sink::*;
use std::{cell::Cell, mem::MaybeUninit};

#[derive(Default)]
struct Ledger {
    clones: Cell<usize>,
    drops: Cell<usize>,
}

/// Its third clone panics.
struct Fragile<'a>(&'a Ledger);

impl Clone for Fragile<'_> {
    fn clone(&self) -> Self {
        assert!(self.0.clones.get() < 2);
        bump(&self.0.clones);
        Self(self.0)
    }
}

impl Drop for Fragile<'_> {
    fn drop(&mut self) {
        bump(&self.0.drops);
    }
}

#[test]
fn a_panic_in_clone_leaves_a_valid_prefix() {
    let ledger = Ledger::default();
    let mut buffer = [const { MaybeUninit::uninit() }; 4];
    let mut sink = CheckedUninit::new(&mut buffer);
    assert!(panics(|| checked_fill_n(&mut sink, 4, Fragile(&ledger))));
    assert_eq!((sink.len(), ledger.drops.get()), (2, 1));
    sink.clear();
    assert_eq!((sink.len(), ledger.drops.get()), (0, 3));
}

#[test]
fn a_panic_in_a_comparator_leaves_a_valid_prefix() {
    let (ledger, calls) = (Ledger::default(), Cell::new(0));
    let items = |keys: [u8; 2]| keys.map(|key| (key, Fragile(&ledger)));
    let mut sink = CheckedVec::try_with_capacity(4).unwrap();
    assert!(panics(|| checked_merge_by(
        items([1, 3]),
        items([2, 4]),
        &mut sink,
        |x: &(u8, _), y| {
            assert!(bump(&calls) < 3);
            x.0.cmp(&y.0)
        }
    )));
    assert_eq!(Vec::from_iter(sink.iter().map(|item| item.0)), [1]);
    drop(sink);
    assert_eq!(ledger.drops.get(), 4);
}

#[test]
fn an_item_counts_even_if_dropping_the_old_one_panics() {
    struct Old(bool);
    impl Drop for Old {
        fn drop(&mut self) {
            assert!(!self.0);
        }
    }
    let mut buffer = [Old(true), Old(true), Old(false)];
    let mut sink = CheckedSlice::new(&mut buffer).limit(2);
    assert!(panics(|| sink.try_push(Old(false))));
    assert!(panics(|| checked_copy([Old(false)], &mut sink)));
    assert_eq!((sink.remaining(), sink.into_inner().len()), (Some(0), 2));
}
