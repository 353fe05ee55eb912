//! From a kernel's chunks to a sink.

use crate::{
    CheckedSink,
    kernel::{Emit, Refused},
    sink::{Copier, Output},
};

/// Runs a kernel and writes each chunk that it emits. The sink's error comes before the kernel's result.
#[inline]
pub(super) fn drain<S: CheckedSink, R>(
    output: &mut Output<'_, S>,
    copier: impl Copier<S>,
    kernel: impl FnOnce(Emit<'_, S::Item>) -> R,
) -> Result<R, S::Error> {
    let mut failure: Option<S::Error> = None;
    let result: R = kernel(&mut |chunk: &[S::Item]| {
        output.write_slice(chunk, copier).map_err(|error| {
            failure = Some(error);
            Refused
        })
    });
    failure.map_or(Ok(result), Err)
}
