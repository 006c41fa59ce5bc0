//! What each step says.

use super::fields::FLIP;
use super::model::{Adaptive, Step, leaf_for, parts};
use super::say;
use super::view::{End, View};
use crate::kit::*;
use fewerbits_coding::adaptive::{Literal, Method, Move, Tree};

impl Adaptive {
    pub(super) fn caption(&self, step: Step, view: &View) -> Rich {
        let (end, _) = view.main_end();
        match step {
            Step::Start if self.has_sender => say::start(),
            Step::Start => say::start_decoding(self.bits.len()),
            Step::Send(position) => self.send(position, &end.tree),
            Step::Receive(position, _) => self.receive(position),
            Step::Reshape(..) => self.reshape(end),
            Step::Counted(position) => self.counted(position, &end.tree),
            Step::Wait { .. } => {
                say::wait(brief_digits(&self.bits[view.focus.clone()]), end.path == Some(end.tree.escape()))
            }
            Step::Stuck { .. } => self.why_stuck().into(),
            Step::End if self.flip.is_some() => {
                let wrong = (0..self.length()).filter(|&position| !self.is_right(position)).count();
                let (read, restored) = (self.receiver.entries().len(), Edit::default().clear(FLIP.key));
                let [damage, offer] = say::damage(wrong, self.length(), read, self.fault.is_some());
                sentences![damage, action(offer, restored.set("step", "last"))]
            }
            Step::End => sentences![say::end(self.bits.len(), end.coded, self.has_sender), self.offer_flip()],
            Step::Cost(coders) => self.compare(coders),
        }
    }

    /// Flips the first bit of a codeword that is not the escape's, since a literal would only be misspelt.
    fn offer_flip(&self) -> Option<Rich> {
        let known = self.message().iter().skip(self.length() / 3).find(|entry| entry.literal_at.is_none());
        let bit = known.or(self.message().last()).filter(|_| self.has_sender)?.bits.start;
        Some(action(say::flip_bit(bit + 1, false), self.toggle(bit)).into())
    }

    fn send(&self, position: usize, tree: &Tree) -> Rich {
        let entry = &self.message()[position];
        let (name, [word, literal]) = (self.names.chip(entry.symbol), parts(entry, &self.sent));
        let (literal, is_utf8) = (digits(spell(literal)), self.literal == Literal::Utf8);
        let sending = match tree.leaf(entry.symbol) {
            Some(leaf) => {
                say::send_known(&name, tree.nodes()[leaf].weight, brief_codeword(word, name.symbol))
            }
            None if position == 0 => say::send_first(name, literal, is_utf8),
            None => say::send_new(name, brief_digits(word), literal, is_utf8),
        };
        sentences![sending, self.flip.filter(|bit| entry.bits.contains(bit)).map(|bit| say::flips(bit + 1))]
    }

    fn receive(&self, position: usize) -> Rich {
        let entry = &self.receiver.entries()[position];
        let (name, [word, literal]) = (self.names.chip(entry.symbol), parts(entry, &self.bits));
        let reading = match entry.literal_at {
            None => say::read_known(brief_digits(word), name),
            Some(_) => say::read_new(word.is_empty(), brief_digits(word), digits(spell(literal)), name),
        };
        let meant = &self.message()[self.symbol_at(entry.bits.start)];
        let name = self.names.chip(meant.symbol);
        reading.then(match meant {
            _ if position < self.unharmed() => say::bits_are_enough(entry.literal_at.is_some()),
            _ if entry.bits.start > meant.bits.start => say::starts_midway(name),
            _ if meant.bits != entry.bits => say::other_length(name, meant.bits.len()),
            _ if meant.symbol != entry.symbol => say::other_symbol(name),
            _ => say::same_by_chance(),
        })
    }

    /// `end` shows the tree after the move, so the node that moved is at `to`.
    fn reshape(&self, end: &End) -> Rich {
        let (names, nodes, escape) = (&self.names, end.tree.nodes(), end.tree.escape());
        match end.moved {
            Some(Move::Swap { from, to }) => {
                let (node, other) = (names.node(&nodes[to], from), names.node(&nodes[from], to));
                say::swap(node, other, self.method == Method::Vitter, nodes[to].weight, nodes[to].weight + 1)
            }
            Some(Move::Slide { from, to }) => {
                let (name, node, passed) = (names.node(&nodes[to], from), nodes[to], nodes[from].weight);
                say::slide(name, node.weight + 1, node.is_inner(), from - to, passed, names.number(to))
            }
            Some(Move::Split(new)) => {
                say::split(names.chip(new), names.number(escape), names.number(escape - 1))
            }
            _ => Rich::default(),
        }
    }

    fn counted(&self, position: usize, tree: &Tree) -> Rich {
        let (symbol, before) = (self.message()[position].symbol, self.author().tree_after(position));
        let (name, leaf) = (self.names.chip(symbol), leaf_for(tree, symbol));
        let word = |tree: &Tree, leaf| brief_codeword(&tree.word(leaf), name.symbol);
        let change = match before.leaf(symbol) {
            None => say::first_codeword(word(tree, leaf)),
            Some(old) if before.word(old) == tree.word(leaf) => say::same_codeword(word(tree, leaf)),
            Some(old) => say::other_codeword(word(&before, old), word(tree, leaf)),
        };
        match self.method {
            Method::Rebuild => say::rebuilt(name, tree.nodes()[leaf].weight, self.has_sender).then(change),
            _ => say::counted(name, tree.nodes()[leaf].weight).then(change),
        }
    }

    fn compare(&self, coders: usize) -> Rich {
        let [adaptive, bare, tabled] = self.bits_used(self.length());
        let literals = self.message().iter().map(|entry| parts(entry, &self.sent)[1].len()).sum::<usize>();
        match coders {
            1 => say::adaptive_cost(adaptive, decimal(&ratio(adaptive, self.length()), 2), literals),
            2 => say::static_cost(bare),
            _ => say::table_cost(tabled - bare, tabled, adaptive.abs_diff(tabled), adaptive < tabled)
                .then(self.offer_flip()),
        }
    }
}
