//! `Writer`.

use crate::support::{CarelessDisplay, FailingDisplay, flaky::*};
use checked_sink::*;
use std::{
    fmt, fs,
    io::{self, BufWriter, ErrorKind},
};

#[test]
#[cfg_attr(miri, ignore = "reads a file")]
fn io_copy_of_a_file_up_to_a_limit() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/LICENSE-APACHE");
    let expected = fs::read(path).unwrap();
    for limit in [expected.len(), expected.len() - 1] {
        let mut bytes = Vec::new();
        let result = io::copy(
            &mut fs::File::open(path).unwrap(),
            &mut back_inserter(&mut bytes).limit(limit).writer(),
        );
        let wanted =
            if limit == expected.len() { Ok(limit as u64) } else { Err(io::ErrorKind::WriteZero) };
        assert_eq!(result.map_err(|error| error.kind()), wanted);
        assert_eq!(bytes, expected[..limit]);
    }
}

#[test]
fn a_failing_display_is_an_error() {
    let text = format_args!("{}", FailingDisplay(""));
    let error = io::Write::write_fmt(&mut Counter::new().writer(), text).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Other);
}

#[test]
fn write_all_does_not_succeed_on_part() {
    use io::Write;
    let mut buffer = [0; 4];
    let error = CheckedSlice::new(&mut buffer).writer().write_all(b"lantern").unwrap_err();
    assert_eq!(error.kind(), io::ErrorKind::WriteZero);
    assert_eq!(error.get_ref().unwrap().downcast_ref(), Some(&Overrun::new(4, 7)));
    assert_eq!(&buffer, b"lant");
}

#[test]
fn io_write_gives_a_short_count_first() {
    use io::Write;
    let (mut first, mut second) = ([0; 2], [0; 3]);
    let mut writer = CheckedSlice::new(&mut first).chain(CheckedSlice::new(&mut second)).writer();
    assert_eq!(writer.write(b"lantern").unwrap(), 5);
    assert_eq!(writer.write(b"").unwrap(), 0);
    assert!(writer.write(b"rn").is_err() && writer.flush().is_ok());
    assert_eq!((&first, &second), (b"la", b"nte"));
}

#[test]
fn fmt_write_keeps_whole_characters_and_keeps_failing() {
    use fmt::Write;
    for capacity in 0..=7 {
        let mut writer = CheckedVec::try_with_capacity(capacity).unwrap().writer();
        assert_eq!(writer.write_str("aé€").is_ok(), capacity >= 6);
        assert_eq!(writer.write_str("z").is_ok(), capacity == 7);
        let expected = ["", "a", "a", "aé", "aé", "aé", "aé€", "aé€z"][capacity];
        assert_eq!(*writer.into_inner(), *expected.as_bytes());
    }
    let refuses_b =
        from_fn(|item| if item == b'b' { Err(Rejected { item, error: () }) } else { Ok(()) });
    assert!(refuses_b.writer().write_str("abc").is_err());
}

#[test]
fn a_writers_flush_delivers() {
    use io::Write;
    let mut writer = Delimited::new(BufWriter::new(Vec::new()), " ").writer();
    writer.write_all(&[1, 2]).unwrap();
    writer.flush().unwrap();
    assert_eq!(writer.get_ref().get_ref().get_ref(), b"1 2");
}

#[test]
fn a_writer_gives_the_sinks_own_error() {
    use io::Write;
    for (place, kind) in every_fault(7) {
        let expected = match kind {
            ErrorKind::Interrupted => (None, &b"lantern"[..]),
            _ => (Some(kind), &b"lantern"[..place]),
        };
        let word = std::hint::black_box("ant");
        for formats in [false, true] {
            let mut writer = flaky(place, kind).writer();
            let result =
                if formats { write!(writer, "l{word}ern") } else { writer.write_all(b"lantern") };
            assert_eq!(
                (result.err().map(|error| error.kind()), &*writer.get_ref().bytes),
                expected
            );
        }

        let mut writer = flaky(place, kind).writer();
        let first = writer.write(b"lantern").map_err(|error| error.kind());
        assert_eq!(first, if place == 0 { Err(kind) } else { Ok(place) });
        writer.write_all(&b"lantern"[place..]).unwrap();
        assert_eq!(writer.into_inner().bytes, b"lantern");
    }
}

#[test]
fn formatted_text_that_failed_stays_failed() {
    let careless = CarelessDisplay("lantern");
    for (place, kind) in every_fault(7) {
        let mut writer = flaky(place, kind).writer();
        assert!(fmt::Write::write_fmt(&mut writer, format_args!("{careless}")).is_err());
        assert!(fmt::Write::write_str(&mut writer, "s").is_err());
        assert_eq!(writer.into_inner().bytes, b"lantern"[..place]);
    }
}

#[test]
fn a_display_that_fails_cuts_a_writers_text() {
    let mut writer = Counter::new().writer();
    assert!(fmt::Write::write_fmt(&mut writer, format_args!("{}", FailingDisplay("a"))).is_err());
    assert!(fmt::Write::write_str(&mut writer, "b").is_err());
    assert_eq!(writer.get_ref().count(), 1);
}

#[test]
fn write_vectored_takes_every_slice_until_the_sink_is_full() {
    use io::Write;
    let slices = [&b""[..], b"lan", b"", b"tern"].map(io::IoSlice::new);
    for capacity in 0..9 {
        let mut writer = CheckedVec::try_with_capacity(capacity).unwrap().writer();
        let (result, fitting) = (writer.write_vectored(&slices), capacity.min(7));
        let expected = if capacity == 0 { Err(ErrorKind::WriteZero) } else { Ok(fitting) };
        assert_eq!(result.map_err(|error| error.kind()), expected);
        assert_eq!(writer.into_inner(), b"lantern"[..fitting]);
    }
}

#[test]
fn no_bytes_slip_in_after_text_that_was_cut() {
    use io::Write;
    type Cut = fn(&mut Writer<CheckedVec<u8>>) -> bool;
    let cuts: [Cut; 2] = [
        |writer| fmt::Write::write_str(writer, "a€").is_err(),
        |writer| write!(writer, "{}", FailingDisplay("a")).is_err(),
    ];
    for cut in cuts {
        let mut writer = CheckedVec::try_with_capacity(3).unwrap().writer();
        assert!(cut(&mut writer));
        assert!(writer.write(b"b").is_err() && writer.write_all(b"b").is_err());
        assert!(writer.write_vectored(&[io::IoSlice::new(b"b")]).is_err());
        assert!(write!(writer, "").is_err() && fmt::Write::write_str(&mut writer, "b").is_err());
        assert_eq!(writer.into_inner(), *b"a");
    }
}
