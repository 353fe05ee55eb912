//! Nested queries of `lazy`. Only their items are promised, so only those are printed.

use checked_sink::{
    Sorted,
    lazy::{self, SortedIterator},
};
use fastrand::Rng;

type Query<'a> = Box<dyn SortedIterator<Item = &'a u8> + 'a>;

fn query<'a>(rng: &mut Rng, lists: &'a [[u8; 60]], depth: u32) -> Query<'a> {
    if depth == 0 || rng.u8(..5) == 0 {
        let list = &lists[rng.usize(..lists.len())][rng.usize(..=60)..];
        return Box::new(Sorted::new(list).unwrap().into_iter());
    }
    let (a, b) = (query(rng, lists, depth - 1), query(rng, lists, depth - 1));
    match rng.u8(..6) {
        0 => Box::new(lazy::intersection(a, b)),
        1 => Box::new(lazy::union(a, b)),
        2 => Box::new(lazy::difference(a, b)),
        3 => Box::new(lazy::symmetric_difference(a, b)),
        4 => Box::new(lazy::merge(a, b)),
        _ => Box::new(lazy::unique(a)),
    }
}

/// Each item is printed with its place among the lists, which tells equal items apart.
pub fn nested() {
    for seed in 0..3000 {
        let mut rng = Rng::with_seed(seed);
        let mut lists = [9, 40, 40, 255].map(|most| [(); 60].map(|()| rng.u8(..most)));
        lists.iter_mut().for_each(|list| list.sort());
        let place = |item: &u8| (*item, (&raw const *item).addr() - lists.as_ptr().addr());
        let items = Vec::from_iter(query(&mut rng, &lists, 4).map(place));
        println!("query {seed}: {items:?}");
    }
}
