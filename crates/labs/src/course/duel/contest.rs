//! A duel with its names and notation, and the seeded rounds that are played in it.

use crate::kit::input::{Alphabet, TypedSource};
use crate::kit::legacy::brief;
use crate::kit::legacy::listed;
use crate::kit::study::Dice;
use fewerbits_coding::code::Code;
use fewerbits_coding::decodability::Witness;
use fewerbits_coding::duel::{Duel, Outcome};
use fewerbits_coding::exact::Exact;
use fewerbits_coding::knuth_yao::Generator;
use fewerbits_coding::sorting::Sorting;

/// How many symbols of a witness's reading a refusal spells out.
const TOLD: usize = 12;

#[derive(Clone)]
pub(super) struct Contest {
    pub typed: TypedSource,
    pub duel: Duel,
}

#[derive(Clone, Copy)]
pub(super) struct Round {
    pub symbol: usize,
    /// Where in the symbol's column its mark is drawn: across and down, from 0 to 1.
    pub spot: (f64, f64),
}

pub(super) fn outcome_name(outcome: Outcome) -> &'static str {
    ["Shannon wins", "Draw", "Rival wins"][outcome as usize]
}

fn turned_away(alphabet: &Alphabet, witness: &Witness) -> String {
    let told = |message: &Vec<usize>| {
        let labels: Vec<String> = message.iter().take(TOLD).map(|&symbol| alphabet.label(symbol)).collect();
        format!("“{}{}”", labels.join(" "), if message.len() > TOLD { " …" } else { "" })
    };
    let is_shared = witness.readings.iter().all(|message| message.len() == 1);
    let advice = if is_shared {
        "Give each symbol a word of its own"
    } else {
        "Change the words so that none begins another"
    };
    format!(
        "This rival is not uniquely decodable, so it cannot enter: {} reads as both {}. {advice}.",
        brief(&witness.digits),
        listed(witness.readings.iter().map(told))
    )
}

impl Contest {
    /// `Err` says why the rival is turned away.
    pub(super) fn new(typed: &TypedSource, rival: Code) -> Result<Self, String> {
        let duel =
            Duel::new(&typed.source, rival).map_err(|witness| turned_away(&typed.alphabet, &witness))?;
        Ok(Self { typed: typed.clone(), duel })
    }

    pub(super) fn size(&self) -> usize {
        self.typed.source.size()
    }

    /// Shannon's and the rival's.
    pub(super) fn codes(&self) -> [&Code; 2] {
        [&self.duel.shannon, &self.duel.rival]
    }

    pub(super) fn lengths(&self, symbol: usize) -> [usize; 2] {
        self.codes().map(|code| code.words[symbol].len())
    }

    pub(super) fn averages(&self) -> [Exact; 2] {
        self.codes().map(|code| self.typed.source.average_length(&code.lengths()))
    }

    /// A probability in the source's notation. Nothing is plain 0, not 0.00.
    pub(super) fn show_text(&self, chance: &Exact) -> String {
        if *chance == Exact::default() { "0".to_owned() } else { self.typed.show_text(chance) }
    }

    /// The probability that the rival's word is at least `c` bits shorter.
    pub(super) fn chance_of_lead(&self, c: usize) -> Exact {
        self.duel.chance(&|lead| lead >= c as i64)
    }

    /// The most bits that the rival saves on a symbol, or 0.
    pub(super) fn longest_lead(&self) -> usize {
        (0..self.size()).map(|symbol| self.duel.lead(symbol)).fold(0, i64::max) as usize
    }

    /// From Shannon's best symbol to the rival's.
    pub(super) fn by_lead(&self) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.size()).collect();
        order.order_by_key(|&symbol| self.duel.lead(symbol));
        order
    }

    /// The first `count` rounds of a seed. Fair flips draw the symbols, so their chances are exact.
    pub(super) fn rounds(&self, seed: u64, count: usize) -> Vec<Round> {
        let (mut dice, mut scatter) = (Dice::new(seed, "duel"), Dice::new(seed, "duel marks"));
        let generator = Generator::new(&self.typed.source);
        let mut share = || scatter.below(1000) as f64 / 1000.0;
        let mut round = || Round {
            symbol: generator.throw(|| Some(dice.flip())).symbol.unwrap_or(0),
            spot: (share(), share()),
        };
        (0..count).map(|_| round()).collect()
    }

    /// How many of the rounds had each outcome.
    pub(super) fn score(&self, rounds: &[Round]) -> [usize; 3] {
        Outcome::ALL
            .map(|outcome| rounds.iter().filter(|round| self.duel.outcome(round.symbol) == outcome).count())
    }
}
