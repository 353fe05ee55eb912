//! Nearly equal lists, whose method checks the order itself.

use super::{results::check_set_ops, *};
use fastrand::Rng;

/// `items` without about one item in `one_in`, and with as many others twice if `repeats`.
pub(super) fn version<P: Sample>(rng: &mut Rng, items: &[P], one_in: u32, repeats: bool) -> Vec<P> {
    let mut copies = || match rng.u32(..one_in) {
        0 => 0,
        1 if repeats => 2,
        _ => 1,
    };
    items.iter().flat_map(|&item| std::iter::repeat_n(item, copies())).collect()
}

for_each_integer!(a_difference_at_each_lane);
fn a_difference_at_each_lane<P: Sample>() {
    let rng = &mut Rng::with_seed(P::BITS.into());
    // Each side of the sign has room for two rounds.
    let whole: Vec<P> = sorted(160, || 1);
    for place in few(1, (0..67).chain(76..84)) {
        let (mut lacking, mut repeating) = (whole.clone(), whole.clone());
        lacking.remove(place);
        repeating.insert(place, whole[place]);
        let [a, b] = [[&whole, &lacking], [&lacking, &whole], [&repeating, &whole]][place % 3];
        check_set_ops(rng, a, b);
    }
}

for_each_integer!(two_versions_of_a_list);
fn two_versions_of_a_list<P: Sample>() {
    let rng = &mut Rng::with_seed(P::BITS.into());
    for (one_in, repeats) in few(1, [(9, false), (40, true), (40, false), (900, true)]) {
        let len = if cfg!(miri) { 150 } else { 5000 };
        let whole: Vec<P> = sorted(len, || rng.u64(u64::from(!repeats)..3));
        let [a, b] = [(); 2].map(|()| version(rng, &whole, one_in, repeats));
        check_set_ops(rng, &a, &b);
    }
}

/// The first window is checked before any method runs, so the faults lie around its end and past
/// it.
#[test]
#[cfg_attr(miri, ignore = "a window is too long for Miri")]
fn an_unsorted_item_is_reported_even_if_both_lists_have_it() {
    on_each_backend(|| {
        let good: Vec<u32> = (1..=2200).collect();
        for index in 2040..2200 {
            let mut bad = good.clone();
            bad[index] = 0;
            let (op, slots) = (SET_OPS[index % 5], &mut [0; 4400]);
            let unsorted = |input| Err(Error::Unsorted { input, index });
            assert_eq!(op.run(&bad, &good, slots), unsorted(Input::First));
            assert_eq!(op.run(&good, &bad, slots), unsorted(Input::Second));
            let both = op.run(&bad, &bad, slots);
            assert!(both == unsorted(Input::First) || both == unsorted(Input::Second), "{both:?}");
        }
    });
}
