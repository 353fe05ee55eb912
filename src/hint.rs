//! Hints to the optimiser.

/// Marks a branch as the unlikely one.
#[cold]
#[inline(always)]
pub(crate) const fn rarely() {}
