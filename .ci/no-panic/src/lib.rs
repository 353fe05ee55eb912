//! Exports every algorithm with every fixed sink. It is linked and never run.
//! Every input is an argument and every result is kept, so nothing is optimised away.
#![no_std]

extern crate alloc;

use checked_sink::*;
use core::{
    alloc::{GlobalAlloc, Layout},
    cmp::Ordering,
    fmt::Write,
    hint::black_box,
};

unsafe extern "C" {
    safe fn a_panic_can_be_reached() -> !;
    safe fn outside_alloc(size: usize, align: usize) -> *mut u8;
    safe fn outside_free(pointer: *mut u8);
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    a_panic_can_be_reached()
}

struct Outside;

#[global_allocator]
static ALLOCATOR: Outside = Outside;

// SAFETY: it is never run.
unsafe impl GlobalAlloc for Outside {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        outside_alloc(layout.size(), layout.align())
    }

    unsafe fn dealloc(&self, pointer: *mut u8, _: Layout) {
        outside_free(pointer);
    }
}

macro_rules! keep {
    ($($result:expr;)*) => { $(let _ = black_box($result);)* };
}

mod own_calls;

/// Callbacks that may answer anything.
fn any<T>(item: &T) -> bool {
    black_box((item, true)).1
}

fn order<T>(x: &T, y: &T) -> Ordering {
    black_box((x, y, Ordering::Less)).2
}

fn pick<T: Copy>(x: &T, y: &T) -> T {
    *black_box((x, y)).0
}

fn on_sets<T: Ord, S: CheckedSink<Item = T>>(
    a: impl IntoIterator<Item: Element<T>> + Clone,
    b: impl IntoIterator<Item: Element<T>> + Clone,
    x: &T,
    sink: &mut S,
) {
    keep! {
        checked_unique_copy(a.clone(), &mut *sink);
        checked_set_intersection(a.clone(), b.clone(), &mut *sink);
        checked_set_union(a.clone(), b.clone(), &mut *sink);
        checked_set_difference(a.clone(), b.clone(), &mut *sink);
        checked_set_symmetric_difference(a.clone(), b.clone(), &mut *sink);
        checked_merge(a.clone(), b, &mut *sink);
        checked_remove_copy(a, sink, x);
    }
}

fn on_any<T: Ord + Copy, S: CheckedSink<Item = T>>(a: &[T], b: &[T], n: usize, x: T, sink: &mut S) {
    on_sets(a, b, &x, sink);
    on_sets(a.iter().copied(), b.iter().copied(), &x, sink);
    if let (Ok(a), Ok(b)) = (Sorted::new(a), Sorted::new(b)) {
        on_sets(a, b, &x, sink);
    }
    keep! {
        sink.try_push(x);
        sink.try_reserve(n);
        sink.remaining();
        sink.try_push_slice(a);
        sink.push_some(a);
        sink.try_flush();
        checked_set_intersection_by_key(a, b, &mut *sink, |item| black_box(item));
        checked_set_difference_by_key(a, b, &mut *sink, |item| black_box(item));
        checked_copy(a, &mut *sink);
        checked_copy_n(a, n, &mut *sink);
        checked_copy_if(a, &mut *sink, any);
        checked_reverse_copy(a, &mut *sink);
        checked_rotate_copy(a, n, &mut *sink);
        checked_fill_n(&mut *sink, n, x);
        checked_generate_n(&mut *sink, n, || black_box(x));
        checked_transform(a, &mut *sink, |y| pick(&x, y));
        checked_transform_binary(a, b, &mut *sink, pick);
        checked_unique_copy_by(a, &mut *sink, |x, y| order(x, y).is_eq());
        checked_remove_copy_if(a, &mut *sink, any);
        checked_replace_copy(a, &mut *sink, &x, &black_box(x));
        checked_replace_copy_if(a, &mut *sink, any, &x);
        checked_partition_copy(a, &mut *sink, Counter::new(), any);
        checked_partition_copy(a, Counter::new(), &mut *sink, any);
        checked_partial_sum_by(a, &mut *sink, pick);
        checked_adjacent_difference_by(a, &mut *sink, pick);
        checked_set_intersection_by(a, b, &mut *sink, order);
        checked_set_union_by(a, b, &mut *sink, order);
        checked_set_difference_by(a, b, &mut *sink, order);
        checked_set_symmetric_difference_by(a, b, &mut *sink, order);
        checked_merge_by(a, b, &mut *sink, order);
        a.iter().write_to(&mut *sink);
        a.iter().chain(b).write_to(&mut *sink);
        black_box(a.iter().resumable()).resume(sink);
    }
}

fn on_bounded<T: Ord + Copy, S: BoundedSink<Item = T>>(
    a: &[T],
    b: &[T],
    n: usize,
    x: T,
    sink: &mut S,
) {
    on_any(a, b, n, x, sink);
    keep! {
        checked_fill(&mut *sink, x);
        checked_generate(sink, || black_box(x));
    }
}

/// `name: sink type, item type;` exports every algorithm for them.
macro_rules! export {
    ($($name:ident: $sink:ty, $item:ty;)*) => {$(
        #[unsafe(no_mangle)]
        pub fn $name(a: &[$item], b: &[$item], n: usize, x: $item, sink: &mut $sink) {
            on_bounded(a, b, n, x, sink);
            keep! {
                checked_partial_sum(a, &mut *sink);
                checked_adjacent_difference(a, sink);
            }
        }
    )*};
}

export! {
    u32_slice: CheckedSlice<'_, u32>, u32;
}

// These are most of the build.
#[cfg(not(feature = "few-sinks"))]
export! {
    u32_uninit: CheckedUninit<'_, u32>, u32;
    u32_vec: CheckedVec<u32>, u32;
    u32_backward: BackwardSlice<'_, u32>, u32;
    u32_arrayvec: arrayvec::ArrayVec<u32, 99>, u32;
    u32_heapless: heapless::Vec<u32, 99>, u32;
    u32_inserter: BoundedInserter<'_, arrayvec::ArrayVec<u32, 99>>, u32;
    u32_view: BoundedInserter<'_, heapless::VecView<u32>>, u32;
    u32_deque: BoundedInserter<'_, heapless::Deque<u32, 99>>, u32;
    u32_chain: Chain<CheckedSlice<'_, u32>, CheckedUninit<'_, u32>>, u32;
    u32_limit: Limit<CheckedSlice<'_, u32>>, u32;
    u32_map_err: MapErr<CheckedSlice<'_, u32>, fn(Overrun) -> usize>, u32;
    i64_uninit: CheckedUninit<'_, i64>, i64;
    u128_slice: CheckedSlice<'_, u128>, u128;
}

#[unsafe(no_mangle)]
pub fn counter(a: &[u32], b: &[u32], n: usize, x: u32, sink: &mut Counter<u32>) {
    on_any(a, b, n, x, sink);
}

#[unsafe(no_mangle)]
pub fn zero_sized(a: &[()], b: &[()], n: usize, sink: &mut CheckedUninit<'_, ()>) {
    on_bounded(a, b, n, (), sink);
}

/// Each adapter of `lazy`, alone and nested.
#[unsafe(no_mangle)]
pub fn lazy_adapters(
    [a, b, c]: [Sorted<'_, u32>; 3],
    owned: &[[u32; 3]],
    sink: &mut CheckedSlice<'_, u32>,
) {
    macro_rules! page {
        ($($adapter:expr;)*) => {$(keep! {
            black_box($adapter).size_hint();
            black_box($adapter).fold(0, |last, &item| black_box(last ^ item));
            black_box($adapter).write_to(&mut *sink);
            black_box($adapter.resumable()).resume(&mut *sink);
            // An intersection asks its inputs to skip.
            black_box(lazy::intersection($adapter, c)).next();
        })*};
    }
    page! {
        lazy::unique(a);
        lazy::intersection(a, b);
        lazy::union(a, b);
        lazy::difference(a, b);
        lazy::symmetric_difference(a, b);
        lazy::merge(a, b);
        lazy::intersection(lazy::unique(lazy::union(a, b)), c);
        lazy::union(lazy::unique(lazy::difference(a, b)), c);
        black_box::<&mut dyn lazy::SortedIterator<Item = _>>(&mut lazy::union(a, b));
    }
    keep! {
        checked_set_intersection(a, b.iter().copied(), &mut *sink);
        checked_set_difference_by_key(a, b, &mut *sink, |item| black_box(item));
    }
    keep! { lazy::unique(owned.iter().copied()).write_to(Counter::new()); }
}

/// Each call of `fallible`. Those with no comparator call their `_by` forms.
#[unsafe(no_mangle)]
pub fn fallible_calls(
    a: &[Result<u32, u8>],
    b: &[Result<&u32, u8>],
    sink: &mut CheckedSlice<'_, u32>,
) {
    let (a, b) = (|| a.iter().copied(), || b.iter().copied());
    keep! {
        fallible::checked_copy(a(), &mut *sink);
        fallible::checked_unique_copy(b(), &mut *sink);
        fallible::checked_set_intersection(a(), b(), &mut *sink);
        fallible::checked_set_union(a(), b(), &mut *sink);
        fallible::checked_set_difference(a(), b(), &mut *sink);
        fallible::checked_set_symmetric_difference(a(), b(), &mut *sink);
        fallible::checked_merge(a(), b(), &mut *sink);
        fallible::checked_set_intersection_by_key(a(), b(), &mut *sink, |item| black_box(item));
        fallible::checked_set_difference_by_key(a(), b(), &mut *sink, |item| black_box(item));
        fallible::checked_merge_by(a(), b(), sink, order);
    }
}

/// Unique and the set operations for every other integer type, with their kernels.
#[unsafe(no_mangle)]
pub fn kernels() {
    fn of<T: Ord + Copy + Default>() {
        on_sets::<T, _>(
            black_box::<&[T]>(&[]),
            black_box::<&[T]>(&[]),
            &black_box(T::default()),
            &mut black_box(CheckedSlice::new(&mut [])),
        );
    }
    black_box([
        of::<u8>,
        of::<u16>,
        of::<u64>,
        of::<usize>,
        of::<i8>,
        of::<i16>,
        of::<i32>,
        of::<isize>,
        of::<i64>,
        of::<u128>,
        of::<i128>,
    ]);
}

macro_rules! export_text {
    ($($name:ident: $unit:ty;)*) => {$(
        #[unsafe(no_mangle)]
        pub fn $name(a: &[char], b: &[char], n: usize, x: char, text: &str, buffer: &mut [$unit]) {
            let sink: &mut CheckedCStr<'_, $unit> = &mut black_box(CheckedCStr::new(buffer));
            on_bounded(a, b, n, x, sink);
            keep! {
                sink.try_push_str(text);
                sink.try_push_units(black_box(&[]));
                write!(sink, "row {n} {text}");
                sink.as_slice();
                sink.truncate(black_box(n));
                black_box(&mut *sink).clear();
                // SAFETY: it is never run.
                unsafe { ffi::write_str::<$unit>(format_args!("row {n} {text}"), black_box(buffer.as_mut_ptr()), black_box(0_i64)) };
                // SAFETY: it is never run.
                unsafe { ffi::write_text_part::<$unit>(black_box(&[]), black_box(buffer.as_mut_ptr()), black_box(0_i64)) };
                // SAFETY: it is never run.
                unsafe { ffi::Arena::from_raw_parts(buffer.as_mut_ptr().cast(), n) }.map(|arena| black_box(arena).string::<$unit>(text));
            }
        }
    )*};
}

export_text! {
    text_u8: u8;
    text_i8: i8;
    text_u16: u16;
    text_u32: u32;
}

#[unsafe(no_mangle)]
pub fn fixed_strings(
    items: &[char],
    n: usize,
    x: char,
    array: &mut arrayvec::ArrayString<99>,
    view: &mut heapless::string::StringView,
) {
    on_bounded(items, black_box(items), n, x, &mut bounded_inserter(array));
    on_bounded(items, black_box(items), n, x, &mut bounded_inserter(view));
}

#[unsafe(no_mangle)]
pub fn writers(id: u32, bytes: &[u8], writer: &mut Writer<CheckedSlice<'_, u8>>) {
    keep! {
        write!(writer, "row {id}");
        checked_format(format_args!("row {id}"), writer.get_mut());
        embedded_io::Write::write(writer, bytes);
        embedded_io::Write::write_all(writer, bytes);
        embedded_io::Write::write_fmt(writer, format_args!("row {id}"));
        embedded_io::Write::flush(writer);
    }
}

#[unsafe(no_mangle)]
pub fn inner_sinks(
    limit: &mut Limit<CheckedSlice<'_, u8>>,
    writer: &mut Writer<CheckedSlice<'_, u8>>,
    chain: &Chain<CheckedSlice<'_, u8>, Counter<u8>>,
) {
    keep! {
        checked_copy(black_box(0..9), black_box::<&mut dyn CheckedSink<Item = _, Error = _>>(limit));
        checked_copy(black_box(0..9), black_box(heapless::Vec::<u8, 99, u8>::new()));
        limit.get_ref();
        limit.get_mut();
        writer.get_ref();
        writer.get_mut();
        chain.get_ref();
    }
}

fn on_records<S: record::RecordSink<Item = u8>>(bytes: &[u8], sink: &mut S) {
    let body = |sink: &mut S| sink.try_push_slice(bytes).map_err(Error::Sink);
    // A body may do anything to its sink.
    let any_body = |sink: &mut S| body(black_box(sink));
    keep! {
        record::all_or_nothing(sink, any_body);
        record::prefixed(sink, u16::to_be_bytes, |sink| record::prefixed(sink, u8::to_be_bytes, body));
        record::prefixed_inclusive(sink, |len: i32| len.to_le_bytes(), any_body);
        record::prefixed_with(sink, |sink, _| any_body(sink), any_body);
        record::position(sink);
        record::items_from(sink, black_box(0));
        record::widen_error(black_box(Error::TooLong { len: 0 }));
    }
}

#[unsafe(no_mangle)]
pub fn records() {
    black_box([
        on_records::<CheckedSlice<'_, u8>> as *const (),
        on_records::<CheckedUninit<'_, u8>> as _,
        on_records::<CheckedVec<u8>> as _,
        on_records::<Counter<u8>> as _,
        on_records::<BoundedInserter<'_, arrayvec::ArrayVec<u8, 99>>> as _,
        on_records::<BoundedInserter<'_, heapless::VecView<u8>>> as _,
        on_records::<MapErr<CheckedSlice<'_, u8>, fn(Overrun)>> as _,
        on_records::<Limit<&mut CheckedSlice<'_, u8>>> as _,
    ]);
}

/// # Safety
/// It is never run.
#[unsafe(no_mangle)]
pub unsafe fn out_parameters(
    items: &[[u32; 3]],
    out: *mut [u32; 3],
    signed: *mut i8,
    wide: *mut u128,
) {
    // SAFETY: it is never run.
    unsafe {
        keep! {
            ffi::write_all(items, out, signed);
            ffi::write_all(items, out, wide);
            ffi::write_prefix(items, out, signed);
            ffi::write_prefix(items, out, wide);
            ffi::slice(out, *signed);
            ffi::write_part(items, out, *signed);
            ffi::Arena::from_raw_parts(signed.cast(), *wide).map(|arena| black_box(arena).array::<[u32; 3]>(items.len()));
        }
    }
}

/// Items that are not primitive have loops of their own.
#[unsafe(no_mangle)]
pub fn structs(items: &[[u32; 3]], slots: &mut [[u32; 3]]) {
    keep! {
        checked_copy(items, black_box(CheckedSlice::new(slots)));
        checked_copy_if(items, black_box(CheckedSlice::new(slots)), any);
        checked_copy_backward(items, black_box(BackwardSlice::new(slots)));
    }
    let write =
        |sink: &mut CheckedSlice<'_, _>| black_box(sink).try_push_slice(items).map_err(Error::Sink);
    keep! {
        record::prefixed_with(&mut CheckedSlice::new(slots), |sink, _| write(sink), write);
    }
}

/// What the sinks have beyond the trait.
///
/// # Safety
/// It is never run.
#[unsafe(no_mangle)]
pub unsafe fn methods(
    pointer: *mut u8,
    n: usize,
    text: &str,
    items: &[u8],
    array: &[u8; 3],
) -> Option<()> {
    // SAFETY: it is never run.
    unsafe {
        let mut slice = black_box(CheckedSlice::from_raw_parts(pointer, n).ok()?);
        let mut uninit = black_box(CheckedUninit::from_raw_parts(pointer, n).ok()?);
        let mut vec = black_box(CheckedVec::<u8>::try_with_capacity(n).ok()?);
        let mut backward = black_box(BackwardSlice::new(uninit.spare_capacity_mut()));
        keep! {
            backward.as_slice();
            checked_copy_backward(items.iter().copied().map(core::mem::MaybeUninit::new), &mut backward);
            backward.as_mut_slice();
            checked_copy_backward(items, black_box(BackwardSlice::new(&mut [0; 4])));
            black_box(CheckedCStr::from_raw_parts(pointer, n).ok()?).as_c_str();
            checked_copy_array(array, black_box(&mut [0; 4]));
            slice.seek(n);
            slice.as_slice();
            slice.as_mut_slice();
            slice.spare_capacity_mut();
            slice.advance(n);
            black_box(slice.by_ref().writer()).write_str(text);
        }
        slice.truncate(black_box(n));
        backward.truncate(black_box(n));
        black_box(&mut slice).clear();
        black_box(&mut backward).clear();
        keep! {
            backward.into_slice();
            slice.into_slice();
            uninit.advance(n);
            uninit.as_mut_slice();
            vec.as_mut_slice();
            uninit.as_slice();
            vec.spare_capacity_mut();
            vec.advance(n);
        }
        vec.truncate(black_box(n));
        uninit.truncate(black_box(n));
        keep! { vec.as_slice(); uninit.as_slice(); }
        vec.clear();
        uninit.clear();
        keep! { vec.into_vec(); black_box(uninit).into_slice(); }
    }
    Some(())
}

#[cfg(feature = "control")]
#[unsafe(no_mangle)]
pub fn control(items: &[u32], sink: &mut CheckedSlice<'_, u32>) -> bool {
    checked_transform(0..9, sink, |index| items[index]).is_ok()
}
