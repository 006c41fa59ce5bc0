//! One run of the lab: the finished forest, and what each step shows of it.

use super::choices;
use super::exercise::Building;
use super::panels::Facts;
use super::traffic::Traffic;
use crate::error::Result;
use crate::frame::{Figure, Frame};
use crate::input::{Alphabet, TypedSource};
use crate::lab::{Phase, Run};
use crate::link::Edit;
use crate::notation::{digit_name, fraction};
use crate::pieces::forest::{Beat, NamedForest};
use crate::pieces::results;
use crate::reader::Reader;
use crate::rich::Rich;
use crate::study::Exercise;
use fewerbits_coding::code::{Code, Word, spell};
use fewerbits_coding::huffman::{Forest, Profile, Profiles, Rules, Ties, ZeroGoesTo, canonical, profiles};
use fewerbits_coding::sorting::Sorting;
use fewerbits_scene::Size;
use serde_json::{Value, json};
use std::cell::OnceCell;

pub(super) struct Huffman {
    pub typed: TypedSource,
    pub named: NamedForest,
    /// The digits from the root down to each node.
    pub paths: Vec<Word>,
    pub code: Code,
    pub canonical: Code,
    pub flips: Vec<usize>,
    /// Whether the link departs from the list rule.
    pub has_choices: bool,
    pub traffic: Traffic,
    pub facts: Facts,
    pub view: &'static str,
    /// The search can be long, so it waits for a step that needs it.
    profiles: OnceCell<Profiles>,
}

/// Merges are numbered from 0 in the order that they are made; they are labelled in the reverse order.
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
    /// The symbol being sent; one past the last sums up.
    Encode(usize),
    /// The digit being read; one past the last sums up.
    Decode(usize),
}

const COMPARISONS: [Step; 4] = [Step::Average, Step::Canonical, Step::Profiles, Step::Bounds];

pub(super) fn open(reader: &mut Reader<'_>) -> Result<Box<dyn Run>> {
    let typed = reader.source()?;
    let rules = Rules {
        radix: reader.integer("radix")?,
        ties: if reader.choice("ties")? == "low" { Ties::Low } else { Ties::High },
        zero: match reader.choice("zero")? {
            "lower" => ZeroGoesTo::Lower,
            "earliest" => ZeroGoesTo::Earliest,
            _ => ZeroGoesTo::Upper,
        },
    };
    let mut forest = choices::finish(Forest::new(typed.source.counts(), rules), reader);
    let flips = choices::flip(&mut forest, reader);
    let code = forest.code();
    Ok(Box::new(Huffman {
        traffic: Traffic::read(reader, &typed, &code)?,
        view: reader.choice("view")?,
        has_choices: reader.text("merges").or(reader.text("flip")).is_some(),
        facts: Facts::new(&typed, &forest, &code),
        canonical: canonical(&typed.source, &code).unwrap_or_else(|| code.clone()),
        paths: forest.paths(),
        named: NamedForest::new(&typed, forest),
        profiles: OnceCell::new(),
        typed,
        code,
        flips,
    }))
}

impl Huffman {
    pub(super) fn forest(&self) -> &Forest {
        &self.named.forest
    }

    pub(super) fn node_of(&self, merge: usize) -> usize {
        self.forest().leaves() + merge
    }

    pub(super) fn is_lone(&self) -> bool {
        self.typed.source.size() == 1
    }

    pub(super) fn unit(&self) -> &'static str {
        digit_name(self.code.radix)
    }

    pub(super) fn levels(&self) -> usize {
        self.code.words.iter().map(Vec::len).max().unwrap_or(1)
    }

    pub(super) fn own_profile(&self) -> Vec<usize> {
        let mut lengths = self.code.lengths();
        lengths.order();
        lengths
    }

    /// It holds this run's own profile even if the search was cut short.
    pub(super) fn profiles(&self) -> &Profiles {
        self.profiles.get_or_init(|| {
            let (mut all, lengths) =
                (profiles(self.typed.source.counts(), self.code.radix), self.own_profile());
            if let Err(place) = all.found.binary_search_by(|profile| profile.lengths.cmp(&lengths)) {
                let picked = |merge| self.forest().children(self.node_of(merge)).to_vec();
                let merges = (0..self.forest().merges()).map(picked).collect();
                all.found.insert(place, Profile { lengths, merges });
            }
            all
        })
    }

    /// The steps of sorting, merging, labelling, comparing, encoding and decoding.
    fn counts(&self) -> [usize; 6] {
        let merges = self.forest().merges();
        let with_summary = |steps: usize| steps + usize::from(steps > 0);
        [
            if self.is_lone() { 1 } else { 2 + usize::from(self.code.radix > 2) },
            // The root has no list to slide back into.
            (3 * merges).saturating_sub(1),
            merges,
            if self.is_lone() { 1 } else { COMPARISONS.len() },
            with_summary(self.traffic.message.len()),
            with_summary(self.traffic.decoding.read),
        ]
    }

    fn step(&self, mut index: usize) -> Step {
        let mut phase = 0;
        for steps in &self.counts()[..5] {
            let Some(later) = index.checked_sub(*steps) else { break };
            (index, phase) = (later, phase + 1);
        }
        match phase {
            0 => [Step::Typed, Step::Sorted, Step::Padded][index],
            1 => Step::Merge(index / 3, [Beat::Pick, Beat::Join, Beat::Slide][index % 3]),
            2 => Step::Label(self.forest().merges() - 1 - index),
            3 => COMPARISONS[index],
            4 => Step::Encode(index),
            _ => Step::Decode(index),
        }
    }

    pub(super) fn first_encoding_step(&self) -> usize {
        self.counts()[..4].iter().sum()
    }

    /// Goes to one of the steps that compare the finished code.
    pub(super) fn jump_to(&self, step: Step) -> Edit {
        let within = COMPARISONS.iter().position(|&other| other == step).unwrap_or(0);
        Edit::default().set("step", self.counts()[..3].iter().sum::<usize>() + within)
    }
}

impl Run for Huffman {
    fn phases(&self) -> Vec<Phase> {
        let names = ["Sort", "Merge", "Label", "Compare", "Encode", "Decode"];
        names.into_iter().zip(self.counts()).map(|(name, steps)| Phase { name, steps }).collect()
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        let step = self.step(step);
        Frame {
            scene: self.scene(step, stage),
            caption: self.caption(step),
            description: self.description(step),
            panels: self.panels(step),
            algorithm: self.algorithm(step),
        }
    }

    fn caption_alone(&self, step: usize) -> Option<Rich> {
        Some(self.caption(self.step(step)))
    }

    fn result(&self) -> Value {
        let (typed, lengths) = (&self.typed, self.code.lengths());
        let mut result = results::of_code(typed, &self.code);
        result["variance"] = json!(fraction(&typed.source.length_variance(&lengths)));
        result["weighted_length"] = json!(fraction(&typed.weight(&typed.source.weighted_length(&lengths))));
        result["efficiency"] = json!(self.facts.efficiency());
        result["kraft_sum"] = json!(fraction(&self.code.kraft_sum()));
        result["dummies"] = json!(self.forest().dummies());
        result["canonical"] = results::words(&typed.alphabet, &self.canonical);
        result["profiles"] = self.profiles().found.iter().map(|profile| profile.lengths.clone()).collect();
        result["profiles_complete"] = json!(self.profiles().complete);
        result["encoded"] = json!(spell(&self.code.encode(&self.traffic.message)));
        result["decoded"] = json!(typed.alphabet.write_message(&self.traffic.decoding.symbols));
        result
    }

    fn implied(&self, key: &str) -> Option<String> {
        (key == "message").then(|| self.typed.alphabet.write_message(&self.traffic.message))
    }

    fn press(&self, step: usize, id: &str) -> Option<Edit> {
        let (verb, number) = id.split_once(' ')?;
        let number: usize = number.parse().ok()?;
        match (verb, self.step(step)) {
            ("flip", _) if number < self.forest().merges() => Some(self.with_flip(number)),
            ("merge", Step::Merge(merge, _)) if self.named.picked_and_rivals(merge).1.contains(&number) => {
                Some(self.with_rival(merge, number))
            }
            ("profile", _) => Some(self.with_profile(self.profiles().found.get(number)?)),
            _ => None,
        }
    }

    fn outputs(&self, step: usize) -> Vec<Figure> {
        let Traffic { message, decoding, .. } = &self.traffic;
        let mut outputs = Vec::new();
        if !message.is_empty() && step >= self.first_encoding_step() + message.len() {
            outputs.push(results::encoded(spell(&self.code.encode(message))));
        }
        if self.step(step) == Step::Decode(decoding.read) && !decoding.symbols.is_empty() {
            outputs.push(results::decoded(self.typed.alphabet.write_message(&decoding.symbols)));
        }
        outputs
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.typed.alphabet)
    }

    fn exercise(&self) -> Option<Box<dyn Exercise + '_>> {
        Some(Box::new(Building::new(&self.typed, self.forest().rules())))
    }
}
