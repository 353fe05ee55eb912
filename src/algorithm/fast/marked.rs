//! Short lists: a bit for each item to keep spares a branch on each, which the CPU cannot predict.

use crate::{
    CheckedSink,
    kernel::Kernels,
    shared_types::Operation,
    sink::{Copier, Output},
};
use core::{iter, num::NonZero};

/// Marks the first of each run of equal items, of at most 64.
#[inline]
pub(crate) fn mark_firsts<T: PartialEq>(items: &[T]) -> u64 {
    let pairs = items.iter().zip(items.get(1..).unwrap_or_default());
    pairs.rfold(0, |marks, (previous, item)| marks << 1 | u64::from(previous != item)) << 1 | 1
}

/// Marks the items of `a` that an intersection or a difference keeps. `None` unless a kernel
/// finds that both lists are short, in order and without repeats.
#[inline(always)]
pub(crate) fn mark_kept<T: Ord>(operation: Operation, a: &[T], b: &[T]) -> Option<u64> {
    // 9 to 64 items: more than one vector of AVX2 holds, and no more than a `u64` has bits.
    let is_short = |items: &[T]| (9..=64).contains(&items.len());
    if operation.keeps_second || !is_short(a) || !is_short(b) {
        return None;
    }
    let shared = Kernels::find()?.mark_shared(a, b)?;
    Some(if operation.keeps_pairs { shared } else { !shared })
}

/// Writes each `items[n]` for which bit `n` of `marks` is set, and gives the count.
#[inline(always)]
pub(crate) fn write_marked<S: CheckedSink>(
    items: &[S::Item],
    mut marks: u64,
    mut sink: S,
    copier: impl Copier<S>,
) -> Result<usize, S::Error> {
    let marked = iter::from_fn(move || {
        let index = NonZero::new(marks)?.trailing_zeros();
        marks &= marks.wrapping_sub(1);
        items.get(index as usize)
    });
    let mut output = Output::new(&mut sink);
    output.extend(marked, |item| copier.copy(item))?;
    output.finish()
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::vec::Vec;

    #[test]
    fn lists_of_9_to_64_items_are_marked() {
        let items = Vec::from_iter(0_u64..65);
        let marks = |operation, a, b| mark_kept(operation, &items[..a], &items[..b]);
        let with_a_kernel = |marks| Kernels::<u64>::find().map(|_| marks);
        assert_eq!(marks(Operation::INTERSECTION, 9, 64), with_a_kernel(0x1FF));
        assert_eq!(marks(Operation::DIFFERENCE, 64, 9), with_a_kernel(!0x1FF));
        for (a, b) in [(8, 9), (9, 8), (65, 64), (64, 65)] {
            assert_eq!(marks(Operation::INTERSECTION, a, b), None);
        }
        assert_eq!(marks(Operation::UNION, 9, 9), None);
    }
}
