//! One run of the lab: the verdict, and the moves that justify it.

use super::say;
use crate::kit::parts::forest::NamedForest;
use crate::kit::parts::given_code::{fixed_code, read_code};
use crate::kit::*;
use fewerbits_coding::huffman::{
    Change, Move, Optimality, Proof, Redundancy, Rules, huffman, optimality, redundancy,
};

pub(super) const CODE: Field = Field::codewords("code", say::CODE);

pub(super) struct Check {
    pub typed: TypedSource,
    pub given: Code,
    /// Whether the code was made up because the link had none.
    pub is_implied: bool,
    pub verdict: Optimality,
    /// Two symbols, if the codeword of the first begins that of the second.
    pub clash: Option<(usize, usize)>,
    pub huffman: Code,
    /// The proof, as far as it has something to show.
    pub moves: Vec<Move>,
    /// The items that the proof merges.
    pub named: NamedForest,
    pub timeline: Timeline<Step>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
    Verdict,
    Clash(usize, usize),
    Kraft,
    Lemma,
    Split,
    /// A move is pointed out. A merge needs no more.
    Before(usize),
    After(usize),
    End,
}

impl Check {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let typed = reader.source()?;
        let read = read_code(reader, &typed, None)?;
        let is_implied = read.is_none();
        let given = read.unwrap_or_else(|| fixed_code(typed.source.size()));
        let (verdict, clash) = (optimality(&typed.source, &given), given.prefix_clash());
        let mut proof = Proof::new(&typed.source, &given);
        let mut moves: Vec<Move> = if clash.is_some() { Vec::new() } else { proof.by_ref().collect() };
        let (phase, last) = match verdict {
            Optimality::Suboptimal => (say::IMPROVE, moves.iter().rposition(Move::saves)),
            Optimality::Optimal => (say::REARRANGE, moves.iter().rposition(|made| made.change().is_some())),
            _ => (say::REPLAY, moves.len().checked_sub(1)),
        };
        moves.truncate(last.map_or(0, |last| last + 1));
        let steps_of = |at: usize| [Some(Step::Before(at)), moves[at].change().map(|_| Step::After(at))];
        let opening = Timeline::default().phase(say::VERDICT, [Step::Verdict]);
        let timeline = match clash {
            Some((short, long)) => opening.phase(say::WHY_NOT, [Step::Clash(short, long), Step::Kraft]),
            None => opening
                .phase(say::MEASURE, [Step::Lemma, Step::Split])
                .phase(phase, (0..moves.len()).flat_map(steps_of).flatten().chain([Step::End])),
        };
        let huffman = huffman(&typed.source, Rules { radix: given.radix, ..Rules::default() });
        let named = NamedForest::new(&typed, proof.into_forest());
        Ok(Self { typed, given, is_implied, verdict, clash, huffman, moves, named, timeline })
    }

    pub(super) fn unit(&self) -> Unit {
        Unit::of(self.given.radix)
    }

    pub(super) fn entropy(&self) -> f64 {
        self.typed.source.entropy(self.given.radix)
    }

    pub(super) fn average(&self, code: &Code) -> Exact {
        self.typed.source.average_length(&code.lengths())
    }

    pub(super) fn mean(&self, code: &Code) -> Number {
        self.typed.show_mean(&self.average(code))
    }

    /// The average lengths of `code` and of an optimal one, each in one notation only.
    pub(super) fn own_and_least(&self, code: &Code) -> [Number; 2] {
        [code, &self.huffman].map(|code| self.typed.show(&self.average(code)))
    }

    /// How much shorter the second code is on average.
    pub(super) fn saving(&self, from: &Code, to: &Code) -> Number {
        self.typed.show(&(self.average(from) - self.average(to))).of(self.unit())
    }

    /// Rounding errors never make the divergence negative.
    pub(super) fn redundancy(&self, code: &Code) -> Redundancy {
        let split = redundancy(&self.typed.source, code);
        Redundancy { divergence: split.divergence.max(0.0), ..split }
    }

    pub(super) fn given_codeword(&self, symbol: usize) -> Codeword {
        brief_codeword(&self.given.words[symbol], symbol)
    }

    pub(super) fn move_at(&self, step: Step) -> Option<&Move> {
        if let Step::Before(index) | Step::After(index) = step { self.moves.get(index) } else { None }
    }

    /// How many moves have been made by a step.
    pub(super) fn made(&self, step: Step) -> usize {
        match step {
            Step::Before(index) => index,
            Step::After(index) => index + 1,
            Step::End => self.moves.len(),
            _ => 0,
        }
    }

    pub(super) fn changes(&self, made: usize) -> Vec<&Change> {
        self.moves[..made].iter().filter_map(Move::change).collect()
    }

    pub(super) fn merges(&self, made: usize) -> usize {
        made - self.changes(made).len()
    }

    pub(super) fn code_after(&self, made: usize) -> Code {
        self.changes(made).into_iter().fold(self.given.clone(), changed)
    }

    /// The items of the first merge that is still to come.
    pub(super) fn lightest(&self, made: usize) -> Vec<usize> {
        let (named, merge) = (&self.named, self.merges(made));
        let items = if merge < named.forest.merges() { named.picked_and_tied(merge).0 } else { Vec::new() };
        items.into_iter().filter(|&node| !named.is_dummy(node)).collect()
    }
}

pub(super) fn changed(mut code: Code, change: &Change) -> Code {
    code.words.iter_mut().for_each(|word| change.apply(word));
    code
}
