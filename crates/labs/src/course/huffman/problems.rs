//! The skills, and the problems that ask for a code. Any code with the property that is asked for is right.

use super::mistakes::*;
use super::questions;
use crate::input::TypedSource;
use crate::link::Link;
use crate::notation::{digit_name, equals, plural};
use crate::pieces::averages::{COMMON_LOG, NATURAL_LOG, UNWEIGHTED};
use crate::pieces::forest::{NamedForest, how_many};
use crate::pieces::samples::PencilSource;
use crate::rich::{Rich, chip, word};
use crate::study::{
    Dice, Expected, Judgement, Level, Problem, Skill, Verdict, clash_in, read_digits, waste_in,
};
use fewerbits_coding::code::{Code, spell};
use fewerbits_coding::huffman::{Forest, Rules, dummies_needed, huffman, is_optimal};
use fewerbits_coding::sorting::Sorting;
use fewerbits_coding::source::Source;

pub(super) static SKILLS: &[Skill] = &[
    Skill {
        key: "build",
        title: "Build a binary code",
        mistakes: &[&CHAINING, &NOT_RESORTING, &LEAF_TO_ROOT],
        generate: build,
    },
    Skill {
        key: "encode",
        title: "Encode with a tree",
        mistakes: &[&LEAF_TO_ROOT],
        generate: questions::encode,
    },
    Skill { key: "decode", title: "Decode with a tree", mistakes: &[], generate: questions::decode },
    Skill {
        key: "average",
        title: "Work out L and H",
        mistakes: &[&UNWEIGHTED, &NATURAL_LOG, &COMMON_LOG, &CHAINING, &NOT_RESORTING],
        generate: questions::average,
    },
    Skill {
        key: "variance",
        title: "Find the least-variance code",
        mistakes: &[&MERGED_LOW, &CHAINING, &NOT_RESORTING, &LEAF_TO_ROOT],
        generate: least_variance,
    },
    Skill {
        key: "radix",
        title: "Build a code with more digits",
        mistakes: &[&NO_DUMMIES, &LEAF_TO_ROOT],
        generate: more_digits,
    },
    Skill {
        key: "spot",
        title: "Spot the wrong merge",
        mistakes: &[&questions::TIE_AS_ERROR],
        generate: questions::spot,
    },
];

/// The first random source that `suits`.
pub(super) fn source_where(
    dice: &mut Dice,
    symbols: usize,
    total: usize,
    suits: impl Fn(&Source) -> bool,
) -> PencilSource {
    loop {
        let shares = dice.split(total, symbols);
        if Source::from_counts(shares.iter().copied()).is_some_and(|source| suits(&source)) {
            return PencilSource::of(&shares);
        }
    }
}

pub(super) fn solution(pencil: &PencilSource) -> Link {
    Link::new("huffman").with("source", &pencil.text)
}

/// The step of a binary solution at which this merge, from 0, is picked.
pub(super) fn merge_step(merge: usize) -> usize {
    2 + 3 * merge
}

/// A hint that makes the first merge of a finished forest.
pub(super) fn first_merge(typed: &TypedSource, forest: &Forest) -> Rich {
    let (named, node) = (NamedForest::new(typed, forest.clone()), forest.leaves());
    let sum = format!(
        ". Put their sum, {}, back in the list, and look again for the lightest.",
        named.weights[node]
    );
    rich!["The first merge takes ", named.group(forest.children(node)), sum]
}

/// "The merges make 0.2, 0.4 and 1, which add up to L = 1.6 bits per symbol."
pub(super) fn merges_in_words(typed: &TypedSource, forest: Forest) -> Rich {
    let average = typed.show(&typed.source.average_length(&forest.code().lengths()));
    let (leaves, unit) = (forest.leaves(), digit_name(forest.rules().radix));
    let sums = NamedForest::new(typed, forest).weights.split_off(leaves);
    format!(
        "The merges make {}, so L = {} = {average} {unit}s per symbol.",
        sums.join(", then "),
        sums.join(" + ")
    )
    .into()
}

fn build(dice: &mut Dice, level: Level) -> Problem {
    let (symbols, total) = level.of([(4, 20), (6, 50), (8, 100)]);
    let punishes_a_slip =
        |source: &Source| misbuilt(source, 2).iter().any(|(_, code)| !is_optimal(source, code));
    let statement = "Build a binary Huffman code for this source. Any optimal prefix code is right.";
    code_problem(statement.into(), source_where(dice, symbols, total, punishes_a_slip), 2, false)
}

fn least_variance(dice: &mut Dice, level: Level) -> Problem {
    let (symbols, total) = level.of([(5, 10), (6, 20), (7, 25)]);
    let ties_matter = |source: &Source| {
        let variance = |code: Code| source.length_variance(&code.lengths());
        variance(merged_low(source)) != variance(huffman(source, Rules::default()))
    };
    let statement = "This source has optimal binary codes with different lengths. Find one whose lengths have the least variance.";
    code_problem(statement.into(), source_where(dice, symbols, total, ties_matter), 2, true)
}

fn more_digits(dice: &mut Dice, level: Level) -> Problem {
    let shapes: &[(u32, usize)] =
        level.of([&[(3, 4), (3, 4), (3, 5)], &[(3, 6), (3, 6), (3, 7)], &[(4, 6), (4, 8), (4, 9)]]);
    let (radix, symbols) = dice.pick(shapes);
    let statement = format!(
        "Build a Huffman code with the digits 0 to {} for this source. Any optimal prefix code is right.",
        radix - 1
    );
    code_problem(statement.into(), PencilSource::random(dice, symbols, level.of([20, 50, 100])), radix, false)
}

fn code_problem(statement: Rich, pencil: PencilSource, radix: u32, least_variance: bool) -> Problem {
    let (typed, source) = (&pencil.typed, &pencil.typed.source);
    let forest = Forest::new(source.counts(), Rules { radix, ..Rules::default() }).finished();
    let best = forest.code();
    let model: Vec<String> = best.words.iter().map(|word| spell(word)).collect();
    let mut near_miss = model.clone();
    near_miss[0].push('0');
    let words = model
        .iter()
        .enumerate()
        .map(|(symbol, spelled)| rich![" ", chip(&typed.alphabet, symbol), " ", word(spelled, symbol)]);
    let method = match radix {
        _ if least_variance => "Ties decide the shape here. At a tie, take the items that were there first, and leave a merged node for later.".to_owned(),
        2 => format!("Merge the two lightest items, {} times in all. Then read each word from the root down.", source.size() - 1),
        _ => format!(
            "Each merge takes {} items, so start with {radix}, {} or {} of them. There are {} symbols: make up any shortfall with dummies of weight 0.",
            how_many(radix),
            2 * radix - 1,
            3 * radix - 2,
            source.size()
        ),
    };
    let idea = "A merge adds a digit to every word under it, so the lightest items should be merged first.";
    let hints = [idea.into(), method.into(), first_merge(typed, &forest)];
    let working = rich![
        match dummies_needed(source.size(), radix) {
            0 if radix > 2 => "No dummy is needed. ".to_owned(),
            0 => String::new(),
            dummies => format!("Add {} of weight 0. ", plural(dummies, "dummy")),
        },
        least_variance.then_some("Put each merged node ahead of its equals. "),
        merges_in_words(typed, forest),
        " One such code is",
        words.enumerate().map(|(index, entry)| rich![(index > 0).then_some(","), entry]).collect::<Rich>(),
        ".",
    ];

    let mut slips = misbuilt(source, radix);
    slips.push((&LEAF_TO_ROOT, backwards(&best)));
    slips.extend(least_variance.then(|| (&MERGED_LOW, merged_low(source))));
    let labels = typed.alphabet.names().iter().map(|name| format!("Word for {name}")).collect();
    let link =
        if radix == 2 { solution(&pencil) } else { solution(&pencil).with("radix", &radix.to_string()) };
    let (table, typed) = (pencil.table(), pencil.typed);
    let problem = Problem::judged(statement, labels, model, near_miss, move |answer| {
        judge_code(&typed, &best, least_variance, answer)
    });
    slips.into_iter().fold(
        problem.given(table).hinted(hints).solved(working, link, merge_step(0)),
        |problem, (mistake, code)| {
            problem.slip(mistake, code.words.into_iter().map(Expected::Digits).collect())
        },
    )
}

fn judge_code(typed: &TypedSource, best: &Code, least_variance: bool, answer: &[String]) -> Judgement {
    let words = answer.iter().map(|typed| read_digits(typed, best.radix));
    let code = Code { radix: best.radix, words: words.collect::<Result<_, _>>()? };
    let source = &typed.source;
    if let Some(clash) = clash_in(&typed.alphabet, &code) {
        let is_backwards = is_optimal(source, &backwards(&code));
        return Err(if is_backwards { LEAF_TO_ROOT.after(clash) } else { Verdict::wrong(clash) });
    }
    let average = equals(&typed.show(&source.average_length(&code.lengths())));
    if !is_optimal(source, &code) {
        // A slip is known by the lengths that it gives each weight, whatever the digits and the order of equals.
        let shape = |code: &Code| {
            let mut pairs: Vec<_> = source.counts().iter().zip(code.lengths()).collect();
            pairs.order();
            pairs
        };
        let slip = misbuilt(source, code.radix).into_iter().find(|(_, slip)| shape(slip) == shape(&code));
        let reason = format!("That is a prefix code with L {average}, but a shorter one exists.");
        return Err(match slip {
            Some((mistake, _)) => mistake.after(reason),
            None => Verdict::wrong(Rich::from(reason).then(waste_in(typed, &code))),
        });
    }
    let variance = source.length_variance(&code.lengths());
    if least_variance && variance > source.length_variance(&best.lengths()) {
        return Err(MERGED_LOW.after(format!("Its lengths have variance {}.", typed.show(&variance))));
    }
    Ok(format!("It is a prefix code with L {average}, and none is shorter.").into())
}
