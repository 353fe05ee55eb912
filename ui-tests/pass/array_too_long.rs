//! The fix for the case of this name. It needs no feature, so there is always a passing case.
//! Without one, trybuild only checks the failing cases, and that one fails only when it is built.

use checked_sink::*;

fn main() {
    let mut buffer = [0; 3];
    checked_copy_array(&[1, 2, 3], &mut buffer);
    assert_eq!(buffer, [1, 2, 3]);
}
