//! Decoding a digit at a time: the readings that are still live, what is settled, and so the delay.

use super::bricks::{Ruler, brick, name_in};
use super::captions::named;
use super::code_tree::Outline;
use super::delays::draw_delays;
use super::picture::told;
use super::run::{Codes, MOST_PARSES};
use crate::kit::draw::tree::Tone;
use crate::kit::legacy::brief_digits;
use crate::kit::legacy::{Rich, digits, listed, strong};
use crate::kit::legacy::{digit_name, grouped, plural};
use fewerbits_coding::code::spell;
use fewerbits_coding::decodability::{Candidate, Class};
use fewerbits_coding::sorting::Sorting;
use fewerbits_scene::{Item, Paint, Pane, Placer, Rect, Scene, Size, point, rect};

const MOST_ROWS: usize = 6;
const ROWS_ABOVE_DELAYS: usize = 3;

/// "3 readings". The count stops at its largest value.
pub(super) fn readings_count(count: u64) -> String {
    counted(count, "reading")
}

fn counted(count: u64, noun: &str) -> String {
    if count == u64::MAX { plural("over 10¹⁹", noun) } else { plural(count, noun) }
}

struct Board<'a> {
    lab: &'a Codes,
    read: usize,
    /// Each reading on show, and whether it has just been ruled out.
    rows: Vec<(Candidate, bool)>,
    live: u64,
    settled: usize,
    is_over: bool,
}

impl Board<'_> {
    fn scene(&self, stage: Size) -> Scene {
        let lab = self.lab;
        if stage.is_narrow() {
            return Scene::new(stage, vec![self.pane(stage.rect())]);
        }
        let mut outline = Outline::new(&lab.alphabet, &lab.code);
        for (row, _) in self.rows.iter().filter(|(_, is_dead)| !is_dead && !self.is_over) {
            let word = row
                .symbols
                .last()
                .filter(|_| row.end == self.read)
                .map(|&symbol| &lab.code.words[symbol][..]);
            outline.mark(word.unwrap_or(&lab.digits[row.end..self.read]), 0, Tone::Lit);
        }
        let (tree, board) = stage.rect().split_left(stage.width * 0.36);
        Scene::new(stage, vec![outline.draw(tree), self.pane(board)])
    }

    fn pane(&self, window: Rect) -> Pane {
        let lab = self.lab;
        let area = rect(window.x + 20.0, window.y + 44.0, window.width - 40.0, window.height - 74.0);
        let ruler = Ruler::new(area, lab.digits.len(), self.read + 2);
        let (tape, below) = area.split_top(56.0);
        let pitch = (below.height / self.rows.len().max(1) as f64).min(below.height / 5.2);
        let mut items: Vec<Item> = ruler.ellipsis("digits", tape).into_iter().collect();
        for place in ruler.seen.clone() {
            let Some(cell) = ruler.under(place..place + 1, Rect { height: 42.0, ..tape }) else { continue };
            let is_current = place + 1 == self.read && !self.is_over;
            let body = Item::rect(format!("cell {place}"), cell.grown(-1.5)).radius(6.0).fill(Paint::Paper);
            items.push(if is_current {
                body.stroke(Paint::Amber, 3.5)
            } else {
                body.stroke(Paint::Faint, 1.25)
            });
            let digit =
                Item::text(format!("digit {place}"), cell.centre(), spell(&lab.digits[place..=place]));
            items.push(
                digit
                    .size(22.0)
                    .mono()
                    .bold()
                    .when(place >= self.read, |digit| digit.fill(Paint::Muted).opacity(0.6)),
            );
        }
        for (index, (reading, is_dead)) in self.rows.iter().enumerate() {
            let row = rect(below.x, below.y + pitch * index as f64, below.width, pitch - 8.0);
            self.draw_row(&mut items, &ruler, (index, row), reading, *is_dead);
        }

        let mut labels = Placer::new(window);
        let column =
            rect(area.x, area.y - 6.0, area.width, tape.height + pitch * self.rows.len() as f64 + 6.0);
        let waiting = format!("{} in doubt", plural(self.read - self.settled, digit_name(lab.code.radix)));
        for (key, places, text, fill, ink) in [
            ("doubt", self.settled..self.read, waiting.as_str(), Paint::AmberSoft, Paint::AmberInk),
            ("settled", 0..self.settled, "settled", Paint::GoodSoft, Paint::Good),
        ] {
            if let Some(zone) = ruler.under(places, column) {
                items.push(Item::spotlight(key, zone).fill(fill).stroke(Paint::None, 0.0));
                let name = Item::text(format!("{key} name"), zone.at(0.5, 0.0).shifted(0.0, -15.0), text);
                labels.offer(name.size(16.0).bold().fill(ink));
            }
        }
        let hidden = self.live - self.rows.iter().filter(|(_, is_dead)| !is_dead).count() as u64;
        if hidden > 0 {
            let text = format!("The first {MOST_ROWS} of {}", readings_count(self.live));
            labels.offer(
                Item::text("more", point(area.centre().x, column.bottom() + 16.0), text).fill(Paint::Muted),
            );
        }
        items.extend(labels.into_items());
        if self.rows.len() <= ROWS_ABOVE_DELAYS {
            let top = below.y + pitch * ROWS_ABOVE_DELAYS as f64 + 14.0;
            let area = rect(area.x, top, area.width, window.bottom() - 12.0 - top);
            items.extend(draw_delays(lab, self.read, &ruler, area));
        }
        Pane::fixed("readings", window, items)
    }

    fn draw_row(
        &self,
        items: &mut Vec<Item>,
        ruler: &Ruler,
        (index, row): (usize, Rect),
        reading: &Candidate,
        is_dead: bool,
    ) {
        let lab = self.lab;
        for (symbol, start, at) in ruler.lay(lab, &reading.symbols, row) {
            let (key, ink) = (format!("reading {index} at {start}"), Paint::Symbol(symbol));
            let parts = [brick(&key, at, (Paint::SymbolSoft(symbol), ink))].into_iter();
            let parts = parts.chain(name_in(&key, at, &lab.alphabet.label(symbol), ink));
            items.extend(parts.map(|part| part.symbol(symbol).opacity(if is_dead { 0.4 } else { 1.0 })));
        }
        let Some(at) = ruler.under(reading.end..self.read, row) else { return };
        let key = format!("reading {index} at {}", reading.end);
        let (fill, ink, text) = match self.could_become(reading).collect::<Vec<_>>()[..] {
            _ if is_dead => (Paint::BadSoft, Paint::Bad, "×".to_owned()),
            [only] => (Paint::Paper, Paint::Symbol(only), format!("{}?", lab.alphabet.label(only))),
            _ => (Paint::Paper, Paint::Muted, "?".to_owned()),
        };
        items.push(brick(&key, at, (fill, ink)).dashed());
        items.extend(name_in(&key, at, &text, ink));
    }

    /// The symbols whose words go on from the digits that `reading` has left over.
    fn could_become(&self, reading: &Candidate) -> impl Iterator<Item = usize> {
        let (words, open) = (&self.lab.code.words, &self.lab.digits[reading.end..self.read]);
        (0..words.len())
            .filter(move |&symbol| words[symbol].len() > open.len() && words[symbol].starts_with(open))
    }

    fn description(&self) -> String {
        let tell = |(reading, is_dead): &(Candidate, bool)| {
            let open = if reading.end < self.read { " (unfinished word)" } else { "" };
            let fate = if *is_dead { " (ruled out)" } else { "" };
            format!("{}{open}{fate}", told(self.lab, &reading.symbols))
        };
        format!("Readings after {}: {}.", plural(self.read, "digit"), listed(self.rows.iter().map(tell)))
    }
}

/// The first live readings, and in any rows left those of `before` that `is_lost` picks out, in one order.
fn with_losses(
    lab: &Codes,
    live: Vec<Candidate>,
    before: usize,
    is_lost: &dyn Fn(&Candidate) -> bool,
) -> Vec<(Candidate, bool)> {
    let lost =
        lab.readings.live(before, MOST_ROWS).into_iter().filter(is_lost).map(|reading| (reading, true));
    let mut rows: Vec<_> =
        live.into_iter().map(|reading| (reading, false)).chain(lost).take(MOST_ROWS).collect();
    let name = |&symbol: &usize| lab.alphabet.name(symbol);
    rows.order_by(|(a, _), (b, _)| a.symbols.iter().map(name).cmp(b.symbols.iter().map(name)));
    rows
}

pub(super) fn reading(lab: &Codes, read: usize, stage: Size) -> (Scene, String, Rich) {
    let fits_no_word = |reading: &Candidate| {
        !lab.code.words.iter().any(|word| word.starts_with(&lab.digits[reading.end..read]))
    };
    let rows = with_losses(lab, lab.readings.live(read, MOST_ROWS), read - 1, &fits_no_word);
    let (before, live) = (lab.readings.settled(read - 1), lab.readings.live_count(read));
    let settled = if live == 0 { before.clone() } else { lab.readings.settled(read) };
    let board = Board { lab, read, rows, live, settled: settled.end, is_over: false };

    let unit = digit_name(lab.code.radix);
    let lost = board.rows.iter().find(|(_, is_dead)| *is_dead).map(|(lost, _)| {
        rich!["No word starts with ", brief_digits(&lab.digits[lost.end..read]), ", so a reading drops out. "]
    });
    let news =
        match (&settled.symbols[before.symbols.len()..], board.rows.iter().find(|(_, is_dead)| !is_dead)) {
            (_, None) => rich!["None is left: this code cannot have made these digits."],
            (&[symbol], _) if settled.end == read => {
                rich![
                    "It ends the word ",
                    named(lab, symbol),
                    ", and no other reading is live, so that symbol is settled with no delay."
                ]
            }
            (fresh @ [first, ..], _) => {
                let delay = read - before.end - lab.code.words[*first].len();
                let when = if fresh.len() == 1 { "its word ended" } else { "the first of those words ended" };
                rich![
                    "Every live reading now agrees on ",
                    strong(told(lab, fresh)),
                    format!(", which is settled {} after {when}.", plural(delay, unit))
                ]
            }
            (_, Some((only, _))) if live == 1 => {
                let open = rich!["The string ", brief_digits(&lab.digits[only.end..read])];
                rich![
                    open,
                    " is not a whole word. It begins ",
                    plural(board.could_become(only).count(), "word"),
                    ", so the decoder reads on."
                ]
            }
            _ => {
                let ending = |(reading, _): &(Candidate, bool)| {
                    let words = told(lab, &reading.symbols[settled.symbols.len()..]);
                    let joint = if words.is_empty() { "" } else { " + " };
                    let open = &lab.digits[reading.end..read];
                    rich![strong(words), (!open.is_empty()).then(|| rich![joint, brief_digits(open), "…"])]
                };
                let endings: Vec<Rich> =
                    board.rows.iter().filter(|(_, is_dead)| !is_dead).map(ending).collect();
                let choices = match &endings[..] {
                    [one, other] => rich![one.clone(), " or ", other.clone()],
                    _ => rich!["read in ", counted(live, "way")],
                };
                let doubt = plural(read - settled.end, unit);
                rich!["The ", doubt, " in doubt could be ", choices, ", so the decoder must wait."]
            }
        };
    let caption = rich!["Read ", digits(spell(&lab.digits[read - 1..read])), ". ", lost, news];
    (board.scene(stage), board.description(), caption)
}

/// What the digits came to, given the first of their `count` complete readings.
fn outcome(lab: &Codes, complete: &[Vec<usize>], count: u64) -> Rich {
    let [first, rest @ ..] = complete else {
        return rich![
            "The digits stop in the middle of a word in every live reading, so ",
            strong("no message"),
            " is sent as this string. It may have been cut short."
        ];
    };
    let first = strong(told(lab, first));
    let Some(second) = rest.first() else {
        let reason = match lab.class {
            Class::PrefixFree => "No word begins another, so there was never a second reading to wait for.",
            Class::UniquelyDecodable => "The decoder may have to wait, but the end always settles the doubt.",
            _ => "This string was lucky: others have two readings.",
        };
        return rich!["The digits have ended, and just one reading ends with them: ", first, ". ", reason];
    };
    rich![
        format!("The digits have ended, and {} end with them", readings_count(count)),
        if count == 2 { ": " } else { ", among them " },
        first,
        " and ",
        strong(told(lab, second)),
        ". No decoder can tell which was sent.",
        (count > MOST_PARSES as u64).then(|| format!(" Only the first {MOST_PARSES} are listed."))
    ]
}

pub(super) fn ending(lab: &Codes, stage: Size) -> (Scene, String, Rich) {
    let read = lab.readable;
    let is_stuck = lab.readings.live_count(read) == 0;
    let (complete, count) = (lab.readings.complete(read, MOST_ROWS), lab.readings.count(read));
    let caption = if is_stuck {
        rich![
            format!("The last reading dropped out at {} {}, so ", digit_name(lab.code.radix), grouped(read)),
            strong("no message"),
            " is sent as this string. It was damaged, or made with another code."
        ]
    } else {
        outcome(lab, &complete, count)
    };
    let last_live = read - usize::from(is_stuck);
    let live = complete.into_iter().map(|symbols| Candidate { symbols, end: read }).collect();
    let rows = with_losses(lab, live, last_live, &|reading| reading.end < read);
    let settled = if count == 1 { read } else { lab.readings.settled(last_live).end };
    let board = Board { lab, read, rows, live: count, settled, is_over: true };
    (board.scene(stage), board.description(), caption)
}
