use super::*;
use crate::audit::audit_move;
use crate::geometry::{Point, Size, point, rect};
use crate::paint::Paint;

fn card(key: &str, x: f64, y: f64) -> [Item; 2] {
    let body = Item::rect(key, Rect::around(point(x, y), 40.0, 40.0)).fill(Paint::Paper);
    [body, Item::text(format!("{key} name"), point(x, y), "0.25")]
}

fn scene(items: impl IntoIterator<Item = Item>) -> Scene {
    Scene::single(Size::LAPTOP, items.into_iter().collect())
}

fn item(glide: &mut Glide, t: f64, key: &str) -> Item {
    glide.at(t).items().find(|item| item.key == key).unwrap().clone()
}

fn centre(glide: &mut Glide, t: f64, key: &str) -> Point {
    item(glide, t, key).bounds().centre()
}

fn times() -> impl Iterator<Item = f64> {
    (0..100).map(|hundredth| f64::from(hundredth) / 100.0)
}

fn nothing_fades(glide: &mut Glide) -> bool {
    times().all(|t| glide.at(t).items().all(|item| item.opacity == 1.0))
}

#[test]
fn a_swap_takes_two_arcs_where_straight_lines_would_collide() {
    let [from, to] = [(100.0, 160.0), (160.0, 100.0)]
        .map(|(a, b)| scene([card("a", a, 200.0), card("b", b, 200.0)].concat()));
    assert_eq!(audit_move(&mut Glide::direct(&from, &to)).len(), 2, "the cards and their names");
    let mut glide = Glide::new(&from, &to);
    assert_eq!(audit_move(&mut glide), [""; 0]);
    assert!(nothing_fades(&mut glide));
    let [a, b] = ["a", "b"].map(|key| centre(&mut glide, 0.5, key).y - 200.0);
    assert!(a.abs() >= 20.0 && (a + b).abs() < 0.01, "{a} and {b}");
}

#[test]
fn a_lit_subtree_lifts_over_the_others_with_its_edge_and_they_stay_in_their_row() {
    let forest = |tree: f64, row: f64| {
        let [root, name] = card("root", tree, 250.0);
        let edge = Item::line("edge", point(tree, 250.0), point(tree, 300.0));
        let others = [card("leaf", tree, 320.0), card("a", row, 250.0), card("b", row + 50.0, 250.0)];
        scene([root.stroke(Paint::Amber, 4.0), name, edge].into_iter().chain(others.concat()))
    };
    let mut glide = Glide::new(&forest(200.0, 100.0), &forest(100.0, 150.0));
    assert_eq!(audit_move(&mut glide), [""; 0]);
    assert!(nothing_fades(&mut glide));
    assert!(item(&mut glide, 0.5, "leaf").bounds().bottom() < 230.0);
    let risen = centre(&mut glide, 0.2, "root");
    assert!(risen.x == 200.0 && risen.y < 200.0, "it lifts before it crosses");
    for t in times() {
        assert_eq!(centre(&mut glide, t, "a").y, 250.0);
        let (root, top) = (centre(&mut glide, t, "root"), item(&mut glide, t, "edge").bounds().at(0.0, 0.0));
        assert!((root.x - top.x).abs() + (root.y - top.y).abs() < 1e-9);
    }
}

#[test]
fn what_goes_is_gone_before_the_rest_moves_and_what_is_new_comes_after() {
    let label = |key: &str, x| Item::text(key, point(x, 50.0), key);
    let [from, to] =
        [[label("old", 200.0), label("kept", 100.0)], [label("new", 100.0), label("kept", 200.0)]];
    let mut glide = Glide::new(&scene(from), &scene(to));
    for t in times() {
        let x = centre(&mut glide, t, "kept").x;
        assert!(item(&mut glide, t, "old").opacity == 0.0 || x == 100.0);
        assert!(item(&mut glide, t, "new").opacity == 0.0 || x == 200.0);
    }
    assert!(glide.length() > 1.0);
}

#[test]
fn a_label_shows_its_old_words_or_its_new_ones_and_never_both() {
    let [from, to] = ["9", "10"].map(|text| scene([Item::text("count", point(50.0, 50.0), text)]));
    let mut glide = Glide::new(&from, &to);
    let mut shown = |t| {
        let seen = glide.at(t).items().filter(|item| item.opacity > 0.0);
        seen.filter_map(Item::as_text).map(|text| text.content()).collect::<Vec<_>>().join(" and ")
    };
    let mut all: Vec<String> = times().map(&mut shown).collect();
    all.dedup();
    assert_eq!(all, ["9", "", "10"]);
}

#[test]
fn a_label_in_the_way_fades_only_while_the_other_passes() {
    let [from, to] = [100.0, 500.0].map(|x| {
        scene([Item::text("moving", point(x, 50.0), "a"), Item::text("still", point(300.0, 50.0), "b")])
    });
    let mut glide = Glide::new(&from, &to);
    assert_eq!([0.2, 0.5, 0.8].map(|t| item(&mut glide, t, "still").opacity), [1.0, 0.0, 1.0]);
    assert!(times().all(|t| item(&mut glide, t, "moving").opacity == 1.0));
}

#[test]
fn a_magnification_keeps_one_point_still_and_is_half_done_by_ratio_halfway() {
    let bar = |x, width| scene([Item::rect("bar", rect(x, 50.0, width, 30.0))]);
    let mut glide = Glide::new(&bar(225.0, 50.0), &bar(0.0, 800.0));
    assert!((item(&mut glide, 0.5, "bar").bounds().width - 200.0).abs() < 1e-9);
    assert!(times().all(|t| (item(&mut glide, t, "bar").bounds().at(0.3, 0.0).x - 240.0).abs() < 1e-9));
}

#[test]
fn travellers_leave_in_turn_and_become_the_label_at_which_they_land() {
    let bit = |key, x| Item::text(key, point(x, 400.0), "1").slides_in(0.0, -300.0).opacity(0.0);
    let to =
        scene([Item::text("word", point(105.0, 400.0), "11"), bit("first", 100.0), bit("second", 110.0)]);
    let mut glide = Glide::new(&scene([]), &to);
    assert!(centre(&mut glide, 0.7, "first").y > centre(&mut glide, 0.7, "second").y);
    assert_eq!(["first", "second", "word"].map(|key| item(&mut glide, 0.99, key).opacity), [1.0, 1.0, 0.0]);
    assert_eq!(glide.at(1.0), &to);
    assert!(Glide::new(&to, &scene([])).at(0.1).items().all(|item| item.key == "word"), "none flies back");
}

#[test]
fn an_interrupted_lift_goes_on_from_where_it_was() {
    let [from, to] = [(100.0, 160.0), (160.0, 100.0)]
        .map(|(a, b)| scene([card("a", a, 200.0), card("b", b, 200.0)].concat()));
    let halfway = Glide::new(&from, &to).at(0.4).clone();
    let mut back = Glide::new(&halfway, &from);
    assert_eq!(back.at(0.0), &halfway);
}

#[test]
fn a_new_picture_replaces_the_old_one_whole_and_has_its_axes_before_its_bars_grow() {
    let chart = |name: &str| {
        let bar = |height| Item::rect(format!("{name} bar"), rect(50.0, 100.0, 20.0, height));
        scene([bar(80.0).grows_from(bar(0.0).shape), Item::text(name, point(20.0, 20.0), name)])
    };
    let mut glide = Glide::new(&chart("old"), &chart("new"));
    assert_eq!(["old", "old bar", "new"].map(|key| item(&mut glide, 0.6, key).opacity), [0.0, 0.0, 1.0]);
    assert!(item(&mut glide, 0.6, "new bar").bounds().height < 50.0);
}
