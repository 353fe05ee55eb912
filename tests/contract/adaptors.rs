//! A sink behind any adaptor, with room to spare in the adaptor, answers every call as it does bare.

use crate::{
    few::few,
    items::{Tracked, items, with_fuse},
    sinks::{Job, Refusal, kinds, text_kinds},
};
use checked_sink::*;
use std::fmt::Debug;

const ADAPTORS: [&str; 6] = ["&mut", "dyn", "Box", "limit", "chain", "limit of chain"];

/// Makes seeded calls through one adaptor, and keeps the answers.
struct Script {
    adaptor: &'static str,
    seed: u64,
    answers: Vec<String>,
}

impl Script {
    fn play(&mut self, sink: &mut impl CheckedSink<Item = char, Error: Debug>) {
        let mut rng = fastrand::Rng::with_seed(self.seed);
        for _ in 0..6 {
            let text = Vec::from_iter((0..rng.u8(..5)).map(|_| ['a', 'b', 'é'][rng.usize(..3)]));
            self.answers.push(match rng.u8(..8) {
                0 => format!("{:?}", sink.try_push('c')),
                1 => format!("{:?}", sink.push_some(&text).min(text.len())),
                2 => format!("{:?}", sink.try_reserve(text.len())),
                3 => format!("{:?}", checked_copy(&text, &mut *sink)),
                4 => format!("{:?}", checked_copy(text, &mut *sink)),
                5 => format!("{:?}", sink.try_flush()),
                _ => format!("{:?}", sink.try_push_slice(&text)),
            });
        }
    }

    fn through<E: From<Overrun> + Debug>(
        &mut self,
        sink: &mut impl CheckedSink<Item = char, Error = E>,
    ) {
        let full = CheckedSlice::new(&mut []);
        match self.adaptor {
            "bare" => self.play(sink),
            "&mut" => self.play(&mut sink.by_ref()),
            #[cfg(feature = "alloc")]
            "Box" => {
                self.play(&mut (Box::new(sink) as Box<dyn CheckedSink<Item = char, Error = E>>))
            }
            "limit" => self.play(&mut sink.limit(100)),
            "chain" => self.play(&mut full.chain(sink)),
            "limit of chain" => self.play(&mut full.chain(sink).limit(100)),
            _ => self.play(&mut (sink as &mut dyn CheckedSink<Item = char, Error = E>)),
        }
    }
}

impl Job<char> for Script {
    fn run<S: CheckedSink<Item = char, Error: From<Overrun> + Debug>>(&mut self, sink: &mut S) {
        self.through(sink);
    }
}

fn compare(name: &str, run: impl Fn(usize, &mut Script) -> Vec<u8>) {
    for seed in 0..if cfg!(miri) { 1 } else { 150 } {
        let outcome = |adaptor| {
            let mut script = Script { adaptor, seed, answers: Vec::new() };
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
