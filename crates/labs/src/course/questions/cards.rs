//! The candidates as cards of one size, so that even the rarest can be read and pressed.

use super::game::Game;
use super::picture::{Board, Cards};
use fewerbits_coding::code::Word;
use fewerbits_coding::questions::Allowed;
use fewerbits_scene::{Item, Paint, Pane, Rect, bold_width, rect, text_width};

const CARD_GAP: f64 = 8.0;

impl Board<'_> {
    pub(super) fn card_pane(&self, window: Rect, words: &[Word]) -> Pane {
        let Game { typed, order, .. } = self.game;
        let room = window.grown(-12.0);
        let detail = |symbol: usize| match self.cards {
            Cards::Answers => format!("{} × {}", typed.show_probability_text(symbol), words[symbol].len()),
            _ => typed.show_probability_text(symbol),
        };
        let name_width = |&symbol: &usize| bold_width(&typed.alphabet.label(symbol), 18.0);
        let narrowest = order.iter().map(name_width).fold(26.0, f64::max) + 12.0;
        let across = (((room.width + CARD_GAP) / (narrowest + CARD_GAP)) as usize).max(1);
        // Ruled-out cards keep their places while there is room for all.
        let shown = if order.len() <= 2 * across { order } else { self.live };
        let rows = shown.len().div_ceil(across);
        let across = shown.len().div_ceil(rows);
        let width = ((room.width + CARD_GAP) / across as f64 - CARD_GAP).min(narrowest.max(120.0));
        let height = if rows == 1 { 76.0 } else { (room.height - CARD_GAP) / 2.0 };
        let (mut items, mut focus) = (Vec::new(), None);
        for (index, &symbol) in shown.iter().enumerate() {
            let (column, row) = ((index % across) as f64, (index / across) as f64);
            let at = rect(column * (width + CARD_GAP), row * (height + CARD_GAP), width, height);
            focus = Some(at).filter(|_| self.lit.last() == Some(&symbol)).or(focus);
            items.extend(self.card(symbol, at, &detail(symbol)));
        }
        // Holding the whole room keeps the camera's scale at 1.
        let used = Rect::enclosing(items.iter().map(Item::bounds)).unwrap_or(room);
        let reserve = Rect::around(used.centre(), room.width, room.height);
        Pane::following_within("cards", window, items, focus, Some(reserve))
    }

    fn card(&self, symbol: usize, at: Rect, detail: &str) -> [Item; 3] {
        let label = self.game.typed.alphabet.label(symbol);
        let (is_live, is_lit) = (self.live.contains(&symbol), self.lit.contains(&symbol));
        let body = Item::rect(format!("card {symbol}"), at).radius(9.0);
        let (mut body, ink) = if is_live {
            (body.fill(Paint::SymbolSoft(symbol)).stroke(Paint::Symbol(symbol), 1.5), Paint::Symbol(symbol))
        } else {
            (body.stroke(Paint::Faint, 1.5).dashed(), Paint::Muted)
        };
        if is_lit {
            body = body.fill(Paint::AmberSoft).stroke(Paint::Amber, 4.5);
        }
        if is_live && self.cards == Cards::Pressable {
            let name = match self.game.allowed {
                Allowed::Sets if is_lit => Some(format!("Take {label} out of the question")),
                Allowed::Sets => Some(format!("Put {label} in the question")),
                Allowed::Slices => {
                    (self.live.last() != Some(&symbol)).then(|| format!("Ask: is X > {label}?"))
                }
            };
            body = name.into_iter().fold(body, |body, name| body.button(symbol.to_string(), name));
        }
        let is_large = at.height > 60.0 && bold_width(&label, 26.0) < at.width - 8.0;
        let (name_size, detail_size) = if is_large { (26.0, 15.0) } else { (18.0, 12.0) };
        let detail_size = if text_width(detail, detail_size) < at.width { detail_size } else { 12.0 };
        let detail = if text_width(detail, detail_size) < at.width + 1.0 { detail } else { "" };
        [
            body,
            Item::text(format!("name {symbol}"), at.at(0.5, 0.34), label).size(name_size).bold().fill(ink),
            Item::text(format!("detail {symbol}"), at.at(0.5, 0.75), detail)
                .size(detail_size)
                .when(!is_live, |text| text.fill(Paint::Muted)),
        ]
        .map(|item| item.symbol(symbol))
    }
}
