//! What the three sinks that grow a collection share. Each has it in a field named `collection`.

use super::container::Container;
use crate::{GrowError, Rejected};
use core::slice;

/// The part of `CheckedSink` that tells of room, and makes it.
macro_rules! grows {
    () => {
        type Item = C::Item;
        type Error = GrowError;

        #[inline]
        fn try_reserve(&mut self, additional: usize) -> Result<(), GrowError> {
            Ok(self.collection.reserve_units(additional)?)
        }

        // A collection that can grow is never full.
        #[inline]
        fn sure_room(&self, _: Token) -> Room {
            match self.collection.free_units() {
                _ if C::TEXT_UNITS.is_some() => Room::Text,
                0 => Room::Unknown,
                free => Room::Sure(free),
            }
        }

        #[inline]
        fn grow_for(&mut self, count: usize, _: Token) -> Result<(), GrowError> {
            Ok(self.collection.reserve_ahead(count)?)
        }
    };
}

/// The part that writes, for a sink that adds items where the collection itself does.
macro_rules! appends {
    () => {
        #[inline]
        fn try_push(&mut self, item: C::Item) -> Result<(), Rejected<C::Item, GrowError>> {
            let item = reserve_for(self.collection, item)?;
            // It cannot refuse now.
            let _ = self.collection.push_within(item);
            Ok(())
        }

        #[inline(always)]
        fn lend(&mut self, borrower: Borrower<'_, C::Item>, _: Token) {
            self.collection.lend_spare(borrower);
        }
    };
}

pub(super) use {appends, grows};

/// Makes room for `item`, and hands it back either way.
#[inline]
pub(super) fn reserve_for<T, C: Container<T>>(
    collection: &mut C,
    item: T,
) -> Result<T, Rejected<T, GrowError>> {
    let units = C::units_in(slice::from_ref(&item));
    // Asked first, as std does not inline the `try_reserve` of a `String` or a deque.
    if units <= collection.free_units() {
        return Ok(item);
    }
    match collection.reserve_units(units) {
        Ok(()) => Ok(item),
        Err(error) => Err(Rejected { item, error: error.into() }),
    }
}
