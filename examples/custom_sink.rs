//! A sink of your own: it takes words until the line would be too wide.

use checked_sink::{CheckedSink, Overrun, Rejected, checked_copy};

struct Line {
    words: Vec<&'static str>,
    /// The words' bytes, without the space that goes between each two.
    used: usize,
    width: usize,
}

impl CheckedSink for Line {
    type Item = &'static str;
    type Error = Overrun;

    fn try_push(&mut self, word: Self::Item) -> Result<(), Rejected<Self::Item, Overrun>> {
        let needed = self.used + self.words.len() + word.len();
        if needed > self.width {
            return Err(Rejected { item: word, error: Overrun::new(self.width, needed) });
        }
        self.used += word.len();
        self.words.push(word);
        Ok(())
    }

    /// Optional: takes the words that fit in one copy. The next goes to `try_push`, which gives the
    /// error.
    fn push_some(&mut self, words: &[Self::Item]) -> usize {
        let mut count = 0;
        for word in words {
            if self.used + self.words.len() + count + word.len() > self.width {
                break;
            }
            self.used += word.len();
            count += 1;
        }
        self.words.extend_from_slice(&words[..count]);
        count
    }
}

fn main() {
    let mut line = Line { words: Vec::new(), used: 0, width: 16 };
    let words: Vec<&str> = "the quick brown fox".split(' ').collect();
    let result = checked_copy(&words, &mut line);
    println!("{}", line.words.join(" "));
    if let Err(overrun) = result {
        println!("{overrun}");
    }
}
