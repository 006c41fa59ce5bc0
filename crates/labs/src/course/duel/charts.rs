//! The score against the odds, each lead against its bound, and the curve that settles the dyadic case.

use super::columns::PAINTS;
use super::model::Contest;
use super::say;
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::*;
use fewerbits_coding::duel::Outcome;
use fewerbits_scene::Shape;

/// The most leads that the bound's chart and table show.
const MOST_LEADS: usize = 8;
/// The curve is drawn for leads up to this far from 0.
const WIDEST_LEAD: i64 = 5;

fn title(long: Rich, short: Rich, area: Rect) -> String {
    first_fitting([long], font::SMALL, area.width).unwrap_or_else(|| short.into())
}

impl Contest {
    pub(super) fn score_chart(&self, rounds: &[usize], area: Rect) -> Vec<Item> {
        let ([x, y, short], odds) = (say::score_axes(rounds.len()), self.duel.odds());
        let x = Axis::new(x, -0.6, 2.6).categories(say::sides());
        let mut chart = Chart::new("score", area, x, Axis::new(title(y, short, area), 0.0, 1.15));
        for (at, wins) in self.score(rounds).into_iter().enumerate() {
            let (x, share, chance) = (at as f64, wins as f64 / rounds.len() as f64, to_f64(&odds[at]));
            chart.column(&format!("bar {at}"), (x, share), 0.32, PAINTS[at].1);
            chart.line(&format!("odds {at}"), &[(x - 0.44, chance), (x + 0.44, chance)], Paint::Ink).dashed =
                true;
            chart.label_above(&format!("count {at}"), (x, share.max(chance)), count(wins), PAINTS[at].1);
        }
        chart.into_items()
    }

    /// The leads that are charted when `c` is the one in question.
    pub(super) fn charted_leads(&self, c: usize) -> std::ops::RangeInclusive<usize> {
        let last = (self.longest_lead + 1).clamp(4, MOST_LEADS).max(c);
        last.saturating_sub(MOST_LEADS) + 1..=last
    }

    pub(super) fn bound_chart(&self, c: usize, area: Rect) -> Vec<Item> {
        let (leads, [x, y, short, limit]) = (self.charted_leads(c), say::bound_chart());
        let x = Axis::new(x, *leads.start() as f64 - 0.6, *leads.end() as f64 + 0.6).whole();
        let (mut chart, mut stairs) =
            (Chart::new("bound", area, x, Axis::new(title(y, short, area), 0.0, 1.1)), Vec::new());
        for lead in leads {
            let (x, paint) = (lead as f64, if lead == c { Paint::Amber } else { Paint::Good });
            stairs.extend([x - 0.5, x + 0.5].map(|end| (end, (1.0 - x).exp2())));
            chart.column(&format!("bar {lead}"), (x, to_f64(&self.chance_of_lead(lead))), 0.34, paint);
        }
        let chance = self.chance_of_lead(c);
        chart.label_above("chance", (c as f64, to_f64(&chance)), self.show(&chance), Paint::Amber);
        chart.line("stairs", &stairs, Paint::Ink).dashed = true;
        chart.label("stairs", (stairs[1].0, stairs[1].1.midpoint(stairs[2].1)), limit, Paint::Ink);
        chart.into_items()
    }

    /// The rival's score on a round, under the curve whose mean is at most 0.
    pub(super) fn curve_chart(&self, area: Rect) -> Vec<Item> {
        let (handicap, [x, y]) = (self.handicap(), say::curve_axes(self.duel.is_dyadic()));
        let leads = (0..self.size()).map(|symbol| self.duel.lead(symbol) - handicap);
        let (lowest, highest) = leads.fold((-2, 2), |(low, high), t| (t.min(low), t.max(high)));
        let (first, last) = (lowest.max(-WIDEST_LEAD), highest.min(WIDEST_LEAD));
        let tick = |t: i64| {
            let (below, above) =
                ((t == first && lowest < t).then_some("≤"), (t == last && highest > t).then_some("≥"));
            (t as f64, rich![below, above, Number::integer(t)].into())
        };
        let (least, most) = (first as f64 - 0.5, last as f64 + 0.5);
        let x = Axis::new(x, least, most).named((first..=last).map(tick).collect());
        let mut chart = Chart::new("curve", area, x, Axis::new(y, -1.8, 3.2).whole());
        let cost = |t: f64| (t, t.exp2() - 1.0);
        let curve: Vec<_> = (0..=40).map(|at| cost(least + (most - least) * f64::from(at) / 40.0)).collect();
        chart.line("cost", &curve, Paint::Ink);
        chart.label("cost", cost(1.7), "2ᵗ − 1", Paint::Ink);
        for t in first..=last {
            let chance = self.duel.chance(&|lead| (lead - handicap).clamp(first, last) == t);
            let (key, x, y) = (format!("score {t}"), t as f64, t.signum() as f64);
            let radius = 3.0 + (area.height / 22.0).min(16.0) * to_f64(&chance).sqrt();
            let (ink, rect) = (
                PAINTS[Outcome::of_lead(t) as usize].1,
                Rect::around(chart.at((x, y)), 2.0 * radius, 2.0 * radius),
            );
            let dot = chart.dot(&key, (x, y), ink);
            dot.shape = Shape::Box { rect, radius };
            if to_f64(&chance) > 0.0 {
                chart.label_below(&key, (x, y - 0.15), self.show(&chance), ink);
            } else {
                dot.opacity = 0.45;
            }
        }
        chart.into_items()
    }
}
