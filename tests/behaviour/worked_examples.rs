//! The examples that define the interface.

use crate::support::collect;
use checked_sink::*;
use std::{collections::VecDeque, fs, io, rc::Rc};

#[test]
fn unique_to_delimited() {
    let mut sink = Delimited::new(Vec::new(), " ");
    checked_unique_copy([2, 7, 7, 7, 1, 1, 8, 8, 8, 2, 8, 8], &mut sink).unwrap();
    assert_eq!(sink.into_inner(), b"2 7 1 8 2 8");
}

#[test]
fn unique_by_squeezes_spaces() {
    let mut text = String::new();
    let both_spaces = |a: &char, b: &char| *a == ' ' && *b == ' ';
    checked_unique_copy_by("too   many    gaps".chars(), back_inserter(&mut text), both_spaces)
        .unwrap();
    assert_eq!(text, "too many gaps");
}

#[test]
fn copy_to_a_raw_pointer() {
    let mut buffer = [-1; 10];
    let mut sink = unsafe { CheckedSlice::from_raw_parts(buffer.as_mut_ptr(), 10) }.unwrap();
    assert_eq!(checked_copy(0..10, &mut sink), Ok(10));
    sink.seek(0).unwrap();
    assert_eq!(checked_copy(0..11, &mut sink), Err(Overrun::new(10, 11)));
    sink.seek(3).unwrap();
    assert_eq!(checked_copy(0..8, &mut sink), Err(Overrun::new(10, 11)));
    assert_eq!(buffer, [0, 1, 2, 0, 1, 2, 3, 4, 5, 6]);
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
fn front_inserter_reverses() {
    let mut deque = VecDeque::new();
    assert_eq!(checked_copy([1, 2, 3], front_inserter(&mut deque)), Ok(3));
    assert_eq!(deque, [3, 2, 1]);
}

#[test]
fn counter_counts() {
    let mut counter = Counter::new();
    assert_eq!(checked_copy_if(1..=9, &mut counter, |n: &i32| n % 2 == 1), Ok(5));
    assert_eq!(counter.count(), 5);
}

#[test]
fn transform_binary_adds() {
    assert_eq!(
        collect(|sink| checked_transform_binary([1, 2, 3], [10, 20, 30], sink, |x, y| x + y)),
        [11, 22, 33]
    );
}

#[test]
#[cfg_attr(miri, ignore = "reads a file")]
fn io_copy_of_a_file_up_to_a_limit() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/LICENSE-APACHE");
    let expected = fs::read(path).unwrap();
    for limit in [expected.len(), expected.len() - 1] {
        let mut bytes = Vec::new();
        let result = io::copy(
            &mut fs::File::open(path).unwrap(),
            &mut back_inserter(&mut bytes).limit(limit).writer(),
        );
        let wanted =
            if limit == expected.len() { Ok(limit as u64) } else { Err(io::ErrorKind::WriteZero) };
        assert_eq!(result.map_err(|error| error.kind()), wanted);
        assert_eq!(bytes, expected[..limit]);
    }
}

#[test]
fn index_distinct() {
    let mut indices = Vec::<u16>::new();
    let pairs = [(2, 3), (6, 7), (6, 7), (4, 5)];
    let values = collect(|sink| checked_index_distinct(pairs, sink, back_inserter(&mut indices)));
    assert_eq!(values, [(2, 3), (6, 7), (4, 5)]);
    assert_eq!(indices, [0, 1, 1, 2]);
}
