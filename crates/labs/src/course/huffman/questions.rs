//! The problems that have one answer: use a tree, measure a code, find a wrong merge.

use super::choices::keep_merges;
use super::mistakes::{LEAF_TO_ROOT, backwards, misbuilt};
use super::picture::labelled_tree;
use super::problems::{first_merge, merge_step, merges_in_words, solution, source_where};
use crate::frame::{Row, Table};
use crate::link::Link;
use crate::notation::{equals, plural, rounded};
use crate::pieces::averages::{COMMON_LOG, NATURAL_LOG, UNWEIGHTED, below_entropy};
use crate::pieces::forest::{NamedForest, tree_pane};
use crate::pieces::samples::PencilSource;
use crate::rich::{Rich, chip, digits, listed, strong, word};
use crate::study::{Dice, Expected, Given, Level, Mistake, Problem, read_back, sent_as};
use fewerbits_coding::code::{Code, spell};
use fewerbits_coding::exact::ratio;
use fewerbits_coding::huffman::{Forest, Rules};
use fewerbits_scene::{Scene, Size};
use std::f64::consts::{LN_2, LOG10_2};

pub(super) static TIE_AS_ERROR: Mistake = Mistake {
    name: "Taking a tie for an error",
    advice: "That merge left out an item of the same weight as one that it took, but nothing lighter. Either choice \
             at a tie is right.",
};

/// The step of a binary solution at which its finished code is measured: each merge but the last has three steps,
/// and each has one more for its digits.
fn average_step(symbols: usize) -> usize {
    merge_step(symbols - 1) - 1 + (symbols - 1)
}

/// The steps that compare the code come between that one and its use.
const COMPARING_STEPS: usize = 4;

/// A tree to work from, and a message for it.
struct Transmission {
    pencil: PencilSource,
    named: NamedForest,
    code: Code,
    message: Vec<usize>,
}

impl Transmission {
    fn random(dice: &mut Dice, level: Level) -> Self {
        let (symbols, total, length) = level.of([(4, 10, 4), (5, 20, 6), (7, 50, 8)]);
        let pencil = PencilSource::random(dice, symbols, total);
        let forest = Forest::new(pencil.typed.source.counts(), Rules::default()).finished();
        let message = (0..length).map(|_| dice.below(symbols)).collect();
        Self { code: forest.code(), named: NamedForest::new(&pencil.typed, forest), pencil, message }
    }

    fn text(&self) -> String {
        self.pencil.typed.alphabet.write_message(&self.message)
    }

    /// "b is 010".
    fn first_word(&self) -> Rich {
        let first = self.message[0];
        rich![chip(&self.pencil.typed.alphabet, first), " is ", word(spell(&self.code.words[first]), first)]
    }

    fn illustrate(self, problem: Problem, link: Link) -> Problem {
        let part = |&symbol: &usize| rich![" ", word(spell(&self.code.words[symbol]), symbol)];
        let parts: Rich = self.message.iter().map(part).collect();
        let working =
            rich!["Each word runs from the root down to a leaf: ", strong(self.text()), " is", parts, "."];
        let step = average_step(self.code.words.len()) + COMPARING_STEPS;
        let (description, (nodes, root)) = (self.named.describe_branches(), labelled_tree(&self.named));
        let levels = self.code.lengths().into_iter().max().unwrap_or(1);
        let draw =
            move |stage: Size| Scene::new(stage, vec![tree_pane(&nodes, root, root, levels, stage.rect())]);
        problem.pictured(description, draw).solved(working, link, step)
    }
}

pub(super) fn encode(dice: &mut Dice, level: Level) -> Problem {
    let sent = Transmission::random(dice, level);
    let statement = rich!["Encode ", strong(sent.text()), " with this Huffman tree."];
    let hints = [
        "A symbol’s word is the digits on the branches from the root down to its leaf.".into(),
        format!(
            "Find the words of the {} in turn, and write them with nothing between them.",
            plural(sent.message.len(), "symbol")
        )
        .into(),
        rich!["To begin with, ", sent.first_word(), "."],
    ];
    let (alphabet, code) = (sent.pencil.typed.alphabet.clone(), sent.code.clone());
    let problem =
        Problem::values(statement, vec![("Bits", Expected::Digits(sent.code.encode(&sent.message)))])
            .explained(move |_, given| Some(read_back(&alphabet, &code, given[0].digits()?)))
            .hinted(hints)
            .slip(&LEAF_TO_ROOT, vec![Expected::Digits(backwards(&sent.code).encode(&sent.message))]);
    let link = solution(&sent.pencil).with("message", &sent.text());
    sent.illustrate(problem, link)
}

pub(super) fn decode(dice: &mut Dice, level: Level) -> Problem {
    let sent = Transmission::random(dice, level);
    let (code, bits) = (sent.code.clone(), sent.code.encode(&sent.message));
    let statement = rich!["Decode ", digits(spell(&bits)), " with this Huffman tree."];
    let rest = digits(spell(&code.encode(&sent.message[1..])));
    let hints = [
        "Each bit chooses a branch. No word begins another, so a word ends as soon as you reach a leaf."
            .into(),
        format!(
            "Start at the root and take branch {}. At each leaf, write its symbol and go back to the root.",
            bits[0]
        )
        .into(),
        rich!["To begin with, ", sent.first_word(), ". That leaves ", rest, "."],
    ];
    let link = solution(&sent.pencil).with("decode", &spell(&bits));
    let message = Expected::message(&sent.pencil.typed.alphabet, &sent.message);
    let problem = Problem::values(statement, vec![("Message", message)])
        .explained(move |_, given| Some(sent_as(&code.encode(given[0].message()?), &bits, 2)))
        .hinted(hints);
    sent.illustrate(problem, link)
}

pub(super) fn average(dice: &mut Dice, level: Level) -> Problem {
    let (symbols, total) = level.of([(4, 10), (5, 20), (7, 100)]);
    let pencil = PencilSource::random(dice, symbols, total);
    let source = &pencil.typed.source;
    let forest = Forest::new(source.counts(), Rules::default()).finished();
    let (lengths, entropy) = (forest.code().lengths(), source.entropy(2));
    let exact = |lengths: &[usize]| Expected::Exact(source.average_length(lengths));
    let in_base = |scale: f64| Expected::rounded(entropy * scale, 2);
    let statement = "Find the average length L of a binary Huffman code for this source, and its entropy H, in bits per symbol.";
    let first = pencil.typed.show_probability(0);
    let hints = [
        "L is the sum of p × length over a Huffman code’s words. H is the sum of p log₂ 1/p, and needs no code.".into(),
        format!("Make the {} merges: their sums add up to L. The first term of H is {first} × log₂ (1/{first}).", symbols - 1).into(),
        first_merge(&pencil.typed, &forest),
    ];
    let meaning = move |blank: usize, given: &[Given]| match (blank, given[blank].number()?.float()) {
        (0, length) if length >= entropy + 1.0 => {
            Some("A Huffman code is always within 1 bit of the entropy.".into())
        }
        (0, _) => below_entropy(&given[0], entropy),
        (_, own) => (own > (symbols as f64).log2())
            .then(|| format!("With {symbols} symbols, H is at most log₂ {symbols}.").into()),
    };
    let working = rich![
        merges_in_words(&pencil.typed, forest),
        format!(" H = Σ p log₂ 1/p {}, and H ≤ L < H + 1.", equals(&rounded(entropy, 3)))
    ];
    let problem = Problem::values(statement.into(), vec![("L", exact(&lengths)), ("H", in_base(1.0))])
        .given(pencil.table())
        .explained(meaning)
        .hinted(hints)
        .solved(working, solution(&pencil), average_step(symbols))
        .slip(&NATURAL_LOG, vec![exact(&lengths), in_base(LN_2)])
        .slip(&COMMON_LOG, vec![exact(&lengths), in_base(LOG10_2)]);
    let problem = misbuilt(source, 2).into_iter().fold(problem, |problem, (mistake, code)| {
        problem.slip(mistake, vec![exact(&code.lengths()), in_base(1.0)])
    });
    let total: usize = lengths.iter().sum();
    problem
        .slip(&UNWEIGHTED, vec![Expected::Exact(ratio(total, symbols)), in_base(1.0)])
        .slip(&UNWEIGHTED, vec![Expected::rounded(total as f64 / symbols as f64, 2), in_base(1.0)])
}

pub(super) fn spot(dice: &mut Dice, level: Level) -> Problem {
    let (symbols, total) = level.of([(5, 20), (6, 25), (7, 50)]);
    let pencil = source_where(dice, symbols, total, |source| {
        source.probability_f64(source.by_falling_weight()[0]) < 0.45
    });
    // The last merge cannot be wrong, so its number stands for no fault at all.
    let choices = symbols - 2;
    let planned = dice.below(choices + 1);
    let mut forest = Forest::new(pencil.typed.source.counts(), Rules::default());
    let (mut fault, mut ties, mut sound_merges) = (None, Vec::new(), None);
    while let [.., third, second, lightest] = *forest.list() {
        let (merge, is_tie) = (forest.merges(), forest.weight(third) == forest.weight(second));
        let goes_wrong = fault.is_none() && merge >= planned && !is_tie;
        if goes_wrong {
            fault = Some((merge, third, second));
            sound_merges = Some(keep_merges(&forest));
        }
        ties.extend(is_tie.then_some(merge));
        forest.merge(&[if goes_wrong || is_tie && dice.flip() { third } else { second }, lightest]);
    }
    // The solution breaks ties as the attempt does, up to its fault.
    let link = solution(&pencil).edited(&sound_merges.unwrap_or_else(|| keep_merges(&forest)));
    let named = NamedForest::new(&pencil.typed, forest.finished());
    let row = |merge: usize| {
        let node = symbols + merge;
        Row::new(
            vec![
                (merge + 1).to_string().into(),
                named.group(named.forest.children(node)),
                (&named.weights[node]).into(),
            ],
            false,
        )
    };
    let weights = (0..symbols).map(|symbol| rich![if symbol > 0 { ", " } else { "" }, named.weighed(symbol)]);
    let statement = rich![
        "Here is an attempt at Huffman’s algorithm on ",
        weights.collect::<Rich>(),
        ". Which merge, if any, breaks the rule?"
    ];
    let options = (1..=choices).map(|merge| format!("Merge {merge}").into()).chain(["None of them".into()]);
    let working = match fault {
        Some((merge, taken, passed)) => rich![
            format!("Merge {} takes ", merge + 1),
            named.weighed(taken),
            " although ",
            named.weighed(passed),
            " is lighter and still in the list."
        ],
        None => {
            "Every merge takes two items and leaves nothing lighter behind, so this is a Huffman tree.".into()
        }
    };
    let why_not = |merge: usize| {
        if merge == choices {
            let sums = named.weights[symbols..].join(", ");
            return format!(
                "The sums {sums} are all added correctly, but one merge passes over a lighter item."
            )
            .into();
        }
        let (taken, list) = (named.forest.children(symbols + merge), named.forest.list_after(merge));
        let lightest_left =
            list.into_iter().rfind(|node| !taken.contains(node)).map(|node| named.weighed(node));
        rich![
            format!("Merge {} takes ", merge + 1),
            named.group(taken),
            ", and leaves nothing lighter than ",
            lightest_left,
            "."
        ]
    };
    let second_list = listed(named.forest.list_after(1).into_iter().map(|node| &named.weights[node]));
    let hints = [
        "A merge must take the two lightest items that there are at that moment. At a tie, either will do.".into(),
        format!("Keep a list of the {symbols} weights. At each merge, cross out the two that it takes and write in their sum.").into(),
        rich!["After the first merge, the list is ", second_list, "."],
    ];
    let faulty = fault.map(|(merge, ..)| merge);
    let problem = Problem::choice(statement, options.collect(), faulty.unwrap_or(choices), &why_not)
        .given(Table::new("Merges", &["Merge", "Takes", "Makes"], (0..=choices).map(row)))
        .hinted(hints)
        .solved(working, link, merge_step(faulty.unwrap_or(0)));
    ties.into_iter().fold(problem, |problem, merge| problem.slip(&TIE_AS_ERROR, vec![Expected::count(merge)]))
}
