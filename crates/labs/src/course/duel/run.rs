//! The steps: meet, judge each symbol, add up the odds, play rounds, bound the lead, and settle who can win.

use super::arena::Arena;
use super::budget::draw_budget;
use super::charts::{bound_chart, curve_chart, score_chart};
use super::contest::Contest;
use super::{captions, exercise, panels};
use crate::kit::draw::areas::{turns, two_areas};
use crate::kit::error::{InputError, Result};
use crate::kit::frame::{Algorithm, Frame};
use crate::kit::input::Alphabet;
use crate::kit::legacy::{Phase, Run};
use crate::kit::legacy::{fraction, plural};
use crate::kit::parts::given_code::{fixed_code, read_code, write_code};
use crate::kit::parts::results::{of_code, words};
use crate::kit::reader::Reader;
use crate::kit::study::Played;
use fewerbits_scene::{Rect, Scene, Size};
use serde_json::Value;
use std::ops::Range;

const SLOW_ROUNDS: usize = 5;
const BATCHES: [usize; 4] = [20, 100, 1_000, 10_000];

pub(super) struct DuelRun {
    contest: Contest,
    /// Whether the rival was made up because the link had none.
    is_implied: bool,
    seed: u64,
    steps: Vec<Step>,
}

enum Step {
    Meet,
    Judge(Range<usize>),
    Odds,
    /// So many rounds have been played.
    Rounds(usize),
    /// A lead of at least this many bits.
    Bound(usize),
    /// Shannon's code has a start of this many bits.
    Curve(i64),
    Verdict,
}

pub(super) fn open(reader: &mut Reader<'_>) -> Result<Box<dyn Run>> {
    let typed = reader.source()?;
    let rival = read_code(reader, &typed, Some(2))?;
    let is_implied = rival.is_none();
    let contest = Contest::new(&typed, rival.unwrap_or_else(|| fixed_code(typed.source.size())))
        .map_err(|reason| InputError::new(reason).in_key("code"))?;
    let mut steps = vec![Step::Meet];
    steps.extend(turns(contest.size()).into_iter().map(Step::Judge));
    steps.push(Step::Odds);
    steps.extend((1..=SLOW_ROUNDS).chain(BATCHES).map(Step::Rounds));
    let longest = contest.longest_lead();
    steps.extend((1..=longest.clamp(2, 3)).chain((longest > 3).then_some(longest)).map(Step::Bound));
    steps.extend([Step::Curve(i64::from(!contest.duel.is_dyadic())), Step::Verdict]);
    Ok(Box::new(DuelRun { contest, is_implied, seed: reader.seed()?, steps }))
}

/// The stage without a margin.
pub(super) fn whole_stage(stage: Size) -> Rect {
    stage.rect().grown(if stage.is_narrow() { -8.0 } else { -18.0 })
}

impl Step {
    fn phase(&self) -> &'static str {
        match self {
            Self::Meet | Self::Judge(_) | Self::Odds => "Odds",
            Self::Rounds(_) => "Rounds",
            Self::Bound(_) => "Bound",
            Self::Curve(_) | Self::Verdict => "Who can win",
        }
    }
}

impl Run for DuelRun {
    fn phases(&self) -> Vec<Phase> {
        Phase::of_names(self.steps.iter().map(Step::phase))
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        let contest = &self.contest;
        let (left, right) = two_areas(stage, 0.58);
        let mut arena = Arena::settled(contest);
        let rounds;
        // A chart, what it shows, and its table.
        let mut aside = None;
        let (caption, line) = match self.steps[step] {
            Step::Meet => {
                (arena.judged, arena.is_sorted) = (0, false);
                (captions::meet(contest, self.is_implied), 0)
            }
            Step::Judge(ref turn) => {
                (arena.judged, arena.is_sorted, arena.lit) = (turn.end, false, turn.clone());
                (captions::judge(contest, turn.clone()), 1)
            }
            Step::Odds => (captions::odds(contest), 2),
            Step::Rounds(count) => {
                rounds = contest.rounds(self.seed, count);
                arena.rounds = &rounds;
                let words =
                    format!("Beside them, the score after {} against the odds.", plural(count, "round"));
                aside = Some((score_chart(contest, &rounds, right), words, panels::score(contest, &rounds)));
                if count <= SLOW_ROUNDS {
                    arena.lit = rounds[count - 1].symbol..rounds[count - 1].symbol + 1;
                    (captions::round(contest, &rounds), 3)
                } else {
                    (captions::batch(contest, &rounds, self.seed, step), 3)
                }
            }
            Step::Bound(c) => {
                return Frame {
                    scene: Scene::single(
                        stage,
                        [draw_budget(contest, c, left), bound_chart(contest, c, right)].concat(),
                    ),
                    caption: captions::bound(contest, c),
                    description: format!(
                        "Ribbons join each probability to its share of the rival’s Kraft budget, and widen where the \
                         rival is {} or more ahead. Beside them, the chance of each lead stays under a halving staircase.",
                        plural(c, "bit")
                    ),
                    panels: vec![panels::words(&arena), panels::bounds(contest, c)],
                    algorithm: Algorithm::at(panels::LINES, 4),
                };
            }
            Step::Curve(handicap) => {
                let words =
                    "Beside them, the rival’s score at each lead t, never above the curve 2ᵗ − 1.".to_owned();
                aside = Some((
                    curve_chart(contest, handicap, right),
                    words,
                    panels::scores_by_lead(contest, handicap),
                ));
                (captions::curve(contest, handicap), 5)
            }
            Step::Verdict => (captions::verdict(contest), 5),
        };
        let area = if aside.is_some() { left } else { whole_stage(stage) };
        let (chart, words, panel) =
            aside.unwrap_or_else(|| (Vec::new(), String::new(), panels::figures(&arena)));
        Frame {
            scene: Scene::single(stage, [arena.draw(area), chart].concat()),
            caption,
            description: format!("{} {words}", arena.description()).trim_end().to_owned(),
            panels: vec![panels::words(&arena), panel],
            algorithm: Algorithm::at(panels::LINES, line),
        }
    }

    fn result(&self) -> Value {
        let Contest { typed, duel } = &self.contest;
        let mut result = of_code(typed, &duel.rival);
        for (key, chance) in ["shannon_wins", "draw", "rival_wins"].into_iter().zip(duel.odds()) {
            result[key] = fraction(&chance).into();
        }
        result["shannon_code"] = words(&typed.alphabet, &duel.shannon);
        result["shannon_average_length"] = fraction(&self.contest.averages()[0]).into();
        result["dyadic"] = duel.is_dyadic().into();
        result["leads"] =
            (1..=self.contest.longest_lead()).map(|c| fraction(&self.contest.chance_of_lead(c))).collect();
        result
    }

    fn implied(&self, key: &str) -> Option<String> {
        (key == "code").then(|| write_code(&self.contest.typed.alphabet, &self.contest.duel.rival))
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.contest.typed.alphabet)
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        Some(exercise::start(&self.contest))
    }
}
