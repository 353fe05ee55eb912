//! `Delimited` on the real standard output. This has a process of its own, as it redirects that.
#![cfg(all(feature = "std", target_os = "linux", not(miri)))]

use checked_sink::{Delimited, checked_copy};
use std::{fs::File, io, os::fd::AsRawFd};

#[test]
fn a_call_that_consumes_stdout_reports_a_full_device() {
    let full = File::options().write(true).open("/dev/full").unwrap();
    // The lock keeps the test harness from printing meanwhile.
    let _lock = io::stdout().lock();
    let saved = unsafe { libc::dup(1) };
    assert_eq!(unsafe { libc::dup2(full.as_raw_fd(), 1) }, 1);
    let borrowed = checked_copy(1..4, Delimited::new(&io::stdout(), ","));
    let owned = checked_copy(1..4, Delimited::new(io::stdout(), ","));
    assert_eq!(unsafe { libc::dup2(saved, 1) }, 1);
    // What is still buffered gets a line of its own.
    io::Write::write_all(&mut io::stdout(), b"\n").unwrap();
    assert_eq!(borrowed.unwrap(), 3);
    assert_eq!(owned.unwrap_err().kind(), io::ErrorKind::StorageFull);
}
