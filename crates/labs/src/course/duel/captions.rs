//! What each step shows, and why.

use super::columns::Columns;
use super::model::{Contest, SLOW_ROUNDS, Step};
use super::say;
use crate::kit::parts::given_code::{fixed_code, set_code};
use crate::kit::*;
use fewerbits_coding::duel::lead_bound;
use fewerbits_coding::huffman::{Rules, huffman};
use num_traits::Signed;

impl Contest {
    pub(super) fn caption(&self, step: Step, rounds: &[usize]) -> Rich {
        match step {
            Step::Meet => say::meet(self.is_implied, self.lengths(0)[1]),
            Step::Judge(symbol, end) if end == symbol + 1 => self.judge(symbol),
            Step::Judge(start, end) => {
                let [shannon, draws, rival] = self.score(&Vec::from_iter(start..end));
                say::judge_the_rest(end - start, shannon, rival, draws)
            }
            Step::Odds => self.add_up(),
            Step::Rounds(_) => self.played(rounds),
            Step::Bound(c) => self.bound(c),
            Step::Curve => {
                let (duel, start) = (&self.duel, self.handicap());
                let mean = duel.chance(&|lead| lead > start) - duel.chance(&|lead| lead < start);
                say::curve(duel.is_dyadic(), self.show(&mean))
            }
            Step::Verdict => self.verdict().then(self.other_rival()),
        }
    }

    pub(super) fn result_on(&self, symbol: usize) -> Rich {
        say::result(self.duel.outcome(symbol) as usize, self.duel.lead(symbol).unsigned_abs())
    }

    fn judge(&self, symbol: usize) -> Rich {
        let (typed, [shannon, rival]) = (&self.typed, self.lengths(symbol));
        let (p, ideal) = (typed.show_probability(symbol), rounded(typed.source.information(symbol, 2), 2));
        let length = say::shannons_length(typed.chip(symbol), p, self.size(), ideal, shannon);
        sentences![length, say::rivals_length(&self.codewords(symbol)[1], rival), self.result_on(symbol)]
    }

    pub(super) fn odds_told(&self) -> Rich {
        let [shannon, draw, rival] = self.duel.odds().map(|chance| self.show(&chance));
        say::odds(shannon, rival, draw)
    }

    fn add_up(&self) -> Rich {
        let ([wins, _, losses], [shannon, rival]) = (self.duel.odds(), self.averages());
        let winner_is_longer = wins != losses && wins.cmp(&losses) == shannon.cmp(&rival);
        let averages = say::averages(winner_is_longer, self.typed.show(&shannon), self.typed.show(&rival));
        sentences![say::sort_and_add(), self.odds_told(), averages]
    }

    fn played(&self, rounds: &[usize]) -> Rich {
        let (played, score) = (rounds.len(), self.score(rounds));
        let so_far = say::score(score[0], score[2], score[1]);
        if let Some(&symbol) = rounds.last().filter(|_| played <= SLOW_ROUNDS) {
            let [shannon, rival] = self.codewords(symbol);
            let round = say::round(played, self.typed.chip(symbol), shannon, rival);
            return sentences![round, self.result_on(symbol), so_far];
        }
        let gaps = score.into_iter().zip(self.duel.odds()).map(|(wins, p)| (ratio(wins, played) - p).abs());
        let sent = |side: usize| rounds.iter().map(|&symbol| self.lengths(symbol)[side]).sum::<usize>();
        let [batch, totals, offer] =
            say::batch(played, decimal(&gaps.max().unwrap_or_default(), 4), sent(0), sent(1));
        let reseed = Edit::default().set("seed", self.seed.wrapping_add(1));
        sentences![
            batch,
            so_far,
            totals,
            action(offer, reseed.then(self.timeline.go_to(Step::Rounds(played))))
        ]
    }

    fn bound(&self, c: usize) -> Rich {
        let cost = match c {
            1 => "p".to_owned(),
            2..=20 => format!("{}p", count(1 << (c - 1))),
            _ => format!("2^{}·p", c - 1),
        };
        let here =
            say::lead_here(c > self.longest_lead, self.cost_of_lead(c), self.show(&self.chance_of_lead(c)));
        say::bound(c, cost, Notation::Fraction.show(&lead_bound(c))).then(here)
    }

    pub(super) fn verdict(&self) -> Rich {
        let ([shannon, _, rival], unused) = (self.duel.odds(), whole(1) - self.duel.shannon.kraft_sum());
        say::standing(rival == shannon, rival > shannon).then(match self.size() {
            1 => say::lone(),
            _ if self.duel.is_dyadic() => say::dyadic(),
            _ => say::not_dyadic(Notation::Fraction.show(&unused)),
        })
    }

    /// The offer of a rival whose lengths differ from this one's.
    fn other_rival(&self) -> Option<Rich> {
        let offer = |label: Rich, code: Code| {
            let edit = set_code(&self.typed.alphabet, &code).set("step", "last");
            (self.size() > 1 && code.lengths() != self.duel.rival.lengths())
                .then(|| action(label, edit).into())
        };
        let Some(winner) = self.duel.spoiler() else {
            return offer(say::try_fixed(), fixed_code(self.size()));
        };
        let shortest = || offer(say::try_huffman(), huffman(&self.typed.source, Rules::default()));
        offer(say::try_winner(), winner).or_else(shortest)
    }
}

impl Columns<'_> {
    pub(super) fn description(&self) -> Rich {
        let contest = self.contest;
        let column = |symbol: usize| {
            let ([shannon, rival], outcome) =
                (contest.codewords(symbol), contest.duel.outcome(symbol) as usize);
            let [hidden, shown, judged] =
                say::column(contest.typed.chip(symbol), shannon, rival, &say::outcomes()[outcome]);
            if symbol < self.judged {
                judged
            } else if symbol < self.known {
                shown
            } else {
                hidden
            }
        };
        say::columns(listed((0..contest.size()).map(column)))
    }
}
