//! A duel with its names and notation, its steps, and the seeded rounds that are played in it.

use super::say;
use crate::kit::draw::areas::turns;
use crate::kit::parts::given_code::{fixed_code, read_code};
use crate::kit::*;
use fewerbits_coding::decodability::Witness;
use fewerbits_coding::duel::{Duel, Outcome};
use fewerbits_coding::knuth_yao::Generator;

pub(super) const CODE: Field = Field::codewords("code", say::CODE);
/// These first rounds have a step each. The rest come in batches.
pub(super) const SLOW_ROUNDS: usize = 5;
const BATCHES: [usize; 4] = [20, 100, 1_000, 10_000];
/// The error for an ambiguous rival lists at most this many symbols of each reading.
const MOST_LISTED: usize = 12;

#[derive(Clone)]
pub(super) struct Contest {
    pub typed: TypedSource,
    pub duel: Duel,
    /// The most bits that the rival saves on a symbol, or 0.
    pub longest_lead: usize,
    /// Whether the rival was made up because the link had none.
    pub is_implied: bool,
    pub seed: u64,
    pub timeline: Timeline<Step>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Step {
    Meet,
    /// The symbols from the first up to the second are judged.
    Judge(usize, usize),
    Odds,
    /// So many rounds have been played.
    Rounds(usize),
    /// A lead of at least this many bits.
    Bound(usize),
    Curve,
    Verdict,
}

impl Contest {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let typed = reader.source()?;
        let rival = read_code(reader, &typed, Some(2))?;
        let is_implied = rival.is_none();
        let contest = Self::new(&typed, rival.unwrap_or_else(|| fixed_code(typed.source.size())))?;
        Ok(Self { is_implied, seed: reader.seed()?, ..contest })
    }

    /// It refuses a rival that is not uniquely decodable.
    pub(super) fn new(typed: &TypedSource, rival: Code) -> Result<Self> {
        let (size, refuse) = (typed.source.size(), |witness| refusal(typed, &witness).in_key(CODE.key));
        let duel = Duel::new(&typed.source, rival).map_err(refuse)?;
        let longest_lead = (0..size).map(|symbol| duel.lead(symbol)).fold(0, i64::max) as usize;
        let leads = (1..=longest_lead.clamp(2, 3)).chain((longest_lead > 3).then_some(longest_lead));
        let judging = turns(size).into_iter().map(|turn| Step::Judge(turn.start, turn.end));
        let timeline = Timeline::default()
            .phase(say::ODDS, [Step::Meet].into_iter().chain(judging).chain([Step::Odds]))
            .phase(say::ROUNDS, (1..=SLOW_ROUNDS).chain(BATCHES).map(Step::Rounds))
            .phase(say::BOUND, leads.map(Step::Bound))
            .phase(say::WHO_CAN_WIN, [Step::Curve, Step::Verdict]);
        Ok(Self { typed: typed.clone(), duel, longest_lead, is_implied: false, seed: 1, timeline })
    }

    pub(super) fn size(&self) -> usize {
        self.typed.source.size()
    }

    /// Shannon's and the rival's.
    pub(super) fn codes(&self) -> [&Code; 2] {
        [&self.duel.shannon, &self.duel.rival]
    }

    pub(super) fn codewords(&self, symbol: usize) -> [Codeword; 2] {
        self.codes().map(|code| brief_codeword(&code.words[symbol], symbol))
    }

    pub(super) fn lengths(&self, symbol: usize) -> [usize; 2] {
        self.codes().map(|code| code.words[symbol].len())
    }

    pub(super) fn averages(&self) -> [Exact; 2] {
        self.codes().map(|code| self.typed.source.average_length(&code.lengths()))
    }

    /// A probability in the source's notation. Zero is written 0, not 0.00.
    pub(super) fn show(&self, chance: &Exact) -> Number {
        if *chance == whole(0) { count(0) } else { self.typed.show(chance) }
    }

    /// The symbols on which the rival's codeword is at least `c` bits shorter.
    pub(super) fn ahead_by(&self, c: usize) -> Vec<usize> {
        self.duel.symbols_where(&|lead| lead >= c as i64)
    }

    pub(super) fn chance_of_lead(&self, c: usize) -> Exact {
        self.duel.chance(&|lead| lead >= c as i64)
    }

    /// What those symbols take of the rival's Kraft budget.
    pub(super) fn cost_of_lead(&self, c: usize) -> Number {
        let words = self.ahead_by(c).into_iter().map(|at| self.duel.rival.words[at].clone()).collect();
        Notation::Fraction.show(&Code { radix: 2, words }.kraft_sum())
    }

    /// The bits that are subtracted from Shannon's lengths to undo their rounding.
    pub(super) fn handicap(&self) -> i64 {
        i64::from(!self.duel.is_dyadic())
    }

    /// From Shannon's best symbol to the rival's.
    pub(super) fn by_lead(&self) -> Vec<usize> {
        let mut order = Vec::from_iter(0..self.size());
        order.order_by_key(|&symbol| self.duel.lead(symbol));
        order
    }

    /// The symbols of the first `count` rounds. Fair flips draw them, so their chances are exact.
    pub(super) fn rounds(&self, count: usize) -> Vec<usize> {
        let (mut dice, generator) = (Dice::new(self.seed, "duel"), Generator::new(&self.typed.source));
        (0..count).map(|_| generator.throw(|| Some(dice.flip())).symbol.unwrap_or(0)).collect()
    }

    /// How many of these symbols have each outcome.
    pub(super) fn score(&self, symbols: &[usize]) -> [usize; 3] {
        Outcome::ALL.map(|outcome| symbols.iter().filter(|&&at| self.duel.outcome(at) == outcome).count())
    }
}

fn refusal(typed: &TypedSource, witness: &Witness) -> InputError {
    let [one, other] = witness.readings.each_ref().map(|message| {
        let start = joined(message.iter().take(MOST_LISTED).map(|&symbol| typed.chip(symbol)), " ");
        start.and((message.len() > MOST_LISTED).then_some(" …"))
    });
    let is_shared = witness.readings.iter().all(|message| message.len() == 1);
    InputError::new(say::not_decodable(brief_digits(&witness.digits), one, other, is_shared))
}
