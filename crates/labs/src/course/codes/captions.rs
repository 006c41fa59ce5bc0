//! What each step shows, and why.

use super::decoder::{Decoder, readings_count};
use super::model::{Codes, MOST_PARSES, Step};
use super::say;
use super::suffixes::{Find, MOST_FINDS, Outcome};
use super::tree::CodeOutline;
use crate::kit::*;
use fewerbits_coding::decodability::{Candidate, Class, Witness, shared_word};

impl Codes {
    pub(super) fn caption(&self, step: Step) -> Rich {
        let (words, last, suffixes) = (&self.code.words, self.code.words.len() - 1, self.test.suffixes());
        let shared = |(a, b)| say::singular(self.chip(a), self.chip(b), brief_digits(&words[a]));
        let clash = |(shorter, longer)| say::not_prefix_free(self.named(shorter), self.named(longer));
        let failure =
            |(at, symbol): (usize, _)| say::test_fails(subscript(suffixes[at].round), self.named(symbol));
        match (step, &self.witness) {
            (Step::Tree, _) => {
                say::paths(self.codeword(last), self.chip(last), CodeOutline::new(self).unused)
            }
            (Step::Distinct, _) => shared_word(&self.code).map_or_else(say::nonsingular, shared),
            (Step::Prefixes, _) => self.code.prefix_clash().map_or_else(say::prefix_free, clash),
            (Step::Find(index), _) => self.found(&self.finds, &self.finds[index]),
            (Step::TestEnd, _) => sentences![
                self.is_cut_short.then(|| say::cut_short(MOST_FINDS)),
                self.test.failure().map_or_else(|| say::test_passes(suffixes.len()), failure)
            ],
            (Step::Witness(placed), Some(witness)) => self.witness_caption(witness, placed),
            (Step::Read(read), _) => Decoder::new(self, read, false).progress(),
            (Step::ReadEnd(read), _) => self.decoded(read),
            (Step::Verdict | Step::Witness(_), _) => self.verdict(),
        }
    }

    pub(super) fn found(&self, finds: &[Find], find: &Find) -> Rich {
        let left = brief_digits(find.suffix());
        let cause = match (find.parent.map(|parent| finds[parent].suffix()), &find.matched[..]) {
            (None, &[shorter, longer]) => say::two_starts(self.named(shorter), self.named(longer), left),
            (Some(needed), &[symbol]) => {
                let is_part = self.code.words[symbol].len() < needed.len();
                say::covers(brief_digits(needed), self.named(symbol), is_part, left)
            }
            _ => say::no_match(left),
        };
        cause.then(match find.outcome {
            Outcome::New => say::new_suffix(subscript(find.round)),
            Outcome::Repeat => say::repeated_suffix(),
            Outcome::DeadEnd => say::cannot_go_on(),
            Outcome::Codeword(symbol) => say::suffix_is_codeword(self.chip(symbol)),
        })
    }

    fn witness_caption(&self, witness: &Witness, placed: usize) -> Rich {
        let (pair, latest) = self.witness_so_far(witness, placed);
        if pair.dangling().is_empty() {
            let ([upper, lower], all) = (self.both(&pair.messages), &witness.digits);
            return say::end_together(brief_digits(all), upper, lower, count(all.len()).of(self.unit()));
        }
        let start = match (&pair.messages[0][..], &pair.messages[1][..]) {
            (&[upper], &[lower]) => say::witness_starts(self.named(upper), self.named(lower)),
            _ => say::witness_takes(self.named(latest)),
        };
        start.then(say::still_needs(pair.behind() == 0, brief_digits(pair.dangling())))
    }

    fn decoded(&self, read: usize) -> Rich {
        let all = self.readings.count(read);
        match &self.readings.complete(read, 2)[..] {
            _ if self.readings.live_count(read) == 0 => say::stuck(self.unit(), read),
            [] => say::stops_inside(),
            [only] => say::one_reading(self.cited(only), self.class as usize),
            [first, second, ..] => {
                say::several_readings(readings_count(all), all, self.cited(first), self.cited(second))
                    .then((all > MOST_PARSES as u64).then(|| say::first_are_listed(MOST_PARSES)))
            }
        }
    }

    fn verdict(&self) -> Rich {
        let (sum, class) = (self.code.kraft_sum(), self.class as usize);
        let shown = Notation::Fraction.show(&sum);
        let meaning = match self.class {
            _ if sum > whole(1) => say::sum_too_large(shown),
            Class::PrefixFree => say::sum_of_prefix_code(shown, sum == whole(1)),
            Class::UniquelyDecodable => say::sum_allows_prefix_code(shown),
            _ => say::sum_is_no_fault(shown),
        };
        let lengths = joined(self.code.lengths().iter().map(usize::to_string), ",").to_string();
        let link = Link::new("kraft").with("lengths", &lengths).with(RADIX.key, &self.code.radix.to_string());
        sentences![say::verdict(class), meaning, action(say::try_lengths(), Edit::open(&link))]
    }
}

impl Decoder<'_> {
    fn progress(&self) -> Rich {
        let (run, read, before) = (self.run, self.read, self.run.readings.settled(self.read - 1));
        let settled = if self.possible == 0 { before.clone() } else { run.readings.settled(read) };
        let ending = |reading: &Candidate| {
            let (ended, open) = (run.cited(&reading.symbols[settled.symbols.len()..]), self.open(reading));
            let joint = (!ended.is_empty()).then_some(" + ");
            rich![strong(ended), (!open.is_empty()).then(|| rich![joint, brief_digits(open), "…"])]
        };
        let doubt = count(read - settled.end).of(run.unit());
        let outcome = match (&settled.symbols[before.symbols.len()..], &self.kept()[..]) {
            (_, []) => say::none_left(),
            (&[symbol], _) if settled.end == read => say::settled_at_once(run.named(symbol)),
            (fresh @ [first, ..], _) => {
                let delay = read - before.end - run.code.words[*first].len();
                say::settled_late(run.cited(fresh), delay, run.unit(), fresh.len())
            }
            (_, [only]) => say::reads_on(brief_digits(self.open(only)), self.could_become(only).len()),
            (_, [one, other]) => say::two_ways(doubt, ending(one), ending(other)),
            _ => say::many_ways(doubt, readings_count(self.possible)),
        };
        let lost = self.rows.iter().find(|(_, is_lost)| *is_lost);
        let loss = lost.map(|(reading, _)| say::ruled_out(brief_digits(self.open(reading))));
        sentences![say::read(brief_digits(&run.digits[read - 1..read])), loss, outcome]
    }
}
