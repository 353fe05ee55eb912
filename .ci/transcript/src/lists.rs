//! Set operations on two versions of a list, with an unsorted item in one or both.

use crate::{
    items::{CLONES, Tracked, items, keys, live},
    promised::{outline, unless_two_are},
};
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

/// Whether the result for two sorted lists is longer than `room`.
fn overruns<T: Copy + Ord>(operation: &str, a: &[T], b: &[T], room: usize) -> bool {
    run(operation, a, b, Counter::<T>::new()).unwrap() > room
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
    let sorted_a = [1, 2, 3, 4, 6, 7, 7, 8, 9, 9, 12];
    let sorted_b = [1, 2, 3, 5, 6, 7, 7, 7, 9, 10, 11, 12, 13];
    for (fault_a, a) in with_faults(&sorted_a, 1..sorted_a.len()) {
        for (fault_b, b) in with_faults(&sorted_b, 1..sorted_b.len()) {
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
                let full = overruns(operation, &sorted_a, &sorted_b, room);
                let wrong = [fault_a.is_some(), fault_b.is_some(), full];
                let details = || format!("{result:?} {held:?} {counts:?}");
                let promised = unless_two_are(wrong, result.is_err(), details);
                println!("{operation} {fault_a:?} {fault_b:?} {room}: {promised}");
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
    let [sorted_a, sorted_b] = [(); 2].map(|()| {
        let kept = (0..7000).filter(|_| rng.u32(..one_in) != 0);
        Vec::from_iter(kept.map(|index| T::from(index / copies + 1)))
    });
    let rooms = [4500, 8000];
    let mut too_small = OPERATIONS.map(|operation| rooms.map(|room| (operation, room))).concat();
    too_small.retain(|&(operation, room)| overruns(operation, &sorted_a, &sorted_b, room));
    let places = [9, 2047, 2048, 2060, 2100, 2101, 2130, 4000, 4090, 4200, 6700];
    for (fault_a, a) in with_faults(&sorted_a, places) {
        for (fault_b, b) in with_faults(&sorted_b, places) {
            for operation in OPERATIONS {
                let name = format!("{operation} of {one_in} {fault_a:?} {fault_b:?}");
                let wrong = |full| [fault_a.is_some(), fault_b.is_some(), full];
                let mut held = Vec::<T>::new();
                let result = run(operation, &a, &b, back_inserter(&mut held)).map(|_| held);
                let details = || format!("{result:?}");
                println!("{name}: {}", unless_two_are(wrong(false), result.is_err(), details));
                for room in rooms {
                    let result =
                        run(operation, &a, &b, CheckedSlice::new(&mut vec![T::default(); room]));
                    let wrong = wrong(too_small.contains(&(operation, room)));
                    let promised = unless_two_are(wrong, result.is_err(), || outline(result));
                    println!("{name} {room}: {promised}");
                }
            }
        }
    }
}
