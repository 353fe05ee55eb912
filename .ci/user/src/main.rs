//! A user's program, which `.ci/oldest-rust` runs on old compilers.

use checked_sink::*;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // Long enough for the kernels, where they are compiled.
    let halves = Vec::from_iter((0..600_u32).map(|n| n / 2));
    let (mut unique, mut fifties, mut common) = (Vec::new(), Vec::new(), [0; 6]);
    assert_eq!(checked_unique_copy(&halves, back_inserter(&mut unique))?, 300);
    checked_copy((0..5000).step_by(50), back_inserter(&mut fifties))?;
    checked_set_intersection(&unique, &fifties, CheckedSlice::new(&mut common))?;
    assert_eq!(common, [0, 50, 100, 150, 200, 250]);

    let (a, b) = (Sorted::new(&halves)?, Sorted::new(&fifties)?);
    let mut any: Box<dyn lazy::SortedIterator<Item = &u32>> = Box::new(lazy::unique(a));
    assert!(lazy::intersection(&mut any, b).eq(&common));

    let mut field = CheckedVec::try_with_capacity(3)?;
    let body = |sink: &mut CheckedVec<u8>| Ok::<_, Error>(sink.try_push_slice(b"ab")?);
    record::prefixed(&mut field, u8::to_be_bytes, body)?;
    assert_eq!(field.as_slice(), b"\x02ab");

    let mut name = [1_u8; 4];
    // SAFETY: the pointer and the capacity are those of `name`.
    let size = unsafe { ffi::write_str(12345, name.as_mut_ptr(), 4) };
    assert_eq!((size, &name), (Err(Overrun::new(4, 6).into()), b"123\0"));
    Ok(())
}
