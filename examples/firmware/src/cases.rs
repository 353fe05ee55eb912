//! Everyday calls as firmware makes them. `black_box` keeps the compiler from working them out
//! beforehand.

use checked_sink::*;
use core::{ffi::c_char, hint::black_box, mem::MaybeUninit};
use embedded_io::Write;
use heapless::{Deque, String, Vec};

pub const ALL: &[fn()] = &[
    unique_into_a_heapless_vec,
    squeezed_spaces,
    copy_to_a_raw_pointer,
    intersections,
    copy_n_and_counting,
    fill_generate_and_transform,
    a_slice_goes_in_whole_or_not_at_all,
    a_fifo_that_takes_three_at_a_time,
    words_with_a_length_prefix,
    out_parameters_for_c,
    advance_lends_slots,
    a_path_that_is_not_utf8,
    a_fixed_string_counts_bytes,
    rows_against_keys,
    a_log_line_through_embedded_io,
];

fn unique_into_a_heapless_vec() {
    let mut kept: Vec<u8, 6> = Vec::new();
    let readings: &[u8] = black_box(&[2, 7, 7, 7, 1, 1, 8, 8, 8, 2, 8, 8]);
    assert_eq!(checked_unique_copy(readings, &mut kept), Ok(6));
    assert_eq!(kept, [2, 7, 1, 8, 2, 8]);
}

fn squeezed_spaces() {
    let mut text: String<16> = String::new();
    let both_spaces = |a: &char, b: &char| *a == ' ' && *b == ' ';
    let source = black_box("too   many    gaps").chars();
    assert_eq!(checked_unique_copy_by(source, bounded_inserter(&mut text), both_spaces), Ok(13));
    assert_eq!(text, "too many gaps");
}

fn copy_to_a_raw_pointer() {
    let mut buffer = [-1; 10];
    // SAFETY: `buffer` has ten items, and is not used until the sink is done with.
    let mut sink = unsafe { CheckedSlice::from_raw_parts(buffer.as_mut_ptr(), 10) }.unwrap();
    assert_eq!(checked_copy(black_box(0..10), &mut sink), Ok(10));
    assert_eq!(sink.seek(3), Ok(()));
    assert_eq!(checked_copy(black_box(0..8), &mut sink), Err(Overrun::new(10, 11)));
    assert_eq!(buffer, [0, 1, 2, 0, 1, 2, 3, 4, 5, 6]);
}

fn intersections() {
    let mut slots: [MaybeUninit<u32>; 4] = [MaybeUninit::uninit(); 4];
    let mut sink = CheckedUninit::new(&mut slots);
    let (a, b): (&[u32], &[u32]) = black_box((&[1, 2, 2, 2, 5, 9], &[2, 2, 5, 7]));
    assert_eq!(checked_set_intersection(a, b, &mut sink), Ok(3));
    assert_eq!(sink.as_slice(), [2, 2, 5]);
    assert_eq!(
        checked_set_intersection([1], black_box([2, 3, 1]), sink),
        Err(Error::Unsorted { input: Input::Second, index: 2 })
    );
}

fn copy_n_and_counting() {
    let mut queue: Deque<u8, 4> = Deque::new();
    assert_eq!(checked_copy_n(black_box(b"1234567890"), 4, bounded_inserter(&mut queue)), Ok(4));
    assert!(queue.iter().eq(b"1234"));
    assert_eq!(checked_copy_if(black_box(1..=9), Counter::new(), |n: &i32| n % 2 == 1), Ok(5));
}

fn fill_generate_and_transform() {
    let (mut numbers, mut calls): (Vec<i32, 7>, i32) = (Vec::new(), 0);
    assert_eq!(checked_fill_n(&mut numbers, black_box(2), -1), Ok(2));
    let (a, b) = black_box(([1, 2, 3], [10, 20, 30]));
    assert_eq!(checked_transform_binary(a, b, &mut numbers, |x, y| x + y), Ok(3));
    let next = || {
        calls += 1;
        calls
    };
    assert_eq!(checked_generate(&mut numbers, next), Ok(2));
    assert_eq!(numbers, [-1, -1, 11, 22, 33, 1, 2]);
}

fn a_slice_goes_in_whole_or_not_at_all() {
    let mut buffer = [0_u8; 4];
    let mut sink = CheckedSlice::new(&mut buffer);
    let results = black_box([&b"ab"[..], b"cde", b"f"]).map(|part| sink.try_push_slice(part));
    assert_eq!(results, [Ok(()), Err(Overrun::new(4, 5)), Ok(())]);
    assert_eq!(sink.as_slice(), b"abf");
}

fn a_fifo_that_takes_three_at_a_time() {
    struct Fifo(Vec<u8, 7>);

    impl CheckedSink for Fifo {
        type Item = u8;
        type Error = &'static str;

        fn try_push(&mut self, item: u8) -> Result<(), Rejected<u8, Self::Error>> {
            self.0.push(item).map_err(|item| Rejected { item, error: "full" })
        }

        fn push_some(&mut self, items: &[u8]) -> usize {
            self.0.push_some(items.get(..3).unwrap_or(items))
        }
    }

    let mut fifo = Fifo(Vec::new());
    assert_eq!(checked_copy(black_box(&[0, 1, 2, 3, 4, 5, 6, 7, 8]), &mut fifo), Err("full"));
    assert_eq!(fifo.0, [0, 1, 2, 3, 4, 5, 6]);
}

fn words_with_a_length_prefix() {
    let mut buffer = [0; 9];
    let mut sink = CheckedSlice::new(&mut buffer);
    let results: [Result<(), Error>; 3] = black_box(["one", "four", "x"]).map(|word| {
        let body = |sink: &mut CheckedSlice<u8>| Ok(sink.try_push_slice(word.as_bytes())?);
        record::prefixed(&mut sink, u8::to_be_bytes, body)
    });
    assert_eq!(results, [Ok(()), Ok(()), Err(Overrun::new(9, 10).into())]);
    assert_eq!(sink.as_slice(), b"\x03one\x04four");
}

fn out_parameters_for_c() {
    let (mut buffer, mut len) = ([1_u8; 4], black_box(2_i16));
    let (out, too_small) = (buffer.as_mut_ptr(), |room, needed| Overrun::new(room, needed).into());
    // SAFETY: no length below is more than the four bytes at `out`.
    unsafe {
        assert_eq!(ffi::write_str(format_args!("{len}-é"), out, 4), Err(too_small(4, 5)));
        assert_eq!(ffi::slice(out, 3), Ok(&b"2-\0"[..]));
        assert_eq!((ffi::write_all(b"abc", out, &mut len), len), (Err(too_small(2, 3)), 3));
        assert_eq!((ffi::write_prefix(b"wxyz", out, &mut len), len), (Err(too_small(3, 4)), 3));
        // On this CPU, `usize` cannot hold the length.
        assert_eq!(ffi::slice(out, black_box(1_u64 << 32)), Err(PointerError::BadLength));
    }
    assert_eq!(&buffer, b"wxy\x01");
}

fn advance_lends_slots() {
    let mut buffer = [1_u8, 2, 3];
    let mut sink = CheckedSlice::new(&mut buffer);
    assert_eq!(sink.advance(black_box(2)), Ok(&mut [1, 2][..]));
    assert_eq!(sink.advance(black_box(2)), Err(Overrun::new(3, 4)));
    assert_eq!(sink.len(), 2);
}

fn a_path_that_is_not_utf8() {
    for (capacity, result, text) in
        [(8, Ok(()), c"logs/\xff\xfe"), (7, Err(Overrun::new(7, 8).into()), c"logs/")]
    {
        let mut buffer: [c_char; 8] = [1; 8];
        let mut path = CheckedCStr::new(&mut buffer[..black_box(capacity)]);
        assert_eq!(path.try_push_str("logs/"), Ok(()));
        assert_eq!((path.try_push_units(&[0xff, 0xfe]), path.as_c_str()), (result, Some(text)));
    }
}

fn a_fixed_string_counts_bytes() {
    let mut text: String<5> = String::new();
    let result = checked_copy(black_box("añ€").chars(), bounded_inserter(&mut text));
    assert_eq!((result, text.as_str()), (Err(Overrun::new(5, 6)), "añ"));
}

fn rows_against_keys() {
    type Row = (u8, char);
    let rows: &[Row] = black_box(&[(2, 'a'), (5, 'b'), (5, 'c'), (8, 'd')]);
    let (mut found, mut others): (Vec<Row, 4>, Vec<Row, 4>) = (Vec::new(), Vec::new());
    assert_eq!(checked_set_intersection_by_key(rows, [5, 8, 9], &mut found, |row| &row.0), Ok(3));
    assert_eq!(checked_set_difference_by_key(rows, [5, 8, 9], &mut others, |row| &row.0), Ok(1));
    assert_eq!((&*others, &*found), rows.split_at(1));
}

fn a_log_line_through_embedded_io() {
    let mut line: Writer<Vec<u8, 8>> = Vec::new().writer();
    assert_eq!(write!(line, "t={}", black_box(21_u32)), Ok(()));
    assert_eq!(line.write_all(b" deg C"), Err(Overrun::new(8, 10)));
    assert_eq!(line.get_ref(), b"t=21 deg");
}
