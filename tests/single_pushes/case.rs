//! Running a case, and the same call into the oracle.

use crate::{
    calls::{Calls, Inputs, Outcome, Source},
    items::{Item, keys, sorted},
    pairs::Pairs,
    sinks::{Holds, Job, Kind, kinds},
};
use checked_sink::*;
use fastrand::Rng;
use std::{cell::Cell, fmt::Debug, marker::PhantomData};

/// Each threshold and batch size in `src`, but for those of `par`.
const THRESHOLDS: [usize; 12] = [4, 8, 16, 32, 64, 128, 256, 384, 512, 1024, 2048, 4096];

/// Both sides of each threshold, and twice the largest.
pub fn lengths() -> Vec<usize> {
    let near = THRESHOLDS.into_iter().flat_map(|len| [len - 1, len, len + 1]);
    [0, 1, 2].into_iter().chain(near).chain([8192]).collect()
}

/// What stands before a sink. All but `Nothing` are behind a `dyn`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Front {
    Nothing,
    Dyn,
    Limit,
    FirstOfChain,
    SecondOfChain,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Room {
    Ample,
    Exact,
    OneShort,
    Half,
}

impl Room {
    pub const ALL: [Self; 4] = [Self::Ample, Self::Exact, Self::OneShort, Self::Half];

    pub fn for_a_result_of(self, len: usize) -> usize {
        match self {
            Self::Ample => len + 200,
            Self::Exact => len,
            Self::OneShort => len.saturating_sub(1),
            Self::Half => len / 2,
        }
    }
}

/// The sink that has only `try_push`.
pub struct Oracle<T> {
    pub items: Vec<T>,
    pub room: usize,
}

impl<T> CheckedSink for Oracle<T> {
    type Item = T;
    type Error = Overrun;

    fn try_push(&mut self, item: T) -> Result<(), Rejected<T, Overrun>> {
        if self.items.len() == self.room {
            return Err(Rejected { item, error: Overrun::new(self.room, self.room + 1) });
        }
        self.items.push(item);
        Ok(())
    }
}

pub type Object<'a, T> = &'a mut dyn CheckedSink<Item = T, Error = Overrun>;

/// A call that is compiled for a `dyn`.
type ErasedCall<T> = fn(&str, &Inputs<T>, Object<T>) -> Outcome;

/// One call, waiting for its sink. `W` is how it gets there: `Erased` or `Bare`.
pub struct Attempt<T, W> {
    name: &'static str,
    lists: [Vec<T>; 2],
    eighths: u64,
    erased: ErasedCall<T>,
    front: Front,
    /// The maximum of a `limit`, or the slots of the slice that is chained with the sink.
    share: usize,
    /// What the sink and its front take in all.
    room: usize,
    outcome: (Outcome, u64),
    /// What the chained slice took.
    chained: Vec<u64>,
    way: PhantomData<W>,
}

impl<T: Item, W> Attempt<T, W> {
    /// The outcome, and how often the closures were called.
    fn observe(&self, call: impl FnOnce(&Inputs<T>) -> Outcome) -> (Outcome, u64) {
        let ([a, b], calls) = (&self.lists, Cell::new(0));
        let inputs = Inputs { a, b, to_fill: a.len().min(self.room), eighths: self.eighths, calls };
        (call(&inputs), inputs.calls.get())
    }

    fn ask_the_oracle(&self) -> ((Outcome, u64), Vec<u64>) {
        let mut oracle = Oracle { items: Vec::new(), room: self.room };
        (self.observe(|inputs| (self.erased)(self.name, inputs, &mut oracle)), keys(&oracle.items))
    }

    fn write_behind_the_front(&mut self, sink: Object<T>, room: usize) {
        let is_chain = matches!(self.front, Front::FirstOfChain | Front::SecondOfChain);
        let mut slots = vec![T::new(0); if is_chain { self.share } else { 0 }];
        let mut slice = CheckedSlice::new(&mut slots);
        self.room = match self.front {
            Front::Limit => room.min(self.share),
            _ => room.saturating_add(slice.capacity()),
        };
        let front: Object<T> = match self.front {
            Front::Nothing | Front::Dyn => sink,
            Front::Limit => &mut CheckedSink::limit(sink, self.share),
            Front::FirstOfChain => &mut CheckedSink::chain(sink, &mut slice),
            Front::SecondOfChain => &mut slice.by_ref().chain(sink),
        };
        self.outcome = self.observe(|inputs| (self.erased)(self.name, inputs, front));
        self.chained = keys(slice.as_slice());
    }
}

pub struct Erased;

impl<T: Item> Job<T> for Attempt<T, Erased> {
    fn run(&mut self, sink: impl CheckedSink<Item = T>, room: usize) {
        self.write_behind_the_front(&mut sink.map_err(|_| Overrun::new(0, 0)), room);
    }
}

pub struct Bare<C, R>(PhantomData<(C, R)>);

impl<T: Item, C: Calls, R: Source<T>> Job<T> for Attempt<T, Bare<C, R>> {
    fn run(&mut self, sink: impl CheckedSink<Item = T>, room: usize) {
        self.room = room;
        self.outcome = self.observe(|inputs| C::make::<R, T>(self.name, inputs, sink));
    }
}

type Run = dyn Fn(u64, &mut Pairs) -> Vec<String>;

/// Some calls, compiled for one source and one item.
pub struct Column(Box<Run>);

impl Column {
    pub fn erased<C: Calls, R: Source<T>, T: Item>() -> Self {
        let fronts = &[Front::Dyn, Front::Limit, Front::FirstOfChain, Front::SecondOfChain];
        let kinds = kinds().into_iter().chain(T::own_kinds()).collect();
        Self::new::<C, R, T, Erased>(kinds, fronts, 1)
    }

    pub fn bare<C: Calls, R: Source<T>, T: Item>(kinds: Vec<Kind<Attempt<T, Bare<C, R>>>>) -> Self
    where
        Bare<C, R>: 'static,
    {
        Self::new::<C, R, T, _>(kinds, &[Front::Nothing], 10)
    }

    /// Each call is to go `rounds` times into each kind of sink.
    fn new<C: Calls, R: Source<T>, T: Item, W: 'static>(
        kinds: Vec<Kind<Attempt<T, W>>>,
        fronts: &'static [Front],
        rounds: usize,
    ) -> Self {
        let erased: ErasedCall<T> = |name, inputs, sink| C::make::<R, T>(name, inputs, sink);
        let (names, source, lengths) = (C::NAMES, R::NAME, lengths());
        // Enough for a call to meet each length.
        let rounds = rounds.max(lengths.len().div_ceil(kinds.len().max(1)));
        Self(Box::new(move |seed, pairs| {
            let (rng, mut failures) = (&mut Rng::with_seed(seed), Vec::new());
            let mut numbers = |row, values: &[String]| {
                Vec::from_iter(values.iter().map(|value| pairs.number(row, value)))
            };
            let choices = [
                numbers("length", &named(&lengths)),
                numbers("front", &named(fronts)),
                numbers("room", &named(&Room::ALL)),
            ];
            let cases = names.iter().flat_map(|&name| kinds.iter().map(move |kind| (name, kind)));
            for (name, kind) in cases.flat_map(|case| vec![case; rounds]) {
                let fixed =
                    [("call", name), ("source", source), ("item", T::NAME), ("sink", kind.name)];
                let mut case = fixed.map(|(row, value)| pairs.number(row, value)).to_vec();
                // Long lists take long, so they are drawn less often.
                let longest = rng.usize(lengths.len() / 2..=lengths.len());
                let len = lengths[pairs.choose(&mut case, &choices[0], rng.usize(..longest))];
                let front = fronts[pairs.choose(&mut case, &choices[1], rng.usize(..fronts.len()))];
                let room = Room::ALL[pairs.choose(&mut case, &choices[2], rng.usize(..4))];
                let Some(agrees) = agrees(name, erased, kind, front, len, room, rng) else {
                    continue;
                };
                pairs.record(&case);
                if !agrees {
                    let fixed = fixed.map(|(_, value)| value).join(" | ");
                    failures.push(format!("{fixed} | {front:?} | {len} | {room:?}"));
                }
            }
            failures
        }))
    }

    /// Gives the cases that differ from the oracle.
    pub fn run(self, seed: u64, pairs: &mut Pairs) -> Vec<String> {
        self.0(seed, pairs)
    }
}

fn named(values: &[impl Debug]) -> Vec<String> {
    values.iter().map(|value| format!("{value:?}")).collect()
}

/// Whether the sink and the oracle agree. `None` if the call does not take the item.
fn agrees<T: Item, W>(
    name: &'static str,
    erased: ErasedCall<T>,
    kind: &Kind<Attempt<T, W>>,
    front: Front,
    len: usize,
    room: Room,
    rng: &mut Rng,
) -> Option<bool> {
    let repeats = rng.bool();
    let mut attempt = Attempt {
        name,
        lists: [(); 2].map(|()| sorted(rng, len, repeats)),
        eighths: [1, 4, 7, 8][rng.usize(..4)],
        erased,
        front,
        share: 0,
        room: usize::MAX,
        outcome: (Outcome::Impossible, 0),
        chained: Vec::new(),
        way: PhantomData,
    };
    let (mut outcome, mut expected) = attempt.ask_the_oracle();
    if outcome.0 == Outcome::Impossible {
        return None;
    }
    let room = room.for_a_result_of(expected.len());
    let in_sink;
    (attempt.share, in_sink) = match front {
        Front::Nothing | Front::Dyn => (0, room),
        Front::Limit => (room, room + rng.usize(..3)),
        Front::FirstOfChain | Front::SecondOfChain => (room / 3, room - room / 3),
    };
    let held = (kind.run)(in_sink, &mut attempt);
    if attempt.room < expected.len() {
        (outcome, expected) = attempt.ask_the_oracle();
    }

    let chained = attempt.chained.len().min(expected.len());
    let in_slice = match front {
        Front::FirstOfChain => expected.split_off(expected.len() - chained),
        _ => expected.drain(..chained).collect(),
    };
    match kind.holds {
        Holds::Sequence => {}
        Holds::Heap => expected.sort_unstable(),
        Holds::Set => expected = Vec::from_iter(std::collections::BTreeSet::from_iter(expected)),
        Holds::Count => expected = vec![expected.len() as u64],
    }
    // A sink that knows that it is full spares the call that makes the item with no slot.
    let spared = u64::from(outcome.0 == Outcome::Full && name != "resume");
    let calls_agree = (outcome.1.saturating_sub(spared)..=outcome.1).contains(&attempt.outcome.1);
    let calls_agree = calls_agree || (spared > 0 && waits(name) && attempt.outcome.1 < outcome.1);
    let items_agree = held == expected && attempt.chained == in_slice;
    Some(attempt.outcome.0 == outcome.0 && items_agree && calls_agree)
}

/// These hold an item back until they have seen later ones, so the oracle may read further.
fn waits(name: &str) -> bool {
    ["unique_copy_by", "partial_sum_by"].iter().any(|call| name.ends_with(call))
}
