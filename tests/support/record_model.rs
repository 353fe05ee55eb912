//! A script of nested records, played on a sink and on a plain vector. The fuzzer shares it.

use checked_sink::{
    Error,
    record::{self, RecordSink},
};
use std::panic::{self, AssertUnwindSafe};

#[derive(Debug)]
pub enum Step {
    Bytes {
        byte: u8,
        count: u8,
    },
    /// `form` picks the call. If the record fails, its parent fails too or goes on.
    Record {
        form: u8,
        body: Vec<Step>,
        end: End,
        stops_parent: bool,
    },
}

/// What a record does once its body is written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum End {
    Keep,
    Fail,
    Panic,
    PanicInHeader,
    /// Only a header of `prefixed_with` can fail. Any other form is kept.
    FailInHeader,
}

pub const ENDS: [End; 5] =
    [End::Keep, End::Fail, End::Panic, End::PanicInHeader, End::FailInHeader];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Failure {
    Full,
    TooLong(usize),
    Body,
    Header,
    Panic,
}

impl<E> From<Error<E>> for Failure {
    fn from(error: Error<E>) -> Self {
        match error {
            Error::Sink(_) => Self::Full,
            Error::TooLong { len } => Self::TooLong(len),
            _ => panic!("no script cuts a header"),
        }
    }
}

pub type Outcome = Result<(), Failure>;

fn planned_panic() -> ! {
    panic::resume_unwind(Box::new(Failure::Panic))
}

/// The outcome of each step at the top.
pub fn play<S: RecordSink<Item = u8>>(steps: &[Step], sink: &mut S) -> Vec<Outcome> {
    steps.iter().map(|step| caught(|| play_step(step, sink))).collect()
}

fn caught(call: impl FnOnce() -> Outcome) -> Outcome {
    panic::catch_unwind(AssertUnwindSafe(call))
        .unwrap_or_else(|payload| Err(*payload.downcast().unwrap()))
}

fn play_step<S: RecordSink<Item = u8>>(step: &Step, sink: &mut S) -> Outcome {
    let (form, steps, end) = match *step {
        Step::Bytes { byte, count } => {
            return Ok(sink.try_push_slice(&vec![byte; count.into()]).map_err(Error::Sink)?);
        }
        Step::Record { form, ref body, end, .. } => (form, body, end),
    };
    let body = |sink: &mut S| {
        for step in steps {
            match step {
                Step::Record { stops_parent: false, .. } => _ = caught(|| play_step(step, sink)),
                _ => play_step(step, sink)?,
            }
        }
        match end {
            End::Fail => Err(Failure::Body),
            End::Panic => planned_panic(),
            _ => Ok(()),
        }
    };
    let tagged = |len: u8| if end == End::PanicInHeader { planned_panic() } else { [7, len] };
    let varying = |sink: &mut S, len: usize| {
        let byte = u8::try_from(len).map_err(|_| Failure::TooLong(len))?;
        (0..byte % 3)
            .try_for_each(|index| sink.try_push(byte ^ index))
            .map_err(|_| Failure::Full)?;
        match end {
            End::FailInHeader => Err(Failure::Header),
            End::PanicInHeader => planned_panic(),
            _ => Ok(()),
        }
    };
    match form % 5 {
        0 => record::all_or_nothing(sink, body),
        1 => record::prefixed(sink, u16::to_le_bytes, body),
        2 => record::prefixed(sink, tagged, body),
        3 => record::prefixed_inclusive(sink, tagged, body),
        _ => record::prefixed_with(sink, varying, body),
    }
}

/// The outcomes and the bytes for a sink of this capacity, and the most that it holds on the way.
pub fn predict(steps: &[Step], capacity: usize) -> (Vec<Outcome>, Vec<u8>, usize) {
    let (mut bytes, mut peak) = (Vec::new(), 0);
    let mut append =
        |step| encode(step, bytes.len(), capacity, &mut peak).map(|more| bytes.extend(more));
    (steps.iter().map(&mut append).collect(), bytes, peak)
}

/// The bytes of a step that starts at `at`. Each body is built apart, so nothing is ever taken back.
fn encode(step: &Step, at: usize, capacity: usize, peak: &mut usize) -> Result<Vec<u8>, Failure> {
    let head = match *step {
        Step::Bytes { count, .. } => count.into(),
        Step::Record { form, .. } => [0, 2, 2, 2, 0][usize::from(form % 5)],
    };
    if at + head > capacity {
        return Err(Failure::Full);
    }
    *peak = (at + head).max(*peak);
    let (form, steps, end) = match *step {
        Step::Bytes { byte, .. } => return Ok(vec![byte; head]),
        Step::Record { form, ref body, end, .. } => (form % 5, body, end),
    };
    let mut body = Vec::new();
    for step in steps {
        match (encode(step, at + head + body.len(), capacity, peak), step) {
            (Err(_), Step::Record { stops_parent: false, .. }) => {}
            (result, _) => body.extend(result?),
        }
    }
    let len = body.len() + if form == 3 { head } else { 0 };
    let header = match (end, form) {
        (End::Fail, _) => return Err(Failure::Body),
        (End::Panic, _) => return Err(Failure::Panic),
        (_, 0) => vec![],
        _ if len > if form == 1 { 65_535 } else { 255 } => return Err(Failure::TooLong(len)),
        (_, 1) => vec![len as u8, (len >> 8) as u8],
        (_, 4) => Vec::from_iter((0..len as u8 % 3).map(|index| len as u8 ^ index)),
        _ => vec![7, len as u8],
    };
    if at + header.len() + body.len() > capacity {
        return Err(Failure::Full);
    }
    *peak = (at + header.len() + body.len()).max(*peak);
    match (end, form) {
        (End::PanicInHeader, 2..) => Err(Failure::Panic),
        (End::FailInHeader, 4) => Err(Failure::Header),
        _ => Ok([header, body].concat()),
    }
}
