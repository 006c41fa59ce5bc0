//! What makes a picture unreadable, found without drawing it.

use crate::geometry::Rect;
use crate::item::{Item, Shape};
use crate::metrics::MIN_TEXT;
use crate::paint::Paint;
use crate::pane::{Pane, Scene};
use crate::placer::WORD_GAP;
use std::collections::BTreeSet;

/// A little under what a placer leaves, since a camera may shrink that.
const LEAST_GAP: f64 = 0.7 * WORD_GAP;

/// Every fault in the scene: labels that overlap, touch or are too small, items out of reach, keys used twice.
pub fn audit(scene: &Scene) -> Vec<String> {
    let mut faults = Vec::new();
    let mut seen_labels = Vec::new();
    for pane in &scene.panes {
        if !scene.size.rect().grown(0.5).contains(pane.window)
            || pane.window.width.min(pane.window.height) <= 0.0
        {
            faults.push(format!("pane {} is off the stage", pane.key));
        }
        let mut keys = BTreeSet::new();
        let mut labels = Vec::new();
        for item in &pane.items {
            if !keys.insert(&item.key) {
                faults.push(format!("key {} is used twice", item.key));
            }
            // This also catches coordinates that are not numbers.
            if !pane.extent.grown(0.5).contains(item.bounds()) {
                faults.push(format!("{} is out of reach at {:?}", item.key, item.bounds()));
            }
            if let Some(text) = item.as_text().filter(|_| item.opacity > 0.0 && item.bounds().width > 0.0) {
                if text.size * pane.camera.scale < MIN_TEXT - 0.01 {
                    faults.push(format!("{} is too small to read", item.key));
                }
                labels.push((item.bounds(), item));
            }
        }
        seen_labels.extend(labels.iter().filter_map(|&(bounds, item)| Some((on_stage(pane, bounds)?, item))));
        let in_view = labels.iter().filter(|&&(bounds, _)| on_stage(pane, bounds).is_some());
        faults.extend(in_view.filter_map(|&(bounds, label)| struck(pane, bounds, label)));
        faults.extend(overlaps(labels));
    }
    if scene.items().next().is_none() {
        faults.push("the stage is empty".to_owned());
    }
    if faults.is_empty() {
        faults.extend(overlaps(seen_labels));
    }
    faults
}

/// Where `bounds` is on the stage, if it is wholly in view.
fn on_stage(pane: &Pane, bounds: Rect) -> Option<Rect> {
    let (offset, scale) = (pane.camera.offset(pane.window), pane.camera.scale);
    let centre = offset.shifted(bounds.centre().x * scale, bounds.centre().y * scale);
    Some(Rect::around(centre, bounds.width * scale, bounds.height * scale))
        .filter(|&seen| pane.window.contains(seen))
}

/// An arrow that ends in a label, or the card that it is centred on and too wide for. A halo excuses both.
fn struck(pane: &Pane, bounds: Rect, label: &Item) -> Option<String> {
    label.as_text().filter(|text| !text.halo)?;
    let ends_in_it = |item: &&Item| match &item.shape {
        Shape::Path { points, arrow: true, .. } => {
            points.last().is_some_and(|&tip| bounds.contains(Rect::between(tip, tip)))
        }
        _ => false,
    };
    let is_card = |item: &&Item| match item.shape {
        Shape::Box { rect, .. } if item.stroke != Paint::None => {
            (rect.centre().x - bounds.centre().x).abs() < 0.5
                && rect.y <= bounds.y
                && bounds.bottom() <= rect.bottom()
        }
        _ => false,
    };
    let mut seen = pane.items.iter().filter(|item| item.opacity > 0.0);
    let card = seen.clone().rfind(is_card).filter(|card| card.bounds().width + 1.0 < bounds.width);
    Some(format!("{} cuts into label {}", card.or_else(|| seen.find(ends_in_it))?.key, label.key))
}

/// Single digits in a row, as in a register, are meant to read as one number.
fn is_lone_digit(label: &Item) -> bool {
    label.as_text().is_some_and(|text| text.mono && text.content().len() == 1)
}

fn overlaps(mut labels: Vec<(Rect, &Item)>) -> Vec<String> {
    labels.sort_by(|a, b| a.0.x.total_cmp(&b.0.x));
    let mut faults = Vec::new();
    for (index, (bounds, item)) in labels.iter().enumerate() {
        let neighbours =
            labels[index + 1..].iter().take_while(|(other, _)| other.x < bounds.right() + LEAST_GAP);
        for (beside, other) in neighbours {
            if beside.grown(-0.25).overlaps(*bounds) {
                faults.push(format!("labels {} and {} overlap", item.key, other.key));
            } else if (beside.centre().y - bounds.centre().y).abs() < bounds.height.min(beside.height) / 2.0
                && !(is_lone_digit(item) && is_lone_digit(other))
            {
                faults.push(format!("labels {} and {} touch", item.key, other.key));
            }
        }
    }
    faults
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::{Size, point};

    fn faults_beside_a_label(item: Item) -> Vec<String> {
        audit(&Scene::single(Size::PHONE, vec![Item::text("a", point(50.0, 50.0), "0.25"), item]))
    }

    #[test]
    fn each_kind_of_fault_is_found() {
        let label = |key, x| Item::text(key, point(x, 50.0), "0.75");
        assert_eq!(faults_beside_a_label(label("b", 150.0)), [""; 0]);
        assert_eq!(faults_beside_a_label(label("b", 60.0)), ["labels a and b overlap"]);
        assert_eq!(faults_beside_a_label(label("b", 83.0)), ["labels a and b touch"]);
        let arrow = |x| Item::line("b", point(5.0, 50.0), point(x, 50.0)).arrow();
        let card =
            |width| Item::rect("b", Rect::around(point(50.0, 50.0), width, 30.0)).stroke(Paint::Ink, 1.0);
        for (clear, cutting) in [(arrow(30.0), arrow(38.0)), (card(40.0), card(25.0))] {
            assert_eq!(faults_beside_a_label(clear), [""; 0]);
            assert_eq!(faults_beside_a_label(cutting), ["b cuts into label a"]);
        }
        assert_eq!(faults_beside_a_label(label("a", 150.0)), ["key a is used twice"]);
        assert_eq!(faults_beside_a_label(label("b", 150.0).size(9.0)), ["b is too small to read"]);
        for x in [339.0, f64::NAN] {
            assert!(faults_beside_a_label(label("b", x))[0].starts_with("b is out of reach"));
        }
    }
}
