//! Set operations on two versions of a list, with an unsorted item in one or both.
//!
//! The contract lets either of two faults be reported. Which one is still printed, as a program
//! may have come to rely on it.

use crate::items::{CLONES, Tracked, items, keys, live};
use checked_sink::*;
use std::{cell::Cell, fmt::Debug};

const OPERATIONS: [&str; 5] =
    ["intersection", "union", "difference", "symmetric difference", "merge"];

fn run<S: CheckedSink<Item: Ord>>(
    operation: &str,
    a: impl IntoIterator<Item: Element<S::Item>>,
    b: impl IntoIterator<Item: Element<S::Item>>,
    sink: S,
) -> Result<usize, Error<S::Error>> {
    match operation {
        "intersection" => checked_set_intersection(a, b, sink),
        "union" => checked_set_union(a, b, sink),
        "difference" => checked_set_difference(a, b, sink),
        "symmetric difference" => checked_set_symmetric_difference(a, b, sink),
        _ => checked_merge(a, b, sink),
    }
}

/// The list, and then a copy with a low item at each of those places.
fn with_faults<T: Copy + Default>(
    list: &[T],
    places: impl IntoIterator<Item = usize>,
) -> Vec<(Option<usize>, Vec<T>)> {
    let faulty = |place: usize| {
        let mut list = list.to_vec();
        list[place] = T::default();
        (Some(place), list)
    };
    [(None, list.to_vec())].into_iter().chain(places.into_iter().map(faulty)).collect()
}

/// The plain walk, with each pull counted, and the items that are alive at that moment.
pub fn counted() {
    let (a, b) = ([1, 2, 3, 4, 6, 7, 7, 8, 9, 9, 12], [1, 2, 3, 5, 6, 7, 7, 7, 9, 10, 11, 12, 13]);
    for (fault_a, a) in with_faults(&a, 1..a.len()) {
        for (fault_b, b) in with_faults(&b, 1..b.len()) {
            for (operation, room) in OPERATIONS.into_iter().flat_map(|name| [(name, 4), (name, 24)])
            {
                let pulls = Cell::new(String::new());
                let pull = |input| pulls.set(format!("{}{input}{}", pulls.take(), live()));
                let mut sink = CheckedVec::<Tracked>::try_with_capacity(room).unwrap();
                let (x, y) = (items::<Tracked>(&a), items::<Tracked>(&b));
                let x = x.iter().inspect(|_| pull('a'));
                let result = run(operation, x, y.into_iter().inspect(|_| pull('b')), &mut sink);
                // What the sink holds after unsorted input is left open.
                let held = (!matches!(result, Err(Error::Unsorted { .. }))).then(|| keys(&*sink));
                let counts = (pulls.take(), CLONES.take(), live());
                println!(
                    "{operation} {fault_a:?} {fault_b:?} {room}: {result:?} {held:?} {counts:?}"
                );
            }
        }
    }
}

/// Lists that are long enough for each method of the kernels.
pub fn integers() {
    versions::<u32>(200, 1);
    versions::<i64>(40, 1);
    versions::<u16>(5000, 3);
}

/// Each version lacks about one item in `one_in`, of a list that has each value `copies` times.
fn versions<T: Copy + Default + Ord + From<u16> + Debug>(one_in: u32, copies: u16) {
    let mut rng = fastrand::Rng::with_seed(1);
    let [a, b] = [(); 2].map(|()| {
        let kept = (0..7000).filter(|_| rng.u32(..one_in) != 0);
        Vec::from_iter(kept.map(|index| T::from(index / copies + 1)))
    });
    let places = [9, 2047, 2048, 2060, 2100, 2101, 2130, 4000, 4090, 4200, 6700];
    for (fault_a, a) in with_faults(&a, places) {
        for (fault_b, b) in with_faults(&b, places) {
            for operation in OPERATIONS {
                let mut held = Vec::<T>::new();
                let result = run(operation, &a, &b, back_inserter(&mut held)).map(|_| held);
                println!("{operation} of {one_in} {fault_a:?} {fault_b:?}: {result:?}");
                for room in [4500, 8000] {
                    let result =
                        run(operation, &a, &b, CheckedSlice::new(&mut vec![T::default(); room]));
                    println!("{operation} of {one_in} {fault_a:?} {fault_b:?} {room}: {result:?}");
                }
            }
        }
    }
}
