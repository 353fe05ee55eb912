//! What the docs warn of happens as they say, and the way round it works.

use checked_sink::*;
use std::ptr;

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
fn odbc_needs_its_own_flag_and_capacity_0_with_a_null_buffer() {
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
}

#[test]
fn write_prefix_reports_what_fit_where_getsockname_reports_all() {
    let (mut out, mut len) = ([0_u8; 16], 16_u32);
    let result = unsafe { ffi::write_prefix(&[7; 28], out.as_mut_ptr(), &mut len) };
    assert_eq!((result, len, out), (Err(Overrun::new(16, 28).into()), 16, [7; 16]));
}

#[test]
fn one_field_of_each_of_the_callers_structs_is_filled() {
    let mut structs = [("sType", 0); 3];
    let mut sink = unsafe { CheckedSlice::from_raw_parts(structs.as_mut_ptr(), 3) }.unwrap();
    for (slot, value) in sink.advance(2).unwrap().iter_mut().zip([7, 8]) {
        slot.1 = value;
    }
    assert_eq!(structs, [("sType", 7), ("sType", 8), ("sType", 0)]);
}
