//! The examples that define the interface.

use crate::support::collect;
use checked_sink::*;
use std::{collections::VecDeque, ffi::c_char, fs, io, rc::Rc};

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

#[test]
fn a_slice_goes_in_whole_or_not_at_all() {
    let mut buffer = [0; 4];
    let mut sink = CheckedSlice::new(&mut buffer);
    let results = [&b"ab"[..], b"cde", b"f"].map(|part| sink.try_push_slice(part));
    assert_eq!(results, [Ok(()), Err(Overrun::new(4, 5)), Ok(())]);
    assert_eq!(sink.as_slice(), b"abf");
}

#[test]
fn a_sink_that_takes_three_at_a_time() {
    struct Seven(Vec<u8>);
    impl CheckedSink for Seven {
        type Item = u8;
        type Error = &'static str;

        fn try_push(&mut self, item: u8) -> Result<(), Rejected<u8, &'static str>> {
            if self.push_some(&[item]) == 1 {
                Ok(())
            } else {
                Err(Rejected { item, error: "full" })
            }
        }

        fn push_some(&mut self, items: &[u8]) -> usize {
            let count = items.len().min(3).min(7 - self.0.len());
            self.0.extend(&items[..count]);
            count
        }
    }
    let mut sink = Seven(Vec::new());
    assert_eq!(checked_copy(&Vec::from_iter(0..9), &mut sink), Err("full"));
    assert_eq!(sink.0, [0, 1, 2, 3, 4, 5, 6]);
}

#[test]
fn words_with_a_length_prefix() {
    let mut buffer = [0; 9];
    let mut sink = CheckedSlice::new(&mut buffer);
    for word in ["one", "four", "x"] {
        let start = sink.len();
        match sink.try_push_slice(&[0]).and_then(|()| sink.try_push_slice(word.as_bytes())) {
            Ok(()) => sink.as_mut_slice()[start] = word.len() as u8,
            Err(_) => sink.truncate(start),
        }
    }
    assert_eq!(sink.as_slice(), b"\x03one\x04four");
}

#[test]
fn advance_lends_slots_or_changes_nothing() {
    let mut buffer = [1, 2, 3];
    let mut sink = CheckedSlice::new(&mut buffer);
    assert_eq!(sink.advance(2), Ok(&mut [1, 2][..]));
    assert_eq!(sink.advance(2), Err(Overrun::new(3, 4)));
    assert_eq!((sink.len(), sink.spare_capacity_mut()), (2, &mut [3][..]));
    assert_eq!(sink.advance(1), Ok(&mut [3][..]));
}

#[test]
fn a_path_that_is_not_utf8() {
    for (capacity, result, text) in
        [(8, Ok(()), c"logs/\xff\xfe"), (7, Err(Overrun::new(7, 8).into()), c"logs/")]
    {
        let mut buffer = [1 as c_char; 8];
        let mut sink = CheckedCStr::new(&mut buffer[..capacity]);
        sink.try_push_str("logs/").unwrap();
        assert_eq!((sink.try_push_units(&[0xff, 0xfe]), sink.as_c_str()), (result, Some(text)));
    }
}

#[test]
#[cfg(feature = "arrayvec")]
fn a_fixed_string_counts_bytes() {
    let mut text = arrayvec::ArrayString::<5>::new();
    assert_eq!(checked_copy("añ€".chars(), bounded_inserter(&mut text)), Err(Overrun::new(5, 6)));
    assert_eq!(&text, "añ");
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
