//! Builds the examples, runs them, and checks what they print.
#![cfg(all(feature = "std", not(miri)))]

mod common_ids;
mod dns_response;
#[expect(dead_code, reason = "its `main` is run as a program")]
#[path = "../../examples/paging.rs"]
mod paging;
mod trace;
mod wire_formats;

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
    sync::LazyLock,
};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");

/// Cargo tells a test nothing of whether the examples are fresh, so it is asked to build them.
/// After `cargo test --all-features` that finds nothing to do.
static BUILT: LazyLock<PathBuf> = LazyLock::new(|| {
    let target = Path::new(SCRATCH).parent().unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .args(["build", "--quiet", "--examples", "--all-features", "--target-dir"])
        .arg(target)
        .current_dir(ROOT);
    assert!(cargo.status().unwrap().success());
    target.join("debug/examples")
});

/// Standard output on success, or the one line of standard error that comes with exit status 1.
fn outcome(command: &mut Command) -> Result<String, String> {
    let output = command.output().unwrap();
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    if output.status.success() {
        assert!(stderr.lines().all(|line| line.contains("skipped the title")), "{stderr}");
        return Ok(stdout);
    }
    assert_eq!(
        (output.status.code(), &*stdout, stderr.lines().count()),
        (Some(1), "", 1),
        "{stderr}"
    );
    Err(stderr.trim_end().to_owned())
}

/// The example, to be run in a folder of this test's own that holds `files`.
fn example(name: &str, files: &[(&str, &[u8])]) -> Command {
    let folder = Path::new(SCRATCH).join(format!("files-{:?}", std::thread::current().id()));
    fs::create_dir_all(&folder).unwrap();
    for (name, bytes) in files {
        fs::write(folder.join(name), bytes).unwrap();
    }
    let mut command = Command::new(BUILT.join(name));
    command.current_dir(folder);
    command
}

#[test]
fn tour_prints_what_the_guide_shows() {
    let printed = outcome(&mut example("tour", &[])).unwrap();
    assert!(printed.ends_with("[1][2][3][4][5][6][7][8][9]\n"));
    assert!(
        include_str!("../../docs/guide.md")
            .replace('\r', "")
            .contains(&format!("```text\n{printed}```")),
        "{printed}"
    );
}

#[test]
#[cfg(target_endian = "little")]
fn wire_formats() {
    let expected = "\
protobuf: [0a, 07, 12, 05, 68, 65, 6c, 6c, 6f]
DER: [30, 07, 04, 05, 68, 65, 6c, 6c, 6f]
TLS: [14, 00, 00, 05, 68, 65, 6c, 6c, 6f]
PNG: [00, 00, 00, 05, 74, 65, 58, 74, 68, 65, 6c, 6c, 6f, a3, f6, 91, 34]
netlink: [10, 00, 01, 80, 09, 00, 03, 00, 68, 65, 6c, 6c, 6f, 00, 00, 00]
";
    assert_eq!(outcome(&mut example("wire_formats", &[])).unwrap(), expected);
}

#[test]
fn paging() {
    let expected = "\
page 1: item 1, item 2, item 3
page 2: item 4, item 5, item 6
page 3: item 7
red or blue, and in stock, page 1: [2, 4, 7]
red or blue, and in stock, page 2: [9, 12, 15]
red or blue, and in stock, page 3: [20]
";
    assert_eq!(outcome(&mut example("paging", &[])).unwrap(), expected);
}

#[test]
fn paging_ends_whatever_the_size_of_a_page() {
    for (len, slots) in (0..5).flat_map(|len| (0..4).map(move |slots| (len, slots))) {
        let mut shown = Vec::new();
        let result =
            paging::in_pages(0..len, &mut vec![0; slots], |_, page| shown.extend(page.to_vec()));
        assert_eq!(result.is_ok(), len == 0 || slots > 0);
        assert!(shown.into_iter().eq(0..if slots > 0 { len } else { 0 }));
    }
}

#[test]
fn each_example_that_takes_arguments_gives_its_usage() {
    for name in ["common_ids", "mesh_index", "trace"] {
        for arguments in [&["--help"][..], &["-h"], &["file", "--help"]] {
            let printed = outcome(example(name, &[]).args(arguments)).unwrap();
            assert!(printed.starts_with(&format!("usage: {name} ")), "{printed}");
        }
    }
}

#[test]
fn each_command_under_run_the_examples_works_as_it_is_printed() {
    let rows = include_str!("../../docs/recipes.md").lines();
    let commands =
        rows.filter_map(|row| row.strip_prefix("| `cargo run --example ")?.split('`').next());
    let printed = Vec::from_iter(commands.map(|command| {
        let arguments = command.split(' ').skip_while(|&word| word != "--").skip(1);
        let name = command.split(' ').next().unwrap();
        outcome(example(name, &[]).args(arguments).current_dir(ROOT)).unwrap()
    }));
    assert_eq!(printed.len(), 9);
    assert_eq!(printed[2..4], ["101\n107\n112\n", "18 corners, 16 distinct vertex/normal pairs\n"]);
}

#[test]
fn custom_sink() {
    let expected = "the quick brown\ndestination overrun: capacity is 16, needed at least 19\n";
    assert_eq!(outcome(&mut example("custom_sink", &[])).unwrap(), expected);
}

#[test]
fn dns_response() {
    let expected = "\
3 records offered: 340 bytes, header [12, 34, 84, 00, 00, 01, 00, 03, 00, 00, 00, 00]
4 records offered: 340 bytes, header [12, 34, 86, 00, 00, 01, 00, 03, 00, 00, 00, 00]
";
    assert_eq!(outcome(&mut example("dns_response", &[])).unwrap(), expected);
}

#[test]
fn background() {
    let expected = "meanwhile: 27 takes 111 steps\ndone: the longest of 100000 takes 350 steps\n";
    assert_eq!(outcome(&mut example("background", &[])).unwrap(), expected);
}

#[test]
fn mesh_index() {
    let mesh = |faces: &str| {
        let file = format!("# a square\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvn 0 0 1\n{faces}");
        outcome(example("mesh_index", &[("m.obj", file.as_bytes())]).arg("m.obj"))
    };
    for (faces, corners, pairs) in [
        ("f 1//1 2//1 3//1\nf -4/7/-1 -2/8/-1 -1/9/-1 # relative", 6, 4),
        ("f 1 2 3 4\r\nf 1/1 2/1 \\\r\n 3//1", 7, 5),
        ("f -1 -2 -3\nv 2 2 2\nf -1 -2 -3", 6, 4),
    ] {
        assert_eq!(
            mesh(faces).unwrap(),
            format!("{corners} corners, {pairs} distinct vertex/normal pairs\n")
        );
    }
    let odd = "-nan(ind) nan(0x8000) NaNQ -INF infinity 1.#QNAN0 -1.#IND00e+000 1.#INF 1.#J -1.$";
    for value in odd.split(' ') {
        let result = mesh(&format!("vn {value} 0 1.#comment\nf 1//2 2//2 1//1"));
        assert_eq!(result.unwrap(), "3 corners, 3 distinct vertex/normal pairs\n");
    }
    for line in [
        "vn 0 1 # 2",
        "\u{200b}f 1 2 3",
        "f 1 2",
        "f 0 1 2",
        "f 1 2 5",
        "f 1 2 -5",
        "f 1 2 3//2",
        "f 1 2 x",
        "f 1 2 3/x",
        "f 1 2 3///",
        "f,1,2,3",
    ] {
        assert!(mesh(line).unwrap_err().starts_with("m.obj: line 7: "), "{line}");
    }
    assert!(
        outcome(example("mesh_index", &[("m.obj", b"plain words")]).arg("m.obj"))
            .unwrap_err()
            .contains("no vertices")
    );
}

#[test]
#[cfg(unix)]
fn a_c_program_calls_the_library() {
    let mut compiler = Command::new(std::env::var_os("CC").unwrap_or("cc".into()));
    compiler
        .args(["-std=c99", "-Wall", "-Wextra", "-Werror", "examples/ffi/main.c"])
        .arg(BUILT.join("libffi.a"));
    compiler.args(["-lpthread", "-ldl", "-lm", "-o"]).arg(BUILT.join("c_caller")).current_dir(ROOT);
    assert!(compiler.status().expect("this test needs a C compiler, `cc`").success());
    let expected = r#"common, null: too small, needs 3
common, one too few: too small, needs 3: 3 5, guards intact
common, exact: ok, needs 3: 3 5 9, guards intact
common, null input: bad pointer; unsorted input: unsorted
name, null: too small, needs 11
name, 7: too small, "row n", guards intact
name, 10: too small, "row nº 4", guards intact
name, 11: ok, "row nº 42", guards intact
name, -1: bad pointer, guards intact
all, null: ok, len 3
all, 2: too small, len 3:, guards intact
all, 3: ok, len 3: 3 5 9, guards intact
all, -1: bad pointer, len -1:, guards intact
first, null: ok, len 3
first, 2: too small, len 2: 3 5, guards intact
first, 3: ok, len 3: 3 5 9, guards intact
first, -1: bad pointer, len -1:, guards intact
notes, in 3 parts: ok, "Ids 3, 5 and 9 are in use."
notes, past the end: bad count
group, after 4 tries: ok, staff: ann bo; 3 5 9; aligned, guards intact
lent buffer: ok, sum 9; count past the room: bad count
"#;
    assert_eq!(outcome(&mut example("c_caller", &[])).unwrap(), expected);
}
