//! Windows that are long enough to be split into two streams.

use super::*;
use fastrand::Rng;

/// Two lists that share about half of their items, which are even. `Alike` gives up on them.
fn lists<P: Sample>(rng: &mut Rng, len: usize) -> [Vec<P>; 2] {
    [(); 2].map(|()| (1..).filter(|_| rng.bool()).take(len).map(|n| P::wrap(2 * n)).collect())
}

fn check_both_ways<P: Sample>(a: &[P], b: &[P]) {
    for (op, (a, b)) in SET_OPS.into_iter().flat_map(|op| [(op, (a, b)), (op, (b, a))]) {
        let expected = op.plain(a, b);
        op.check(a, b, &mut vec![P::default(); expected.len()], &expected);
    }
}

/// One test for each width of lane, on each back end.
macro_rules! for_both_widths {
    ($test:ident) => {
        mod $test {
            super::for_each_integer!($test: u32 i64);
        }
    };
}

for_both_widths!(the_pivot_may_repeat_or_be_in_one_list_only);
fn the_pivot_may_repeat_or_be_in_one_list_only<P: Sample>() {
    let rng = &mut Rng::with_seed(1);
    for (before, after) in [(0, 0), (1, 1), (0, 40), (40, 0), (17, 17), (320, 0), (0, 320)] {
        for sides in [&[0][..], &[0, 1]] {
            let mut lists = lists::<P>(rng, 640);
            let pivot = lists[0][320].min(lists[1][320]);
            for &side in sides {
                let list = &mut lists[side];
                list[320 - before..320 + after].fill(pivot);
                list.sort();
            }
            check_both_ways(&lists[0], &lists[1]);
        }
    }
}

for_both_widths!(the_near_stream_may_stop_at_any_lane);
fn the_near_stream_may_stop_at_any_lane<P: Sample>() {
    let rng = &mut Rng::with_seed(2);
    for len in 560..600 {
        let [a, b] = lists::<P>(rng, len);
        check_both_ways(&a, &b);
    }
}

for_both_widths!(a_far_half_may_have_no_step_or_fill_its_buffer);
fn a_far_half_may_have_no_step_or_fill_its_buffer<P: Sample>() {
    let rng = &mut Rng::with_seed(3);
    let [a, mut b] = lists::<P>(rng, 2600);
    // Nothing pairs, so a union has two results for each item of a list.
    let (even, odd): (Vec<_>, Vec<_>) =
        (0..5000).map(|n| (P::wrap(2 * n), P::wrap(2 * n + 1))).unzip();
    check_both_ways(&even, &odd);
    // The far half of `a` has no partner within reach.
    for item in &mut b[1000..] {
        *item = P::wrap(item.bits() + 1_000_000);
    }
    check_both_ways(&a, &b);
    // The near halves are passed in few steps, so the far stream gets few too.
    let clustered = Vec::from_iter((0..2600).map(|n| P::wrap(n + n / 900 * 1000)));
    check_both_ways(&a, &clustered);
}

for_both_widths!(a_sink_may_fill_at_each_place_around_the_seam);
fn a_sink_may_fill_at_each_place_around_the_seam<P: Sample>() {
    let [a, b] = lists::<P>(&mut Rng::with_seed(4), 600);
    for op in SET_OPS {
        let expected = op.plain(&a, &b);
        let seam = expected.partition_point(|&item| item < a[300].min(b[300]));
        // The pivot moves by a few items, as `Alike` takes some first.
        for capacity in seam - 20..seam + 30 {
            op.check(&a, &b, &mut vec![P::default(); capacity], &expected);
        }
    }
}

for_both_widths!(an_unsorted_item_in_either_half_is_an_error);
fn an_unsorted_item_in_either_half_is_an_error<P: Sample>() {
    let [a, good] = lists::<P>(&mut Rng::with_seed(5), 4200);
    for index in [500, 1023, 1024, 1025, 1500, 2500, 3100, 4000] {
        let (mut bad, slots) = (a.clone(), &mut vec![P::default(); 8400]);
        bad[index] = P::default();
        for op in SET_OPS {
            let unsorted = |input| Err(Error::Unsorted { input, index });
            assert_eq!(op.run(&bad, &good, slots), unsorted(Input::First));
            assert_eq!(op.run(&good, &bad, slots), unsorted(Input::Second));
        }
    }
}

for_both_widths!(long_runs_beside_runs_and_beside_none);
fn long_runs_beside_runs_and_beside_none<P: Sample>() {
    let runs = |len: u64, gap: u64| Vec::from_iter((0..3000).map(|n| P::wrap(n / len * gap)));
    for len in [9, 100, 3000] {
        check_both_ways(&runs(len, 1), &runs(len + 7, 1));
        check_both_ways(&runs(len, len), &runs(1, 1));
    }
}
