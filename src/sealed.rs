//! What keeps the inner functions of the public traits from other crates.
//!
//! `CheckedSink`, which users implement, hides its own. Each other trait keeps them in a supertrait
//! that has no public name. That stops impls but not calls, which reach it through the public
//! bound. So each takes a [`Token`], and its name starts with `sealed_`, to clash with no user's.

/// An argument that code outside the crate can neither name nor make, so it
/// can neither call nor override a method that takes one.
#[derive(Debug)]
pub struct Token;
