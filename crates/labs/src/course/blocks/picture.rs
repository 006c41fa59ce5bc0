//! The blocks as a bar that splits again and again, and as the leaves of Huffman's tree.
//!
//! A block takes the colour of its last symbol, so every row repeats the pattern of the first.

use super::run::BlocksRun;
use crate::kit::brief;
use crate::kit::draw::areas::spans;
use crate::kit::draw::bar::{part_of, visible_part_of};
use crate::kit::draw::tree::{Face, TreeNode};
use crate::kit::draw::tree_pane::label_edges;
use crate::kit::draw::tree_pane::tree_pane;
use crate::kit::legacy::plural;
use crate::kit::parts::forest::Beat;
use fewerbits_coding::blocks::Blocks;
use fewerbits_scene::{Item, Layer, Paint, Rect, Scene, Shape, Size, bold_width, rect};

/// A block narrower than this many pixels is left as part of its row's grey.
const SLIVER: f64 = 1.5;

/// The rows for sizes 1 to `reached`. Without `numbers`, only the first row shows its probabilities.
pub(super) fn splitting(
    run: &BlocksRun,
    reached: usize,
    lit: Option<usize>,
    numbers: bool,
    stage: Size,
) -> Scene {
    let area = stage.rect().grown(if stage.is_narrow() { -8.0 } else { -20.0 });
    let pitch = (area.height / run.size as f64).min(220.0);
    let top = area.y + (area.height - pitch * run.size as f64) / 2.0;
    let heading = if pitch < 60.0 { 15.0 } else { 30.0 };
    let mut items = Vec::new();
    for blocks in &run.all[..reached] {
        let size = blocks.size;
        let gap = if pitch < 60.0 { 2.0 } else { 12.0 };
        let row = rect(area.x, top + pitch * (size - 1) as f64 + heading, area.width, pitch - heading - gap);
        let title = format!(
            "k = {size}: {}",
            plural(blocks.blocks.len(), if size == 1 { "symbol" } else { "block" })
        );
        let title = Item::heading(format!("row {size} title"), row.x, row.y - heading / 2.0, title);
        items.push(title.when(pitch >= 60.0, |title| title.size(16.0)));
        items.push(
            Item::rect(format!("row {size}"), row)
                .fill(Paint::Faint)
                .layer(Layer::Backdrop)
                .slides_in(0.0, -pitch),
        );
        for (index, span) in spans(&blocks.source).into_iter().enumerate() {
            if part_of(row, span).width >= SLIVER {
                items.extend(piece(run, blocks, index, part_of(row, span), numbers || size == 1, pitch));
            }
            if size == reached && lit == Some(index) {
                let ring = Item::rect("lit", visible_part_of(row, span)).radius(3.0);
                items.push(ring.stroke(Paint::Amber, 4.0).layer(Layer::Marks));
            }
        }
    }
    Scene::single(stage, items)
}

/// One block, which drops out of the block that it extends.
fn piece(run: &BlocksRun, blocks: &Blocks, index: usize, body: Rect, numbers: bool, drop: f64) -> Vec<Item> {
    let block = &blocks.blocks[index];
    let (key, symbol) = (format!("block {} {index}", blocks.size), block[blocks.size - 1]);
    let paint = Paint::Symbol(symbol);
    let origin = Shape::Box { rect: body.shifted(0.0, -drop), radius: 0.0 };
    let shape =
        Item::rect(&key, body).fill(Paint::SymbolSoft(symbol)).stroke(paint, (body.width / 8.0).min(1.5));
    let mut items = vec![shape.symbol(symbol).grows_from(origin)];
    let fits = |text: &str, size: f64, height: f64| {
        bold_width(text, size) + 4.0 <= body.width && height <= body.height
    };
    let name = run.label(block);
    if let Some(size) = [24.0, 17.0, 13.0].into_iter().find(|&size| fits(&name, size, size + 1.0)) {
        let detail = numbers.then(|| run.probability(blocks, index));
        let detail_size = if body.width > 80.0 { size.min(17.0) } else { 12.0 };
        let detail = detail.filter(|detail| fits(detail, detail_size, size + detail_size + 8.0));
        let lift = if detail.is_some() { detail_size / 2.0 + 2.0 } else { 0.0 };
        let name = Item::text(format!("{key} name"), body.centre().shifted(0.0, -lift), name);
        items.push(name.size(size).bold().fill(paint).symbol(symbol));
        let below = body.centre().shifted(0.0, size / 2.0 + 2.0);
        items.extend(
            detail.map(|detail| Item::text(format!("{key} detail"), below, detail).size(detail_size)),
        );
    }
    items
}

fn colour_leaves(run: &BlocksRun, nodes: &mut [TreeNode]) {
    for (node, block) in nodes.iter_mut().zip(&run.chosen().blocks) {
        if let Face::Symbol { symbol, .. } = &mut node.face {
            *symbol = block[run.size - 1];
        }
    }
}

fn levels(run: &BlocksRun) -> usize {
    run.chosen().code.lengths().into_iter().max().unwrap_or(1)
}

pub(super) fn merging(run: &BlocksRun, merge: usize, stage: Size) -> Scene {
    let dress = |nodes: &mut [TreeNode]| colour_leaves(run, nodes);
    Scene::new(stage, vec![run.forest().merge_pane((merge, Beat::Pick), levels(run), stage.rect(), &dress)])
}

pub(super) fn code_tree(run: &BlocksRun, stage: Size) -> Scene {
    let words = &run.chosen().code.words;
    let mut nodes = run.forest().tree_nodes(words.len() - 1);
    colour_leaves(run, &mut nodes);
    label_edges(&mut nodes);
    for (node, word) in nodes.iter_mut().zip(words) {
        node.footer = Some(brief(word));
    }
    let heaviest = run.chosen().source.by_falling_weight()[0];
    Scene::new(stage, vec![tree_pane(&nodes, nodes.len() - 1, heaviest, levels(run), stage.rect())])
}
