//! A slider drawn as a plain track and a knob.

use crate::kit::*;
use fewerbits_scene::{Control, Slider};

/// The message has its name, and its value in words. `value` and an arrow key's step are shares of the track.
pub(crate) fn scrubber(
    id: &str,
    text: [Rich; 2],
    track: (Point, Point),
    value: f64,
    key_step: f64,
) -> [Item; 2] {
    let ([label, value_text], (from, to)) = (text.map(String::from), track);
    let slider = Slider { id: id.to_owned(), label, track, value, value_text, key_step };
    [
        Item::line(format!("{id}-track"), from, to).stroke(Paint::Faint, 4.0),
        Item::circle(format!("{id}-knob"), from.towards(to, value), 9.0)
            .fill(Paint::AmberSoft)
            .stroke(Paint::Amber, 2.5)
            .layer(Layer::Marks)
            .control(Control::Slider(slider)),
    ]
}
