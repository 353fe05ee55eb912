//! `checked_format`.

use crate::support::{CarelessDisplay, FailingDisplay, flaky::*};
use checked_sink::*;
use std::{
    hint::black_box,
    io::{BufWriter, ErrorKind},
};

#[test]
fn the_sink_holds_as_many_whole_characters_as_fit() {
    let (word, number) = black_box(("é€𝄞", -120));
    let text = format_args!("a {word:>5}{number}{}.", CarelessDisplay("ñ!"));
    let whole = text.to_string();
    for capacity in 0..whole.len() + 2 {
        let end =
            (0..=capacity.min(whole.len())).rfind(|&end| whole.is_char_boundary(end)).unwrap();
        let mut sink = CheckedVec::try_with_capacity(capacity).unwrap();
        match checked_format(text, &mut sink) {
            Ok(count) => assert_eq!([count, end], [whole.len(); 2]),
            Err(Error::Sink(overrun)) => {
                assert_eq!(overrun.capacity(), capacity);
                assert!((capacity + 1..=whole.len()).contains(&overrun.needed()));
            }
            Err(other) => panic!("{other}"),
        }
        assert_eq!(sink, whole.as_bytes()[..end]);

        let (mut first, mut rest) = (vec![0; capacity / 2], Vec::new());
        let second = back_inserter(&mut rest).limit(capacity - capacity / 2);
        let mut chain = CheckedSlice::new(&mut first).chain(second);
        assert_eq!(checked_format(text, &mut chain).is_ok(), end == whole.len());
        assert_eq!([chain.into_inner().0.as_slice(), &rest].concat(), whole.as_bytes()[..end]);
    }
}

#[test]
fn the_first_error_stands_at_every_position() {
    for (place, kind) in every_fault(7) {
        let mut sink = flaky(place, kind);
        let result = checked_format(format_args!("l{}ern", CarelessDisplay("ant")), &mut sink);
        assert!(matches!(result, Err(Error::Sink(error)) if error.kind() == kind));
        assert_eq!(sink.bytes, b"lantern"[..place]);

        let (mut sink, start) = (Counter::new(), FailingDisplay(&"lantern"[..place]));
        assert_eq!(checked_format(format_args!("{start}!"), &mut sink), Err(Error::Format));
        assert_eq!(sink.count(), place);
    }
}

#[test]
fn a_consumed_writer_is_flushed() {
    let full = Delimited::new(BufWriter::new(flaky(0, ErrorKind::StorageFull)), "");
    assert!(checked_format(format_args!("a"), full).is_err());
}
