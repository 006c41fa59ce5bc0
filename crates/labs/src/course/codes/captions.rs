//! What each step before decoding shows, and why.

use super::code_tree::Outline;
use super::finds::{Find, MOST_FINDS, Outcome, behind, length_of};
use super::picture::{told, witness_so_far};
use super::run::{Codes, Step};
use crate::kit::legacy::{Notation, digit_name, equals, plural, subscript};
use crate::kit::legacy::{Rich, action, chip, strong};
use crate::kit::legacy::{brief_digits, brief_word};
use crate::kit::link::{Edit, Link};
use fewerbits_coding::decodability::{Class, Witness, shared_word};
use fewerbits_coding::exact::whole;

/// "a (010)".
pub(super) fn named(lab: &Codes, symbol: usize) -> Rich {
    rich![chip(&lab.alphabet, symbol), " (", brief_word(&lab.code.words[symbol], symbol), ")"]
}

pub(super) fn of_step(lab: &Codes, step: Step) -> Rich {
    match (step, &lab.witness) {
        (Step::Tree, _) => tree(lab),
        (Step::Distinct, _) => distinct(lab),
        (Step::Prefixes, _) => prefixes(lab),
        (Step::Find(index), _) => found(lab, &lab.finds, &lab.finds[index]),
        (Step::TestEnd, _) => test_end(lab),
        (Step::Witness(laid), Some(witness)) => witness_step(lab, witness, laid),
        _ => verdict(lab),
    }
}

fn tree(lab: &Codes) -> Rich {
    let last = lab.code.words.len() - 1;
    let unused = match Outline::new(&lab.alphabet, &lab.code).unused {
        0 => "Can every message be read back from its digits alone?".to_owned(),
        1 => "One leaf is unused: no message starts with its digits.".to_owned(),
        count => format!("{} are unused: no message starts with their digits.", plural(count, "leaf")),
    };
    let (name, word) = (chip(&lab.alphabet, last), brief_word(&lab.code.words[last], last));
    rich![
        "Each word is a path down from the root, one branch for each digit: ",
        word,
        " leads to ",
        name,
        ". ",
        unused
    ]
}

pub(super) fn distinct(lab: &Codes) -> Rich {
    let Some((first, second)) = shared_word(&lab.code) else {
        return rich![
            "No two symbols share a node, so the code is ",
            strong("nonsingular"),
            ": one word alone can be read back. That is not yet enough, because words are sent with no gaps between them."
        ];
    };
    rich![
        chip(&lab.alphabet, first),
        " and ",
        chip(&lab.alphabet, second),
        " share the word ",
        brief_digits(&lab.code.words[first]),
        ", so the code is ",
        strong("singular"),
        ": even a message of one symbol cannot be read back."
    ]
}

pub(super) fn prefixes(lab: &Codes) -> Rich {
    let Some((shorter, longer)) = lab.code.prefix_clash() else {
        return rich![
            "Every word is at a leaf, so none begins another: the code is ",
            strong("prefix-free"),
            ". A decoder that reaches a word knows that it has ended, so no string has two readings."
        ];
    };
    rich![
        named(lab, shorter),
        " is an inner node on the way to ",
        named(lab, longer),
        ", so the code is ",
        strong("not prefix-free"),
        ". Later digits may still settle which was sent. The Sardinas–Patterson test decides."
    ]
}

pub(super) fn found(lab: &Codes, finds: &[Find], find: &Find) -> Rich {
    let left = brief_digits(&find.digits);
    let cause = match (find.parent.map(|parent| &finds[parent].digits), &find.matched[..]) {
        (None, &[shorter, longer]) => {
            rich![
                "One reading starts with ",
                named(lab, shorter),
                ", another with ",
                named(lab, longer),
                ", which leaves ",
                left,
                " dangling. "
            ]
        }
        (Some(gap), &[symbol]) => {
            let effect = if lab.code.words[symbol].len() < gap.len() {
                " covers part of that, and leaves "
            } else {
                " covers that and more, and leaves "
            };
            rich![
                "The reading that is behind needs ",
                brief_digits(gap),
                " next. The word ",
                named(lab, symbol),
                effect,
                left,
                " dangling. "
            ]
        }
        _ => rich!["No word is the start of ", left.clone(), ", and no word starts with ", left, ". "],
    };
    cause.and(match find.outcome {
        Outcome::New => {
            rich![format!("That suffix is new and is not a word, so it joins S{}.", subscript(find.round))]
        }
        Outcome::Repeat => rich!["That suffix is already listed, so it can lead to nothing new."],
        Outcome::DeadEnd => rich!["The reading that is behind cannot go on, so these two never draw level."],
        Outcome::Codeword(symbol) => rich![
            "That suffix is ",
            strong("itself a word"),
            ", the one for ",
            chip(&lab.alphabet, symbol),
            "."
        ],
    })
}

pub(super) fn test_end(lab: &Codes) -> Rich {
    let skipped =
        lab.is_cut_short.then(|| format!("Only the first {MOST_FINDS} matches are stepped through. "));
    match lab.test.failure() {
        Some((suffix, symbol)) => rich![
            skipped,
            format!("S{} holds the word ", subscript(lab.test.suffixes()[suffix].round)),
            named(lab, symbol),
            ". Add it to the reading that is behind, and both end together: the code is ",
            strong("not uniquely decodable"),
            "."
        ],
        None => rich![
            skipped,
            "No new suffix is left to follow. The test found ",
            plural(lab.test.suffixes().len(), "suffix"),
            " and no word, so two different readings can never end together: the code is ",
            strong("uniquely decodable"),
            "."
        ],
    }
}

fn witness_step(lab: &Codes, witness: &Witness, laid: usize) -> Rich {
    let (rows, latest) = witness_so_far(lab, witness, laid);
    if laid == lab.witness_words() {
        return rich![
            "The readings are level: ",
            brief_digits(&witness.digits),
            " is both ",
            strong(told(lab, &rows[0])),
            " and ",
            strong(told(lab, &rows[1])),
            ". It has ",
            plural(witness.digits.len(), digit_name(lab.code.radix)),
            ", and no shorter string has two readings."
        ];
    }
    let lagging = behind(&lab.code, &rows);
    let gap = brief_digits(&lab.code.encode(&rows[1 - lagging])[length_of(&lab.code, &rows[lagging])..]);
    let row = ["upper", "lower"][lagging];
    let start = if laid == 2 {
        rich![
            "Now for a shortest string with two readings. They start with ",
            named(lab, rows[0][0]),
            " and ",
            named(lab, rows[1][0])
        ]
    } else {
        rich![
            "The reading that was behind takes ",
            named(lab, latest),
            ", which agrees with the other’s digits"
        ]
    };
    rich![start, format!(". The {row} one still lacks "), gap, ", so it moves next."]
}

pub(super) fn verdict(lab: &Codes) -> Rich {
    let sum = lab.code.kraft_sum();
    let shown = format!("S {}", equals(&Notation::Fraction.show_text(&sum)));
    let (name, meaning) = match lab.class {
        Class::Singular => ("singular", ": it fails the weakest test."),
        Class::Nonsingular => ("nonsingular", ", but not uniquely decodable."),
        Class::UniquelyDecodable => {
            ("uniquely decodable", ", but not prefix-free, so a decoder may have to wait.")
        }
        Class::PrefixFree => ("prefix-free", ", so each symbol is known as soon as its word ends."),
    };
    let kraft = match lab.class {
        _ if sum > whole(1) => {
            format!("Its Kraft sum {shown} is above 1, so no choice of words of these lengths could work.")
        }
        Class::PrefixFree if sum == whole(1) => {
            format!("Its Kraft sum is {shown}: the tree is full, and no word can be added.")
        }
        Class::PrefixFree => format!("Its Kraft sum {shown} is below 1, so there is room for another word."),
        Class::UniquelyDecodable => {
            format!("Its Kraft sum is {shown}, so some prefix code has the same lengths and needs no wait.")
        }
        _ => format!("Its Kraft sum {shown} is at most 1, so the lengths are fine: the words are at fault."),
    };
    let lengths: Vec<String> = lab.code.lengths().iter().map(usize::to_string).collect();
    let link =
        Link::new("kraft").with("lengths", &lengths.join(",")).with("radix", &lab.code.radix.to_string());
    rich![
        "The code is ",
        strong(name),
        meaning,
        " ",
        kraft,
        " ",
        action("Try these lengths", Edit::open(&link))
    ]
}
