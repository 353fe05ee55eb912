//! Each sink's bulk loop, with sources that run the loop themselves, lie about their size, or panic.

use crate::{
    sinks::{Job, Kind, Refusal, kinds, text_kinds},
    support::{
        few,
        items::{Awkward, Hint, Item, Tracked, live, tick, with_fuse},
    },
};
use checked_sink::*;
use std::cell::Cell;

const LEN: u8 = 12;

/// Writes the keys below `LEN` behind a limit, with a panic at the k-th call of user code.
struct Write {
    hint: Option<Hint>,
    max: usize,
    k: Option<usize>,
    resumes: bool,
    /// How many items were made, the result, and the room that was left within the limit.
    outcome: (usize, Option<bool>, usize),
}

impl<T: Item> Job<T> for Write {
    fn run<S: CheckedSink<Item = T, Error: Refusal + From<Overrun>>>(&mut self, sink: &mut S) {
        let (made, mut limit) = (Cell::new(0), sink.limit(self.max));
        let parts = [0..0, 0..5, 5..6].into_iter().flatten();
        let keys = parts.chain(Awkward::new(6..LEN, self.hint));
        let make = |key| {
            tick();
            made.set(made.get() + 1);
            T::new(key)
        };
        let result = with_fuse(self.k, || {
            if !self.resumes {
                return checked_transform(keys, &mut limit, make).is_ok();
            }
            let mut source = keys.map(make).resumable();
            let result = source.resume(&mut limit).is_ok();
            let mut rest = Vec::new();
            source.into_iter().for_each(|item| rest.push(item.key()));
            assert!(rest.iter().copied().eq(LEN - rest.len() as u8..LEN));
            made.set(made.get() - rest.len());
            result
        });
        self.outcome = (made.get(), result, limit.remaining().unwrap());
    }
}

/// A sink of text has to see the character that does not fit.
fn check(kinds: &[Kind<Write>], is_text: bool) {
    let hints = [None, Some((0, Some(0))), Some((2, Some(2))), Some((usize::MAX, None))];
    let bounds = [(40, 20), (40, 12), (40, 7), (7, 20), (0, 20)];
    for (kind, hint) in few(2, kinds.iter().flat_map(|kind| hints.map(|hint| (kind, hint)))) {
        for ((capacity, max), resumes) in bounds.into_iter().flat_map(|b| [(b, false), (b, true)]) {
            for k in few(1, (0..30).map(Some).chain([None])) {
                let mut job = Write { hint, max, k, resumes, outcome: (0, None, 0) };
                let written = (kind.run)(capacity, &mut job);
                let ((made, result, left), len) = (job.outcome, written.len());
                let case = format!("{} {hint:?} {capacity} {max} {k:?} {resumes}", kind.name);
                assert!(written.into_iter().eq(0..len as u8) && live() == 0, "{case}");
                if let Some(complete) = result {
                    assert_eq!(len, capacity.min(max).min(LEN.into()), "{case}");
                    assert_eq!(complete, len == LEN.into(), "{case}");
                    let is_exact = kind.exact && !(is_text && capacity < max);
                    assert!(made == len || !(is_exact || resumes), "{case}");
                }
                // Only a panic inside a user's own sink may leave its item counted.
                let unsure = usize::from(result.is_none() && !kind.exact);
                let room = if kind.exact { capacity.min(max) } else { max };
                assert!((room - unsure.min(room)..=room).contains(&(len + left)), "{case}");
            }
        }
    }
}

#[test]
fn items_with_a_destructor() {
    check(&kinds::<Tracked, _>(), false);
}

/// A deque takes these through a batch on the stack.
#[test]
fn primitive_items() {
    check(&kinds::<char, _>(), false);
    check(&text_kinds(), true);
}
