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
fn only_resume_keeps_the_item_that_did_not_fit() {
    let (mut given, mut resumed) = ((1..=8).resumable(), (1..=8).resumable());
    let pages = [(); 3].map(|()| {
        let mut pages = [[0; 2]; 2];
        let _ = checked_copy(&mut given, CheckedSlice::new(&mut pages[0]));
        let _ = resumed.resume(CheckedSlice::new(&mut pages[1]));
        pages
    });
    assert_eq!(pages, [[[1, 2], [1, 2]], [[4, 5], [3, 4]], [[7, 8], [5, 6]]]);
}

#[test]
fn resumable_keeps_an_item_that_was_handed_back() {
    let refuse = || from_fn(|item: String| Err(Rejected { item, error: () }));
    let words = ["a", "b"].map(String::from);
    let mut borrowed = words.iter().resumable();
    assert_eq!(borrowed.resume(refuse()), Err(()));
    assert_eq!(borrowed.size_hint(), (2, Some(2)));
    assert!(borrowed.eq(&words));
    let mut owned = words.clone().into_iter().resumable();
    assert_eq!(owned.resume(refuse()), Err(()));
    assert!(owned.eq(words));
}

#[test]
fn resumable_shows_the_item_that_waits() {
    let mut source = (1..4).resumable();
    assert!(source.resume(CheckedSlice::new(&mut [0])).is_err());
    assert_eq!(format!("{source:?}"), "Resumable { pending: Some(2), source: Some(3..4) }");
}
