//! The one step that a lab of real data shows until it is given its digest.

use crate::kit::frame::Frame;
use crate::kit::legacy::{Phase, Run};
use crate::kit::reader::Reader;
use crate::kit::study::Played;
use fewerbits_scene::{Item, Paint, Rect, Scene, Size, rect};

pub(crate) struct Waiting {
    /// "file" or "image".
    noun: &'static str,
    emblem: fn(Rect) -> Vec<Item>,
    is_own: bool,
}

impl Waiting {
    pub(crate) fn for_request(reader: &Reader<'_>) -> Box<dyn Run> {
        let is_own = reader.request.as_ref().is_some_and(|request| request.sample.is_none());
        Box::new(match &reader.request {
            Some(request) if request.is_for_image() => Self { noun: "image", emblem: heat_map, is_own },
            _ => Self { noun: "file", emblem: histogram, is_own },
        })
    }
}

fn histogram(area: Rect) -> Vec<Item> {
    let bar = |at: u32| {
        let (left, height) = (f64::from(at) / 8.0, 1.0 / (1.0 + 0.6 * f64::from(at)));
        let body = Rect::between(area.at(left + 0.01, 1.0 - height), area.at(left + 0.115, 1.0));
        Item::rect(format!("emblem-{at}"), body)
            .radius(4.0)
            .fill(Paint::SymbolSoft(0))
            .stroke(Paint::Symbol(0), 1.5)
    };
    (0..8).map(bar).collect()
}

fn heat_map(area: Rect) -> Vec<Item> {
    let (square, side) = (Rect::around(area.centre(), area.height, area.height), area.height / 8.0);
    let cell = |at: u32| {
        let (column, row) = (f64::from(at % 8), f64::from(at / 8));
        let place = rect(square.x + column * side, square.y + row * side, side - 2.0, side - 2.0);
        Item::rect(format!("emblem-{at}"), place)
            .radius(3.0)
            .fill(Paint::Symbol(1))
            .opacity(2.0 / (2.0 + (column + row).powf(1.3)))
    };
    (0..64).map(cell).collect()
}

impl Run for Waiting {
    fn phases(&self) -> Vec<Phase> {
        vec![Phase { name: "Start", steps: 1 }]
    }

    fn frame(&self, _step: usize, stage: Size) -> Frame {
        let noun = self.noun;
        let (title, caption) = if self.is_own {
            let why = "It is measured on this device and sent nowhere, so a link cannot hold it.";
            (
                format!("Your {noun} will appear here"),
                format!("Choose your {noun}, or drop it on the page. {why}"),
            )
        } else {
            (format!("A real {noun}, measured"), format!("The sample {noun} is being made and measured."))
        };
        let zone = stage.rect().grown(-24.0);
        let mut items = vec![
            Item::rect("zone", zone).radius(16.0).stroke(Paint::Faint, 2.0).dashed(),
            Item::text("title", zone.at(0.5, 0.74), &title).size(20.0).fill(Paint::Muted),
        ];
        items.extend((self.emblem)(Rect::around(
            zone.at(0.5, 0.4),
            zone.width.min(560.0) * 0.8,
            zone.height * 0.44,
        )));
        Frame {
            scene: Scene::single(stage, items),
            caption: caption.into(),
            description: title,
            ..Frame::default()
        }
    }

    fn result(&self) -> serde_json::Value {
        serde_json::Value::Null
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        None
    }
}
