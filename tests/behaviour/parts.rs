//! Output in parts: `ffi::write_part` and `ffi::write_text_part`.

use checked_sink::{ffi::*, *};
use std::ptr;

#[test]
fn items_come_in_parts_until_none_is_left() {
    let (mut out, mut rest) = ([0; 3], &[1, 2, 3, 4, 5][..]);
    for (expected, held) in [(&[1, 2][..], [1, 2, 0]), (&[3, 4], [3, 4, 0]), (&[5], [5, 4, 0])] {
        let (part, left) = unsafe { write_part(rest, out.as_mut_ptr(), 2) }.unwrap();
        assert_eq!((part, out), (expected, held));
        rest = left;
    }
    assert!(rest.is_empty());
    assert_eq!(unsafe { write_part(&[7], ptr::null_mut(), 0) }, Ok((&[][..], &[7][..])));
    let (part, rest) = unsafe { write_part(&[(); 5], ptr::dangling_mut(), 2) }.unwrap();
    assert_eq!((part.len(), rest.len()), (2, 3));
}

#[test]
fn text_is_terminated_at_every_capacity() {
    for (capacity, expected, bytes) in [
        (0, Err(Overrun::new(0, 4).into()), b"#####"),
        (1, Ok(0), b"\0####"),
        (2, Ok(1), b"a\0###"),
        (3, Ok(2), b"ab\0##"),
        (4, Ok(3), b"abc\0#"),
        (5, Ok(3), b"abc\0#"),
    ] {
        let mut out = *b"#####";
        let result = unsafe { write_text_part(b"abc", out.as_mut_ptr(), capacity) };
        assert_eq!((result, &out), (expected.map(|len| b"abc".split_at(len)), bytes));
    }
    let result = unsafe { write_text_part(&[], ptr::null_mut::<u16>(), 0) };
    assert_eq!(result, Err(Overrun::new(0, 1).into()));
}

#[test]
fn a_part_may_split_a_character_or_hold_a_nul() {
    let mut signed = [1_i8; 3];
    let (_, rest) = unsafe { write_text_part("\0é".as_bytes(), signed.as_mut_ptr(), 3) }.unwrap();
    assert_eq!((signed, rest), ([0, 0xc3_u8 as i8, 0], &[0xa9][..]));
    let mut wide = [1_u16; 2];
    let (_, rest) = unsafe { write_text_part(&[0xd834, 0xdd1e], wide.as_mut_ptr(), 2) }.unwrap();
    assert_eq!((wide, rest), ([0xd834, 0], &[0xdd1e][..]));
}

#[test]
fn odbc_needs_its_own_flag_and_its_own_test_for_null() {
    let mut out = [9_u8; 4];
    let (_, rest) = unsafe { ffi::write_text_part(b"ab", out.as_mut_ptr(), 4) }.unwrap();
    let [after_the_last, empty] =
        [rest, b""].map(|units| unsafe { ffi::write_text_part(units, out.as_mut_ptr(), 4) });
    assert_eq!(after_the_last, empty);

    let null = |capacity| unsafe { ffi::write_text_part::<u8>(b"ab", ptr::null_mut(), capacity) };
    assert_eq!(
        [null(4), null(0)],
        [Err(PointerError::Null.into()), Err(Overrun::new(0, 3).into())]
    );
    let length_asked = unsafe { ffi::write_text_part(b"ab", out.as_mut_ptr(), 0) };
    assert_eq!((length_asked, out[1]), (null(0), b'b'));
}
