//! A C string as a sink of `char`. It writes only through the methods of the parent module.

#![forbid(unsafe_code)]

use super::{CheckedCStr, SHORTCUTS};
use crate::{
    BoundedSink, CStrError, CUnit, CheckedSink, Rejected,
    sealed::Token,
    sink::{
        Ending, Room,
        text::c_unit::{first_nul, units_of},
    },
};

impl<U: CUnit> CheckedCStr<'_, U> {
    #[inline(always)]
    fn push(&mut self, character: char) -> Result<(), CStrError> {
        let has_a_slot = self.cut.is_none() && self.len.wrapping_add(1) < self.capacity();
        if SHORTCUTS && has_a_slot && ('\x01'..='\x7f').contains(&character) {
            self.append_character(character);
            return Ok(());
        }
        self.cut_if_no_buffer();
        self.admit(U::width_of(character), (character == '\0').then_some(0))?;
        self.append_character(character);
        Ok(())
    }
}

/// A character takes up to four units, so `remaining` is an upper bound, and
/// `try_reserve` refuses only what would not fit at one unit each. `try_push_slice`
/// measures its characters: it writes all of them, or none and cuts the text.
impl<U: CUnit> CheckedSink for CheckedCStr<'_, U> {
    type Item = char;
    type Error = CStrError;

    #[inline(always)]
    fn try_push(&mut self, item: char) -> Result<(), Rejected<char, CStrError>> {
        self.push(item).map_err(|error| Rejected { item, error })
    }

    fn remaining(&self) -> Option<usize> {
        Some(self.room())
    }

    fn try_reserve(&mut self, additional: usize) -> Result<(), CStrError> {
        if additional <= self.room() { Ok(()) } else { Err(self.refusal(additional)) }
    }

    fn try_push_slice(&mut self, items: &[char]) -> Result<(), CStrError> {
        self.cut_if_no_buffer();
        let before_nul = first_nul(items).and_then(|index| items.get(..index));
        self.admit(units_of::<U>(items), before_nul.map(units_of::<U>))?;
        items.iter().try_for_each(|&character| self.push(character))?;
        self.cut.map_or(Ok(()), Err)
    }

    // It must see the character that does not fit, to measure it and to stay cut.
    fn sure_room(&self, _: Token) -> Room {
        Room::Text
    }

    fn finish_call(&mut self, ending: Ending, _: Token) -> Result<(), CStrError> {
        let is_whole = self.cut.is_none() && self.capacity() > 0;
        if is_whole || !ending.current { Ok(()) } else { Err(self.refusal(0)) }
    }
}

impl<U: CUnit> BoundedSink for CheckedCStr<'_, U> {}
