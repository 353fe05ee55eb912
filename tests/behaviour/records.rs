//! The module `record`, case by case. The contract suite has its model.

use crate::support::panics;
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
