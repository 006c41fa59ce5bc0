//! What each step of the entropy lab says.

use super::base::Base;
use super::run::{EntropyRun, Step};
use crate::kit::draw::probability_sliders::GRIP;
use crate::kit::input::write_table;
use crate::kit::legacy::{Rich, action, chip, listed, strong};
use crate::kit::legacy::{equals, plural, rounded};
use crate::kit::link::Edit;
use fewerbits_coding::entropy::binary_entropy;
use fewerbits_coding::exact::ceil_log_inverse;

/// The most areas that a sum spells out.
const SPELLED: usize = 5;

pub(super) fn caption(run: &EntropyRun, step: &Step) -> Rich {
    let entropy = strong(format!("H {}", equals(&run.base.amount(run.entropy()))));
    match step {
        Step::Overview => rich![
            "Entropy is how surprising a source is on average: here ",
            entropy,
            " per symbol. ",
            run.levers.can_drag().then_some("Drag a bar and watch it change. "),
            "Step on to see where it comes from."
        ],
        Step::Surprise(turn) if turn.len() == 1 => surprise(run, turn.start),
        Step::Surprise(turn) => {
            let rarest = turn.clone().min_by_key(|&symbol| &run.typed.source.counts()[symbol]).unwrap_or(0);
            rich![
                format!("The other {} symbols lie on the same curve. None of them is rarer than ", turn.len()),
                chip(&run.typed.alphabet, rarest),
                ", so none is a bigger surprise: ",
                strong(run.base.amount(run.surprise(rarest))),
                "."
            ]
        }
        Step::SideBySide if run.size() == 1 => {
            "The one rectangle is 1 wide and has no height, so it has no area: a certain source tells you nothing.".into()
        }
        Step::SideBySide => rich![
            "A surprise counts as often as it happens, so each symbol adds an area: width p times height ",
            run.base.log(),
            " 1/p. Side by side they make ",
            strong(total_area(run)),
            "."
        ],
        Step::Levelled => rich![
            "Let the rectangles settle like water. The widths add up to 1, so the level equals the area. That \
             average surprise is the entropy, ",
            entropy,
            " per symbol."
        ],
        Step::Most => most(run),
        Step::Units => units(run),
        Step::Coin => coin(run),
    }
}

fn surprise(run: &EntropyRun, symbol: usize) -> Rich {
    let (source, name) = (&run.typed.source, chip(&run.typed.alphabet, symbol));

    let tosses = ceil_log_inverse(&source.probability(symbol), 2);
    let is_whole = source.counts()[symbol].clone() << tosses == *source.total();
    let twin = (0..symbol).find(|&other| source.counts()[other] == source.counts()[symbol]);
    let why = match twin {
        Some(twin) => rich![
            "Only the probability matters, so that is the same as for ",
            chip(&run.typed.alphabet, twin),
            "."
        ],
        None if run.size() == 1 => "What is certain is no news.".into(),
        None if is_whole && tosses == 1 => "That is the surprise of one toss of a fair coin.".into(),
        None if is_whole => {
            format!("It is as rare as {tosses} heads in a row: each halving of p adds the same surprise.")
                .into()
        }
        None if tosses == 1 => "It comes more often than not, so it tells you less than a coin toss.".into(),
        None => format!(
            "It is rarer than {} from a fair coin, but likelier than {tosses} in a row.",
            plural(tosses - 1, "head")
        )
        .into(),
    };
    rich![
        name,
        format!(" has p {}, so its surprise, or self-information, is ", equals(&run.levers.shown[symbol])),
        strong(format!("{} 1/p {}", run.base.log(), equals(&run.base.amount(run.surprise(symbol))))),
        ". ",
        why
    ]
}

/// "0.5 + 0.5 + 0.375 + 0.375 = 1.75 bits", or the total alone if that would be long.
pub(super) fn total_area(run: &EntropyRun) -> String {
    let total = run.base.amount(run.entropy());
    if run.size() > SPELLED {
        return total;
    }
    let areas: Vec<String> = (0..run.size()).map(|symbol| rounded(run.area(symbol), 3)).collect();
    let sum = areas.join(" + ");
    let sign = if sum.contains('≈') || total.contains('≈') { '≈' } else { '=' };
    format!("{} {sign} {}", sum.replace("≈ ", ""), total.replace("≈ ", ""))
}

fn most(run: &EntropyRun) -> Rich {
    let size = run.size();
    let most = strong(format!("{} {size} {}", run.base.log(), equals(&run.base.amount(run.most()))));
    if size == 1 {
        return rich![
            "With one symbol there is nothing to be unsure of: even the most is ",
            most,
            ". Add a symbol."
        ];
    }
    if run.typed.source.is_uniform() {
        return rich![
            format!(
                "The {size} symbols are equally likely, so no guess is better than another and H is at its most, "
            ),
            most,
            ". Any change to the bars lowers it."
        ];
    }
    let rows: Vec<(String, String)> =
        run.typed.alphabet.names().iter().map(|name| (name.clone(), format!("1/{size}"))).collect();
    let evened = Edit::default().set("source", write_table(&rows)).clear("text").clear(GRIP.key);
    rich![
        format!("A source of {size} symbols can reach "),
        most,
        ", but only if they are equally likely. This one is partly predictable, and falls short by ",
        run.base.amount(run.most() - run.entropy()),
        ". ",
        action("Make them equal", evened)
    ]
}

fn units(run: &EntropyRun) -> Rich {
    let other = if run.base == Base::BITS { Base::Natural } else { run.base };
    let bits = run.typed.source.entropy(2);
    let offer = match run.base {
        Base::BITS => action("Work in nats", Edit::default().set("unit", "nats")),
        _ => action("Work in bits", Edit::default().clear("unit").clear("radix")),
    };
    rich![
        "The base of the logarithm changes the ruler, not the information. One ",
        format!(
            "{} holds log₂ {} {}, so H is ",
            other.unit(),
            other.name(),
            equals(&Base::BITS.amount(other.bits()))
        ),
        strong(Base::BITS.amount(bits)),
        " or ",
        strong(other.amount(bits / other.bits())),
        ". ",
        offer
    ]
}

fn coin(run: &EntropyRun) -> Rich {
    let answer = binary_entropy(run.levers.heights[0]) / run.base.bits();
    let rest = match run.size() {
        1 => "A sure answer is at the foot of the curve.".to_owned(),
        2 => "With two symbols that is all of H.".to_owned(),
        _ => format!("The rest of H, {}, tells the others apart.", run.base.amount(run.entropy() - answer)),
    };
    rich![
        "“Is it ",
        chip(&run.typed.alphabet, 0),
        format!("?” is a coin with p {}, and the answer carries ", equals(&run.levers.shown[0])),
        strong(format!("h(p) {}", equals(&run.base.amount(answer)))),
        ". The curve peaks at a fair coin and is 0 at certainty. ",
        rest
    ]
}

pub(super) fn bars_in_words(run: &EntropyRun) -> String {
    let bar = |symbol| format!("{} at {}", run.typed.alphabet.label(symbol), run.levers.shown[symbol]);
    format!("Bars of probability: {}.", listed((0..run.size()).map(bar)))
}

pub(super) fn description(run: &EntropyRun, step: &Step) -> String {
    let entropy = run.base.amount(run.entropy());
    let beside = match step {
        Step::Surprise(turn) => format!(
            "the curve of surprise falls to 0 as p rises to 1, with the corner of a rectangle on it for {}",
            plural(turn.end, "symbol")
        ),
        Step::Overview | Step::SideBySide => {
            format!(
                "each symbol is a rectangle as wide as its p and as tall as its surprise, {entropy} in area together"
            )
        }
        Step::Levelled => format!("the rectangles are levelled to one height, {entropy}"),
        Step::Most => {
            format!("the level {entropy} is set against the most possible, {}", run.base.amount(run.most()))
        }
        Step::Units => {
            format!("one length, {entropy}, lies along rulers of bits, nats, trits and decimal digits")
        }
        Step::Coin => {
            format!("the binary entropy curve arches from 0 to 1, marked at {}", run.levers.shown[0])
        }
    };
    format!("{} Beside them {beside}.", bars_in_words(run))
}
