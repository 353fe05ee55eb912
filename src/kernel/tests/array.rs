//! A back end over plain arrays. It says what each operation means, and it lets any CPU run the
//! methods at the lane counts of AVX-512.

#![allow(unsafe_code)]

use super::*;
use crate::{cast::integer::Unsigned, kernel::simd::Simd};
use fastrand::Rng;

/// Vectors of `BYTES` bytes. As in the real back ends, a lane has at least 32 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::kernel) struct Array<const BYTES: usize>;

/// What fills the lanes that have no meaning, so that a method which used one would go wrong.
const ARBITRARY: u64 = 0xa5;

// These are `while` loops because the tests run unoptimised, where an iterator costs several calls
// an item.
macro_rules! each_lane {
    ($lane:ident in $count:expr => $body:expr) => {
        let mut $lane = 0;
        while $lane < $count {
            $body;
            $lane += 1;
        }
    };
}

macro_rules! vector {
    (|$lane:ident| $value:expr) => {{
        let mut vector = [ARBITRARY; 16];
        each_lane!($lane in <Self as Simd<P>>::LANES => vector[$lane] = $value);
        vector
    }};
}

macro_rules! lanes_where {
    (|$lane:ident| $test:expr) => {{
        let mut lanes = 0;
        each_lane!($lane in <Self as Simd<P>>::LANES => lanes |= ($test as u32) << $lane);
        lanes
    }};
}

// SAFETY: the tests use 16, 32 and 64 bytes, so 2 to 16 lanes. `read` and `write` touch one item a
// lane.
unsafe impl<P: Unsigned + TryFrom<u64, Error: Debug>, const BYTES: usize> Simd<P> for Array<BYTES> {
    type Vector = [u64; 16];
    type Mask = u32;

    const LANES: usize = BYTES / if P::WIDE { 8 } else { 4 };

    unsafe fn read(self, from: *const P) -> [u64; 16] {
        // SAFETY: the caller lends `LANES` items.
        vector!(|lane| unsafe { *from.add(lane) }.into())
    }

    unsafe fn write(self, to: *mut P, vector: [u64; 16]) {
        each_lane!(lane in <Self as Simd<P>>::LANES => {
            let item = P::try_from(vector[lane]).unwrap();
            // SAFETY: the caller lends `LANES` slots.
            unsafe { to.add(lane).write(item) }
        });
    }

    fn outline<S, R>(self, state: &mut S, body: impl FnOnce(&mut S) -> R) -> R {
        body(state)
    }

    fn splat(self, item: P) -> [u64; 16] {
        [item.into(); 16]
    }

    /// The methods add only counts, so no sum may overflow.
    fn add(self, a: [u64; 16], b: [u64; 16]) -> [u64; 16] {
        vector!(|lane| a[lane] + b[lane])
    }

    fn equal(self, a: [u64; 16], b: [u64; 16]) -> u32 {
        lanes_where!(|lane| a[lane] == b[lane])
    }

    fn less(self, a: [u64; 16], b: [u64; 16]) -> u32 {
        lanes_where!(|lane| a[lane] < b[lane])
    }

    fn either(self, a: u32, b: u32) -> u32 {
        a | b
    }

    fn both(self, a: u32, b: u32) -> u32 {
        a & b
    }

    fn lanes(self, mask: u32) -> u32 {
        mask
    }

    fn mask(self, lanes: u32) -> u32 {
        lanes & <Self as Simd<P>>::ALL
    }

    fn select(self, mask: u32, set: [u64; 16], unset: [u64; 16]) -> [u64; 16] {
        vector!(|lane| if mask >> lane & 1 == 1 { set[lane] } else { unset[lane] })
    }

    fn permute(self, vector: [u64; 16], source: impl Fn(usize) -> usize) -> [u64; 16] {
        vector!(|lane| vector[source(lane)])
    }

    fn compress(self, vector: [u64; 16], lanes: u32) -> [u64; 16] {
        let (mut front, mut len) = ([ARBITRARY; 16], 0);
        each_lane!(lane in <Self as Simd<P>>::LANES => if lanes >> lane & 1 == 1 {
            front[len] = vector[lane];
            len += 1;
        });
        front
    }
}

/// The answer of each operation on two lists of `LANES` items and a set of lanes.
fn answers<P: Unsigned, V: Simd<P>>(
    simd: V,
    [a, b]: [&[P]; 2],
    lanes: u32,
) -> Vec<(&'static str, u32, Vec<P>)> {
    let items = |name, vector, count| {
        let mut items = vec![P::from(0); V::LANES];
        // SAFETY: there are `LANES` slots.
        unsafe { simd.write(items.as_mut_ptr(), vector) };
        items.truncate(count);
        (name, 0, items)
    };
    let whole = |name, vector| items(name, vector, V::LANES);
    let set = |name, mask| (name, simd.lanes(mask), Vec::new());
    let mut sorted = b.to_vec();
    sorted.sort();
    let [x, y] = [a, b].map(|items| simd.block(items).unwrap().load());
    let (mask, count) = (simd.mask(lanes & V::ALL), (lanes & V::ALL).count_ones() as usize);
    let counts = simd.select(mask, simd.splat(P::from(16)), simd.splat(P::from(1)));
    vec![
        whole("read and write", x),
        whole("splat", simd.splat(a[0])),
        whole("splat_from", simd.splat_from(&b[1])),
        whole("add", simd.add(counts, simd.permute(counts, |lane| lane ^ 1))),
        set("equal", simd.equal(x, y)),
        set("less", simd.less(x, y)),
        set("either", simd.either(simd.less(y, x), mask)),
        set("both", simd.both(simd.less(y, x), mask)),
        set("mask", mask),
        whole("select", simd.select(mask, x, y)),
        whole("permute, reversing", simd.permute(x, |lane| V::LANES - 1 - lane)),
        whole("permute, repeating", simd.permute(x, |lane| lane / 2)),
        items("compress", simd.compress(x, lanes), count),
        whole("shift_in", simd.shift_in(x, y)),
        ("find", simd.find(x, simd.block(&sorted).unwrap()), Vec::new()),
    ]
}

fn compare<P: Sample + Unsigned, V: Simd<P>, M: Simd<P>>(real: V, model: M) {
    assert_eq!(V::LANES, M::LANES);
    let mut rng = Rng::with_seed(0);
    let top = 1 << (P::BITS - 1);
    // Every set of up to 8 lanes, with other bits at random.
    for low_lanes in few(2, 0..=255) {
        let mut item = |_| P::wrap([0, 1, top - 1, top, !0, rng.u64(..)][rng.usize(..6)]);
        let [a, b] = [(); 2].map(|()| Vec::from_iter((0..V::LANES).map(&mut item)));
        let lanes = rng.u32(..) << 8 | low_lanes;
        for (got, expected) in
            answers(real, [&a, &b], lanes).into_iter().zip(answers(model, [&a, &b], lanes))
        {
            assert_eq!(got, expected, "{a:?} {b:?} {lanes:#x}");
        }
    }
}

#[test]
fn each_real_back_end_does_what_the_arrays_do() {
    macro_rules! at_every_width {
        ($real:expr, $bytes:literal) => {{
            compare::<u8, _, _>($real, Array::<$bytes>);
            compare::<u16, _, _>($real, Array::<$bytes>);
            compare::<u32, _, _>($real, Array::<$bytes>);
            compare::<u64, _, _>($real, Array::<$bytes>);
        }};
    }
    for backend in available() {
        match backend {
            #[cfg(all(target_arch = "x86_64", not(checked_sink_no_avx512)))]
            Backend::Avx512(real) => at_every_width!(real, 64),
            #[cfg(target_arch = "x86_64")]
            Backend::Avx2(real) => at_every_width!(real, 32),
            #[cfg(target_arch = "aarch64")]
            Backend::Neon(real) => at_every_width!(real, 16),
            Backend::Array(_) => unreachable!("no CPU has it"),
        }
    }
}
