//! The set operations and merge: checks a window of each input while it is in
//! cache, picks the method that suits the two windows, and slides them on.
//!
//! Each method takes items from the fronts of two sorted windows, as the plain
//! walk would have, and leaves the rest for the next round.

use super::{
    Emit, Halt, Operation, Order, View, blocks,
    chunk::{Chunk, Storage},
    order::check_order,
    scalar,
    simd::{Integer, Simd},
};
use crate::{Input, NotSorted};

/// Items in a window.
pub(super) const WINDOW: usize = 2048;

/// Where one input is this many times denser, searching it beats reading it.
const SKEW: usize = 64;

/// Places in a window that are looked at, to judge how much its items repeat.
const SAMPLES: usize = 16;

/// One input. All positions are indices into `items`.
struct Side<'a, P> {
    items: &'a [P],
    input: Input,
    next: usize,
    /// `items[..checked]` are in order.
    checked: usize,
    /// No item of `items[strict_from..checked]` repeats.
    strict_from: usize,
}

#[expect(clippy::arithmetic_side_effects, reason = "indices into a slice cannot overflow")]
impl<'a, P: Integer> Side<'a, P> {
    #[inline(always)]
    fn new(view: View<'a, P>, input: Input) -> Self {
        let len: usize = view.items.len();
        let checked: usize = if view.order.is_some() { len } else { 0 };
        let strict_from: usize = if view.order == Some(Order::MayRepeat) { len } else { 0 };
        Self { items: view.items, input, next: 0, checked, strict_from }
    }

    /// The items from `next` that are known to be in order, after checking more
    /// if few are. Empty only at the end of the input.
    #[inline(always)]
    fn ahead<V: Simd<P>>(&mut self, simd: V) -> Result<&'a [P], Halt> {
        let len: usize = self.items.len();
        if self.checked < len.min(self.next + WINDOW / 2) {
            let from: usize = self.checked.saturating_sub(1);
            self.checked = len.min(self.next + WINDOW);
            match check_order(simd, self.items.get(from..self.checked).unwrap_or_default()) {
                Ok(Order::Strict) => {}
                Ok(Order::MayRepeat) => self.strict_from = self.checked,
                Err(fault) => {
                    return Err(Halt::Unsorted(
                        self.input,
                        NotSorted { index: from + fault.index },
                    ));
                }
            }
        }
        // The last item checked is held back, as the one after it may repeat it.
        let end: usize = if self.checked == len { len } else { self.checked - 1 };
        Ok(self.items.get(self.next..end).unwrap_or_default())
    }

    #[inline(always)]
    fn is_strict(&self) -> bool {
        self.strict_from <= self.next
    }

    /// Moves past `run`, the next items, none of which has a partner.
    #[inline(always)]
    fn pass(&mut self, run: &[P], keep: bool, chunk: &mut Chunk<'_, P>) -> Result<(), Halt> {
        self.next += run.len();
        Ok(if keep { chunk.extend(run) } else { Ok(()) }?)
    }
}

#[inline(always)]
#[expect(clippy::arithmetic_side_effects, reason = "indices into a slice cannot overflow")]
pub(super) fn combine<P: Integer, V: Simd<P>>(
    simd: V,
    mut operation: Operation,
    a: View<'_, P>,
    b: View<'_, P>,
    emit: Emit<'_, P>,
) -> Result<(), Halt> {
    let mut storage: Storage<P> = Storage::new();
    let mut chunk: Chunk<'_, P> = Chunk::new(&mut storage, emit);
    let (mut first, mut second) = (Side::new(a, Input::First), Side::new(b, Input::Second));
    loop {
        let (a, b): (&[P], &[P]) = (first.ahead(simd)?, second.ahead(simd)?);
        let (Some(&a_head), Some(&b_head)) = (a.first(), b.first()) else {
            if a.is_empty() && b.is_empty() {
                return Ok(chunk.flush()?);
            }
            first.pass(a, operation.keeps_first, &mut chunk)?;
            second.pass(b, operation.keeps_second, &mut chunk)?;
            continue;
        };
        let (a_window, b_window) = (window(a), window(b));
        let (a_last, b_last) =
            (*a_window.last().unwrap_or(&a_head), *b_window.last().unwrap_or(&b_head));
        if a_last < b_head {
            first.pass(prefix(a, |item| item < b_head), operation.keeps_first, &mut chunk)?;
            continue;
        }
        if b_last < a_head {
            second.pass(prefix(b, |item| item < a_head), operation.keeps_second, &mut chunk)?;
            continue;
        }

        // The methods want the sparser input first, or the only one that gives results.
        let (sparse_a, sparse_b) =
            (sparse_start(a_window, b_window), sparse_start(b_window, a_window));
        let swap: bool = if sparse_a.or(sparse_b).is_some() {
            sparse_a.is_none()
        } else if operation.keeps_first == operation.keeps_second {
            !first.is_strict()
        } else {
            operation.keeps_second
        };
        let (a, b): (&[P], &[P]) = match (sparse_a, sparse_b) {
            (Some(sparse), _) => (sparse, b),
            (None, Some(sparse)) => (sparse, a),
            (None, None) if swap => (b_window, a_window),
            (None, None) => (a_window, b_window),
        };
        if swap {
            (first, second, operation) = (second, first, operation.swapped());
        }

        let (a_len, b_len) = (a.len(), b.len());
        let (a, b) = if sparse_a.or(sparse_b).is_some() {
            scalar::probe(operation, a, b, &mut chunk)
        } else if a_len.min(b_len) < V::LANES {
            scalar::step(operation, a, b, &mut chunk)
        } else if !operation.keeps_second && first.is_strict() {
            simd.outline(
                &mut chunk,
                #[inline(always)]
                move |chunk| blocks::filter(simd, operation, a, b, chunk),
            )
        } else if !operation.pairs || first.is_strict() && second.is_strict() {
            simd.outline(
                &mut chunk,
                #[inline(always)]
                move |chunk| blocks::merge(simd, operation, a, b, chunk),
            )
        } else if !operation.keeps_second && runs_of(2, a) <= SAMPLES / 4 {
            simd.outline(
                &mut chunk,
                #[inline(always)]
                move |chunk| blocks::filter_repeats(simd, operation, a, b, chunk),
            )
        } else if runs_of(5, a).max(runs_of(5, b)) > SAMPLES / 2 {
            simd.outline(
                &mut chunk,
                #[inline(always)]
                move |chunk| blocks::runs(simd, operation, a, b, chunk),
            )
        } else {
            scalar::step(operation, a, b, &mut chunk)
        }?;
        first.next += a_len - a.len();
        second.next += b_len - b.len();
    }
}

/// The first items of `items`, if `other` has at least [`SKEW`] times as many in their range.
#[inline(always)]
fn sparse_start<'a, P: Integer>(items: &'a [P], other: &[P]) -> Option<&'a [P]> {
    let start: &[P] = items.get(..items.len().min(other.len() / SKEW))?;
    let dense: &[P] = other.get(..start.len().saturating_mul(SKEW))?;
    (dense.last()? <= start.last()?).then_some(start)
}

/// At how many of [`SAMPLES`] places `len` equal items begin.
#[inline(always)]
#[expect(clippy::arithmetic_side_effects, reason = "indices into a window cannot overflow")]
fn runs_of<P: Integer>(len: usize, items: &[P]) -> usize {
    // An odd step does not fall in with a pattern whose period is a power of two.
    let step: usize = (items.len() / SAMPLES).saturating_sub(1) | 1;
    (0..SAMPLES)
        .filter(|sample| {
            items
                .get(sample * step + len - 1)
                .is_some_and(|last| items.get(sample * step) == Some(last))
        })
        .count()
}

#[inline(always)]
fn window<P>(items: &[P]) -> &[P] {
    items.get(..WINDOW).unwrap_or(items)
}

/// The first items, up to the one that `inside` refuses.
#[inline(always)]
fn prefix<P: Integer>(items: &[P], inside: impl Fn(P) -> bool) -> &[P] {
    if items.last().is_some_and(|&last| inside(last)) {
        return items;
    }
    items.get(..items.partition_point(|&item| inside(item))).unwrap_or(items)
}
