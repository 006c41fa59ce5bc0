//! A plan as blocks. Each question is as wide as the chance that it is asked, and stands above its
//! candidates. So the blocks' area is the average number of questions.

use super::board::Board;
use super::say;
use crate::kit::*;
use fewerbits_coding::exact::quotient;
use fewerbits_coding::questions::{Split, answers, cost};
use fewerbits_scene::Shape;

const CORNER: f64 = 5.0;
/// With less height than this, the blocks go without the note on their axes.
const LEAST_WITH_NOTE: f64 = 150.0;

impl Board<'_> {
    pub(super) fn blocks(&self, whole: Rect, words: &[Word]) -> Vec<Item> {
        let (gutter, area) = whole.split_left(gap::MARGIN);
        let (area, foot) =
            area.split_top(area.height - if area.height < LEAST_WITH_NOTE { 0.0 } else { 18.0 });
        let depth_of = |words: &[Word]| words.iter().map(Vec::len).max().unwrap_or(0);
        let planned = answers(words.len(), &self.game.plan);
        let rows = depth_of(words).max(depth_of(&planned).min(5)) + 1;
        let (row, mut placer) = ((area.height / rows as f64).min(90.0), Placer::new(whole));
        offer_within(
            &mut placer,
            foot.grown(1.0),
            &[note("across", foot.at(0.5, 0.6), say::axes()).size(font::SMALL)],
        );
        let margin = if self.is_scored { (area.width / 6.0).clamp(70.0, 130.0) } else { 0.0 };
        let (area, margin) = area.split_left(area.width - margin);
        let mut items = if self.is_scored { self.averages(margin, row, &mut placer) } else { Vec::new() };

        let (typed, mut sorted) = (&self.game.typed, self.game.order.clone());
        sorted.order_by_key(|&symbol| (&words[symbol], self.foresees.then(|| &planned[symbol])));
        let (mut columns, mut x) = (vec![area; words.len()], area.x);
        for symbol in sorted {
            let (y, is_live) = (area.y + row * words[symbol].len() as f64, self.live.contains(&symbol));
            let column = rect(x, y, typed.source.probability_f64(symbol) * area.width, area.bottom() - y);
            (columns[symbol], x) = (column, column.right());
            let (ink, opacity) = if is_live { (Paint::Symbol(symbol), 1.0) } else { (Paint::Muted, 0.4) };
            let body = Item::rect(format!("symbol {symbol}"), parted(column)).radius(CORNER).symbol(symbol);
            let body = body.fill(Paint::SymbolSoft(symbol)).stroke(Paint::Symbol(symbol), 1.25);
            items.push(body.opacity(opacity));
            let name = Item::text(format!("name {symbol}"), column.centre(), typed.alphabet.label(symbol));
            let name = |size| name.clone().size(size).bold().fill(ink).symbol(symbol);
            offer_within(&mut placer, column, &[22.0, font::VALUE, font::SMALL].map(name));
        }

        let mut depths = vec![0; words.len()];
        for split in &self.asked {
            let span = |side: &[usize]| Rect::enclosing(side.iter().map(|&at| columns[at])).unwrap_or(area);
            let (no, yes, depth) = (span(&split.no), span(&split.yes), depths[split.no[0]]);
            let at = rect(no.x, area.y + row * depth as f64, yes.right() - no.x, row);
            split.candidates().into_iter().for_each(|symbol| depths[symbol] += 1);
            items.extend(self.block(&mut placer, &spell(&words[split.no[0]][..depth]), split, at, yes.x));
        }
        for number in 1..=depth_of(words) {
            let at = gutter.at(0.4, 0.0).shifted(0.0, row * (number as f64 - 0.5));
            placer.offer(note(format!("row {number}"), at, count(number)).size(font::SMALL));
        }
        [items, placer.into_items()].concat()
    }

    /// One question, with its "no" side to the left of `cut`.
    fn block(&self, placer: &mut Placer, key: &str, split: &Split, at: Rect, cut: f64) -> [Item; 2] {
        let (share, cut_top) = if at.height >= 38.0 { (0.58, 0.68) } else { (1.0, 0.85) };
        let ((upper, lower), [full, brief]) = (at.split_top(at.height * share), self.game.wordings(split));
        let text = |text: Rich| Item::text(format!("question {key}"), upper.at(0.5, 0.55), text).bold();
        let [full, brief, mark] = [full, brief, "?".into()].map(text);
        let (medium, small) = (brief.clone().size(font::BODY), brief.size(font::SMALL));
        offer_within(placer, upper, &[full.size(font::LARGE), medium, small, mark.size(font::SMALL)]);
        let (no, yes) = lower.split_left(cut - at.x);
        for (is_yes, side) in [(false, no), (true, yes)].into_iter().filter(|side| side.1.width > 20.0) {
            let label = |text| note(format!("side {is_yes} {key}"), side.at(0.5, 0.4), text);
            offer_within(placer, side, &say::side(is_yes, self.game.chance(split.side(is_yes))).map(label));
        }
        let is_lit = self.card_id.is_none() && split.yes == self.lit && self.asked.last() == Some(split);
        let paint = |plain| if is_lit { Paint::Amber } else { plain };
        let (fill, edge) = (if is_lit { Paint::AmberSoft } else { Paint::Wash }, paint(Paint::Faint));
        let body = Item::rect(format!("block {key}"), parted(at)).radius(CORNER).fill(fill).stroke(edge, 1.5);
        let folded = Shape::Box { rect: Rect { height: 0.0, ..parted(at) }, radius: CORNER };
        let [top, bottom] = [at.at(0.0, cut_top).y, parted(at).bottom()].map(|y| point(cut, y));
        let line = Item::line(format!("cut {key}"), top, bottom).stroke(paint(Paint::Muted), 1.5);
        [body.grows_from(folded), line.layer(Layer::Marks)]
    }

    /// A block as deep as the average, with the entropy marked on it.
    fn averages(&self, margin: Rect, row: f64, placer: &mut Placer) -> Vec<Item> {
        let source = &self.game.typed.source;
        let (cost, entropy) = (cost(source, &self.asked), source.entropy(2));
        let level = rect(margin.x + 6.0, margin.y, margin.width - 6.0, row * quotient(&cost, source.total()));
        let floor = level.at(0.0, 0.0).shifted(0.0, row * entropy);
        for (name, value, y, ink) in [
            ("L", self.game.show(&cost), level.bottom() + 13.0, Paint::AmberInk),
            ("H", rounded(entropy, 2), floor.y - 12.0, Paint::Muted),
        ] {
            let label = callout(name, point(level.centre().x, y), format!("{name} {}", value.equated()));
            let labels = [17.0, font::NOTE].map(|size| label.clone().size(size).fill(ink));
            offer_within(placer, margin.grown(gap::TIGHT), &labels);
        }
        let title = note("levelled", level.at(0.5, 0.0).shifted(0.0, 16.0), say::average());
        offer_within(placer, level, &[title.fill(Paint::AmberInk)]);
        let floor = Item::line("floor", floor, floor.shifted(level.width, 0.0)).stroke(Paint::Muted, 1.5);
        vec![Item::spotlight("level", level).radius(CORNER).slides_in(-margin.width, 0.0), floor.dashed()]
    }
}

/// Leaves a gap between neighbours, unless they are too small for one.
fn parted(at: Rect) -> Rect {
    at.grown(-(at.width.min(at.height) / 8.0).min(2.0))
}

/// Keeps the first of these labels that fits in `room`.
fn offer_within(placer: &mut Placer, room: Rect, labels: &[Item]) {
    let fits = |label: Rect| room.grown(-1.0).contains(label) && label.width <= parted(room).width;
    labels.iter().any(|label| fits(label.bounds()) && placer.offer(label.clone()));
}
