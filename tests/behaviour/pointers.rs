//! Buffers that are given as a pointer and a length.

use checked_sink::*;
use std::{mem::MaybeUninit, ptr};

#[test]
fn a_byte_size_that_wraps() {
    let pointer = ptr::dangling_mut::<u64>();
    for len in [isize::MAX as usize / 8 + 1, usize::MAX / 8 + 1, usize::MAX] {
        assert_eq!(
            unsafe { CheckedSlice::from_raw_parts(pointer, len) }.err(),
            Some(PointerError::TooLarge)
        );
        assert_eq!(
            unsafe { CheckedUninit::from_raw_parts(pointer, len) }.err(),
            Some(PointerError::TooLarge)
        );
    }
    let near_the_top = ptr::without_provenance_mut::<u8>(usize::MAX - 3);
    assert_eq!(
        unsafe { CheckedCStr::from_raw_parts(near_the_top, 4) }.err(),
        Some(PointerError::TooLarge)
    );
}

#[test]
fn null_from_c() {
    let mut sink = unsafe { CheckedUninit::<u32>::from_raw_parts(ptr::null_mut(), 0) }.unwrap();
    assert_eq!(checked_copy(0..0, &mut sink), Ok(0));
    assert_eq!(checked_copy(0..1, &mut sink), Err(Overrun::new(0, 1)));
    assert_eq!(
        unsafe { CheckedUninit::<u32>::from_raw_parts(ptr::null_mut(), 2) }.err(),
        Some(PointerError::Null)
    );
}

#[test]
fn a_misaligned_pointer_is_refused() {
    let mut buffer = [0_u16; 4];
    let pointer = buffer.as_mut_ptr().wrapping_byte_add(1);
    assert_eq!(
        unsafe { CheckedSlice::from_raw_parts(pointer, 1) }.err(),
        Some(PointerError::Misaligned)
    );
    assert_eq!(
        unsafe { CheckedUninit::from_raw_parts(pointer, 0) }.err(),
        Some(PointerError::Misaligned)
    );
    assert_eq!(
        unsafe { CheckedCStr::from_raw_parts(pointer, 1) }.err(),
        Some(PointerError::Misaligned)
    );
}

#[test]
fn one_field_of_each_of_the_callers_structs_is_filled() {
    let mut structs = [MaybeUninit::<(u32, u64)>::uninit(); 3];
    for slot in &mut structs {
        unsafe { (&raw mut (*slot.as_mut_ptr()).0).write(9) };
    }
    let out = structs.as_mut_ptr().cast::<(u32, u64)>();
    let mut sink = unsafe { CheckedUninit::from_raw_parts(out, 3) }.unwrap();
    for (slot, value) in sink.spare_capacity_mut().iter_mut().zip([7, 8]) {
        unsafe { (&raw mut (*slot.as_mut_ptr()).1).write(value) };
    }
    unsafe { sink.advance(2) }.unwrap();
    assert_eq!(sink.as_slice(), [(9, 7), (9, 8)]);
    assert_eq!(unsafe { (*structs[2].as_ptr()).0 }, 9);
}

#[test]
fn copy_to_a_raw_pointer() {
    let mut buffer = [-1; 10];
    let mut sink = unsafe { CheckedSlice::from_raw_parts(buffer.as_mut_ptr(), 10) }.unwrap();
    assert_eq!(checked_copy(0..10, &mut sink), Ok(10));
    sink.seek(0).unwrap();
    assert_eq!(checked_copy(0..11, &mut sink), Err(Overrun::new(10, 11)));
    sink.seek(3).unwrap();
    assert_eq!(checked_copy(0..8, &mut sink), Err(Overrun::new(10, 11)));
    assert_eq!(buffer, [0, 1, 2, 0, 1, 2, 3, 4, 5, 6]);
}
