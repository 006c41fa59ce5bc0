//! The two codes side by side, the odds, and a table for each chart.

use super::arena::Arena;
use super::charts::charted_leads;
use super::contest::{Contest, Round, outcome_name};
use crate::kit::frame::{Panel, Row, Table, figure};
use crate::kit::legacy::brief_word;
use crate::kit::legacy::show_mean;
use crate::kit::legacy::{Notation, decimal, grouped, plural, rounded};
use crate::kit::legacy::{Rich, chip};
use fewerbits_coding::duel::{Outcome, lead_bound};
use fewerbits_coding::exact::ratio;
use fewerbits_coding::sorting::Sorting;

pub(super) const LINES: &[&str] = &[
    "Shannon: ℓ = ⌈log₂ 1/p⌉. Rival: ℓ′",
    "On each symbol the shorter word wins",
    "Add up p for each outcome",
    "Draw symbols, and keep the score",
    "P(ℓ ≥ ℓ′ + c) ≤ 2¹⁻ᶜ",
    "Shannon cannot be beaten if p is dyadic",
];

/// "+2", "0", "−1".
fn signed(value: i64) -> String {
    format!("{}{}", ["−", "", "+"][Outcome::of_lead(value) as usize], value.abs())
}

/// As much as the arena shows.
pub(super) fn words(arena: &Arena<'_>) -> Panel {
    let contest = arena.contest;
    let row = |symbol: usize| {
        let [shannon, rival] =
            contest.codes().map(|code| Rich::from(brief_word(&code.words[symbol], symbol)));
        let cells = vec![
            chip(&contest.typed.alphabet, symbol).into(),
            contest.typed.show_probability_text(symbol).into(),
            if symbol < arena.known { shannon } else { "·".into() },
            rival,
            if symbol < arena.judged { signed(contest.duel.lead(symbol)).into() } else { "·".into() },
        ];
        Row::new(cells, arena.lit.contains(&symbol))
    };
    Panel::Table(Table::new(
        "The two codes",
        &["Symbol", "p", "Shannon", "Rival", "Lead"],
        (0..contest.size()).map(row),
    ))
}

/// The odds of the symbols that have been judged, and the average lengths.
pub(super) fn figures(arena: &Arena<'_>) -> Panel {
    let Contest { typed, duel } = arena.contest;
    let judged = 0..arena.judged.min(typed.source.size());
    let chance = |outcome| {
        let symbols = judged.clone().filter(|&symbol| duel.outcome(symbol) == outcome);
        let count = symbols.map(|symbol| &typed.source.counts()[symbol]).sum();
        figure(outcome_name(outcome), arena.contest.show_text(&typed.source.share(&count)))
    };
    let mut figures = Vec::from(Outcome::ALL.map(chance));
    for (name, average) in ["Shannon’s L", "The rival’s L"].into_iter().zip(arena.contest.averages()) {
        figures.push(figure(name, plural(show_mean(typed, &average), "bit")));
    }
    Panel::figures(if judged.end < typed.source.size() { "Odds so far" } else { "Odds" }, figures)
}

pub(super) fn score(contest: &Contest, rounds: &[Round]) -> Panel {
    let (score, odds) = (contest.score(rounds), contest.duel.odds());
    let row = |outcome: Outcome| {
        let (count, chance) = (score[outcome as usize], &odds[outcome as usize]);
        let share = decimal(&ratio(count, rounds.len()), 4);
        Row::new(
            [outcome_name(outcome).to_owned(), grouped(count), share, contest.show_text(chance)]
                .map(Rich::from)
                .into(),
            false,
        )
    };
    Panel::Table(Table::new("Score", &["Outcome", "Rounds", "Share", "Chance"], Outcome::ALL.map(row)))
}

pub(super) fn bounds(contest: &Contest, c: usize) -> Panel {
    let row = |lead: usize| {
        let cells = [
            lead.to_string(),
            contest.show_text(&contest.chance_of_lead(lead)),
            Notation::Fraction.show_text(&lead_bound(lead)),
        ];
        Row::new(cells.map(Rich::from).into(), lead == c)
    };
    let headings = ["c", "P(ℓ ≥ ℓ′ + c)", "2¹⁻ᶜ"];
    Panel::Table(Table::new("Leads and their bounds", &headings, charted_leads(contest, c).map(row)))
}

pub(super) fn scores_by_lead(contest: &Contest, handicap: i64) -> Panel {
    let mut leads: Vec<i64> = (0..contest.size()).map(|symbol| contest.duel.lead(symbol)).collect();
    leads.order();
    leads.dedup();
    let row = |lead: i64| {
        let (t, chance) = (lead - handicap, contest.duel.chance(&|other| other == lead));
        let cells =
            [signed(t), contest.show_text(&chance), signed(t.signum()), rounded((t as f64).exp2() - 1.0, 3)];
        Row::new(cells.map(Rich::from).into(), false)
    };
    Panel::Table(Table::new(
        "The rival’s score",
        &["t", "Chance", "Score", "2ᵗ − 1"],
        leads.into_iter().map(row),
    ))
}
