//! Tunstall coding: grow a dictionary of nearly equally likely phrases, and give each a codeword of one length.

mod captions;
mod comparison;
mod dictionary;
mod model;
mod moves;
mod picture;
mod problems;
#[cfg(test)]
mod tests;
mod tree;

messages!(say, "course/tunstall/en");

use crate::kit::*;
use model::{BITS, MESSAGE, SPLITS, Step, Tunstall};
use picture::Below;
use tree::Marks;

const EXAMPLES: &[Example] = &[
    example(say::EIGHT_CODEWORDS, "source=a:0.7,+b:0.3"),
    example(say::FOUR_CODEWORDS, "source=a:0.7,+b:0.3&bits=2"),
    example(say::ONE_SPARE, "source=A:0.6,+B:0.3,+C:0.1"),
    example(say::LONG_RUNS, "source=a:0.9,+b:0.1&bits=3"),
    example(say::TAIL, "source=a:0.7,+b:0.3&bits=2&message=abaaabaa"),
    example(say::TIES, "source=a:1/2,+b:1/4,+c:1/4&bits=4"),
];

pub(super) static LAB: Lab =
    Lab::new::<Tunstall>("tunstall", Chapter::BeyondOneSymbol, say::LAB, EXAMPLES, problems::SKILLS);

impl Run for Tunstall {
    type Step = Step;

    const FIELDS: &[Field] = fields![SOURCE, MESSAGE, BITS, SPLITS];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        let (now, caption, splits) = (self.phrases_at(step), self.caption(step), self.phrases.tree.splits());
        let marks = Marks { has_codewords: self.timeline.has_reached(Step::Label, step), ..Marks::default() };
        let tapes = |cut: usize| Below::Tapes(&self.message, &self.pieces[..cut]);
        let (marks, below, line) = match step {
            Step::Start => (marks, Below::Bars, Some(0)),
            Step::Split(made) => (Marks { lit: Some(splits[made]), ..marks }, Below::Bars, Some(1)),
            Step::Full => (marks, Below::Bars, Some(2)),
            Step::Label => (marks, tapes(0), Some(3)),
            Step::Parse(index) => {
                let (lit, traced) = (Some(self.pieces[index].leaf), Some(self.pieces[index].reached));
                (Marks { lit, traced, ..marks }, tapes(index + 1), Some(4))
            }
            Step::Decode => (marks, tapes(self.pieces.len()), Some(5)),
            Step::Mean => (Marks { sums: true, ..marks }, Below::Bars, None),
            Step::Compare => {
                let panels = vec![self.figures(&now), Panel::Table(self.rates_table())];
                return Frame::new(self.chart(stage), caption, say::a_chart(), panels)
                    .at_line(&say::LINES, None);
            }
        };
        let panels = vec![Panel::Table(now.table(marks.has_codewords, marks.lit)), self.figures(&now)];
        Frame::new(now.scene(marks, below, stage), caption, now.description(), panels)
            .at_line(&say::LINES, line)
    }

    fn caption_alone(&self, step: Step) -> Option<Rich> {
        Some(self.caption(step))
    }

    fn result(&self) -> Value {
        let (all, mean) = (&self.phrases, self.phrases.tree.mean_length());
        let entry =
            |&leaf: &usize| (all.typed.alphabet.write_message(&all.tree.phrase(leaf)), all.spelled(leaf));
        let mut code = Vec::from_iter(all.leaves.iter().map(entry));
        code.order_by(|a, b| a.0.cmp(&b.0));
        json!({
            "entropy": self.entropy,
            "phrases": code.iter().map(|(phrase, _)| phrase).collect::<Vec<_>>(),
            "lengths": Value::Object(code.iter().map(|(phrase, _)| (phrase.clone(), all.bits.into())).collect()),
            "code": Value::Object(code.into_iter().map(|(phrase, word)| (phrase, word.into())).collect()),
            "phrase_length": fraction(&mean),
            "average_length": fraction(&(whole(all.bits) / mean)),
            "huffman_length": fraction(&self.huffman),
            "encoded": all.encoded(&self.pieces),
            "decoded": self.decoded(),
        })
    }

    fn implied(&self, key: &str) -> Option<String> {
        let message = || self.phrases.typed.alphabet.write_message(&self.message);
        (key == MESSAGE.key).then(message).or((key == BITS.key).then(|| self.phrases.bits.to_string()))
    }

    fn tables(&self, step: Step) -> Vec<Table> {
        let has_codewords = self.timeline.has_reached(Step::Label, step);
        vec![self.phrases_at(step).whole_table(has_codewords), self.rates_table()]
    }

    fn outputs(&self, step: Step) -> Vec<Figure> {
        let Some(last) = self.pieces.len().checked_sub(1) else { return Vec::new() };
        let by = |milestone| self.timeline.has_reached(milestone, step);
        let encoded = by(Step::Parse(last)).then(|| results::encoded(self.phrases.encoded(&self.pieces)));
        encoded.into_iter().chain(by(Step::Decode).then(|| results::decoded(self.decoded()))).collect()
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.phrases.typed.alphabet)
    }

    fn try_it(&self) -> Option<Attempt<'_>> {
        Some(Attempt::of(moves::Growing::new(self)))
    }
}
