//! Dropping adjacent repeats, a vector at a time.

use super::{
    Emit, Refused,
    chunk::{Chunk, Storage},
    simd::{Integer, Simd, skip},
};

#[inline(always)]
pub(super) fn unique<P: Integer, V: Simd<P>>(
    simd: V,
    items: &[P],
    emit: Emit<'_, P>,
) -> Result<(), Refused> {
    let Some(&first) = items.first() else { return Ok(()) };
    let mut storage: Storage<P> = Storage::new();
    let mut chunk: Chunk<'_, P> = Chunk::new(&mut storage, emit);
    chunk.push_if(first, true)?;
    // The first item of `rest` has been dealt with.
    let mut rest: &[P] = items;
    while let Some(stretch) = rest.get(..=V::LANES)
        && let Some((_, previous)) = simd.load(stretch)
        && let Some((_, next)) = simd.load(skip(stretch, 1))
    {
        chunk.push_lanes(simd, next, !simd.lanes(simd.equal(previous, next)))?;
        rest = skip(rest, V::LANES);
    }
    for (previous, &item) in rest.iter().zip(skip(rest, 1)) {
        chunk.push_if(item, *previous != item)?;
    }
    chunk.flush()
}
