//! Every `RecordSink` against a plain vector: random nesting, with failures and panics at each depth.

use crate::support::{
    few,
    items::{Item, Tracked, items, keys, live, panic_as_planned, with_fuse},
    record_model::{ENDS, End, Failure, Step, play, predict},
};
use checked_sink::{record::RecordSink, *};
use fastrand::Rng;
use std::mem::MaybeUninit;

/// A record that ends in each way, and one that is too long.
fn each_ending() -> Vec<Step> {
    let record = |(form, count, end)| {
        let body = vec![Step::Bytes { byte: 1, count }];
        Step::Record { form, body, end, stops_parent: false }
    };
    ENDS.map(|end| (4, 5, end)).into_iter().chain([(3, 254, End::Keep)]).map(record).collect()
}

/// Runs `check` on every kind of sink, with room for `$capacity` items. It gives back what the sink holds.
macro_rules! each_sink {
    ($item:ty, $capacity:expr, $filler:expr, |$sink:ident| $run:expr, $check:expr) => {{
        let (capacity, check) = ($capacity, $check);
        let mut slots = vec![$filler; capacity];
        let mut $sink = CheckedSlice::new(&mut slots);
        check("CheckedSlice", $run, $sink.as_slice());
        let mut slots = vec![$filler; capacity + 9];
        let mut inner = CheckedSlice::new(&mut slots);
        let mut $sink = inner.by_ref().limit(capacity);
        let result = $run;
        assert_eq!($sink.remaining(), Some(capacity - $sink.get_ref().len()), "no refund");
        check("Limit of &mut", result, inner.as_slice());
        let mut slots = Vec::from_iter((0..capacity).map(|_| MaybeUninit::<$item>::uninit()));
        let mut $sink = CheckedUninit::new(&mut slots);
        check("CheckedUninit", $run, $sink.as_slice());
        $sink.clear();
        #[cfg(feature = "alloc")]
        {
            let mut $sink = CheckedVec::<$item>::try_with_capacity(capacity).unwrap();
            check("CheckedVec", $run, &$sink);
            let mut vec = Vec::<$item>::new();
            let mut $sink = back_inserter(&mut vec).limit(capacity);
            check("back_inserter", $run, &vec);
        }
        #[cfg(all(feature = "arrayvec", feature = "heapless"))]
        if let Some(taken) = 64_usize.checked_sub(capacity) {
            let mut vec = arrayvec::ArrayVec::<$item, 64>::from_iter(vec![$filler; taken]);
            let mut $sink = bounded_inserter(&mut vec);
            check("ArrayVec", $run, &vec[taken..]);
            let mut vec = heapless::Vec::<$item, 64>::from_iter(vec![$filler; taken]);
            let mut $sink = bounded_inserter(vec.as_mut_view());
            check("VecView", $run, &vec[taken..]);
        }
    }};
}

#[test]
fn every_record_sink_does_what_a_vector_would() {
    let mut seen = Vec::new();
    let random =
        (0..if cfg!(miri) { 1 } else { 400 }).map(|seed| script(&mut Rng::with_seed(seed), 3));
    for steps in random.chain([each_ending()]) {
        let (outcomes, whole, peak) = predict(&steps, usize::MAX);
        let mut counter = Counter::new();
        assert_eq!(
            (play(&steps, &mut counter), counter.count()),
            (outcomes, whole.len()),
            "{steps:?}"
        );
        for capacity in few(1, 1..peak).into_iter().chain([0, peak]) {
            let (outcomes, bytes, _) = predict(&steps, capacity);
            each_sink!(
                u8,
                capacity,
                0xee,
                |sink| play(&steps, &mut sink),
                |name, got: Vec<_>, held: &[u8]| {
                    assert_eq!(
                        (&got, held),
                        (&outcomes, &bytes[..]),
                        "{name} of {capacity}: {steps:?}"
                    );
                }
            );
            seen.extend(outcomes);
        }
    }
    let failures = Vec::from_iter(seen.iter().filter_map(|outcome| outcome.as_ref().err()));
    let met_every_outcome = seen.contains(&Ok(()))
        && [Failure::Full, Failure::Body, Failure::Header, Failure::Panic]
            .iter()
            .all(|kind| failures.contains(&kind))
        && failures.iter().any(|failure| matches!(failure, Failure::TooLong(_)));
    assert!(met_every_outcome);
}

/// Writes one item, then two more in a record that ends as told, with a panic at the k-th call of user code.
fn take_back<S: RecordSink<Item = Tracked>>(sink: &mut S, end: End, k: Option<usize>) -> bool {
    assert!(sink.try_push(Tracked::new(1)).is_ok());
    let source = items::<Tracked>(&[2, 3]);
    let body = |sink: &mut S| match (checked_copy(&source, sink), end) {
        (Ok(_), End::Keep) => Ok(()),
        (_, End::Panic) => panic_as_planned(),
        _ => Err(()),
    };
    with_fuse(k, || record::all_or_nothing(sink, body)) == Some(Ok(()))
}

#[test]
fn what_is_taken_back_is_dropped_once() {
    // A second panic while unwinding would abort, so a body that panics gets no other.
    let fuses = (0..7).flat_map(|k| [(End::Keep, Some(k)), (End::Fail, Some(k))]);
    let cases = fuses.chain([(End::Panic, None)]).flat_map(|case| [(case, 2), (case, 3)]);
    for ((end, k), capacity) in few(4, cases) {
        each_sink!(
            Tracked,
            capacity,
            Tracked::new(0),
            |sink| take_back(&mut sink, end, k),
            |name, kept, held: &[Tracked]| {
                assert_eq!(keys(held), if kept { &[1, 2, 3][..] } else { &[1] }, "{name}");
                assert!(!kept || (end == End::Keep && capacity == 3), "{name}");
            }
        );
        assert_eq!(live(), 0, "a leak: {end:?}, panic at {k:?}");
    }
}

/// Writes one item, then a record of three, with a panic at the k-th call of user code.
fn put_in_front<S: RecordSink<Item = Tracked>>(sink: &mut S, k: usize) -> bool {
    assert!(sink.try_push(Tracked::new(1)).is_ok());
    let source = items::<Tracked>(&[2, 3, 4]);
    let header = |sink: &mut S, len| Ok(checked_copy(&source[len..], sink).map(drop)?);
    let body = |sink: &mut S| Ok::<_, Error<S::Error>>(checked_copy(&source[..2], sink)?);
    with_fuse(Some(k), || record::prefixed_with(sink, header, body).is_ok()) == Some(true)
}

#[test]
fn a_header_of_any_item_is_moved_and_not_copied() {
    for (k, capacity) in few(3, (0..7).flat_map(|k| [(k, 2), (k, 3), (k, 4)])) {
        each_sink!(
            Tracked,
            capacity,
            Tracked::new(0),
            |sink| put_in_front(&mut sink, k),
            |name, kept, held: &[Tracked]| {
                assert_eq!(keys(held), if kept { &[1, 4, 2, 3][..] } else { &[1] }, "{name}");
                assert!(k < 6 || kept == (capacity == 4), "{name}");
            }
        );
        assert_eq!(live(), 0, "a leak: panic at {k}");
    }
}

/// Reads what a sink holds inside nested records, and after one is taken back. Last, it patches it.
fn read_back<S: RecordSink<Item = u8>>(sink: &mut S) -> Vec<Vec<u8>> {
    let (start, mut seen) = (record::position(sink), Vec::new());
    let outer = |sink: &mut S| {
        sink.try_push(1)?;
        let inner = record::prefixed(sink, u8::to_be_bytes, |sink| {
            sink.try_push_slice(&[2, 3])?;
            seen.push(record::items_from(sink, start).to_vec());
            Err::<(), _>(Error::TooLong { len: 0 })
        });
        seen.extend([0, 2, 3].map(|offset| record::items_from(sink, start + offset).to_vec()));
        assert!(inner.is_err() && record::items_from(sink, usize::MAX).is_empty());
        Ok::<_, Error<S::Error>>(sink.try_push(4)?)
    };
    assert!(record::prefixed(sink, u8::to_be_bytes, outer).is_ok());
    record::items_from(sink, start + 1).reverse();
    seen
}

#[test]
fn items_from_shows_what_was_written_and_no_other_slot() {
    each_sink!(u8, 9, 0xee, |sink| read_back(&mut sink), |name, seen: Vec<_>, held: &[u8]| {
        assert_eq!(seen, [&[0, 1, 0, 2, 3][..], &[0, 1], &[], &[]], "{name}");
        assert_eq!(held, [2, 4, 1], "{name}");
    });
    let mut counter = Counter::new();
    assert_eq!((read_back(&mut counter).concat(), counter.count()), (vec![], 3));
}

/// An error that holds an item.
struct Holding(#[expect(dead_code, reason = "it is only dropped")] Option<Tracked>);

impl<E> From<Error<E>> for Holding {
    fn from(_: Error<E>) -> Self {
        Self(None)
    }
}

#[test]
fn an_item_in_the_error_is_dropped_if_a_destructor_panics() {
    for k in 0..3 {
        let two = |sink: &mut dyn CheckedSink<Item = Tracked, Error = _>| {
            [1, 2].into_iter().try_for_each(|key| sink.try_push(Tracked::new(key)))
        };
        let mut slot = [MaybeUninit::uninit()];
        let mut sink = CheckedUninit::new(&mut slot);
        let taken_back =
            with_fuse(Some(k), || record::all_or_nothing(&mut sink, |sink| two(sink)).is_err());
        assert_eq!((taken_back.is_some(), sink.len(), live()), (k == 2, 0, 0), "panic at {k}");

        let tag = Tracked::new(1);
        let header = move |len: u8| [tag.key(), len];
        let body = |_: &mut _| Err::<(), _>(Holding(Some(Tracked::new(2))));
        with_fuse(Some(k), || record::prefixed(&mut Counter::new(), header, body).is_err());
        assert_eq!(live(), 0, "a header that is never called, panic at {k}");

        let header = |_: &mut _, _| Err(Holding(Some(Tracked::new(2))));
        let body = |_: &mut Counter<u8>| Ok(Tracked::new(1));
        with_fuse(Some(k), || record::prefixed_with(&mut Counter::new(), header, body).is_err());
        assert_eq!(live(), 0, "a result that is never returned, panic at {k}");
    }
}

/// Seeded nested records.
fn script(rng: &mut Rng, depth: usize) -> Vec<Step> {
    let step = |rng: &mut Rng| {
        if depth == 0 || rng.bool() {
            return Step::Bytes {
                byte: rng.u8(..),
                count: if rng.u8(..12) == 0 { 253 } else { rng.u8(..4) },
            };
        }
        Step::Record {
            form: rng.u8(..),
            body: script(rng, depth - 1),
            end: ENDS[rng.usize(..8).saturating_sub(3)],
            stops_parent: rng.u8(..3) == 0,
        }
    };
    (0..rng.u8(..4)).map(|_| step(rng)).collect()
}
