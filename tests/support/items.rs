//! Items and sources that keep a ledger, and misbehave on request.

use std::{
    cell::{Cell, RefCell},
    cmp::Ordering,
    fmt, hash, mem, panic,
};

thread_local! {
    /// The call of user code that is to panic, counting down.
    static FUSE: Cell<Option<usize>> = const { Cell::new(None) };
    /// For each `Tracked` that has been made, whether it is still to be dropped.
    static LEDGER: RefCell<Vec<bool>> = const { RefCell::new(Vec::new()) };
    static LIVE: Cell<usize> = const { Cell::new(0) };
    pub static CLONES: Cell<usize> = const { Cell::new(0) };
    /// While it is set, comparisons give its random answers.
    pub static FICKLE: RefCell<Option<fastrand::Rng>> = const { RefCell::new(None) };
}

struct Planned;

/// Marks a call of user code, and panics if it is the chosen one.
pub fn tick() {
    let fuse = FUSE.get();
    FUSE.set(fuse.and_then(|left| left.checked_sub(1)));
    if fuse == Some(0) {
        panic_as_planned();
    }
}

/// The panic that `with_fuse` expects.
pub fn panic_as_planned() -> ! {
    panic::resume_unwind(Box::new(Planned));
}

/// Runs `call` with its k-th tick panicking. `None` if it did; any other panic fails the test.
pub fn with_fuse<R>(k: Option<usize>, call: impl FnOnce() -> R) -> Option<R> {
    FUSE.set(k);
    let result = panic::catch_unwind(panic::AssertUnwindSafe(call));
    FUSE.set(None);
    result.map_err(|payload| assert!(payload.is::<Planned>(), "an unplanned panic")).ok()
}

pub fn live() -> usize {
    LIVE.get()
}

fn enter() {
    LIVE.set(live() + 1);
}

fn leave() {
    LIVE.set(live().checked_sub(1).expect("more drops than items"));
    tick();
}

/// Keys are below 64.
pub trait Item: Clone + Ord + hash::Hash + fmt::Display + 'static {
    fn new(key: u8) -> Self;
    fn key(&self) -> u8;
}

/// Of one UTF-8 unit each.
impl Item for char {
    fn new(key: u8) -> Self {
        char::from(b'0' + key)
    }

    fn key(&self) -> u8 {
        *self as u8 - b'0'
    }
}

/// Every trait method ticks, and a use or a drop after the drop fails the test.
pub struct Tracked {
    id: usize,
    key: u8,
}

impl Item for Tracked {
    fn new(key: u8) -> Self {
        enter();
        LEDGER.with_borrow_mut(|ledger| {
            ledger.push(true);
            Self { id: ledger.len() - 1, key }
        })
    }

    fn key(&self) -> u8 {
        assert!(LEDGER.with_borrow(|ledger| ledger[self.id]), "used after its drop");
        self.key
    }
}

impl Drop for Tracked {
    fn drop(&mut self) {
        assert!(LEDGER.with_borrow_mut(|ledger| mem::take(&mut ledger[self.id])), "dropped twice");
        leave();
    }
}

/// Zero-sized, so it can only be counted.
pub struct Unit;

impl Item for Unit {
    fn new(_: u8) -> Self {
        enter();
        Self
    }

    fn key(&self) -> u8 {
        0
    }
}

impl Drop for Unit {
    fn drop(&mut self) {
        leave();
    }
}

macro_rules! ticking_traits {
    ($item:ty) => {
        impl Clone for $item {
            fn clone(&self) -> Self {
                tick();
                CLONES.set(CLONES.get() + 1);
                Self::new(self.key())
            }
        }

        impl Ord for $item {
            fn cmp(&self, other: &Self) -> Ordering {
                tick();
                let fickle = FICKLE.with_borrow_mut(|rng| rng.as_mut().map(|rng| rng.u8(..24)));
                match fickle {
                    Some(answer @ 0..3) => answer.cmp(&1),
                    _ => self.key().cmp(&other.key()),
                }
            }
        }

        impl PartialOrd for $item {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }

        impl PartialEq for $item {
            fn eq(&self, other: &Self) -> bool {
                self.cmp(other).is_eq()
            }
        }

        impl Eq for $item {}

        impl hash::Hash for $item {
            fn hash<H: hash::Hasher>(&self, state: &mut H) {
                tick();
                self.key().hash(state);
            }
        }

        impl fmt::Display for $item {
            fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
                tick();
                char::new(self.key()).fmt(formatter)
            }
        }
    };
}
ticking_traits!(Tracked);
ticking_traits!(Unit);

pub fn items<T: Item>(keys: &[u8]) -> Vec<T> {
    keys.iter().map(|&key| T::new(key)).collect()
}

pub fn keys<'a, T: Item>(items: impl IntoIterator<Item = &'a T>) -> Vec<u8> {
    items.into_iter().map(T::key).collect()
}

pub type Hint = (usize, Option<usize>);

/// A source that ticks, may give a false hint, and fails the test if it is polled
/// after `None`, where another source might have resumed.
pub struct Awkward<I> {
    items: I,
    hint: Option<Hint>,
    ended: bool,
}

impl<I: Iterator> Awkward<I> {
    pub fn new(items: I, hint: Option<Hint>) -> Self {
        Self { items, hint, ended: false }
    }

    fn pull(&mut self, next: impl FnOnce(&mut I) -> Option<I::Item>) -> Option<I::Item> {
        assert!(!self.ended, "polled after None");
        tick();
        let item = next(&mut self.items);
        self.ended = item.is_none();
        item
    }
}

impl<I: Iterator> Iterator for Awkward<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.pull(I::next)
    }

    fn size_hint(&self) -> Hint {
        self.hint.unwrap_or(self.items.size_hint())
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Awkward<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.pull(I::next_back)
    }
}

// False, but safe to claim.
impl<I: Iterator> std::iter::FusedIterator for Awkward<I> {}
