//! The units of a C string, and how characters become them.

#![allow(unsafe_code)]

use core::iter;

/// A unit of a C string: `u8` or `i8` for UTF-8, `u16` for UTF-16, `u32` for UTF-32. Sealed.
///
/// Where `wchar_t` is `i32`, cast the pointer to `u32`. If `i32` were a unit, an untyped
/// `[0; 64]` would become UTF-32 unnoticed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit of a C string",
    note = "use a buffer of `c_char`, `u8` or `i8` for UTF-8, of `u16` for UTF-16, or of `u32` for UTF-32",
    note = "an array with no type is of `i32`: write `[0_u8; 64]`"
)]
pub trait CUnit: Copy + Default + Encode<<Self as CUnit>::RawUnit> {
    /// The unsigned integer of the same size.
    type RawUnit: Copy + Eq + From<u8>;
}

/// The sealed half of [`CUnit`].
///
/// # Safety
/// `Self` and `Raw` are primitive integers of one size. `encode` gives exactly as many units as
/// `width_of` says, as `CheckedCStr` counts those slots as initialised.
pub(crate) unsafe trait Encode<Raw>: Sized {
    /// The bytes of `text`, if they are its units.
    fn verbatim(text: &str) -> Option<&[Raw]>;

    fn units_of_text(text: &str) -> impl Iterator<Item = Raw>;

    /// Gives `write` each unit of the character.
    fn encode(character: char, write: impl FnMut(Self));

    fn width_of(character: char) -> usize;

    fn bits(self) -> u32;
}

macro_rules! encode {
    ($($unit:ty as $raw:ty: $verbatim:expr, $units_of_text:expr, $width_of:expr;)*) => {$(
        impl CUnit for $unit {
            type RawUnit = $raw;
        }

        // SAFETY: each row below has two integers of one size, and the width of its encoding. The
        // function `encode` gives that many units.
        unsafe impl Encode<$raw> for $unit {
            #[inline]
            fn verbatim(text: &str) -> Option<&[$raw]> {
                $verbatim(text)
            }

            #[inline]
            fn units_of_text(text: &str) -> impl Iterator<Item = $raw> {
                $units_of_text(text)
            }

            #[inline(always)]
            fn encode(character: char, mut write: impl FnMut(Self)) {
                encode::<Self>(character, |unit| write(unit as Self));
            }

            #[inline]
            fn width_of(character: char) -> usize {
                $width_of(character)
            }

            #[inline]
            fn bits(self) -> u32 {
                u32::from(self as $raw)
            }
        }
    )*};
}
encode! {
    u8 as u8: |text| Some(str::as_bytes(text)), str::bytes, char::len_utf8;
    i8 as u8: |text| Some(str::as_bytes(text)), str::bytes, char::len_utf8;
    u16 as u16: |_| None, str::encode_utf16, char::len_utf16;
    u32 as u32: |_| None, |text| str::chars(text).map(u32::from), |_| 1;
}

/// The values of a character's units. std's `encode_utf8` and `encode_utf16` would link their
/// panics where they are not inlined.
#[inline(always)]
fn encode<U: CUnit>(character: char, write: impl FnMut(u32)) {
    let code = u32::from(character);
    let six_bits = |shift: u32| 0x80 | (code >> shift) & 0x3f;
    match (size_of::<U>(), U::width_of(character)) {
        (_, 1) => each([code], write),
        (2, _) => each([0xd800 | code.wrapping_sub(0x1_0000) >> 10, 0xdc00 | code & 0x3ff], write),
        (_, 2) => each([0xc0 | code >> 6, six_bits(0)], write),
        (_, 3) => each([0xe0 | code >> 12, six_bits(6), six_bits(0)], write),
        _ => each([0xf0 | code >> 18, six_bits(12), six_bits(6), six_bits(0)], write),
    }
}

#[inline(always)]
fn each<const N: usize>(units: [u32; N], write: impl FnMut(u32)) {
    units.iter().copied().for_each(write);
}

/// `char::encode_utf8`, with no panic to link. It is never `None`.
#[cfg(feature = "heapless")]
#[inline]
pub(crate) fn as_text(character: char, bytes: &mut [u8; 4]) -> Option<&str> {
    /// Each ASCII character, at its code. Text from here need not be checked again.
    const ASCII: Result<&str, core::str::Utf8Error> = core::str::from_utf8(
        &const {
            let mut codes = [0_u8; 128];
            let mut rest: &mut [u8] = &mut codes;
            while let [before @ .., last] = rest {
                *last = before.len() as u8;
                rest = before;
            }
            codes
        },
    );
    if character.is_ascii() {
        let code = character as usize;
        return ASCII.ok()?.get(code..code.wrapping_add(1));
    }
    let mut slots = bytes.iter_mut();
    encode::<u8>(character, |unit| slots.next().map_or((), |slot| *slot = unit as u8));
    core::str::from_utf8(bytes.get(..character.len_utf8())?).ok()
}

/// How many units of `U` the characters take.
#[inline]
pub(crate) fn units_of<U: CUnit>(characters: &[char]) -> usize {
    characters.iter().fold(0, |sum, &character| sum.wrapping_add(U::width_of(character)))
}

/// Where the last character of `text` ends that fits in `room` units of `U`.
#[inline]
pub(super) fn end_within<U: CUnit>(text: &str, room: usize) -> usize {
    if size_of::<U>() == 1 {
        return (0..=room.min(text.len()))
            .rev()
            .find(|&end| text.is_char_boundary(end))
            .unwrap_or(0);
    }
    let mut units: usize = 0;
    let too_far = |&(_, character): &(usize, char)| {
        units = units.wrapping_add(U::width_of(character));
        units > room
    };
    text.char_indices().find(too_far).map_or(text.len(), |(start, _)| start)
}

/// `end`, or the start of the character that it would split. Units in no encoding split anywhere.
pub(super) fn boundary<U: CUnit>(units: &[U], end: usize) -> usize {
    let bits = |&unit: &U| unit.bits();
    let end_of_character = |start: usize| {
        let unit = |offset| units.get(start.wrapping_add(offset)).map_or(0, bits);
        start.wrapping_add(match (size_of::<U>(), [unit(0), unit(1), unit(2), unit(3)]) {
            (1, [0xc2..=0xdf, 0x80..=0xbf, ..]) | (2, [0xd800..=0xdbff, 0xdc00..=0xdfff, ..]) => 2,
            (1, [0xe0..=0xef, 0x80..=0xbf, 0x80..=0xbf, _]) => 3,
            (1, [0xf0..=0xf4, 0x80..=0xbf, 0x80..=0xbf, 0x80..=0xbf]) => 4,
            _ => 1,
        })
    };
    (end.saturating_sub(3)..end).find(|&start| end_of_character(start) > end).unwrap_or(end)
}

/// The units in a block that is searched at once. As bytes, they fill a vector register.
const BLOCK: usize = 16;

/// The same for shorter text. As bytes, they fill an ordinary register.
const SHORT_BLOCK: usize = 4;

/// The place of the first NUL.
#[inline(always)]
pub(super) fn first_nul<R: Copy + Eq + From<u8>>(units: &[R]) -> Option<usize> {
    // Text seldom has one. So where there are vector registers, whole blocks rule it out first.
    let ruled_out = cfg!(any(target_feature = "sse2", target_feature = "neon"))
        && if units.len() < BLOCK {
            blocks_lack_nul::<R, SHORT_BLOCK>(units)
        } else {
            blocks_lack_nul::<R, BLOCK>(units)
        };
    if ruled_out { None } else { units.iter().position(|&unit| unit == R::from(0)) }
}

/// Whether there are at least `N` units, and none is NUL. The last block may overlap the one
/// before.
#[inline]
fn blocks_lack_nul<R: Copy + Eq + From<u8>, const N: usize>(units: &[R]) -> bool {
    let clean =
        |block: &[R; N]| block.iter().fold(true, |clean, &unit| clean & (unit != R::from(0)));
    // Not `chunks_exact` or `last_chunk`, which link their panics where they are not inlined.
    let last = units.get(units.len().wrapping_sub(N)..).and_then(<[R]>::first_chunk);
    let mut rest = units;
    let mut blocks = iter::from_fn(|| {
        let block;
        (block, rest) = rest.split_first_chunk()?;
        Some(block)
    });
    last.is_some_and(clean) && blocks.all(clean)
}
