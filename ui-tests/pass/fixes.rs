//! The fix for each case in `../fail`, under the same name. The `sealed_` cases have none, those
//! of the `recipe_` cases are in docs/recipes.md, one has a file of its own, and one fix serves
//! each `inserter` of a fixed container.
//! Needs the feature `std`.
#![deny(unused_must_use)]

use checked_sink::*;

fn bare_slice() {
    let mut buffer = [0; 3];
    checked_copy([1, 2, 3], CheckedSlice::new(&mut buffer[..])).unwrap();
    assert_eq!(buffer, [1, 2, 3]);
}

fn bare_array() {
    let mut buffer = [0; 3];
    checked_copy([1, 2, 3], CheckedSlice::new(&mut buffer)).unwrap();
    assert_eq!(buffer, [1, 2, 3]);
}

fn bare_vec() {
    let mut vec: Vec<i32> = Vec::new();
    checked_copy([1, 2, 3], back_inserter(&mut vec)).unwrap();
    assert_eq!(vec, [1, 2, 3]);

    let mut vec = vec![0; 5];
    checked_copy([1, 2, 3], CheckedSlice::new(&mut vec)).unwrap();
    assert_eq!(vec, [1, 2, 3, 0, 0]);
}

fn bare_file() {
    let file = std::fs::File::create(if cfg!(windows) { "NUL" } else { "/dev/null" }).unwrap();
    assert_eq!(checked_copy(b"hi", from_writer(file)).unwrap(), 2);
}

fn inserter_of_sink() {
    let mut sink = CheckedVec::<i32>::try_with_capacity(3).unwrap();
    checked_copy([1, 2, 3], &mut sink).unwrap();
    assert_eq!(sink, [1, 2, 3]);
}

fn bare_hash_set() {
    let mut set = std::collections::HashSet::<i32>::new();
    assert_eq!(checked_copy([1, 2, 3], inserter(&mut set)), Ok(3));
}

fn inserter_of_fixed_deque() {
    let mut deque = arraydeque::ArrayDeque::<i32, 4>::new();
    let sink = from_fn(|item| {
        deque.push_back(item).map_err(|full| Rejected { item: full.element, error: "full" })
    });
    assert_eq!(checked_copy(1..=9, sink), Err("full"));
}

fn bare_pointer() {
    let mut buffer = [0; 3];
    let pointer: *mut i32 = buffer.as_mut_ptr();
    checked_copy([1, 2, 3], unsafe { CheckedUninit::from_raw_parts(pointer, 3) }.unwrap()).unwrap();
    assert_eq!(buffer, [1, 2, 3]);
}

fn ignored_result() {
    assert!(checked_copy([1, 2, 3], CheckedSlice::new(&mut [0; 2])).is_err());
}

fn overlap() {
    let mut buffer = [1, 2, 0, 0];
    let (source, destination) = buffer.split_at_mut(2);
    checked_copy(&*source, CheckedSlice::new(destination)).unwrap();
    assert_eq!(buffer, [1, 2, 1, 2]);
}

fn wrong_item() {
    let mut buffer = [0_u64; 1];
    checked_transform([7_u32], CheckedSlice::new(&mut buffer), u64::from).unwrap();
    assert_eq!(buffer, [7]);
}

fn outlives_buffer() {
    let mut buffer = [0; 3];
    let sink = CheckedSlice::new(&mut buffer);
    assert_eq!(checked_copy([1], sink), Ok(1));
}

fn buffer_in_use() {
    let mut buffer = [0; 3];
    let mut sink = CheckedSlice::new(&mut buffer);
    sink.try_push(1).unwrap();
    checked_copy([2], &mut sink).unwrap();
    assert_eq!(buffer, [1, 2, 0]);
}

fn fill_unbounded() {
    let mut vec: Vec<i32> = Vec::new();
    checked_fill(back_inserter(&mut vec).limit(2), 7).unwrap();
    assert_eq!(vec, [7, 7]);
}

fn float_set() {
    let mut buffer = [0.0_f64; 1];
    checked_set_intersection_by([1.0, 2.0], [2.0], CheckedSlice::new(&mut buffer), f64::total_cmp)
        .unwrap();
    assert_eq!(buffer, [2.0]);
}

fn raw_parts_outside_unsafe() {
    let mut buffer = [0; 3];
    let sink = unsafe { CheckedSlice::from_raw_parts(buffer.as_mut_ptr(), 3) };
    assert!(sink.is_ok());
}

fn advance_outside_unsafe() {
    let mut sink = CheckedVec::<u8>::try_with_capacity(1).unwrap();
    sink.spare_capacity_mut()[0].write(7);
    unsafe { sink.advance(1) }.unwrap();
    assert_eq!(*sink, [7]);
}

fn shortened_lifetime() {
    let word = String::from("word");
    let mut buffer: [&str; 1] = [""];
    CheckedSlice::new(&mut buffer).try_push(&word).unwrap();
    assert_eq!(buffer, ["word"]);
}

fn shortened_lifetime_uninit() {
    let word = String::from("word");
    let mut buffer = [std::mem::MaybeUninit::<&str>::uninit()];
    assert!(CheckedUninit::new(&mut buffer).try_push(&word).is_ok());
}

fn copy_backward_forward() {
    let mut buffer = [0; 3];
    checked_copy_backward([1, 2], &mut BackwardSlice::new(&mut buffer)).unwrap();
    assert_eq!(buffer, [0, 1, 2]);
}

fn front_of_vec() {
    let mut items = std::collections::VecDeque::<i32>::new();
    front_inserter(&mut items).try_push(1).unwrap();
    assert_eq!(items, [1]);
}

fn wide_c_string() {
    let mut buffer = [1_u16; 4];
    CheckedCStr::new(&mut buffer);
    assert_eq!(buffer[0], 0);
}

fn writer_of_words() {
    let mut buffer = [0_u8; 4];
    let _ = CheckedSlice::new(&mut buffer).writer();
}

fn chain_after_growing() {
    let (mut buffer, mut vec) = ([0; 1], Vec::<i32>::new());
    let _ = CheckedSlice::new(&mut buffer).chain(back_inserter(&mut vec));
}

fn sum_of_strings() {
    let words = [String::from("a"), String::from("b")];
    checked_partial_sum_by(words, Counter::<String>::new(), |sum, word| format!("{sum}{word}"))
        .unwrap();
}

fn untyped_c_string() {
    let mut buffer = [0_u8; 64];
    CheckedCStr::new(&mut buffer).try_push_str("name").unwrap();
    assert_eq!(buffer[..5], *b"name\0");
}

fn lent_slice_kept() {
    let mut buffer = [0_u8; 8];
    let mut sink = CheckedSlice::new(&mut buffer);
    sink.advance(1).unwrap();
    sink.try_push_slice(b"one").unwrap();
    sink.as_mut_slice()[0] = 3;
    assert_eq!(sink.as_slice(), b"\x03one");
}

fn record_on_writer() {
    let mut bytes = Vec::new();
    record::all_or_nothing(&mut back_inserter(&mut bytes), |sink| checked_copy([1], sink)).unwrap();
    assert_eq!(checked_copy(bytes, Delimited::<u8, _>::new(std::io::sink(), "")).unwrap(), 1);
}

fn record_on_c_string() {
    let mut buffer = [0_u8; 4];
    let mut sink = CheckedCStr::new(&mut buffer);
    let start = sink.len();
    if sink.try_push_str("too long").is_err() {
        sink.truncate(start);
    }
    assert!(sink.is_empty());
}

fn header_not_bytes() {
    use std::convert::Infallible;
    record::prefixed(&mut Counter::new(), u16::to_be_bytes, |_| Ok::<_, Error<Infallible>>(()))
        .unwrap();
}

fn ffi_outside_unsafe() {
    let mut buffer = [0_u8; 4];
    // SAFETY: the buffer has four bytes.
    assert_eq!(unsafe { ffi::write_str("a", buffer.as_mut_ptr(), 4) }, Ok(2));
}

fn lazy_slice() {
    let vec = vec![1, 2];
    let sorted = Sorted::new(&[2, 3]).unwrap();
    assert!(lazy::intersection(Sorted::new(&vec).unwrap(), sorted).eq(&[2]));
}

fn lazy_reversed() {
    let sorted = Sorted::new(&[2, 3]).unwrap();
    assert!(lazy::union(sorted, sorted.into_iter()).eq(&[2, 3]));
}

fn lazy_hash_set() {
    let mut items = Vec::from_iter(std::collections::HashSet::from([1, 2]));
    items.sort();
    let sorted = Sorted::new(&[2, 3]).unwrap();
    assert!(lazy::difference(sorted, Sorted::new(&items).unwrap()).eq(&[3]));
}

fn lazy_unique_unchecked() {
    let sorted = Sorted::new(&[2, 3]).unwrap();
    assert!(lazy::merge(lazy::unique(Sorted::new(&[1, 1, 2]).unwrap()), sorted).eq(&[1, 2, 2, 3]));
}

fn lazy_own_impl() {
    let items = Vec::from_iter(1..3);
    let sorted = Sorted::new(&items).unwrap();
    assert!(lazy::intersection(sorted, sorted).eq(&[1, 2]));
}

fn main() {
    bare_slice();
    bare_array();
    bare_vec();
    inserter_of_sink();
    bare_hash_set();
    inserter_of_fixed_deque();
    bare_file();
    bare_pointer();
    ignored_result();
    overlap();
    wrong_item();
    outlives_buffer();
    buffer_in_use();
    fill_unbounded();
    float_set();
    raw_parts_outside_unsafe();
    advance_outside_unsafe();
    shortened_lifetime();
    shortened_lifetime_uninit();
    copy_backward_forward();
    front_of_vec();
    wide_c_string();
    writer_of_words();
    chain_after_growing();
    sum_of_strings();
    untyped_c_string();
    lent_slice_kept();
    record_on_writer();
    record_on_c_string();
    header_not_bytes();
    ffi_outside_unsafe();
    lazy_slice();
    lazy_reversed();
    lazy_hash_set();
    lazy_unique_unchecked();
    lazy_own_impl();
}
