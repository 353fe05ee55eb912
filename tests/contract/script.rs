//! Seeded calls on a sink, through an adaptor.

use crate::sinks::Job;
use checked_sink::*;
use std::fmt::Debug;

pub const ADAPTORS: [&str; 8] =
    ["&mut", "dyn", "Box", "map_err", "limit", "chain", "limit of chain", "chain to limit"];

/// Makes seeded calls through one adaptor, and keeps the answers.
pub struct Script {
    adaptor: &'static str,
    seed: u64,
    /// The maximum of a `limit`.
    pub max: usize,
    /// The slots that a `chain` has in front of the sink.
    pub front: Vec<char>,
    pub answers: Vec<String>,
    /// `remaining()` after each call.
    pub rooms: Vec<Option<usize>>,
}

impl Script {
    /// With adaptors that change nothing: a wide limit, and no slot in front.
    pub fn new(adaptor: &'static str, seed: u64) -> Self {
        Self { adaptor, seed, max: 100, front: vec![], answers: vec![], rooms: vec![] }
    }

    pub fn play(&mut self, sink: &mut impl CheckedSink<Item = char, Error: Debug>) {
        let mut rng = fastrand::Rng::with_seed(self.seed);
        for _ in 0..6 {
            let text = Vec::from_iter((0..rng.u8(..5)).map(|_| ['a', 'b', 'é'][rng.usize(..3)]));
            self.answers.push(match rng.u8(..8) {
                0 => format!("{:?}", sink.try_push('c')),
                1 => format!("{:?}", sink.push_some(&text).min(text.len())),
                2 => format!("{:?}", sink.try_reserve(text.len())),
                3 => format!("{:?}", checked_copy(&text, &mut *sink)),
                4 => format!("{:?}", checked_copy(text, &mut *sink)),
                5 => format!("{:?}", sink.try_flush()),
                _ => format!("{:?}", sink.try_push_slice(&text)),
            });
            self.rooms.push(sink.remaining());
        }
    }

    pub fn through<E: From<Overrun> + Debug>(
        &mut self,
        sink: &mut impl CheckedSink<Item = char, Error = E>,
    ) {
        let (mut slots, max) = (self.front.clone(), self.max);
        let front = CheckedSlice::new(&mut slots);
        match self.adaptor {
            "bare" => self.play(sink),
            "&mut" => self.play(&mut sink.by_ref()),
            #[cfg(feature = "alloc")]
            "Box" => {
                self.play(&mut (Box::new(sink) as Box<dyn CheckedSink<Item = char, Error = E>>))
            }
            "map_err" => self.play(&mut sink.map_err(|error| error)),
            "limit" => self.play(&mut sink.limit(max)),
            "chain" => self.play(&mut front.chain(sink)),
            "limit of chain" => self.play(&mut front.chain(sink).limit(max)),
            "chain to limit" => self.play(&mut front.chain(sink.limit(max))),
            _ => self.play(&mut (sink as &mut dyn CheckedSink<Item = char, Error = E>)),
        }
        self.front = slots;
    }
}

impl Job<char> for Script {
    fn run<S: CheckedSink<Item = char, Error: From<Overrun> + Debug>>(&mut self, sink: &mut S) {
        self.through(sink);
    }
}
