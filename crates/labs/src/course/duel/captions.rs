//! What each step shows, and why.

use super::budget::spent_on_lead;
use super::contest::{Contest, Round};
use crate::kit::legacy::brief_word;
use crate::kit::legacy::{Notation, decimal, equals, grouped, plural, rounded};
use crate::kit::legacy::{Rich, Span, action, chip, strong};
use crate::kit::link::Edit;
use crate::kit::parts::given_code::{fixed_code, write_code};
use fewerbits_coding::code::Code;
use fewerbits_coding::duel::{Outcome, lead_bound};
use fewerbits_coding::exact::{ratio, whole};
use fewerbits_coding::huffman::{Rules, huffman};
use num_traits::Signed;
use std::cmp::Ordering;
use std::ops::Range;

pub(super) fn meet(contest: &Contest, is_implied: bool) -> Rich {
    let rival = if is_implied {
        format!("The rival gives each {}; type your own instead. ", plural(contest.lengths(0)[1], "bit"))
    } else {
        "The rival is uniquely decodable, so it may enter. ".to_owned()
    };
    rich![
        "Shannon’s code gives each symbol ⌈log₂ 1/p⌉ bits. ",
        rival,
        "A symbol is drawn, and ",
        strong("the shorter word wins"),
        ". Each column is as wide as its chance."
    ]
}

/// "Shannon wins by 1 bit".
pub(super) fn result_on(contest: &Contest, symbol: usize) -> Span {
    let margin = plural(contest.duel.lead(symbol).abs(), "bit");
    strong(match contest.duel.outcome(symbol) {
        Outcome::ShannonWins => format!("Shannon wins by {margin}"),
        Outcome::Draw => "it is a draw".to_owned(),
        Outcome::RivalWins => format!("the rival wins by {margin}"),
    })
}

pub(super) fn judge(contest: &Contest, turn: Range<usize>) -> Rich {
    let (symbol, typed) = (turn.start, &contest.typed);
    if turn.len() > 1 {
        let [shannon, draws, rival] = Outcome::ALL
            .map(|outcome| turn.clone().filter(|&symbol| contest.duel.outcome(symbol) == outcome).count());
        return rich![format!(
            "The other {} are judged in the same way. Shannon’s word is shorter on {shannon}, the rival’s on {rival}, \
             and they are level on {draws}. Each counts by its width.",
            plural(turn.len(), "symbol")
        )];
    }
    let [shannon, rival] = contest.lengths(symbol);
    let reason = match contest.size() {
        1 => "a word cannot be empty".to_owned(),
        _ => format!("log₂ 1/p {}", equals(&rounded(typed.source.information(symbol, 2), 2))),
    };
    rich![
        chip(&typed.alphabet, symbol),
        format!(
            " has p {}, and {reason}, so Shannon’s word has {}. ",
            equals(&typed.show_probability_text(symbol)),
            plural(shannon, "bit")
        ),
        "The rival’s word ",
        brief_word(&contest.duel.rival.words[symbol], symbol),
        format!(" has {rival}. Whenever this symbol comes, "),
        result_on(contest, symbol),
        "."
    ]
}

/// The three odds in a sentence.
pub(super) fn odds_told(contest: &Contest) -> Rich {
    let [shannon, draw, rival] = contest.duel.odds().map(|chance| strong(contest.show_text(&chance)));
    rich![
        "Shannon wins with chance ",
        shannon,
        ", the rival with ",
        rival,
        ", and they draw with ",
        draw,
        ". "
    ]
}

pub(super) fn odds(contest: &Contest) -> Rich {
    let ([wins, _, losses], [shannon, rival]) = (contest.duel.odds(), contest.averages());
    let lesson = match (wins.cmp(&losses), shannon.cmp(&rival)) {
        (Ordering::Less, Ordering::Less) | (Ordering::Greater, Ordering::Greater) => {
            "Yet the winner is longer on average"
        }
        _ => "The odds ignore the margins, which the averages count",
    };
    let [shannon, rival] = [shannon, rival].map(|average| contest.typed.show_text(&average));
    rich![
        "Sort the columns, and add up their widths. ",
        odds_told(contest),
        format!("{lesson}: Shannon {shannon}, rival {}.", plural(rival, "bit"))
    ]
}

fn score_told(contest: &Contest, rounds: &[Round]) -> String {
    let [shannon, draws, rival] = contest.score(rounds);
    format!(
        "Shannon has {}, the rival has {}, and {} drawn",
        plural(shannon, "win"),
        grouped(rival),
        match draws {
            0 => "none is".to_owned(),
            1 => "1 is".to_owned(),
            _ => format!("{} are", grouped(draws)),
        }
    )
}

pub(super) fn round(contest: &Contest, rounds: &[Round]) -> Rich {
    let symbol = rounds[rounds.len() - 1].symbol;
    let [shannon, rival] = contest.codes().map(|code| brief_word(&code.words[symbol], symbol));
    rich![
        format!("Round {}. A dart thrown at random lands on ", rounds.len()),
        chip(&contest.typed.alphabet, symbol),
        ". Shannon sends ",
        shannon,
        " and the rival ",
        rival,
        ", so ",
        result_on(contest, symbol),
        format!(". So far {}.", score_told(contest, rounds))
    ]
}

pub(super) fn batch(contest: &Contest, rounds: &[Round], seed: u64, step: usize) -> Rich {
    let gaps = contest.score(rounds).into_iter().zip(contest.duel.odds());
    let gap =
        gaps.map(|(count, chance)| (ratio(count, rounds.len()) - chance).abs()).max().unwrap_or_default();
    let [shannon, rival] =
        [0, 1].map(|side| rounds.iter().map(|round| contest.lengths(round.symbol)[side]).sum::<usize>());
    rich![
        "After ",
        strong(plural(rounds.len(), "round")),
        format!(
            " {}. No outcome’s share is more than {} from its chance. Shannon has sent {}, and the rival {}. ",
            score_told(contest, rounds),
            decimal(&gap, 4),
            plural(shannon, "bit"),
            grouped(rival)
        ),
        action("Another run", Edit::default().set("seed", seed.wrapping_add(1)).set("step", step))
    ]
}

pub(super) fn bound(contest: &Contest, c: usize) -> Rich {
    let times = match c {
        1 => "p".to_owned(),
        2..=20 => format!("{}p", grouped(1 << (c - 1))),
        _ => format!("2^{}·p", c - 1),
    };
    let chance = contest.chance_of_lead(c);
    let here = if chance == whole(0) {
        "This rival is never so far ahead.".to_owned()
    } else {
        let spent = Notation::Fraction.show_text(&spent_on_lead(contest, c));
        format!("This rival pays {spent} for a chance of {}.", contest.show_text(&chance))
    };
    rich![
        format!(
            "Shannon’s word costs at least p/2 of a Kraft budget of 1, so a word {} shorter costs at least {times}. \
             Such a lead therefore has a chance of ",
            plural(c, "bit")
        ),
        strong(format!("at most {}", Notation::Fraction.show_text(&lead_bound(c)))),
        if c == 1 { ", which is no limit yet. " } else { ". " },
        here
    ]
}

pub(super) fn curve(contest: &Contest, handicap: i64) -> Rich {
    let duel = &contest.duel;
    let mean =
        contest.show_text(&(duel.chance(&|lead| lead > handicap) - duel.chance(&|lead| lead < handicap)));
    let (start, average) = if handicap == 0 {
        ("Nothing was rounded here.", "averages")
    } else {
        ("To undo the rounding, give Shannon a 1-bit start.", "averages at most")
    };
    rich![
        format!(
            "{start} With a lead of t the rival scores +1, 0 or −1: never above 2ᵗ − 1, which {average} its Kraft sum less 1. So "
        ),
        strong("no mean score is above 0"),
        format!(". This one is {mean}.")
    ]
}

fn offer(contest: &Contest, label: &str, code: &Code) -> Option<Rich> {
    let edit = Edit::default().set("code", write_code(&contest.typed.alphabet, code)).set("step", "last");
    (code.lengths() != contest.duel.rival.lengths()).then(|| rich![" ", action(label, edit)])
}

pub(super) fn verdict(contest: &Contest) -> Rich {
    let [shannon, _, rival] = contest.duel.odds();
    let standing = match rival.cmp(&shannon) {
        Ordering::Greater => "This rival wins more often than it loses.",
        Ordering::Equal => "This rival only breaks even.",
        Ordering::Less => "This rival loses more often than it wins.",
    };
    let fixed = || offer(contest, "Try a fixed-length code", &fixed_code(contest.size()));
    let Some(spoiler) = contest.duel.spoiler() else {
        if contest.size() == 1 {
            return rich![
                standing,
                " A lone symbol already has the shortest word that there is, so ",
                strong("no rival can win"),
                "."
            ];
        }
        return rich![
            standing,
            " The source is dyadic, so Shannon’s code wastes nothing and ",
            strong("no rival can come out ahead"),
            ". Only the same lengths break even.",
            fixed()
        ];
    };
    let best = huffman(&contest.typed.source, Rules::default());
    rich![
        standing,
        format!(
            " The source is not dyadic, so rounding leaves {} of Shannon’s budget unused. Spend that, and ",
            Notation::Fraction.show_text(&(whole(1) - contest.duel.shannon.kraft_sum()))
        ),
        strong("a rival can win and never lose"),
        ".",
        offer(contest, "Try such a rival", &spoiler).or_else(|| offer(contest, "Try Huffman’s code", &best))
    ]
}
