//! A duel with Shannon's code: who has the shorter codeword, how often, and by how much at most.

mod budget;
mod captions;
mod charts;
mod columns;
mod model;
mod moves;
mod panels;
mod picture;
mod problems;
#[cfg(test)]
mod tests;

messages!(say, "course/duel/en");

use crate::kit::parts::given_code::write_code;
use crate::kit::*;
use columns::Columns;
use model::{CODE, Contest, Step};

const EXAMPLES: &[Example] = &[
    example(say::FIXED_LENGTH, "source=a:0.2,b:0.3,c:0.08,d:0.25,e:0.05,f:0.12"),
    example(say::DYADIC, "source=1/2,1/4,1/8,1/8&code=00,01,10,11"),
    example(say::RARE_SYMBOL, "source=1/2,1/4,1/8,1/16,1/16&code=10,110,1110,1111,0"),
    example(say::NEAR_THE_BOUND, "source=0.58,0.24,0.12,0.06&code=111,0,10,110"),
    example(say::HUFFMAN_LOSES, "source=1/3,1/3,1/4,1/12&code=0,10,110,111"),
    example(say::MORE_WINS, "source=0.45,0.3,0.25&code=0,10,11000"),
];

pub(super) static LAB: Lab =
    Lab::new::<Contest>("duel", Chapter::Consequences, say::LAB, EXAMPLES, problems::SKILLS);

impl Run for Contest {
    type Step = Step;

    const FIELDS: &[Field] = fields![SOURCE, CODE];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        let columns = Columns::at(self, step);
        let (panel, line) = match step {
            Step::Meet => (columns.figures(), 0),
            Step::Judge(..) => (columns.figures(), 1),
            Step::Odds => (columns.figures(), 2),
            Step::Rounds(_) => (self.score_table(&columns.rounds), 3),
            Step::Bound(c) => (self.bounds(c), 4),
            Step::Curve => (self.scores_by_lead(), 5),
            Step::Verdict => (columns.figures(), 5),
        };
        let (scene, description) = columns.picture(step, stage);
        Frame::new(scene, self.caption(step, &columns.rounds), description, vec![columns.table(), panel])
            .at_line(&say::LINES, line)
    }

    fn result(&self) -> Value {
        let (duel, mut result) = (&self.duel, results::of_code(&self.typed, &self.duel.rival));
        for (key, chance) in ["shannon_wins", "draw", "rival_wins"].into_iter().zip(duel.odds()) {
            result[key] = fraction(&chance).into();
        }
        result["shannon_code"] = results::words(&self.typed.alphabet, &duel.shannon);
        result["shannon_average_length"] = fraction(&self.averages()[0]).into();
        result["dyadic"] = duel.is_dyadic().into();
        result["leads"] = (1..=self.longest_lead).map(|c| fraction(&self.chance_of_lead(c))).collect();
        result
    }

    fn implied(&self, key: &str) -> Option<String> {
        (key == CODE.key).then(|| write_code(&self.typed.alphabet, &self.duel.rival))
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.typed.alphabet)
    }

    fn try_it(&self) -> Option<Attempt<'_>> {
        Some(Attempt::of(self.drill()))
    }
}
