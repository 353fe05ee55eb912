//! The best kernels that the CPU has, and the AVX2 ones, against the plain path.
#![no_main]

use arbitrary::Arbitrary;

/// A list as stretches of like gaps, so that a few bytes can cross a chunk or a window.
#[derive(Arbitrary, Debug)]
struct List {
    /// `(gaps, length)`: each two bits of `gaps` are a gap, and a length of 252 or more is ten times that.
    stretches: Vec<(u16, u8)>,
    strict: bool,
    swap: Option<(u16, u16)>,
}

#[derive(Arbitrary, Debug)]
struct Input {
    integer: u8,
    operation: u8,
    start: (bool, i16),
    capacity: Option<u16>,
    known_sorted: bool,
    lists: [List; 2],
    /// If there are any, the second list is the first without the items at these places.
    lacking: Vec<u16>,
}

impl List {
    fn build<P: Ord>(&self, mut bits: u64, wrap: fn(u64) -> P) -> Vec<P> {
        let mut items: Vec<P> = Vec::new();
        for &(gaps, len) in self.stretches.iter().take(6) {
            for index in 0..u32::from(len) * if len < 252 { 1 } else { 10 } {
                bits = bits.wrapping_add([0, 1, 2, 90][usize::from(gaps >> (index % 8 * 2) & 3)]);
                items.push(wrap(bits));
            }
        }
        items.sort();
        if self.strict {
            items.dedup();
        }
        if let (Some((i, j)), len @ 1..) = (self.swap, items.len()) {
            items.swap(usize::from(i) % len, usize::from(j) % len);
        }
        items
    }
}

/// Gives the slots and the count, or `None` on an overrun; or the message for unsorted input.
macro_rules! run {
    ($library:ident, $operation:expr, $a:expr, $b:expr, $unwanted:expr, $slots:expr) => {{
        use $library::*;
        let mut slots = $slots;
        let sink = CheckedSlice::new(&mut slots);
        let result = match $operation {
            0 => checked_unique_copy($a, sink).map_err(Error::Sink),
            1 => checked_set_intersection($a, $b, sink),
            2 => checked_set_union($a, $b, sink),
            3 => checked_set_difference($a, $b, sink),
            4 => checked_set_symmetric_difference($a, $b, sink),
            5 => checked_merge($a, $b, sink),
            _ => checked_remove_copy($a, sink, &$unwanted).map_err(Error::Sink),
        };
        match result {
            Ok(_) | Err(Error::Sink(_)) => Ok((slots, result.ok())),
            Err(error) => Err(error.to_string()),
        }
    }};
}

macro_rules! compare {
    ($input:ident, $integer:ty) => {{
        let start: u64 = (u64::from($input.start.0) << (<$integer>::BITS - 1))
            .wrapping_add_signed($input.start.1.into());
        let [a, b] = $input.lists.each_ref().map(|list| list.build(start, |bits| bits as $integer));
        let mut b = if $input.lacking.is_empty() { b } else { a.clone() };
        for &place in &$input.lacking {
            if let Some(place) = usize::from(place).checked_rem(b.len()) {
                b.remove(place);
            }
        }
        let (operation, room): (u8, usize) = ($input.operation % 7, a.len() + b.len());
        // With two things wrong, either error may come. So there is only ever one.
        if !a.is_sorted() {
            b.sort();
        }
        let both_sorted: bool = a.is_sorted() && b.is_sorted();
        let capacity: usize = $input
            .capacity
            .filter(|_| both_sorted)
            .map_or(room, |capacity| usize::from(capacity) % (room + 1));
        let unwanted: $integer = a.get(a.len() / 2).copied().unwrap_or(0);
        let slots = || vec![99 as $integer; capacity];

        let plain =
            run!(checked_sink, operation, a.iter().copied(), b.iter().copied(), unwanted, slots());
        if both_sorted && $input.known_sorted {
            assert_eq!(
                run!(
                    checked_sink,
                    operation,
                    Sorted::new(&a).unwrap(),
                    Sorted::new(&b).unwrap(),
                    unwanted,
                    slots()
                ),
                plain
            );
        } else {
            assert_eq!(run!(checked_sink, operation, &a, &b, unwanted, slots()), plain);
        }
        assert_eq!(run!(checked_sink_no_avx512, operation, &a, &b, unwanted, slots()), plain);
    }};
}

libfuzzer_sys::fuzz_target!(|input: Input| match input.integer % 8 {
    0 => compare!(input, u32),
    1 => compare!(input, i32),
    2 => compare!(input, u64),
    3 => compare!(input, i64),
    4 => compare!(input, u16),
    5 => compare!(input, i16),
    6 => compare!(input, u8),
    _ => compare!(input, i8),
});
