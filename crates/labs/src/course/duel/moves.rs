//! Try it: find Shannon's lengths, the odds and the bound, then enter a rival that wins.

use super::columns::Columns;
use super::model::{Contest, Step};
use super::say::{self, ROUNDED_DOWN};
use crate::kit::parts::given_code::set_code;
use crate::kit::*;

/// The student finds this many lengths, and is given the rest.
const ASKED: usize = 5;
/// Nobody should have to type a code for more symbols than this.
const MOST_TYPED: usize = 12;

impl Contest {
    pub(super) fn drill(&self) -> Drill<'_> {
        let (asked, c) = (self.size().min(ASKED), self.longest_lead.clamp(2, 3));
        let mut problems: Vec<Problem> = (0..asked).map(|symbol| self.ask_length(symbol)).collect();
        problems.push(self.ask_odds());
        problems.push(self.bound_problem(c).hinted(say::bound_hints(c)).praised(self.bound_working(c)));
        let rival_move = problems.len();
        problems.extend((2..=MOST_TYPED).contains(&self.size()).then(|| self.ask_rival()));
        let entered = move |answers: &[Vec<String>]| self.against(&answers.get(rival_move)?[0]).ok();
        Drill::new(problems, move |answers, stage| {
            entered(answers).as_ref().unwrap_or(self).after_moves(answers.len(), asked, stage)
        })
        .with_outcome(move |answers| {
            entered(answers).map(|own| set_code(&own.typed.alphabet, &own.duel.rival)).unwrap_or_default()
        })
    }

    fn ask_length(&self, symbol: usize) -> Problem {
        let (typed, [length, rival]) = (&self.typed, self.lengths(symbol));
        let [prompt, praise, hints @ ..] =
            say::ask_length(typed.chip(symbol), typed.show_probability(symbol), length, rival);
        Problem::value(prompt, common::digits(Unit::Bit), Expected::count(length))
            .slip(&ROUNDED_DOWN, vec![Expected::count(length - 1)])
            .hinted(hints)
            .praised(praise.then(self.result_on(symbol)))
    }

    fn ask_odds(&self) -> Problem {
        let [shannon, rival] =
            [-1, 1].map(|sign| self.names(&self.duel.symbols_where(&|lead| lead.signum() == sign)));
        let [prompt, hints @ ..] = say::ask_odds(shannon, rival);
        self.odds_problem(prompt).hinted(hints).praised(self.odds_told())
    }

    fn ask_rival(&self) -> Problem {
        let is_shorter = |code: &Code, at: usize| code.words[at].len() < self.lengths(at)[0];
        let shortened =
            self.duel.spoiler().and_then(|code| (0..self.size()).find(|&at| is_shorter(&code, at)));
        let [praise, hint] =
            shortened.map_or_else(say::cannot_win, |symbol| say::can_win(self.typed.chip(symbol)));
        self.rival_problem().hinted([say::any_budget_left(), hint]).praised(praise)
    }

    fn after_moves(&self, moves: usize, asked: usize, stage: Size) -> Frame {
        let (known, lit) = if moves < asked { (moves, moves..moves + 1) } else { (self.size(), 0..0) };
        let is_sorted = moves > asked;
        let columns = Columns { contest: self, known, judged: known, is_sorted, lit, rounds: Vec::new() };
        let panels = [columns.table()].into_iter().chain(is_sorted.then(|| columns.figures())).collect();
        let (scene, description) = columns.picture(Step::Verdict, stage);
        Frame::new(scene, self.verdict(), description, panels)
    }
}
