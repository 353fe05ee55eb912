//! Only the caller can vouch that slots were filled.
//! Needs the feature `alloc`.

use checked_sink::*;

fn main() {
    let mut sink = CheckedVec::<u8>::try_with_capacity(1).unwrap();
    sink.spare_capacity_mut()[0].write(7);
    sink.advance(1).unwrap();
}
