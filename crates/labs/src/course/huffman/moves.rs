//! Try it: count the dummies, make every merge, then use the resulting tree.

use super::choices::keep_merges;
use super::fields::FLIP;
use super::picture::{TAPES_HEIGHT, TITLE_WIDTH, describe_branches, in_full, labelled_tree};
use super::say::{self, CHAINING, LEAF_TO_ROOT, NO_DUMMIES};
use crate::kit::draw::tree::{self, Tone};
use crate::kit::draw::tree_pane::{light_path, style_to_fill, tree_pane};
use crate::kit::parts::forest::NamedForest;
use crate::kit::study::averages::ask_average;
use crate::kit::*;
use fewerbits_coding::huffman::{Forest, Rules};
use std::rc::Rc;

const MESSAGE_LENGTH: usize = 3;

#[derive(Clone)]
pub(super) struct Building<'a> {
    typed: &'a TypedSource,
    named: Rc<NamedForest>,
    /// The symbols to decode.
    message: Vec<usize>,
    task: Task,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Task {
    Dummies,
    Merge,
    /// Read off one symbol's codeword.
    Codeword,
    /// Find the leaf of the codeword at this place in the message.
    Decode(usize),
    Average,
    Done,
}

impl Exercise for Building<'_> {
    fn next(&self) -> Option<Move<'_, Self>> {
        Some(match self.task {
            Task::Dummies => self.count_dummies(),
            Task::Merge => self.merge(),
            Task::Codeword => self.read_codeword(),
            Task::Decode(place) => self.find_leaf(place),
            Task::Average => {
                let prompt = say::ask_average(Unit::of(self.radix()));
                ask_average(prompt, self.typed, self.code().lengths(), |after: &mut Self| {
                    after.task = Task::Done
                })
            }
            Task::Done => return None,
        })
    }

    /// It has no lines of the algorithm, which would reveal the moves.
    fn frame(&self, stage: Size) -> Frame {
        let (named, source) = (&*self.named, &self.typed.source);
        let (panes, description) = match self.task {
            Task::Dummies => {
                let symbols = Vec::from_iter(0..source.size());
                (vec![self.row_pane(&symbols, stage)], say::a_row_of_symbols(in_full(named, &symbols)))
            }
            Task::Merge => {
                // A sorted row would reveal the answer.
                let mut roots = named.forest.list().to_vec();
                roots.order_by_key(|&node| named.forest.earliest(node));
                (vec![self.row_pane(&roots, stage)], say::a_row_of_trees(in_full(named, &roots)))
            }
            Task::Decode(place) => {
                let coming = say::left_to_decode(digits(spell(&self.code().encode(&self.message[place..]))));
                (self.decoding_panes(place, stage), sentences![describe_branches(named), coming])
            }
            _ => {
                let (mut nodes, root) = labelled_tree(named);
                let lit = (self.task == Task::Codeword).then(|| self.symbol_to_spell());
                lit.iter().for_each(|&symbol| nodes[symbol].tone = Tone::Lit);
                let pane = tree_pane(&nodes, root, lit.unwrap_or(root), self.levels(), stage.rect());
                (vec![pane], describe_branches(named))
            }
        };
        let average = self.typed.show_mean(&source.average_length(&self.code().lengths()));
        let closing =
            say::built(average, rounded(source.entropy(self.radix()), 3).of(Unit::of(self.radix())));
        Frame::new(Scene::new(stage, panes), closing, description, vec![Panel::Table(self.table())])
    }

    fn outcome(&self) -> Edit {
        keep_merges(&self.named.forest.departures()).clear(FLIP.key)
    }
}

impl<'a> Building<'a> {
    pub(super) fn new(typed: &'a TypedSource, rules: Rules) -> Self {
        let forest = Forest::new(typed.source.counts(), rules);
        let task = match rules.radix {
            _ if forest.is_finished() => Task::Codeword,
            2 => Task::Merge,
            _ => Task::Dummies,
        };
        let mut message = typical_message(&typed.source, MESSAGE_LENGTH + 1).split_off(1);
        message.reverse();
        Self { typed, named: Rc::new(NamedForest::new(typed, forest)), message, task }
    }

    fn radix(&self) -> u32 {
        self.named.forest.rules().radix
    }

    fn code(&self) -> Code {
        self.named.forest.code()
    }

    fn levels(&self) -> usize {
        self.code().lengths().into_iter().max().unwrap_or(1)
    }

    /// One with a long codeword, and if possible one that reads differently backwards.
    fn symbol_to_spell(&self) -> usize {
        let words = self.code().words;
        let merit =
            |&symbol: &usize| (words[symbol].iter().ne(words[symbol].iter().rev()), words[symbol].len());
        (0..words.len()).max_by_key(merit).unwrap_or(0)
    }

    fn count_dummies(&self) -> Move<'_, Self> {
        let (radix, symbols) = (self.radix() as usize, self.typed.source.size());
        let (needed, lost) = (self.named.forest.dummies(), radix - 1);
        let [prompt, label, hints @ ..] =
            say::ask_dummies(symbols, radix, radix + lost, radix + 2 * lost, symbols + needed);
        Move::typed(prompt, label, needed, hints, move |after: &mut Self, answer| {
            let given = TypedNumber::read(answer)?;
            let added =
                given.count(99).ok_or_else(|| Verdict::wrong(say::not_a_count(given.shown(), lost)))?;
            let (items, left) = (symbols + added, (symbols + added - 1) % lost + 1);
            after.task = Task::Merge;
            let reason = match left {
                _ if added == needed => return Ok(say::merges_full(items, (items - 1) / lost, lost)),
                1 => say::fewer_dummies(items),
                _ if items <= lost => say::no_full_merge(items, radix),
                _ => say::last_merge_short(lost, items, left),
            };
            Err(NO_DUMMIES.named_if(added == 0, reason))
        })
    }

    /// Any merge is right that Huffman's algorithm could make, whichever way it breaks ties.
    fn merge(&self) -> Move<'_, Self> {
        let (named, forest) = (&*self.named, &self.named.forest);
        let (list, lightest) = (forest.list(), forest.lightest());
        let (least, most) = (named.weighed(list[list.len() - 1]), &named.weights[lightest[0]]);
        let [prompt, hints @ ..] = say::ask_merge(forest.merges() + 1, in_words(lightest.len()), least, most);
        let judge = move |after: &mut Self, picked: &[usize]| {
            let heaviest = list.iter().copied().find(|node| picked.contains(node)).unwrap_or(0);
            let left_out = list.iter().copied().rfind(|node| !picked.contains(node));
            if let Some(lighter) = left_out.filter(|_| !forest.may_merge(picked)) {
                let is_newest = forest.merges() > 0 && heaviest + 1 == forest.nodes().len();
                let reason = say::too_heavy(named.weighed(heaviest), named.weighed(lighter), is_newest);
                return Err(CHAINING.named_if(is_newest, reason));
            }
            after.task = if left_out.is_some() { Task::Merge } else { Task::Codeword };
            let grown = Rc::make_mut(&mut after.named);
            let merged = grown.forest.merge(picked);
            grown.name_new_nodes(self.typed);
            let tied = left_out.filter(|&other| forest.weight(other) == forest.weight(heaviest));
            let praise = say::merged(named.group(picked), &grown.weights[merged], left_out.is_none());
            Ok(sentences![praise, tied.map(|other| say::was_a_tie(named.mention(other)))])
        };
        Move::pick(prompt, lightest, |node| list.contains(&node), hints, judge)
    }

    fn read_codeword(&self) -> Move<'_, Self> {
        let (symbol, radix) = (self.symbol_to_spell(), self.radix());
        let (right, name) = (self.code().words.swap_remove(symbol), self.typed.chip(symbol));
        let [prompt, hints @ ..] =
            say::ask_codeword(&name, right.len(), Unit::of(radix), brief_digits(&right[..1]));
        Move::typed(prompt, common::codeword(), spell(&right), hints, move |after: &mut Self, answer| {
            let given = read_digits(answer, radix)?;
            after.task = Task::Decode(0);
            match self.named.forest.paths().iter().position(|path| *path == given) {
                _ if given == right => Ok(say::leads_to(brief_codeword(&right, symbol), &name)),
                _ if given.iter().eq(right.iter().rev()) => Err(LEAF_TO_ROOT.verdict()),
                Some(node) => Err(Verdict::wrong(say::leads_elsewhere(
                    brief_digits(&given),
                    self.named.mention(node),
                    &name,
                ))),
                None => Err(Verdict::wrong(say::leads_nowhere(brief_digits(&given)))),
            }
        })
    }

    fn find_leaf(&self, place: usize) -> Move<'_, Self> {
        let (code, right) = (self.code(), self.message[place]);
        let [prompt, hints @ ..] =
            say::ask_leaf(place == 0, Unit::of(code.radix), brief_digits(&code.words[right]));
        let judge = move |after: &mut Self, picked: &[usize]| {
            let (symbol, coming) = (picked[0], code.encode(&self.message[place..]));
            let (name, word) = (self.typed.chip(symbol), brief_codeword(&code.words[symbol], symbol));
            if symbol != right {
                let start = brief_digits(&coming[..=agreed(&coming, &code.words[symbol])]);
                return Err(Verdict::wrong(say::wrong_leaf(name, word, start)));
            }
            after.task = if place + 1 < self.message.len() { Task::Decode(place + 1) } else { Task::Average };
            Ok(say::right_leaf(name, word))
        };
        Move::pick(prompt, &[right], |symbol| symbol < self.typed.source.size(), hints, judge)
    }

    /// While merging, every root is a button.
    fn row_pane(&self, roots: &[usize], stage: Size) -> Pane {
        let forest = &self.named.forest;
        let mut nodes = self.named.tree_nodes(forest.merges());
        if self.task == Task::Merge {
            roots.iter().for_each(|&root| {
                nodes[root].button = Some((root.to_string(), self.named.weighed(root).into()))
            });
        } else {
            nodes.truncate(roots.len());
        }
        let newest = if forest.merges() > 0 { nodes.len() - 1 } else { 0 };
        let style = style_to_fill(forest.leaves(), forest.leaves().ilog2() as usize + 2, stage.rect());
        let boxes = tree::lay_out(&nodes, roots, style);
        Pane::following("tree", stage.rect(), tree::draw(&nodes, &boxes), Some(boxes[newest]))
    }

    fn decoding_panes(&self, place: usize, stage: Size) -> Vec<Pane> {
        let (code, (mut nodes, root)) = (self.code(), labelled_tree(&self.named));
        for (symbol, node) in nodes.iter_mut().enumerate().take(code.words.len()) {
            node.button = Some((symbol.to_string(), self.named.names[symbol].clone()));
        }
        light_path(&mut nodes, root, &[], Tone::Lit);
        let owners: Vec<usize> =
            self.message[..place].iter().flat_map(|&symbol| vec![symbol; code.words[symbol].len()]).collect();
        let (all, read) = (code.encode(&self.message), owners.len());
        let cell = |at: usize| Cell::digits(&all[at..=at], owners.get(at).copied(), CellState::at(at, read));
        let (upper, lower) = stage.rect().split_top(stage.height - TAPES_HEIGHT * 0.6);
        let tape = draw_tape("read", inset(lower), (say::to_decode(), TITLE_WIDTH), all.len(), read, cell);
        vec![tree_pane(&nodes, root, root, self.levels(), upper), Pane::fixed("strip", lower, tape)]
    }

    fn table(&self) -> Table {
        let (code, is_done) = (self.code(), self.task == Task::Done);
        let row = |symbol: usize| {
            let mut cells = cells![self.typed.chip(symbol), &self.named.weights[symbol]];
            cells.extend(is_done.then(|| codeword(spell(&code.words[symbol]), symbol).into()));
            Row::new(cells, false)
        };
        let mut headings = vec![common::symbol(), self.typed.weight_heading()];
        headings.extend(is_done.then(common::codeword));
        Table::new(
            if is_done { say::your_code() } else { common::source() },
            headings,
            (0..code.words.len()).map(row),
        )
    }
}
