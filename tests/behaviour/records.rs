//! The module `record`, case by case. The contract suite has its model.

use crate::support::{few, panics};
use checked_sink::{record::*, *};

fn field<S: RecordSink<Item = u8>>(sink: &mut S, bytes: &[u8]) -> Result<(), Error<S::Error>> {
    prefixed(sink, u8::to_be_bytes, |sink| Ok(sink.try_push_slice(bytes)?))
}

#[test]
fn a_field_that_does_not_fit_leaves_no_trace() {
    let mut buffer = [0; 9];
    let mut sink = CheckedSlice::new(&mut buffer);
    let results = ["one", "four", "x"].map(|word| field(&mut sink, word.as_bytes()));
    assert_eq!(results, [Ok(()), Ok(()), Err(Overrun::new(9, 10).into())]);
    assert_eq!(sink.as_slice(), b"\x03one\x04four");
}

#[test]
fn a_length_never_wraps() {
    let mut sink = CheckedVec::try_with_capacity(1000).unwrap();
    assert_eq!((field(&mut sink, &[1; 255]), sink[0]), (Ok(()), 255));
    assert_eq!((field(&mut sink, &[1; 256]), sink.len()), (Err(Error::TooLong { len: 256 }), 256));
    for (len, expected) in [(126, Ok(126)), (127, Err(Error::TooLong { len: 128 }))] {
        let body = |sink: &mut _| Ok::<_, Error>(checked_fill_n(sink, len, 0)?);
        assert_eq!(prefixed_inclusive(&mut sink, i8::to_be_bytes, body), expected);
    }
    assert_eq!((sink[256], sink.len()), (127, 383));
}

#[test]
fn records_nest_and_a_counter_measures_them() {
    fn nested<S: RecordSink<Item = u8>>(sink: &mut S) -> Result<(), Error<S::Error>> {
        prefixed(sink, u16::to_le_bytes, |sink| field(sink, b"ab"))
    }
    let (mut bytes, mut counter) = (Vec::new(), Counter::new());
    assert_eq!((nested(&mut back_inserter(&mut bytes)), nested(&mut counter)), (Ok(()), Ok(())));
    assert_eq!((bytes, counter.count()), (vec![3, 0, 2, 0x61, 0x62], 5));
}

#[test]
fn an_inclusive_length_counts_its_header() {
    let mut buffer = [0; 5];
    let body = |sink: &mut CheckedSlice<u8>| Ok::<_, Error>(sink.try_push_slice(b"abc")?);
    prefixed_inclusive(&mut CheckedSlice::new(&mut buffer), |len: u8| [len, 5], body).unwrap();
    assert_eq!(&buffer, b"\x05\x05abc");
}

#[test]
fn a_body_may_cut_itself_but_not_the_header() {
    for (keep, expected, left) in [
        (4, Ok(()), &[9, 0, 1, 7][..]),
        (3, Ok(()), &[9, 0, 0]),
        (2, Err(Error::OutOfRange { index: 3, len: 2 }), &[9]),
        (0, Err(Error::OutOfRange { index: 3, len: 0 }), &[]),
    ] {
        let mut sink = CheckedVec::try_with_capacity(9).unwrap();
        sink.try_push(9).unwrap();
        let result = prefixed(&mut sink, u16::to_be_bytes, |sink| {
            sink.try_push_slice(&[7, 7])?;
            sink.truncate(keep);
            Ok::<_, Error>(())
        });
        assert_eq!((result, &*sink), (expected, left));
    }
}

#[test]
fn a_limit_refunds_no_more_than_it_charged() {
    let mut sink = CheckedVec::try_with_capacity(99).unwrap().limit(5);
    sink.try_push_slice(b"ab").unwrap();
    assert!(panics(|| all_or_nothing(&mut sink, |sink| -> Result<(), Overrun> {
        sink.try_push_slice(b"c")?;
        sink.get_mut().try_push_slice(b"past the limit")?;
        panic!()
    })));
    assert_eq!((sink.remaining(), &**sink.get_ref()), (Some(3), &b"ab"[..]));
}

fn base_128<S: RecordSink<Item = u8>>(sink: &mut S, len: usize) -> Result<(), Error<S::Error>> {
    let more = len >> 7;
    sink.try_push(len as u8 & 0x7f | u8::from(more > 0) << 7)?;
    if more > 0 { base_128(sink, more) } else { Ok(()) }
}

fn varying<S: RecordSink<Item = u8>>(sink: &mut S, bytes: &[u8]) -> Result<(), Error<S::Error>> {
    prefixed_with(sink, base_128, |sink| Ok(sink.try_push_slice(bytes)?))
}

#[test]
fn a_header_has_the_width_that_its_length_needs() {
    let (long, mut bytes) = (Vec::from_iter((0..300).map(|n| n as u8)), Vec::new());
    varying(&mut back_inserter(&mut bytes), b"abc").unwrap();
    assert_eq!(bytes, b"\x03abc");
    let mut counter = Counter::new();
    assert_eq!((varying(&mut counter, &long), position(&counter)), (Ok(()), 302));

    let mut buffer = [0; 302];
    let mut short = CheckedSlice::new(&mut buffer[..301]);
    assert_eq!((varying(&mut short, &long), short.len()), (Err(Overrun::new(301, 302).into()), 0));
    assert_eq!(varying(&mut CheckedSlice::new(&mut buffer), &long), Ok(()));
    assert_eq!(buffer.split_at(2), (&[0xac, 0x02][..], &long[..]));
}

/// A header of up to 256 bytes waits on the stack, and a wider one takes another way.
#[test]
fn a_header_of_any_width_ends_up_in_front() {
    fn check<T: Clone + PartialEq>(widths: [usize; 5], make: fn(usize) -> T) {
        for (width, len) in few(3, widths.into_iter().flat_map(|n| [(n, 0), (n, 3), (n, 300)])) {
            let (whole, mut items) = (Vec::from_iter((0..=width + len).map(make)), vec![make(0)]);
            let write = |sink: &mut BackInserter<_>, part| Ok(sink.try_push_slice(part)?);
            let header = |sink: &mut _, _| write(sink, &whole[1..=width]);
            let body = |sink: &mut _| write(sink, &whole[width + 1..]);
            let result: Result<(), Error<_>> =
                prefixed_with(&mut back_inserter(&mut items), header, body);
            assert!(result.is_ok() && items == whole, "{width} before {len}");
        }
    }
    check([0, 1, 255, 256, 257], |n| (n % 251) as u8);
    check([0, 1, 32, 33, 99], Box::new);
    check([0, 1, 2, 3, 4], |n| [n as u128; 8]);
    check([0, 1, 2, 3, 999], |_| ());
}

#[test]
fn neither_closure_may_leave_the_sink_shorter() {
    for (body_keeps, header_keeps, expected, left) in [
        (3, 4, Ok(()), &[9, 1, 7, 7][..]),
        (1, 1, Ok(()), &[9]),
        (3, 2, Err(Error::OutOfRange { index: 3, len: 2 }), &[9]),
        (3, 0, Err(Error::OutOfRange { index: 3, len: 0 }), &[]),
        (0, 4, Err(Error::OutOfRange { index: 1, len: 0 }), &[]),
    ] {
        let mut sink = CheckedVec::try_with_capacity(9).unwrap();
        sink.try_push(9).unwrap();
        let write = |sink: &mut CheckedVec<u8>, bytes: &[u8], keep| {
            sink.try_push_slice(bytes)?;
            sink.truncate(keep);
            Ok::<_, Error>(())
        };
        let header = |sink: &mut _, _| write(sink, &[1], header_keeps);
        let result = prefixed_with(&mut sink, header, |sink| write(sink, &[7, 7], body_keeps));
        assert_eq!((result, &*sink), (expected, left));
    }
}

#[test]
fn a_position_counts_earlier_items_but_no_header_to_come() {
    let mut bytes = vec![1, 2];
    let mut sink = back_inserter(&mut bytes).limit(9);
    let inside = |sink: &mut _| Ok::<_, Error<_>>(position(sink));
    assert_eq!(prefixed_with(&mut sink, base_128, inside), Ok(2));
    assert_eq!(prefixed(&mut sink, u8::to_be_bytes, inside), Ok(4));
}

#[test]
fn an_error_from_measuring_keeps_its_figures() {
    for error in [
        Error::TooShort { wanted: 1, found: 2 },
        Error::Unsorted { input: Input::Second, index: 3 },
        Error::OutOfRange { index: 4, len: 5 },
        Error::Overflow { index: 6 },
        Error::TooLong { len: 7 },
    ] {
        assert_eq!(format!("{:?}", widen_error(error)), format!("{error:?}"));
    }
}

#[test]
fn a_body_that_fills_the_sink_needs_a_limit_to_leave_room_for_its_header() {
    for (most, expected) in [(8, Err(Overrun::new(8, 9).into())), (7, Ok(7))] {
        let mut sink = CheckedVec::try_with_capacity(8).unwrap();
        let header = |sink: &mut CheckedVec<u8>, len| Ok(sink.try_push(len as u8)?);
        let body = |sink: &mut CheckedVec<u8>| Ok::<_, Error>(checked_fill(sink.limit(most), 1)?);
        assert_eq!(record::prefixed_with(&mut sink, header, body), expected);
    }
}

#[test]
fn a_counter_measures_an_escaped_checksum_too_low() {
    fn frame<S: record::RecordSink<Item = u8>>(mut sink: S) -> usize {
        assert!(sink.try_push(0x7e).is_ok());
        let parity = record::items_from(&mut sink, 0).iter().fold(0, |parity, byte| parity ^ byte);
        let escaped: &[u8] = if parity == 0x7e { &[0x7d, 0x5e] } else { &[parity] };
        assert!(sink.try_push_slice(escaped).is_ok());
        record::position(&sink)
    }
    assert_eq!([frame(Counter::new()), frame(CheckedSlice::new(&mut [0; 9]))], [2, 3]);
}
