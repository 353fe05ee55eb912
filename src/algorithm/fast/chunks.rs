//! From a kernel's chunks to a sink.

use crate::{
    CheckedSink,
    shared_types::{Emit, Refused},
    sink::{Copier, Output},
};

/// Below this many items, calling a kernel for one list costs more than it saves.
pub(crate) const KERNEL_MIN: usize = 32;

/// Runs a kernel, writes each chunk that it emits, and gives the count. It takes
/// the sink with it, so that the caller's path for short inputs can keep that in registers.
#[inline(never)]
pub(crate) fn write_chunks<S: CheckedSink, R>(
    mut sink: S,
    copier: impl Copier<S>,
    kernel: impl FnOnce(Emit<'_, S::Item>) -> R,
) -> Result<usize, S::Error> {
    let mut output = Output::new(&mut sink);
    let mut failure = None;
    // A refusal only stops the kernel. The error behind it is in `failure`.
    kernel(&mut |chunk: &[S::Item]| {
        output.write_slice(chunk, copier).map_err(|error| {
            failure = Some(error);
            Refused
        })
    });
    failure.map_or_else(|| output.finish(), Err)
}
