//! The module `fallible`, on the lines of two texts.

use crate::{inputs::overlapping, report::Report};
use checked_sink::{back_inserter, fallible};
use std::{
    cmp::Ordering,
    io::{self, BufRead},
};

const LINES: usize = 300_000;

pub fn run(report: &mut Report) {
    let (a, b) = overlapping(&mut fastrand::Rng::with_seed(0), LINES, 50);
    let texts = [a, b].map(|ids| String::from_iter(ids.iter().map(|id| format!("{id:010}\n"))));
    report.duel(
        "fallible intersection of 300k `lines()`",
        &[texts],
        &Vec::new(),
        |[a, b], shared| two_pointers(a.as_bytes(), b.as_bytes(), shared).unwrap(),
        |[a, b], shared| {
            shared.clear();
            let (a, b) = (a.as_bytes().lines(), b.as_bytes().lines());
            fallible::checked_set_intersection(a, b, back_inserter(shared)).unwrap()
        },
    );
    report.table("The module `fallible`");
}

fn two_pointers(a: &[u8], b: &[u8], shared: &mut Vec<String>) -> io::Result<usize> {
    shared.clear();
    let (mut a, mut b) = (a.lines(), b.lines());
    let (mut x, mut y) = (a.next().transpose()?, b.next().transpose()?);
    while let (Some(first), Some(second)) = (&x, &y) {
        match first.cmp(second) {
            Ordering::Less => x = a.next().transpose()?,
            Ordering::Greater => y = b.next().transpose()?,
            Ordering::Equal => {
                shared.extend(x);
                (x, y) = (a.next().transpose()?, b.next().transpose()?);
            }
        }
    }
    Ok(shared.len())
}
