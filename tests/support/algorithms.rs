//! Every algorithm behind one call, and what each should write.

use super::items::{Awkward, Hint, Item, items, tick};
use checked_sink::*;

macro_rules! algorithms {
    ($($name:ident)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Algorithm { $($name),* }
        pub const ALGORITHMS: &[Algorithm] = &[$(Algorithm::$name),*];
    };
}
algorithms! {
    Copy CopyN CopyIf Reverse Rotate FillN GenerateN Transform TransformBinary Unique Remove Replace
    PartitionMatching PartitionRest PartialSumBy AdjacentDifferenceBy Distinct DistinctByKey Resume
    Intersection Union Difference SymmetricDifference Merge SortedIntersection SortedUnion MergeBy
    IntersectionByKey DifferenceByKey
}

/// How a call gets its inputs.
#[derive(Clone, Copy, Debug)]
pub enum Source {
    Owned(Option<Hint>),
    Borrowed(Option<Hint>),
    Slice,
}

#[derive(Clone, Debug)]
pub struct Call {
    pub algorithm: Algorithm,
    pub source: Source,
    /// Both are sorted.
    pub a: Vec<u8>,
    pub b: Vec<u8>,
}

fn odd<T: Item>(item: &T) -> bool {
    tick();
    item.key() % 2 == 1
}

fn itself<T>(item: &T) -> &T {
    tick();
    item
}

fn mix(x: u8, y: u8) -> u8 {
    (x * 3 + y) % 64
}

fn mixed<T: Item>(x: &T, y: &T) -> T {
    tick();
    T::new(mix(x.key(), y.key()))
}

/// Drops its arguments before it returns, as Rust leaks a return value if a destructor then panics.
fn consume<T: Item>(x: impl Element<T>, y: impl Element<T>) -> T {
    let result = mixed(x.borrow(), y.borrow());
    drop((x, y));
    result
}

impl Call {
    /// `a` and `b` are those of `self`, made by the caller so that it decides when they are dropped.
    pub fn run<T: Item, S: CheckedSink<Item = T>>(
        &self,
        a: &[T],
        b: &[T],
        sink: S,
    ) -> Result<usize, Error<S::Error>> {
        match self.source {
            Source::Owned(hint) => {
                let [x, y] =
                    [&self.a, &self.b].map(|keys| Awkward::new(items::<T>(keys).into_iter(), hint));
                self.on(x, y, (a, b), sink)
            }
            Source::Borrowed(hint) => {
                self.on(Awkward::new(a.iter(), hint), Awkward::new(b.iter(), hint), (a, b), sink)
            }
            Source::Slice => self.on(a.iter(), b.iter(), (a, b), sink),
        }
    }

    fn on<T, I, S>(
        &self,
        a: I,
        b: I,
        slices: (&[T], &[T]),
        sink: S,
    ) -> Result<usize, Error<S::Error>>
    where
        T: Item,
        I: DoubleEndedIterator<Item: Element<T>>,
        S: CheckedSink<Item = T>,
    {
        use Algorithm::*;

        let len = self.a.len();
        let sorted = |items| {
            Sorted::new(items)
                .map_err(|fault| Error::Unsorted { input: Input::First, index: fault.index() })
        };
        Ok(match self.algorithm {
            Copy => checked_copy(a, sink)?,
            CopyN => checked_copy_n(a, len / 2, sink)?,
            CopyIf => checked_copy_if(a, sink, odd)?,
            Reverse => checked_reverse_copy(a, sink)?,
            Rotate => checked_rotate_copy(slices.0, len / 3, sink)?,
            FillN => checked_fill_n(sink, len, T::new(7))?,
            GenerateN => checked_generate_n(sink, len, || consume(T::new(1), T::new(2)))?,
            Transform => checked_transform(a, sink, |x| consume(x, T::new(5)))?,
            TransformBinary => checked_transform_binary(a.take(self.b.len()), b, sink, consume)?,
            Unique => checked_unique_copy(a, sink)?,
            Remove => checked_remove_copy(a, sink, &T::new(2))?,
            Replace => checked_replace_copy(a, sink, &T::new(2), &T::new(9))?,
            PartitionMatching => match checked_partition_copy(a, sink, Counter::new(), odd) {
                Ok((count, _)) => count,
                Err(PartitionError::Matching(error)) => Err(error)?,
            },
            PartitionRest => match checked_partition_copy(a, Counter::new(), sink, odd) {
                Ok((_, count)) => count,
                Err(PartitionError::Rest(error)) => Err(error)?,
            },
            PartialSumBy => checked_partial_sum_by(a, sink, mixed)?,
            AdjacentDifferenceBy => checked_adjacent_difference_by(a, sink, mixed)?,
            #[cfg(not(feature = "std"))]
            Distinct | DistinctByKey => checked_unique_copy(a, sink)?,
            #[cfg(feature = "std")]
            Distinct => match checked_index_distinct(a, sink, Counter::<u8>::new()) {
                Ok(count) => count,
                Err(DistinctError::Values(error)) => Err(error)?,
                Err(_) => panic!("only the values can fail"),
            },
            #[cfg(feature = "std")]
            DistinctByKey => {
                let key = |item: &T| itself(item).key();
                match checked_index_distinct_by_key(a, sink, Counter::<u8>::new(), key) {
                    Ok(count) => count,
                    Err(DistinctError::Values(error)) => Err(error)?,
                    Err(_) => panic!("only the values can fail"),
                }
            }
            Resume => a.resumable().resume(sink)?,
            Intersection => checked_set_intersection(a, b, sink)?,
            Union => checked_set_union(a, b, sink)?,
            Difference => checked_set_difference(a, b, sink)?,
            SymmetricDifference => checked_set_symmetric_difference(a, b, sink)?,
            Merge => checked_merge(a, b, sink)?,
            SortedIntersection => checked_set_intersection(sorted(slices.0)?, b, sink)?,
            SortedUnion => checked_set_union(a, sorted(slices.1)?, sink)?,
            MergeBy => checked_merge_by(a, b, sink, T::cmp)?,
            IntersectionByKey => checked_set_intersection_by_key(a, b, sink, itself)?,
            DifferenceByKey => checked_set_difference_by_key(a, b, sink, itself)?,
        })
    }

    /// The whole result, by other means.
    pub fn expected(&self) -> Vec<u8> {
        use Algorithm::*;

        let (a, b, len) = (self.a.iter().copied(), self.b.iter().copied(), self.a.len());
        let count = |keys: &[u8], key| keys.iter().filter(|&&other| other == key).count();
        let by_counts = |keep: fn(usize, usize) -> usize| {
            (0..64)
                .flat_map(|key| vec![key; keep(count(&self.a, key), count(&self.b, key))])
                .collect()
        };
        match self.algorithm {
            Copy | Resume => a.collect(),
            CopyN => a.take(len / 2).collect(),
            CopyIf | PartitionMatching => a.filter(|key| key % 2 == 1).collect(),
            PartitionRest => a.filter(|key| key % 2 == 0).collect(),
            Reverse => a.rev().collect(),
            Rotate => a.cycle().skip(len / 3).take(len).collect(),
            FillN => vec![7; len],
            GenerateN => vec![mix(1, 2); len],
            Transform => a.map(|key| mix(key, 5)).collect(),
            TransformBinary => a.zip(b).map(|(x, y)| mix(x, y)).collect(),
            Unique | Distinct | DistinctByKey => by_counts(|m, _| m.min(1)),
            Remove => a.filter(|&key| key != 2).collect(),
            Replace => a.map(|key| if key == 2 { 9 } else { key }).collect(),
            PartialSumBy => (1..=len).map(|end| a.clone().take(end).reduce(mix).unwrap()).collect(),
            AdjacentDifferenceBy => {
                a.take(1).chain(self.a.windows(2).map(|pair| mix(pair[1], pair[0]))).collect()
            }
            Intersection | SortedIntersection => by_counts(usize::min),
            Union | SortedUnion => by_counts(usize::max),
            Difference => by_counts(usize::saturating_sub),
            SymmetricDifference => by_counts(usize::abs_diff),
            Merge | MergeBy => by_counts(|m, n| m + n),
            IntersectionByKey => a.filter(|key| self.b.contains(key)).collect(),
            DifferenceByKey => a.filter(|key| !self.b.contains(key)).collect(),
        }
    }
}

/// Every algorithm from each of `sources`, on sorted random inputs of `len` items.
pub fn calls(seed: u64, len: [usize; 2], sources: &[Source]) -> Vec<Call> {
    let mut rng = fastrand::Rng::with_seed(seed);
    let [a, b] = len.map(|len| {
        let mut keys: Vec<u8> = (0..len).map(|_| rng.u8(..=len as u8)).collect();
        keys.sort();
        keys
    });
    let call = |algorithm, source| Call { algorithm, source, a: a.clone(), b: b.clone() };
    ALGORITHMS
        .iter()
        .flat_map(|&algorithm| sources.iter().map(move |&source| call(algorithm, source)))
        .collect()
}
