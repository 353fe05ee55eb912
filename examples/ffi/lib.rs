//! A small library for C, declared in `ids.h` and called from `main.c`. `docs/ffi.md` explains it.

use checked_sink::{
    CStrError, CheckedCStr, CheckedSink, CheckedUninit, CheckedVec, Counter, Error,
    checked_set_intersection,
};
use std::{ffi::c_char, slice};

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

/// # Safety
/// Unless it is null or misaligned, `items` points to `len` ids that nothing writes during `'a`.
unsafe fn input<'a>(items: *const u32, len: usize) -> Option<&'a [u32]> {
    if len == 0 {
        return Some(&[]);
    }
    let usable: bool =
        !items.is_null() && items.is_aligned() && len <= isize::MAX as usize / size_of::<u32>();
    // SAFETY: the pointer and size have just been checked, and the caller vouches for the memory.
    usable.then(|| unsafe { slice::from_raw_parts(items, len) })
}

/// Writes the ids that are in both sorted lists, and sets `needed` to how many there are.
///
/// # Safety
/// Each pointer is null or valid for its length, and `out` and `needed` overlap no other argument.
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
    let arguments = unsafe {
        (
            input(a, a_len),
            input(b, b_len),
            CheckedUninit::from_raw_parts(out, capacity),
            CheckedUninit::from_raw_parts(needed, 1),
        )
    };
    let (Some(a), Some(b), Ok(out), Ok(needed)) = arguments else { return Status::BadPointer };
    // What does not fit is counted, so one pass gives the exact size.
    match checked_set_intersection(a, b, out.chain(Counter::new())) {
        Ok(count) => {
            report(needed, count, if count <= capacity { Status::Ok } else { Status::TooSmall })
        }
        Err(Error::Unsorted { .. }) => Status::Unsorted,
        Err(_) => Status::Failed,
    }
}

/// Writes a name for `id`, and sets `needed` to its size with the NUL.
///
/// # Safety
/// Each pointer is null or valid for its length, and the two do not overlap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ids_name(
    id: u32,
    out: *mut c_char,
    capacity: usize,
    needed: *mut usize,
) -> Status {
    // SAFETY: the caller's promise is the one that each of these asks for.
    let arguments = unsafe {
        (CheckedCStr::from_raw_parts(out, capacity), CheckedUninit::from_raw_parts(needed, 1))
    };
    let (Ok(mut out), Ok(needed)) = arguments else { return Status::BadPointer };
    match write!(out, "row nº {id}") {
        Ok(()) => report(needed, out.len() + 1, Status::Ok),
        Err(CStrError::Overrun(overrun)) => report(needed, overrun.needed(), Status::TooSmall),
        Err(_) => Status::Failed,
    }
}

/// `ids_reader` in the header.
pub type Reader = unsafe extern "C" fn(slots: *mut u32, room: usize) -> usize;

/// Lends `read` a buffer of `room` slots, and sets `sum` to the total of the ids it wrote.
///
/// # Safety
/// `read` writes within `room` slots, and if it returns a count of at most `room`
/// it has initialised that many from the first on. `sum` is null or valid for a write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ids_sum(read: Option<Reader>, room: usize, sum: *mut u64) -> Status {
    // Checked now, so that no ids are read and lost. It is borrowed only later, as `read` may use it.
    let Some(read) = read.filter(|_| !sum.is_null() && sum.is_aligned()) else {
        return Status::BadPointer;
    };
    let Ok(mut ids) = CheckedVec::<u32>::try_with_capacity(room) else { return Status::Failed };
    let spare = ids.spare_capacity_mut();
    // SAFETY: the pointer and length are those of the spare slots, and the caller vouches for `read`.
    let count: usize = unsafe { read(spare.as_mut_ptr().cast(), spare.len()) };
    // SAFETY: a count that `advance` accepts is at most `room`, so `read` has initialised that many.
    let Ok(()) = (unsafe { ids.advance(count) }) else { return Status::BadCount };
    // SAFETY: the caller vouches for `sum`, and `read` has returned.
    let Ok(sum) = (unsafe { CheckedUninit::from_raw_parts(sum, 1) }) else {
        return Status::BadPointer;
    };
    report(sum, ids.iter().copied().map(u64::from).fold(0, u64::wrapping_add), Status::Ok)
}

/// An out-parameter is a buffer of one slot.
fn report<T>(mut out: CheckedUninit<'_, T>, value: T, status: Status) -> Status {
    out.try_push(value).map_or(Status::Failed, |()| status)
}
