//! From an overrun to a sink's error, where no bound says that it can hold one.

#![allow(unsafe_code)]

use super::same;
use crate::{CStrError, Overrun};
use core::mem;

/// The overrun as an `E`, if that is an error type of the crate's sinks that can hold one.
pub(crate) fn overrun_as<E>(overrun: Overrun) -> Option<E> {
    macro_rules! if_it_is {
        ($error:ty) => {
            if same::<E, $error>() {
                let error = mem::ManuallyDrop::new(<$error>::from(overrun));
                // SAFETY: the types below have no lifetimes, so `E` is exactly this one. The original is not dropped.
                return Some(unsafe { mem::transmute_copy::<$error, E>(&error) });
            }
        };
    }
    if_it_is!(Overrun);
    if_it_is!(CStrError);
    #[cfg(feature = "alloc")]
    if_it_is!(crate::GrowError);
    #[cfg(feature = "std")]
    if_it_is!(std::io::Error);
    None
}
