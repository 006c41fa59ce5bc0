//! The run: a channel, its timeline and its costs, put together into frames.

use super::captions::{caption, offer_to_flip};
use super::channel::Channel;
use super::cost::Costs;
use super::exercise::Turns;
use super::timeline::{Step, Timeline, steps_in_step};
use super::view::View;
use super::{panels, picture};
use crate::kit::error::Result;
use crate::kit::frame::{Figure, Frame, Panel, Table};
use crate::kit::legacy::Rich;
use crate::kit::legacy::{Phase, Run};
use crate::kit::link::Edit;
use crate::kit::reader::Reader;
use crate::kit::study::Played;
use fewerbits_scene::Size;
use serde_json::Value;

pub(super) struct Adaptive {
    channel: Channel,
    timeline: Timeline,
    costs: Costs,
    always_charts: bool,
}

pub(super) fn open(reader: &mut Reader<'_>) -> Result<Box<dyn Run>> {
    let channel = Channel::read(reader)?;
    let always_charts = reader.choice("view")? == "cost";
    Ok(Box::new(Adaptive {
        timeline: Timeline::new(&channel),
        costs: Costs::new(&channel),
        channel,
        always_charts,
    }))
}

/// Flips a bit, and goes back to the step that sends it.
pub(super) fn flipping(channel: &Channel, bit: usize) -> Edit {
    let before = &channel.author().entries()[..channel.symbol_at(bit)];
    let step = steps_in_step(before.len(), before.iter().map(|entry| entry.reshapes).sum());
    Edit::default().set("flip", bit + 1).set("step", step)
}

impl Run for Adaptive {
    fn phases(&self) -> Vec<Phase> {
        self.timeline.phases.clone()
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        let (channel, step) = (&self.channel, self.timeline.steps[step]);
        let view = View::of(channel, step);
        let count = view.sender.as_ref().unwrap_or(view.main_end().0).coded;
        let (caption, lines) = match step {
            Step::Cost(lines) => {
                (self.costs.caption(lines).and(offer_to_flip(channel).filter(|_| lines == 3)), Some(lines))
            }
            _ => (caption(channel, step, &view), self.always_charts.then_some(3)),
        };
        let (scene, description, table) = match lines {
            Some(lines) => (
                picture::draw(channel, &view, stage, Some(&|area| self.costs.draw(area, lines, count))),
                self.costs.description(count),
                self.costs.table(count, self.costs.length() / 8 + 1),
            ),
            None => (
                picture::draw(channel, &view, stage, None),
                picture::description(channel, &view),
                panels::code(channel, &view),
            ),
        };
        let panels = vec![Panel::Table(table), self.costs.figures(count)];
        Frame {
            scene,
            caption,
            description,
            panels,
            algorithm: panels::algorithm(channel.method, step, &view),
        }
    }

    fn caption_alone(&self, step: usize) -> Option<Rich> {
        let (channel, step) = (&self.channel, self.timeline.steps[step]);
        (!matches!(step, Step::Cost(_))).then(|| caption(channel, step, &View::of(channel, step)))
    }

    fn result(&self) -> Value {
        self.channel.result()
    }

    fn press(&self, _step: usize, id: &str) -> Option<Edit> {
        let bit = id.parse::<usize>().ok()?.checked_sub(1).filter(|&bit| bit < self.channel.bits.len())?;
        let edit = flipping(&self.channel, bit);
        Some(if self.channel.flip == Some(bit) { edit.clear("flip") } else { edit })
    }

    fn tables(&self, step: usize) -> Vec<Table> {
        let view = View::of(&self.channel, self.timeline.steps[step]);
        let costs = self.costs.table(self.costs.length(), 1);
        vec![panels::code(&self.channel, &view), panels::transcript(&self.channel), costs]
    }

    fn outputs(&self, step: usize) -> Vec<Figure> {
        match self.timeline.steps[step] {
            Step::End | Step::Stuck { .. } | Step::Cost(_) => self.channel.outputs(),
            _ => Vec::new(),
        }
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        Some(Box::new(Turns::new(&self.channel)))
    }
}
