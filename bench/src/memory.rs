//! How much stack and heap a call uses.

use checked_sink::{
    CheckedSlice, IteratorExt, Sorted, checked_set_union, checked_set_union_by,
    checked_unique_copy, lazy,
};
use std::{
    alloc::{GlobalAlloc, Layout, System},
    hint::black_box,
    ptr,
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
};

struct Counting;

static ALLOCATIONS: AtomicUsize = AtomicUsize::new(0);

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: every call goes on to `System` unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.fetch_add(1, Relaxed);
        // SAFETY: the caller's promises are the ones that `System` needs.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: as above.
        unsafe { System.dealloc(pointer, layout) }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        ALLOCATIONS.fetch_add(1, Relaxed);
        // SAFETY: as above.
        unsafe { System.realloc(pointer, layout, size) }
    }
}

const DEPTH: usize = 64 * 1024;
const PAINT: u8 = 0xa5;

/// Where the frame of a function called from here would begin.
#[inline(never)]
fn stack_top() -> usize {
    let mut local: u8 = 0;
    black_box(&raw mut local).expose_provenance()
}

#[inline(never)]
fn report(name: &str, call: &mut dyn FnMut()) {
    // The first call also detects the CPU and binds library symbols.
    call();
    let before: usize = ALLOCATIONS.load(Relaxed);
    let bottom: *mut u8 = ptr::with_exposed_provenance_mut(stack_top() - DEPTH);
    // SAFETY: none by Rust's rules, which is why this is no test. It paints the main thread's
    // stack below this frame, which nothing is using, and sees how much the call disturbs.
    let untouched: usize = unsafe {
        (0..DEPTH).for_each(|index| bottom.add(index).write_volatile(PAINT));
        black_box(call)();
        (0..DEPTH).take_while(|&index| bottom.add(index).read_volatile() == PAINT).count()
    };
    println!("| {name} | {} | {} |", DEPTH - untouched, ALLOCATIONS.load(Relaxed) - before);
}

pub fn print() {
    let a: Vec<u64> = (0..100_000).map(|n| n * 2).collect();
    let b: Vec<u64> = (0..100_000).map(|n| n * 3).collect();
    let (wide_a, wide_b): (Vec<u128>, Vec<u128>) =
        a.iter().zip(&b).map(|(&x, &y)| (u128::from(x), u128::from(y))).unzip();
    let (mut out, mut wide_out) = (vec![0; 200_000], vec![0; 200_000]);
    println!("\n### Memory\n\n| Call | Stack, bytes | Allocations |\n|---|--:|--:|");
    report("unique of `u64`, vector path", &mut || {
        checked_unique_copy(&a, CheckedSlice::new(&mut out)).unwrap();
    });
    report("union of `u64`, vector path", &mut || {
        checked_set_union(&a, &b, CheckedSlice::new(&mut out)).unwrap();
    });
    report("union of `u64`, portable walk", &mut || {
        checked_set_union_by(&a, &b, CheckedSlice::new(&mut out), u64::cmp).unwrap();
    });
    report("union of `u128`, portable galloping", &mut || {
        checked_set_union(Sorted::new(&wide_a).unwrap(), &wide_b, CheckedSlice::new(&mut wide_out))
            .unwrap();
    });
    let (a, b) = (Sorted::new(&a).unwrap(), Sorted::new(&b).unwrap());
    report("`lazy` (a or b) and a, of `u64`", &mut || {
        lazy::intersection(lazy::union(a, b), a).write_to(CheckedSlice::new(&mut out)).unwrap();
    });
    report("control: a 4 KiB array and a `Box`", &mut || {
        black_box((&mut [0_u8; 4096], Box::new(0)));
    });
}
