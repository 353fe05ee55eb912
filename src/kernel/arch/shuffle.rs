//! Shuffles that are worked out at compile time.

#![expect(
    clippy::arithmetic_side_effects,
    clippy::indexing_slicing,
    reason = "there are 2 to 16 lanes and units, and a row's index is a remainder"
)]

/// For each set of lanes, the shuffle that moves those lanes to the front.
/// A shuffle moves `UNITS` units, and `ROWS` is 2 to the number of lanes.
pub(super) const fn compress_table<const ROWS: usize, const UNITS: usize>() -> [[u8; UNITS]; ROWS] {
    let units_per_lane = UNITS / ROWS.ilog2() as usize;
    let mut table = [[0; UNITS]; ROWS];
    let mut lanes = 0;
    while lanes < ROWS {
        let (mut unit, mut filled) = (0, 0);
        while unit < UNITS {
            if lanes >> (unit / units_per_lane) & 1 == 1 {
                table[lanes][filled] = unit as u8;
                filled += 1;
            }
            unit += 1;
        }
        lanes += 1;
    }
    table
}

/// The row of a [`compress_table`] for `lanes`, ignoring bits past the last lane.
#[inline]
pub(super) const fn compress_row<const ROWS: usize, const UNITS: usize>(
    table: &[[u8; UNITS]; ROWS],
    lanes: u32,
) -> [u8; UNITS] {
    table[lanes as usize % ROWS]
}

/// The shuffle of `UNITS` units that gives each of `lanes` lanes the lane `source(lane)`.
#[inline]
pub(super) fn permutation<const UNITS: usize>(
    lanes: usize,
    source: impl Fn(usize) -> usize,
) -> [u8; UNITS] {
    let units_per_lane = UNITS / lanes;
    let mut shuffle = [0; UNITS];
    for (unit, from) in shuffle.iter_mut().enumerate() {
        *from = (source(unit / units_per_lane) * units_per_lane + unit % units_per_lane) as u8;
    }
    shuffle
}
