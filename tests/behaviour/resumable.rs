//! `Resumable`.

use checked_sink::*;

#[test]
fn no_item_is_lost_at_a_full_buffer() {
    let mut source = (21..=27).map(Box::new).resumable();
    let mut next_page = || {
        let mut page = CheckedVec::<Box<i32>>::try_with_capacity(3).unwrap();
        (source.resume(&mut page), Vec::from_iter(page.iter().map(|item| **item)))
    };
    assert_eq!(next_page(), (Err(Overrun::new(3, 7)), vec![21, 22, 23]));
    assert_eq!(next_page(), (Err(Overrun::new(3, 4)), vec![24, 25, 26]));
    assert_eq!(next_page(), (Ok(1), vec![27]));
    assert_eq!(next_page(), (Ok(0), vec![]));
}

#[test]
fn resumable_keeps_an_item_that_was_handed_back() {
    let refuse = || from_fn(|item: String| Err(Rejected { item, error: () }));
    let words = ["a", "b"].map(String::from);
    let mut borrowed = words.iter().resumable();
    assert_eq!(borrowed.resume(refuse()), Err(()));
    assert_eq!(borrowed.size_hint(), (2, Some(2)));
    assert!(borrowed.into_iter().eq(&words));
    let mut owned = words.clone().into_iter().resumable();
    assert_eq!(owned.resume(refuse()), Err(()));
    assert!(owned.into_iter().eq(words));
}

#[test]
fn resumable_shows_the_item_that_waits() {
    let mut source = (1..4).resumable();
    assert!(source.resume(CheckedSlice::new(&mut [0])).is_err());
    assert_eq!(format!("{source:?}"), "Resumable { pending: Some(2), source: Some(3..4) }");
}

#[test]
fn resume_and_a_count_page_with_nothing_lost() {
    let (mut resumed, mut counted) = ((1..=6).resumable(), 1..=6);
    for expected in [[1, 2], [3, 4], [5, 6]] {
        let mut pages = [[0; 2]; 2];
        let ended = resumed.resume(CheckedSlice::new(&mut pages[0])).is_ok();
        checked_copy_n(&mut counted, 2, CheckedSlice::new(&mut pages[1])).unwrap();
        assert_eq!((pages, ended), ([expected; 2], expected == [5, 6]));
    }
}

#[test]
fn what_is_left_comes_by_value_with_its_hint_and_is_fused() {
    let mut source = (1..6).resumable();
    assert!(source.resume(CheckedSlice::new(&mut [0])).is_err());
    assert_eq!((source.next(), source.size_hint()), (Some(2), (3, Some(3))));
    assert!(source.resume(CheckedSlice::new(&mut [])).is_err());
    let rest = source.into_iter();
    assert_eq!((rest.size_hint(), Vec::from_iter(rest)), ((3, Some(3)), vec![3, 4, 5]));

    let mut flickering = [Some(1), None, Some(2)].into_iter();
    let mut rest = std::iter::from_fn(|| flickering.next()?).resumable().into_iter();
    assert_eq!([rest.next(), rest.next(), rest.next()], [Some(1), None, None]);
}
