//! Items that are `Copy` but not primitive, into each contiguous sink, against `copy_from_slice`.

use crate::{everyday::copy_from_slice, inputs::inputs, report::Report};
use arrayvec::ArrayVec;
use checked_sink::*;
use fastrand::Rng;

pub fn run(report: &mut Report) {
    #[derive(Clone, Copy, Default, PartialEq)]
    #[repr(C)]
    struct Vertex {
        position: [u16; 3],
        colour: u32,
    }

    copies(report, "`[u32; 3]`", |rng| [rng.u32(..), rng.u32(..), rng.u32(..)]);
    copies(report, "structs", |rng| Vertex { position: [rng.u16(..); 3], colour: rng.u32(..) });
    report.table("Structs");
}

fn copies<T: Copy + Default + PartialEq>(
    report: &mut Report,
    items: &str,
    make: fn(&mut Rng) -> T,
) {
    const LEN: usize = 128;
    let all: &[Vec<T>] = &inputs(|rng| (0..LEN).map(|_| make(rng)).collect());
    let out = &vec![T::default(); LEN];
    let name = |sink: &str| format!("{LEN} {items} to {sink}");
    report.duel(&name("`CheckedSlice`"), all, out, copy_from_slice, |items, out| {
        checked_copy(items, CheckedSlice::new(out)).unwrap()
    });
    report.duel(&name("`BackwardSlice`"), all, out, copy_from_slice, |items, out| {
        checked_copy_backward(items, BackwardSlice::new(out)).unwrap()
    });
    report.duel(&name("`CheckedUninit`"), all, out, copy_from_slice, |items, out| {
        // SAFETY: the pointer and length are those of `out`, and only valid items are written there.
        let sink = unsafe { CheckedUninit::from_raw_parts(out.as_mut_ptr(), out.len()) };
        checked_copy(items, sink.unwrap()).unwrap()
    });
    report.duel(&name("`Vec`"), all, out, copy_from_slice, |items, out| {
        out.clear();
        checked_copy(items, back_inserter(out)).unwrap()
    });
    let full = &ArrayVec::from([T::default(); LEN]);
    report.duel(
        &name("`ArrayVec`"),
        all,
        full,
        |items, out| copy_from_slice(items, out),
        |items, out| {
            out.clear();
            checked_copy(items, out).unwrap()
        },
    );
    report.duel(
        &name("`heapless::Vec`"),
        all,
        &heapless::Vec::<T, LEN>::from_slice(full).unwrap(),
        |items, out| copy_from_slice(items, out),
        |items, out| {
            out.clear();
            checked_copy(items, out).unwrap()
        },
    );
}
