//! What keeps the crate's inner methods out of its public interface.

/// An argument that code outside the crate can neither name nor make, so it
/// can neither call nor override a method that takes one.
#[derive(Debug)]
pub struct Token;
