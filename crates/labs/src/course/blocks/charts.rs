//! What a block code costs: its lengths as an area, and bits per symbol and table size against block size.

use super::run::BlocksRun;
use crate::kit::draw::areas::{Slab, two_areas};
use crate::kit::draw::chart::{Axis, Chart, Datum};
use crate::kit::legacy::{decimal, equals, grouped, plural, rounded};
use fewerbits_coding::blocks::Blocks;
use fewerbits_coding::exact::{to_f64, whole};
use fewerbits_scene::{Item, Layer, Paint, Rect, Scene, Size};

/// With more blocks than this, neighbours of one length are drawn as one rectangle.
const SEPARATE_BLOCKS: usize = 64;
const SEEN_SHARE: f64 = 0.998;
const SIZE_TITLE: &str = "Block size k (symbols)";

/// A rectangle for each block, likeliest first, as tall as its word. `levels` adds the two averages.
pub(super) fn cost(
    run: &BlocksRun,
    blocks: &Blocks,
    lengths: &[usize],
    per_symbol: bool,
    levels: bool,
    stage: Size,
) -> Vec<Item> {
    let (unit, shared_by) = if per_symbol { ("symbol", blocks.size) } else { ("block", 1) };
    let height = |index: usize| lengths[index] as f64 / shared_by as f64;
    let order = blocks.source.by_falling_weight();
    // The rarest blocks are too thin to see, so their long words may run off the top.
    let mut covered = 0.0;
    let is_seen = |&&index: &&usize| {
        let before = covered;
        covered += blocks.source.probability_f64(index);
        before < SEEN_SHARE
    };
    let length = blocks.source.average_length(lengths) / whole(shared_by);
    let top = order.iter().take_while(is_seen).map(|&index| height(index)).fold(to_f64(&length), f64::max);
    let x = Axis::new(
        if blocks.size == 1 { "Probability of the symbol" } else { "Probability of the block" },
        0.0,
        1.0,
    );
    let y = Axis::up_to(format!("Length (bits per {unit})"), top * 1.15);
    let mut chart = Chart::new("cost", two_areas(stage, 1.0).0, x, y);

    let mut start = 0.0;
    for group in order.chunk_by(|&a, &b| order.len() > SEPARATE_BLOCKS && lengths[a] == lengths[b]) {
        let (index, block) = (group[0], &blocks.blocks[group[0]]);
        let across = (start, start + group.iter().map(|&at| blocks.source.probability_f64(at)).sum::<f64>());
        start = across.1;
        if group.len() > 1 {
            chart.bar(&format!("group {index}"), across, (0.0, height(index)), Paint::Muted).layer =
                Layer::Backdrop;
            continue;
        }
        let detail = plural(lengths[index], "bit")
            + &if shared_by > 1 { format!(" ÷ {shared_by}") } else { String::new() };
        let (symbol, name) = (block[blocks.size - 1], run.label(block));
        Slab { index, symbol, across, height: height(index), name, detail }.draw(&mut chart);
    }
    if levels {
        let entropy = blocks.source.entropy(2) / shared_by as f64;
        let waste = chart.bar("waste", (0.0, 1.0), (entropy, to_f64(&length)), Paint::Amber);
        (waste.stroke, waste.opacity, waste.layer) = (Paint::None, 0.85, Layer::Backdrop);
        if waste.bounds().height > 24.0 {
            chart.label("waste", (0.55, entropy.midpoint(to_f64(&length))), "wasted", Paint::Amber);
        }
        let name = format!("{} per {unit}", plural(decimal(&length, 3), "bit"));
        chart.callout("length", (0.25, to_f64(&length)), &name, Paint::Ink);
        let line = chart.level("length", to_f64(&length), "", Paint::Ink);
        (line.dashed, line.stroke_width) = (false, 2.5);
        chart.label_below(
            "entropy",
            (0.25, entropy),
            &format!("entropy {}", equals(&rounded(entropy, 3))),
            Paint::Good,
        );
        chart.level("entropy", entropy, "", Paint::Good).stroke_width = 2.0;
    }
    chart.into_items()
}

pub(super) fn trend(run: &BlocksRun, reached: usize, stage: Size) -> Scene {
    let (left, right) = two_areas(stage, 0.62);
    Scene::single(stage, [rates(run, reached, left), tables(run, reached, right)].concat())
}

fn sizes(run: &BlocksRun) -> Axis {
    Axis::new(SIZE_TITLE, 0.5, run.all.len() as f64 + 0.5).whole()
}

fn rates(run: &BlocksRun, reached: usize, area: Rect) -> Vec<Item> {
    let curve = |of: fn(&Blocks) -> f64| -> Vec<Datum> {
        run.all.iter().map(|at| (at.size as f64, of(at))).collect()
    };
    let floor = curve(Blocks::entropy_per_symbol);
    let ceiling = curve(|blocks| blocks.entropy_per_symbol() + 1.0 / blocks.size as f64);
    let lengths = curve(|blocks| to_f64(&blocks.length_per_symbol()));
    let lowest = floor.iter().map(|at| at.1).fold(run.limit, f64::min);
    let highest = ceiling.iter().map(|at| at.1).fold(run.limit, f64::max);
    let y =
        Axis::new("Length (bits per symbol)", ((lowest * 10.0 - 1.5).floor() / 10.0).max(0.0), highest + 0.1);
    let mut chart = Chart::new("rates", area, sizes(run), y);

    let (now, last) = (lengths[reached - 1], run.all.len() - 1);
    chart.label_above("now", now, &decimal(&run.of_size(reached).length_per_symbol(), 3), Paint::Amber);
    chart.band("bounds", &floor, &ceiling, Paint::GoodSoft);
    chart.line("ceiling", &ceiling, Paint::Good).stroke_width = 1.5;
    let limit = equals(&rounded(run.limit, 3));
    let (limit, bound) = if run.chain.is_some() {
        chart.line("floor", &floor, Paint::Good).stroke_width = 1.5;
        chart.label_below("floor", floor[last.min(1)], "Hₖ/k", Paint::Good);
        (format!("entropy rate {limit}"), "Hₖ/k + 1/k")
    } else {
        (format!("H {limit}"), "H + 1/k")
    };
    chart.label("ceiling", ceiling[last.min(1)], bound, Paint::Good);
    chart.label_below("limit", (0.8 * last as f64 + 1.0, run.limit), &limit, Paint::Good);
    chart.level("limit", run.limit, "", Paint::Good).stroke_width = 2.0;
    chart.label("huffman", lengths[0], "Huffman", Paint::Ink);
    chart.line("huffman", &lengths[..reached], Paint::Ink);
    for (size, &datum) in (1..=reached).zip(&lengths) {
        let (paint, radius) = if size == reached { (Paint::Amber, 8.0) } else { (Paint::Ink, 6.0) };
        let dot = Item::circle(format!("dot {size}"), chart.at(datum), radius)
            .fill(paint)
            .stroke(Paint::Paper, 1.5);
        chart.add(
            dot.layer(Layer::Marks).button(size.to_string(), format!("Build the code for blocks of {size}")),
        );
    }
    chart.into_items()
}

fn tables(run: &BlocksRun, reached: usize, area: Rect) -> Vec<Item> {
    let y = Axis::up_to("Size of the table (words)", run.of_size(reached).blocks.len().max(8) as f64 * 1.1)
        .whole();
    let mut chart = Chart::new("tables", area, sizes(run), y);
    for blocks in run.all[..reached].iter().rev() {
        let (size, count) = (blocks.size as f64, blocks.blocks.len());
        let (key, paint) =
            (format!("bar {size}"), if blocks.size == reached { Paint::Amber } else { Paint::Muted });
        chart.bar(&key, (size - 0.38, size + 0.38), (0.0, count as f64), paint);
        if blocks.size == reached || area.height > 250.0 {
            chart.label_above(&key, (size, count as f64), &grouped(count), paint);
        }
    }
    chart.into_items()
}
