//! The tree, the table and the caption of a step.

use super::model::{Comma, Step};
use super::say;
use crate::kit::draw::tree::{self, Face, Tone};
use crate::kit::draw::tree_pane::tree_pane;
use crate::kit::*;
use fewerbits_coding::code_tree::CodeTree;

pub(super) fn caption(run: &Comma, step: Step) -> Rich {
    let Step::Give(symbol) = step else { return say::average(run.typed.show_mean(&run.average())) };
    let word = &run.code.words[symbol];
    say::give(run.typed.chip(symbol), word.len() - 1, brief_codeword(word, symbol))
}

pub(super) fn scene(run: &Comma, lit: Option<usize>, stage: Size) -> Scene {
    let shape = CodeTree::new(&run.code);
    let mut nodes = tree::of_code(&shape, |symbol| Face::symbol(&run.typed.alphabet, symbol, None));
    let focus = lit.and_then(|symbol| shape.find(&run.code.words[symbol])).unwrap_or(CodeTree::ROOT);
    nodes[focus].tone = Tone::Lit;
    Scene::new(stage, vec![tree_pane(&nodes, CodeTree::ROOT, focus, run.code.words.len(), stage.rect())])
}

pub(super) fn table(run: &Comma, step: Step) -> Panel {
    let row = |(symbol, word): (usize, &Word)| {
        let given = run.timeline.has_reached(Step::Give(symbol), step).then(|| codeword(spell(word), symbol));
        Row::new(cells![run.typed.chip(symbol), given], step == Step::Give(symbol))
    };
    let headings = vec![common::symbol(), common::codeword()];
    Panel::Table(Table::new(common::code(), headings, run.code.words.iter().enumerate().map(row)))
}
