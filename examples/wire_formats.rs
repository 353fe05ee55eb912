//! The headers of five real formats. Each encoder is generic over its sink, so it can measure too.
//!
//! Each takes its contents as a closure, which may call an encoder again to nest a record.
#![forbid(unsafe_code)]
#![deny(clippy::as_conversions, clippy::indexing_slicing, clippy::unwrap_used)]

use checked_sink::{
    CheckedSink, CheckedSlice, Counter, Error, checked_fill_n,
    record::{self, RecordSink},
};

/// What an encoder returns.
pub type Written<S> = Result<(), Error<<S as CheckedSink>::Error>>;

/// Seven bits a byte, lowest first. The top bit says that more follow.
fn base_128<S: RecordSink<Item = u8>>(sink: &mut S, mut value: u32) -> Written<S> {
    loop {
        let [low, ..] = value.to_le_bytes();
        value >>= 7;
        if value == 0 {
            return Ok(sink.try_push(low)?);
        }
        sink.try_push(low | 0x80)?;
    }
}

/// A protobuf field that holds a message, a string or bytes. Field numbers start at 1.
pub fn protobuf_field<S: RecordSink<Item = u8>>(
    sink: &mut S,
    number: u16,
    contents: impl FnOnce(&mut S) -> Written<S>,
) -> Written<S> {
    const LENGTH_DELIMITED: u32 = 2;
    let header = |sink: &mut S, len: usize| {
        // A message must be under 2 GiB.
        let len = i32::try_from(len).map_err(|_| Error::TooLong { len })?;
        base_128(sink, u32::from(number) << 3 | LENGTH_DELIMITED)?;
        base_128(sink, len.unsigned_abs())
    };
    record::prefixed_with(sink, header, contents)
}

/// A length under 128 is one byte. Any other is a count of bytes, and then those bytes.
pub fn der_length<S: RecordSink<Item = u8>>(sink: &mut S, len: usize) -> Written<S> {
    if let Ok(short @ ..0x80) = u8::try_from(len) {
        return Ok(sink.try_push(short)?);
    }
    let mut digits = len.to_be_bytes().into_iter().skip_while(|&byte| byte == 0);
    let long_form = |count: u8| [0x80 | count];
    record::prefixed(sink, long_form, |sink| Ok(digits.try_for_each(|byte| sink.try_push(byte))?))
}

/// The DER tag of a `SEQUENCE`.
pub const SEQUENCE: u8 = 0x30;
/// The DER tag of an `OCTET STRING`.
pub const OCTET_STRING: u8 = 0x04;

/// A DER value.
pub fn der_value<S: RecordSink<Item = u8>>(
    sink: &mut S,
    tag: u8,
    contents: impl FnOnce(&mut S) -> Written<S>,
) -> Written<S> {
    let header = |sink: &mut S, len: usize| {
        sink.try_push(tag)?;
        der_length(sink, len)
    };
    record::prefixed_with(sink, header, contents)
}

/// A length of 24 bits, big-endian.
struct U24([u8; 3]);

impl TryFrom<usize> for U24 {
    type Error = ();

    fn try_from(len: usize) -> Result<Self, ()> {
        match u32::try_from(len).map(u32::to_be_bytes) {
            Ok([0, bytes @ ..]) => Ok(Self(bytes)),
            _ => Err(()),
        }
    }
}

/// A TLS handshake message. Its header has a fixed width, so nothing needs to move.
pub fn tls_handshake<S: RecordSink<Item = u8>>(
    sink: &mut S,
    kind: u8,
    contents: impl FnOnce(&mut S) -> Written<S>,
) -> Written<S> {
    record::prefixed(sink, |U24([high, middle, low])| [kind, high, middle, low], contents)
}

/// The kernel's strict check wants this in the type of a netlink attribute that holds others.
pub const NLA_F_NESTED: u16 = 1 << 15;

/// A netlink attribute. Its length counts its header, but not the padding to four bytes after it.
pub fn netlink_attribute<S: RecordSink<Item = u8>>(
    sink: &mut S,
    kind: u16,
    contents: impl FnOnce(&mut S) -> Written<S>,
) -> Written<S> {
    let header = |len: u16| {
        let ([a, b], [c, d]) = (len.to_ne_bytes(), kind.to_ne_bytes());
        [a, b, c, d]
    };
    record::all_or_nothing(sink, |sink| {
        let start = record::position(sink);
        record::prefixed_inclusive(sink, header, contents)?;
        let len = record::position(sink) - start;
        checked_fill_n(sink, len.next_multiple_of(4) - len, 0)?;
        Ok(())
    })
}

/// The CRC-32 of PNG and zip, a bit at a time.
fn crc_32(bytes: &[u8]) -> u32 {
    let shift = |crc: u32, _| if crc & 1 == 1 { crc >> 1 ^ 0xedb8_8320 } else { crc >> 1 };
    !bytes.iter().fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shift))
}

/// A PNG chunk. Its length counts only the data, and its CRC covers the type and the data.
pub fn png_chunk<S: RecordSink<Item = u8>>(
    sink: &mut S,
    kind: [u8; 4],
    data: impl FnOnce(&mut S) -> Written<S>,
) -> Written<S> {
    // A length must be under 2 GiB.
    let header = |len: i32| {
        let ([a, b, c, d], [e, f, g, h]) = (len.to_be_bytes(), kind);
        [a, b, c, d, e, f, g, h]
    };
    record::all_or_nothing(sink, |sink| {
        let after_length = record::position(sink) + 4;
        record::prefixed(sink, header, data)?;
        let crc = crc_32(record::items_from(sink, after_length));
        Ok(sink.try_push_slice(&crc.to_be_bytes())?)
    })
}

/// Contents that are just these bytes.
pub fn bytes<S: RecordSink<Item = u8>>(bytes: &[u8]) -> impl FnOnce(&mut S) -> Written<S> {
    move |sink| Ok(sink.try_push_slice(bytes)?)
}

fn encode<S: RecordSink<Item = u8>>(format: &str, sink: &mut S) -> Written<S> {
    let text = bytes(b"hello");
    match format {
        "protobuf" => protobuf_field(sink, 1, |sink| protobuf_field(sink, 2, text)),
        "DER" => der_value(sink, SEQUENCE, |sink| der_value(sink, OCTET_STRING, text)),
        "TLS" => tls_handshake(sink, 20, text),
        "PNG" => png_chunk(sink, *b"teXt", text),
        _ => netlink_attribute(sink, 1 | NLA_F_NESTED, |sink| netlink_attribute(sink, 3, text)),
    }
}

fn main() -> Result<(), Error> {
    for format in ["protobuf", "DER", "TLS", "PNG", "netlink"] {
        let mut size = Counter::new();
        encode(format, &mut size).map_err(record::widen_error)?;
        let mut buffer = vec![0; size.count()];
        encode(format, &mut CheckedSlice::new(&mut buffer))?;
        println!("{format}: {buffer:02x?}");
    }
    Ok(())
}
