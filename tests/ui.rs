//! Misuse does not compile. To pin new messages: `TRYBUILD=overwrite cargo test --all-features --test ui`.
#![cfg(all(feature = "std", not(miri)))]

use std::{
    env, fs,
    io::{self, Write},
    path::Path,
    process::Command,
};

/// The compiler whose messages `ui-tests/fail/*.stderr` hold.
const PINNED: &str = "rustc 1.95.0 ";

fn rustc(argument: &str) -> String {
    let output =
        Command::new(env::var_os("RUSTC").unwrap_or("rustc".into())).arg(argument).output();
    String::from_utf8(output.unwrap().stdout).unwrap()
}

#[test]
fn misuse_does_not_compile() {
    let cases = trybuild::TestCases::new();
    cases.pass("ui-tests/pass/*.rs");
    // Messages list the sinks there are, and quote the standard library if its source is installed.
    let all_features = cfg!(all(
        feature = "rayon",
        feature = "arrayvec",
        feature = "heapless",
        feature = "embedded-io"
    ));
    let has_source = Path::new(rustc("--print=sysroot").trim()).join("lib/rustlib/src").exists();
    if all_features && !has_source && rustc("--version").starts_with(PINNED) {
        return cases.compile_fail("ui-tests/fail/*.rs");
    }

    // Not `eprintln!`, which the test harness would hide.
    writeln!(
        io::stderr(),
        "SKIPPED comparing compiler messages, which needs {PINNED}without rust-src, and --all-features. Each case must still fail to compile."
    )
    .unwrap();
    let copies = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui-tests");
    fs::create_dir_all(&copies).unwrap();
    for entry in fs::read_dir("ui-tests/fail").unwrap().map(Result::unwrap) {
        if entry.path().extension().is_some_and(|extension| extension == "rs") {
            fs::copy(entry.path(), copies.join(entry.file_name())).unwrap();
            cases.compile_fail(copies.join(entry.file_name()));
        }
    }
    // SAFETY: this is the only test in its process. The messages are written beside the copies.
    unsafe { env::set_var("TRYBUILD", "overwrite") };
}
