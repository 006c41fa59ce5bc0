//! Practise: add up a Kraft sum, build a prefix code from lengths, and count the room that is left.

use super::run::shown;
use crate::kit::input::Alphabet;
use crate::kit::legacy::plural;
use crate::kit::legacy::{Rich, digits};
use crate::kit::link::Link;
use crate::kit::study::{
    Dice, Expected, Judgement, Level, Mistake, Problem, Skill, Verdict, clash_in, read_digits,
};
use fewerbits_coding::code::{Code, Word, kraft_sum, spell, word_of};
use fewerbits_coding::exact::{Exact, power, ratio, whole};
use fewerbits_coding::kraft::claim_in_turn;
use fewerbits_coding::sorting::Sorting;
use num_traits::{Signed, ToPrimitive};

pub(super) const SKILLS: &[Skill] = &[
    Skill {
        key: "sum",
        title: "Add up a Kraft sum",
        mistakes: &[&COUNTED_LENGTHS_ONCE, &ASSUMED_BINARY, &ADDED_RECIPROCALS],
        generate: add_up,
        ..Skill::LEGACY
    },
    Skill {
        key: "build",
        title: "Build a code from its lengths",
        mistakes: &[&COUNTED_UPWARDS],
        generate: build,
        ..Skill::LEGACY
    },
    Skill {
        key: "room",
        title: "Count the room that is left",
        mistakes: &[&CHARGED_ONE_NODE_EACH, &COUNTED_SPENT_NODES],
        generate: count_room,
        ..Skill::LEGACY
    },
];

static COUNTED_LENGTHS_ONCE: Mistake = Mistake {
    key: "",
    name: "Counting each length once",
    advice: "The sum has a term for every word, so a length that occurs twice is added twice.",
};
static ASSUMED_BINARY: Mistake = Mistake {
    key: "",
    name: "Using the wrong radix",
    advice: "With D digits each node has D children, so a word of length ℓ spends 1/D^ℓ, not 1/2^ℓ.",
};
static ADDED_RECIPROCALS: Mistake = Mistake {
    key: "",
    name: "Adding 1/ℓ",
    advice: "Each further digit divides a word’s share by the radix D, so the share is 1/D^ℓ, not 1/ℓ.",
};
static COUNTED_UPWARDS: Mistake = Mistake {
    key: "",
    name: "Counting upwards without skipping",
    advice: "Those words differ, but a short one begins a longer one. When the length goes up, add 1 to the last word first and then append zeros.",
};
static CHARGED_ONE_NODE_EACH: Mistake = Mistake {
    key: "",
    name: "Charging one node for each word",
    advice: "A shorter word rules out every node below it, which is more than one at this depth.",
};
static COUNTED_SPENT_NODES: Mistake = Mistake {
    key: "",
    name: "Counting what is spent",
    advice: "That is how many nodes at this depth are ruled out. Take it from the number that there are in all.",
};

/// A radix and rising lengths, not all equal, whose Kraft sum suits.
fn draw_lengths(dice: &mut Dice, level: Level, suits: impl Fn(&Exact) -> bool) -> (u32, Vec<usize>) {
    let (radix, count, longest) = match level {
        Level::Easy => (2, 3..=5, 4),
        Level::Medium => (2, 5..=7, 5),
        Level::Hard => (3, 6..=8, 3),
    };
    loop {
        let mut lengths: Vec<usize> =
            (0..dice.between(count.clone())).map(|_| dice.between(1..=longest)).collect();
        lengths.order();
        if lengths.first() != lengths.last() && suits(&kraft_sum(radix, &lengths)) {
            return (radix, lengths);
        }
    }
}

fn joined(lengths: &[usize], joint: &str) -> String {
    lengths.iter().map(usize::to_string).collect::<Vec<_>>().join(joint)
}

fn link(radix: u32, lengths: &[usize]) -> Link {
    Link::new("kraft").with("lengths", &joined(lengths, ",")).with("radix", &radix.to_string())
}

/// The step after each word's turn. The first that finds no room has a turn too.
fn verdict_step(radix: u32, lengths: &[usize]) -> usize {
    (claim_in_turn(radix, lengths).len() + 1).min(lengths.len()) + 1
}

/// "binary prefix code with words of lengths 1, 2, 2".
fn code_with(kind: &str, radix: u32, lengths: &[usize]) -> String {
    format!(
        "{} {kind} with words of lengths {}",
        if radix == 2 { "binary" } else { "ternary" },
        joined(lengths, ", ")
    )
}

fn sum_in_full(radix: u32, lengths: &[usize]) -> String {
    let terms: Vec<String> = lengths.iter().map(|&length| format!("1/{}", power(radix, length))).collect();
    format!("S = {} = {}", terms.join(" + "), shown(&kraft_sum(radix, lengths)))
}

fn add_up(dice: &mut Dice, level: Level) -> Problem {
    let (radix, lengths) = draw_lengths(dice, level, |sum| *sum <= ratio(3, 2));
    let sum = kraft_sum(radix, &lengths);
    let meaning =
        if sum > whole(1) { "above 1, so no decodable code has" } else { "at most 1, so a prefix code has" };
    let working = format!("{}. That is {meaning} these lengths.", sum_in_full(radix, &lengths));
    let mut distinct = lengths.clone();
    distinct.dedup();
    let statement = format!("Find the Kraft sum of a {}.", code_with("code", radix, &lengths));
    let share = |length: usize| power(radix, length);
    let hints = [
        format!(
            "A word of length ℓ spends 1/{radix}^ℓ of the tree, and S adds that up over all {} words.",
            lengths.len()
        ),
        format!("Put every share over {}, and add the numerators.", share(lengths[lengths.len() - 1])),
        format!("The sum starts 1/{} + 1/{} + …", share(lengths[0]), share(lengths[1])),
    ];
    let shares: Vec<Exact> = distinct.iter().map(|&length| ratio(1, share(length))).collect();
    Problem::values(statement.into(), vec![("S", Expected::Exact(sum.clone()))])
        .explained(move |_, given| {
            let is_one_out = shares.contains(&(&given[0].number()?.value - &sum).abs());
            is_one_out.then(|| "It is out by one word’s share. See that each word is counted once.".into())
        })
        .hinted(hints.map(Rich::from))
        .solved(working.into(), link(radix, &lengths), verdict_step(radix, &lengths))
        .slip(&COUNTED_LENGTHS_ONCE, vec![Expected::Exact(kraft_sum(radix, &distinct))])
        .slip(&ASSUMED_BINARY, vec![Expected::Exact(kraft_sum(2, &lengths))])
        .slip(&ADDED_RECIPROCALS, vec![Expected::Exact(lengths.iter().map(|&length| ratio(1, length)).sum())])
}

fn judge_code(radix: u32, lengths: &[usize], answer: &[String]) -> Judgement {
    let words = answer.iter().map(|typed| read_digits(typed, radix)).collect::<Result<Vec<Word>, _>>()?;
    if let Some((word, length)) = words.iter().zip(lengths).find(|&(word, &length)| word.len() != length) {
        return Err(Verdict::wrong(rich![
            digits(spell(word)),
            format!(" has {}, but its blank asks for {length}.", plural(word.len(), "digit"))
        ]));
    }
    match clash_in(&Alphabet::lettered(words.len()), &Code { radix, words }) {
        Some(clash) => Err(Verdict::wrong(clash)),
        None => Ok(rich!["The lengths are right, and no word begins another."]),
    }
}

fn build(dice: &mut Dice, level: Level) -> Problem {
    let (radix, lengths) = draw_lengths(dice, level, |sum| ratio(5, 8) <= *sum && *sum <= whole(1));
    let model: Vec<String> = claim_in_turn(radix, &lengths).iter().map(|word| spell(word)).collect();
    let alphabet = Alphabet::lettered(lengths.len());
    let labels = lengths
        .iter()
        .enumerate()
        .map(|(symbol, length)| format!("{} (length {length})", alphabet.name(symbol)))
        .collect();
    let near_miss = lengths.iter().map(|&length| "0".repeat(length)).collect();
    let counted = lengths
        .iter()
        .enumerate()
        .map(|(value, &length)| Expected::Digits(word_of(&value.into(), radix, length)))
        .collect();
    let working = rich![
        "Go from shortest to longest, and take any node with no word above it. Taking the first each time gives ",
        digits(model.join(", ")),
        "."
    ];
    let hints = [
        "A word rules out every longer word that begins with it, so give out the shortest words first.".into(),
        format!("Make the first word all zeros. For each next word, add 1 in base {radix}, then put zeros after it until it is long enough.").into(),
        rich!["That gives ", digits(&model[0]), " and then ", digits(&model[1]), "."],
    ];
    let (statement, solution) =
        (format!("Give any {}.", code_with("prefix code", radix, &lengths)), link(radix, &lengths));
    Problem::judged(statement.into(), labels, model, near_miss, move |answer| {
        judge_code(radix, &lengths, answer)
    })
    .hinted(hints)
    .solved(working, solution, 1)
    .slip(&COUNTED_UPWARDS, counted)
}

fn count_room(dice: &mut Dice, level: Level) -> Problem {
    let (radix, lengths) = draw_lengths(dice, level, |sum| *sum < whole(1));
    let depth = lengths[lengths.len() - 1] + dice.below(2);
    let (nodes, sum) = (whole(power(radix, depth)), kraft_sum(radix, &lengths));
    let (left, spent) = (whole(1) - &sum, &sum * &nodes);
    let room = &nodes - &spent;
    let statement = format!(
        "Take a {}. How many more words of length {depth} can be added while it stays a prefix code?",
        code_with("prefix code", radix, &lengths)
    );
    let working = format!(
        "{}, which leaves {}. Each new word spends 1/{nodes}, so there is room for {room}.",
        sum_in_full(radix, &lengths),
        shown(&left)
    );
    let hints = [
        "Words can be added for as long as the Kraft sum stays at most 1.".to_owned(),
        format!("Find what is left of 1, and see how many shares of 1/{nodes} fit in it."),
        format!("The words so far give {}.", sum_in_full(radix, &lengths)),
    ];
    // The verdict counts the room at the greatest length. Deeper words are added, and claim their nodes in turn.
    let (mut worked, mut step) = (lengths.clone(), verdict_step(radix, &lengths));
    if depth > lengths[lengths.len() - 1] {
        worked.resize(lengths.len() + room.to_integer().to_usize().unwrap_or(0), depth);
        step = lengths.len() + 1;
    }
    let all = nodes.clone();
    Problem::values(statement.into(), vec![("Words", Expected::Count(room))])
        .explained(move |_, given| {
            let total = &sum + whole(given[0].number()?.count(9999)?) / &all;
            let fault = if total > whole(1) { "is above 1" } else { "leaves room" };
            Some(format!("With them the Kraft sum would be {}, which {fault}.", shown(&total)).into())
        })
        .hinted(hints.map(Rich::from))
        .solved(working.into(), link(radix, &worked), step)
        .slip(&CHARGED_ONE_NODE_EACH, vec![Expected::Exact(nodes - whole(lengths.len()))])
        .slip(&COUNTED_SPENT_NODES, vec![Expected::Exact(spent)])
}
