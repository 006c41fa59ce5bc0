//! What each step says.

use super::channel::Channel;
use super::names::{ESCAPE, Names};
use super::stream::abridged;
use super::timeline::Step;
use super::view::{End, View};
use crate::kit::legacy::{Rich, Span, action, digits, strong, word};
use crate::kit::legacy::{grouped, plural};
use crate::kit::link::Edit;
use fewerbits_coding::adaptive::{Entry, Literal, Method, Move, Tree};

pub(super) fn shown(bits: &[u8]) -> Span {
    digits(abridged(bits, 32))
}

fn word_in(names: &Names, tree: &Tree, symbol: char) -> Span {
    word(abridged(&tree.word(tree.leaf(symbol).unwrap_or(0)), 32), names.index(symbol))
}

pub(super) fn caption(channel: &Channel, step: Step, view: &View) -> Rich {
    let (end, _) = view.main_end();
    match step {
        Step::Start if channel.sender().is_none() => rich![format!(
            "The receiver has {} and no table. Its tree is the escape {ESCAPE} alone, which means “a symbol not seen \
             before”. All else must be learnt from the bits.",
            plural(channel.bits.len(), "bit")
        )],
        Step::Start => rich![format!(
            "Neither end knows the counts, and no table will be sent. Each starts with a tree of one leaf: the \
             escape {ESCAPE}, of weight 0, which means “a symbol not seen before”."
        )],
        Step::Send(position) => send(channel, position, end),
        Step::Receive { position, .. } if position < channel.unharmed() => receive(channel, position),
        Step::Receive { position, .. } => misread(channel, position),
        Step::Reshape { .. } => reshape(&channel.names, end),
        Step::Counted(position) => counted(channel, position, &end.tree),
        Step::Wait { .. } => {
            let place = if end.path == Some(end.tree.escape()) { "a literal" } else { "a word" };
            rich![
                "The sender has finished a symbol, but in the receiver’s tree ",
                shown(&channel.bits[view.focus.clone()]),
                format!(" stops partway through {place}. It waits, and will take bits from the next symbol.")
            ]
        }
        Step::Stuck { .. } => rich![format!(
            "The receiver stops after {}: {}.",
            plural(end.coded, "symbol"),
            channel.cause().unwrap_or_default()
        )],
        Step::End | Step::Cost(_) if channel.flip.is_some() => damage(channel),
        Step::End | Step::Cost(_) => rich![
            strong(plural(channel.bits.len(), "bit")),
            format!(" carried {} with no table. ", plural(end.coded, "symbol")),
            channel.sender().map_or("Each tree was built from the symbols already read.", |_| {
                "The trees never differed, because each was built only from symbols already sent. Press any bit to flip it. "
            }),
            offer_to_flip(channel)
        ],
    }
}

/// Flips the first bit of the first word that is not an escape, since a literal would only be misspelt.
pub(super) fn offer_to_flip(channel: &Channel) -> Option<Span> {
    let entries = channel.sender()?.entries();
    let known = entries.iter().skip(entries.len() / 3).find(|entry| entry.literal_at.is_none());
    let bit = known.or(entries.last())?.bits.start;
    Some(action(format!("Flip bit {}", grouped(bit + 1)), super::run::flipping(channel, bit)))
}

fn spelling(literal: Literal) -> &'static str {
    if literal == Literal::Utf8 { "UTF-8" } else { "the letter code" }
}

fn send(channel: &Channel, position: usize, sender: &End) -> Rich {
    let (entry, tree) = (&channel.author().entries()[position], &sender.tree);
    let chip = channel.names.chip(entry.symbol);
    let literal = || {
        let bits = channel.literal.write(entry.symbol).unwrap_or_default();
        rich![format!("it in {}, ", spelling(channel.literal)), shown(&bits), "."]
    };
    let story = match tree.leaf(entry.symbol) {
        Some(leaf) => rich![
            chip,
            format!(" has been seen {}, so it has a leaf. The sender sends its path, ", times(tree, leaf)),
            word_in(&channel.names, tree, entry.symbol),
            ", before counting it: the receiver can only know the old tree."
        ],
        None if position == 0 => {
            rich![
                chip,
                format!(
                    " is new. {ESCAPE} is the whole tree, so its word is empty, and the sender just spells "
                ),
                literal()
            ]
        }
        None => rich![
            chip,
            format!(" is new, so it has no word yet. The sender sends the word of {ESCAPE}, "),
            shown(&tree.word(tree.escape())),
            ", as a warning, and then spells ",
            literal()
        ],
    };
    let flip = channel.flip.filter(|bit| entry.bits.contains(bit));
    story.and(flip.map(|bit| strong(format!(" Bit {} flips on the way.", grouped(bit + 1)))))
}

fn times(tree: &Tree, leaf: usize) -> String {
    match tree.nodes()[leaf].weight {
        1 => "once".to_owned(),
        2 => "twice".to_owned(),
        count => plural(count, "time"),
    }
}

/// How the receiver gets from an entry's bits to its symbol.
fn reading(channel: &Channel, entry: &Entry) -> Rich {
    let (chip, bits) = (channel.names.chip(entry.symbol), &entry.bits);
    let Some(start) = entry.literal_at else {
        return rich!["follows ", shown(&channel.bits[bits.clone()]), " down its own tree to ", chip, "."];
    };
    let way = match &channel.bits[bits.start..start] {
        [] => rich![format!("starts at {ESCAPE}")],
        path => rich!["follows ", shown(path), format!(" to {ESCAPE}")],
    };
    rich![way, ", so it reads a literal: ", shown(&channel.bits[start..bits.end]), " spells ", chip, "."]
}

fn receive(channel: &Channel, position: usize) -> Rich {
    let entry = &channel.receiver.entries()[position];
    let why = match entry.literal_at {
        None => " A leaf ends the word, so no separator is needed.",
        Some(_) => " That is all it needs to make the same update as the sender.",
    };
    rich!["The receiver sees only bits. It ", reading(channel, entry), why]
}

fn misread(channel: &Channel, position: usize) -> Rich {
    let entry = &channel.receiver.entries()[position];
    let meant = &channel.author().entries()[channel.symbol_at(entry.bits.start)];
    let verdict = if entry.bits.start > meant.bits.start {
        rich![
            " Those bits start in the middle of what the sender sent for ",
            channel.names.chip(meant.symbol),
            ". The receiver cannot know that, and counts on."
        ]
    } else if meant.bits != entry.bits {
        rich![
            " The sender meant ",
            channel.names.chip(meant.symbol),
            format!(
                ", in {}, so the next word will be read from the wrong place.",
                plural(meant.bits.len(), "bit")
            )
        ]
    } else if meant.symbol != entry.symbol {
        rich![
            " The sender meant ",
            channel.names.chip(meant.symbol),
            ", so the two ends count different symbols."
        ]
    } else {
        rich![" Those bits meant the same to the sender, but nothing keeps the two in step now."]
    };
    rich!["The receiver ", reading(channel, entry), verdict]
}

/// `end` shows the tree after the move, so the node that moved is at `to`.
fn reshape(names: &Names, end: &End) -> Rich {
    let nodes = end.tree.nodes();
    match end.moved {
        Some(Move::Swap { from, to }) => {
            let weight = nodes[to].weight;
            let equals = if end.tree.method() == Method::Vitter { "leaf" } else { "node" };
            rich![
                "Next to gain 1 is ",
                names.node(&nodes[to], from),
                ". It first ",
                strong("swaps"),
                " with ",
                names.node(&nodes[from], to),
                format!(
                    ", the highest-numbered {equals} of weight {weight}, so that at weight {} it will not come before a lighter one.",
                    weight + 1
                )
            ]
        }
        Some(Move::Slide { from, to }) => {
            let why = match nodes[to].is_inner() {
                true => "leaves must come before inner nodes of the same weight",
                false => "the weights must stay in order",
            };
            let passed = plural(from - to, if nodes[to].is_inner() { "leaf" } else { "inner node" });
            rich![
                "Next to gain 1 is ",
                names.node(&nodes[to], from),
                format!(", which will weigh {}. It first ", nodes[to].weight + 1),
                strong("slides"),
                format!(
                    " past {passed} of weight {} to number {}, because {why}.",
                    nodes[from].weight,
                    names.number(to)
                )
            ]
        }
        Some(Move::Split(symbol)) => rich![
            format!("To make room, {ESCAPE} "),
            strong("splits"),
            format!(" into a new {ESCAPE} on branch 0 and a leaf for "),
            names.chip(symbol),
            format!(
                " on branch 1. Both weigh 0 for now, so they take the lowest numbers, {} and {}.",
                names.number(end.tree.escape()),
                names.number(end.tree.escape() - 1)
            )
        ],
        _ => Rich::default(),
    }
}

fn counted(channel: &Channel, position: usize, tree: &Tree) -> Rich {
    let (names, symbol) = (&channel.names, channel.author().entries()[position].symbol);
    let before = channel.author().tree_after(position);
    let now = word_in(names, tree, symbol);
    let change = match before.leaf(symbol).map(|_| word_in(names, &before, symbol)) {
        None => rich!["Its first word is ", now, "."],
        Some(old) if old == now => rich!["Its word stays ", now, "."],
        Some(old) => rich!["Its word changes from ", old, " to ", now, "."],
    };
    let count = grouped(tree.leaf(symbol).map_or(0, |leaf| tree.nodes()[leaf].weight));
    let how = match (channel.method, channel.sender()) {
        (Method::Rebuild, Some(_)) => {
            ". Both ends run Huffman’s algorithm afresh on the same counts, with the same rule for ties, so they agree. "
        }
        (Method::Rebuild, None) => ". The receiver runs Huffman’s algorithm afresh, just as the sender did. ",
        _ => {
            ", and each node above it has gained 1. No weight falls as the numbers rise, so this is still a Huffman tree. "
        }
    };
    rich![names.chip(symbol), format!(" now counts {count}"), how, change]
}

fn damage(channel: &Channel) -> Rich {
    let (sent, read) = (channel.author().entries().len(), channel.receiver.entries().len());
    let wrong = (0..sent).filter(|&position| !channel.is_right(position)).count();
    let alarm = match channel.fault {
        Some(_) => "It could tell that something was wrong, but not where.",
        None => "Nothing told it that anything was wrong.",
    };
    rich![
        "One flipped bit left ",
        strong(format!("{} of {}", grouped(wrong), plural(sent, "symbol"))),
        format!(" wrong or missing; the receiver wrote {}. {alarm} ", plural(read, "symbol")),
        action("Restore the bit", Edit::default().clear("flip").set("step", "last"))
    ]
}
