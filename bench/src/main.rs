//! Times checked-sink beside a plain loop and its peers. `docs/performance.md` has the method.

mod against_peers;
mod against_plain;
mod copy_fill_hash;
mod everyday;
mod inputs;
mod lines;
mod memory;
mod non_integers;
mod peers;
mod queries;
mod report;
mod selection;
mod sets;
mod structs;
mod whole_jobs;

use inputs::{Pair, overlapping, several, skewed, versions, with_repeats};
use peers::{DIFFERENCE, INTERSECTION, MERGE, SYMMETRIC_DIFFERENCE, UNION};
use report::Report;
use std::{env, error::Error, fs, path::Path, process::ExitCode};

const USAGE: &str =
    "usage: checked-sink-bench [DATA_FOLDER] [--only TEXT|TEXT] [--chart FILE.svg] [--cpu NAME]";
const MILLION: usize = 1_000_000;
const OTHER_SIZES: [(&str, usize); 4] =
    [("8", 8), ("100", 100), ("10k", 10_000), ("10M", 10 * MILLION)];
const REAL_SETS: [&str; 3] = ["census-income", "census1881", "wikileaks-noquotes"];
const MERGES_OF_VERSIONS: [&str; 3] =
    ["merge, each lacks 1 in 40", "merge, each lacks 1 in 200", "merge, each lacks 1 in 5000"];
const CHARTED: [&str; 14] = [
    "copy of 32 bytes",
    "packet by `try_push_slice`",
    "1500 bytes to `ArrayVec`",
    "200 characters to a C string",
    "200 ASCII characters to UTF-16",
    "`copy_if` of 200k, 50% kept",
    "unique, 50% repeats",
    "intersection, 50% shared",
    "intersection, census-income",
    "intersection, census1881",
    "union, 50% shared",
    "union, each lacks 1 in 200",
    "merge, 50% shared",
    "union of strings, each lacks 1 in 200",
];

fn main() -> ExitCode {
    run().map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn run() -> Result<(), Box<dyn Error>> {
    let mut report = Report { filter: String::new(), rows: Vec::new(), printed: 0 };
    let (mut data, mut chart): (Option<String>, Option<String>) = (None, None);
    let mut cpu = String::from("this CPU");
    let mut arguments = env::args().skip(1);
    while let Some(argument) = arguments.next() {
        match argument.as_str() {
            "--only" => report.filter = arguments.next().ok_or(USAGE)?,
            "--chart" => chart = Some(arguments.next().ok_or(USAGE)?),
            "--cpu" => cpu = arguments.next().ok_or(USAGE)?,
            _ if data.is_none() && !argument.starts_with('-') => data = Some(argument),
            _ => return Err(USAGE.into()),
        }
    }
    numkong::configure_thread();

    let pairs = pair_inputs(data.as_deref())?;
    everyday::run(&mut report);
    structs::run(&mut report);
    whole_jobs::run(&mut report);
    selection::run(&mut report);
    unique(&mut report);
    combine::<INTERSECTION>(&mut report, "intersection", &pairs);
    combine::<UNION>(&mut report, "union", &pairs);
    combine::<DIFFERENCE>(&mut report, "difference", &pairs);
    combine::<SYMMETRIC_DIFFERENCE>(&mut report, "symmetric difference", &pairs);
    combine::<MERGE>(&mut report, "merge", &pairs);
    report.against("itertools", &MERGES_OF_VERSIONS, "Merge of two versions, the mean");
    report.against("itertools", &["merge, 50% shared"], "Merge, 50% shared");
    queries::run(&mut report, &pairs);
    lines::run(&mut report);
    non_integers::run(&mut report);
    copy_fill_hash(&mut report);
    if report.filter.split('|').any(|part| "memory".contains(part)) {
        memory::print();
    }
    if let Some(path) = chart {
        fs::write(&path, report.chart(&CHARTED, &cpu))
            .map_err(|error| format!("{path}: {error}"))?;
    }
    Ok(())
}

type NamedPairs = (String, Vec<Pair>);

fn pair_inputs(data: Option<&str>) -> Result<Vec<NamedPairs>, Box<dyn Error>> {
    let mut all: Vec<NamedPairs> = Vec::new();
    for percent in [1, 50, 95] {
        all.push((
            format!("{percent}% shared"),
            several(MILLION, |rng| overlapping(rng, MILLION, percent)),
        ));
    }
    for one_in in [40, 200, 5000] {
        all.push((
            format!("each lacks 1 in {one_in}"),
            several(MILLION, |rng| versions(rng, MILLION, one_in)),
        ));
    }
    for (name, short) in [("1k × 1M", 1000), ("50k × 1M", 50_000)] {
        all.push((name.into(), several(MILLION, |rng| skewed(rng, short, MILLION))));
    }
    for percent in [10, 50, 90, 99] {
        let pairs = several(MILLION, |rng| {
            (with_repeats(rng, MILLION, percent), with_repeats(rng, MILLION, percent))
        });
        all.push((format!("{percent}% repeats"), pairs));
    }
    let long_runs = |rng: &mut fastrand::Rng| {
        let mut list = Vec::from_iter((0..MILLION).map(|_| rng.u32(..3000)));
        list.sort_unstable();
        list
    };
    all.push((
        "runs of about 330".into(),
        several(MILLION, |rng| (long_runs(rng), long_runs(rng))),
    ));
    for (name, len) in OTHER_SIZES {
        all.push((format!("{name} items"), several(len, |rng| overlapping(rng, len, 50))));
    }
    if let Some(data) = data {
        for name in REAL_SETS {
            all.push((name.into(), inputs::real(&Path::new(data).join(name))?));
        }
    }
    Ok(all)
}

fn combine<const OP: u8>(report: &mut Report, operation: &str, inputs: &[NamedPairs]) {
    for (name, pairs) in inputs {
        report.race(&format!("{operation}, {name}"), sets::combine::<OP>(pairs));
    }
    report.table(&(operation[..1].to_uppercase() + &operation[1..]));
}

fn unique(report: &mut Report) {
    for percent in [1, 50, 99] {
        let lists = several(MILLION, |rng| with_repeats(rng, MILLION, percent));
        report.race(&format!("unique, {percent}% repeats"), sets::unique(&lists));
    }
    for (name, len) in OTHER_SIZES {
        report.race(
            &format!("unique, {name} items"),
            sets::unique(&several(len, |rng| with_repeats(rng, len, 50))),
        );
    }
    report.table("Unique");
}

fn copy_fill_hash(report: &mut Report) {
    for (name, len) in [("1M", MILLION), ("8", 8)] {
        let lists = several(len, |rng| (0..len).map(|_| rng.u32(..)).collect::<Vec<u32>>());
        report.race(
            &format!("copy, {name} items"),
            copy_fill_hash::bulk::<{ copy_fill_hash::COPY }>(&lists),
        );
        report.race(
            &format!("fill_n, {name} items"),
            copy_fill_hash::bulk::<{ copy_fill_hash::FILL }>(&lists),
        );
        report.race(
            &format!("transform, {name} items"),
            copy_fill_hash::bulk::<{ copy_fill_hash::TRANSFORM }>(&lists),
        );
    }
    report.table("Copy, fill and transform");

    let mut rng = fastrand::Rng::with_seed(0);
    let mut random = |below: u32| -> Vec<u32> { (0..MILLION).map(|_| rng.u32(..below)).collect() };
    report.race(
        "par transform, two threads against one",
        copy_fill_hash::parallel(&random(u32::MAX)),
    );
    for (name, values) in [("1k", 1000), ("100k", 100_000), ("1M", 1_000_000)] {
        report.race(
            &format!("index_distinct, drawn from {name} values"),
            copy_fill_hash::distinct(&random(values)),
        );
    }
    report.table("Threads and hashing");
}
