//! The blocks as a bar that splits again and again, and as the leaves of Huffman's tree.

use super::model::{BlockCodes, colour, number};
use super::say;
use crate::kit::draw::areas::{Slab, spans};
use crate::kit::draw::bar::{part_of, visible_part_of};
use crate::kit::draw::tree::{Face, TreeNode};
use crate::kit::draw::tree_pane::{label_edges, tree_pane};
use crate::kit::{parts::forest::Beat, *};
use fewerbits_coding::blocks::Blocks;

/// A block narrower than this many pixels is left as part of its row's grey.
const NARROWEST: f64 = 1.5;
/// Rows are no closer than this. If that leaves some out, they are the first.
const LEAST_PITCH: f64 = 36.0;
/// The sizes of type that a block's name may have.
const NAME_SIZES: [f64; 3] = [24.0, 17.0, font::NOTE];

impl BlockCodes {
    /// The rows for sizes 1 to `reached`. Without `numbers`, only the first row shows its probabilities.
    pub(super) fn splitting(&self, reached: usize, lit: Option<usize>, numbers: bool, stage: Size) -> Scene {
        let area = stage.rect().grown(if stage.is_narrow() { -gap::SNUG } else { -20.0 });
        let rows = self.size.min((area.height / LEAST_PITCH) as usize).max(1);
        let (pitch, first) = ((area.height / rows as f64).min(220.0), reached.saturating_sub(rows));
        let top = area.y + (area.height - pitch * rows as f64) / 2.0 - pitch * first as f64;
        let is_roomy = pitch >= 60.0;
        let (heading, gap) = if is_roomy { (30.0, gap::WIDE) } else { (15.0, 2.0) };
        let mut items = Vec::new();
        for blocks in &self.all[first..reached] {
            let (size, key) = (blocks.size, format!("row {}", blocks.size));
            let row =
                rect(area.x, top + pitch * (size - 1) as f64 + heading, area.width, pitch - heading - gap);
            let title = say::row_title(size, blocks.blocks.len());
            let title = Item::heading(format!("{key} title"), row.x, row.y - heading / 2.0, title);
            items.push(title.when(is_roomy, |title| title.size(font::LARGE)));
            // The newest row drops out of the one before, but the second would meet the first on its way up.
            let rise = if first > 0 { 0.0 } else { -pitch };
            let drop = |item: Item| item.when(size == reached && size > 2, |item| item.slides_in(0.0, rise));
            // The chart has the likeliest first. From any other order, blocks would glide through each other.
            let is_in_order = blocks.source.counts().is_sorted_by(|a, b| a >= b);
            items.push(drop(Item::rect(key, row).fill(Paint::Faint).layer(Layer::Backdrop)));
            for (index, span) in spans(&blocks.source).into_iter().enumerate() {
                if part_of(row, span).width >= NARROWEST {
                    let keys = Slab::keys(number(blocks, index));
                    let keys = if is_in_order { keys } else { keys.map(|key| key + " in row") };
                    let piece = self.piece(keys, blocks, index, part_of(row, span), numbers || size == 1);
                    items.extend(piece.into_iter().map(drop));
                }
                if size == reached && lit == Some(index) {
                    let ring = Item::rect("lit", visible_part_of(row, span)).radius(3.0);
                    items.push(ring.stroke(Paint::Amber, 4.0).layer(Layer::Marks));
                }
            }
        }
        Scene::single(stage, items)
    }

    fn piece(
        &self,
        keys: [String; 3],
        blocks: &Blocks,
        index: usize,
        body: Rect,
        numbers: bool,
    ) -> Vec<Item> {
        let ([key, name_key, detail_key], symbol) = (keys, colour(blocks, index));
        let (paint, name) = (Paint::Symbol(symbol), self.label(&blocks.blocks[index]));
        let shape = Item::rect(key, body).fill(Paint::SymbolSoft(symbol)).symbol(symbol);
        let mut items = vec![shape.stroke(paint, (body.width / 8.0).min(1.5))];
        let fits = |text: &str, size, height| {
            bold_width(text, size) + gap::TIGHT <= body.width && height <= body.height
        };
        let Some(size) = NAME_SIZES.into_iter().find(|&size| fits(&name, size, size + 1.0)) else {
            return items;
        };
        let p_size = if body.width > 80.0 { size.min(NAME_SIZES[1]) } else { font::SMALL };
        let p = numbers.then(|| self.probability(blocks, index).to_string());
        let p = p.filter(|p| fits(p, p_size, size + p_size + gap::SNUG));
        let above = body.centre().shifted(0.0, if p.is_some() { -p_size / 2.0 - 2.0 } else { 0.0 });
        let below = body.centre().shifted(0.0, size / 2.0 + 2.0);
        items.push(Item::text(name_key, above, name).size(size).bold().fill(paint).symbol(symbol));
        items.extend(p.map(|p| Item::text(detail_key, below, p).size(p_size)));
        items
    }

    fn colour_leaves(&self, nodes: &mut [TreeNode]) {
        for (index, node) in nodes.iter_mut().enumerate() {
            if let Face::Symbol { symbol, .. } = &mut node.face {
                *symbol = colour(self.chosen(), index);
            }
        }
    }

    fn levels(&self) -> usize {
        self.chosen().code.lengths().into_iter().max().unwrap_or(1)
    }

    pub(super) fn merging(&self, merge: usize, stage: Size) -> Scene {
        let dress = |nodes: &mut [TreeNode]| self.colour_leaves(nodes);
        Scene::new(
            stage,
            vec![self.forest().merge_pane((merge, Beat::Pick), self.levels(), stage.rect(), &dress)],
        )
    }

    pub(super) fn tree(&self, stage: Size) -> Scene {
        let (words, heaviest) = (&self.chosen().code.words, self.chosen().source.by_falling_weight()[0]);
        let mut nodes = self.forest().tree_nodes(words.len() - 1);
        self.colour_leaves(&mut nodes);
        label_edges(&mut nodes);
        nodes.iter_mut().zip(words).for_each(|(node, word)| node.footer = Some(brief(word)));
        Scene::new(stage, vec![tree_pane(&nodes, nodes.len() - 1, heaviest, self.levels(), stage.rect())])
    }
}
