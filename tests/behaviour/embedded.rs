//! The containers of `arrayvec` and `heapless`, and `embedded_io::Write`.

use crate::support::FailingDisplay;
use checked_sink::*;
use embedded_io::{Error as _, ErrorKind, Write, WriteFmtError};

/// For a sink with room for three.
fn takes_three(mut sink: impl BoundedSink<Item = u8, Error = Overrun>) {
    assert_eq!(sink.try_push_slice(b"abcd"), Err(Overrun::new(3, 4)));
    assert_eq!((sink.push_some(b"a"), sink.remaining()), (1, Some(2)));
    assert_eq!(checked_copy(b'b'..b'g', &mut sink), Err(Overrun::new(3, 6)));
    assert_eq!(sink.try_push(0), Err(Rejected { item: 0, error: Overrun::new(3, 4) }));
}

/// For a sink with room for five bytes.
fn counts_bytes(mut sink: impl BoundedSink<Item = char, Error = Overrun>) {
    assert_eq!(sink.try_push_slice(&['a', 'ñ', '€']), Err(Overrun::new(5, 6)));
    assert_eq!((sink.try_push_slice(&['ñ', '€']), sink.remaining()), (Ok(()), Some(0)));
    assert_eq!(checked_copy(['€'], sink), Err(Overrun::new(5, 8)));
}

macro_rules! check {
    ($check:ident, $expected:expr; $($container:ty $(: $view:ident)?),*) => {$(
        let mut container = <$container>::new();
        $check(bounded_inserter((&mut container)$(.$view())?));
        assert_eq!(std::format!("{container:?}"), $expected);
    )*};
}

#[test]
fn each_container_and_view_is_a_bounded_sink() {
    use {arrayvec::*, heapless::*};
    check!(takes_three, "[97, 98, 99]";
        ArrayVec<u8, 3>, Vec<u8, 3, u8>, Vec<u8, 3>: as_mut_view, Deque<u8, 3>, Deque<u8, 3>: as_mut_view);
    check!(counts_bytes, "\"ñ€\""; ArrayString<5>, String<5, u8>, String<5>: as_mut_view);
}

#[test]
fn from_fn_fills_a_fixed_map() {
    let mut map = heapless::LinearMap::<u8, u8, 1>::new();
    let insert = |(key, value)| match map.insert(key, value) {
        Ok(_) => Ok(()),
        Err(item) => Err(Rejected { item, error: Overrun::new(1, 2) }),
    };
    assert_eq!(checked_copy([(1, 1), (2, 2)], from_fn(insert)), Err(Overrun::new(1, 2)));
}

#[test]
fn a_writer_gives_a_short_count_and_then_the_sinks_error() {
    let mut buffer = [0; 4];
    let mut writer = CheckedSlice::new(&mut buffer).writer();
    assert_eq!((writer.write(b"lantern"), writer.write(b"")), (Ok(4), Ok(0)));
    assert_eq!((writer.write(b"ern"), writer.flush()), (Err(Overrun::new(4, 7)), Ok(())));
    writer.get_mut().truncate(1);
    assert_eq!(writer.write_all(b"emons"), Err(Overrun::new(4, 6)));
    assert_eq!(&buffer, b"lemo");
}

#[test]
fn formatting_tells_a_full_sink_from_a_failing_display() {
    let mut writer = heapless::Vec::<u8, 4>::new().writer();
    assert_eq!(write!(writer, "{}", FailingDisplay("a")), Err(WriteFmtError::FmtError));
    let number = std::hint::black_box(12);
    assert_eq!(write!(writer, "{number}"), Ok(()));
    assert_eq!(write!(writer, "{number}"), Err(WriteFmtError::Other(Overrun::new(4, 5))));
    assert_eq!(writer.into_inner(), b"a121");
}

#[test]
fn flush_is_the_sinks_and_errors_have_their_kinds() {
    struct Stuck;
    impl CheckedSink for Stuck {
        type Item = u8;
        type Error = ErrorKind;

        fn try_push(&mut self, _: u8) -> Result<(), Rejected<u8, ErrorKind>> {
            Ok(())
        }

        fn try_flush(&mut self) -> Result<(), ErrorKind> {
            Err(ErrorKind::TimedOut)
        }
    }
    assert_eq!(Stuck.writer().flush(), Err(ErrorKind::TimedOut));
    assert_eq!(GrowError::from(Overrun::new(0, 1)).kind(), ErrorKind::WriteZero);
    let error = back_inserter(&mut Vec::<u8>::new()).try_reserve(usize::MAX).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::OutOfMemory);
}

#[test]
fn a_fixed_string_counts_bytes() {
    let mut text = arrayvec::ArrayString::<5>::new();
    assert_eq!(checked_copy("añ€".chars(), bounded_inserter(&mut text)), Err(Overrun::new(5, 6)));
    assert_eq!(&text, "añ");
}

#[test]
fn inline_vectors_are_sinks() {
    fn check(mut sink: impl BoundedSink<Item = u8, Error = Overrun>) {
        assert_eq!((sink.try_push(1), sink.remaining()), (Ok(()), Some(2)));
        assert_eq!(checked_copy([2, 3, 4, 5], &mut sink), Err(Overrun::new(3, 5)));
        assert_eq!(sink.try_push(4), Err(Rejected { item: 4, error: Overrun::new(3, 4) }));
    }
    let (mut array, mut heapless) =
        (arrayvec::ArrayVec::<u8, 3>::new(), heapless::Vec::<u8, 3, u8>::new());
    check(&mut array);
    check(&mut heapless);
    assert_eq!([&array[..], &heapless[..]], [[1, 2, 3]; 2]);
}
