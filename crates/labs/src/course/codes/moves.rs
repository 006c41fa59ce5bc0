//! Try it: classify the code, find its dangling suffixes, then find a string with two readings or decode one.

use super::model::{Codes, DECODE, Step, sample_message};
use super::picture::View;
use super::problems::judge_witness;
use super::say;
use super::suffixes::{Find, Pair};
use super::tree::CodeOutline;
use crate::kit::limits::STEPPED_MESSAGE;
use crate::kit::study::{is_none, sent_as};
use crate::kit::*;
use fewerbits_coding::decodability::{Class, Witness};

/// After this many suffixes the rest of the test is done for the student.
const MOST_SUFFIXES: usize = 12;

#[derive(Clone)]
pub(super) struct Classifying<'a> {
    run: &'a Codes,
    /// The last step of Watch whose findings the student has made.
    reached: Step,
    finds: Vec<Find>,
    /// The student's own string with two readings.
    witness: Option<Pair>,
    is_done: bool,
}

impl Exercise for Classifying<'_> {
    fn next(&self) -> Option<Move<'_, Self>> {
        Some(match (self.reached, &self.run.witness) {
            _ if self.is_done => return None,
            (Step::Tree, _) => self.is_it(Class::Nonsingular, say::ask_nonsingular(), Step::Distinct),
            (Step::Distinct, _) => self.is_it(Class::PrefixFree, say::ask_prefix_free(), Step::Prefixes),
            (Step::Prefixes, _) => self.give_suffix(),
            (_, Some(witness)) => self.give_witness(witness),
            (_, None) => self.decode(),
        })
    }

    fn frame(&self, stage: Size) -> Frame {
        let (run, tree, is_testing) = (self.run, CodeOutline::new(self.run), self.reached == Step::Prefixes);
        let view = View { run, step: self.reached, stage };
        let (scene, description) = match (&self.witness, self.finds.last()) {
            (Some(pair), _) => view.witness(&tree, pair, pair.digits[0].len(), &[]),
            // After the test, the pair would give a witness away.
            (None, Some(last)) if is_testing || run.witness.is_some() => {
                view.test(&self.finds, Some(self.finds.len() - 1), is_testing.then_some(&last.pair))
            }
            _ => view.tree(&tree),
        };
        let mut panels = vec![Panel::Table(run.table(&[])), run.figures(self.reached)];
        if self.reached == Step::Verdict && run.witness.is_none() && !self.is_done {
            panels.insert(0, Panel::note(say::to_decode(), cells![digits(spell(&self.sent()))]));
        }
        Frame::new(scene, run.caption(Step::Verdict), description, panels)
    }

    fn outcome(&self) -> Edit {
        let sent = self.witness.as_ref().map_or_else(|| self.sent(), |pair| pair.digits[0].clone());
        let fitting = Some(sent).filter(|sent| sent.len() <= STEPPED_MESSAGE);
        fitting.map_or_else(Edit::default, |sent| Edit::default().set(DECODE.key, spell(&sent)))
    }
}

impl<'a> Classifying<'a> {
    pub(super) fn new(run: &'a Codes) -> Self {
        Self { run, reached: Step::Tree, finds: Vec::new(), witness: None, is_done: false }
    }

    fn sent(&self) -> Word {
        self.run.code.encode(&sample_message(&self.run.code))
    }

    /// Whether the code is in this class, which `step` shows.
    fn is_it(&self, class: Class, [prompt, hints @ ..]: [Rich; 3], step: Step) -> Move<'_, Self> {
        let right = usize::from(self.run.class < class);
        Move::choice(prompt, say::yes_or_no(), right, hints, move |after: &mut Self, chosen| {
            after.reached = if self.run.membership(step).contains(&None) { step } else { Step::Verdict };
            let reason = self.run.caption(step);
            if chosen == right { Ok(reason) } else { Err(Verdict::wrong(reason)) }
        })
    }

    /// A new suffix that follows from the codewords and the listed suffixes: the `wanted` one, or else any.
    fn next_find(&self, wanted: Option<&[u8]>) -> Option<Find> {
        let Codes { code, test, .. } = self.run;
        let is_new = |suffix: &[u8]| self.finds.iter().all(|find| find.suffix() != suffix);
        let suits = |suffix: &[u8]| wanted.is_none_or(|wanted| wanted == suffix) && is_new(suffix);
        let follow = |(parent, find): (usize, &Find)| {
            let found = test.matches_with(find.suffix()).into_iter().find(|found| suits(found.left_over))?;
            Some(Find::following(code, &self.finds, parent, found))
        };
        let opening = (0..test.known_after(0)).find(|&suffix| suits(test.digits(suffix)));
        let opening = opening.map(|suffix| Find::opening(code, test, suffix));
        opening.or_else(|| self.finds.iter().enumerate().find_map(follow))
    }

    fn give_suffix(&self) -> Move<'_, Self> {
        let (run, next, [prompt, label, idea]) = (self.run, self.next_find(None), say::ask_suffix());
        let mut hints = vec![idea];
        match next.as_ref().map(|find| (find.parent, &find.matched)) {
            Some((None, both)) => hints.extend(say::try_codewords(run.named(both[1]), run.named(both[0]))),
            Some((Some(parent), one)) => {
                hints.extend(say::try_suffix(brief_digits(self.finds[parent].suffix()), run.named(one[0])))
            }
            None => hints.push(say::try_all()),
        }
        let model = next.as_ref().map_or("none".to_owned(), |find| spell(find.suffix()));
        Move::typed(prompt, label, model, hints, move |after: &mut Self, answer| {
            if is_none(answer) {
                after.reached = Step::Verdict;
                let Some(missed) = &next else { return Ok(say::no_other_suffix()) };
                return Err(Verdict::wrong(say::another_suffix(run.named(missed.matched[0]))));
            }
            let given = read_digits(answer, run.code.radix)?;
            let is_listed = self.finds.iter().any(|find| find.suffix() == given);
            let fault = || Verdict::wrong(say::not_a_suffix(brief_digits(&given), is_listed));
            let find = self.next_find(Some(&given)).ok_or_else(fault)?;
            after.finds.push(find.clone());
            let is_enough = after.finds.len() == MOST_SUFFIXES && !find.ends_the_test();
            after.reached = if is_enough || find.ends_the_test() { Step::Verdict } else { Step::Prefixes };
            let rest = is_enough.then(|| say::enough_by_hand(run.witness.is_some()));
            Ok(run.found(&self.finds, &find).then(rest))
        })
    }

    fn give_witness(&self, Witness { digits, readings: [upper, lower] }: &Witness) -> Move<'_, Self> {
        let run = self.run;
        let [prompt, label, hints @ ..] =
            say::ask_witness(run.named(upper[0]), run.named(lower[0]), run.cited(upper));
        Move::typed(prompt, label, spell(digits), hints, move |after: &mut Self, answer| {
            let Witness { digits, readings } = judge_witness(run, answer)?;
            let [upper, lower] = run.both(&readings);
            (after.is_done, after.witness) = (true, Some(Pair::new(&run.code, readings)));
            Ok(say::is_both(brief_digits(&digits), upper, lower))
        })
    }

    fn decode(&self) -> Move<'_, Self> {
        let (run, message, sent) = (self.run, sample_message(&self.run.code), self.sent());
        let (code, right) = (&run.code, Expected::message(&run.alphabet, &message));
        let [prompt, hints @ ..] = say::ask_message(brief_digits(&sent), run.chip(message[0]));
        Move::typed(prompt, common::message(), right.spelled(), hints, move |after: &mut Self, answer| {
            right.check(answer, &|given| Some(sent_as(&code.encode(given.message()?), &sent, code.radix)))?;
            after.is_done = true;
            Ok(say::only_message(run.cited(&message)))
        })
    }
}
