//! Twenty questions: the best plan grows question by question, and then the reader plays both roles.

mod blocks;
mod board;
mod captions;
mod cards;
mod model;
mod moves;
mod panels;
mod picture;
mod problems;
#[cfg(test)]
mod tests;

messages!(say, "course/questions/en");

use crate::kit::*;
use board::Board;
use fewerbits_coding::questions::answers;
use model::{ANSWERS, ASK, ASKED, Game, PICKED, Step};

const EXAMPLES: &[Example] = &[
    example(say::FIVE_OBJECTS, "source=a:0.25,b:0.25,c:0.2,d:0.15,e:0.15"),
    example(say::PETS, "source=dog:35,cat:28,fish:14,bird:9,rabbit:7,mouse:4,snake:3"),
    example(say::FULL_BITS, "source=a:1/2,b:1/4,c:1/8,d:1/16,e:1/16"),
    example(say::EVEN_SPLIT, "source=a:0.36,b:0.18,c:0.17,d:0.15,e:0.14"),
    example(say::TWO_DICE, "source=2:1,3:2,4:3,5:4,6:5,7:6,8:5,9:4,10:3,11:2,12:1&ask=slice"),
    example(say::MIDDLE, "source=1:0.05,2:0.9,3:0.05&ask=slice"),
];

pub(super) static LAB: Lab =
    Lab::new::<Game>("questions", Chapter::Consequences, say::LAB, EXAMPLES, problems::SKILLS);

impl Run for Game {
    type Step = Step;

    const FIELDS: &[Field] = fields![SOURCE, ASK, ANSWERS, ASKED, PICKED];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        // In Watch the blocks then never pass through each other. In Try it that order would give the plan away.
        let board = Board { foresees: true, ..self.board(step) };
        let (panels, line) = match step {
            Step::Opening => (self.plan_panels(&board.asked, &[]), Some(0)),
            Step::Question(at) => (self.plan_panels(&board.asked, &board.live), Some(1 + at.min(1))),
            Step::Score => (self.plan_panels(&board.asked, &[]), Some(3)),
            Step::Hide => (self.round_panels(&self.hiding, false), Some(1)),
            Step::Ask => (self.round_panels(&self.asking, true), None),
        };
        Frame::new(board.scene(stage), self.caption(step), board.description(), panels)
            .at_line(&say::LINES, line)
    }

    fn caption_alone(&self, step: Step) -> Option<Rich> {
        Some(self.caption(step))
    }

    fn result(&self) -> Value {
        let code = Code { radix: 2, words: answers(self.order.len(), &self.plan) };
        let mut result = results::of_code(&self.typed, &code);
        result["huffman_length"] = fraction(&self.typed.source.share(&self.huffman_cost)).into();
        result
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.typed.alphabet)
    }

    fn try_it(&self) -> Option<Attempt<'_>> {
        Some(Attempt::of(moves::Planning::new(self)))
    }
}
