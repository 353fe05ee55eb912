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
const WINDOW: usize = 2048;

/// Where one input is this many times denser, searching it beats reading it.
const SKEW: usize = 16;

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

        // How many items each window has within the range that both cover.
        let end: P = a_last.min(b_last);
        let a_count: usize = prefix(a_window, |item| item <= end).len();
        let b_count: usize = prefix(b_window, |item| item <= end).len();
        let skewed: bool = a_count.min(b_count) * SKEW <= a_count.max(b_count);

        // The methods want the sparser input first, or the only one that gives results.
        let swap: bool = if skewed {
            b_count < a_count
        } else if operation.keeps_first == operation.keeps_second {
            !first.is_strict()
        } else {
            operation.keeps_second
        };
        let (mut a, mut b) = if skewed { (a, b) } else { (a_window, b_window) };
        if swap {
            (first, second, a, b, operation) = (second, first, b, a, operation.swapped());
        }

        let (a_len, b_len) = (a.len(), b.len());
        let whole_blocks: bool = a_len.min(b_len) >= V::LANES;
        let (a, b) = if skewed {
            scalar::probe(operation, a, b, &mut chunk)
        } else if whole_blocks && !operation.keeps_second && first.is_strict() {
            blocks::filter(simd, operation, a, b, &mut chunk)
        } else if whole_blocks && (!operation.pairs || first.is_strict() && second.is_strict()) {
            blocks::merge(simd, operation, a, b, &mut chunk)
        } else {
            scalar::step(operation, a, b, &mut chunk)
        }?;
        first.next += a_len - a.len();
        second.next += b_len - b.len();
    }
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
