//! Practise: work out the odds, bound a lead, and beat Shannon's code if it can be done.

use super::captions::odds_told;
use super::contest::{Contest, outcome_name};
use crate::kit::frame::{Row, Table};
use crate::kit::input::{TypedSource, parse_code};
use crate::kit::legacy::brief_word;
use crate::kit::legacy::{Notation, fraction, plural};
use crate::kit::legacy::{Rich, chip, digits, listed, word};
use crate::kit::link::Link;
use crate::kit::parts::given_code::write_code;
use crate::kit::study::samples::PencilSource;
use crate::kit::study::{
    Dice, Expected, Given, Judgement, Level, Mistake, Problem, Skill, Verdict, is_none, unstopped,
};
use fewerbits_coding::code::{Code, spell, word_of};
use fewerbits_coding::duel::{Outcome, lead_bound};
use fewerbits_coding::exact::{Exact, ratio, to_f64, whole};
use fewerbits_coding::huffman::{Rules, huffman};
use fewerbits_coding::source::Source;

pub(super) const SKILLS: &[Skill] = &[
    Skill {
        key: "odds",
        title: "Work out the odds of a duel",
        mistakes: &[&COUNTED_SYMBOLS, &LONGER_WINS, &ROUNDED_DOWN],
        generate: odds,
        ..Skill::LEGACY
    },
    Skill {
        key: "bound",
        title: "Compare a lead with its bound",
        mistakes: &[&MORE_THAN_C, &FORGOT_THE_ROUNDING],
        generate: bound,
        ..Skill::LEGACY
    },
    Skill {
        key: "beat",
        title: "Beat Shannon’s code, if it can be done",
        mistakes: &[&OVERSPENT, &GAVE_UP],
        generate: beat,
        ..Skill::LEGACY
    },
];

static COUNTED_SYMBOLS: Mistake = Mistake {
    key: "",
    name: "Counting symbols",
    advice: "That treats all symbols as equally likely. Add up their probabilities instead.",
};
static LONGER_WINS: Mistake = Mistake {
    key: "",
    name: "Letting the longer word win",
    advice: "The two sides are swapped. The code with the shorter word wins the round.",
};
pub(super) static ROUNDED_DOWN: Mistake = Mistake {
    key: "",
    name: "Rounding down",
    advice: "Shannon’s length is log₂ 1/p rounded up. Rounded down, the words might not fit in a prefix code.",
};
static MORE_THAN_C: Mistake = Mistake {
    key: "",
    name: "Leaving out a lead of exactly c",
    advice: "The event is ℓ ≥ ℓ′ + c, so a symbol on which the rival saves exactly c bits counts too.",
};
static FORGOT_THE_ROUNDING: Mistake = Mistake {
    key: "",
    name: "Forgetting the rounding",
    advice: "Rounding up can add nearly a bit to Shannon’s word, so the bound is 2^(1−c), not 2^(−c).",
};
static OVERSPENT: Mistake = Mistake {
    key: "",
    name: "Overspending the Kraft budget",
    advice: "Those lengths have a Kraft sum above 1, so no words of those lengths can be decoded.",
};
static GAVE_UP: Mistake = Mistake {
    key: "",
    name: "Taking Shannon’s code to be unbeatable",
    advice: "That holds only if every probability is a power of 1/2. Otherwise rounding up leaves room to shorten a word.",
};

pub(super) fn odds_problem(contest: &Contest, statement: Rich) -> Problem {
    let source = &contest.typed.source;
    // The odds that these leads and weights would give.
    let odds_by = |lead: &dyn Fn(usize) -> i64, weight: &dyn Fn(usize) -> Exact| {
        let chance = |outcome| {
            (0..source.size()).filter(|&at| Outcome::of_lead(lead(at)) == outcome).map(weight).sum()
        };
        Vec::from(Outcome::ALL.map(chance).map(Expected::Exact))
    };
    let (lead, p) = (|at| contest.duel.lead(at), |at| source.probability(at));
    let floored = |at| (source.information(at, 2) + 1e-9) as i64 - contest.lengths(at)[1] as i64;
    let blanks = Outcome::ALL.map(outcome_name).into_iter().zip(contest.duel.odds().map(expected));
    let meaning = |_, given: &[Given]| {
        let total: Exact = given.iter().filter_map(Given::number).map(|chance| &chance.value).sum();
        let said = format!(
            "The three chances must add up to 1, and yours make {}.",
            Notation::Count.show_text(&total)
        );
        ((to_f64(&total) - 1.0).abs() > 0.003).then(|| said.into())
    };
    Problem::values(statement, blanks.collect())
        .explained(meaning)
        .slip(&COUNTED_SYMBOLS, odds_by(&lead, &|_| ratio(1, source.size())))
        .slip(&LONGER_WINS, odds_by(&|at| -lead(at), &p))
        .slip(&ROUNDED_DOWN, odds_by(&floored, &p))
}

/// A chance exactly, unless the source's own numbers are too long for that to be fair.
fn expected(chance: Exact) -> Expected {
    if chance.denom().bits() <= 14 { Expected::Exact(chance) } else { Expected::rounded(to_f64(&chance), 3) }
}

pub(super) fn bound_problem(contest: &Contest, c: usize) -> Problem {
    let statement = format!(
        "What is the chance that this rival’s word is at least {} shorter than Shannon’s? And what is the bound on \
         that chance, for any uniquely decodable rival on any source?",
        plural(c, "bit")
    );
    let answer =
        |lead, bound| vec![expected(contest.chance_of_lead(lead)), Expected::Exact(lead_bound(bound))];
    Problem::values(statement.into(), ["Chance", "Bound"].into_iter().zip(answer(c, c)).collect())
        .explained(|_, given| {
            let is_broken = given[0].number()?.value > given[1].number()?.value;
            is_broken.then(|| "The chance can never be above its bound.".into())
        })
        .slip(&MORE_THAN_C, answer(c + 1, c))
        .slip(&FORGOT_THE_ROUNDING, answer(c, c + 1))
}

pub(super) fn bound_working(contest: &Contest, c: usize) -> Rich {
    let ahead = contest.duel.symbols_where(&|lead| lead >= c as i64);
    let names = listed(ahead.iter().map(|&symbol| chip(&contest.typed.alphabet, symbol)));
    rich![
        format!("The rival saves {} or more on ", plural(c, "bit")),
        if ahead.is_empty() { "no symbol".into() } else { names },
        format!(
            ", so the chance is {}. The bound is 2^(1−{c}) = {}.",
            contest.show_text(&contest.chance_of_lead(c)),
            fraction(&lead_bound(c))
        )
    ]
}

/// The duel with a typed rival.
pub(super) fn enter(typed: &TypedSource, text: &str) -> Result<Contest, Verdict> {
    let read = parse_code(unstopped(text), Some(2), Some(&typed.alphabet), &mut Vec::new())?;
    let rows = typed.alphabet.align(&read.alphabet, read.named, "code")?;
    let rival = Code { radix: 2, words: rows.into_iter().map(|row| read.code.words[row].clone()).collect() };
    let (words, is_overspent) = (cited(&rival), rival.kraft_sum() > whole(1));
    Contest::new(typed, rival).map_err(|reason| {
        let fact = rich!["The words are ", words, ". ", reason];
        if is_overspent { OVERSPENT.after(fact) } else { Verdict::wrong(fact) }
    })
}

fn cited(code: &Code) -> Rich {
    listed(code.words.iter().enumerate().map(|(symbol, word)| brief_word(word, symbol)))
}

fn judge_rival(contest: &Contest, text: &str) -> Judgement {
    if is_none(text) {
        return match contest.duel.spoiler() {
            Some(_) => Err(GAVE_UP.verdict()),
            None => Ok("Each of Shannon’s words is as short as its probability allows.".into()),
        };
    }
    let entered = enter(&contest.typed, text)?;
    let [shannon, _, rival] = entered.duel.odds();
    if rival > shannon {
        Ok(odds_told(&entered))
    } else {
        Err(Verdict::wrong(rich![
            "Against ",
            cited(&entered.duel.rival),
            ", ",
            odds_told(&entered),
            "That rival does not come out ahead."
        ]))
    }
}

fn bare(code: &Code) -> String {
    code.words.iter().map(|word| spell(word)).collect::<Vec<_>>().join(", ")
}

pub(super) fn beat_problem(contest: &Contest) -> Problem {
    let statement = "Give a uniquely decodable binary code that wins more often than it loses against Shannon’s code, \
                     as a list of words such as 0, 10, 11. If there is no such code, type “none”.";
    let model = contest.duel.spoiler().map_or("none".to_owned(), |code| bare(&code));
    let shorter = |(symbol, length): (usize, usize)| word_of(&(symbol % 2).into(), 2, (length - 1).max(1));
    let greedy = Code {
        radix: 2,
        words: contest.duel.shannon.lengths().into_iter().enumerate().map(shorter).collect(),
    };
    let judged = contest.clone();
    let judge = move |answer: &[String]| judge_rival(&judged, &answer[0]);
    let problem = Problem::judged(
        statement.into(),
        vec!["Words".to_owned()],
        vec![model],
        vec![bare(&contest.duel.shannon)],
        judge,
    )
    .judged_slip(&GAVE_UP, "none".to_owned());
    if greedy.kraft_sum() > whole(1) { problem.judged_slip(&OVERSPENT, bare(&greedy)) } else { problem }
}

/// A source and a rival that suit. The rival is the best code for some other weights.
fn draw(dice: &mut Dice, level: Level, is_dyadic: bool, suits: &dyn Fn(&Contest) -> bool) -> (Contest, Link) {
    loop {
        let symbols = dice.between(level.of([4..=5, 4..=5, 5..=7]));
        let pencil = if is_dyadic {
            PencilSource::halved(dice, symbols)
        } else {
            PencilSource::random(dice, symbols, level.of([10, 20, 100]))
        };
        let contest = Source::from_counts(dice.split(32, symbols))
            .and_then(|weights| Contest::new(&pencil.typed, huffman(&weights, Rules::default())).ok());
        if let Some(contest) = contest.filter(suits) {
            let code = write_code(&contest.typed.alphabet, &contest.duel.rival);
            return (contest, Link::new("duel").with("source", &pencil.text).with("code", &code));
        }
    }
}

fn table(contest: &Contest, with_rival: bool) -> Table {
    let columns = 2 + usize::from(with_rival);
    let row = |symbol: usize| {
        let cells: [Rich; 3] = [
            chip(&contest.typed.alphabet, symbol).into(),
            contest.typed.show_probability_text(symbol).into(),
            word(spell(&contest.duel.rival.words[symbol]), symbol).into(),
        ];
        Row::new(cells[..columns].to_vec(), false)
    };
    Table::new("Source", &["Symbol", "p", "Rival’s word"][..columns], (0..contest.size()).map(row))
}

fn lengths_told(contest: &Contest) -> String {
    format!(
        "Shannon’s lengths ⌈log₂ 1/p⌉ are {}. ",
        contest.duel.shannon.lengths().iter().map(usize::to_string).collect::<Vec<_>>().join(", ")
    )
}

/// The odds follow the meeting and each symbol's result.
fn odds_step(contest: &Contest) -> usize {
    contest.size() + 1
}

/// The rounds that are played between the odds and the first bound.
const ROUND_STEPS: usize = 9;

fn odds(dice: &mut Dice, level: Level) -> Problem {
    let both_win = |contest: &Contest| contest.longest_lead() > 0 && contest.duel.odds()[0] > whole(0);
    let (contest, link) = draw(dice, level, level == Level::Easy, &both_win);
    let statement = "A symbol is drawn, and the shorter word wins: Shannon’s or this rival’s. Find the chance of each outcome.";
    let working = rich![lengths_told(&contest), odds_told(&contest)];
    let hints = [
        "Each symbol is a win for one side, or a draw. An outcome’s chance is the total probability of its symbols.".into(),
        "Shannon’s word has ⌈log₂ 1/p⌉ bits. Compare that with the rival’s, symbol by symbol.".into(),
        lengths_told(&contest).trim_end().into(),
    ];
    let problem = odds_problem(&contest, statement.into()).given(table(&contest, true));
    problem.hinted(hints).solved(working, link, odds_step(&contest))
}

fn bound(dice: &mut Dice, level: Level) -> Problem {
    let c = dice.between(level.of([2..=2, 2..=3, 2..=4]));
    let (contest, link) = draw(dice, level, level == Level::Easy, &|contest| contest.longest_lead() >= c);
    let working = rich![lengths_told(&contest), bound_working(&contest, c)];
    let hints = [
        format!("Add up p over the symbols on which Shannon’s word, of ⌈log₂ 1/p⌉ bits, is longer by {c} or more."),
        "Shannon’s word takes at least p/2 of a Kraft budget of 1, and each bit saved doubles that. So how much p can there be?".to_owned(),
        lengths_told(&contest).trim_end().to_owned(),
    ];
    let problem = bound_problem(&contest, c).given(table(&contest, true));
    problem.hinted(hints.map(Rich::from)).solved(working, link, odds_step(&contest) + ROUND_STEPS + c)
}

fn beat(dice: &mut Dice, level: Level) -> Problem {
    let is_dyadic = dice.below(4) == 0;
    let (contest, link) = draw(dice, level, is_dyadic, &|_| true);
    let (reason, link) = match contest.duel.spoiler() {
        Some(code) => (
            rich![
                format!(
                    "Their Kraft sum is only {}, so one word can lose a bit: ",
                    fraction(&contest.duel.shannon.kraft_sum())
                ),
                digits(bare(&code)),
                " wins on that symbol and draws on the rest."
            ],
            link.with("code", &bare(&code)),
        ),
        None => {
            ("Every probability is a power of 1/2, so no rival wins more often than it loses.".into(), link)
        }
    };
    let working = rich![lengths_told(&contest), reason];
    let hints = [
        "A rival comes out ahead if it is shorter on one symbol and no longer on any other.",
        "Add up 2^(−ℓ) over Shannon’s words. Taking a bit off a word doubles its share, and the sum must stay at most 1.",
        lengths_told(&contest).trim_end(),
    ]
    .map(Rich::from);
    beat_problem(&contest).given(table(&contest, false)).hinted(hints).solved(working, link, "last")
}
