//! `CheckedCStr`.

use crate::support::{FailingDisplay, few};
use checked_sink::*;
use std::{ffi::c_char, fmt::Debug, mem::MaybeUninit, ptr};

const UNTOUCHED: u8 = 7;

type Outcome<U> = (Result<(), CStrError>, Vec<U>);

/// Writes `>`, then calls `write`. Gives its result and the whole buffer.
fn outcome<U: CUnit + TryFrom<u8, Error: Debug>>(
    capacity: usize,
    write: impl FnOnce(&mut CheckedCStr<U>) -> Result<(), CStrError>,
) -> Outcome<U> {
    let mut buffer = vec![U::try_from(UNTOUCHED).unwrap(); capacity];
    let mut sink = CheckedCStr::new(&mut buffer);
    sink.try_push('>').unwrap();
    let result = write(&mut sink);
    assert_eq!(sink.capacity(), capacity);
    // Text that has been cut stays cut.
    assert!(result.is_ok() || sink.try_push('!').is_err());
    (result, buffer)
}

/// The outcome by a plain loop. `whole` is for the calls that write all or nothing.
fn model<U: TryFrom<u8, Error: Debug> + Copy>(
    capacity: usize,
    text: &str,
    encode: fn(char) -> Vec<U>,
    whole: bool,
) -> Outcome<U> {
    let needed = 2 + text.chars().flat_map(encode).count();
    let mut units = encode('>');
    let result = text.chars().try_for_each(|character| {
        if character == '\0' {
            return Err(CStrError::InteriorNul { index: units.len() });
        } else if units.len() + encode(character).len() >= capacity {
            return Err(Overrun::new(capacity, needed).into());
        }
        units.extend(encode(character));
        Ok(())
    });
    if whole && result.is_err() {
        units.truncate(1);
    }
    units.extend(encode('\0'));
    units.resize(capacity, U::try_from(UNTOUCHED).unwrap());
    (result, units)
}

/// Texts of each length around the blocks that are searched for a NUL, with one odd character anywhere.
fn texts() -> impl Iterator<Item = String> {
    let lengths = [0, 1, 3, 4, 5, 15, 16, 17, 35].into_iter().take(if cfg!(miri) { 7 } else { 9 });
    lengths.flat_map(|len| {
        (0..=len).flat_map(move |place| {
            ["", "\0", "\0\0\0\0", "é", "€\0", "𝄞", "\u{7f}\u{80}"]
                .map(|odd| format!("{}{odd}{}", "a".repeat(place), "b".repeat(len - place)))
        })
    })
}

macro_rules! against_the_model {
    ($($name:ident: $unit:ty as $raw:ty, $encode:expr;)*) => {$(
        #[test]
        fn $name() {
            let encode: fn(char) -> Vec<$unit> = $encode;
            for text in few(6, texts()) {
                let characters = Vec::from_iter(text.chars());
                let units = Vec::from_iter(text.chars().flat_map(encode).map(|unit| unit as $raw));
                for capacity in few(2, 2..units.len() + 4) {
                    let prefix = model(capacity, &text, encode, false);
                    assert_eq!(outcome(capacity, |sink| sink.try_push_str(&text)), prefix);
                    assert_eq!(outcome(capacity, |sink| write!(sink, "{text}")), prefix);
                    let whole = model(capacity, &text, encode, true);
                    assert_eq!(outcome(capacity, |sink| sink.try_push_units(&units)), whole);
                    assert_eq!(outcome(capacity, |sink| sink.try_push_slice(&characters)), whole);
                }
                let mut buffer = vec![0; 60];
                let mut sink = CheckedCStr::<$unit>::new(&mut buffer);
                let clean = || text.chars().filter(|&character| character != '\0');
                checked_copy(clean(), &mut sink).unwrap();
                assert_eq!(sink.as_slice(), Vec::from_iter(clean().flat_map(encode)));
            }
        }
    )*};
}

against_the_model! {
    utf8: u8 as u8, |character| character.to_string().into_bytes();
    signed_utf8: i8 as u8, |character| character.to_string().bytes().map(u8::cast_signed).collect();
    utf16: u16 as u16, |character| character.encode_utf16(&mut [0; 2]).to_vec();
    utf32: u32 as u32, |character| vec![character.into()];
}

#[test]
fn text_of_nothing_but_nuls_is_refused() {
    for len in 1..40 {
        let (result, _) = outcome::<u8>(50, |sink| sink.try_push_str(&"\0".repeat(len)));
        assert_eq!(result, Err(CStrError::InteriorNul { index: 1 }));
    }
}

#[test]
fn an_empty_buffer_measures_and_has_no_c_str() {
    let mut sink = CheckedCStr::<u8>::new(&mut []);
    assert_eq!(sink.try_push_units(b""), Err(Overrun::new(0, 1).into()));
    assert_eq!(sink.try_push_units(b"ab"), Err(Overrun::new(0, 3).into()));
    assert_eq!(sink.try_push_str("é"), Err(Overrun::new(0, 5).into()));
    assert_eq!((sink.as_c_str(), sink.as_slice()), (None, &[][..]));
    assert_eq!(CheckedCStr::new(&mut [1_u8]).as_c_str(), Some(c""));
}

#[test]
fn units_need_be_in_no_encoding() {
    let mut buffer = [1_u16; 3];
    assert_eq!(CheckedCStr::new(&mut buffer).try_push_units(&[0xdc00, 0xd800]), Ok(()));
    assert_eq!(buffer, [0xdc00, 0xd800, 0]);
}

#[test]
fn debug_shows_the_text_the_capacity_and_the_cut() {
    let mut buffer = [9_u8; 3];
    let mut sink = CheckedCStr::new(&mut buffer);
    assert_eq!(format!("{sink:?}"), "CheckedCStr { written: [], capacity: 3, cut: false }");
    sink.try_push_str("abc").unwrap_err();
    assert_eq!(format!("{sink:?}"), "CheckedCStr { written: [97, 98], capacity: 3, cut: true }");
}

#[test]
fn truncate_splits_no_character_and_reopens_the_text() {
    macro_rules! check {
        ($unit:ty, $width:expr) => {
            for len in (0..12).chain([usize::MAX]) {
                let mut buffer: [$unit; 12] = [1; 12];
                let mut sink = CheckedCStr::new(&mut buffer);
                sink.try_push_str("aé€𝄞\0").unwrap_err();
                let whole = sink.as_slice().to_vec();
                let ends = "aé€𝄞"
                    .chars()
                    .scan(0, |end, character| Some(*end += $width(character)).map(|()| *end));
                let end = ends.filter(|&end| end <= len).last().unwrap_or(0);
                sink.truncate(len);
                assert_eq!(sink.as_slice(), &whole[..end]);
                sink.try_push('!').unwrap();
                sink.truncate(end);
                assert_eq!(buffer[end], 0);
            }
        };
    }
    check!(u8, char::len_utf8);
    check!(i8, char::len_utf8);
    check!(u16, char::len_utf16);
    check!(u32, |_| 1);
}

#[test]
fn units_in_no_encoding_are_truncated_anywhere() {
    let mut buffer = [1_u8; 9];
    let mut sink = CheckedCStr::new(&mut buffer);
    sink.try_push_units(b"\xe9a\x80\x80\x80").unwrap();
    for len in (0..5).rev() {
        sink.truncate(len);
        assert_eq!(sink.len(), len);
    }
}

#[test]
fn a_marker_can_follow_cut_text_and_clear_starts_again() {
    let mut buffer = [1_u8; 8];
    let mut sink = CheckedCStr::new(&mut buffer);
    sink.try_push_str("link 12 down").unwrap_err();
    sink.truncate(4);
    assert_eq!((sink.try_push_str("..."), sink.as_c_str()), (Ok(()), Some(c"link...")));
    sink.try_push('!').unwrap_err();
    sink.clear();
    assert_eq!((sink.as_c_str(), sink.remaining()), (Some(c""), Some(7)));

    let mut empty = CheckedCStr::<u8>::new(&mut []);
    empty.try_push_str("abc").unwrap_err();
    empty.clear();
    assert_eq!(empty.try_push_slice(&[]), Err(Overrun::new(0, 1).into()));
}

#[test]
fn cut_text_stays_cut_behind_an_adaptor() {
    fn check(mut sink: impl CheckedSink<Item = char, Error = CStrError>, too_long: &str) {
        assert_eq!(
            sink.try_push_slice(&Vec::from_iter(too_long.chars())),
            Err(Overrun::new(3, 4).into())
        );
        assert_eq!(sink.try_push_slice(&['x']), Err(Overrun::new(3, 5).into()));
        assert_eq!(sink.try_push_slice(&[]), Err(Overrun::new(3, 5).into()));
    }
    let (text, first) = (&mut [1_u8; 3], &mut ['#']);
    check(CheckedCStr::new(text), "abc");
    check(CheckedCStr::new(text).limit(100), "aé");
    check(CheckedSlice::new(&mut []).chain(CheckedCStr::new(text)), "abc");
    check(CheckedSlice::new(first).chain(CheckedCStr::new(text)), "-aé");
    assert_eq!((*text, *first), ([0, 1, 1], ['#']));
    CheckedSlice::new(first).chain(CheckedCStr::new(text)).try_push_slice(&['-', 'é']).unwrap();
    assert_eq!((*text, *first), ([0xc3, 0xa9, 0], ['-']));
}

#[test]
fn a_limit_counts_none_of_the_text_that_was_refused() {
    let mut buffer = [1_u8; 5];
    let mut sink = CheckedCStr::new(&mut buffer).limit(3);
    sink.try_push_slice(&['é'; 3]).unwrap_err();
    sink.get_mut().clear();
    assert_eq!(sink.remaining(), Some(3));
}

#[test]
fn a_path_that_is_not_utf8() {
    for (capacity, result, text) in
        [(8, Ok(()), c"logs/\xff\xfe"), (7, Err(Overrun::new(7, 8).into()), c"logs/")]
    {
        let mut buffer = [1 as c_char; 8];
        let mut sink = CheckedCStr::new(&mut buffer[..capacity]);
        sink.try_push_str("logs/").unwrap();
        assert_eq!((sink.try_push_units(&[0xff, 0xfe]), sink.as_c_str()), (result, Some(text)));
    }
}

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
    assert_eq!(checked_copy("".chars(), empty()).map(drop), overrun(0, 1));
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
fn a_failing_display_cuts_the_text() {
    let mut buffer = [1_u8; 8];
    let mut sink = CheckedCStr::new(&mut buffer);
    assert_eq!(write!(sink, "a{}c", FailingDisplay("b")), Err(CStrError::Format));
    assert_eq!(sink.try_push_str("d"), Err(CStrError::Format));
    assert_eq!(buffer[..3], *b"ab\0");
}

#[test]
fn a_nul_cuts_the_text_by_every_route() {
    type Route = fn(&mut CheckedCStr<u8>, &str) -> Result<usize, CStrError>;
    let routes: [Route; 5] = [
        |sink, text| checked_copy(text.chars(), sink),
        |sink, text| checked_copy(&Vec::from_iter(text.chars()), sink.limit(99)),
        |sink, text| checked_unique_copy_by(text.chars(), sink, |_, _| false),
        |sink, text| text.chars().resumable().resume(sink),
        |sink, text| Ok(text.chars().try_for_each(|item| sink.try_push(item)).map(|()| 0)?),
    ];
    let nul = CStrError::InteriorNul { index: 10 };
    for route in routes {
        let mut buffer = [1_u8; 64];
        let mut sink = CheckedCStr::new(&mut buffer);
        sink.try_push_str("users/").unwrap();
        assert_eq!(route(&mut sink, "root\0guest"), Err(nul));
        assert_eq!((sink.try_push_str("/key"), route(&mut sink, "/key")), (Err(nul), Err(nul)));
        assert_eq!(sink.try_push('\0'), Err(Rejected { item: '\0', error: nul }));
        assert_eq!(sink.as_c_str(), Some(c"users/root"));
        sink.truncate(sink.len());
        assert_eq!(sink.try_push('a'), Ok(()));
    }
}

#[test]
fn a_call_with_nothing_to_write_reports_cut_text() {
    let mut buffer = [1_u8; 3];
    let mut sink = CheckedCStr::new(&mut buffer);
    // An algorithm stops at the first misfit, so its figure is a lower bound.
    let cut = CStrError::Overrun(Overrun::new(3, 4));
    assert_eq!(checked_copy("abcde".chars(), &mut sink), Err(cut));
    let none = || "".chars();
    assert_eq!(checked_copy(none(), &mut sink), Err(cut));
    assert_eq!(checked_fill(&mut sink, 'x'), Err(cut));
    assert_eq!(checked_unique_copy(none(), sink.by_ref().limit(1)), Err(cut));
    assert_eq!(none().resumable().resume(&mut sink), Err(cut));
    let boxed: Box<dyn CheckedSink<Item = char, Error = CStrError>> = Box::new(&mut sink);
    assert_eq!(checked_copy(none(), boxed), Err(cut));
    let result = fallible::checked_set_intersection([Ok::<_, ()>('a')], [Ok('b')], &mut sink);
    assert_eq!(result, Err(fallible::Failure::Call(Error::Sink(cut))));

    let mut first = ['-'];
    let mut chain = CheckedSlice::new(&mut first).chain(&mut sink);
    assert_eq!(checked_copy(['a'], &mut chain), Ok(1));
    let cut = checked_copy(['b'], &mut chain).unwrap_err();
    assert_eq!(checked_copy(none(), &mut chain), Err(cut));
}
