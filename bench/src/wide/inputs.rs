//! Many different inputs of one size, so that the CPU cannot learn one.

use fastrand::Rng;
use std::{
    collections::{BTreeSet, VecDeque},
    ops::RangeInclusive,
};

/// Items in all the inputs of one kind.
const ITEMS: usize = 400_000;

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Id(pub u32);

pub struct Inputs {
    /// Enough slots for the result of any input.
    pub room: usize,
    pub ints: Vec<Vec<u32>>,
    pub bytes: Vec<Vec<u8>>,
    pub floats: Vec<Vec<f64>>,
    pub ids: Vec<Vec<Id>>,
    pub triples: Vec<Vec<[u32; 3]>>,
    pub words: Vec<Vec<String>>,
    pub results: Vec<Vec<Result<u32, u8>>>,
    /// Each wraps round.
    pub deques: Vec<VecDeque<u32>>,
    pub sets: Vec<BTreeSet<u32>>,
    /// Lists of up to 32 items, which have the length in all.
    pub nested: Vec<Vec<Vec<u32>>>,
    /// One character in twenty is not ASCII.
    pub texts: Vec<String>,
    /// Half of the items repeat the one before.
    pub repeats: Vec<Vec<u32>>,
    /// Two sorted lists that share about half of their items, and have the length in all.
    pub sorted: Vec<[Vec<u32>; 2]>,
}

impl Inputs {
    pub fn new(lengths: RangeInclusive<usize>) -> Self {
        let ints = |rng: &mut Rng, len| list(len, || rng.u32(..10_000));
        let character = |rng: &mut Rng| if rng.u8(..20) == 0 { 'é' } else { rng.alphanumeric() };
        Self {
            room: 4 * lengths.end() + 1,
            ints: many(&lengths, ints),
            bytes: many(&lengths, |rng, len| list(len, || rng.u8(..))),
            floats: many(&lengths, |rng, len| list(len, || rng.f64())),
            ids: many(&lengths, |rng, len| list(len, || Id(rng.u32(..)))),
            triples: many(&lengths, |rng, len| list(len, || [rng.u32(..); 3])),
            words: many(&lengths, |rng, len| list(len, || rng.u32(..).to_string())),
            results: many(&lengths, |rng, len| list(len, || Ok(rng.u32(..)))),
            deques: many(&lengths, |rng, len| {
                let mut deque = VecDeque::from(ints(rng, len));
                deque.pop_back();
                deque.rotate_left(len / 3);
                deque
            }),
            sets: many(&lengths, |rng, len| rising(rng, len, 1).into_iter().collect()),
            nested: many(&lengths, |rng, len| {
                ints(rng, len).chunks(rng.usize(8..=32)).map(Vec::from).collect()
            }),
            texts: many(&lengths, |rng, len| (0..len).map(|_| character(rng)).collect()),
            repeats: many(&lengths, |rng, len| rising(rng, len, 0)),
            sorted: many(&lengths, |rng, len| [(); 2].map(|()| rising(rng, len / 2, 1))),
        }
    }
}

fn many<T>(lengths: &RangeInclusive<usize>, make: impl Fn(&mut Rng, usize) -> T) -> Vec<T> {
    crate::inputs::many(2 * ITEMS / (lengths.start() + lengths.end()), |rng| {
        let len = rng.usize(lengths.clone());
        make(rng, len)
    })
}

fn list<T>(len: usize, mut make: impl FnMut() -> T) -> Vec<T> {
    (0..len).map(|_| make()).collect()
}

/// Each item is greater than the one before it by `least` or more.
fn rising(rng: &mut Rng, len: usize, least: u32) -> Vec<u32> {
    let mut item = 0;
    list(len, || {
        item += rng.u32(least..=2 * least + 1);
        item
    })
}
