//! Seeded random inputs, and real ones from a folder.

use fastrand::Rng;
use std::{error::Error, fs, path::Path};

pub type Pair = (Vec<u32>, Vec<u32>);

/// With fewer items in a row of lists, the CPU learns the plain loop's branches by heart.
const ROW_ITEMS: usize = 300_000;

/// Enough inputs of `len` items to make a row.
pub fn several<T>(len: usize, mut make: impl FnMut(&mut Rng) -> T) -> Vec<T> {
    let mut rng = Rng::with_seed(len as u64);
    (0..ROW_ITEMS.div_ceil(len)).map(|_| make(&mut rng)).collect()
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

/// Each list of a folder with the next, by the number in the file's name.
pub fn real(folder: &Path) -> Result<Vec<Pair>, Box<dyn Error>> {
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
    Ok(lists.windows(2).map(|pair| (pair[0].1.clone(), pair[1].1.clone())).collect())
}
