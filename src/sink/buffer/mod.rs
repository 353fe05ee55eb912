//! Memory that the crate fills itself.

/// The methods of `CheckedSink` that tell the room, for a sink with `capacity()` slots of which
/// `len()` are used.
macro_rules! exact_room {
    () => {
        #[inline]
        fn remaining(&self) -> Option<usize> {
            Some(self.capacity().saturating_sub(self.len()))
        }

        #[inline]
        fn try_reserve(&mut self, additional: usize) -> Result<(), crate::Overrun> {
            crate::Overrun::check(self.capacity(), self.len(), additional)
        }

        #[inline]
        fn sure_room(&self, _: crate::sealed::Token) -> crate::sink::Room {
            crate::sink::Room::exactly(self.capacity().saturating_sub(self.len()))
        }
    };
}

/// `Debug` for a buffer. It leaves out the free slots, which hold whatever was there before.
macro_rules! debug_written {
    ($buffer:ident) => {
        impl<T: core::fmt::Debug> core::fmt::Debug for $buffer<'_, T> {
            fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                formatter
                    .debug_struct(stringify!($buffer))
                    .field("written", &self.as_slice())
                    .field("capacity", &self.capacity())
                    .finish()
            }
        }
    };
}

mod backward;
pub(crate) mod raw;
pub(crate) mod rotate;
mod slice;
#[cfg(any(feature = "alloc", feature = "arrayvec", feature = "heapless"))]
pub(super) mod spare;
#[cfg(feature = "alloc")]
pub(super) mod stage;
mod uninit;
#[cfg(feature = "alloc")]
mod vec;

pub use backward::{BackwardSink, BackwardSlice};
pub use slice::CheckedSlice;
pub use uninit::CheckedUninit;
#[cfg(feature = "alloc")]
pub use vec::CheckedVec;
