//! Runs the cases on a Cortex-M0, with no `std` and no `alloc`, and reports through semihosting.
#![no_std]
#![no_main]

mod cases;

use core::panic::PanicInfo;
// Gives semihosting its critical sections.
use cortex_m as _;
use cortex_m_semihosting::{debug, hprintln};

#[cortex_m_rt::entry]
fn main() -> ! {
    for case in cases::ALL {
        case();
    }
    hprintln!("{} cases passed", cases::ALL.len());
    exit(debug::EXIT_SUCCESS)
}

#[panic_handler]
fn panic(info: &PanicInfo<'_>) -> ! {
    hprintln!("{}", info);
    exit(debug::EXIT_FAILURE)
}

fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}
