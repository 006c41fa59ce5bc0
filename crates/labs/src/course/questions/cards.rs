//! The candidates as cards of one size, so that even the rarest can be read and pressed.

use super::board::Board;
use super::say;
use crate::kit::*;

const LARGE_NAME: f64 = 26.0;

impl Board<'_> {
    /// The least width of a card, and how many of them fit across a stage of this width.
    fn card_fit(&self, stage_width: f64) -> (f64, usize) {
        let name_width = |&symbol: &usize| bold_width(&self.game.typed.alphabet.label(symbol), font::TITLE);
        let narrowest = self.game.order.iter().map(name_width).fold(26.0, f64::max) + gap::WIDE;
        let across = (stage_width - 2.0 * gap::WIDE + gap::SNUG) / (narrowest + gap::SNUG);
        (narrowest, (across as usize).max(1))
    }

    /// The height that the cards take. A low stage has room for a second row only if it is needed.
    pub(super) fn cards_height(&self, stage: Size) -> f64 {
        match (stage.is_low(), stage.is_narrow()) {
            (true, _) if self.game.order.len() <= self.card_fit(stage.width).1 => {
                (stage.height * 0.24).max(68.0)
            }
            (true, _) => 108.0,
            (false, true) => 116.0,
            (false, false) => 128.0,
        }
    }

    pub(super) fn card_pane(&self, window: Rect, words: &[Word]) -> Pane {
        let (typed, order, room) = (&self.game.typed, &self.game.order, window.grown(-gap::WIDE));
        let (narrowest, across) = self.card_fit(window.width);
        // Ruled-out cards keep their places while there is room for all.
        let shown = if order.len() <= 2 * across { order } else { &self.live };
        let rows = shown.len().div_ceil(across);
        let across = shown.len().div_ceil(rows);
        let width = ((room.width + gap::SNUG) / across as f64 - gap::SNUG).min(narrowest.max(120.0));
        let height = if rows == 1 { room.height.min(76.0) } else { (room.height - gap::SNUG) / 2.0 };
        let (mut items, mut focus) = (Vec::new(), None);
        for (index, &symbol) in shown.iter().enumerate() {
            let (column, row) = ((index % across) as f64, (index / across) as f64);
            let at = rect(column * (width + gap::SNUG), row * (height + gap::SNUG), width, height);
            focus = Some(at).filter(|_| self.lit.last() == Some(&symbol)).or(focus);
            let questions = self.is_scored.then(|| format!(" × {}", words[symbol].len()));
            items.extend(self.card(symbol, at, rich![typed.show_probability(symbol), questions].into()));
        }
        // Holding the whole room keeps the camera's scale at 1.
        let used = Rect::enclosing(items.iter().map(Item::bounds)).unwrap_or(room);
        let reserve = Rect::around(used.centre(), room.width, room.height);
        Pane::following_within("cards", window, items, focus, Some(reserve))
    }

    fn card(&self, symbol: usize, at: Rect, detail: String) -> [Item; 3] {
        let (label, is_free) = (self.game.typed.alphabet.label(symbol), self.game.is_free());
        let (is_live, is_lit) = (self.live.contains(&symbol), self.lit.contains(&symbol));
        let ink = if is_live { Paint::Symbol(symbol) } else { Paint::Muted };
        let body = Item::rect(format!("card {symbol}"), at).radius(9.0);
        let mut body = match (is_lit, is_live) {
            (true, _) => body.fill(Paint::AmberSoft).stroke(Paint::Amber, 4.5),
            (_, true) => body.fill(Paint::SymbolSoft(symbol)).stroke(ink, 1.5),
            _ => body.stroke(Paint::Faint, 1.5).dashed(),
        };
        // Nothing comes after the last card, so no slice is cut there.
        if let Some(id) =
            self.card_id.as_ref().filter(|_| is_live && (is_free || self.live.last() != Some(&symbol)))
        {
            body = body.button(id(symbol), say::card_button(is_free, is_lit, self.game.typed.chip(symbol)));
        }
        let is_large = at.height > 60.0 && bold_width(&label, LARGE_NAME) < at.width - gap::SNUG;
        let size =
            if is_large && text_width(&detail, font::VALUE) < at.width { font::VALUE } else { font::SMALL };
        let detail = first_fitting([detail], size, at.width + 1.0).unwrap_or_default();
        let down = if detail.is_empty() { 0.5 } else { 0.34 };
        let name = Item::text(format!("name {symbol}"), at.at(0.5, down), label).bold().fill(ink);
        let detail = Item::text(format!("detail {symbol}"), at.at(0.5, 0.75), detail).size(size);
        let name = name.size(if is_large { LARGE_NAME } else { font::TITLE });
        [body, name, detail.when(!is_live, |text| text.fill(ink))].map(|item| item.symbol(symbol))
    }
}
