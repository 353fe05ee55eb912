//! From an overrun to a sink's error, where no bound says that it can hold one.

#![allow(unsafe_code)]

use super::same;
use crate::error::{CStrError, Error, OutError, Overrun};
use core::mem;

/// The overrun as an `E`, if that is one of the types that the docs of `Chain` list.
pub(crate) fn overrun_as<E>(overrun: Overrun) -> Option<E> {
    macro_rules! if_it_is {
        (@ $error:ty = $value:expr) => {
            if same::<E, $error>() {
                let error = mem::ManuallyDrop::new($value);
                // SAFETY: `E` is this type up to lifetimes. The only lifetime in the types below is
                // a boxed trait object's, which may be shortened from `'static`. The original is
                // not dropped.
                return Some(unsafe { mem::transmute_copy::<$error, E>(&error) });
            }
        };
        ($($error:ty),*) => {$(
            if_it_is!(@ $error = <$error>::from(overrun));
            if_it_is!(@ Error<$error> = Error::Sink(<$error>::from(overrun)));
        )*};
    }
    if_it_is!(Overrun, CStrError, OutError);
    #[cfg(feature = "alloc")]
    {
        use {alloc::boxed::Box, core::error};
        if_it_is!(crate::GrowError, Box<dyn error::Error>, Box<dyn error::Error + Send + Sync>);
    }
    #[cfg(feature = "std")]
    if_it_is!(std::io::Error);
    None
}
