//! Filtering with no branch on the predicate's answer, except where few items are kept.

use crate::{
    CheckedSink, Element,
    sink::{Copier, Output},
    source::into_item,
};
use core::{array, borrow::Borrow, mem};

/// The most results that wait on the stack.
const BATCH: usize = 128;

/// Results that are sure to fit. They are delivered even if the source or the predicate panics.
struct Batch<'a, 'b, S: CheckedSink, C: Copier<S>> {
    slots: &'a mut [S::Item; BATCH],
    len: usize,
    output: &'a mut Output<'b, S>,
    copier: C,
}

impl<S: CheckedSink, C: Copier<S>> Batch<'_, '_, S, C> {
    #[inline]
    fn deliver(&mut self) -> Result<(), S::Error> {
        let results = self.slots.get(..mem::take(&mut self.len)).unwrap_or_default();
        self.output.write_slice(results, self.copier)
    }
}

impl<S: CheckedSink, C: Copier<S>> Drop for Batch<'_, '_, S, C> {
    #[inline]
    fn drop(&mut self) {
        if self.len > 0 {
            let _ = self.deliver();
        }
    }
}

/// Writes the primitive items that `predicate` accepts. A batch is no longer than the sink's sure
/// room, so the predicate is never called past the first result that does not fit. A sink
/// with no sure room gets each item before the next call.
#[inline]
pub(crate) fn gather<S: CheckedSink>(
    mut source: impl Iterator<Item: Element<S::Item>>,
    output: &mut Output<'_, S>,
    copier: impl Copier<S>,
    mut predicate: impl FnMut(&S::Item) -> bool,
) -> Result<(), S::Error> {
    let Some(first) = source.find(|item| predicate(item.borrow())) else { return Ok(()) };
    let mut slots: [S::Item; BATCH] = array::from_fn(|_| copier.copy(first.borrow()));
    output.put(|| into_item(first))?;
    let mut to_search: u8 = 0;
    loop {
        let count = output.sure_room().min(BATCH);
        if count == 0 || to_search > 0 {
            to_search = to_search.saturating_sub(1);
            let Some(item) = source.find(|item| predicate(item.borrow())) else { return Ok(()) };
            output.put(|| into_item(item))?;
            continue;
        }
        let mut batch = Batch { slots: &mut slots, len: 0, output, copier };
        for _ in 0..count {
            let Some(item) = source.next() else { return batch.deliver() };
            let keep = predicate(item.borrow());
            // The remainder changes nothing, but spares a test.
            if let Some(slot) = batch.slots.get_mut(batch.len % BATCH) {
                *slot = into_item(item);
            }
            batch.len = batch.len.wrapping_add(usize::from(keep));
        }
        // Where few are kept, a branch is predicted well, so a plain search finds the next results
        // faster.
        if batch.len < count / 16 {
            to_search = 64;
        }
        batch.deliver()?;
    }
}
