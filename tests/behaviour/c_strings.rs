//! `CheckedCStr` takes text, characters and units whole, as it would one at a time.

use checked_sink::*;
use std::fmt::Debug;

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
    let lengths = [0, 1, 3, 4, 5, 15, 16, 17, 35].into_iter().take(if cfg!(miri) { 3 } else { 9 });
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
            for text in texts() {
                let characters = Vec::from_iter(text.chars());
                let units = Vec::from_iter(text.chars().flat_map(encode).map(|unit| unit as $raw));
                for capacity in 2..units.len() + 4 {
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
