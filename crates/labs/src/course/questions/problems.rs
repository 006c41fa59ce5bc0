//! Practise: the least average, a best first question, and the least average with slices.

use super::game::Game;
use crate::kit::legacy::equals;
use crate::kit::legacy::{Rich, chip, listed};
use crate::kit::link::Link;
use crate::kit::study::averages::below_entropy;
use crate::kit::study::samples::PencilSource;
use crate::kit::study::{Dice, Expected, Level, Mistake, Problem, Skill, Verdict, cite_message, read_set};
use fewerbits_coding::code::fixed_length;
use fewerbits_coding::exact::ratio;
use fewerbits_coding::questions::{Allowed, Split, answers, cost, every_split, one_by_one};

pub(super) static SKILLS: [Skill; 3] = [
    Skill {
        key: "average",
        title: "Find the least average",
        mistakes: &[&ONE_BY_ONE, &UNWEIGHTED, &WORST_CASE],
        generate: average,
        ..Skill::LEGACY
    },
    Skill {
        key: "first",
        title: "Choose the first question",
        mistakes: &[&LIKELIEST],
        generate: first,
        ..Skill::LEGACY
    },
    Skill {
        key: "slices",
        title: "Plan with slice questions",
        mistakes: &[&REORDERED, &UNWEIGHTED],
        generate: slices,
        ..Skill::LEGACY
    },
];

static ONE_BY_ONE: Mistake = Mistake {
    key: "",
    name: "Guessing one by one",
    advice: "That is the cost of trying one symbol at a time. A question may name a whole set of symbols.",
};
static UNWEIGHTED: Mistake = Mistake {
    key: "",
    name: "An unweighted average",
    advice: "That treats the symbols as equally likely. Multiply each one’s number of questions by its probability.",
};
static WORST_CASE: Mistake = Mistake {
    key: "",
    name: "Halving the number of symbols",
    advice: "That many questions always suffice, but likely symbols can be found sooner. Build Huffman’s tree.",
};
static LIKELIEST: Mistake = Mistake {
    key: "",
    name: "Asking about the likeliest symbol alone",
    advice: "The likeliest symbol is not heavy enough here for a question of its own. Look at Huffman’s last merge.",
};
static REORDERED: Mistake = Mistake {
    key: "",
    name: "Grouping symbols that are not neighbours",
    advice: "That is Huffman’s average, but a slice cannot pick out symbols from both ends. Keep them in order.",
};

fn deal(dice: &mut Dice, level: Level, ask: &str) -> (PencilSource, Game, Link) {
    let pencil = PencilSource::random(dice, level.of([4, 5, 6]), level.of([20, 20, 50]));
    let game = Game::new(pencil.typed.clone(), ask);
    let link = Link::new("questions").with("source", &pencil.text).with("ask", ask);
    (pencil, game, link)
}

/// Asks for the best plan's average.
fn least_average(statement: &str, (pencil, game, link): &(PencilSource, Game, Link)) -> Problem {
    let source = &game.typed.source;
    let lengths: Vec<usize> = answers(source.size(), &game.plan).iter().map(Vec::len).collect();
    let terms: Vec<String> = game
        .order
        .iter()
        .map(|&symbol| format!("{} × {}", game.typed.show_probability_text(symbol), lengths[symbol]))
        .collect();
    let working = rich![
        "A best plan opens with “",
        game.wording(&game.plan[0]),
        format!("” It averages {} {}.", terms.join(" + "), equals(&game.in_questions(&game.best_cost)))
    ];
    let method = match game.allowed {
        Allowed::Sets => {
            "A best plan is a Huffman tree. Merge the two lightest items until one is left: the sums add up to the average."
        }
        Allowed::Slices => {
            "Each question cuts the row in two. Try the cuts near the middle of the weight, and do the same on each side."
        }
    };
    let hints = [
        "The average is the sum, over the symbols, of p × the number of questions that find the symbol."
            .into(),
        method.into(),
        rich!["One best plan opens with “", game.wording(&game.plan[0]), "”"],
    ];
    let entropy = source.entropy(2);
    Problem::values(
        statement.into(),
        vec![("Questions on average", Expected::Exact(source.share(&game.best_cost)))],
    )
    .given(pencil.table())
    .explained(move |_, given| below_entropy(&given[0], entropy))
    .hinted(hints)
    .solved(working, link.clone(), game.plan.len() + 1)
    .slip(&UNWEIGHTED, vec![Expected::Exact(ratio(lengths.iter().sum::<usize>(), lengths.len()))])
}

fn average(dice: &mut Dice, level: Level) -> Problem {
    let dealt = deal(dice, level, "free");
    let source = &dealt.1.typed.source;
    least_average("X is drawn from this source, and you may ask any yes/no questions. How many does the best plan need on average?", &dealt)
        .slip(&ONE_BY_ONE, vec![Expected::Exact(source.share(&cost(source, &one_by_one(source))))])
        .slip(&WORST_CASE, vec![Expected::count(fixed_length(2, source.size()))])
}

fn slices(dice: &mut Dice, level: Level) -> Problem {
    let dealt = deal(dice, level, "slice");
    let huffman = dealt.1.typed.source.share(&dealt.1.huffman_cost);
    least_average("The symbols are in alphabetical order, and you may only ask questions such as “is X > b?”. How many does the best plan need on average?", &dealt)
        .slip(&REORDERED, vec![Expected::Exact(huffman)])
}

fn first(dice: &mut Dice, level: Level) -> Problem {
    let (pencil, game, link) = deal(dice, level, "free");
    let alphabet = game.typed.alphabet.clone();
    let spelled = |symbols: &[usize]| alphabet.write_message(symbols);
    let likeliest = game.typed.source.by_falling_weight()[0];
    let best = game.plan[0].clone();
    let loss = |split: &Split| game.excess(split);
    let worst =
        every_split(Allowed::Sets, &game.order).into_iter().max_by_key(loss).unwrap_or_else(|| best.clone());
    let side = |symbols: &[usize]| listed(symbols.iter().map(|&symbol| chip(&alphabet, symbol)));
    let working = rich![
        "Huffman’s last merge joins ",
        side(&best.yes),
        format!(" ({}) to ", game.chance(&best.yes)),
        side(&best.no),
        format!(
            " ({}), so ask about either group. That plan averages {}.",
            game.chance(&best.no),
            game.in_questions(&game.best_cost)
        )
    ];
    let lightest = game.typed.source.by_falling_weight().into_iter().rev().take(2).collect::<Vec<_>>();
    let hints = [
        "A best plan is a Huffman tree, and its first question parts the two sides of the last merge.".into(),
        format!(
            "Merge the two lightest items {} times, until two groups are left. Either group will do.",
            game.order.len() - 2
        )
        .into(),
        rich![
            "The lightest symbols weigh ",
            listed(lightest.iter().map(|&symbol| game.typed.show_probability_text(symbol))),
            ", so start with those."
        ],
    ];
    let judge = move |answer: &[String]| {
        let set = read_set(&game.typed.alphabet, &answer[0])?;
        let asked = rich!["Asking about ", cite_message(&game.typed.alphabet, &set)];
        let split = game.question(&game.order, &set).ok_or_else(|| {
            Verdict::wrong(rich![asked.clone(), " always gets a yes, so it tells you nothing."])
        })?;
        let excess = game.excess(&split);
        if excess.bits() == 0 {
            return Ok(Rich::default());
        }
        let [yes, no] = [&split.yes, &split.no].map(|side| game.chance(side));
        let average = game.in_questions(&(excess + &game.best_cost));
        let fact = rich![
            asked,
            format!(
                " parts {yes} from {no}. After that, the best that you can do is {average} on average, and another start does better."
            )
        ];
        Err(if split.yes == [likeliest] || split.no == [likeliest] {
            LIKELIEST.after(fact)
        } else {
            Verdict::wrong(fact)
        })
    };
    let statement = "You want to find X in the fewest yes/no questions on average. Your first is “is X in the set A?”. Give a best A.";
    Problem::judged(
        statement.into(),
        vec!["The symbols of A".to_owned()],
        vec![spelled(&best.yes)],
        vec![spelled(&worst.yes)],
        judge,
    )
    .given(pencil.table())
    .hinted(hints)
    .solved(working, link, 1)
    .judged_slip(&LIKELIEST, spelled(&[likeliest]))
}
