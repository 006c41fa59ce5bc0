//! One number, pinned on every bar in view, and the handle that moves it.

use super::layout::NUMBER_LINE;
use super::numerals::written;
use super::say;
use super::stack::Stack;
use crate::kit::draw::scrubber::grip;
use crate::kit::*;
use fewerbits_coding::arithmetic::Expansion;
use fewerbits_scene::{Control, Slider};

/// How near a label may come to a pin.
const CLEARANCE: f64 = 5.0;

impl Stack<'_> {
    /// Adds the pins to the picture, with a thread from each to the next and `name` under the last.
    pub(super) fn pin(&self, items: &mut Vec<Item>, number: &Expansion, name: String) {
        let mut above: Option<Point> = None;
        for (row, state) in self.rows() {
            let [top, foot] = [0.0, 1.0].map(|down| self.bar(row).at(state.interval.place_of(number), down));
            move_label_aside(items, Rect::between(top, foot));
            if let Some(above) = above {
                // The thread stops short of a number that is in its way.
                let bend = top.shifted(0.0, -NUMBER_LINE - 2.0);
                let way = Rect::between(bend, top).grown(2.0);
                let is_blocked =
                    items.iter().any(|item| item.key.contains(" edge ") && item.bounds().overlaps(way));
                let thread = Item::path(
                    format!("thread {row}"),
                    vec![above, bend, if is_blocked { bend } else { top }],
                );
                items.push(thread.stroke(Paint::Muted, 1.2).dashed());
            }
            let line = |key: &str| Item::line(format!("{key} {row}"), top, foot).layer(Layer::Marks);
            items.extend([line("pin rim").stroke(Paint::Paper, 5.0), line("pin").stroke(Paint::Ink, 2.5)]);
            items.push(
                Item::circle(format!("pin head {row}"), foot, 4.5).fill(Paint::Ink).layer(Layer::Marks),
            );
            above = Some(foot);
        }
        let mut placer = Placer::new(self.layout.body);
        let size = if self.layout.narrow { font::VALUE } else { font::TITLE };
        placer.offer(
            Item::text("number", above.unwrap_or_default().shifted(0.0, 22.0), name).size(size).bold(),
        );
        items.extend(placer.into_items());
    }

    /// A track and a handle under the top bar, which must be all of [0, 1).
    pub(super) fn handle(&self, number: &Expansion) -> [Item; 4] {
        let (bar, value) = (self.bar(0), number.tail(0));
        let track = (bar.at(0.0, 1.0), bar.at(1.0, 1.0));
        let [label, value_text] =
            say::handle(written(number), self.coder.excerpt(self.message())).map(String::from);
        let slider =
            Slider { id: "point".to_owned(), label, track, value, value_text, key_step: 1.0 / 128.0 };
        let handle =
            Item::circle("handle", bar.at(value, 1.0), 12.0).fill(Paint::AmberSoft).stroke(Paint::Amber, 4.0);
        let [more, less] = grip("handle", bar.at(value, 1.0), 11.0, track, Paint::Ink);
        [
            Item::line("track", track.0, track.1).stroke(Paint::Amber, 5.0),
            handle.control(Control::Slider(slider)),
            more,
            less,
        ]
        .map(|item| item.layer(Layer::Marks))
    }
}

/// Moves the label that `pin` crosses to the roomier side of its piece, if it fits there.
fn move_label_aside(items: &mut [Item], pin: Rect) -> Option<()> {
    let is_crossed =
        |item: &Item| item.key.ends_with(" label") && item.bounds().grown(CLEARANCE).overlaps(pin.grown(0.5));
    let index = items.iter().position(is_crossed)?;
    let (label, key) = (items[index].bounds(), items[index].key.strip_suffix(" label")?);
    let piece = items.iter().find(|item| item.key == key)?.bounds();
    let x = if pin.x < piece.centre().x {
        pin.x + 2.0 * CLEARANCE
    } else {
        pin.x - 2.0 * CLEARANCE - label.width
    };
    let fits = piece.contains(Rect::between(point(x, label.y), point(x + label.width, label.bottom())));
    fits.then(|| items[index].shape.shift(x - label.x, 0.0))
}
