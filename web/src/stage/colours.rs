//! The colours that paints have in the SVG, which the theme and presenting both change.

use fewerbits_scene::{Paint, SYMBOL_COLOURS, Theme};
use gloo::utils::window;
use web_sys::Element;

#[derive(Default)]
pub(super) struct Colours(Vec<(Paint, u32)>);

impl Colours {
    pub(super) fn at(element: &Element) -> Self {
        let Ok(Some(style)) = window().get_computed_style(element) else { return Self::default() };
        let read = |paint: Paint| {
            let value = style.get_property_value(&["--", paint.name()?].concat()).ok()?;
            let digits = value.trim_ascii().strip_prefix('#').filter(|digits| digits.len() == 6)?;
            Some((paint, u32::from_str_radix(digits, 16).ok()?))
        };
        Self(Paint::palette().filter_map(read).collect())
    }

    /// 0xRRGGBB, or `None` for no paint.
    pub(super) fn of(&self, paint: Paint) -> Option<u32> {
        let paint = match paint {
            Paint::None => return None,
            Paint::Symbol(symbol) => Paint::Symbol(symbol % SYMBOL_COLOURS),
            Paint::SymbolSoft(symbol) => Paint::SymbolSoft(symbol % SYMBOL_COLOURS),
            other => other,
        };
        let known = self.0.iter().find(|(known, _)| *known == paint);
        known.map(|&(_, rgb)| rgb).or_else(|| paint.rgb(Theme::Light))
    }
}
