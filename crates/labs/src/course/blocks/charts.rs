//! What a block code costs: its lengths as an area, and bits per symbol and table size against block size.

use super::model::{BLOCK, BlockCodes, Step, colour, number, timeline};
use super::say;
use crate::kit::draw::areas::{Slab, area_chart, is_cramped, two_areas};
use crate::kit::draw::chart::{Axis, Chart, Datum, Restyle};
use crate::kit::*;
use fewerbits_coding::blocks::Blocks;

/// With more blocks than this, neighbours of one length are drawn as one rectangle.
const SEPARATE_BLOCKS: usize = 64;
/// Past this much of the probability, blocks are too thin to see, so their long codewords may run off the top.
const SEEN_SHARE: f64 = 0.998;

impl BlockCodes {
    /// A rectangle for each block, likeliest first, as tall as its codeword. `levels` adds the two averages.
    pub(super) fn cost(
        &self,
        blocks: &Blocks,
        lengths: &[usize],
        per_symbol: bool,
        levels: bool,
        stage: Size,
    ) -> Scene {
        let (source, shared_by) = (&blocks.source, if per_symbol { blocks.size } else { 1 });
        let (order, average) =
            (source.by_falling_weight(), source.average_length(lengths) / whole(shared_by));
        let (mut slabs, mut start, mut top) = (Vec::new(), 0.0, to_f64(&average));
        for group in order.chunk_by(|&a, &b| order.len() > SEPARATE_BLOCKS && lengths[a] == lengths[b]) {
            let (index, height) = (group[0], lengths[group[0]] as f64 / shared_by as f64);
            let across = (start, start + group.iter().map(|&at| source.probability_f64(at)).sum::<f64>());
            (start, top) = (across.1, if start < SEEN_SHARE { top.max(height) } else { top });
            let (symbol, name) = (colour(blocks, index), self.label(&blocks.blocks[index]));
            let details = vec![say::shared_length(lengths[index], shared_by).into()];
            slabs.push((
                group.len(),
                Slab { index: number(blocks, index), symbol, across, height, name, details },
            ));
        }
        let mut chart =
            area_chart(say::cost_axes(blocks.size, per_symbol), top * 1.15, two_areas(stage, 1.0).0);
        for (count, slab) in slabs {
            let bar = match count {
                1 => slab.draw(&mut chart),
                _ => {
                    chart.bar(&format!("group {}", slab.index), slab.across, (0.0, slab.height), Paint::Muted)
                }
            };
            bar.layer = Layer::Backdrop;
        }
        if levels {
            let (entropy, length) = (source.entropy(2) / shared_by as f64, to_f64(&average));
            let [wasted, above, below] =
                say::cost_levels(decimal(&average, 3), per_symbol, rounded(entropy, 3));
            let waste = chart.bar("waste", (0.0, 1.0), (entropy, length), Paint::Amber);
            (waste.stroke, waste.opacity, waste.layer) = (Paint::None, 0.85, Layer::Backdrop);
            if waste.bounds().height > gap::MARGIN {
                chart.label("waste", (0.55, entropy.midpoint(length)), wasted, Paint::Amber);
            }
            chart.result("length", (0.25, length), above);
            chart.label_below("entropy", (0.25, entropy), below, Paint::Good);
            chart.level("entropy", entropy, "", Paint::Good).stroke_width = 2.0;
        }
        Scene::single(stage, chart.into_items())
    }

    pub(super) fn trend(&self, reached: usize, stage: Size) -> Scene {
        if is_cramped(stage) {
            return Scene::single(stage, self.rates(reached, stage.rect().grown(-6.0)));
        }
        let (left, right) = two_areas(stage, if stage.is_narrow() && stage.is_low() { 0.58 } else { 0.62 });
        Scene::single(stage, [self.rates(reached, left), self.table_sizes(reached, right)].concat())
    }

    fn size_axis(&self) -> Axis {
        Axis::new(say::size_axis(), 0.5, self.all.len() as f64 + 0.5).whole()
    }

    fn rates(&self, reached: usize, area: Rect) -> Vec<Item> {
        let curve = |of: fn(&Blocks) -> f64| {
            Vec::<Datum>::from_iter(self.all.iter().map(|at| (at.size as f64, of(at))))
        };
        let floor = curve(Blocks::entropy_per_symbol);
        let ceiling = curve(|blocks| blocks.entropy_per_symbol() + 1.0 / blocks.size as f64);
        let lengths = curve(|blocks| to_f64(&blocks.length_per_symbol()));
        let lowest = floor.iter().map(|at| at.1).fold(self.limit, f64::min);
        let highest = ceiling.iter().map(|at| at.1).fold(self.limit, f64::max);
        let [title, huffman, limit, bound] = say::rates(self.chain.is_some(), rounded(self.limit, 3));
        let y = Axis::new(title, ((lowest * 10.0 - 1.5).floor() / 10.0).max(0.0), highest + 0.1);
        let (mut chart, last) = (Chart::new("rates", area, self.size_axis(), y), self.all.len() - 1);
        let now = decimal(&self.of_size(reached).length_per_symbol(), 3);
        chart.label_above("now", lengths[reached - 1], now, Paint::Amber);
        chart.band("bounds", &floor, &ceiling, Paint::GoodSoft);
        chart.line("ceiling", &ceiling, Paint::Good).stroke_width = 1.5;
        if self.chain.is_some() {
            chart.line("floor", &floor, Paint::Good).stroke_width = 1.5;
            chart.label_below("floor", floor[last.min(1)], "Hₖ/k", Paint::Good);
        }
        chart.label("ceiling", ceiling[last.min(1)], bound, Paint::Good);
        chart.label_below("limit", (0.8 * last as f64 + 1.0, self.limit), limit, Paint::Good);
        chart.level("limit", self.limit, "", Paint::Good).stroke_width = 2.0;
        chart.label("huffman", lengths[0], huffman, Paint::Ink);
        chart.line("huffman", &lengths[..reached], Paint::Ink);
        for (Blocks { size, blocks, .. }, &datum) in self.all[..reached].iter().zip(&lengths) {
            let grown = if *size == 1 { Step::Alone } else { Step::Grow(*size) };
            let edit =
                Edit::default().set(BLOCK.key, size).then(timeline(*size, blocks.len(), *size).go_to(grown));
            let (before, at) = (chart.at(lengths[size.saturating_sub(2)]), chart.at(datum));
            let dot = chart.choice(&format!("dot {size}"), datum, *size == reached);
            // The newest rides on the tip of the line.
            if *size == reached && reached > 1 {
                dot.restyle(|dot| dot.slides_in(before.x - at.x, before.y - at.y));
            }
            dot.restyle(|dot| dot.edits(&edit, say::build_for(size)));
        }
        chart.into_items()
    }

    fn table_sizes(&self, reached: usize, area: Rect) -> Vec<Item> {
        let y =
            Axis::up_to(say::table_axis(), self.of_size(reached).blocks.len().max(8) as f64 * 1.1).whole();
        let mut chart = Chart::new("tables", area, self.size_axis(), y);
        for Blocks { size, blocks, .. } in self.all[..reached].iter().rev() {
            let (key, top) = (format!("bar {size}"), (*size as f64, blocks.len() as f64));
            let paint = if *size == reached { Paint::Amber } else { Paint::Muted };
            chart.column(&key, top, 0.38, paint);
            if *size == reached || area.height > 250.0 {
                chart.label_above(&key, top, count(blocks.len()), paint);
            }
        }
        chart.into_items()
    }
}
