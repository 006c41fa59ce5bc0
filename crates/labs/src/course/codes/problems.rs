//! Practise: name a code's class, break an ambiguous code, and decode with delay.

use super::panels::code_table;
use super::run::{Codes, readings_of};
use crate::kit::input::Alphabet;
use crate::kit::legacy::Run;
use crate::kit::legacy::brief_digits;
use crate::kit::legacy::plural;
use crate::kit::legacy::{Rich, Span, digits, listed};
use crate::kit::link::Link;
use crate::kit::study::{
    Dice, Expected, Level, Mistake, Problem, Skill, Verdict, cite_message, read_digits, sent_as,
};
use fewerbits_coding::code::{Code, Word, spell};
use fewerbits_coding::decodability::{Class, SuffixTest, Witness, classify, shared_word, shortest_witness};
use fewerbits_coding::exact::whole;
use fewerbits_coding::sorting::Sorting;

pub(super) const SKILLS: &[Skill] = &[
    Skill {
        key: "classify",
        title: "Name a code’s class",
        mistakes: &[&TRUSTED_KRAFT, &TRUSTED_DISTINCT_WORDS, &DEMANDED_PREFIX_FREE, &CHECKED_ENDINGS],
        generate: name_the_class,
        ..Skill::LEGACY
    },
    Skill {
        key: "witness",
        title: "Find a string with two readings",
        mistakes: &[&STOPPED_AT_A_PREFIX],
        generate: find_a_witness,
        ..Skill::LEGACY
    },
    Skill {
        key: "decode",
        title: "Decode with delay",
        mistakes: &[&TOOK_THE_FIRST_FIT],
        generate: decode_with_delay,
        ..Skill::LEGACY
    },
];

static TRUSTED_KRAFT: Mistake = Mistake {
    key: "",
    name: "Taking Kraft’s inequality as proof",
    advice: "A Kraft sum of at most 1 says that some code with these lengths is decodable, not that this one is. Follow the dangling suffixes.",
};
static TRUSTED_DISTINCT_WORDS: Mistake = Mistake {
    key: "",
    name: "Checking single words only",
    advice: "Different words are not enough. See whether two different runs of words can give the same digits.",
};
static DEMANDED_PREFIX_FREE: Mistake = Mistake {
    key: "",
    name: "Taking a prefix for an ambiguity",
    advice: "One word beginning another only makes the decoder wait. Follow the dangling suffixes to see whether the doubt is always settled.",
};
static CHECKED_ENDINGS: Mistake = Mistake {
    key: "",
    name: "Checking endings instead of beginnings",
    advice: "No word here ends another, but prefix-free is about how words begin.",
};
static STOPPED_AT_A_PREFIX: Mistake = Mistake {
    key: "",
    name: "Stopping at the first overlap",
    advice: "A shorter word begins this one, but the digits left over are not whole words. Keep adding words until both readings end together.",
};
static TOOK_THE_FIRST_FIT: Mistake = Mistake {
    key: "",
    name: "Taking the first word that fitted",
    advice: "That leaves digits over. A word that fits may be the start of a longer one, so look ahead before you settle on it.",
};

/// Two readings of the typed digits, or why there are not two.
pub(super) fn judge_witness(alphabet: &Alphabet, code: &Code, typed: &str) -> Result<Witness, Verdict> {
    let digits = read_digits(typed, code.radix)?;
    let fault =
        match <[Vec<usize>; 2]>::try_from(readings_of(alphabet, code, &digits).complete(digits.len(), 2)) {
            Ok(readings) => return Ok(Witness { digits, readings }),
            Err(found) => match found.first() {
                Some(only) => {
                    rich![" can be cut into words in only one way, as ", cite_message(alphabet, only), "."]
                }
                None => " cannot be cut into words at all.".into(),
            },
        };
    Err(Verdict::wrong(rich![brief_digits(&digits), fault]))
}

/// Draws binary codes until `accept` makes something of one.
fn draw_code<T>(dice: &mut Dice, level: Level, accept: impl Fn(&Code) -> Option<T>) -> (Code, T) {
    let (size, longest) = level.of([(3, 3), (4, 4), (5, 4)]);
    loop {
        let mut word = || {
            let length = dice.between(1..=longest).max(dice.between(1..=longest - 1));
            (0..length).map(|_| u8::from(dice.flip())).collect::<Word>()
        };
        let mut code = Code { radix: 2, words: (0..size).map(|_| word()).collect() };
        code.words.order_by_key(Vec::len);
        if let Some(made) = accept(&code) {
            return (code, made);
        }
    }
}

/// Adds the code's table, and the link that works the problem from the start of the phase named.
fn set(problem: Problem, code: &Code, working: Rich, decode: &[u8], phase: &str) -> Problem {
    let words: Vec<String> = code.words.iter().map(|word| spell(word)).collect();
    let link = Link::new("codes").with("code", &words.join(","));
    let link = if decode.is_empty() { link } else { link.with("decode", &spell(decode)) };
    let lab = Codes::new(Alphabet::lettered(words.len()), code.clone(), None);
    let step: usize =
        lab.phases().iter().take_while(|earlier| earlier.name != phase).map(|earlier| earlier.steps).sum();
    problem.given(code_table(&lab.alphabet, code, &[])).solved(working, link, step)
}

/// Two words of which the first begins the second.
fn overlap(code: &Code) -> Option<[Span; 2]> {
    code.prefix_clash().map(|(short, long)| [short, long].map(|symbol| digits(spell(&code.words[symbol]))))
}

/// "0 begins 011, and leaves 11 dangling."
fn first_suffix(code: &Code) -> Option<Rich> {
    let ((short, long), [first, second]) = (code.prefix_clash()?, overlap(code)?);
    let suffix = digits(spell(&code.words[long][code.words[short].len()..]));
    Some(rich![first, " begins ", second, ", and leaves ", suffix, " dangling."])
}

fn suffixes(test: &SuffixTest) -> Rich {
    listed((0..test.suffixes().len()).map(|suffix| digits(spell(test.digits(suffix)))))
}

/// Why a code is not of the class that was `chosen`.
fn not_of_class(code: &Code, test: &SuffixTest, chosen: Class) -> Rich {
    let words = listed(code.words.iter().map(|word| digits(spell(word))));
    let shared = shared_word(code).map(|(symbol, _)| digits(spell(&code.words[symbol])));
    match (chosen, test.class(), overlap(code)) {
        (Class::Singular, ..) => {
            rich!["In a singular code two symbols share a word, but ", words, " all differ."]
        }
        (Class::Nonsingular, Class::Singular, _) => {
            rich!["A nonsingular code has no word twice. Compare ", words, "."]
        }
        (Class::UniquelyDecodable, Class::Singular, _) => {
            rich!["See how many symbols ", shared, " alone could stand for."]
        }
        (Class::PrefixFree, _, Some([short, long])) => {
            rich!["It is not prefix-free, because ", short, " begins ", long, "."]
        }
        (Class::UniquelyDecodable, Class::Nonsingular, _) => {
            let witness = shortest_witness(code).map(|witness| digits(spell(&witness.digits)));
            rich!["See in how many ways ", witness, " can be cut into words."]
        }
        (Class::Nonsingular, Class::UniquelyDecodable, _) => {
            rich![
                "For two readings, a dangling suffix must be a word. All that can dangle here is ",
                suffixes(test),
                "."
            ]
        }
        (Class::Nonsingular, ..) => {
            rich![
                "Two readings must start with two words of which one begins the other. Look for such a pair in ",
                words,
                "."
            ]
        }
        _ => rich!["“Not prefix-free” needs a word that begins another. Look for one in ", words, "."],
    }
}

fn both_readings(code: &Code, witness: &Witness) -> Rich {
    let alphabet = Alphabet::lettered(code.words.len());
    let readings = witness.readings.iter().map(|message| alphabet.write_message(message));
    rich![digits(spell(&witness.digits)), " reads as both ", listed(readings), "."]
}

fn name_the_class(dice: &mut Dice, level: Level) -> Problem {
    use Class::*;
    let class = dice.pick(&[
        Singular,
        Nonsingular,
        Nonsingular,
        Nonsingular,
        UniquelyDecodable,
        UniquelyDecodable,
        UniquelyDecodable,
        PrefixFree,
    ]);
    let (code, test) = draw_code(dice, level, |code| {
        Some(SuffixTest::new(code)).filter(|test| test.class() == class && test.suffixes().len() <= 6)
    });
    let working = match (shared_word(&code), shortest_witness(&code)) {
        (Some((symbol, _)), _) => {
            rich!["Two symbols share the word ", digits(spell(&code.words[symbol])), "."]
        }
        (None, Some(witness)) => rich!["The words all differ, but ", both_readings(&code, &witness)],
        _ if class == PrefixFree => rich!["No word begins another."],
        _ => rich![
            "One word begins another, but all that can dangle is ",
            suffixes(&test),
            ", so no dangling suffix is a word."
        ],
    };
    let options = [
        "Singular",
        "Nonsingular, but not uniquely decodable",
        "Uniquely decodable, but not prefix-free",
        "Prefix-free",
    ];
    let why_not = |option: usize| {
        not_of_class(&code, &test, [Singular, Nonsingular, UniquelyDecodable, PrefixFree][option])
    };
    let hints = [
        "Ask in turn: do two symbols share a word, does a word begin another, and can a string be read in two ways?".into(),
        "Where a word begins another, what is left over dangles. Match that with the words again, and so on: there are two readings only if a word dangles.".into(),
        rich!["Start with the shortest word, ", digits(spell(&code.words[0])), ", and hold it against the start of each of the others."],
    ];
    let statement = rich!["Which describes this code?"];
    let problem =
        Problem::choice(statement, options.map(Rich::from).into(), class as usize, &why_not).hinted(hints);
    // Only the suffix test can tell the middle two classes apart.
    let phase = if matches!(class, Singular | PrefixFree) { "Class" } else { "Suffixes" };
    let problem = set(problem, &code, working, &[], phase);
    let choosing = |class: Class| vec![Expected::count(class as usize)];
    match class {
        Nonsingular if code.kraft_sum() <= whole(1) => {
            problem.slip(&TRUSTED_KRAFT, choosing(UniquelyDecodable))
        }
        Nonsingular => problem.slip(&TRUSTED_DISTINCT_WORDS, choosing(UniquelyDecodable)),
        UniquelyDecodable => {
            let problem = problem.slip(&DEMANDED_PREFIX_FREE, choosing(Nonsingular));
            let ends_another =
                |word: &Word| code.words.iter().any(|other| other != word && other.ends_with(word));
            if code.words.iter().any(ends_another) {
                problem
            } else {
                problem.slip(&CHECKED_ENDINGS, choosing(PrefixFree))
            }
        }
        _ => problem,
    }
}

fn find_a_witness(dice: &mut Dice, level: Level) -> Problem {
    let words = level.of([3..=4, 4..=5, 5..=8]);
    let (code, witness) = draw_code(dice, level, |code| {
        let suits = |witness: &Witness| words.contains(&witness.readings.concat().len());
        shared_word(code).is_none().then(|| shortest_witness(code))?.filter(suits)
    });
    let longer = code.prefix_clash().map_or(Word::new(), |(_, longer)| code.words[longer].clone());
    let judged = code.clone();
    let problem = Problem::judged(
        rich!["This code is not uniquely decodable. Give any string of bits that has two readings."],
        vec!["Bits".to_owned()],
        vec![spell(&witness.digits)],
        vec![spell(&witness.digits[1..])],
        move |answer| {
            let found = judge_witness(&Alphabet::lettered(judged.words.len()), &judged, &answer[0])?;
            Ok(both_readings(&judged, &found))
        },
    );
    let working = rich![
        "Add words to whichever reading is behind until they end together. At the shortest, ",
        both_readings(&code, &witness)
    ];
    let first =
        witness.readings.iter().map(|reading| &code.words[reading[0]]).min().map(|word| digits(spell(word)));
    let hints = [
        "Two readings must start with different words, of which one begins the other.".into(),
        rich![
            "Write one above the other, and keep adding a word to the reading that is behind until both end together. For example, ",
            first_suffix(&code)
        ],
        rich![
            "There is an answer of ",
            plural(witness.digits.len(), "bit"),
            " in which one reading starts with the word ",
            first,
            "."
        ],
    ];
    set(problem.hinted(hints), &code, working, &witness.digits, "Witness")
        .slip(&STOPPED_AT_A_PREFIX, vec![Expected::Digits(longer)])
}

fn decode_with_delay(dice: &mut Dice, level: Level) -> Problem {
    let (code, longer) = draw_code(dice, level, |code| {
        code.prefix_clash().filter(|_| classify(code) == Class::UniquelyDecodable).map(|(_, longer)| longer)
    });
    let mut message: Vec<usize> = (0..level.of([3, 5, 7])).map(|_| dice.below(code.words.len())).collect();
    message.insert(dice.below(2), longer);
    let (alphabet, sent) = (Alphabet::lettered(code.words.len()), code.encode(&message));
    let (mut hasty, mut rest) = (Vec::new(), &sent[..]);
    while let Some(symbol) = code.words.iter().position(|word| rest.starts_with(word)) {
        hasty.push(symbol);
        rest = &rest[code.words[symbol].len()..];
    }
    let written = |message: &[usize]| Expected::message(&alphabet, message);
    let statement =
        rich!["This code is uniquely decodable, but not prefix-free. Decode ", digits(spell(&sent)), "."];
    let cut: Vec<String> = message.iter().map(|&symbol| spell(&code.words[symbol])).collect();
    let working = rich![
        "The only cut that leaves nothing over is ",
        digits(cut.join(" ")),
        ", which is ",
        alphabet.write_message(&message),
        "."
    ];
    let hints = [
        "A word that fits may be only the start of a longer one. The right cut is the one that leaves nothing over.".into(),
        rich!["Where two words fit, follow both until one of them gets stuck. Here ", first_suffix(&code)],
        rich!["The first word is ", digits(&cut[0]), ", which leaves ", digits(cut[1..].concat()), "."],
    ];
    let problem = Problem::values(statement, vec![("Message", written(&message))])
        .hinted(hints)
        .slip(&TOOK_THE_FIRST_FIT, vec![written(&hasty)]);
    set(problem, &code, working, &sent, "Decode")
        .explained(move |_, given| Some(sent_as(&code.encode(given[0].message()?), &sent, 2)))
}
