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
    let command = example("common_ids", &[("a", table.as_bytes()), ("b", b"7")]);
    // This limits the heap, with what is reserved and not yet used.
    let script = format!("ulimit -d {} && exec \"$0\" a b", 4 * table.len() / 1024);
    let mut limited = std::process::Command::new("sh");
    limited.args(["-c", &script]).arg(command.get_program());
    limited.current_dir(command.get_current_dir().unwrap());
    assert_eq!(outcome(&mut limited).as_deref(), Ok("7\n"));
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
