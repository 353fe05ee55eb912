//! A call that consumes a buffered writer reports its last error, and one that borrows it does not flush.

use crate::support::{
    algorithms::{Call, Source, calls},
    few,
    items::items,
};
use checked_sink::*;
use std::io::BufWriter;

/// Every algorithm, on each of its paths: no input, one item, a few, and enough to mark and gallop.
fn every_call() -> impl Iterator<Item = Call> {
    [[0, 0], [1, 0], [9, 4], [40, 30]]
        .into_iter()
        .flat_map(|len| calls(7, len, &[Source::Slice, Source::Owned(None)]))
}

#[test]
fn a_consumed_writer_is_flushed_through_any_adaptor() {
    for call in few(12, every_call()) {
        let (a, b, len) = (items::<char>(&call.a), items(&call.b), call.expected().len());
        for room in [len.saturating_sub(1), len] {
            let mut disk = vec![0; room];
            let printer = Delimited::new(BufWriter::new(&mut disk[..]), "");
            let sink = CheckedSlice::new(&mut []).chain(printer.limit(99));
            assert_eq!(call.run(&a, &b, sink).ok(), (room == len).then_some(len), "{call:?}");
        }
    }
}

#[test]
fn a_borrowed_writer_or_sink_is_flushed_only_when_asked() {
    let mut buffered = BufWriter::new(Vec::new());
    checked_copy(1..=2, Delimited::new(&mut buffered, ",")).unwrap();
    assert_eq!(buffered.get_ref(), b"");

    let mut sink = CheckedSlice::new(&mut []).chain(Delimited::new(buffered, ",").limit(9));
    checked_copy([3], &mut sink).unwrap();
    let object: &mut dyn CheckedSink<Item = i32, Error = _> = &mut sink;
    checked_copy([4], object).unwrap();
    assert_eq!(sink.get_ref().1.get_ref().get_ref().get_ref(), b"");
    let mut object: &mut dyn CheckedSink<Item = i32, Error = _> = &mut sink;
    CheckedSink::try_flush(&mut object).unwrap();
    assert_eq!(sink.get_ref().1.get_ref().get_ref().get_ref(), b"1,23,4");
}
