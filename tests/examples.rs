//! Builds the examples, runs them, and checks what they print.
#![cfg(all(feature = "std", not(miri)))]

use std::{
    fs,
    path::{Path, PathBuf},
    process::{Command, Stdio},
    sync::LazyLock,
};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Built here, as cargo tells a test nothing of where the examples are, or whether they are fresh.
static BUILT: LazyLock<PathBuf> = LazyLock::new(|| {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("examples");
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .args(["build", "--quiet", "--examples", "--all-features", "--target-dir"])
        .arg(&target)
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
    let folder = BUILT.join(format!("files-{:?}", std::thread::current().id()));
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
        include_str!("../docs/guide.md")
            .replace('\r', "")
            .contains(&format!("```text\n{printed}```")),
        "{printed}"
    );
}

fn trace(arguments: &[&str]) -> Result<String, String> {
    outcome(example("trace", &[]).args(arguments))
}

#[test]
fn trace_prints_what_the_guide_shows() {
    let guide = include_str!("../docs/guide.md").replace('\r', "");
    let pictures = Vec::from_iter(guide.split("$ cargo run --example trace -- ").skip(1));
    assert_eq!(pictures.len(), 4);
    for picture in pictures {
        let (arguments, shown) = picture.split("```").next().unwrap().split_once('\n').unwrap();
        assert_eq!(trace(&Vec::from_iter(arguments.split(' '))).unwrap(), shown);
    }
}

#[test]
fn trace_takes_each_algorithm_and_lists_as_people_type_them() {
    let written = |arguments: &[&str]| {
        let printed = trace(arguments).unwrap();
        let writes = printed.lines().filter_map(|line| line.strip_prefix("write"));
        Vec::from_iter(writes.map(|line| line.split_whitespace().next().unwrap())).join(" ")
    };
    for (name, expected) in [
        ("intersection", "3"),
        ("union", "-2 1 3"),
        ("difference", "-2"),
        ("symmetric-difference", "-2 1"),
        ("merge", "-2 1 3 3"),
    ] {
        assert_eq!(written(&[name, "-2, 3", "1,", "3"]), expected, "{name}");
    }
    assert_eq!(written(&["union", "", "4"]), "4");
    assert_eq!(trace(&["copy", ""]).unwrap(), "result   Ok(0)\n");
    assert_eq!(written(&["--capacity", "1", "unique", "5,5,6"]), "5");
    let alone = trace(&[]).unwrap();
    assert!(alone.starts_with("usage: ") && alone.ends_with("result   Ok(1)\n"));
    for (arguments, named) in [
        (&["copy", "1,x"][..], r#""x" in list a"#),
        (&["union", "1", "2,,3"], r#""" in list b"#),
        (&["sort", "1"], r#""sort""#),
        (&["union", "1"], r#""union" takes 1 list"#),
        (&["copy", "1", "--capacity", "-1"], r#""-1" is not a capacity"#),
        (&["copy", "1", "--size"], "no option --size"),
    ] {
        assert!(trace(arguments).unwrap_err().contains(named), "{arguments:?}");
    }
}

/// The lines of each block of code in the README that has this language.
fn readme_blocks(language: &str) -> Vec<Vec<&'static str>> {
    let blocks = include_str!("../README.md").split("```").skip(1).step_by(2);
    let chosen = blocks.filter(|block| block.starts_with(language));
    chosen.map(|block| block.lines().skip(1).collect()).collect()
}

#[test]
fn the_readme_quotes_what_the_compiler_says_of_its_program() {
    let (program, message) = (&readme_blocks("rust,compile_fail")[0], &readme_blocks("text")[0]);
    let case = include_str!("../ui-tests/fail/bare_slice.rs");
    let pinned = Vec::from_iter(include_str!("../ui-tests/fail/bare_slice.stderr").lines());
    assert!(program[1..].iter().all(|line| case.contains(line)), "{program:?}");
    assert!(message[0] == pinned[0] && message.iter().all(|line| pinned.contains(line)));
}

#[test]
fn the_crate_docs_open_as_the_readme_does() {
    let docs = include_str!("../src/lib.rs").lines().map_while(|line| line.strip_prefix("//!"));
    let docs = Vec::from_iter(docs.map(str::trim).take_while(|&line| line != "# Sinks"));
    let lines = [readme_blocks("rust"), readme_blocks("text")].concat().concat();
    assert!(lines.len() > 20);
    for line in lines {
        assert!(docs.contains(&line.trim()), "{line}");
    }
}

#[test]
fn the_recipes_quote_what_the_compiler_says() {
    let cases = fs::read_dir(Path::new(ROOT).join("ui-tests/fail")).unwrap();
    let pinned: String =
        cases.map(|case| fs::read_to_string(case.unwrap().path()).unwrap()).collect();
    let recipes = include_str!("../docs/recipes.md").lines();
    let quoted = Vec::from_iter(recipes.filter(|line| line.starts_with("error")));
    assert_eq!(quoted.len(), 8);
    for message in quoted {
        assert!(pinned.contains(message), "{message}");
    }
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

fn common_ids(a: impl AsRef<[u8]>, options: &[&str]) -> Result<String, String> {
    outcome(
        example("common_ids", &[("a", a.as_ref()), ("b", b"2,2,3,5,18446744073709551615")])
            .args(["a", "b"])
            .args(options),
    )
}

#[test]
fn common_ids_reads_files_as_people_save_them() {
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(unit).collect::<Vec<u8>>()
    };
    let files: [Vec<u8>; 9] = [
        "1,2,2,5".into(),
        "1; 2;\t2 5;\n".into(),
        "\u{feff}2\r\n\r\n5\r\n".into(),
        "\n\"row id\"\r\"2\"\r\"5\"".into(),
        b"n\xfamero\n2\n5".into(),
        utf16("\u{feff}id\r\n2\r\n5", u16::to_le_bytes),
        utf16("\u{feff}2,5", u16::to_be_bytes),
        utf16("2,5", u16::to_le_bytes),
        utf16("2,5", u16::to_be_bytes),
    ];
    for file in files {
        assert_eq!(common_ids(&file, &[]).as_deref(), Ok("2\n5\n"), "{file:?}");
    }
    assert_eq!(common_ids("", &[]).unwrap(), "");
    assert_eq!(common_ids("18446744073709551615", &[]).unwrap(), "18446744073709551615\n");
}

#[test]
fn common_ids_reads_the_id_column_under_any_title() {
    let tables = [
        "id,qty\n2,3\n5,6",
        "qty;\"ID\"\n3;\"2\"\n;\n3;5,0;",
        "name\tId\t2024\nLee, Ann\t2\t3\n\t5\t3",
        "\"note, long\",id\n\"3,\n\"\"3\"\"\",2\n5\" nail,5.0",
        "id|qty\n2|3\n5",
        "id   qty\n 2     3\n 5     3",
        "id\n2.0\n5.00",
        "row id\n2\n5",
        "row id\n1 2 5",
        "Ids, sorted\n2\n5",
    ];
    for table in tables {
        for title in ["", "Stock, by id\n\n", "# 3 rows\n", "sep=;\n", "Stock\nas of 2024-03-03,\n"]
        {
            let file = format!("{title}{table}");
            assert_eq!(common_ids(&file, &[]).as_deref(), Ok("2\n5\n"), "{file:?}");
        }
    }
    for file in ["# id,qty\n2,3\n5,3", "# my ids\n# 3 of them\n2 5", "3 rows\nid\n2\n5"] {
        assert_eq!(common_ids(file, &[]).as_deref(), Ok("2\n5\n"), "{file:?}");
    }
}

#[test]
fn common_ids_reads_the_column_that_it_is_told() {
    for (file, name) in [
        ("book_id,qty\n2,3\n5,6", "book_id"),
        ("Stock\nid;Book_ID\n3;2\n4;5", "BOOK_id"),
        ("qty\tBook ID\n3\t2\n4\t5", "book id"),
        ("qty,NÚMERO\n3,2\n4,5", "número"),
        ("Book ID\n2\n5", "book id"),
        (",0\n0,2\n1,5", "0"),
        ("2 5", "book_id"),
    ] {
        assert_eq!(common_ids(file, &["--column", name]).as_deref(), Ok("2\n5\n"), "{file:?}");
    }
    let tables: [(_, &[u8]); 2] = [("a", b"key,id\n1,2\n3,4"), ("b", b"id,KEY\n2,3\n4,5")];
    let both = outcome(example("common_ids", &tables).args(["--column", "key", "a", "b"]));
    assert_eq!(both.unwrap(), "3\n");

    for (file, options, name) in
        [("book_id,qty\n2,3", &[][..], "id"), ("id,qty\n2,3", &["--column", "key"], "key")]
    {
        let message = common_ids(file, options).unwrap_err();
        assert!(message.contains(&format!("must be named {name}")), "{message}");
        assert!(message.ends_with("give --column NAME"), "{message}");
    }
    for options in [&["--column"][..], &["--column", " "]] {
        assert!(common_ids("2", options).unwrap_err().starts_with("--column needs a name"));
    }
}

#[test]
fn common_ids_gives_the_named_column_or_an_error() {
    for (table, name, expected) in [
        ("2023,2024\n3,2\n3,5", "2024", Ok("2\n5\n")),
        ("2023 2024\n3 2\n3 5", "2024", Ok("2\n5\n")),
        ("1st,2nd\n3,2\n3,5", "2nd", Ok("2\n5\n")),
        ("2nd\n2\n5", "2nd", Ok("2\n5\n")),
        ("name,sku\nAnn,2\nBo,3\nCy,5", "sku", Ok("2\n3\n5\n")),
        ("qty,sku\n3,2\nn/a,5", "sku", Ok("2\n5\n")),
        ("2,5", "2", Ok("2\n5\n")),
        ("2\n3\n5", "2", Err((1, "cannot tell the ids of column 2"))),
        ("a,b\n2,3\n5,6", "2", Err((1, "one column must be named 2"))),
        ("a,b,note\n2,3,\n5,6,", "sku", Err((1, "there is no column sku"))),
        ("a;note\n2;\n5;", "sku", Err((1, "there is no column sku"))),
        ("a b\n1 2 3\n4 5 6", "sku", Err((1, "there is no column sku"))),
        ("Customer No  Qty\n2  3\n5  6", "sku", Err((1, "there is no column sku"))),
        ("Customer No  Qty\n2  3\n5  6", "Qty", Err((1, "cannot tell the ids of column Qty"))),
        ("# a b\n2 3\n5 6", "b", Err((1, "cannot tell the ids of column b"))),
        ("id,sku\n1,2\n2,3\nTotal,5", "sku", Err((4, r#"["Total", "5"] looks like a row"#))),
        ("id,sku\n1,2\n2,3\nSumme,5", "sku", Err((4, r#"["Summe", "5"] looks like a row"#))),
        ("name,sku\nAnn,2\ntotal:,5", "sku", Err((3, r#"["total:", "5"] looks like a row"#))),
    ] {
        for (title, above) in [("", 0), ("# saved\n\n", 2)] {
            let result = common_ids(format!("{title}{table}"), &["--column", name]);
            match expected {
                Ok(ids) => assert_eq!(result.as_deref(), Ok(ids), "{table:?}"),
                Err((line, cause)) => {
                    let (message, line) = (result.expect_err(table), line + above);
                    assert!(message.starts_with(&format!("a: line {line}: {cause}")), "{message}");
                }
            }
        }
    }
}

#[test]
#[cfg(target_os = "linux")]
fn common_ids_needs_at_most_four_times_the_size_of_a_table() {
    let row =
        |id| format!("{id},Ann Lee,2024-03-03,blue,large,12.50,in stock,aisle 7,a,b,c,d,e,f\n");
    let table =
        String::from("id,n,d,c,s,p,t,l,1,2,3,4,5,6\n") + &String::from_iter((0..100_000).map(row));
    let mut command = example("common_ids", &[("a", table.as_bytes()), ("b", b"7")]);
    // This limits the heap, with what is reserved and not yet used.
    let script = format!("ulimit -d {} && exec \"$0\" a b", 4 * table.len() / 1024);
    let mut limited = Command::new("sh");
    limited.args(["-c", &script]).arg(command.get_program());
    limited.current_dir(command.get_current_dir().unwrap());
    assert_eq!(outcome(&mut limited), outcome(command.args(["a", "b"])));
}

#[test]
fn common_ids_takes_no_numbered_header_for_ids() {
    for table in [",0\n0,41\n1,57", ",0\n0,41", ",0,1\n0,2,3", ",0\n0,\n1,2", "\"\",\"0\"\n0,41"] {
        for (title, line) in [("", 1), ("\n# saved\n", 3), ("Stock\n", 2)] {
            for delimiter in [",", ";", "\t", "|"] {
                let file = format!("{title}{}", table.replace(',', delimiter));
                let message = common_ids(&file, &[]).unwrap_err();
                let start = format!(
                    r#"a: line {line}: one column must be named id, and they are ["", "0""#
                );
                assert!(message.starts_with(&start), "{file:?}: {message}");
            }
        }
    }
    for file in [",2\n,5", ",2,5", "\t2\n5", "\t2\n\t5", "1\n,2\n,5", ",id\n3,2\n4,5"] {
        assert_eq!(common_ids(file, &[]).as_deref(), Ok("2\n5\n"), "{file:?}");
    }
}

#[test]
fn common_ids_drops_no_line_in_silence() {
    for (file, ids, titles) in [
        ("\u{200b}101\n2\u{ad}05\u{200e}", "101\n205\n", &[][..]),
        ("id\n101\n205", "101\n205\n", &[]),
        ("O101\n205", "205\n", &[(1, "O101")]),
        ("#101\n205", "205\n", &[(1, "#101")]),
        ("Stock\n\n101 rows\nqty,id\n1,205", "205\n", &[(1, "Stock"), (3, "101 rows")]),
    ] {
        let files = [("a", file.as_bytes()), ("b", b"101 205")];
        let output = example("common_ids", &files).args(["a", "b"]).output().unwrap();
        let notes = titles
            .iter()
            .map(|(line, title)| format!("a: line {line}: skipped the title {title:?}\n"));
        assert_eq!(
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap()),
            [ids.to_owned(), notes.collect()]
        );
    }
}

#[test]
fn common_ids_names_the_place_or_the_capacity() {
    assert_eq!(common_ids("2 3", &["--capacity", "2"]).unwrap(), "2\n3\n");
    for (file, options, start) in [
        ("2 3", &["--capacity", "1"][..], "destination overrun: capacity is 1, needed at least 2"),
        ("id\n1 1\n\n7 4", &[], "a: line 4, word 2: not sorted: 4 comes after 7"),
        ("1\nx", &[], "a: line 2, word 1: \"x\" is not an id"),
        ("x,1", &[], "a: line 1, word 1: \"x\" is not an id"),
        ("-1\n2", &[], "a: line 1, word 1: \"-1\" is not an id"),
        ("18446744073709551616", &[], "a: line 1, word 1: \"18446744073709551616\" is not an id"),
        (
            "key,qty\n1,2",
            &[],
            r#"a: line 1: one column must be named id, and they are ["key", "qty"]"#,
        ),
        ("id,ID\n1,2", &[], "a: line 1: one column must be named id"),
        ("t\nqty,id\n1,7\n\n\n1,4", &[], "a: line 6, column 2: not sorted: 4 comes after 7"),
        ("qty,id\n1,\n", &[], "a: line 2, column 2: the cell is empty"),
        ("id\n\"1,234\"", &[], "a: line 2, word 1: \"1,234\" is not an id"),
        ("\"1 234\"", &[], "a: line 1, word 1: \"1 234\" is not an id"),
        ("qty,id\n1,\"1,234\"", &[], "a: line 2, column 2: \"1,234\" is not an id"),
        ("1\u{202f}234", &[], "a: line 1, word 1: \"1\\u{202f}234\" is not an id"),
        ("\"2\n3\"", &[], "a: line 1, word 1: \"\\\"2\" is not an id"),
        ("qty,id\n1,200,3", &[], "a: line 2: 3 cells under"),
        ("id,name\n2,\"Ann\n3,Bo", &[], "a: line 2: a quote is never closed"),
        ("id\n#N/A\n2", &[], "a: line 2, word 1: \"#N/A\" is not an id"),
        ("some\nprose", &[], "a: text, but no ids"),
        ("2.5", &[], "a: line 1, word 1: \"2.5\" is not an id"),
        ("2.000", &[], "a: line 1, word 1: \"2.000\" is not an id"),
        ("", &["--capacity", "-1"], "--capacity needs a whole number"),
        ("", &["c"], "usage: "),
    ] {
        let message = common_ids(file, options).unwrap_err();
        assert!(message.starts_with(start), "{message}");
    }
    assert!(
        outcome(example("common_ids", &[]).args(["missing", "b"]))
            .unwrap_err()
            .starts_with("missing: ")
    );
}

#[test]
fn common_ids_takes_a_closed_pipe_calmly() {
    let ids: String = (0..50_000).map(|id| format!("{id}\n")).collect();
    let mut command = example("common_ids", &[("a", ids.as_bytes())]);
    let mut child =
        command.args(["a", "a"]).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn mesh_index() {
    let mesh = |faces: &str| {
        let file = format!("# a square\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvn 0 0 1\n{faces}");
        outcome(example("mesh_index", &[("m.obj", file.as_bytes())]).arg("m.obj"))
    };
    for (faces, corners, pairs) in [
        ("f 1//1 2//1 3//1\nf -4/7/-1 -2/8/-1 -1/9/-1 # relative", 6, 4),
        ("\u{200b}f 1 2 3 4\r\nf 1/1 2/1 \\\r\n 3//1", 7, 5),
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
        "vn nan( 0 1",
        "vn 1(ind) 0 1",
        "vn --1 0 1",
        "vn 1.#comment 0 1",
        "f 1 2",
        "f 0 1 2",
        "f 1 2 5",
        "f 1 2 -5",
        "f 1 2 3//2",
        "f 1 2 x",
        "f 1 2 3/x",
        "f 1 2 3///",
        "v 1 x 2",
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
