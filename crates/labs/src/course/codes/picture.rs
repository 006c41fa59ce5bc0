//! Puts the tree, the classes, the race and the rounds on the stage, for every step before decoding.

use super::bricks::draw_race;
use super::classes::{Standing, draw_classes};
use super::code_tree::Outline;
use super::finds::{Find, behind, draw_rounds, length_of, rows_of};
use super::run::{Codes, Step};
use crate::kit::draw::tape::{Cell, CellState, draw_tape};
use crate::kit::draw::tree::Tone;
use crate::kit::legacy::brief;
use crate::kit::legacy::listed;
use crate::kit::legacy::plural;
use fewerbits_coding::decodability::{Witness, shared_word};
use fewerbits_scene::{Item, Paint, Pane, Rect, Scene, Size, rect};

const CLASSES_WIDTH: f64 = 270.0;
const CLASSES_HEIGHT: f64 = 116.0;
/// The race keeps one scale up to this many digits.
const RACE_DIGITS: usize = 8;

/// The stage beside the classes, and their pane. A phone has room for them only under a tree.
fn beside_classes(stage: Size, standing: Standing, under_a_tree: bool) -> (Rect, Option<Pane>) {
    let (main, side) = match (stage.is_narrow(), under_a_tree) {
        (false, _) => stage.rect().split_left(stage.width - CLASSES_WIDTH),
        (true, true) => stage.rect().split_top(stage.height - CLASSES_HEIGHT),
        (true, false) => return (stage.rect(), None),
    };
    (main, Some(draw_classes(side, standing)))
}

fn race_height(area: Rect) -> f64 {
    (area.height * 0.36).clamp(146.0, 190.0)
}

pub(super) fn tree_scene(outline: &Outline, standing: Standing, stage: Size) -> Scene {
    let (main, classes) = beside_classes(stage, standing, true);
    Scene::new(stage, [outline.draw(main)].into_iter().chain(classes).collect())
}

/// The words along the top, the race of the latest find, and the first `shown` of `finds` by round.
pub(super) struct TestView<'a> {
    pub finds: &'a [Find],
    pub shown: usize,
    pub lit: Option<usize>,
    pub rows: Option<&'a [Vec<usize>; 2]>,
    pub standing: Standing,
}

impl TestView<'_> {
    pub(super) fn scene(&self, lab: &Codes, stage: Size) -> Scene {
        let (main, classes) = beside_classes(stage, self.standing, false);
        let (top, rounds) = main.split_top(46.0 + self.rows.map_or(0.0, |_| race_height(main)));
        let (tape, race) = top.split_top(46.0);
        let matched = self.lit.map_or(&[][..], |lit| &self.finds[lit].matched);
        let cell = |symbol| Cell {
            text: format!("{} {}", lab.alphabet.label(symbol), brief(&lab.code.words[symbol])),
            symbol: Some(symbol),
            state: if matched.contains(&symbol) { CellState::Current } else { CellState::Done },
        };
        let tape = rect(tape.x + 12.0, tape.y + 4.0, tape.width - 14.0, tape.height - 4.0);
        let focus = matched.last().copied().unwrap_or(0);
        let mut items = draw_tape("words", tape, ("Words", 50.0), lab.code.words.len(), focus, cell);
        items.extend(self.rows.into_iter().flat_map(|rows| draw_race(lab, race, rows, RACE_DIGITS)));
        let rule =
            Item::line("rule", top.at(0.02, 1.0).shifted(0.0, -1.0), top.at(0.98, 1.0).shifted(0.0, -1.0));
        items.push(rule.stroke(Paint::Faint, 1.0));
        let panes = [
            Pane::fixed("race", top, items),
            draw_rounds(rounds, &lab.alphabet, self.finds, self.shown, self.lit),
        ];
        Scene::new(stage, panes.into_iter().chain(classes).collect())
    }

    pub(super) fn description(&self, lab: &Codes) -> String {
        let found = self.finds[..self.shown].iter().rev().map(|find| brief(&find.digits));
        let race = self.rows.map(|rows| describe_race(lab, rows)).unwrap_or_default();
        format!("{race}Dangling suffixes by round, the latest first: {}.", listed(found))
    }
}

/// The first `laid` words of a witness, each going to the reading that is behind, and the last of them.
pub(super) fn witness_so_far(lab: &Codes, witness: &Witness, laid: usize) -> ([Vec<usize>; 2], usize) {
    let (mut rows, mut lengths, mut latest) = ([Vec::new(), Vec::new()], [0, 0], 0);
    for _ in 0..laid {
        let row = usize::from(lengths[1] < lengths[0]);
        latest = witness.readings[row][rows[row].len()];
        rows[row].push(latest);
        lengths[row] += lab.code.words[latest].len();
    }
    (rows, latest)
}

/// The tree over a race, on a ruler of `length` digits.
pub(super) fn race_scene(
    lab: &Codes,
    outline: &Outline,
    rows: &[Vec<usize>; 2],
    length: usize,
    stage: Size,
) -> Scene {
    let (main, classes) = beside_classes(stage, Standing::knowing(lab.class), false);
    let (tree, race) = main.split_top(main.height - race_height(main));
    let panes = [outline.draw(tree), Pane::fixed("race", race, draw_race(lab, race, rows, length))];
    Scene::new(stage, panes.into_iter().chain(classes).collect())
}

/// A message for a sentence: its first few symbols.
pub(super) fn told(lab: &Codes, message: &[usize]) -> String {
    let mut labels = message.iter().map(|&symbol| lab.alphabet.label(symbol));
    let mut text = labels.next().unwrap_or_default();
    for label in labels {
        if text.chars().count() + label.chars().count() > 30 {
            return text + " …";
        }
        text = format!("{text} {label}");
    }
    text
}

pub(super) fn describe_race(lab: &Codes, rows: &[Vec<usize>; 2]) -> String {
    let lagging = behind(&lab.code, rows);
    let lead = length_of(&lab.code, &rows[1 - lagging]) - length_of(&lab.code, &rows[lagging]);
    let lead =
        if lead == 0 { "end together".to_owned() } else { format!("end {} apart", plural(lead, "digit")) };
    format!("Two readings of the same digits, {} and {}, {lead}. ", told(lab, &rows[0]), told(lab, &rows[1]))
}

pub(super) fn describe_tree(lab: &Codes) -> String {
    let words = lab.code.words.iter().enumerate();
    let words = words.map(|(symbol, word)| format!("{} at {}", lab.alphabet.label(symbol), brief(word)));
    format!("The code’s tree, with {}.", listed(words))
}

pub(super) fn of_step(lab: &Codes, step: Step, stage: Size) -> (Scene, String) {
    let standing = lab.standing(step);
    if let Step::Find(_) | Step::TestEnd = step {
        let lit = if let Step::Find(index) = step { Some(index) } else { None };
        let levelled = lab.test.failure().filter(|_| lit.is_none()).map(|(suffix, symbol)| {
            let mut rows = rows_of(&lab.test, suffix);
            rows[behind(&lab.code, &rows)].push(symbol);
            rows
        });
        let rows = lit.map(|index| &lab.finds[index].rows).or(levelled.as_ref());
        let shown = lit.map_or(lab.finds.len(), |index| index + 1);
        let view = TestView { finds: &lab.finds, shown, lit, rows, standing };
        return (view.scene(lab, stage), view.description(lab));
    }
    let words = &lab.code.words;
    let mut outline = Outline::new(&lab.alphabet, &lab.code);
    match (step, &lab.witness) {
        (Step::Witness(laid), Some(witness)) => {
            let (rows, latest) = witness_so_far(lab, witness, laid);
            outline.mark(&words[latest], 0, Tone::Lit);
            return (
                race_scene(lab, &outline, &rows, witness.digits.len(), stage),
                describe_race(lab, &rows),
            );
        }
        (Step::Distinct, _) => {
            if let Some((symbol, _)) = shared_word(&lab.code) {
                outline.mark(&words[symbol], 0, Tone::Bad);
            }
        }
        (Step::Prefixes, _) => {
            if let Some((shorter, longer)) = lab.code.prefix_clash() {
                outline.mark(&words[shorter], words[shorter].len(), Tone::Lit);
                outline.mark(&words[longer], words[shorter].len(), Tone::Lit);
            }
        }
        _ => {}
    }
    let answers = standing.answers().map(|(class, answer)| format!(" {class}: {answer}."));
    (tree_scene(&outline, standing, stage), describe_tree(lab) + &answers.collect::<String>())
}
