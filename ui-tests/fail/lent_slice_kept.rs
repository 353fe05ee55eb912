//! A slice that a sink has lent cannot be kept while the sink writes on.

use checked_sink::*;

fn main() {
    let mut buffer = [0_u8; 8];
    let mut sink = CheckedSlice::new(&mut buffer);

    let length = sink.advance(1).unwrap();
    sink.try_push_slice(b"one").unwrap();
    length[0] = 3;

    let room = sink.spare_capacity_mut();
    sink.try_push(1).unwrap();
    room[0] = 2;

    let written = sink.as_mut_slice();
    sink.truncate(0);
    written[0] = 4;
}
