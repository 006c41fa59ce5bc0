//! Problems about a given code: its verdict, what it wastes, and where its excess over the entropy goes.

use super::exercise::{VERDICTS, option_of, verdict_hints, verdict_options, why_not};
use crate::kit::frame::{Align, Column};
use crate::kit::legacy::{Rich, word};
use crate::kit::legacy::{equals, fraction, rounded};
use crate::kit::link::Link;
use crate::kit::parts::forest::NamedForest;
use crate::kit::parts::given_code::write_code;
use crate::kit::study::averages::{COMMON_LOG, NATURAL_LOG, UNWEIGHTED, below_entropy, first_term};
use crate::kit::study::samples::PencilSource;
use crate::kit::study::{Dice, Expected, Given, Level, Mistake, Problem, Skill};
use fewerbits_coding::code::{Code, spell};
use fewerbits_coding::exact::{Exact, ratio, whole};
use fewerbits_coding::huffman::{
    Forest, Move, Optimality, Proof, Redundancy, Rules, huffman, implied_distribution, optimality, redundancy,
};
use fewerbits_coding::source::Source;
use std::f64::consts::{LN_2, LOG10_2};

static ONLY_HUFFMAN: Mistake = Mistake {
    key: "",
    name: "Taking every optimal code for a Huffman code",
    advice: "Its average is the least possible, but that is not enough. In a Huffman tree the two lightest items are siblings at every stage.",
};
static ONE_ANSWER: Mistake = Mistake {
    key: "",
    name: "Expecting one right code",
    advice: "A code can differ from yours and be just as short. Compare the average lengths, not the words.",
};
static FULL_TREE: Mistake = Mistake {
    key: "",
    name: "Taking a full tree for an optimal one",
    advice: "No branch is unused, but the short words may still be on the wrong symbols. Compare L with Huffman’s.",
};
static ENTROPY_AS_LEAST: Mistake = Mistake {
    key: "",
    name: "Taking the entropy for the least length",
    advice: "The entropy is a bound that whole numbers of bits seldom reach. Run Huffman’s algorithm to find the least L.",
};
static UNSCALED: Mistake = Mistake {
    key: "",
    name: "Not dividing by the Kraft sum",
    advice: "The numbers 2^(−ℓ) add up to S, not 1. Divide them by S to get q, or the slack is counted twice.",
};

pub(super) static SKILLS: &[Skill] = &[
    Skill {
        key: "verdict",
        title: "Judge a code",
        mistakes: &[&ONLY_HUFFMAN, &ONE_ANSWER, &FULL_TREE],
        generate: verdict,
        ..Skill::LEGACY
    },
    Skill {
        key: "waste",
        title: "Find what a code wastes",
        mistakes: &[&UNWEIGHTED, &ENTROPY_AS_LEAST],
        generate: waste,
        ..Skill::LEGACY
    },
    Skill {
        key: "split",
        title: "Split L − H in two",
        mistakes: &[&UNSCALED, &NATURAL_LOG, &COMMON_LOG],
        generate: split,
        ..Skill::LEGACY
    },
];

/// The verdict gives both averages, and the split comes two steps later.
const VERDICT_STEP: usize = 0;
const SPLIT_STEP: usize = 2;

struct Case {
    pencil: PencilSource,
    code: Code,
}

/// A Huffman code with random digits, and perhaps two words exchanged, or one made longer or shorter.
fn tampered_code(dice: &mut Dice, source: &Source) -> Code {
    let mut forest = Forest::new(source.counts(), Rules::default()).finished();
    (source.size()..forest.nodes().len()).filter(|_| dice.flip()).for_each(|node| forest.flip(node));
    let (mut code, one, other) = (forest.code(), dice.below(source.size()), dice.below(source.size()));
    match dice.below(6) {
        0 => code.words[one].push(u8::from(dice.flip())),
        1 if code.words[one].len() > 1 => drop(code.words[one].pop()),
        _ => code.words.swap(one, other),
    }
    code
}

impl Case {
    fn such_that(
        dice: &mut Dice,
        (symbols, total): (usize, usize),
        suits: impl Fn(&Source, &Code) -> bool,
    ) -> Self {
        loop {
            let shares = dice.split(total, symbols);
            let Some(source) = Source::from_counts(shares.iter().copied()) else { continue };
            let code = tampered_code(dice, &source);
            if suits(&source, &code) {
                return Self { pencil: PencilSource::of(&shares), code };
            }
        }
    }

    /// Its average length, and the least possible.
    fn averages(&self) -> [Exact; 2] {
        let source = &self.pencil.typed.source;
        [&self.code, &huffman(source, Rules::default())].map(|code| source.average_length(&code.lengths()))
    }

    fn comparison(&self) -> String {
        let [own, least] = self.averages().map(|average| equals(&self.pencil.typed.show_text(&average)));
        format!("This code has L = Σ p ℓ {own}, and Huffman’s algorithm gives L {least} bits per symbol.")
    }

    /// The first merge that Huffman's algorithm could not make in this tree.
    fn obstacle(&self) -> Rich {
        let mut proof = Proof::new(&self.pencil.typed.source, &self.code);
        proof.find(|step| !matches!(step, Move::Merge(_)));
        let named = NamedForest::new(&self.pencil.typed, proof.into_forest());
        rich![
            " But Huffman would have to merge ",
            named.group(named.forest.lightest()),
            ", or items of the same weights, and no such pair are siblings here."
        ]
    }

    fn pose(&self, problem: Problem, working: Rich, step: usize) -> Problem {
        let mut table = self.pencil.table();
        table.title = "Source and code".to_owned();
        table.columns.push(Column { heading: "Word".to_owned(), align: Align::Right });
        for (symbol, row) in table.rows.iter_mut().enumerate() {
            row.cells.push(word(spell(&self.code.words[symbol]), symbol).into());
        }
        let link = Link::new("optimal")
            .with("source", &self.pencil.text)
            .with("code", &write_code(&self.pencil.typed.alphabet, &self.code));
        problem.given(table).solved(working, link, step)
    }
}

fn verdict(dice: &mut Dice, level: Level) -> Problem {
    let wanted = dice.pick(&VERDICTS);
    let case = Case::such_that(dice, level.of([(4, 20), (5, 20), (7, 50)]), |source, code| {
        optimality(source, code) == wanted
    });
    let working = match (case.code.prefix_clash(), wanted) {
        (Some(clash), _) => {
            let [short, long] =
                [clash.0, clash.1].map(|symbol| word(spell(&case.code.words[symbol]), symbol));
            rich!["The word ", short, " begins the word ", long, "."]
        }
        (None, Optimality::Huffman) => {
            rich![case.comparison(), " From the leaves up, the two lightest items are siblings every time."]
        }
        (None, Optimality::Optimal) => rich![case.comparison(), case.obstacle()],
        (None, _) => case.comparison().into(),
    };
    let slips: &[(&Mistake, Optimality)] = match wanted {
        Optimality::Huffman => &[(&ONE_ANSWER, Optimality::Suboptimal)],
        Optimality::Optimal => &[(&ONLY_HUFFMAN, Optimality::Huffman), (&ONE_ANSWER, Optimality::Suboptimal)],
        Optimality::Suboptimal if case.code.kraft_sum() == whole(1) => {
            &[(&FULL_TREE, Optimality::Huffman), (&FULL_TREE, Optimality::Optimal)]
        }
        _ => &[],
    };
    let statement = "Which best describes this binary code? It is a Huffman code if some choice of ties and digits gives it.";
    let typed = &case.pencil.typed;
    let reason = |option: usize| why_not(typed, &case.code, wanted, VERDICTS[option]);
    let problem = Problem::choice(statement.into(), verdict_options(), option_of(wanted), &reason)
        .hinted(verdict_hints(&format!("L {}", equals(&typed.show_text(&case.averages()[1])))));
    let problem = case.pose(problem, working, VERDICT_STEP);
    slips.iter().fold(problem, |problem, &(mistake, chosen)| {
        problem.slip(mistake, vec![Expected::count(option_of(chosen))])
    })
}

fn waste(dice: &mut Dice, level: Level) -> Problem {
    let case = Case::such_that(dice, level.of([(4, 10), (5, 20), (7, 100)]), |source, code| {
        optimality(source, code) == Optimality::Suboptimal
    });
    let (typed, [own, least]) = (&case.pencil.typed, case.averages());
    let working =
        format!("{} The difference, {}, is wasted.", case.comparison(), typed.show_text(&(&own - &least)));
    let unweighted =
        |code: &Code| Expected::Exact(ratio(code.lengths().iter().sum::<usize>(), code.words.len()));
    let statement = "Find the average length of this code, and the least that any binary prefix code can have, in bits per symbol.";
    let blanks = vec![("L of this code", Expected::Exact(own.clone())), ("Least L", Expected::Exact(least))];
    let hints = [
        "L is the sum of p × length. The least L is that of a Huffman code for the same source.".into(),
        rich![
            "In this code, ",
            first_term(typed, &case.code.lengths()),
            ". Add the other symbols’ terms to that."
        ],
        format!(
            "For the least L, merge the two lightest items {} times, and add up the sums.",
            typed.source.size() - 1
        )
        .into(),
    ];
    let entropy = typed.source.entropy(2);
    let meaning = move |blank: usize, given: &[Given]| {
        let is_upside_down = given[0].number()?.value < given[1].number()?.value;
        below_entropy(&given[blank], entropy)
            .or_else(|| is_upside_down.then(|| "The least L cannot be above this code’s own.".into()))
    };
    let problem = Problem::values(statement.into(), blanks).explained(meaning).hinted(hints);
    case.pose(problem, working.into(), VERDICT_STEP)
        .slip(
            &UNWEIGHTED,
            vec![unweighted(&case.code), unweighted(&huffman(&typed.source, Rules::default()))],
        )
        .slip(&ENTROPY_AS_LEAST, vec![Expected::Exact(own), Expected::rounded(typed.source.entropy(2), 2)])
}

fn split(dice: &mut Dice, level: Level) -> Problem {
    let has_slack = |_: &Source, code: &Code| code.prefix_clash().is_none() && code.kraft_sum() < whole(1);
    let case = Case::such_that(dice, level.of([(3, 10), (4, 20), (5, 50)]), has_slack);
    let Redundancy { divergence, slack } = redundancy(&case.pencil.typed.source, &case.code);
    let implied: Vec<String> = implied_distribution(&case.code).iter().map(fraction).collect();
    let working = format!(
        "S = {}, so the slack is log₂ 1/S {}. Dividing each 2^(−ℓ) by S gives q = {}, and D(p‖q) = Σ p log₂ p/q {}.",
        fraction(&case.code.kraft_sum()),
        equals(&rounded(slack, 3)),
        implied.join(", "),
        equals(&rounded(divergence, 3)),
    );
    let both = |slack: f64, divergence: f64| {
        vec![Expected::rounded(slack, 2), Expected::rounded(divergence.max(0.0), 2)]
    };
    let statement = "For this code L − H = log₂ 1/S + D(p‖q), where S is the Kraft sum and the distribution q is proportional to 2^(−ℓ). Find both parts, in bits.";
    let blanks = ["log₂ 1/S", "D(p‖q)"].into_iter().zip(both(slack, divergence)).collect();
    let shares: Vec<String> = case.code.words.iter().map(|word| format!("1/{}", 1 << word.len())).collect();
    let hints = [
        "The first part is the price of unused branches. The second is the price of lengths that suit q instead of p.".to_owned(),
        format!("S is {}. Divide each of those shares by S to get q.", shares.join(" + ")),
        format!("That gives q = {}. Now add up p log₂ p/q.", implied.join(", ")),
    ];
    let meaning = move |blank: usize, given: &[Given]| {
        let [first, second] = [given[0].number()?.float(), given[1].number()?.float()];
        Some(Rich::from(match [first, second][blank] {
            part if part < 0.0 => "Neither part can be negative.",
            _ if (first + second - slack - divergence).abs() <= 0.02 => "Your two parts do add up to L − H.",
            _ => "As a check, the two parts should add up to L − H.",
        }))
    };
    let problem = Problem::values(statement.into(), blanks).explained(meaning).hinted(hints.map(Rich::from));
    case.pose(problem, working.into(), SPLIT_STEP)
        .slip(&UNSCALED, both(slack, divergence + slack))
        .slip(&NATURAL_LOG, both(slack * LN_2, divergence * LN_2))
        .slip(&COMMON_LOG, both(slack * LOG10_2, divergence * LOG10_2))
}
