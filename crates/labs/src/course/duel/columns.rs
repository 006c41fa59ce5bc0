//! The two codes back to back: each symbol is a column as wide as its probability, with Shannon's codeword above
//! it and the rival's below. A strip along the foot says who wins, so a chance is a width.

use super::model::{Contest, SLOW_ROUNDS, Step};
use super::say;
use crate::kit::draw::bar::{Look, Piece, draw_bar, part_of, visible_part_of};
use crate::kit::*;
use fewerbits_scene::Shape;
use std::ops::Range;

/// Below this height a picture has thinner bars and smaller type.
pub(super) const LOW: f64 = 300.0;
/// Below this height or width a bit has no box of its own.
const SMALLEST_CELL: f64 = 14.0;
const LARGEST_CELL: Size = Size { width: 60.0, height: 56.0 };
const TITLE: f64 = 20.0;
/// Between the names and a codeword.
const JOINT: f64 = 3.0;
const MOST_MARKS: usize = 100;
/// The fill and the ink of each outcome.
pub(super) const PAINTS: [(Paint, Paint); 3] =
    [(Paint::BadSoft, Paint::Bad), (Paint::Wash, Paint::Muted), (Paint::GoodSoft, Paint::Good)];

pub(super) struct Columns<'a> {
    pub contest: &'a Contest,
    /// How many symbols show Shannon's codeword, and how many show who wins.
    pub known: usize,
    pub judged: usize,
    /// Whether the columns are in order of lead, with the odds beneath.
    pub is_sorted: bool,
    pub lit: Range<usize>,
    pub rounds: Vec<usize>,
}

impl Contest {
    /// A bar of names in `order`, each as wide as its `share` and the first at `start`; and each symbol's span.
    pub(super) fn name_bar(&self, key: &str, bar: Rect, order: &[usize], start: f64, share: Share) -> Bar {
        let (mut spans, mut end) = (vec![(0.0, 0.0); order.len()], 0.0);
        let piece = |&symbol: &usize| {
            spans[symbol] = (start + end, start + (end + share(symbol)));
            end += share(symbol);
            Piece { symbol, span: spans[symbol], label: self.typed.alphabet.label(symbol), look: Look::Soft }
        };
        (draw_bar(key, bar, order.iter().map(piece)), spans)
    }
}

type Share<'a> = &'a dyn Fn(usize) -> f64;
type Bar = (Vec<Item>, Vec<(f64, f64)>);

impl<'a> Columns<'a> {
    pub(super) fn at(contest: &'a Contest, step: Step) -> Self {
        let rounds = if let Step::Rounds(count) = step { contest.rounds(count) } else { Vec::new() };
        let latest = rounds.last().filter(|_| rounds.len() <= SLOW_ROUNDS).map_or(0..0, |&at| at..at + 1);
        let (judged, is_sorted, lit) = match step {
            Step::Meet => (0, false, 0..0),
            Step::Judge(start, end) => (end, false, start..end),
            _ => (contest.size(), true, latest),
        };
        Self { contest, known: contest.size(), judged, is_sorted, lit, rounds }
    }

    pub(super) fn draw(&self, area: Rect) -> Vec<Item> {
        let (contest, typed, is_low) = (self.contest, &self.contest.typed, area.height < LOW);
        let (thickness, footer, size) =
            if is_low { (22.0, 18.0, font::NOTE) } else { (36.0, 30.0, font::VALUE) };
        let (field, foot) = area.split_top(area.height - thickness - footer);
        let strip = Rect { height: thickness, ..foot };

        // While Shannon's codewords are hidden, the room for them must not tell how long they are.
        let longest =
            |side: usize, count| (0..count).map(|at| contest.lengths(at)[side]).fold(1, usize::max) as f64;
        let below = longest(1, contest.size());
        let above = longest(0, self.known).max(if self.known < contest.size() { below } else { 1.0 });
        let room = field.height - thickness - 2.0 * TITLE - gap::WIDE;
        let unit = (room / (above + below)).min(LARGEST_CELL.height);
        let top = field.y + (room - unit * (above + below)) / 2.0;
        let band = rect(area.x, top + TITLE + JOINT + unit * above, area.width, thickness);

        let mut labels = Placer::new(area.grown(2.0));
        for (y, title) in [top + 8.0, band.bottom() + unit * below + 15.0].into_iter().zip(say::titles()) {
            labels.offer(Item::heading(title.clone(), area.x, y, title).halo().size(size).bold());
        }
        let order = if self.is_sorted { contest.by_lead() } else { (0..contest.size()).collect() };
        let (mut items, spans) =
            contest.name_bar("symbol", band, &order, 0.0, &|at| typed.source.probability_f64(at));
        items.push(Item::rect("strip", strip).stroke(Paint::Faint, 1.25).layer(Layer::Lines));
        for symbol in order {
            let (column, part) = (part_of(band, spans[symbol]), part_of(strip, spans[symbol]));
            for side in usize::from(symbol >= self.known)..2 {
                items.extend(self.codeword(symbol, side, column, unit));
            }
            items.extend((symbol < self.judged).then(|| self.outcome(symbol, part)).into_iter().flatten());
            let p = typed.show_probability(symbol);
            let chance =
                first_fitting([format!("p {}", p.equated()), p.into()], font::BODY, part.width - gap::TIGHT);
            if let Some(chance) = chance.filter(|_| !self.is_sorted) {
                let at = part.at(0.5, 1.0).shifted(0.0, 2.0 + footer / 2.0);
                labels.offer(Item::text(format!("chance {symbol}"), at, chance).symbol(symbol));
            }
        }
        if let Some(lit) = Rect::enclosing(self.lit.clone().map(|at| visible_part_of(strip, spans[at]))) {
            let frame = Rect::between(point(lit.x, top + TITLE), lit.at(1.0, 1.0));
            items.push(Item::spotlight("lit", frame.grown(2.0)).radius(5.0));
        }
        if self.is_sorted {
            self.name_odds(&mut labels, strip, is_low);
        }
        let mut dice = Dice::new(contest.seed, "duel marks");
        let mut scatter = || dice.below(1000) as f64 / 1000.0;
        for (index, &symbol) in self.rounds.iter().enumerate().take(MOST_MARKS) {
            let at = part_of(strip, spans[symbol]).at(0.05 + 0.9 * scatter(), 0.2 + 0.6 * scatter());
            let is_latest = !self.lit.is_empty() && index + 1 == self.rounds.len();
            let (radius, paint) = if is_latest { (6.0, Paint::Amber) } else { (2.5, Paint::Ink) };
            let mark = Item::circle(format!("round {index}"), at, radius).fill(paint).layer(Layer::Marks);
            items.push(mark.when(is_latest, |mark| mark.slides_in(0.0, band.y - strip.y)));
        }
        [items, labels.into_items()].concat()
    }

    /// Whole columns are too tall to pass each other. So the names are sorted alone, and these parts are drawn anew.
    fn key(&self, part: &str, symbol: usize) -> String {
        format!("{part} {symbol}{}", if self.is_sorted { " sorted" } else { "" })
    }

    /// Whether new parts grow into place. The last to be judged do not, or they would linger over the sorting.
    fn grows(&self) -> bool {
        self.judged < self.contest.size()
    }

    /// A codeword as a stack of bits, read downwards. The bits by which it loses take the winner's colour.
    fn codeword(&self, symbol: usize, side: usize, column: Rect, unit: f64) -> Vec<Item> {
        let (word, key) =
            (&self.contest.codes()[side].words[symbol], self.key(&format!("word {side} of"), symbol));
        let (length, other) = (word.len(), self.contest.lengths(symbol)[1 - side]);
        let width = (column.width - (column.width / 8.0).min(6.0)).min(LARGEST_CELL.width);
        // The stretch from `near` bits off the band to `far` bits off it.
        let stretch = |near: usize, far: usize| {
            let y =
                [column.y - JOINT - unit * far as f64, column.bottom() + JOINT + unit * near as f64][side];
            rect(column.centre().x - width / 2.0, y, width, unit * (far - near) as f64)
        };
        let block = |key: String, near: usize, (fill, ink): (Paint, Paint)| {
            let body = Item::rect(key, stretch(near, length)).fill(fill).stroke(ink, outline(width));
            let folded = Shape::Box { rect: stretch(near, near), radius: 0.0 };
            body.when(self.grows(), |body| body.grows_from(folded)).symbol(symbol)
        };
        let mut items =
            vec![block(key.clone(), 0, (Paint::Paper, Paint::Symbol(symbol))).layer(Layer::Lines)];
        if symbol < self.judged && other < length {
            let paints = PAINTS[self.contest.duel.outcome(symbol) as usize];
            items.push(block(format!("{key} excess"), other, paints));
            let beside = stretch(other, length).at(1.0, 0.5).shifted(5.0, 0.0);
            let extra = callout(format!("{key} extra"), beside, count(length - other).signed()).start();
            items.extend(
                (unit >= 20.0 && extra.bounds().right() < column.right()).then(|| extra.fill(paints.1)),
            );
        }
        let (body, shared) = (stretch(0, length), stretch(0, other.min(length)));
        if unit.min(width) >= SMALLEST_CELL {
            for (place, &digit) in word.iter().enumerate() {
                let cell = rect(body.x, body.y + unit * place as f64, width, unit);
                let text = Item::text(format!("{key} bit {place}"), cell.centre(), spell(&[digit]));
                items
                    .push(text.size((unit.min(width) * 0.55).clamp(font::SMALL, 22.0)).mono().symbol(symbol));
                let rule = Item::line(format!("{key} rule {place}"), cell.at(0.0, 0.0), cell.at(1.0, 0.0));
                items.extend(
                    (place > 0).then(|| rule.stroke(Paint::Muted, 0.75).opacity(0.5).layer(Layer::Marks)),
                );
            }
        } else if let Some(room) = [shared, body].into_iter().find(|part| part.height >= SMALLEST_CELL) {
            let text = first_fitting([format!("ℓ = {length}"), length.to_string()], font::SMALL, width - 2.0);
            items.extend(
                text.map(|text| Item::text(format!("{key} length"), room.centre(), text).size(font::SMALL)),
            );
        }
        items
    }

    fn outcome(&self, symbol: usize, part: Rect) -> Vec<Item> {
        let (outcome, key) = (self.contest.duel.outcome(symbol) as usize, self.key("outcome", symbol));
        let (fill, ink) = PAINTS[outcome];
        let body = Item::rect(&key, part).fill(fill).stroke(ink, outline(part.width)).symbol(symbol);
        let label = |names: [Rich; 3]| callout(format!("{key} name"), part.centre(), names[outcome].clone());
        let mut names = [say::outcomes(), say::sides(), say::initials()]
            .into_iter()
            .map(|names| label(names).size(font::VALUE));
        let name = names.find(|name| !self.is_sorted && name.bounds().width + gap::SNUG < part.width);
        [body]
            .into_iter()
            .chain(name.map(|name| name.fill(ink)))
            .map(|item| item.when(self.grows(), |item| item.slides_in(0.0, -40.0)))
            .collect()
    }

    /// Each outcome's chance, as near to its stretch of the strip as the other two allow.
    fn name_odds(&self, labels: &mut Placer, strip: Rect, is_low: bool) {
        let (odds, y) = (self.contest.duel.odds(), strip.bottom() + if is_low { 10.0 } else { 18.0 });
        let size = if is_low || strip.width < 400.0 { font::SMALL } else { font::LARGE };
        let names = if strip.width < 500.0 { say::sides() } else { say::outcomes() };
        let [left, middle, right] = [0, 1, 2].map(|at| {
            let text = format!("{} {}", names[at], self.contest.show(&odds[at]));
            callout(format!("odds {at}"), point(strip.x, y), text).size(size).fill(PAINTS[at].1)
        });
        let [before, own, after] = [&left, &middle, &right].map(|label| label.bounds().width + gap::SNUG);
        let wanted = strip.width * (to_f64(&odds[0]) + to_f64(&odds[1]) / 2.0);
        let centre = wanted.max(before + own / 2.0).min(strip.width - after - own / 2.0);
        for (mut label, across) in [(left.start(), 0.0), (middle, centre), (right.end(), strip.width)] {
            label.shape.shift(across, 0.0);
            labels.offer(label);
        }
    }
}

/// Thin enough for a box of this width.
fn outline(width: f64) -> f64 {
    (width / 6.0).clamp(0.3, 1.5)
}
