//! Running sums and differences, into sinks that take their items in different ways.

use checked_sink::*;
use std::collections::VecDeque;

#[test]
#[cfg(feature = "heapless")]
fn a_vector_with_a_narrow_length_gets_each_result_once() {
    let mut vec = heapless::Vec::<u32, 8, u8>::new();
    assert_eq!(checked_partial_sum(&[1, 2, 3], &mut vec), Ok(3));
    assert_eq!(checked_adjacent_difference(&[10, 12, 15], &mut vec), Ok(3));
    assert_eq!(vec, [1, 3, 6, 10, 2, 3]);

    let mut bytes = heapless::Vec::<u8, 8, u8>::new();
    assert_eq!(checked_partial_sum(&[200_u8, 1], &mut bytes), Ok(2));
    assert_eq!(bytes, [200, 201]);
}

#[test]
#[cfg(feature = "heapless")]
fn a_vector_with_a_narrow_length_is_written_behind_a_dyn() {
    let mut vec = heapless::Vec::<u32, 8, u8>::new();
    assert_eq!(
        checked_copy(1..=3_u32, &mut vec as &mut dyn CheckedSink<Item = _, Error = _>),
        Ok(3)
    );
    assert_eq!(vec, [1, 2, 3]);
}

#[test]
fn sums_stay_right_past_the_first_batch() {
    let ones = [1_u64; 200];
    let mut deque = VecDeque::from(vec![0; 300]);
    assert_eq!(checked_partial_sum(&ones, back_inserter(&mut deque)), Ok(200));
    assert!(deque.into_iter().skip(300).eq(1..=200));

    let mut buffer = [0; 200];
    let object: &mut dyn CheckedSink<Item = _, Error = _> = &mut CheckedSlice::new(&mut buffer);
    assert_eq!(checked_partial_sum(&ones, object), Ok(200));
    assert!(buffer.into_iter().eq(1..=200));
}

#[test]
fn a_growing_sink_does_not_allocate_for_results_past_an_overflow() {
    let mut sums = Vec::new();
    let result = checked_partial_sum(1_u8.., back_inserter(&mut sums));
    assert_eq!((result, sums.len(), sums[21]), (Err(Error::Overflow { index: 22 }), 22, 253));

    let mut gaps = Vec::new();
    let result = checked_adjacent_difference((0..u64::MAX).rev(), back_inserter(&mut gaps));
    assert_eq!((result, gaps), (Err(Error::Overflow { index: 1 }), vec![u64::MAX - 1]));
}
