//! The calls, and the sources that they read.

use crate::items::Item;
use checked_sink::{fallible::Failure, *};
use std::{borrow::Borrow, cell::Cell, convert::Infallible};

/// A way to give a call the items of a list.
pub trait Source<T> {
    const NAME: &str;

    fn of(items: &[T]) -> impl DoubleEndedIterator<Item: Element<T>>;
}

pub mod source {
    use super::*;
    use std::ops;

    macro_rules! sources {
        ($($name:ident $([$($bounds:tt)*])?, |$items:ident| $source:expr;)*) => {$(
            pub struct $name;

            impl<T: Item> Source<T> for $name $(where $($bounds)*)? {
                const NAME: &str = stringify!($name);

                fn of($items: &[T]) -> impl DoubleEndedIterator<Item: Element<T>> {
                    $source
                }
            }
        )*};
    }

    sources! {
        Borrowed, |items| items.iter();
        Owned, |items| Vec::from(items).into_iter();
        Map, |items| items.iter().map(|item| T::new(item.key()));
        Chain, |items| {
            let (start, end) = items.split_at(items.len() / 3);
            start.iter().chain(end.iter().filter(|item| item.key() < T::KEYS))
        };
        // It has the list's length, as far as the item can count, but not its items.
        Range [ops::Range<T>: DoubleEndedIterator<Item = T>], |items| {
            let start = items.get(9).map_or(0, T::key);
            T::new(start)..T::new((start + items.len() as u64).min(T::KEYS - 1))
        };
    }

    pub struct Copied;

    macro_rules! copied {
        ($($item:ty: $copied:ident),*) => {$(
            impl Source<$item> for Copied {
                const NAME: &str = "Copied";

                fn of(items: &[$item]) -> impl DoubleEndedIterator<Item: Element<$item>> {
                    items.iter().$copied()
                }
            }
        )*};
    }
    copied!(u8: copied, u64: copied, char: copied, crate::Pair: copied, crate::Owning: cloned);
}

/// The inputs of a call, and its closures. Each closure counts its calls, and mixes the count into
/// its result where it may. So an item that is made twice, or made and dropped, shows.
pub struct Inputs<'a, T> {
    /// Both are sorted, and as long as each other.
    pub a: &'a [T],
    pub b: &'a [T],
    /// How many items a call that fills all the room is to find room for.
    pub to_fill: usize,
    /// A predicate accepts this many items in eight.
    pub eighths: u64,
    pub calls: Cell<u64>,
}

impl<T: Item> Inputs<'_, T> {
    fn count(&self) -> u64 {
        self.calls.replace(self.calls.get() + 1)
    }

    fn make(&self) -> T {
        T::new(self.count())
    }

    fn mix(&self, x: &T, y: &T) -> T {
        T::new(x.key() * 3 + y.key() + self.count())
    }

    fn accepts(&self, item: &T) -> bool {
        (item.key() + self.count()).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 61 < self.eighths
    }

    fn common(&self) -> T {
        self.a.get(self.a.len() / 2).map_or(T::new(0), T::clone)
    }
}

/// What a call returned. Sinks differ in their errors, so `Full` stands for any of those.
#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Wrote(usize),
    Full,
    Failed(String),
    /// The call does not take this item.
    Impossible,
}

fn plain<E>(result: Result<usize, E>) -> Outcome {
    result.map_or(Outcome::Full, Outcome::Wrote)
}

pub fn checked<E>(result: Result<usize, Error<E>>) -> Outcome {
    match result {
        Ok(count) => Outcome::Wrote(count),
        Err(Error::Sink(_)) => Outcome::Full,
        Err(Error::Overflow { index }) => Outcome::Failed(format!("an overflow at {index}")),
        Err(_) => panic!("the inputs are good"),
    }
}

fn watched<E>(result: Result<usize, Failure<Infallible, Error<E>>>) -> Outcome {
    checked(result.map_err(|Failure::Call(error)| error))
}

fn oks<I: Iterator>(source: I) -> impl Iterator<Item = Result<I::Item, Infallible>> {
    source.map(Ok)
}

fn itself<T>(item: &T) -> &T {
    item
}

fn limited<S: CheckedSink>(sink: S, max: usize) -> impl BoundedSink<Item = S::Item> {
    sink.map_err(|_| Overrun::new(0, 0)).limit(max)
}

/// A group of calls, by their names. After a comma comes the variant of a call that has several.
pub trait Calls {
    const NAMES: &[&str];

    fn make<R: Source<T>, T: Item>(
        name: &str,
        inputs: &Inputs<T>,
        sink: impl CheckedSink<Item = T>,
    ) -> Outcome;
}

macro_rules! calls {
    ($group:ident, |$on:ident, $a:ident, $b:ident, $sink:ident| {
        $($(#[$only:meta])? $name:literal => $call:expr,)*
    }) => {
        pub struct $group;

        impl Calls for $group {
            const NAMES: &[&str] = &[$($(#[$only])? $name),*];

            fn make<R: Source<T>, T: Item>(
                name: &str,
                $on: &Inputs<T>,
                $sink: impl CheckedSink<Item = T>,
            ) -> Outcome {
                let ($a, $b) = (R::of($on.a), R::of($on.b));
                match name {
                    $($(#[$only])? $name => $call,)*
                    _ => panic!("no call is named {name}"),
                }
            }
        }
    };
}

calls!(Bulk, |on, a, b, sink| {
    "checked_copy" => plain(checked_copy(a, sink)),
    "checked_copy_n" => checked(checked_copy_n(a, R::of(on.a).count() * 7 / 8, sink)),
    "checked_reverse_copy" => plain(checked_reverse_copy(a, sink)),
    "checked_rotate_copy" => checked(checked_rotate_copy(on.a, on.a.len() / 3, sink)),
    "checked_generate_n" => plain(checked_generate_n(sink, on.a.len(), || on.make())),
    "checked_transform" => plain(checked_transform(a, sink, |x| on.mix(x.borrow(), x.borrow()))),
    "checked_transform_binary" => {
        let b = R::of(on.a);
        checked(checked_transform_binary(a, b, sink, |x, y| on.mix(x.borrow(), y.borrow())))
    },
    "checked_copy_if" => plain(checked_copy_if(a, sink, |x| on.accepts(x))),
    "checked_remove_copy" => plain(checked_remove_copy(a, sink, &on.common())),
    "checked_partition_copy, matching" => {
        let mut slots = on.a.to_vec();
        let rest = CheckedSlice::new(&mut slots);
        plain(checked_partition_copy(a, sink, rest, |x| on.accepts(x)).map(|counts| counts.0))
    },
    "checked_unique_copy" => plain(checked_unique_copy(a, sink)),
    "checked_partial_sum" => T::accumulate(true, a, sink).map_or(Outcome::Impossible, checked),
    "checked_adjacent_difference" => {
        T::accumulate(false, a, sink).map_or(Outcome::Impossible, checked)
    },
    "checked_adjacent_difference_by" => {
        plain(checked_adjacent_difference_by(a, sink, |x, y| on.mix(x, y)))
    },
    // With these two, the other three share all their code.
    "checked_set_intersection" => checked(checked_set_intersection(a, b, sink)),
    "checked_set_union" => checked(checked_set_union(a, b, sink)),
    "resume" => {
        let mut source = a.resumable();
        let outcome = plain(source.resume(sink));
        // What is left must be what the oracle leaves.
        on.calls.set(source.into_iter().count() as u64);
        outcome
    },
});

calls!(Other, |on, a, b, sink| {
    "write_to" => plain(a.write_to(sink)),
    "checked_fill_n" => plain(checked_fill_n(sink, on.a.len(), on.common())),
    "checked_fill" => plain(checked_fill(limited(sink, on.to_fill), on.common())),
    "checked_generate" => plain(checked_generate(limited(sink, on.to_fill), || on.make())),
    "checked_format" => T::format(on.a, sink).map_or(Outcome::Impossible, checked),
    "checked_replace_copy" => plain(checked_replace_copy(a, sink, &on.common(), &T::new(1))),
    "checked_replace_copy_if" => {
        plain(checked_replace_copy_if(a, sink, |x| on.accepts(x), &T::new(1)))
    },
    "checked_remove_copy_if" => plain(checked_remove_copy_if(a, sink, |x| on.accepts(x))),
    "checked_partition_copy, rest" => {
        let mut slots = on.a.to_vec();
        let matching = CheckedSlice::new(&mut slots);
        plain(checked_partition_copy(a, matching, sink, |x| on.accepts(x)).map(|counts| counts.1))
    },
    "checked_unique_copy_by" => plain(checked_unique_copy_by(a, sink, |_, y| on.accepts(y))),
    "checked_partial_sum_by" => plain(checked_partial_sum_by(a, sink, |x, y| on.mix(x, y))),
    #[cfg(feature = "std")]
    "checked_index_distinct" => plain(checked_index_distinct(a, sink, Counter::<u32>::new())),
    #[cfg(feature = "std")]
    "checked_index_distinct_by_key" => {
        let key = |item: &T| on.mix(item, item).key() % 700;
        plain(checked_index_distinct_by_key(a, sink, Counter::<u32>::new(), key))
    },
    "checked_set_difference" => checked(checked_set_difference(a, b, sink)),
    "checked_set_difference, of a Sorted" => {
        checked(checked_set_difference(Sorted::new(on.a).unwrap(), b, sink))
    },
    "checked_set_symmetric_difference" => checked(checked_set_symmetric_difference(a, b, sink)),
    "checked_merge" => checked(checked_merge(a, b, sink)),
    "checked_set_intersection_by" => checked(checked_set_intersection_by(a, b, sink, T::cmp)),
    "checked_set_union_by" => checked(checked_set_union_by(a, b, sink, T::cmp)),
    "checked_set_difference_by" => checked(checked_set_difference_by(a, b, sink, T::cmp)),
    "checked_set_symmetric_difference_by" => {
        checked(checked_set_symmetric_difference_by(a, b, sink, T::cmp))
    },
    "checked_merge_by" => checked(checked_merge_by(a, b, sink, T::cmp)),
    "checked_set_intersection_by_key" => {
        checked(checked_set_intersection_by_key(a, b, sink, itself))
    },
    "checked_set_difference_by_key" => checked(checked_set_difference_by_key(a, b, sink, itself)),
    "fallible::checked_copy" => plain(fallible::checked_copy(oks(a), sink)),
    "fallible::checked_unique_copy" => plain(fallible::checked_unique_copy(oks(a), sink)),
    "fallible::checked_unique_copy_by" => {
        plain(fallible::checked_unique_copy_by(oks(a), sink, |_, y| on.accepts(y)))
    },
    "fallible::checked_set_intersection" => {
        watched(fallible::checked_set_intersection(oks(a), oks(b), sink))
    },
    "fallible::checked_set_union" => watched(fallible::checked_set_union(oks(a), oks(b), sink)),
    "fallible::checked_set_difference" => {
        watched(fallible::checked_set_difference(oks(a), oks(b), sink))
    },
    "fallible::checked_set_symmetric_difference" => {
        watched(fallible::checked_set_symmetric_difference(oks(a), oks(b), sink))
    },
    "fallible::checked_merge" => watched(fallible::checked_merge(oks(a), oks(b), sink)),
    "fallible::checked_set_intersection_by" => {
        watched(fallible::checked_set_intersection_by(oks(a), oks(b), sink, T::cmp))
    },
    "fallible::checked_set_union_by" => {
        watched(fallible::checked_set_union_by(oks(a), oks(b), sink, T::cmp))
    },
    "fallible::checked_set_difference_by" => {
        watched(fallible::checked_set_difference_by(oks(a), oks(b), sink, T::cmp))
    },
    "fallible::checked_set_symmetric_difference_by" => {
        watched(fallible::checked_set_symmetric_difference_by(oks(a), oks(b), sink, T::cmp))
    },
    "fallible::checked_merge_by" => {
        watched(fallible::checked_merge_by(oks(a), oks(b), sink, T::cmp))
    },
    "fallible::checked_set_intersection_by_key" => {
        watched(fallible::checked_set_intersection_by_key(oks(a), oks(b), sink, itself))
    },
    "fallible::checked_set_difference_by_key" => {
        watched(fallible::checked_set_difference_by_key(oks(a), oks(b), sink, itself))
    },
});
