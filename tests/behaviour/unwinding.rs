//! What a sink holds after a panic in a user's code. The contract suite tries every place.

use crate::support::{bump, panics};
use checked_sink::*;
use std::{cell::Cell, cmp::Ordering, mem::MaybeUninit};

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

/// A second panic, while the first unwinds, would abort the process.
#[test]
fn a_heap_compares_each_item_as_it_gets_it() {
    #[derive(PartialEq, Eq)]
    struct Touchy(u8);
    impl Ord for Touchy {
        fn cmp(&self, other: &Self) -> Ordering {
            assert!(self.0 != 3 && other.0 != 3);
            self.0.cmp(&other.0)
        }
    }
    impl PartialOrd for Touchy {
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            Some(self.cmp(other))
        }
    }
    let (mut heap, pulled) = (std::collections::BinaryHeap::with_capacity(9), Cell::new(0));
    let source = (1..9).inspect(|_| assert!(bump(&pulled) < 6)).map(Touchy);
    let object: &mut dyn CheckedSink<Item = _, Error = _> = &mut inserter(&mut heap);
    assert!(panics(|| checked_copy(source, object)));
    assert_eq!(pulled.get(), 3);
}

#[test]
fn a_limit_asks_a_users_sink_nothing_while_a_panic_unwinds() {
    struct Watchful;
    impl<'a> CheckedSink for &'a Watchful {
        type Item = Fragile<'a>;
        type Error = Overrun;

        fn try_push(&mut self, _: Fragile<'a>) -> Result<(), Rejected<Fragile<'a>, Overrun>> {
            Ok(())
        }

        fn remaining(&self) -> Option<usize> {
            assert!(!std::thread::panicking());
            None
        }
    }
    let ledger = Ledger::default();
    let items = [(); 4].map(|()| Fragile(&ledger));
    let mut sink = CheckedVec::try_with_capacity(9).unwrap().chain(&Watchful).limit(5);
    assert!(panics(|| sink.try_push_slice(&items)));
    assert_eq!(sink.remaining(), Some(3));
}

/// Overrides `try_fold`, and stops after one item. It may then hide the fold's state.
struct Thief {
    forgets: bool,
    next: u8,
}

impl Iterator for Thief {
    type Item = Box<u8>;

    fn next(&mut self) -> Option<Box<u8>> {
        self.next += 1;
        Some(Box::new(self.next))
    }

    fn try_fold<B, F: FnMut(B, Box<u8>) -> R, R>(&mut self, state: B, mut step: F) -> R {
        let result = step(state, self.next().unwrap());
        if self.forgets {
            std::mem::forget(result);
            panic!("the state is gone");
        }
        result
    }
}

#[test]
fn a_source_that_overrides_try_fold_gets_no_unwritten_slot_counted() {
    let mut vec = Vec::with_capacity(9);
    assert_eq!(checked_copy(Thief { forgets: false, next: 0 }, back_inserter(&mut vec)), Ok(1));
    assert!(panics(|| checked_copy(Thief { forgets: true, next: 1 }, back_inserter(&mut vec))));
    assert_eq!(vec, [1, 2].map(Box::new));
}
