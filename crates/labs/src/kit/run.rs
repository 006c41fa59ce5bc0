//! A lab at work on one input: [`Run`] as a lab writes it, and [`Opened`] as a scenario holds it.

use super::lab::Phase;
use crate::kit::*;
use std::any::Any;

pub(crate) trait Run: Sized + 'static {
    type Step: Copy + PartialEq;

    /// The main input comes first.
    const FIELDS: &'static [Field];

    /// Does the work, once. Frames only draw it.
    fn open(reader: &mut Reader<'_>) -> Result<Self>;

    /// It has at least one step.
    fn timeline(&self) -> &Timeline<Self::Step>;

    /// A pure function of the step. `stage` is at least [`Size::LEAST`].
    fn frame(&self, step: Self::Step, stage: Size) -> Frame;

    /// The frame's caption, with no picture drawn. Give it for the steps that a large input makes many of.
    fn caption_alone(&self, _step: Self::Step) -> Option<Rich> {
        None
    }

    /// The `result` object of the command line.
    fn result(&self) -> Value;

    /// The value that the run uses for a key that the link leaves out, such as a made-up message.
    fn implied(&self, _key: &str) -> Option<String> {
        None
    }

    /// What moving a slider in the picture to `value`, from 0 to 1, does.
    fn drag(&self, _step: Self::Step, _id: &str, _value: f64) -> Option<Edit> {
        None
    }

    /// Whole tables, for export. Override it if frames show only a window of their rows.
    fn tables(&self, step: Self::Step) -> Vec<Table> {
        self.frame(step, Size::LAPTOP).into_tables()
    }

    /// The symbols that its tables name, so that an export can give each name whole.
    fn symbols(&self) -> Option<&Alphabet> {
        None
    }

    /// What has been encoded and decoded in full by this step.
    fn outputs(&self, _step: Self::Step) -> Vec<Figure> {
        Vec::new()
    }

    /// Try it, before its first move.
    fn try_it(&self) -> Option<Attempt<'_>> {
        None
    }
}

/// A [`Run`] of any lab. Its steps are numbers, each below the sum of its phases' steps.
pub(crate) trait Opened: Any {
    fn phases(&self) -> &[Phase];
    fn frame(&self, step: usize, stage: Size) -> Frame;
    fn caption_alone(&self, step: usize) -> Option<Rich>;
    fn implied(&self, key: &str) -> Option<String>;
    fn drag(&self, step: usize, id: &str, value: f64) -> Option<Edit>;
    fn tables(&self, step: usize) -> Vec<Table>;
    fn symbols(&self) -> Option<&Alphabet>;
    fn outputs(&self, step: usize) -> Vec<Figure>;
}

pub(crate) type Open = fn(&mut Reader<'_>) -> Result<Box<dyn Opened>>;

struct Numbered<R>(R);

pub(crate) fn opened<R: Run>(run: R) -> Box<dyn Opened> {
    Box::new(Numbered(run))
}

impl<R: Run> Numbered<R> {
    fn step(&self, index: usize) -> R::Step {
        self.0.timeline().steps()[index]
    }
}

impl<R: Run> Opened for Numbered<R> {
    fn phases(&self) -> &[Phase] {
        self.0.timeline().phases()
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        self.0.frame(self.step(step), stage)
    }

    fn caption_alone(&self, step: usize) -> Option<Rich> {
        self.0.caption_alone(self.step(step))
    }

    fn implied(&self, key: &str) -> Option<String> {
        self.0.implied(key)
    }

    fn drag(&self, step: usize, id: &str, value: f64) -> Option<Edit> {
        self.0.drag(self.step(step), id, value)
    }

    fn tables(&self, step: usize) -> Vec<Table> {
        self.0.tables(self.step(step))
    }

    fn symbols(&self) -> Option<&Alphabet> {
        self.0.symbols()
    }

    fn outputs(&self, step: usize) -> Vec<Figure> {
        self.0.outputs(self.step(step))
    }
}

/// The methods that are kept out of [`Opened`], so that watching a lab does not fetch their code.
pub(crate) trait Studied {
    fn result(&self) -> Value;
    fn try_it(&self) -> Option<Attempt<'_>>;
}

impl<R: Run> Studied for Numbered<R> {
    fn result(&self) -> Value {
        self.0.result()
    }

    fn try_it(&self) -> Option<Attempt<'_>> {
        self.0.try_it()
    }
}

pub(crate) type Study = fn(&dyn Opened) -> Option<&dyn Studied>;

/// `None` for a run of another type, such as the step that waits for a digest.
pub(crate) fn studied<R: Run>(run: &dyn Opened) -> Option<&dyn Studied> {
    Some((run as &dyn Any).downcast_ref::<Numbered<R>>()?)
}
