//! A writer that fails once, at any byte and with each kind of error, and then recovers.

use checked_sink::{CheckedSink, Rejected};
use std::io::{self, ErrorKind, Write};

pub const KINDS: [ErrorKind; 6] = [
    ErrorKind::WouldBlock,
    ErrorKind::Interrupted,
    ErrorKind::TimedOut,
    ErrorKind::BrokenPipe,
    ErrorKind::StorageFull,
    ErrorKind::WriteZero,
];

/// Takes `place` bytes, fails once, and then takes all. For `WriteZero` it answers `Ok(0)`.
pub struct Flaky {
    pub bytes: Vec<u8>,
    place: usize,
    failure: Option<ErrorKind>,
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

pub fn flaky(place: usize, kind: ErrorKind) -> Flaky {
    Flaky { bytes: Vec::new(), place, failure: Some(kind) }
}

pub fn every_fault(len: usize) -> impl Iterator<Item = (usize, ErrorKind)> {
    (0..len).flat_map(|place| KINDS.map(|kind| (place, kind)))
}
