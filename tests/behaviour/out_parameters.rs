//! The module `ffi`.

use crate::support::{CarelessDisplay, FailingDisplay};
use checked_sink::{ffi::*, *};
use std::{mem::MaybeUninit, ptr};

type Write<L> = unsafe fn(&[u32], *mut u32, *mut L) -> Result<usize, OutError>;

const FOUR: [u32; 4] = [1, 2, 3, 4];

fn overrun(capacity: usize, needed: usize) -> Result<usize, OutError> {
    Err(OutError::Overrun(Overrun::new(capacity, needed)))
}

#[test]
fn text_is_measured_cut_whole_or_refused() {
    for (capacity, expected, bytes) in [
        (0, overrun(0, 5), b"#####"),
        (4, overrun(4, 5), b"7-\0##"),
        (5, Ok(5), b"7-\xc3\xa9\0"),
        (-1, Err(PointerError::BadLength.into()), b"#####"),
    ] {
        let mut buffer = *b"#####";
        let result =
            unsafe { write_str(format_args!("{}-{}", 7, "é"), buffer.as_mut_ptr(), capacity) };
        assert_eq!((result, &buffer), (expected, bytes));
    }
    assert_eq!(unsafe { write_str("𝄞", ptr::null_mut::<u16>(), 0) }, overrun(0, 3));
    assert_eq!(unsafe { write_str("", ptr::null_mut::<u8>(), 0) }, overrun(0, 1));
}

#[test]
fn bad_text_is_an_error_and_is_still_terminated() {
    let write = |text: &dyn std::fmt::Display| {
        let mut buffer = *b"####";
        (unsafe { write_str(text, buffer.as_mut_ptr(), 4) }, buffer)
    };
    let text = |error| Err(OutError::Text(error));
    assert_eq!(write(&FailingDisplay("a")), (text(CStrError::Format), *b"a\0##"));
    assert_eq!(write(&FailingDisplay("abcde")), (text(CStrError::Format), *b"abc\0"));
    assert_eq!(
        write(&CarelessDisplay("a\0b")),
        (text(CStrError::InteriorNul { index: 1 }), *b"a\0##")
    );
    assert_eq!(write(&"abcde\0"), (overrun(4, 7), *b"abc\0"));
}

#[test]
fn an_array_is_written_whole_or_as_a_prefix() {
    let (all, prefix): (Write<i32>, Write<i32>) = (write_all, write_prefix);
    for (write, capacity, expected, len_after, written) in [
        (all, 0, overrun(0, 4), 4, 0),
        (all, 2, overrun(2, 4), 4, 0),
        (all, 4, Ok(4), 4, 4),
        (all, 9, Ok(4), 4, 4),
        (prefix, 0, overrun(0, 4), 0, 0),
        (prefix, 2, overrun(2, 4), 2, 2),
        (prefix, 4, Ok(4), 4, 4),
        (prefix, 9, Ok(4), 4, 4),
    ] {
        let (mut out, mut len) = ([0; 9], capacity);
        assert_eq!(
            (unsafe { write(&FOUR, out.as_mut_ptr(), &mut len) }, len),
            (expected, len_after)
        );
        assert_eq!(out[..], [&FOUR[..written], &[0; 9][written..]].concat());
    }
    // Valgrind and Miri see it if the length is read.
    for write in [all, prefix] {
        let mut len = Box::new(MaybeUninit::uninit());
        assert_eq!(unsafe { write(&FOUR, ptr::null_mut(), len.as_mut_ptr()) }, Ok(0));
        assert_eq!(unsafe { len.assume_init_read() }, 4);
    }
}

#[test]
fn a_count_never_wraps() {
    let (items, mut out, too_long) = ([7; 256], [0; 256], Err(OutError::TooLong { len: 256 }));
    let mut len = 255_u8;
    assert_eq!(unsafe { write_all(&items, ptr::null_mut(), &mut len) }, too_long);
    assert_eq!(unsafe { write_prefix(&items, ptr::null_mut(), &mut len) }, too_long);
    assert_eq!(unsafe { write_all(&items, out.as_mut_ptr(), &mut len) }, too_long);
    assert_eq!((len, out), (255, [0; 256]));
    assert_eq!(unsafe { write_prefix(&items, out.as_mut_ptr(), &mut len) }, overrun(255, 256));
    assert_eq!((len, out[254], out[255]), (255, 7, 0));
}

#[test]
fn after_a_bad_pointer_or_length_nothing_is_written() {
    use PointerError::*;
    let huge = isize::MAX as i128 / 4 + 1;
    for (offset, capacity, error) in
        [(0, -1, BadLength), (0, 1 << 64, BadLength), (0, huge, TooLarge), (1, 4, Misaligned)]
    {
        let (mut out, mut len) = ([9_u32; 5], capacity);
        let pointer = out.as_mut_ptr().wrapping_byte_add(offset);
        for write in [write_all, write_prefix] as [Write<i128>; 2] {
            assert_eq!(unsafe { write(&FOUR, pointer, &mut len) }, Err(error.into()));
        }
        assert_eq!(unsafe { write_str("a", pointer, capacity) }, Err(error.into()));
        assert_eq!(unsafe { write_part(&FOUR, pointer, capacity) }, Err(error.into()));
        assert_eq!(unsafe { write_text_part(&FOUR, pointer, capacity) }, Err(error.into()));
        assert_eq!(unsafe { slice(pointer, capacity) }, Err(error));
        assert_eq!((out, len), ([9; 5], capacity));
    }
    let (mut out, mut lens) = ([9; 4], [4_u32; 2]);
    for (len, error) in
        [(ptr::null_mut(), Null), (lens.as_mut_ptr().wrapping_byte_add(1), Misaligned)]
    {
        for write in [write_all, write_prefix] as [Write<u32>; 2] {
            assert_eq!(unsafe { write(&FOUR, out.as_mut_ptr(), len) }, Err(error.into()));
            assert_eq!(unsafe { write(&FOUR, ptr::null_mut(), len) }, Err(error.into()));
        }
    }
    assert_eq!((out, lens), ([9; 4], [4; 2]));
    assert_eq!(unsafe { write_str("a", ptr::null_mut::<u8>(), 1) }, Err(Null.into()));
    assert_eq!(unsafe { write_part(b"a", ptr::null_mut(), 1) }, Err(Null.into()));
    assert_eq!(unsafe { write_text_part(b"a", ptr::null_mut::<u8>(), 1) }, Err(Null.into()));
    assert_eq!(unsafe { slice::<u8>(ptr::null(), 1) }, Err(Null));
}

#[test]
fn an_input_array_is_borrowed() {
    assert_eq!(unsafe { slice(FOUR.as_ptr(), 3_i16) }, Ok(&FOUR[..3]));
    assert_eq!(unsafe { slice::<u32>(ptr::null(), 0) }, Ok(&[][..]));
}

#[test]
#[cfg(all(unix, not(miri)))]
fn no_call_strays_into_a_guard_page() {
    let [mut input, mut output, mut length] =
        [(); 3].map(|()| crate::support::fenced::Fenced::new());
    let (items, text) = (Vec::from_iter(1..=40), "aé€𝄞".repeat(4));
    for (capacity, at_end) in (0..=42).flat_map(|capacity| [(capacity, true), (capacity, false)]) {
        let items = unsafe { slice(input.place(&items, at_end).as_ptr(), 40) }.unwrap();
        for (write, kept) in
            [(write_all as Write<usize>, capacity / 40 * 40), (write_prefix, capacity.min(40))]
        {
            let (out, len) =
                (output.place(&vec![0; capacity], at_end), length.place(&[capacity], at_end));
            assert_eq!(
                unsafe { write(items, out.as_mut_ptr(), len.as_mut_ptr()) }.is_ok(),
                capacity >= 40
            );
            assert_eq!(out[..kept], items[..kept]);
        }
        let out = output.place(&vec![0; capacity], at_end);
        let (part, rest) = unsafe { write_part(items, out.as_mut_ptr(), capacity) }.unwrap();
        assert_eq!((&out[..part.len()], rest), items.split_at(capacity.min(40)));
        match unsafe { write_text_part(items, out.as_mut_ptr(), capacity) } {
            Ok((part, _)) => assert_eq!(out[..capacity.min(41)], [part, &[0]].concat()),
            Err(error) => assert_eq!((capacity, error), (0, Overrun::new(0, 41).into())),
        }
        let out = output.place(&vec![1_u8; capacity], at_end);
        let result = unsafe { write_str(&text, out.as_mut_ptr(), capacity) };
        assert_eq!(result, if capacity > 40 { Ok(41) } else { overrun(capacity, 41) });
        assert!(capacity == 0 || out.contains(&0));
    }
}

#[test]
fn write_str_leaves_untouched_what_snprintf_would_fill() {
    let mut out = [9_u8; 4];
    let result = unsafe { ffi::write_str("a€b", out.as_mut_ptr(), 4) };
    assert_eq!((result, out), (Err(Overrun::new(4, 6).into()), [0x61, 0, 9, 9]));
}

#[test]
fn write_prefix_reports_what_fit_where_getsockname_reports_all() {
    let (mut out, mut len) = ([0_u8; 16], 16_u32);
    let result = unsafe { ffi::write_prefix(&[7; 28], out.as_mut_ptr(), &mut len) };
    assert_eq!((result, len, out), (Err(Overrun::new(16, 28).into()), 16, [7; 16]));
}
