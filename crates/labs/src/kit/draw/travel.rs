//! Labels that travel: as a step arrives, a copy flies from one label of its scene to another, across panes.
//!
//! Labels are named by their items' keys. One that is missing or out of view sends and receives nothing.

use crate::kit::*;

const PANE: &str = "travellers";
/// More would be a swarm.
const MOST: usize = 16;
const BACKING: f64 = 26.0;

/// A label, and where it is on the stage.
fn find(scene: &Scene, key: &str) -> Option<(Item, Rect)> {
    scene.panes.iter().find_map(|pane| {
        let label = pane.items.iter().find(|item| item.key == key)?;
        let place = pane.camera.on_stage(pane.window, label.bounds());
        pane.window.contains(place).then(|| (label.clone(), place))
    })
}

/// Flies the label `from` to the label `to`.
pub(crate) fn send(scene: &mut Scene, from: &str, to: &str) {
    fly(scene, from, to, None);
}

/// Flies the labels `from`, one after another, each to its own character of the label `to`, which is in the mono font.
pub(crate) fn send_digits(scene: &mut Scene, from: &[String], to: &str) {
    for (index, from) in from.iter().enumerate().filter(|_| from.len() <= MOST) {
        fly(scene, from, to, Some(index));
    }
}

/// To the whole of the label `to`, or to one `character` of it.
fn fly(scene: &mut Scene, from: &str, to: &str, character: Option<usize>) -> Option<()> {
    let ((_, start), (label, place)) = (find(scene, from)?, find(scene, to)?);
    let (look, key) = (label.as_text()?, format!("{from} to {to}"));
    let (mut text, mut end) = (look.content(), place);
    if let Some(index) = character {
        let width = place.width / text.chars().count() as f64;
        end = Rect { x: place.x + index as f64 * width, width, ..place };
        // The middle of a long word may have been left out.
        text = text.chars().nth(index).filter(|_| !text.contains('…'))?.to_string();
    }
    let (start, centre) = (start.centre(), end.centre());
    let copy = Item::text(&key, centre, text).size(place.height).fill(label.fill);
    let copy = copy.when(look.bold, Item::bold).when(look.mono, Item::mono);
    let backing = Rect::around(centre, BACKING.max(end.width + gap::SNUG), BACKING);
    let backing = Item::rect(key + " backing", backing).radius(BACKING / 2.0).fill(Paint::AmberSoft);

    if scene.panes.last()?.key != PANE {
        let stage = scene.size.rect();
        // A backing may hang over the edge, by too little for the pane to be panned.
        scene.panes.push(Pane { extent: stage.grown(10.0), ..Pane::fixed(PANE, stage, Vec::new()) });
    }
    let items = &mut scene.panes.last_mut()?.items;
    if items.len() < 2 * MOST {
        let flying = |item: Item| item.slides_in(start.x - centre.x, start.y - centre.y).opacity(0.0);
        items.extend([backing.stroke(Paint::Amber, 2.0), copy].map(flying));
    }
    Some(())
}
