//! Sources: weights as they were typed or counted, and the exact source that they stand for.

use super::alphabet::{Alphabet, cite, some_of};
use super::cells::{Cell, Values};
use super::number::{DecimalMark, Number, decimal_mark, fits_limit, is_digits, parse_number_with};
use super::table::{parse_table, write_table};
use super::{refuse, say};
use crate::kit::error::{InputError, Result};
use crate::kit::limits::{COUNTED_TEXT, NUMBER_DIGITS, SYMBOLS};
use crate::kit::{self, Notation, Symbol, chip, decimal, fraction};
use fewerbits_coding::exact::{Exact, ratio, whole};
use fewerbits_coding::source::Source;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use unicode_segmentation::UnicodeSegmentation;

#[derive(Clone, Debug)]
pub(crate) struct Weights {
    pub alphabet: Alphabet,
    /// As typed: not normalised, and with any zeros. None is negative.
    pub values: Vec<Exact>,
    pub notation: Notation,
    /// False for bare weights, whose symbols are lettered.
    pub named: bool,
}

/// A source together with the way that it was typed.
#[derive(Clone, Debug)]
pub(crate) struct TypedSource {
    /// Only the symbols of positive weight.
    pub alphabet: Alphabet,
    pub source: Source,
    pub notation: Notation,
    /// The symbols of weight 0.
    pub ruled_out: Vec<String>,
    /// The source's counts are the typed weights times this, their least common denominator.
    scale: BigUint,
}

pub(crate) fn parse_weights(text: &str, notices: &mut Vec<String>) -> Result<Weights> {
    let table = parse_table(text, Values::Weights, notices)?;
    let mark = table.mark;
    let weight = |cell: &Cell| match parse_number_with(&cell.text, mark) {
        Ok(number) if number.value.is_negative() => {
            refuse(&cell.place, say::negative_weight(cite(&cell.text)))
        }
        Ok(_) if cell.text.len() == 3 && cell.text.starts_with('0') && is_digits(&cell.text) => {
            refuse(&cell.place, say::end_of_number(cite(&cell.text)))
        }
        number => number.map_err(|error| error.at(cell.place.clone())),
    };
    let numbers: Vec<Number> = table.values.iter().map(weight).collect::<Result<_>>()?;
    check_percent_signs(&table.values, &numbers)?;
    notices.extend(doubtful_point(&table.values, mark)?);
    notices.extend(doubtful_comma(text, &table.values));
    let notation = numbers.iter().fold(Notation::Count, |all, number| all.beside(number.notation));
    let values: Vec<Exact> = numbers.into_iter().map(|number| number.value).collect();
    common_denominator(&values).map_err(|error| error.at(0..text.len()))?;
    Ok(Weights { alphabet: table.alphabet, values, notation, named: table.named })
}

/// Beside 50%, a bare 25 is far more likely a slip than 2500%.
fn check_percent_signs(cells: &[Cell], numbers: &[Number]) -> Result<()> {
    let bare =
        numbers.iter().position(|number| number.notation != Notation::Percent && number.value > Exact::one());
    match bare.filter(|_| numbers.iter().any(|number| number.notation == Notation::Percent)) {
        None => Ok(()),
        Some(index) => refuse(&cells[index].place, say::among_percentages(cite(&cells[index].text))),
    }
}

/// In much of the world 1.250 is a whole number. Beside counts in the hundreds it reads two ways; where the
/// doubt is less, a notice says how it was read.
fn doubtful_point(cells: &[Cell], mark: Option<DecimalMark>) -> Result<Option<String>> {
    let has_point = |cell: &Cell| {
        cell.text.split_once('.').is_some_and(|(units, places)| is_digits(units) && is_digits(places))
    };
    let Some(cell) = cells.iter().find(|cell| has_point(cell) && decimal_mark(&cell.text).is_none()) else {
        return Ok(None);
    };
    let (cited, joined) = (cite(&cell.text), cell.text.replace('.', ""));
    let longest_count = cells.iter().filter(|cell| is_digits(&cell.text)).map(|cell| cell.text.len()).max();
    match (mark, longest_count) {
        (Some(DecimalMark::Comma), _) => Ok(Some(say::read_point_as_thousands(cited, joined))),
        (None, Some(3)) => refuse(
            &cell.place,
            say::point_in_number(cited, say::quoted(joined), say::quoted(format!("{}0", cell.text))),
        ),
        (None, Some(1 | 2)) => Ok(Some(say::read_point_as_decimal(cited, joined))),
        _ => Ok(None),
    }
}

/// In `a:1,5,b:2` the 5 could be a weight that has lost its symbol.
fn doubtful_comma(text: &str, cells: &[Cell]) -> Option<String> {
    let among_commas = |cell: &Cell| cells.len() == 1 || text[cell.place.end..].starts_with(',');
    let decimal =
        |cell: &Cell| cell.text.contains(',') && decimal_mark(&cell.text) == Some(DecimalMark::Comma);
    let cell = cells
        .iter()
        .find(|cell| decimal(cell) && !cell.quoted && !cell.text.starts_with('0') && among_commas(cell))?;
    Some(say::read_comma_as_decimal(cite(&cell.text)))
}

fn common_denominator(values: &[Exact]) -> Result<BigUint> {
    let widen =
        |common: BigUint, value: &Exact| Some(common.lcm(value.denom().magnitude())).filter(fits_limit);
    values
        .iter()
        .try_fold(BigUint::one(), widen)
        .ok_or_else(|| InputError::new(say::denominator_too_long(NUMBER_DIGITS)))
}

/// The graphemes of a text and their counts, in order of first appearance.
fn graphemes_counted(text: &str) -> Result<Vec<(&str, u32)>> {
    let mut counted: Vec<(&str, u32)> = Vec::new();
    // The places in `counted`, in the order of their graphemes.
    let mut sorted: Vec<usize> = Vec::new();
    for (seen, (start, grapheme)) in text.grapheme_indices(true).enumerate() {
        if seen == COUNTED_TEXT {
            return refuse(&(start..text.len()), say::text_too_long(COUNTED_TEXT));
        }
        match sorted.binary_search_by_key(&grapheme, |&place| counted[place].0) {
            Ok(found) => counted[sorted[found]].1 += 1,
            Err(_) if counted.len() == SYMBOLS => {
                return refuse(&(start..start + grapheme.len()), say::too_many_characters(SYMBOLS));
            }
            Err(gap) => {
                sorted.insert(gap, counted.len());
                counted.push((grapheme, 1));
            }
        }
    }
    if counted.is_empty() {
        return refuse(&(0..0), say::empty_text());
    }
    Ok(counted)
}

pub(crate) fn count_text(text: &str) -> Result<Weights> {
    let (names, values) =
        graphemes_counted(text)?.into_iter().map(|(name, count)| (name.to_owned(), whole(count))).unzip();
    Ok(Weights { alphabet: Alphabet::new(names), values, notation: Notation::Count, named: true })
}

/// A text's counts as a typed source; empty if it cannot be counted. Every page has this, so it uses no big numbers.
pub(crate) fn counts_table(text: &str) -> String {
    let counted = graphemes_counted(text).unwrap_or_default();
    write_table(
        &counted.iter().map(|(name, count)| (name.to_string(), count.to_string())).collect::<Vec<_>>(),
    )
}

impl Weights {
    /// Bare weights take the names in the table of `values` beside them, unless that uses their letters.
    pub(crate) fn name_after(&mut self, text: &str, values: Values, notices: &mut Vec<String>) {
        let Ok(other) = parse_table(text, values, &mut Vec::new()) else { return };
        let size = self.alphabet.len();
        let shared = other.alphabet.names().iter().filter_map(|name| self.alphabet.index_of(name)).count();
        // A second table of weights may have symbols of its own, but a code may not.
        let uses_letters = shared == size || shared > 0 && values == Values::Weights;
        if other.alphabet.len() == size && !uses_letters {
            notices.push(say::named_in_order(some_of(other.alphabet.names())));
            self.alphabet = other.alphabet;
        }
    }

    pub(crate) fn into_source(self, notices: &mut Vec<String>) -> Result<TypedSource> {
        let scale = common_denominator(&self.values)?;
        let (mut names, mut counts, mut ruled_out) = (Vec::new(), Vec::new(), Vec::new());
        for (name, value) in self.alphabet.names().iter().zip(&self.values) {
            if value.is_zero() {
                ruled_out.push(name.clone());
            } else {
                names.push(name.clone());
                counts.push(value.numer().magnitude() * (&scale / value.denom().magnitude()));
            }
        }
        let source = Source::from_counts(counts).ok_or_else(|| InputError::new(say::all_weights_zero()))?;
        notices.extend(self.sum_notice(&ratio(source.total().clone(), scale.clone())));
        match &ruled_out[..] {
            [] => {}
            [name] => notices.push(say::zero_weight(cite(name))),
            names => notices.push(say::zero_weights(some_of(names))),
        }
        Ok(TypedSource { alphabet: Alphabet::new(names), source, notation: self.notation, ruled_out, scale })
    }

    fn sum_notice(&self, sum: &Exact) -> Option<String> {
        let percent = self.notation == Notation::Percent;
        let like_probabilities =
            self.notation != Notation::Count && self.values.iter().all(|value| value <= &Exact::one());
        if sum.is_one() || !(percent || like_probabilities) {
            return None;
        }
        // In full, since a rounded 0.99999999999999994 would read "1, not 1".
        let in_full = |value: &Exact| decimal(value, 24);
        let shown = match self.notation {
            Notation::Percent => in_full(&(sum * BigInt::from(100))).percent().to_string(),
            Notation::Fraction if sum.denom().bits() < 32 => fraction(sum),
            _ => in_full(sum).to_string(),
        };
        Some(say::normalised(shown, percent))
    }
}

impl TypedSource {
    pub(crate) fn parse(text: &str, notices: &mut Vec<String>) -> Result<Self> {
        parse_weights(text, notices)?.into_source(notices).map_err(|error| error.at(0..text.len()))
    }

    pub(crate) fn count(text: &str) -> Result<Self> {
        count_text(text)?.into_source(&mut Vec::new())
    }

    /// One of the source's counts, or a sum of them, on the scale of the typed weights.
    pub(crate) fn weight(&self, count: &BigUint) -> Exact {
        ratio(count.clone(), self.scale.clone())
    }

    pub(crate) fn show_weight(&self, count: &BigUint) -> kit::Number {
        self.notation.show(&self.weight(count))
    }

    pub(crate) fn show_probability(&self, symbol: usize) -> kit::Number {
        self.show(&self.source.probability(symbol))
    }

    /// A value derived from the weights, such as an average length, in the notation that suits them.
    pub(crate) fn show(&self, value: &Exact) -> kit::Number {
        match self.notation {
            Notation::Percent => Notation::Decimal { places: 2 }.show(value),
            notation => notation.show(value),
        }
    }

    /// An average that is easy to compare with an entropy: a fraction has its decimal too.
    pub(crate) fn show_mean(&self, value: &Exact) -> kit::Number {
        let shown = self.show(value);
        if shown.is_fraction() { shown.with_twin(decimal(value, 3)) } else { shown }
    }

    pub(crate) fn chip(&self, symbol: usize) -> Symbol {
        chip(&self.alphabet, symbol)
    }

    /// Whether the typed weights add up to exactly 1.
    pub(crate) fn is_normalised(&self) -> bool {
        self.source.total() == &self.scale
    }

    /// The message of a field. It may be given by positions too, since a notice says how it was read.
    pub(crate) fn read_message(&self, text: &str, notices: &mut Vec<String>) -> Result<Vec<usize>> {
        self.alphabet.read_message(text, &self.ruled_out, Some(notices))
    }
}
