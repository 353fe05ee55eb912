//! Seeded random inputs, and real ones from a folder.

use checked_sink::Sorted;
use fastrand::Rng;
use std::{error::Error, fs, path::Path};

pub type Pair = (Vec<u32>, Vec<u32>);

/// A list that lives as long as the run.
pub type List = Sorted<'static, u32>;

/// The name of a real set, and its lists by the number in each file's name.
pub type RealSet = (&'static str, Vec<List>);

const REAL_SETS: [&str; 3] = ["census-income", "census1881", "wikileaks-noquotes"];

/// How many different inputs a short call gets, and how many pairs a real set gives.
const INPUTS: usize = 2000;

pub fn inputs<I>(make: impl FnMut(&mut Rng) -> I) -> Vec<I> {
    many(INPUTS, make)
}

pub fn many<I>(count: usize, mut make: impl FnMut(&mut Rng) -> I) -> Vec<I> {
    let mut rng = Rng::with_seed(count as u64);
    (0..count).map(|_| make(&mut rng)).collect()
}

/// With fewer items in a row of lists, the CPU learns the plain loop's branches by heart.
const ROW_ITEMS: usize = 300_000;

/// Enough inputs of `len` items to make a row.
pub fn several<T>(len: usize, make: impl FnMut(&mut Rng) -> T) -> Vec<T> {
    many(ROW_ITEMS.div_ceil(len), make)
}

/// A list in which `percent` of the items repeat the one before.
pub fn with_repeats(rng: &mut Rng, len: usize, percent: u32) -> Vec<u32> {
    let mut item: u32 = 0;
    let mut next = || -> u32 {
        item += if rng.u32(..100) < percent { 0 } else { rng.u32(1..4) };
        item
    };
    (0..len).map(|_| next()).collect()
}

/// Two strictly increasing lists of `len` items, each sharing about `percent` of them with the other.
pub fn overlapping(rng: &mut Rng, len: usize, percent: u32) -> Pair {
    let (mut a, mut b, mut item) = (Vec::new(), Vec::new(), 0_u32);
    while a.len() < len || b.len() < len {
        item += rng.u32(1..8);
        let draw: u32 = rng.u32(..200 - percent);
        if draw < 100 && a.len() < len {
            a.push(item);
        }
        if draw >= 100 - percent && b.len() < len {
            b.push(item);
        }
    }
    (a, b)
}

/// Two versions of one list of `len` items. Each lacks about one item in `one_in`.
pub fn versions(rng: &mut Rng, len: usize, one_in: u32) -> Pair {
    let whole = with_repeats(rng, len, 0);
    let mut version = || whole.iter().copied().filter(|_| rng.u32(..one_in) != 0).collect();
    (version(), version())
}

/// A short list spread over the range of a long one.
pub fn skewed(rng: &mut Rng, short: usize, long: usize) -> Pair {
    let b: Vec<u32> = with_repeats(rng, long, 0);
    let mut a: Vec<u32> = (0..short).map(|_| rng.u32(..=b[long - 1])).collect();
    a.sort_unstable();
    a.dedup();
    (a, b)
}

/// Pairs of two different lists.
pub fn random_pairs(lists: &[List]) -> Vec<[List; 2]> {
    inputs(|rng| {
        let first = rng.usize(..lists.len());
        [lists[first], lists[(first + rng.usize(1..lists.len())) % lists.len()]]
    })
}

pub fn real_sets(data: &Path) -> Result<Vec<RealSet>, Box<dyn Error>> {
    REAL_SETS.into_iter().map(|name| Ok((name, lists_in(&data.join(name))?))).collect()
}

fn lists_in(folder: &Path) -> Result<Vec<List>, Box<dyn Error>> {
    let mut lists: Vec<(u32, Vec<u32>)> = Vec::new();
    for entry in fs::read_dir(folder).map_err(|error| format!("{}: {error}", folder.display()))? {
        let path = entry?.path();
        let name = path.to_string_lossy();
        let Some((_, number)) = name.strip_suffix(".txt").and_then(|stem| stem.rsplit_once(".csv"))
        else {
            continue;
        };
        let ids: Result<Vec<u32>, _> =
            fs::read_to_string(&path)?.trim().split(',').map(str::parse).collect();
        lists.push((number.parse()?, ids.map_err(|error| format!("{name}: {error}"))?));
    }
    lists.sort();
    lists.into_iter().map(|(_, list)| Ok(Sorted::new(list.leak())?)).collect()
}
