//! Practise: work out the odds, bound a lead, and win against Shannon's code if it can be done.

use super::model::{CODE, Contest, Step};
use super::say::{
    self, COUNTED_SYMBOLS, LONGER_WINS, MORE_THAN_C, NO_RIVAL, NO_ROUNDING, OVERSPENT, ROUNDED_DOWN,
};
use crate::kit::input::parse_code;
use crate::kit::parts::given_code::{list_codewords, source_with_code, write_code};
use crate::kit::study::{is_none, unstopped};
use crate::kit::*;
use fewerbits_coding::code::word_of;
use fewerbits_coding::duel::{Outcome, lead_bound};
use fewerbits_coding::huffman::{Rules, huffman};

/// The key under which a drawn input tells `bound` the lead to ask about. No solution holds it.
const LEAD: &str = "lead";

pub(super) static SKILLS: &[Skill] = &[
    Skill::new("odds", say::FIND_ODDS, &[&COUNTED_SYMBOLS, &LONGER_WINS, &ROUNDED_DOWN], draw_any, odds),
    Skill::new("bound", say::COMPARE_LEAD, &[&MORE_THAN_C, &NO_ROUNDING], draw_with_lead, bound),
    Skill::new("beat", say::WIN, &[&OVERSPENT, &NO_RIVAL], draw_maybe_dyadic, beat),
];

impl Contest {
    pub(super) fn names(&self, symbols: &[usize]) -> Rich {
        if symbols.is_empty() {
            say::no_symbol()
        } else {
            listed(symbols.iter().map(|&at| self.typed.chip(at)))
        }
    }

    pub(super) fn odds_problem(&self, statement: Rich) -> Problem {
        let source = &self.typed.source;
        // The odds that these leads and weights would give.
        let odds_by = |lead: &dyn Fn(usize) -> i64, weight: &dyn Fn(usize) -> Exact| {
            let symbols =
                |outcome| (0..source.size()).filter(move |&at| Outcome::of_lead(lead(at)) == outcome);
            Outcome::ALL.map(|outcome| Expected::Exact(symbols(outcome).map(weight).sum())).into()
        };
        let (lead, p) = (|at| self.duel.lead(at), |at| source.probability(at));
        let floored = |at| (source.information(at, 2) + 1e-9) as i64 - self.lengths(at)[1] as i64;
        Problem::values(statement, say::outcomes().into_iter().zip(self.duel.odds().map(expected)).collect())
            .explained(|_, given| {
                let total: Exact = given.iter().filter_map(Given::number).map(|chance| &chance.value).sum();
                ((to_f64(&total) - 1.0).abs() > 0.003).then(|| say::must_add_up(Notation::Count.show(&total)))
            })
            .slip(&COUNTED_SYMBOLS, odds_by(&lead, &|_| ratio(1, source.size())))
            .slip(&LONGER_WINS, odds_by(&|at| -lead(at), &p))
            .slip(&ROUNDED_DOWN, odds_by(&floored, &p))
    }

    pub(super) fn bound_problem(&self, c: usize) -> Problem {
        let [statement, labels @ ..] = say::ask_bound(c);
        let answer = |lead, c| vec![expected(self.chance_of_lead(lead)), Expected::Exact(lead_bound(c))];
        Problem::values(statement, labels.into_iter().zip(answer(c, c)).collect())
            .explained(|_, given| {
                (given[0].number()?.value > given[1].number()?.value).then(say::above_bound)
            })
            .slip(&MORE_THAN_C, answer(c + 1, c))
            .slip(&NO_ROUNDING, answer(c, c + 1))
    }

    pub(super) fn bound_working(&self, c: usize) -> Rich {
        let chance = self.show(&self.chance_of_lead(c));
        say::bound_working(c, self.names(&self.ahead_by(c)), chance, Number::fraction(&lead_bound(c)))
    }

    /// The duel on this source with a typed rival.
    pub(super) fn against(&self, text: &str) -> std::result::Result<Self, Verdict> {
        let read = parse_code(unstopped(text), Some(2), Some(&self.typed.alphabet), &mut Vec::new())?;
        let rows = self.typed.alphabet.align_code(&read.alphabet, read.named)?;
        let rival = Code { radix: 2, words: rows.iter().map(|&row| read.code.words[row].clone()).collect() };
        Self::new(&self.typed, rival.clone()).map_err(|error| {
            let fact = say::codewords_are(list_codewords(&rival)).then(error.message);
            if rival.kraft_sum() > whole(1) { OVERSPENT.after(fact) } else { Verdict::wrong(fact) }
        })
    }

    fn judge_rival(&self, text: &str) -> Judgement {
        if is_none(text) {
            return self.duel.spoiler().map_or(Ok(say::none_shorter()), |_| Err(NO_RIVAL.verdict()));
        }
        let entered = self.against(text)?;
        let ([shannon, _, rival], odds) = (entered.duel.odds(), entered.odds_told());
        let fault = say::does_not_win(list_codewords(&entered.duel.rival), &odds);
        if rival > shannon { Ok(odds) } else { Err(Verdict::wrong(fault)) }
    }

    pub(super) fn rival_problem(&self) -> Problem {
        let ([statement, label], shannon, own) = (say::ask_rival(), &self.duel.shannon, self.clone());
        let model = self.duel.spoiler().map_or(say::NONE.to_owned(), |code| bare(&code));
        let shorter = |at: usize| word_of(&(at % 2).into(), 2, (shannon.words[at].len() - 1).max(1));
        let greedy = Code { radix: 2, words: (0..self.size()).map(shorter).collect() };
        let judge = move |answer: &[String]| own.judge_rival(&answer[0]);
        Problem::judged(statement, vec![label.into()], vec![model], vec![bare(shannon)], judge)
            .judged_slip(&NO_RIVAL, say::NONE.to_owned())
            .judged_slip(&OVERSPENT, bare(&greedy))
    }

    fn lengths_told(&self) -> Rich {
        say::shannons_lengths(joined(self.duel.shannon.lengths().into_iter().map(count), ", "))
    }

    /// Adds the table of the rival, the hints and the solution. Shannon's lengths are the last hint.
    fn finish(&self, problem: Problem, [idea, method]: [Rich; 2], working: Rich, step: Step) -> Problem {
        problem
            .given(source_with_code(
                &self.typed,
                &self.duel.rival,
                [common::source(), say::rivals_codeword()],
            ))
            .hinted([idea, method, self.lengths_told()])
            .worked(self.lengths_told().then(working), self.timeline.index_of(step))
    }
}

/// A chance exactly, unless the source's own numbers are too long for that to be fair.
fn expected(chance: Exact) -> Expected {
    if chance.denom().bits() <= 14 { Expected::Exact(chance) } else { Expected::rounded(to_f64(&chance), 3) }
}

fn bare(code: &Code) -> String {
    joined(code.words.iter().map(|word| spell(word)), ", ").into()
}

/// A source, and a rival that leads by `lead` somewhere. The rival is the best code for some other weights.
fn draw(dice: &mut Dice, level: Level, is_dyadic: bool, lead: usize) -> Link {
    loop {
        let symbols = dice.between(level.of([4..=5, 4..=5, 5..=7]));
        let pencil = if is_dyadic {
            PencilSource::halved(dice, symbols)
        } else {
            PencilSource::random(dice, symbols, level.of([10, 20, 100]))
        };
        let rival = huffman(&PencilSource::random(dice, symbols, 32).typed.source, Rules::default());
        if Contest::new(&pencil.typed, rival.clone()).is_ok_and(|contest| contest.longest_lead >= lead) {
            return pencil.link("duel").with(CODE.key, &write_code(&pencil.typed.alphabet, &rival));
        }
    }
}

fn draw_any(dice: &mut Dice, level: Level) -> Link {
    draw(dice, level, level == Level::Easy, 1)
}

fn draw_with_lead(dice: &mut Dice, level: Level) -> Link {
    let c = dice.between(level.of([2..=2, 2..=3, 2..=4]));
    draw(dice, level, level == Level::Easy, c).with(LEAD, &c.to_string())
}

fn draw_maybe_dyadic(dice: &mut Dice, level: Level) -> Link {
    let is_dyadic = dice.below(4) == 0;
    draw(dice, level, is_dyadic, 0)
}

fn open(setting: &Setting<'_>) -> Option<Contest> {
    setting.open().filter(|run: &Contest| run.typed.suits_pencil())
}

fn odds(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = open(setting).filter(|run| run.longest_lead > 0 && run.duel.odds()[0] > whole(0))?;
    let [statement, hints @ ..] = say::find_odds();
    Some(run.finish(run.odds_problem(statement), hints, run.odds_told(), Step::Odds))
}

fn bound(setting: &mut Setting<'_>) -> Option<Problem> {
    let (run, c) = (open(setting)?, setting.link.get(LEAD).unwrap_or("2").parse().ok()?);
    setting.link = setting.link.clone().without(LEAD);
    let step = Step::Bound(if c > 3 { run.longest_lead } else { c });
    let is_reached = (2..=run.longest_lead).contains(&c);
    is_reached.then(|| run.finish(run.bound_problem(c), say::compare_lead(c), run.bound_working(c), step))
}

fn beat(setting: &mut Setting<'_>) -> Option<Problem> {
    let (run, link) = (open(setting)?, setting.link.clone());
    let (sum, [idea, method]) = (Number::fraction(&run.duel.shannon.kraft_sum()), say::win_hints());
    let (reason, link) = match run.duel.spoiler().map(|code| bare(&code)) {
        Some(code) => (say::one_bit_fewer(sum, digits(&code)), link.with(CODE.key, &code)),
        None => (say::no_winner(), link),
    };
    let problem = run.rival_problem().given(run.typed.table()).hinted([idea, method, run.lengths_told()]);
    Some(problem.solved(run.lengths_told().then(reason), link, "last"))
}
