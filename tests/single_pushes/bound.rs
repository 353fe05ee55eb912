//! The calls that take only some sinks. As they cannot take the oracle, it gets the plain call that
//! they stand for.

use crate::{
    calls::{Outcome, checked},
    case::{Oracle, Room, lengths},
    items::{Item, Owning, Pair, keys, sorted},
};
use checked_sink::*;
use fastrand::Rng;
use std::mem::MaybeUninit;

pub const NAMES: &[&str] = &[
    "checked_copy_backward",
    "record::all_or_nothing",
    "record::prefixed",
    "record::prefixed_inclusive",
    "record::prefixed_with",
    "par::checked_copy",
    "par::checked_copy_n",
    "par::checked_fill",
    "par::checked_fill_n",
    "par::checked_generate_n",
    "par::checked_transform",
    "par::checked_unique_copy",
    "par::checked_set_intersection",
];

/// The names in a module, without it.
fn names_in(module: &str) -> impl Iterator<Item = &'static str> {
    NAMES.iter().filter_map(move |name| name.strip_prefix(module))
}

/// What `call` does to the oracle, with this room for its result.
fn expect<T: Item>(
    room: Room,
    call: impl Fn(&mut Oracle<T>) -> Outcome,
) -> (usize, (Outcome, Vec<u64>)) {
    let with = |room| {
        let mut oracle = Oracle { items: Vec::new(), room };
        (call(&mut oracle), keys(&oracle.items))
    };
    let room = room.for_a_result_of(with(usize::MAX).1.len());
    (room, with(room))
}

/// Evaluates `$call` for each sink that has its items in one slice, and compares the results.
macro_rules! into_contiguous {
    ($room:expr, $expected:expr, $case:expr, |$sink:ident| $call:expr) => {{
        let mut slots = vec![T::new(0); $room];
        let $sink = &mut CheckedSlice::new(&mut slots);
        assert!(($call, keys($sink.as_slice())) == $expected, "CheckedSlice: {:?}", $case);
        let mut slots: Box<[MaybeUninit<T>]> = Box::new_uninit_slice($room);
        let $sink = &mut CheckedUninit::new(&mut slots);
        assert!(($call, keys($sink.as_slice())) == $expected, "CheckedUninit: {:?}", $case);
        $sink.clear();
        #[cfg(feature = "alloc")]
        {
            let $sink = &mut CheckedVec::<T>::try_with_capacity($room).unwrap();
            assert!(($call, keys($sink.as_slice())) == $expected, "CheckedVec: {:?}", $case);
        }
    }};
}

#[test]
fn copy_backward_is_a_reversed_copy() {
    fn check<T: Item>(len: usize, room: Room) {
        let items = sorted::<T>(&mut Rng::with_seed(0), len, false);
        let reversed =
            |oracle: &mut _| checked(checked_reverse_copy(&items, oracle).map_err(Error::Sink));
        let (room, expected) = expect::<T>(room, reversed);
        for source in 0..3 {
            let mut slots = vec![T::new(0); room];
            let sink = &mut BackwardSlice::new(&mut slots);
            let result = match source {
                0 => checked_copy_backward(&items, &mut *sink),
                1 => checked_copy_backward(items.clone(), &mut *sink),
                _ => checked_copy_backward(items.iter().cloned(), &mut *sink),
            };
            let written = keys(sink.as_slice().iter().rev());
            assert!((checked(result.map_err(Error::Sink)), written) == expected, "{len} {room}");
        }
    }
    for (len, room) in lengths().into_iter().flat_map(|len| Room::ALL.map(|room| (len, room))) {
        [check::<u8>, check::<u64>, check::<Pair>, check::<Owning>][len % 4](len, room);
    }
}

#[test]
fn a_record_is_its_header_and_its_body_or_nothing() {
    type T = u8;
    fn write<S: record::RecordSink<Item = u8>>(name: &str, items: &[u8], sink: &mut S) -> Outcome {
        let body = |sink: &mut S| Ok(checked_copy(items.iter().copied(), sink)?);
        let header = |sink: &mut S, len| Ok(sink.try_push_slice(&(len as u16).to_be_bytes())?);
        checked::<S::Error>(match name {
            "all_or_nothing" => record::all_or_nothing(sink, body),
            "prefixed" => record::prefixed(sink, u16::to_be_bytes, body),
            "prefixed_inclusive" => record::prefixed_inclusive(sink, u16::to_be_bytes, body),
            "prefixed_with" => record::prefixed_with(sink, header, body),
            _ => panic!("no call is named {name}"),
        })
    }
    for name in names_in("record::") {
        for (len, room) in lengths().into_iter().flat_map(|len| Room::ALL.map(|room| (len, room))) {
            let items = sorted::<T>(&mut Rng::with_seed(0), len, false);
            let header =
                (len as u16 + if name == "prefixed_inclusive" { 2 } else { 0 }).to_be_bytes();
            let header = if name == "all_or_nothing" { &[][..] } else { &header };
            let (room, expected) = expect::<T>(room, |oracle| {
                let result = checked_copy(header.iter().chain(&items), &mut *oracle);
                checked(
                    result.map(|_| len).inspect_err(|_| oracle.items.clear()).map_err(Error::Sink),
                )
            });
            into_contiguous!(room, expected, (name, len), |sink| write(name, &items, sink));
        }
    }
}

#[cfg(feature = "rayon")]
mod parallel {
    use super::*;

    fn triple<T: Item>(item: &T) -> T {
        T::new(item.key() * 3)
    }

    /// A call of `par` or of the crate's root, but for the two whose forms differ.
    macro_rules! call {
        ($module:ident, $name:ident, $a:ident, $b:ident, $sink:ident) => {
            checked(match $name {
                "checked_copy" => $module::checked_copy($a, $sink).map_err(Error::Sink),
                "checked_copy_n" => $module::checked_copy_n($a, $a.len(), $sink),
                "checked_fill_n" => {
                    $module::checked_fill_n($sink, $a.len(), T::new(3)).map_err(Error::Sink)
                }
                "checked_transform" => {
                    $module::checked_transform($a, $sink, triple).map_err(Error::Sink)
                }
                "checked_unique_copy" => {
                    $module::checked_unique_copy($a, $sink).map_err(Error::Sink)
                }
                "checked_set_intersection" => $module::checked_set_intersection($a, $b, $sink),
                name => panic!("no call is named {name}"),
            })
        };
    }

    fn in_parallel<T: Item>(
        name: &str,
        (a, b): (&[T], &[T]),
        sink: impl par::ContiguousSink<Item = T>,
    ) -> Outcome {
        if name != "checked_generate_n" {
            return call!(par, name, a, b, sink);
        }
        let result = par::checked_generate_n(sink, a.len(), |index| triple(&a[index]));
        checked(result.map_err(Error::Sink))
    }

    fn check<T: Item>(name: &str, len: usize, room: Room) {
        let rng = &mut Rng::with_seed(len as u64);
        let [a, b] = &[(); 2].map(|()| sorted::<T>(rng, len, true));
        let plain = match name {
            "checked_generate_n" => "checked_transform",
            "checked_fill" => "checked_fill_n",
            _ => name,
        };
        let fills = name == "checked_fill";
        let room = if fills { Room::Exact } else { room };
        let (room, expected) = expect::<T>(room, |sink| call!(checked_sink, plain, a, b, sink));
        into_contiguous!(room, expected, (name, len), |sink| match fills {
            true => checked(par::checked_fill(&mut *sink, T::new(3)).map_err(Error::Sink)),
            false => in_parallel(name, (a, b), &mut *sink),
        });
        if !fills && expected.0 != Outcome::Full {
            let mut vec = Vec::new();
            let outcome = in_parallel(name, (a, b), back_inserter(&mut vec));
            assert!((outcome, keys(&vec)) == expected, "a Vec: {name} {len}");
        }
    }

    #[test]
    fn a_parallel_call_is_the_plain_one() {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(3).build().unwrap();
        for (turn, name) in names_in("par::").enumerate() {
            // The length from which this call is split, for an item with no destructor.
            let split = match name {
                "checked_generate_n" | "checked_transform" => 1 << 12,
                "checked_unique_copy" | "checked_set_intersection" => 1 << 16,
                _ => 1 << 17,
            };
            let rooms = Room::ALL.into_iter().cycle().skip(turn);
            for (len, room) in [split - 1, split, split + 1, 2 * split].into_iter().zip(rooms) {
                pool.install(|| check::<u64>(name, len, room));
                pool.install(|| check::<Owning>(name, len * 4096 / split, room));
            }
        }
    }
}
