//! A slider drawn as a plain track and a knob.

use crate::kit::*;
use fewerbits_scene::{Control, Slider};

const RADIUS: f64 = 9.0;

/// The message has its name, and its value in words. `value` and an arrow key's step are shares of the track.
pub(crate) fn scrubber(
    id: &str,
    text: [Rich; 2],
    track: (Point, Point),
    value: f64,
    key_step: f64,
) -> [Item; 4] {
    let ([label, value_text], (from, to)) = (text.map(String::from), track);
    let slider = Slider { id: id.to_owned(), label, track, value, value_text, key_step };
    let (key, at) = (format!("{id}-knob"), from.towards(to, value));
    let [more, less] = grip(&key, at, RADIUS, track, Paint::Ink);
    [
        Item::line(format!("{id}-track"), from, to).stroke(Paint::Faint, 4.0),
        Item::circle(key, at, RADIUS)
            .fill(Paint::AmberSoft)
            .stroke(Paint::Amber, 2.5)
            .layer(Layer::Marks)
            .control(Control::Slider(slider)),
        more,
        less,
    ]
}

/// The two arrows on a round handle, which show that it can be dragged and which way.
pub(crate) fn grip(key: &str, at: Point, radius: f64, track: (Point, Point), paint: Paint) -> [Item; 2] {
    let is_upright = track.0.x == track.1.x;
    [("more", 1.0), ("less", -1.0)].map(|(name, sign)| {
        let corner = |(side, along): (f64, f64)| {
            let (side, along) = (side * radius, along * sign * radius);
            if is_upright { at.shifted(side, along) } else { at.shifted(along, side) }
        };
        let points = [(-0.3, 0.24), (0.0, 0.54), (0.3, 0.24)].map(corner).to_vec();
        Item::path(format!("{key} {name}"), points).stroke(paint, 1.5).layer(Layer::Marks)
    })
}
