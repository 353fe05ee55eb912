//! `Delimited`.

use crate::support::{CarelessDisplay, FailingDisplay, flaky::*};
use checked_sink::*;
use std::{
    fmt,
    io::{self, BufWriter, ErrorKind, Write},
};

#[test]
fn no_byte_is_printed_twice_after_a_retry() {
    let mut sink = Delimited::new(flaky(5, ErrorKind::WouldBlock), ",");
    let mut source = [70, 8192].into_iter().resumable();
    assert_eq!(source.resume(&mut sink).unwrap_err().kind(), ErrorKind::WouldBlock);
    assert_eq!(source.resume(&mut sink).unwrap_err().kind(), ErrorKind::Other);
    assert_eq!(sink.try_flush().unwrap_err().kind(), ErrorKind::Other);
    assert_eq!(sink.get_mut().bytes, b"70,81");
}

#[test]
fn whatever_is_retried_the_output_is_a_prefix_and_ok_means_all() {
    // Under each byte: whether a failure just before it can be retried.
    for (terminates, text, retries) in
        [(false, "70, -8192, 3", "y.yyy....yyy"), (true, "70, -8192, 3, ", "y...y......y..")]
    {
        for (place, kind) in every_fault(text.len()) {
            let make = if terminates { Delimited::terminated } else { Delimited::new };
            let mut sink = make(flaky(place, kind), ", ");
            let mut source = [70, -8192, 3].into_iter().resumable();
            let errors = Vec::from_iter(
                (0..3).map_while(|_| source.resume(&mut sink).err().map(|error| error.kind())),
            );
            let invites_a_retry = KINDS[..3].contains(&kind);
            let later = if invites_a_retry { ErrorKind::Other } else { kind };
            let (expected, printed) = match (kind, retries.as_bytes()[place]) {
                (ErrorKind::Interrupted, _) => (vec![], text),
                (_, b'y') => (vec![kind], text),
                _ => (vec![kind, later, later], &text[..place]),
            };
            assert_eq!(errors, expected, "{kind} at {place} of {text}");
            assert_eq!(sink.into_inner().bytes, printed.as_bytes(), "{kind} at {place}");
        }
    }
}

#[test]
fn a_buffered_writer_is_retried_by_flushing() {
    for (place, kind) in every_fault(6) {
        let buffered = || Delimited::new(BufWriter::new(flaky(place, kind)), ",");
        let expected = (kind != ErrorKind::Interrupted).then_some(kind);
        assert_eq!(checked_copy([70, 819], buffered()).err().map(|error| error.kind()), expected);

        let mut sink = buffered();
        checked_copy([70, 819], &mut sink).unwrap();
        assert_eq!(sink.try_flush().err().map(|error| error.kind()), expected);
        sink.try_flush().unwrap();
        assert_eq!(sink.get_ref().get_ref().bytes, b"70,819");
    }
}

#[test]
fn each_algorithm_with_a_path_of_its_own_flushes_what_it_consumes() {
    fn full<T: fmt::Display>() -> Delimited<T, BufWriter<Flaky>> {
        Delimited::new(BufWriter::new(flaky(0, ErrorKind::StorageFull)), ",")
    }
    let items = Vec::from_iter(0..99_u32);
    assert!(checked_unique_copy(&items, full::<u32>()).is_err());
    assert!(checked_remove_copy(&items, full::<u32>(), &7).is_err());
    assert!(checked_set_union(&items, &items, full::<u32>()).is_err());
    assert!(checked_partial_sum(&items, full::<u32>()).is_err());
    assert!(checked_adjacent_difference(&items, full::<u32>()).is_err());
    assert!(checked_fill(full().limit(3), 7).is_err());
    assert!(checked_generate(full().limit(3), || 7).is_err());
    assert!(checked_index_distinct(&items, Counter::<u32>::new(), full::<u8>()).is_err());
}

#[test]
fn a_line_reaches_the_device_in_one_write() {
    struct Device(Vec<String>);
    impl Write for Device {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            self.0.push(String::from_utf8_lossy(bytes).into());
            Ok(bytes.len())
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }
    let mut lines = io::LineWriter::new(Device(Vec::new()));
    checked_copy([10, -20], Delimited::terminated(&mut lines, "\n")).unwrap();
    checked_copy(["", "a"], Delimited::terminated(&mut lines, ";\n")).unwrap();
    let number = std::hint::black_box(3);
    checked_copy([format_args!("{number} b\n")], Delimited::new(&mut lines, "")).unwrap();
    assert_eq!(lines.get_ref().0, ["10\n", "-20\n", ";\n", "a;\n", "3 b\n"]);
}

#[test]
fn a_boxed_sink_is_flushed_when_a_call_consumes_it() {
    let full = || Box::new(Delimited::new(BufWriter::new(flaky(0, ErrorKind::StorageFull)), ","));
    let mut boxed: Box<dyn CheckedSink<Item = u8, Error = io::Error>> = full();
    assert!(checked_copy([1], &mut boxed).is_ok());
    assert!(checked_copy([2], boxed).is_err());
    assert!(
        checked_copy([1], full() as Box<dyn CheckedSink<Item = u8, Error = _> + Send>).is_err()
    );
    assert!(
        checked_copy([1], full() as Box<dyn CheckedSink<Item = u8, Error = _> + Send + Sync>)
            .is_err()
    );
}

#[test]
fn a_failing_display_is_an_error() {
    let error = checked_copy([FailingDisplay("")], Delimited::new(io::sink(), "")).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Other);
}

#[test]
fn delimiters_go_between_or_after() {
    let delimiter = String::from(", ");
    let (mut between, mut after) = (Vec::new(), Vec::new());
    let mut sink = Delimited::<i32, _>::new(&mut between, &delimiter);
    checked_copy([1, 2].iter(), &mut sink).unwrap();
    checked_copy([3], &mut sink).unwrap();
    checked_copy(1..=2, Delimited::terminated(&mut after, &delimiter)).unwrap();
    assert_eq!((&between[..], &after[..]), (&b"1, 2, 3"[..], &b"1, 2, "[..]));
}

#[test]
fn a_writers_error_stands_even_if_display_ignores_it() {
    let error = checked_copy([CarelessDisplay("too long")], Delimited::new(&mut [0_u8; 2][..], ""))
        .unwrap_err();
    assert_eq!(error.kind(), io::ErrorKind::WriteZero);
}

#[test]
fn a_call_with_nothing_to_write_reports_half_an_item() {
    let mut sink = Delimited::new(flaky(1, ErrorKind::StorageFull), ",");
    checked_copy([70], &mut sink).unwrap_err();
    assert_eq!(checked_copy(0..0, &mut sink).unwrap_err().kind(), ErrorKind::StorageFull);
}

#[test]
fn floats_and_characters_print_as_display_does() {
    let mut printed = Vec::new();
    checked_copy([1e6, 1.0 / 3.0], Delimited::terminated(&mut printed, " ")).unwrap();
    checked_copy([char::from(0xe9)], Delimited::new(&mut printed, "")).unwrap();
    assert_eq!(printed, b"1000000 0.3333333333333333 \xc3\xa9");
}
