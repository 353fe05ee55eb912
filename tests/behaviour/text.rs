//! `CheckedCStr`, `Writer` and `Delimited`.

use crate::support::{CarelessDisplay, FailingDisplay};
use checked_sink::*;
use std::{ffi::c_char, fmt, io, mem::MaybeUninit, ptr};

fn overrun(capacity: usize, needed: usize) -> Result<(), CStrError> {
    Err(Overrun::new(capacity, needed).into())
}

#[test]
fn a_c_string_always_has_its_terminator() {
    for (len, result, bytes) in
        [(5, Ok(()), b"kiwi\0!"), (4, overrun(4, 5), b"kiw\0!!"), (0, overrun(0, 5), b"!!!!!!")]
    {
        let mut buffer = *b"!!!!!!";
        assert_eq!(CheckedCStr::new(&mut buffer[..len]).try_push_str("kiwi"), result);
        assert_eq!(&buffer, bytes);
    }
    let mut buffer = *b"!!";
    assert!(CheckedCStr::new(&mut buffer).is_empty());
    assert_eq!(&buffer, b"\0!");
}

#[test]
fn an_empty_c_buffer_overruns_on_empty_text() {
    let empty = || unsafe { CheckedCStr::<u8>::from_raw_parts(ptr::null_mut(), 0) }.unwrap();
    assert_eq!(empty().try_push_str(""), overrun(0, 1));
    assert_eq!(write!(empty(), ""), overrun(0, 1));
    assert_eq!(checked_copy("".chars(), empty()), Ok(0));
    assert_eq!(CheckedCStr::new(&mut [1_u8]).try_push_str(""), Ok(()));
}

#[test]
fn a_nul_inside_text_ends_it_with_an_error() {
    let text = "up\0down";
    for split in 0..=text.len() {
        let mut buffer = [1_u8; 12];
        let mut sink = CheckedCStr::new(&mut buffer);
        assert_eq!(sink.try_push_str(&text[..split]).is_ok(), split <= 2);
        assert_eq!(write!(sink, "{}", &text[split..]), Err(CStrError::InteriorNul { index: 2 }));
        assert_eq!(buffer[..4], *b"up\0\x01");
    }
}

#[test]
fn a_nul_handed_back_leaves_the_sink_open() {
    let mut buffer = [1_u8; 2];
    let mut sink = CheckedCStr::new(&mut buffer);
    assert_eq!(
        sink.try_push('\0'),
        Err(Rejected { item: '\0', error: CStrError::InteriorNul { index: 0 } })
    );
    assert_eq!(sink.try_push('a'), Ok(()));
    assert!(!sink.is_empty());
    assert_eq!(&buffer, b"a\0");
}

#[test]
fn cut_text_stays_cut_and_ends_in_a_whole_character() {
    let mut buffer = [1_u8; 4];
    let mut sink = CheckedCStr::new(&mut buffer);
    assert_eq!(sink.try_push_str("x€"), overrun(4, 5));
    assert_eq!(sink.try_push_str("y"), overrun(4, 6));
    assert_eq!(sink.remaining(), Some(0));
    assert_eq!(sink.try_reserve(2), overrun(4, 8));
    assert_eq!(checked_copy(['€'], sink.by_ref().limit(9)).map(drop), overrun(4, 9));
    assert_eq!(
        checked_copy(['€'], CheckedSlice::new(&mut []).chain(&mut sink)).map(drop),
        overrun(4, 12)
    );
    assert_eq!(sink.try_push_str("\0"), overrun(4, 13));
    assert_eq!(buffer, *b"x\0\x01\x01");
}

#[test]
fn c_char_may_have_either_sign() {
    let (mut native, mut signed, mut unsigned) = ([1 as c_char; 3], [1_i8; 3], [1_u8; 3]);
    CheckedCStr::new(&mut native).try_push_str("ñ").unwrap();
    CheckedCStr::new(&mut signed).try_push_str("ñ").unwrap();
    CheckedCStr::new(&mut unsigned).try_push_str("ñ").unwrap();
    assert_eq!(
        [native.map(|unit| unit.to_ne_bytes()[0]), signed.map(i8::cast_unsigned), unsigned],
        [[0xc3, 0xb1, 0]; 3]
    );
}

#[test]
fn utf16_never_ends_in_half_a_pair() {
    let text = "a𝄞é";
    let units: Vec<u16> = text.encode_utf16().collect();
    for (capacity, len) in [(1, 0), (2, 1), (3, 1), (4, 3), (5, 4)] {
        let mut buffer = [MaybeUninit::<u16>::uninit(); 5];
        let mut sink =
            unsafe { CheckedCStr::from_raw_parts(buffer.as_mut_ptr().cast::<u16>(), capacity) }
                .unwrap();
        assert_eq!(
            sink.try_push_str(text),
            if capacity == 5 { Ok(()) } else { overrun(capacity, 5) }
        );
        assert_eq!(sink.len(), len);
        let written: Vec<u16> =
            buffer[..=len].iter().map(|unit| unsafe { unit.assume_init() }).collect();
        assert_eq!(written, [&units[..len], &[0]].concat());
    }
}

#[test]
fn every_character_is_encoded_as_std_does() {
    fn units<U: CUnit>(characters: &[char]) -> Vec<U> {
        let mut buffer = vec![U::default(); 4 * characters.len() + 1];
        let mut sink = CheckedCStr::new(&mut buffer);
        characters.iter().for_each(|&character| sink.try_push(character).unwrap());
        sink.as_slice().to_vec()
    }
    let step = if cfg!(miri) { 9973 } else { 1 };
    let characters = Vec::from_iter(('\u{1}'..=char::MAX).step_by(step));
    let text = String::from_iter(&characters);
    assert!(units::<u8>(&characters) == text.as_bytes());
    assert!(units::<u16>(&characters).into_iter().eq(text.encode_utf16()));
    assert!(units::<u32>(&characters).into_iter().eq(text.chars().map(u32::from)));
}

#[test]
fn write_measures_the_whole_text() {
    let (number, word) = (std::hint::black_box(12345), std::hint::black_box("é"));
    assert_eq!(write!(CheckedCStr::new(&mut [0_u8; 3]), "{number} {word:>4}."), overrun(3, 13));
}

#[test]
fn a_failing_display_is_an_error_everywhere() {
    let mut buffer = [1_u8; 8];
    let mut sink = CheckedCStr::new(&mut buffer);
    assert_eq!(write!(sink, "a{}c", FailingDisplay("b")), Err(CStrError::Format));
    assert_eq!(sink.try_push_str("d"), Err(CStrError::Format));
    assert_eq!(buffer[..3], *b"ab\0");

    let error = checked_copy([FailingDisplay("")], Delimited::new(io::sink(), "")).unwrap_err();
    assert_eq!(error.kind(), io::ErrorKind::Other);
    let error =
        io::Write::write_fmt(&mut Counter::new().writer(), format_args!("{}", FailingDisplay("")))
            .unwrap_err();
    assert_eq!(error.kind(), io::ErrorKind::Other);
}

#[test]
fn write_all_does_not_succeed_on_part() {
    use io::Write;
    let mut buffer = [0; 4];
    let error = CheckedSlice::new(&mut buffer).writer().write_all(b"lantern").unwrap_err();
    assert_eq!(error.kind(), io::ErrorKind::WriteZero);
    assert_eq!(error.get_ref().unwrap().downcast_ref(), Some(&Overrun::new(4, 7)));
    assert_eq!(&buffer, b"lant");
}

#[test]
fn io_write_gives_a_short_count_first() {
    use io::Write;
    let (mut first, mut second) = ([0; 2], [0; 3]);
    let mut writer = CheckedSlice::new(&mut first).chain(CheckedSlice::new(&mut second)).writer();
    assert_eq!(writer.write(b"lantern").unwrap(), 5);
    assert_eq!(writer.write(b"").unwrap(), 0);
    assert!(writer.write(b"rn").is_err() && writer.flush().is_ok());
    assert_eq!((&first, &second), (b"la", b"nte"));
}

#[test]
fn fmt_write_keeps_whole_characters_and_keeps_failing() {
    use fmt::Write;
    for capacity in 0..=7 {
        let mut writer = CheckedVec::try_with_capacity(capacity).unwrap().writer();
        assert_eq!(writer.write_str("aé€").is_ok(), capacity >= 6);
        assert_eq!(writer.write_str("z").is_ok(), capacity == 7);
        let expected = ["", "a", "a", "aé", "aé", "aé", "aé€", "aé€z"][capacity];
        assert_eq!(*writer.into_inner(), *expected.as_bytes());
    }
    let refuses_b =
        from_fn(|item| if item == b'b' { Err(Rejected { item, error: () }) } else { Ok(()) });
    assert!(refuses_b.writer().write_str("abc").is_err());
}

#[test]
fn delimiters_go_between_or_after() {
    let delimiter = String::from(", ");
    let (mut between, mut after) = (Vec::new(), Vec::new());
    let mut sink = Delimited::<i32, _>::new(&mut between, &delimiter);
    checked_copy([1, 2].iter(), &mut sink).unwrap();
    checked_copy([3], &mut sink).unwrap();
    checked_copy(1..=2, Delimited::terminated(&mut after, &delimiter)).unwrap();
    assert_eq!((&between[..], &after[..]), (&b"1, 2, 3"[..], &b"1, 2, "[..]));
}

#[test]
fn a_writers_error_stands_even_if_display_ignores_it() {
    let error = checked_copy([CarelessDisplay("too long")], Delimited::new(&mut [0_u8; 2][..], ""))
        .unwrap_err();
    assert_eq!(error.kind(), io::ErrorKind::WriteZero);
}
