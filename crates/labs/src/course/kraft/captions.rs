//! What each step shows, and why.

use super::mcmillan::{crowds, fullest};
use super::run::{Kraft, MOST_SEARCHED, Step, shown};
use crate::kit::legacy::brief_word;
use crate::kit::legacy::{Rich, action, chip, strong};
use crate::kit::legacy::{digit_name, equals, grouped, plural, superscript};
use crate::kit::link::{Edit, Link};
use crate::kit::parts::given_code::write_code;
use fewerbits_coding::code::Word;
use fewerbits_coding::exact::{power, whole};

pub(super) fn of_step(lab: &Kraft, step: Step) -> Rich {
    match step {
        Step::Start => rich![
            format!(
                "Is there a prefix code with these lengths? A word of length ℓ takes a node ℓ levels down, and rules out all below it: 1/{}^ℓ of the tree, and of [0, 1). ",
                lab.radix
            ),
            "The shortest go first."
        ],
        Step::Turn(turn) => match lab.words.get(turn) {
            Some(word) => claimed(lab, turn, word),
            None => crowded_out(lab, turn),
        },
        Step::Verdict => verdict(lab, &lab.words),
        Step::Endless => rich![
            "Go on for ever, and this is the ",
            strong("unary code"),
            format!(
                ": ℓ − 1 ones, then a zero. Each word takes half of what is left, so m words spend 1 − 1/2ᵐ, here {}. ",
                shown(&lab.sum)
            ),
            "Infinitely many words fit, and their sum is exactly 1."
        ],
        Step::Extension(k) => extension(lab, k),
        Step::Limit => limit(lab),
    }
}

pub(super) fn claimed(lab: &Kraft, turn: usize, word: &[u8]) -> Rich {
    let (symbol, spent) = (lab.order[turn], lab.spent(turn + 1));
    let left = whole(1) - &spent;
    let balance = if left == whole(0) {
        "That makes exactly 1, so no node is free.".to_owned()
    } else {
        format!("That makes {} so far, and leaves {} free.", shown(&spent), shown(&left))
    };
    rich![
        chip(&lab.alphabet, symbol),
        format!(" has length {}, and takes the free node ", word.len()),
        brief_word(word, symbol),
        format!(
            ". No other word may start with it, so it spends {}{} ",
            lab.radix,
            superscript(-(word.len() as i64))
        ),
        strong(equals(&shown(&lab.share(symbol)))),
        " of the tree. ",
        balance
    ]
}

pub(super) fn crowded_out(lab: &Kraft, turn: usize) -> Rich {
    let symbol = lab.order[turn];
    rich![
        chip(&lab.alphabet, symbol),
        format!(" needs a node of length {}, but ", lab.lengths[symbol]),
        strong("none is free"),
        format!(
            ": the words before it have spent exactly 1. Its piece of {} falls off the end. ",
            shown(&lab.share(symbol))
        ),
        "No other choice of nodes would have left more room."
    ]
}

/// `words` are those that were claimed, in turn.
pub(super) fn verdict(lab: &Kraft, words: &[Word]) -> Rich {
    let sum = strong(format!("S {}", equals(&shown(&lab.sum))));
    let Some(code) = lab.code_of(words) else {
        return rich![
            "The Kraft sum ",
            sum,
            format!(" is above 1 by {}, so ", shown(&(&lab.sum - whole(1)))),
            strong("no prefix code"),
            " has these lengths. Some words must be made longer, or dropped."
        ];
    };
    let left = whole(1) - &lab.sum;
    let room = if left == whole(0) {
        ": the code is complete. No word can be added or shortened unless another grows. ".to_owned()
    } else {
        let more = grouped(shown(&(&left * whole(power(lab.radix, lab.longest)))));
        format!(
            ", below 1. The {} that is free could hold {} of length {}. ",
            shown(&left),
            plural(more, "more word"),
            lab.longest
        )
    };
    let link = Link::new("codes")
        .with("code", &write_code(&lab.alphabet, &code))
        .with("radix", &lab.radix.to_string());
    rich![
        "Every word has a node, and none begins another. The Kraft sum is ",
        sum,
        room,
        action("Decode with it", Edit::open(&link))
    ]
}

fn extension(lab: &Kraft, k: usize) -> Rich {
    let crowds = crowds(lab, k);
    let top = fullest(&crowds);
    let count = format!(
        "{} of {} for {}",
        plural(top.shown_messages(), "message"),
        plural(top.length, digit_name(lab.radix)),
        plural(top.shown_strings(), "string")
    );
    let total = strong(format!("S{} {}", superscript(k as i64), equals(&shown(&lab.sum.pow(k as i32)))));
    let start = match k {
        1 => "Could a code that is not prefix-free do better? Take its messages of one symbol. For each length, a bar divides the messages by the strings available.".to_owned(),
        _ => format!("Now take every message of {k} symbols."),
    };
    let judgement = match (top.overflows(), k) {
        (true, _) => ", so two must share one",
        (false, 1) => "",
        (false, _) => "; a bar above 1 would force two messages to share a string",
    };
    rich![start, format!(" The tallest bar has {count}{judgement}. The bars add up to "), total, "."]
}

fn limit(lab: &Kraft) -> Rich {
    let bound = format!(
        "A decodable code has at most k·ℓmax = {}k bars, none above 1, so Sᵏ ≤ {0}k for every k. ",
        lab.longest
    );
    let end = match lab.excess {
        _ if lab.fits() => {
            rich![
                "If S were above 1, Sᵏ would outgrow that line. Here S ≤ 1, so ",
                strong("these lengths pass"),
                "."
            ]
        }
        Some(k) => rich![
            format!("Here Sᵏ passes that line at k = {}: ", grouped(k)),
            strong("no uniquely decodable code"),
            " has these lengths."
        ],
        None => rich![
            format!(
                "This S is above 1, so Sᵏ passes that line, though only after k = {}: ",
                grouped(MOST_SEARCHED)
            ),
            strong("no uniquely decodable code"),
            " has these lengths."
        ],
    };
    rich![bound, end]
}
