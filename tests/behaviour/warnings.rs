//! What the docs warn of happens as they say, and the way round it works.

use checked_sink::*;
use std::{mem::MaybeUninit, ptr};

#[test]
fn only_resume_keeps_the_item_that_did_not_fit() {
    let (mut given, mut resumed) = ((1..=8).resumable(), (1..=8).resumable());
    let pages = [(); 3].map(|()| {
        let mut pages = [[0; 2]; 2];
        let _ = checked_copy(&mut given, CheckedSlice::new(&mut pages[0]));
        let _ = resumed.resume(CheckedSlice::new(&mut pages[1]));
        pages
    });
    assert_eq!(pages, [[[1, 2], [1, 2]], [[4, 5], [3, 4]], [[7, 8], [5, 6]]]);
}

#[test]
fn a_body_that_fills_the_sink_needs_a_limit_to_leave_room_for_its_header() {
    for (most, expected) in [(8, Err(Overrun::new(8, 9).into())), (7, Ok(7))] {
        let mut sink = CheckedVec::try_with_capacity(8).unwrap();
        let header = |sink: &mut CheckedVec<u8>, len| Ok(sink.try_push(len as u8)?);
        let body = |sink: &mut CheckedVec<u8>| Ok::<_, Error>(checked_fill(sink.limit(most), 1)?);
        assert_eq!(record::prefixed_with(&mut sink, header, body), expected);
    }
}

#[test]
fn a_total_order_finds_unsorted_input_beside_a_nan() {
    let (a, b) = ([5.0, f64::NAN.abs()], [5.0, 3.0]);
    let result = checked_set_intersection_by(a, b, Counter::new(), f64::total_cmp);
    assert_eq!(result, Err(Error::Unsorted { input: Input::Second, index: 1 }));
}

#[test]
fn write_str_leaves_untouched_what_snprintf_would_fill() {
    let mut out = [9_u8; 4];
    let result = unsafe { ffi::write_str("a€b", out.as_mut_ptr(), 4) };
    assert_eq!((result, out), (Err(Overrun::new(4, 6).into()), [0x61, 0, 9, 9]));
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

#[test]
fn write_prefix_reports_what_fit_where_getsockname_reports_all() {
    let (mut out, mut len) = ([0_u8; 16], 16_u32);
    let result = unsafe { ffi::write_prefix(&[7; 28], out.as_mut_ptr(), &mut len) };
    assert_eq!((result, len, out), (Err(Overrun::new(16, 28).into()), 16, [7; 16]));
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
fn a_counter_measures_an_escaped_checksum_too_low() {
    fn frame<S: record::RecordSink<Item = u8>>(mut sink: S) -> usize {
        assert!(sink.try_push(0x7e).is_ok());
        let parity = record::items_from(&mut sink, 0).iter().fold(0, |parity, byte| parity ^ byte);
        let escaped: &[u8] = if parity == 0x7e { &[0x7d, 0x5e] } else { &[parity] };
        assert!(sink.try_push_slice(escaped).is_ok());
        record::position(&sink)
    }
    assert_eq!([frame(Counter::new()), frame(CheckedSlice::new(&mut [0; 9]))], [2, 3]);
}

#[test]
fn a_plain_call_takes_a_hidden_error_for_an_end() {
    let banned = [Ok(1), Err("unreadable"), Ok(2)];
    let hidden = banned.into_iter().map_while(Result::ok);
    assert_eq!(checked_set_difference([1, 2], hidden, Counter::new()), Ok(1));
    let result = fallible::checked_set_difference([Ok(1), Ok(2)], banned, Counter::new());
    assert_eq!(result, Err(fallible::Failure::Source("unreadable")));
}
