//! Dropping adjacent repeats, or one value, a vector at a time.

use crate::{
    cast::integer::Unsigned,
    kernel::{
        chunk::{Chunk, Storage},
        simd::{Simd, skip},
    },
    shared_types::{Emit, Refused},
};

/// How many items ahead to ask for memory, so that it arrives while a chunk is being emitted.
const PREFETCH: usize = 512;

#[inline(always)]
pub(in crate::kernel) fn remove<P: Unsigned, V: Simd<P>>(
    simd: V,
    mut items: &[P],
    value: P,
    emit: Emit<'_, P>,
) -> Result<(), Refused> {
    let mut storage = Storage::<P>::new();
    let mut chunk = Chunk::new(&mut storage, emit);
    let unwanted = simd.splat(value);
    while let Some(block) = simd.block(items) {
        block.prefetch(PREFETCH);
        let vector = block.load();
        chunk.push_lanes(simd, vector, !simd.lanes(simd.equal(vector, unwanted)))?;
        items = skip(items, V::LANES);
    }
    for &item in items {
        chunk.push_if(item, item != value)?;
    }
    chunk.flush()
}

#[inline(always)]
#[expect(clippy::arithmetic_side_effects, reason = "lane numbers are below 16")]
pub(in crate::kernel) fn unique<P: Unsigned, V: Simd<P>>(
    simd: V,
    items: &[P],
    emit: Emit<'_, P>,
) -> Result<(), Refused> {
    let Some((&first, rest)) = items.split_first() else { return Ok(()) };
    let mut storage = Storage::<P>::new();
    let mut chunk = Chunk::new(&mut storage, emit);
    chunk.push_if(first, true)?;
    // An aligned load touches one cache line, not two. Any offset would give the right result.
    let unaligned = rest.as_ptr().addr().wrapping_neg() / size_of::<P>() % V::LANES;
    let (head, mut rest) = rest.split_at_checked(unaligned).unwrap_or((rest, &[]));
    let mut last = one_by_one(first, head, &mut chunk)?;

    // The last lane holds the item before the block.
    let mut carried = simd.splat(last);
    while let Some(block) = simd.block(rest) {
        block.prefetch(PREFETCH);
        let vector = block.load();
        let previous = simd.shift_in(carried, vector);
        (carried, last, rest) = (vector, block.last(), skip(rest, V::LANES));
        chunk.push_lanes(simd, vector, !simd.lanes(simd.equal(previous, vector)))?;
    }
    one_by_one(last, rest, &mut chunk)?;
    chunk.flush()
}

/// Appends each item that differs from the one before it, and returns the last.
#[inline]
fn one_by_one<P: Unsigned>(
    mut last: P,
    items: &[P],
    chunk: &mut Chunk<'_, P>,
) -> Result<P, Refused> {
    for &item in items {
        chunk.push_if(item, item != last)?;
        last = item;
    }
    Ok(last)
}
