//! UTF-16 to and from real Win32 functions.

use checked_sink::*;
use std::mem::MaybeUninit;

#[link(name = "kernel32")]
unsafe extern "system" {
    fn lstrlenW(text: *const u16) -> i32;
    fn SetEnvironmentVariableW(name: *const u16, value: *const u16) -> i32;
    fn GetEnvironmentVariableW(name: *const u16, buffer: *mut u16, size: u32) -> u32;
}

fn wide(text: &str) -> [u16; 32] {
    let mut buffer = [0xffff; 32];
    CheckedCStr::new(&mut buffer).try_push_str(text).unwrap();
    buffer
}

#[test]
fn win32_reads_a_checked_c_string_even_if_it_was_cut() {
    let mut buffer = [0xffff_u16; 4];
    assert!(CheckedCStr::new(&mut buffer).try_push_str("añ𝄞").is_err());
    assert_eq!(unsafe { lstrlenW(buffer.as_ptr()) }, 2);

    assert_ne!(
        unsafe { SetEnvironmentVariableW(wide("SINK_A").as_ptr(), wide("añ𝄞").as_ptr()) },
        0
    );
    assert_eq!(std::env::var("SINK_A").unwrap(), "añ𝄞");
}

#[test]
fn win32_fills_a_checked_uninit() {
    let name = wide("SINK_B");
    assert_ne!(unsafe { SetEnvironmentVariableW(name.as_ptr(), wide("añ𝄞").as_ptr()) }, 0);
    // Too small a buffer gets the size with the NUL, which is always more than the room.
    for (room, result, text) in [(5, Ok(()), "añ𝄞"), (4, Err(Overrun::new(4, 5)), "")] {
        let mut slots = [MaybeUninit::<u16>::uninit(); 5];
        let mut sink = CheckedUninit::new(&mut slots[..room]);
        let spare = sink.spare_capacity_mut().as_mut_ptr().cast();
        let count = unsafe { GetEnvironmentVariableW(name.as_ptr(), spare, room as u32) };
        assert_eq!(unsafe { sink.advance(count as usize) }, result);
        assert_eq!(String::from_utf16(sink.as_slice()).unwrap(), text);
    }
}
