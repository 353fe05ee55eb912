//! `ffi::Arena`.

use crate::support::{FailingDisplay, few, panics};
use checked_sink::{ffi::*, *};
use std::{fmt, mem::MaybeUninit, ptr};

#[repr(align(16))]
struct Aligned([MaybeUninit<u8>; 80]);

/// Calls `test` with an arena over uninitialised bytes, and with their address.
fn with_arena(offset: usize, capacity: usize, test: impl FnOnce(Arena, usize)) {
    let mut memory = Aligned([MaybeUninit::uninit(); 80]);
    let buffer = memory.0[offset..][..capacity].as_mut_ptr();
    test(unsafe { Arena::from_raw_parts(buffer.cast(), capacity) }.unwrap(), buffer.addr());
}

fn filled<T: Clone + 'static>(
    arena: &mut Arena,
    count: usize,
    value: T,
) -> Result<*mut T, OutError> {
    let mut sink = arena.array(count)?;
    assert_eq!(checked_fill(&mut sink, value), Ok(count));
    Ok(sink.into_slice().as_mut_ptr())
}

#[test]
fn a_refusal_takes_no_room() {
    with_arena(8, 32, |mut arena, base| {
        assert_eq!(arena.string::<u8>("ab").unwrap().addr(), base);
        assert_eq!(filled(&mut arena, 2, 0_u64).unwrap().addr(), base + 8);
        assert_eq!(arena.array::<u64>(2).err(), Some(Overrun::new(32, 40)));
        assert_eq!(arena.string::<u16>("four"), Err(Overrun::new(32, 34).into()));
        assert_eq!(arena.string::<u8>(FailingDisplay("a")), Err(CStrError::Format.into()));
        assert_eq!(arena.string::<u8>("a\0"), Err(CStrError::InteriorNul { index: 1 }.into()));
        assert!(panics(|| arena.string::<u8>(Panicking)));
        assert_eq!(arena.string::<u8>("").unwrap().addr(), base + 24);
        assert_eq!(format!("{arena:?}"), "Arena { used: 25, capacity: 32 }");
    });
}

struct Panicking;

impl fmt::Display for Panicking {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("ab")?;
        panic!("as planned")
    }
}

/// Makes five calls, and checks each against sums of its own. It tells whether all of them fit.
fn fill(mut arena: Arena, base: usize, capacity: usize) -> bool {
    let (mut used, mut all_fit) = (0, true);
    let mut check = |result: Result<usize, OutError>, align: usize, size: usize| {
        let start = (base + used).next_multiple_of(align) - base;
        if start + size <= capacity {
            assert_eq!(result, Ok(base + start));
            used = start + size;
        } else {
            assert_eq!(result, Err(Overrun::new(capacity, start + size).into()));
            all_fit = false;
        }
    };
    let (bytes, longs) = (arena.string::<u8>("é"), filled(&mut arena, 2, u64::MAX));
    let (odd, wide) = (filled(&mut arena, 1, [7_u8; 3]), arena.string::<u32>("a𝄞"));
    let utf16 = arena.string::<u16>("𝄞");
    check(bytes.map(<*mut _>::addr), 1, 3);
    check(longs.map(<*mut _>::addr), align_of::<u64>(), 16);
    check(odd.map(<*mut _>::addr), 1, 3);
    check(wide.map(<*mut _>::addr), 4, 12);
    check(utf16.map(<*mut _>::addr), 2, 6);
    unsafe {
        assert!(bytes.iter().all(|at| *at.cast::<[u8; 3]>() == *b"\xc3\xa9\0"));
        assert!(longs.iter().all(|at| *at.cast::<[u64; 2]>() == [u64::MAX; 2]));
        assert!(odd.iter().all(|at| **at == [7; 3]));
        assert!(wide.iter().all(|at| *at.cast::<[u32; 3]>() == [0x61, 0x1d11e, 0]));
        assert!(utf16.iter().all(|at| *at.cast::<[u16; 3]>() == [0xd834, 0xdd1e, 0]));
    }
    all_fit
}

#[test]
fn every_offset_and_capacity_gives_aligned_slots_or_the_size_so_far() {
    for offset in few(2, 0..16) {
        let fits = |capacity| {
            let mut all_fit = false;
            with_arena(offset, capacity, |arena, base| all_fit = fill(arena, base, capacity));
            all_fit
        };
        assert!(fits(49) && !fits(40));
        few(3, 0..49).into_iter().for_each(|capacity| _ = fits(capacity));
    }
}

/// Under Miri, this fails if a later call ends an earlier pointer's right to write.
#[test]
fn what_was_given_out_can_be_written_after_later_calls() {
    with_arena(1, 64, |mut arena, _| {
        let name = arena.string::<u8>("ab").unwrap();
        let numbers = filled(&mut arena, 2, 1_u32).unwrap();
        let mut open = arena.array::<*mut u8>(1).unwrap();
        let mut moved = Box::new(arena);
        assert!(moved.string::<u8>("x".repeat(64)).is_err());
        open.try_push(moved.string("cd").unwrap()).unwrap();
        unsafe {
            (*name, *numbers.add(1), *open.as_slice()[0]) = (b'A', 2, b'C');
            assert_eq!(*name.cast::<[u8; 3]>(), *b"Ab\0");
            assert_eq!(*numbers.cast::<[u32; 2]>(), [1, 2]);
            assert_eq!(*open.as_slice()[0].cast::<[u8; 3]>(), *b"Cd\0");
        }
    });
}

#[test]
fn a_size_that_overflows_is_an_overrun() {
    with_arena(1, 16, |mut arena, _| {
        for count in [usize::MAX / 8, usize::MAX / 8 + 1, usize::MAX / 8 + 2, usize::MAX] {
            let overrun = arena.array::<u64>(count).unwrap_err();
            assert!(overrun.capacity() == 16 && overrun.needed() > usize::MAX - 8, "{overrun}");
        }
        assert!(arena.array::<u8>(16).is_ok());
        assert_eq!(arena.array::<u8>(usize::MAX).err(), Some(Overrun::new(16, usize::MAX)));
    });
}

#[test]
fn an_array_of_no_bytes_always_fits() {
    let check = |mut arena: Arena, _| {
        assert!(filled(&mut arena, 0, 0_u64).unwrap().is_aligned());
        assert!(filled(&mut arena, 3, [0_u64; 0]).unwrap().is_aligned());
        assert_eq!(arena.array::<()>(usize::MAX).unwrap().capacity(), usize::MAX);
        assert!(format!("{arena:?}").contains("used: 0"));
    };
    with_arena(1, 2, check);
    check(unsafe { Arena::from_raw_parts(ptr::null_mut(), 0) }.unwrap(), 0);
}

#[test]
fn a_null_buffer_is_empty_and_a_bad_one_is_refused() {
    assert!(!fill(unsafe { Arena::from_raw_parts(ptr::null_mut(), 0) }.unwrap(), 0, 0));
    for (buffer, capacity, error) in [
        (ptr::null_mut(), 1, PointerError::Null),
        (ptr::dangling_mut(), -1, PointerError::BadLength),
        (ptr::dangling_mut(), isize::MAX as i128 + 1, PointerError::TooLarge),
        (ptr::without_provenance_mut(usize::MAX), 1, PointerError::TooLarge),
    ] {
        assert_eq!(unsafe { Arena::from_raw_parts(buffer, capacity) }.err(), Some(error));
    }
}

#[test]
#[cfg(all(unix, not(miri)))]
fn no_call_strays_into_a_guard_page() {
    let mut memory = crate::support::fenced::Fenced::new();
    for (capacity, at_end) in (0..=49).flat_map(|capacity| [(capacity, true), (capacity, false)]) {
        let buffer = memory.place(&vec![1; capacity], at_end).as_mut_ptr();
        let arena = unsafe { Arena::from_raw_parts(buffer, capacity) }.unwrap();
        assert!(fill(arena, buffer.addr(), capacity) || capacity < 49);
    }
}
