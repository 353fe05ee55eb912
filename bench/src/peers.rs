//! The plain loops and the other libraries. None checks order, and most check no bounds.

use itertools::{EitherOrBoth, Itertools};
use sdset::{Set, SetOperation, duo::OpBuilder};
use std::cmp::Ordering;

/// The operations, as numbers so that they can be const parameters.
pub const INTERSECTION: u8 = 0;
pub const UNION: u8 = 1;
pub const DIFFERENCE: u8 = 2;
pub const SYMMETRIC_DIFFERENCE: u8 = 3;
pub const MERGE: u8 = 4;

const fn keeps_first(operation: u8) -> bool {
    operation != INTERSECTION
}

const fn keeps_second(operation: u8) -> bool {
    !matches!(operation, INTERSECTION | DIFFERENCE)
}

const fn keeps_pairs(operation: u8) -> bool {
    matches!(operation, INTERSECTION | UNION)
}

/// The unchecked two-pointer loop.
#[inline(never)]
pub fn plain<const OP: u8>(a: &[u32], b: &[u32], out: &mut [u32]) -> usize {
    assert!(out.len() >= a.len() + b.len());
    let (mut i, mut j, mut len): (usize, usize, usize) = (0, 0, 0);
    let mut write = |item: u32, keep: bool| {
        if keep {
            // SAFETY: each write uses up an input item, and there is a slot for every one.
            unsafe { *out.get_unchecked_mut(len) = item };
            len += 1;
        }
    };
    while i < a.len() && j < b.len() {
        if a[i] < b[j] || (OP == MERGE && a[i] == b[j]) {
            write(a[i], keeps_first(OP));
            i += 1;
        } else if b[j] < a[i] {
            write(b[j], keeps_second(OP));
            j += 1;
        } else {
            write(a[i], keeps_pairs(OP));
            (i, j) = (i + 1, j + 1);
        }
    }
    for (tail, keep) in [(&a[i..], keeps_first(OP)), (&b[j..], keeps_second(OP))] {
        if keep {
            out[len..][..tail.len()].copy_from_slice(tail);
            len += tail.len();
        }
    }
    len
}

#[inline(never)]
pub fn plain_unique<T: Copy + PartialEq>(items: &[T], out: &mut [T]) -> usize {
    assert!(out.len() >= items.len());
    let Some((&first, rest)) = items.split_first() else { return 0 };
    out[0] = first;
    let (mut last, mut len): (T, usize) = (first, 1);
    for &item in rest {
        if item != last {
            // SAFETY: each write uses up an input item, and there is a slot for every one.
            unsafe { *out.get_unchecked_mut(len) = item };
            (last, len) = (item, len + 1);
        }
    }
    len
}

macro_rules! combining {
    ($($name:ident)*) => {$(unsafe extern "C" {
        fn $name(a: *const u32, m: usize, b: *const u32, n: usize, out: *mut u32) -> usize;
    })*};
}
combining!(cpp_set_intersection cpp_set_union cpp_set_difference cpp_set_symmetric_difference cpp_merge);

unsafe extern "C" {
    fn cpp_unique_copy(items: *const u32, len: usize, out: *mut u32) -> usize;
}

pub fn libstdcxx<const OP: u8>(a: &[u32], b: &[u32], out: &mut [u32]) -> usize {
    assert!(out.len() >= a.len() + b.len());
    let function = match OP {
        INTERSECTION => cpp_set_intersection,
        UNION => cpp_set_union,
        DIFFERENCE => cpp_set_difference,
        SYMMETRIC_DIFFERENCE => cpp_set_symmetric_difference,
        _ => cpp_merge,
    };
    // SAFETY: the pointers and lengths are those of slices, and `out` has room for both inputs.
    unsafe { function(a.as_ptr(), a.len(), b.as_ptr(), b.len(), out.as_mut_ptr()) }
}

pub fn libstdcxx_unique(items: &[u32], out: &mut [u32]) -> usize {
    assert!(out.len() >= items.len());
    // SAFETY: the pointer and length are those of a slice, and `out` has room for all of it.
    unsafe { cpp_unique_copy(items.as_ptr(), items.len(), out.as_mut_ptr()) }
}

fn store<'a>(items: impl Iterator<Item = &'a u32>, out: &mut [u32]) -> usize {
    items.fold(0, |len, &item| {
        out[len] = item;
        len + 1
    })
}

pub fn itertools<const OP: u8>(a: &[u32], b: &[u32], out: &mut [u32]) -> usize {
    if OP == MERGE {
        return store(a.iter().merge(b), out);
    }
    let joined = a.iter().merge_join_by(b, |x, y| -> Ordering { x.cmp(y) });
    let kept = joined.filter_map(|side| match side {
        EitherOrBoth::Left(x) => keeps_first(OP).then_some(x),
        EitherOrBoth::Right(y) => keeps_second(OP).then_some(y),
        EitherOrBoth::Both(x, _) => keeps_pairs(OP).then_some(x),
    });
    store(kept, out)
}

pub fn itertools_unique(items: &[u32], out: &mut [u32]) -> usize {
    store(items.iter().dedup(), out)
}

/// It has no merge, and takes no repeats. Its order check is not timed.
pub fn sdset<const OP: u8>(a: &[u32], b: &[u32], out: &mut Vec<u32>) -> usize {
    out.clear();
    let operands = OpBuilder::new(Set::new_unchecked(a), Set::new_unchecked(b));
    match OP {
        INTERSECTION => operands.intersection().extend_collection(out),
        UNION => operands.union().extend_collection(out),
        DIFFERENCE => operands.difference().extend_collection(out),
        _ => operands.symmetric_difference().extend_collection(out),
    }
    out.len()
}

/// It has only intersection, and takes no repeats.
pub fn numkong(a: &[u32], b: &[u32], out: &mut [u32]) -> usize {
    <u32 as numkong::SparseIntersect>::sparse_intersect_into(a, b, out)
        .expect("the buffer holds both inputs")
}
