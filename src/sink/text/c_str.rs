//! A sink for NUL-terminated text.

#![allow(unsafe_code)]

mod characters;

use super::{
    CUnit,
    c_unit::{boundary, end_within, first_nul},
    format::write_formatted,
};
use crate::{
    CStrError, Overrun, PointerError,
    sink::{
        buffer::raw,
        slots::{Free, Slots},
    },
};
use core::{ffi::CStr, fmt, mem::MaybeUninit, ptr, slice};

/// Whether text has paths that only speed it up. On a microcontroller, they would double its flash.
const SHORTCUTS: bool = cfg!(not(target_os = "none"));

/// Writes text into a C string buffer: UTF-8 for `u8` and `i8` (so for `c_char`
/// on any platform), UTF-16 for `u16`, UTF-32 for `u32`.
///
/// A buffer that is not empty is NUL-terminated from `new` on, and after every call, failed ones
/// too. The text never ends in part of a character, unless [`try_push_units`](Self::try_push_units)
/// was given one.
///
/// Text is *cut* when a write stops early: at an overrun, at a NUL, or at a `Display` that fails.
/// Later writes then fail too, so that nothing shorter slips into the gap, until
/// [`truncate`](Self::truncate) reopens it. Even an algorithm with nothing to write fails. A write
/// that a [`Limit`](crate::Limit) around the sink refuses never reaches the text, and does not cut
/// it.
///
/// [`Overrun::needed`] counts the NUL, and grows with each later write. It is the exact size of
/// all the text so far if that came through `try_push_str`, `try_push_units`, `try_push_slice` and
/// `write!`. After an algorithm it is a lower bound, as an algorithm stops at the first character
/// that does not fit.
///
/// ```
/// use checked_sink::{CStrError, CheckedCStr, Overrun};
///
/// let mut buffer = [0xff_u8; 6];
/// let mut sink = CheckedCStr::new(&mut buffer);
/// assert_eq!(write!(sink, "{} kiwis", 12), Err(CStrError::Overrun(Overrun::new(6, 9))));
/// assert_eq!(&buffer, b"12 ki\0");
/// ```
pub struct CheckedCStr<'a, U> {
    /// Invariant: only ever overwritten with initialised units, as `new` lends a `[U]`.
    slots: &'a mut [MaybeUninit<U>],
    /// Invariant: 0 if there are no slots. Otherwise `slots[..=len]` are initialised, the last as
    /// NUL.
    len: usize,
    /// Why the text was cut, if it was.
    cut: Option<CStrError>,
}

impl<U> CheckedCStr<'_, U> {
    /// The length of the text in units, without the NUL.
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether the text is empty.
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The length of the buffer in units, so with the slot that the NUL takes.
    pub const fn capacity(&self) -> usize {
        self.slots.len()
    }

    /// The text, without its NUL.
    pub const fn as_slice(&self) -> &[U] {
        // SAFETY: by the invariant, the first `len` slots exist and are initialised.
        unsafe { slice::from_raw_parts(self.slots.as_ptr().cast::<U>(), self.len) }
    }
}

impl<U: CUnit<RawUnit = u8>> CheckedCStr<'_, U> {
    /// The text with its NUL, for a buffer of bytes. `None` only if the buffer's length is 0.
    pub fn as_c_str(&self) -> Option<&CStr> {
        let units = self.slots.get(..=self.len)?;
        // SAFETY: by the invariant these units are initialised, and the sealed `U` is `u8` or `i8`.
        let bytes: &[u8] = unsafe { slice::from_raw_parts(units.as_ptr().cast(), units.len()) };
        CStr::from_bytes_with_nul(bytes).ok()
    }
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

    #[inline]
    fn over(slots: &'a mut [MaybeUninit<U>]) -> Self {
        let mut empty = Self { slots, len: 0, cut: None };
        empty.terminate();
        empty
    }

    /// Appends `text`, or as many of its characters as can be.
    ///
    /// # Errors
    /// Whichever comes first: [`CStrError::InteriorNul`], or [`CStrError::Overrun`]
    /// with the exact size needed, NUL included. A buffer of length 0 has no
    /// room for the NUL, so it overruns even for empty text.
    #[inline]
    pub fn try_push_str(&mut self, text: &str) -> Result<(), CStrError> {
        // No character has more units than bytes.
        if SHORTCUTS
            && !text.is_empty()
            && text.len() <= self.room()
            && first_nul(text.as_bytes()).is_none()
        {
            self.append_text(text);
            return Ok(());
        }
        self.push_longest_prefix(text)
    }

    /// Appends all of `units` or none, whatever their encoding: a path, say. They are
    /// `u8` for a buffer of bytes of either sign, and `u16` or `u32` for a wide one.
    ///
    /// # Errors
    /// Those of [`try_push_str`](Self::try_push_str). Nothing is written, and the text is cut.
    ///
    /// ```
    /// use checked_sink::CheckedCStr;
    ///
    /// let mut buffer = [0; 8];
    /// let mut path = CheckedCStr::<core::ffi::c_char>::new(&mut buffer);
    /// path.try_push_str("logs/")?;
    /// path.try_push_units(b"\xff\xfe")?;
    /// assert_eq!(path.as_c_str(), Some(c"logs/\xff\xfe"));
    /// # Ok::<(), checked_sink::CStrError>(())
    /// ```
    #[inline]
    pub fn try_push_units(&mut self, units: &[U::RawUnit]) -> Result<(), CStrError> {
        self.cut_if_no_buffer();
        self.admit(units.len(), first_nul(units))?;
        self.append(|slots| slots.copy(units));
        self.cut.map_or(Ok(()), Err)
    }

    /// Appends formatted text. This is what `write!` calls.
    ///
    /// # Errors
    /// Those of [`try_push_str`](Self::try_push_str), or [`CStrError::Format`] if a value fails to
    /// format.
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), CStrError> {
        let formatted = write_formatted(text, |piece| match self.try_push_str(piece) {
            // Formatting goes on past an overrun, to measure the whole text.
            Ok(()) | Err(CStrError::Overrun(_)) => Ok(()),
            Err(_) => Err(()),
        });
        if formatted.is_err() && !matches!(self.cut, Some(CStrError::InteriorNul { .. })) {
            self.cut = Some(CStrError::Format);
        }
        self.cut_if_no_buffer();
        self.cut.map_or(Ok(()), Err)
    }

    /// Keeps at most `len` units, or fewer if that would split a character, and terminates them.
    /// It always reopens text that was cut, so that a marker can follow.
    ///
    /// ```
    /// use checked_sink::CheckedCStr;
    ///
    /// let mut buffer = [0_u8; 8];
    /// let mut line = CheckedCStr::new(&mut buffer);
    /// if line.try_push_str("link 12 down").is_err() {
    ///     line.truncate(4);
    ///     line.try_push_str("...")?;
    /// }
    /// assert_eq!(line.as_c_str(), Some(c"link..."));
    /// # Ok::<(), checked_sink::CStrError>(())
    /// ```
    pub fn truncate(&mut self, len: usize) {
        self.len = boundary(self.as_slice(), len.min(self.len));
        self.cut = None;
        self.terminate();
    }

    /// The same as `truncate(0)`. It writes one NUL, and erases nothing else.
    pub fn clear(&mut self) {
        self.truncate(0);
    }

    #[inline]
    fn terminate(&mut self) {
        if let Some(end) = self.slots.get_mut(self.len) {
            end.write(U::default());
        }
    }

    #[inline]
    fn cut_if_no_buffer(&mut self) {
        if self.slots.is_empty() {
            self.cut.get_or_insert(Overrun::new(0, 1).into());
        }
    }

    /// [`try_push_str`](Self::try_push_str) for text that may not go in whole.
    #[cold]
    fn push_longest_prefix(&mut self, text: &str) -> Result<(), CStrError> {
        self.cut_if_no_buffer();
        let fitting = end_within::<U>(text, self.room());
        let end = text.as_bytes().get(..fitting).and_then(first_nul).unwrap_or(fitting);
        let (head, rest) = text.split_at_checked(end).unwrap_or_default();
        self.append_text(head);
        self.admit(U::units_of_text(rest).count(), rest.starts_with("\0").then_some(0))?;
        self.cut.map_or(Ok(()), Err)
    }

    /// Fails and cuts the text unless `count` units fit, with no NUL among them. `nul` is the place
    /// of the first.
    #[inline]
    fn admit(&mut self, count: usize, nul: Option<usize>) -> Result<(), CStrError> {
        let error = match nul {
            Some(offset) if self.cut.is_none() && offset <= self.room() => {
                CStrError::InteriorNul { index: self.len.saturating_add(offset) }
            }
            _ if count > self.room() => self.refusal(count),
            _ => return Ok(()),
        };
        Err(*self.cut.insert(error))
    }

    /// Lends `write` the free slots, and puts a NUL after those that it has written.
    #[inline]
    fn append<R>(&mut self, write: impl FnOnce(Slots<'_, U::RawUnit>) -> R) {
        // The last slot is left for the NUL.
        let Some([free @ .., _]) = self.slots.get_mut(self.len..) else { return };
        // SAFETY: by `Encode`, `U` and its `RawUnit` are integers of one size, so either's values
        // are the other's.
        let free = unsafe { &mut *(ptr::from_mut(free) as *mut [MaybeUninit<U::RawUnit>]) };
        write(Slots::new(Free::Empty(free), &mut self.len));
        self.terminate();
    }

    /// Appends `character` if the buffer has room for it and the NUL.
    #[inline(always)]
    fn append_character(&mut self, character: char) {
        let end = self.len.wrapping_add(U::width_of(character));
        let Some(nul) = self.slots.get_mut(end) else { return };
        nul.write(U::default());
        U::encode(character, |unit| {
            if let Some(slot) = self.slots.get_mut(self.len) {
                slot.write(unit);
            }
            self.len = self.len.wrapping_add(1);
        });
    }

    #[inline]
    fn append_text(&mut self, text: &str) {
        if !SHORTCUTS {
            // There is no NUL in `text`, but looking for one keeps this loop from becoming a
            // `memcpy`.
            self.append_each(U::units_of_text(text).take_while(|&unit| unit != 0.into()));
        } else if let Some(bytes) = U::verbatim(text) {
            self.append(|slots| slots.copy(bytes));
        } else if text.is_ascii() {
            self.append_each(text.bytes().map(U::RawUnit::from));
        } else {
            self.append_each(U::units_of_text(text));
        }
    }

    #[inline]
    fn append_each(&mut self, mut units: impl Iterator<Item = U::RawUnit>) {
        self.append(|slots| slots.fill(&mut units, |unit| unit));
    }

    /// The error for `units` more units that do not fit.
    fn refusal(&self, units: usize) -> CStrError {
        let needed_so_far = match self.cut {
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
}

impl<U: fmt::Debug> fmt::Debug for CheckedCStr<'_, U> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("CheckedCStr")
            .field("written", &self.as_slice())
            .field("capacity", &self.capacity())
            .field("cut", &self.cut.is_some())
            .finish()
    }
}
