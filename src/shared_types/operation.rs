//! The five operations on two sorted inputs, as data.

use core::cmp::Ordering;

/// Which items an operation writes. Equal items of the two inputs pair off one to one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Operation {
    /// Items of the first input that have no partner.
    pub(crate) keeps_first: bool,
    /// Items of the second input that have no partner.
    pub(crate) keeps_second: bool,
    /// The first input's item of each pair.
    pub(crate) keeps_pairs: bool,
    /// False for merge, where nothing pairs off.
    pub(crate) pairs: bool,
}

impl Operation {
    const NOTHING: Self =
        Self { keeps_first: false, keeps_second: false, keeps_pairs: false, pairs: true };
    pub(crate) const INTERSECTION: Self = Self { keeps_pairs: true, ..Self::NOTHING };
    pub(crate) const DIFFERENCE: Self = Self { keeps_first: true, ..Self::NOTHING };
    pub(crate) const SYMMETRIC_DIFFERENCE: Self = Self { keeps_second: true, ..Self::DIFFERENCE };
    pub(crate) const UNION: Self = Self { keeps_pairs: true, ..Self::SYMMETRIC_DIFFERENCE };
    pub(crate) const MERGE: Self = Self { pairs: false, ..Self::SYMMETRIC_DIFFERENCE };

    /// How the two heads compare for this operation: a merge gives a tie to the first input.
    #[inline(always)]
    pub(crate) const fn order(self, heads: Ordering) -> Ordering {
        if self.pairs { heads } else { heads.then(Ordering::Less) }
    }
}
