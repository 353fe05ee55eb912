//! A sink of your own: it takes words until the line would be too wide.

use checked_sink::{CheckedSink, Overrun, Rejected, checked_unique_copy};

struct Line {
    text: String,
    width: usize,
}

impl CheckedSink for Line {
    type Item = &'static str;
    type Error = Overrun;

    fn try_push(&mut self, word: Self::Item) -> Result<(), Rejected<Self::Item, Overrun>> {
        let space: &str = if self.text.is_empty() { "" } else { " " };
        let needed: usize = self.text.len() + space.len() + word.len();
        if needed > self.width {
            return Err(Rejected { item: word, error: Overrun::new(self.width, needed) });
        }
        self.text.extend([space, word]);
        Ok(())
    }
}

fn main() {
    let mut line = Line { text: String::new(), width: 16 };
    let result = checked_unique_copy("the the quick brown brown fox".split(' '), &mut line);
    println!("{}", line.text);
    if let Err(overrun) = result {
        println!("{overrun}");
    }
}
