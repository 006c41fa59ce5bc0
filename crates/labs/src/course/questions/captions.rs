//! What is said at each step and move.

use super::game::{Game, Round};
use crate::kit::legacy::{Rich, action, chip, strong};
use crate::kit::legacy::{equals, plural, rounded};
use crate::kit::link::Edit;
use fewerbits_coding::questions::{Allowed, Split, answers, best_plan};
use num_bigint::BigUint;

fn entropy(game: &Game) -> String {
    format!("H {}", equals(&plural(rounded(game.typed.source.entropy(2), 3), "bit")))
}

pub(super) fn opening(game: &Game) -> Rich {
    if let [only] = game.order[..] {
        let only = chip(&game.typed.alphabet, only);
        return rich![
            "X can only be ",
            only,
            ", so no question is needed: the entropy is 0. Add a symbol to play."
        ];
    }
    let rule = match game.allowed {
        Allowed::Sets => "You may ask any yes/no question.",
        Allowed::Slices => "You may only ask “is X > a?”, where > means further along the cards.",
    };
    rich![
        format!(
            "One of these {} is hidden: call it X. {rule} An answer carries at most 1 bit, and X holds ",
            plural(game.order.len(), "symbol")
        ),
        strong(entropy(game)),
        ", so no plan can average fewer questions than that."
    ]
}

/// The last of `asked`.
pub(super) fn question(game: &Game, asked: &[Split]) -> Rich {
    let split = &asked[asked.len() - 1];
    let bits = plural(rounded(split.information(&game.typed.source), 2), "bit");
    let odds = format!(
        " separates a probability of {} from {}, so its answer carries ",
        game.chance(&split.no),
        game.chance(&split.yes)
    );
    let why = match (asked.len(), game.allowed) {
        (1, Allowed::Sets) => ". It is the top of Huffman’s tree, and every game pays for it.".to_owned(),
        (1, Allowed::Slices) => ". No other first cut leads to fewer questions on average.".to_owned(),
        _ => format!(
            ". It is asked with probability {}, and adds just that to the average.",
            game.chance(&split.candidates())
        ),
    };
    rich!["“", game.wording(split), "”", odds, strong(bits), why]
}

pub(super) fn score(game: &Game) -> Rich {
    let average = rich!["The blocks’ widths add up to ", strong(game.in_questions(&game.best_cost)), ". "];
    let try_instead = |label, ask| {
        action(label, Edit::default().set("ask", ask).clear("answers").clear("asked").clear("picked"))
    };
    let rest = match game.allowed {
        Allowed::Sets => rich![
            format!(
                "Write 1 for yes and 0 for no, and the plan is a Huffman code: no plan does better, and it is within 1 of {}. ",
                entropy(game)
            ),
            try_instead("Allow only “is X > a?”", "slice")
        ],
        Allowed::Slices if game.best_cost == game.huffman_cost => {
            format!("That equals Huffman’s average, so in this order asking only slices costs nothing. The floor is {}.", entropy(game)).into()
        }
        Allowed::Slices => rich![
            format!(
                "Huffman needs only {}, because it may group symbols that are not neighbours. The best slices always stay under H + 2. ",
                game.average(&game.huffman_cost)
            ),
            try_instead("Sort the cards first", "sorted")
        ],
    };
    average.and(rest)
}

pub(super) fn found(game: &Game, round: &Round) -> String {
    format!("X is {}: {}", game.typed.alphabet.label(round.live[0]), plural(round.asked.len(), "question"))
}

fn left(round: &Round) -> Option<String> {
    let (_, yes) = round.last()?;
    Some(format!(
        "{}: that leaves {}. ",
        if yes { "Yes" } else { "No" },
        plural(round.live.len(), "candidate")
    ))
}

pub(super) fn hiding(game: &Game, round: &Round) -> Rich {
    let Some(symbol) = round.found() else {
        let start = left(round)
            .unwrap_or_else(|| "Think of one of the symbols, and the best plan will find it. ".to_owned());
        let next = game.planned(&round.live).map(|split| game.wording(split));
        return rich![start, format!("Question {}: ", round.asked.len() + 1), next];
    };
    rich![
        "You were thinking of ",
        chip(&game.typed.alphabet, symbol),
        ". That took ",
        strong(plural(round.asked.len(), "question")),
        format!(
            ", and log₂ 1/p {}. The plan spends its questions on rare symbols, and averages {} if you hide by the odds.",
            equals(&rounded(game.typed.source.information(symbol, 2), 2)),
            game.average(&game.best_cost)
        )
    ]
}

/// What a question is worth, whatever its answer.
pub(super) fn judgement(game: &Game, split: &Split) -> String {
    let bits = plural(rounded(split.information(&game.typed.source), 2), "bit");
    match game.excess(split) {
        excess if excess == BigUint::ZERO => {
            format!("That question carries {bits}, and no other does better here.")
        }
        excess => format!(
            "That question carries {bits}. A better one would lower the average by {}.",
            game.show_text(&excess)
        ),
    }
}

pub(super) fn how_to_ask(game: &Game) -> &'static str {
    match game.allowed {
        Allowed::Sets => "Press the cards that you want to ask about, then Ask.",
        Allowed::Slices => "Press a card to ask whether X comes after it.",
    }
}

pub(super) fn asking(game: &Game, round: &Round) -> Rich {
    let Some((last, _)) = round.last() else {
        return rich![
            "A secret has been drawn with these probabilities. Find it in as few questions as you can. ",
            how_to_ask(game)
        ];
    };
    let Some(symbol) = round.found() else {
        return rich![left(round), judgement(game, last), " ", how_to_ask(game)];
    };
    let source = &game.typed.source;
    let huffman = answers(source.size(), &best_plan(source, Allowed::Sets, &game.order))[symbol].len();
    let verdict = match round.asked.iter().map(|split| game.excess(split)).sum::<BigUint>() {
        excess if excess == BigUint::ZERO => {
            "Luck aside, none of your questions could have been bettered.".to_owned()
        }
        excess => format!(
            "Luck aside, a plan with your questions averages at least {}, where {} is possible.",
            game.average(&(excess + &game.best_cost)),
            game.average(&game.best_cost)
        ),
    };
    rich![
        "You found ",
        chip(&game.typed.alphabet, symbol),
        " in ",
        strong(plural(round.asked.len(), "question")),
        format!("; Huffman’s plan takes {huffman} for it. "),
        verdict
    ]
}
