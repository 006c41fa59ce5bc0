//! Cells shaded by a quantity. They keep their colours in both themes, so their text does too.

use fewerbits_scene::{Item, Paint, Rect};

/// A fill, and an ink that can be read on it.
#[derive(Clone, Copy)]
pub(crate) struct Shade {
    pub fill: Paint,
    pub ink: Paint,
}

impl Shade {
    /// From nearly white at 0 to deep blue at 1.
    pub(crate) fn cool(share: f64) -> Self {
        Self::between([244.0, 248.0, 253.0], [8.0, 62.0, 134.0], share)
    }

    /// From nearly white at 0 to deep rust at 1.
    pub(crate) fn warm(share: f64) -> Self {
        Self::between([254.0, 247.0, 241.0], [168.0, 44.0, 4.0], share)
    }

    pub(crate) fn grey(level: u8) -> Self {
        Self::between([0.0; 3], [255.0; 3], f64::from(level) / 255.0)
    }

    fn between(from: [f64; 3], to: [f64; 3], share: f64) -> Self {
        let share = if share.is_nan() { 0.0 } else { share.clamp(0.0, 1.0) };
        let channels =
            [0, 1, 2].map(|channel| (from[channel] + (to[channel] - from[channel]) * share).round());
        let [red, green, blue] = channels.map(|channel| (channel / 255.0).powf(2.2));
        // At this luminance black and white have the same contrast with the fill, 4.6 to 1.
        let is_light = 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179;
        Self {
            fill: Paint::Rgb(channels.iter().fold(0, |rgb, &channel| rgb << 8 | channel as u32)),
            ink: Paint::Rgb(if is_light { 0 } else { 0xff_ffff }),
        }
    }

    pub(crate) fn text_key(cell: &str) -> String {
        format!("{cell}-text")
    }

    /// The cell and its text.
    pub(crate) fn cell(self, key: &str, place: Rect, text: &str, size: f64) -> [Item; 2] {
        [
            Item::rect(key, place.grown(-0.5)).radius(2.0).fill(self.fill),
            Item::text(Self::text_key(key), place.centre(), text).size(size).fill(self.ink),
        ]
    }
}
