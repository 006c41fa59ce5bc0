//! The words by which people head a column, open a title or label a total.

use super::case::lower;
use super::cells::Values;

const SYMBOL_STEMS: &str =
    "symbol symbool símbolo simbolo letter lettre letra char caract zeichen buchstabe outcome";
const WEIGHT_STEMS: &str = "prob weight count freq fréq frec occur percent share wahrsch häufig anzahl gewicht poids \
                            peso effectif p( p_ pr( % вероят частот 概率 確率";
const COUNT_STEMS: &str = "count occur number anzahl effectif";
const WORD_STEMS: &str = "code encod código codice word c(";
const LENGTH_STEMS: &str = "len läng longu longi lungh bits l( l_ ℓ";
const MISSING_WORDS: &str = "nan na n/a #n/a null none nil inf infinity";
const TITLE_WORDS: &str = "table tabelle tableau tabla figure exercise problem example question # //";
const TOTAL_WORDS: &str = "total totals totale totaal sum summe somme suma soma somma gesamt insgesamt σ ∑ итого всего 合計 合计 总计 總計 합계";
const FIGURE_STEMS: &str = "entrop энтроп 熵 average avg mean expected varian efficien redundan kraft h(";

fn has_stem(text: &str, stems: &str) -> bool {
    lower(text).split([' ', '\n']).any(|word| stems.split(' ').any(|stem| word.starts_with(stem)))
}

pub(super) fn heads_symbols(text: &str) -> bool {
    has_stem(text, SYMBOL_STEMS)
}

/// Never true of a single character, which is more likely a symbol.
pub(super) fn heads(values: Values, text: &str) -> bool {
    text.chars().nth(1).is_some()
        && match values {
            Values::Weights => has_stem(text, WEIGHT_STEMS) && !has_stem(text, "cum country"),
            Values::Codewords => has_stem(text, WORD_STEMS) && !has_stem(text, LENGTH_STEMS),
            Values::Lengths => has_stem(text, LENGTH_STEMS),
        }
}

/// A heading in words, or the letter that books use.
pub(super) fn may_head(values: Values, text: &str) -> bool {
    let letters = match values {
        Values::Weights => "pPqfwn%",
        Values::Codewords => "C",
        Values::Lengths => "lLℓ",
    };
    let index = text.strip_prefix(|letter| letters.contains(letter));
    heads(values, text) || index.is_some_and(|index| ["", "i", "k", "ᵢ"].contains(&index))
}

/// Such a column holds whole numbers.
pub(super) fn heads_counts(text: &str) -> bool {
    has_stem(text, COUNT_STEMS) && !has_stem(text, "country")
}

/// Something that people work out under a table.
pub(super) fn is_figure(name: &str) -> bool {
    has_stem(name, FIGURE_STEMS)
}

/// What a program writes where it has no number.
pub(super) fn is_missing_value(text: &str) -> bool {
    let text = lower(text);
    text.starts_with('#') && text.ends_with(['!', '?']) || MISSING_WORDS.split(' ').any(|word| word == text)
}

pub(super) fn is_title(line: &str) -> bool {
    let first = line.split_once(' ').map(|(first, _)| lower(first));
    first.is_some_and(|first| TITLE_WORDS.split(' ').any(|word| word == first))
}

pub(super) fn is_total(name: &str) -> bool {
    let name = lower(name.trim().trim_end_matches(':'));
    TOTAL_WORDS.split(' ').any(|word| word == name.trim_start_matches("grand "))
}
