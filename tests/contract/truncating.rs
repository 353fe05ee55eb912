//! Patching and taking back what has been written, while a destructor may panic.

use crate::support::{
    few,
    items::{Item, Tracked, items, keys, live, with_fuse},
};
use checked_sink::*;
use std::mem::MaybeUninit;

/// Writes four items, truncates to `$len` with the `$k`-th drop panicking, patches, and writes
/// on. Gives the keys as they lie, and how many items the truncation dropped.
macro_rules! cut {
    ($sink:expr, $len:expr, $k:expr) => {{
        assert_eq!($sink.try_push_slice(&items(&[1, 2, 3, 4])), Ok(()));
        let alive = live();
        with_fuse(Some($k), || $sink.truncate($len));
        let dropped = alive - live();
        for item in $sink.as_mut_slice() {
            *item = Tracked::new(item.key() + 10);
        }
        assert!($sink.try_push(Tracked::new(9)).is_ok());
        (keys($sink.as_slice()), dropped)
    }};
}

#[test]
fn truncate_keeps_the_items_written_first_and_drops_none_twice() {
    for (len, k) in
        few(8, [0, 1, 3, 4, 5, usize::MAX].into_iter().flat_map(|n| (0..5).map(move |k| (n, k))))
    {
        let kept = len.min(4);
        let expected = [&[11, 12, 13, 14][..kept], &[9]].concat();

        let mut buffer = items::<Tracked>(&[0; 6]);
        let mut sink = CheckedSlice::new(&mut buffer);
        assert_eq!(cut!(sink, len, k), (expected.clone(), 0));
        let mut sink = BackwardSlice::new(&mut buffer);
        assert_eq!(cut!(sink, len, k), (expected.iter().rev().copied().collect(), 0));
        drop(buffer);

        let mut slots = [const { MaybeUninit::<Tracked>::uninit() }; 6];
        let mut sink = CheckedUninit::new(&mut slots);
        assert_eq!(cut!(sink, len, k), (expected.clone(), 4 - kept));
        sink.clear();

        #[cfg(feature = "alloc")]
        {
            let mut sink = CheckedVec::<Tracked>::try_with_capacity(6).unwrap();
            assert_eq!(cut!(sink, len, k), (expected, 4 - kept));
        }
        assert_eq!(live(), 0, "a leak: truncate({len}), panic at {k}");
    }
}
