//! Puts the tree, the classes, a pair of readings and the rounds on the stage, and describes them.

use super::classes::{answers, draw_class_row, draw_classes};
use super::decoder::Decoder;
use super::model::{Codes, Step};
use super::rounds::{draw_rounds, suffix_key};
use super::ruler::{draw_pair, pair_digit_key};
use super::say;
use super::suffixes::{Find, Outcome, Pair};
use super::tree::CodeOutline;
use crate::kit::draw::travel::{send, send_digits};
use crate::kit::draw::tree::Tone;
use crate::kit::*;
use fewerbits_coding::decodability::shared_word;

const CLASSES: Size = Size { width: 270.0, height: 116.0 };
const CLASS_ROW_HEIGHT: f64 = 34.0;
const HIGHEST_PAIR: f64 = 190.0;
/// In the test, a pair of readings keeps one scale up to this many digits.
const PAIR_DIGITS: usize = 8;

/// Each of its methods gives a scene and its description.
pub(super) struct View<'a> {
    pub run: &'a Codes,
    /// The step up to which the classes are known.
    pub step: Step,
    pub stage: Size,
}

impl View<'_> {
    pub(super) fn of_step(&self) -> (Scene, Rich) {
        let (&Self { run, step, stage }, Codes { code, test, finds, .. }) = (self, self.run);
        let mut tree = CodeOutline::new(run);
        match (step, &run.witness, shared_word(code), code.prefix_clash()) {
            (Step::Read(read), ..) => return Decoder::new(run, read, false).picture(tree, stage),
            (Step::ReadEnd(read), ..) => return Decoder::new(run, read, true).picture(tree, stage),
            (Step::Find(index), ..) => return self.test(finds, Some(index), Some(&finds[index].pair)),
            (Step::TestEnd, ..) => {
                let finished = |(suffix, symbol)| Pair::leaving(code, test, suffix).with(code, symbol);
                return self.test(finds, None, test.failure().map(finished).as_ref());
            }
            (Step::Witness(placed), Some(witness), ..) => {
                let (pair, latest) = self.run.witness_so_far(witness, placed);
                tree.mark(&code.words[latest], 0, Tone::Lit);
                let (mut scene, description) = self.witness(&tree, &pair, witness.digits.len(), &[latest]);
                // The latest codeword is read off the tree, into the reading that was behind.
                let (before, word) = (run.witness_so_far(witness, placed - 1).0, &code.words[latest]);
                let (row, start) = (before.behind(), before.digits[before.behind()].len());
                for at in 0..word.len().min(PAIR_DIGITS) {
                    if let Some(branch) = tree.last_branch(&word[..=at]) {
                        send(&mut scene, &branch, &pair_digit_key(row, start + at));
                    }
                }
                return (scene, description);
            }
            (Step::Distinct, _, Some((symbol, _)), _) => tree.mark(&code.words[symbol], 0, Tone::Bad),
            (Step::Prefixes, .., Some((shorter, longer))) => {
                tree.mark(&code.words[shorter], code.words[shorter].len(), Tone::Lit);
                tree.mark(&code.words[longer], code.words[shorter].len(), Tone::Lit);
            }
            _ => {}
        }
        let (scene, description) = if step == Step::Verdict && stage.is_narrow() && stage.is_low() {
            (Scene::new(stage, vec![draw_classes(stage.rect(), run.membership(step))]), Rich::default())
        } else {
            self.tree(&tree)
        };
        (
            scene,
            answers(run.membership(step))
                .fold(description, |all, (class, is_in)| all.then(say::class_answer(class, is_in))),
        )
    }

    /// The stage beside the classes. A phone has room for them only under a tree.
    fn main(&self) -> Rect {
        // On a low stage the token stands beside a class's name, and needs the width.
        let width = CLASSES.width + if self.stage.is_low() { 34.0 } else { 0.0 };
        let side = if self.stage.is_narrow() { 0.0 } else { width };
        self.stage.rect().split_left(self.stage.width - side).0
    }

    fn with_classes(&self, mut panes: Vec<Pane>) -> Scene {
        let side = self.stage.rect().split_left(self.main().width).1;
        panes.extend((side.width > 0.0).then(|| draw_classes(side, self.run.membership(self.step))));
        Scene::new(self.stage, panes)
    }

    pub(super) fn tree(&self, tree: &CodeOutline) -> (Scene, Rich) {
        let (run, is_low) = (self.run, self.stage.is_low());
        let (upper, lower) =
            self.main().split_top(self.stage.height - if is_low { CLASS_ROW_HEIGHT } else { CLASSES.height });
        let classes = if is_low { draw_class_row } else { draw_classes };
        let panes = match self.stage.is_narrow() {
            true => vec![tree.draw(upper), classes(lower, run.membership(self.step))],
            false => vec![tree.draw(self.main())],
        };
        let place = |symbol| say::symbol_at(run.chip(symbol), run.codeword(symbol));
        (self.with_classes(panes), say::a_tree(listed((0..run.code.words.len()).map(place))))
    }

    /// The tree over two readings, on a ruler of `length` digits. A low stage lists the codewords instead.
    pub(super) fn witness(
        &self,
        tree: &CodeOutline,
        pair: &Pair,
        length: usize,
        lit: &[usize],
    ) -> (Scene, Rich) {
        let panes = if self.stage.is_low() {
            let rest = self.main().split_top(self.codewords_height()).1;
            let area = Rect::around(rest.centre(), rest.width, HIGHEST_PAIR);
            let items = [self.codewords(lit), draw_pair(self.run, area, pair, length)].concat();
            vec![Pane::fixed("pair", self.main(), items)]
        } else {
            let (upper, lower) = self.main().split_top(self.stage.height - self.pair_height());
            vec![tree.draw(upper), Pane::fixed("pair", lower, draw_pair(self.run, lower, pair, length))]
        };
        (self.with_classes(panes), self.describe(pair))
    }

    /// The codewords as a tape along the top.
    fn codewords(&self, lit: &[usize]) -> Vec<Item> {
        let run = self.run;
        let cell = |symbol| Cell {
            text: rich![run.chip(symbol), " ", run.codeword(symbol)].into(),
            symbol: Some(symbol),
            state: if lit.contains(&symbol) { CellState::Current } else { CellState::Done },
        };
        let tape =
            rect(gap::WIDE, gap::TIGHT, self.main().width - 14.0, self.codewords_height() - gap::TIGHT);
        let focus = lit.last().copied().unwrap_or(0);
        draw_tape("words", tape, (say::codewords(), 80.0), run.code.words.len(), focus, cell)
    }

    /// The codewords along the top, any pair of readings, and the finds by round up to the one that is `lit`.
    pub(super) fn test(&self, finds: &[Find], lit: Option<usize>, pair: Option<&Pair>) -> (Scene, Rich) {
        let (top, lower) =
            self.main().split_top(self.codewords_height() + pair.map_or(0.0, |_| self.pair_height()));
        let (run, under_tape) = (self.run, top.split_top(self.codewords_height()).1);
        let (shown, matched) = lit.map_or((finds.len(), &[][..]), |lit| (lit + 1, &finds[lit].matched));
        let mut items = self.codewords(matched);
        items.extend(pair.iter().flat_map(|pair| draw_pair(run, under_tape, pair, PAIR_DIGITS)));
        let rule = Item::line("rule", top.at(0.02, 1.0), top.at(0.98, 1.0));
        items.push(rule.shifted(0.0, -1.0).stroke(Paint::Faint, 1.0));
        let panes = vec![Pane::fixed("pair", top, items), draw_rounds(run, lower, finds, lit)];
        let found = say::suffixes_found(listed(finds[..shown].iter().rev().map(|find| brief(find.suffix()))));
        let mut scene = self.with_classes(panes);
        if let Some((lit, pair)) = lit.zip(pair)
            && matches!(finds[lit].outcome, Outcome::New | Outcome::Codeword(_))
        {
            let (behind, ahead) = (pair.behind(), 1 - pair.behind());
            let places = pair.digits[behind].len()..pair.digits[ahead].len();
            let suffix = Vec::from_iter(places.map(|place| pair_digit_key(ahead, place)));
            send_digits(&mut scene, &suffix, &suffix_key(lit));
        }
        (scene, sentences![pair.map(|pair| self.describe(pair)), found])
    }

    fn codewords_height(&self) -> f64 {
        if self.stage.is_low() { 34.0 } else { 46.0 }
    }

    fn pair_height(&self) -> f64 {
        (self.stage.height * 0.36).clamp(if self.stage.is_low() { 138.0 } else { 146.0 }, HIGHEST_PAIR)
    }

    fn describe(&self, pair: &Pair) -> Rich {
        let [upper, lower] = self.run.both(&pair.messages);
        say::a_pair(upper, lower, pair.dangling().len())
    }
}
