//! The contract suite's scripts and algorithms, on stacks of sinks.

use crate::{
    contract::{
        algorithms::{Source, calls},
        script::{ADAPTORS, Script},
    },
    items::items,
    promised::outline,
    sinks::{kinds, text_kinds},
    users::{Device, LOG, Plain, WithOwnSlice, WithPushSome},
};
use checked_sink::*;
use std::{fmt::Debug, io::BufWriter};

/// `run` plays a script on a sink of the given capacity, and tells what the sink then holds.
fn print<H: Debug>(name: &str, run: impl Fn(usize, &mut Script) -> H) {
    for adaptor in ["bare"].into_iter().chain(ADAPTORS) {
        for seed in 0..120 {
            let mut script = Script::new(adaptor, seed as u64);
            (script.max, script.front) = (seed % 11, vec!['-'; seed % 3]);
            let held = run(seed % 10, &mut script);
            let Script { answers, rooms, front, .. } = script;
            let log = LOG.take();
            println!("{name}, {adaptor}, {seed}: {answers:?} {rooms:?} {front:?} {held:?} {log:?}");
        }
    }
}

/// Alone, and as the first sink of a chain.
fn print_in_front<S>(name: &str, make: impl Fn(usize) -> S)
where
    S: CheckedSink<Item = char, Error = Overrun>,
{
    print(name, |capacity, script| script.through(&mut make(capacity)));
    print(&format!("{name} before a vector"), |capacity, script| {
        let mut rest = CheckedVec::try_with_capacity(4).unwrap();
        script.through(&mut make(capacity).chain(&mut rest));
        rest.to_vec()
    });
    print(&format!("{name} before text"), |capacity, script| {
        let mut rest = [0_u8; 5];
        script.through(&mut make(capacity).chain(CheckedCStr::new(&mut rest)));
        rest
    });
}

pub fn scripts() {
    for kind in kinds::<char, Script>().into_iter().chain(text_kinds()) {
        print(kind.name, kind.run);
    }
    print("a Vec with no limit", |_, script| {
        let mut vec = Vec::new();
        script.through(&mut back_inserter(&mut vec));
        vec
    });
    print("Counter", |capacity, script| {
        let mut counter = Counter::new();
        script.play(&mut Plain::new(capacity).chain(&mut counter));
        script.play(&mut counter);
        counter.count()
    });
    print("separated", |call, script| script.through(&mut Delimited::new(Device(call), ", ")));
    print("terminated", |call, script| {
        script.through(&mut Delimited::terminated(Device(call), "\n"))
    });
    print_in_front("a user's try_push", Plain::new);
    print_in_front("a user's push_some", |capacity| WithPushSome(Plain::new(capacity)));
    print_in_front("a user's try_push_slice", |capacity| WithOwnSlice(Plain::new(capacity)));
    print_in_front("a user's sink that fails once", Plain::failing_once);
}

/// Each call consumes its sink, so a buffered writer is flushed.
pub fn algorithms() {
    let sources = [Source::Slice, Source::Owned(None)];
    for call in [[0, 0], [9, 4], [40, 30]].into_iter().flat_map(|len| calls(7, len, &sources)) {
        let (a, b) = (items::<char>(&call.a), items(&call.b));
        for room in [0, 3, 99] {
            let name = format!("{:?} of {:?} {}, {room}", call.algorithm, call.source, a.len());
            let report = |result| println!("{name}: {} {:?}", result, LOG.take());
            report(outline(call.run(&a, &b, WithPushSome(Plain::new(room)).limit(50))));
            let buffered = BufWriter::with_capacity(8, Device(room));
            report(outline(call.run(&a, &b, Delimited::terminated(buffered, "\n"))));
        }
    }
}
