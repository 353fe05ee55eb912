//! Inputs and outputs set against memory that faults when touched.

#![allow(unsafe_code)]

use super::*;
use std::{os::unix::process::ExitStatusExt, process::Command};

#[path = "../../../tests/support/fenced.rs"]
mod fenced;
use fenced::Fenced;

for_each_integer!(no_kernel_strays);
fn no_kernel_strays<P: Sample>() {
    let [mut first, mut second, mut output] = [(); 3].map(|()| Fenced::new());
    let mut rng = fastrand::Rng::with_seed(0);
    for (len, at_end) in
        (0..=70).chain([100, 132, 1100, 1101]).flat_map(|len| [(len, true), (len, false)])
    {
        let least_gap = rng.u64(..2);
        let [a, b] =
            [len, [40, len, 3][len % 3]].map(|len| sorted::<P>(len, || rng.u64(least_gap..3)));
        let b = if len % 4 == 0 { alike::version(&mut rng, &a, 50, true) } else { b };
        let (a, b) = (&*first.place(&a, at_end), &*second.place(&b, at_end));
        for op in SET_OPS.into_iter().chain([Op::Unique, Op::Remove]) {
            let expected = op.plain(a, b);
            let capacity = expected.len().saturating_sub(len % 2);
            op.check(a, b, output.place(&expected[..capacity], at_end), &expected);
        }
    }
}

#[test]
fn no_vector_store_past_the_result() {
    on_each_backend(|| {
        let items = [&[3_u32; 20][..], &[8; 13]].concat();
        Op::Unique.check(&items, &items, Fenced::new().place(&[0; 2], true), &[3, 8]);
        Op::Unique.check(&items, &items, &mut [0; 16], &[3, 8]);
    });
}

#[test]
fn no_vector_load_past_the_input() {
    on_each_backend(|| {
        let all: Vec<u32> = (100..132).collect();
        for len in 0..=17 {
            Op::Intersection.check(
                &*Fenced::new().place(&all[..len], true),
                &all,
                &mut [0; 32],
                &all[..len],
            );
        }
    });
}

/// The control: a child process reads one item too far on each side, and must die of it.
#[test]
#[ignore = "it crashes child processes; .ci/memory runs it"]
fn the_guards_fault() {
    if let Ok(side) = std::env::var("STRAY") {
        let mut fenced = Fenced::new();
        let item = fenced.place(&[0_u8], side == "1").as_ptr();
        // SAFETY: none. This read is the deliberate fault.
        unsafe { item.wrapping_offset(side.parse().unwrap()).read_volatile() };
        return;
    }
    for side in ["-1", "1"] {
        let child = Command::new(std::env::current_exe().unwrap())
            .args(["--ignored", "the_guards_fault"])
            .env("STRAY", side)
            .output();
        assert_eq!(child.unwrap().status.signal(), Some(libc::SIGSEGV));
    }
}
