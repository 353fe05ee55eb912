//! Messages and conversions.

use checked_sink::*;
use std::io;

#[test]
fn messages_give_the_figures_and_read_alone() {
    const OVERRUN: &str = "destination overrun: capacity is 3, needed at least 5";
    let overrun = Overrun::new(3, 5);
    let plain = |error: Error| error.to_string();
    let cases = [
        (plain(overrun.into()), OVERRUN.into()),
        (GrowError::from(overrun).to_string(), OVERRUN.into()),
        (CStrError::from(overrun).to_string(), OVERRUN.into()),
        (Rejected { item: (), error: overrun }.to_string(), OVERRUN.into()),
        (
            PartitionError::<_, Overrun>::Matching(overrun).to_string(),
            format!("cannot write a matching item: {OVERRUN}"),
        ),
        (
            DistinctError::<Overrun, _>::Indices(overrun).to_string(),
            format!("cannot write an index: {OVERRUN}"),
        ),
        (
            plain(Error::TooShort { wanted: 5, found: 2 }),
            "source too short: wanted 5 items, found 2".into(),
        ),
        (
            plain(Error::OutOfRange { index: 5, len: 2 }),
            "index 5 is out of range for a source of length 2".into(),
        ),
        (plain(Error::Overflow { index: 4 }), "integer overflow in the result at index 4".into()),
        (
            plain(Error::Unsorted { input: Input::Second, index: 2 }),
            "the second input is not sorted: the item at index 2 is less than the one before it"
                .into(),
        ),
    ];
    for (message, expected) in cases {
        assert_eq!(message, expected);
    }
}

#[test]
fn the_question_mark_converts_a_rejection() {
    struct Opaque;
    fn push<E: From<Rejected<Opaque, Overrun>>>() -> Result<(), E> {
        Ok(CheckedSlice::new(&mut []).try_push(Opaque)?)
    }
    let overrun = Overrun::new(0, 1);
    assert_eq!(push::<Overrun>(), Err(overrun));
    assert_eq!(push::<Error>(), Err(Error::Sink(overrun)));
    assert_eq!(push::<Box<dyn std::error::Error>>().unwrap_err().to_string(), overrun.to_string());
}

#[test]
fn an_overrun_becomes_write_zero() {
    let error = io::Error::from(Overrun::new(1, 2));
    assert_eq!(error.kind(), io::ErrorKind::WriteZero);
    assert_eq!(error.get_ref().unwrap().downcast_ref(), Some(&Overrun::new(1, 2)));
}
