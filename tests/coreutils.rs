//! The module `fallible` on files, against `comm`, `uniq` and `sort -m`.
#![cfg(feature = "std")]

use checked_sink::{Delimited, fallible};
use std::{
    fs::{self, File},
    io::{BufRead, BufReader},
    path::Path,
    process::Command,
};

/// Sorted lines, with repeats, empty lines, common starts and characters beyond ASCII.
fn text(rng: &mut fastrand::Rng) -> String {
    let count = [0, 1, 30, 3000][rng.usize(..4)];
    let mut line = || {
        let length = rng.usize(..6);
        String::from_iter((0..length).map(|_| ['a', 'B', ' ', '0', 'é', '€'][rng.usize(..6)]))
    };
    let mut lines = Vec::from_iter((0..count).map(|_| line()));
    lines.sort();
    lines.into_iter().map(|line| line + "\n").collect()
}

#[test]
#[ignore = "needs a shell and coreutils; .ci/features runs it"]
fn the_results_equal_those_of_coreutils() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("coreutils");
    fs::create_dir_all(&folder).unwrap();
    let lines = |name| BufReader::new(File::open(folder.join(name)).unwrap()).lines();
    let output_of = |script| {
        let mut shell = Command::new("sh");
        let output = shell.args(["-c", script]).current_dir(&folder).env("LC_ALL", "C").output();
        let output = output.unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{script}: {output:?}");
        output.stdout
    };
    macro_rules! check {
        ($($call:ident($($file:literal),*) == $script:literal;)*) => {$(
            let mut ours = Vec::new();
            fallible::$call($(lines($file),)* Delimited::terminated(&mut ours, "\n")).unwrap();
            assert!(ours == output_of($script), "{} differs from {}", stringify!($call), $script);
        )*};
    }
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..60 {
        fs::write(folder.join("a"), text(&mut rng)).unwrap();
        fs::write(folder.join("b"), text(&mut rng)).unwrap();
        check! {
            checked_copy("a") == "cat a";
            checked_unique_copy("a") == "uniq a";
            checked_set_intersection("a", "b") == "comm -12 a b";
            checked_set_union("a", "b") == r"comm a b | tr -d '\t'";
            checked_set_difference("a", "b") == "comm -23 a b";
            checked_set_symmetric_difference("a", "b") == r"comm -3 a b | tr -d '\t'";
            checked_merge("a", "b") == "sort -m a b";
        }
    }
}
