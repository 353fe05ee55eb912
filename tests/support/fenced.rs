//! Guard pages. The kernel tests share this file.

use std::{ptr, slice};

/// Usable memory between two guard pages.
pub struct Fenced {
    mapping: *mut u8,
    page: usize,
}

impl Fenced {
    const PAGES: usize = 8;

    pub fn new() -> Self {
        // SAFETY: it maps fresh memory, and opens all of that but the first and last page.
        unsafe {
            let page = libc::sysconf(libc::_SC_PAGESIZE) as usize;
            let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
            let mapping = libc::mmap(
                ptr::null_mut(),
                (Self::PAGES + 2) * page,
                libc::PROT_NONE,
                flags,
                -1,
                0,
            );
            assert_ne!(mapping, libc::MAP_FAILED);
            assert_eq!(
                libc::mprotect(
                    mapping.add(page),
                    Self::PAGES * page,
                    libc::PROT_READ | libc::PROT_WRITE
                ),
                0
            );
            Self { mapping: mapping.cast(), page }
        }
    }

    /// A copy of `items`, which are integers, that ends at the upper guard, or begins at the lower.
    pub fn place<P: Copy>(&mut self, items: &[P], at_end: bool) -> &mut [P] {
        let len = Self::PAGES * self.page / size_of::<P>();
        // SAFETY: these are the open pages, aligned, zeroed by the system and borrowed with `self`.
        let all =
            unsafe { slice::from_raw_parts_mut(self.mapping.add(self.page).cast::<P>(), len) };
        let placed = &mut all[if at_end { len - items.len() } else { 0 }..][..items.len()];
        placed.copy_from_slice(items);
        placed
    }
}

impl Drop for Fenced {
    fn drop(&mut self) {
        // SAFETY: it is the whole mapping, and nothing borrows it.
        unsafe { libc::munmap(self.mapping.cast(), (Self::PAGES + 2) * self.page) };
    }
}
