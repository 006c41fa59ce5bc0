use super::*;
use fewerbits_scene::{Scene, Size, audit};

fn example(area: Rect, top: f64) -> Vec<Item> {
    let x = Axis::new("Block size k (symbols)", 0.5, 8.5).whole();
    let mut chart = Chart::new("rate", area, x, Axis::up_to("Length (bits per symbol)", top));
    let curve =
        |height: f64| (1..=8).map(f64::from).map(|k| (k, top * (0.4 + height / k))).collect::<Vec<_>>();
    chart.band("bounds", &curve(0.0), &curve(0.9), Paint::GoodSoft);
    chart.bar("first", (0.7, 1.3), (0.0, 0.3 * top), Paint::Symbol(0));
    chart.line("bound", &curve(0.9), Paint::Good).dashed = true;
    chart.line("code", &curve(0.4), Paint::Ink);
    chart.dot("now", curve(0.4)[2], Paint::Amber);
    chart.label_above("now", curve(0.4)[2], "k = 3", Paint::Amber);
    chart.label("bound", curve(0.9)[3], "H + 1/k", Paint::Good);
    chart.level("entropy", 0.4 * top, "H", Paint::Muted);
    chart.into_items()
}

fn texts(items: &[Item], prefix: &str) -> Vec<String> {
    let ticks = items.iter().filter(|item| item.key.starts_with(prefix));
    ticks.filter_map(Item::as_text).map(|text| text.content()).collect()
}

fn ticks_of(axis: Axis) -> Vec<String> {
    texts(&Chart::new("c", rect(0.0, 0.0, 300.0, 220.0), Axis::new("", 0.0, 1.0), axis).into_items(), "c-y-")
}

#[test]
fn any_range_is_legible_and_stays_in_its_area() {
    for (width, height) in [(970.0, 470.0), (320.0, 380.0), (320.0, 110.0), (150.0, 120.0), (90.0, 80.0)] {
        for top in [1.0, 0.3, 7.0, 4096.0, 1e-7, 1e-200, 3e100, 0.0, -1.0, f64::INFINITY, f64::NAN] {
            let area = rect(10.0, 10.0, width, height);
            let items = example(area, top);
            for item in &items {
                assert!(area.grown(0.1).contains(item.bounds()), "{} at {top} in {area:?}", item.key);
            }
            assert_eq!(audit(&Scene::single(Size::LAPTOP, items)), [""; 0], "{top} in {area:?}");
        }
    }
}

#[test]
fn a_phone_keeps_every_title_and_label() {
    let items = example(Size::PHONE.rect(), 1.0);
    assert_eq!(texts(&items, "rate-title"), ["Length (bits per symbol)", "Block size k (symbols)"]);
    assert_eq!(items.iter().filter(|item| item.key.ends_with("-label")).count(), 3);
    assert_eq!(texts(&items, "rate-x-"), ["1", "2", "3", "4", "5", "6", "7", "8"]);
}

#[test]
fn ticks_are_round_and_reach_both_ends() {
    assert_eq!(ticks_of(Axis::up_to("", 0.29)), ["0", "0.1", "0.2", "0.3"]);
    assert_eq!(ticks_of(Axis::new("", -1.0, 1.0).whole()), ["−1", "0", "1"]);
    assert_eq!(ticks_of(Axis::new("", 2.0, 5.0).powers_of(10)), ["100", "1,000", "10,000", "10⁵"]);
    assert_eq!(ticks_of(Axis::up_to("", 2e6)), ["0", "500,000", "1×10⁶", "1.5×10⁶", "2×10⁶"]);
    let named = [0.0, 0.5, 7.0].map(|at| (at, "a".to_owned())).to_vec();
    assert_eq!(ticks_of(Axis::new("", 0.0, 1.0).named(named)), ["a", "a"]);
}

#[test]
fn a_tick_keeps_its_key_when_the_range_changes() {
    let height_of_one = |top| {
        let items = example(Size::PHONE.rect(), top);
        items.iter().find(|item| item.key == "rate-y-1").unwrap().bounds().y
    };
    assert!(height_of_one(2.0) > height_of_one(1.0) + 100.0);
}

#[test]
fn a_line_that_leaves_the_plot_keeps_its_slope() {
    let unit = || Axis::new("", 0.0, 1.0);
    let mut chart = Chart::new("c", Size::PHONE.rect(), unit(), unit());
    let bounds = chart.line("steep", &[(0.0, 0.0), (0.5, 2.0), (1.0, 4.0)], Paint::Ink).bounds();
    assert!((bounds.width - chart.plot().width / 4.0).abs() < 0.01);
    assert_eq!(bounds.height, chart.plot().height);
}

#[test]
fn guides_span_the_plot_and_a_column_stands_on_zero() {
    let x = Axis::new("", -0.5, 1.5).categories(["left", "right"]);
    let mut chart = Chart::new("c", Size::PHONE.rect(), x, Axis::bare(4.0));
    let plot = chart.plot();
    assert_eq!(chart.level("level", 2.0, "", Paint::Ink).bounds().width, plot.width);
    assert_eq!(chart.upright("upright", 1.0, Paint::Ink).bounds().height, plot.height);
    let column = chart.column("column", (1.0, 2.0), 0.5, Paint::Ink).bounds();
    assert_eq!(column, Rect::between(plot.centre(), plot.at(1.0, 1.0)));
    assert_eq!(texts(&chart.into_items(), "c-x-"), ["left", "right"]);
}

#[test]
fn a_label_wider_than_the_chart_is_shortened_and_kept() {
    let mut chart = Chart::new("c", Size::PHONE.rect(), Axis::bare(1.0), Axis::bare(1.0));
    chart.label_above("long", (0.5, 0.5), "long ".repeat(30), Paint::Ink);
    assert!(texts(&chart.into_items(), "c-long")[0].ends_with('…'));
}
