//! A writer cannot take back a record that fails.
//! Needs the feature `std`.

use checked_sink::*;

fn main() {
    let mut sink = Delimited::<u8, _>::new(std::io::sink(), "");
    record::all_or_nothing(&mut sink, |sink| checked_copy([1], sink)).unwrap();
}
