//! Practise: build the code, and weigh it against Huffman's.

use crate::kit::input::TypedSource;
use crate::kit::legacy::brief_word;
use crate::kit::legacy::equals;
use crate::kit::legacy::{Rich, chip, listed};
use crate::kit::parts::lineup::setting::expected_words;
use crate::kit::study::averages::below_entropy;
use crate::kit::study::samples::PencilSource;
use crate::kit::study::{
    Dice, Expected, Given, Judgement, Level, Mistake, Problem, Skill, Verdict, clash_in, read_digits,
};
use fewerbits_coding::code::{Code, Word, spell};
use fewerbits_coding::exact::ratio;
use fewerbits_coding::fano::Fano;
use fewerbits_coding::huffman::{Rules, huffman};
use fewerbits_coding::shannon;
use fewerbits_coding::source::Source;
use num_bigint::BigUint;

const UNSORTED: Mistake = Mistake {
    key: "",
    name: "Not sorting",
    advice: "You cut the list in the order given. Sort it first, heaviest first.",
};
const BY_COUNT: Mistake = Mistake {
    key: "",
    name: "Halving by count",
    advice: "You gave each part half of the symbols. It is their weights that should be as equal as possible.",
};
const PAST_HALF: Mistake = Mistake {
    key: "",
    name: "Always going past half",
    advice: "You added symbols until the first part reached half. Stopping one symbol earlier is sometimes closer: try both.",
};
const OTHER_CODE: Mistake = Mistake {
    key: "",
    name: "Using Shannon’s code",
    advice: "That comes from rounding log 1/p up, the other code called Shannon–Fano. Here the lengths come from cutting the list.",
};
const UNWEIGHTED: Mistake = Mistake {
    key: "",
    name: "An unweighted average",
    advice: "Weight each length by its symbol’s probability; do not just divide by the number of symbols.",
};
const ASSUMED_OPTIMAL: Mistake = Mistake {
    key: "",
    name: "Assuming that the codes agree",
    advice: "The two codes differ on this source. Build each one: cut from the top for Fano, merge from the bottom for Huffman.",
};

pub(super) const BUILD: Skill = Skill {
    key: "build",
    title: "Build Fano’s code",
    mistakes: &[&UNSORTED, &BY_COUNT, &PAST_HALF],
    generate: build,
    ..Skill::LEGACY
};
pub(super) const COST: Skill = Skill {
    key: "cost",
    title: "Weigh Fano against Huffman",
    mistakes: &[&OTHER_CODE, &UNWEIGHTED, &ASSUMED_OPTIMAL],
    generate: cost,
    ..Skill::LEGACY
};

/// The words that come of cutting `order` by some other rule. The rule gets twice the weight before each
/// possible cut, and the group's weight, and picks one of those cuts.
fn miscut(source: &Source, order: &[usize], rule: fn(&[BigUint], &BigUint) -> usize) -> Vec<Word> {
    let mut words = vec![Word::new(); order.len()];
    let mut waiting = vec![order];
    while let Some(group) = waiting.pop() {
        let weight =
            |count: usize| group[..count].iter().map(|&symbol| &source.counts()[symbol]).sum::<BigUint>();
        let doubled: Vec<BigUint> = (1..group.len()).map(|count| weight(count) * 2u32).collect();
        if !doubled.is_empty() {
            let parts = <[_; 2]>::from(group.split_at(1 + rule(&doubled, &weight(group.len()))));
            for (digit, part) in (0..).zip(parts) {
                part.iter().for_each(|&symbol| words[symbol].push(digit));
                waiting.push(part);
            }
        }
    }
    words
}

fn most_even(doubled: &[BigUint], whole: &BigUint) -> usize {
    (0..doubled.len()).min_by_key(|&at| whole.max(&doubled[at]) - whole.min(&doubled[at])).unwrap_or(0)
}

fn past_half(doubled: &[BigUint], whole: &BigUint) -> usize {
    doubled.iter().position(|first| first >= whole).unwrap_or(doubled.len() - 1)
}

/// The first bit of a prefix code that Fano's method could not give. `group` is sorted, and its words share
/// `depth` bits.
fn first_miscut(typed: &TypedSource, words: &[Word], group: &[usize], depth: usize) -> Option<Rich> {
    let owned =
        |&symbol: &usize| rich![brief_word(&words[symbol], symbol), " for ", chip(&typed.alphabet, symbol)];
    if let [only] = group {
        let fault = " goes on after its symbol is alone in its part.";
        return (words[*only].len() > depth).then(|| rich!["The word ", owned(only), fault]);
    }
    let (zeros, ones): (Vec<usize>, Vec<usize>) =
        group.iter().partition(|&&symbol| words[symbol][depth] == 0);
    let bit = rich![format!("Bit {} of ", depth + 1), listed(group.iter().map(owned))];
    if zeros.is_empty() || ones.is_empty() {
        return Some(rich![bit, " is the same in each, so it cuts nothing."]);
    }
    let counts = typed.source.counts();
    let weight = |part: &[usize]| part.iter().map(|&symbol| &counts[symbol]).sum::<BigUint>();
    let heavier = |one: &[usize], other: &[usize]| weight(one).max(weight(other));
    let leads = |one: &[usize], other: &[usize]| counts[one[one.len() - 1]] >= counts[other[0]];
    let fault = if !leads(&zeros, &ones) && !leads(&ones, &zeros) {
        "which no single cut of the sorted list does"
    } else if (1..group.len()).any(|at| heavier(&group[..at], &group[at..]) < heavier(&zeros, &ones)) {
        "but another cut is more even"
    } else {
        return [zeros, ones].iter().find_map(|part| first_miscut(typed, words, part, depth + 1));
    };
    let [zeros, ones] = [zeros, ones].map(|part| typed.show_weight_text(&weight(&part)));
    Some(rich![bit, format!(" parts {zeros} from {ones}, {fault}.")])
}

fn judge(typed: &TypedSource, fano: &Fano, answer: &[String]) -> Judgement {
    let words = answer.iter().map(|typed| read_digits(typed, 2)).collect::<Result<Vec<_>, _>>()?;
    if fano.can_give(&words) {
        return Ok("Every cut is as even as it can be.".into());
    }
    let code = Code { radix: 2, words };
    let fault =
        clash_in(&typed.alphabet, &code).or_else(|| first_miscut(typed, &code.words, fano.order(), 0));
    Err(Verdict::wrong(fault))
}

/// A hint that makes the first cut.
fn first_cut(pencil: &PencilSource, fano: &Fano) -> Rich {
    let (typed, at) = (&pencil.typed, fano.cuts()[0].at);
    let weight = |part: &[usize]| {
        typed.show_weight_text(&part.iter().map(|&symbol| &typed.source.counts()[symbol]).sum())
    };
    let [first, second] = <[_; 2]>::from(fano.order().split_at(at)).map(weight);
    let last = chip(&pencil.typed.alphabet, fano.order()[at - 1]);
    rich!["Fano’s first cut comes after ", last, format!(", and parts {first} from {second}.")]
}

const FIRST_CUT_STEP: usize = 2;

fn cuts_in_words(pencil: &PencilSource, fano: &Fano) -> Rich {
    let name = |place: usize| chip(&pencil.typed.alphabet, fano.order()[place]);
    rich![
        "Sorted, the list is ",
        (0..fano.order().len()).map(name).map(|name| rich![name, " "]).collect::<Rich>(),
        "and it is cut, in turn, after ",
        listed(fano.cuts().iter().map(|cut| name(cut.at - 1))),
        ". "
    ]
}

fn build(dice: &mut Dice, level: Level) -> Problem {
    let (symbols, total) = level.of([(4, 20), (5, 50), (6, 100)]);
    let pencil = PencilSource::random(dice, symbols, total);
    let source = &pencil.typed.source;
    let fano = Fano::new(source, &[]);
    let (words, sorted) = (fano.code().words, fano.order().to_vec());
    let model: Vec<String> = words.iter().map(|word| spell(word)).collect();
    let mut near_miss = model.clone();
    near_miss[0].push('0');
    let working = rich![cuts_in_words(&pencil, &fano), "That gives ", pencil.list_words(&words), "."];
    let statement = "Build Fano’s code for this source, by cutting the sorted list as evenly as possible. Break any tie as you like.";
    let hints = [
        "Sort the symbols, heaviest first. Cut the list into two parts of nearly equal weight, and give one 0 and the other 1.".into(),
        rich!["Sorted, they run ", listed(sorted.iter().map(|&symbol| chip(&pencil.typed.alphabet, symbol))), ". Cut each part again until every symbol is alone."],
        first_cut(&pencil, &fano),
    ];
    let typed = pencil.typed.clone();
    Problem::judged(statement.into(), pencil.blanks("Word"), model, near_miss, move |answer| {
        judge(&typed, &fano, answer)
    })
    .hinted(hints)
    .given(pencil.table())
    .solved(working, pencil.link_to("fano"), FIRST_CUT_STEP)
    .slip(&PAST_HALF, expected_words(miscut(source, &sorted, past_half)))
    .slip(&BY_COUNT, expected_words(miscut(source, &sorted, |cuts, _| (cuts.len() - 1) / 2)))
    .slip(&UNSORTED, expected_words(miscut(source, &(0..symbols).collect::<Vec<_>>(), most_even)))
}

/// A source with no tied cuts, so that its cost has one value. Above the first level, most are sources on
/// which Huffman wins.
fn untied_source(dice: &mut Dice, level: Level) -> (Source, Vec<usize>) {
    let (symbols, total) = level.of([(4, 20), (5, 50), (6, 100)]);
    let mut tries_for_a_win = level.of([0, 40, 40]);
    loop {
        let shares = dice.split(total, symbols);
        let source = Source::from_counts(shares.iter().copied()).expect("shares are positive");
        let fano = Fano::new(&source, &[]);
        let cost = |code: Code| source.weighted_length(&code.lengths());
        let is_untied = fano.cuts().iter().all(|cut| cut.tied.is_none());
        if is_untied && (tries_for_a_win <= 0 || cost(huffman(&source, Rules::default())) < cost(fano.code()))
        {
            return (source, shares);
        }
        tries_for_a_win -= 1;
    }
}

fn cost(dice: &mut Dice, level: Level) -> Problem {
    let (source, shares) = untied_source(dice, level);
    let (pencil, fano) = (PencilSource::of(&shares), Fano::new(&source, &[]));
    let lengths = [fano.code().lengths(), huffman(&source, Rules::default()).lengths()];
    let average = |lengths: &[usize]| Expected::Exact(source.average_length(lengths));
    let [ours, best] = lengths.each_ref().map(|lengths| average(lengths));
    let [ours_told, best_told] = lengths.each_ref().map(|lengths| {
        let shown = pencil.typed.show_text(&source.average_length(lengths));
        rich![listed(lengths.iter().map(usize::to_string)), ", so L ", equals(&shown)]
    });
    let working = rich![
        cuts_in_words(&pencil, &fano),
        "In the order given, Fano’s lengths are ",
        ours_told,
        ". Huffman’s are ",
        best_told,
        "."
    ];
    let unweighted =
        lengths.iter().map(|lengths| Expected::Exact(ratio(lengths.iter().sum::<usize>(), lengths.len())));
    let hints = [
        "Only the lengths matter. Fano’s come from cutting the sorted list evenly, and Huffman’s from merging the two lightest.".into(),
        format!("Each code has {} inner nodes, and their weights add up to its L.", source.size() - 1).into(),
        first_cut(&pencil, &fano),
    ];
    // Each cut takes two steps, and the finished code and its bound one each.
    let (entropy, comparing_step) = (source.entropy(2), FIRST_CUT_STEP + 2 * fano.cuts().len() + 2);
    let meaning = move |blank: usize, given: &[Given]| {
        let is_upside_down = given[0].number()?.value < given[1].number()?.value;
        below_entropy(&given[blank], entropy)
            .or_else(|| is_upside_down.then(|| "No prefix code can be shorter than Huffman’s.".into()))
    };
    let statement =
        "Find the average length, in bits per symbol, of Fano’s code for this source, and of Huffman’s.";
    Problem::values(statement.into(), vec![("Fano’s L", ours.clone()), ("Huffman’s L", best.clone())])
        .given(pencil.table())
        .explained(meaning)
        .hinted(hints)
        .solved(working, pencil.link_to("fano"), comparing_step)
        .slip(&ASSUMED_OPTIMAL, vec![ours.clone(), ours])
        .slip(&ASSUMED_OPTIMAL, vec![best.clone(), best.clone()])
        .slip(&OTHER_CODE, vec![average(&shannon::lengths(&source, 2)), best])
        .slip(&UNWEIGHTED, unweighted.collect())
}
