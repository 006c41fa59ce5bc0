//! Problems: grow a dictionary, find its rate, and send a message with it.

use super::book::Book;
use crate::kit::legacy::brief_digits;
use crate::kit::legacy::{Rich, digits, listed};
use crate::kit::legacy::{equals, plural, rounded};
use crate::kit::link::Link;
use crate::kit::prefix::agreed;
use crate::kit::study::averages::below_entropy;
use crate::kit::study::samples::PencilSource;
use crate::kit::study::{
    Dice, Expected, Given, Level, Mistake, Problem, Skill, Verdict, cite_message, read_digits,
};
use fewerbits_coding::code::spell;
use fewerbits_coding::tunstall::Dictionary;

pub(super) const SKILLS: &[Skill] = &[
    Skill {
        key: "grow",
        title: "Grow the dictionary",
        mistakes: &[&OVERFULL, &UNWEIGHTED],
        generate: grow,
        ..Skill::LEGACY
    },
    Skill {
        key: "rate",
        title: "Find the rate",
        mistakes: &[&UPSIDE_DOWN, &UNWEIGHTED, &PART_BITS],
        generate: rate,
        ..Skill::LEGACY
    },
    Skill { key: "send", title: "Send a message", mistakes: &[&LOST_TAIL], generate: send, ..Skill::LEGACY },
];

static OVERFULL: Mistake = Mistake {
    key: "",
    name: "Splitting once too often",
    advice: "That leaves more phrases than words. Stop when another split would not fit, even with words to spare.",
};
static UNWEIGHTED: Mistake = Mistake {
    key: "",
    name: "An unweighted average",
    advice: "The phrases are not equally likely. Weight each length by the probability of its phrase.",
};
static UPSIDE_DOWN: Mistake = Mistake {
    key: "",
    name: "Giving symbols per bit",
    advice: "That is upside down. The rate is the bits in a word divided by the mean length of a phrase.",
};
static PART_BITS: Mistake = Mistake {
    key: "",
    name: "Not paying for unused words",
    advice: "Every word has the full number of bits, even when some words stand for no phrase.",
};
static LOST_TAIL: Mistake = Mistake {
    key: "",
    name: "Dropping the tail",
    advice: "The last symbols were not sent. They stop inside a phrase, so send any phrase that starts with them.",
};

/// A source that is not uniform, and the length of its words.
fn draw(dice: &mut Dice, level: Level) -> (PencilSource, u32) {
    let (symbols, bits) = level.of([(2, 2), (3, 3), (2, 3)]);
    loop {
        let total = dice.pick(level.of([&[4, 5, 8, 10, 20][..], &[10, 20], &[5, 10]]));
        let shares = dice.split(total, symbols);
        if shares[0] != shares[1] {
            return (PencilSource::of(&shares), bits);
        }
    }
}

fn book_of(source: &PencilSource, bits: u32) -> Book<'_> {
    Book::new(&source.typed, Dictionary::new(&source.typed.source).filled(bits), bits)
}

fn link(source: &PencilSource, bits: u32) -> Link {
    Link::new("tunstall").with("source", &source.text).with("bits", &bits.to_string())
}

fn plain_mean(book: &Book<'_>) -> f64 {
    book.leaves.iter().map(|&leaf| book.dictionary.depth(leaf)).sum::<usize>() as f64
        / book.leaves.len() as f64
}

fn grow(dice: &mut Dice, level: Level) -> Problem {
    let (source, bits) = draw(dice, level);
    let book = book_of(&source, bits);
    let answer = |dictionary: &Dictionary, mean| {
        vec![Expected::count(dictionary.phrase_count()), Expected::rounded(mean, 2)]
    };
    let blanks = ["Phrases", "Mean length"]
        .into_iter()
        .zip(answer(&book.dictionary, book.dictionary.mean_length_f64()));
    let statement = rich![format!(
        "Grow the Tunstall dictionary for words of {bits} bits. How many phrases does it have, and what is their mean length \
         in symbols?"
    )];
    let mut overfull = book.dictionary.clone();
    overfull.split(overfull.likeliest());
    let splits = book.dictionary.splits();
    let sum: Vec<String> = splits.iter().map(|&node| book.probability(node)).collect();
    let working = rich![
        "Split ",
        listed(splits[1..].iter().map(|&node| book.chip(node))),
        format!(
            ", which makes {}. The inner nodes, {}, ",
            plural(book.leaves.len(), "phrase"),
            sum.join(" + ")
        ),
        format!("add up to the mean length: {}.", book.mean_and_rate()[0])
    ];
    let (size, capacity) = (source.typed.source.size(), book.capacity());
    let hints = [
        "Start with a phrase for each symbol, and keep splitting the likeliest phrase while there are words enough.".into(),
        format!("There are {capacity} words, and a split adds {}. The mean length starts at 1, and each split adds the probability of the phrase that is split.", plural(size - 1, "phrase")).into(),
        rich!["The first phrase to split is ", book.chip(splits[1]), format!(", which adds {}.", sum[1])],
    ];
    let meaning = move |blank: usize, given: &[Given]| {
        let phrases = given[0].number()?.count(9999).filter(|_| blank == 0)?;
        Some(Rich::from(match phrases {
            _ if phrases > capacity => format!("Words of {bits} bits cannot name that many."),
            _ if phrases < size || (phrases - size) % (size - 1) != 0 => {
                format!("Starting from {size} and adding {} at a time never gives that.", size - 1)
            }
            _ => "There are still words enough for another split.".to_owned(),
        }))
    };
    Problem::values(statement, blanks.collect())
        .explained(meaning)
        .hinted(hints)
        .slip(&OVERFULL, answer(&overfull, overfull.mean_length_f64()))
        .slip(&UNWEIGHTED, answer(&book.dictionary, plain_mean(&book)))
        .given(source.table())
        .solved(working, link(&source, bits), 1)
}

fn rate(dice: &mut Dice, level: Level) -> Problem {
    let (source, bits) = draw(dice, level);
    let book = book_of(&source, bits);
    let (mean, word) = (book.dictionary.mean_length_f64(), f64::from(bits));
    let answer = |rate| vec![Expected::rounded(rate, 2)];
    let [shown_mean, shown_rate] = book.mean_and_rate();
    let working = rich![format!(
        "The mean length of a phrase is Σ p × length {}, and each costs {bits} bits. That is {} per symbol, against an \
         entropy of {}.",
        equals(&shown_mean),
        plural(shown_rate, "bit"),
        rounded(source.typed.source.entropy(2), 3)
    )];
    let statement =
        rich!["How many bits does this Tunstall code spend on each source symbol, in the long run?"];
    let first = book.leaves[0];
    let hints = [
        "Every phrase costs one word, so the rate is the bits in a word over the mean number of symbols in a phrase.".into(),
        format!("A word has {bits} bits. The mean length is the sum of p × length over the {} phrases.", book.leaves.len()).into(),
        rich![book.chip(first), format!(" contributes {} × {}.", book.probability(first), book.dictionary.depth(first))],
    ];
    let entropy = source.typed.source.entropy(2);
    // The mean length is worked out once a message of one phrase has been labelled, cut and decoded.
    let solution = link(&source, bits)
        .with("message", &source.typed.alphabet.write_message(&book.dictionary.phrase(first)));
    Problem::values(statement, vec![("Rate", Expected::rounded(word / mean, 2))])
        .explained(move |_, given| below_entropy(&given[0], entropy))
        .hinted(hints)
        .slip(&UPSIDE_DOWN, answer(mean / word))
        .slip(&UNWEIGHTED, answer(word / plain_mean(&book)))
        .slip(&PART_BITS, answer((book.leaves.len() as f64).log2() / mean))
        .given(book.table(0..book.leaves.len(), true, None))
        .solved(working, solution, book.dictionary.splits().len() + 4)
}

fn send(dice: &mut Dice, level: Level) -> Problem {
    let (source, bits) = draw(dice, level);
    let book = book_of(&source, bits);
    let dictionary = book.dictionary.clone();
    let mut nodes: Vec<usize> = (0..level.of([3, 3, 4])).map(|_| dice.pick(&book.leaves)).collect();
    let whole: String = nodes.iter().map(|&leaf| book.word(leaf)).collect();
    nodes.extend((level != Level::Easy).then(|| dice.pick(&dictionary.splits()[1..])));
    let message = dictionary.expand(nodes, usize::MAX);
    let (text, pieces) = (source.typed.alphabet.write_message(&message), dictionary.parse(&message));
    let model = book.encoded(&pieces);

    let statement =
        rich![format!("Encode {text} with this dictionary. The receiver knows the message’s length.")];
    let cuts = pieces.iter().map(|piece| book.chip(piece.reached));
    let tail = (level != Level::Easy)
        .then_some(" The last stops inside a phrase, so any phrase that starts that way will do.");
    let working = rich!["The message cuts into ", listed(cuts), ", which gives ", digits(&model), ".", tail];
    let hints = [
        "No phrase begins another, so the message can be cut into phrases in only one way. Each is sent as its word.".into(),
        format!("Read symbols from the left until they make a phrase, write its {bits} bits, and go on. Symbols left at the end need a word too.").into(),
        rich!["The first phrase is ", book.chip(pieces[0].leaf), ", whose word is ", digits(book.word(pieces[0].leaf)), "."],
    ];
    let (leaves, count, alphabet) = (book.leaves.clone(), pieces.len(), source.typed.alphabet.clone());
    let without_tail = whole.clone();
    let judge = move |answer: &[String]| {
        let typed = read_digits(&answer[0], 2)?;
        let leaf_of = |word: &[u8]| {
            leaves.get(word.iter().fold(0, |value, &bit| 2 * value + usize::from(bit))).copied()
        };
        let wrong = |fault: Rich| Err(Verdict::wrong(rich![brief_digits(&typed), fault]));
        if typed.len() % bits as usize != 0 {
            return wrong(
                format!(
                    " has {}, which is not a whole number of words of {bits}.",
                    plural(typed.len(), "bit")
                )
                .into(),
            );
        }
        if let Some(unused) = typed.chunks(bits as usize).find(|word| leaf_of(word).is_none()) {
            return wrong(rich![" has the word ", brief_digits(unused), ", which stands for no phrase."]);
        }
        let sent: Vec<usize> = typed.chunks(bits as usize).filter_map(leaf_of).collect();
        let read = dictionary.expand(sent.clone(), usize::MAX);
        let fault = match agreed(&read, &message) {
            all if all == message.len() && sent.len() == count => return Ok(rich![]),
            _ if spell(&typed) == without_tail => return Err(LOST_TAIL.verdict()),
            all if all == message.len() => "goes on after the message".to_owned(),
            all if all == read.len() => "stops short of the message".to_owned(),
            some => format!("parts from the message at symbol {}", some + 1),
        };
        wrong(rich![" decodes to ", cite_message(&alphabet, &read), format!(", which {fault}.")])
    };
    let step = book.dictionary.splits().len() + 2;
    Problem::judged(statement, vec!["Bits".to_owned()], vec![model.clone()], vec![model + "0"], judge)
        .hinted(hints)
        .judged_slip(&LOST_TAIL, whole)
        .given(book.table(0..book.leaves.len(), true, None))
        .solved(working, link(&source, bits).with("message", &text), step)
}
