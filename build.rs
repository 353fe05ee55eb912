//! Leaves out what an older compiler cannot build. Without this script, nothing is left out.

use std::{env, process::Command};

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if minor_version().is_some_and(|minor| minor < 89) {
        println!("cargo::rustc-cfg=checked_sink_no_simd");
    }
}

/// The 85 in `rustc 1.85.1 (..)`.
fn minor_version() -> Option<u32> {
    let output = Command::new(env::var_os("RUSTC")?).arg("--version").output().ok()?;
    let version = String::from_utf8(output.stdout).ok()?;
    version.strip_prefix("rustc 1.")?.split('.').next()?.parse().ok()
}
