//! One call for each way in which C asks for output. Each checks the pointers and lengths, and
//! writes nothing past the buffer. [The manual](crate::manual::ffi) has a page on them.
//!
//! | Call | As in | To ask for the size | When the buffer is too small |
//! |---|---|---|---|
//! | [`write_str`] | `snprintf`, but it returns one more | Capacity 0, which is too small | The text that fits is written, and terminated |
//! | [`write_all`] | PKCS #11, section 5.2 | Null `out` | Nothing is written. `*len` is the size needed |
//! | [`write_prefix`] | Vulkan, for independent items with no `sType` | Null `out` | The items that fit are written. `*len` is their count |
//! | [`write_part`] | `read` | | The items that fit are written, and the rest is handed back |
//! | [`write_text_part`] | ODBC's `SQLGetData` | Capacity 0, which is too small | The same, and the part is terminated |
//! | [`Arena`] | `getgrnam_r` | | That string or array is refused. The error has the size so far |
//!
//! Too small is an [`Overrun`](crate::Overrun) with the exact size, unless the table says
//! otherwise. Lengths count items, but an `Arena` counts bytes. They may be of any integer type,
//! signed or not.
//!
//! # Standards
//!
//! No call matches its standard in every point. Above all, a PKCS #11 caller may pass one buffer as
//! both input and output, which [`slice()`] with [`write_all`] must never be given. Before you
//! implement a standard, read [where it differs](crate::manual::ffi#where-the-standards-differ).

mod arena;
mod calls;
mod parts;

pub use crate::error::OutError;
pub use arena::Arena;
pub use calls::{slice, write_all, write_prefix, write_str};
pub use parts::{write_part, write_text_part};
