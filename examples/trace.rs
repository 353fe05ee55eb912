//! Shows an algorithm at work: each item that it reads, each comparison, and each write.
//!
//!     cargo run --example trace -- intersection 1,3,5,7 3,4,7 --capacity 1
//!
//! There is no algorithm here. The real call is given sources, a comparator and a sink that each
//! note what is done to them.

mod text;

use checked_sink::*;
use std::{cell::RefCell, cmp::Ordering, io, process::ExitCode};

const USAGE: &str = "usage: trace copy|unique LIST [--capacity N], or \
    trace intersection|union|difference|symmetric-difference|merge LIST LIST [--capacity N]";

/// The most items, and the most slots, that it draws.
const MOST: usize = 100;

const SMALL_CASE: [&str; 3] = ["intersection", "1,3,5", "3,4"];

/// A number that knows its list, so that a check of order can be told from other comparisons.
#[derive(Clone, Copy)]
struct Item {
    value: i64,
    list: char,
}

struct Job {
    name: String,
    lists: Vec<Vec<Item>>,
    capacity: Option<usize>,
}

#[derive(Default)]
struct Log(RefCell<Vec<String>>);

impl Log {
    fn note(&self, action: &str, details: String) {
        self.0.borrow_mut().push(format!("{action:<8} {details}"));
    }

    fn source<'a>(&self, items: &'a [Item]) -> impl Iterator<Item = &'a Item> {
        items.iter().inspect(|item| self.note("read", format!("{} from {}", item.value, item.list)))
    }

    fn compare(&self, x: &Item, y: &Item) -> Ordering {
        let order = x.value.cmp(&y.value);
        let sign = match order {
            Ordering::Less => '<',
            Ordering::Equal => '=',
            Ordering::Greater => '>',
        };
        if x.list == y.list {
            let verdict = if order.is_lt() { "out of order" } else { "in order" };
            self.note(
                "check",
                format!("{} {sign} {}, so {} is {verdict}", x.value, y.value, x.list),
            );
        } else {
            self.note("compare", format!("{} {sign} {}", x.value, y.value));
        }
        order
    }

    fn same(&self, kept: &Item, next: &Item) -> bool {
        let same = kept.value == next.value;
        let verdict = if same { "repeats" } else { "differs from" };
        self.note("compare", format!("{} {verdict} {}", next.value, kept.value));
        same
    }

    fn sink(&self, mut slots: CheckedVec<i64>) -> impl CheckedSink<Item = Item, Error = Overrun> {
        from_fn(move |item: Item| {
            let result = slots.try_push(item.value);
            let slot = |index| slots.get(index).map_or("[ ]".into(), |value| format!("[{value}]"));
            let picture: String = (0..slots.capacity()).map(slot).collect();
            let action = if result.is_ok() { "write" } else { "refuse" };
            self.note(action, format!("{:<6} {picture}", item.value).trim_end().into());
            result.map_err(|refused| Rejected { item, error: refused.error })
        })
    }

    fn result<E: std::error::Error>(&self, result: Result<usize, E>) {
        self.note("result", format!("{result:?}"));
        if let Err(error) = result {
            self.note("", error.to_string());
        }
    }
}

fn trace(Job { name, lists, capacity }: Job, log: &Log) -> Result<(), String> {
    // No result is longer than the lists together.
    let items: usize = lists.iter().map(Vec::len).sum();
    let capacity = capacity.unwrap_or(items);
    if items.max(capacity) > MOST {
        return Err(format!("{items} items and {capacity} slots: the most of each is {MOST}"));
    }
    let sink =
        log.sink(CheckedVec::try_with_capacity(capacity).map_err(|error| error.to_string())?);
    let list = |index: usize| log.source(&lists[index]);
    let order = |x: &Item, y: &Item| log.compare(x, y);
    match (name.replace('_', "-").as_str(), lists.len()) {
        ("copy", 1) => log.result(checked_copy(list(0), sink)),
        ("unique", 1) => log.result(checked_unique_copy_by(list(0), sink, |x, y| log.same(x, y))),
        ("intersection", 2) => {
            log.result(checked_set_intersection_by(list(0), list(1), sink, order));
        }
        ("union", 2) => log.result(checked_set_union_by(list(0), list(1), sink, order)),
        ("difference", 2) => log.result(checked_set_difference_by(list(0), list(1), sink, order)),
        ("symmetric-difference", 2) => {
            log.result(checked_set_symmetric_difference_by(list(0), list(1), sink, order));
        }
        ("merge", 2) => log.result(checked_merge_by(list(0), list(1), sink, order)),
        (name, count) => {
            let needs = match name {
                "copy" | "unique" => "one list",
                "intersection" | "union" | "difference" | "symmetric-difference" | "merge" => {
                    "two lists"
                }
                _ => return Err(format!("there is no algorithm {name:?}; {USAGE}")),
            };
            let values = |list: &Vec<Item>| Vec::from_iter(list.iter().map(|item| item.value));
            let read = Vec::from_iter(lists.iter().map(|list| format!(" {:?}", values(list))));
            return Err(format!("{name} needs {needs}, but got {count}:{}", read.concat()));
        }
    }
    Ok(())
}

fn parse_list(text: &str, list: char) -> Result<Vec<Item>, String> {
    let item = |word: &str| match word.parse() {
        Ok(value) => Ok(Item { value, list }),
        Err(error) => Err(format!("{word:?} in list {list} is not a number: {error}")),
    };
    let text = text.trim();
    let text = text.strip_prefix('[').and_then(|text| text.strip_suffix(']')).unwrap_or(text);
    // Between two commas there must be a number, so an empty part still gives one word.
    let parts = text.trim().split_terminator(',');
    let words =
        parts.flat_map(|part| part.split_whitespace().chain(part.trim().is_empty().then_some("")));
    words.map(item).collect()
}

/// The shell splits a list at each space.
fn is_unfinished(list: &str) -> bool {
    if list.starts_with('[') { !list.contains(']') } else { list.ends_with(',') }
}

fn parse(mut arguments: impl Iterator<Item = String>) -> Result<Job, String> {
    let (mut words, mut capacity): (Vec<String>, _) = (Vec::new(), None);
    while let Some(argument) = arguments.next() {
        if argument == "--capacity" {
            let number = arguments.next().unwrap_or_default();
            capacity = Some(number.parse().map_err(|_| format!("{number:?} is not a capacity"))?);
        } else if argument.starts_with("--") {
            return Err(format!("there is no option {argument}; {USAGE}"));
        } else if let Some(list) = words.last_mut().filter(|list| is_unfinished(list)) {
            *list = format!("{list} {argument}");
        } else {
            words.push(argument);
        }
    }
    let (name, lists) = words.split_first().ok_or(USAGE)?;
    let lists = lists.iter().zip('a'..).map(|(text, list)| parse_list(text, list));
    Ok(Job { name: name.clone(), lists: lists.collect::<Result<_, _>>()?, capacity })
}

fn run() -> Result<(), String> {
    let mut arguments: Vec<String> =
        text::arguments().map(|argument| argument.to_string_lossy().into()).collect();
    let log = Log::default();
    if arguments.is_empty() {
        log.0.borrow_mut().push(format!("{USAGE}\n\nFor example: trace {}", SMALL_CASE.join(" ")));
        arguments = SMALL_CASE.map(String::from).into();
    }
    trace(parse(arguments.into_iter())?, &log)?;
    text::printed(checked_copy(log.0.take(), Delimited::terminated(io::stdout(), "\n")).map(drop))
}

fn main() -> ExitCode {
    text::main(USAGE, run)
}
