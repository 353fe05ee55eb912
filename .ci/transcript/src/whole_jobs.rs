//! Records, output in parts, and an arena.

use crate::contract::{record_model::play, record_script::script};
use checked_sink::{ffi::Arena, *};
use fastrand::Rng;

/// Nested records of every form, `prefixed_with` among them, and the position after them.
pub fn records() {
    for seed in 0..400 {
        let steps = script(&mut Rng::with_seed(seed), 3);
        let mut counter = Counter::new();
        let outcomes = play(&steps, &mut counter);
        println!("records {seed}, measured: {outcomes:?} {}", record::position(&counter));
        for room in [0, 3, 9, 300] {
            let mut bytes = vec![7];
            let mut sink = back_inserter(&mut bytes).limit(room);
            let outcomes = play(&steps, &mut sink);
            let figures = (record::position(&sink), sink.remaining());
            println!("records {seed}, {room}: {outcomes:?} {figures:?} {bytes:?}");
        }
    }
}

/// What `items_from` lends from each position, inside a record and after it, and a patch to that.
pub fn items_read_back() {
    fn read_back<S: record::RecordSink<Item = u8>>(name: &str, position: usize, mut sink: S) {
        print!("items of {name} from {position}:");
        let _ = record::prefixed(&mut sink, u16::to_be_bytes, |sink| {
            sink.try_push_slice(b"body").map_err(Error::Sink)?;
            print!(" {:?}", record::items_from(sink, position));
            Ok::<_, Error<S::Error>>(())
        });
        record::items_from(&mut sink, position).reverse();
        println!(" {:?}", record::items_from(&mut sink, 0));
    }
    for position in (0..9).chain([usize::MAX]) {
        read_back("a slice", position, CheckedSlice::new(&mut [9; 8]));
        read_back("a short slice", position, CheckedSlice::new(&mut [9; 5]));
        read_back("a vector", position, back_inserter(&mut vec![7]).limit(8));
        read_back("a counter", position, Counter::new());
    }
}

pub fn parts() {
    for (len, capacity) in (0..6).flat_map(|len| (-1..8).map(move |capacity| (len, capacity))) {
        let (units, mut out) = (&[1, 2, 0, 0xd83e, 0xdd80][..len], [9_u16; 7]);
        // SAFETY: no capacity is more than the length of `out`.
        let result = unsafe { ffi::write_part(units, out.as_mut_ptr(), capacity) };
        println!("a part of {len}, {capacity}: {result:?} {out:?}");
        // SAFETY: as above.
        let result = unsafe { ffi::write_text_part(units, out.as_mut_ptr(), capacity) };
        println!("a part of text of {len}, {capacity}: {result:?} {out:?}");
    }
}

/// Each answer, with its pointer as an offset into a buffer that is aligned for every item.
pub fn arenas() {
    for seed in 0..2000 {
        let (mut rng, mut buffer) = (Rng::with_seed(seed), [0_u64; 6]);
        let start = buffer.as_mut_ptr().cast::<std::ffi::c_char>();
        let offset = |address: usize| address - start.addr();
        // SAFETY: at most 7 bytes are skipped and 40 lent, of the 48 in `buffer`.
        let arena = unsafe { Arena::from_raw_parts(start.add(rng.usize(..8)), rng.usize(..=40)) };
        let mut arena = arena.unwrap();
        print!("arena {seed}:");
        for _ in 0..5 {
            let text = ["", "ann", "a€b", "a\0b"][rng.usize(..4)];
            let array = |mut sink: CheckedUninit<u32>| {
                (checked_fill(&mut sink, 1), offset(sink.as_slice().as_ptr().addr()))
            };
            match rng.u8(..3) {
                0 => print!(" {:?}", arena.string::<u8>(text).map(|at| offset(at.addr()))),
                1 => print!(" {:?}", arena.string::<u16>(text).map(|at| offset(at.addr()))),
                _ => print!(" {:?}", arena.array(rng.usize(1..4)).map(array)),
            }
        }
        println!();
    }
}
