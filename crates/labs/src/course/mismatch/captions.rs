//! What each step of the wrong-code lab says.

use super::ASSUMED;
use super::picture::{bits, has_tree};
use super::run::{MismatchRun, Step};
use crate::kit::draw::probability_sliders::GRIP;
use crate::kit::legacy::show_mean;
use crate::kit::legacy::{Rich, Span, action, chip, listed, strong};
use crate::kit::legacy::{equals, plural, rounded};
use crate::kit::link::Edit;
use fewerbits_coding::exact::{to_f64, whole};
use std::cmp::Ordering;

pub(super) fn caption(run: &MismatchRun, step: &Step) -> Rich {
    let lost = run.mismatch.ruled_out().first().map(|&symbol| chip(run.alphabet(), symbol));
    match (step, lost) {
        (Step::Model, _) => rich![
            "The symbols come from p, but the coder believes q. On top of the entropy, that costs the red area less \
             the dashed: ",
            divergence(run),
            " per symbol. ",
            run.levers.can_drag().then_some("Drag the bars of q to change it.")
        ],
        (Step::Code, _) => code(run),
        (Step::Symbols(turn), _) if turn.len() == 1 => symbol(run, turn.start),
        (Step::Symbols(turn), _) => rich![
            format!(
                "The other {} symbols go the same way: each costs more where q is below p, and less ",
                turn.len()
            ),
            "where q is above it. Together they add ",
            strong(bits(turn.clone().map(|symbol| run.mismatch.term(symbol)).sum())),
            " per symbol."
        ],
        (Step::Sum, Some(lost)) => rich![
            "No saving elsewhere can make up for ",
            lost,
            ", however rare it is: ",
            strong("D(p‖q) = ∞"),
            ". A model should never be certain that something cannot happen."
        ],
        (Step::Whole, Some(lost)) => rich![
            "The other words are fine, but the first ",
            lost,
            " in a message stops the encoder. A code that cannot send every symbol has no average length."
        ],
        (Step::Bounds, Some(lost)) => rich![
            "D(p‖q) is infinite, so the bounds promise nothing. The cure is cheap: give ",
            lost,
            " a little weight, and it gets a long word while the others hardly change. ",
            smoothed(run)
        ],
        (Step::Sum, None) => sum(run),
        (Step::Whole, None) => whole_bits(run),
        (Step::Bounds, None) => bounds(run),
    }
}

fn divergence(run: &MismatchRun) -> Span {
    strong(format!("D(p‖q) {}", equals(&bits(run.mismatch.divergence()))))
}

fn assuming(table: String) -> Edit {
    Edit::default().set(ASSUMED.key, table).clear(GRIP.key)
}

fn smoothed(run: &MismatchRun) -> Span {
    let count = |symbol| {
        whole(run.mismatch.assumed().count(symbol) * 10u32 + u32::from(run.length(symbol).is_none()))
    };
    action("Do that", assuming(run.written(run.alphabet().len(), count)))
}

fn code(run: &MismatchRun) -> Rich {
    let (code, symbols) = run.mismatch.code();
    if let [lone] = symbols {
        let lone = chip(run.alphabet(), *lone);
        return rich![
            "q allows only ",
            lone,
            ". Its ideal length is 0 bits, but an empty word could not be counted, so it gets 0."
        ];
    }
    let favourite = (0..symbols.len()).min_by_key(|&at| code.words[at].len()).map_or(0, |at| symbols[at]);
    let unsent = (run.alphabet().len() > run.sent()).then(|| {
        rich![" It even keeps a word for ", chip(run.alphabet(), run.sent()), ", which never comes."]
    });
    rich![
        "The coder knows only q, so Shannon’s code gives each symbol ⌈log₂ 1/q⌉ bits. For ",
        chip(run.alphabet(), favourite),
        format!(", with q {}, that is ", equals(&run.levers.shown[favourite])),
        strong(plural(run.length(favourite).unwrap_or(0), "bit")),
        ". No word is shorter.",
        unsent
    ]
}

fn symbol(run: &MismatchRun, symbol: usize) -> Rich {
    let (source, name) = (&run.typed.source, chip(run.alphabet(), symbol));
    let (p, q) = (equals(&run.typed.show_probability_text(symbol)), equals(&run.levers.shown[symbol]));
    if run.length(symbol).is_none() {
        return rich![
            "q says that ",
            name,
            format!(
                " never happens, so it has no word: log₂ 1/0 is infinite. But it does happen, with p {p}, and "
            ),
            "then the coder has nothing to send."
        ];
    }
    let (ideal, paid) = (source.information(symbol, 2), run.mismatch.assumed_information(symbol));
    let (than, verb) = match source.probability(symbol).cmp(&run.mismatch.assumed().probability(symbol)) {
        Ordering::Greater => ("commoner", "adds"),
        Ordering::Less => ("rarer", "saves"),
        Ordering::Equal => {
            let rest = format!(
                " is just as common as assumed, p {p}, so it costs its ideal {} and adds nothing.",
                bits(ideal)
            );
            return rich![name, rest];
        }
    };
    rich![
        name,
        format!(" is {than} than assumed: p {p}, but q {q}. Before rounding it costs {} ", bits(paid)),
        format!("instead of {}. Weighted by p, that {verb} ", rounded(ideal, 3)),
        strong(bits(run.mismatch.term(symbol).abs())),
        " per symbol."
    ]
}

fn sum(run: &MismatchRun) -> Rich {
    if run.mismatch.is_right() {
        return rich![
            "q is exactly p, so nothing is added and nothing saved: ",
            divergence(run),
            ". Every other q costs more."
        ];
    }
    let terms = (0..run.sent()).map(|symbol| run.mismatch.term(symbol));
    let (added, saved) =
        (terms.clone().map(|term| term.max(0.0)).sum(), terms.map(|term| (-term).max(0.0)).sum());
    let truth = run.written(run.sent(), |symbol| run.typed.source.probability(symbol));
    rich![
        format!(
            "The red area adds {} and the dashed area saves {}, which leaves ",
            bits(added),
            rounded(saved, 3)
        ),
        divergence(run),
        ". Red always wins: the losses fall on symbols that come more often than expected. ",
        action("Set q to p", assuming(truth))
    ]
}

fn whole_bits(run: &MismatchRun) -> Rich {
    let length = run.mismatch.average_length().unwrap_or_default();
    let rounding = to_f64(&length) - run.entropy() - run.mismatch.divergence();
    let why = match rounded(rounding, 3).as_str() {
        "0" => "Here log₂ 1/q is already whole, so rounding costs nothing.".to_owned(),
        _ => format!("Rounding up has added {}.", bits(rounding)),
    };
    rich![
        "Real words have whole lengths. Each is used as often as p says, so the average length is ",
        strong(format!("L {}", equals(&plural(show_mean(&run.typed, &length), "bit")))),
        " per symbol. ",
        why
    ]
}

fn bounds(run: &MismatchRun) -> Rich {
    if run.mismatch.code().1.len() == 1 {
        return "A lone symbol carries no information but still takes a 1-bit word. That is the one case in which L \
                reaches H + D(p‖q) + 1."
            .into();
    }
    let floor = run.entropy() + run.mismatch.divergence();
    let swapped = assuming(run.written(run.sent(), |symbol| run.typed.source.probability(symbol)))
        .set("source", run.written(run.alphabet().len(), |symbol| run.mismatch.assumed().probability(symbol)))
        .clear("text")
        .set("step", "last");
    let moral = if run.mismatch.is_right() {
        "With the right model D(p‖q) is 0, and these are Shannon’s usual bounds.".into()
    } else {
        rich![
            "The wrong model has moved Shannon’s usual bounds up by D(p‖q). ",
            action("Swap p and q", swapped)
        ]
    };
    rich![
        "Rounding up adds less than a bit, so L is at least ",
        strong(format!("H + D(p‖q) {}", equals(&bits(floor)))),
        format!(" and below {}. ", rounded(floor + 1.0, 3)),
        moral
    ]
}

pub(super) fn bars_in_words(run: &MismatchRun) -> String {
    let bar = |symbol| {
        let (p, q) = (run.typed.show_probability_text(symbol), &run.levers.shown[symbol]);
        format!("{} assumed {q} but truly {p}", run.alphabet().label(symbol))
    };
    format!("Bars of probability: {}.", listed((0..run.sent()).map(bar)))
}

pub(super) fn description(run: &MismatchRun, step: &Step) -> String {
    let changed = |count: usize| {
        let change = bits((0..count).map(|symbol| run.mismatch.term(symbol)).sum());
        format!(
            "the rectangles of entropy, {count} of them raised or lowered to log 1/q, change their area by {change}"
        )
    };
    let beside = match step {
        Step::Code if has_tree(run) => {
            "is the tree of Shannon’s code for q, whose words are in the table".to_owned()
        }
        Step::Code | Step::Whole => {
            "each symbol is a rectangle as wide as its p and as tall as its word".to_owned()
        }
        Step::Symbols(turn) => changed(turn.end),
        Step::Model | Step::Sum => changed(run.sent()),
        Step::Bounds => {
            "the codes for q and for p are bars made of entropy, relative entropy and rounding".to_owned()
        }
    };
    format!("{} Beside them {beside}.", bars_in_words(run))
}
