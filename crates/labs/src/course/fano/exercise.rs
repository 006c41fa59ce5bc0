//! Try it: the student makes each cut, and either cut of a tie is followed.

use super::captions::{group, outcome};
use super::run::{Cutting, Moment, choose_later};
use crate::kit::frame::Frame;
use crate::kit::input::TypedSource;
use crate::kit::link::Edit;
use crate::kit::parts::lineup::asking::{question, read_count};
use crate::kit::study::{Judgement, Played, Question, Verdict};
use fewerbits_coding::exact::whole;
use fewerbits_coding::fano::Cut;
use fewerbits_scene::Size;

pub(super) struct Cutter {
    cutting: Cutting,
    made: usize,
}

impl Cutter {
    pub(super) fn new(typed: TypedSource) -> Self {
        Self { cutting: Cutting::new(typed, &[]), made: 0 }
    }

    fn next_cut(&self) -> Option<&Cut> {
        self.cutting.fano.cuts().get(self.made)
    }
}

impl Played for Cutter {
    fn question(&self) -> Option<Question> {
        let (cut, cutting) = (self.next_cut()?, &self.cutting);
        let typed = &cutting.lineup.typed;
        let half = typed.notation.show_text(&(typed.weight(&cutting.fano.weight(&cut.group)) / whole(2)));
        let hints = vec![
            "The two parts should weigh as nearly the same as they can. How many symbols each has does not matter.".into(),
            rich!["Half of ", group(&cutting.lineup, &cut.group), format!(" is {half}. Add weights from the left, and try stopping just before and just after you pass it.")],
            rich!["The best cut leaves parts that differ by ", cutting.show_imbalance(cut, cut.at), "."],
        ];
        Some(question("Symbols in the first part", (cut.at - cut.group.start).to_string(), hints))
    }

    fn frame(&self, stage: Size) -> Frame {
        match self.next_cut() {
            Some(_) => self.cutting.frame_at(Moment::Ask(self.made), stage),
            None => Frame {
                caption: self.cutting.lineup.closing_caption(),
                ..self.cutting.frame_at(Moment::Done, stage)
            },
        }
    }

    fn answer(&mut self, answer: &[String]) -> Judgement {
        let cut = self.cutting.fano.cuts()[self.made].clone();
        let at = cut.group.start + read_count(&answer[0], cut.group.len() - 1)?;
        let result = rich![
            "Cutting ",
            outcome(&self.cutting, &cut, at),
            ", out by ",
            self.cutting.show_imbalance(&cut, at)
        ];
        if Some(at) == cut.tied {
            self.cutting = Cutting::new(self.cutting.lineup.typed.clone(), &self.cutting.retied(&cut));
        } else if at != cut.at {
            let heavier = if at < cut.at { "second" } else { "first" };
            return Err(Verdict::wrong(rich![
                result,
                format!(". The {heavier} part is too heavy, and another cut comes closer.")
            ]));
        }
        self.made += 1;
        let why = if cut.tied.is_some() {
            ". One other cut ties with it; the run carries on from yours."
        } else {
            ", and no cut comes closer."
        };
        Ok(rich![result, why])
    }

    fn outcome(&self) -> Edit {
        choose_later(&self.cutting.later_cuts())
    }
}
