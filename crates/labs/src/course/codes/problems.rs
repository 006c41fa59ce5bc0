//! Practise: name a code's class, find a string with two readings, and decode with delay.

use super::model::{CODE, Codes, DECODE, Step, readings_of, witness_steps};
use super::say::{self, DISTINCT, ENDINGS, FIRST_FIT, FIRST_OVERLAP, KRAFT, PREFIX};
use crate::kit::study::{cite_message, sent_as};
use crate::kit::*;
use fewerbits_coding::decodability::Class::{Nonsingular, PrefixFree, Singular, UniquelyDecodable};
use fewerbits_coding::decodability::{SuffixTest, Witness, classify, shared_word, shortest_witness};

/// The most suffixes, and the most digits in a code or a string, that suit pencil and paper.
const MOST_SUFFIXES: usize = 6;
const MOST_DIGITS: usize = 48;

pub(super) static SKILLS: &[Skill] = &[
    Skill::new("classify", say::CLASSIFY, &[&KRAFT, &DISTINCT, &PREFIX, &ENDINGS], draw_any, name_class),
    Skill::new("witness", say::FIND_WITNESS, &[&FIRST_OVERLAP], draw_ambiguous, find_witness),
    Skill::new("decode", say::DECODE_WITH_DELAY, &[&FIRST_FIT], draw_delayed, decode),
];

/// Draws binary codes until `accept` makes something of one. Links hold seeds, so this may not change.
fn draw_code<T>(dice: &mut Dice, level: Level, accept: impl Fn(&Code) -> Option<T>) -> (Link, T) {
    let (size, longest) = level.of([(3, 3), (4, 4), (5, 4)]);
    loop {
        let word = |_| {
            let length = dice.between(1..=longest).max(dice.between(1..=longest - 1));
            (0..length).map(|_| u8::from(dice.flip())).collect()
        };
        let mut code = Code { radix: 2, words: (0..size).map(word).collect() };
        code.words.order_by_key(Vec::len);
        if let Some(made) = accept(&code) {
            let words = joined(code.words.iter().map(|word| spell(word)), ",");
            return (Link::new("codes").with(CODE.key, &words.to_string()), made);
        }
    }
}

fn draw_any(dice: &mut Dice, level: Level) -> Link {
    let class =
        dice.pick(&[&[Singular][..], &[Nonsingular; 3], &[UniquelyDecodable; 3], &[PrefixFree]].concat());
    let suits = |test: &SuffixTest| test.class() == class && test.suffixes().len() <= MOST_SUFFIXES;
    draw_code(dice, level, |code| Some(SuffixTest::new(code)).filter(suits)).0
}

fn draw_ambiguous(dice: &mut Dice, level: Level) -> Link {
    let sizes = level.of([3..=4, 4..=5, 5..=8]);
    let suits = |witness: &Witness| sizes.contains(&witness.readings.concat().len());
    let witness_of = |code: &Code| shared_word(code).is_none().then(|| shortest_witness(code))?.filter(suits);
    let (link, witness) = draw_code(dice, level, witness_of);
    link.with(DECODE.key, &spell(&witness.digits))
}

fn draw_delayed(dice: &mut Dice, level: Level) -> Link {
    let clash = |code: &Code| code.prefix_clash().filter(|_| classify(code) == UniquelyDecodable);
    let (link, ((_, longer), code)) = draw_code(dice, level, |code| Some((clash(code)?, code.clone())));
    let mut message: Vec<usize> = (0..level.of([3, 5, 7])).map(|_| dice.below(code.words.len())).collect();
    message.insert(dice.below(2), longer);
    link.with(DECODE.key, &spell(&code.encode(&message)))
}

fn small_binary(setting: &Setting<'_>) -> Option<Codes> {
    setting.open().filter(|run: &Codes| run.code.radix == 2 && run.code.words.concat().len() <= MOST_DIGITS)
}

/// Two readings of the typed digits, or why there are not two.
pub(super) fn judge_witness(run: &Codes, typed: &str) -> std::result::Result<Witness, Verdict> {
    let digits = read_digits(typed, run.code.radix)?;
    let reason = match &readings_of(&run.alphabet, &run.code, &digits).complete(digits.len(), 2)[..] {
        [] => say::no_split(brief_digits(&digits)),
        [only] => say::one_split(brief_digits(&digits), cite_message(&run.alphabet, only)),
        [one, other, ..] => return Ok(Witness { digits, readings: [one.clone(), other.clone()] }),
    };
    Err(Verdict::wrong(reason))
}

fn both_readings(run: &Codes, witness: &Witness) -> Rich {
    let messages = run.written(&witness.readings);
    say::reads_as_both(digits(spell(&witness.digits)), &messages[0], &messages[1])
}

/// A codeword, one that it begins, and the suffix that dangles.
fn overlap(code: &Code) -> Option<[Codeword; 3]> {
    let (short, long) = code.prefix_clash().map(|(short, long)| (&code.words[short], &code.words[long]))?;
    Some([short, long, &long[short.len()..]].map(brief_digits))
}

fn name_class(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = small_binary(setting).filter(|run| run.test.suffixes().len() <= MOST_SUFFIXES)?;
    let (code, class, words) = (&run.code, run.class, &run.code.words);
    let all = listed(words.iter().map(|word| brief_digits(word)));
    let suffixes = listed((0..run.test.suffixes().len()).map(|suffix| brief_digits(run.test.digits(suffix))));
    let shared = shared_word(code).map(|(symbol, _)| brief_digits(&words[symbol]));
    let working = match (&shared, &run.witness) {
        (Some(shared), _) => say::share_codeword(shared),
        (None, Some(witness)) => say::all_differ().then(both_readings(&run, witness)),
        _ if class == PrefixFree => say::none_begins_another(),
        _ => say::no_suffix_is_codeword(&suffixes),
    };
    let options = [Singular, Nonsingular, UniquelyDecodable, PrefixFree];
    let why_not = |option: usize| match (options[option], &shared, &run.witness, overlap(code)) {
        (Singular, ..) => say::not_singular(&all),
        (Nonsingular, Some(_), ..) => say::has_a_repeat(&all),
        (Nonsingular, .., Some(_)) => say::not_ambiguous(&suffixes),
        (Nonsingular, ..) => say::needs_an_overlap(&all),
        (PrefixFree, .., Some([short, long, _])) => say::has_an_overlap(short, long),
        (_, Some(shared), ..) => say::count_symbols(shared),
        (_, _, Some(witness), _) => say::count_splits(digits(spell(&witness.digits))),
        _ => say::has_no_overlap(&all),
    };
    let [statement, hints @ ..] = say::classify(brief_digits(words.iter().min_by_key(|word| word.len())?));
    let ends_another = |word: &Word| words.iter().any(|other| other != word && other.ends_with(word));
    let slips = match class {
        Nonsingular if code.kraft_sum() <= whole(1) => vec![(&KRAFT, UniquelyDecodable)],
        Nonsingular => vec![(&DISTINCT, UniquelyDecodable)],
        UniquelyDecodable if words.iter().any(ends_another) => vec![(&PREFIX, Nonsingular)],
        UniquelyDecodable => vec![(&PREFIX, Nonsingular), (&ENDINGS, PrefixFree)],
        _ => Vec::new(),
    };
    // Only the suffix test can tell the middle two classes apart.
    let step = run.timeline.index_of(if run.finds.is_empty() { Step::Verdict } else { Step::Find(0) });
    let problem =
        Problem::choice(statement, say::class_options().into(), class as usize, &why_not).hinted(hints);
    let slips = slips.into_iter().map(|(mistake, chosen)| (mistake, Expected::count(chosen as usize)));
    Some(problem.given(run.table(&[])).worked(working, step).with_slips(slips))
}

fn find_witness(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = small_binary(setting).filter(|run| run.class == Nonsingular)?;
    let witness = run.witness.clone().filter(|witness| witness.digits.len() <= MOST_DIGITS)?;
    let (words, [short, long, suffix]) = (&run.code.words, overlap(&run.code)?);
    let first = brief_digits(witness.readings.iter().map(|reading| &words[reading[0]]).min()?);
    let [statement, label, hints @ ..] = say::find_witness(short, long, suffix, witness.digits.len(), first);
    let working = say::witness_method().then(both_readings(&run, &witness));
    let (table, step) = (run.table(&[]), run.timeline.index_of(witness_steps(&witness).next()?));
    let slip = (&FIRST_OVERLAP, Expected::Digits(words[run.code.prefix_clash()?.1].clone()));
    let [model, near_miss] = [0, 1].map(|start| vec![spell(&witness.digits[start..])]);
    let judge = move |answer: &[String]| Ok(both_readings(&run, &judge_witness(&run, &answer[0])?));
    let problem = Problem::judged(statement, vec![label.into()], model, near_miss, judge).hinted(hints);
    Some(problem.given(table).worked(working, step).with_slips([slip]))
}

fn decode(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = small_binary(setting)
        .filter(|run| run.class == UniquelyDecodable && run.digits.len() <= MOST_DIGITS)?;
    let (message, words) = (run.parses().pop().filter(|message| message.len() > 1)?, &run.code.words);
    let shortest_fit =
        |rest: &[u8]| (1..=rest.len()).find_map(|end| words.iter().position(|word| *word == rest[..end]));
    let (mut first_fit, mut rest) = (Vec::new(), &run.digits[..]);
    while let Some(symbol) = shortest_fit(rest) {
        first_fit.push(symbol);
        rest = &rest[words[symbol].len()..];
    }
    let [right, first_fit] = [&message, &first_fit].map(|message| Expected::message(&run.alphabet, message));
    let split: Vec<String> = message.iter().map(|&symbol| spell(&words[symbol])).collect();
    let working = say::only_split(digits(split.join(" ")), right.spelled());
    let [short, long, suffix] = overlap(&run.code)?;
    let [bits, first, rest] = [split.concat(), split[0].clone(), split[1..].concat()].map(digits);
    let [statement, hints @ ..] = say::decode_problem(bits, short, long, suffix, first, rest);
    let (table, step) = (run.table(&[]), run.timeline.index_of(Step::Read(1)));
    let problem = Problem::value(statement, common::message(), right).hinted(hints).given(table);
    let resent = move |given: &Given| Some(sent_as(&run.code.encode(given.message()?), &run.digits, 2));
    Some(
        problem
            .worked(working, step)
            .slip(&FIRST_FIT, vec![first_fit])
            .explained(move |_, all| resent(&all[0])),
    )
}
