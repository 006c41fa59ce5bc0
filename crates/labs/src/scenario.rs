//! An opened link: the one way from a link to frames and results.

use crate::kit::frame::usable;
use crate::kit::lab::Phase;
use crate::kit::link::VIEW_KEYS;
use crate::kit::run::{Opened, Studied};
use crate::kit::*;
use crate::say;
use fewerbits_survey::{Digest, Request};

pub struct Scenario {
    lab: &'static Lab,
    link: Link,
    run: Box<dyn Opened>,
    notices: Vec<String>,
    request: Option<Request>,
}

impl Lab {
    /// The lab that a link names.
    pub fn of(link: &Link) -> Result<&'static Self> {
        Self::find(link.page()).ok_or_else(|| {
            InputError::new(say::no_such_lab(
                visible(link.page()),
                joined(Self::all().map(|lab| lab.key), ", "),
            ))
        })
    }
}

impl Scenario {
    pub fn open(link: &Link) -> Result<Self> {
        crate::include_rare_code();
        Self::open_with(link, None)
    }

    /// As [`Scenario::open`], with the answer to [`Scenario::request`]. A lab that needs one and has none
    /// shows a single step that says so. On the split site, see [`crate::missing_rare_code`].
    pub fn open_with(link: &Link, digest: Option<&Digest>) -> Result<Self> {
        Self::of(Lab::of(link)?, link, digest)
    }

    pub(crate) fn of(lab: &'static Lab, link: &Link, digest: Option<&Digest>) -> Result<Self> {
        let link = lab.complete(link);
        let mut reader = Reader::new(lab.fields, &link);
        reader.supplied = digest;
        let run = lab.opener().ok_or_else(|| InputError::new(say::not_loaded()))?(&mut reader)?;
        let Reader { mut notices, request, .. } = reader;
        let unknown = link.pairs().filter(|(key, _)| !VIEW_KEYS.contains(key) && lab.field(key).is_none());
        notices.extend(unknown.take(5).map(|(key, _)| say::no_such_key(visible(key))));
        Ok(Self { lab, link, run, notices, request })
    }

    /// What a lab of real data needs measured. Outside a browser, opening a sample has done that already.
    pub fn request(&self) -> Option<&Request> {
        self.request.as_ref()
    }

    /// Whether it shows only the step that stands in for a digest.
    pub fn is_waiting(&self) -> bool {
        self.request.is_some() && self.steps() == 1
    }

    pub fn lab(&self) -> &'static Lab {
        self.lab
    }

    /// The link that opens this again, with the example's input filled in if it had none.
    pub fn link(&self) -> &Link {
        &self.link
    }

    pub fn phases(&self) -> &[Phase] {
        self.run.phases()
    }

    pub fn steps(&self) -> usize {
        self.phases().iter().map(|phase| phase.steps).sum()
    }

    fn last_step(&self) -> usize {
        self.steps().saturating_sub(1)
    }

    /// The step that `view` asks for. One past the end is the last; an unreadable one is the first.
    pub fn step_of(&self, view: &Link) -> usize {
        view.get("step").and_then(|typed| self.read_step(typed)).unwrap_or(0)
    }

    fn read_step(&self, typed: &str) -> Option<usize> {
        let is_number = !typed.is_empty() && typed.bytes().all(|byte| byte.is_ascii_digit());
        (is_number || typed == "last").then(|| typed.parse().unwrap_or(usize::MAX).min(self.last_step()))
    }

    /// What was assumed or ignored, in the input and in `view`'s own keys.
    pub fn notices(&self, view: &Link) -> Vec<String> {
        let mut notices = self.notices.clone();
        if let Some(typed) = view.get("step").filter(|typed| self.read_step(typed).is_none()) {
            notices.push(say::bad_step(visible(typed)));
        }
        if let (None, Some(typed)) = (view.mode(), view.get("mode")) {
            notices.push(say::bad_mode(visible(typed)));
        }
        notices
    }

    pub fn frame(&self, step: usize, stage: Size) -> Frame {
        self.run.frame(step.min(self.last_step()), usable(stage))
    }

    /// The caption of the step's frame on a laptop, made far sooner than the frame where a run is long.
    pub fn caption(&self, step: usize) -> Rich {
        let step = step.min(self.last_step());
        self.run.caption_alone(step).unwrap_or_else(|| self.run.frame(step, Size::LAPTOP).caption)
    }

    /// The step's tables with all their rows, and with each name whole.
    pub fn tables(&self, step: usize) -> Vec<Table> {
        let mut tables = self.run.tables(step.min(self.last_step()));
        if let Some(alphabet) = self.run.symbols() {
            tables.iter_mut().for_each(|table| table.restore_names(alphabet));
        }
        tables
    }

    /// A coder's whole output and whole decoded text, once this step has reached them. No value is cut, and its
    /// spans' plain text can be pasted into the lab's fields. Spaces at its end count, so do not use `to_string`.
    pub fn outputs(&self, step: usize) -> Vec<Figure> {
        self.run.outputs(step.min(self.last_step()))
    }

    fn studied(&self) -> Option<&dyn Studied> {
        self.lab.studier()?(&*self.run)
    }

    /// What `fewerbits show --format json` prints.
    pub fn report(&self) -> Value {
        json!({ "lab": self.lab.key, "steps": self.steps(), "notices": self.notices(&self.link), "result": self.studied().map(Studied::result) })
    }

    /// The value in use for a key that the link leaves out.
    pub fn implied(&self, key: &str) -> Option<String> {
        self.run.implied(key)
    }

    /// What a button does. Its id says so, whatever the step.
    pub fn press(&self, _step: usize, id: &str) -> Option<Edit> {
        Edit::of_button(id)
    }

    pub fn drag(&self, step: usize, id: &str, value: f64) -> Option<Edit> {
        self.run.drag(
            step.min(self.last_step()),
            id,
            if value.is_nan() { 0.0 } else { value.clamp(0.0, 1.0) },
        )
    }

    /// Try it, after the moves that `view` records. `None` if the lab has no such mode.
    pub fn attempt(&self, view: &Link) -> Option<Attempt<'_>> {
        Some(self.studied()?.try_it()?.replay(view.get("moves").unwrap_or_default()))
    }
}
