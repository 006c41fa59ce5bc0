//! A bar that stands for an interval, cut into labelled pieces, and the funnel that magnifies one of them.
//!
//! Places along a bar run from 0 to 1. Pieces too thin to see are drawn as one, so a bar has few items
//! however many symbols there are.

use crate::kit::*;
use fewerbits_scene::Shape;

/// The width in pixels below which a piece cannot be told from its neighbours.
const SLIVER: f64 = 2.0;

#[derive(Clone, Debug)]
pub(crate) struct Piece {
    /// Gives it its colour and its key.
    pub symbol: usize,
    /// Its ends. What lies outside 0 to 1 is cut off.
    pub span: (f64, f64),
    /// Shown as far as it fits.
    pub label: String,
    pub look: Look,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Look {
    Outline,
    Soft,
    /// The chosen one. It is always wide enough to see.
    Solid,
}

/// The part of `bar` between two places.
pub(crate) fn part_of(bar: Rect, (start, end): (f64, f64)) -> Rect {
    let (start, end) = (start.clamp(0.0, 1.0), end.clamp(0.0, 1.0));
    rect(bar.x + start * bar.width, bar.y, (end - start).max(0.0) * bar.width, bar.height)
}

/// The same, but widened about its middle if it would be too thin to see.
pub(crate) fn visible_part_of(bar: Rect, span: (f64, f64)) -> Rect {
    let part = part_of(bar, span);
    Rect::around(part.centre(), part.width.max(SLIVER), part.height)
}

/// Draws pieces that are in order from left to right. A piece's box is keyed "`key` SYMBOL".
pub(crate) fn draw_bar(key: &str, bar: Rect, pieces: impl IntoIterator<Item = Piece>) -> Vec<Item> {
    let mut items = Vec::new();
    let mut slivers: Vec<(usize, Rect)> = Vec::new();
    for piece in pieces {
        let part = part_of(bar, piece.span);
        if piece.look == Look::Solid {
            items.extend(draw_piece(key, &piece, visible_part_of(bar, piece.span)));
        } else if part.width >= SLIVER {
            items.extend(draw_piece(key, &piece, part));
        } else if part.width > 0.0 {
            match slivers.last_mut() {
                Some((_, run)) if part.x - run.right() < 0.01 => *run = run.union(part),
                _ => slivers.push((piece.symbol, part)),
            }
        }
    }
    let run = |(first, run)| Item::rect(format!("{key} from {first}"), run).fill(Paint::Faint);
    items.extend(slivers.into_iter().map(run));
    items
}

/// A piece that is out of view, waiting unseen at this end of the bar so that a zoom can slide it in or out.
pub(crate) fn folded_piece(key: &str, bar: Rect, symbol: usize, end: f64) -> Item {
    let body =
        Item::rect(format!("{key} {symbol}"), part_of(bar, (end, end))).fill(Paint::SymbolSoft(symbol));
    body.stroke(Paint::Symbol(symbol), 1.5).opacity(0.0)
}

fn draw_piece(key: &str, piece: &Piece, part: Rect) -> Vec<Item> {
    let Piece { symbol, look, .. } = *piece;
    let colour = Paint::Symbol(symbol);
    let (fill, ink, layer) = match look {
        Look::Outline => (Paint::Paper, colour, Layer::Shapes),
        Look::Soft => (Paint::SymbolSoft(symbol), colour, Layer::Shapes),
        Look::Solid => (colour, Paint::Paper, Layer::Marks),
    };
    let body = Item::rect(format!("{key} {symbol}"), part).fill(fill).layer(layer);
    let mut items = vec![body.stroke(colour, (part.width / 6.0).clamp(0.5, 1.5)).symbol(symbol)];
    let name = legible_name(&piece.label, font::SMALL, part.width - gap::TIGHT);
    let fits = |size: &f64| bold_width(&name, *size) + gap::TIGHT <= part.width && *size <= part.height;
    let largest = (part.height * 0.45).clamp(font::SMALL, font::DISPLAY);
    if let Some(size) = [largest, font::SMALL].into_iter().find(fits).filter(|_| !name.is_empty()) {
        let label = Item::text(format!("{key} {symbol} label"), part.centre(), &name);
        items.push(label.size(size).bold().fill(ink).symbol(symbol));
    }
    items
}

/// Joins the foot of `part` to the top of `bar`, which magnifies it. It unrolls from `part`.
pub(crate) fn funnel(key: impl Into<String>, part: Rect, bar: Rect, fill: Paint) -> Item {
    let (left, right) = (part.at(0.0, 1.0), part.at(1.0, 1.0));
    let rolled_up = Shape::Path { points: vec![left, right, right, left], closed: true, arrow: false };
    Item::polygon(key, vec![left, right, bar.at(1.0, 0.0), bar.at(0.0, 0.0)]).fill(fill).grows_from(rolled_up)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn slivers_merge_but_the_chosen_piece_stays_visible() {
        let piece = |symbol: usize| Piece {
            symbol,
            span: (symbol as f64 / 512.0, (symbol + 1) as f64 / 512.0),
            label: "x".to_owned(),
            look: if symbol == 100 { Look::Solid } else { Look::Outline },
        };
        let items = draw_bar("bar", rect(0.0, 0.0, 300.0, 40.0), (0..512).map(piece));
        let keys: Vec<&str> = items.iter().map(|item| item.key.as_str()).collect();
        assert_eq!(keys, ["bar 100", "bar from 0", "bar from 101"]);
        assert_eq!(items[0].bounds().width, SLIVER);
    }
}
