//! One code, analysed once, and the steps that show it.

use super::say;
use super::suffixes::{Find, Pair, first_finds};
use crate::kit::input::{TypedCode, parse_code, parse_letters};
use crate::kit::limits::STEPPED_MESSAGE;
use crate::kit::parts::given_code::radix_notice;
use crate::kit::*;
use fewerbits_coding::decodability::{Class, Readings, SuffixTest, Witness, shortest_witness};
use fewerbits_coding::huffman::{Rules, huffman};

pub(super) const CODE: Field = Field::codewords("code", say::CODE);
pub(super) const DECODE: Field = Field::text("decode", say::DECODE);
pub(super) const MOST_PARSES: usize = 20;
/// A witness of more codewords than this starts with most of them already placed.
const WITNESS_STEPS: usize = 24;
const SAMPLE_DIGITS: usize = 14;

/// A source, and the code's average length on it.
type Measured = Option<(TypedSource, Exact)>;
/// For each class from the widest, whether the code is in it, if that has been shown.
pub(super) type Membership = [Option<bool>; 4];

pub(super) struct Codes {
    pub alphabet: Alphabet,
    pub code: Code,
    pub source: Measured,
    pub test: SuffixTest,
    pub class: Class,
    pub finds: Vec<Find>,
    /// Whether the test goes on beyond `finds`.
    pub is_cut_short: bool,
    pub witness: Option<Witness>,
    /// What is decoded.
    pub digits: Word,
    pub readings: Readings,
    /// For each symbol, whether a reading branches at the end of its codeword, as another may also be meant.
    pub forks: Vec<bool>,
    pub timeline: Timeline<Step>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
    Tree,
    Distinct,
    Prefixes,
    Find(usize),
    TestEnd,
    /// This many of the witness's codewords are placed.
    Witness(usize),
    Verdict,
    /// This many digits have been read.
    Read(usize),
    /// The end, after this many digits.
    ReadEnd(usize),
}

pub(super) fn readings_of(alphabet: &Alphabet, code: &Code, digits: &[u8]) -> Readings {
    let rank = |name| alphabet.names().iter().filter(|&other| other < name).count();
    Readings::new(code, digits, &alphabet.names().iter().map(rank).collect::<Vec<_>>())
}

/// In dictionary order, a codeword that begins any later one begins the next.
fn forks(Code { words, .. }: &Code) -> Vec<bool> {
    let (mut order, mut forks) = (Vec::from_iter(0..words.len()), vec![false; words.len()]);
    order.order_by(|&a, &b| words[a].cmp(&words[b]));
    order.windows(2).for_each(|pair| forks[pair[0]] = words[pair[1]].starts_with(&words[pair[0]]));
    forks
}

/// A few codewords in a row, led by one that another begins, so that any delay shows.
pub(super) fn sample_message(code: &Code) -> Vec<usize> {
    let first = code.prefix_clash().map_or(0, |(_, longer)| longer);
    let symbols: Vec<usize> = (0..6).map(|turn| (first + turn * (turn + 1) / 2) % code.words.len()).collect();
    let has_room = |&turn: &usize| code.encode(&symbols[..turn]).len() < SAMPLE_DIGITS;
    (0..symbols.len()).take_while(has_room).map(|turn| symbols[turn]).collect()
}

/// The code of the link, or else a Huffman code for its source.
fn read_code(reader: &mut Reader<'_>) -> Result<(TypedCode, Measured)> {
    let radix = reader.text(RADIX).map(|_| reader.get(RADIX)).transpose()?;
    if reader.has_source() && reader.text(CODE).is_none() {
        let typed = reader.source()?;
        reader.notice(say::no_code());
        let code = huffman(&typed.source, Rules { radix: reader.get(RADIX)?, ..Rules::default() });
        let (alphabet, average) = (typed.alphabet.clone(), typed.source.average_length(&code.lengths()));
        return Ok((TypedCode { alphabet, code, named: true, letters: Vec::new() }, Some((typed, average))));
    }
    let weights = reader.has_source().then(|| reader.weights()).transpose()?;
    let symbols = weights.as_ref().map(|weights| &weights.alphabet);
    let mut given = reader.required(CODE, |text, notices| parse_code(text, radix, symbols, notices))?;
    reader.notices.extend(radix_notice(&given).filter(|_| radix.is_none()));
    let Some(weights) = weights else { return Ok((given, None)) };
    let rows = weights.alphabet.align_code(&given.alphabet, given.named && weights.named);
    let (rows, all) = (rows.map_err(|error| error.in_key(CODE.key))?, weights.alphabet.clone());
    let typed = reader.source_of(weights)?;
    let length = |name: &String| Some(given.code.words[rows[all.index_of(name)?]].len());
    let lengths: Vec<usize> = typed.alphabet.names().iter().filter_map(length).collect();
    let average = typed.source.average_length(&lengths);
    if !given.named {
        given.alphabet = all;
    }
    Ok((given, Some((typed, average))))
}

/// The first step places a codeword in each reading.
pub(super) fn witness_steps(witness: &Witness) -> impl Iterator<Item = Step> {
    let all = witness.readings.concat().len();
    ((all + 1).saturating_sub(WITNESS_STEPS).max(2)..=all).map(Step::Witness)
}

impl Codes {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let (TypedCode { alphabet, code, letters, .. }, source) = read_code(reader)?;
        let parse = |text: &str, _: &mut _| parse_letters(text, &letters, code.radix, STEPPED_MESSAGE);
        let test = SuffixTest::new(&code);
        let (class, (finds, is_cut_short)) = (test.class(), first_finds(&code, &test));
        let witness = if class < Class::UniquelyDecodable { shortest_witness(&code) } else { None };
        let ambiguous = witness.iter().map(|witness| witness.digits.clone());
        let fits = |digits: &Word| (1..=STEPPED_MESSAGE).contains(&digits.len());
        let digits = reader.optional(DECODE, parse)?.into_iter().chain(ambiguous).find(fits);
        let digits = digits.unwrap_or_else(|| code.encode(&sample_message(&code)));
        let readings = readings_of(&alphabet, &code, &digits);
        // Decoding stops at a digit that fits no reading.
        let readable = (1..digits.len()).find(|&read| readings.live_count(read) == 0).unwrap_or(digits.len());
        let timeline = Timeline::default()
            .phase(say::TREE, [Step::Tree, Step::Distinct])
            .phase(say::TREE, (class > Class::Singular).then_some(Step::Prefixes))
            .phase(say::SUFFIXES, (0..finds.len()).map(Step::Find).chain(finds.last().map(|_| Step::TestEnd)))
            .phase(say::WITNESS, witness.iter().flat_map(witness_steps))
            .phase(say::CLASS, [Step::Verdict])
            .phase(say::DECODING, (1..=readable).map(Step::Read).chain([Step::ReadEnd(readable)]));
        Ok(Self {
            forks: forks(&code),
            alphabet,
            code,
            source,
            test,
            class,
            finds,
            is_cut_short,
            witness,
            digits,
            readings,
            timeline,
        })
    }

    pub(super) fn membership(&self, step: Step) -> Membership {
        let untested = match (step, self.class) {
            (Step::Tree, _) => 1..4,
            (_, Class::Singular) => 0..0,
            (Step::Distinct, _) => 2..4,
            (Step::Prefixes | Step::Find(_), class) if class < Class::PrefixFree => 2..3,
            _ => 0..0,
        };
        [0, 1, 2, 3].map(|level| (!untested.contains(&level)).then_some(level <= self.class as usize))
    }

    /// The first codewords of a witness, each going to the reading that is behind, and the last of them.
    pub(super) fn witness_so_far(&self, witness: &Witness, placed: usize) -> (Pair, usize) {
        (0..placed).fold((Pair::default(), 0), |(pair, _), _| {
            let symbol = witness.readings[pair.behind()][pair.messages[pair.behind()].len()];
            (pair.with(&self.code, symbol), symbol)
        })
    }

    pub(super) fn parses(&self) -> Vec<Vec<usize>> {
        self.readings.complete(self.digits.len(), MOST_PARSES)
    }

    pub(super) fn unit(&self) -> Unit {
        Unit::of(self.code.radix)
    }

    pub(super) fn chip(&self, symbol: usize) -> Symbol {
        chip(&self.alphabet, symbol)
    }

    pub(super) fn codeword(&self, symbol: usize) -> Codeword {
        brief_codeword(&self.code.words[symbol], symbol)
    }

    /// "a (010)".
    pub(super) fn named(&self, symbol: usize) -> Rich {
        rich![self.chip(symbol), " (", self.codeword(symbol), ")"]
    }

    /// Each message in full: `cbba`, or `Bob Alice`.
    pub(super) fn written(&self, messages: &[Vec<usize>]) -> Vec<String> {
        messages.iter().map(|message| self.alphabet.write_message(message)).collect()
    }

    pub(super) fn both(&self, messages: &[Vec<usize>]) -> [String; 2] {
        [self.cited(&messages[0]), self.cited(&messages[1])]
    }

    /// A message for a sentence: its first few symbols.
    pub(super) fn cited(&self, message: &[usize]) -> String {
        let mut labels = message.iter().map(|&symbol| self.alphabet.label(symbol));
        let mut text = labels.next().unwrap_or_default();
        for label in labels {
            if text.chars().count() + label.chars().count() > 30 {
                return text + " …";
            }
            text = format!("{text} {label}");
        }
        text
    }
}
