//! Why long leads are rare: each symbol's probability, joined to its codeword's share of the Kraft budget.

use super::columns::LOW;
use super::model::Contest;
use super::say;
use crate::kit::draw::bar::{funnel, part_of, visible_part_of};
use crate::kit::*;

impl Contest {
    pub(super) fn budget(&self, c: usize, area: Rect) -> Vec<Item> {
        let (thickness, size) = if area.height < LOW { (24.0, font::NOTE) } else { (44.0, 17.0) };
        // A title shares its line with a figure if there is room.
        let margin = size * if area.width > 520.0 { 1.4 } else { 2.9 };
        let upper = rect(area.x, area.y + margin, area.width, thickness);
        let lower = Rect { y: area.bottom() - margin - thickness, ..upper };
        let (order, ahead, source) = (self.by_lead(), self.ahead_by(c), &self.typed.source);
        let (mut items, chances) =
            self.name_bar("symbol", upper, &order, 0.0, &|at| source.probability_f64(at));
        items.push(Item::rect("budget", lower).stroke(Paint::Muted, 1.25).dashed().layer(Layer::Lines));
        // What is unused goes on the left, so that the rival's wins start from the same end of both bars.
        let unused = 1.0 - to_f64(&self.duel.rival.kraft_sum());
        let share = |symbol: usize| 0.5f64.powi(self.lengths(symbol)[1] as i32);
        let (names, shares) = self.name_bar("share", lower, &order, unused, &share);
        items.extend(names);
        for symbol in order {
            let (from, to) = (part_of(upper, chances[symbol]), part_of(lower, shares[symbol]));
            let (fill, edge) = if ahead.contains(&symbol) {
                (Paint::AmberSoft, Paint::Amber)
            } else {
                (Paint::Wash, Paint::Faint)
            };
            let outline = (from.width.max(to.width) / 8.0).min(1.25);
            items.push(
                funnel(format!("ribbon {symbol}"), from, to, fill).stroke(edge, outline).symbol(symbol),
            );
        }

        let mut labels = Placer::new(area.grown(2.0));
        for (key, bar, spans, side, [title, value]) in [
            ("chance", upper, &chances, -1.0, say::chance_bar(c, self.show(&self.chance_of_lead(c)))),
            ("cost", lower, &shares, 1.0, say::cost_bar(self.cost_of_lead(c))),
        ] {
            let off = |distance: f64| bar.centre().y + side * (thickness / 2.0 + distance);
            let title = Item::heading(format!("{key} title"), area.x, off(margin - size * 0.5), title);
            labels.offer(title.size(size - 1.0).bold());
            labels.offer(
                callout(format!("{key} value"), point(bar.right(), off(size * 0.9)), value).size(size).end(),
            );
            if let Some(lit) = Rect::enclosing(ahead.iter().map(|&at| visible_part_of(bar, spans[at]))) {
                items.push(
                    Item::rect(format!("{key} lit"), lit).stroke(Paint::Amber, 3.0).layer(Layer::Marks),
                );
            }
        }
        let spare = part_of(lower, (0.0, unused));
        if spare.width > 60.0 {
            labels.offer(
                Item::text("unused", spare.centre(), say::unused()).fill(Paint::Muted).within(spare.width),
            );
        }
        [items, labels.into_items()].concat()
    }
}
