//! The example `common_ids`.

use crate::{example, outcome};
use std::process::Stdio;

fn common_ids(a: impl AsRef<[u8]>, options: &[&str]) -> Result<String, String> {
    outcome(
        example("common_ids", &[("a", a.as_ref()), ("b", b"2,2,3,5,18446744073709551615")])
            .args(["a", "b"])
            .args(options),
    )
}

/// Each file gives 2 and 5, with each way of ending lines and each encoding that has a mark.
fn check_read(files: &[&str], options: &[&str]) {
    for (file, end) in files.iter().zip(["\n", "\r\n", "\r"].into_iter().cycle()) {
        let marked = format!("\u{feff}{}", file.replace('\n', end));
        let utf16 = |unit: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(unit).collect();
        let encoded: [Vec<u8>; 4] = [
            (*file).into(),
            marked.as_str().into(),
            utf16(u16::to_le_bytes),
            utf16(u16::to_be_bytes),
        ];
        for bytes in encoded {
            assert_eq!(common_ids(bytes, options).as_deref(), Ok("2\n5\n"), "{file:?}");
        }
    }
}

#[test]
fn a_list_is_read_as_people_save_it() {
    let lists = [
        "1,2,2,5",
        "1; 2;\t2 5;\n",
        "2\n\n,,\n 5\n",
        "\n\"row id\"\n\"2\"\n\"5\"",
        "2.0\n\"5,00\"",
    ];
    check_read(&lists, &[]);
    check_read(&["row id\n2\n5", "Ids, sorted\n2\n5", "# my ids\n# 2 of them\n2\n5"], &[]);
    check_read(&["2 5"], &["--column", "book_id"]);
    check_read(&["ids:\n2\n5", "1,2\n4,5"], &[]);
    assert_eq!(common_ids(b"n\xfamero\n2\n5", &[]).unwrap(), "2\n5\n");
    assert_eq!(common_ids("", &[]).unwrap(), "");
    assert_eq!(common_ids("18446744073709551615", &[]).unwrap(), "18446744073709551615\n");
}

#[test]
fn the_id_column_is_read_under_any_title() {
    let tables = [
        "id,qty\n2,3\n5,6",
        "qty;\"ID\"\n3;\"2\"\n;\n3;5,0",
        "qty,id\n3,2,,\n3,5,,",
        "name\tId\t2024\nLee, Ann\t2\t3\n\t5\t3",
        "\"note, long\",id\n\"3,\n\"\"3\"\"\",2\n5\" nail,5.0",
        "id|qty\n2|3\n5",
        "id\n2.0\n5.00",
        ",id\n3,2\n4,5",
    ];
    for title in ["", "Stock, by id\n\n", "3 rows\n", "sep=;\n", "Stock\nas of 2024-03-03,\n"] {
        let files = tables.map(|table| format!("{title}{table}"));
        check_read(&files.each_ref().map(String::as_str), &[]);
    }
    assert_eq!(common_ids("code,id\n7,2\n8,3\nX9,5", &[]).unwrap(), "2\n3\n5\n");
}

#[test]
fn the_column_that_is_named_is_read() {
    for (file, name) in [
        ("book_id,qty\n2,3\n5,6", "book_id"),
        ("Stock\nid;Book_ID\n3;2\n4;5", "BOOK_id"),
        ("qty\tBook ID\n3\t2\n4\t5", "book id"),
        ("qty,NÚMERO\n3,2\n4,5", "número"),
        ("Book ID\n2\n5", "book id"),
        ("1st,2nd\n3,2\n3,5", "2nd"),
        ("qty,sku\n3,2\nn/a,5", "sku"),
    ] {
        check_read(&[file], &[&format!("--column={name}")]);
    }
    let tables: [(_, &[u8]); 2] = [("a", b"key,id\n1,2\n3,4"), ("b", b"id,KEY\n2,3\n4,5")];
    let both = outcome(example("common_ids", &tables).args(["--column", "key", "a", "b"]));
    assert_eq!(both.unwrap(), "3\n");
    for options in [&["--column"][..], &["--column", " "], &["--column", "1"]] {
        let message = common_ids("1,\"bolt\"\n2,\"nut\"\n3,\"pin\"", options).unwrap_err();
        assert!(message.starts_with("--column takes a name"), "{message}");
    }
}

#[test]
fn each_file_may_have_a_column_of_its_own() {
    let tables: [(_, &[u8]); 2] = [("a", b"id,user_id\n1,7\n3,8"), ("b", b"id,user_id\n1,3\n2,4")];
    let run = |names: &[&str]| {
        let options = names.iter().flat_map(|name| ["--column", name]);
        outcome(example("common_ids", &tables).args(["a", "b"]).args(options))
    };
    assert_eq!(run(&["id", "user_id"]).unwrap(), "3\n");
    assert!(run(&["id"; 3]).unwrap_err().starts_with("there are more columns than files"));
}

/// The rows of the last table in CHANGELOG.md, in order.
#[test]
fn each_step_of_the_changelog_mends_a_file_that_is_refused() {
    let steps = [
        ("id   qty\n 2     3\n 5     3", "id,qty\n2,3\n5,3"),
        ("qty,7\n3,2\n3,5", "qty,id\n3,2\n3,5"),
        ("2\n\u{200b}5", "2\n5"),
        ("# my ids\n2 5", "# my ids\n2\n5"),
        ("ids: 2\n5", "2\n5"),
        ("2\n,5", "2\n5"),
        ("name,id\nAnn,2\nBo,5,", "name,id\nAnn,2\nBo,5"),
        ("#id,qty\n2,3\n5,3", "id,qty\n2,3\n5,3"),
    ];
    let table = include_str!("../../CHANGELOG.md").split("| The file has").nth(1).unwrap();
    assert_eq!(table.lines().count() - 2, steps.len());
    for (old, new) in steps {
        assert!(common_ids(old, &[]).is_err(), "{old:?}");
        assert_eq!(common_ids(new, &[]).as_deref(), Ok("2\n5\n"));
    }
}

#[test]
fn a_list_that_could_be_a_table_is_refused() {
    for (file, options, line) in [
        ("order,qty,note\n2,3,\n5,10,", &[][..], 2),
        ("id   qty\n 2     3\n 5     3", &[], 2),
        ("# my ids\n2 5", &[], 2),
        (",0\n0,41\n1,57", &[], 1),
        ("Stock\n\t0\n0\t41", &[], 2),
        ("1\n;2", &[], 2),
        ("some\nprose", &[], 2),
        ("id\n2\n5", &["--column", "key"], 1),
        ("a,b,note\n2,3,\n5,6,", &["--column", "sku"], 2),
    ] {
        let message = common_ids(file, options).unwrap_err();
        assert!(message.starts_with(&format!("a: line {line}: ")), "{message}");
        let cure = if options.is_empty() { "give --column NAME" } else { "give --column twice" };
        assert!(message.ends_with(cure), "{message}");
    }
}

#[test]
fn each_title_that_is_skipped_is_named() {
    for (file, ids, titles) in [
        ("id\n101\n205", "101\n205\n", &[][..]),
        ("# saved\n205", "205\n", &[(1, "# saved")]),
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
fn an_error_names_the_file_the_line_and_the_cause() {
    for (file, line, cause) in [
        ("1 1\n\n7 4", 3, "not sorted: 4 comes after 7"),
        ("t\nqty,id\n1,7\n\n\n1,4", 6, "not sorted: 4 comes after 7"),
        ("1\nx", 2, r#""x" is not an id"#),
        ("x,1", 1, r#""x" is not an id"#),
        ("1,\"FR\"\n2,\"GB\"\n3,\"ID\"", 1, r#""FR" is not an id"#),
        ("   id\n0 1\n1 2\n2 9", 2, r#""0 1" is not an id"#),
        ("-1\n2", 1, r#""-1" is not an id"#),
        ("18446744073709551616", 1, r#""18446744073709551616" is not an id"#),
        ("2.5", 1, r#""2.5" is not an id"#),
        ("2.000", 1, r#""2.000" is not an id"#),
        ("\"1 234\"", 1, r#""1 234" is not an id"#),
        ("1\u{202f}234", 1, r#""1\u{202f}234" is not an id"#),
        ("\u{200b}101", 1, r#""\u{200b}101" is not an id"#),
        ("2\0,\x005\0", 1, r#""2\0" is not an id"#),
        ("\"2\n3\"", 1, r#""\"2" is not an id"#),
        ("id\n\"1,234\"", 2, r#""1,234" is not an id"#),
        ("id\n#N/A\n2", 2, r##""#N/A" is not an id"##),
        ("qty,id\n1,\n", 2, "the row's cell in the column id is empty"),
        ("mass,id\nkg,\n1,2", 2, "the row's cell in the column id is empty"),
        ("```csv\nqty,id\n1,2\n```", 4, "the row has no cell in the column id"),
        ("street,id,fax\nElm Road,3,555\nOak Lane, 8,12,", 3, "may hold a stray separator"),
        ("street,id,fax\nOak Lane, 2,12,\nElm Road,3,555", 2, "may hold a stray separator"),
        ("street,id,fax\nElm Road,3,555,\nOak Lane, 8,12,,", 3, "may hold a stray separator"),
        ("ids: 1\n2\n3", 1, "may hold the first id"),
        ("# saved\nids = 1 2\n3", 2, "may hold the first id"),
        ("O101\n205", 1, "may be a mistyped id"),
        ("#101\n205", 1, "may be a mistyped id"),
        ("1 2 3 x\n205", 1, "may be a mistyped id"),
        ("id,ID\n1,2", 1, "2 columns are named id"),
        ("qty,id\n1,200,3", 2, "3 cells stand under a header of 2"),
        ("id,name\n2,\"Ann\n3,Bo", 2, "a quote is never closed"),
        ("id,name\n2,\"Ann", 2, "a quote is never closed"),
        ("sku,id\n1,2\n2,3\nTotal,5", 4, "a row of totals"),
        ("name,id\nAnn,2\ntotal:,5", 3, "a row of totals"),
    ] {
        let message = common_ids(file, &[]).expect_err(file);
        let start = format!("a: line {line}: ");
        assert!(message.starts_with(&start) && message.ends_with(cause), "{message}");
    }
}

#[test]
fn a_bad_argument_or_too_little_capacity_is_an_error() {
    assert_eq!(common_ids("2 3", &["--capacity", "2"]).unwrap(), "2\n3\n");
    for (options, start) in [
        (&["--capacity", "1"][..], "destination overrun: capacity is 1, needed at least 2"),
        (&["--capacity", "-1"], "--capacity needs a whole number"),
        (&["c"], "usage: "),
    ] {
        let message = common_ids("2 3", options).unwrap_err();
        assert!(message.starts_with(start), "{message}");
    }
    let missing = outcome(example("common_ids", &[]).args(["missing", "b"]));
    assert!(missing.unwrap_err().starts_with("missing: "));
}

#[test]
#[cfg(target_os = "linux")]
fn it_needs_at_most_four_times_the_size_of_a_table() {
    let row =
        |id| format!("{id},Ann Lee,2024-03-03,blue,large,12.50,in stock,aisle 7,a,b,c,d,e,f\n");
    let table =
        String::from("id,n,d,c,s,p,t,l,1,2,3,4,5,6\n") + &String::from_iter((0..100_000).map(row));
    let command = example("common_ids", &[("a", table.as_bytes()), ("b", b"7")]);
    // This limits the heap, with what is reserved and not yet used.
    let script = format!("ulimit -d {} && exec \"$0\" a b", 4 * table.len() / 1024);
    let mut limited = std::process::Command::new("sh");
    limited.args(["-c", &script]).arg(command.get_program());
    limited.current_dir(command.get_current_dir().unwrap());
    assert_eq!(outcome(&mut limited).as_deref(), Ok("7\n"));
}

#[test]
fn it_takes_a_closed_pipe_calmly() {
    let ids: String = (0..50_000).map(|id| format!("{id}\n")).collect();
    let mut command = example("common_ids", &[("a", ids.as_bytes())]);
    let mut child =
        command.args(["a", "a"]).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}
