//! Every sink's slice path against its single pushes.

use crate::{
    sinks::{Job, Kind, Refusal, kinds, text_kinds},
    support::{
        few,
        items::{Item, Tracked, items, live, panic_as_planned, with_fuse},
    },
};
use checked_sink::*;

const KEYS: [u8; 9] = [1, 2, 3, 4, 5, 6, 7, 8, 9];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Way {
    Singly,
    Offered,
    Whole,
}

/// Pushes the first `before` keys, and writes the rest up to `end` in one way.
#[derive(Debug)]
struct Write {
    way: Way,
    before: usize,
    end: usize,
    fuse: Option<usize>,
    /// Whether all was written. `None` after a panic.
    complete: Option<bool>,
    remaining: Option<usize>,
}

impl Write {
    fn new(way: Way, before: usize, end: usize) -> Self {
        Self { way, before, end, fuse: None, complete: None, remaining: None }
    }
}

impl<T: Item> Job<T> for Write {
    fn run<S: CheckedSink<Item = T, Error: Refusal>>(&mut self, sink: &mut S) {
        let all = items::<T>(&KEYS[..self.end]);
        let (first, mut rest) = all.split_at(self.before);
        assert!(first.iter().all(|item| sink.try_push(item.clone()).is_ok()));
        self.complete = with_fuse(self.fuse, || {
            if self.way == Way::Whole {
                return sink.try_push_slice(rest).is_ok();
            }
            if self.way == Way::Offered {
                rest = &rest[sink.push_some(rest).min(rest.len())..];
            }
            rest.iter().all(|item| sink.try_push(item.clone()).is_ok())
        });
        self.remaining = sink.remaining();
    }
}

fn compare(kinds: &[Kind<Write>]) {
    for (kind, capacity) in
        few(4, kinds.iter().flat_map(|kind| (0..8).map(move |room| (kind, room))))
    {
        for (before, end) in
            few(1, (0..=capacity.min(2)).flat_map(|n| (n..9).map(move |end| (n, end))))
        {
            let outcome = |way| {
                let mut job = Write::new(way, before, end);
                ((kind.run)(capacity, &mut job), job.complete)
            };
            let context = format!("{} of {capacity}, {before}..{end}", kind.name);
            let singly = outcome(Way::Singly);
            assert_eq!(singly, (KEYS[..end.min(capacity)].to_vec(), Some(end <= capacity)));
            assert_eq!(outcome(Way::Offered), singly, "{context}");
            let none = (KEYS[..before].to_vec(), Some(false));
            let refuses = kind.exact && end > capacity;
            assert_eq!(outcome(Way::Whole), if refuses { none } else { singly }, "{context}");
            assert_eq!(live(), 0, "{context}");
        }
    }
}

#[test]
fn a_slice_goes_in_as_single_pushes_would_or_not_at_all() {
    compare(&kinds::<Tracked, _>());
    compare(&kinds::<char, _>());
    compare(&text_kinds());
}

#[test]
fn a_panic_inside_a_slice_leaves_a_prefix_and_makes_no_room() {
    for kind in few(2, kinds::<Tracked, Write>()) {
        for way in [Way::Offered, Way::Whole] {
            for k in 0.. {
                let mut job = Write { fuse: Some(k), ..Write::new(way, 1, 6) };
                let written = (kind.run)(7, &mut job);
                assert!(KEYS.starts_with(&written) && live() == 0, "{}, {job:?}", kind.name);
                assert!(job.remaining.is_none_or(|room| room + written.len() <= 7), "{job:?}");
                if job.complete.is_some() {
                    assert!(written.len() == 6 && k >= 5, "{}, {job:?}", kind.name);
                    break;
                }
            }
        }
    }
}

#[test]
fn a_count_that_is_made_up_cannot_pass_a_limit() {
    struct Boastful;
    impl CheckedSink for Boastful {
        type Item = u8;
        type Error = Overrun;

        fn try_push(&mut self, _: u8) -> Result<(), Rejected<u8, Overrun>> {
            Ok(())
        }

        fn push_some(&mut self, _: &[u8]) -> usize {
            usize::MAX
        }
    }
    assert_eq!(checked_copy(KEYS.iter(), Boastful), Ok(9));
    assert_eq!(checked_copy(KEYS.iter(), Boastful.chain(Counter::new())), Ok(9));
    assert_eq!(checked_copy(KEYS.iter(), Boastful.limit(4)), Err(Overrun::new(4, 9)));
    let mut source = KEYS.iter().resumable();
    assert_eq!(source.resume(Boastful.limit(4)), Err(Overrun::new(4, 9)));
    assert_eq!(source.next(), Some(&5));
}

/// Filters 60 primitive items with a predicate that counts its calls, and panics at one.
struct Filter {
    fuse: Option<usize>,
    calls: usize,
}

impl Job<char> for Filter {
    fn run<S: CheckedSink<Item = char, Error: Refusal>>(&mut self, sink: &mut S) {
        let source = items::<char>(&Vec::from_iter(0..60));
        let predicate = |item: &char| {
            assert_eq!(usize::from(item.key()), self.calls);
            if self.fuse == Some(self.calls) {
                panic_as_planned();
            }
            self.calls += 1;
            item.key() % 3 != 1
        };
        with_fuse(None, || checked_copy_if(&source, sink, predicate).is_ok());
    }
}

#[test]
fn a_filter_stops_at_the_first_misfit_and_leaves_a_prefix_on_a_panic() {
    let kept = Vec::from_iter((0..60).filter(|key| key % 3 != 1));
    for kind in few(4, kinds::<char, Filter>().into_iter().chain(text_kinds())) {
        for capacity in few(2, 0..=kept.len()) {
            let mut job = Filter { fuse: None, calls: 0 };
            assert_eq!((kind.run)(capacity, &mut job), kept[..capacity], "{}", kind.name);
            let calls = kept.get(capacity).map_or(60, |&misfit| usize::from(misfit) + 1);
            assert_eq!(job.calls, calls, "{} of {capacity}", kind.name);
        }
        for k in few(2, 0..60) {
            let written = (kind.run)(50, &mut Filter { fuse: Some(k), calls: 0 });
            let before = kept.partition_point(|&key| usize::from(key) < k);
            // The results of a block that was being marked are not written.
            assert!(kept[..before].starts_with(&written), "{}, panic at {k}", kind.name);
        }
    }
}
