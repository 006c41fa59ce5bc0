//! What a [`Glide`] and a painter share, and a straight move as one call.

use crate::glide::{Glide, Planning};
use crate::item::Item;
use crate::pane::Scene;
use std::collections::BTreeMap;

/// Slow at both ends.
pub fn ease(t: f64) -> f64 {
    let t = t.clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}

/// The scene a fraction `t` of the way. It can itself be the start of another move.
#[deprecated(note = "use `Glide`, which matches the items once for a whole move")]
pub fn tween(from: &Scene, to: &Scene, t: f64) -> Scene {
    Glide::plan(from, to, Planning::Whole).show(t).clone()
}

pub fn places_by_key<'a>(items: impl IntoIterator<Item = &'a Item>) -> BTreeMap<&'a str, usize> {
    // Collecting would bring the standard library's large sort into the download.
    let mut places = BTreeMap::new();
    places.extend(items.into_iter().enumerate().map(|(place, item)| (item.key.as_str(), place)));
    places
}

#[cfg(test)]
#[expect(deprecated, reason = "it must keep working")]
mod tests {
    use super::*;
    use crate::geometry::{Size, point};

    fn edge_and_node(x: f64) -> Scene {
        let node = point(x, 80.0);
        Scene::single(
            Size::PHONE,
            vec![Item::circle("node", node, 9.0), Item::line("edge", point(0.0, 0.0), node)],
        )
    }

    #[test]
    fn an_edge_stays_on_its_node_when_a_move_is_interrupted() {
        let interrupted = tween(&edge_and_node(0.0), &edge_and_node(100.0), 0.5);
        let scene = tween(&interrupted, &edge_and_node(250.0), 0.25);
        let [edge, node] = &scene.panes[0].items[..] else { panic!("two items") };
        assert_eq!(node.bounds().centre(), point(100.0, 80.0));
        assert_eq!(edge.bounds().at(1.0, 1.0), node.bounds().centre());
    }

    #[test]
    fn going_back_retraces_going_forward() {
        let empty = Scene::single(Size::PHONE, vec![]);
        let full = Scene::single(
            Size::PHONE,
            vec![Item::circle("dot", point(90.0, 0.0), 4.0).slides_in(-80.0, 0.0)],
        );
        let forward = tween(&empty, &full, 0.25);
        assert_eq!(forward.panes[0].items[0].bounds().centre().x, 30.0);
        let [on, back] = [forward, tween(&full, &empty, 0.75)].map(|scene| scene.panes[0].items[0].clone());
        assert_eq!(on.shape, back.shape);
        assert!((on.opacity - back.opacity).abs() < 1e-12);
    }
}
