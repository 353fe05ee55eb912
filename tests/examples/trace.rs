//! The example `trace`.

use crate::{example, outcome};

fn trace(arguments: &[&str]) -> Result<String, String> {
    outcome(example("trace", &[]).args(arguments))
}

#[test]
fn trace_prints_what_the_guide_shows() {
    let guide = include_str!("../../docs/guide.md").replace('\r', "");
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
    for list in [&["[1,2,3]"][..], &["[1,", "2,", "3]"], &["[1", "2", "3]"], &["1 2  3"]] {
        assert_eq!(written(&[&["copy"], list].concat()), "1 2 3", "{list:?}");
    }
    assert_eq!(written(&["copy", "1,2", "--capacity=1"]), "1");
    assert!(trace(&["copy", "1,2", "--capacity", "5"]).unwrap().contains("[1][2][ ][ ][ ]\n"));
    let alone = trace(&[]).unwrap();
    assert!(alone.starts_with("usage: ") && alone.ends_with("result   Ok(1)\n"));
    for (arguments, named) in [
        (&["copy", "1,x"][..], r#""x" in list a"#),
        (&["union", "1", "2,,3"], r#""" in list b"#),
        (&["sort", "1"], r#""sort""#),
        (&["intersection", "1,2,", "2,3"], "needs two lists, but got 1: [1, 2, 2, 3]"),
        (&["copy", "1", "--capacity", "101"], "the most of each is 100"),
        (&["copy", &["1"; 101].join(","), "--capacity=1"], "the most of each is 100"),
        (&["copy", "1", "--capacity", "-1"], r#""-1" is not a capacity"#),
        (&["copy", "1", "--size"], "no option --size"),
    ] {
        assert!(trace(arguments).unwrap_err().contains(named), "{arguments:?}");
    }
}
