//! Intersection and difference of short lists, for which windows and plans would be most of the work.

use super::blocks::Windows;
use crate::kernel::{
    cast::Unsigned,
    operation::Operation,
    protocol::{Emit, Refused},
    vector::{
        chunk::{Chunk, Storage},
        masked::{Masked, first_lanes},
        simd::{skip, start},
    },
};

/// The most vectors that an input may fill.
const MAX_VECTORS: usize = 4;

/// `None`, with nothing emitted, unless the operation is a filter and both inputs are short and strictly rising.
#[inline]
pub(in crate::kernel::vector) fn filter<P: Unsigned, V: Masked<P>>(
    simd: V,
    operation: Operation,
    a: &[P],
    b: &[P],
    emit: Emit<'_, P>,
) -> Option<Result<(), Refused>> {
    if operation.keeps_second || a.len().max(b.len()).div_ceil(V::LANES) > MAX_VECTORS {
        return None;
    }
    simd.outline(
        &mut (),
        #[inline(always)]
        move |()| {
            if rises(simd, a) && rises(simd, b) {
                Some(filter_parts(simd, operation, Windows { a, b }, emit))
            } else {
                None
            }
        },
    )
}

#[inline(always)]
fn rises<P: Unsigned, V: Masked<P>>(simd: V, mut items: &[P]) -> bool {
    let mut faults: u32 = 0;
    while let [_, later @ ..] = items {
        let rising: u32 = simd.lanes(simd.less(simd.load_start(items), simd.load_start(later)));
        faults |= first_lanes(later.len().min(V::LANES)) & !rising;
        items = skip(items, V::LANES);
    }
    faults == 0
}

/// As `blocks::filter`, but a block may be less than a vector.
#[inline(always)]
fn filter_parts<P: Unsigned, V: Masked<P>>(
    simd: V,
    operation: Operation,
    mut windows: Windows<'_, P>,
    emit: Emit<'_, P>,
) -> Result<(), Refused> {
    let mut storage: Storage<P> = Storage::new();
    let mut chunk: Chunk<'_, P> = Chunk::new(&mut storage, emit);
    let flip: u32 = if operation.keeps_pairs { 0 } else { V::ALL };
    while let (a @ &[.., a_last], b @ &[.., b_last]) =
        (start(windows.a, V::LANES), start(windows.b, V::LANES))
    {
        let (x, y) = (simd.load_start(a), simd.load_start(b));
        let a_done: u32 = first_lanes(a.len()) & !simd.lanes(simd.less(simd.splat(b_last), x));
        let b_done: u32 = first_lanes(b.len()) & !simd.lanes(simd.less(simd.splat(a_last), y));
        windows.advance(a_done, b_done);
        chunk.push_lanes(simd, x, (simd.find_among(x, b) ^ flip) & a_done)?;
    }
    if operation.keeps_first {
        chunk.extend(windows.a)?;
    }
    chunk.flush()
}
