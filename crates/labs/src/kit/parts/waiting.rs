//! The one step that a lab of real data shows until it is given its digest.

use crate::kit::*;

messages!(say, "kit/parts/waiting");

pub(crate) struct Waiting {
    is_image: bool,
    is_own: bool,
    timeline: Timeline<()>,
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
    let square = Rect::around(area.centre(), area.height, area.height);
    let cell = |at: usize| {
        Item::rect(format!("emblem-{at}"), tile(square, 8, 8, at).grown(-1.0))
            .radius(3.0)
            .fill(Paint::Symbol(1))
            .opacity(2.0 / (2.0 + ((at % 8 + at / 8) as f64).powf(1.3)))
    };
    (0..64).map(cell).collect()
}

impl Run for Waiting {
    type Step = ();

    const FIELDS: &[Field] = &[];

    /// The reader is the one on which the lab has made its request.
    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        let request = reader.request.as_ref();
        Ok(Self {
            is_image: request.is_some_and(|request| request.is_for_image()),
            is_own: request.is_some_and(|request| request.sample.is_none()),
            timeline: Timeline::default().phase(say::START, [()]),
        })
    }

    fn timeline(&self) -> &Timeline<()> {
        &self.timeline
    }

    fn frame(&self, (): (), stage: Size) -> Frame {
        let [title, caption] = if self.is_own { say::own(self.is_image) } else { say::sample(self.is_image) };
        let zone = stage.rect().grown(-gap::MARGIN);
        let label = Item::text("title", zone.at(0.5, 0.74), title.clone()).size(font::DISPLAY);
        let mut items = vec![
            Item::rect("zone", zone).radius(16.0).stroke(Paint::Faint, 2.0).dashed(),
            label.fill(Paint::Muted).within(zone.width),
        ];
        let emblem = Rect::around(zone.at(0.5, 0.4), zone.width.min(560.0) * 0.8, zone.height * 0.44);
        items.extend(if self.is_image { heat_map(emblem) } else { histogram(emblem) });
        Frame::new(Scene::single(stage, items), caption, title, Vec::new())
    }

    fn result(&self) -> Value {
        Value::Null
    }
}
