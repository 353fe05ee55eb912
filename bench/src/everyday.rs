//! Bytes and text, against the safe Rust that a user would write instead.

use crate::{
    inputs::{inputs, many},
    race::{OURS, PLAIN},
    report::Report,
};
use checked_sink::*;
use fastrand::Rng;
use std::io::{BufWriter, Write};

const FRAME: usize = 1500;
const ROOM: usize = 2048;

pub fn random_bytes(rng: &mut Rng, len: usize) -> Vec<u8> {
    (0..len).map(|_| rng.u8(..)).collect()
}

/// Text in which `percent` of the characters are not ASCII.
pub fn random_text(rng: &mut Rng, len: usize, percent: u8) -> String {
    let mut next = || -> char {
        if rng.u8(..100) < percent {
            ['é', 'ß', '€', '語'][rng.usize(..4)]
        } else {
            rng.alphanumeric()
        }
    };
    (0..len).map(|_| next()).collect()
}

#[expect(clippy::ptr_arg, reason = "a duel passes its input and destination as they are")]
fn copy_from_slice(items: &Vec<u8>, out: &mut Vec<u8>) -> usize {
    out[..items.len()].copy_from_slice(items);
    items.len()
}

pub fn run(report: &mut Report) {
    into_slices(report);
    into_writers(report);
    records(report);
    text(report);
    report.table("Everyday calls");
}

fn into_slices(report: &mut Report) {
    let out: &Vec<u8> = &vec![0; ROOM];
    for len in [4, 32, FRAME] {
        let (name, all) = (format!("copy of {len} bytes"), inputs(|rng| random_bytes(rng, len)));
        report.duel(&name, &all, out, copy_from_slice, |bytes, out| {
            checked_copy(bytes, CheckedSlice::new(out)).unwrap()
        });
    }
    let frames: &[Vec<u8>] = &inputs(|rng| random_bytes(rng, FRAME));
    report.duel("1500 bytes by `Writer`", frames, out, copy_from_slice, |bytes, out| {
        CheckedSlice::new(out).writer().write_all(bytes).unwrap();
        bytes.len()
    });
}

/// Each input is 64 KiB or more, in slices of one length.
fn into_writers(report: &mut Report) {
    for (name, len) in [("8 bytes", 8), ("64 KiB", 1 << 16)] {
        report.race::<(Vec<u8>, usize), BufWriter<Vec<u8>>>(
            &format!("slices of {name} to `from_writer`"),
            &many(8, |rng| (random_bytes(rng, 1 << 16), len)),
            || BufWriter::new(Vec::with_capacity(1 << 17)),
            |a, b, _| (a.get_ref(), a.buffer()) == (b.get_ref(), b.buffer()),
            &[
                (PLAIN, |(bytes, len), out| {
                    out.get_mut().clear();
                    bytes.chunks(*len).map(|slice| out.write_all(slice).unwrap()).count()
                }),
                (OURS, |(bytes, len), out| {
                    out.get_mut().clear();
                    let mut sink = from_writer(out);
                    bytes.chunks(*len).map(|slice| sink.try_push_slice(slice).unwrap()).count()
                }),
                ("by `checked_copy`", |(bytes, len), out| {
                    out.get_mut().clear();
                    let mut sink = from_writer(out);
                    bytes.chunks(*len).map(|slice| checked_copy(slice, &mut sink).unwrap()).count()
                }),
            ],
        );
    }
}

fn records(report: &mut Report) {
    type Packet = (u8, u16, u32, Vec<u8>);

    fn write_all((kind, port, id, body): &Packet, out: &mut Vec<u8>) -> usize {
        let mut rest: &mut [u8] = out;
        rest.write_all(&[*kind]).unwrap();
        rest.write_all(&port.to_be_bytes()).unwrap();
        rest.write_all(&id.to_be_bytes()).unwrap();
        rest.write_all(body).unwrap();
        ROOM - rest.len()
    }

    let out: &Vec<u8> = &vec![0; ROOM];
    let packets: &[Packet] =
        &inputs(|rng| (rng.u8(..), rng.u16(..), rng.u32(..), random_bytes(rng, 20)));
    report.duel(
        "packet by `try_push_slice`",
        packets,
        out,
        write_all,
        |(kind, port, id, body), out| {
            let mut sink = CheckedSlice::new(out);
            sink.try_push(*kind).unwrap();
            sink.try_push_slice(&port.to_be_bytes()).unwrap();
            sink.try_push_slice(&id.to_be_bytes()).unwrap();
            sink.try_push_slice(body).unwrap();
            sink.len()
        },
    );
    report.duel(
        "packet by `checked_copy`",
        packets,
        out,
        write_all,
        |(kind, port, id, body), out| {
            let mut sink = CheckedSlice::new(out);
            sink.try_push(*kind).unwrap();
            checked_copy(port.to_be_bytes(), &mut sink).unwrap();
            checked_copy(id.to_be_bytes(), &mut sink).unwrap();
            checked_copy(body, &mut sink).unwrap();
            sink.len()
        },
    );
}

fn text(report: &mut Report) {
    let out: &Vec<u8> = &vec![0; ROOM];
    for len in [16, 200] {
        report.duel(
            &format!("{len} characters to a C string"),
            &inputs(|rng| random_text(rng, len, 10)),
            out,
            |text, out| {
                assert!(!text.as_bytes().contains(&0));
                out[..text.len()].copy_from_slice(text.as_bytes());
                out[text.len()] = 0;
                text.len()
            },
            |text, out| {
                let mut sink = CheckedCStr::new(out);
                sink.try_push_str(text).unwrap();
                sink.len()
            },
        );
    }
    let mixed: &[String] = &inputs(|rng| random_text(rng, 200, 10));
    report.duel(
        "200 characters measured for a C string",
        mixed,
        &Vec::<u8>::new(),
        |text, _| if text.as_bytes().contains(&0) { 0 } else { text.len() + 1 },
        |text, out| match CheckedCStr::new(out).try_push_str(text) {
            Err(CStrError::Overrun(overrun)) => overrun.needed(),
            _ => 0,
        },
    );
    for (name, percent) in
        [("200 ASCII characters to UTF-16", 0), ("200 mixed characters to UTF-16", 10)]
    {
        report.duel(
            name,
            &inputs(|rng| random_text(rng, 200, percent)),
            &vec![0_u16; ROOM],
            |text, out| {
                let mut len: usize = 0;
                for unit in text.encode_utf16() {
                    assert!(unit != 0);
                    out[len] = unit;
                    len += 1;
                }
                out[len] = 0;
                len
            },
            |text, out| {
                let mut sink = CheckedCStr::new(out);
                sink.try_push_str(text).unwrap();
                sink.len()
            },
        );
    }
    messages(report);
}

fn messages(report: &mut Report) {
    fn plain((id, name): &(u32, String), out: &mut Vec<u8>) -> usize {
        let mut rest: &mut [u8] = out;
        write!(rest, "row {id} of {name}").unwrap();
        ROOM - rest.len()
    }

    let out: &Vec<u8> = &vec![0; ROOM];
    let all: &[(u32, String)] = &inputs(|rng| (rng.u32(..100_000), random_text(rng, 8, 0)));
    let terminated = |message: &_, out: &mut Vec<u8>| {
        let len = plain(message, out);
        out[len] = 0;
        len
    };
    report.duel("`write!` to `CheckedCStr`", all, out, terminated, |(id, name), out| {
        let mut sink = CheckedCStr::new(out);
        write!(sink, "row {id} of {name}").unwrap();
        sink.len()
    });
    report.duel("`write!` to `Writer`, as `fmt::Write`", all, out, plain, |(id, name), out| {
        let mut writer = CheckedSlice::new(out).writer();
        std::fmt::Write::write_fmt(&mut writer, format_args!("row {id} of {name}")).unwrap();
        writer.into_inner().len()
    });
    report.duel("`write!` to `Writer`, as `io::Write`", all, out, plain, |(id, name), out| {
        let mut writer = CheckedSlice::new(out).writer();
        write!(writer, "row {id} of {name}").unwrap();
        writer.into_inner().len()
    });
}
