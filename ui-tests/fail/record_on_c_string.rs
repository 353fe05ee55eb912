//! A C string is no `RecordSink`.

use checked_sink::*;

fn main() {
    let mut buffer = [0_u8; 4];
    let mut sink = CheckedCStr::new(&mut buffer);
    record::all_or_nothing(&mut sink, |sink| sink.try_push_str("a")).unwrap();
}
