//! A small library for C. `ids.h` says what each function does, and `main.c` calls them.
//!
//! # Safety
//! Each pointer is null or valid for its length, and what a call writes overlaps no other argument.
#![allow(clippy::missing_safety_doc, reason = "it is the same for all, and stands above")]

use checked_sink::{ffi::OutError, *};
use std::ffi::c_char;

const KNOWN_IDS: [u32; 3] = [3, 5, 9];

/// `ids_status` in the header.
#[repr(C)]
pub enum Status {
    Ok,
    TooSmall,
    BadPointer,
    Unsorted,
    BadCount,
    Failed,
}

fn status(result: Result<usize, OutError>) -> Status {
    match result {
        Ok(_) => Status::Ok,
        Err(OutError::Overrun(_)) => Status::TooSmall,
        Err(OutError::Pointer(_)) => Status::BadPointer,
        Err(_) => Status::Failed,
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ids_all(out: *mut u32, len: *mut i32) -> Status {
    // SAFETY: the caller lends `*len`, and that many slots at `out` unless it is null.
    status(unsafe { ffi::write_all(&KNOWN_IDS, out, len) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ids_first(out: *mut u32, len: *mut i32) -> Status {
    // SAFETY: as in `ids_all`.
    status(unsafe { ffi::write_prefix(&KNOWN_IDS, out, len) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ids_name(
    id: u32,
    out: *mut c_char,
    capacity: usize,
    needed: *mut usize,
) -> Status {
    // SAFETY: the caller lends one slot at `needed`.
    let Some(needed) = (unsafe { one_slot(needed) }) else { return Status::BadPointer };
    // SAFETY: the caller lends `capacity` units at `out`.
    let result = unsafe { ffi::write_str(format_args!("row nº {id}"), out, capacity) };
    match result {
        Ok(size) => report(needed, size, Status::Ok),
        Err(OutError::Overrun(overrun)) => report(needed, overrun.needed(), Status::TooSmall),
        Err(_) => status(result),
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ids_common(
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
    out: *mut u32,
    capacity: usize,
    needed: *mut usize,
) -> Status {
    // SAFETY: the caller's promise is the one that each of these asks for.
    let (Ok(a), Ok(b), Ok(out), Some(needed)) = (unsafe {
        let out = CheckedUninit::from_raw_parts(out, capacity);
        (ffi::slice(a, a_len), ffi::slice(b, b_len), out, one_slot(needed))
    }) else {
        return Status::BadPointer;
    };
    // What does not fit is counted, so one pass gives the exact size.
    match checked_set_intersection(a, b, out.chain(Counter::new())) {
        Ok(count) if count > capacity => report(needed, count, Status::TooSmall),
        Ok(count) => report(needed, count, Status::Ok),
        Err(Error::Unsorted { .. }) => Status::Unsorted,
        Err(_) => Status::Failed,
    }
}

/// `ids_reader` in the header.
pub type Reader = unsafe extern "C" fn(slots: *mut u32, room: usize) -> usize;

/// # Safety
/// `read` writes within `room` slots. If it returns at most `room`, it has initialised that many
/// from the first on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ids_sum(read: Option<Reader>, room: usize, sum: *mut u64) -> Status {
    // Checked now, so that no ids are read and lost. It is borrowed only later, as `read` may use
    // it.
    let Some(read) = read.filter(|_| !sum.is_null() && sum.is_aligned()) else {
        return Status::BadPointer;
    };
    let Ok(mut ids) = CheckedVec::<u32>::try_with_capacity(room) else { return Status::Failed };
    let spare = ids.spare_capacity_mut();
    // SAFETY: the pointer and length are those of the spare slots, and the caller vouches for
    // `read`.
    let count = unsafe { read(spare.as_mut_ptr().cast(), spare.len()) };
    // SAFETY: a count that `advance` accepts is at most `room`, so `read` has initialised that
    // many.
    let Ok(()) = (unsafe { ids.advance(count) }) else { return Status::BadCount };
    // SAFETY: the caller vouches for `sum`, and `read` has returned.
    let Some(sum) = (unsafe { one_slot(sum) }) else { return Status::BadPointer };
    report(sum, ids.iter().copied().map(u64::from).fold(0, u64::wrapping_add), Status::Ok)
}

/// A single out-parameter is a buffer of one slot.
unsafe fn one_slot<'a, T>(pointer: *mut T) -> Option<CheckedUninit<'a, T>> {
    // SAFETY: the caller lends that slot.
    unsafe { CheckedUninit::from_raw_parts(pointer, 1) }.ok()
}

fn report<T>(mut out: CheckedUninit<'_, T>, value: T, status: Status) -> Status {
    out.try_push(value).map_or(Status::Failed, |()| status)
}
