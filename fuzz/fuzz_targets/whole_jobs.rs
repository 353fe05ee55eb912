//! The modules `record` and `ffi`, against plain vectors.
#![no_main]

#[path = "../../tests/support/record_model.rs"]
mod record_model;

use arbitrary::{Arbitrary, Result, Unstructured};
use checked_sink::{ffi::OutError, *};
use record_model::{ENDS, Step, play, predict};
use std::{mem::MaybeUninit, ptr};

fn script(input: &mut Unstructured<'_>, depth: usize) -> Result<Vec<Step>> {
    let count = input.int_in_range(0..=4)?;
    let step = |_| {
        if depth == 0 || input.arbitrary()? {
            return Ok(Step::Bytes { byte: input.arbitrary()?, count: input.arbitrary()? });
        }
        Ok(Step::Record {
            form: input.arbitrary()?,
            end: *input.choose(&ENDS)?,
            stops_parent: input.arbitrary()?,
            body: script(input, depth - 1)?,
        })
    };
    (0..count).map(step).collect()
}

fn records(steps: &[Step], capacity: usize) {
    let (outcomes, bytes, _) = predict(steps, capacity);
    let mut slots: Box<[MaybeUninit<u8>]> = Box::new_uninit_slice(capacity);
    let mut sink = CheckedUninit::new(&mut slots);
    assert_eq!((&play(steps, &mut sink), sink.as_slice()), (&outcomes, &bytes[..]));
    let mut vec = Vec::new();
    let played = play(steps, &mut back_inserter(&mut vec).limit(capacity));
    assert_eq!((played, vec), (outcomes, bytes));
}

/// Each buffer is an allocation of just the length that is claimed, so the sanitizer sees any write past it.
#[derive(Arbitrary, Debug)]
struct Out {
    text: String,
    capacity: i8,
    null: bool,
    prefix: bool,
}

fn string(Out { text, capacity, .. }: &Out) {
    let text = text.replace('\0', "");
    let room = usize::try_from(*capacity).unwrap_or(0);
    let mut buffer = vec![1_u8; room];
    // SAFETY: the buffer has `capacity` bytes, unless that is negative.
    let result = unsafe { ffi::write_str(&text, buffer.as_mut_ptr(), *capacity) };
    let expected = match text.len() + 1 {
        _ if *capacity < 0 => Err(PointerError::BadLength.into()),
        size if size > room => Err(Overrun::new(room, size).into()),
        size => Ok(size),
    };
    let mut model = Vec::from(&text[..text.floor_char_boundary(room.saturating_sub(1))]);
    model.push(0);
    model.resize(room, 1);
    assert_eq!((result, buffer), (expected, model));
}

fn array(&Out { ref text, capacity, null, prefix }: &Out) {
    let (items, room) = (text.as_bytes(), usize::try_from(capacity).unwrap_or(0));
    let (mut buffer, mut len) = (vec![1_u8; room], capacity);
    let out = if null { ptr::null_mut() } else { buffer.as_mut_ptr() };
    let write = if prefix { ffi::write_prefix } else { ffi::write_all };
    // SAFETY: the buffer has `len` bytes, unless that is negative.
    let result = unsafe { write(items, out, &raw mut len) };

    let count = if prefix && !null { items.len().min(room) } else { items.len() };
    let overrun = Err(Overrun::new(room, items.len()).into());
    let (expected, expected_len, written) = match i8::try_from(count) {
        _ if !null && capacity < 0 => (Err(PointerError::BadLength.into()), capacity, 0),
        Err(_) => (Err(OutError::TooLong { len: count }), capacity, 0),
        Ok(len) if null => (Ok(0), len, 0),
        Ok(len) if items.len() > room => (overrun, len, if prefix { room } else { 0 }),
        Ok(len) => (Ok(count), len, count),
    };
    let mut model = items[..written].to_vec();
    model.resize(room, 1);
    assert_eq!((result, len, buffer), (expected, expected_len, model));
}

fn part(&Out { ref text, capacity, prefix: terminated, .. }: &Out) {
    let (items, room) = (text.as_bytes(), usize::try_from(capacity).unwrap_or(0));
    let mut buffer = vec![1_u8; room];
    let write = if terminated { ffi::write_text_part::<u8> } else { ffi::write_part };
    // SAFETY: the buffer has `capacity` bytes, unless that is negative.
    let result = unsafe { write(items, buffer.as_mut_ptr(), capacity) };
    let expected = match room.checked_sub(terminated.into()) {
        _ if capacity < 0 => Err(PointerError::BadLength.into()),
        None => Err(Overrun::new(0, items.len() + 1).into()),
        Some(room) => Ok(items.split_at(room.min(items.len()))),
    };
    let mut model = expected.map_or(Vec::new(), |(part, _)| part.to_vec());
    model.extend(terminated.then_some(0));
    model.resize(room, 1);
    assert_eq!((result, buffer), (expected, model));
}

/// Takes that many `u64`, or if it is negative, a UTF-16 string of that many letters.
fn arena(offset: usize, capacity: usize, requests: [i8; 6]) {
    let mut memory = vec![0; offset + capacity];
    let buffer = memory[offset..].as_mut_ptr();
    // SAFETY: the buffer has `capacity` bytes.
    let mut arena = unsafe { ffi::Arena::from_raw_parts(buffer, capacity) }.unwrap();
    let mut used = 0;
    for request in requests.into_iter().filter(|&request| request != 0) {
        let count = usize::from(request.unsigned_abs());
        let (result, align, size) = if request < 0 {
            (arena.string::<u16>("a".repeat(count)).map(<*mut _>::addr), 2, 2 * count + 2)
        } else {
            let fill = |mut sink: CheckedUninit<u64>| {
                assert_eq!(checked_fill(&mut sink, 7), Ok(count));
                sink.as_slice().as_ptr().addr()
            };
            (arena.array(count).map(fill).map_err(OutError::from), 8, 8 * count)
        };
        let start = (buffer.addr() + used).next_multiple_of(align) - buffer.addr();
        if start + size > capacity {
            assert_eq!(result, Err(Overrun::new(capacity, start + size).into()));
        } else {
            assert_eq!(result, Ok(buffer.addr() + start));
            used = start + size;
        }
    }
}

libfuzzer_sys::fuzz_target!(|input: (u16, [i8; 6], Out, &[u8])| {
    let (capacity, requests, out, rest) = input;
    arena(usize::from(capacity / 1024 % 8), usize::from(capacity % 1024), requests);
    part(&out);
    string(&out);
    array(&out);
    if let Ok(steps) = script(&mut Unstructured::new(rest), 3) {
        records(&steps, usize::from(capacity % 1024));
    }
});
