//! A borrowed sink is a sink, and so is a boxed trait object.

use crate::{
    BoundedSink, CheckedSink, Rejected,
    sealed::Token,
    sink::{Borrower, Ending, Room},
};
#[cfg(feature = "alloc")]
use alloc::boxed::Box;

/// All methods but `finish_call`.
macro_rules! forward {
    () => {
        #[inline]
        fn try_push(&mut self, item: Self::Item) -> Result<(), Rejected<Self::Item, Self::Error>> {
            (**self).try_push(item)
        }

        #[inline]
        fn remaining(&self) -> Option<usize> {
            (**self).remaining()
        }

        #[inline]
        fn try_reserve(&mut self, additional: usize) -> Result<(), Self::Error> {
            (**self).try_reserve(additional)
        }

        #[inline]
        fn try_push_slice(&mut self, items: &[Self::Item]) -> Result<(), Self::Error>
        where
            Self::Item: Clone,
        {
            (**self).try_push_slice(items)
        }

        #[inline]
        fn push_some(&mut self, items: &[Self::Item]) -> usize
        where
            Self::Item: Clone,
        {
            (**self).push_some(items)
        }

        #[inline]
        fn try_flush(&mut self) -> Result<(), Self::Error> {
            (**self).try_flush()
        }

        #[inline]
        fn sure_room(&self, token: Token) -> Room {
            (**self).sure_room(token)
        }

        #[inline]
        fn grow_for(&mut self, count: usize, token: Token) -> Result<(), Self::Error> {
            (**self).grow_for(count, token)
        }

        #[inline(always)]
        fn lend(&mut self, borrower: Borrower<'_, Self::Item>, token: Token) {
            (**self).lend(borrower, token);
        }
    };
}

impl<S: CheckedSink + ?Sized> CheckedSink for &mut S {
    type Item = S::Item;
    type Error = S::Error;

    forward!();

    #[inline]
    fn finish_call(&mut self, ending: Ending, token: Token) -> Result<(), S::Error> {
        (**self).finish_call(Ending { consumed: false, ..ending }, token)
    }
}

impl<S: BoundedSink + ?Sized> BoundedSink for &mut S {}

// Not for any `Box<S>`, which would clash with a user's impl for a box of their own type.
macro_rules! boxed_object {
    ($($auto:ident),*) => {
        #[cfg(feature = "alloc")]
        impl<T, E> CheckedSink for Box<dyn CheckedSink<Item = T, Error = E> $(+ $auto)* + '_> {
            type Item = T;
            type Error = E;

            forward!();

            fn finish_call(&mut self, ending: Ending, token: Token) -> Result<(), E> {
                (**self).finish_call(ending, token)
            }
        }
    };
}
boxed_object!();
boxed_object!(Send);
boxed_object!(Send, Sync);
