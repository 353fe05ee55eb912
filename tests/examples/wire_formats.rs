//! Other people's decoders read what the `wire_formats` example writes.

#[expect(dead_code, reason = "its `main` is run in `examples.rs`")]
#[path = "../../examples/wire_formats.rs"]
mod example;

use checked_sink::{CheckedSink, CheckedSlice, Counter, Error};
use example::*;
use netlink_packet_core::NlasIterator;
use quick_protobuf::BytesReader;
use tls_codec::{DeserializeBytes, TlsByteVecU24};

/// Bytes that show it if they are shifted.
fn payload(len: usize) -> Vec<u8> {
    let mut bytes = Vec::from_iter(1..=251).repeat(len / 251 + 1);
    bytes.truncate(len);
    bytes
}

/// The encoding, in a buffer of the size that a `Counter` gives. One byte less must leave no trace.
macro_rules! encoded {
    (|$sink:ident| $encode:expr) => {{
        let $sink = &mut Counter::new();
        $encode.unwrap();
        let mut buffer = vec![0; $sink.count()];
        let $sink = &mut CheckedSlice::new(&mut buffer[1..]);
        assert!(matches!($encode, Err(Error::Sink(_))) && $sink.is_empty());
        let $sink = &mut CheckedSlice::new(&mut buffer);
        assert_eq!(($encode, $sink.remaining()), (Ok(()), Some(0)));
        buffer
    }};
}

fn protobuf_contents(message: &[u8], number: u32) -> &[u8] {
    let mut reader = BytesReader::from_bytes(message);
    assert_eq!(reader.next_tag(message).unwrap(), number << 3 | 2);
    let contents = reader.read_bytes(message).unwrap();
    assert!(reader.is_eof());
    contents
}

#[test]
fn protobuf_lengths_on_each_side_of_each_width() {
    let longest = payload(1 << 28);
    for (width, edge) in [(1, 1 << 7), (2, 1 << 14), (3, 1 << 21), (4, 1 << 28)] {
        for (len, width) in [(edge - 1, width), (edge, width + 1)] {
            let field = encoded!(|sink| protobuf_field(sink, 1, bytes(&longest[..len])));
            assert!(protobuf_contents(&field, 1) == &longest[..len], "{len}");
            assert_eq!(field.len(), 1 + width + len);
        }
    }
}

#[test]
fn protobuf_messages_nest() {
    for text in (0..=130).chain(16_375..=16_385).map(payload) {
        let outer = encoded!(|sink| protobuf_field(sink, 300, |sink| {
            protobuf_field(sink, 2, bytes(&text))
        }));
        assert_eq!(protobuf_contents(protobuf_contents(&outer, 300), 2), text);
    }
}

#[test]
fn a_protobuf_message_is_under_two_gib() {
    let block = vec![0; 1 << 20];
    for (missing, expected) in [(1, Ok(())), (0, Err(Error::TooLong { len: 1 << 31 }))] {
        let contents = |sink: &mut Counter<u8>| {
            (1..1 << 11).try_for_each(|_| sink.try_push_slice(&block))?;
            Ok(sink.try_push_slice(&block[missing..])?)
        };
        assert_eq!(protobuf_field(&mut Counter::new(), 1, contents), expected);
    }
}

/// The decoder refuses a length that is longer than it need be.
#[test]
fn der_lengths_on_each_side_of_each_width() {
    // Both the string and the sequence around it cross each edge.
    let edges = [1 << 7, 1 << 8, 1 << 16, 1 << 24];
    for text in edges.into_iter().flat_map(|edge| edge - 6..=edge).chain([0]).map(payload) {
        let sequence = encoded!(|sink| der_value(sink, SEQUENCE, |sink| {
            der_value(sink, OCTET_STRING, bytes(&text))
        }));
        let read =
            yasna::parse_der(&sequence, |all| all.read_sequence(|items| items.next().read_bytes()));
        assert!(read.unwrap() == text, "{}", text.len());
    }
}

/// Bodies of these lengths are too long for a test, so only their lengths are written.
#[test]
#[cfg(target_pointer_width = "64")]
fn der_lengths_from_four_gib() {
    for width in 4..8 {
        let edge = 1 << (8 * width);
        let below = [vec![0x80 + width as u8], vec![0xff; width]].concat();
        assert_eq!(encoded!(|sink| der_length(sink, edge - 1)), below);
        let at = [vec![0x81 + width as u8, 1], vec![0; width]].concat();
        assert_eq!(encoded!(|sink| der_length(sink, edge)), at);
    }
}

#[test]
fn a_tls_length_has_24_bits() {
    for body in [0, 255, 256, 65_535, 65_536, (1 << 24) - 1].map(payload) {
        let message = encoded!(|sink| tls_handshake(sink, 20, bytes(&body)));
        let (kind, rest) = u8::tls_deserialize_bytes(&message).unwrap();
        let read = TlsByteVecU24::tls_deserialize_exact_bytes(rest).unwrap();
        assert!(kind == 20 && read.as_slice() == body, "{}", body.len());
    }
    let result = tls_handshake(&mut Counter::new(), 20, bytes(&payload(1 << 24)));
    assert_eq!(result, Err(Error::TooLong { len: 1 << 24 }));
}

#[test]
fn a_netlink_attribute_is_padded_so_that_the_next_is_found() {
    for value in (0..=8).chain(65_528..=65_531).map(payload) {
        let list = encoded!(|sink| checked_sink::record::all_or_nothing(sink, |sink| {
            netlink_attribute(sink, 7, bytes(&value))?;
            netlink_attribute(sink, 8 | NLA_F_NESTED, |sink| {
                netlink_attribute(sink, 9, bytes(b"x"))
            })
        }));
        let read = Vec::from_iter(NlasIterator::new(&list).unwrap());
        let [first, second] = &read[..] else { panic!("{} attributes", read.len()) };
        assert_eq!((first.kind(), first.value(), second.kind_bare()), (7, &value[..], 8));
        assert_eq!((first.is_nested(), second.is_nested()), (false, true));
        let inner = second.nlas().unwrap().next().unwrap();
        assert_eq!((inner.kind(), inner.value()), (9, &b"x"[..]));
    }
    let result = netlink_attribute(&mut Counter::new(), 7, bytes(&payload(65_532)));
    assert_eq!(result, Err(Error::TooLong { len: 65_536 }));
}

#[test]
fn a_png_chunk_ends_in_the_crc_of_its_type_and_data() {
    let end = encoded!(|sink| png_chunk(sink, *b"IEND", bytes(&[])));
    assert_eq!(end, [0, 0, 0, 0, 0x49, 0x45, 0x4e, 0x44, 0xae, 0x42, 0x60, 0x82]);
    for data in [1, 255, 256, 70_000].map(payload) {
        // After another chunk, so that this one does not start the buffer.
        let two = encoded!(|sink| checked_sink::record::all_or_nothing(sink, |sink| {
            png_chunk(sink, *b"IEND", bytes(&[]))?;
            png_chunk(sink, *b"IDAT", bytes(&data))
        }));
        let covered = [&b"IDAT"[..], &data].concat();
        let [len, crc] = [data.len() as u32, crc32fast::hash(&covered)].map(u32::to_be_bytes);
        assert!(two == [&end, &len[..], &covered, &crc].concat(), "{}", data.len());
    }
}
