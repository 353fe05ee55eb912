//! A sink made of a closure.

use crate::{CheckedSink, Rejected, sealed::Token, sink::Room};
use core::{fmt, marker::PhantomData};

/// Makes a sink whose `try_push` is `push`. It fails with whatever `push` does.
///
/// ```
/// use checked_sink::{Rejected, checked_copy, from_fn};
///
/// let only_small = from_fn(|item: u32| match item {
///     0..10 => Ok(()),
///     _ => Err(Rejected { item, error: "too large" }),
/// });
/// assert_eq!(checked_copy([1, 20], only_small), Err("too large"));
/// ```
///
/// It serves a collection of another crate that grows, such as those of indexmap, hashbrown and
/// smallvec. Running out of memory then aborts, as it does in that crate.
///
/// ```
/// # use checked_sink::{Overrun, Rejected, checked_copy, from_fn};
/// # let mut set = std::collections::BTreeSet::new();
/// let sink = from_fn(|item| Ok::<_, Rejected<_, Overrun>>(set.extend([item])));
/// assert_eq!(checked_copy([3, 1, 3], sink), Ok(3));
/// ```
///
/// One of fixed capacity must be able to refuse, so call the method that does:
///
/// ```
/// # #[cfg(feature = "heapless")] {
/// # use checked_sink::{Rejected, checked_copy, from_fn};
/// let mut map = heapless::LinearMap::<u8, char, 1>::new();
/// let insert = from_fn(|(key, value)| {
///     map.insert(key, value).map(drop).map_err(|item| Rejected { item, error: "full" })
/// });
/// assert_eq!(checked_copy([(1, 'a'), (2, 'b')], insert), Err("full"));
/// # }
/// ```
#[doc(alias = "for_each")]
pub const fn from_fn<T, E, F>(push: F) -> FromFn<T, F>
where
    F: FnMut(T) -> Result<(), Rejected<T, E>>,
{
    FromFn { push, item: PhantomData }
}

/// The sink that [`from_fn`] makes.
pub struct FromFn<T, F> {
    push: F,
    item: PhantomData<fn(T)>,
}

impl<T, E, F> CheckedSink for FromFn<T, F>
where
    F: FnMut(T) -> Result<(), Rejected<T, E>>,
{
    type Item = T;
    type Error = E;

    fn try_push(&mut self, item: T) -> Result<(), Rejected<T, E>> {
        (self.push)(item)
    }

    fn sure_room(&self, _: Token) -> Room {
        Room::PassesOn
    }
}

impl<T, F> fmt::Debug for FromFn<T, F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("FromFn").finish_non_exhaustive()
    }
}
