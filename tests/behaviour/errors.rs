//! Messages and conversions.

use checked_sink::*;
use std::{
    error::Error as StdError,
    fmt::{Debug, Display},
    io,
};

const OVERRUN: &str = "destination overrun: capacity is 3, needed at least 5";

/// Each message holds that of its cause, so none gives that cause as its source.
#[track_caller]
fn says(error: impl StdError, message: &str) {
    assert_eq!(error.to_string(), message);
    assert!(error.source().is_none());
}

#[test]
fn messages_give_the_figures_and_read_alone() {
    let overrun = Overrun::new(3, 5);
    says(overrun, OVERRUN);
    says(Rejected { item: (), error: overrun }, OVERRUN);

    let plain = |error: Error, message| says(error, message);
    plain(overrun.into(), OVERRUN);
    plain(Error::TooShort { wanted: 5, found: 2 }, "source too short: wanted 5 items, found 2");
    plain(
        Error::OutOfRange { index: 5, len: 2 },
        "index 5 is out of range for a source of length 2",
    );
    plain(Error::Overflow { index: 4 }, "integer overflow in the result at index 4");
    plain(Error::TooLong { len: 256 }, "a length of 256 does not fit its prefix");
    let fault = "is not sorted: the item at index 1 is less than the one before it";
    for (input, name) in [(Input::First, "first"), (Input::Second, "second")] {
        says(Error::<Overrun>::Unsorted { input, index: 1 }, &format!("the {name} input {fault}"));
    }
    says(Sorted::new(&[2, 1]).unwrap_err(), &format!("the slice {fault}"));

    says(PointerError::Null, "the buffer's pointer is null, but its length is not 0");
    says(PointerError::Misaligned, "the buffer's pointer is not aligned for its item type");
    says(
        PointerError::TooLarge,
        &format!("the buffer is over {} bytes long, or wraps the address space", isize::MAX),
    );

    says(CStrError::from(overrun), OVERRUN);
    says(
        CStrError::InteriorNul { index: 2 },
        "the text holds a NUL at index 2, which would end the C string",
    );
    says(CStrError::Format, "a value failed to format itself");

    let bad_length = "the buffer's length is negative, or does not fit a usize";
    says(PointerError::BadLength, bad_length);
    says(ffi::OutError::from(PointerError::BadLength), bad_length);
    says(ffi::OutError::from(overrun), OVERRUN);
    says(ffi::OutError::from(CStrError::Format), "a value failed to format itself");
    says(ffi::OutError::TooLong { len: 256 }, "a count of 256 does not fit the type of the length");

    let memory = Vec::<u8>::new().try_reserve(usize::MAX).unwrap_err();
    says(GrowError::from(overrun), OVERRUN);
    says(GrowError::from(memory.clone()), &memory.to_string());

    let partition = |error: PartitionError<&str, &str>, message| says(error, message);
    partition(PartitionError::Matching("full"), "cannot write a matching item: full");
    partition(PartitionError::Rest("full"), "cannot write an item that does not match: full");

    let distinct = |error: DistinctError<&str, &str>, message: &str| says(error, message);
    distinct(DistinctError::Values("full"), "cannot write a distinct value: full");
    distinct(DistinctError::Indices("full"), "cannot write an index: full");
    distinct(DistinctError::IndexOverflow { index: 256 }, "index 256 does not fit the index type");
    distinct(
        DistinctError::Alloc(memory.clone()),
        &format!("cannot grow the table of distinct values: {memory}"),
    );
}

#[test]
fn a_sinks_error_shows_through_with_its_source_and_format() {
    #[derive(Debug, thiserror::Error)]
    #[error("{0}")]
    struct Borrowed<'a>(&'a str, #[source] Overrun);

    let text = String::from("full");
    let error = Error::Sink(Borrowed(&text, Overrun::new(3, 5)));
    assert_eq!(error.source().unwrap().to_string(), OVERRUN);
    assert_eq!(format!("{:>6}", Error::Sink("full")), "  full");
    assert_eq!(format!("{:>6}", Rejected { item: (), error: "full" }), "full");
}

/// The least that each generic error asks of its parameters. No lifetime is `'static`.
#[expect(dead_code, reason = "it only has to compile")]
fn bounds<T, Shown: Display, Printed: Debug + Display, Cause: StdError>() {
    fn shows<E: Display>() {}
    fn is_error<E: StdError>() {}
    shows::<Error<Shown>>();
    shows::<Rejected<T, Shown>>();
    shows::<PartitionError<Shown, Shown>>();
    shows::<DistinctError<Shown, Shown>>();
    is_error::<Error<Cause>>();
    is_error::<Rejected<T, Printed>>();
    is_error::<PartitionError<Printed, Printed>>();
    is_error::<DistinctError<Printed, Printed>>();
    let _: fn(T) -> Error<T> = Error::from;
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

#[test]
fn the_question_mark_and_a_writer_give_the_same_kind() {
    use io::ErrorKind::*;
    fn check<E>(error: E, kind: io::ErrorKind)
    where
        E: StdError + Into<io::Error> + Clone + PartialEq + Send + Sync + 'static,
    {
        let refusing = from_fn(|item| Err(Rejected { item, error: error.clone() }));
        let written = io::Write::write(&mut refusing.writer(), b"a").unwrap_err();
        assert_eq!(written.get_ref().unwrap().downcast_ref(), Some(&error));
        let failures =
            [fallible::Failure::Source(error.clone()), fallible::Failure::Call(error.clone())];
        for converted in [written, error.clone().into()].into_iter().chain(failures.map(Into::into))
        {
            assert_eq!((converted.kind(), converted.to_string()), (kind, error.to_string()));
        }
    }
    let overrun = Overrun::new(3, 5);
    let no_memory = GrowError::from(Vec::<u8>::new().try_reserve(usize::MAX).unwrap_err());
    check(overrun, WriteZero);
    check(GrowError::from(overrun), WriteZero);
    check(no_memory.clone(), OutOfMemory);
    check(CStrError::from(overrun), WriteZero);
    check(CStrError::InteriorNul { index: 1 }, InvalidInput);
    check(CStrError::Format, InvalidData);
    check(Error::Sink(no_memory), OutOfMemory);
    check(Error::Sink(overrun), WriteZero);
    check(Error::<GrowError>::Unsorted { input: Input::Second, index: 4 }, InvalidData);
    check(Error::<Overrun>::Format, InvalidData);
}

#[test]
fn an_io_error_comes_out_of_a_failure_as_it_is() {
    fn convert(failure: fallible::Failure<io::Error, Error<io::Error>>) -> io::Result<()> {
        Err(failure)?
    }
    let broken = || io::Error::from_raw_os_error(32);
    for failure in [fallible::Failure::Source(broken()), fallible::Failure::Call(broken().into())] {
        assert_eq!(convert(failure).unwrap_err().raw_os_error(), Some(32));
    }
}
