//! A sink behind any adaptor, with room to spare in the adaptor, answers every call as it does bare.

use crate::{
    script::{ADAPTORS, Script},
    sinks::{Job, Refusal, kinds, text_kinds},
    support::{
        few,
        items::{Tracked, items, with_fuse},
    },
};
use checked_sink::*;

fn compare(name: &str, run: impl Fn(usize, &mut Script) -> Vec<u8>) {
    for seed in 0..if cfg!(miri) { 1 } else { 150 } {
        let outcome = |adaptor| {
            let mut script = Script::new(adaptor, seed);
            (run((seed as usize + 3) % 10, &mut script), script.answers)
        };
        let bare = outcome("bare");
        for adaptor in ADAPTORS {
            assert_eq!(outcome(adaptor), bare, "{name} behind {adaptor}, seed {seed}");
        }
    }
}

#[test]
fn an_adaptor_changes_no_answer() {
    for kind in few(4, kinds::<char, Script>().into_iter().chain(text_kinds())) {
        compare(kind.name, kind.run);
    }
}

#[test]
fn an_adaptor_keeps_a_users_own_try_push_slice() {
    /// Keeps the length of each write, and refuses a slice longer than three.
    struct Frames(Vec<u8>);
    impl CheckedSink for Frames {
        type Item = char;
        type Error = Overrun;

        fn try_push(&mut self, _: char) -> Result<(), Rejected<char, Overrun>> {
            self.0.push(1);
            Ok(())
        }

        fn try_push_slice(&mut self, items: &[char]) -> Result<(), Overrun> {
            self.0.push(items.len() as u8);
            if items.len() > 3 { Err(Overrun::new(3, items.len())) } else { Ok(()) }
        }
    }
    compare("a user's sink", |_, script| {
        let mut sink = Frames(Vec::new());
        script.through(&mut sink);
        sink.0
    });
}

/// Writes three borrowed items behind a limit of five, with a panic at the k-th call of user code.
struct Panicking {
    k: usize,
    whole: bool,
    remaining: usize,
}

impl Job<Tracked> for Panicking {
    fn run<S: CheckedSink<Item = Tracked, Error: Refusal + From<Overrun>>>(
        &mut self,
        sink: &mut S,
    ) {
        let (source, mut limit) = (items::<Tracked>(&[1, 2, 3]), sink.limit(5));
        with_fuse(Some(self.k), || match self.whole {
            true => limit.try_push_slice(&source).is_ok(),
            false => checked_copy(&source, &mut limit).is_ok(),
        });
        self.remaining = limit.remaining().unwrap();
    }
}

#[test]
fn a_panic_spends_only_as_much_of_a_limit_as_was_written() {
    let can_tell = [
        "CheckedSlice",
        "BackwardSlice",
        "CheckedUninit",
        "CheckedVec",
        "ArrayVec",
        "heapless::Vec",
        "back_inserter of Vec",
    ];
    for kind in kinds::<Tracked, Panicking>() {
        for (k, whole) in few(1, (0..7).flat_map(|k| [(k, false), (k, true)])) {
            let mut job = Panicking { k, whole, remaining: 0 };
            let allowed = (kind.run)(9, &mut job).len() + job.remaining;
            assert!(
                allowed == 5 || (allowed < 5 && !can_tell.contains(&kind.name)),
                "{}, panic at {k}",
                kind.name
            );
        }
    }
}

/// Fails once, at this length. It cannot tell an adaptor how much of a slice it took before that.
struct FailsOnce {
    at: Option<usize>,
    taken: usize,
}

impl CheckedSink for FailsOnce {
    type Item = char;
    type Error = Overrun;

    fn try_push(&mut self, item: char) -> Result<(), Rejected<char, Overrun>> {
        if self.at.take_if(|at| *at == self.taken).is_some() {
            return Err(Rejected { item, error: Overrun::new(self.taken, self.taken + 1) });
        }
        self.taken += 1;
        Ok(())
    }
}

#[test]
fn a_tight_limit_lets_no_item_too_many_through() {
    let kinds = Vec::from_iter(kinds::<char, Script>().into_iter().chain(text_kinds()));
    for seed in few(2, 0..120) {
        let check = |name: &str, run: &dyn Fn(&mut Script) -> usize| {
            for adaptor in ["limit", "limit of chain"] {
                let mut script = Script::new(adaptor, seed as u64);
                (script.max, script.front) = (seed % 11, vec!['-'; seed % 3]);
                let behind = run(&mut script);
                let in_front = script.front.iter().filter(|&&slot| slot != '-').count();
                let left = script.rooms.last().unwrap().unwrap();
                assert!(in_front + behind + left <= script.max, "{name}, {adaptor}, seed {seed}");
            }
        };
        for kind in few(2, &kinds) {
            // An `é` counts by its second byte, as a writer may fail after the first.
            let is_item = |key: &&u8| **key != 0xc3 - b'0';
            check(kind.name, &|script| {
                (kind.run)(seed % 10, script).iter().filter(is_item).count()
            });
        }
        check("a sink that fails once", &|script| {
            let mut sink = FailsOnce { at: Some(seed % 5), taken: 0 };
            script.through(&mut sink);
            sink.taken
        });
    }
}
