//! What keeps the hidden methods of `CheckedSink` from other crates.
//!
//! Users implement that trait, so each of those methods takes a [`Token`]. A trait that they may
//! not implement needs none: it keeps its inner methods in a `pub(crate)` supertrait. Other crates
//! can neither implement nor call those, and the names clash with none of theirs.

/// An argument that code outside the crate can neither name nor make, so it
/// can neither call nor override a method that takes one.
#[derive(Debug)]
pub struct Token;
