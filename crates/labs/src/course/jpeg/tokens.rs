//! The block's tokens as cards: what each says, over its Huffman codeword and its plain bits.

use super::grid::integer;
use super::model::{Jpeg, Step};
use super::say;
use crate::kit::draw::tile::card;
use crate::kit::*;
use fewerbits_survey::image::{Coded, Token};

/// The symbols whose colours the codewords and the plain bits borrow.
const CODEWORD: usize = 2;
const PLAIN: usize = 3;
const GAP: f64 = 6.0;

pub(super) fn coloured_bits(coded: &Coded) -> [Codeword; 2] {
    [codeword(&coded.word, CODEWORD), codeword(coded.token.plain_bits(), PLAIN)]
}

pub(super) fn meaning(token: Token) -> Rich {
    match token {
        Token::Dc { difference } => say::change(integer(difference)),
        Token::Ac { zeros, value } => say::run(u32::from(zeros), integer(value)),
        Token::SixteenZeros => say::sixteen_zeros(),
        Token::End => say::end(),
    }
}

/// How far along the zigzag these tokens reach.
pub(super) fn reach(tokens: &[Coded]) -> usize {
    let span = |coded: &Coded| match coded.token {
        Token::Dc { .. } => 1,
        Token::Ac { zeros, .. } => usize::from(zeros) + 1,
        Token::SixteenZeros => 16,
        Token::End => 0,
    };
    tokens.iter().map(span).sum()
}

pub(super) fn meaning_key(token: usize) -> String {
    format!("token-{token}-meaning")
}

pub(super) fn pane(jpeg: &Jpeg, step: Step, window: Rect) -> Pane {
    let (sent, room) = (jpeg.sent(step), window.size().rect().grown(-gap::WIDE));
    let size = match sent.len() {
        ..=3 if sent.iter().all(|coded| coded.word.len() + (coded.token.size() as usize) < 15) => 26.0,
        ..=16 if window.height > 240.0 => 17.0,
        _ => font::NOTE,
    };
    let (mut items, mut focus, mut place) = (Vec::new(), None, rect(room.x - GAP, room.y, 0.0, 3.3 * size));
    for (at, coded) in sent.iter().enumerate() {
        let key = |part: &str| format!("token-{at}-{part}");
        let (meaning, plain) = (meaning(coded.token).to_string(), coded.token.plain_bits());
        let indent = mono_width(&coded.word, size) + if plain.is_empty() { 0.0 } else { gap::TIGHT };
        let bits_width = indent + mono_width(&plain, size);
        (place.x, place.width) = (place.right() + GAP, bits_width.max(text_width(&meaning, size)) + size);
        if at > 0 && place.right() > room.right() {
            (place.x, place.y) = (room.x, place.bottom() + GAP);
        }
        let is_current = step == Step::Token(at);
        focus = focus.or(is_current.then_some(place));
        let bits = |part, dx: f64, bits: &str, colour| {
            let start = place.at(0.5, 0.71).shifted(dx - bits_width / 2.0, 0.0);
            Item::text(key(part), start, bits).size(size).mono().bold().start().fill(Paint::Symbol(colour))
        };
        let parts = [
            card(&key("card"), place, is_current),
            Item::text(meaning_key(at), place.at(0.5, 0.3), meaning).size(size),
            bits("word", 0.0, &coded.word, CODEWORD),
            bits("plain", indent, &plain, PLAIN),
        ];
        items.extend(parts);
    }
    Pane::following_within("tokens", window, items, focus, Some(room))
}
