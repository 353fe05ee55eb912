//! Many different inputs of one length, so that the CPU cannot learn one.

use fastrand::Rng;
use std::collections::{BTreeSet, VecDeque};

/// Items in all the inputs of one kind.
const ITEMS: usize = 400_000;

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Id(pub u32);

pub struct Inputs {
    pub len: usize,
    pub ints: Vec<Vec<u32>>,
    pub bytes: Vec<Vec<u8>>,
    pub floats: Vec<Vec<f64>>,
    pub ids: Vec<Vec<Id>>,
    pub words: Vec<Vec<String>>,
    pub results: Vec<Vec<Result<u32, u8>>>,
    /// Each wraps round.
    pub deques: Vec<VecDeque<u32>>,
    pub sets: Vec<BTreeSet<u32>>,
    /// Lists of up to 32 items, which have `len` in all.
    pub nested: Vec<Vec<Vec<u32>>>,
    /// One character in twenty is not ASCII.
    pub texts: Vec<String>,
    /// Half of the items repeat the one before.
    pub repeats: Vec<Vec<u32>>,
    /// Two sorted lists that share about half of their items, and have `len` in all.
    pub sorted: Vec<[Vec<u32>; 2]>,
}

impl Inputs {
    pub fn new(len: usize) -> Self {
        let ints = |rng: &mut Rng| list(len, || rng.u32(..10_000));
        let character = |rng: &mut Rng| if rng.u8(..20) == 0 { 'é' } else { rng.alphanumeric() };
        Self {
            len,
            ints: many(len, ints),
            bytes: many(len, |rng| list(len, || rng.u8(..))),
            floats: many(len, |rng| list(len, || rng.f64())),
            ids: many(len, |rng| list(len, || Id(rng.u32(..)))),
            words: many(len, |rng| list(len, || rng.u32(..).to_string())),
            results: many(len, |rng| list(len, || Ok(rng.u32(..)))),
            deques: many(len, |rng| {
                let mut deque = VecDeque::from(ints(rng));
                deque.pop_back();
                deque.rotate_left(len / 3);
                deque
            }),
            sets: many(len, |rng| rising(rng, len, 1).into_iter().collect()),
            nested: many(len, |rng| ints(rng).chunks(rng.usize(8..=32)).map(Vec::from).collect()),
            texts: many(len, |rng| (0..len).map(|_| character(rng)).collect()),
            repeats: many(len, |rng| rising(rng, len, 0)),
            sorted: many(len, |rng| [(); 2].map(|()| rising(rng, len / 2, 1))),
        }
    }
}

fn many<T>(len: usize, mut make: impl FnMut(&mut Rng) -> T) -> Vec<T> {
    let mut rng = Rng::with_seed(len as u64);
    list(ITEMS / len, || make(&mut rng))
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
