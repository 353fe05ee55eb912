//! How each std collection grows at its ends without aborting.

use super::container::Container;
use crate::{
    cast::extend_if_bytes,
    sealed::Token,
    sink::{buffer::spare, text::c_unit::units_of},
};
use alloc::{
    collections::{LinkedList, TryReserveError, VecDeque},
    string::String,
    vec::Vec,
};

/// A collection that [`back_inserter`](crate::back_inserter) can grow: `Vec`,
/// `VecDeque`, `String` (of `char`) or `LinkedList`. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot grow at its back",
    note = "for a slice or an array, use `CheckedSlice::new`; for a set, a map or a heap, use `inserter`"
)]
pub trait PushBack: Container<<Self as PushBack>::Item> {
    /// What the collection holds.
    type Item;
}

/// A collection that [`front_inserter`](crate::front_inserter) can grow:
/// `VecDeque` or `LinkedList`. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot grow at its front",
    note = "use a `VecDeque` or a `LinkedList`, or fill a slice from its end with `BackwardSlice`"
)]
pub trait PushFront: PushBack + Front<<Self as PushBack>::Item> {}

/// Seals [`PushFront`].
pub trait Front<T> {
    /// As `Container::sealed_push`, at the other end.
    fn sealed_push_front(this: &mut Self, item: T, _: Token);
}

/// The functions of `Container` that every collection with a capacity has alike.
macro_rules! reserves {
    ($item:ty, $push:ident) => {
        #[inline]
        fn sealed_figures(this: &Self, _: Token) -> (usize, usize) {
            (this.capacity(), this.len())
        }

        #[inline]
        fn sealed_push(this: &mut Self, item: $item, _: Token) -> Result<(), $item> {
            this.$push(item);
            Ok(())
        }

        #[inline]
        fn sealed_reserve(this: &mut Self, units: usize, _: Token) -> Result<(), TryReserveError> {
            this.try_reserve(units)
        }
    };
}

impl<T> PushBack for Vec<T> {
    type Item = T;
}

impl<T> Container<T> for Vec<T> {
    reserves!(T, push);

    #[inline]
    fn sealed_fill(this: &mut Self, max: usize, items: impl Iterator<Item = T>, _: Token) -> usize {
        spare::write_bulk(this, max, items)
    }

    #[inline]
    fn sealed_copy(this: &mut Self, items: &[T], _: Token) -> usize
    where
        T: Clone,
    {
        spare::push_some(this, items)
    }
}

impl PushBack for String {
    type Item = char;
}

impl Container<char> for String {
    fn sealed_is_text(_: Token) -> bool {
        true
    }

    reserves!(char, push);

    #[inline]
    fn sealed_units(items: &[char], _: Token) -> usize {
        units_of::<u8>(items)
    }

    #[inline]
    fn sealed_fill(
        this: &mut Self,
        max: usize,
        mut items: impl Iterator<Item = char>,
        _: Token,
    ) -> usize {
        let mut count = 0;
        while count < max && this.capacity().wrapping_sub(this.len()) >= char::MAX.len_utf8() {
            let Some(character) = items.next() else { break };
            this.push(character);
            count = count.wrapping_add(1);
        }
        count
    }
}

impl<T> PushBack for VecDeque<T> {
    type Item = T;
}

impl<T> Container<T> for VecDeque<T> {
    reserves!(T, push_back);

    #[inline]
    fn sealed_fill(this: &mut Self, max: usize, items: impl Iterator<Item = T>, _: Token) -> usize {
        let len = this.len();
        this.extend(items.take(max.min(Self::sealed_room(this, Token))));
        this.len().saturating_sub(len)
    }

    #[inline]
    fn sealed_copy(this: &mut Self, items: &[T], _: Token) -> usize
    where
        T: Clone,
    {
        let items = items.get(..Self::sealed_room(this, Token)).unwrap_or(items);
        if extend_if_bytes(this, items) {
            return items.len();
        }
        Self::sealed_fill(this, items.len(), items.iter().cloned(), Token)
    }
}

impl<T> PushFront for VecDeque<T> {}

impl<T> Front<T> for VecDeque<T> {
    fn sealed_push_front(this: &mut Self, item: T, _: Token) {
        this.push_front(item);
    }
}

impl<T> PushBack for LinkedList<T> {
    type Item = T;
}

// A list has no way to reserve.
impl<T> Container<T> for LinkedList<T> {
    fn sealed_figures(this: &Self, _: Token) -> (usize, usize) {
        (this.len(), this.len())
    }

    fn sealed_push(this: &mut Self, item: T, _: Token) -> Result<(), T> {
        this.push_back(item);
        Ok(())
    }
}

impl<T> PushFront for LinkedList<T> {}

impl<T> Front<T> for LinkedList<T> {
    fn sealed_push_front(this: &mut Self, item: T, _: Token) {
        this.push_front(item);
    }
}
