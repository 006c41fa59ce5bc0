//! The middle of a move must be legible too.

use crate::Scenario;
use crate::checks::{labs, open};
use fewerbits_scene::{Glide, Item, Layer, Paint, Scene, Shape, Size, audit_move};

pub(super) const STAGES: [Size; 2] = [Size::LAPTOP, Size::LEAST];

pub(super) fn check_move(from: &Scene, to: &Scene, context: &str) {
    let faults = audit_move(&mut Glide::new(from, to));
    assert!(
        faults.is_empty(),
        "on the way to {context} at {:?}: {:?}",
        to.size,
        &faults[..faults.len().min(6)]
    );
}

/// The move into each step but the first.
pub(crate) fn glides(scenario: &Scenario, stage: Size) -> impl Iterator<Item = (usize, Glide)> {
    let scene = move |step: usize| scenario.frame(step, stage).scene;
    (1..scenario.steps()).map(move |step| (step, Glide::new(&scene(step - 1), &scene(step))))
}

/// The cards, such as nodes, that fade on the way because no path keeps them clear of the others.
pub(crate) fn cards_giving_way(glide: &mut Glide) -> Vec<String> {
    let mut keys = |t: f64, wanted: fn(&Item) -> bool| -> Vec<String> {
        let is_card = |item: &&Item| item.layer == Layer::Shapes && matches!(item.shape, Shape::Box { .. });
        let panes = glide.at(t).panes.iter();
        let cards = panes.flat_map(|pane| pane.items.iter().filter(is_card).map(|item| (pane.key, item)));
        cards.filter(|(_, item)| wanted(item)).map(|(pane, item)| format!("{pane}: {}", item.key)).collect()
    };
    let [before, after] = [0.0, 1.0].map(|t| keys(t, |card| card.opacity == 1.0));
    let mut faded: Vec<String> =
        (1..20).flat_map(|n| keys(f64::from(n) / 20.0, |card| card.opacity < 0.5)).collect();
    faded.retain(|key| before.contains(key) && after.contains(key));
    // Two lit nodes that swap inside a tree have no way round the others, so only they must stay clear.
    let lit = keys(1.0, |card| card.stroke == Paint::Amber);
    faded.retain(|key| lit.len() < 2 || lit.contains(key));
    faded.sort();
    faded.dedup();
    faded
}

#[test]
fn in_the_first_example_every_card_has_a_clear_path() {
    for lab in labs() {
        let scenario = open(lab.key);
        let blocked =
            glides(&scenario, Size::LAPTOP).map(|(step, mut glide)| (step, cards_giving_way(&mut glide)));
        let blocked: Vec<_> = blocked.filter(|(_, cards)| !cards.is_empty()).collect();
        assert!(blocked.is_empty(), "{}, by step: {blocked:?}", lab.key);
    }
}
