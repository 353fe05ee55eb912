//! A program's own calls of the functions that can panic, and that the crate calls or well might.
//!
//! None of these can panic as it is called here. But a function with a second caller may no longer
//! be inlined, and its panic is then linked. So these show that the proof rests on no such inlining.

use core::{ffi::CStr, hint::black_box};

const LTO: bool = cfg!(not(feature = "no-lto"));
const LEVEL_Z: bool = cfg!(feature = "level-z");

/// A call under an `if` links its own panic in the other builds.
#[unsafe(no_mangle)]
pub fn own_calls(a: &[u8], b: &mut [u8], ids: &mut [u32], n: usize, character: char) {
    if LTO && n <= b.len() {
        b.rotate_right(n);
    }
    if !LEVEL_Z {
        black_box(&mut *b).reverse();
    }
    if LTO || !LEVEL_Z {
        if let Some(slots) = black_box(&mut *b).get_mut(..a.len()) {
            slots.clone_from_slice(a);
        }
        let others: &[u32] = black_box(&[]);
        if let Some(slots) = ids.get_mut(..others.len()) {
            slots.clone_from_slice(others);
        }
        let mut vec = black_box(arrayvec::ArrayVec::<u32, 99>::new());
        keep! { (vec.len() < vec.capacity()).then(|| vec.spare_capacity_mut()); }
    }
    keep! {
        character.encode_utf8(&mut [0; 4]);
        b.get_mut(..4).map(|bytes| character.encode_utf8(bytes));
        CStr::from_bytes_with_nul(a);
        a.chunks_exact(4);
        ids.windows(2);
        (0..n).step_by(8);
        n.div_ceil(8);
        ids.partition_point(|&id| id < 7);
        black_box(a).split_off(..n);
        black_box(heapless::Vec::<u32, 99>::new()).extend_from_slice(ids);
    }
}
