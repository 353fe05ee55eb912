//! No inner method of a public trait takes a name from a user's own trait.

use checked_sink::*;

/// A trait with these functions, and a macro that calls them all beside a bound of the crate's.
macro_rules! own_trait {
    ($($name:ident)*) => {
        trait Own {
            const ZERO: &str = "own";
            $(#[allow(clippy::wrong_self_convention)] fn $name(&self) -> &'static str { "own" })*
        }
        impl<T> Own for T {}

        macro_rules! calls_own {
            ($value:expr, $bound:path) => {{
                fn call<T: $bound + Own>(value: T) {
                    assert_eq!(T::ZERO, "own");
                    $(assert_eq!([T::$name(&value), value.$name()], ["own"; 2]);)*
                }
                call($value)
            }};
        }
    };
}
own_trait! {
    prepend mark rewind position items free_slots commit_slots
    plus minus into_item copier view_of push_with
    verbatim units_of_text encode width_of bits
    capacity_and_len push_within push_first reserve_units units_in free_units lend_spare lend_front copy_to_spare
    reserve_ahead
}

#[test]
fn a_users_function_is_the_one_called() {
    calls_own!(BackwardSlice::new(&mut [0]), BackwardSink);
    calls_own!(Counter::<u8>::new(), record::RecordSink);
    #[cfg(feature = "rayon")]
    calls_own!(CheckedSlice::new(&mut [0]), par::ContiguousSink);
    calls_own!(1, Number);
    calls_own!(1, Element<u8>);
    calls_own!(1_u8, CUnit);
    calls_own!(std::collections::VecDeque::<u8>::new(), PushFront);
    calls_own!(std::collections::BTreeSet::<u8>::new(), Insert);
    #[cfg(feature = "arrayvec")]
    calls_own!(arrayvec::ArrayVec::<u8, 1>::new(), FixedCapacity);
}

/// Apart from the others, as every iterator has a `position`.
#[test]
fn a_users_step_is_the_one_called() {
    trait Own {
        fn step(&mut self) -> &'static str {
            "own"
        }
        fn is_plain_list(&self) -> &'static str {
            "own"
        }
    }
    impl<T: ?Sized> Own for T {}
    fn call<I: lazy::SortedIterator + Own>(mut items: I) -> [&'static str; 3] {
        [I::step(&mut items), items.step(), items.is_plain_list()]
    }
    let mut items = Sorted::new(&[1]).unwrap().into_iter();
    assert_eq!(call(items.clone()), ["own"; 3]);
    let object: &mut dyn lazy::SortedIterator<Item = _> = &mut items;
    assert_eq!([object.step(), (*object).is_plain_list()], ["own"; 2]);
}

#[test]
fn a_users_sink_keeps_its_own_finish() {
    struct Checksum(u8);
    impl Checksum {
        fn finish(&self) -> u8 {
            self.0
        }
    }
    impl CheckedSink for Checksum {
        type Item = u8;
        type Error = Overrun;

        fn try_push(&mut self, item: u8) -> Result<(), Rejected<u8, Overrun>> {
            self.0 ^= item;
            Ok(())
        }
    }
    let sink = &mut Checksum(0);
    checked_copy([1, 2], &mut *sink).unwrap();
    assert_eq!(sink.finish(), 3);
}
