//! One run of the lab: the verdict, and the moves that justify it.

use super::exercise::Checking;
use super::shape::describe;
use crate::kit::error::Result;
use crate::kit::frame::Frame;
use crate::kit::input::{Alphabet, TypedSource};
use crate::kit::legacy::Rich;
use crate::kit::legacy::{Phase, Run};
use crate::kit::legacy::{digit_name, fraction};
use crate::kit::parts::forest::NamedForest;
use crate::kit::parts::given_code::{fixed_code, read_code, write_code};
use crate::kit::parts::results;
use crate::kit::reader::Reader;
use crate::kit::study::Played;
use fewerbits_coding::code::Code;
use fewerbits_coding::exact::Exact;
use fewerbits_coding::huffman::{Change, Move, Optimality, Proof, Rules, huffman, optimality, redundancy};
use fewerbits_scene::Size;
use serde_json::{Value, json};

pub(super) struct Check {
    pub typed: TypedSource,
    pub given: Code,
    /// Whether the code was made up because the link had none.
    pub is_implied: bool,
    pub verdict: Optimality,
    pub huffman: Code,
    /// The proof, as far as it has something to show.
    pub moves: Vec<Move>,
    /// The items that the proof merges.
    pub named: NamedForest,
    steps: Vec<Step>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
    Verdict,
    /// These two words clash: the first begins the second.
    Clash(usize, usize),
    Kraft,
    Lemma,
    Split,
    /// A move is pointed out. A merge needs no more.
    Before(usize),
    After(usize),
    End,
}

fn steps_of(code: &Code, moves: &[Move]) -> Vec<Step> {
    if let Some((short, long)) = code.prefix_clash() {
        return vec![Step::Verdict, Step::Clash(short, long), Step::Kraft];
    }
    let mut steps = vec![Step::Verdict, Step::Lemma, Step::Split];
    for (index, step) in moves.iter().enumerate() {
        steps.push(Step::Before(index));
        steps.extend(step.change().map(|_| Step::After(index)));
    }
    steps.push(Step::End);
    steps
}

pub(super) fn open(reader: &mut Reader<'_>) -> Result<Box<dyn Run>> {
    let typed = reader.source()?;
    let read = read_code(reader, &typed, None)?;
    let is_implied = read.is_none();
    let given = read.unwrap_or_else(|| fixed_code(typed.source.size()));
    let verdict = optimality(&typed.source, &given);
    let mut proof = Proof::new(&typed.source, &given);
    let mut moves: Vec<Move> =
        if verdict == Optimality::NotPrefixFree { Vec::new() } else { proof.by_ref().collect() };
    let matters = |step: &Move| match verdict {
        Optimality::Suboptimal => step.saves(),
        Optimality::Optimal => step.change().is_some(),
        _ => true,
    };
    moves.truncate(moves.iter().rposition(matters).map_or(0, |last| last + 1));
    Ok(Box::new(Check {
        huffman: huffman(&typed.source, Rules { radix: given.radix, ..Rules::default() }),
        named: NamedForest::new(&typed, proof.into_forest()),
        steps: steps_of(&given, &moves),
        typed,
        given,
        is_implied,
        verdict,
        moves,
    }))
}

impl Check {
    pub(super) fn unit(&self) -> &'static str {
        digit_name(self.given.radix)
    }

    pub(super) fn average(&self, code: &Code) -> Exact {
        self.typed.source.average_length(&code.lengths())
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
        let mut code = self.given.clone();
        for change in self.changes(made) {
            code.words.iter_mut().for_each(|word| change.apply(word));
        }
        code
    }

    /// The items of the first merge that is still to come.
    pub(super) fn lightest(&self, made: usize) -> Vec<usize> {
        let merge = self.merges(made);
        let mut items =
            if merge < self.named.forest.merges() { self.named.picked_and_tied(merge).0 } else { Vec::new() };
        items.retain(|&node| !self.named.is_dummy(node));
        items
    }
}

impl Run for Check {
    fn phases(&self) -> Vec<Phase> {
        let last = match self.verdict {
            Optimality::Huffman => "Replay the merges",
            Optimality::Optimal => "Rearrange",
            Optimality::Suboptimal => "Improve",
            Optimality::NotPrefixFree => "Why not",
        };
        let measuring = if self.verdict == Optimality::NotPrefixFree { 0 } else { 2 };
        [("Verdict", 1), ("Measure", measuring), (last, self.steps.len() - 1 - measuring)]
            .map(|(name, steps)| Phase { name, steps })
            .into()
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        let step = self.steps[step];
        let code = self.code_after(self.made(step));
        Frame {
            scene: self.scene(step, &code, stage),
            caption: self.caption(step, &code),
            description: describe(&self.typed, &code),
            panels: self.panels(step, &code),
            algorithm: self.algorithm(step),
        }
    }

    fn caption_alone(&self, step: usize) -> Option<Rich> {
        let step = self.steps[step];
        Some(self.caption(step, &self.code_after(self.made(step))))
    }

    fn result(&self) -> Value {
        let mut result = results::of_code(&self.typed, &self.given);
        let split = redundancy(&self.typed.source, &self.given);
        let is_prefix_free = self.verdict != Optimality::NotPrefixFree;
        result["verdict"] = json!(match self.verdict {
            Optimality::Huffman => "huffman",
            Optimality::Optimal => "optimal",
            Optimality::Suboptimal => "suboptimal",
            Optimality::NotPrefixFree => "not-prefix-free",
        });
        result["least_length"] = json!(fraction(&self.average(&self.huffman)));
        result["kraft_sum"] = json!(fraction(&self.given.kraft_sum()));
        result["divergence"] = json!(split.divergence.max(0.0));
        result["slack"] = json!(split.slack);
        result["improved"] = json!(
            is_prefix_free.then(|| results::words(&self.typed.alphabet, &self.code_after(self.moves.len())))
        );
        result
    }

    fn implied(&self, key: &str) -> Option<String> {
        (key == "code").then(|| write_code(&self.typed.alphabet, &self.given))
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.typed.alphabet)
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        Some(Box::new(Checking::new(self)))
    }
}
