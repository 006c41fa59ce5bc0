//! Practise. Where a problem asks for a code, any code with the property that is asked for is right.

use super::choices::keep_merges;
use super::fields::{DECODE, MESSAGE};
use super::mistakes::{backwards, merged_low, misbuilt};
use super::model::{Huffman, Step};
use super::picture::{describe_branches, in_full, labelled_tree};
use super::say::{self, CHAINING, LEAF_TO_ROOT, MERGED_LOW, NO_DUMMIES, NOT_RESORTING, TIE_AS_ERROR};
use crate::kit::draw::tree_pane::tree_pane;
use crate::kit::parts::forest::{Beat, NamedForest};
use crate::kit::study::averages::{COMMON_LOG, NATURAL_LOG, UNWEIGHTED, below_entropy};
use crate::kit::study::{clash_in, read_back, sent_as, waste_in};
use crate::kit::*;
use fewerbits_coding::huffman::{Forest, Rules, huffman, is_optimal};
use std::f64::consts::{LN_2, LOG10_2};

pub(super) static SKILLS: &[Skill] = &[
    Skill::new(
        "build",
        say::BUILD,
        &[&CHAINING, &NOT_RESORTING, &LEAF_TO_ROOT],
        draw::easy_to_misbuild,
        build,
    ),
    Skill::new("encode", say::ENCODE_WITH_TREE, &[&LEAF_TO_ROOT], draw::message, encode),
    Skill::new("decode", say::DECODE_WITH_TREE, &[], draw::received, decode),
    Skill::new(
        "average",
        say::MEASURE,
        &[&UNWEIGHTED, &NATURAL_LOG, &COMMON_LOG, &CHAINING, &NOT_RESORTING],
        draw::any,
        average,
    ),
    Skill::new(
        "variance",
        say::LEAST_VARIANCE,
        &[&MERGED_LOW, &CHAINING, &NOT_RESORTING, &LEAF_TO_ROOT],
        draw::tied,
        least_variance,
    ),
    Skill::new("radix", say::MORE_DIGITS, &[&NO_DUMMIES, &LEAF_TO_ROOT], draw::with_radix, more_digits),
    Skill::new("spot", say::SPOT, &[&TIE_AS_ERROR], draw::even, spot),
];

/// Made-up inputs. Seeds are in links, so none may change how it uses the dice.
mod draw {
    use super::*;

    fn source_where(
        dice: &mut Dice,
        (symbols, total): (usize, usize),
        suits: &dyn Fn(&Source) -> bool,
    ) -> Link {
        PencilSource::random_where(dice, symbols, total, suits).link("huffman")
    }

    pub(super) fn any(dice: &mut Dice, level: Level) -> Link {
        source_where(dice, level.of([(4, 10), (5, 20), (7, 100)]), &|_| true)
    }

    /// A source on which a known mistake gives a longer code.
    pub(super) fn easy_to_misbuild(dice: &mut Dice, level: Level) -> Link {
        let shows_a_mistake =
            |source: &Source| misbuilt(source, 2).iter().any(|(_, code)| !is_optimal(source, code));
        source_where(dice, level.of([(4, 20), (6, 50), (8, 100)]), &shows_a_mistake)
    }

    pub(super) fn tied(dice: &mut Dice, level: Level) -> Link {
        source_where(dice, level.of([(5, 10), (6, 20), (7, 25)]), &ties_matter)
    }

    pub(super) fn even(dice: &mut Dice, level: Level) -> Link {
        let is_even = |source: &Source| source.probability_f64(source.by_falling_weight()[0]) < 0.45;
        source_where(dice, level.of([(5, 20), (6, 25), (7, 50)]), &is_even)
    }

    pub(super) fn with_radix(dice: &mut Dice, level: Level) -> Link {
        let (radix, symbols) = dice.pick(&level.of([
            [(3, 4), (3, 4), (3, 5)],
            [(3, 6), (3, 6), (3, 7)],
            [(4, 6), (4, 8), (4, 9)],
        ]));
        source_where(dice, (symbols, level.of([20, 50, 100])), &|_| true).with(RADIX.key, &radix.to_string())
    }

    fn source_and_message(dice: &mut Dice, level: Level) -> (PencilSource, Vec<usize>) {
        let (symbols, total, length) = level.of([(4, 10, 4), (5, 20, 6), (7, 50, 8)]);
        (PencilSource::random(dice, symbols, total), (0..length).map(|_| dice.below(symbols)).collect())
    }

    pub(super) fn message(dice: &mut Dice, level: Level) -> Link {
        let (pencil, message) = source_and_message(dice, level);
        pencil.link("huffman").with(MESSAGE.key, &pencil.typed.alphabet.write_message(&message))
    }

    pub(super) fn received(dice: &mut Dice, level: Level) -> Link {
        let (pencil, message) = source_and_message(dice, level);
        let code = huffman(&pencil.typed.source, Rules::default());
        pencil.link("huffman").with(DECODE.key, &spell(&code.encode(&message)))
    }
}

fn ties_matter(source: &Source) -> bool {
    let variance = |code: Code| source.length_variance(&code.lengths());
    variance(merged_low(source)) != variance(huffman(source, Rules::default()))
}

fn binary(setting: &Setting<'_>) -> Option<Huffman> {
    setting.open().filter(|run: &Huffman| run.code.radix == 2 && run.typed.suits_pencil())
}

/// A hint that makes the first merge.
fn first_merge(run: &Huffman) -> Rich {
    say::first_merge(run.named.group(run.taken_by(0)), &run.named.weights[run.node_of(0)])
}

fn merges_in_words(run: &Huffman) -> Rich {
    let sum = |merge| run.typed.show(&run.typed.source.share(run.forest().weight(run.node_of(merge))));
    let sums: Vec<Number> = (0..run.forest().merges()).map(sum).collect();
    say::merges_make(joined(&sums, ", "), joined(&sums, " + "), run.typed.show(&run.average).of(run.unit()))
}

fn build(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = binary(setting)?;
    Some(code_problem(say::build(run.forest().merges()), run, false))
}

fn least_variance(setting: &mut Setting<'_>) -> Option<Problem> {
    let has_least_variance = |run: &Huffman| run.code == huffman(&run.typed.source, Rules::default());
    let run = binary(setting).filter(|run| ties_matter(&run.typed.source) && has_least_variance(run))?;
    Some(code_problem(say::least_variance(), run, true))
}

fn more_digits(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = setting.open().filter(|run: &Huffman| run.code.radix > 2 && run.typed.suits_pencil())?;
    let (radix, top) = (run.code.radix as usize, brief_digits(&[run.code.radix as u8 - 1]));
    let text =
        say::more_digits(top, in_words(radix), radix, 2 * radix - 1, 3 * radix - 2, run.typed.source.size());
    Some(code_problem(text, run, false))
}

fn code_problem([statement, method]: [Rich; 2], run: Huffman, least_variance: bool) -> Problem {
    let (typed, best) = (&run.typed, &run.code);
    let model: Vec<String> = best.words.iter().map(|word| spell(word)).collect();
    let mut near_miss = model.clone();
    near_miss[0].push('0');
    let entries =
        (0..model.len()).map(|symbol| rich![typed.chip(symbol), " ", codeword(&model[symbol], symbol)]);
    let working = sentences![
        (best.radix > 2).then(|| say::add_dummies(run.forest().dummies())),
        least_variance.then(say::merged_go_high),
        merges_in_words(&run),
        say::one_such_code(joined(entries, ", "))
    ];
    let mut slips = misbuilt(&typed.source, best.radix);
    slips.push((&LEAF_TO_ROOT, backwards(best)));
    slips.extend(least_variance.then(|| (&MERGED_LOW, merged_low(&typed.source))));
    let labels = typed.alphabet.names().iter().map(|name| common::codeword_for(name).into()).collect();
    let (hints, table) = ([say::merge_idea(), method, first_merge(&run)], typed.table());
    let step = run.timeline.index_of(if best.radix == 2 { Step::Merge(0, Beat::Pick) } else { Step::Padded });
    let judge = move |answer: &[String]| judge_code(&run.typed, &run.code, least_variance, answer);
    let problem = Problem::judged(statement, labels, model, near_miss, judge);
    slips.into_iter().fold(
        problem.given(table).hinted(hints).worked(working, step),
        |problem, (mistake, code)| {
            problem.slip(mistake, code.words.into_iter().map(Expected::Digits).collect())
        },
    )
}

fn judge_code(typed: &TypedSource, best: &Code, least_variance: bool, answer: &[String]) -> Judgement {
    let words = answer.iter().map(|typed| read_digits(typed, best.radix));
    let (source, code) = (&typed.source, Code { radix: best.radix, words: words.collect::<Result<_>>()? });
    if let Some(clash) = clash_in(&typed.alphabet, &code) {
        let is_backwards = is_optimal(source, &backwards(&code));
        return Err(if is_backwards { LEAF_TO_ROOT.after(clash) } else { Verdict::wrong(clash) });
    }
    let average = typed.show(&source.average_length(&code.lengths()));
    if !is_optimal(source, &code) {
        // A slip is known by the lengths that it gives each weight, whatever the digits and the order of equals.
        let shape = |code: &Code| {
            let mut pairs: Vec<_> = source.counts().iter().zip(code.lengths()).collect();
            pairs.order();
            pairs
        };
        return Err(
            match misbuilt(source, code.radix).into_iter().find(|(_, slip)| shape(slip) == shape(&code)) {
                Some((mistake, _)) => mistake.after(say::not_shortest(average)),
                None => Verdict::wrong(sentences![say::not_shortest(average), waste_in(typed, &code)]),
            },
        );
    }
    let variance = source.length_variance(&code.lengths());
    if least_variance && variance > source.length_variance(&best.lengths()) {
        return Err(MERGED_LOW.after(say::has_variance(typed.show(&variance))));
    }
    Ok(say::shortest(average))
}

/// The problem with the tree to work from, and the working for this message.
fn with_tree(problem: Problem, run: &Huffman, message: &[usize], step: Step) -> Problem {
    let words = message.iter().map(|&symbol| codeword(spell(&run.code.words[symbol]), symbol));
    let working = say::root_to_leaf(run.typed.alphabet.write_message(message), joined(words, " "));
    let ((nodes, root), levels) = (labelled_tree(&run.named), run.levels());
    let draw =
        move |stage: Size| Scene::new(stage, vec![tree_pane(&nodes, root, root, levels, stage.rect())]);
    problem.pictured(describe_branches(&run.named), draw).worked(working, run.timeline.index_of(step))
}

fn encode(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = binary(setting)?;
    let (alphabet, code, message) = (run.typed.alphabet.clone(), run.code.clone(), &run.sent.symbols);
    let (first, text) = (*message.first()?, alphabet.write_message(message));
    let [statement, hints @ ..] = say::encode_problem(
        text,
        message.len(),
        run.typed.chip(first),
        brief_codeword(&code.words[first], first),
    );
    let problem =
        Problem::value(statement, common::digits(Unit::Bit), Expected::Digits(code.encode(message)))
            .slip(&LEAF_TO_ROOT, vec![Expected::Digits(backwards(&code).encode(message))])
            .explained(move |_, given| Some(read_back(&alphabet, &code, given[0].digits()?)));
    Some(with_tree(problem.hinted(hints), &run, message, Step::Encode(0)))
}

fn decode(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = binary(setting)?;
    let (code, bits, message) = (run.code.clone(), run.sent.digits.clone(), &run.sent.decoding.symbols);
    let first = *message.first().filter(|_| message.len() > 1 && code.encode(message) == bits)?;
    let (word, rest) =
        (brief_codeword(&code.words[first], first), digits(spell(&code.encode(&message[1..]))));
    let [statement, hints @ ..] = say::decode_problem(
        digits(spell(&bits)),
        brief_digits(&bits[..1]),
        run.typed.chip(first),
        word,
        rest,
    );
    let problem =
        Problem::value(statement, common::message(), Expected::message(&run.typed.alphabet, message))
            .explained(move |_, given| Some(sent_as(&code.encode(given[0].message()?), &bits, 2)));
    Some(with_tree(problem.hinted(hints), &run, message, Step::Decode(0)))
}

fn average(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = binary(setting)?;
    let (source, lengths, entropy) = (&run.typed.source, run.code.lengths(), run.entropy);
    let (symbols, total) = (source.size(), lengths.iter().sum::<usize>());
    let exact = |lengths: &[usize]| Expected::Exact(source.average_length(lengths));
    let in_base = |scale: f64| Expected::rounded(entropy * scale, 2);
    let [statement, idea, method] = say::measure(symbols - 1, run.typed.show_probability(0));
    let meaning = move |blank: usize, given: &[Given]| match (blank, given[blank].number()?.float()) {
        (0, length) if length >= entropy + 1.0 => Some(say::within_one_bit()),
        (0, _) => below_entropy(&given[0], entropy),
        (_, own) => (own > (symbols as f64).log2()).then(|| say::entropy_at_most(symbols)),
    };
    let working = sentences![merges_in_words(&run), say::entropy_is(rounded(entropy, 3))];
    let mut problem = Problem::values(statement, vec![("L", exact(&lengths)), ("H", in_base(1.0))])
        .given(run.typed.table())
        .explained(meaning)
        .hinted([idea, method, first_merge(&run)])
        .worked(working, run.timeline.index_of(Step::Average))
        .slip(&NATURAL_LOG, vec![exact(&lengths), in_base(LN_2)])
        .slip(&COMMON_LOG, vec![exact(&lengths), in_base(LOG10_2)]);
    let misbuilt = misbuilt(source, 2).into_iter().map(|(mistake, code)| (mistake, exact(&code.lengths())));
    let unweighted =
        [Expected::Exact(ratio(total, symbols)), Expected::rounded(total as f64 / symbols as f64, 2)];
    for (mistake, length) in misbuilt.chain(unweighted.map(|length| (&UNWEIGHTED, length))) {
        problem = problem.slip(mistake, vec![length, in_base(1.0)]);
    }
    Some(problem)
}

fn spot(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = binary(setting).filter(|run| run.typed.source.size() > 3)?;
    // The last merge cannot be wrong, so its number stands for no fault at all.
    let (symbols, last) = (run.typed.source.size(), run.forest().merges() - 1);
    let planned = setting.dice.below(last + 1);
    let mut forest = Forest::new(run.typed.source.counts(), run.forest().rules());
    let (mut fault, mut ties, mut sound_merges) = (None, Vec::new(), None);
    while let [.., third, second, lightest] = *forest.list() {
        let (merge, is_tie) = (forest.merges(), forest.weight(third) == forest.weight(second));
        let goes_wrong = fault.is_none() && merge >= planned && !is_tie;
        if goes_wrong {
            (fault, sound_merges) = (Some((merge, third, second)), Some(forest.departures()));
        }
        ties.extend(is_tie.then(|| (&TIE_AS_ERROR, Expected::count(merge))));
        forest.merge(&[if goes_wrong || is_tie && setting.dice.flip() { third } else { second }, lightest]);
    }
    // The solution breaks ties as the attempt does, up to its fault.
    let solution =
        setting.link.clone().edited(&keep_merges(&sound_merges.unwrap_or_else(|| forest.departures())));
    let named = NamedForest::new(&run.typed, forest.finished());
    let (taken, sums) = (|merge: usize| named.forest.children(symbols + merge), &named.weights[symbols..]);
    let second_list = listed(named.forest.list_after(1).into_iter().map(|node| &named.weights[node]));
    let [statement, hints @ ..] =
        say::spot(in_full(&named, &Vec::from_iter(0..symbols)), symbols, second_list);
    let working = fault.map_or_else(say::no_fault, |(merge, taken, passed)| {
        say::faulty_merge(merge + 1, named.weighed(taken), named.weighed(passed))
    });
    let why_not = |merge: usize| match named
        .forest
        .list_after(merge)
        .into_iter()
        .rfind(|node| !taken(merge).contains(node))
    {
        Some(left) => say::sound_merge(merge + 1, named.group(taken(merge)), named.weighed(left)),
        None => say::there_is_a_fault(joined(sums, ", ")),
    };
    let row =
        |merge: usize| Row::new(cells![count(merge + 1), named.group(taken(merge)), &sums[merge]], false);
    let (options, faulty) =
        ((1..=last).map(say::merge_number).chain([say::no_merge()]), fault.map(|fault| fault.0));
    let step = run.timeline.index_of(Step::Merge(faulty.unwrap_or(0), Beat::Pick));
    let problem = Problem::choice(statement, options.collect(), faulty.unwrap_or(last), &why_not);
    let table = Table::titled(say::merges_table(), (0..=last).map(row));
    Some(problem.given(table).hinted(hints).solved(working, solution, step).with_slips(ties))
}
