//! The set operations and merge: checks a window of each input while it is in
//! cache, picks the method that suits the two windows, and slides them on.
//!
//! Each method takes items from the fronts of two sorted windows, as the plain
//! walk would have, and leaves the rest for the next round.

use super::{
    alike,
    blocks::{self, WINDOW, Windows},
    order::check_order,
    plan::{Method, choose},
    repeats, scalar,
};
use crate::{
    Error, Input, NotSorted,
    cast::integer::Unsigned,
    kernel::{
        chunk::{Chunk, Storage},
        simd::{Simd, outlined, skip, start},
    },
    shared_types::{Emit, Operation, Order, Refused, View},
};

/// One input. All positions are indices into `items`.
struct Side<'a, P> {
    items: &'a [P],
    input: Input,
    next: usize,
    /// `items[..checked]` are in order. So are those up to `next`, which only `Alike` takes past
    /// it.
    checked: usize,
    /// No item of `items[strict_from..checked]` repeats. `None` for a `Sorted` that has repeats,
    /// but not where.
    strict_from: Option<usize>,
}

#[expect(clippy::arithmetic_side_effects, reason = "indices into a slice cannot overflow")]
impl<'a, P: Unsigned> Side<'a, P> {
    #[inline]
    fn new(view: &View<'a, P>, input: Input) -> Self {
        let len = view.items.len();
        let checked = if view.order.is_some() { len } else { 0 };
        let strict_from = (view.order != Some(Order::MayRepeat)).then_some(0);
        Self { items: view.items, input, next: 0, checked, strict_from }
    }

    /// The items from `next` that are known to be in order, after checking more
    /// if few are, up to `reach`. Empty only at the end of the input.
    #[inline]
    fn ahead(&mut self, methods: &dyn Methods<P>, reach: usize) -> Result<&'a [P], Error<Refused>> {
        let len = self.items.len();
        if self.checked < len.min(self.next + WINDOW / 2) {
            let from = self.checked.saturating_sub(1).max(self.next);
            self.checked = len.min(self.next + reach);
            match methods.check_order(self.items.get(from..self.checked).unwrap_or_default()) {
                Ok(Order::Strict) => {}
                Ok(Order::MayRepeat) => self.strict_from = Some(self.checked),
                Err(NotSorted { index }) => {
                    return Err(Error::Unsorted { input: self.input, index: from + index });
                }
            }
        }
        // The last item checked is held back, as the one after it may repeat it.
        let end = if self.checked == len { len } else { self.checked - 1 };
        Ok(self.items.get(self.next..end).unwrap_or_default())
    }

    #[inline]
    fn rest(&self) -> &'a [P] {
        skip(self.items, self.next)
    }

    /// Whether no item of the next window repeats, within it or just after it.
    #[inline]
    fn is_strict(&self, methods: &dyn Methods<P>) -> bool {
        match self.strict_from {
            Some(index) => index <= self.next,
            None => methods.check_order(start(self.rest(), WINDOW + 1)) == Ok(Order::Strict),
        }
    }
}

#[expect(clippy::arithmetic_side_effects, reason = "indices into a slice cannot overflow")]
pub(in crate::kernel) fn combine<P: Unsigned>(
    methods: &dyn Methods<P>,
    mut operation: Operation,
    a: &View<'_, P>,
    b: &View<'_, P>,
    emit: Emit<'_, P>,
) -> Result<(), Error<Refused>> {
    let mut storage = Storage::<P>::new();
    let mut chunk = Chunk::new(&mut storage, emit);
    let (mut first, mut second) =
        (&mut Side::new(a, Input::First), &mut Side::new(b, Input::Second));
    let (mut reach, mut previous) = (WINDOW, Method::Pass);
    loop {
        let (mut a, mut b) = (first.ahead(methods, reach)?, second.ahead(methods, reach)?);
        if a.is_empty() && b.is_empty() {
            return Ok(chunk.flush()?);
        }
        let strict = || (first.is_strict(methods), second.is_strict(methods));
        let (lanes, windows) = (methods.lanes_in_vector(), [start(a, WINDOW), start(b, WINDOW)]);
        let tries_alike = previous != Method::Alike;
        let (method, swap) = choose(operation, lanes, windows, tries_alike, strict);
        previous = method;
        if swap {
            (first, second, a, b, operation) = (second, first, b, a, operation.swapped());
        }
        // Items that are only passed over need not stay in cache, so more are checked at once.
        reach = if method == Method::Pass && !operation.keeps_first { 3 * WINDOW } else { WINDOW };
        // Those that search may range over all that is known to be in order.
        let mut windows = match method {
            Method::Pass => Windows { a, b },
            Method::Probe(count) => Windows { a: start(a, count), b },
            Method::Alike => Windows { a: first.rest(), b: second.rest() },
            _ => Windows { a: start(a, WINDOW), b: start(b, WINDOW) },
        };
        let (a_len, b_len) = (windows.a.len(), windows.b.len());
        methods.run(method, operation, &mut windows, &mut chunk)?;
        first.next += a_len - windows.a.len();
        second.next += b_len - windows.b.len();
    }
}

/// The methods of a back end. The loop above reaches them through `dyn`, so it is compiled once for
/// all.
pub(in crate::kernel) trait Methods<P> {
    fn lanes_in_vector(&self) -> usize;
    fn check_order(&self, items: &[P]) -> Result<Order, NotSorted>;
    fn run(
        &self,
        method: Method,
        operation: Operation,
        windows: &mut Windows<'_, P>,
        chunk: &mut Chunk<'_, P>,
    ) -> Result<(), Refused>;
}

impl<P: Unsigned, V: Simd<P>> Methods<P> for V {
    fn lanes_in_vector(&self) -> usize {
        V::LANES
    }

    fn check_order(&self, items: &[P]) -> Result<Order, NotSorted> {
        check_order(*self, items)
    }

    fn run(
        &self,
        method: Method,
        operation: Operation,
        windows: &mut Windows<'_, P>,
        chunk: &mut Chunk<'_, P>,
    ) -> Result<(), Refused> {
        let simd = *self;
        macro_rules! run {
            ($method:path) => {
                outlined!(simd, chunk => {
                    // A copy of its own, which the loop can keep in registers.
                    let mut local = Windows { ..*windows };
                    $method(simd, operation, &mut local, chunk).map(|()| *windows = local)
                })
            };
        }
        match method {
            Method::Pass => scalar::pass(operation, windows, chunk),
            Method::Probe(_) => scalar::probe(operation, windows, chunk),
            Method::Alike => run!(alike::pass_pairs),
            Method::Filter => blocks::run::<P, V, false>(simd, operation, windows, chunk),
            Method::Merge => blocks::run::<P, V, true>(simd, operation, windows, chunk),
            Method::FilterRepeats => run!(repeats::filter),
            Method::Runs => run!(repeats::runs),
            Method::Step => scalar::step(operation, windows, chunk),
        }
    }
}
