//! A slider drawn as a plain track and a knob.

use fewerbits_scene::{Control, Item, Layer, Paint, Slider};

pub(crate) fn scrubber(slider: Slider) -> [Item; 2] {
    let (from, to) = slider.track;
    [
        Item::line(format!("{}-track", slider.id), from, to).stroke(Paint::Faint, 4.0),
        Item::circle(format!("{}-knob", slider.id), from.towards(to, slider.value), 9.0)
            .fill(Paint::AmberSoft)
            .stroke(Paint::Amber, 2.5)
            .layer(Layer::Marks)
            .control(Control::Slider(slider)),
    ]
}
