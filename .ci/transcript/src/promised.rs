//! What point 8 of the contract fixes of a result. The rest may differ from release to release.

use crate::sinks::Refusal;
use checked_sink::Error;
use std::fmt::Debug;

/// For a call that may take a fast path, whose `needed()` can be closer to the true size.
pub fn outline(result: Result<usize, Error<impl Refusal + Debug>>) -> String {
    let Err(Error::Sink(error)) = result else { return format!("{result:?}") };
    format!("{:?}", error.overrun().map(|full| (full.capacity(), full.needed() > full.capacity())))
}

/// Either error may come if two things are wrong. `details` is for a call with fewer.
pub fn unless_two_are(wrong: [bool; 3], failed: bool, details: impl FnOnce() -> String) -> String {
    match wrong.into_iter().filter(|&wrong| wrong).count() {
        0 | 1 => details(),
        _ => format!("an error: {failed}"),
    }
}
