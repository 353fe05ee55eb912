//! Every sink behind one call.

use crate::support::{
    bursty::Bursty,
    items::{Item, items, keys, tick},
};
use checked_sink::*;
#[cfg(feature = "alloc")]
use std::collections::{LinkedList, VecDeque};
use std::{
    convert::Infallible,
    fmt::Debug,
    io,
    mem::{self, MaybeUninit},
};

/// The greatest capacity that a test may ask for.
#[cfg(all(feature = "arrayvec", feature = "heapless"))]
const MAX: usize = 80;
const FENCE: u8 = 63;

/// Something to do with a sink of any type.
pub trait Job<T> {
    fn run<S: CheckedSink<Item = T, Error: Refusal + From<Overrun> + Debug>>(
        &mut self,
        sink: &mut S,
    );
}

pub trait Refusal {
    fn overrun(self) -> Option<Overrun>;
}

impl Refusal for Overrun {
    fn overrun(self) -> Option<Overrun> {
        Some(self)
    }
}

#[cfg(feature = "alloc")]
impl Refusal for GrowError {
    fn overrun(self) -> Option<Overrun> {
        if let Self::Overrun(overrun) = self { Some(overrun) } else { None }
    }
}

impl Refusal for CStrError {
    // Without the NUL, to count as the other sinks do.
    fn overrun(self) -> Option<Overrun> {
        let Self::Overrun(overrun) = self else { return None };
        Some(Overrun::new(overrun.capacity() - 1, overrun.needed() - 1))
    }
}

impl Refusal for io::Error {
    fn overrun(self) -> Option<Overrun> {
        // A slice's own `Write` has no figures to give.
        let full = (self.kind() == io::ErrorKind::WriteZero).then_some(Overrun::new(0, 1));
        self.downcast().ok().or(full)
    }
}

impl Refusal for Infallible {
    fn overrun(self) -> Option<Overrun> {
        match self {}
    }
}

/// One kind of sink.
pub struct Kind<J> {
    pub name: &'static str,
    /// Whether `remaining` is exact, and an item is made only for a slot.
    pub exact: bool,
    /// Runs the job on a sink with this capacity, checks that nothing else was touched, and
    /// gives the keys written, in writing order. Nothing is left alive.
    pub run: fn(usize, &mut J) -> Vec<u8>,
}

/// Runs `write` on a window in a larger buffer, and checks that only what it reports has changed.
fn fenced<T: Item>(
    capacity: usize,
    backward: bool,
    write: impl FnOnce(&mut [T]) -> usize,
) -> Vec<u8> {
    let mut buffer = items::<T>(&vec![FENCE; capacity + 2]);
    let len = write(&mut buffer[1..=capacity]);
    if backward {
        buffer.reverse();
    }
    let fence = T::new(FENCE).key();
    assert!(buffer[..1].iter().chain(&buffer[1 + len..]).all(|item| item.key() == fence));
    keys(&buffer[1..][..len])
}

/// Runs the job on `$sink`, then gives `$after`.
macro_rules! then {
    ($job:ident, $name:ident = $sink:expr, $after:expr) => {{
        let mut $name = $sink;
        $job.run(&mut $name);
        $after
    }};
}

/// A growing sink, bounded with `limit`.
#[cfg(feature = "alloc")]
macro_rules! limited {
    ($inserter:ident, $collection:ty, $($order:ident)?) => {
        |capacity, job| {
            let mut collection = <$collection>::new();
            job.run(&mut $inserter(&mut collection).limit(capacity));
            keys(collection.iter()$(.$order())?)
        }
    };
}

/// A vector of `MAX` slots with all but `capacity` taken.
#[cfg(all(feature = "arrayvec", feature = "heapless"))]
macro_rules! inline {
    ($vector:ty) => {
        |capacity, job| {
            let taken = <$vector>::from_iter(items::<T>(&[FENCE; MAX][capacity..]));
            then!(job, sink = taken, keys(&sink[MAX - capacity..]))
        }
    };
}

fn bursty<T: Item>(capacity: usize, job: &mut impl Job<T>, burst: usize, excess: usize) -> Vec<u8> {
    fenced(capacity, false, |slots| {
        then!(
            job,
            sink = Bursty { inner: CheckedSlice::new(slots), burst, excess, on_offer: tick },
            sink.inner.len()
        )
    })
}

pub fn kinds<T: Item, J: Job<T>>() -> Vec<Kind<J>> {
    let exact = |name, run| Kind { name, exact: true, run };
    let inexact = |name, run| Kind { name, exact: false, run };
    vec![
        exact("CheckedSlice", |capacity, job: &mut J| {
            fenced(capacity, false, |slots| then!(job, sink = CheckedSlice::new(slots), sink.len()))
        }),
        exact("CheckedSlice from a pointer, then forgotten", |capacity, job| {
            fenced(capacity, false, |slots| {
                let sink = unsafe { CheckedSlice::from_raw_parts(slots.as_mut_ptr(), capacity) };
                then!(job, sink = sink.unwrap(), mem::ManuallyDrop::new(sink).len())
            })
        }),
        exact("BackwardSlice", |capacity, job| {
            fenced(capacity, true, |slots| then!(job, sink = BackwardSlice::new(slots), sink.len()))
        }),
        exact("CheckedUninit", |capacity, job| {
            let mut slots = Vec::from_iter((0..capacity).map(|_| MaybeUninit::uninit()));
            then!(
                job,
                sink = CheckedUninit::new(&mut slots),
                (keys(sink.as_slice()), sink.clear()).0
            )
        }),
        #[cfg(feature = "alloc")]
        exact("CheckedVec", |capacity, job| {
            then!(job, sink = CheckedVec::try_with_capacity(capacity).unwrap(), keys(&*sink))
        }),
        exact("a trait object", |capacity, job| {
            fenced(capacity, false, |slots| {
                let mut sink = CheckedSlice::new(slots);
                job.run(&mut (&mut sink as &mut dyn CheckedSink<Item = T, Error = Overrun>));
                sink.len()
            })
        }),
        #[cfg(feature = "alloc")]
        exact("a boxed trait object", |capacity, job| {
            fenced(capacity, false, |slots| {
                let mut sink = CheckedSlice::new(slots);
                job.run(&mut (Box::new(&mut sink) as Box<dyn CheckedSink<Item = T, Error = _>>));
                sink.len()
            })
        }),
        exact("Chain", |capacity, job| {
            fenced(capacity, false, |slots| {
                let (first, second) = slots.split_at_mut(capacity / 2);
                let (mut first, mut second) = (CheckedSlice::new(first), CheckedSlice::new(second));
                job.run(&mut first.by_ref().chain(&mut second));
                first.len() + second.len()
            })
        }),
        #[cfg(feature = "alloc")]
        exact("back_inserter of Vec", limited!(back_inserter, Vec<T>,)),
        #[cfg(feature = "alloc")]
        exact("back_inserter of VecDeque", limited!(back_inserter, VecDeque<T>,)),
        #[cfg(feature = "alloc")]
        exact("back_inserter of LinkedList", limited!(back_inserter, LinkedList<T>,)),
        #[cfg(feature = "alloc")]
        exact("front_inserter of VecDeque", limited!(front_inserter, VecDeque<T>, rev)),
        #[cfg(feature = "alloc")]
        exact("front_inserter of LinkedList", limited!(front_inserter, LinkedList<T>, rev)),
        #[cfg(feature = "alloc")]
        exact("inserter", limited!(inserter, Vec<T>,)),
        #[cfg(all(feature = "arrayvec", feature = "heapless"))]
        exact("ArrayVec", inline!(arrayvec::ArrayVec<T, MAX>)),
        #[cfg(all(feature = "arrayvec", feature = "heapless"))]
        exact("heapless::Vec", inline!(heapless::Vec<T, MAX>)),
        #[cfg(all(feature = "arrayvec", feature = "heapless"))]
        exact("bounded_inserter of a DequeView that wraps round", |capacity, job| {
            let mut deque = heapless::Deque::<T, MAX>::new();
            for fence in items(&[FENCE; MAX][capacity..]) {
                assert!(deque.push_front(fence).is_ok());
            }
            job.run(&mut bounded_inserter(deque.as_mut_view()));
            keys(deque.iter().skip(MAX - capacity))
        }),
        exact("a user's sink that takes short bursts", |capacity, job| bursty(capacity, job, 3, 0)),
        exact("a user's sink that takes no slice", |capacity, job| bursty(capacity, job, 0, 0)),
        exact("a user's sink that counts too many", |capacity, job| {
            bursty(capacity, job, 4, [1, usize::MAX][capacity % 2])
        }),
        inexact("from_fn", |capacity, job: &mut J| {
            fenced(capacity, false, |slots| {
                let mut inner = CheckedSlice::new(slots);
                job.run(&mut from_fn(|item| {
                    tick();
                    inner.try_push(item)
                }));
                inner.len()
            })
        }),
        #[cfg(feature = "std")]
        inexact("Delimited", |capacity, job| {
            let mut bytes = vec![0; capacity];
            let unused =
                then!(job, sink = Delimited::new(&mut bytes[..], ""), sink.into_inner().len());
            text_keys(&bytes[..capacity - unused])
        }),
    ]
}

/// The sinks that take only `char`.
pub fn text_kinds<J: Job<char>>() -> Vec<Kind<J>> {
    vec![
        #[cfg(feature = "alloc")]
        Kind {
            name: "back_inserter of String",
            exact: true,
            run: |capacity, job| {
                let mut text = String::new();
                job.run(&mut back_inserter(&mut text).limit(capacity));
                text_keys(text.as_bytes())
            },
        },
        #[cfg(feature = "std")]
        Kind {
            name: "Writer, under a Delimited",
            exact: false,
            run: |capacity, job| {
                let mut bytes = CheckedVec::try_with_capacity(capacity).unwrap();
                job.run(&mut Delimited::new(bytes.by_ref().writer(), ""));
                text_keys(&bytes)
            },
        },
        #[cfg(all(feature = "arrayvec", feature = "heapless"))]
        Kind {
            name: "bounded_inserter of ArrayString",
            exact: true,
            run: |capacity, job| {
                let mut text = arrayvec::ArrayString::<MAX>::new();
                text.push_str(&" ".repeat(MAX - capacity));
                job.run(&mut bounded_inserter(&mut text));
                text_keys(text.trim_start().as_bytes())
            },
        },
        #[cfg(all(feature = "arrayvec", feature = "heapless"))]
        Kind {
            name: "bounded_inserter of a StringView",
            exact: true,
            run: |capacity, job| {
                let mut text = heapless::String::<MAX>::from_iter(vec![' '; MAX - capacity]);
                job.run(&mut bounded_inserter(text.as_mut_view()));
                text_keys(text.trim_start().as_bytes())
            },
        },
        Kind {
            name: "CheckedCStr",
            exact: true,
            run: |capacity, job| {
                let mut buffer = vec![0xff_u8; capacity + 3];
                let len =
                    then!(job, sink = CheckedCStr::new(&mut buffer[1..capacity + 2]), sink.len());
                assert_eq!((buffer[0], buffer[1 + len]), (0xff, 0));
                assert!(buffer[2 + len..].iter().all(|&unit| unit == 0xff));
                text_keys(&buffer[1..][..len])
            },
        },
    ]
}

fn text_keys(bytes: &[u8]) -> Vec<u8> {
    bytes.iter().map(|&byte| char::from(byte).key()).collect()
}
