//! The two codes back to back: each symbol is a column as wide as its probability, with Shannon's word standing on
//! it and the rival's hanging from it. A strip along the foot says who wins, so a chance is a width.

use super::contest::{Contest, Round, outcome_name};
use crate::kit::draw::bar::{Look, Piece, draw_bar, part_of, visible_part_of};
use crate::kit::legacy::brief;
use crate::kit::legacy::equals;
use crate::kit::legacy::listed;
use fewerbits_coding::code::spell;
use fewerbits_coding::duel::Outcome;
use fewerbits_coding::exact::to_f64;
use fewerbits_scene::{Item, Layer, Paint, Placer, Rect, Shape, bold_width, point, rect, text_width};
use std::ops::Range;

/// Below this height or width a bit has no box of its own.
const SMALLEST_CELL: f64 = 14.0;
const TALLEST_CELL: f64 = 56.0;
const WIDEST_CELL: f64 = 60.0;
const TITLE: f64 = 20.0;
const MOST_MARKS: usize = 100;

pub(super) struct Arena<'a> {
    pub contest: &'a Contest,
    /// How many symbols show Shannon's word, and how many show who wins.
    pub known: usize,
    pub judged: usize,
    /// Whether the columns are in order of lead, with the odds beneath.
    pub is_sorted: bool,
    pub lit: Range<usize>,
    pub rounds: &'a [Round],
}

/// The fill and the ink of an outcome.
pub(super) fn paints(outcome: Outcome) -> (Paint, Paint) {
    [(Paint::BadSoft, Paint::Bad), (Paint::Wash, Paint::Muted), (Paint::GoodSoft, Paint::Good)]
        [outcome as usize]
}

/// By symbol, its part of [0, 1) when parts of these widths are laid side by side in `order`.
pub(super) fn spans_in(order: &[usize], width: &dyn Fn(usize) -> f64) -> Vec<(f64, f64)> {
    let (mut spans, mut end) = (vec![(0.0, 0.0); order.len()], 0.0);
    for &symbol in order {
        spans[symbol] = (end, end + width(symbol));
        end = spans[symbol].1;
    }
    spans
}

/// A bar of the symbols' names, which lie on `spans` in `order`.
pub(super) fn name_bar(
    contest: &Contest,
    key: &str,
    bar: Rect,
    order: &[usize],
    spans: &[(f64, f64)],
) -> Vec<Item> {
    let piece = |&symbol: &usize| Piece {
        symbol,
        span: spans[symbol],
        label: contest.typed.alphabet.label(symbol),
        look: Look::Soft,
    };
    draw_bar(key, bar, order.iter().map(piece))
}

impl<'a> Arena<'a> {
    /// With everything known and the odds on show.
    pub(super) fn settled(contest: &'a Contest) -> Self {
        Self { contest, known: usize::MAX, judged: usize::MAX, is_sorted: true, lit: 0..0, rounds: &[] }
    }

    pub(super) fn draw(&self, area: Rect) -> Vec<Item> {
        let contest = self.contest;
        let order = if self.is_sorted { contest.by_lead() } else { (0..contest.size()).collect() };
        let spans = spans_in(&order, &|symbol| contest.typed.source.probability_f64(symbol));
        let is_low = area.height < 300.0;
        let (thickness, words) = if is_low { (22.0, 18.0) } else { (36.0, 30.0) };
        let (field, foot) = area.split_top(area.height - thickness - words);
        let strip = Rect { height: thickness, ..foot };

        // While Shannon's words are hidden, the room for them must not tell how long they are.
        let longest = |side: usize, count: usize| {
            (0..count.min(contest.size())).map(|symbol| contest.lengths(symbol)[side]).fold(1, usize::max)
        };
        let below = longest(1, usize::MAX);
        let above = longest(0, self.known).max(if self.known < contest.size() { below } else { 1 });
        let room = field.height - thickness - 2.0 * TITLE - 12.0;
        let unit = (room / (above + below) as f64).min(TALLEST_CELL);
        let top = field.y + (room - unit * (above + below) as f64) / 2.0;
        let band = rect(area.x, top + TITLE + 3.0 + unit * above as f64, area.width, thickness);

        let mut labels = Placer::new(area.grown(2.0));
        let titles = [
            ("Shannon’s words", top + 8.0),
            ("The rival’s words", band.bottom() + unit * below as f64 + 15.0),
        ];
        for (title, y) in titles {
            labels.offer(
                Item::heading(title, area.x, y, title).halo().size(if is_low { 13.0 } else { 15.0 }).bold(),
            );
        }
        let mut items = name_bar(contest, "symbol", band, &order, &spans);
        items.push(Item::rect("strip", strip).stroke(Paint::Faint, 1.25).layer(Layer::Lines));
        for &symbol in &order {
            let column = part_of(band, spans[symbol]);
            for side in usize::from(symbol >= self.known)..2 {
                self.draw_word(&mut items, symbol, side, column, unit);
            }
            if symbol < self.judged {
                self.draw_outcome(&mut items, symbol, part_of(strip, spans[symbol]));
            }
            let chance = contest.typed.show_probability_text(symbol);
            let chances = [format!("p {}", equals(&chance)), chance];
            let chance = chances.into_iter().find(|text| text_width(text, 14.0) + 4.0 < column.width);
            if let Some(chance) = chance.filter(|_| !self.is_sorted) {
                let at = point(column.centre().x, strip.bottom() + if is_low { 11.0 } else { 17.0 });
                labels.offer(Item::text(format!("chance {symbol}"), at, chance).symbol(symbol));
            }
        }
        if let Some(lit) =
            Rect::enclosing(self.lit.clone().map(|symbol| visible_part_of(strip, spans[symbol])))
        {
            let frame = Rect::between(point(lit.x, top + TITLE), lit.at(1.0, 1.0));
            items.push(Item::spotlight("lit", frame.grown(2.0)).radius(5.0));
        }
        if self.is_sorted {
            self.name_odds(&mut labels, strip, is_low);
        }
        for (index, round) in self.rounds.iter().enumerate().take(MOST_MARKS) {
            let column = part_of(strip, spans[round.symbol]);
            let at = column.at(0.05 + 0.9 * round.spot.0, 0.2 + 0.6 * round.spot.1);
            let is_latest = !self.lit.is_empty() && index + 1 == self.rounds.len();
            let (radius, paint) = if is_latest { (6.0, Paint::Amber) } else { (2.5, Paint::Ink) };
            let mark = Item::circle(format!("round {index}"), at, radius).fill(paint).layer(Layer::Marks);
            items.push(mark.slides_in(0.0, band.y - strip.y));
        }
        items.extend(labels.into_items());
        items
    }

    /// A word as a tower of bits, read downwards. The bits by which it loses take the winner's colour.
    fn draw_word(&self, items: &mut Vec<Item>, symbol: usize, side: usize, column: Rect, unit: f64) {
        let (word, key) = (&self.contest.codes()[side].words[symbol], format!("word {side} of {symbol}"));
        let width = (column.width - (column.width / 8.0).min(6.0)).min(WIDEST_CELL);
        // The stretch from `near` bits off the band to `far` bits off it.
        let stretch = |near: usize, far: usize| {
            let y = if side == 0 {
                column.y - 3.0 - unit * far as f64
            } else {
                column.bottom() + 3.0 + unit * near as f64
            };
            rect(column.centre().x - width / 2.0, y, width, unit * (far - near) as f64)
        };
        let outline = (width / 6.0).clamp(0.3, 1.5);
        let block = |key: String, near: usize, (fill, ink): (Paint, Paint)| {
            let folded = Shape::Box { rect: stretch(near, near), radius: 0.0 };
            Item::rect(key, stretch(near, word.len()))
                .fill(fill)
                .stroke(ink, outline)
                .grows_from(folded)
                .symbol(symbol)
        };
        items.push(block(key.clone(), 0, (Paint::Paper, Paint::Symbol(symbol))).layer(Layer::Lines));
        let other = self.contest.lengths(symbol)[1 - side];
        if symbol < self.judged && other < word.len() {
            let colours = paints(self.contest.duel.outcome(symbol));
            items.push(block(format!("{key} excess"), other, colours));
            let beside = stretch(other, word.len()).at(1.0, 0.5).shifted(5.0, 0.0);
            let extra = Item::text(format!("{key} extra"), beside, format!("+{}", word.len() - other));
            let extra = extra.size(16.0).bold().start().fill(colours.1);
            items.extend((unit >= 20.0 && extra.bounds().right() < column.right()).then_some(extra));
        }
        let body = stretch(0, word.len());
        if unit.min(width) >= SMALLEST_CELL {
            for (place, &digit) in word.iter().enumerate() {
                let cell = rect(body.x, body.y + unit * place as f64, width, unit);
                let text = Item::text(format!("{key} bit {place}"), cell.centre(), spell(&[digit]));
                items.push(text.size((unit.min(width) * 0.55).clamp(12.0, 22.0)).mono().symbol(symbol));
                if place > 0 {
                    let rule =
                        Item::line(format!("{key} rule {place}"), cell.at(0.0, 0.0), cell.at(1.0, 0.0));
                    items.push(rule.stroke(Paint::Muted, 0.75).opacity(0.5).layer(Layer::Marks));
                }
            }
        } else if body.height >= SMALLEST_CELL {
            let body = Some(stretch(0, other.min(word.len())))
                .filter(|part| part.height >= SMALLEST_CELL)
                .unwrap_or(body);
            let texts = [format!("ℓ = {}", word.len()), word.len().to_string()];
            let text = texts.into_iter().find(|text| text_width(text, 12.0) + 2.0 < width);
            items
                .extend(text.map(|text| Item::text(format!("{key} length"), body.centre(), text).size(12.0)));
        }
    }

    fn draw_outcome(&self, items: &mut Vec<Item>, symbol: usize, part: Rect) {
        let outcome = self.contest.duel.outcome(symbol);
        let ((fill, ink), key) = (paints(outcome), format!("outcome {symbol}"));
        let body = Item::rect(&key, part).fill(fill).stroke(ink, (part.width / 6.0).clamp(0.3, 1.5));
        items.push(body.symbol(symbol).slides_in(0.0, -40.0));
        let full = outcome_name(outcome);
        let names = [full, full.trim_end_matches(" wins"), &full[..1]];
        let name = names.into_iter().find(|name| bold_width(name, 15.0) + 8.0 < part.width);
        if let Some(name) = name.filter(|_| !self.is_sorted) {
            let text = Item::text(format!("{key} name"), part.centre(), name).size(15.0).bold().fill(ink);
            items.push(text.slides_in(0.0, -40.0));
        }
    }

    /// Each outcome's chance, as near to its stretch of the strip as the other two allow.
    fn name_odds(&self, labels: &mut Placer, strip: Rect, is_low: bool) {
        let odds = self.contest.duel.odds();
        let [shannon, draw, _] = odds.each_ref().map(to_f64);
        let size = if is_low || strip.width < 400.0 { 12.0 } else { 16.0 };
        let texts = Outcome::ALL.map(|outcome| {
            let (name, chance) = (outcome_name(outcome), self.contest.show_text(&odds[outcome as usize]));
            format!("{} {chance}", if strip.width < 500.0 { name.trim_end_matches(" wins") } else { name })
        });
        let [left, middle, right] = texts.each_ref().map(|text| bold_width(text, size) + 8.0);
        let centre = (strip.width * (shannon + draw / 2.0))
            .max(left + middle / 2.0)
            .min(strip.width - right - middle / 2.0);
        let y = strip.bottom() + if is_low { 10.0 } else { 18.0 };
        let [left, middle, right] = texts;
        let placed = [
            Item::text("odds 0", point(strip.x, y), left).start(),
            Item::text("odds 1", point(strip.x + centre, y), middle),
            Item::text("odds 2", point(strip.right(), y), right).end(),
        ];
        for (text, outcome) in placed.into_iter().zip(Outcome::ALL) {
            labels.offer(text.size(size).bold().fill(paints(outcome).1));
        }
    }

    pub(super) fn description(&self) -> String {
        let contest = self.contest;
        let column = |symbol: usize| {
            let [shannon, rival] = contest.codes().map(|code| brief(&code.words[symbol]));
            let shannon = if symbol < self.known { shannon.as_str() } else { "hidden" };
            let outcome =
                (symbol < self.judged).then(|| format!(", {}", outcome_name(contest.duel.outcome(symbol))));
            format!(
                "{} ({shannon} over {rival}{})",
                contest.typed.alphabet.label(symbol),
                outcome.unwrap_or_default()
            )
        };
        format!(
            "Columns as wide as each probability, with Shannon’s word over the rival’s: {}.",
            listed((0..contest.size()).map(column))
        )
    }
}
