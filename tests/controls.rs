//! Deliberate faults, which `.ci/controls` gives to the memory checkers and the emulators.
#![cfg(feature = "rayon")]

use checked_sink::*;
use std::hint::black_box;

#[test]
#[ignore = "a deliberate fault"]
fn overflow() {
    let mut buffer = vec![0_u32; 4];
    let sink = unsafe { CheckedUninit::from_raw_parts(black_box(buffer.as_mut_ptr()), 5) };
    assert_eq!(checked_copy(0..5, sink.unwrap()), Ok(5));
}

#[test]
#[ignore = "a deliberate fault"]
fn leak() {
    let mut sink = CheckedVec::try_with_capacity(99).unwrap();
    assert_eq!(
        checked_generate_n(CheckedUninit::new(sink.spare_capacity_mut()), 99, || Box::new(1)),
        Ok(99)
    );
}

#[test]
#[ignore = "a deliberate fault"]
fn uninitialised() {
    let mut sink = CheckedVec::<u32>::try_with_capacity(4).unwrap();
    unsafe { sink.advance(4) }.unwrap();
    assert!(checked_unique_copy(black_box(&*sink), Counter::<u32>::new()).is_ok());
}

#[test]
#[ignore = "a deliberate fault"]
fn race() {
    let mut buffer = vec![0_u8; 1 << 20];
    let (pointer, len) = (buffer.as_mut_ptr(), buffer.len());
    let [a, b] = [(); 2].map(|()| unsafe { CheckedSlice::from_raw_parts(pointer, len) }.unwrap());
    let barrier = std::sync::Barrier::new(2);
    let fill = |sink| {
        barrier.wait();
        par::checked_fill(sink, 1)
    };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    assert_eq!(pool.join(|| fill(a), || fill(b)), (Ok(len), Ok(len)));
}

#[test]
#[ignore = "a deliberate fault"]
fn only_on_x86_64_linux() {
    assert_eq!(usize::BITS, 64, "usize has {} bits", usize::BITS);
    assert_eq!(1_u16.to_ne_bytes(), [1, 0], "big-endian");
    assert_eq!(i32::from(std::ffi::c_char::MIN), -128, "c_char is unsigned");
    assert_eq!(std::env::consts::OS, "linux", "this is {}", std::env::consts::OS);
}
