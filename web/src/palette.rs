//! The names that `styles/palette.css` gives the scene's paints, and the rule that lights a symbol wherever it appears.

use crate::browser::{closest, select};
use fewerbits_scene::{Paint, SYMBOL_COLOURS, Theme};
use gloo::events::EventListener;
use gloo::utils::document;

pub(crate) fn css(paint: Paint) -> String {
    paint.name().map_or_else(|| paint.hex(Theme::Light), |name| format!("var(--{name})"))
}

/// The class that gives an element its symbol's colours, as `--tint` and `--tint-soft`.
pub(crate) fn tint(symbol: usize) -> String {
    format!("tint{}", symbol % SYMBOL_COLOURS)
}

fn lighting(symbol: usize) -> String {
    let (mark, colour) = (format!("[data-symbol='{symbol}']"), css(Paint::Symbol(symbol)));
    format!(
        "svg {mark}{{filter:drop-shadow(0 0 3px {colour})}}svg rect{mark}{{stroke-width:3px}}\
         span{mark}{{outline:2px solid {colour}}}tr:has({mark}){{background:var(--wash)}}"
    )
}

pub(crate) fn light_pointed_symbols() {
    EventListener::new(&document(), "pointerover", |event| {
        let symbol = closest(event, "[data-symbol]").and_then(|mark| mark.get_attribute("data-symbol"));
        let rules = symbol.and_then(|index| index.parse().ok()).map(lighting).unwrap_or_default();
        if let Some(sheet) = select("#lighting").filter(|sheet| sheet.text_content().as_ref() != Some(&rules))
        {
            sheet.set_text_content(Some(&rules));
        }
    })
    .forget();
}
