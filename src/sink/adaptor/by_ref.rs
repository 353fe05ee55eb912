//! A borrowed sink is a sink, and so is a boxed trait object.

use crate::{
    BoundedSink, CheckedSink, Rejected,
    sealed::Token,
    sink::{Bulk, Room},
};
#[cfg(feature = "alloc")]
use {
    crate::sink::{Staged, buffer::stage::stage},
    alloc::boxed::Box,
};

/// The methods that a trait object has too, less `flush_before_drop`: a borrowed sink is not about
/// to be dropped.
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

        #[inline]
        fn check_uncut(&self, token: Token) -> Result<(), Self::Error> {
            (**self).check_uncut(token)
        }

        #[cfg(feature = "alloc")]
        fn write_staged(&mut self, items: &mut Staged<'_, Self::Item>, token: Token) {
            (**self).write_staged(items, token);
        }
    };
}

impl<S: CheckedSink> CheckedSink for &mut S {
    type Item = S::Item;
    type Error = S::Error;

    forward!();

    #[inline]
    fn write_bulk<I: Iterator>(
        &mut self,
        max: usize,
        source: &mut I,
        make: impl FnMut(I::Item) -> S::Item,
        _: Token,
    ) -> Bulk<I::Item> {
        (**self).write_bulk(max, source, make, Token)
    }
}

impl<S: BoundedSink> BoundedSink for &mut S {}

/// A trait object has no bulk loop of its own, so it gets one call for each batch.
macro_rules! write_in_batches {
    () => {
        #[cfg(feature = "alloc")]
        #[inline]
        fn write_bulk<I: Iterator>(
            &mut self,
            max: usize,
            source: &mut I,
            make: impl FnMut(I::Item) -> T,
            _: Token,
        ) -> Bulk<I::Item> {
            match (**self).sure_room(Token).sure().min(max) {
                0 => Bulk::nothing(source),
                room => stage(room, source, make, |items| (**self).write_staged(items, Token)),
            }
        }
    };
}

// `write_bulk` is generic, so the impl above cannot cover trait objects.
macro_rules! forward_dyn {
    ($($auto:ident),*) => {
        impl<T, E> CheckedSink for &mut (dyn CheckedSink<Item = T, Error = E> $(+ $auto)* + '_) {
            type Item = T;
            type Error = E;

            forward!();
            write_in_batches!();
        }

        #[cfg(feature = "alloc")]
        impl<T, E> CheckedSink for Box<dyn CheckedSink<Item = T, Error = E> $(+ $auto)* + '_> {
            type Item = T;
            type Error = E;

            forward!();
            write_in_batches!();

            fn flush_before_drop(&mut self, token: Token) -> Result<(), E> {
                (**self).flush_before_drop(token)
            }
        }
    };
}
forward_dyn!();
forward_dyn!(Send);
forward_dyn!(Send, Sync);
