//! The score against the odds, each lead against its bound, and the curve that settles the dyadic case.

use super::arena::paints;
use super::contest::{Contest, Round};
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::legacy::{grouped, plural};
use fewerbits_coding::duel::Outcome;
use fewerbits_coding::exact::to_f64;
use fewerbits_scene::{Item, Paint, Rect, Shape};

/// The most leads that the bound's chart and table show.
const MOST_LEADS: usize = 8;
/// The curve is drawn for leads up to this far from 0.
const WIDEST_LEAD: i64 = 5;

pub(super) fn score_chart(contest: &Contest, rounds: &[Round], area: Rect) -> Vec<Item> {
    let names =
        ["Shannon", "Draw", "Rival"].into_iter().enumerate().map(|(at, name)| (at as f64, name.to_owned()));
    let title = format!("Share of {} (dashed: the odds)", plural(rounds.len(), "round"));
    let mut chart = Chart::new(
        "score",
        area,
        Axis::new("Outcome of a round", -0.6, 2.6).named(names.collect()),
        Axis::new(title, 0.0, 1.15),
    );
    let (score, odds) = (contest.score(rounds), contest.duel.odds());
    for (index, outcome) in Outcome::ALL.into_iter().enumerate() {
        let (x, ink) = (index as f64, paints(outcome).1);
        let (share, chance) = (score[index] as f64 / rounds.len() as f64, to_f64(&odds[index]));
        chart.bar(&format!("bar {index}"), (x - 0.32, x + 0.32), (0.0, share), ink);
        chart.line(&format!("odds {index}"), &[(x - 0.44, chance), (x + 0.44, chance)], Paint::Ink).dashed =
            true;
        chart.label_above(&format!("count {index}"), (x, share.max(chance)), &grouped(score[index]), ink);
    }
    chart.into_items()
}

/// The leads that are charted when `c` is the one in question.
pub(super) fn charted_leads(contest: &Contest, c: usize) -> std::ops::RangeInclusive<usize> {
    let last = (contest.longest_lead() + 1).clamp(4, MOST_LEADS).max(c);
    last.saturating_sub(MOST_LEADS) + 1..=last
}

pub(super) fn bound_chart(contest: &Contest, c: usize, area: Rect) -> Vec<Item> {
    let leads = charted_leads(contest, c);
    let x = Axis::new("Lead c (bits)", *leads.start() as f64 - 0.6, *leads.end() as f64 + 0.6).whole();
    let mut chart =
        Chart::new("bound", area, x, Axis::new("Chance that the rival is c or more ahead", 0.0, 1.1));
    let mut stairs = Vec::new();
    for lead in leads.clone() {
        let (x, chance) = (lead as f64, contest.chance_of_lead(lead));
        let bound = (1.0 - x).exp2();
        stairs.extend([(x - 0.5, bound), (x + 0.5, bound)]);
        let paint = if lead == c { Paint::Amber } else { Paint::Good };
        chart.bar(&format!("bar {lead}"), (x - 0.34, x + 0.34), (0.0, to_f64(&chance)), paint);
        if lead == c {
            chart.label_above("chance", (x, to_f64(&chance)), &contest.show_text(&chance), paint);
        }
    }
    chart.line("stairs", &stairs, Paint::Ink).dashed = true;
    chart.label("stairs", (stairs[1].0, stairs[1].1.midpoint(stairs[2].1)), "at most 2¹⁻ᶜ", Paint::Ink);
    chart.into_items()
}

/// The rival's score on a round, under the curve whose mean is at most 0. Shannon has a start of `handicap` bits.
pub(super) fn curve_chart(contest: &Contest, handicap: i64, area: Rect) -> Vec<Item> {
    let title =
        if handicap == 0 { "The rival’s lead t (bits)" } else { "The rival’s lead less 1, t (bits)" };
    let leads = (0..contest.size()).map(|symbol| contest.duel.lead(symbol) - handicap);
    let (lowest, highest) = leads.fold((-2, 2), |(low, high), t| (t.min(low), t.max(high)));
    let (first, last) = (lowest.max(-WIDEST_LEAD), highest.min(WIDEST_LEAD));
    let tick = |t: i64| {
        let beyond = if t == first && lowest < t {
            "≤"
        } else if t == last && highest > t {
            "≥"
        } else {
            ""
        };
        (t as f64, format!("{beyond}{t}").replace('-', "−"))
    };
    let (least, most) = (first as f64 - 0.5, last as f64 + 0.5);
    let x = Axis::new(title, least, most).named((first..=last).map(tick).collect());
    let mut chart = Chart::new("curve", area, x, Axis::new("The rival’s score (points)", -1.8, 3.2).whole());
    let cost = |t: f64| (t, t.exp2() - 1.0);
    let curve: Vec<_> = (0..=40).map(|at| cost(least + (most - least) * f64::from(at) / 40.0)).collect();
    chart.line("cost", &curve, Paint::Ink);
    chart.label("cost", cost(1.7), "2ᵗ − 1", Paint::Ink);
    for t in first..=last {
        let chance = contest.duel.chance(&|lead| (lead - handicap).clamp(first, last) == t);
        let (datum, ink) = ((t as f64, t.signum() as f64), paints(Outcome::of_lead(t)).1);
        let largest = (area.height / 22.0).min(16.0);
        let dot = chart.dot(&format!("score {t}"), datum, ink);
        if let Shape::Box { rect, radius } = &mut dot.shape {
            *radius = 3.0 + largest * to_f64(&chance).sqrt();
            *rect = Rect::around(rect.centre(), 2.0 * *radius, 2.0 * *radius);
        }
        if to_f64(&chance) > 0.0 {
            chart.label_below(
                &format!("score {t}"),
                (datum.0, datum.1 - 0.15),
                &contest.show_text(&chance),
                ink,
            );
        } else {
            dot.opacity = 0.45;
        }
    }
    chart.into_items()
}
