//! Makes one call, chosen by a feature, to measure its flash. It links only if no panic can be
//! reached.
#![no_std]
#![no_main]
#![allow(unused, reason = "each feature uses a part")]

use checked_sink::*;
use core::{hint::black_box, panic::PanicInfo};

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        let (bytes, text, buffer): (&[u8], &str, &mut [u8]) = black_box((&[], "", &mut []));
        let (a, b, ids): (&[u32], &[u32], &mut [u32]) = black_box((&[], &[], &mut []));

        #[cfg(feature = "plain-copy")]
        buffer[..bytes.len()].copy_from_slice(bytes);
        #[cfg(feature = "copy")]
        black_box(checked_copy(bytes, CheckedSlice::new(buffer)));
        #[cfg(feature = "unique")]
        black_box(checked_unique_copy(a, CheckedSlice::new(ids)));
        #[cfg(feature = "intersection")]
        black_box(checked_set_intersection(a, b, CheckedSlice::new(ids)));
        #[cfg(feature = "prefixed-with")]
        black_box(record::prefixed_with(
            &mut CheckedSlice::new(buffer),
            |sink, _| sink.try_push_slice(text.as_bytes()).map_err(Error::Sink),
            |sink| sink.try_push_slice(bytes).map_err(Error::Sink),
        ));
        #[cfg(feature = "c-string")]
        black_box(CheckedCStr::new(buffer).try_push_str(text));
    }
}

#[panic_handler]
fn panic(_: &PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        /// Defined nowhere.
        safe fn a_panic_can_be_reached();
    }
    loop {
        #[cfg(not(feature = "may-panic"))]
        a_panic_can_be_reached();
    }
}
