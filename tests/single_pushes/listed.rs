//! No public call is missing from the suite.

use crate::{
    bound,
    calls::{Bulk, Calls, Other},
};
use std::{collections::BTreeSet, fs, path::Path};

/// They take a sink, but write nothing.
const ONLY_READ: [&str; 2] = ["record::position", "record::items_from"];

/// Adds each public function under `path` whose signature names a sink's trait.
fn find(path: &Path, module: &str, found: &mut BTreeSet<String>) {
    if path.is_dir() {
        return fs::read_dir(path)
            .unwrap()
            .for_each(|file| find(&file.unwrap().path(), module, found));
    }
    let text = fs::read_to_string(path).unwrap();
    let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
    let code = Vec::from_iter(code).join("\n").replace("const fn", "fn").replace("unsafe fn", "fn");
    let is_in_a_name = |character: char| character.is_alphanumeric() || character == '_';
    for function in code.split("pub fn ").skip(1) {
        let signature = &function[..function.find('{').unwrap()];
        let name = signature.split(|character| !is_in_a_name(character)).next().unwrap();
        let words = code.split(|character| !is_in_a_name(character));
        // A macro makes the functions that the file names.
        let made = words.filter(|word| word.starts_with("checked_") && name.is_empty());
        if signature.contains("Sink") {
            let names = made.chain([name]).filter(|name| !name.is_empty());
            found.extend(names.map(|name| format!("{module}{name}")));
        }
    }
}

#[test]
fn every_public_function_that_takes_a_sink_is_in_the_suite() {
    let mut found = BTreeSet::from(["write_to".to_owned()]);
    for part in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("src")).unwrap() {
        let path = part.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        let is_public = include_str!("../../src/lib.rs").contains(&format!("pub mod {name};"));
        find(&path, &if is_public { format!("{name}::") } else { String::new() }, &mut found);
    }
    found.retain(|name| cfg!(feature = "std") || !name.starts_with("checked_index_distinct"));
    let listed = [Bulk::NAMES, Other::NAMES, bound::NAMES, &ONLY_READ].concat();
    let listed = listed.iter().map(|name| name.split(',').next().unwrap().to_owned());
    assert_eq!(found, listed.collect());
}
