//! The `lazy` adapters, with user code that panics or lies.

use crate::support::{
    few,
    items::{Awkward, FICKLE, Tracked, items, keys, live, with_fuse},
};
use checked_sink::{IteratorExt, Sorted, from_fn, lazy};
use fastrand::Rng;
use std::convert::Infallible;

#[test]
fn unique_drops_each_owned_item_once_whatever_panics() {
    for k in 0.. {
        let source = Awkward::new(items::<Tracked>(&[1, 1, 2, 3, 3, 3, 4, 4]).into_iter(), None);
        let mut kept = Vec::new();
        let sink = from_fn(|item: Tracked| {
            kept.push(item);
            Ok::<_, checked_sink::Rejected<_, Infallible>>(())
        });
        let ended = with_fuse(Some(k), || {
            let mut unique = lazy::unique(source);
            assert_eq!(unique.by_ref().write_to(sink), Ok(4));
            // `Awkward` fails the test if this reaches it.
            assert!(unique.next().is_none());
        });
        assert!([1, 2, 3, 4].starts_with(&keys(&kept)), "panic at {k}");
        assert_eq!(live(), kept.len(), "panic at {k}");
        if ended.is_some() {
            assert!(k > 8);
            break;
        }
    }
}

#[test]
fn an_ord_that_is_no_order_ends_without_a_panic() {
    let long = Vec::from_iter((0..200).map(|index| index / 4));
    let lists = [&long[..], &long[60..], &[1, 30, 49]].map(items::<Tracked>);
    let [a, b, c] = lists.each_ref().map(|list| Sorted::new(list).unwrap());
    for seed in few(1, 0..200) {
        FICKLE.set(Some(Rng::with_seed(seed)));
        let left = lazy::unique(lazy::merge(lazy::difference(a, c), lazy::union(b, c)));
        let right = lazy::symmetric_difference(lazy::intersection(a, c), c);
        let found = lazy::intersection(left, right);
        let most = found.size_hint().1.unwrap();
        assert!(found.count() <= most && most <= 6);
        assert_eq!(lazy::merge(a, b).count(), a.len() + b.len());
        let nested = lazy::union(lazy::unique(lazy::intersection(a, b)), lazy::difference(b, a));
        assert!(lazy::intersection(b, nested).count() <= b.len());
        FICKLE.set(None);
    }
}
