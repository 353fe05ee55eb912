//! The module `lazy`, against the `checked_` calls and a plain model. The contract suite has its
//! panics and its false orders, and `skipping.rs` counts its comparisons.

use crate::support::{collect, few};
use checked_sink::{lazy::SortedIterator, *};
use fastrand::Rng;
use std::{
    cell::Cell,
    collections::{BTreeMap, BTreeSet},
    ptr,
};

pub type Boxed<'a, T> = Box<dyn SortedIterator<Item = &'a T> + 'a>;

pub fn sorted<T: Ord>(items: &[T]) -> Sorted<'_, T> {
    Sorted::new(items).unwrap()
}

#[derive(Clone, Copy, Debug)]
enum Op {
    Intersection,
    Union,
    Difference,
    SymmetricDifference,
    Merge,
}

const OPS: [Op; 5] =
    [Op::Intersection, Op::Union, Op::Difference, Op::SymmetricDifference, Op::Merge];

/// A query over lists. Equal items are told apart by their addresses.
#[derive(Debug)]
enum Query {
    List(Vec<u16>),
    Unique(Box<Query>),
    Two(Op, Box<[Query; 2]>),
}

impl Query {
    fn list(rng: &mut Rng) -> Self {
        let longest = if cfg!(miri) { 20 } else { 300 };
        let (len, range) = ([0, 3, 20, longest][rng.usize(..4)], [4, 40, 400][rng.usize(..3)]);
        let mut items = Vec::from_iter((0..rng.usize(..=len)).map(|_| rng.u16(..range)));
        items.sort();
        Self::List(items)
    }

    fn random(rng: &mut Rng, depth: usize) -> Self {
        let Some(below) = depth.checked_sub(1) else { return Self::list(rng) };
        match OPS.get(rng.usize(..6)) {
            Some(&op) => Self::Two(op, Box::new([(); 2].map(|()| Self::random(rng, below)))),
            None => Self::Unique(Box::new(Self::random(rng, below))),
        }
    }

    fn lazy(&self) -> Boxed<'_, u16> {
        match self {
            Self::List(items) => Box::new(sorted(items).into_iter()),
            Self::Unique(inner) => Box::new(lazy::unique(inner.lazy())),
            Self::Two(op, inputs) => {
                let (a, b) = (inputs[0].lazy(), inputs[1].lazy());
                match op {
                    Op::Intersection => Box::new(lazy::intersection(a, b)),
                    Op::Union => Box::new(lazy::union(a, b)),
                    Op::Difference => Box::new(lazy::difference(a, b)),
                    Op::SymmetricDifference => Box::new(lazy::symmetric_difference(a, b)),
                    Op::Merge => Box::new(lazy::merge(a, b)),
                }
            }
        }
    }

    /// By the `checked_` calls, with a `Vec` between them.
    fn eager(&self) -> Vec<&u16> {
        match self {
            Self::List(items) => Vec::from_iter(items),
            Self::Unique(inner) => collect(|sink| checked_unique_copy(inner.eager(), sink)),
            Self::Two(op, inputs) => {
                let (a, b) = (inputs[0].eager(), inputs[1].eager());
                collect(|sink| match op {
                    Op::Intersection => checked_set_intersection(a, b, sink),
                    Op::Union => checked_set_union(a, b, sink),
                    Op::Difference => checked_set_difference(a, b, sink),
                    Op::SymmetricDifference => checked_set_symmetric_difference(a, b, sink),
                    Op::Merge => checked_merge(a, b, sink),
                })
            }
        }
    }

    /// By the rule that the docs give for a run of equal items, with no walk.
    fn model(&self) -> Vec<&u16> {
        let (op, inputs) = match self {
            Self::List(items) => return Vec::from_iter(items),
            Self::Unique(inner) => {
                return inner.model().chunk_by(|x, y| x == y).map(|run| run[0]).collect();
            }
            Self::Two(op, inputs) => (op, inputs),
        };
        let mut runs = BTreeMap::<u16, [Vec<&u16>; 2]>::new();
        for (side, input) in inputs.iter().enumerate() {
            for item in input.model() {
                runs.entry(*item).or_default()[side].push(item);
            }
        }
        let kept = runs.into_values().flat_map(|[a, b]| {
            let pairs = a.len().min(b.len());
            match op {
                Op::Intersection => a[..pairs].to_vec(),
                Op::Union => [&a, &b[pairs..]].concat(),
                Op::Difference => a[pairs..].to_vec(),
                Op::SymmetricDifference => [&a[pairs..], &b[pairs..]].concat(),
                Op::Merge => [a, b].concat(),
            }
        });
        kept.collect()
    }
}

fn queries(count: u64, depth: usize) -> impl Iterator<Item = Query> {
    few(2, 0..count).into_iter().map(move |seed| Query::random(&mut Rng::with_seed(seed), depth))
}

fn addresses<'a>(items: impl IntoIterator<Item = &'a u16>) -> Vec<*const u16> {
    items.into_iter().map(ptr::from_ref).collect()
}

#[test]
fn repeats_are_paged_and_counted() {
    let (mut items, mut page) = (lazy::unique([1, 1, 2, 3, 3, 4, 5]).resumable(), [0; 2]);
    let pages = [(); 3].map(|()| (items.resume(CheckedSlice::new(&mut page)).ok(), page));
    assert_eq!(pages, [(None, [1, 2]), (None, [3, 4]), (Some(1), [5, 4])]);

    let (a, b, c) = (sorted(&[4, 4, 4]), sorted(&[4, 4, 7, 9]), sorted(&[2, 4, 9, 9]));
    let all = lazy::union(lazy::union(a, b), c);
    assert!(all.clone().eq(&[2, 4, 4, 4, 7, 9, 9]));
    assert!(lazy::unique(all).eq(&[2, 4, 7, 9]));
    assert!(lazy::intersection(a, b).eq(&[4, 4]));
    assert!(lazy::difference(b, c).eq(&[4, 7]));
}

#[test]
fn each_adapter_yields_what_its_call_writes() {
    for query in queries(600, 1) {
        assert_eq!(addresses(query.lazy()), addresses(query.eager()), "{query:?}");
    }
}

/// Takes some items by `next` and `nth`, and the rest by `fold`.
fn read_in_every_way<'a>(mut items: impl Iterator<Item = &'a u16>, model: &[&u16], rng: &mut Rng) {
    let mut left = addresses(model.iter().copied()).into_iter();
    for _ in 0..rng.usize(..=model.len() + 1) {
        let (least, most) = items.size_hint();
        assert!((least..=most.unwrap()).contains(&left.len()), "{least} {most:?} {}", left.len());
        let skipped = [0, 0, 1, 4][rng.usize(..4)];
        let item = if rng.bool() && skipped == 0 { items.next() } else { items.nth(skipped) };
        assert_eq!(item.map(ptr::from_ref), left.nth(skipped));
    }
    items.for_each(|item| assert_eq!(Some(ptr::from_ref(item)), left.next()));
    assert_eq!(left.len(), 0);
}

#[test]
fn nested_adapters_agree_with_a_plain_model() {
    let rng = &mut Rng::with_seed(1);
    for query in queries(300, 1).chain(queries(600, 4)) {
        let model = query.model();
        read_in_every_way(query.lazy(), &model, rng);
        // A box hides an adapter's own `fold`.
        let Query::Two(op, inputs) = &query else { continue };
        let (a, b) = (inputs[0].lazy(), inputs[1].lazy());
        match op {
            Op::Intersection => read_in_every_way(lazy::intersection(a, b), &model, rng),
            Op::Union => read_in_every_way(lazy::union(a, b), &model, rng),
            Op::Difference => read_in_every_way(lazy::difference(a, b), &model, rng),
            Op::SymmetricDifference => {
                read_in_every_way(lazy::symmetric_difference(a, b), &model, rng);
            }
            Op::Merge => read_in_every_way(lazy::merge(a, b), &model, rng),
        }
    }
}

/// With no box between them, a plain list is read an item ahead.
#[test]
fn adapters_of_known_types_agree_with_boxed_ones() {
    fn boxed<'a>(items: impl SortedIterator<Item = &'a u16> + 'a) -> Boxed<'a, u16> {
        Box::new(items)
    }
    for seed in few(2, 0..300) {
        let rng = &mut Rng::with_seed(seed);
        let lists = [(); 3].map(|()| Query::list(rng));
        let [a, b, c] = lists.each_ref().map(|list| match list {
            Query::List(items) => sorted(items),
            _ => unreachable!(),
        });
        macro_rules! agree {
            ($($outer:ident($middle:ident($inner:ident)))*) => {$(
                let inner = || lazy::$inner(a, b);
                let model = lazy::$outer(c, boxed(lazy::unique(boxed(lazy::$middle(boxed(inner()), c)))));
                let known = lazy::$outer(c, lazy::unique(lazy::$middle(inner(), c)));
                read_in_every_way(known, &Vec::from_iter(model), rng);
            )*};
        }
        agree! {
            difference(union(union))
            merge(union(intersection))
            union(merge(difference))
            symmetric_difference(merge(symmetric_difference))
        }
    }
}

/// A borrowed adapter may be left inside a run.
#[test]
fn an_adapter_that_was_lent_goes_on_with_its_own_items() {
    for query in queries(600, 2) {
        let mut items = lazy::unique(query.lazy());
        lazy::intersection(&mut items, sorted(&[2, 20])).for_each(drop);
        let mut model = query.model();
        model.dedup();
        let (least, most) = items.size_hint();
        let rest = addresses(items);
        assert!(addresses(model).ends_with(&rest), "{query:?}");
        assert!((least..=most.unwrap()).contains(&rest.len()));
    }
}

#[test]
fn the_pages_together_are_the_whole_result() {
    for query in queries(40, 1).chain(queries(20, 2)) {
        let whole = query.eager();
        for size in few(2, 1..=whole.len() + 1) {
            let (mut items, mut paged) = (query.lazy().resumable(), Vec::new());
            let mut page = CheckedVec::<&u16>::try_with_capacity(size).unwrap();
            while items.resume(&mut page).is_err() {
                assert_eq!(page.len(), size);
                paged.extend(page.iter());
                page.clear();
            }
            paged.extend(page.iter());
            assert_eq!(addresses(paged), addresses(whole.clone()), "{size} slots: {query:?}");
        }
    }
}

#[test]
fn the_size_hint_is_true_at_every_step() {
    for query in queries(200, 1).chain(queries(200, 3)) {
        let mut items = query.lazy();
        for left in (0..=query.model().len()).rev().chain([0]) {
            let (least, most) = items.size_hint();
            assert!((least..=most.unwrap()).contains(&left), "{least} {most:?} {left}: {query:?}");
            assert_eq!(items.next().is_some(), left > 0);
        }
    }
    assert_eq!(lazy::difference(sorted(&[1, 2, 3]), sorted(&[2])).size_hint(), (2, Some(3)));
    let mut endless = lazy::unique(0_u64..);
    assert_eq!((endless.size_hint(), endless.next()), ((1, None), Some(0)));
    assert_eq!(endless.size_hint(), (1, None));
}

#[test]
fn unique_pulls_only_to_the_end_of_a_run() {
    let pulls = Cell::new(0);
    let mut items = lazy::unique([1, 1, 2, 2, 3].iter().inspect(|_| pulls.set(pulls.get() + 1)));
    assert_eq!(pulls.get(), 0);
    assert_eq!((items.next(), pulls.get()), (Some(&1), 3));
    assert_eq!(lazy::unique([f32::NAN, f32::NAN, 0.0, -0.0]).count(), 3);
}

#[test]
fn the_trees_of_std_are_inputs() {
    let (set, map) = (BTreeSet::from([1, 3, 5, 7]), BTreeMap::from([(3, 'a'), (4, 'b'), (7, 'c')]));
    assert!(lazy::intersection(&set, map.keys()).eq(&[3, 7]));
    assert!(lazy::difference(sorted(&[0, 5, 6]), &set).eq(&[0, 6]));
    assert!(lazy::union(set.range(4..), map.keys()).eq(&[3, 4, 5, 7]));
}
