//! A small library for C. `ids.h` says what each function does, and `main.c` calls them.
//!
//! # Safety
//! Each pointer is null or valid for its length, and what a call writes overlaps no other argument.
#![allow(clippy::missing_safety_doc, reason = "it is the same for all, and stands above")]

use checked_sink::{ffi::OutError, *};
use std::{ffi::c_char, ptr};

const KNOWN_IDS: [u32; 3] = [3, 5, 9];
const NOTES: &[u8] = b"Ids 3, 5 and 9 are in use.";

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

fn status<T>(result: Result<T, OutError>) -> Status {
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

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ids_notes(
    offset: *mut usize,
    out: *mut c_char,
    capacity: usize,
) -> Status {
    // SAFETY: the caller lends `*offset`, and has set it.
    let Ok(&[start]) = (unsafe { ffi::slice(offset, 1) }) else { return Status::BadPointer };
    // SAFETY: the same. `start` is a copy, so the slice is no longer in use.
    let Some(offset) = (unsafe { one_slot(offset) }) else { return Status::BadPointer };
    let Some(unread) = NOTES.get(start..) else { return Status::BadCount };
    // SAFETY: the caller lends `capacity` units at `out`.
    match unsafe { ffi::write_text_part(unread, out, capacity) } {
        Ok((part, [])) => report(offset, start + part.len(), Status::Ok),
        Ok((part, _)) => report(offset, start + part.len(), Status::TooSmall),
        failure => status(failure),
    }
}

/// `ids_group` in the header.
#[repr(C)]
pub struct Group {
    name: *mut c_char,
    members: *mut *mut c_char,
    ids: *mut u32,
    id_count: usize,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ids_get_group(
    group: *mut Group,
    buffer: *mut c_char,
    capacity: usize,
) -> Status {
    // SAFETY: the caller lends one slot at `group`, and `capacity` bytes at `buffer`.
    let (Some(group), Ok(arena)) =
        (unsafe { (one_slot(group), ffi::Arena::from_raw_parts(buffer, capacity)) })
    else {
        return Status::BadPointer;
    };
    match lay_out("staff", &["ann", "bo"], arena) {
        Ok(filled) => report(group, filled, Status::Ok),
        failure => status(failure),
    }
}

fn lay_out(name: &str, names: &[&str], mut arena: ffi::Arena<'_>) -> Result<Group, OutError> {
    let name = arena.string(name)?;
    let mut members = arena.array(names.len() + 1)?;
    for member in names {
        members.try_push_slice(&[arena.string(member)?])?;
    }
    members.try_push_slice(&[ptr::null_mut()])?;
    let mut ids = arena.array::<u32>(KNOWN_IDS.len())?;
    let id_count = checked_copy(KNOWN_IDS, &mut ids)?;
    let (members, ids) = (members.into_slice().as_mut_ptr(), ids.into_slice().as_mut_ptr());
    Ok(Group { name, members, ids, id_count })
}

/// `ids_reader` in the header.
pub type Reader = unsafe extern "C" fn(slots: *mut u32, room: usize) -> usize;

/// # Safety
/// `read` writes within `room` slots. If it returns at most `room`, it has initialised that many
/// from the first on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ids_sum(read: Option<Reader>, room: usize, sum: *mut u64) -> Status {
    // Checked now, so that no ids are read and lost.
    // It is borrowed only later, as `read` may use it.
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
