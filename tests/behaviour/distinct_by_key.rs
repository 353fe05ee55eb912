//! `checked_index_distinct_by_key`.

use checked_sink::*;

#[test]
fn the_first_item_of_each_key_is_moved_to_the_values() {
    #[derive(Debug, PartialEq)]
    struct NoClone(&'static str);
    let words = ["Fig", "lime", "FIG", "date", "LIME"].map(NoClone);
    let (mut values, mut indices, mut seen) = (Vec::new(), Vec::<u8>::new(), Vec::new());
    let sinks = (back_inserter(&mut values), back_inserter(&mut indices));
    let count = checked_index_distinct_by_key(words, sinks.0, sinks.1, |word: &NoClone| {
        seen.push(word.0);
        word.0.to_lowercase()
    });
    assert_eq!((count, indices), (Ok(3), vec![0, 1, 0, 2, 1]));
    assert_eq!(values, ["Fig", "lime", "date"].map(NoClone));
    assert_eq!(seen, ["Fig", "lime", "FIG", "date", "LIME"]);
}

#[test]
fn each_failure_is_named_and_no_index_points_past_the_values() {
    let run = |room_for_values, room_for_indices| {
        let mut values = CheckedVec::<u32>::try_with_capacity(room_for_values).unwrap();
        let mut indices = CheckedVec::<u8>::try_with_capacity(room_for_indices).unwrap();
        let result = checked_index_distinct_by_key(0..600, &mut values, &mut indices, |n| n / 2);
        assert!(indices.iter().all(|&index| usize::from(index) < values.len()));
        result.unwrap_err()
    };
    assert_eq!(run(3, 600), DistinctError::Values(Overrun::new(3, 4)));
    assert_eq!(run(300, 5), DistinctError::Indices(Overrun::new(5, 600)));
    assert_eq!(run(300, 600), DistinctError::IndexOverflow { index: 256 });
}
