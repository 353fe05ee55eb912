//! Runs a parallel job in the background while the caller goes on.

use checked_sink::{CheckedVec, Overrun, par};
use std::{error::Error, sync::mpsc};

/// How many steps the Collatz sequence from `start` takes to reach 1.
fn steps(start: u64) -> usize {
    let next = |&n: &u64| (n > 1).then(|| if n % 2 == 0 { n / 2 } else { 3 * n + 1 });
    std::iter::successors(Some(start), next).count() - 1
}

fn main() -> Result<(), Box<dyn Error>> {
    let starts: Vec<u64> = (1..=100_000).collect();
    let mut sink = CheckedVec::try_with_capacity(starts.len())?;

    // The job owns its source and its sink, and sends the sink back when it is done.
    let (sender, receiver) = mpsc::channel::<Result<CheckedVec<usize>, Overrun>>();
    rayon::spawn(move || {
        let result = par::checked_transform(&starts, &mut sink, |&start| steps(start));
        // If the caller has gone, nobody wants the result.
        let _ = sender.send(result.map(|_| sink));
    });

    println!("meanwhile: 27 takes {} steps", steps(27));

    let all = receiver.recv()??;
    println!("done: the longest of {} takes {} steps", all.len(), all.iter().max().unwrap_or(&0));
    Ok(())
}
