//! One code, analysed once: its steps and its result.

use super::classes::Standing;
use super::exercise::Detective;
use super::finds::{Find, first_finds};
use super::{captions, decoding, panels, picture};
use crate::kit::error::Result;
use crate::kit::frame::{Figure, Frame};
use crate::kit::input::{Alphabet, TypedSource, parse_code, parse_letters};
use crate::kit::legacy::fraction;
use crate::kit::legacy::{Phase, Run};
use crate::kit::limits::STEPPED_MESSAGE;
use crate::kit::parts::given_code::write_code;
use crate::kit::parts::results;
use crate::kit::parts::results::{by_symbol, words};
use crate::kit::reader::Reader;
use crate::kit::study::Played;
use fewerbits_coding::code::{Code, Word, spell};
use fewerbits_coding::decodability::{Class, Readings, SuffixTest, Witness, shortest_witness};
use fewerbits_coding::exact::Exact;
use fewerbits_coding::huffman::{Rules, huffman};
use fewerbits_coding::sorting::Sorting;
use fewerbits_scene::Size;
use serde_json::{Value, json};

pub(super) const MOST_PARSES: usize = 20;
/// A witness of more words than this starts with most of them already laid.
const WITNESS_STEPS: usize = 24;
const SAMPLE_DIGITS: usize = 14;

pub(super) struct Codes {
    pub alphabet: Alphabet,
    pub code: Code,
    /// The source, if one was given, and the code's average length on it.
    pub source: Option<(TypedSource, Exact)>,
    pub test: SuffixTest,
    pub class: Class,
    pub finds: Vec<Find>,
    /// Whether the test goes on beyond `finds`.
    pub is_cut_short: bool,
    pub witness: Option<Witness>,
    /// What is decoded, and how much of it is read before the end or a digit that fits no reading.
    pub digits: Word,
    pub readable: usize,
    pub readings: Readings,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
    Tree,
    Distinct,
    Prefixes,
    Find(usize),
    TestEnd,
    /// So many of the witness's words are laid.
    Witness(usize),
    Verdict,
    /// So many digits have been read.
    Read(usize),
    ReadEnd,
}

pub(super) fn readings_of(alphabet: &Alphabet, code: &Code, digits: &[u8]) -> Readings {
    let names = alphabet.names();
    let rank: Vec<usize> =
        names.iter().map(|name| names.iter().filter(|&other| other < name).count()).collect();
    Readings::new(code, digits, &rank)
}

/// A few words in a row, led by one that another word begins, so that any delay shows.
pub(super) fn sample_message(code: &Code) -> Vec<usize> {
    let first = code.prefix_clash().map_or(0, |(_, longer)| longer);
    let mut length = 0;
    let symbols = (0..6).map(|turn| (first + turn * (turn + 1) / 2) % code.words.len());
    let has_room = |&symbol: &usize| {
        let before = length;
        length += code.words[symbol].len();
        before < SAMPLE_DIGITS
    };
    symbols.take_while(has_room).collect()
}

impl Codes {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let radix = reader.text("radix").map(|_| reader.integer("radix")).transpose()?;
        let mut letters = Vec::new();
        let (alphabet, code, source) = if reader.has_source() && reader.text("code").is_none() {
            let typed = reader.source()?;
            reader.notices.push("No code was given, so this is a Huffman code for the source.".to_owned());
            let code = huffman(&typed.source, Rules { radix: radix.unwrap_or(2), ..Rules::default() });
            let average = typed.source.average_length(&code.lengths());
            (typed.alphabet.clone(), code, Some((typed, average)))
        } else {
            let weights = reader.has_source().then(|| reader.weights()).transpose()?;
            let symbols = weights.as_ref().map(|weights| &weights.alphabet);
            let mut typed =
                reader.required("code", |text, notices| parse_code(text, radix, symbols, notices))?;
            letters.clone_from(&typed.letters);
            if radix.is_none() && typed.code.radix > 2 && letters.is_empty() {
                let radix = typed.code.radix;
                reader
                    .notices
                    .push(format!("The words use digits above 1, so the radix is taken to be {radix}."));
            }
            let mut source = None;
            if let Some(weights) = weights {
                let rows = weights.alphabet.align(&typed.alphabet, typed.named && weights.named, "code");
                let rows = rows.map_err(|error| error.in_key("code"))?;
                let weighed = reader.source_of(weights.clone())?;
                let rows = weighed
                    .alphabet
                    .names()
                    .iter()
                    .filter_map(|name| Some(rows[weights.alphabet.index_of(name)?]));
                let lengths: Vec<usize> = rows.map(|row| typed.code.words[row].len()).collect();
                let average = weighed.source.average_length(&lengths);
                source = Some((weighed, average));
                if !typed.named {
                    typed.alphabet = weights.alphabet;
                }
            }
            (typed.alphabet, typed.code, source)
        };
        let digits = reader
            .optional("decode", |text, _| parse_letters(text, &letters, code.radix, STEPPED_MESSAGE))?;
        Ok(Self { source, ..Self::new(alphabet, code, digits.filter(|digits| !digits.is_empty())) })
    }

    pub(super) fn new(alphabet: Alphabet, code: Code, digits: Option<Word>) -> Self {
        let test = SuffixTest::new(&code);
        let class = test.class();
        let witness = if class < Class::UniquelyDecodable { shortest_witness(&code) } else { None };
        let ambiguous = witness.as_ref().map(|witness| witness.digits.clone());
        let digits = digits
            .or(ambiguous.filter(|digits| digits.len() <= STEPPED_MESSAGE))
            .unwrap_or_else(|| code.encode(&sample_message(&code)));
        let readings = readings_of(&alphabet, &code, &digits);
        let readable = (1..digits.len()).find(|&read| readings.live_count(read) == 0).unwrap_or(digits.len());
        let (finds, is_cut_short) = first_finds(&code, &test);
        Self {
            alphabet,
            code,
            source: None,
            test,
            class,
            finds,
            is_cut_short,
            witness,
            digits,
            readable,
            readings,
        }
    }

    pub(super) fn witness_words(&self) -> usize {
        self.witness.as_ref().map_or(0, |witness| witness.readings.iter().map(Vec::len).sum())
    }

    /// The first step lays a word in each reading.
    fn witness_steps(&self) -> usize {
        self.witness_words().saturating_sub(1).min(WITNESS_STEPS)
    }

    fn step(&self, mut step: usize) -> Step {
        let mut phase = 0;
        for Phase { steps, .. } in self.phases() {
            if step < steps {
                break;
            }
            step -= steps;
            phase += 1;
        }
        match (phase, step) {
            (0, 0) => Step::Tree,
            (0, 1) => Step::Distinct,
            (0, _) => Step::Prefixes,
            (1, _) if step < self.finds.len() => Step::Find(step),
            (1, _) => Step::TestEnd,
            (2, _) => Step::Witness(self.witness_words() - (self.witness_steps() - 1 - step)),
            (3, _) => Step::Verdict,
            _ if step < self.readable => Step::Read(step + 1),
            _ => Step::ReadEnd,
        }
    }

    /// What has been shown about the class by this step.
    pub(super) fn standing(&self, step: Step) -> Standing {
        match step {
            Step::Tree => Standing::UNKNOWN,
            Step::Distinct => Standing::knowing_words_differ(self.class),
            Step::Prefixes | Step::Find(_) => Standing::knowing_prefixes(self.class),
            _ => Standing::knowing(self.class),
        }
    }

    /// A message on one line: `cbba`, or `Bob Alice`.
    pub(super) fn parses(&self) -> Vec<String> {
        let found = self.readings.complete(self.digits.len(), MOST_PARSES);
        let mut parses: Vec<String> =
            found.iter().map(|message| self.alphabet.write_message(message)).collect();
        parses.order();
        parses
    }
}

impl Run for Codes {
    fn phases(&self) -> Vec<Phase> {
        vec![
            Phase { name: "Tree", steps: if self.class == Class::Singular { 2 } else { 3 } },
            Phase { name: "Suffixes", steps: self.finds.len() + usize::from(!self.finds.is_empty()) },
            Phase { name: "Witness", steps: self.witness_steps() },
            Phase { name: "Class", steps: 1 },
            Phase { name: "Decode", steps: self.readable + 1 },
        ]
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        let step = self.step(step);
        let (scene, description, caption) = match step {
            Step::Read(read) => decoding::reading(self, read, stage),
            Step::ReadEnd => decoding::ending(self, stage),
            _ => {
                let (scene, description) = picture::of_step(self, step, stage);
                (scene, description, captions::of_step(self, step))
            }
        };
        Frame {
            scene,
            caption,
            description,
            panels: panels::of_step(self, step),
            algorithm: panels::algorithm(self, step),
        }
    }

    fn result(&self) -> Value {
        let classes = ["singular", "nonsingular", "uniquely-decodable", "prefix-free"];
        let witness = self.witness.as_ref().map(|Witness { digits, readings }| {
            let readings: Vec<String> =
                readings.iter().map(|message| self.alphabet.write_message(message)).collect();
            json!({ "digits": spell(digits), "readings": readings })
        });
        let mut result = json!({
            "class": classes[self.class as usize],
            "code": words(&self.alphabet, &self.code),
            "lengths": by_symbol(&self.alphabet, self.code.lengths()),
            "kraft_sum": fraction(&self.code.kraft_sum()),
            "witness": witness,
            "decode": spell(&self.digits),
            "parses": self.parses(),
        });
        if let Some((typed, average)) = &self.source {
            result["entropy"] = typed.source.entropy(self.code.radix).into();
            result["average_length"] = fraction(average).into();
        }
        result
    }

    fn implied(&self, key: &str) -> Option<String> {
        match key {
            "decode" => Some(spell(&self.digits)),
            "radix" => Some(self.code.radix.to_string()),
            "code" => Some(write_code(&self.alphabet, &self.code)),
            _ => None,
        }
    }

    fn outputs(&self, step: usize) -> Vec<Figure> {
        let is_read = self.step(step) == Step::ReadEnd && self.readings.count(self.digits.len()) == 1;
        if is_read { self.parses().into_iter().map(results::decoded).collect() } else { Vec::new() }
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.alphabet)
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        Some(Box::new(Detective::new(self)))
    }
}
