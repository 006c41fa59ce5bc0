//! What makes a picture unreadable, found without drawing it.

use crate::geometry::Rect;
use crate::glide::{Glide, is_card};
use crate::item::{Item, Shape};
use crate::metrics::MIN_TEXT;
use crate::paint::Paint;
use crate::pane::{Pane, Scene};
use crate::placer::WORD_GAP;
use std::collections::{BTreeMap, BTreeSet};

/// A little under what a placer leaves, since a camera may shrink that.
const LEAST_GAP: f64 = 0.7 * WORD_GAP;
/// The moments at which a move is looked at. A prime, so that they are not those of its plan.
const MOMENTS: u32 = 19;
/// In motion, something fainter than this or an overlap shallower than this goes unseen.
const FAINT: f64 = 0.3;
const GRAZE: f64 = 4.0;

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

/// The faults in the middle of a move: labels that overprint, and cards that pass through each other.
///
/// Travellers fly over everything, on a backing of their own.
pub fn audit_move(glide: &mut Glide) -> Vec<String> {
    let (start, end) = (glide.at(0.0).clone(), glide.at(1.0).clone());
    let travellers: BTreeSet<&str> =
        end.items().filter(|item| item.opacity == 0.0).map(|item| &item.key[..]).collect();
    let cards = |scene: &'_ Scene| -> BTreeMap<(&'static str, String), Rect> {
        let of_pane = |pane: &Pane| {
            let cards = pane.items.iter().filter(|item| is_card(item) && item.opacity > 0.0);
            cards.map(|card| ((pane.key, card.key.clone()), card.bounds())).collect::<Vec<_>>()
        };
        scene.panes.iter().flat_map(of_pane).collect()
    };
    let ends = [cards(&start), cards(&end)];
    // One that lies on another at rest, or grows out of it, is meant to.
    let are_apart = |pane: &'static str, one: &Item, other: &Item| {
        ends.iter().all(|cards| match [one, other].map(|card| cards.get(&(pane, card.key.clone()))) {
            [Some(one), Some(other)] => !one.grown(-1.0).overlaps(*other),
            _ => false,
        })
    };
    let mut faults = BTreeSet::new();
    for moment in 1..MOMENTS {
        let mut seen = Vec::new();
        for pane in &glide.at(f64::from(moment) / f64::from(MOMENTS)).panes {
            let is_solid = |item: &&Item| item.opacity > FAINT && !travellers.contains(&item.key[..]);
            let solid =
                pane.items.iter().filter(is_solid).filter(|item| is_card(item) || item.as_text().is_some());
            seen.extend(solid.filter_map(|item| Some((on_stage(pane, item.bounds())?, pane.key, item))));
        }
        seen.sort_by(|a, b| a.0.x.total_cmp(&b.0.x));
        for (index, &(bounds, pane, item)) in seen.iter().enumerate() {
            let near = seen[index + 1..].iter().take_while(|(other, ..)| other.x < bounds.right());
            for &(_, its_pane, other) in near.filter(|(other, ..)| depth(bounds, *other) > GRAZE) {
                let (first, second) = ((&item.key).min(&other.key), (&item.key).max(&other.key));
                if item.as_text().is_some() && other.as_text().is_some() {
                    faults.insert(format!("labels {first} and {second} overprint"));
                } else if pane == its_pane && are_apart(pane, item, other) {
                    faults.insert(format!("{first} and {second} pass through each other"));
                }
            }
        }
    }
    faults.into_iter().collect()
}

/// The shorter side of what two rectangles share.
fn depth(one: Rect, other: Rect) -> f64 {
    let across = one.right().min(other.right()) - one.x.max(other.x);
    across.min(one.bottom().min(other.bottom()) - one.y.max(other.y))
}

/// Where `bounds` is on the stage, if it is wholly in view.
fn on_stage(pane: &Pane, bounds: Rect) -> Option<Rect> {
    Some(pane.camera.on_stage(pane.window, bounds)).filter(|&seen| pane.window.contains(seen))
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
    let is_its_card = |item: &&Item| match item.shape {
        Shape::Box { rect, .. } if item.stroke != Paint::None => {
            (rect.centre().x - bounds.centre().x).abs() < 0.5
                && rect.y <= bounds.y
                && bounds.bottom() <= rect.bottom()
        }
        _ => false,
    };
    let mut seen = pane.items.iter().filter(|item| item.opacity > 0.0);
    let card = seen.clone().rfind(is_its_card).filter(|card| card.bounds().width + 1.0 < bounds.width);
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
