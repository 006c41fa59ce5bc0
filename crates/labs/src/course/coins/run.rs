//! The steps: expand, build level by level, count the cost, throw slowly, throw often, and throw by hand.

use super::exercise::Builder;
use super::mint::{Mint, Tally, side};
use super::picture::View;
use super::{captions, panels};
use crate::kit::draw::button_row::Button;
use crate::kit::error::Result;
use crate::kit::frame::Frame;
use crate::kit::input::Alphabet;
use crate::kit::legacy::fraction;
use crate::kit::legacy::{Phase, Run};
use crate::kit::link::Edit;
use crate::kit::reader::Reader;
use crate::kit::study::{Dice, Played};
use fewerbits_coding::knuth_yao::{Extent, Throw};
use fewerbits_scene::Size;
use serde_json::json;

const SLOW_THROWS: usize = 3;
const BATCHES: [usize; 7] = [10, 30, 100, 300, 1_000, 3_000, 10_000];
const MOST_HAND_FLIPS: usize = 500;

#[derive(Clone, Copy)]
enum Step {
    Expand,
    Atoms,
    Level(usize),
    Cost,
    /// A throw, and how many of its flips are made.
    Flip(usize, usize),
    Batch(usize),
    Hand,
}

pub(super) struct Coins {
    mint: Mint,
    seed: u64,
    steps: Vec<Step>,
    /// The reader's throws. The last may be unfinished.
    by_hand: Vec<Throw>,
}

pub(super) fn open(reader: &mut Reader<'_>) -> Result<Box<dyn Run>> {
    let (mint, seed) = (Mint::new(reader.source()?), reader.seed()?);
    let typed = reader.text("flips").unwrap_or_default().to_ascii_uppercase();
    let mut flips = typed.bytes().take(MOST_HAND_FLIPS).take_while(|flip| b"HT".contains(flip)).peekable();
    let mut by_hand = Vec::new();
    while mint.size() > 1 && flips.peek().is_some() {
        by_hand.push(mint.generator.throw(|| flips.next().map(|flip| flip == b'T')));
    }
    if by_hand.iter().map(|throw| throw.places.len()).sum::<usize>() < typed.len() {
        reader.notices.push(format!(
            "Flips are H or T, at most {MOST_HAND_FLIPS} of them, so some of the link’s are left out."
        ));
    }
    let mut coins = Coins { mint, seed, steps: vec![Step::Expand], by_hand };
    if coins.mint.size() > 1 {
        let levels = (1..=coins.mint.built).map(Step::Level);
        let slow = coins.throws().take(SLOW_THROWS).enumerate();
        let slow =
            slow.flat_map(|(index, throw)| (1..=throw.places.len()).map(move |made| Step::Flip(index, made)));
        let steps = [Step::Expand, Step::Atoms].into_iter().chain(levels).chain([Step::Cost]).chain(slow);
        coins.steps = steps.chain(BATCHES.map(Step::Batch)).chain([Step::Hand]).collect();
    }
    Ok(Box::new(coins))
}

impl Step {
    fn phase(self) -> &'static str {
        match self {
            Self::Expand | Self::Atoms => "Atoms",
            Self::Level(_) | Self::Cost => "Tree",
            Self::Flip(..) => "Flip",
            Self::Batch(_) => "Run many",
            Self::Hand => "By hand",
        }
    }
}

impl Coins {
    /// The seed's throws, without end.
    fn throws(&self) -> impl Iterator<Item = Throw> {
        self.throws_of(self.seed)
    }

    fn throws_of(&self, seed: u64) -> impl Iterator<Item = Throw> {
        let mut dice = Dice::new(seed, "coins");
        std::iter::repeat_with(move || self.mint.generator.throw(|| Some(dice.flip())))
    }

    /// The next seed, at the same moment as `step`. That comes after the slow throws, whose steps the seed decides.
    fn reseeded(&self, step: usize) -> Edit {
        let next = self.seed.wrapping_add(1);
        let flips =
            |seed| self.throws_of(seed).take(SLOW_THROWS).map(|throw| throw.places.len()).sum::<usize>();
        Edit::default().set("seed", next).set("step", (step + flips(next)).saturating_sub(flips(self.seed)))
    }

    fn hand_flips(&self) -> String {
        self.by_hand.iter().flat_map(|throw| &throw.places).map(|&place| side(place)).collect()
    }
}

impl Run for Coins {
    fn phases(&self) -> Vec<Phase> {
        Phase::of_names(self.steps.iter().map(|step| step.phase()))
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        let mint = &self.mint;
        let mut view = View::new(mint, mint.depth());
        let (caption, line) = match self.steps[step] {
            Step::Expand => {
                (view.depth, view.has_atoms) = (0, false);
                (captions::expand(mint), 0)
            }
            Step::Atoms => {
                view.depth = 0;
                (captions::atoms(mint), 1)
            }
            Step::Level(depth) => {
                (view.depth, view.lit_level) = (depth, Some(depth));
                (captions::level(mint, depth), 2)
            }
            Step::Cost => {
                view.is_about_cost = true;
                (captions::cost(mint), 2)
            }
            Step::Flip(index, made) => {
                let mut throws: Vec<Throw> = self.throws().take(index + 1).collect();
                if made < throws[index].places.len() {
                    throws[index] = Throw { places: throws[index].places[..made].to_vec(), symbol: None };
                }
                view.tally = Some(Tally::of(mint.size(), &throws));
                let caption = rich![format!("Throw {}. ", index + 1), captions::walk(mint, &throws[index])];
                view.walk = throws.pop();
                (caption, 3)
            }
            Step::Batch(count) => {
                let tally = view.tally.insert(Tally::of(mint.size(), self.throws().take(count)));
                let caption = captions::batch(mint, tally);
                view.buttons = vec![
                    Button::answer("reseed", "Another run", true),
                    Button::answer("hand", "Flip by hand", true),
                ];
                (caption, 4)
            }
            Step::Hand => {
                let made = self.hand_flips().len();
                let has_room = made < MOST_HAND_FLIPS;
                view.tally = Some(Tally::of(mint.size(), &self.by_hand));
                view.walk = Some(self.by_hand.last().cloned().unwrap_or_default());
                view.buttons = vec![
                    Button::answer("toss", "Toss", has_room),
                    Button::answer("H", "Heads", has_room),
                    Button::answer("T", "Tails", has_room),
                    Button::answer("clear", "Clear", made > 0),
                ];
                (captions::hand(mint, self.by_hand.last(), has_room), 3)
            }
        };
        let panels = panels::all(&view);
        view.into_frame(stage, caption, panels, Some(line))
    }

    fn result(&self) -> serde_json::Value {
        let mint = &self.mint;
        let period = match mint.extent {
            Extent::Finite { .. } => Some(0),
            Extent::Repeating { period, .. } => Some(period),
            Extent::TooLong => None,
        };
        json!({
            "entropy": mint.entropy(),
            "expected_flips": mint.expected.as_ref().map(fraction),
            "expected_flips_rounded": mint.generator.expected_flips_f64(),
            "period": period,
        })
    }

    fn press(&self, step: usize, id: &str) -> Option<Edit> {
        let (edit, flips) = (Edit::default().set("step", step), self.hand_flips());
        Some(match id {
            "reseed" => self.reseeded(step),
            "hand" => Edit::default().set("step", self.steps.len() - 1),
            "clear" => self.reseeded(step).clear("flips"),
            "H" | "T" => edit.set("flips", flips + id),
            "toss" => {
                let mut dice = Dice::new(self.seed, "coins by hand");
                let toss = std::iter::repeat_with(|| dice.below(2)).nth(flips.len())?;
                edit.set("flips", flips + side(toss))
            }
            _ => return None,
        })
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.mint.typed.alphabet)
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        Some(Box::new(Builder::new(&self.mint)))
    }
}
