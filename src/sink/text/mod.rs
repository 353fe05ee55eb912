//! Sinks of text: C strings, printed items, and bytes as a writer.

mod c_str;
pub(super) mod c_unit;
#[cfg(feature = "std")]
mod delimited;
#[cfg(feature = "embedded-io")]
mod embedded_io;
pub(super) mod format;
mod writer;

pub use c_str::CheckedCStr;
pub use c_unit::CUnit;
#[cfg(feature = "std")]
pub use delimited::Delimited;
pub use writer::Writer;
