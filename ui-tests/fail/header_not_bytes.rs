//! A header is an array of bytes, so its size and byte order are said.

use checked_sink::*;

fn main() {
    let mut buffer = [0; 4];
    let mut sink = CheckedSlice::new(&mut buffer);
    record::prefixed(&mut sink, |len: u16| len, |_| Ok::<_, Error>(())).unwrap();
}
