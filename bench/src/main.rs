//! Times checked-sink beside a plain loop and its peers. `docs/performance.md` has the method.

mod chart;
mod everyday;
mod filters;
mod hashing;
mod inputs;
mod lines;
mod memory;
mod non_integers;
mod peers;
mod queries;
mod race;
mod report;
mod sets;
mod whole_jobs;
mod wide;

use report::Report;
use std::{env, error::Error, fs, path::Path, process::ExitCode};

const USAGE: &str =
    "usage: checked-sink-bench [DATA_FOLDER] [--only TEXT|TEXT] [--chart FILE.svg] [--cpu NAME]";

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

    let real = data.map_or(Ok(Vec::new()), |folder| inputs::real_sets(Path::new(&folder)))?;
    wide::run(&report);
    everyday::run(&mut report);
    whole_jobs::run(&mut report);
    filters::run(&mut report);
    sets::run(&mut report, &real);
    queries::run(&mut report, &real);
    lines::run(&mut report);
    non_integers::run(&mut report);
    hashing::run(&mut report);
    if report.wants("memory") {
        memory::print();
    }
    if let Some(path) = chart {
        fs::write(&path, chart::draw(&report, &cpu)).map_err(|error| format!("{path}: {error}"))?;
    }
    Ok(())
}
