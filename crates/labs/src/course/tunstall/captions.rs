//! What each step says.

use super::book::Book;
use super::rates::Rates;
use crate::kit::legacy::{Rich, strong, word};
use crate::kit::legacy::{equals, grouped, plural, rounded};
use fewerbits_coding::exact::to_f64;
use fewerbits_coding::tunstall::Piece;

pub(super) fn start(book: &Book<'_>) -> Rich {
    rich![format!(
        "Every word will have {}, so there are {} to give out. Start with {}, one for each symbol, so that any \
         message can be cut into phrases.",
        plural(book.bits, "bit"),
        grouped(book.capacity()),
        plural(book.leaves.len(), "phrase")
    )]
}

/// `rival` is another leaf that is just as likely.
pub(super) fn split(book: &Book<'_>, leaf: usize, rival: Option<usize>) -> Rich {
    let size = book.typed.source.size();
    let why = match rival {
        Some(rival) => rich![" ", book.chip(rival), " ties with it, and would do as well. "],
        None => rich![" No other split adds as much to the mean length."],
    };
    rich![
        book.chip(leaf),
        format!(" ({}) is the likeliest phrase, so it ", book.probability(leaf)),
        strong("splits"),
        format!(" into {size} longer ones, making {} in all.", grouped(book.leaves.len() + size - 1)),
        why
    ]
}

pub(super) fn full(book: &Book<'_>) -> Rich {
    let (count, capacity, size) = (book.leaves.len(), book.capacity(), book.typed.source.size());
    rich![match capacity - count {
        _ if size == 1 =>
            "With one symbol a split adds no phrase, so splitting would never end. The symbol stays as \
                           the only phrase: there is no information to send."
                .to_owned(),
        0 => format!(
            "All {} words are spoken for, so the dictionary is finished. No phrase is the start of another, and \
             their probabilities add up to 1.",
            grouped(capacity)
        ),
        spare => format!(
            "Another split would make {} phrases, and there are only {} words. The dictionary is finished, with {} \
             unused.",
            grouped(count + size - 1),
            grouped(capacity),
            plural(spare, "word")
        ),
    }]
}

pub(super) fn label(book: &Book<'_>) -> Rich {
    rich![format!(
        "Number the phrases from 0 in dictionary order, and write each number in {}. Any order would do: all words \
         cost the same, and the saving comes from the lengths of the phrases.",
        plural(book.bits, "bit")
    )]
}

pub(super) fn parse(book: &Book<'_>, piece: &Piece) -> Rich {
    let sent = word(book.word(piece.leaf), book.colour(piece.leaf));
    let length = plural(piece.symbols.len(), "symbol");
    if piece.reached != piece.leaf {
        return rich![
            "The message ends with ",
            book.chip(piece.reached),
            ", inside a phrase. Send any phrase that starts that way, such as ",
            book.chip(piece.leaf),
            ", as ",
            sent,
            ". The receiver must know the message’s length, to drop the extra."
        ];
    }
    rich![
        "Follow the message down from the root until it reaches a leaf: ",
        book.chip(piece.leaf),
        ". Its word ",
        sent,
        format!(" carries {length} in {}.", plural(book.bits, "bit"))
    ]
}

pub(super) fn decode(book: &Book<'_>, pieces: &[Piece]) -> Rich {
    let length = pieces.last().map_or(0, |piece| piece.symbols.end);
    rich![
        strong(plural(pieces.len() * book.bits as usize, "bit")),
        format!(
            " carry {}. The receiver takes {} at a time and looks up the phrase. It never searches for the end of a \
             word, so a wrong bit spoils only one phrase.",
            plural(length, "symbol"),
            plural(book.bits, "bit")
        )
    ]
}

pub(super) fn mean(book: &Book<'_>) -> Rich {
    let [mean, rate] = book.mean_and_rate();
    rich![
        "A phrase gains a symbol at each inner node that it passes, so those nodes’ probabilities add up to the mean length: ",
        strong(plural(&mean, "symbol")),
        format!(". Each phrase costs {}, which is ", plural(book.bits, "bit")),
        strong(format!("{} per symbol", plural(rate, "bit"))),
        "."
    ]
}

pub(super) fn compare(book: &Book<'_>, rates: &Rates) -> Rich {
    let [_, rate] = book.mean_and_rate();
    let is_ahead = f64::from(book.bits) / book.dictionary.mean_length_f64() < to_f64(&rates.huffman) - 1e-9;
    let outlook = match rates.first_win() {
        _ if book.typed.source.size() == 1 => "With one symbol, longer words only cost more.".to_owned(),
        _ if is_ahead => "Tunstall wins, since no symbol need take a whole number of bits.".to_owned(),
        Some(bits) => format!("Tunstall first wins with {bits}-bit words."),
        None => "Tunstall does not win with words of up to 12 bits.".to_owned(),
    };
    rich![
        "In bits per symbol, Tunstall spends ",
        strong(rate),
        " and Huffman, coding one symbol at a time, ",
        strong(book.typed.show_text(&rates.huffman)),
        format!(
            ". Neither can go below H {}. {outlook} Press a dot to try it.",
            equals(&rounded(rates.entropy, 3))
        )
    ]
}
