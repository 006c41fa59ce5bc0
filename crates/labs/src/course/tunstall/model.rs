//! One run: the finished dictionary, the message cut into phrases, and the steps that show them.

use super::dictionary::Phrases;
use super::say;
use crate::kit::*;
use fewerbits_coding::code::fixed_length;
use fewerbits_coding::huffman::{Rules, huffman};
use fewerbits_coding::tunstall::{Dictionary, Piece};
use std::cell::OnceCell;

/// Codewords of this many bits name 4,096 phrases.
pub(super) const MOST_BITS: u32 = 12;
/// The exact mean length has a denominator of up to this many bits, about 30,000 digits.
const MOST_EXACT_BITS: u64 = 100_000;

pub(super) const MESSAGE: Field = Field::text("message", say::MESSAGE);
pub(super) const BITS: Field<u32> = Field::integer("bits", say::BITS, 1..=MOST_BITS, 3);
/// The first leaves to split, after the root.
pub(super) const SPLITS: Field = Field::state("splits", say::SPLITS, &[SOURCE.key, BITS.key]);

pub(super) struct Tunstall {
    pub phrases: Phrases,
    pub message: Vec<usize>,
    pub pieces: Vec<Piece>,
    pub entropy: f64,
    /// The average length of Huffman's code for single symbols.
    pub huffman: Exact,
    pub timeline: Timeline<Step>,
    rates: OnceCell<Vec<(u32, usize, f64)>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
    Start,
    /// The dictionary has had this many splits, the root's included, and is about to have another.
    Split(usize),
    Full,
    Label,
    Parse(usize),
    Decode,
    Mean,
    Compare,
}

/// The steps that grow this dictionary and send a message of this many phrases.
pub(super) fn timeline_of(tree: &Dictionary, pieces: usize) -> Timeline<Step> {
    let growing = [Step::Start].into_iter().chain((1..tree.splits().len()).map(Step::Split));
    Timeline::default()
        .phase(say::GROWING, growing.chain([Step::Full, Step::Label]))
        .phase(say::SENDING, (0..pieces).map(Step::Parse).chain([Step::Decode]))
        .phase(say::COMPARING, [Step::Mean, Step::Compare])
}

impl Tunstall {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let typed = reader.source()?;
        let (source, bits) = (&typed.source, read_bits(reader, typed.source.size())?);
        let mut tree = Dictionary::new(source);
        follow_splits(reader, &mut tree, bits);
        let tree = tree.filled(bits);
        if tree.height() as u64 * source.total().bits() > MOST_EXACT_BITS {
            return Err(InputError::new(say::too_many_digits(tree.height())).in_key(BITS.key));
        }
        let message = reader.optional(MESSAGE, |text, notices| typed.read_message(text, notices))?;
        let message = message.unwrap_or_else(|| sample(source, &tree));
        let pieces = tree.parse(&message);
        Ok(Self {
            timeline: timeline_of(&tree, pieces.len()),
            entropy: source.entropy(2),
            huffman: source.average_length(&huffman(source, Rules::default()).lengths()),
            rates: OnceCell::new(),
            phrases: Phrases::new(typed.into(), tree, bits),
            message,
            pieces,
        })
    }

    pub(super) fn phrases_at(&self, step: Step) -> Phrases {
        match step {
            Step::Start => self.phrases_at(Step::Split(1)),
            Step::Split(made) => self.phrases.with_tree(self.phrases.tree.after(made)),
            _ => self.phrases.clone(),
        }
    }

    pub(super) fn decoded(&self) -> String {
        let symbols =
            self.phrases.tree.expand(self.pieces.iter().map(|piece| piece.leaf), self.message.len());
        self.phrases.typed.alphabet.write_message(&symbols)
    }

    /// Each possible length of codeword, with its number of phrases and its bits per symbol.
    pub(super) fn rates(&self) -> &[(u32, usize, f64)] {
        self.rates.get_or_init(|| {
            let (mut tree, mut rates) = (Dictionary::new(&self.phrases.typed.source), Vec::new());
            for bits in fixed_length(2, self.phrases.symbols()) as u32..=MOST_BITS {
                tree = tree.filled(bits);
                rates.push((bits, tree.phrase_count(), f64::from(bits) / tree.mean_length_f64()));
            }
            rates
        })
    }
}

/// The change to the link that makes these splits after the root's.
pub(super) fn choosing(splits: &[usize]) -> Edit {
    Edit::default().set(SPLITS.key, Vec::from_iter(splits.iter().map(usize::to_string)).join(","))
}

/// The change that makes the splits of `tree`, and then this one.
pub(super) fn splitting(tree: &Dictionary, leaf: usize) -> Edit {
    choosing(&[&tree.splits()[1..], &[leaf]].concat())
}

fn read_bits(reader: &mut Reader<'_>, symbols: usize) -> Result<u32> {
    let (bits, least) = (reader.get(BITS)?, fixed_length(2, symbols) as u32);
    if bits >= least {
        return Ok(bits);
    }
    let enough = (least + 1).min(MOST_BITS);
    let [refusal, notice] = say::too_few_codewords(bits, symbols, least, enough);
    reader.notice(notice);
    reader.text(BITS).map_or(Ok(enough), |_| Err(InputError::new(refusal).in_key(BITS.key)))
}

/// Makes the first splits as the link lists them, for as long as they are legal.
fn follow_splits(reader: &mut Reader<'_>, tree: &mut Dictionary, bits: u32) {
    for typed in reader.text(SPLITS).into_iter().flat_map(|list| list.split(',')) {
        match typed.trim().parse() {
            Ok(leaf) if tree.has_room(bits) && tree.may_split(leaf) => tree.split(leaf),
            _ => return reader.notice(say::unfit_splits()),
        }
    }
}

/// Five phrases or so, and then the start of another where phrases are long enough to have one.
fn sample(source: &Source, tree: &Dictionary) -> Vec<usize> {
    let mut message = typical_message(source, 60);
    let pieces = tree.parse(&message);
    let tail = pieces.iter().skip(4).take(3).find(|piece| piece.symbols.len() > 1);
    message.truncate(tail.map_or(pieces[4.min(pieces.len() - 1)].symbols.end, |piece| piece.symbols.end - 1));
    message
}
