//! `from_writer`.

use crate::support::flaky::*;
use checked_sink::*;
use std::io::{self, BufWriter, ErrorKind, Write};

const BYTES: &[u8] = b"\x00\xffsome bytes\n";

/// Takes at most three bytes at a time, and is interrupted before each.
struct Slow(Flaky, bool);

impl Write for Slow {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.1 = !self.1;
        if self.1 {
            Err(ErrorKind::Interrupted.into())
        } else {
            self.0.write(&bytes[..bytes.len().min(3)])
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn kind_of<T>(result: io::Result<T>) -> Option<ErrorKind> {
    result.err().map(|error| error.kind())
}

fn failures() -> impl Iterator<Item = (usize, ErrorKind)> {
    every_fault(BYTES.len()).filter(|&(_, kind)| kind != ErrorKind::Interrupted)
}

#[test]
fn bytes_go_out_as_they_are() {
    let mut sink = from_writer(Vec::new());
    assert_eq!(checked_format(format_args!("hi\n"), &mut sink).unwrap(), 3);
    assert_eq!(checked_copy(vec![0, 255], &mut sink).unwrap(), 2);
    assert_eq!(format!("{sink:?}"), "FromWriter { .. }");
    assert_eq!(sink.into_inner(), b"hi\n\x00\xff");
}

#[test]
fn a_slice_is_one_write() {
    struct Lengths(Vec<usize>);
    impl Write for Lengths {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            self.0.push(bytes.len());
            Ok(bytes.len())
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }
    let mut sink = from_writer(Lengths(Vec::new()));
    checked_copy(BYTES, &mut sink).unwrap();
    sink.try_push_slice(BYTES).unwrap();
    sink.try_push_slice(&[]).unwrap();
    sink.by_ref().limit(99).try_push_slice(BYTES).unwrap();
    assert_eq!(sink.get_ref().0, [BYTES.len(); 3]);
}

#[test]
fn resume_goes_on_after_a_failure_with_no_byte_lost_or_repeated() {
    fn check(bytes: impl Iterator<Item: Element<u8>> + Clone) {
        for (place, kind) in failures() {
            let mut sink = from_writer(Slow(flaky(place, kind), false));
            let mut source = bytes.clone().resumable();
            assert_eq!(kind_of(source.resume(&mut sink)), Some(kind));
            assert_eq!(sink.get_ref().0.bytes, BYTES[..place]);
            assert_eq!(source.resume(&mut sink).unwrap(), BYTES.len() - place);
            assert_eq!(sink.into_inner().0.bytes, BYTES);
        }
    }
    check(BYTES.iter());
    check(BYTES.iter().copied());
}

#[test]
fn each_way_to_write_a_slice_reports_an_error_that_does_not_recur() {
    for (place, kind) in failures() {
        for way in 0..3 {
            let mut sink = from_writer(Slow(flaky(place, kind), false)).limit(99);
            let error = match way {
                0 => kind_of(checked_copy(BYTES, &mut sink)),
                1 => kind_of(sink.try_push_slice(BYTES)),
                _ => kind_of(sink.get_mut().try_push_slice(BYTES)),
            };
            assert_eq!(
                (error, &sink.get_ref().get_ref().0.bytes[..]),
                (Some(kind), &BYTES[..place])
            );
            assert_eq!(sink.remaining(), Some(if way < 2 { 99 - place } else { 99 }));
            sink.try_flush().unwrap();
        }
    }
}

#[test]
fn the_error_of_push_some_waits_for_the_next_call() {
    for next in 0..3 {
        let mut sink = from_writer(flaky(2, ErrorKind::StorageFull));
        assert_eq!((sink.push_some(BYTES), sink.push_some(BYTES)), (2, 0));
        let error = match next {
            0 => kind_of(sink.try_push(7).map_err(|refused| refused.error)),
            1 => kind_of(sink.try_flush()),
            _ => kind_of(checked_copy(0..0, &mut sink)),
        };
        assert_eq!(error, Some(ErrorKind::StorageFull));
        assert_eq!(sink.push_some(&BYTES[2..]), BYTES.len() - 2);
        assert_eq!(sink.get_mut().bytes, BYTES);
    }
}

#[test]
fn a_buffered_writer_that_is_consumed_reports_a_full_disk() {
    let full = || from_writer(BufWriter::new(flaky(0, ErrorKind::StorageFull)));
    assert_eq!(kind_of(checked_copy(BYTES, full())), Some(ErrorKind::StorageFull));
    assert_eq!(
        checked_copy(BYTES, full().map_err(|error| error.kind())),
        Err(ErrorKind::StorageFull)
    );

    let overrun = Overrun::new(0, 1);
    let first_of_chain = full().map_err(|_| overrun).chain(CheckedSlice::new(&mut []));
    assert_eq!(checked_copy(BYTES, first_of_chain), Err(overrun));

    let mut borrowed = full();
    assert_eq!(checked_copy(BYTES, &mut borrowed).unwrap(), BYTES.len());
    assert_eq!(kind_of(borrowed.try_flush()), Some(ErrorKind::StorageFull));
}
