//! The vector methods for windows of like density with no repeats that matter.
//!
//! A *step* takes a *block*, which is one vector's worth, from the front of each window. It writes
//! their results, and moves past the items that it has settled. The next step must wait for those
//! counts, which leaves the CPU idle. So long windows are split at a *pivot* into two *streams*,
//! whose steps take turns and do not wait for each other. Here is a union, with blocks of two:
//!
//! ```text
//!          near     far         The pivot is 6, the lesser of the two middle items.
//! a        1 3 5  | 7 8 9       The near stream writes 1 2 3 4 5 to the chunk.
//! b        2 3 4  | 6 8 9       The far stream writes 6 7 8 9 to a buffer.
//! ```
//!
//! Every item below the pivot is near, and every other is far, so no pair is split. At the seam:
//!
//! 1. The near stream stops once a window has no item below the pivot. Its last step may have
//!    reached past the pivot, and those results are taken back.
//! 2. What the other window has left below the pivot has no partner, and is written if it is kept.
//! 3. The buffer follows. The windows go on from wherever the far stream had got to.

use super::lanes::{reversed, sort_bitonic};
use crate::{
    cast::integer::Unsigned,
    kernel::{
        chunk::{Chunk, MAX_WRITE, Storage},
        simd::{Block, Simd, outlined, skip, start},
    },
    shared_types::{Operation, Refused},
};

/// The most items of an input that one choice of method covers.
pub(super) const WINDOW: usize = 2048;

/// Shorter windows take one stream.
const SPLIT_FROM: usize = 512;

/// The most items of each window that the far stream takes. Its results are at most twice that.
const FAR: usize = WINDOW / 2;

/// The far results leave in pieces about as long as a chunk, which is faster than one long copy.
const PIECE_BYTES: usize = 1536;

/// What a method has left of the two windows.
pub(in crate::kernel) struct Windows<'a, P> {
    pub(super) a: &'a [P],
    pub(super) b: &'a [P],
}

/// The first block of each window.
pub(super) type Blocks<'a, P, V> = (Block<'a, P, V>, Block<'a, P, V>);

impl<'a, P: Unsigned> Windows<'a, P> {
    /// Meanwhile the next windows are fetched for the order check.
    #[inline]
    pub(super) fn blocks<V: Simd<P>>(&self, simd: V) -> Option<Blocks<'a, P, V>> {
        let (a, b) = (simd.block(self.a)?, simd.block(self.b)?);
        a.prefetch(WINDOW);
        b.prefetch(WINDOW);
        Some((a, b))
    }

    /// The next blocks whose ranges overlap. Real data comes in clusters, where whole blocks have
    /// no partner: those are written if the pair of flags says so for their window.
    #[inline(always)]
    pub(super) fn overlapping_blocks<V: Simd<P>>(
        &mut self,
        simd: V,
        (keeps_a, keeps_b): (bool, bool),
        chunk: &mut Chunk<'_, P>,
    ) -> Result<Option<Blocks<'a, P, V>>, Refused> {
        while let Some((a, b)) = self.blocks(simd) {
            chunk.make_room()?;
            if a.last() < b.first() {
                if keeps_a {
                    chunk.push_first(simd, a.load(), V::LANES)?;
                }
                self.a = skip(self.a, V::LANES);
            } else if b.last() < a.first() {
                if keeps_b {
                    chunk.push_first(simd, b.load(), V::LANES)?;
                }
                self.b = skip(self.b, V::LANES);
            } else {
                return Ok(Some((a, b)));
            }
        }
        Ok(None)
    }

    /// Where to split, if that pays: both windows are long, and neither is so much denser that
    /// whole blocks of it could be passed.
    #[inline]
    #[expect(clippy::arithmetic_side_effects, reason = "`LANES` is not 0")]
    fn seam<V: Simd<P>>(&self) -> Option<Seam<P>> {
        let Self { a, b } = *self;
        if a.len().min(b.len()) < SPLIT_FROM {
            return None;
        }
        let pivot = *a.get(a.len() / 2)?.min(b.get(b.len() / 2)?);
        let [in_a, in_b] = [a, b].map(|items| items.partition_point(|&item| item < pivot));
        // Each then has an item below the pivot, so no earlier result can equal it.
        (in_a.min(in_b) > in_a.max(in_b) / V::LANES).then_some(Seam { pivot, in_a, in_b })
    }

    /// Moves past as many items of each window as there are lanes in its set.
    #[inline]
    pub(super) fn advance(&mut self, a_lanes: u32, b_lanes: u32) {
        self.a = skip(self.a, a_lanes.count_ones() as usize);
        self.b = skip(self.b, b_lanes.count_ones() as usize);
    }
}

/// The pivot, and how many items of each window are below it.
struct Seam<P> {
    pivot: P,
    in_a: usize,
    in_b: usize,
}

/// Takes steps of [`merge`] if `MERGES`, and otherwise of [`filter`].
#[inline]
pub(super) fn run<P: Unsigned, V: Simd<P>, const MERGES: bool>(
    simd: V,
    operation: Operation,
    windows: &mut Windows<'_, P>,
    chunk: &mut Chunk<'_, P>,
) -> Result<(), Refused> {
    match windows.seam::<V>() {
        Some(seam) => two_streams::<P, V, MERGES>(simd, operation, seam, windows, chunk),
        None => one_stream::<P, V, MERGES>(simd, operation, windows, chunk),
    }
}

/// Runs until a window has less than a block left.
#[inline(never)]
fn one_stream<P: Unsigned, V: Simd<P>, const MERGES: bool>(
    simd: V,
    operation: Operation,
    windows: &mut Windows<'_, P>,
    chunk: &mut Chunk<'_, P>,
) -> Result<(), Refused> {
    outlined!(simd, chunk => {
        let mut local = Windows { ..*windows };
        let keeps = (MERGES || operation.keeps_first, MERGES);
        while let Some(blocks) = local.overlapping_blocks(simd, keeps, chunk)? {
            step::<P, V, MERGES, _>(simd, operation, blocks, &mut local, chunk)?;
        }
        *windows = local;
        Ok(())
    })
}

/// Never inlined, so that short lists do not pay for the buffer's stack.
#[inline(never)]
#[expect(clippy::arithmetic_side_effects, reason = "indices into a window cannot overflow")]
fn two_streams<P: Unsigned, V: Simd<P>, const MERGES: bool>(
    simd: V,
    operation: Operation,
    Seam { pivot, in_a, in_b }: Seam<P>,
    windows: &mut Windows<'_, P>,
    chunk: &mut Chunk<'_, P>,
) -> Result<(), Refused> {
    let (Windows { a, b }, beyond) = (&*windows, V::LANES - 1);
    // Each of these has a whole block for just as long as it has an item below the pivot.
    let mut near = Windows { a: start(a, in_a + beyond), b: start(b, in_b + beyond) };
    let mut far = Windows { a: start(skip(a, in_a), FAR), b: start(skip(b, in_b), FAR) };
    let (a_end, b_end) = (in_a + far.a.len(), in_b + far.b.len());
    let mut storage = Storage::<P, { 2 * FAR + MAX_WRITE }>::new();
    // `take_turns` stops before it would emit.
    let mut never_called = |_: &[P]| Err(Refused);
    let mut buffer = Chunk::new(&mut storage, &mut never_called);

    while take_turns::<P, V, MERGES, _>(
        simd,
        operation,
        (&mut near, chunk),
        (&mut far, &mut buffer),
    )? {
        chunk.flush()?;
    }
    one_stream::<P, V, MERGES>(simd, operation, &mut near, chunk)?;

    let below_pivot = [near.a, near.b].map(|rest| start(rest, rest.len().saturating_sub(beyond)));
    join(operation, pivot, below_pivot, buffer.items(), chunk)?;
    *windows = Windows { a: skip(a, a_end - far.a.len()), b: skip(b, b_end - far.b.len()) };
    Ok(())
}

/// The three points of the seam. Never inlined, so that all back ends and methods share its code.
#[inline(never)]
fn join<P: Unsigned>(
    operation: Operation,
    pivot: P,
    [left_of_a, left_of_b]: [&[P]; 2],
    mut far_results: &[P],
    chunk: &mut Chunk<'_, P>,
) -> Result<(), Refused> {
    chunk.keep_below(pivot);
    if operation.keeps_first {
        chunk.extend(left_of_a)?;
    }
    if operation.keeps_second {
        chunk.extend(left_of_b)?;
    }
    let piece = const { PIECE_BYTES / size_of::<P>() };
    while !far_results.is_empty() {
        chunk.extend(start(far_results, piece))?;
        far_results = skip(far_results, piece);
    }
    Ok(())
}

/// Takes a step of each stream in turn, until one cannot. Gives `true` if the near stream could,
/// but for its full chunk.
#[inline(always)]
fn take_turns<'a, P: Unsigned, V: Simd<P>, const MERGES: bool, const N: usize>(
    simd: V,
    operation: Operation,
    (near_windows, chunk): (&mut Windows<'a, P>, &mut Chunk<'_, P>),
    (far_windows, buffer): (&mut Windows<'a, P>, &mut Chunk<'_, P, N>),
) -> Result<bool, Refused> {
    // As this loop calls nothing, both streams stay in registers.
    outlined!(simd, chunk => {
        let (mut near, mut far) = (Windows { ..*near_windows }, Windows { ..*far_windows });
        let is_full = loop {
            let Some(blocks) = near.blocks(simd) else { break false };
            if !chunk.has_room() {
                break true;
            }
            step::<P, V, MERGES, _>(simd, operation, blocks, &mut near, chunk)?;
            let Some(blocks) = far.blocks(simd).filter(|_| buffer.has_room()) else { break false };
            step::<P, V, MERGES, _>(simd, operation, blocks, &mut far, buffer)?;
        };
        (*near_windows, *far_windows) = (near, far);
        Ok(is_full)
    })
}

/// A debug build would give each inlined copy its own room on the stack.
#[cfg_attr(not(debug_assertions), inline(always))]
fn step<P: Unsigned, V: Simd<P>, const MERGES: bool, const N: usize>(
    simd: V,
    operation: Operation,
    blocks: Blocks<'_, P, V>,
    windows: &mut Windows<'_, P>,
    chunk: &mut Chunk<'_, P, N>,
) -> Result<(), Refused> {
    if MERGES {
        merge(simd, operation, blocks, windows, chunk)
    } else {
        filter(simd, operation, blocks, windows, chunk)
    }
}

/// Intersection and difference: compares a block of `a`, in which no item
/// repeats, with every item of a block of `b`.
#[inline(always)]
fn filter<P: Unsigned, V: Simd<P>, const N: usize>(
    simd: V,
    operation: Operation,
    (a, b): Blocks<'_, P, V>,
    windows: &mut Windows<'_, P>,
    chunk: &mut Chunk<'_, P, N>,
) -> Result<(), Refused> {
    let flip = if operation.keeps_pairs { 0 } else { V::ALL };
    // Items up to the other block's last have met any partner they have, so
    // both inputs move on. The next step waits only for these two counts.
    let x = a.load();
    let a_done = V::ALL ^ simd.lanes(simd.less(b.splat_last(), x));
    let b_done = V::ALL ^ simd.lanes(simd.less(a.splat_last(), b.load()));
    windows.advance(a_done, b_done);
    chunk.push_lanes(simd, x, (simd.find(x, b) ^ flip) & a_done)
}

/// Merge, union and symmetric difference: sorts the smallest `LANES` items of
/// two blocks. Except in a merge, no item may repeat within an input.
#[inline(always)]
#[expect(clippy::arithmetic_side_effects, reason = "lane numbers are below 16")]
fn merge<P: Unsigned, V: Simd<P>, const N: usize>(
    simd: V,
    operation: Operation,
    (a, b): Blocks<'_, P, V>,
    windows: &mut Windows<'_, P>,
    chunk: &mut Chunk<'_, P, N>,
) -> Result<(), Refused> {
    let pairs = if operation.pairs { V::ALL } else { 0 };
    // With `y` reversed, the lesser of each lane are the smallest of both blocks.
    let (x, y) = (a.load(), reversed(simd, b.load()));
    let (x_less, y_less) = (simd.less(x, y), simd.less(y, x));
    let smallest = simd.select(y_less, y, x);
    let (x_less, y_less) = (simd.lanes(x_less), simd.lanes(y_less));
    // A tie in a lane is a pair with one half among the smallest, as their greatest. Unless
    // this is a merge, the other half is taken now too, so no pair spans two steps.
    windows.advance(V::ALL ^ y_less, y_less | (pairs & !x_less));
    let sorted = sort_bitonic(simd, smallest);
    if !operation.pairs {
        return chunk.push_first(simd, sorted, V::LANES);
    }
    let tie = x_less | y_less != V::ALL;
    let next = simd.permute(sorted, |lane| (lane + 1) % V::LANES);
    let first_halves = simd.lanes(simd.equal(sorted, next)) & (V::ALL >> 1);
    let second_halves = first_halves << 1 | u32::from(tie) << (V::LANES - 1);
    let dropped = first_halves | if operation.keeps_pairs { 0 } else { second_halves };
    chunk.push_lanes(simd, sorted, !dropped)
}
