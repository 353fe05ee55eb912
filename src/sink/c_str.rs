//! A sink for NUL-terminated text.

use super::{BoundedSink, CheckedSink, raw};
use crate::{CStrError, Overrun, PointerError, Rejected, sealed::Token};
use core::{fmt, mem::MaybeUninit, ptr};

/// Writes text into a C string buffer: UTF-8 for `u8` and `i8` (so for `c_char`
/// on any platform), UTF-16 for `u16`.
///
/// A buffer that is not empty is NUL-terminated from `new` on and after every
/// call, failed ones too, and never ends in part of a character.
///
/// Text that has been cut stays cut, so that nothing shorter slips into the gap.
/// After an overrun, later writes fail too and add to [`Overrun::needed`]. After
/// a NUL or a failing `Display` has ended a text early, they repeat that error.
/// Only a NUL given to `try_push`, which hands it back, leaves the sink open.
///
/// ```
/// use checked_sink::{CStrError, CheckedCStr, Overrun};
///
/// let mut buffer = [0xff_u8; 6];
/// let mut sink = CheckedCStr::new(&mut buffer);
/// assert_eq!(write!(sink, "{} kiwis", 12), Err(CStrError::Overrun(Overrun::new(6, 9))));
/// assert_eq!(&buffer, b"12 ki\0");
/// ```
#[derive(Debug)]
pub struct CheckedCStr<'a, U> {
    /// Invariant: only ever overwritten with initialised units, as `new` lends a `[U]`.
    slots: &'a mut [MaybeUninit<U>],
    len: usize,
    /// Why the text was cut, if it was.
    cut: Option<CStrError>,
}

impl<'a, U: CUnit> CheckedCStr<'a, U> {
    /// Wraps `buffer`, and makes it the empty string if it has room for a NUL.
    pub fn new(buffer: &'a mut [U]) -> Self {
        let slots = ptr::from_mut(buffer) as *mut [MaybeUninit<U>];
        // SAFETY: `MaybeUninit<U>` has the layout of `U`, the borrow is `buffer`'s
        // own, and by the invariant on `slots` its owner gets valid units back.
        Self::over(unsafe { &mut *slots })
    }

    /// Wraps `len` units at `pointer`, which may be uninitialised. Null with
    /// length 0 is an empty buffer, which is how C asks for a size.
    ///
    /// # Errors
    /// A [`PointerError`] if the pointer is null or misaligned, or the length too large.
    ///
    /// # Safety
    /// Unless `len` is 0 or the call fails, `pointer` must be valid for reads and
    /// writes of `len` units in one allocation, and nothing else may read or
    /// write them during `'a`.
    pub unsafe fn from_raw_parts(pointer: *mut U, len: usize) -> Result<Self, PointerError> {
        // SAFETY: the caller vouches for the memory, and any bytes are a valid
        // `MaybeUninit<U>`, which has the size and alignment of `U`.
        unsafe { raw::checked_slice(pointer.cast::<MaybeUninit<U>>(), len) }.map(Self::over)
    }

    fn over(slots: &'a mut [MaybeUninit<U>]) -> Self {
        if let Some(first) = slots.first_mut() {
            first.write(U::default());
        }
        Self { slots, len: 0, cut: None }
    }

    /// The length of the text in units, without the NUL.
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether the text is empty.
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Appends `text`, or as many of its characters as can be.
    ///
    /// # Errors
    /// Whichever comes first: [`CStrError::InteriorNul`], or [`CStrError::Overrun`]
    /// with the exact size needed, NUL included. A buffer of length 0 has no
    /// room for the NUL, so it overruns even for empty text.
    pub fn try_push_str(&mut self, text: &str) -> Result<(), CStrError> {
        if self.slots.is_empty() {
            self.cut.get_or_insert(Overrun::new(0, 1).into());
        }
        for character in text.chars() {
            if let Err(error) = self.push(character) {
                self.cut = Some(error);
            }
        }
        self.cut.map_or(Ok(()), Err)
    }

    /// Appends formatted text. This is what `write!` calls.
    ///
    /// # Errors
    /// Those of [`try_push_str`](Self::try_push_str), or [`CStrError::Format`] if a value fails to format.
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), CStrError> {
        struct Adaptor<'s, 'a, U>(&'s mut CheckedCStr<'a, U>);

        impl<U: CUnit> fmt::Write for Adaptor<'_, '_, U> {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                match self.0.try_push_str(text) {
                    // Formatting goes on past an overrun, to measure the whole text.
                    Ok(()) | Err(CStrError::Overrun(_)) => Ok(()),
                    Err(_) => Err(fmt::Error),
                }
            }
        }

        let failed: bool = fmt::write(&mut Adaptor(self), text).is_err();
        if failed && !matches!(self.cut, Some(CStrError::InteriorNul { .. })) {
            self.cut = Some(CStrError::Format);
        }
        self.try_push_str("")
    }

    /// The error for `units` more units that do not fit.
    fn refusal(&self, units: usize) -> CStrError {
        let needed_so_far: usize = match self.cut {
            None => self.len.saturating_add(1),
            Some(CStrError::Overrun(overrun)) => overrun.needed(),
            Some(other) => return other,
        };
        Overrun::adding(self.slots.len(), needed_so_far, units).into()
    }

    /// How many more units fit before the NUL.
    const fn room(&self) -> usize {
        if self.cut.is_some() {
            0
        } else {
            self.slots.len().saturating_sub(self.len).saturating_sub(1)
        }
    }

    fn push(&mut self, character: char) -> Result<(), CStrError> {
        if character == '\0' && self.cut.is_none() {
            return Err(CStrError::InteriorNul { index: self.len });
        }
        let (units, count): ([U; 4], usize) = U::encode(character, Token);
        if count > self.room() {
            return Err(*self.cut.insert(self.refusal(count)));
        }
        let terminated = units.into_iter().take(count).chain([U::default()]);
        for (slot, unit) in self.slots.iter_mut().skip(self.len).zip(terminated) {
            slot.write(unit);
        }
        self.len = self.len.saturating_add(count);
        Ok(())
    }
}

/// A character takes up to four units, so `remaining` is an upper bound, and
/// `try_reserve` refuses only what would not fit at one unit each.
impl<U: CUnit> CheckedSink for CheckedCStr<'_, U> {
    type Item = char;
    type Error = CStrError;

    fn try_push(&mut self, item: char) -> Result<(), Rejected<char, CStrError>> {
        self.push(item).map_err(|error| Rejected { item, error })
    }

    fn remaining(&self) -> Option<usize> {
        Some(self.room())
    }

    fn try_reserve(&mut self, additional: usize) -> Result<(), CStrError> {
        if additional <= self.room() { Ok(()) } else { Err(self.refusal(additional)) }
    }

    // It must see the character that does not fit, to measure it and to stay cut.
    fn refuses_unseen(&self, _: Token) -> bool {
        false
    }
}

impl<U: CUnit> BoundedSink for CheckedCStr<'_, U> {}

/// A unit of a C string: `u8` or `i8` for UTF-8, `u16` for UTF-16. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit of a C string",
    note = "use a buffer of `c_char`, `u8` or `i8` for UTF-8, or of `u16` for UTF-16"
)]
pub trait CUnit: Copy + Default + Encode {}

impl CUnit for u8 {}
impl CUnit for i8 {}
impl CUnit for u16 {}

/// The sealed half of [`CUnit`].
pub trait Encode: Sized {
    /// The character's units, and how many of the four are used.
    fn encode(character: char, _: Token) -> ([Self; 4], usize);
}

impl Encode for u8 {
    #[inline]
    fn encode(character: char, _: Token) -> ([Self; 4], usize) {
        let mut units: [Self; 4] = [0; 4];
        let count: usize = character.encode_utf8(&mut units).len();
        (units, count)
    }
}

impl Encode for i8 {
    #[inline]
    fn encode(character: char, token: Token) -> ([Self; 4], usize) {
        let (bytes, count): ([u8; 4], usize) = u8::encode(character, token);
        (bytes.map(u8::cast_signed), count)
    }
}

impl Encode for u16 {
    #[inline]
    fn encode(character: char, _: Token) -> ([Self; 4], usize) {
        let mut units: [Self; 4] = [0; 4];
        let count: usize = character.encode_utf16(&mut units).len();
        (units, count)
    }
}
