//! One run of the lab: the finished forest, what is true of its code, and the steps that show it.

use super::choices::{self, keep_merges};
use super::fields::*;
use super::message::Message;
use super::say;
use crate::kit::parts::forest::{Beat, NamedForest};
use crate::kit::*;
use fewerbits_coding::code::fixed_length;
use fewerbits_coding::huffman::{Forest, Profile, Profiles, Rules, canonical, profiles};
use std::cell::OnceCell;

pub(super) struct Huffman {
    pub typed: TypedSource,
    pub named: NamedForest,
    /// The digits from the root down to each node.
    pub paths: Vec<Word>,
    pub code: Code,
    pub canonical: Code,
    pub entropy: f64,
    pub average: Exact,
    /// The average length if the dummies are left out, where there are any.
    pub unpadded: Option<Exact>,
    /// log 1/p for each symbol.
    pub ideal_lengths: Vec<Number>,
    /// Whether the link departs from the list rule.
    pub has_choices: bool,
    pub sent: Message,
    pub view: View,
    pub timeline: Timeline<Step>,
    /// The merges that the link makes against the list rule, each with the items that it takes.
    departures: Vec<(usize, Vec<usize>)>,
    flips: Vec<usize>,
    /// The search can be long, so it waits for a step that needs it.
    profiles: OnceCell<Profiles>,
}

/// Merges are numbered from 0 in the order that they are made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
    Typed,
    Sorted,
    Padded,
    Merge(usize, Beat),
    Label(usize),
    Average,
    Canonical,
    Profiles,
    Bounds,
    /// The symbol at this place in the message is sent.
    Encode(usize),
    Encoded,
    /// The digit at this place is read.
    Decode(usize),
    Decoded,
}

/// The steps that send a message of this length, and stop there.
pub(super) fn timeline_to_encoded(forest: &Forest, length: usize) -> Timeline<Step> {
    let (merges, has_tree) = (forest.merges(), forest.merges() > 0);
    let beats = |merge| [Beat::Pick, Beat::Join, Beat::Slide].map(|beat| Step::Merge(merge, beat));
    // The root has no list to slide back into.
    let merging = (0..merges).flat_map(beats).filter(|&step| step != Step::Merge(merges - 1, Beat::Slide));
    Timeline::default()
        .phase(say::SORT, [Step::Typed])
        .phase(say::SORT, has_tree.then_some(Step::Sorted))
        .phase(say::SORT, (has_tree && forest.rules().radix > 2).then_some(Step::Padded))
        .phase(say::MERGE, merging)
        .phase(say::LABEL, (0..merges).rev().map(Step::Label))
        .phase(say::COMPARE, [Step::Average])
        .phase(say::COMPARE, [Step::Canonical, Step::Profiles, Step::Bounds].into_iter().filter(|_| has_tree))
        .phase(say::ENCODING, (0..length).map(Step::Encode).chain((length > 0).then_some(Step::Encoded)))
}

impl Huffman {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let typed = reader.source()?;
        let rules = Rules { radix: reader.get(RADIX)?, ties: reader.get(TIES)?, zero: reader.get(ZERO)? };
        let source = &typed.source;
        let mut forest = choices::finish(Forest::new(source.counts(), rules), reader);
        let flips = choices::flip(&mut forest, reader);
        let code = forest.code();
        let sent = Message::read(reader, &typed, &code)?;
        let decoding = (0..sent.decoding.read)
            .map(Step::Decode)
            .chain((sent.decoding.read > 0).then_some(Step::Decoded));
        let unpadded = || Forest::without_dummies(source.counts(), rules).finished().code().lengths();
        Ok(Self {
            timeline: timeline_to_encoded(&forest, sent.symbols.len()).phase(say::DECODING, decoding),
            view: reader.get(VIEW)?,
            has_choices: reader.text(MERGES).or(reader.text(FLIP)).is_some(),
            departures: reader.text(MERGES).map(|_| forest.departures()).unwrap_or_default(),
            entropy: source.entropy(rules.radix),
            average: source.average_length(&code.lengths()),
            unpadded: (forest.dummies() > 0).then(|| source.average_length(&unpadded())),
            ideal_lengths: (0..source.size())
                .map(|at| rounded(source.information(at, rules.radix), 2))
                .collect(),
            canonical: canonical(source, &code).unwrap_or_else(|| code.clone()),
            paths: forest.paths(),
            named: NamedForest::new(&typed, forest),
            profiles: OnceCell::new(),
            typed,
            code,
            flips,
            sent,
        })
    }

    pub(super) fn forest(&self) -> &Forest {
        &self.named.forest
    }

    pub(super) fn node_of(&self, merge: usize) -> usize {
        self.forest().leaves() + merge
    }

    /// The items that a merge takes, in the order of their digits.
    pub(super) fn taken_by(&self, merge: usize) -> &[usize] {
        self.forest().children(self.node_of(merge))
    }

    /// The place of the digit that the decoder is at. When it has finished, that is one past the last.
    pub(super) fn place_read(&self, step: Step) -> Option<usize> {
        if let Step::Decode(place) = step {
            Some(place)
        } else {
            (step == Step::Decoded).then_some(self.sent.decoding.read)
        }
    }

    pub(super) fn is_lone(&self) -> bool {
        self.typed.source.size() == 1
    }

    pub(super) fn unit(&self) -> Unit {
        Unit::of(self.code.radix)
    }

    pub(super) fn levels(&self) -> usize {
        self.code.words.iter().map(Vec::len).max().unwrap_or(1)
    }

    pub(super) fn fixed_length(&self) -> usize {
        fixed_length(self.code.radix, self.typed.source.size())
    }

    pub(super) fn efficiency(&self) -> f64 {
        self.entropy / to_f64(&self.average)
    }

    /// The symbols in the order of their canonical codewords.
    pub(super) fn canonical_order(&self) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.canonical.words.len()).collect();
        order.order_by(|&a, &b| self.canonical.words[a].cmp(&self.canonical.words[b]));
        order
    }

    fn own_profile(&self) -> Vec<usize> {
        let mut lengths = self.code.lengths();
        lengths.order();
        lengths
    }

    /// The sets of lengths that ties allow. It holds this run's own even if the search was cut short.
    pub(super) fn profiles(&self) -> &Profiles {
        self.profiles.get_or_init(|| {
            let (mut all, lengths) =
                (profiles(self.typed.source.counts(), self.code.radix), self.own_profile());
            if let Err(place) = all.found.binary_search_by(|profile| profile.lengths.cmp(&lengths)) {
                let merges = (0..self.forest().merges()).map(|merge| self.taken_by(merge).to_vec()).collect();
                all.found.insert(place, Profile { lengths, merges });
            }
            all
        })
    }

    pub(super) fn own_place(&self) -> usize {
        let own = self.own_profile();
        self.profiles().found.iter().position(|profile| profile.lengths == own).unwrap_or(0)
    }

    /// In an optimal code the shorter codewords go to the heavier symbols, so sorted lengths settle the variance.
    pub(super) fn variance_of(&self, profile: &Profile) -> Number {
        let mut lengths = profile.lengths.clone();
        for (symbol, &length) in self.typed.source.by_falling_weight().into_iter().zip(&profile.lengths) {
            lengths[symbol] = length;
        }
        decimal(&self.typed.source.length_variance(&lengths), 3)
    }

    pub(super) fn with_profile(&self, profile: &Profile) -> Edit {
        let mut forest = Forest::new(self.typed.source.counts(), self.forest().rules());
        for picked in &profile.merges {
            forest.merge(picked);
        }
        keep_merges(&forest.departures())
    }

    /// Each item that ties with one that this merge takes, and the change that takes it instead.
    pub(super) fn other_picks(&self, merge: usize) -> Vec<(usize, Edit)> {
        let (mut picked, tied) = self.named.picked_and_tied(merge);
        if tied.is_empty() {
            return Vec::new();
        }
        let earlier = &self.departures[..self.departures.partition_point(|departure| departure.0 < merge)];
        let list = self.forest().list_after(merge);
        let instead = |other: usize| {
            picked[0] = other;
            let mut nodes = picked.clone();
            nodes.order();
            let is_by_the_list = list[list.len() - nodes.len()..].iter().all(|node| nodes.contains(node));
            let departure = (!is_by_the_list).then_some((merge, nodes));
            (other, keep_merges(&[earlier, departure.as_slice()].concat()))
        };
        tied.into_iter().map(instead).collect()
    }

    pub(super) fn with_flip(&self, merge: usize) -> Edit {
        let mut flips: Vec<usize> = self.flips.iter().copied().filter(|&other| other != merge).collect();
        flips.extend((!self.flips.contains(&merge)).then_some(merge));
        flips.order();
        FLIP.set_list(flips.iter().map(|merge| (merge + 1).to_string()).collect())
    }
}

/// "2 2 2 3 3", or "2 to 9" if that takes more than `room` characters.
pub(super) fn show_profile(profile: &Profile, room: usize) -> Rich {
    let all = joined(profile.lengths.iter().map(usize::to_string), " ");
    match profile.lengths[..] {
        [first, .., last] if all.width() > room && first == last => say::all_equal(first),
        [first, .., last] if all.width() > room => say::from_to(first, last),
        _ => all,
    }
}
