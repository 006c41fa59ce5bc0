//! Try it: be the sender, or the receiver of pasted bits, and make each decision of each update.
//!
//! Two ends can only agree if neither has any freedom, so each question has exactly one answer. None depends
//! on how a rebuild breaks its ties.

use super::captions::shown;
use super::channel::Channel;
use super::names::{ESCAPE, Names, label};
use super::view::{Buttons, End, View};
use super::{panels, picture};
use crate::kit::frame::{Algorithm, Frame, Panel, figure};
use crate::kit::input::Alphabet;
use crate::kit::legacy::Rich;
use crate::kit::legacy::{grouped, plural};
use crate::kit::prefix::agreed;
use crate::kit::study::{Ask, Judgement, Played, Question, TypedNumber, Verdict, read_digits, read_message};
use fewerbits_coding::adaptive::{Kind, Method, Move, Tree};
use fewerbits_coding::code::spell;
use fewerbits_scene::Size;

/// The link holds every move, so a long message is tried only this far. Its tree is then never folded.
const MOST_SYMBOLS: usize = 40;

#[derive(Clone, Copy)]
enum Turn {
    /// Write the symbol's word, or read it.
    Code,
    /// Say whether the old tree is still a best one for the new counts.
    Judge,
    /// Place the node of the update's move with this index.
    Place(usize),
}

pub(super) struct Turns<'a> {
    channel: &'a Channel,
    /// With the position of the symbol that each is about.
    turns: Vec<(usize, Turn)>,
    taken: usize,
    symbols: usize,
}

/// One question in full.
struct Puzzle {
    end: End,
    prompt: Rich,
    question: Question,
    praise: Rich,
}

/// Where some bits lead from the root of a tree.
pub(super) fn leads_to(names: &Names, tree: &Tree, bits: &[u8]) -> Rich {
    let (rank, used) = tree.follow(bits);
    match tree.nodes()[rank].kind {
        Kind::Inner { .. } => {
            rich![shown(bits), " stops at an inner node. A word goes all the way to a leaf."]
        }
        _ if used < bits.len() => rich![shown(bits), " goes on past the leaf at ", shown(&bits[..used]), "."],
        Kind::Leaf(symbol) => rich![shown(bits), " leads to ", names.chip(symbol), "."],
        Kind::Escape => {
            rich![shown(bits), format!(" leads to {ESCAPE}, which is only for a symbol with no leaf.")]
        }
    }
}

/// The rank of the leaf that a student names, by its label if that is one.
fn read_leaf(tree: &Tree, typed: &str) -> Result<usize, Verdict> {
    let name = |rank: usize| match tree.nodes()[rank].kind {
        Kind::Leaf(symbol) => Some((rank, label(symbol))),
        Kind::Escape => Some((rank, ESCAPE.to_owned())),
        Kind::Inner { .. } => None,
    };
    let (ranks, labels): (Vec<usize>, Vec<String>) = (0..tree.nodes().len()).filter_map(name).unzip();
    let is_escape = ["escape", "nyt"].iter().any(|name| typed.trim().eq_ignore_ascii_case(name));
    let (leaves, typed) = (Alphabet::new(labels), if is_escape { ESCAPE } else { typed });
    let spelled = || read_message(&leaves, typed).ok().filter(|read| read.len() == 1).map(|read| read[0]);
    let place = leaves.index_of(typed).or_else(spelled);
    place
        .map(|place| ranks[place])
        .ok_or_else(|| Verdict::Unreadable("Press one of the leaves, or type its symbol.".to_owned()))
}

impl<'a> Turns<'a> {
    pub(super) fn new(channel: &'a Channel) -> Self {
        let (mut tree, mut turns) = (Tree::new(channel.method), Vec::new());
        let symbols = channel.author().entries().len().min(MOST_SYMBOLS);
        for (position, entry) in channel.author().entries()[..symbols].iter().enumerate() {
            // The first symbol has an empty word, and its update has nothing to decide.
            let moves = tree.update(entry.symbol);
            if position == 0 {
                continue;
            }
            turns.push((position, Turn::Code));
            for (index, step) in moves.into_iter().enumerate() {
                let turn = match step {
                    Move::Rebuild(_) if entry.literal_at.is_none() && tree.nodes().len() > 3 => Turn::Judge,
                    // A node of weight 0 has no equal to swap with in FGK.
                    Move::Swap { from, .. }
                        if entry.literal_at.is_some() && from + 3 >= tree.nodes().len() =>
                    {
                        continue;
                    }
                    Move::Swap { from: 2.., .. } | Move::Slide { from: 2.., .. } => Turn::Place(index),
                    _ => continue,
                };
                turns.push((position, turn));
            }
        }
        Self { channel, turns, taken: 0, symbols }
    }

    fn puzzle(&self) -> Option<Puzzle> {
        let &(position, turn) = self.turns.get(self.taken)?;
        let log = self.channel.author();
        let end = End { busy: true, ..End::of(log.tree_after(position), position + 1) };
        let symbol = log.entries()[position].symbol;
        Some(match turn {
            Turn::Code if self.channel.sender().is_some() => self.write(end, symbol),
            Turn::Code => self.read(End { coded: position, busy: false, ..end }, symbol),
            Turn::Judge => self.judge(end, symbol),
            Turn::Place(index) => self.place(end, symbol, index),
        })
    }

    fn write(&self, end: End, symbol: char) -> Puzzle {
        let (chip, leaf) = (self.channel.names.chip(symbol), end.tree.leaf(symbol));
        let rank = leaf.unwrap_or(end.tree.escape());
        let word = end.tree.word(rank);
        let (goal, praise) = match leaf {
            Some(_) => (
                rich!["It has, so find ", chip.clone(), "."],
                rich![shown(&word), " leads to ", chip.clone(), "."],
            ),
            None => (
                rich![format!("It has not, so the way to {ESCAPE} announces it.")],
                rich![
                    shown(&word),
                    format!(" leads to {ESCAPE}, and the literal for "),
                    chip.clone(),
                    " follows."
                ],
            ),
        };
        let hints = vec![
            rich!["Has ", chip.clone(), " been sent before?"],
            goal,
            rich![format!(
                "Read down from the root: {}, starting with {}.",
                plural(word.len(), "bit"),
                word[0]
            )],
        ];
        let prompt = rich![
            "You are the sender, and ",
            chip,
            " is next. Which word do you send? Leave out any literal."
        ];
        let question = Question { ask: Ask::Type(vec!["Word".to_owned()]), hints, model: vec![spell(&word)] };
        Puzzle { end, prompt, question, praise }
    }

    fn read(&self, end: End, symbol: char) -> Puzzle {
        let (chip, leaf) = (self.channel.names.chip(symbol), end.tree.leaf(symbol));
        let word = end.tree.word(leaf.unwrap_or(end.tree.escape()));
        let (name, praise) = match leaf {
            Some(_) => (label(symbol), rich![shown(&word), " leads to ", chip, "."]),
            None => (
                ESCAPE.to_owned(),
                rich![shown(&word), format!(" leads to {ESCAPE}, and the literal spells "), chip, "."],
            ),
        };
        let hints = vec![
            rich!["Start at the root, and take the branch that each bit names until you reach a leaf."],
            rich!["The word is ", shown(&word), "."],
        ];
        let prompt = rich![
            "You are the receiver. Starting at the marked bit, which leaf do the bits lead to? Press it."
        ];
        let question = Question { ask: Ask::Type(vec!["Leaf".to_owned()]), hints, model: vec![name] };
        Puzzle { end: End { buttons: Buttons::Leaves, ..end }, prompt, question, praise }
    }

    fn judge(&self, mut end: End, symbol: char) -> Puzzle {
        let mut rebuilt = end.tree.clone();
        rebuilt.update(symbol);
        let leaf = end.tree.leaf(symbol).unwrap_or(0);
        let path: Vec<usize> = end.tree.path_up(leaf).collect();
        path.into_iter().for_each(|rank| end.tree.apply(Move::Increment(rank)));
        let (kept, least) = (end.tree.weighted_length(), rebuilt.weighted_length());
        let costs =
            format!("Σ count × length is {kept} for this shape, and {least} for a fresh Huffman tree.");
        let hints = vec![
            rich!["Look for a node that is heavier than another, yet further from the root."],
            rich![format!(
                "Merge the two lightest, again and again, and add up the sums. For this shape they come to {kept}."
            )],
            rich![&costs],
        ];
        let options = vec!["Yes: no tree does better".into(), "No: another shape is shorter".into()];
        let question =
            Question { ask: Ask::Choose(options), hints, model: vec![u8::from(kept > least).to_string()] };
        let chip = self.channel.names.chip(symbol);
        let prompt = rich![
            chip,
            " has been counted, but the tree is not rebuilt yet. Is its shape still a best one for these counts?"
        ];
        Puzzle { end: End { lit: vec![leaf], ..end }, prompt, question, praise: costs.into() }
    }

    fn place(&self, mut end: End, symbol: char, index: usize) -> Puzzle {
        let (names, moves) = (&self.channel.names, end.tree.clone().update(symbol));
        moves[..index].iter().for_each(|&step| end.tree.apply(step));
        let (Move::Swap { from, to } | Move::Slide { from, to }) = moves[index] else {
            unreachable!("only swaps and slides are asked about")
        };
        let node = end.tree.nodes()[from];
        let weight = node.weight;
        let (verb, rule) = match (moves[index], self.channel.method, node.kind) {
            (Move::Swap { .. }, Method::Fgk, _) => (
                "swap",
                format!(
                    "It swaps with the highest-numbered node of weight {weight}, unless that is its parent."
                ),
            ),
            (Move::Swap { .. }, ..) => {
                ("swap", format!("It swaps with the highest-numbered leaf of weight {weight}."))
            }
            (.., Kind::Inner { .. }) => {
                ("slide", format!("An inner node slides past all leaves of weight {}.", weight + 1))
            }
            _ => ("slide", format!("A leaf slides past all inner nodes of weight {weight}.")),
        };
        let (nudge, outcome) = match from - to {
            0 => ("There is none ahead of it.".to_owned(), "So this one stays where it is.".to_owned()),
            places => (
                format!("It goes up {}.", plural(places, "number")),
                format!("So this one goes to number {}.", names.number(to)),
            ),
        };
        let hints =
            vec![rich!["Once it is heavier, the nodes must still be in order."], rich![&rule], nudge.into()];
        let prompt = rich![
            "Next to gain 1 is ",
            names.node(&node, from),
            format!(
                ". To which number does it {verb} first? Press that node, or this one if there is no {verb}."
            )
        ];
        let model = vec![names.number(to).to_string()];
        let question = Question { ask: Ask::Type(vec!["Number".to_owned()]), hints, model };
        let end = End { lit: vec![from], buttons: Buttons::Numbers, ..end };
        Puzzle { end, prompt, question, praise: format!("{rule} {outcome}").into() }
    }

    /// Why `typed` is not the answer, or `None` if it is.
    fn fault(&self, puzzle: &Puzzle, turn: Turn, typed: &str) -> Result<Option<Rich>, Verdict> {
        let (tree, names, model) = (&puzzle.end.tree, &self.channel.names, &puzzle.question.model[0]);
        let is_model = |text: &str| text == model;
        Ok(match turn {
            Turn::Code if self.channel.sender().is_some() => {
                let bits = read_digits(typed, 2)?;
                let entry = &self.channel.author().entries()[puzzle.end.coded - 1];
                let is_whole = tree.write(self.channel.literal, entry.symbol).as_ref() == Some(&bits);
                (!is_whole && !is_model(&spell(&bits))).then(|| leads_to(names, tree, &bits))
            }
            Turn::Code => {
                let (chosen, right) = (read_leaf(tree, typed)?, read_leaf(tree, model)?);
                let (word, coming) = (tree.word(chosen), tree.word(right));
                (chosen != right).then(|| {
                    let start = shown(&coming[..=agreed(&word, &coming)]);
                    rich!["That leaf has the word ", shown(&word), ", but the bits begin ", start, "."]
                })
            }
            Turn::Judge => (!is_model(typed)).then(|| {
                let fresh = if typed == "0" { "comes to less" } else { "does no better" };
                format!(
                    "Σ count × length is {} for this shape, and a fresh Huffman tree {fresh}.",
                    tree.weighted_length()
                )
                .into()
            }),
            Turn::Place(_) => {
                let number = TypedNumber::read(typed).ok().and_then(|number| number.count(usize::MAX));
                let rank = (0..tree.nodes().len()).find(|&rank| Some(names.number(rank)) == number);
                let rank = rank.ok_or_else(|| {
                    Verdict::Unreadable("Give the number beside one of the nodes.".to_owned())
                })?;
                let node = &tree.nodes()[rank];
                (!is_model(&names.number(rank).to_string())).then(|| match puzzle.end.lit.contains(&rank) {
                    true => rich!["It cannot stay: look at the weight of the node numbered just above it."],
                    false => rich![
                        "That is ",
                        names.node(node, rank),
                        format!(", of weight {}. ", node.weight),
                        puzzle.question.hints[1].clone()
                    ],
                })
            }
        })
    }

    fn closing(&self) -> Rich {
        let log = self.channel.author();
        let part = if self.symbols < log.entries().len() { "the first " } else { "" };
        rich![format!(
            "Done: {part}{} in {}. The other end, following the same rules, holds this very tree.",
            plural(self.symbols, "symbol"),
            plural(log.bits_of(self.symbols), "bit")
        )]
    }
}

impl Played for Turns<'_> {
    fn question(&self) -> Option<Question> {
        self.puzzle().map(|puzzle| puzzle.question)
    }

    fn frame(&self, stage: Size) -> Frame {
        let (channel, log) = (self.channel, self.channel.author());
        let (end, caption) = match self.puzzle() {
            Some(puzzle) => (puzzle.end, puzzle.prompt),
            None => (End::resting(log, self.symbols), self.closing()),
        };
        let done = match self.turns.get(self.taken) {
            Some(&(position, Turn::Code)) => position,
            _ => end.coded,
        };
        let (bits, is_reading) = (log.bits_of(done), matches!(end.buttons, Buttons::Leaves));
        let (sender, receiver, shown) = match channel.sender() {
            Some(_) => (Some(end), None, bits),
            None => (None, Some(end), channel.bits.len()),
        };
        let focus = bits..bits + usize::from(is_reading);
        let view = View { sender, receiver, shown, focus, packet: None, can_flip: false };
        let figures = vec![figure("Symbols", grouped(done)), figure("Bits", grouped(bits))];
        Frame {
            scene: picture::draw(channel, &view, stage, None),
            caption,
            description: picture::description(channel, &view),
            panels: vec![Panel::figures("So far", figures)],
            algorithm: Algorithm { lines: panels::lines(channel.method), current: None },
        }
    }

    fn answer(&mut self, answer: &[String]) -> Judgement {
        let puzzle = self.puzzle().ok_or_else(|| Verdict::Unreadable("The run is finished.".to_owned()))?;
        if let Some(reason) = self.fault(&puzzle, self.turns[self.taken].1, &answer[0])? {
            return Err(Verdict::wrong(reason));
        }
        self.taken += 1;
        Ok(puzzle.praise)
    }
}
