//! The module `fallible`, against the plain calls, with sources that fail and code that panics.

use crate::support::{
    few,
    items::{Awkward, CLONES, Item, Tracked, items, keys, live, tick, with_fuse},
};
use checked_sink::{fallible::Failure, *};
use std::{cell::Cell, convert::Infallible};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Call {
    Copy,
    Unique,
    Intersection,
    Union,
    Difference,
    SymmetricDifference,
    Merge,
    IntersectionByKey,
    DifferenceByKey,
}

use Call::*;
const ON_TWO: [Call; 7] = [
    Intersection,
    Union,
    Difference,
    SymmetricDifference,
    Merge,
    IntersectionByKey,
    DifferenceByKey,
];

/// Each call, with each pair of lists.
fn cases() -> Vec<(Call, &'static [u8], &'static [u8])> {
    let lists: [&[u8]; 4] = [&[], &[3], &[1, 2, 2, 4, 6, 7], &[2, 3, 4, 4, 7, 8, 9]];
    let calls = [Copy, Unique].into_iter().chain(ON_TWO);
    few(9, calls.flat_map(|call| lists.map(|a| lists.map(|b| (call, a, b))).concat()))
}

/// Makes the call of this module, with its error as that of a set operation.
macro_rules! call_in {
    ($module:ident, $call:expr, $a:expr, $b:expr, $sink:expr, $widen:expr) => {
        match $call {
            Copy => $module::checked_copy($a, $sink).map_err($widen),
            Unique => $module::checked_unique_copy($a, $sink).map_err($widen),
            Intersection => $module::checked_set_intersection($a, $b, $sink),
            Union => $module::checked_set_union($a, $b, $sink),
            Difference => $module::checked_set_difference($a, $b, $sink),
            SymmetricDifference => $module::checked_set_symmetric_difference($a, $b, $sink),
            Merge => $module::checked_merge($a, $b, $sink),
            IntersectionByKey => $module::checked_set_intersection_by_key($a, $b, $sink, |x| x),
            DifferenceByKey => $module::checked_set_difference_by_key($a, $b, $sink, |x| x),
        }
    };
}

fn run<T: Element<S::Item>, R, S: CheckedSink<Item: Ord>>(
    call: Call,
    a: impl IntoIterator<Item = Result<T, R>>,
    b: impl IntoIterator<Item = Result<T, R>>,
    sink: S,
) -> Result<usize, Failure<R, Error<S::Error>>> {
    call_in!(fallible, call, a, b, sink, |failure| match failure {
        Failure::Source(error) => Failure::Source(error),
        Failure::Call(error) => Failure::Call(Error::Sink(error)),
    })
}

fn whole_result(call: Call, a: &[u8], b: &[u8]) -> Vec<u8> {
    let mut slots = [0; 16];
    let len = call_in!(checked_sink, call, a, b, CheckedSlice::new(&mut slots), Error::Sink);
    slots[..len.unwrap()].to_vec()
}

/// The list, with an error put in before the item at `place`.
fn failing(list: &[u8], place: Option<usize>, error: char) -> Vec<Result<u8, char>> {
    let mut items = Vec::from_iter(list.iter().copied().map(Ok));
    place.inspect(|&place| items.insert(place, Err(error)));
    items
}

fn places(list: &[u8]) -> impl Iterator<Item = Option<usize>> {
    (0..=list.len()).map(Some).chain([None])
}

fn into_slots<const N: usize>(
    call: Call,
    a: &[Result<u8, char>],
    b: &[Result<u8, char>],
) -> (Result<usize, Failure<char, Error>>, Vec<u8>) {
    let mut slots = [0; N];
    let mut sink = CheckedSlice::new(&mut slots);
    (run(call, a.to_vec(), b.to_vec(), &mut sink), sink.as_slice().to_vec())
}

#[test]
fn what_was_written_before_an_error_stays() {
    let failed = Err(Failure::Source('e'));
    let (result, held) = into_slots::<9>(Merge, &[Ok(1), Err('e')], &[Ok(3)]);
    assert!(result == failed && !held.contains(&3));
    let difference = into_slots::<9>(Difference, &b"bcd".map(Ok), &[Ok(b'c'), Err('e')]);
    assert_eq!(difference, (failed, vec![b'b']));
    let unique = into_slots::<9>(Unique, &[Ok(7), Ok(7), Ok(9), Err('e')], &[]);
    assert_eq!(unique, (failed, vec![7, 9]));
    let overrun = Err(Failure::Call(Error::Sink(Overrun::new(2, 3))));
    assert_eq!(into_slots::<2>(Copy, &[Ok(1), Ok(2), Ok(3)], &[]), (overrun, vec![1, 2]));
}

#[test]
fn with_no_error_each_call_is_the_plain_one() {
    let unsorted = ON_TWO.map(|call| (call, &[1, 4, 3, 5][..], &[2, 4][..]));
    for (call, a, b) in cases().into_iter().chain(unsorted) {
        let (a, b) = (items::<Tracked>(a), items::<Tracked>(b));
        for capacity in 0..=a.len() + b.len() {
            let mut slots = [(); 2].map(|()| items::<Tracked>(&vec![0; capacity]));
            let [plain_sink, sink] = slots.each_mut().map(|slots| CheckedSlice::new(slots));
            CLONES.set(0);
            // With no size hint, the plain call gives the same figure in an overrun.
            let [x, y] = [&a, &b].map(|list| Awkward::new(list.iter(), Some((0, None))));
            let plain = call_in!(checked_sink, call, x, y, plain_sink, Error::Sink);
            let plain_clones = CLONES.take();
            let [x, y] = [&a, &b].map(|list| list.iter().map(Ok::<_, Infallible>));
            let result = run(call, x, y, sink);
            assert_eq!(result, plain.map_err(Failure::Call), "{call:?} {capacity}");
            assert_eq!((keys(&slots[1]), CLONES.get()), (keys(&slots[0]), plain_clones));
        }
    }
}

#[test]
fn each_by_form_takes_its_comparator() {
    macro_rules! check {
        ($($call:ident)*) => {$(
            let (a, b, falling) = ([9, 5, 5, 1], [7, 5, 1, 0], |x: &u8, y: &u8| y.cmp(x));
            let (mut plain, mut slots) = ([0; 8], [0; 8]);
            let count = $call(a, b, CheckedSlice::new(&mut plain), falling).unwrap();
            let [a, b] = [a, b].map(|list| list.map(Ok::<_, Infallible>));
            assert_eq!(fallible::$call(a, b, CheckedSlice::new(&mut slots), falling), Ok(count));
            assert_eq!(slots, plain);
        )*};
    }
    check! {
        checked_set_intersection_by checked_set_union_by checked_set_difference_by
        checked_set_symmetric_difference_by checked_merge_by
    }
    let (items, same_ten) = ([11, 12, 25].map(Ok::<u8, ()>), |x: &u8, y: &u8| x / 10 == y / 10);
    assert_eq!(fallible::checked_unique_copy_by(items, Counter::new(), same_ten), Ok(2));
}

#[test]
fn the_first_error_is_given_and_only_right_results_are_written() {
    for (call, a, b) in cases() {
        let whole = whole_result(call, a, b);
        for (in_a, in_b) in places(a).flat_map(|in_a| places(b).map(move |in_b| (in_a, in_b))) {
            let first_error = Cell::new(None);
            let source = |items: Vec<Result<u8, char>>| {
                let mut items = Awkward::new(items.into_iter(), None);
                let first_error = &first_error;
                std::iter::from_fn(move || {
                    assert_eq!(first_error.get(), None, "pulled after an error");
                    items.next().inspect(|item| first_error.set(item.err()))
                })
            };
            let (x, y) = (source(failing(a, in_a, 'a')), source(failing(b, in_b, 'b')));
            let mut slots = [0; 16];
            let mut sink = CheckedSlice::new(&mut slots);
            let result = run(call, x, y, &mut sink);
            let case = format!("{call:?} of {a:?} {b:?}, errors at {in_a:?} {in_b:?}");
            if in_a.is_some() || (in_b.is_some() && ON_TWO.contains(&call)) {
                assert_eq!(result, Err(Failure::Source(first_error.get().unwrap())), "{case}");
                assert!(whole.starts_with(sink.as_slice()), "a wrong result: {case}");
            } else {
                assert_eq!((result, sink.as_slice()), (Ok(whole.len()), &whole[..]), "{case}");
            }
        }
    }
}

#[test]
fn an_error_that_was_pulled_wins_over_an_overrun_and_unsorted_input() {
    let unsorted = [1, 2, 5, 3, 7];
    for call in [Copy, Unique].into_iter().chain(ON_TWO) {
        let mut outcomes = [0; 3];
        for (list, capacity) in [(&[1, 2, 3, 5, 7], 1), (&unsorted, 16), (&unsorted, 1)] {
            for place in 0..=list.len() {
                let pulled = Cell::new(false);
                let b = failing(&[2, 3, 4, 6, 9], None, 'b');
                let a = failing(list, Some(place), 'a').into_iter();
                let a = a.inspect(|item| pulled.set(item.is_err()));
                let result = run(call, a, b, CheckedSlice::new(&mut vec![0; capacity]));
                assert_eq!(result == Err(Failure::Source('a')), pulled.get(), "{call:?} {place}");
                match result.unwrap_err() {
                    Failure::Source(_) => outcomes[0] += 1,
                    Failure::Call(Error::Sink(_)) => outcomes[1] += 1,
                    Failure::Call(_) => outcomes[2] += 1,
                }
            }
        }
        assert_eq!(outcomes.map(|count| count > 0), [true, true, ON_TWO.contains(&call)]);
    }
    // The plain call meets the full sink after the error, with the other source's item.
    assert_eq!(into_slots::<0>(Union, &[Err('a')], &[Ok(1)]).0, Err(Failure::Source('a')));
}

#[test]
fn each_item_and_error_is_dropped_once_whatever_panics() {
    for call in few(2, [Copy, Unique].into_iter().chain(ON_TWO)) {
        for (place, capacity) in [(Some(0), 9), (Some(3), 9), (Some(3), 1), (None, 1), (None, 9)] {
            for k in 0.. {
                let mut held = Vec::new();
                let sink = from_fn(|item: Tracked| {
                    tick();
                    if held.len() == capacity {
                        return Err(Rejected { item, error: () });
                    }
                    held.push(item);
                    Ok(())
                });
                let [a, b] =
                    [(&[1, 2, 2, 5], place), (&[2, 3, 5, 6], None)].map(|(list, place)| {
                        let tracked = |item: Result<u8, char>| {
                            item.map(Tracked::new).map_err(|_| Tracked::new(0))
                        };
                        Awkward::new(failing(list, place, 'e').into_iter().map(tracked), None)
                    });
                let ended = with_fuse(Some(k), || run(call, a, b, sink).is_ok()).is_some();
                assert_eq!(live(), held.len(), "a leak: {call:?} {place:?} {capacity}, panic {k}");
                if ended {
                    assert!(k > 0);
                    break;
                }
            }
        }
    }
}

#[test]
#[cfg(feature = "std")]
fn a_consumed_writer_is_flushed_and_its_failure_reported() {
    use std::io::BufWriter;
    for (call, a, b) in cases() {
        let whole = whole_result(call, a, b);
        for room in [whole.len().saturating_sub(1), whole.len()] {
            let mut disk = vec![0; room];
            let sink = Delimited::new(BufWriter::new(&mut disk[..]), "");
            match run(call, failing(a, None, 'a'), failing(b, None, 'b'), sink) {
                Ok(count) => assert_eq!([count, room], [whole.len(); 2], "{call:?}"),
                Err(Failure::Call(Error::Sink(_))) => assert!(room < whole.len()),
                Err(other) => panic!("{other:?}"),
            }
        }
    }
    let mut borrowed = Delimited::new(BufWriter::new(Vec::new()), "");
    assert!(run(Merge, [Ok::<u8, ()>(1)], [Ok(2)], &mut borrowed).is_ok());
    assert_eq!(borrowed.get_ref().buffer(), b"12");
}

#[test]
fn a_failure_is_boxed_with_the_message_of_its_cause() {
    fn count(text: &str) -> Result<usize, Box<dyn std::error::Error>> {
        let numbers = text.split(' ').map(str::parse::<u8>);
        Ok(fallible::checked_copy(numbers, CheckedSlice::new(&mut [0; 2]))?)
    }
    assert_eq!(count("1 x").unwrap_err().to_string(), "x".parse::<u8>().unwrap_err().to_string());
    assert_eq!(count("1 2 3").unwrap_err().to_string(), Overrun::new(2, 3).to_string());
}

#[test]
fn a_plain_call_takes_a_hidden_error_for_an_end() {
    let banned = [Ok(1), Err("unreadable"), Ok(2)];
    let hidden = banned.into_iter().map_while(Result::ok);
    assert_eq!(checked_set_difference([1, 2], hidden, Counter::new()), Ok(1));
    let result = fallible::checked_set_difference([Ok(1), Ok(2)], banned, Counter::new());
    assert_eq!(result, Err(fallible::Failure::Source("unreadable")));
}

#[test]
fn a_key_removes_every_row_that_has_it() {
    let rows = [(1, 'a'), (2, 'b'), (2, 'c'), (3, 'd')].map(Ok::<_, ()>);
    let mut kept = [(0, ' '); 2];
    let sink = CheckedSlice::new(&mut kept);
    assert_eq!(fallible::checked_set_difference_by_key(rows, [Ok(2)], sink, |row| &row.0), Ok(2));
    assert_eq!(kept, [(1, 'a'), (3, 'd')]);
}
