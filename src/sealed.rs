//! What hides the inner methods of `CheckedSink`, the one trait that users implement.
//! Each other trait keeps such methods in a supertrait that has no public name.

/// An argument that code outside the crate can neither name nor make, so it
/// can neither call nor override a method that takes one.
#[derive(Debug)]
pub struct Token;
