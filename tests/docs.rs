//! What the docs quote is what the compiler says.
#![cfg(not(miri))]

use std::{fs, path::Path};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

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
    assert_eq!(quoted.len(), 10);
    for message in quoted {
        assert!(pinned.contains(message), "{message}");
    }
}
