//! Practise: expand a probability, and work out a tree's cost.

use super::exercise::{check_digits, doubling_hints, places_given};
use super::mint::Mint;
use crate::kit::legacy::{Notation, equals, plural};
use crate::kit::legacy::{Rich, digits};
use crate::kit::link::Link;
use crate::kit::study::averages::below_entropy;
use crate::kit::study::samples::PencilSource;
use crate::kit::study::{Dice, Expected, Level, Mistake, Problem, Skill};
use fewerbits_coding::code::{spell, word_of};
use fewerbits_coding::exact::{Exact, ratio};
use fewerbits_coding::huffman::{Rules, huffman};
use fewerbits_coding::knuth_yao::Extent;

pub(super) static SKILLS: [Skill; 2] = [
    Skill {
        key: "atoms",
        title: "Split a probability into atoms",
        mistakes: &[&BACKWARDS, &ROUNDED_UP],
        generate: atoms,
        ..Skill::LEGACY
    },
    Skill {
        key: "flips",
        title: "Find the average number of flips",
        mistakes: &[&HUFFMAN, &NO_ROOT, &ONE_TURN],
        generate: flips,
        ..Skill::LEGACY
    },
];

static BACKWARDS: Mistake = Mistake {
    key: "",
    name: "Writing the digits backwards",
    advice: "Those are the right digits in the wrong order. The first doubling gives the first digit after the point.",
};
static ROUNDED_UP: Mistake = Mistake {
    key: "",
    name: "Rounding up",
    advice: "Those atoms add up to more than the probability. Cut the expansion off; later atoms supply the rest.",
};
static HUFFMAN: Mistake = Mistake {
    key: "",
    name: "Using Huffman’s tree",
    advice: "That is Huffman’s average length. With one leaf each, the symbols would come with the wrong probabilities.",
};
static NO_ROOT: Mistake = Mistake {
    key: "",
    name: "Leaving out the first flip",
    advice: "The root is an open node too: the first flip is always made.",
};
static ONE_TURN: Mistake = Mistake {
    key: "",
    name: "Stopping an endless tree",
    advice: "That counts the repeating levels only once. They come round for ever, so sum the geometric series.",
};

fn link(pencil: &PencilSource) -> Link {
    Link::new("coins").with("source", &pencil.text)
}

fn atoms(dice: &mut Dice, level: Level) -> Problem {
    let total = dice.pick(level.of([&[16, 32][..], &[5, 7, 10, 12], &[9, 11, 13, 20, 25]]));
    let (share, places) = (dice.between(1..=total - 1), level.of([5, 5, 6]));
    let pencil = PencilSource::of(&[share, total - share]);
    let mint = Mint::new(pencil.typed.clone());
    let right = mint.digits(0, places);
    let statement = format!(
        "A symbol has probability {}. Give the first {places} binary digits after the point: each 1 is a leaf for it at that depth.",
        mint.typed.show_probability_text(0)
    );
    let doubled: Vec<String> = (0..places)
        .map(|place| mint.typed.show_text(&ratio(2 * ((share << place) % total), total)))
        .collect();
    let working = rich![
        format!(
            "Keep doubling, and drop 1 whenever it is reached: {}. The whole parts are the digits ",
            doubled.join(", ")
        ),
        digits(spell(&right)),
        "."
    ];
    let backwards: Vec<u8> = right.iter().rev().copied().collect();
    let rounded_up = word_of(&(share << places).div_ceil(total).into(), 2, places);
    let mut near_miss = right.clone();
    near_miss[0] ^= 1;
    let [method, start] = doubling_hints(&mint, 0);
    let idea = "The digits after the point stand for 1/2, 1/4, 1/8 and so on. Take each that still fits in what is left.";
    let (label, model) = ("Digits after the point".to_owned(), spell(&right));
    let slips = [(&ROUNDED_UP, rounded_up), (&BACKWARDS, backwards)];
    let known = slips.clone();
    let judge = move |answer: &[String]| {
        let is_made =
            |(_, digits): &&(&Mistake, Vec<u8>)| places_given(&answer[0], places).as_ref() == Ok(digits);
        check_digits(&mint, 0, places, &answer[0])
            .map(|()| Rich::default())
            .map_err(|verdict| known.iter().find(is_made).map_or(verdict, |(mistake, _)| mistake.verdict()))
    };
    let problem = Problem::judged(statement.into(), vec![label], vec![model], vec![spell(&near_miss)], judge)
        .hinted([idea.into(), method, start])
        .solved(working, link(&pencil), 0);
    slips.into_iter().fold(problem, |problem, (mistake, digits)| problem.judged_slip(mistake, spell(&digits)))
}

fn flips(dice: &mut Dice, level: Level) -> Problem {
    let total = dice.pick(level.of([&[8][..], &[16], &[6, 7, 12]]));
    let pencil = PencilSource::random(dice, level.of([3, 4, 3]), total);
    let mint = Mint::new(pencil.typed.clone());
    let expected = mint.expected.clone().expect("small totals have short periods");
    let (lead, period) = match mint.extent {
        Extent::Repeating { lead, period } => (lead, period),
        _ => (mint.depth(), 0),
    };
    let chances: Vec<Exact> = (0..lead + period).map(|depth| mint.generator.undecided(depth)).collect();
    let sum = |terms: &[Exact]| {
        terms.iter().map(|term| Notation::Fraction.show_text(term)).collect::<Vec<_>>().join(" + ")
    };
    let series = match (lead, period) {
        (_, 0) => sum(&chances),
        _ => format!(
            "{}{}({}) / (1 − 1/{})",
            sum(&chances[..lead]),
            if lead > 0 { " + " } else { "" },
            sum(&chances[lead..]),
            1 << period
        ),
    };
    let expansions: Vec<String> = (0..mint.size()).map(|symbol| mint.expansion(symbol)).collect();
    let working = format!(
        "In binary the probabilities are {}. Add the chances of standing at an open node, level by level: {series} {}.",
        expansions.join(", "),
        equals(&plural(mint.show_expected(), "flip"))
    );
    let source = &mint.typed.source;
    let statement = "A symbol is drawn from this source with a fair coin, by Knuth and Yao’s tree. How many flips does that take on average?";
    let hints = [
        "Each 1 in a probability’s binary expansion is a leaf at that depth. Every other node is open, and costs a flip.".to_owned(),
        format!("In binary the probabilities are {}. Count the open nodes on each level, from the root.", expansions.join(", ")),
        match period {
            0 => "An open node at depth d is reached with chance 1/2^d. Add that up over the open nodes, starting with 1 for the root.".to_owned(),
            _ => format!("An open node at depth d is reached with chance 1/2^d. From depth {lead} the counts repeat every {}, so the sum ends in a geometric series.", plural(period, "level")),
        },
    ];
    let entropy = mint.entropy();
    Problem::values(statement.into(), vec![("Flips on average", Expected::Exact(expected.clone()))])
        .given(pencil.table())
        .explained(move |_, given| below_entropy(&given[0], entropy))
        .hinted(hints.map(Rich::from))
        // The cost follows the expansions, the atoms and each level.
        .solved(working.into(), link(&pencil), 2 + mint.built)
        .slip(
            &HUFFMAN,
            vec![Expected::Exact(source.average_length(&huffman(source, Rules::default()).lengths()))],
        )
        .slip(&NO_ROOT, vec![Expected::Exact(expected - ratio(1, 1))])
        .slip(&ONE_TURN, vec![Expected::Exact(chances.into_iter().sum())])
}
