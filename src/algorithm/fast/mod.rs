//! The fast paths that the public calls share.

mod chunks;
mod marked;

pub(super) use {chunks::*, marked::*};
