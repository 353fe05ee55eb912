//! Seeded scripts of nested records. The transcript shares this file.

use crate::record_model::{ENDS, Step};
use fastrand::Rng;

pub fn script(rng: &mut Rng, depth: usize) -> Vec<Step> {
    let step = |rng: &mut Rng| {
        if depth == 0 || rng.bool() {
            return Step::Bytes {
                byte: rng.u8(..),
                count: if rng.u8(..12) == 0 { 253 } else { rng.u8(..4) },
            };
        }
        Step::Record {
            form: rng.u8(..),
            body: script(rng, depth - 1),
            end: ENDS[rng.usize(..8).saturating_sub(3)],
            stops_parent: rng.u8(..3) == 0,
        }
    };
    (0..rng.u8(..4)).map(|_| step(rng)).collect()
}
