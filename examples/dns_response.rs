//! Encodes a DNS response (RFC 1035) into the 512 bytes that UDP allows.
//!
//! A record that does not fit is taken back whole, and the TC bit tells the client so.
#![forbid(unsafe_code)]
#![deny(clippy::indexing_slicing)]

use checked_sink::{CheckedSink, CheckedSlice, Error, Overrun, record};

const HEADER_LEN: usize = 12;
const AUTHORITATIVE_RESPONSE: u16 = 0x8400;
const TRUNCATED: u16 = 0x0200;
const CLASS_INTERNET: u16 = 1;
const ANY_TYPE: u16 = 255;
const SECONDS_TO_LIVE: u16 = 300;
/// A compressed name: "the same as the one at byte 12", just after the header.
const NAME_OF_QUESTION: u16 = 0xc00c;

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
    /// A text is over 255 bytes, or more records fit than can be counted.
    TooLong,
}

impl From<Error> for EncodeError {
    fn from(error: Error) -> Self {
        if let Error::Sink(overrun) = error { Self::Full(overrun) } else { Self::TooLong }
    }
}

type Message<'a> = CheckedSlice<'a, u8>;

fn push_words(message: &mut Message<'_>, words: &[u16]) -> Result<(), Error> {
    Ok(words.iter().try_for_each(|word| message.try_push_slice(&word.to_be_bytes()))?)
}

fn push_string(message: &mut Message<'_>, text: &str) -> Result<(), Error> {
    record::prefixed(message, u8::to_be_bytes, |field| Ok(field.try_push_slice(text.as_bytes())?))
}

fn labels_of(name: &str) -> Result<impl Iterator<Item = &str>, EncodeError> {
    let name = name.strip_suffix('.').unwrap_or(name);
    // The root has no labels.
    let labels = name.split('.').filter(|_| !name.is_empty());
    if name.len() > 253 || labels.clone().any(|label| !(1..=63).contains(&label.len())) {
        return Err(EncodeError::BadName);
    }
    Ok(labels.chain([""]))
}

fn push_name(message: &mut Message<'_>, name: &str) -> Result<(), EncodeError> {
    Ok(labels_of(name)?.try_for_each(|label| push_string(message, label))?)
}

/// Refuses what no message can hold, which a full buffer would otherwise hide behind the TC bit.
fn check(record: &Record<'_>) -> Result<(), EncodeError> {
    match record {
        Record::Mail { host, .. } => labels_of(host).map(drop),
        Record::Text(text) if text.len() > 255 => Err(EncodeError::TooLong),
        _ => Ok(()),
    }
}

fn push_record(message: &mut Message<'_>, record: Record<'_>) -> Result<(), EncodeError> {
    let kind: u16 = match record {
        Record::Address(_) => 1,
        Record::Mail { .. } => 15,
        Record::Text(_) => 16,
    };
    // The time to live takes two words.
    push_words(message, &[NAME_OF_QUESTION, kind, CLASS_INTERNET, 0, SECONDS_TO_LIVE])?;
    record::prefixed(message, u16::to_be_bytes, |data| match record {
        Record::Address(address) => Ok(data.try_push_slice(&address).map_err(Error::Sink)?),
        Record::Mail { preference, host } => {
            push_words(data, &[preference])?;
            push_name(data, host)
        }
        Record::Text(text) => Ok(push_string(data, text)?),
    })
}

/// The response to a query for all records of `name`, with as many of `answers` as fit.
pub fn encode<'a>(
    buffer: &'a mut [u8],
    id: u16,
    name: &str,
    answers: &[Record<'_>],
) -> Result<&'a [u8], EncodeError> {
    answers.iter().try_for_each(check)?;
    let mut message = CheckedSlice::new(buffer);
    message.advance(HEADER_LEN).map_err(EncodeError::Full)?;
    push_name(&mut message, name)?;
    push_words(&mut message, &[ANY_TYPE, CLASS_INTERNET])?;

    let (mut flags, mut count): (u16, u16) = (AUTHORITATIVE_RESPONSE, 0);
    for &record in answers {
        match record::all_or_nothing(&mut message, |message| push_record(message, record)) {
            Ok(()) => count = count.checked_add(1).ok_or(EncodeError::TooLong)?,
            Err(EncodeError::Full(_)) => {
                flags |= TRUNCATED;
                break;
            }
            Err(error) => return Err(error),
        }
    }
    // One question, the answers, and no records of authority or additional ones.
    push_words(&mut CheckedSlice::new(message.as_mut_slice()), &[id, flags, 1, count, 0, 0])?;
    Ok(message.into_slice())
}

fn main() -> Result<(), EncodeError> {
    let long_text = "x".repeat(250);
    let answers = [
        Record::Address([192, 0, 2, 1]),
        Record::Mail { preference: 10, host: "mail.example.com" },
        Record::Text(&long_text),
        Record::Text(&long_text),
    ];
    for count in [3, 4] {
        let mut buffer = [0; 512];
        let offered = answers.get(..count).unwrap_or_default();
        let response = encode(&mut buffer, 0x1234, "example.com", offered)?;
        let header = response.get(..HEADER_LEN).unwrap_or_default();
        println!("{count} records offered: {} bytes, header {header:02x?}", response.len());
    }
    Ok(())
}
