//! The copies, fills and transforms.

use crate::support::{Hinted, bump, collect};
use checked_sink::*;
use std::{cell::Cell, mem::MaybeUninit, rc::Rc};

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
fn copy_n() {
    assert_eq!(
        String::from_iter(collect::<char, _>(|sink| checked_copy_n("1234567890".chars(), 4, sink))),
        "1234"
    );
    assert_eq!(
        collect::<i32, _>(|sink| checked_copy_n(1..=128, 100, sink)).iter().sum::<i32>(),
        5050
    );
}

#[test]
fn fills() {
    let mut numbers: Vec<_> = (0..10).collect();
    assert_eq!(checked_fill_n(CheckedSlice::new(&mut numbers), 5, -1), Ok(5));
    assert_eq!(numbers, [-1, -1, -1, -1, -1, 5, 6, 7, 8, 9]);

    let mut strings: [String; 5] = Default::default();
    assert_eq!(checked_fill(CheckedSlice::new(&mut strings), "same".to_owned()), Ok(5));
    assert_eq!(strings, ["same"; 5]);
    assert_eq!(collect(|sink| checked_fill_n(sink, 7, 'x')), ['x'; 7]);
}

#[test]
fn generate_calls_once_a_slot() {
    let (mut buffer, mut calls) = ([0; 10], 0);
    let next = || {
        calls += 1;
        calls
    };
    assert_eq!(checked_generate(CheckedSlice::new(&mut buffer), next), Ok(10));
    assert_eq!((buffer, calls), ([1, 2, 3, 4, 5, 6, 7, 8, 9, 10], 10));
}

#[test]
fn fill_shares_and_generate_does_not() {
    let shared = collect(|sink| checked_fill_n(sink, 3, Rc::new(0)));
    let separate = collect(|sink| checked_generate_n(sink, 3, || Rc::new(0)));
    assert_eq!(Vec::from_iter(shared.iter().map(Rc::strong_count)), [3; 3]);
    assert_eq!(Vec::from_iter(separate.iter().map(Rc::strong_count)), [1; 3]);
}

#[test]
fn transform_binary_adds() {
    assert_eq!(
        collect(|sink| checked_transform_binary([1, 2, 3], [10, 20, 30], sink, |x, y| x + y)),
        [11, 22, 33]
    );
}
