//! Items, counts and errors.

use super::*;
use fastrand::Rng;

/// Every length around the vector widths, then those around the chunk and the window.
fn lengths() -> Vec<usize> {
    if cfg!(miri) {
        return vec![7, 9, 15, 17, 33, 49];
    }
    let long = [
        127..=130,
        383..=386,
        399..=401,
        511..=513,
        1023..=1025,
        2047..=2050,
        3072..=3074,
        5000..=5000,
    ];
    (0..=82).chain(long.into_iter().flatten()).collect()
}

/// A list in one of the shapes that the kernels tell apart.
fn shaped<P: Sample>(rng: &mut Rng, shape: usize, len: usize) -> Vec<P> {
    let mut items: Vec<P> = sorted(len, || match shape {
        0 => rng.u64(1..4),
        1 => [0, 1, 1, 1, 2, 2, 2, 2, 3, 3][rng.usize(..10)],
        2 => rng.u64(..2),
        3 => u64::from(rng.u8(..25) == 0),
        _ => {
            if rng.u8(..40) == 0 {
                rng.u64(20..200)
            } else {
                1
            }
        }
    });
    if matches!(shape, 0 | 4) {
        items.dedup();
    }
    items
}

pub(super) fn check_set_ops<P: Sample>(rng: &mut Rng, a: &[P], b: &[P]) {
    let (sorted_a, sorted_b) = (Sorted::new(a).unwrap(), Sorted::new(b).unwrap());
    for op in SET_OPS {
        let expected = op.plain(a, b);
        let mut slots = vec![P::default(); expected.len() + 20];
        op.check(a, b, &mut slots, &expected);
        let capacity = [expected.len(), rng.usize(..=expected.len())][rng.usize(..2)];
        match rng.u8(..4) {
            3 => op.check(a.to_vec(), b.to_vec(), &mut slots[..capacity], &expected),
            0 => op.check(a, b, &mut slots[..capacity], &expected),
            1 => op.check(sorted_a, sorted_b, &mut slots[..capacity], &expected),
            _ => op.check(a, sorted_b, &mut slots[..capacity], &expected),
        }
    }
}

for_each_integer!(set_operations_on_like_lengths);
fn set_operations_on_like_lengths<P: Sample>() {
    let rng = &mut Rng::with_seed(P::BITS.into());
    for (index, len) in lengths().into_iter().enumerate() {
        let other_shape = [index % 5, rng.usize(..5)][rng.usize(..2)];
        let other_len = rng.usize(len / 2..=len + 20);
        let (a, b) = (shaped::<P>(rng, index % 5, len), shaped(rng, other_shape, other_len));
        check_set_ops(rng, &a, &b);
    }
}

for_each_integer!(set_operations_on_skewed_lengths);
fn set_operations_on_skewed_lengths<P: Sample>() {
    let rng = &mut Rng::with_seed(P::BITS.into());
    for (shape, short) in few(1, [0, 1, 5, 8, 9, 17, 40].into_iter().enumerate()) {
        let long: Vec<P> = shaped(rng, shape % 5, if cfg!(miri) { 99 } else { 4500 });
        let near = |_| {
            vec![
                P::wrap(long[rng.usize(..long.len())].bits().wrapping_add(rng.u64(..2)));
                rng.usize(1..3)
            ]
        };
        let mut short: Vec<P> = (0..short).flat_map(near).collect();
        short.sort();
        check_set_ops(rng, &short, &long);
        check_set_ops(rng, &long, &short);
    }
}

/// One input is strict up to a repeat that straddles the end of the first window.
#[test]
#[cfg_attr(miri, ignore = "a window is too long for Miri")]
fn a_lone_repeat_at_the_edge_of_a_window() {
    on_each_backend(|| {
        for repeated in 2030..2052 {
            let a: Vec<u32> = (0..=repeated).chain(repeated..2200).collect();
            let b: Vec<u32> = (repeated % 16..=repeated).chain(repeated..2200).collect();
            check_set_ops(&mut Rng::with_seed(0), &a, &b);
        }
    });
}

for_each_integer!(unique_and_remove);
fn unique_and_remove<P: Sample>() {
    let rng = &mut Rng::with_seed(P::BITS.into());
    for (index, len) in lengths().into_iter().enumerate() {
        // Items that differ in only one bit, the top one included.
        let mut bits = rng.u64(..);
        let mut next = || {
            bits ^= u64::from(rng.u8(..100) >= [1, 50, 97][index % 3]) << rng.u32(..P::BITS);
            P::wrap(bits)
        };
        let padded: Vec<P> = (0..len + 16).map(|_| next()).collect();
        let items = &padded[index % 16..][..len];
        let unwanted = &padded[len / 2..];
        for op in [Op::Unique, Op::Remove] {
            let expected = op.plain(items, unwanted);
            for capacity in [
                rng.usize(..=expected.len()),
                expected.len().saturating_sub(1),
                expected.len(),
                len + 20,
            ] {
                op.check(items, unwanted, &mut vec![P::default(); capacity], &expected);
            }
            op.check(items.to_vec(), unwanted, &mut vec![P::default(); len], &expected);
        }
    }
}

for_each_integer!(the_order_check_finds_the_first_fault_and_any_repeat);
fn the_order_check_finds_the_first_fault_and_any_repeat<P: Sample>() {
    use crate::shared_types::Order;
    let order = |items: &[P]| {
        Sorted::new(items).map(|sorted| sorted.into_iter().order).map_err(|fault| fault.index())
    };
    for len in few(2, 0..=150) {
        let good: Vec<P> = sorted(len, || 1);
        assert_eq!(order(&good), Ok(Order::Strict));
        for index in few(2, 1..len) {
            let mut bad = good.clone();
            bad[index] = good[index - 1];
            assert_eq!(order(&bad), Ok(Order::MayRepeat));
            bad[index - 1] = good[index];
            assert_eq!(order(&bad), Err(index));
            bad[len - 1] = good[0];
            assert_eq!(order(&bad), Err(index));
        }
    }
}

#[test]
#[cfg_attr(miri, ignore = "a window is too long for Miri")]
fn an_unsorted_item_at_any_position_is_reported() {
    on_each_backend(|| {
        let good: Vec<u32> = (1..=4200).collect();
        let slots = &mut [0; 8400];
        let edges = [1..70, 1015..1030, 2040..2056, 3060..3080, 4085..4100, 4180..4200];
        for index in edges.into_iter().flatten().chain((1..4200).step_by(97)) {
            let mut bad = good.clone();
            bad[index] = 0;
            let (op, other) =
                (SET_OPS[index % 5], [&good[..], &good[..1], &good[4000..]][index % 3]);
            assert_eq!(
                op.run(&bad, other, slots),
                Err(Error::Unsorted { input: Input::First, index })
            );
            assert_eq!(
                op.run(other, &bad, slots),
                Err(Error::Unsorted { input: Input::Second, index })
            );
        }
    });
}

#[test]
fn an_overrun_at_every_slot_of_a_chunk() {
    on_each_backend(|| {
        let [a, b] = [2, 3].map(|step| Vec::from_iter((0..330).map(|n: u32| n * step)));
        for op in [Op::Unique, Op::Remove, Op::Union, Op::Difference] {
            let expected = op.plain(&a, &b);
            for capacity in few(1, 0..=expected.len() + 1) {
                op.check(&a, &b, &mut vec![0; capacity], &expected);
            }
        }
    });
}

// The signed types are searched for where their negative items end, before their order is known.
for_each_integer!(an_item_of_either_sign_out_of_place_is_reported);
fn an_item_of_either_sign_out_of_place_is_reported<P: Sample>() {
    let whole: Vec<P> = sorted(48, || 1);
    for good in [&whole[..], &whole[..24], &whole[24..]] {
        for (index, stray) in few(
            2,
            (0..good.len()).flat_map(|index| [0, 23, 24, 47].map(|from| (index, whole[from]))),
        ) {
            let mut bad = good.to_vec();
            bad[index] = stray;
            let fault = (1..bad.len()).find(|&index| bad[index] < bad[index - 1]);
            assert_eq!(Sorted::new(&bad).err().map(|fault| fault.index()), fault);
            let (op, slots) = (SET_OPS[index % 5], &mut [P::default(); 96]);
            let unsorted = |input| fault.map(|index| Error::Unsorted { input, index });
            assert_eq!(op.run(&bad, &whole, slots).err(), unsorted(Input::First));
            assert_eq!(op.run(&whole, &bad, slots).err(), unsorted(Input::Second));
        }
    }
}

// Every pair of lengths that can be marked would be too many, so the lengths are drawn.
for_each_integer!(short_lists);
fn short_lists<P: Sample>() {
    let rng = &mut Rng::with_seed(P::BITS.into());
    for _ in 0..if cfg!(miri) { 1 } else { 120 } {
        let [a, b] = [rng.usize(..70), rng.usize(..70)].map(|len| shaped::<P>(rng, 0, len));
        // Half of each, so that a signed list is of one sign at times.
        let (a, b) =
            if rng.bool() { (&a[..], &b[..]) } else { (&a[a.len() / 2..], &b[b.len() / 2..]) };
        check_set_ops(rng, a, b);
        check_set_ops(rng, b, a);
    }
}

// Any other path gives the same items, so only the kernel itself shows that it took the lists.
for_each_integer!(short_lists_are_marked_unless_an_item_repeats);
fn short_lists_are_marked_unless_an_item_repeats<P: Sample>() {
    let rng = &mut Rng::with_seed(P::BITS.into());
    for len in few(2, 9..=65) {
        let [mut a, b] = [len, rng.usize(9..=64)].map(|len| {
            let mut items = rng.choose_multiple((0..100).map(P::wrap), len);
            items.sort();
            items
        });
        // Marking takes a real back end, even while the arrays are forced.
        let (Some(kernels), Some(_)) = (Kernels::find(), available().next()) else { return };
        let shared = a.iter().rfold(0, |marks, item| marks << 1 | u64::from(b.contains(item)));
        assert_eq!(kernels.mark_shared(&a, &b), (len <= 64).then_some(shared), "{a:?} {b:?}");

        let repeat = rng.usize(1..len);
        a[repeat] = a[repeat - 1];
        for (a, b) in [(&a, &b), (&b, &a)] {
            assert_eq!(Kernels::find().unwrap().mark_shared(a, b), None, "{a:?} {b:?}");
        }
    }
}

for_each_integer!(a_list_whose_bits_rise_through_the_sign_is_unsorted_if_signed);
fn a_list_whose_bits_rise_through_the_sign_is_unsorted_if_signed<P: Sample>() {
    let rising: Vec<P> = (0..12).map(P::wrap).collect();
    let wrapping: Vec<P> = (0..12).map(|item| P::wrap((1 << (P::BITS - 1)) - 6 + item)).collect();
    for op in SET_OPS {
        for (a, b) in [(&rising, &wrapping), (&wrapping, &rising)] {
            let result = op.run(a, b, &mut [P::default(); 24]);
            assert_eq!(result.is_ok(), wrapping.is_sorted(), "{op:?}: {result:?}");
        }
    }
}
