//! Sinks of text and of bytes: C strings, printed items, and the ways to and from a writer.

mod c_str;
pub(super) mod c_unit;
#[cfg(feature = "std")]
mod delimited;
#[cfg(feature = "embedded-io")]
mod embedded_io;
pub(super) mod format;
#[cfg(feature = "std")]
mod from_writer;
#[cfg(feature = "std")]
mod io;
mod writer;

pub use c_str::CheckedCStr;
pub use c_unit::CUnit;
pub use writer::Writer;
#[cfg(feature = "std")]
pub use {
    delimited::Delimited,
    from_writer::{FromWriter, from_writer},
};
