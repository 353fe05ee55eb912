//! `chain`, `limit`, trait objects and `Counter`.

use crate::support::bump;
use checked_sink::*;
use std::{
    cell::Cell,
    fmt,
    io::{self, BufWriter, ErrorKind},
};

#[test]
fn a_chain_never_goes_back_to_its_first_sink() {
    let (mut small, mut rest) = (Vec::new(), Vec::new());
    let picky = from_fn(|item| {
        if item == 2 {
            return Err(Rejected { item, error: Overrun::new(0, 0) });
        }
        small.push(item);
        Ok(())
    });
    assert_eq!(checked_copy([1, 2, 3], picky.chain(back_inserter(&mut rest))), Ok(3));
    assert_eq!((small, rest), (vec![1], vec![2, 3]));
}

#[test]
fn a_chain_adds_room_and_gives_the_second_sinks_figures() {
    let (mut a, mut b) = ([0; 2], [0; 3]);
    let mut chain = CheckedSlice::new(&mut a).chain(CheckedSlice::new(&mut b));
    assert_eq!(
        (chain.remaining(), chain.try_reserve(5), chain.try_reserve(6)),
        (Some(5), Ok(()), Err(Overrun::new(3, 4)))
    );
    assert_eq!(checked_copy(1..=3, &mut chain), Ok(3));
    assert_eq!(chain.remaining(), Some(2));
    assert_eq!(checked_copy(4..=9, &mut chain), Err(Overrun::new(3, 7)));
    let (first, second) = chain.into_inner();
    assert_eq!((first.as_slice(), second.as_slice()), (&[1, 2][..], &[3, 4, 5][..]));

    assert_eq!(CheckedSlice::new(&mut a).chain(Counter::new()).remaining(), None);
    let unknown = from_fn(|_| Ok::<_, Rejected<i32, Overrun>>(()));
    assert_eq!(checked_copy(1..=9, unknown.chain(CheckedSlice::new(&mut []))), Ok(9));
    let endless = || CheckedVec::from(Vec::<()>::new());
    assert_eq!(endless().chain(endless()).remaining(), Some(usize::MAX));
}

#[test]
fn a_limit_gives_the_figures_of_the_bound_that_refused() {
    let mut buffer = [0; 4];
    for (max, capacity) in [(2, 2), (9, 4)] {
        let mut sink = CheckedSlice::new(&mut buffer).limit(max);
        assert_eq!(sink.remaining(), Some(capacity));
        assert_eq!(checked_copy(0..20, &mut sink), Err(Overrun::new(capacity, 20)));
        assert_eq!(
            sink.try_push(7),
            Err(Rejected { item: 7, error: Overrun::new(capacity, capacity + 1) })
        );
        assert_eq!(sink.into_inner().len(), capacity);
    }
    // When both bounds are reached together, the limit is asked first.
    let mut sink = CheckedSlice::new(&mut buffer);
    sink.seek(1).unwrap();
    assert_eq!(checked_copy(0..5, sink.limit(3)), Err(Overrun::new(3, 5)));
}

#[test]
fn a_limit_does_not_count_what_the_inner_sink_refused() {
    let only_odd = from_fn(|item: u8| {
        if item % 2 == 1 { Ok(()) } else { Err(Rejected { item, error: Overrun::new(0, 0) }) }
    });
    let mut sink = only_odd.limit(2);
    assert!(sink.try_push(2).is_err() && sink.try_push(1).is_ok());
    assert_eq!(sink.remaining(), Some(1));
}

#[test]
fn a_limit_allocates_for_no_more_than_its_maximum() {
    let mut vec = Vec::new();
    assert_eq!(
        checked_fill_n(back_inserter(&mut vec).limit(3), usize::MAX, 7),
        Err(Overrun::new(3, usize::MAX).into())
    );
    assert_eq!(vec, [7; 3]);
}

#[test]
fn trait_objects_are_sinks() {
    let mut buffer = [0; 3];
    let mut sink = CheckedSlice::new(&mut buffer);
    assert_eq!(
        checked_copy([1], &mut sink as &mut dyn CheckedSink<Item = i32, Error = Overrun>),
        Ok(1)
    );
    assert_eq!(
        checked_copy([2], &mut sink as &mut (dyn CheckedSink<Item = i32, Error = Overrun> + Send)),
        Ok(1)
    );
    let shared: &mut (dyn CheckedSink<Item = i32, Error = Overrun> + Send + Sync) = &mut sink;
    assert_eq!(checked_copy([3, 4, 5], shared), Err(Overrun::new(3, 5)));
    assert_eq!(buffer, [1, 2, 3]);
}

#[test]
fn a_users_sink_is_asked_before_an_item_is_made() {
    struct Full;
    impl CheckedSink for Full {
        type Item = u8;
        type Error = usize;

        fn try_push(&mut self, _: u8) -> Result<(), Rejected<u8, usize>> {
            panic!("there is no room");
        }

        fn remaining(&self) -> Option<usize> {
            Some(0)
        }

        fn try_reserve(&mut self, additional: usize) -> Result<(), usize> {
            Err(additional)
        }
    }
    assert_eq!(checked_generate_n(Full, 4, || panic!("there is no room")), Err(4));
    assert_eq!(checked_copy(0..0, Full), Ok(0));
}

#[test]
fn a_sink_that_lends_no_slots_is_asked_before_an_item_is_made() {
    let mut made = Vec::new();
    let note = |item: u8| {
        made.push(item);
        item
    };
    let result = checked_transform(
        (0..9).rev(),
        from_fn(|_| Ok::<_, Rejected<u8, Overrun>>(())).limit(2),
        note,
    );
    assert_eq!((result, made), (Err(Overrun::new(2, 9)), vec![8, 7]));
}

#[test]
fn a_limit_counts_a_slice_that_text_took_whole() {
    let mut buffer = [0_u8; 16];
    let mut sink = CheckedCStr::new(&mut buffer).limit(3);
    assert!(sink.try_push_slice(&['a', 'é']).is_ok());
    assert!(sink.try_push_slice(&['b', 'c']).is_err());
    assert_eq!(sink.into_inner().len(), "aé".len());
}

#[test]
fn a_limit_passes_on_as_many_structs_as_it_allows() {
    let pairs = [(1, 'a'), (2, 'b'), (3, 'c')];
    let mut buffer = [(0, ' '); 3];
    assert_eq!(CheckedSlice::new(&mut buffer).limit(2).push_some(&pairs), 2);
    assert_eq!(buffer, [(1, 'a'), (2, 'b'), (0, ' ')]);

    /// It lends no slots, and has a `push_some` of its own.
    struct Bursts(usize);
    impl CheckedSink for Bursts {
        type Item = (u8, char);
        type Error = Overrun;

        fn try_push(&mut self, _: Self::Item) -> Result<(), Rejected<Self::Item, Overrun>> {
            panic!("a single push");
        }

        fn push_some(&mut self, items: &[Self::Item]) -> usize {
            self.0 += items.len();
            items.len()
        }
    }
    let mut sink = Bursts(0).limit(2);
    assert_eq!((sink.push_some(&pairs), sink.into_inner().0), (2, 2));
}

#[test]
fn a_limit_flushes_its_sink() {
    let mut sink = from_writer(BufWriter::new(Vec::new())).limit(4);
    assert!(sink.try_push_slice(b"hi").is_ok() && sink.try_flush().is_ok());
    assert_eq!(sink.into_inner().get_ref().get_ref(), b"hi");
}

#[test]
fn a_limit_counts_the_prefix_that_a_closure_took() {
    let refuse_zero =
        |item| if item == 0 { Err(Rejected { item, error: Overrun::new(0, 1) }) } else { Ok(()) };
    let mut sink = from_fn(refuse_zero).limit(9);
    assert!(sink.try_push_slice(&[1, 2, 0, 3]).is_err());
    assert_eq!(sink.remaining(), Some(7));
}

#[test]
fn counter_counts() {
    let mut counter = Counter::new();
    assert_eq!(checked_copy_if(1..=9, &mut counter, |n: &i32| n % 2 == 1), Ok(5));
    assert_eq!(counter.count(), 5);
}

#[test]
fn counter_drops_what_it_counts() {
    struct Noisy<'a>(&'a Cell<usize>);
    impl Drop for Noisy<'_> {
        fn drop(&mut self) {
            bump(self.0);
        }
    }
    let (drops, mut counter) = (Cell::new(0), Counter::default());
    assert_eq!(checked_generate_n(&mut counter, 3, || Noisy(&drops)), Ok(3));
    counter.try_push(Noisy(&drops)).unwrap();
    assert_eq!((counter.count(), drops.get(), counter.remaining()), (4, 4, None));
    assert_eq!(format!("{counter:?}"), "Counter { count: 4 }");
}

#[test]
fn a_chain_flushes_both_sinks_and_reports_the_first() {
    struct Stuck;
    impl CheckedSink for Stuck {
        type Item = u8;
        type Error = Overrun;

        fn try_push(&mut self, item: u8) -> Result<(), Rejected<u8, Overrun>> {
            self.try_flush().map_err(|error| Rejected { item, error })
        }

        fn try_flush(&mut self) -> Result<(), Overrun> {
            Err(Overrun::new(1, 2))
        }
    }
    let overrun = Overrun::new(1, 2);
    assert_eq!(Stuck.chain(CheckedSlice::new(&mut [])).try_flush(), Err(overrun));
    assert_eq!(Stuck.chain(back_inserter(&mut Vec::new())).try_flush(), Err(overrun.into()));
    fn reports<E: fmt::Display>() -> Option<String> {
        Stuck
            .chain(from_fn(|_| Ok::<(), Rejected<u8, E>>(())))
            .try_flush()
            .err()
            .map(|error| error.to_string())
    }
    type Boxed = Box<dyn std::error::Error>;
    for report in [
        reports::<Error>,
        reports::<CStrError>,
        reports::<ffi::OutError>,
        reports::<Error<GrowError>>,
        reports::<Error<io::Error>>,
        reports::<Boxed>,
        reports::<Box<dyn std::error::Error + Send + Sync>>,
    ] {
        assert_eq!(report(), Some(overrun.to_string()));
    }
    assert_eq!(reports::<&str>(), None);
    let mut sink = Stuck.chain(Delimited::new(BufWriter::new(Vec::new()), ""));
    sink.try_push(7).unwrap();
    assert_eq!(sink.try_flush().unwrap_err().kind(), ErrorKind::WriteZero);
    assert_eq!(sink.get_ref().1.get_ref().get_ref(), b"7");
}

#[test]
fn a_generic_function_may_take_an_unsized_sink() {
    fn fill<S: BoundedSink<Item = u8> + ?Sized>(sink: &mut S) -> Result<usize, S::Error> {
        checked_copy(1..3, &mut *sink)?;
        checked_fill(sink, 9)
    }
    let mut buffer = [0; 4];
    let object: &mut dyn BoundedSink<Item = _, Error = _> = &mut CheckedSlice::new(&mut buffer);
    assert_eq!((fill(object), buffer), (Ok(2), [1, 2, 9, 9]));
}

#[test]
fn map_err_converts_each_error_and_changes_nothing_else() {
    let mut buffer = [0_u8; 4];
    let mut sink = CheckedSlice::new(&mut buffer).map_err(|overrun| overrun.needed());
    assert_eq!((sink.try_reserve(5), sink.try_push_slice(&[1; 6])), (Err(5), Err(6)));
    let too_long = |sink: &mut _| checked_copy(1..=7, sink);
    assert_eq!((record::all_or_nothing(&mut sink, too_long), sink.remaining()), (Err(7), Some(4)));
    assert_eq!((sink.push_some(&[1, 2]), record::items_from(&mut sink, 1)), (2, &mut [2][..]));
    assert_eq!((checked_fill(&mut sink, 9), record::position(&sink)), (Ok(2), 4));
    assert_eq!(sink.try_push(3), Err(Rejected { item: 3, error: 5 }));
    assert_eq!(sink.into_inner().as_slice(), [1, 2, 9, 9]);

    let no_room_for_a_nul = CheckedCStr::<u8>::new(&mut []).map_err(|_| "no room");
    assert_eq!(checked_copy("".chars(), no_room_for_a_nul), Err("no room"));
    let mut vec = Vec::new();
    assert_eq!(checked_fill_n(back_inserter(&mut vec).map_err(drop), usize::MAX, 0), Err(()));
}
