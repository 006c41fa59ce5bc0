//! A plan as a wall. Across it is probability, and down it are questions.
//!
//! Each question is a block as wide as the chance that it is asked, resting on the symbols that hear it. So the
//! blocks' area is the average number of questions.

use super::picture::{Board, Cards};
use crate::kit::legacy::{equals, rounded};
use fewerbits_coding::code::{Word, spell};
use fewerbits_coding::exact::quotient;
use fewerbits_coding::questions::{Split, answers, cost};
use fewerbits_coding::sorting::Sorting;
use fewerbits_scene::{Item, Layer, Paint, Placer, Rect, Shape, point, rect};

impl Board<'_> {
    pub(super) fn wall(&self, area: Rect, words: &[Word]) -> Vec<Item> {
        let (game, source) = (self.game, &self.game.typed.source);
        let (gutter, area) = area.split_left(24.0);
        let (area, foot) = area.split_top(area.height - 18.0);
        let depth_of = |words: &[Word]| words.iter().map(Vec::len).max().unwrap_or(0);
        let depth = depth_of(words);
        let rows = depth.max(depth_of(&answers(words.len(), &game.plan)).min(5)) + 1;
        let row = (area.height / rows as f64).min(90.0);
        let mut placer = Placer::new(area.union(gutter).union(foot));
        let mut items = Vec::new();
        placer.offer(
            Item::text("across", foot.at(0.5, 0.6), "width: probability · depth: questions")
                .size(12.0)
                .fill(Paint::Muted),
        );
        let margin = if self.cards == Cards::Answers { (area.width / 6.0).clamp(70.0, 130.0) } else { 0.0 };
        let (area, margin) = area.split_left(area.width - margin);
        if self.cards == Cards::Answers {
            items.extend(self.averages(margin, row, &mut placer));
        }

        let mut sorted = game.order.clone();
        sorted.order_by_key(|&symbol| &words[symbol]);
        let mut columns = vec![area; words.len()];
        let mut x = area.x;
        for symbol in sorted {
            let at = rect(
                x,
                area.y + row * words[symbol].len() as f64,
                source.probability_f64(symbol) * area.width,
                row,
            );
            (columns[symbol], x) = (at, at.right());
            let is_live = self.live.contains(&symbol);
            let column = Rect { height: area.bottom() - at.y, ..at };
            let body = Item::rect(format!("symbol {symbol}"), inset(column)).radius(5.0).symbol(symbol);
            let body = body.fill(Paint::SymbolSoft(symbol)).stroke(Paint::Symbol(symbol), 1.25);
            items.push(body.opacity(if is_live { 1.0 } else { 0.4 }));
            let name =
                Item::text(format!("name {symbol}"), column.centre(), game.typed.alphabet.label(symbol));
            let name =
                name.bold().fill(if is_live { Paint::Symbol(symbol) } else { Paint::Muted }).symbol(symbol);
            offer_within(&mut placer, column, [22.0, 15.0, 12.0].map(|size| name.clone().size(size)));
        }

        let mut heard = vec![0; words.len()];
        for (index, split) in self.asked.iter().enumerate() {
            let span =
                |side: &[usize]| Rect::enclosing(side.iter().map(|&symbol| columns[symbol])).unwrap_or(area);
            let (no, yes) = (span(&split.no), span(&split.yes));
            let at = rect(no.x, area.y + row * heard[split.no[0]] as f64, yes.right() - no.x, row);
            let key = spell(&words[split.no[0]][..heard[split.no[0]]]);
            split.candidates().into_iter().for_each(|symbol| heard[symbol] += 1);
            let is_lit = self.is_last_lit && index + 1 == self.asked.len();
            items.extend(self.block(&mut placer, &key, split, at, yes.x, is_lit));
        }
        for number in 1..=depth {
            let at = point(gutter.at(0.4, 0.0).x, area.y + row * (number as f64 - 0.5));
            placer.offer(
                Item::text(format!("row {number}"), at, number.to_string()).size(12.0).fill(Paint::Muted),
            );
        }
        items.extend(placer.into_items());
        items
    }

    /// One question, with its "no" side to the left of `cut`.
    fn block(
        &self,
        placer: &mut Placer,
        key: &str,
        split: &Split,
        at: Rect,
        cut: f64,
        is_lit: bool,
    ) -> [Item; 2] {
        let (fill, edge) =
            if is_lit { (Paint::AmberSoft, Paint::Amber) } else { (Paint::Wash, Paint::Faint) };
        let has_sides = at.height >= 38.0;
        let (upper, lower) = at.split_top(if has_sides { at.height * 0.58 } else { at.height });
        let wording = self.game.wording(split).to_string();
        let brief = wording.replacen("Is X ", "", 1);
        let text = |text: &str, size| {
            Item::text(format!("question {key}"), upper.at(0.5, 0.55), text).size(size).bold()
        };
        offer_within(
            placer,
            upper,
            [text(&wording, 16.0), text(&brief, 14.0), text(&brief, 12.0), text("?", 12.0)],
        );
        let (no, yes) = lower.split_left(cut - at.x);
        for (word, side, symbols) in [("no", no, &split.no), ("yes", yes, &split.yes)] {
            let text = |text: String| {
                Item::text(format!("{word} {key}"), side.at(0.5, 0.4), text).size(13.0).fill(Paint::Muted)
            };
            if side.width > 20.0 {
                offer_within(
                    placer,
                    side,
                    [text(format!("{word}: {}", self.game.chance(symbols))), text(word.to_owned())],
                );
            }
        }
        let body = Item::rect(format!("block {key}"), inset(at)).radius(5.0).fill(fill).stroke(edge, 1.5);
        [
            body.grows_from(Shape::Box { rect: Rect { height: 0.0, ..inset(at) }, radius: 5.0 }),
            Item::line(
                format!("cut {key}"),
                point(cut, at.at(0.0, if has_sides { 0.68 } else { 0.85 }).y),
                point(cut, inset(at).bottom()),
            )
            .stroke(if is_lit { Paint::Amber } else { Paint::Muted }, 1.5)
            .layer(Layer::Marks),
        ]
    }

    /// The wall levelled off, which is as deep as the average, with the entropy marked on it.
    fn averages(&self, margin: Rect, row: f64, placer: &mut Placer) -> [Item; 2] {
        let source = &self.game.typed.source;
        let (cost, entropy) = (cost(source, self.asked), source.entropy(2));
        let level = rect(margin.x + 6.0, margin.y, margin.width - 6.0, row * quotient(&cost, source.total()));
        let floor = level.at(0.0, 0.0).shifted(0.0, row * entropy);
        let labels = [
            ("L", self.game.show_text(&cost), level.bottom() + 13.0, Paint::AmberInk),
            ("H", rounded(entropy, 2), floor.y - 12.0, Paint::Muted),
        ];
        for (name, shown, y, ink) in labels {
            let label = Item::text(name, point(level.centre().x, y), format!("{name} {}", equals(&shown)));
            offer_within(
                placer,
                margin.grown(4.0),
                [17.0, 13.0].map(|size| label.clone().size(size).bold().fill(ink)),
            );
        }
        offer_within(
            placer,
            level,
            [Item::text("levelled", level.at(0.5, 0.0).shifted(0.0, 16.0), "levelled")
                .size(13.0)
                .fill(Paint::AmberInk)],
        );
        [
            Item::spotlight("level", level).radius(5.0).slides_in(-margin.width, 0.0),
            Item::line("floor", floor, floor.shifted(level.width, 0.0)).stroke(Paint::Muted, 1.5).dashed(),
        ]
    }
}

/// Leaves a joint between neighbours, unless they are too small for one.
fn inset(at: Rect) -> Rect {
    at.grown(-(at.width.min(at.height) / 8.0).min(2.0))
}

/// Keeps the first of these labels that fits in `room`.
fn offer_within(placer: &mut Placer, room: Rect, labels: impl IntoIterator<Item = Item>) {
    labels
        .into_iter()
        .filter(|label| {
            room.grown(-1.0).contains(label.bounds()) && label.bounds().width <= inset(room).width
        })
        .any(|label| placer.offer(label));
}
