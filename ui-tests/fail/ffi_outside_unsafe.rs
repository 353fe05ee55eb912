//! Only the caller can vouch for a pointer.

use checked_sink::*;

fn main() {
    let (out, mut len) = ([0_u8; 4].as_mut_ptr(), 4_u32);
    ffi::write_str("a", out, 4).unwrap();
    ffi::write_all(b"a", out, &mut len).unwrap();
    ffi::write_prefix(b"a", out, &mut len).unwrap();
    ffi::slice(out, 4).unwrap();
}
