//! Try it: classify the code, find its dangling suffixes in any order, then break it or decode with it.

use super::captions::{self, named};
use super::classes::Standing;
use super::code_tree::Outline;
use super::finds::Find;
use super::panels::{code_table, figures};
use super::picture::{TestView, describe_race, describe_tree, race_scene, told, tree_scene};
use super::problems::judge_witness;
use super::run::{Codes, sample_message};
use crate::kit::frame::{Frame, Panel};
use crate::kit::legacy::brief_digits;
use crate::kit::legacy::{Rich, chip, digits, strong};
use crate::kit::link::Edit;
use crate::kit::study::{Ask, Expected, Judgement, Played, Question, Verdict, is_none, read_digits, sent_as};
use fewerbits_coding::code::spell;
use fewerbits_coding::decodability::{Class, Witness};
use fewerbits_scene::Size;

/// After this many suffixes the rest of the test is done for the student.
const MOST_SUFFIXES: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Task {
    Distinct,
    Prefixes,
    Suffix,
    Witness,
    Decode,
    Done,
}

pub(super) struct Detective<'a> {
    lab: &'a Codes,
    task: Task,
    finds: Vec<Find>,
    /// The student's own string with two readings.
    witness: Option<Witness>,
    message: Vec<usize>,
}

impl<'a> Detective<'a> {
    pub(super) fn new(lab: &'a Codes) -> Self {
        Self {
            lab,
            task: Task::Distinct,
            finds: Vec::new(),
            witness: None,
            message: sample_message(&lab.code),
        }
    }

    /// A suffix that is not listed yet, follows from the words and those that are, and passes `wanted`.
    fn next_find(&self, wanted: &dyn Fn(&[u8]) -> bool) -> Option<Find> {
        let Codes { code, test, .. } = self.lab;
        let suits = |digits: &[u8]| wanted(digits) && self.finds.iter().all(|find| find.digits != digits);
        let opening = (0..test.known_after(0)).find(|&suffix| suits(test.digits(suffix)));
        opening.map(|suffix| Find::opening(code, test, suffix)).or_else(|| {
            self.finds.iter().enumerate().find_map(|(parent, find)| {
                let found =
                    test.matches_with(&find.digits).into_iter().find(|found| suits(found.left_over))?;
                Some(Find::following(code, &self.finds, parent, found.symbol, found.left_over))
            })
        })
    }

    fn last_task(&self) -> Task {
        if self.lab.witness.is_some() { Task::Witness } else { Task::Decode }
    }

    /// Whether "yes" is the answer to the question about the words.
    fn is_yes(&self) -> bool {
        if self.task == Task::Distinct {
            self.lab.class > Class::Singular
        } else {
            self.lab.class == Class::PrefixFree
        }
    }

    fn suffix_question(&self) -> Question {
        let mut hints = vec![rich![
            "Look for a word that begins another word or a listed suffix, or a listed suffix that begins a word. \
             What is left of the longer one dangles."
        ]];
        let Some(find) = self.next_find(&|_| true) else {
            hints.push(rich![
                "Match each listed suffix with each word. Is anything left over that is not listed?"
            ]);
            return Question {
                ask: Ask::Type(vec!["Suffix".to_owned()]),
                hints,
                model: vec!["none".to_owned()],
            };
        };
        let first = match find.parent {
            Some(parent) => rich!["the suffix ", brief_digits(&self.finds[parent].digits)],
            None => rich!["the word ", named(self.lab, find.matched[1])],
        };
        hints.push(rich!["Look at ", first.clone(), "."]);
        hints.push(rich![
            "Line up ",
            first,
            " with ",
            named(self.lab, find.matched[0]),
            ", and cross out the digits that they share."
        ]);
        Question { ask: Ask::Type(vec!["Suffix".to_owned()]), hints, model: vec![spell(&find.digits)] }
    }

    fn answer_suffix(&mut self, typed: &str) -> Judgement {
        let lab = self.lab;
        if is_none(typed) {
            if let Some(find) = self.next_find(&|_| true) {
                return Err(Verdict::wrong(rich![
                    "There is another, which comes of a match with ",
                    named(lab, find.matched[0]),
                    ". A word may begin a suffix, and a suffix may begin a word."
                ]));
            }
            self.task = Task::Decode;
            return Ok(rich![
                "No suffix is new and none is a word, so the code is ",
                strong("uniquely decodable"),
                "."
            ]);
        }
        let typed = read_digits(typed, lab.code.radix)?;
        let Some(find) = self.next_find(&|digits| digits == typed) else {
            let is_listed = self.finds.iter().any(|find| find.digits == typed);
            let fault = if is_listed {
                " is listed already."
            } else {
                " is not what is left when a word is matched with another word or with a listed suffix."
            };
            return Err(Verdict::wrong(rich![brief_digits(&typed), fault]));
        };
        let mut praise = captions::found(lab, &self.finds, &find);
        if find.ends_the_test() {
            self.task = Task::Witness;
        } else if self.finds.len() + 1 == MOST_SUFFIXES {
            self.task = self.last_task();
            let end =
                if lab.witness.is_some() { "a suffix that is a word" } else { "no suffix that is a word" };
            praise = praise.and(format!(" That is enough by hand: the rest of the test finds {end}."));
        }
        self.finds.push(find);
        Ok(praise)
    }

    fn answer_decode(&mut self, typed: &str) -> Judgement {
        let lab = self.lab;
        let sent = lab.code.encode(&self.message);
        Expected::message(&lab.alphabet, &self.message).check(typed, &|given| {
            Some(sent_as(&lab.code.encode(given.message()?), &sent, lab.code.radix))
        })?;
        self.task = Task::Done;
        Ok(rich![strong(told(lab, &self.message)), " is the only message with those digits."])
    }

    fn prompt(&self) -> Rich {
        match self.task {
            Task::Distinct => rich!["Start with the weakest test. Is this code ", strong("nonsingular"), "?"],
            Task::Prefixes => rich!["The words are all different. Is the code ", strong("prefix-free"), "?"],
            Task::Suffix => rich![
                "Run the Sardinas–Patterson test, in any order. Type a ",
                strong("dangling suffix"),
                " that is not listed yet, or “none” if there is no other."
            ],
            Task::Witness => rich![
                "The code is ambiguous. Prove it: type any string of digits that has ",
                strong("two readings"),
                "."
            ],
            Task::Decode => {
                let sent = brief_digits(&self.lab.code.encode(&self.message));
                rich!["Every string has at most one reading. Which message is sent as ", sent, "?"]
            }
            Task::Done => captions::verdict(self.lab),
        }
    }
}

impl Played for Detective<'_> {
    fn question(&self) -> Option<Question> {
        let lab = self.lab;
        let yes_or_no = |hints: [&str; 2]| Question {
            ask: Ask::Choose(vec!["Yes".into(), "No".into()]),
            hints: hints.map(Rich::from).into(),
            model: vec![usize::from(!self.is_yes()).to_string()],
        };
        Some(match self.task {
            Task::Distinct => yes_or_no([
                "Nonsingular means that no two symbols have the same word.",
                "Does any node of the tree hold two symbols?",
            ]),
            Task::Prefixes => yes_or_no([
                "Prefix-free means that no word is the start of another.",
                "Does any symbol in the tree have another below it?",
            ]),
            Task::Suffix => self.suffix_question(),
            Task::Witness => {
                let Witness { digits, readings } = lab.witness.as_ref()?;
                let hints = vec![
                    rich![
                        "Start two readings with words of which one begins the other, and keep adding words to the one that is behind."
                    ],
                    rich![
                        "One reading can start with ",
                        named(lab, readings[0][0]),
                        " and the other with ",
                        named(lab, readings[1][0]),
                        "."
                    ],
                    rich!["Write out the digits of ", strong(told(lab, &readings[0])), "."],
                ];
                Question { ask: Ask::Type(vec!["Digits".to_owned()]), hints, model: vec![spell(digits)] }
            }
            Task::Decode => {
                let hints = vec![
                    rich![
                        "Cut the digits into words from the left. If the rest cannot be cut up, go back and try another word."
                    ],
                    rich!["The first symbol is ", chip(&lab.alphabet, self.message[0]), "."],
                ];
                Question {
                    ask: Ask::Type(vec!["Message".to_owned()]),
                    hints,
                    model: vec![lab.alphabet.write_message(&self.message)],
                }
            }
            Task::Done => return None,
        })
    }

    fn frame(&self, stage: Size) -> Frame {
        let lab = self.lab;
        let standing = match self.task {
            Task::Distinct => Standing::UNKNOWN,
            Task::Prefixes => Standing::knowing_words_differ(lab.class),
            Task::Suffix => Standing::knowing_prefixes(lab.class),
            _ => Standing::knowing(lab.class),
        };
        let outline = Outline::new(&lab.alphabet, &lab.code);
        let (scene, description) = match (&self.witness, self.finds.last()) {
            (Some(Witness { digits, readings }), _) => {
                (race_scene(lab, &outline, readings, digits.len(), stage), describe_race(lab, readings))
            }
            (None, Some(last)) if matches!(self.task, Task::Suffix | Task::Witness) => {
                // The race would spell out a witness.
                let rows = (self.task == Task::Suffix).then_some(&last.rows);
                let view = TestView {
                    finds: &self.finds,
                    shown: self.finds.len(),
                    lit: Some(self.finds.len() - 1),
                    rows,
                    standing,
                };
                (view.scene(lab, stage), view.description(lab))
            }
            _ => (tree_scene(&outline, standing, stage), describe_tree(lab)),
        };
        let mut panels =
            vec![Panel::Table(code_table(&lab.alphabet, &lab.code, &[])), figures(lab, standing)];
        if self.task == Task::Decode {
            panels.insert(
                0,
                Panel::note("Digits to decode", vec![digits(spell(&lab.code.encode(&self.message))).into()]),
            );
        }
        Frame { scene, caption: self.prompt(), description, panels, ..Frame::default() }
    }

    fn answer(&mut self, answer: &[String]) -> Judgement {
        let lab = self.lab;
        match self.task {
            Task::Distinct | Task::Prefixes => {
                let is_first = self.task == Task::Distinct;
                let reason = if is_first { captions::distinct(lab) } else { captions::prefixes(lab) };
                if (answer[0] == "0") != self.is_yes() {
                    return Err(Verdict::wrong(reason));
                }
                self.task = match lab.class {
                    Class::Singular => Task::Witness,
                    _ if is_first => Task::Prefixes,
                    Class::PrefixFree => Task::Decode,
                    _ => Task::Suffix,
                };
                Ok(reason)
            }
            Task::Suffix => self.answer_suffix(&answer[0]),
            Task::Witness => {
                let witness = judge_witness(&lab.alphabet, &lab.code, &answer[0])?;
                let [first, second] = witness.readings.each_ref().map(|message| strong(told(lab, message)));
                let praise = rich![brief_digits(&witness.digits), " is both ", first, " and ", second, "."];
                (self.task, self.witness) = (Task::Done, Some(witness));
                Ok(praise)
            }
            Task::Decode | Task::Done => self.answer_decode(&answer[0]),
        }
    }

    fn outcome(&self) -> Edit {
        let digits = self
            .witness
            .as_ref()
            .map_or_else(|| self.lab.code.encode(&self.message), |witness| witness.digits.clone());
        if digits.len() > crate::kit::limits::STEPPED_MESSAGE {
            Edit::default()
        } else {
            Edit::default().set("decode", spell(&digits))
        }
    }
}
