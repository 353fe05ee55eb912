//! The fast paths that the public calls share.

mod chunks;
mod gather;
mod marked;

pub(super) use {chunks::*, gather::*, marked::*};
