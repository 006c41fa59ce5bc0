//! Why long leads are rare: each symbol's probability, joined to what its word takes of the rival's Kraft budget.

use super::arena::{name_bar, spans_in};
use super::contest::Contest;
use crate::kit::draw::bar::{funnel, part_of, visible_part_of};
use crate::kit::legacy::{Notation, plural};
use fewerbits_coding::code::kraft_sum;
use fewerbits_coding::exact::{Exact, to_f64};
use fewerbits_scene::{Item, Layer, Paint, Placer, Rect, point, rect};

/// What the rival spends on the symbols where it leads by `c` or more.
pub(super) fn spent_on_lead(contest: &Contest, c: usize) -> Exact {
    let symbols = contest.duel.symbols_where(&|lead| lead >= c as i64);
    kraft_sum(2, &symbols.into_iter().map(|symbol| contest.lengths(symbol)[1]).collect::<Vec<_>>())
}

pub(super) fn draw_budget(contest: &Contest, c: usize, area: Rect) -> Vec<Item> {
    let is_low = area.height < 300.0;
    let (thickness, size) = if is_low { (24.0, 13.0) } else { (44.0, 17.0) };
    // A title shares its line with a figure if there is room.
    let margin = size * if area.width > 520.0 { 1.4 } else { 2.9 };
    let upper = rect(area.x, area.y + margin, area.width, thickness);
    let lower = rect(area.x, area.bottom() - margin - thickness, area.width, thickness);
    let order = contest.by_lead();
    let chances = spans_in(&order, &|symbol| contest.typed.source.probability_f64(symbol));
    // What is unused goes on the left, so that the rival's wins start from the same end of both bars.
    let unused = 1.0 - to_f64(&contest.duel.rival.kraft_sum());
    let shares = spans_in(&order, &|symbol| 0.5f64.powi(contest.lengths(symbol)[1] as i32));
    let shares: Vec<_> = shares.into_iter().map(|(start, end)| (start + unused, end + unused)).collect();

    let mut items = name_bar(contest, "symbol", upper, &order, &chances);
    items.push(Item::rect("budget", lower).stroke(Paint::Muted, 1.25).dashed().layer(Layer::Lines));
    items.extend(name_bar(contest, "share", lower, &order, &shares));
    let is_ahead = |symbol: usize| contest.duel.lead(symbol) >= c as i64;
    for &symbol in &order {
        let (from, to) = (part_of(upper, chances[symbol]), part_of(lower, shares[symbol]));
        let (fill, edge) =
            if is_ahead(symbol) { (Paint::AmberSoft, Paint::Amber) } else { (Paint::Wash, Paint::Faint) };
        let outline = (from.width.max(to.width) / 8.0).min(1.25);
        items.push(funnel(format!("ribbon {symbol}"), from, to, fill).stroke(edge, outline).symbol(symbol));
    }

    let mut labels = Placer::new(area.grown(2.0));
    let rows = [
        ("chance", upper, &chances, -1.0, "Probability p", contest.show_text(&contest.chance_of_lead(c))),
        (
            "cost",
            lower,
            &shares,
            1.0,
            "Share of the rival’s Kraft budget",
            Notation::Fraction.show_text(&spent_on_lead(contest, c)),
        ),
    ];
    for (key, bar, spans, side, title, value) in rows {
        let off = |distance: f64| bar.centre().y + side * (thickness / 2.0 + distance);
        labels.offer(
            Item::heading(format!("{key} title"), area.x, off(margin - size * 0.5), title)
                .size(size - 1.0)
                .bold(),
        );
        let ahead = order.iter().filter(|&&symbol| is_ahead(symbol));
        let marked = Rect::enclosing(ahead.map(|&symbol| visible_part_of(bar, spans[symbol])));
        let frame = |marked: Rect| {
            Item::rect(format!("{key} lit"), marked).stroke(Paint::Amber, 3.0).layer(Layer::Marks)
        };
        items.extend(marked.map(frame));
        let text = if side < 0.0 {
            format!("{} or more ahead: {value}", plural(c, "bit"))
        } else {
            format!("paid for that: {value}")
        };
        let at = point(bar.right(), off(size * 0.9));
        labels.offer(
            Item::text(format!("{key} value"), at, text).size(size).bold().end().fill(Paint::AmberInk),
        );
    }
    if unused * lower.width > 60.0 {
        labels
            .offer(Item::text("unused", part_of(lower, (0.0, unused)).centre(), "unused").fill(Paint::Muted));
    }
    items.extend(labels.into_items());
    items
}
