//! The rules of the game, its best plan, and the two rounds that a link records.

use super::say;
use crate::kit::*;
use fewerbits_coding::knuth_yao::Generator;
use fewerbits_coding::questions::{Allowed, Split, best_plan, cost, least_cost, weight};
use num_bigint::BigUint;

/// The questions that are allowed, and whether the likeliest symbol comes first.
pub(super) const ASK: Field<(Allowed, bool)> = choice!("ask", say::ASK,
    "free" => (Allowed::Sets, false), "slice" => (Allowed::Slices, false), "sorted" => (Allowed::Slices, true));
pub(super) const ANSWERS: Field = Field::state("answers", say::ANSWERS, &[SOURCE.key, ASK.key]);
pub(super) const ASKED: Field = Field::state("asked", say::ASKED, ANSWERS.depends_on);
pub(super) const PICKED: Field = Field::state("picked", say::PICKED, ANSWERS.depends_on);
/// A question counts its symbols if their names would take more bytes than this.
const LONGEST_LIST: usize = 36;

pub(super) struct Game {
    pub typed: TypedSource,
    pub allowed: Allowed,
    /// Every symbol, in the order to which "is X > a?" refers.
    pub order: Vec<usize>,
    pub plan: Vec<Split>,
    /// Σ count·questions for Huffman's plan, and for the best plan with the questions allowed.
    pub huffman_cost: BigUint,
    pub best_cost: BigUint,
    /// The reader hides a symbol, and the lab asks.
    pub hiding: Round,
    /// The lab hides a symbol, and the reader asks.
    pub asking: Round,
    pub seed: u64,
    pub timeline: Timeline<Step>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Step {
    Opening,
    /// The plan gains the question at this place.
    Question(usize),
    Score,
    Hide,
    Ask,
}

/// The questions asked about one secret, and the candidates that are left.
#[derive(Clone)]
pub(super) struct Round {
    pub asked: Vec<Split>,
    pub live: Vec<usize>,
    /// The cards of the question that the reader is putting together.
    pub picked: Vec<usize>,
}

impl Round {
    fn record(&mut self, split: Split, yes: bool) {
        self.live = split.side(yes).to_vec();
        self.asked.push(split);
    }

    /// Whether the answer to one of its questions was yes.
    pub(super) fn answer_to(&self, split: &Split) -> bool {
        split.yes.contains(&self.live[0])
    }
}

/// Adds `symbol` to the picked cards, or takes it out.
pub(super) fn toggled(picked: &[usize], symbol: usize) -> Vec<usize> {
    let others = picked.iter().copied().filter(|&other| other != symbol);
    others.chain((!picked.contains(&symbol)).then_some(symbol)).collect()
}

impl Game {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let (typed, (allowed, is_sorted), seed) = (reader.source()?, reader.get(ASK)?, reader.seed()?);
        let source = &typed.source;
        let order = if is_sorted { source.by_falling_weight() } else { (0..source.size()).collect() };
        let plan = best_plan(source, allowed, &order);
        let (huffman_cost, best_cost) = (least_cost(source, Allowed::Sets, &order), cost(source, &plan));
        let if_playable = |step| (!plan.is_empty()).then_some(step);
        let timeline = Timeline::default()
            .phase(say::PLAN, [Step::Opening].into_iter().chain((0..plan.len()).map(Step::Question)))
            .phase(say::SCORE, if_playable(Step::Score))
            .phase(say::YOU_HIDE, if_playable(Step::Hide))
            .phase(say::YOU_ASK, if_playable(Step::Ask));
        let start = Round { asked: Vec::new(), live: order.clone(), picked: Vec::new() };
        let (hiding, asking) = (start.clone(), start);
        let mut game =
            Self { typed, allowed, order, plan, huffman_cost, best_cost, hiding, asking, seed, timeline };
        let moves = |field| reader.text(field).unwrap_or_default();
        if [game.answer(moves(ANSWERS)), game.ask(moves(ASKED)), game.pick(moves(PICKED))].contains(&None) {
            reader.notice(say::unfit_moves());
        }
        Ok(game)
    }

    /// This and the next two replay a key of the link, and give `None` at a move that does not fit.
    fn answer(&mut self, letters: &str) -> Option<()> {
        letters.chars().try_for_each(|letter| {
            let split = self.planned(&self.hiding.live).filter(|_| "yn".contains(letter)).cloned();
            split.map(|split| self.hiding.record(split, letter == 'y'))
        })
    }

    fn ask(&mut self, questions: &str) -> Option<()> {
        let mut dice = Dice::new(self.seed, "questions");
        let secret = Generator::new(&self.typed.source).throw(|| Some(dice.flip())).symbol.unwrap_or(0);
        questions.split_terminator(';').try_for_each(|cards| {
            let split = self.question(&self.asking.live, &self.read_cards(cards)?);
            split.map(|split| self.asking.record(split.clone(), split.yes.contains(&secret)))
        })
    }

    fn pick(&mut self, cards: &str) -> Option<()> {
        self.read_cards(cards).map(|cards| self.asking.picked = if self.is_free() { cards } else { vec![] })
    }

    /// Links number the symbols from 1.
    fn read_cards(&self, text: &str) -> Option<Vec<usize>> {
        let card = |number: &str| number.parse::<usize>().ok()?.checked_sub(1);
        text.split_terminator(',').map(|text| card(text).filter(|at| self.asking.live.contains(at))).collect()
    }

    /// Whether a question may name any set.
    pub(super) fn is_free(&self) -> bool {
        self.allowed == Allowed::Sets
    }

    /// The best plan's question for candidates that it has led to.
    pub(super) fn planned(&self, live: &[usize]) -> Option<&Split> {
        let of_their_size = |split: &&Split| split.no.len() + split.yes.len() == live.len();
        self.plan.iter().filter(of_their_size).find(|split| split.candidates().contains(&live[0]))
    }

    /// The question that these cards ask: the set itself, or the one card after which the slice is cut.
    pub(super) fn question(&self, live: &[usize], cards: &[usize]) -> Option<Split> {
        let yes = match cards {
            _ if self.is_free() => cards,
            [last_no] => &live[live.iter().position(|symbol| symbol == last_no)? + 1..],
            _ => return None,
        };
        Split::new(live, |symbol| yes.contains(&symbol))
    }

    /// The cards that ask this question.
    pub(super) fn cards_of<'a>(&self, split: &'a Split) -> &'a [usize] {
        if self.is_free() { &split.yes } else { &split.no[split.no.len() - 1..] }
    }

    /// "Is X a or c?", and "a or c?" for where room is short.
    pub(super) fn wordings(&self, split: &Split) -> [Rich; 2] {
        let (cards, name) = (self.cards_of(split), |&symbol: &usize| self.typed.chip(symbol));
        let bytes: usize = cards.iter().map(|symbol| name(symbol).label.len() + ", ".len()).sum();
        match cards {
            [only] => say::is_it(self.is_free(), name(only)),
            [most @ .., last] if bytes <= LONGEST_LIST => {
                say::is_any(joined(most.iter().map(name), ", "), name(last))
            }
            _ => say::is_among(cards.len()),
        }
    }

    pub(super) fn wording(&self, split: &Split) -> Rich {
        self.wordings(split)[0].clone()
    }

    /// A cost as an average number of questions.
    pub(super) fn average(&self, cost: &BigUint) -> Number {
        self.typed.show_mean(&self.typed.source.share(cost))
    }

    /// A sum of counts as a probability.
    pub(super) fn show(&self, count: &BigUint) -> Number {
        self.typed.show(&self.typed.source.share(count))
    }

    pub(super) fn chance(&self, symbols: &[usize]) -> Number {
        self.show(&weight(&self.typed.source, symbols))
    }

    pub(super) fn excess(&self, split: &Split) -> BigUint {
        split.excess(&self.typed.source, self.allowed)
    }
}
