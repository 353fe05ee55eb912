//! Faults that users met in similar libraries. Those of text are in `text.rs` and `writers.rs`,
//! and those of vector code in `src/kernel/tests`.

use crate::support::{Hinted, bump, collect, panics};
use checked_sink::*;
use std::{cell::Cell, mem::MaybeUninit, ptr};

#[test]
fn size_hint_too_low_or_contradictory() {
    for hint in [(1, Some(1)), (9, Some(2))] {
        let mut fenced = [0; 5];
        let error =
            checked_copy(Hinted(11..=15, hint), CheckedSlice::new(&mut fenced[1..4])).unwrap_err();
        assert_eq!((error.capacity(), fenced), (3, [0, 11, 12, 13, 0]));
    }
}

#[test]
fn length_too_high() {
    let source = || Hinted(["a", "b"].map(String::from).into_iter(), (5, Some(5)));
    let mut buffer = [const { MaybeUninit::<String>::uninit() }; 5];
    let mut sink = CheckedUninit::new(&mut buffer);
    assert_eq!(
        checked_copy_n(source(), 5, &mut sink),
        Err(Error::TooShort { wanted: 5, found: 2 })
    );
    sink.clear();
    assert_eq!(checked_copy(source(), &mut sink), Ok(2));
    assert_eq!(Vec::from_iter(sink.into_slice().iter_mut().map(std::mem::take)), ["a", "b"]);
}

#[derive(Default)]
struct Ledger {
    clones: Cell<usize>,
    drops: Cell<usize>,
}

/// Its third clone panics.
struct Fragile<'a>(&'a Ledger);

impl Clone for Fragile<'_> {
    fn clone(&self) -> Self {
        assert!(self.0.clones.get() < 2);
        bump(&self.0.clones);
        Self(self.0)
    }
}

impl Drop for Fragile<'_> {
    fn drop(&mut self) {
        bump(&self.0.drops);
    }
}

#[test]
fn a_panic_in_clone_leaves_a_valid_prefix() {
    let ledger = Ledger::default();
    let mut buffer = [const { MaybeUninit::uninit() }; 4];
    let mut sink = CheckedUninit::new(&mut buffer);
    assert!(panics(|| checked_fill_n(&mut sink, 4, Fragile(&ledger))));
    assert_eq!((sink.len(), ledger.drops.get()), (2, 1));
    sink.clear();
    assert_eq!((sink.len(), ledger.drops.get()), (0, 3));
}

#[test]
fn a_panic_in_a_comparator_leaves_a_valid_prefix() {
    let (ledger, calls) = (Ledger::default(), Cell::new(0));
    let items = |keys: [u8; 2]| keys.map(|key| (key, Fragile(&ledger)));
    let mut sink = CheckedVec::try_with_capacity(4).unwrap();
    assert!(panics(|| checked_merge_by(
        items([1, 3]),
        items([2, 4]),
        &mut sink,
        |x: &(u8, _), y| {
            assert!(bump(&calls) < 3);
            x.0.cmp(&y.0)
        }
    )));
    assert_eq!(Vec::from_iter(sink.iter().map(|item| item.0)), [1]);
    drop(sink);
    assert_eq!(ledger.drops.get(), 4);
}

#[test]
fn zero_sized_items() {
    let mut buffer = [(); 4];
    let mut sink = CheckedSlice::new(&mut buffer);
    assert_eq!(checked_copy([(); 3], &mut sink), Ok(3));
    assert_eq!(checked_copy([(); 2], &mut sink), Err(Overrun::new(4, 5)));

    thread_local!(static DROPS: Cell<usize> = const { Cell::new(0) });
    struct Unit;
    impl Drop for Unit {
        fn drop(&mut self) {
            DROPS.with(bump);
        }
    }
    let mut sink = CheckedVec::try_with_capacity(4).unwrap();
    assert_eq!(checked_copy([Unit, Unit, Unit], &mut sink), Ok(3));
    assert_eq!(checked_copy([Unit, Unit], &mut sink), Err(Overrun::new(4, 5)));
    assert_eq!(DROPS.get(), 1);
    drop(sink);
    assert_eq!(DROPS.get(), 5);
}

#[test]
fn a_count_that_wraps() {
    const HUGE: usize = usize::MAX - 3;
    let mut buffer = [0; 8];
    let mut sink = CheckedSlice::new(&mut buffer);
    sink.seek(5).unwrap();
    assert_eq!(checked_fill_n(&mut sink, HUGE, 1), Err(Overrun::new(8, usize::MAX)));
    assert_eq!(buffer, [0, 0, 0, 0, 0, 1, 1, 1]);

    fn fails_at_once(sink: impl CheckedSink<Item = i32, Error = GrowError>) {
        let result = checked_generate_n(sink, HUGE, || panic!("it should not get to make an item"));
        assert!(matches!(result, Err(GrowError::Alloc(_))));
    }
    let mut vec = vec![0; 5];
    fails_at_once(back_inserter(&mut vec));
    fails_at_once(back_inserter(&mut vec).limit(usize::MAX));
    fails_at_once(CheckedSlice::new(&mut buffer).chain(back_inserter(&mut vec)));
    fails_at_once(&mut back_inserter(&mut vec) as &mut dyn CheckedSink<Item = _, Error = _>);
    fails_at_once(front_inserter(&mut std::collections::VecDeque::new()));
    assert_eq!(vec, [0; 5]);
}

#[test]
fn a_byte_size_that_wraps() {
    let pointer = ptr::dangling_mut::<u64>();
    for len in [isize::MAX as usize / 8 + 1, usize::MAX / 8 + 1, usize::MAX] {
        assert_eq!(
            unsafe { CheckedSlice::from_raw_parts(pointer, len) }.err(),
            Some(PointerError::TooLarge)
        );
        assert_eq!(
            unsafe { CheckedUninit::from_raw_parts(pointer, len) }.err(),
            Some(PointerError::TooLarge)
        );
    }
    let near_the_top = ptr::without_provenance_mut::<u8>(usize::MAX - 3);
    assert_eq!(
        unsafe { CheckedCStr::from_raw_parts(near_the_top, 4) }.err(),
        Some(PointerError::TooLarge)
    );
}

#[test]
fn null_from_c() {
    let mut sink = unsafe { CheckedUninit::<u32>::from_raw_parts(ptr::null_mut(), 0) }.unwrap();
    assert_eq!(checked_copy(0..0, &mut sink), Ok(0));
    assert_eq!(checked_copy(0..1, &mut sink), Err(Overrun::new(0, 1)));
    assert_eq!(
        unsafe { CheckedUninit::<u32>::from_raw_parts(ptr::null_mut(), 2) }.err(),
        Some(PointerError::Null)
    );
}

#[test]
fn no_item_is_lost_at_a_full_buffer() {
    let mut source = (21..=27).map(Box::new).resumable();
    let mut next_page = || {
        let mut page = CheckedVec::<Box<i32>>::try_with_capacity(3).unwrap();
        (source.resume(&mut page), Vec::from_iter(page.iter().map(|item| **item)))
    };
    assert_eq!(next_page(), (Err(Overrun::new(3, 7)), vec![21, 22, 23]));
    assert_eq!(next_page(), (Err(Overrun::new(3, 4)), vec![24, 25, 26]));
    assert_eq!(next_page(), (Ok(1), vec![27]));
    assert_eq!(next_page(), (Ok(0), vec![]));
}

#[test]
fn copy_n_reads_no_item_too_many() {
    let (mut range, calls) = (40..50, Cell::new(0));
    let mut source = std::iter::from_fn(|| {
        bump(&calls);
        range.next()
    });
    let mut buffer = [0; 9];
    let mut sink = CheckedSlice::new(&mut buffer);
    for count in [3, 0, 2] {
        assert_eq!(checked_copy_n(&mut source, count, &mut sink), Ok(count));
    }
    assert_eq!((calls.get(), source.next()), (5, Some(45)));
}

#[test]
fn predicate_arguments_are_kept_then_candidate() {
    let mut calls = Vec::new();
    let mut log = |a: &i32, b: &i32| {
        calls.push((*a, *b));
        false
    };
    checked_unique_copy_by([4, 9, 2], Counter::new(), &mut log).unwrap();
    checked_unique_copy_by([4, 9, 2].iter(), Counter::new(), &mut log).unwrap();
    assert_eq!(calls, [(4, 9), (9, 2), (4, 9), (9, 2)]);
}

#[test]
fn a_predicate_that_is_not_transitive() {
    let near = |a: &i32, b: &i32| (a - b).abs() <= 1;
    assert_eq!(collect(|sink| checked_unique_copy_by(10..15, sink, near)), [10, 12, 14]);
    assert_eq!(
        collect(|sink| checked_unique_copy_by([10, 11, 12, 13, 14].iter(), sink, near)),
        [10, 12, 14]
    );
}

#[test]
fn the_last_item_is_kept() {
    for items in [vec![5], vec![5, 6, 8]] {
        assert_eq!(collect::<i32, _>(|sink| checked_unique_copy(&items, sink)), items);
        assert_eq!(collect::<i32, _>(|sink| checked_unique_copy(items.clone(), sink)), items);
    }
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
fn capacity_is_not_taken_for_length() {
    let mut vec = Vec::with_capacity(4);
    assert_eq!(checked_copy([5, 6, 7], CheckedSlice::new(&mut vec)), Err(Overrun::new(0, 3)));
    let address = vec.as_ptr();
    let mut sink = CheckedVec::from(vec);
    assert_eq!(checked_copy([5, 6, 7], &mut sink), Ok(3));
    assert_eq!((sink.as_slice(), sink.as_ptr()), (&[5, 6, 7][..], address));
}

#[test]
fn an_exact_fit_is_taken_and_an_excess_is_not_dropped() {
    let mut sink = CheckedVec::try_with_capacity(4).unwrap();
    checked_copy([1, 2], &mut sink).unwrap();
    assert_eq!(checked_copy((30..36).filter(|n| n % 2 == 1), &mut sink), Err(Overrun::new(4, 5)));
    assert_eq!(*sink, [1, 2, 31, 33]);
    sink.clear();
    assert_eq!(checked_copy(1..=4, &mut sink), Ok(4));
}
