//! Each step of CHANGELOG.md, as it is written there. `tests/examples` has those of `common_ids`.
#![expect(clippy::unit_arg, reason = "a step is to fit on one line")]

use checked_sink::*;
use std::{
    collections::BTreeSet,
    io::{self, ErrorKind, Write},
};

type T = u32;

const ITEMS: [T; 3] = [3, 1, 2];

/// Copies `ITEMS` into `$sink` over a `$new`, from a borrowed source and from an owned one.
macro_rules! from_both_sources {
    ($name:ident = $new:expr, $sink:expr => $result:expr, $held:expr) => {{
        let mut $name = $new;
        assert_eq!(checked_copy(&ITEMS, $sink), $result);
        assert!($name.iter().eq(&$held));
        let mut $name = $new;
        assert_eq!(checked_copy(ITEMS, $sink), $result);
        assert!($name.iter().eq(&$held));
    }};
}

#[test]
fn each_new_line_of_the_changelog_stands_in_this_file() {
    let bare = |code: &str| code.replace([' ', '\n', '\r', '\\', '{', '}'], "");
    let rows = include_str!("../../CHANGELOG.md").lines().filter_map(|row| row.strip_suffix("` |"));
    let steps = Vec::from_iter(rows.filter_map(|row| row.rsplit('`').next()));
    assert_eq!(steps.len(), 12);
    for step in steps {
        assert!(bare(include_str!("upgrading.rs")).contains(&bare(step)), "{step}");
    }
}

#[test]
#[cfg(all(feature = "arrayvec", feature = "heapless"))]
fn containers_of_arrayvec_and_heapless() {
    let full = Err(Overrun::new(2, 3));
    from_both_sources!(vec = arrayvec::ArrayVec::<T, 2>::new(), bounded_inserter(&mut vec) => full, [3, 1]);
    from_both_sources!(vec = heapless::Deque::<T, 2>::new(), bounded_inserter(&mut vec) => full, [3, 1]);
}

#[test]
#[cfg(feature = "heapless")]
fn a_map_of_heapless() {
    type T = (u8, char);
    let mut map = heapless::index_map::FnvIndexMap::<_, _, 2>::new();
    let mut sink = from_fn(|(key, value): T| {
        map.insert(key, value).map(drop).map_err(|item| Rejected { item, error: "full" })
    });
    assert_eq!(checked_copy([(3, 'a')].iter(), &mut sink), Ok(1));
    assert_eq!(checked_copy([(1, 'b'), (2, 'c')], &mut sink), Err("full"));
    assert!(map.iter().eq([(&3, &'a'), (&1, &'b')]));
}

#[test]
#[cfg(not(checked_sink_lean_tests))]
fn another_container_of_fixed_capacity() {
    from_both_sources!(
        deque = arraydeque::ArrayDeque::<T, 2>::new(),
        from_fn(|item: T| deque.push_back(item).map_err(|full| Rejected { item: full.element, error: "full" }))
        => Err("full"), [3, 1]
    );
}

#[test]
fn a_collection_that_grows() {
    from_both_sources!(
        set = BTreeSet::<T>::new(),
        from_fn(|item: T| Ok::<_, Rejected<_, GrowError>>(set.extend([item]))) => Ok(3), [1, 2, 3]
    );
}

#[test]
fn a_generic_function_keeps_extend() {
    fn add<T: Clone, C: Extend<T>>(items: &[T], set: &mut C) -> Result<usize, GrowError> {
        checked_copy(
            items,
            from_fn(|item: T| Ok::<_, Rejected<_, GrowError>>(set.extend([item]))),
        )?;
        let owned = items.to_vec();
        checked_copy(owned, from_fn(|item: T| Ok::<_, Rejected<_, GrowError>>(set.extend([item]))))
    }
    // It is no collection of `inserter`'s.
    let mut text = String::new();
    assert_eq!((add(&['a', 'b'], &mut text), text.as_str()), (Ok(2), "abab"));
}

#[test]
fn a_resumable_goes_on_after_each_step() {
    fn check<E: Element<T>>(source: impl Iterator<Item = E>) {
        let (mut items, mut page) = (source.resumable(), [0; 2]);
        let wanted = |item: &E| *item.borrow() == 2;
        assert!(core::iter::from_fn(|| items.next()).find(wanted).is_some());
        while let Some(item) = items.next() {
            if *item.borrow() == 4 {
                break;
            }
        }
        let sink = CheckedSlice::new(&mut page);
        assert!(items.resume(sink).is_err());
        let rest: Vec<E> = items.into_iter().collect();
        assert!(page == [5, 6] && rest.iter().map(E::borrow).eq(&[7, 8]));
    }
    check(1..=8);
    check([1, 2, 3, 4, 5, 6, 7, 8].iter());
}

#[test]
fn a_c_string_that_was_cut() {
    let mut buffer = [1_u8; 4];
    let mut text = CheckedCStr::new(&mut buffer);
    assert!(checked_copy(&['b', '\0'], &mut text).is_err());
    assert!(checked_copy("".chars(), &mut text).is_err());
    let result = {
        text.truncate(text.len());
        text.try_push('a')
    };
    assert_eq!((result, text.as_slice()), (Ok(()), &b"ba"[..]));
}

#[test]
fn a_checked_vec_as_its_slice() {
    const fn f(items: &[T]) -> usize {
        items.len()
    }
    let vec = CheckedVec::from(ITEMS.to_vec());
    #[expect(clippy::useless_asref, reason = "it is the step")]
    let step: &[T] = vec.as_slice().as_ref();
    assert!(vec.iter().eq(step) && f(&vec) == 3);
}

#[test]
fn a_subtrait_needs_no_impl_for_its_object() {
    trait Bytes: BoundedSink<Item = u8, Error = Overrun> {}
    impl Bytes for CheckedSlice<'_, u8> {}
    let mut buffer = [0; 3];
    let sink: &mut dyn Bytes = &mut CheckedSlice::new(&mut buffer);
    assert_eq!((checked_copy(b"a", &mut *sink), checked_copy(*b"b", &mut *sink)), (Ok(1), Ok(1)));
    assert_eq!((checked_fill(sink, b'c'), buffer), (Ok(1), *b"abc"));
}

#[test]
fn a_writer_gives_the_kinds_that_its_docs_list() {
    fn kind<E: std::error::Error + Send + Sync + 'static>(error: E) -> ErrorKind {
        let mut error = Some(error);
        let sink = from_fn(|item| Err(Rejected { item, error: error.take().unwrap() }));
        sink.writer().write_all(b"a").unwrap_err().kind()
    }
    let no_memory = || Vec::<u8>::new().try_reserve(usize::MAX).unwrap_err();
    assert_eq!(kind(GrowError::Alloc(no_memory())), ErrorKind::OutOfMemory);
    assert_eq!(kind(CStrError::InteriorNul { index: 0 }), ErrorKind::InvalidInput);
    assert_eq!([kind(CStrError::Format), kind(<Error>::Format)], [ErrorKind::InvalidData; 2]);
    assert_eq!(kind(Error::Sink(io::Error::from(ErrorKind::TimedOut))), ErrorKind::TimedOut);
    let others = [
        kind(Overrun::new(0, 1)),
        kind(no_memory()),
        kind(Error::<std::convert::Infallible>::Format),
        kind(Error::Sink(<Error>::Format)),
        kind(fallible::Failure::<CStrError, Overrun>::Source(CStrError::Format)),
    ];
    assert_eq!(others, [ErrorKind::WriteZero; 5]);
}
