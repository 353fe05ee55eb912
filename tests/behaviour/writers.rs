//! Writers that fail once, at every byte and with each kind of error, and then recover.

use crate::support::{CarelessDisplay, FailingDisplay};
use checked_sink::*;
use std::{
    fmt,
    io::{self, BufWriter, ErrorKind, Write},
};

const KINDS: [ErrorKind; 6] = [
    ErrorKind::WouldBlock,
    ErrorKind::Interrupted,
    ErrorKind::TimedOut,
    ErrorKind::BrokenPipe,
    ErrorKind::StorageFull,
    ErrorKind::WriteZero,
];

/// Takes `place` bytes, fails once, and then takes all. For `WriteZero` it answers `Ok(0)`.
struct Flaky {
    bytes: Vec<u8>,
    place: usize,
    failure: Option<ErrorKind>,
}

fn flaky(place: usize, kind: ErrorKind) -> Flaky {
    Flaky { bytes: Vec::new(), place, failure: Some(kind) }
}

impl Write for Flaky {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let room = if self.failure.is_some() { self.place - self.bytes.len() } else { usize::MAX };
        match self.failure.take_if(|_| room == 0) {
            Some(ErrorKind::WriteZero) => Ok(0),
            Some(kind) => Err(kind.into()),
            None => self.bytes.write(&bytes[..bytes.len().min(room)]),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl CheckedSink for Flaky {
    type Item = u8;
    type Error = io::Error;

    fn try_push(&mut self, item: u8) -> Result<(), Rejected<u8, io::Error>> {
        match self.failure.take_if(|_| self.bytes.len() == self.place) {
            Some(kind) => Err(Rejected { item, error: kind.into() }),
            None => self.write_all(&[item]).map_err(|error| Rejected { item, error }),
        }
    }
}

fn every_fault(len: usize) -> impl Iterator<Item = (usize, ErrorKind)> {
    (0..len).flat_map(|place| KINDS.map(|kind| (place, kind)))
}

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
fn a_writers_flush_delivers() {
    let mut writer = Delimited::new(BufWriter::new(Vec::new()), " ").writer();
    writer.write_all(&[1, 2]).unwrap();
    writer.flush().unwrap();
    assert_eq!(writer.get_ref().get_ref().get_ref(), b"1 2");
}

#[test]
fn a_writer_gives_the_sinks_own_error() {
    for (place, kind) in every_fault(7) {
        let expected = match kind {
            ErrorKind::Interrupted => (None, &b"lantern"[..]),
            _ => (Some(kind), &b"lantern"[..place]),
        };
        let word = std::hint::black_box("ant");
        for formats in [false, true] {
            let mut writer = flaky(place, kind).writer();
            let result =
                if formats { write!(writer, "l{word}ern") } else { writer.write_all(b"lantern") };
            assert_eq!(
                (result.err().map(|error| error.kind()), &*writer.get_ref().bytes),
                expected
            );
        }

        let mut writer = flaky(place, kind).writer();
        let first = writer.write(b"lantern").map_err(|error| error.kind());
        assert_eq!(first, if place == 0 { Err(kind) } else { Ok(place) });
        writer.write_all(&b"lantern"[place..]).unwrap();
        assert_eq!(writer.into_inner().bytes, b"lantern");
    }
}

#[test]
fn formatted_text_that_failed_stays_failed() {
    let careless = CarelessDisplay("lantern");
    for (place, kind) in every_fault(7) {
        let mut writer = flaky(place, kind).writer();
        assert!(fmt::Write::write_fmt(&mut writer, format_args!("{careless}")).is_err());
        assert!(fmt::Write::write_str(&mut writer, "s").is_err());
        assert_eq!(writer.into_inner().bytes, b"lantern"[..place]);
    }
}

#[test]
fn a_chain_flushes_both_sinks_and_reports_the_first() {
    struct Stuck;
    impl CheckedSink for Stuck {
        type Item = u8;
        type Error = Overrun;

        fn try_push(&mut self, item: u8) -> Result<(), Rejected<u8, Overrun>> {
            self.try_flush().map_err(|error| Rejected { item, error })
        }

        fn try_flush(&mut self) -> Result<(), Overrun> {
            Err(Overrun::new(1, 2))
        }
    }
    let overrun = Overrun::new(1, 2);
    assert_eq!(Stuck.chain(CheckedSlice::new(&mut [])).try_flush(), Err(overrun));
    assert_eq!(Stuck.chain(back_inserter(&mut Vec::new())).try_flush(), Err(overrun.into()));
    fn reports<E: fmt::Display>() -> Option<String> {
        Stuck
            .chain(from_fn(|_| Ok::<(), Rejected<u8, E>>(())))
            .try_flush()
            .err()
            .map(|error| error.to_string())
    }
    type Boxed = Box<dyn std::error::Error>;
    for report in [
        reports::<Error>,
        reports::<CStrError>,
        reports::<ffi::OutError>,
        reports::<Error<GrowError>>,
        reports::<Error<io::Error>>,
        reports::<Boxed>,
        reports::<Box<dyn std::error::Error + Send + Sync>>,
    ] {
        assert_eq!(report(), Some(overrun.to_string()));
    }
    assert_eq!(reports::<&str>(), None);
    let mut sink = Stuck.chain(Delimited::new(BufWriter::new(Vec::new()), ""));
    sink.try_push(7).unwrap();
    assert_eq!(sink.try_flush().unwrap_err().kind(), ErrorKind::WriteZero);
    assert_eq!(sink.get_ref().1.get_ref().get_ref(), b"7");
}

#[test]
fn a_display_that_fails_cuts_a_writers_text() {
    let mut writer = Counter::new().writer();
    assert!(fmt::Write::write_fmt(&mut writer, format_args!("{}", FailingDisplay("a"))).is_err());
    assert!(fmt::Write::write_str(&mut writer, "b").is_err());
    assert_eq!(writer.get_ref().count(), 1);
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
