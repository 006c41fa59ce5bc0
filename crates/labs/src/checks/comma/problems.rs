//! Try it, and the one kind of problem.

use super::model::{Comma, Step};
use super::{picture, say};
use crate::kit::study::averages::{UNWEIGHTED, first_term};
use crate::kit::*;

pub(super) static SKILLS: &[Skill] = &[Skill::new("average", say::FIND_AVERAGE, &[&UNWEIGHTED], draw, pose)];

fn draw(dice: &mut Dice, level: Level) -> Link {
    PencilSource::random(dice, level.of([3, 4, 6]), 20).link("comma")
}

fn pose(setting: &mut Setting<'_>) -> Option<Problem> {
    setting.open().filter(|run: &Comma| run.typed.suits_pencil()).map(|run| average(&run))
}

fn average(run: &Comma) -> Problem {
    let (lengths, [statement, idea, method]) = (run.code.lengths(), say::ask_average());
    Problem::value(statement, "L", Expected::rounded(to_f64(&run.average()), 2))
        .given(run.typed.table())
        .hinted([idea, method, first_term(&run.typed, &lengths)])
        .slip(&UNWEIGHTED, vec![Expected::rounded((lengths.len() + 1) as f64 / 2.0, 2)])
        .worked(picture::caption(run, Step::Average), run.timeline.index_of(Step::Average))
}

pub(super) fn drill(run: &Comma) -> Drill<'_> {
    Drill::new(vec![average(run)], |_, stage| {
        let (scene, panels) = (picture::scene(run, None, stage), vec![Panel::Table(run.typed.table())]);
        Frame::new(scene, picture::caption(run, Step::Average), say::a_tree(), panels)
    })
}
