//! Compares every algorithm that C++ has with its standard library's answers.
#![cfg(feature = "std")]

use checked_sink::*;
use std::{collections::VecDeque, path::Path, process::Command};

/// Our answer to the line of `reference.cpp` with this name.
fn answer(
    name: &str,
    x: &[i64],
    a: &[i64],
    b: &[i64],
) -> Result<Vec<i64>, Box<dyn std::error::Error>> {
    let by = |x: &i64, y: &i64| (x / 1000).cmp(&(y / 1000));
    let odd = |x: &i64| x / 1000 % 2 == 1;
    let mix = |x: &i64, y: &i64| (x * 3 + y) % 100_003;
    let mut state = 1;
    let next = || {
        state = mix(&state, &1);
        state
    };
    let [x_keys, a_keys, b_keys] =
        &[x, a, b].map(|items| Vec::from_iter(items.iter().map(|item| item / 1000)));
    let (n, shorter) = (x.len() / 3, x.len().min(b.len()));
    let whole_buffer = matches!(name, "copy_backward" | "fill" | "generate");
    let mut result = vec![0; if whole_buffer { x.len() + 2 } else { 0 }];
    let out = back_inserter(&mut result);
    match name {
        "copy" => checked_copy(x, out)?,
        "copy_n" => checked_copy_n(x, n, out)?,
        "copy_if" => checked_copy_if(x, out, odd)?,
        "fill_n" => checked_fill_n(out, n, 7)?,
        "generate_n" => checked_generate_n(out, n, next)?,
        "transform" => checked_transform(x, out, |item| mix(item, &5))?,
        "transform_binary" => checked_transform_binary(&x[..shorter], b, out, mix)?,
        "unique_copy" => checked_unique_copy(x_keys, out)?,
        "unique_copy_by" => checked_unique_copy_by(x, out, |x, y| by(x, y).is_eq())?,
        "remove_copy" => checked_remove_copy(x_keys, out, &1)?,
        "remove_copy_if" => checked_remove_copy_if(x, out, odd)?,
        "replace_copy" => checked_replace_copy(x_keys, out, &1, &-1)?,
        "replace_copy_if" => checked_replace_copy_if(x, out, odd, &-1)?,
        "reverse_copy" => checked_reverse_copy(x, out)?,
        "rotate_copy" => checked_rotate_copy(x, n, out)?,
        "partial_sum" => checked_partial_sum(x, out)?,
        "partial_sum_by" => checked_partial_sum_by(x, out, mix)?,
        "adjacent_difference" => checked_adjacent_difference(x, out)?,
        "adjacent_difference_by" => checked_adjacent_difference_by(x, out, mix)?,
        "set_intersection" => checked_set_intersection(a_keys, b_keys, out)?,
        "set_intersection_by" => checked_set_intersection_by(a, b, out, by)?,
        "set_union" => checked_set_union(a_keys, b_keys, out)?,
        "set_union_by" => checked_set_union_by(a, b, out, by)?,
        "set_difference" => checked_set_difference(a_keys, b_keys, out)?,
        "set_difference_by" => checked_set_difference_by(a, b, out, by)?,
        "set_symmetric_difference" => checked_set_symmetric_difference(a_keys, b_keys, out)?,
        "set_symmetric_difference_by" => checked_set_symmetric_difference_by(a, b, out, by)?,
        "merge" => checked_merge(a_keys, b_keys, out)?,
        "merge_by" => checked_merge_by(a, b, out, by)?,
        "partition_matching" => checked_partition_copy(x, out, Counter::new(), odd)?.0,
        "partition_rest" => checked_partition_copy(x, Counter::new(), out, odd)?.1,
        "copy_backward" => checked_copy_backward(x, BackwardSlice::new(&mut result))?,
        "fill" => checked_fill(CheckedSlice::new(&mut result), 7)?,
        "generate" => checked_generate(CheckedSlice::new(&mut result), next)?,
        "front_inserter" => {
            let mut deque = VecDeque::<i64>::new();
            checked_copy(x, front_inserter(&mut deque))?;
            return Ok(deque.into());
        }
        _ => panic!("no counterpart for {name}"),
    };
    Ok(result)
}

#[test]
#[ignore = "it needs a C++ compiler; .ci/run runs it"]
fn answers_are_those_of_the_cpp_standard_library() {
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cpp_reference");
    let compiled = Command::new("c++")
        .args(["-std=c++17", "tests/cpp/reference.cpp", "-o"])
        .arg(&program)
        .status();
    assert!(compiled.unwrap().success());
    let printed = String::from_utf8(Command::new(program).output().unwrap().stdout).unwrap();
    let (mut x, mut a, mut b, mut compared) = (vec![], vec![], vec![], 0);
    for line in printed.lines() {
        let mut words = line.split(' ');
        let (name, numbers) =
            (words.next().unwrap(), words.map(|word| word.parse().unwrap()).collect());
        match name {
            "x" => x = numbers,
            "a" => a = numbers,
            "b" => b = numbers,
            _ => {
                assert_eq!(
                    answer(name, &x, &a, &b).unwrap(),
                    numbers,
                    "{name} of {x:?}, {a:?} and {b:?}"
                );
                compared += 1;
            }
        }
    }
    assert_eq!(compared, 400 * 35);
}
