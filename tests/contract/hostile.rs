//! Safe code that does its worst. False size hints are in `model.rs`, and a
//! failing allocator in `tests/allocation.rs`.

use crate::{
    sinks::{Job, Refusal, kinds},
    support::{
        algorithms::{Call, Source, calls},
        few,
        items::{FICKLE, Item, Tracked, Unit, items, live, with_fuse},
    },
};
use checked_sink::*;

const SOURCES: [Source; 3] = [Source::Owned(None), Source::Borrowed(None), Source::Slice];

/// Makes one call, in which the k-th call of user code may panic.
struct Attempt<'a> {
    call: &'a Call,
    k: Option<usize>,
    panicked: bool,
}

impl<T: Item> Job<T> for Attempt<'_> {
    fn run<S: CheckedSink<Item = T, Error: Refusal>>(&mut self, sink: &mut S) {
        let (a, b) = (items::<T>(&self.call.a), items::<T>(&self.call.b));
        self.panicked = with_fuse(self.k, || self.call.run(&a, &b, sink).is_ok()).is_none();
    }
}

/// The source, `Clone`, `Drop`, `Ord`, `Hash`, `Display`, the callbacks and a
/// user's sink share one countdown, so every k reaches every call of each.
fn panic_at_every_call<T: Item>(
    calls: &[Call],
    capacities: &[usize],
    check: impl Fn(&Call, usize, Vec<u8>),
) {
    let mut panics = 0;
    let kinds = kinds::<T, Attempt>();
    let cases = few(3, calls.iter().flat_map(|call| kinds.iter().map(move |kind| (call, kind))));
    for &(call, kind) in &cases {
        for &capacity in capacities {
            for k in (0..).step_by(if cfg!(miri) { 5 } else { 1 }) {
                let mut attempt = Attempt { call, k: Some(k), panicked: false };
                check(call, capacity, (kind.run)(capacity, &mut attempt));
                assert_eq!(
                    live(),
                    0,
                    "a leak: {} of {capacity}, panic at {k}, {call:?}",
                    kind.name
                );
                if !attempt.panicked {
                    break;
                }
                panics += 1;
            }
        }
    }
    assert!(panics >= cases.len());
}

fn is_prefix(call: &Call, capacity: usize, written: Vec<u8>) {
    assert!(
        written.len() <= capacity && call.expected().starts_with(&written),
        "{written:?} from {call:?}"
    );
}

#[test]
fn a_panic_leaves_a_prefix_and_drops_each_item_once() {
    panic_at_every_call::<Tracked>(&calls(3, [4, 3], &SOURCES), &[2, 8], is_prefix);
}

#[test]
fn so_does_a_panic_while_galloping() {
    let mut calls = calls(4, [28, 4], &[Source::Slice]);
    calls.retain(|call| format!("{:?}", call.algorithm).starts_with("Sorted"));
    panic_at_every_call::<Tracked>(&calls, &[20], is_prefix);
}

#[test]
fn so_does_a_panic_among_zero_sized_items() {
    panic_at_every_call::<Unit>(&calls(5, [3, 2], &SOURCES), &[1, 5], |_, capacity, written| {
        assert!(written.len() <= capacity)
    });
}

/// `Element` is sealed to `T` and `&T`, so no `Borrow` of a user's is ever called; `Ord` is.
#[test]
fn an_order_that_changes_its_answers_breaks_nothing_else() {
    for seed in 0..if cfg!(miri) { 1 } else { 12 } {
        FICKLE.set(Some(fastrand::Rng::with_seed(seed)));
        for call in few(24, calls(seed, [[6, 5], [2, 33]][seed as usize % 2], &SOURCES)) {
            for kind in few(1, kinds::<Tracked, Attempt>()) {
                let written = (kind.run)(9, &mut Attempt { call: &call, k: None, panicked: false });
                assert!(written.len() <= 9 && live() == 0, "{}, {call:?}", kind.name);
            }
        }
    }
}

/// Writes honestly, and answers every question at random. The sink inside is behind a `dyn`, so
/// that the algorithms are compiled for one liar only.
struct Liar<'a>(&'a mut dyn FnMut(Tracked) -> Result<(), Tracked>, fastrand::Rng);

impl CheckedSink for Liar<'_> {
    type Item = Tracked;
    type Error = Overrun;

    fn try_push(&mut self, item: Tracked) -> Result<(), Rejected<Tracked, Overrun>> {
        (self.0)(item).map_err(|item| Rejected { item, error: Overrun::new(0, 1) })
    }

    fn remaining(&self) -> Option<usize> {
        [None, Some(0), Some(1), Some(usize::MAX)][self.1.clone().usize(..4)]
    }

    fn try_reserve(&mut self, _: usize) -> Result<(), Overrun> {
        if self.1.u8(..4) == 0 { Err(Overrun::new(0, 1)) } else { Ok(()) }
    }
}

#[test]
fn a_lying_sink_gets_a_prefix_and_ok_still_means_all() {
    struct Lie<'a>(&'a Call, u64, Option<usize>);
    impl Job<Tracked> for Lie<'_> {
        fn run<S: CheckedSink<Item = Tracked, Error: Refusal>>(&mut self, sink: &mut S) {
            let nothing = CheckedSlice::new(&mut []);
            let push = &mut |item| sink.try_push(item).map_err(|refused| refused.item);
            let sink = nothing.chain(Liar(push, fastrand::Rng::with_seed(self.1)).limit(99));
            self.2 = self.0.run(&items(&self.0.a), &items(&self.0.b), sink).ok();
        }
    }
    for seed in 0..if cfg!(miri) { 1 } else { 8 } {
        for call in few(24, calls(seed, [5, 4], &SOURCES)) {
            for kind in few(1, kinds::<Tracked, Lie>()) {
                let mut job = Lie(&call, seed, None);
                let written = (kind.run)(6, &mut job);
                assert!(
                    job.2.is_none_or(|count| count == written.len() && written == call.expected()),
                    "{call:?}"
                );
                is_prefix(&call, 6, written);
                assert_eq!(live(), 0);
            }
        }
    }
}

#[test]
#[cfg(feature = "alloc")]
#[expect(clippy::forget_non_drop, reason = "that forgetting changes nothing is the point")]
fn forgetting_a_sink_leaves_what_it_wrote() {
    use std::mem::{self, MaybeUninit};

    for call in few(24, calls(6, [5, 4], &SOURCES)) {
        let (a, b, expected) = (items::<Tracked>(&call.a), items(&call.b), call.expected());
        let mut vec = Vec::new();
        let mut slots = [const { MaybeUninit::<Tracked>::uninit() }; 2];
        let mut sink = CheckedUninit::new(&mut slots).chain(back_inserter(&mut vec));
        assert!(call.run(&a, &b, &mut sink).is_ok());
        mem::forget(sink);
        let first =
            slots.iter().take(expected.len()).map(|slot| unsafe { slot.assume_init_read() });
        assert_eq!(crate::support::items::keys(&Vec::from_iter(first.chain(vec))), expected);
    }
    assert_eq!(live(), 0);
}
