//! Misuse does not compile, and each case is refused for its own reason.
//!
//! With the pinned compiler, the whole message is compared. With any other, a case must give:
//! - each error code in its `.stderr` file, and
//! - each piece of text there that the crate wrote.
//!
//! The cases in `NO_CODE` cannot be held to that. A case that needs a feature says so in its docs.
//! To pin new messages: `TRYBUILD=overwrite cargo test --all-features --test ui`.
#![cfg(not(miri))]

use std::{
    env, fs,
    io::{self, Write},
    path::{Path, PathBuf},
    process::Command,
};

/// The compiler whose messages `ui-tests/fail/*.stderr` hold.
const PINNED: &str = "rustc 1.95.0 ";

/// The compiler gives these errors no code, and the crate no text. So the compiler's words stand in.
const NO_CODE: [(&str, &str); 4] = [
    ("recipe_rejected_boxed", "lifetime may not live long enough"),
    ("ignored_result", "unused_must_use"),
    ("shortened_lifetime", "lifetime may not live long enough"),
    ("shortened_lifetime_uninit", "lifetime may not live long enough"),
];

const FEATURES: [(&str, bool); 6] = [
    ("alloc", cfg!(feature = "alloc")),
    ("std", cfg!(feature = "std")),
    ("rayon", cfg!(feature = "rayon")),
    ("arrayvec", cfg!(feature = "arrayvec")),
    ("heapless", cfg!(feature = "heapless")),
    ("embedded-io", cfg!(feature = "embedded-io")),
];

/// Names the folder of failing cases, in the process that runs trybuild.
const CASES: &str = "CHECKED_SINK_UI_CASES";

fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(path).unwrap()
}

/// The Rust files in a folder and below it.
fn sources(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut paths: Vec<_> =
        paths.flat_map(|path| if path.is_dir() { sources(path) } else { vec![path] }).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "rs"));
    paths.sort();
    paths
}

fn name(case: &Path) -> &str {
    case.file_stem().unwrap().to_str().unwrap()
}

fn lacks_a_feature(case: &Path) -> bool {
    let needs = |feature| read(case).contains(&format!("//! Needs the feature `{feature}`."));
    FEATURES.iter().any(|&(feature, on)| !on && needs(feature))
}

/// Messages list the sinks there are, and quote the standard library if its source is installed.
fn messages_are_as_pinned() -> bool {
    let rustc = |argument| {
        let mut command = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
        String::from_utf8(command.arg(argument).output().unwrap().stdout).unwrap()
    };
    let has_source = Path::new(rustc("--print=sysroot").trim()).join("lib/rustlib/src").exists();
    FEATURES.iter().all(|&(_, on)| on) && !has_source && rustc("--version").starts_with(PINNED)
}

/// The crate's messages to the compiler's user, cut where the compiler fills in a type.
fn own_texts() -> Vec<String> {
    let starts = ["message = ", "label = ", "note = ", "const { assert!("];
    let source = String::from_iter(sources("src").iter().map(read));
    let lines = source.lines().filter(|line| starts.iter().any(|at| line.trim().starts_with(at)));
    let texts = lines.filter_map(|line| line.split('"').nth(1));
    texts.flat_map(|text| text.split(['{', '}']).step_by(2)).map(String::from).collect()
}

/// What the message of a case must hold, whatever the compiler.
fn reasons(case: &Path, own_texts: &[String]) -> Vec<String> {
    let pinned = read(case.with_extension("stderr"));
    let codes = pinned.lines().filter(|line| line.starts_with("error[")).map(|line| &line[..12]);
    let words = NO_CODE.iter().filter(|entry| entry.0 == name(case)).map(|entry| entry.1);
    let mut reasons = Vec::from_iter(codes.chain(words).map(String::from));
    assert!(!reasons.is_empty(), "{} has no error code: add it to `NO_CODE`", name(case));
    reasons.extend(own_texts.iter().filter(|text| pinned.contains(*text)).cloned());
    reasons
}

/// trybuild prints past the test harness. So it runs in a second process of this test, whose output
/// is shown only if it fails.
fn run_trybuild(folder: &Path, settings: &[(&str, &str)]) {
    let mut command = Command::new(env::current_exe().unwrap());
    let output = command.env(CASES, folder).envs(settings.iter().copied()).output().unwrap();
    let printed = [output.stdout, output.stderr].concat();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&printed));
}

/// Not `eprintln!`, which the test harness would hide.
fn report(line: &str) {
    io::stderr().write_all(format!("{line}\n").as_bytes()).unwrap();
}

#[test]
fn misuse_does_not_compile() {
    if let Some(folder) = env::var_os(CASES) {
        let cases = trybuild::TestCases::new();
        let fixes = sources("ui-tests/pass").into_iter().filter(|fix| !lacks_a_feature(fix));
        fixes.for_each(|fix| cases.pass(fix));
        return sources(folder).iter().for_each(|case| cases.compile_fail(case));
    }

    let (skipped, mut cases): (Vec<_>, Vec<_>) =
        sources("ui-tests").into_iter().partition(|case| lacks_a_feature(case));
    cases.retain(|case| case.starts_with("ui-tests/fail"));
    assert!(!cases.is_empty());
    if !skipped.is_empty() {
        let names = Vec::from_iter(skipped.iter().map(|case| name(case)));
        report(&format!("SKIPPED, as a feature is off: {}", names.join(", ")));
    }
    if messages_are_as_pinned() {
        run_trybuild(Path::new("ui-tests/fail"), &[]);
        return report(&format!("{} cases give their pinned messages", cases.len()));
    }

    // trybuild writes this compiler's messages beside copies of the cases.
    let copies = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui-tests");
    let copy_of = |case: &Path| copies.join(case.file_name().unwrap());
    let _ = fs::remove_dir_all(&copies);
    fs::create_dir_all(&copies).unwrap();
    for case in &cases {
        fs::copy(case, copy_of(case)).unwrap();
    }
    run_trybuild(&copies, &[("TRYBUILD", "overwrite")]);
    let own_texts = own_texts();
    assert!(own_texts.iter().any(|text| text.contains("is not a checked sink")));
    for case in &cases {
        let message = read(copy_of(case).with_extension("stderr"));
        for reason in reasons(case, &own_texts) {
            assert!(message.contains(&reason), "{} lacks {reason:?}:\n{message}", name(case));
        }
    }
    report(&format!("{} cases give their error codes and the crate's own text", cases.len()));
    report(&format!("To compare whole messages, use {PINNED}without rust-src, and --all-features"));
}
