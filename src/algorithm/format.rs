//! Formatted text, as bytes.

use crate::{
    CheckedSink, Error,
    sink::{Output, write_characters, write_formatted},
};
use core::fmt;

/// Writes formatted text as UTF-8, and returns how many bytes. It needs no `std`.
///
/// # Errors
/// [`Error::Sink`], or [`Error::Format`] if a `Display` impl fails by itself. After an overrun, the
/// sink holds as many whole characters as fit. Only a sink whose
/// [`try_reserve`](CheckedSink::try_reserve) is not exact, such as [`from_fn`](crate::from_fn), can
/// be left with part of one.
///
/// Formatting stops at the first piece that fails, so the overrun's `needed` leaves out the later
/// pieces. For the whole size, format into a [`Counter`](crate::Counter).
///
/// ```
/// use checked_sink::{CheckedSlice, Error, Overrun, checked_format};
///
/// let (mut buffer, price) = ([0; 8], 12);
/// let mut sink = CheckedSlice::new(&mut buffer);
/// assert_eq!(checked_format(format_args!("pay {price}"), &mut sink), Ok(6));
/// let result = checked_format(format_args!(" €"), &mut sink);
/// assert_eq!(result, Err(Error::Sink(Overrun::new(8, 10))));
/// assert_eq!(sink.as_slice(), b"pay 12 ");
/// ```
#[doc(alias("format_to", "format_to_n"))]
#[inline]
pub fn checked_format<S: CheckedSink<Item = u8>>(
    text: fmt::Arguments<'_>,
    mut sink: S,
) -> Result<usize, Error<S::Error>> {
    let mut output = Output::new(&mut sink);
    write_formatted(text, |piece| write_characters(&mut output, piece))
        .map_err(|error| error.map_or(Error::Format, Error::Sink))?;
    Ok(output.finish()?)
}
