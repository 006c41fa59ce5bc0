//! Try it: measure the code, give the verdict, then improve the code by any moves that do not lengthen it.

use super::captions::verdict_name;
use super::run::Check;
use super::shape::{Shape, describe, name_place, symbols_at};
use crate::kit::brief;
use crate::kit::frame::{Algorithm, Frame, Panel};
use crate::kit::input::TypedSource;
use crate::kit::legacy::equals;
use crate::kit::legacy::{Rich, chip, listed, strong, word};
use crate::kit::legacy::{average_question, judge_average};
use crate::kit::study::{Ask, Judgement, Played, Question, Verdict};
use fewerbits_coding::code::{Code, Word, spell};
use fewerbits_coding::huffman::{Change, Move, Optimality, Proof, Rules, huffman, is_optimal};
use fewerbits_coding::sorting::Sorting;
use fewerbits_scene::{Scene, Size};

pub(super) const VERDICTS: [Optimality; 4] =
    [Optimality::Huffman, Optimality::Optimal, Optimality::Suboptimal, Optimality::NotPrefixFree];

pub(super) struct Checking<'a> {
    check: &'a Check,
    code: Code,
    history: Vec<Change>,
    task: Task,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Task {
    Average,
    Verdict,
    Clash,
    Improve,
    Done,
}

pub(super) fn verdict_options() -> Vec<Rich> {
    VERDICTS.map(|verdict| verdict_name(verdict).into()).into()
}

pub(super) fn option_of(verdict: Optimality) -> usize {
    VERDICTS.iter().position(|&other| other == verdict).unwrap_or(0)
}

/// Why the verdict on a code is `right`, as far as it tells against the one that was `chosen`.
pub(super) fn why_not(typed: &TypedSource, code: &Code, right: Optimality, chosen: Optimality) -> Rich {
    use Optimality::*;
    let average = |code: &Code| equals(&typed.show_text(&typed.source.average_length(&code.lengths())));
    let (own, least) =
        (average(code), average(&huffman(&typed.source, Rules { radix: code.radix, ..Rules::default() })));
    let words = code.words.iter().enumerate().map(|(symbol, digits)| word(brief(digits), symbol));
    let clashing = code.prefix_clash().map(|(short, _)| word(brief(&code.words[short]), short));
    match (chosen, right) {
        (Huffman, NotPrefixFree) => rich!["In Huffman’s tree every symbol is at a leaf. See whether ", clashing, " is."],
        (Optimal, NotPrefixFree) => rich!["Only a prefix code can be optimal here. Hold ", clashing, " against the other words."],
        (_, NotPrefixFree) => rich!["There is a worse fault than its length. Hold ", clashing, " against the other words."],
        (NotPrefixFree, _) => rich!["None of ", listed(words), " begins another."],
        (Huffman, Suboptimal) => format!("Every Huffman code for this source has L {least}, and this code has L {own}.").into(),
        (Optimal, Suboptimal) => format!("It has L {own}, and another prefix code has only L {least}.").into(),
        (Suboptimal, _) => format!("It has L {own}, and Huffman’s algorithm does no better.").into(),
        (Huffman, _) => format!("It has L {own}. Try to merge your way up its tree, always taking the lightest items.").into(),
        (Optimal, _) => format!("L {own} is the least possible, but with some choice of ties its siblings are the lightest items at every stage.").into(),
    }
}

pub(super) fn verdict_hints(least: &str) -> [Rich; 3] {
    [
        "First see whether any word begins another. If none does, compare L with what Huffman’s algorithm gives.".into(),
        format!("Huffman’s algorithm gives {least}.").into(),
        "An optimal code is a Huffman code if, from the leaves up, the lightest items are siblings every time.".into(),
    ]
}

fn id_of(place: &[u8]) -> String {
    if place.is_empty() { "root".to_owned() } else { spell(place) }
}

impl<'a> Checking<'a> {
    pub(super) fn new(check: &'a Check) -> Self {
        Self { check, code: check.given.clone(), history: Vec::new(), task: Task::Average }
    }

    fn name(&self, place: &[u8]) -> Rich {
        name_place(&self.check.typed, &self.code, place)
    }

    fn places(&self, answer: &[String]) -> Result<Vec<Word>, Verdict> {
        let drawn = Shape::new(&self.check.typed, &self.code, &[]).places;
        let places: Option<_> =
            answer.iter().map(|id| drawn.iter().find(|place| id_of(place) == *id).cloned()).collect();
        places.ok_or_else(|| Verdict::Unreadable("Pick from the nodes in the picture.".to_owned()))
    }

    fn prompt(&self) -> Rich {
        let (check, now) = (self.check, self.check.l_is(&self.code));
        match self.task {
            Task::Average => format!("What is this code’s average length L, in {}s per symbol?", check.unit()).into(),
            Task::Verdict => format!("The code has {now}. What is your verdict on it?").into(),
            Task::Clash => "Show why: pick a symbol whose word is also the beginning of another symbol’s word.".into(),
            Task::Improve => format!("Now {now}. Reduce it: pick two nodes to exchange, with all that is under them. To trim, pick a node and the one above it that it should replace.").into(),
            Task::Done if self.history.is_empty() => check.verdict_caption(),
            Task::Done => rich!["You have made the code optimal, with ", strong(now), format!(". That saves {}.", check.saving(&check.given, &self.code))],
        }
    }

    fn move_question(&self) -> Option<Question> {
        let step = Proof::new(&self.check.typed.source, &self.code).find(|step| step.change().is_some())?;
        let Change { from, to } = step.change()?;
        let nudge = match step {
            Move::Trim(_) => "Look for a node with only one branch in use.",
            Move::Lift(_) => "Look for an unused branch that is higher up than some symbol.",
            Move::Swap(_) => "Look for a node that is deeper than a lighter one.",
            _ => {
                "A move that saves nothing can prepare one that does. Bring the lightest items together as siblings."
            }
        };
        let hints = vec![nudge.into(), rich!["One good move starts with ", self.name(from), "."]];
        Some(Question { ask: Ask::Pick(2), hints, model: vec![id_of(from), id_of(to)] })
    }

    fn judge_verdict(&self, answer: &str) -> Judgement {
        let check = self.check;
        match VERDICTS[answer.parse().unwrap_or(0)] {
            chosen if chosen == check.verdict => Ok(format!("{}.", verdict_name(chosen)).into()),
            chosen => Err(Verdict::wrong(why_not(&check.typed, &check.given, check.verdict, chosen))),
        }
    }

    fn judge_clash(&self, place: &[u8]) -> Judgement {
        let mut symbols = symbols_at(&self.code, place);
        symbols.order_by_key(|&symbol| self.code.words[symbol].len());
        let entry = |symbol: usize| {
            rich![
                word(brief(&self.code.words[symbol]), symbol),
                " for ",
                chip(&self.check.typed.alphabet, symbol)
            ]
        };
        match symbols[..] {
            [short, long, ..] if self.code.words[short] == place => {
                Ok(rich![entry(short), " begins ", entry(long), "."])
            }
            _ => Err(Verdict::wrong(rich![
                "There is no clash at ",
                self.name(place),
                ". Look for a symbol that does not have a leaf to itself."
            ])),
        }
    }

    fn try_move(&mut self, mut places: Vec<Word>) -> Judgement {
        places.order_by_key(Vec::len);
        let change = Change { from: places[1].clone(), to: places[0].clone() };
        let (deep, high) = (self.name(&change.from), self.name(&change.to));
        let [moving, displaced] = [&change.from, &change.to].map(|place| symbols_at(&self.code, place));
        if moving.is_empty() && displaced.is_empty() {
            return Err(Verdict::wrong("Both branches are unused, so nothing would move."));
        }
        if change.is_trim() && moving != displaced {
            return Err(Verdict::wrong(rich![
                "Other words pass through ",
                high,
                ", so ",
                deep,
                " cannot replace it."
            ]));
        }
        let mut code = self.code.clone();
        code.words.iter_mut().for_each(|word| change.apply(word));
        if code.words.iter().any(Vec::is_empty) {
            return Err(Verdict::wrong("A word needs at least one digit."));
        }
        let check = self.check;
        let praise = match check.average(&code).cmp(&check.average(&self.code)) {
            std::cmp::Ordering::Less => format!("That saves {}.", check.saving(&self.code, &code)),
            std::cmp::Ordering::Equal => {
                "That saves nothing, but costs nothing, and may open the way to a saving.".to_owned()
            }
            std::cmp::Ordering::Greater => {
                let cost =
                    format!(", which weighs less, so it would cost {}.", check.saving(&code, &self.code));
                return Err(Verdict::wrong(rich![
                    "That sends ",
                    high,
                    " down to make room for ",
                    deep,
                    cost
                ]));
            }
        };
        self.code = code;
        self.history.push(change);
        Ok(praise.into())
    }
}

impl Played for Checking<'_> {
    fn question(&self) -> Option<Question> {
        let check = self.check;
        match self.task {
            Task::Average => Some(average_question(&check.typed, &self.code.lengths())),
            Task::Verdict => {
                let hints = verdict_hints(&check.l_is(&check.huffman)).into();
                Some(Question {
                    ask: Ask::Choose(verdict_options()),
                    hints,
                    model: vec![option_of(check.verdict).to_string()],
                })
            }
            Task::Clash => {
                let (short, long) = self.code.prefix_clash()?;
                let hints = vec![
                    "In a prefix code every symbol has a leaf to itself.".into(),
                    rich!["Follow the word for ", chip(&check.typed.alphabet, long), " down from the root."],
                ];
                Some(Question { ask: Ask::Pick(1), hints, model: vec![id_of(&self.code.words[short])] })
            }
            Task::Improve => self.move_question(),
            Task::Done => None,
        }
    }

    fn frame(&self, stage: Size) -> Frame {
        let typed = &self.check.typed;
        let mut shape = Shape::new(typed, &self.code, &self.history.iter().collect::<Vec<_>>());
        if matches!(self.task, Task::Clash | Task::Improve) {
            for (node, place) in shape.nodes.iter_mut().zip(&shape.places) {
                node.button = Some((id_of(place), self.name(place).to_string()));
            }
        }
        let focus = self.history.last().and_then(|change| shape.find(&change.to)).unwrap_or(0);
        Frame {
            scene: Scene::new(stage, vec![shape.pane(focus, stage.rect())]),
            caption: self.prompt(),
            description: describe(typed, &self.code),
            panels: vec![Panel::Table(self.check.code_table(&self.code, false, &[]))],
            algorithm: Algorithm::default(),
        }
    }

    fn answer(&mut self, answer: &[String]) -> Judgement {
        let check = self.check;
        let praise = match self.task {
            Task::Average => judge_average(&check.typed, &self.code.lengths(), &answer[0])?,
            Task::Verdict => self.judge_verdict(&answer[0])?,
            Task::Clash => self.judge_clash(&self.places(answer)?[0])?,
            Task::Improve | Task::Done => self.try_move(self.places(answer)?)?,
        };
        self.task = match (self.task, check.verdict) {
            (Task::Average, _) => Task::Verdict,
            (Task::Verdict, Optimality::NotPrefixFree) => Task::Clash,
            (_, Optimality::Suboptimal) if !is_optimal(&check.typed.source, &self.code) => Task::Improve,
            _ => Task::Done,
        };
        Ok(praise)
    }
}
