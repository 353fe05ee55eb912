//! Names every public item with its signature, by subject. Programs rely on each line, so change
//! one only for a break that CHANGELOG.md lists.
#![allow(unused_imports, unused_macros, reason = "some serve only one feature")]
#![allow(dead_code, reason = "compiling is the test")]
#![expect(clippy::type_complexity, reason = "the types are the point")]

use checked_sink::*;
use static_assertions::{assert_eq_size, assert_impl_all, assert_not_impl_any, assert_obj_safe};
use std::{
    cell::Cell,
    cmp::Ordering,
    collections::{
        BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, LinkedList, TryReserveError, VecDeque,
    },
    convert::Infallible,
    error::Error as StdError,
    fmt::{self, Debug},
    hash::{BuildHasherDefault, DefaultHasher, Hash},
    io,
    iter::FusedIterator,
    mem::MaybeUninit,
    ops::{Deref, Range},
    rc::Rc,
};

/// Each item must coerce to the function pointer type before it.
macro_rules! signatures {
    ($($signature:ty = $($item:expr),+;)*) => { $($(let _: $signature = $item;)+)* };
    ($($(#[$gate:meta])* $signature:ty = $($item:expr),+;)*) => {
        $($(#[$gate])* signatures!($signature = $($item),+;);)*
    };
}

type Count<S> = Result<usize, <S as CheckedSink>::Error>;
type CountOrError<S> = Result<usize, Error<<S as CheckedSink>::Error>>;
type Push<T, E> = Box<dyn FnMut(T) -> Result<(), Rejected<T, E>>>;

macro_rules! all_implement {
    ($bounds:tt: $($(#[$gate:meta])* $type:ty),+) => { $($(#[$gate])* all_implement!(@one $type, $bounds);)+ };
    (@one $type:ty, [$($bound:path),+]) => { assert_impl_all!($type: $($bound),+); };
}

type Slice = CheckedSlice<'static, u8>;
type Uninit = CheckedUninit<'static, u8>;
type Backward = BackwardSlice<'static, u8>;
type Text<U> = CheckedCStr<'static, U>;
#[cfg(feature = "alloc")]
type Back<C> = BackInserter<'static, C>;

// Sinks

fn adaptors<
    A: CheckedSink<Error = Overrun>,
    B: CheckedSink<Item = A::Item>,
    L: CheckedSink<Error: From<Overrun>>,
    W: CheckedSink<Item = u8>,
>() {
    signatures! {
        fn(A, B) -> Chain<A, B> = A::chain;
        fn(L, usize) -> Limit<L> = L::limit;
        fn(W) -> Writer<W> = W::writer;
        fn(fmt::Arguments, W) -> CountOrError<W> = checked_format;
    }
}

fn sinks<
    'a,
    T: 'a,
    U: CUnit + 'a,
    E,
    D: fmt::Display,
    W: io::Write,
    #[cfg(feature = "alloc")] B: PushBack + 'a,
    #[cfg(feature = "alloc")] F: PushFront + 'a,
    #[cfg(feature = "alloc")] C: Insert + 'a,
>() {
    macro_rules! contiguous {
        ($($(#[$gate:meta])* $sink:ty),*) => {$($(#[$gate])* signatures! {
            fn(&$sink) -> usize = <$sink>::len, <$sink>::capacity;
            fn(&$sink) -> bool = <$sink>::is_empty;
            for<'s> fn(&'s $sink) -> &'s [T] = <$sink>::as_slice;
        })*};
    }
    macro_rules! lending {
        ($($(#[$gate:meta])* $sink:ty),*) => {$($(#[$gate])* signatures! {
            fn(&mut $sink) = <$sink>::clear;
            for<'s> fn(&'s mut $sink) -> &'s mut [MaybeUninit<T>] = <$sink>::spare_capacity_mut;
            unsafe fn(&mut $sink, usize) -> Result<(), Overrun> = <$sink>::advance;
        })*};
    }
    contiguous!(CheckedSlice<'a, T>, CheckedUninit<'a, T>, #[cfg(feature = "alloc")] CheckedVec<T>, BackwardSlice<'a, T>);
    lending!(CheckedUninit<'a, T>, #[cfg(feature = "alloc")] CheckedVec<T>);
    signatures! {
        fn(&'a mut [T]) -> CheckedSlice<'a, T> = CheckedSlice::new;
        unsafe fn(*mut T, usize) -> Result<CheckedSlice<'a, T>, PointerError> = CheckedSlice::from_raw_parts;
        fn(&mut CheckedSlice<'a, T>, usize) -> Result<(), Overrun> = CheckedSlice::seek;
        fn(CheckedSlice<'a, T>) -> &'a mut [T] = CheckedSlice::into_slice;
        fn(&'a mut [MaybeUninit<T>]) -> CheckedUninit<'a, T> = CheckedUninit::new;
        unsafe fn(*mut T, usize) -> Result<CheckedUninit<'a, T>, PointerError> = CheckedUninit::from_raw_parts;
        fn(CheckedUninit<'a, T>) -> &'a mut [T] = CheckedUninit::into_slice;
        fn(&'a mut [T]) -> BackwardSlice<'a, T> = BackwardSlice::new;
        fn(BackwardSlice<'a, T>) -> &'a mut [T] = BackwardSlice::into_slice;
        #[cfg(feature = "alloc")]
        fn(usize) -> Result<CheckedVec<T>, TryReserveError> = CheckedVec::try_with_capacity;
        #[cfg(feature = "alloc")]
        fn(Vec<T>) -> CheckedVec<T> = CheckedVec::from;
        #[cfg(feature = "alloc")]
        fn(CheckedVec<T>) -> Vec<T> = CheckedVec::into_vec, Vec::from;

        fn(&'a mut [U]) -> CheckedCStr<'a, U> = CheckedCStr::new;
        unsafe fn(*mut U, usize) -> Result<CheckedCStr<'a, U>, PointerError> = CheckedCStr::from_raw_parts;
        fn(&CheckedCStr<'a, U>) -> usize = CheckedCStr::len;
        fn(&CheckedCStr<'a, U>) -> bool = CheckedCStr::is_empty;
        fn(&mut CheckedCStr<'a, U>, &str) -> Result<(), CStrError> = CheckedCStr::try_push_str;
        fn(&mut CheckedCStr<'a, U>, fmt::Arguments) -> Result<(), CStrError> = CheckedCStr::write_fmt;

        #[cfg(feature = "alloc")]
        fn(&'a mut B) -> BackInserter<'a, B> = back_inserter;
        #[cfg(feature = "alloc")]
        fn(&'a mut F) -> FrontInserter<'a, F> = front_inserter;
        #[cfg(feature = "alloc")]
        fn(&'a mut C) -> Inserter<'a, C> = inserter;
        fn() -> Counter<T> = Counter::new, Counter::default;
        fn(&Counter<T>) -> usize = Counter::count;
        fn(Push<T, E>) -> FromFn<T, Push<T, E>> = from_fn;
        #[cfg(feature = "std")]
        fn(W, &str) -> Delimited<D, W> = Delimited::new, Delimited::terminated;
        #[cfg(feature = "std")]
        fn(Delimited<D, W>) -> W = Delimited::into_inner;
    }
}

#[test]
fn constructors_work_in_constants() {
    const OVERRUN: Overrun = Overrun::new(1, 2);
    let figures = const {
        let (slice, uninit) = (CheckedSlice::<u8>::new(&mut []), CheckedUninit::<u8>::new(&mut []));
        let backward = BackwardSlice::<u8>::new(&mut []);
        [
            OVERRUN.capacity(),
            OVERRUN.needed(),
            Counter::<u8>::new().count(),
            slice.len() + uninit.len() + backward.len(),
        ]
    };
    assert_eq!(figures, [1, 2, 0, 0]);
}

fn slices_and_flushing<
    T: Clone,
    S: CheckedSink<Item = T>,
    A: CheckedSink,
    B,
    D: fmt::Display,
    W: io::Write,
>() {
    type Object<T> = dyn CheckedSink<Item = T, Error = ()>;
    signatures! {
        fn(&mut S, &[T]) -> Result<(), S::Error> = S::try_push_slice;
        fn(&mut S, &[T]) -> usize = S::push_some;
        fn(&mut A) -> Result<(), A::Error> = A::try_flush;
        fn(&mut Object<T>, &[T]) -> Result<(), ()> = Object::try_push_slice;
        fn(&mut Object<T>, &[T]) -> usize = Object::push_some;
        fn(&mut Object<T>) -> Result<(), ()> = Object::try_flush;

        fn(&Limit<B>) -> &B = Limit::get_ref;
        fn(&mut Limit<B>) -> &mut B = Limit::get_mut;
        fn(&Writer<B>) -> &B = Writer::get_ref;
        fn(&mut Writer<B>) -> &mut B = Writer::get_mut;
        #[cfg(feature = "std")]
        fn(&Delimited<D, W>) -> &W = Delimited::get_ref;
        #[cfg(feature = "std")]
        fn(&mut Delimited<D, W>) -> &mut W = Delimited::get_mut;
        fn(&Chain<A, B>) -> (&A, &B) = Chain::get_ref;
    }
}

fn any_destination<S: CheckedSink, E, F: Fn(S::Error) -> E, W: io::Write>() {
    signatures! {
        fn(S, F) -> MapErr<S, F> = S::map_err;
        fn(&MapErr<S, F>) -> &S = MapErr::get_ref;
        fn(&mut MapErr<S, F>) -> &mut S = MapErr::get_mut;
        fn(MapErr<S, F>) -> S = MapErr::into_inner;
        #[cfg(feature = "std")]
        fn(W) -> FromWriter<W> = from_writer;
        #[cfg(feature = "std")]
        fn(&FromWriter<W>) -> &W = FromWriter::get_ref;
        #[cfg(feature = "std")]
        fn(&mut FromWriter<W>) -> &mut W = FromWriter::get_mut;
        #[cfg(feature = "std")]
        fn(FromWriter<W>) -> W = FromWriter::into_inner;
    }
}

fn unsized_sinks<S: CheckedSink + ?Sized, B: BoundedSink + ?Sized>(any: &mut S, bounded: &mut B) {
    fn takes<S: CheckedSink, B: BoundedSink>(_: S, _: B) {}
    takes(any, bounded);
}

#[cfg(any(feature = "arrayvec", feature = "heapless"))]
fn any_fixed_container<C: FixedCapacity + ?Sized>(
    container: &mut C,
) -> impl BoundedSink<Item = C::Item> {
    bounded_inserter(container)
}

#[cfg(feature = "std")]
const _: FromWriter<Vec<u8>> = from_writer(Vec::new());
#[cfg(feature = "std")]
all_implement!([CheckedSink<Item = u8, Error = io::Error>, Debug, Send, Sync]: FromWriter<std::fs::File>);
all_implement!([BoundedSink<Item = u8, Error = ()>, record::RecordSink, Debug, Send, Sync]: MapErr<Slice, fn(Overrun)>);
assert_not_impl_any!(MapErr<Counter<u8>, fn(Infallible)>: BoundedSink);
assert_not_impl_any!(MapErr<Backward, fn(Overrun)>: record::RecordSink);
#[cfg(feature = "alloc")]
assert_impl_all!(CheckedVec<String>: Eq, Hash);

fn inside_the_buffer<'a, T: 'a, U: CUnit + 'a>() {
    macro_rules! patching {
        ($($(#[$gate:meta])* $sink:ty),*) => {$($(#[$gate])* signatures! {
            for<'s> fn(&'s mut $sink) -> &'s mut [T] = <$sink>::as_mut_slice;
            fn(&mut $sink, usize) = <$sink>::truncate;
        })*};
    }
    patching!(CheckedSlice<'a, T>, CheckedUninit<'a, T>, #[cfg(feature = "alloc")] CheckedVec<T>, BackwardSlice<'a, T>);
    signatures! {
        for<'s> fn(&'s mut CheckedSlice<'a, T>) -> &'s mut [T] = CheckedSlice::spare_capacity_mut;
        for<'s> fn(&'s mut CheckedSlice<'a, T>, usize) -> Result<&'s mut [T], Overrun> = CheckedSlice::advance;

        for<'s> fn(&'s CheckedCStr<'a, U>) -> &'s [U] = CheckedCStr::as_slice;
        fn(&CheckedCStr<'a, U>) -> usize = CheckedCStr::capacity;
        for<'s> fn(&'s Text<u8>) -> Option<&'s std::ffi::CStr> = CheckedCStr::as_c_str;
        for<'s> fn(&'s Text<i8>) -> Option<&'s std::ffi::CStr> = CheckedCStr::as_c_str;
        fn(&mut Text<u8>, &[u8]) -> Result<(), CStrError> = CheckedCStr::try_push_units;
        fn(&mut Text<i8>, &[u8]) -> Result<(), CStrError> = CheckedCStr::try_push_units;
        fn(&mut Text<u16>, &[u16]) -> Result<(), CStrError> = CheckedCStr::try_push_units;
        fn(&mut Text<u32>, &[u32]) -> Result<(), CStrError> = CheckedCStr::try_push_units;
    }
}

fn raw_units<U: CUnit<RawUnit = u8>, W: CUnit>(unit: U::RawUnit) -> W::RawUnit {
    W::RawUnit::from(unit)
}

fn debug_of_text<U: Debug>(text: CheckedCStr<U>) -> impl Debug {
    text
}

fn starting_again<'a, T: 'a, U: CUnit + 'a>() {
    signatures! {
        fn(&mut CheckedCStr<'a, U>, usize) = CheckedCStr::truncate;
        fn(&mut CheckedCStr<'a, U>) = CheckedCStr::clear;
        fn(&mut CheckedSlice<'a, T>) = CheckedSlice::clear;
        fn(&mut BackwardSlice<'a, T>) = BackwardSlice::clear;
    }
}

/// These calls on a `CheckedVec` mean what they do on its slice.
#[cfg(feature = "alloc")]
fn a_vector_as_its_slice<T: PartialEq>(mut vec: CheckedVec<T>, array: [T; 2]) {
    #![allow(clippy::useless_asref, reason = "the calls are the point")]
    let _: Option<&T> = vec.as_ref().first();
    let _: Option<&mut T> = vec.as_mut().first_mut();
    let _: [bool; 3] = [vec.eq(&array), vec.eq(&array[..]), vec.ne(&Vec::from(array))];
}

all_implement!([BoundedSink<Item = u8, Error = Overrun>, Debug, Send, Sync]:
    Slice, Uninit, Backward, #[cfg(feature = "alloc")] CheckedVec<u8>, &'static mut Slice, Chain<Slice, Uninit>, Limit<Slice>,
    #[cfg(feature = "arrayvec")] arrayvec::ArrayVec<u8, 1>, #[cfg(feature = "heapless")] heapless::Vec<u8, 1>);
all_implement!([BoundedSink<Item = char, Error = CStrError>, Debug, Send, Sync]: Text<u8>, Text<i8>, Text<u16>);
#[cfg(feature = "alloc")]
all_implement!([CheckedSink<Item = char, Error = GrowError>, Debug, Send, Sync]:
    Back<Vec<char>>, Back<VecDeque<char>>, Back<LinkedList<char>>, Back<String>,
    FrontInserter<'static, VecDeque<char>>, FrontInserter<'static, LinkedList<char>>, Inserter<'static, BTreeSet<char>>);
#[cfg(feature = "std")]
all_implement!([CheckedSink<Error = io::Error>, Debug, Send, Sync]: Delimited<Rc<u8>, Vec<u8>>);
all_implement!([CheckedSink<Item = u8, Error = ()>]:
    FromFn<u8, Push<u8, ()>>,
    &'static mut dyn CheckedSink<Item = u8, Error = ()>,
    &'static mut (dyn CheckedSink<Item = u8, Error = ()> + Send),
    &'static mut (dyn CheckedSink<Item = u8, Error = ()> + Send + Sync));
all_implement!([BackwardSink]: Backward, &'static mut Backward);
#[cfg(feature = "std")]
all_implement!([io::Write, fmt::Write, Debug, Send, Sync]: Writer<Slice>);
all_implement!([fmt::Write, Debug, Send, Sync]: Writer<Slice>);
assert_obj_safe!(CheckedSink<Item = u8, Error = ()>);
// A copy of a sink would write over the same slots, or lose its capacity or its count.
assert_not_impl_any!(Slice: Clone);
assert_not_impl_any!(Uninit: Clone, Drop);
assert_not_impl_any!(Backward: Clone);
assert_not_impl_any!(Text<u8>: Clone);
#[cfg(feature = "alloc")]
assert_not_impl_any!(CheckedVec<u8>: Clone);
assert_not_impl_any!(Counter<u8>: Copy);
#[cfg(feature = "alloc")]
assert_not_impl_any!(Back<Vec<u8>>: Clone, BoundedSink);
assert_not_impl_any!(CheckedSlice<'static, Rc<u8>>: Send, Sync);
assert_not_impl_any!(CheckedUninit<'static, Rc<u8>>: Send, Sync);
#[cfg(feature = "alloc")]
assert_not_impl_any!(CheckedVec<Cell<u8>>: Sync);
assert_eq_size!(Slice, Uninit, Backward, [usize; 3]);
#[cfg(feature = "alloc")]
assert_eq_size!(CheckedVec<u8>, [usize; 4]);
#[cfg(feature = "alloc")]
assert_eq_size!(Counter<String>, Back<String>, usize);
assert_eq_size!(Counter<String>, usize);

macro_rules! fixed_containers {
    ($($(#[$gate:meta])* $container:ty),*) => {$(
        $(#[$gate])* const _: fn(&mut $container) -> BoundedInserter<$container> = bounded_inserter;
        $(#[$gate])* assert_impl_all!(BoundedInserter<'static, $container>: BoundedSink<Item = char, Error = Overrun>, Debug, Send, Sync);
    )*};
}

fixed_containers!(
    #[cfg(feature = "arrayvec")] arrayvec::ArrayVec<char, 1>,
    #[cfg(feature = "arrayvec")] arrayvec::ArrayString<1>,
    #[cfg(feature = "heapless")] heapless::Vec<char, 1, u8>,
    #[cfg(feature = "heapless")] heapless::VecView<char>,
    #[cfg(feature = "heapless")] heapless::String<1, u8>,
    #[cfg(feature = "heapless")] heapless::string::StringView,
    #[cfg(feature = "heapless")] heapless::Deque<char, 1>,
    #[cfg(feature = "heapless")] heapless::deque::DequeView<char>
);
all_implement!([BoundedSink<Item = char, Error = CStrError>, Debug, Send, Sync]: Text<u32>);
#[cfg(feature = "alloc")]
all_implement!([std::ops::DerefMut<Target = [String]>]: CheckedVec<String>);
#[cfg(feature = "embedded-io")]
all_implement!([embedded_io::Write<Error = Overrun>]: Writer<Slice>);
assert_not_impl_any!(i32: CUnit);
#[cfg(feature = "alloc")]
all_implement!([CheckedSink<Item = u8, Error = ()>]:
    Box<dyn CheckedSink<Item = u8, Error = ()>>,
    Box<dyn CheckedSink<Item = u8, Error = ()> + Send>,
    Box<dyn CheckedSink<Item = u8, Error = ()> + Send + Sync>
);
// A user may have this impl for a sink of their own.
assert_not_impl_any!(Box<Counter<u8>>: CheckedSink);
assert_obj_safe!(BackwardSink<Item = u8>);
#[cfg(feature = "alloc")]
all_implement!([AsRef<[String]>, PartialEq<[String; 1]>, PartialEq<[String]>, PartialEq<Vec<String>>]: CheckedVec<String>);
#[cfg(feature = "alloc")]
assert_impl_all!(&'static CheckedVec<String>: IntoIterator<IntoIter = std::slice::Iter<'static, String>>);
#[cfg(feature = "alloc")]
assert_impl_all!(CheckedVec<u8>: IntoIterator<IntoIter = std::vec::IntoIter<u8>>);
#[cfg(feature = "alloc")]
assert_impl_all!(&'static mut CheckedVec<u8>: IntoIterator<IntoIter = std::slice::IterMut<'static, u8>>);
#[cfg(feature = "alloc")]
all_implement!([Insert]: Vec<u8>, VecDeque<u8>, LinkedList<u8>, BinaryHeap<u8>, BTreeSet<u8>, BTreeMap<u8, f32>,
    #[cfg(feature = "std")] HashSet<u8>, #[cfg(feature = "std")] HashMap<u8, f32, BuildHasherDefault<DefaultHasher>>);
#[cfg(feature = "alloc")]
assert_impl_all!(CheckedVec<String>: PartialEq, PartialEq<CheckedVec<&'static str>>);
#[cfg(feature = "alloc")]
assert_impl_all!([String]: PartialEq<CheckedVec<String>>);

// Algorithms and sources

/// Each function here has the weakest bounds that its calls take, so a new bound breaks it.
fn any_item<T, U, I, J, K, S, R>()
where
    I: IntoIterator<Item: Element<T>>,
    J: IntoIterator<Item: Element<T>>,
    K: IntoIterator<Item = U>,
    S: CheckedSink<Item = T>,
    R: CheckedSink<Item = T>,
{
    signatures! {
        fn(I, S) -> Count<S> = checked_copy;
        fn(I::IntoIter, S) -> Count<S> = IteratorExt::write_to;
        fn(I::IntoIter) -> Resumable<I::IntoIter> = IteratorExt::resumable;
        fn(&mut Resumable<I::IntoIter>, S) -> Count<S> = Resumable::resume;
        fn(&mut Resumable<K::IntoIter>) -> Option<U> = Resumable::next;
        fn(&Resumable<K::IntoIter>) -> (usize, Option<usize>) = Resumable::size_hint;
        fn(I, usize, S) -> CountOrError<S> = checked_copy_n;
        fn(I, S, Box<dyn FnMut(&T) -> bool>) -> Count<S> = checked_copy_if, checked_remove_copy_if;
        fn(S, usize, Box<dyn FnMut() -> T>) -> Count<S> = checked_generate_n;
        fn(K, S, Box<dyn FnMut(U) -> T>) -> Count<S> = checked_transform;
        fn(K, J, S, Box<dyn FnMut(U, J::Item) -> T>) -> CountOrError<S> = checked_transform_binary;
        fn(I, S, Box<dyn FnMut(&T, &T) -> bool>) -> Count<S> = checked_unique_copy_by;
        fn(I, S, Box<dyn FnMut(&T, &T) -> T>) -> Count<S> = checked_partial_sum_by, checked_adjacent_difference_by;
        fn(I, J, S, Box<dyn FnMut(&T, &T) -> Ordering>) -> CountOrError<S> =
            checked_set_intersection_by, checked_set_union_by, checked_set_difference_by,
            checked_set_symmetric_difference_by, checked_merge_by;
        fn(I, S, R, Box<dyn FnMut(&T) -> bool>) -> Result<(usize, usize), PartitionError<S::Error, R::Error>> =
            checked_partition_copy;

        fn(&mut S, T) -> Result<(), Rejected<T, S::Error>> = S::try_push;
        fn(&S) -> Option<usize> = S::remaining;
        fn(&mut S, usize) -> Result<(), S::Error> = S::try_reserve;
        fn(&mut S) -> &mut S = S::by_ref;
        fn(Chain<S, R>) -> (S, R) = Chain::into_inner;
        fn(Limit<S>) -> S = Limit::into_inner;
        fn(Writer<S>) -> S = Writer::into_inner;
    }
}

fn reversible<
    I: IntoIterator<Item: Element<S::Item>, IntoIter: DoubleEndedIterator>,
    S: CheckedSink,
    B: BackwardSink<Item = S::Item>,
>() {
    signatures! {
        fn(I, S) -> Count<S> = checked_reverse_copy;
        fn(I, B) -> Result<usize, Overrun> = checked_copy_backward;
    }
}

fn bounded<S: BoundedSink, C: BoundedSink<Item: Clone>>() {
    signatures! {
        fn(S, Box<dyn FnMut() -> S::Item>) -> Count<S> = checked_generate;
        fn(C, C::Item) -> Count<C> = checked_fill;
    }
}

fn clone<T: Clone, I: IntoIterator<Item: Element<T>>, S: CheckedSink<Item = T>>() {
    signatures! {
        fn(S, usize, T) -> Count<S> = checked_fill_n;
        fn(&[T], usize, S) -> CountOrError<S> = checked_rotate_copy;
        fn(I, S, Box<dyn FnMut(&T) -> bool>, &T) -> Count<S> = checked_replace_copy_if;
        for<'a> fn(&[T; 2], &'a mut [T; 3]) -> &'a mut [T] = checked_copy_array;
    }
}

fn equality<
    T: PartialEq,
    I: IntoIterator<Item: Element<T>>,
    S: CheckedSink<Item = T>,
    C: CheckedSink<Item: PartialEq + Clone>,
>() {
    signatures! {
        fn(I, S) -> Count<S> = checked_unique_copy;
        fn(I, S, &T) -> Count<S> = checked_remove_copy;
        fn(Vec<C::Item>, C, &C::Item, &C::Item) -> Count<C> = checked_replace_copy;
    }
}

fn order<
    'a,
    T: Ord + 'a,
    I: IntoIterator<Item: Element<T>>,
    J: IntoIterator<Item: Element<T>>,
    S: CheckedSink<Item = T>,
>() {
    signatures! {
        fn(I, J, S) -> CountOrError<S> =
            checked_set_intersection, checked_set_union, checked_set_difference,
            checked_set_symmetric_difference, checked_merge;
        fn(&'a [T]) -> Result<Sorted<'a, T>, NotSorted> = Sorted::new;
        fn(Sorted<'a, T>) -> SortedIter<'a, T> = IntoIterator::into_iter;
        fn(&'a Sorted<'a, T>) -> SortedIter<'a, T> = IntoIterator::into_iter;
    }
}

fn numbers<I: IntoIterator<Item: Element<S::Item>>, S: CheckedSink<Item: Number>>() {
    signatures! { fn(I, S) -> CountOrError<S> = checked_partial_sum, checked_adjacent_difference; }
}

#[cfg(feature = "std")]
fn distinct<
    I: IntoIterator<Item: Element<V::Item>>,
    V: CheckedSink<Item: Hash + Eq + Clone>,
    X: CheckedSink<Item: TryFrom<usize> + Copy>,
>() {
    signatures! { fn(I, V, X) -> Result<usize, DistinctError<V::Error, X::Error>> = checked_index_distinct; }
}

#[cfg(feature = "std")]
fn distinct_by_key<
    I: IntoIterator<Item: Element<V::Item>>,
    V: CheckedSink,
    X: CheckedSink<Item: TryFrom<usize> + Copy>,
    K: Hash + Eq,
>() {
    signatures! {
        fn(I, V, X, Box<dyn FnMut(&V::Item) -> K>) -> Result<usize, DistinctError<V::Error, X::Error>> =
            checked_index_distinct_by_key;
    }
}

fn by_key<
    T,
    K: Ord,
    I: IntoIterator<Item: Element<T>>,
    J: IntoIterator<Item: Element<K>>,
    S: CheckedSink<Item = T>,
>() {
    signatures! {
        fn(I, J, S, Box<dyn FnMut(&T) -> &K>) -> CountOrError<S> =
            checked_set_intersection_by_key, checked_set_difference_by_key;
    }
}

all_implement!([Number]: u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64);
all_implement!([Element<u8>]: u8, &'static u8);
// A user's `Borrow` could give another answer each time, so having one makes no `Element`.
assert_not_impl_any!(Box<u8>: Element<u8>);
all_implement!([Deref<Target = [String]>, Debug, Send, Sync]: #[cfg(feature = "alloc")] CheckedVec<String>, Sorted<'static, String>);
all_implement!([Copy]: Sorted<'static, String>);
all_implement!([DoubleEndedIterator, ExactSizeIterator, FusedIterator, Clone, Debug, Send, Sync]: SortedIter<'static, String>);
all_implement!([IntoIterator<IntoIter = Unwritten<Range<u8>>>, Debug, Send, Sync]: Resumable<Range<u8>>);
all_implement!([FusedIterator<Item = u8>, Debug, Send, Sync]: Unwritten<Range<u8>>);
// A call could borrow it, and drop the item that it keeps.
assert_not_impl_any!(&'static mut Resumable<Range<u8>>: IntoIterator);

// Errors

/// Any second `From<Error<_>>` for an `Error` would make this ambiguous.
fn an_error_infers_its_sink(len: usize) -> Result<u8, Error> {
    let short = u8::try_from(len).map_err(|_| Error::TooLong { len })?;
    Ok(short)
}

#[cfg(feature = "alloc")]
all_implement!([StdError, Send, Sync, Clone, Eq]: GrowError, #[cfg(feature = "std")] DistinctError<Overrun, GrowError>);
all_implement!([StdError]: Rejected<Push<(), ()>, Overrun>, Error<io::Error>);
all_implement!([Copy, Eq, Debug, fmt::Display]: Input);
assert_eq_size!(Overrun, [usize; 2]);
#[cfg(feature = "embedded-io")]
all_implement!([embedded_io::Error]: Overrun, #[cfg(feature = "alloc")] GrowError);

// `lazy`

fn lazy_adapters<I, A, B>()
where
    I: IntoIterator<Item: PartialEq>,
    A: IntoIterator<IntoIter: lazy::SortedIterator>,
    B: IntoIterator<Item = A::Item, IntoIter: lazy::SortedIterator>,
{
    signatures! {
        fn(I) -> lazy::Unique<I::IntoIter> = lazy::unique;
        fn(A, B) -> lazy::Intersection<A::IntoIter, B::IntoIter> = lazy::intersection;
        fn(A, B) -> lazy::Union<A::IntoIter, B::IntoIter> = lazy::union;
        fn(A, B) -> lazy::Difference<A::IntoIter, B::IntoIter> = lazy::difference;
        fn(A, B) -> lazy::SymmetricDifference<A::IntoIter, B::IntoIter> = lazy::symmetric_difference;
        fn(A, B) -> lazy::Merge<A::IntoIter, B::IntoIter> = lazy::merge;
        fn(&A::Item, &A::Item) -> Ordering = Ord::cmp;
    }
}

type Checked<T = String> = SortedIter<'static, T>;
type AnySorted = dyn lazy::SortedIterator<Item = &'static String>;
all_implement!([lazy::SortedIterator<Item = &'static String>, FusedIterator, Clone, Debug, Send, Sync]:
    Checked,
    #[cfg(feature = "alloc")] Box<Checked>,
    lazy::Unique<Checked>,
    lazy::Intersection<Checked, Checked>,
    lazy::Union<Checked, Checked>,
    lazy::Difference<Checked, Checked>,
    lazy::SymmetricDifference<Checked, Checked>,
    lazy::Merge<Checked, lazy::Unique<Checked>>,
    #[cfg(feature = "alloc")] std::collections::btree_set::Iter<'static, String>,
    #[cfg(feature = "alloc")] std::collections::btree_map::Keys<'static, String, u8>
);
all_implement!([lazy::SortedIterator]: &'static mut Checked, &'static mut AnySorted, #[cfg(feature = "alloc")] Box<AnySorted>);
all_implement!([FusedIterator<Item = f32>, Clone, Debug, Send, Sync]: lazy::Unique<std::vec::IntoIter<f32>>);
assert_not_impl_any!(lazy::Unique<Range<u8>>: lazy::SortedIterator);
assert_not_impl_any!(lazy::Union<Checked<Rc<u8>>, Checked<Rc<u8>>>: Send, Sync);
#[cfg(feature = "alloc")]
assert_not_impl_any!(lazy::Union<Box<AnySorted>, Checked>: Clone, Send, Sync);
assert_not_impl_any!(lazy::Unique<std::vec::IntoIter<Rc<u8>>>: Send, Sync);
#[cfg(feature = "alloc")]
all_implement!([lazy::SortedIterator<Item = &'static String>]: std::collections::btree_set::Range<'static, String>);

// `fallible`

fn errors<T, E, F>() {
    signatures! {
        fn(usize, usize) -> Overrun = Overrun::new;
        fn(&Overrun) -> usize = Overrun::capacity, Overrun::needed;
        fn(&NotSorted) -> usize = NotSorted::index;
        fn(T, E) -> Rejected<T, E> = |item, error| Rejected { item, error };
        fn(E) -> Error<E> = Error::Sink, Error::from;
        fn(Rejected<T, E>) -> Error<E> = Error::from;
        fn(Input, usize) -> Error<E> =
            |input, index| Error::Unsorted { input, index },
            |_, count| Error::TooShort { wanted: count, found: count },
            |_, index| Error::OutOfRange { index, len: index },
            |_, index| Error::Overflow { index },
            |_, _| Error::Format;
        fn(Input) = |(Input::First | Input::Second)| ();
        #[cfg(feature = "alloc")]
        fn(Overrun) -> GrowError = GrowError::Overrun, GrowError::from;
        #[cfg(feature = "alloc")]
        fn(TryReserveError) -> GrowError = GrowError::Alloc, GrowError::from;
        [PointerError; 3] = [PointerError::Null, PointerError::Misaligned, PointerError::TooLarge];
        fn(Overrun) -> CStrError = CStrError::Overrun, CStrError::from;
        [CStrError; 2] = [CStrError::InteriorNul { index: 0_usize }, CStrError::Format];
        fn(PartitionError<E, E>) -> E = |(PartitionError::Matching(error) | PartitionError::Rest(error))| error;
        #[cfg(feature = "std")]
        fn(E) -> DistinctError<E, F> = DistinctError::Values;
        #[cfg(feature = "std")]
        fn(F) -> DistinctError<E, F> = DistinctError::Indices;
        #[cfg(feature = "std")]
        fn(usize) -> DistinctError<E, F> = |index| DistinctError::IndexOverflow { index };
        #[cfg(feature = "std")]
        fn(TryReserveError) -> DistinctError<E, F> = DistinctError::Alloc;
        #[cfg(feature = "std")]
        fn(Overrun) -> io::Error = From::from;
        #[cfg(feature = "std")]
        fn(fallible::Failure<CStrError, Error<GrowError>>) -> io::Error = From::from;
        fn(Rejected<T, Overrun>) -> Overrun = From::from;
        #[cfg(feature = "alloc")]
        fn(Rejected<T, GrowError>) -> GrowError = From::from;
        fn(Rejected<T, CStrError>) -> CStrError = From::from;
        fn(Rejected<T, Infallible>) -> Infallible = From::from;
        #[cfg(feature = "std")]
        fn(Rejected<T, io::Error>) -> io::Error = From::from;
    }
}

fn headers_of_any_width<S: record::RecordSink, R, E: From<Error<S::Error>>>() {
    type Header<S, E> = Box<dyn FnOnce(&mut S, usize) -> Result<(), E>>;
    type Body<S, R, E> = Box<dyn FnOnce(&mut S) -> Result<R, E>>;
    signatures! {
        fn(&S) -> usize = record::position;
        fn(&mut S, Header<S, E>, Body<S, R, E>) -> Result<R, E> = record::prefixed_with;
        fn(Error<std::convert::Infallible>) -> Error<Overrun> = record::widen_error;
    }
}

fn sources_that_can_fail<A, B, T, U, R, S>()
where
    A: IntoIterator<Item = Result<T, R>>,
    B: IntoIterator<Item = Result<U, R>>,
    T: Element<S::Item>,
    U: Element<S::Item>,
    S: CheckedSink,
{
    use fallible::Failure;
    signatures! {
        fn(A, S) -> Result<usize, Failure<R, S::Error>> = fallible::checked_copy;
        fn(A, S, fn(&S::Item, &S::Item) -> bool) -> Result<usize, Failure<R, S::Error>> = fallible::checked_unique_copy_by;
        fn(A, B, S, fn(&S::Item, &S::Item) -> Ordering) -> Result<usize, Failure<R, Error<S::Error>>> =
            fallible::checked_set_intersection_by, fallible::checked_set_union_by, fallible::checked_set_difference_by,
            fallible::checked_set_symmetric_difference_by, fallible::checked_merge_by;
        fn(Failure<R, R>) -> R = |(Failure::Source(error) | Failure::Call(error))| error;
    }
}

fn rows_that_can_fail<T: Element<S::Item>, U: Element<K>, K: Ord, R, S: CheckedSink>() {
    type Source<T, R> = Vec<Result<T, R>>;
    signatures! {
        fn(Source<T, R>, Source<U, R>, S, fn(&S::Item) -> &K) -> Result<usize, fallible::Failure<R, Error<S::Error>>> =
            fallible::checked_set_intersection_by_key, fallible::checked_set_difference_by_key;
    }
}

fn ordered_sources_that_can_fail<A, B, T, U, R, S, Q>()
where
    A: IntoIterator<Item = Result<T, R>>,
    B: IntoIterator<Item = Result<U, R>>,
    T: Element<S::Item>,
    U: Element<S::Item>,
    S: CheckedSink<Item: Ord>,
    Q: CheckedSink<Item = T>,
    T: PartialEq,
{
    use fallible::Failure;
    signatures! {
        fn(A, Q) -> Result<usize, Failure<R, Q::Error>> = fallible::checked_unique_copy;
        fn(A, B, S) -> Result<usize, Failure<R, Error<S::Error>>> =
            fallible::checked_set_intersection, fallible::checked_set_union, fallible::checked_set_difference,
            fallible::checked_set_symmetric_difference, fallible::checked_merge;
    }
}

all_implement!([StdError, Send, Sync, Copy, Eq]:
    Overrun, Error, NotSorted, PointerError, CStrError, PartitionError<Overrun, Infallible>, Rejected<u8, Overrun>);
all_implement!([CheckedSink<Error = Infallible>, Debug, Send, Sync]: Counter<Rc<u8>>);
all_implement!([StdError, Send, Sync]: fallible::Failure<io::Error, Error<io::Error>>);
all_implement!([StdError, Copy, Eq]: fallible::Failure<fmt::Error, Overrun>);
assert_impl_all!(Box<dyn StdError + Send + Sync>: From<fallible::Failure<io::Error, Error>>);

// `record`

fn records<
    S: record::RecordSink<Item = u8>,
    A: record::RecordSink,
    L: TryFrom<usize>,
    R,
    E: From<Error<S::Error>>,
    Any,
>() {
    type Body<S, R, E> = Box<dyn FnOnce(&mut S) -> Result<R, E>>;
    signatures! {
        fn(&mut A, Body<A, R, Any>) -> Result<R, Any> = record::all_or_nothing;
        fn(&mut S, Box<dyn FnOnce(L) -> [u8; 3]>, Body<S, R, E>) -> Result<R, E> =
            record::prefixed, record::prefixed_inclusive;
    }
    let _: Error = Error::TooLong { len: 0_usize };
}

fn reading_back<S: record::RecordSink>() {
    signatures! { fn(&mut S, usize) -> &mut [S::Item] = record::items_from; }
}

all_implement!([record::RecordSink<Item = String>]:
    CheckedSlice<'static, String>,
    CheckedUninit<'static, String>,
    #[cfg(feature = "alloc")] CheckedVec<String>,
    Counter<String>,
    #[cfg(feature = "alloc")] BackInserter<'static, Vec<String>>,
    #[cfg(feature = "arrayvec")] BoundedInserter<'static, arrayvec::ArrayVec<String, 1>>,
    #[cfg(feature = "heapless")] BoundedInserter<'static, heapless::Vec<String, 1, u8>>,
    #[cfg(feature = "heapless")] BoundedInserter<'static, heapless::VecView<String>>,
    #[cfg(feature = "alloc")] &'static mut Limit<&'static mut CheckedVec<String>>
);

// `ffi`

fn out_parameters<
    T: Copy + 'static,
    Any: 'static,
    U: CUnit,
    D: fmt::Display,
    N: TryInto<usize>,
    L: Copy + TryFrom<usize> + TryInto<usize>,
>() {
    use ffi::OutError;
    signatures! {
        unsafe fn(D, *mut U, N) -> Result<usize, OutError> = ffi::write_str;
        unsafe fn(&[T], *mut T, *mut L) -> Result<usize, OutError> = ffi::write_all, ffi::write_prefix;
        unsafe fn(*const Any, N) -> Result<&'static [Any], PointerError> = ffi::slice;
        fn(Overrun) -> OutError = OutError::Overrun, OutError::from;
        fn(PointerError) -> OutError = OutError::Pointer, OutError::from;
        fn(CStrError) -> OutError = OutError::Text, OutError::from;
    }
    let _ = (OutError::TooLong { len: 0_usize }, PointerError::BadLength);
}

fn parts_and_arenas<'a, T: Copy, Any: 'a, U: CUnit, D: fmt::Display, N: TryInto<usize>>() {
    use ffi::{Arena, OutError};
    type Parts<'a, T> = Result<(&'a [T], &'a [T]), OutError>;
    signatures! {
        unsafe fn(&[T], *mut T, N) -> Parts<T> = ffi::write_part;
        unsafe fn(&[U::RawUnit], *mut U, N) -> Parts<U::RawUnit> = ffi::write_text_part;
        unsafe fn(&[u8], *mut i8, N) -> Parts<u8> = ffi::write_text_part;
        unsafe fn(*mut std::ffi::c_char, N) -> Result<Arena<'a>, PointerError> = Arena::from_raw_parts;
        fn(&mut Arena<'a>, usize) -> Result<CheckedUninit<'a, Any>, Overrun> = Arena::array;
        fn(&mut Arena<'a>, D) -> Result<*mut U, OutError> = Arena::string;
    }
}

all_implement!([StdError, Copy, Eq, Send, Sync]: ffi::OutError);
assert_impl_all!(ffi::Arena<'static>: Debug);
static_assertions::const_assert!(!std::mem::needs_drop::<ffi::Arena>());

// `par`

#[cfg(feature = "rayon")]
fn parallel<'a, T, O, U, S, B, R, M>()
where
    T: Clone + Send + Sync,
    O: Ord + Clone + Send + Sync,
    U: Sync + 'a,
    S: par::ContiguousSink<Item = T>,
    B: par::ContiguousSink<Item = T> + BoundedSink,
    R: par::ContiguousSink<Item = O>,
    M: par::ContiguousSink<Item: Send>,
{
    signatures! {
        fn(&[T], S) -> Count<S> = par::checked_copy;
        fn(&[T], usize, S) -> CountOrError<S> = par::checked_copy_n;
        fn(B, T) -> Count<B> = par::checked_fill;
        fn(S, usize, T) -> Count<S> = par::checked_fill_n;
        fn(M, usize, Box<dyn Fn(usize) -> M::Item + Sync>) -> Count<M> = par::checked_generate_n;
        fn(&'a [U], M, Box<dyn Fn(&'a U) -> M::Item + Sync>) -> Count<M> = par::checked_transform;
        fn(&[O], R) -> Count<R> = par::checked_unique_copy;
        fn(&[f32], CheckedVec<f32>) -> Result<usize, Overrun> = par::checked_unique_copy;
        fn(&[O], &[O], R) -> CountOrError<R> = par::checked_set_intersection;
    }
}

#[cfg(feature = "rayon")]
all_implement!([par::ContiguousSink]: Slice, Uninit, CheckedVec<u8>, Back<Vec<u8>>, &'static mut Slice);
