//! Random edits of a record of bytes, a C string and a fixed string, against plain vectors.
#![no_main]

use arbitrary::Arbitrary;
use checked_sink::*;
use std::{fmt::Write, mem::MaybeUninit};

#[derive(Arbitrary, Debug)]
enum Edit {
    PushSlice(Vec<u8>),
    Write(Vec<u8>),
    Filter(Vec<u8>),
    Truncate(u8),
    Patch(u8, u8),
    /// Fills this many spare slots and advances over them, where that is safe.
    Lend(u8),
    /// Writes behind a limit, and takes it back through `get_mut`, which is no refund.
    RetractLimited(u8, Vec<u8>),
    /// The same through a `Writer`, whose text stays cut.
    RetractText(String),
}

#[derive(Arbitrary, Debug)]
enum Text {
    Str(String),
    Formatted(String),
    Units(String),
    Characters(String),
}

/// Makes the edits on `$sink`. `$order` turns the model into the order that the slots are in.
macro_rules! edit {
    ($sink:expr, $capacity:expr, $edits:expr, $order:expr, $lend:expr) => {{
        let (mut sink, mut model) = ($sink, Vec::<u8>::new());
        for edit in $edits {
            let room: usize = $capacity - model.len();
            match edit {
                Edit::PushSlice(bytes) => {
                    assert_eq!(sink.try_push_slice(bytes).is_ok(), bytes.len() <= room);
                    model.extend(bytes.iter().filter(|_| bytes.len() <= room));
                }
                Edit::Write(bytes) => {
                    let result = embedded_io::Write::write_all(&mut sink.by_ref().writer(), bytes);
                    assert_eq!(result.is_ok(), bytes.len() <= room);
                    model.extend(bytes.iter().take(room));
                }
                Edit::Filter(bytes) => {
                    let (long, odd) = (bytes.repeat(9), |byte: &u8| byte % 2 == 1);
                    let kept: Vec<u8> = long.iter().copied().filter(odd).collect();
                    assert_eq!(checked_copy_if(&long, &mut sink, odd).is_ok(), kept.len() <= room);
                    model.extend(kept.iter().take(room));
                }
                Edit::Truncate(len) => {
                    sink.truncate(usize::from(*len));
                    model.truncate(usize::from(*len));
                }
                Edit::Patch(place, byte) if usize::from(*place) < model.len() => {
                    sink.as_mut_slice()[usize::from(*place)] = *byte;
                    $order(&mut model);
                    model[usize::from(*place)] = *byte;
                    $order(&mut model);
                }
                Edit::Patch(..) => {}
                Edit::Lend(count) => model.extend($lend(&mut sink, usize::from(*count))),
                Edit::RetractLimited(max, bytes) => {
                    let max: usize = usize::from(*max);
                    let mut limit = sink.by_ref().limit(max);
                    let count: usize = bytes.len().min(max).min(room);
                    assert_eq!(checked_copy(bytes, &mut limit).is_ok(), count == bytes.len());
                    assert_eq!(limit.get_ref().len(), model.len() + count);
                    limit.get_mut().truncate(model.len());
                    assert_eq!(limit.remaining(), Some(room.min(max - count)));
                }
                Edit::RetractText(text) => {
                    let mut writer = sink.by_ref().writer();
                    assert_eq!(writer.write_str(text).is_ok(), text.len() <= room);
                    assert_eq!(
                        writer.get_ref().len(),
                        model.len() + text.floor_char_boundary(room)
                    );
                    writer.get_mut().truncate(model.len());
                    assert_eq!(writer.write_str("").is_ok(), text.len() <= room);
                }
            }
            let mut expected: Vec<u8> = model.clone();
            $order(&mut expected);
            assert_eq!(sink.as_slice(), expected);
        }
    }};
}

fn lend(sink: &mut CheckedSlice<'_, u8>, count: usize) -> Vec<u8> {
    let lent: Option<&mut [u8]> = sink.spare_capacity_mut().get_mut(..count);
    let filled: Option<Vec<u8>> = lent.map(|slots| (slots.fill(7), slots.to_vec()).1);
    assert_eq!(sink.advance(count).ok().map(|slots| slots.to_vec()), filled);
    filled.unwrap_or_default()
}

fn no_lending<S>(_: &mut S, _: usize) -> Vec<u8> {
    Vec::new()
}

/// Every way to write text must stop where a plain loop over its characters does.
macro_rules! write_text {
    ($unit:ty, $capacity:expr, $texts:expr, $encode:expr) => {{
        let encode: fn(&str) -> Vec<$unit> = $encode;
        let mut buffer: Vec<$unit> = vec![1; $capacity + 1];
        let (mut sink, mut model) = (CheckedCStr::new(&mut buffer), Vec::<$unit>::new());
        for call in $texts {
            let (text, whole, result) = match call {
                Text::Str(text) => (text, false, sink.try_push_str(text)),
                Text::Formatted(text) => (text, false, write!(sink, "{text}")),
                Text::Units(text) => (text, true, sink.try_push_units(&encode(text))),
                Text::Characters(text) => {
                    (text, true, sink.try_push_slice(&Vec::from_iter(text.chars())))
                }
            };
            let before: usize = model.len();
            let complete: bool = text.split_inclusive(|_| true).map(encode).all(|units| {
                let fits: bool = units != [0] && model.len() + units.len() <= $capacity;
                model.extend(units.iter().filter(|_| fits));
                fits
            });
            if whole && !complete {
                model.truncate(before);
            }
            assert_eq!((result.is_ok(), sink.as_slice()), (complete, &model[..]));
            if !complete {
                assert!(sink.try_push_str("a").is_err());
                break;
            }
        }
        model.push(0);
        model.resize($capacity + 1, 1);
        assert_eq!(buffer, model);
    }};
}

const STRING_CAPACITY: usize = 40;

/// Writes to a fixed string, and gives what it should then hold.
fn fill_string(texts: &[Text], mut sink: impl CheckedSink<Item = char, Error = Overrun>) -> String {
    let mut model = String::new();
    for call in texts {
        let room: usize = STRING_CAPACITY - model.len();
        let (text, whole, result) = match call {
            Text::Str(text) | Text::Formatted(text) => {
                (text, false, checked_copy(text.chars(), &mut sink).map(drop))
            }
            Text::Units(text) => {
                (text, false, checked_copy(&Vec::from_iter(text.chars()), &mut sink).map(drop))
            }
            Text::Characters(text) => {
                (text, true, sink.try_push_slice(&Vec::from_iter(text.chars())))
            }
        };
        assert_eq!(result.is_ok(), text.len() <= room);
        if result.is_ok() || !whole {
            model += &text[..text.floor_char_boundary(room)];
        }
        assert_eq!(sink.remaining(), Some(STRING_CAPACITY - model.len()));
    }
    model
}

libfuzzer_sys::fuzz_target!(|input: (u8, Vec<Text>, Vec<Edit>)| {
    let (capacity, texts, edits) = (usize::from(input.0), &input.1, &input.2);
    let (forward, backward) = (|_: &mut [u8]| (), <[u8]>::reverse);
    let mut bytes: Vec<u8> = vec![0; capacity];
    let mut slots: Box<[MaybeUninit<u8>]> = Box::new_uninit_slice(capacity);
    edit!(CheckedSlice::new(&mut bytes), capacity, edits, forward, lend);
    edit!(BackwardSlice::new(&mut bytes), capacity, edits, backward, no_lending);
    edit!(CheckedUninit::new(&mut slots), capacity, edits, forward, no_lending);
    edit!(CheckedVec::try_with_capacity(capacity).unwrap(), capacity, edits, forward, no_lending);

    write_text!(u8, capacity, texts, |text| text.into());
    write_text!(u16, capacity, texts, |text| text.encode_utf16().collect());
    write_text!(u32, capacity, texts, |text| text.chars().map(u32::from).collect());

    let mut array: arrayvec::ArrayString<STRING_CAPACITY> = arrayvec::ArrayString::new();
    assert_eq!(fill_string(texts, bounded_inserter(&mut array)), *array);
    let mut string: heapless::String<STRING_CAPACITY> = heapless::String::new();
    assert_eq!(fill_string(texts, bounded_inserter(string.as_mut_view())), *string);
});
