//! The set operations on every route, with items whose ties can be told apart.

use crate::support::{bump, collect};
use checked_sink::*;
use std::{cell::Cell, cmp::Ordering};

thread_local!(static COMPARISONS: Cell<usize> = const { Cell::new(0) });

/// Ordered by `key` alone.
#[derive(Clone, Copy, Debug)]
struct Tagged {
    key: u32,
    tag: usize,
}

impl Ord for Tagged {
    fn cmp(&self, other: &Self) -> Ordering {
        COMPARISONS.with(bump);
        self.key.cmp(&other.key)
    }
}

impl PartialOrd for Tagged {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Tagged {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl Eq for Tagged {}

fn tagged(keys: impl IntoIterator<Item = u32>, first_tag: usize) -> Vec<Tagged> {
    keys.into_iter().zip(first_tag..).map(|(key, tag)| Tagged { key, tag }).collect()
}

/// Checks an operation against `$pick`, which chooses from the items of one key in each input.
macro_rules! routes {
    ($name:ident, $operation:ident, $pick:expr) => {
        #[test]
        fn $name() {
            let pick: fn(&[Tagged], &[Tagged]) -> Vec<Tagged> = $pick;
            let tags = |items: Vec<Tagged>| Vec::from_iter(items.iter().map(|item| item.tag));
            let mut rng = fastrand::Rng::with_seed(1);
            for _ in 0..if cfg!(miri) { 3 } else { 300 } {
                let range = rng.u32(1..60);
                let [a, b] = [0, 1000].map(|first_tag| {
                    let (len, offset) =
                        ([rng.usize(..4), rng.usize(..90)][rng.usize(..2)], rng.u32(..20));
                    let mut keys = Vec::from_iter((0..len).map(|_| offset + rng.u32(..range)));
                    keys.sort();
                    tagged(keys, first_tag)
                });
                let with_key = |items: &[Tagged], key| {
                    Vec::from_iter(items.iter().copied().filter(|item| item.key == key))
                };
                let expected = Vec::from_iter(
                    (0..80).flat_map(|key| pick(&with_key(&a, key), &with_key(&b, key))),
                );
                let (sorted_a, sorted_b) = (Sorted::new(&a).unwrap(), Sorted::new(&b).unwrap());
                let results = [
                    collect(|sink| $operation(&a, &b, sink)),
                    collect(|sink| $operation(a.clone(), b.clone(), sink)),
                    collect(|sink| $operation(sorted_a, &sorted_b, sink)),
                    collect(|sink| $operation(sorted_a, &b, sink)),
                    collect(|sink| $operation(&a, sorted_b, sink)),
                    collect(|sink| $operation(sorted_a, b.clone(), sink)),
                    collect(|sink| $operation(a.clone(), sorted_b, sink)),
                ];
                assert_eq!(results.map(tags).to_vec(), vec![tags(expected.clone()); 7]);

                let [a, b, expected] =
                    [a, b, expected].map(|items| Vec::from_iter(items.iter().map(|item| item.key)));
                assert_eq!(collect::<u32, _>(|sink| $operation(&a, &b, sink)), expected);
                assert_eq!(
                    collect::<u32, _>(|sink| $operation(
                        Sorted::new(&a).unwrap(),
                        Sorted::new(&b).unwrap(),
                        sink
                    )),
                    expected
                );
            }

            for len in [5, 70] {
                let good = Vec::from_iter(1..=len);
                for index in 1..len as usize {
                    let mut bad = good.clone();
                    bad[index] = 0;
                    let unsorted = |input| Err(Error::Unsorted { input, index });
                    let (count, one) = (Counter::<u32>::new, Sorted::new(&good[..1]).unwrap());
                    assert_eq!($operation(&bad, &good, count()), unsorted(Input::First));
                    assert_eq!($operation(&bad, one, count()), unsorted(Input::First));
                    assert_eq!($operation(one, &bad, count()), unsorted(Input::Second));
                    assert_eq!($operation(one, bad.clone(), count()), unsorted(Input::Second));
                    assert_eq!($operation(bad, 0..0, count()), unsorted(Input::First));
                }
            }
        }
    };
}

fn excess<'a>(items: &'a [Tagged], over: &[Tagged]) -> &'a [Tagged] {
    &items[over.len().min(items.len())..]
}

routes!(intersection, checked_set_intersection, |a, b| a[..a.len().min(b.len())].to_vec());
routes!(union, checked_set_union, |a, b| [a, excess(b, a)].concat());
routes!(difference, checked_set_difference, |a, b| excess(a, b).to_vec());
routes!(symmetric_difference, checked_set_symmetric_difference, |a, b| [
    excess(a, b),
    excess(b, a)
]
.concat());
routes!(merge, checked_merge, |a, b| [a, b].concat());

#[test]
fn sorted_gallops_and_is_not_checked_again() {
    let (long, short) = (tagged(0..4000, 0), tagged([700, 3000], 0));
    let (long, short) = (Sorted::new(&long).unwrap(), Sorted::new(&short).unwrap());
    let comparisons = |call: &dyn Fn(Counter<Tagged>) -> usize| {
        COMPARISONS.set(0);
        (call(Counter::new()), COMPARISONS.get())
    };
    assert!(matches!(
        comparisons(&|sink| checked_set_intersection(long, short, sink).unwrap()),
        (2, ..60)
    ));
    assert!(matches!(
        comparisons(&|sink| checked_set_intersection(long, &*short, sink).unwrap()),
        (2, ..60)
    ));
    assert!(matches!(
        comparisons(&|sink| checked_set_union(&*short, long, sink).unwrap()),
        (4000, ..60)
    ));
    assert_eq!(
        comparisons(&|sink| checked_set_union(long, tagged([0], 0), sink).unwrap()),
        (4000, 1)
    );
    assert_eq!(
        comparisons(&|sink| checked_set_intersection(tagged([0], 0), long, sink).unwrap()),
        (1, 1)
    );
    let beyond = tagged([5000], 0);
    assert!(matches!(
        comparisons(&|sink| checked_set_intersection(long, &beyond, sink).unwrap()),
        (0, ..=3)
    ));
}

#[test]
fn the_by_forms_check_sorted_again() {
    let ascending = Sorted::new(&[1, 2]).unwrap();
    assert_eq!(
        checked_merge_by(ascending, [0], Counter::<i32>::new(), |x, y| y.cmp(x)),
        Err(Error::Unsorted { input: Input::First, index: 1 })
    );
}

#[test]
fn sorted_is_a_slice_and_a_source() {
    assert_eq!(Sorted::new(&["a", "b", "b", "a", ""]).unwrap_err().index(), 3);
    assert_eq!(Sorted::new(&[1, 2, 2, 1, 0]).unwrap_err().index(), 3);
    let sorted = Sorted::new(&[1, 2, 2]).unwrap();
    assert_eq!((&*sorted, sorted.into_iter().len()), (&[1, 2, 2][..], 3));
    assert_eq!(collect::<i32, _>(|sink| checked_reverse_copy(sorted, sink)), [2, 2, 1]);
}

#[test]
fn sorted_costs_under_two_comparisons_an_item_at_every_run_length() {
    let len = if cfg!(miri) { 120 } else { 12_000 };
    for run in crate::support::few(2, (1..=40).chain([100, 1000])) {
        let [a, b] = [0, 1].map(|side| tagged((0..len).filter(|key| key / run % 2 == side), 0));
        let (sorted_a, sorted_b) = (Sorted::new(&a).unwrap(), Sorted::new(&b).unwrap());
        let comparisons = |call: &dyn Fn(Counter<Tagged>) -> Result<usize, Error<_>>| {
            COMPARISONS.set(0);
            assert_eq!(call(Counter::new()), Ok(len as usize));
            COMPARISONS.get()
        };
        let one = comparisons(&|sink| checked_set_union(sorted_a, &b, sink))
            .max(comparisons(&|sink| checked_merge(&a, sorted_b, sink)));
        assert!(one < 2 * len as usize, "{one} in runs of {run}");
        let both = comparisons(&|sink| checked_set_union(sorted_a, sorted_b, sink));
        let most = if run < 100 { len * 3 / 2 } else { len / run * 25 + 25 };
        assert!(both < most as usize, "{both} in runs of {run}");
    }
}

/// Every list of up to four of the keys 0 to 3, sorted or not.
fn short_lists() -> Vec<Vec<Tagged>> {
    let list = |len, digits: u32| tagged((0..len).map(|place| digits >> (2 * place) & 3), 0);
    let all = (0..=4).flat_map(|len| (0..1 << (2 * len)).map(move |digits| list(len, digits)));
    crate::support::few(6, all).into_iter().collect()
}

type Call = fn(&[Tagged], &[Tagged]) -> Result<usize, Error<std::convert::Infallible>>;
const SET_OPERATIONS: [Call; 4] = [
    |a, b| checked_set_intersection(a, b, Counter::<Tagged>::new()),
    |a, b| checked_set_union(a, b, Counter::<Tagged>::new()),
    |a, b| checked_set_difference(a, b, Counter::<Tagged>::new()),
    |a, b| checked_set_symmetric_difference(a, b, Counter::<Tagged>::new()),
];
const MERGE: Call = |a, b| checked_merge(a, b, Counter::<Tagged>::new());

#[test]
fn comparisons_are_within_the_documented_bound() {
    let mut lists = short_lists();
    lists.retain(|list| list.is_sorted());
    lists.extend([0, 1].map(|odd| tagged((0..50).map(|n| 2 * n + odd), 0)));
    for (a, b) in lists.iter().flat_map(|a| lists.iter().map(move |b| (a, b))) {
        for call in SET_OPERATIONS.into_iter().chain([MERGE]) {
            COMPARISONS.set(0);
            call(a, b).unwrap();
            assert!(
                COMPARISONS.get() <= (2 * (a.len() + b.len())).saturating_sub(3),
                "{a:?} {b:?}"
            );
        }
    }
}

#[test]
fn a_pair_costs_two_comparisons() {
    let list = tagged(0..50, 0);
    for call in SET_OPERATIONS {
        COMPARISONS.set(0);
        call(&list, &list).unwrap();
        assert!(COMPARISONS.get() <= 2 * list.len());
    }
}

/// The fault that a walk meets first if it checks each item as it pulls it, and spares no check.
fn first_fault_met(a: &[Tagged], b: &[Tagged], pairs: bool) -> Option<(Input, usize)> {
    let (mut i, mut j) = (0, 0);
    while i < a.len() || j < b.len() {
        let order = match (a.get(i), b.get(j)) {
            (Some(x), Some(y)) => x.cmp(y),
            (x, _) => x.map_or(Ordering::Greater, |_| Ordering::Less),
        };
        let takes_second = order.is_gt() || order.is_eq() && pairs;
        let steps =
            [(Input::First, a, &mut i, order.is_le()), (Input::Second, b, &mut j, takes_second)];
        for (input, list, index, _) in steps.into_iter().filter(|step| step.3) {
            *index += 1;
            if list.get(*index).is_some_and(|next| *next < list[*index - 1]) {
                return Some((input, *index));
            }
        }
    }
    None
}

#[test]
fn a_spared_check_hides_no_fault_and_moves_none() {
    let lists = short_lists();
    for (a, b) in lists.iter().flat_map(|a| lists.iter().map(move |b| (a, b))) {
        let error = |pairs| {
            first_fault_met(a, b, pairs).map(|(input, index)| Error::Unsorted { input, index })
        };
        for call in SET_OPERATIONS {
            assert_eq!(call(a, b).err(), error(true), "{a:?} {b:?}");
        }
        assert_eq!(MERGE(a, b).err(), error(false), "{a:?} {b:?}");
    }
}

#[test]
fn by_key_checks_both_inputs_to_their_ends() {
    let unsorted = |input, index| [(); 2].map(|()| Err(Error::Unsorted { input, index }));
    let both = |numbers: &[u8], keys: &[u8]| {
        let rows = Vec::from_iter(numbers.iter().map(|&number| (number, 'x')));
        let count = Counter::<(u8, char)>::new;
        [
            checked_set_intersection_by_key(&rows, keys, count(), |row| &row.0),
            checked_set_difference_by_key(&rows, keys, count(), |row| &row.0),
        ]
    };
    assert_eq!(both(&[1, 1, 2, 3], &[1, 1, 1, 3, 3]), [Ok(3), Ok(1)]);
    assert_eq!(both(&[1, 3, 2], &[9]), unsorted(Input::First, 2));
    assert_eq!(both(&[1, 3, 2], &[]), unsorted(Input::First, 2));
    assert_eq!(both(&[9], &[1, 3, 2]), unsorted(Input::Second, 2));
    assert_eq!(both(&[], &[1, 3, 2]), unsorted(Input::Second, 2));
}

#[test]
fn unsorted_input_is_found() {
    assert_eq!(
        checked_set_difference([3, 6, 9], [9, 6, 3], Counter::new()),
        Err(Error::Unsorted { input: Input::Second, index: 1 })
    );
}

#[test]
fn which_of_the_equal_items_is_written() {
    let (a, b) = (["2a", "2b", "2c", "5d"], ["2x", "5y", "5z"]);
    let by = |x: &&str, y: &&str| x[..1].cmp(&y[..1]);
    assert_eq!(collect(|sink| checked_set_intersection_by(a, b, sink, by)).join(" "), "2a 5d");
    assert_eq!(collect(|sink| checked_set_union_by(a, b, sink, by)).join(" "), "2a 2b 2c 5d 5z");
    assert_eq!(collect(|sink| checked_set_difference_by(a, b, sink, by)).join(" "), "2b 2c");
    assert_eq!(
        collect(|sink| checked_set_symmetric_difference_by(a, b, sink, by)).join(" "),
        "2b 2c 5z"
    );
    assert_eq!(collect(|sink| checked_merge_by(a, b, sink, by)).join(" "), "2a 2b 2c 2x 5d 5y 5z");
}

#[test]
fn a_total_order_finds_unsorted_input_beside_a_nan() {
    let (a, b) = ([5.0, f64::NAN.abs()], [5.0, 3.0]);
    let result = checked_set_intersection_by(a, b, Counter::new(), f64::total_cmp);
    assert_eq!(result, Err(Error::Unsorted { input: Input::Second, index: 1 }));
}

#[test]
fn intersections() {
    assert_eq!(
        collect(|sink| checked_set_intersection([1, 2, 2, 2, 5, 9], [2, 2, 5, 7], sink)),
        [2, 2, 5]
    );
    assert_eq!(
        collect(
            |sink| checked_set_intersection_by([9, 5, 1], [9, 4, 1], sink, |x: &i32, y| y.cmp(x))
        ),
        [9, 1]
    );
    assert_eq!(
        checked_set_intersection([1], [2, 3, 1], Counter::new()),
        Err(Error::Unsorted { input: Input::Second, index: 2 })
    );
}

#[test]
fn rows_against_keys() {
    let (rows, keys) = ([(2, 'a'), (5, 'b'), (5, 'c'), (8, 'd')], [5, 8, 9]);
    assert_eq!(
        collect(|sink| checked_set_intersection_by_key(rows, keys, sink, |row: &(i32, _)| &row.0)),
        rows[1..]
    );
    assert_eq!(
        collect(|sink| checked_set_difference_by_key(rows, keys, sink, |row: &(i32, _)| &row.0)),
        rows[..1]
    );
}

#[test]
#[cfg_attr(miri, ignore = "long lists")]
fn an_unsorted_item_in_two_versions_of_a_long_list_is_found() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (one_in, copies) in [(40, 1), (200, 1), (5000, 3)] {
        let lists = [(); 2].map(|()| {
            Vec::from_iter((0..7000_u32).filter(|_| rng.u32(..one_in) != 0).map(|n| n / copies + 1))
        });
        for (side, input) in [Input::First, Input::Second].into_iter().enumerate() {
            for index in [9, 2047, 2048, 2060, 2101, 4090, 6700] {
                let mut lists = lists.clone();
                lists[side][index] = 0;
                let ([a, b], sink) = (&lists, Counter::<u32>::new);
                let results = [
                    checked_set_intersection(a, b, sink()),
                    checked_set_union(a, b, sink()),
                    checked_set_difference(a, b, sink()),
                    checked_set_symmetric_difference(a, b, sink()),
                    checked_merge(a, b, sink()),
                ];
                assert_eq!(results, [Err(Error::Unsorted { input, index }); 5]);
            }
        }
    }
}

#[test]
fn a_merge_of_n_items_may_take_2n_less_3_comparisons() {
    let comparisons = Cell::new(0);
    let counting = |x: &u8, y: &u8| (bump(&comparisons), x.cmp(y)).1;
    assert_eq!(checked_merge_by([1, 3, 5], [2, 4, 6], Counter::new(), counting), Ok(6));
    assert_eq!(comparisons.get(), 2 * 6 - 3);
}

#[test]
fn the_two_zeros_of_a_float_differ_in_its_total_order() {
    let common =
        |a: &[f64], b: &[f64]| checked_set_intersection_by(a, b, Counter::new(), f64::total_cmp);
    assert_eq!(common(&[0.0], &[-0.0]), Ok(0));
    assert_eq!(common(&[0.0, -0.0], &[]), Err(Error::Unsorted { input: Input::First, index: 1 }));
}
