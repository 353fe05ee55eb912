//! The units of a C string, and how characters become them.

use crate::sealed::Token;

/// A unit of a C string: `u8` or `i8` for UTF-8, `u16` for UTF-16, `u32` for UTF-32. Sealed.
///
/// Where `wchar_t` is `i32`, cast the pointer to `u32`. If `i32` were a unit, an untyped
/// `[0; 64]` would become UTF-32 unnoticed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit of a C string",
    note = "use a buffer of `c_char`, `u8` or `i8` for UTF-8, of `u16` for UTF-16, or of `u32` for UTF-32",
    note = "an array with no type is of `i32`: write `[0_u8; 64]`"
)]
pub trait CUnit: Copy + Default + Encode {}

impl CUnit for u8 {}
impl CUnit for i8 {}
impl CUnit for u16 {}
impl CUnit for u32 {}

/// The sealed half of [`CUnit`]. `CheckedCStr` relies on there being no impls but these four.
pub trait Encode: Sized {
    /// The unsigned integer of the same size.
    type RawUnit: Copy + Eq + From<u8>;

    fn from_raw_unit(unit: Self::RawUnit, _: Token) -> Self;

    /// The character's units, and how many of the four are used.
    fn encode(character: char, _: Token) -> ([Self::RawUnit; 4], usize);
}

macro_rules! encode {
    ($($unit:ty as $raw:ty, |$character:ident, $units:ident| $count:expr;)*) => {$(
        impl Encode for $unit {
            type RawUnit = $raw;

            #[inline]
            fn from_raw_unit(unit: $raw, _: Token) -> Self {
                unit as Self
            }

            #[inline]
            fn encode($character: char, _: Token) -> ([$raw; 4], usize) {
                let mut $units: [$raw; 4] = [0; 4];
                let count: usize = $count;
                ($units, count)
            }
        }
    )*};
}
encode! {
    u8 as u8, |character, units| character.encode_utf8(&mut units).len();
    i8 as u8, |character, units| character.encode_utf8(&mut units).len();
    u16 as u16, |character, units| character.encode_utf16(&mut units).len();
    u32 as u32, |character, units| {
        units[0] = character.into();
        1
    };
}

/// How many units of `U` the characters take.
#[inline]
pub(super) fn units_of<U: CUnit>(characters: &[char]) -> usize {
    characters.iter().fold(0, |sum, &character| sum.wrapping_add(U::encode(character, Token).1))
}
