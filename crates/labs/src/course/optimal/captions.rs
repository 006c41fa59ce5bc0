//! The verdict, and the reason for each move.

use super::run::{Check, Step};
use super::shape::{Shape, name_place, symbols_at, weight_of};
use crate::kit::brief;
use crate::kit::draw::tree::Face;
use crate::kit::legacy::show_mean;
use crate::kit::legacy::{Notation, equals, plural, rounded, unit_after};
use crate::kit::legacy::{Rich, Span, action, chip, digits, strong, word};
use crate::kit::link::{Edit, Link};
use crate::kit::parts::given_code::write_code;
use fewerbits_coding::code::Code;
use fewerbits_coding::decodability::shared_word;
use fewerbits_coding::exact::{to_f64, whole};
use fewerbits_coding::huffman::{Change, Move, Optimality, is_optimal, redundancy};

pub(super) fn verdict_name(verdict: Optimality) -> &'static str {
    match verdict {
        Optimality::Huffman => "A Huffman code",
        Optimality::Optimal => "Optimal, but not a Huffman code",
        Optimality::Suboptimal => "Not optimal",
        Optimality::NotPrefixFree => "Not a prefix code",
    }
}

impl Check {
    pub(super) fn caption(&self, step: Step, code: &Code) -> Rich {
        match step {
            Step::Verdict => self.verdict_caption(),
            Step::Clash(short, long) => self.clash(short, long),
            Step::Kraft => self.kraft(),
            Step::Lemma => self.lemma(),
            Step::Split => self.split(),
            Step::Before(index) => self.before(index, code),
            Step::After(index) => self.after(index, code),
            Step::End => self.ending(code),
        }
    }

    /// "L = 2.3".
    pub(super) fn l_is(&self, code: &Code) -> String {
        format!("L {}", equals(&show_mean(&self.typed, &self.average(code))))
    }

    /// "0.15 bits per symbol": how much shorter the second code is.
    pub(super) fn saving(&self, from: &Code, to: &Code) -> String {
        plural(self.typed.show_text(&(self.average(from) - self.average(to))), self.unit()) + " per symbol"
    }

    pub(super) fn verdict_caption(&self) -> Rich {
        let given = self.l_is(&self.given);
        let unit = unit_after(&given, self.unit());
        let subject =
            if self.is_implied { "With no code typed, this is the fixed-length one. It" } else { "It" };
        let reason = match self.verdict {
            Optimality::Huffman => format!("{subject} has {given} {unit} per symbol, the least possible, and some choice of ties and digits makes Huffman’s algorithm give exactly these words."),
            Optimality::Optimal => format!("{subject} has {given} {unit} per symbol, the least possible, although no order of merges gives this tree."),
            Optimality::Suboptimal => format!("{subject} has {given}, where the best prefix code has {}, so it wastes {}.", self.l_is(&self.huffman), self.saving(&self.given, &self.huffman)),
            Optimality::NotPrefixFree if shared_word(&self.given).is_some() => "Two symbols share a word, so no decoder can tell them apart. Huffman’s algorithm never gives such a code.".to_owned(),
            Optimality::NotPrefixFree => "One word begins another, so a decoder cannot always tell when a word has ended. Huffman’s algorithm never gives such a code.".to_owned(),
        };
        rich![strong(format!("{}. ", verdict_name(self.verdict))), reason]
    }

    fn use_code(&self, label: &str, code: &Code) -> Span {
        action(label, Edit::default().set("code", write_code(&self.typed.alphabet, code)).clear("step"))
    }

    fn clash(&self, short: usize, long: usize) -> Rich {
        let words = &self.given.words;
        let [first, second] = [short, long].map(|symbol| chip(&self.typed.alphabet, symbol));
        let spelled = |symbol: usize| word(brief(&words[symbol]), symbol);
        if words[short] == words[long] {
            return rich![
                first,
                " and ",
                second,
                " share the word ",
                spelled(short),
                ", so no decoder can tell them apart."
            ];
        }
        let mut reversed = self.given.clone();
        reversed.words.iter_mut().for_each(|word| word.reverse());
        let remark = if is_optimal(&self.typed.source, &reversed) {
            rich![
                "Backwards, these words are an optimal code: were they read from leaf to root? ",
                self.use_code("Turn them round", &reversed)
            ]
        } else {
            let link = Link::new("codes").with("code", &write_code(&self.typed.alphabet, &self.given));
            rich![
                "In a prefix code every symbol is at a leaf. ",
                action("Can it still be decoded?", Edit::open(&link))
            ]
        };
        rich![
            "After ",
            spelled(short),
            " a decoder may have read ",
            first,
            ", or only the start of ",
            spelled(long),
            " for ",
            second,
            ". ",
            remark
        ]
    }

    fn kraft(&self) -> Rich {
        let sum = format!(
            "The lengths have Kraft sum S {}",
            equals(&Notation::Fraction.show_text(&self.given.kraft_sum()))
        );
        match Code::first_free(
            self.given.radix,
            &self.given.lengths(),
            &self.typed.source.by_falling_weight(),
        ) {
            Some(mended) => rich![
                sum,
                ", which is at most 1, so a prefix code with the same lengths exists. Only the choice of digits is at fault. ",
                self.use_code("Check that code", &mended)
            ],
            None => rich![
                sum,
                ", which is more than 1, so no choice of digits makes them decodable. Some words must be longer. ",
                self.use_code("Use Huffman’s code", &self.huffman)
            ],
        }
    }

    fn lemma(&self) -> Rich {
        let shape = Shape::new(&self.typed, &self.given, &[]);
        let inner = shape
            .nodes
            .iter()
            .filter_map(|node| if let Face::Inner(weight) = &node.face { Some(&weight[..]) } else { None });
        let terms = inner.collect::<Vec<_>>().join(" + ");
        let (source, unit) = (&self.typed.source, self.unit());
        let total = self.typed.show_weight_text(&source.weighted_length(&self.given.lengths()));
        let is_all_drawn =
            shape.nodes.iter().filter_map(|node| node.digit.as_ref()).all(|digits| digits.len() == 1);
        let shows_terms = is_all_drawn && terms.contains('+') && terms.len() <= 56 && !terms.contains('≈');
        let sum = if shows_terms { format!("{terms} {}", equals(&total)) } else { total };
        let rule = format!(
            "The path-length lemma: a symbol pays one {unit} for each node above it, so add up the inner nodes: {sum}. "
        );
        if self.typed.is_normalised() {
            return rich![rule, "That is ", strong(self.l_is(&self.given)), ", with no multiplying."];
        }
        rich![
            rule,
            format!("Dividing by the total, {}, gives ", self.typed.show_weight_text(source.total())),
            strong(self.l_is(&self.given)),
            "."
        ]
    }

    fn split(&self) -> Rich {
        let (source, split, unit) =
            (&self.typed.source, redundancy(&self.typed.source, &self.given), self.unit());
        let excess = to_f64(&self.average(&self.given)) - source.entropy(self.given.radix);
        let excess = rounded(excess.max(0.0), 3);
        let unit = unit_after(&excess, unit);
        let sum = self.given.kraft_sum();
        let slack = if sum == whole(1) {
            "No branch is unused, so the slack, log 1/S, is 0.".to_owned()
        } else {
            format!(
                "Unused branches leave S {}, and cost log 1/S {}.",
                equals(&Notation::Fraction.show_text(&sum)),
                equals(&rounded(split.slack, 3))
            )
        };
        rich![
            strong(format!("L − H {}", equals(&excess))),
            format!(
                " {unit} has two parts. The lengths suit probabilities q rather than the true p, at a cost of D(p‖q) {}. ",
                equals(&rounded(split.divergence.max(0.0), 3))
            ),
            slack,
        ]
    }

    fn before(&self, index: usize, code: &Code) -> Rich {
        let name = |place: &[u8]| name_place(&self.typed, code, place);
        let (lightest, unit) = (self.named.group(&self.lightest(index)), self.unit());
        match &self.moves[index] {
            Move::Merge(_) => self.merge(index, lightest),
            Move::Trim(Change { from, to }) => rich![
                strong("Trim. "),
                "On the way to ",
                name(from),
                " the digits ",
                digits(brief(&from[to.len()..])),
                " tell nothing apart: no word takes any other branch there. Cutting them out leaves a prefix code.",
            ],
            Move::Lift(Change { from, to }) => rich![
                strong("Fill a gap. "),
                "Nothing uses the short word ",
                digits(brief(to)),
                ", while ",
                name(from),
                format!(
                    " takes {}. Unused branches belong at the bottom of the tree.",
                    plural(from.len(), unit)
                )
            ],
            Move::Swap(Change { from, to }) => rich![
                strong("Swap. "),
                "At depth ",
                to.len().to_string(),
                " is ",
                name(to),
                ", but ",
                name(from),
                format!(
                    " is lighter and has depth {}. The heavier should have the shorter word.",
                    from.len()
                )
            ],
            Move::MakeSiblings(Change { from, to }) => rich![
                strong("Make siblings. "),
                "Huffman’s next merge would be ",
                lightest,
                if self.given.radix == 2 {
                    ", but they are not siblings. Exchange "
                } else {
                    ", but they have no node to themselves. Exchange "
                },
                name(from),
                " with ",
                name(to),
                ".",
            ],
        }
    }

    fn merge(&self, index: usize, lightest: Rich) -> Rich {
        let (merge, forest) = (self.merges(index), &self.named.forest);
        let merged = self.named.weighed(forest.leaves() + merge);
        if self.verdict != Optimality::Huffman {
            return rich![
                "The lightest items, ",
                lightest,
                ", are siblings, as Huffman would have them. From now on they move as one item, ",
                merged,
                "."
            ];
        }
        let opening = format!("Merge {}: ", merge + 1);
        if merge + 1 == forest.merges() {
            return rich![opening, lightest, " are all that is left, and they are the root’s children."];
        }
        let (picked, rivals) = self.named.picked_and_tied(merge);
        let tie = rivals.last().map(|&rival| {
            rich![
                " This takes ",
                self.named.mention(picked[0]),
                " where ",
                self.named.mention(rival),
                " ties with it, which is allowed."
            ]
        });
        rich![
            opening,
            lightest,
            " are the lightest items, and they are siblings in this code. They make ",
            merged,
            ".",
            tie
        ]
    }

    fn after(&self, index: usize, code: &Code) -> Rich {
        let (step, unit) = (&self.moves[index], self.unit());
        let Some(Change { from, to }) = step.change() else { return Rich::default() };
        if !step.saves() {
            let reason = if from.len() == to.len() {
                "They were at the same depth, so no length changed"
            } else {
                "They weigh the same, so what one lost the other gained"
            };
            return rich![
                reason,
                ": still ",
                strong(self.l_is(code)),
                ". The code is no worse, and a step nearer to Huffman’s."
            ];
        }
        let probability = |place: &[u8]| {
            self.typed.show_text(&self.typed.source.share(&weight_of(&self.typed, &symbols_at(code, place))))
        };
        let levels = plural(from.len().abs_diff(to.len()), unit);
        let effect = match step {
            Move::Swap(_) => format!(
                "With probability {} a word is now {levels} shorter, and with only {} it is that much longer",
                probability(from),
                probability(to)
            ),
            _ => format!(
                "With probability {} a word is now {levels} shorter, and none is longer",
                probability(to)
            ),
        };
        rich![
            effect,
            ". That saves ",
            strong(self.saving(&self.code_after(index), code)),
            format!(", so now {}.", self.l_is(code))
        ]
    }

    fn ending(&self, code: &Code) -> Rich {
        let changes = plural(self.changes(self.moves.len()).len(), "move");
        match self.verdict {
            Optimality::Suboptimal => rich![
                format!("After {changes} the code is optimal, with "),
                strong(self.l_is(code)),
                format!(": a saving of {}. No move made it longer, and the same moves work on any prefix code. ", self.saving(&self.given, code)),
                self.use_code("Check this code", code),
            ],
            Optimality::Optimal => rich![format!("After {changes} at no cost this is a Huffman code, still with "), strong(self.l_is(code)), ". Every Huffman code is optimal, but not every optimal code is a Huffman code."],
            _ if self.moves.is_empty() => "A lone symbol needs no merge. Its word has one digit, since an empty word could not be counted.".into(),
            _ => rich!["Every merge took the lightest items, so this is a Huffman tree, and ", strong(self.l_is(code)), " cannot be beaten. If your book has other words, it broke a tie or labelled a branch differently."],
        }
    }
}
