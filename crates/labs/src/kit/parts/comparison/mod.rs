//! How the Shannon, Fano and Shannon–Fano–Elias labs all end: the code's bound, then the three beside Huffman's code.
//!
//! The codes are compared in binary, since two of the methods have no other radix here.

mod bound;
mod strips;

messages!(say, "kit/parts/comparison/en");

use super::unit_interval::{Ending, Layout, Method};
use crate::kit::*;
use fewerbits_coding::fano::Fano;
use fewerbits_coding::huffman::{Rules, huffman};
use fewerbits_coding::sfe;
use fewerbits_coding::shannon::{self, Assign};

/// One method's code for the source.
pub(crate) struct Entry {
    method: Method,
    /// The key of the lab that builds it.
    lab: &'static str,
    name: Rich,
    rule: Rich,
    offer: Rich,
    pub code: Code,
    pub average: Exact,
}

pub(crate) struct Comparison {
    /// In the order in which [`Method`] lists them.
    entries: [Entry; 4],
    /// The link's key for the source, and its value.
    source: (&'static str, String),
}

/// A lab's own steps, and then these.
pub(crate) fn with_ending<Step: Copy + PartialEq>(
    own: Timeline<Step>,
    end: fn(Ending) -> Step,
) -> Timeline<Step> {
    own.phase(say::BOUND, [end(Ending::Bound)]).phase(say::COMPARE, [Ending::Cost, Ending::Names].map(end))
}

impl Comparison {
    pub(crate) fn new(layout: &Layout, reader: &Reader<'_>) -> Self {
        let entry = |method, lab, [name, rule, offer]: [Rich; 3], build: fn(&Source) -> Code| {
            let is_built = method == layout.method && layout.code.radix == 2;
            let code = if is_built { layout.code.clone() } else { build(layout.source()) };
            let average = layout.source().average_length(&code.lengths());
            Entry { method, lab, name, rule, offer, code, average }
        };
        let entries = [
            entry(Method::Huffman, "huffman", say::huffman(), |source| huffman(source, Rules::default())),
            entry(Method::Fano, "fano", say::fano(), |source| Fano::new(source, &[]).code()),
            entry(Method::Shannon, "shannon", say::shannon(), |source| {
                shannon::code(source, 2, Assign::Cumulative)
            }),
            entry(Method::Elias, "sfe", say::elias(), sfe::code),
        ];
        let key = if reader.text(SOURCE).is_some() { SOURCE.key } else { "text" };
        Self { entries, source: (key, reader.text(key).unwrap_or_default().to_owned()) }
    }

    /// `caption` and `panels` are the lab's own, for the step that shows the bound.
    pub(crate) fn frame(
        &self,
        layout: &Layout,
        step: Ending,
        stage: Size,
        caption: Rich,
        panels: Vec<Panel>,
    ) -> Frame {
        let (lit, caption) = match step {
            Ending::Bound => {
                return Frame::new(bound::draw(layout, stage), caption, bound::describe(layout), panels);
            }
            Ending::Cost => (&[layout.method][..], self.cost(layout)),
            Ending::Names => (&[Method::Fano, Method::Shannon][..], self.two_names(layout)),
        };
        let cost = |entry: &Entry| format!("{} {}", entry.name, layout.typed.show_mean(&entry.average));
        let description = say::describe_strips(listed(self.entries.iter().map(cost)));
        Frame::new(strips::draw(layout, &self.entries, lit, stage), caption, description, self.panels(layout))
    }

    pub(crate) fn entry(&self, method: Method) -> &Entry {
        &self.entries[method as usize]
    }

    fn cost(&self, layout: &Layout) -> Rich {
        if layout.size() == 1 {
            return say::lone(layout.codeword(0));
        }
        let [own, best] = [layout.method, Method::Huffman].map(|method| self.entry(method));
        let [used, least] = [own, best].map(|entry| layout.typed.show_mean(&entry.average));
        let [optimal, worse] = say::cost(layout.code.radix == 2, own.name.to_string(), used, least);
        match layout.method {
            _ if own.average == best.average => optimal,
            Method::Fano => worse.then(say::poor_cuts()),
            _ => worse.then(say::unused(layout.show(&(whole(1) - own.code.kraft_sum())))),
        }
    }

    fn two_names(&self, layout: &Layout) -> Rich {
        let [_, fano, shannon, _] = &self.entries;
        let [first, second] = [shannon, fano].map(|entry| layout.typed.show_mean(&entry.average));
        say::two_names(shannon.code == fano.code, shannon.average == fano.average, first, second)
    }

    fn panels(&self, layout: &Layout) -> Vec<Panel> {
        let row = |&symbol: &usize| {
            let words = self.entries.iter().map(|entry| codeword(spell(&entry.code.words[symbol]), symbol));
            Row::new([layout.chip(symbol).into()].into_iter().chain(words.map(Rich::from)).collect(), false)
        };
        let cost = |entry: &Entry| figure(entry.name.clone(), layout.typed.show_mean(&entry.average));
        let mut figures = vec![figure(common::entropy(), rounded(layout.source().entropy(2), 3))];
        figures.extend(self.entries.iter().map(cost));
        let offer = |entry: &Entry| {
            let link = Link::new(entry.lab).with(self.source.0, &self.source.1);
            action(entry.offer.clone(), Edit::open(&link)).into()
        };
        let offers = self.entries.iter().filter(|entry| entry.method != layout.method).map(offer);
        vec![
            Panel::Table(Table::titled(say::table(), layout.order.iter().map(row))),
            Panel::figures(common::per_symbol(Unit::Bit), figures),
            Panel::note(say::on_this_source(), offers.collect()),
        ]
    }
}
