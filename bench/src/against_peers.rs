//! Timing several implementations of one job, interleaved, after checking that they agree.

use std::{
    hint::black_box,
    ops::Range,
    time::{Duration, Instant},
};

/// Runs the cases in a range into the buffer, and gives the length of the last result.
type Run<'a> = Box<dyn FnMut(Range<usize>, &mut Vec<u32>) -> usize + 'a>;

/// The contender that only reads the inputs, and so has no result to check.
pub const READ: &str = "read only";

/// A job. Its first contender is the baseline.
pub struct Race<'a> {
    cases: usize,
    /// Input items in all the cases.
    items: usize,
    /// Slots that any one case may need.
    room: usize,
    contenders: Vec<(&'static str, Run<'a>)>,
}

pub struct Row {
    pub name: String,
    /// Items in the results of all the cases.
    pub total: usize,
    /// The best time of each contender in nanoseconds an input item, the baseline's first.
    pub times: Vec<(&'static str, f64)>,
}

impl Row {
    pub fn speed_up(&self, contender: &str) -> Option<f64> {
        self.times
            .iter()
            .find(|(name, _)| *name == contender)
            .map(|(_, time)| self.times[0].1 / time)
    }
}

impl<'a> Race<'a> {
    /// `sizes` has the number of input items of each case.
    pub fn new(sizes: impl Iterator<Item = usize>) -> Self {
        let sizes: Vec<usize> = sizes.collect();
        let room: usize = sizes.iter().copied().max().unwrap_or(0);
        Self { cases: sizes.len(), items: sizes.iter().sum(), room, contenders: Vec::new() }
    }

    /// Adds a contender that writes a case's result over the start of a slice, and gives its length.
    pub fn add(
        &mut self,
        name: &'static str,
        mut run: impl FnMut(usize, &mut [u32]) -> usize + 'a,
    ) {
        self.add_owning(name, move |case, out| run(case, out));
    }

    /// Adds a contender that pushes a case's result onto an empty `Vec` with enough capacity.
    pub fn add_pushing(
        &mut self,
        name: &'static str,
        mut run: impl FnMut(usize, &mut Vec<u32>) + 'a,
    ) {
        self.add_owning(name, move |case, out| {
            let (room, buffer) = (out.len(), out.as_ptr());
            out.clear();
            run(case, out);
            assert!(out.as_ptr() == buffer && out.capacity() >= room);
            let len: usize = out.len();
            // SAFETY: it is the same allocation, whose first `room` integers are still there.
            unsafe { out.set_len(room) };
            len
        });
    }

    fn add_owning(
        &mut self,
        name: &'static str,
        mut run: impl FnMut(usize, &mut Vec<u32>) -> usize + 'a,
    ) {
        let all = move |cases: Range<usize>, out: &mut Vec<u32>| {
            cases.fold(0, |_, case| black_box(run(black_box(case), out)))
        };
        self.contenders.push((name, Box::new(all)));
    }

    pub fn run(mut self, name: &str) -> Row {
        let mut out: Vec<u32> = vec![1; self.room];
        let total: usize = (0..self.cases).map(|case| self.check(name, case, &mut out)).sum();
        let repeats: usize = (200_000 / self.items.max(1)).max(1);
        let mut best: Vec<Duration> = vec![Duration::MAX; self.contenders.len()];
        let (start, mut rounds) = (Instant::now(), 0);
        while rounds < 5 || start.elapsed() < Duration::from_millis(700) {
            for ((_, run), best) in self.contenders.iter_mut().zip(&mut best) {
                // Twice, so that each has a turn with caches and predictors that it warmed itself.
                for _ in 0..2 {
                    let start = Instant::now();
                    for _ in 0..repeats {
                        run(0..self.cases, &mut out);
                    }
                    *best = start.elapsed().min(*best);
                }
            }
            rounds += 1;
        }
        let per_item = |time: Duration| time.as_secs_f64() * 1e9 / (self.items * repeats) as f64;
        let times =
            self.contenders.iter().zip(best).map(|((name, _), time)| (*name, per_item(time)));
        Row { name: name.to_owned(), total, times: times.collect() }
    }

    fn check(&mut self, job: &str, case: usize, out: &mut Vec<u32>) -> usize {
        let mut expected: Option<Vec<u32>> = None;
        for (name, run) in self.contenders.iter_mut().filter(|(name, _)| *name != READ) {
            out.fill(u32::MAX);
            let len: usize = run(case..case + 1, out);
            let expected: &[u32] = expected.get_or_insert_with(|| out[..len].to_vec());
            assert!(
                out[..len] == *expected,
                "{name} disagrees with the baseline on {job}, case {case}"
            );
        }
        expected.map_or(0, |expected| expected.len())
    }
}
