//! The block's tokens as cards: what each says, over its Huffman word and its plain bits.

use super::grid::signed;
use super::run::{ImageRun, Step};
use crate::kit::legacy::plural;
use fewerbits_scene::{Item, Paint, Pane, Rect, mono_width, rect, text_width};
use fewerbits_survey::image::{CELLS, Token};
use std::ops::Range;

/// The colours of words and of plain bits.
pub(super) const WORD: usize = 2;
pub(super) const PLAIN: usize = 3;
const GAP: f64 = 6.0;

pub(super) fn meaning(token: Token) -> String {
    match token {
        Token::Dc { difference } => format!("change {}", signed(difference)),
        Token::Ac { zeros: 0, value } => signed(value),
        Token::Ac { zeros, value } => format!("{}, {}", plural(zeros, "zero"), signed(value)),
        Token::SixteenZeros => "16 zeros".to_owned(),
        Token::End => "end".to_owned(),
    }
}

/// How far along the zigzag the tokens of `step` reach, and the places that its new token stands for.
pub(super) fn cells_covered(run: &ImageRun, step: Step) -> (usize, Range<usize>) {
    let span = |token: Token| match token {
        Token::Dc { .. } => 1,
        Token::Ac { zeros, .. } => usize::from(zeros) + 1,
        Token::SixteenZeros => 16,
        Token::End => 0,
    };
    let end: usize = run.block.tokens[..run.tokens_sent(step)].iter().map(|coded| span(coded.token)).sum();
    let start = match step {
        Step::FirstToken => 0,
        Step::SecondToken => 1,
        _ => CELLS,
    };
    (end, start..end)
}

pub(super) fn pane(run: &ImageRun, step: Step, window: Rect) -> Pane {
    let sent = &run.block.tokens[..run.tokens_sent(step)];
    let is_terse = sent.iter().all(|coded| coded.word.len() + (coded.token.size() as usize) < 15);
    let size = match sent.len() {
        ..=3 if is_terse => 26.0,
        ..=16 => 17.0,
        _ => 13.0,
    };
    let height = 3.3 * size;
    let room = window.size().rect().grown(-12.0);
    let (mut x, mut y) = (room.x, room.y);
    let (mut items, mut focus) = (Vec::new(), None);
    for (at, coded) in sent.iter().enumerate() {
        let key = |part: &str| format!("token-{at}-{part}");
        let (meaning, plain) = (meaning(coded.token), coded.token.plain_bits());
        let word_width = mono_width(&coded.word, size);
        let bits_width = word_width + if plain.is_empty() { 0.0 } else { 4.0 + mono_width(&plain, size) };
        let width = bits_width.max(text_width(&meaning, size)) + size;
        if x > room.x && x + width > room.right() {
            (x, y) = (room.x, y + height + GAP);
        }
        let card = rect(x, y, width, height);
        x += width + GAP;
        let is_current = at + 1 == sent.len() && step != Step::AllTokens;
        let (fill, stroke) =
            if is_current { (Paint::AmberSoft, Paint::Amber) } else { (Paint::Wash, Paint::Faint) };
        focus = focus.or(is_current.then_some(card));
        let start = card.at(0.5, 0.71).shifted(-bits_width / 2.0, 0.0);
        let bits = |part: &str, dx: f64, bits: &str, colour: usize| {
            Item::text(key(part), start.shifted(dx, 0.0), bits)
                .size(size)
                .mono()
                .bold()
                .start()
                .fill(Paint::Symbol(colour))
        };
        let parts = [
            Item::rect(key("card"), card).radius(8.0).fill(fill).stroke(stroke, 1.5),
            Item::text(key("meaning"), card.at(0.5, 0.3), meaning).size(size),
            bits("word", 0.0, &coded.word, WORD),
            bits("plain", word_width + 4.0, &plain, PLAIN),
        ];
        items.extend(parts.map(|item| item.slides_in(-24.0, 0.0)));
    }
    Pane::following_within("tokens", window, items, focus, Some(room))
}
