//! Encodes a DNS response (RFC 1035) into the 512 bytes that UDP allows.
//!
//! Each record's length and the header's counts are patched in afterwards. A record
//! that does not fit is taken back whole, and the TC bit tells the client so.
#![forbid(unsafe_code)]
#![deny(clippy::indexing_slicing)]

use checked_sink::{CheckedSink, CheckedSlice, Overrun};

const HEADER_LEN: usize = 12;
const AUTHORITATIVE_RESPONSE: u16 = 0x8400;
const TRUNCATED: u16 = 0x0200;
const CLASS_INTERNET: u16 = 1;
const ANY_TYPE: u16 = 255;
const SECONDS_TO_LIVE: u32 = 300;
/// A compressed name: "the same as the one after the header".
const NAME_OF_QUESTION: u16 = 0xc000 | HEADER_LEN as u16;

/// An answer about the name that was asked for.
#[derive(Clone, Copy, Debug)]
pub enum Record<'a> {
    Address([u8; 4]),
    Mail { preference: u16, host: &'a str },
    Text(&'a str),
}

#[derive(Debug, PartialEq)]
pub enum EncodeError {
    /// Not even the header and the question fit.
    Full(Overrun),
    /// A label is empty or over 63 bytes, or the name is over 255.
    BadName,
    /// A text is over 255 bytes, or there are more records than can be counted.
    TooLong,
}

impl From<Overrun> for EncodeError {
    fn from(overrun: Overrun) -> Self {
        Self::Full(overrun)
    }
}

type Message<'a> = CheckedSlice<'a, u8>;

fn push_words(message: &mut Message<'_>, words: &[u16]) -> Result<(), Overrun> {
    words.iter().try_for_each(|word| message.try_push_slice(&word.to_be_bytes()))
}

/// Writes over what is already in the message at `place`.
fn patch(message: &mut Message<'_>, place: usize, words: &[u16]) -> Result<(), Overrun> {
    let mut written = CheckedSlice::new(message.as_mut_slice());
    written.seek(place)?;
    push_words(&mut written, words)
}

fn push_string(message: &mut Message<'_>, text: &str) -> Result<(), EncodeError> {
    let len: u8 = text.len().try_into().map_err(|_| EncodeError::TooLong)?;
    message.try_push_slice(&[len])?;
    Ok(message.try_push_slice(text.as_bytes())?)
}

fn push_name(message: &mut Message<'_>, name: &str) -> Result<(), EncodeError> {
    let name: &str = name.strip_suffix('.').unwrap_or(name);
    // The root has no labels.
    let labels = name.split('.').filter(|_| !name.is_empty());
    if name.len() > 253 || labels.clone().any(|label| !(1..=63).contains(&label.len())) {
        return Err(EncodeError::BadName);
    }
    labels.chain([""]).try_for_each(|label| push_string(message, label))
}

fn push_record(message: &mut Message<'_>, record: Record<'_>) -> Result<(), EncodeError> {
    let kind: u16 = match record {
        Record::Address(_) => 1,
        Record::Mail { .. } => 15,
        Record::Text(_) => 16,
    };
    push_words(message, &[NAME_OF_QUESTION, kind, CLASS_INTERNET])?;
    message.try_push_slice(&SECONDS_TO_LIVE.to_be_bytes())?;
    let place_of_len: usize = message.len();
    message.advance(2)?;
    let start: usize = message.len();
    match record {
        Record::Address(address) => message.try_push_slice(&address)?,
        Record::Mail { preference, host } => {
            push_words(message, &[preference])?;
            push_name(message, host)?;
        }
        Record::Text(text) => push_string(message, text)?,
    }
    let len: u16 = (message.len() - start).try_into().map_err(|_| EncodeError::TooLong)?;
    Ok(patch(message, place_of_len, &[len])?)
}

/// The response to a query for all records of `name`, with as many of `answers` as fit.
pub fn encode<'a>(
    buffer: &'a mut [u8],
    id: u16,
    name: &str,
    answers: &[Record<'_>],
) -> Result<&'a [u8], EncodeError> {
    let mut message: Message<'a> = CheckedSlice::new(buffer);
    message.advance(HEADER_LEN)?;
    push_name(&mut message, name)?;
    push_words(&mut message, &[ANY_TYPE, CLASS_INTERNET])?;

    let (mut flags, mut count): (u16, u16) = (AUTHORITATIVE_RESPONSE, 0);
    for &record in answers {
        let start: usize = message.len();
        match push_record(&mut message, record) {
            Ok(()) => count = count.checked_add(1).ok_or(EncodeError::TooLong)?,
            Err(EncodeError::Full(_)) => {
                message.truncate(start);
                flags |= TRUNCATED;
                break;
            }
            Err(error) => return Err(error),
        }
    }
    // One question, the answers, and no records of authority or additional ones.
    patch(&mut message, 0, &[id, flags, 1, count, 0, 0])?;
    Ok(message.into_slice())
}

fn main() -> Result<(), EncodeError> {
    let long_text: String = "x".repeat(250);
    let answers: [Record<'_>; 4] = [
        Record::Address([192, 0, 2, 1]),
        Record::Mail { preference: 10, host: "mail.example.com" },
        Record::Text(&long_text),
        Record::Text(&long_text),
    ];
    for count in [3, 4] {
        let mut buffer: [u8; 512] = [0; 512];
        let offered: &[Record<'_>] = answers.get(..count).unwrap_or_default();
        let response: &[u8] = encode(&mut buffer, 0x1234, "example.com", offered)?;
        let header: &[u8] = response.get(..HEADER_LEN).unwrap_or_default();
        println!("{count} records offered: {} bytes, header {header:02x?}", response.len());
    }
    Ok(())
}
