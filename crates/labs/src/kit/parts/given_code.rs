//! The `code` key of a lab that judges a code on a source: reading it, writing it, and what stands in for it.

use crate::kit::input::{TypedCode, parse_code, parse_weights, write_table};
use crate::kit::*;
use fewerbits_coding::code::{fixed_length, word_of};

messages!(say, "kit/parts/given_code");

pub(crate) fn fixed_code(symbols: usize) -> Code {
    Code {
        radix: 2,
        words: (0..symbols).map(|symbol| word_of(&symbol.into(), 2, fixed_length(2, symbols))).collect(),
    }
}

/// The text that gives `code` in a link.
pub(crate) fn write_code(alphabet: &Alphabet, code: &Code) -> String {
    let words = code.words.iter().map(|word| spell(word));
    write_table(&alphabet.names().iter().cloned().zip(words).collect::<Vec<_>>())
}

/// Says which radix a code was read in, if it is not binary and no notice about its letters shows that.
pub(crate) fn radix_notice(typed: &TypedCode) -> Option<String> {
    let radix = typed.code.radix;
    (radix > 2 && typed.letters.is_empty())
        .then(|| say::radix_taken(brief_digits(&[radix as u8 - 1]), radix).into())
}

/// The codewords of the symbols that occur. The code may list those of weight 0 too, or leave them out.
pub(crate) fn read_code(
    reader: &mut Reader<'_>,
    typed: &TypedSource,
    radix: Option<u32>,
) -> Result<Option<Code>> {
    let table = reader.text("source").filter(|_| !typed.ruled_out.is_empty());
    let all =
        table.and_then(|table| parse_weights(table, &mut Vec::new()).ok()).map(|weights| weights.alphabet);
    reader.optional("code", |text, notices| {
        let read = parse_code(text, radix, all.as_ref().or(Some(&typed.alphabet)), notices)?;
        let of_all = all.as_ref().and_then(|all| {
            let rows = all.align_code(&read.alphabet, read.named).ok()?;
            typed.alphabet.names().iter().map(|name| Some(rows[all.index_of(name)?])).collect()
        });
        let rows: Vec<usize> =
            of_all.map_or_else(|| typed.alphabet.align_code(&read.alphabet, read.named), Ok)?;
        notices.extend(radix_notice(&read));
        Ok(Code {
            radix: read.code.radix,
            words: rows.into_iter().map(|row| read.code.words[row].clone()).collect(),
        })
    })
}

/// The change to a link that gives it this code.
pub(crate) fn set_code(alphabet: &Alphabet, code: &Code) -> Edit {
    Edit::default().set("code", write_code(alphabet, code))
}

/// "0, 10 and 11", each in its symbol's colour.
pub(crate) fn list_codewords(code: &Code) -> Rich {
    listed(code.words.iter().enumerate().map(|(symbol, word)| brief_codeword(word, symbol)))
}

/// The table of a source and a code, to print with a problem. `heading` is over the codewords.
pub(crate) fn source_with_code(typed: &TypedSource, code: &Code, [title, heading]: [Rich; 2]) -> Table {
    let row = |(symbol, word): (usize, &Word)| {
        Row::new(
            cells![typed.chip(symbol), typed.show_probability(symbol), codeword(spell(word), symbol)],
            false,
        )
    };
    Table::new(title, cells![common::symbol(), "p", heading], code.words.iter().enumerate().map(row))
}
