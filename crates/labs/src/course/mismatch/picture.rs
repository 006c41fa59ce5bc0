//! The bars of q, and beside them entropy's rectangles with what the wrong model adds or takes away.

use super::model::{Step, WrongCode};
use super::say;
use crate::kit::draw::areas::{Slab, area_chart, is_cramped, is_stacked, light, spans};
use crate::kit::draw::chart::{Axis, Chart, Restyle};
use crate::kit::draw::tree::{self, Face};
use crate::kit::draw::{probability_sliders::Handling, tree_pane::tree_pane};
use crate::kit::*;
use fewerbits_coding::code_tree::CodeTree;
use std::ops::Range;

/// How far an axis goes above the tallest rectangle, to leave room for a headline.
pub(super) const HEADROOM: f64 = 1.3;

impl WrongCode {
    /// The bars of q, and the area that is left.
    pub(super) fn bars(&self, lit: Range<usize>, handling: Handling, stage: Size) -> (Vec<Item>, Rect) {
        let truth: Vec<f64> = (0..self.sent()).map(|at| self.typed.source.probability_f64(at)).collect();
        let [title, short] = say::bars_title();
        let title = if stage.is_narrow() && !is_stacked(stage) { short } else { title };
        self.sliders.draw(stage, title, &truth, lit, handling)
    }

    pub(super) fn scene(&self, step: Step, stage: Size) -> Scene {
        let stands_alone = match step {
            Step::Bounds => stage.is_narrow() && stage.is_low(),
            Step::Code => self.has_tree() && is_cramped(stage),
            _ => false,
        };
        let (bars, area) = match stands_alone {
            true => (Vec::new(), stage.rect().grown(-6.0)),
            false => self.bars(self.lit(step), Handling::Drag, stage),
        };
        let chart = match step {
            Step::Code if self.has_tree() => {
                return Scene::new(stage, vec![Pane::fixed("main", stage.rect(), bars), self.tree(area)]);
            }
            Step::Code | Step::Average => self.lengths(self.sent(), true, self.top(), area),
            Step::Term(_) | Step::OtherTerms(_) => self.changes(step, self.lit(step).end, area),
            Step::Model | Step::Sum => {
                let mut chart = self.changes(step, self.sent(), area);
                self.headline(&mut chart, "D(p‖q)", self.divergence);
                chart
            }
            Step::Bounds => self.bounds(area),
        };
        Scene::single(stage, [bars, chart.into_items()].concat())
    }

    fn tree(&self, area: Rect) -> Pane {
        let (code, symbols) = self.mismatch.code();
        let (tree, shown) = (CodeTree::new(code), &self.sliders.shown);
        let face =
            |at: usize| Face::symbol(self.alphabet(), symbols[at], Some(shown[symbols[at]].to_string()));
        let mut nodes = tree::of_code(&tree, face);
        for (node, drawn) in tree.nodes().iter().zip(&mut nodes) {
            drawn.footer = node.symbols.first().map(|&at| brief(&code.words[at]));
        }
        tree_pane(&nodes, CodeTree::ROOT, CodeTree::ROOT, code.lengths().into_iter().max().unwrap_or(1), area)
    }

    fn top(&self) -> f64 {
        let tallest = |symbol| self.typed.source.information(symbol, 2).max(self.length(symbol) as f64);
        (0..self.sent()).map(tallest).fold(2.0, f64::max) * HEADROOM
    }

    fn headline(&self, chart: &mut Chart, name: &str, value: f64) {
        chart.callout(
            "total",
            (0.5, self.top() * 0.9),
            rich![name, " ", fine_bits(value).equated()],
            Paint::Ink,
        );
    }

    /// The rectangles at their ideal heights, the first `done` of them moved to the heights that q gives.
    fn changes(&self, step: Step, done: usize, area: Rect) -> Chart {
        let top = self.top();
        let mut chart = area_chart(say::ideal_axes(), top, area);
        for (symbol, across) in spans(&self.typed.source).into_iter().enumerate() {
            let (ideal, is_lit) = (self.typed.source.information(symbol, 2), step == Step::Term(symbol));
            let cost = if symbol < done { self.mismatch.assumed_information(symbol) } else { ideal };
            Slab::of(self.alphabet(), symbol, across, ideal.min(cost)).draw(&mut chart);
            if is_lit {
                light(&mut chart, across, ideal.max(cost));
            }
            if symbol >= done {
                continue;
            }
            let (key, paint) =
                (format!("change {symbol}"), if cost > ideal { Paint::Bad } else { Paint::Good });
            let bar = chart.bar(&key, across, (ideal, cost), paint);
            (bar.fill, bar.opacity) = if cost > ideal { (Paint::Bad, 0.5) } else { (Paint::None, 1.0) };
            (bar.dashed, bar.symbol) = (cost <= ideal, Some(symbol));
            // It grows from the ideal height only in its own step. At others it would float over a moving bar.
            bar.origin.take_if(|_| !self.lit(step).contains(&symbol));
            let (term, room) = (rounded(self.mismatch.term(symbol), 3).signed(), bar.bounds().width + 16.0);
            if text_width(&term.to_string(), font::BODY) <= room || is_lit || cost.is_infinite() {
                let head = (across.0.midpoint(across.1), ideal.max(cost).min(top * 0.8));
                chart.label_above(&key, head, &term, if term.value == 0.0 { Paint::Muted } else { paint });
            }
        }
        chart
    }

    /// The first `known` symbols at the heights of their codewords, or marked as having none.
    pub(super) fn lengths(&self, known: usize, has_average: bool, top: f64, area: Rect) -> Chart {
        let mut chart = area_chart(say::length_axes(), top, area);
        if let Some(average) = self.average.as_ref().filter(|_| has_average).map(to_f64) {
            self.headline(&mut chart, "L", average);
            let line = chart.level("length", average, "L", Paint::Ink);
            (line.dashed, line.stroke_width) = (false, 2.5);
        }
        for (symbol, across) in spans(&self.typed.source).into_iter().enumerate().take(known) {
            if let Some(word) = self.mismatch.word(symbol) {
                let slab = Slab::of(self.alphabet(), symbol, across, word.len() as f64);
                Slab { details: vec![brief(word)], ..slab }.draw(&mut chart);
            } else {
                let key = format!("change {symbol}");
                chart.bar(&key, across, (0.0, f64::MAX), Paint::Bad).dashed = true;
                chart.label_above(&key, (across.0, self.top() * 0.7), say::no_codeword(), Paint::Bad);
            }
        }
        chart
    }

    /// Each code's average length as one bar, made of entropy, the wrong model and rounding.
    fn bounds(&self, area: Rect) -> Chart {
        let (entropy, cross_entropy) = (self.entropy, self.cross_entropy());
        let widest = if cross_entropy.is_finite() { cross_entropy + 1.0 } else { entropy + 2.0 };
        let mut chart =
            Chart::new("bounds", area, Axis::up_to(say::bounds_axis(), widest * 1.1), Axis::bare(2.0));
        let title_size = if area.width < 500.0 { font::BODY } else { font::TITLE };
        for (foot, code, least, average, edges) in [
            (1.0, "q", cross_entropy, self.average.as_ref().map(to_f64), ["H + D", "H + D + 1"]),
            (0.0, "p", entropy, Some(self.right_average()), ["H", "H + 1"]),
        ] {
            let title =
                average.map_or_else(say::code_fails, |average| say::code_for(code, fine_bits(average)));
            let at = chart.at((0.0, foot + 0.88)).shifted(gap::SNUG, 0.0);
            let title = Item::text(format!("{code} title"), at, title).size(title_size).bold().start();
            chart.add(title.within(area.right() - at.x));
            let mut parts =
                vec![(rich!["H"], (0.0, entropy), Paint::Muted), (rich!["D"], (entropy, least), Paint::Bad)];
            if let Some(average) = average {
                let up = (foot + 0.28, foot + 0.76);
                let band = chart.bar(&format!("{code} band"), (least, least + 1.0), up, Paint::Muted);
                (band.fill, band.dashed, band.layer, band.origin) =
                    (Paint::None, true, Layer::Backdrop, None);
                for (edge, at) in edges.into_iter().zip([least, least + 1.0]) {
                    chart.label_below(&format!("{code} {edge}"), (at, foot + 0.3), edge, Paint::Muted);
                }
                parts.push((say::rounding(), (least, average), Paint::Amber));
            }
            for (index, (name, across, paint)) in parts.into_iter().enumerate() {
                let (key, size) = (format!("{code} part {index}"), title_size - 2.0);
                let (left, bar) =
                    (chart.plot().x, chart.bar(&key, across, (foot + 0.36, foot + 0.68), paint));
                let body = bar.bounds();
                bar.restyle(|bar| bar.grows_from(Item::rect("", Rect { x: left, width: 0.0, ..body }).shape));
                let full = format!("{name} {}", rounded(across.1 - across.0, 3).equated());
                if let Some(text) = first_fitting([full, name.into()], size, body.width - gap::TIGHT) {
                    chart.add(Item::text(key + " name", body.centre(), text).size(size));
                }
            }
        }
        chart
    }
}
