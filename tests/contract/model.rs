//! Results, counts and errors against a plain model, at every capacity.

use crate::{
    sinks::{Job, Kind, Refusal, kinds, text_kinds},
    support::{
        algorithms::{Algorithm, Call, Source, calls},
        few,
        items::{CLONES, Item, Tracked, items, live},
    },
};
use checked_sink::*;

/// Makes one call, and keeps what it returned and how the sink's room changed.
struct Observe<T> {
    call: Call,
    inputs: [Vec<T>; 2],
    result: Option<Result<usize, Option<Overrun>>>,
    remaining: [Option<usize>; 2],
}

impl<T: Item> Job<T> for Observe<T> {
    fn run<S: CheckedSink<Item = T, Error: Refusal>>(&mut self, sink: &mut S) {
        self.remaining[0] = sink.remaining();
        self.result =
            Some(self.call.run(&self.inputs[0], &self.inputs[1], &mut *sink).map_err(|error| {
                match error {
                    Error::Sink(error) => error.overrun(),
                    _ => None,
                }
            }));
        self.remaining[1] = sink.remaining();
    }
}

fn check<T: Item>(
    kinds: &[Kind<Observe<T>>],
    call: &Call,
    capacities: impl Iterator<Item = usize>,
) {
    let expected = call.expected();
    let inputs = [items(&call.a), items(&call.b)];
    let mut job = Observe { call: call.clone(), inputs, result: None, remaining: [None; 2] };
    for (capacity, kind) in
        few(2, capacities.flat_map(|capacity| kinds.iter().map(move |kind| (capacity, kind))))
    {
        let context = || format!("{} of {capacity}, {call:?}", kind.name);
        let (fitting, alive) = (expected.len().min(capacity), live());
        CLONES.set(0);
        assert_eq!((kind.run)(capacity, &mut job), expected[..fitting], "{}", context());
        assert_eq!(live(), alive, "{}", context());
        match job.result.take().unwrap() {
            Ok(count) => assert!(count == expected.len() && count == fitting, "{}", context()),
            Err(overrun) => {
                let missing = overrun.map(|overrun| overrun.needed() - overrun.capacity());
                let honest =
                    !matches!(call.source, Source::Owned(Some(_)) | Source::Borrowed(Some(_)));
                let most = if honest { expected.len() - fitting } else { usize::MAX };
                assert!(
                    capacity < expected.len()
                        && missing.is_some_and(|missing| (1..=most).contains(&missing)),
                    "{}",
                    context()
                );
            }
        }
        if kind.exact {
            assert_eq!(job.remaining, [Some(capacity), Some(capacity - fitting)], "{}", context());
            let most = match call.algorithm {
                // The table has a copy of its own, and the other side of a partition takes the rest.
                Algorithm::Distinct => 2 * fitting,
                Algorithm::PartitionMatching | Algorithm::PartitionRest => {
                    fitting + call.a.len() - expected.len()
                }
                _ => fitting,
            };
            assert!(CLONES.get() <= most, "{}", context());
        }
    }
}

fn at_every_capacity<T: Item>(kinds: &[Kind<Observe<T>>], sources: &[Source]) {
    let lengths = [[3, 2], [0, 0], [1, 0], [0, 2], [1, 1], [2, 5], [7, 6]];
    for (seed, len) in lengths.into_iter().enumerate().take(if cfg!(miri) { 1 } else { 7 }) {
        for call in few(20, calls(seed as u64, len, sources)) {
            check(kinds, &call, 0..call.expected().len() + 3);
        }
    }
}

const HONEST: [Source; 3] = [Source::Owned(None), Source::Borrowed(None), Source::Slice];

#[test]
fn every_sink_holds_the_longest_prefix() {
    at_every_capacity(&kinds::<Tracked, _>(), &HONEST);
}

#[test]
fn text_sinks_hold_the_longest_prefix() {
    at_every_capacity(&text_kinds(), &HONEST);
}

#[test]
fn so_they_do_on_inputs_long_enough_to_gallop() {
    for call in few(6, calls(9, [30, 9], &[Source::Slice])) {
        check(&kinds::<Tracked, _>(), &call, 0..call.expected().len() + 2);
    }
}

/// These are copied with `memcpy`, and marked by the filters and by unique.
#[test]
fn so_they_do_with_primitive_items() {
    for len in [[8, 3], [31, 5], [40, 30]] {
        for call in few(4, calls(8, len, &[Source::Slice, Source::Owned(None)])) {
            let whole = call.expected().len();
            let capacities = [0, 1, whole / 2, whole.saturating_sub(1), whole, whole + 1];
            check(&kinds::<char, _>(), &call, capacities.into_iter());
        }
    }
}

#[test]
fn a_false_size_hint_changes_no_result() {
    for hint in [(0, None), (0, Some(0)), (1, Some(1)), (9, Some(2)), (usize::MAX, None)] {
        let sources = [Source::Owned(Some(hint)), Source::Borrowed(Some(hint))];
        for call in few(2, calls(1, [5, 4], &sources)) {
            let len = call.expected().len();
            check(&kinds::<Tracked, _>(), &call, [len / 2, len, len + 2].into_iter());
            check(&text_kinds(), &call, [len / 2, len, len + 2].into_iter());
        }
    }
}

#[test]
fn a_counter_gives_the_exact_size() {
    for call in few(24, HONEST.iter().flat_map(|&source| calls(2, [9, 7], &[source]))) {
        let mut counter = Counter::<char>::new();
        let result = call.run(&items(&call.a), &items(&call.b), &mut counter);
        assert_eq!(
            (result, counter.count()),
            (Ok(call.expected().len()), call.expected().len()),
            "{call:?}"
        );
    }
}

/// The trait's own methods, on a sink that is partly filled as it goes.
struct Basics {
    capacity: usize,
    exact: bool,
}

impl<T: Item> Job<T> for Basics {
    fn run<S: CheckedSink<Item = T, Error: Refusal>>(&mut self, sink: &mut S) {
        for room in (0..=self.capacity).rev() {
            assert!(sink.try_reserve(room).is_ok());
            assert_eq!(sink.try_reserve(room + 1).is_err(), self.exact);
            assert_eq!(sink.try_reserve(usize::MAX).is_err(), self.exact);
            let item = T::new(room as u8);
            if room % 2 == 1 {
                assert!(matches!(checked_copy([item], &mut *sink), Ok(1)));
            } else {
                assert_eq!(
                    sink.try_push(item).err().map(|refused| refused.item.key()),
                    (room == 0).then_some(0)
                );
            }
        }
    }
}

#[test]
fn reserving_writes_nothing_and_a_refused_item_comes_back() {
    for kind in kinds::<char, Basics>().into_iter().chain(text_kinds()) {
        for capacity in few(1, 0..6) {
            let written = (kind.run)(capacity, &mut Basics { capacity, exact: kind.exact });
            assert_eq!(written, Vec::from_iter((1..=capacity as u8).rev()), "{}", kind.name);
        }
    }
}

#[test]
fn fill_takes_all_the_remaining_room() {
    struct Fill;
    impl Job<char> for Fill {
        fn run<S: CheckedSink<Item = char, Error: Refusal>>(&mut self, sink: &mut S) {
            /// Says in its type what the suite knows of the exact sinks.
            struct Bounded<S>(S);
            impl<S: CheckedSink> BoundedSink for Bounded<S> {}
            impl<S: CheckedSink> CheckedSink for Bounded<S> {
                type Item = S::Item;
                type Error = S::Error;

                fn try_push(&mut self, item: S::Item) -> Result<(), Rejected<S::Item, S::Error>> {
                    self.0.try_push(item)
                }

                fn remaining(&self) -> Option<usize> {
                    self.0.remaining()
                }
            }
            assert!(sink.try_push(char::new(1)).is_ok());
            assert!(matches!(checked_fill(Bounded(sink), char::new(2)), Ok(3)));
        }
    }
    for kind in kinds::<char, Fill>().into_iter().chain(text_kinds()).filter(|kind| kind.exact) {
        assert_eq!((kind.run)(4, &mut Fill), [1, 2, 2, 2], "{}", kind.name);
    }
}
