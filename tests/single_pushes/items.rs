//! The items. Each stands for a number, its *key*, and they are in the order of their keys.

use crate::sinks::{self, Job, Kind};
use checked_sink::*;
use std::{fmt::Debug, hash::Hash};

/// A struct of no primitive type. It is a tuple so that it is also the entry of a map.
pub type Pair = (u32, u16);

/// An item with a destructor.
pub type Owning = Box<u64>;

pub trait Item: Clone + Ord + Hash + Debug + Send + Sync + 'static {
    const NAME: &str;
    /// Keys wrap at this.
    const KEYS: u64 = 50_000;

    fn new(key: u64) -> Self;
    fn key(&self) -> u64;

    /// The sinks that take only this item.
    fn own_kinds<J: Job<Self>>() -> Vec<Kind<J>> {
        Vec::new()
    }

    /// The running sums or the differences. `None` unless it is a number.
    fn accumulate<S: CheckedSink<Item = Self>>(
        _sums: bool,
        _source: impl Iterator<Item: Element<Self>>,
        _sink: S,
    ) -> Option<Result<usize, Error<S::Error>>> {
        None
    }

    /// `checked_format` of the items. `None` unless it is a byte.
    fn format<S: CheckedSink<Item = Self>>(
        _items: &[Self],
        _sink: S,
    ) -> Option<Result<usize, Error<S::Error>>> {
        None
    }
}

macro_rules! number {
    () => {
        fn new(key: u64) -> Self {
            (key % Self::KEYS) as Self
        }

        fn key(&self) -> u64 {
            (*self).into()
        }

        fn accumulate<S: CheckedSink<Item = Self>>(
            sums: bool,
            source: impl Iterator<Item: Element<Self>>,
            sink: S,
        ) -> Option<Result<usize, Error<S::Error>>> {
            Some(match sums {
                true => checked_partial_sum(source, sink),
                false => checked_adjacent_difference(source, sink),
            })
        }
    };
}

impl Item for u8 {
    const NAME: &str = "one byte";
    const KEYS: u64 = 256;

    number!();

    fn own_kinds<J: Job<u8>>() -> Vec<Kind<J>> {
        sinks::writers()
    }

    fn format<S: CheckedSink<Item = u8>>(
        items: &[u8],
        sink: S,
    ) -> Option<Result<usize, Error<S::Error>>> {
        let text = String::from_iter(items.iter().map(|byte| char::from(byte % 128)));
        let (start, end) = text.split_at(text.len() / 3);
        Some(checked_format(format_args!("{start}{end}"), sink))
    }
}

impl Item for u64 {
    const NAME: &str = "eight bytes";

    number!();

    fn own_kinds<J: Job<u64>>() -> Vec<Kind<J>> {
        sinks::printers()
    }
}

/// Each takes three bytes as UTF-8, so that the room of text is known.
impl Item for char {
    const NAME: &str = "a character";

    fn new(key: u64) -> Self {
        char::from_u32(0x800 + (key % Self::KEYS) as u32).unwrap()
    }

    fn key(&self) -> u64 {
        u64::from(*self) - 0x800
    }

    fn own_kinds<J: Job<char>>() -> Vec<Kind<J>> {
        sinks::texts()
    }
}

impl Item for Pair {
    const NAME: &str = "a struct";

    fn new(key: u64) -> Self {
        ((key % Self::KEYS) as u32, !((key % Self::KEYS) as u16))
    }

    fn key(&self) -> u64 {
        assert_eq!(self.0 as u16, !self.1);
        self.0.into()
    }

    fn own_kinds<J: Job<Self>>() -> Vec<Kind<J>> {
        sinks::maps()
    }
}

impl Item for Owning {
    const NAME: &str = "an item with a destructor";

    fn new(key: u64) -> Self {
        Box::new(key % Self::KEYS)
    }

    fn key(&self) -> u64 {
        **self
    }
}

pub fn keys<'a, T: Item>(items: impl IntoIterator<Item = &'a T>) -> Vec<u64> {
    items.into_iter().map(T::key).collect()
}

/// A sorted list, with runs of equal items if `repeats`. A list of more than 256 bytes has them
/// anyway.
pub fn sorted<T: Item>(rng: &mut fastrand::Rng, len: usize, repeats: bool) -> Vec<T> {
    let (mut key, span) = (0, 2 * len as u64 + 1);
    let mut next = || {
        key += rng.u64(1..=2) * u64::from(!repeats || rng.bool());
        T::new(key * T::KEYS.min(span) / span)
    };
    (0..len).map(|_| next()).collect()
}
