//! Cutting a sink's free slots into pieces, each a sink for one task.

#![allow(unsafe_code)]

use super::{ContiguousSink, sink::Unshared};
use crate::{
    CheckedSink, CheckedSlice, CheckedUninit, Overrun, Rejected,
    sealed::Token,
    sink::{Borrower, Room},
};
use core::{array, mem, ops::Range};
use rayon::prelude::*;

/// The most pieces in one call, so that the bookkeeping fits on the stack.
pub(super) const MAX_PIECES: usize = 128;

/// An even division of `0..len` into at least two parts.
#[derive(Clone, Copy)]
pub(super) struct Split {
    len: usize,
    pub(super) parts: usize,
}

impl Split {
    /// `None` if the work should stay on one thread, as no two parts would have `min_part` items.
    pub(super) fn new(len: usize, min_part: usize) -> Option<Self> {
        let most = len.checked_div(min_part).filter(|&most| most >= 2)?;
        // Asked last, because it starts the global pool.
        let threads = rayon::current_num_threads();
        // Several parts a thread even out work of uneven cost.
        (threads >= 2)
            .then_some(Self { len, parts: most.min(threads.saturating_mul(8)).min(MAX_PIECES) })
    }

    pub(super) fn start(self, part: usize) -> usize {
        self.len.div_ceil(self.parts).saturating_mul(part).min(self.len)
    }

    pub(super) fn range(self, part: usize) -> Range<usize> {
        self.start(part)..self.start(part.saturating_add(1))
    }
}

/// Some of a sink's free slots. Until it is forgotten, it owns the items that it has initialised.
pub(super) enum Piece<'a, T> {
    Live(CheckedSlice<'a, T>),
    Empty(CheckedUninit<'a, T>),
}

impl<T> Drop for Piece<'_, T> {
    fn drop(&mut self) {
        if let Self::Empty(sink) = self {
            sink.clear();
        }
    }
}

macro_rules! either {
    ($piece:expr, $sink:ident => $call:expr) => {
        match $piece {
            Piece::Live($sink) => $call,
            Piece::Empty($sink) => $call,
        }
    };
}

impl<T> CheckedSink for Piece<'_, T> {
    type Item = T;
    type Error = Overrun;

    fn try_push(&mut self, item: T) -> Result<(), Rejected<T, Overrun>> {
        either!(self, sink => sink.try_push(item))
    }

    fn remaining(&self) -> Option<usize> {
        either!(self, sink => sink.remaining())
    }

    fn try_reserve(&mut self, additional: usize) -> Result<(), Overrun> {
        either!(self, sink => sink.try_reserve(additional))
    }

    #[inline]
    fn sure_room(&self, token: Token) -> Room {
        either!(self, sink => sink.sure_room(token))
    }

    #[inline(always)]
    fn lend(&mut self, borrower: Borrower<'_, T>, token: Token) {
        either!(self, sink => sink.lend(borrower, token));
    }
}

impl<'a, T> Unshared<'a, T> {
    /// The next `len` slots. If there are fewer, it gives none, now or later.
    fn split_off(&mut self, len: usize) -> Option<Piece<'a, T>> {
        Some(match self {
            Self::Live(slots) => Piece::Live(CheckedSlice::new(take_first(slots, len)?)),
            Self::Empty(slots) => Piece::Empty(CheckedUninit::new(take_first(slots, len)?)),
        })
    }
}

fn take_first<'a, T>(slots: &mut &'a mut [T], len: usize) -> Option<&'a mut [T]> {
    let (first, rest) = mem::take(slots).split_at_mut_checked(len)?;
    *slots = rest;
    Some(first)
}

/// Gives each of the first parts, as many as fit whole, a piece of its length,
/// and has `fill` write the pieces in parallel. Returns how many parts and
/// items the sink took; the caller writes the rest on one thread, and so meets any overrun.
///
/// The sink takes nothing unless every piece ends up exactly full, so soundness
/// does not rest on `lengths` and `fill` agreeing.
pub(super) fn write_pieces<S: ContiguousSink<Item: Send>>(
    sink: &mut S,
    lengths: impl Iterator<Item = usize>,
    fill: impl Fn(usize, &mut Piece<'_, S::Item>) -> bool + Sync,
) -> Result<(usize, usize), S::Error> {
    let mut slots = sink.free_slots();
    let mut pieces: [_; MAX_PIECES] = array::from_fn(|_| None);
    let (mut fitting, mut total): (usize, usize) = (0, 0);
    for (place, len) in pieces.iter_mut().zip(lengths) {
        let Some(piece) = slots.split_off(len) else { break };
        *place = Some(piece);
        (fitting, total) = (fitting.saturating_add(1), total.saturating_add(len));
    }
    let all_full =
        pieces.par_iter_mut().take(fitting).enumerate().with_max_len(1).all(|(part, piece)| {
            piece.as_mut().is_some_and(|piece| fill(part, piece) && piece.remaining() == Some(0))
        });
    if !all_full {
        return Ok((0, 0));
    }
    mem::forget(pieces);
    // SAFETY: the pieces were the first `total` free slots, each piece was full,
    // and forgetting them gave up their claim to the items.
    unsafe { sink.commit_slots(total) }?;
    Ok((fitting, total))
}
