//! Every sorted iterator that a user can make is fused, so only one of the crate's own can tell
//! whether it is pulled after its end.

use super::{
    sorted::{Seek, Step},
    *,
};
use core::ops::Range;

/// It claims to be a plain list if its flag says so.
struct EndsOnce(Option<Range<u8>>, bool);

impl Iterator for EndsOnce {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        let mut rest = self.0.take().expect("pulled after None");
        rest.next().inspect(|_| self.0 = Some(rest))
    }
}

impl Seek for EndsOnce {
    fn step(&mut self, target: Option<u8>) -> Step<u8> {
        self.find(|&item| Some(item) >= target).map_or(Step::End, Step::Item)
    }

    fn is_plain_list(&self) -> bool {
        self.1
    }
}

fn go_past_the_end(mut items: impl Seek<Item = u8>, target: u8) {
    items.step(Some(target));
    items.by_ref().for_each(drop);
    assert_eq!([None, Some(0), Some(9)].map(|target| items.step(target)), [Step::End; 3]);
    assert_eq!(items.next(), None);
}

#[test]
fn no_input_is_pulled_after_its_end() {
    let ranges = [0..0, 0..2, 1..4, 3..6];
    for (a, b) in ranges.iter().flat_map(|a| ranges.iter().map(move |b| (a, b))) {
        for (target, plain) in (0..8).flat_map(|target| [(target, false), (target, true)]) {
            let (a, b) = (|| EndsOnce(Some(a.clone()), plain), || EndsOnce(Some(b.clone()), plain));
            go_past_the_end(unique(a()), target);
            go_past_the_end(intersection(a(), b()), target);
            go_past_the_end(union(a(), b()), target);
            go_past_the_end(difference(a(), b()), target);
            go_past_the_end(symmetric_difference(a(), b()), target);
            go_past_the_end(merge(a(), b()), target);
            go_past_the_end(union(unique(difference(a(), b())), intersection(b(), a())), target);
            assert_eq!(merge(a(), b()).count(), a().count() + b().count());
        }
    }
}
