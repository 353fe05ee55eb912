//! Sinks and a writer as users write them. Each logs what reaches it.

use checked_sink::{CheckedSink, Overrun, Rejected};
use std::{cell::RefCell, io};

thread_local!(pub static LOG: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) });

fn log(event: String) {
    LOG.with_borrow_mut(|log| log.push(event));
}

/// Has only `try_push`.
pub struct Plain {
    capacity: usize,
    len: usize,
    /// It fails at this length, and then goes on.
    fails_once_at: Option<usize>,
}

impl Plain {
    pub fn new(capacity: usize) -> Self {
        Self { capacity, len: 0, fails_once_at: None }
    }

    pub fn failing_once(at: usize) -> Self {
        Self { fails_once_at: Some(at), ..Self::new(usize::MAX) }
    }

    fn take(&mut self, items: &[char]) -> Result<(), Overrun> {
        let end = self.len + items.len();
        if self.fails_once_at.take_if(|at| *at < end).is_some() || end > self.capacity {
            return Err(Overrun::new(self.len, end));
        }
        self.len = end;
        log(String::from_iter(items));
        Ok(())
    }
}

/// A sink over a `Plain`, with these methods beside `try_push`.
macro_rules! sink {
    ($name:ident, |$this:ident| $plain:expr, $($method:item)*) => {
        impl CheckedSink for $name {
            type Item = char;
            type Error = Overrun;

            fn try_push(&mut self, item: char) -> Result<(), Rejected<char, Overrun>> {
                let $this = self;
                $plain.take(&[item]).map_err(|error| Rejected { item, error })
            }

            $($method)*
        }
    };
}

sink!(Plain, |this| this,);

/// Takes up to two items of a slice at once.
pub struct WithPushSome(pub Plain);

sink! {
    WithPushSome, |this| this.0,
    fn push_some(&mut self, items: &[char]) -> usize {
        let burst = &items[..items.len().min(2)];
        self.0.take(burst).map_or(0, |()| burst.len())
    }
}

/// Takes a slice as one frame.
pub struct WithOwnSlice(pub Plain);

sink! {
    WithOwnSlice, |this| this.0,
    fn try_push_slice(&mut self, items: &[char]) -> Result<(), Overrun> {
        self.0.take(items)
    }
}

/// A writer that takes up to four bytes a call, and fails once, at this call.
pub struct Device(pub usize);

impl Device {
    fn call(&mut self, event: String) -> io::Result<()> {
        log(event);
        self.0 = self.0.wrapping_sub(1);
        if self.0 == usize::MAX { Err(io::ErrorKind::StorageFull.into()) } else { Ok(()) }
    }
}

impl io::Write for Device {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.call(format!("write {}", bytes.escape_ascii())).map(|()| bytes.len().min(4))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.call("flush".into())
    }
}
