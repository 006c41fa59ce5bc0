//! The steps of a run: narrow, pick a number, decode, explore.

use super::coder::{Coder, Reading};
use super::cost::Costs;
use super::exercise::Turns;
use super::layout::Layout;
use super::numerals::written;
use super::rate::{RATE_TITLE, rate_table};
use super::stack::{Stack, Tip};
use super::{captions, panels, ruler};
use crate::kit::frame::{Algorithm, Figure, Frame, Panel, Table, figure};
use crate::kit::input::Alphabet;
use crate::kit::legacy::Rich;
use crate::kit::legacy::fraction;
use crate::kit::legacy::{Phase, Run};
use crate::kit::link::Edit;
use crate::kit::parts::results;
use crate::kit::study::Played;
use fewerbits_coding::arithmetic::floats::FloatRun;
use fewerbits_coding::arithmetic::{Expansion, Output, Trace};
use fewerbits_coding::code::spell;
use fewerbits_scene::{Item, Scene, Size};
use serde_json::{Value, json};

pub(super) const ENCODER: &[&str] = &[
    "Start with [0, 1)",
    "Split it by the probabilities",
    "Keep the next symbol’s part",
    "Zoom in, and repeat",
    "Send a short number from what is left",
];
pub(super) const DECODER: &[&str] = &[
    "Start with [0, 1) and the number",
    "Split it as the encoder did",
    "Write the symbol whose part holds the number",
    "Zoom in, and repeat",
    "Stop at the agreed length",
];
/// How many rulers that are too coarse come before the one that serves.
const COARSE_RULERS: usize = 2;

#[derive(Clone, Copy)]
enum Step {
    Split(usize),
    Choose(usize),
    Zoom(usize),
    Coarse(usize),
    Midpoint,
    Send,
    Lengths,
    Models,
    Locate(usize),
    Write(usize),
    Stop,
    Explore,
}

pub(super) struct ArithmeticRun {
    pub coder: Coder,
    /// The message; in a run that only decodes, the one that comes out.
    pub sent: Trace,
    pub number: Expansion,
    pub encodes: bool,
    pub received: Reading,
    explored: Reading,
    costs: Costs,
    picking: Vec<Step>,
}

impl ArithmeticRun {
    pub(super) fn new(
        coder: Coder,
        sent: Trace,
        number: Expansion,
        encodes: bool,
        received: Reading,
        explored: Reading,
    ) -> Self {
        let mut picking: Vec<Step> = match coder.output {
            Output::Midpoint => vec![Step::Midpoint],
            _ => (number.places().saturating_sub(COARSE_RULERS).max(1)..number.places())
                .map(Step::Coarse)
                .collect(),
        };
        picking.extend([Step::Send, Step::Lengths]);
        picking.extend(coder.has_memory().then_some(Step::Models));
        picking.retain(|_| encodes);
        let costs = Costs::new(&coder, sent.message());
        Self { coder, sent, number, encodes, received, explored, costs, picking }
    }

    fn lengths(&self) -> [usize; 4] {
        let narrowing = if self.encodes { 3 * self.sent.message().len() } else { 0 };
        [narrowing, self.picking.len(), 2 * self.received.trace.message().len() + 1, 1]
    }

    fn step(&self, step: usize) -> Step {
        let [narrowing, picking, decoding, _] = self.lengths();
        if step < narrowing {
            return [Step::Split, Step::Choose, Step::Zoom][step % 3](step / 3);
        }
        match (step - narrowing).checked_sub(picking) {
            None => self.picking[step - narrowing],
            Some(step) if step + 1 < decoding => [Step::Locate, Step::Write][step % 2](step / 2),
            Some(step) if step < decoding => Step::Stop,
            Some(_) => Step::Explore,
        }
    }

    fn layout(&self, trace: &Trace, stage: Size) -> Layout {
        Layout::new(stage, trace.message().len() + 1, self.coder.has_memory())
    }

    pub(super) fn stack<'a>(&'a self, trace: &'a Trace, last: usize, stage: Size) -> Stack<'a> {
        Stack::new(&self.coder, trace, last, self.layout(trace, stage))
    }

    fn narrowing(
        &self,
        read: usize,
        tip: Tip,
        caption: fn(&Stack<'_>) -> Rich,
        line: usize,
        stage: Size,
    ) -> Frame {
        let stack = self.stack(&self.sent, read, stage);
        let read = read + usize::from(tip == Tip::Chosen);
        let mut panels = vec![panels::intervals(&stack, &self.sent, read)];
        panels.push(panels::progress(&self.coder, &self.sent.state(read).interval));
        panels.extend(self.costs.panel(&self.coder, read));
        panels.extend(panels::memory(&stack.moment(tip), self.sent.message()));
        let mut items = stack.encoding(tip);
        if let Some((mark, name)) = stack.numerals().straddled() {
            stack.pin(&mut items, &mark, &format!("straddles {name}"));
        }
        Frame {
            scene: Scene::single(stage, items),
            caption: caption(&stack),
            description: stack.description(tip),
            panels,
            algorithm: Algorithm::at(ENCODER, line),
        }
    }

    /// A step that has the whole message's interval to work with.
    fn picking(
        &self,
        items: Vec<Item>,
        caption: Rich,
        description: String,
        sent: bool,
        stage: Size,
    ) -> Frame {
        let (coder, length) = (&self.coder, self.sent.message().len());
        let mut panels = vec![panels::intervals(&self.stack(&self.sent, length, stage), &self.sent, length)];
        panels.push(panels::cost(coder, self.sent.last(), sent.then_some(&self.number)));
        panels.extend(self.costs.panel(coder, length));
        Frame {
            scene: Scene::single(stage, items),
            caption,
            description,
            panels,
            algorithm: Algorithm::at(ENCODER, 4),
        }
    }

    fn measuring(&self, step: Step, stage: Size) -> Frame {
        let stack = self.stack(&self.sent, self.sent.message().len(), stage);
        let whole = Tip::Result((0.0, 1.0));
        let ((tip, marks), caption) = match step {
            Step::Coarse(places) => (ruler::coarse(&stack, places), captions::coarse(&stack, places)),
            Step::Midpoint => ((whole, ruler::midpoint(&stack)), captions::midpoint(&stack)),
            _ => ((whole, ruler::fine(&stack, &self.number)), captions::send(&stack, &self.number)),
        };
        let items = [stack.encoding(tip), marks].concat();
        self.picking(items, caption, stack.description(tip), matches!(step, Step::Send), stage)
    }

    fn decoding(&self, step: Step, stage: Size) -> Frame {
        let reading = if matches!(step, Step::Explore) { &self.explored } else { &self.received };
        let length = reading.trace.message().len();
        let (last, tip, known, line) = match step {
            Step::Locate(index) => (index, Tip::Split, index, if index == 0 { 0 } else { 3 }),
            Step::Write(index) => (index, Tip::Chosen, index + 1, 2),
            Step::Stop => (length, Tip::Split, length, 4),
            _ => match self.layout(&reading.trace, stage).rows {
                rows if length < rows => (length, Tip::Result((0.0, 1.0)), length, 2),
                rows => (rows - 1, Tip::Chosen, length, 2),
            },
        };
        let stack = self.stack(&reading.trace, last, stage);
        let overrun = if matches!(step, Step::Stop) { &reading.overrun[..] } else { &[] };
        let mut items = stack.decoding(tip, known, overrun);
        let name = stack.numerals().beside_ends(&reading.number, stack.hidden.as_ref());
        stack.pin(&mut items, &reading.number, &name);
        if tip == Tip::Split {
            stack.unfold(&mut items);
        }
        let caption = match step {
            Step::Locate(_) => captions::locate(&stack, reading),
            Step::Write(_) => captions::write(&stack, reading),
            Step::Stop => captions::stop(&stack, reading, self.encodes.then(|| self.sent.message())),
            _ => {
                items.extend(stack.handle(&reading.number));
                captions::explore(&self.coder, reading)
            }
        };
        let mut panels = vec![panels::intervals(&stack, &reading.trace, known)];
        panels.extend(panels::memory(&stack.moment(tip), &[]));
        let description =
            format!("{} A pin marks {} on every bar.", stack.description(tip), written(&reading.number));
        Frame {
            scene: Scene::single(stage, items),
            caption,
            description,
            panels,
            algorithm: Algorithm::at(DECODER, line),
        }
    }
}

impl Run for ArithmeticRun {
    fn phases(&self) -> Vec<Phase> {
        let names = ["Narrow", "Pick a number", "Decode", "Drag"];
        names.into_iter().zip(self.lengths()).map(|(name, steps)| Phase { name, steps }).collect()
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        let charted = |(items, caption, description)| self.picking(items, caption, description, true, stage);
        match self.step(step) {
            Step::Split(index) => self.narrowing(index, Tip::Split, captions::split, 1, stage),
            Step::Choose(index) => self.narrowing(index, Tip::Chosen, captions::choose, 2, stage),
            Step::Zoom(index) => self.narrowing(index + 1, Tip::Whole, captions::zoom, 3, stage),
            step @ (Step::Coarse(_) | Step::Midpoint | Step::Send) => self.measuring(step, stage),
            Step::Lengths => charted(self.costs.lengths(&self.coder, &self.sent, stage)),
            Step::Models => {
                let mut frame = charted(self.costs.models(&self.coder, stage));
                frame.panels.splice(..0, rate_table(&self.coder));
                frame
            }
            step => self.decoding(step, stage),
        }
    }

    fn caption_alone(&self, step: usize) -> Option<Rich> {
        let stack = |trace, last| self.stack(trace, last, Size::LAPTOP);
        Some(match self.step(step) {
            Step::Split(index) => captions::split(&stack(&self.sent, index)),
            Step::Choose(index) => captions::choose(&stack(&self.sent, index)),
            Step::Zoom(index) => captions::zoom(&stack(&self.sent, index + 1)),
            Step::Locate(index) => captions::locate(&stack(&self.received.trace, index), &self.received),
            Step::Write(index) => captions::write(&stack(&self.received.trace, index), &self.received),
            _ => return None,
        })
    }

    fn result(&self) -> Value {
        let ([low, high], message) = (self.sent.ends(), self.sent.message());
        json!({
            "entropy": self.coder.typed.source.entropy(2),
            "low": fraction(&low),
            "high": fraction(&high),
            "encoded": spell(self.number.fraction()),
            "decoded": self.coder.typed.alphabet.write_message(self.received.trace.message()),
            "information": self.sent.last().information(),
            "static_information": self.costs.memoryless(),
            "entropy_rate": self.costs.entropy_rate(&self.coder),
            "float_error": FloatRun::new(&self.coder.model, message).first_error.map(|index| index + 1),
        })
    }

    fn implied(&self, key: &str) -> Option<String> {
        match key {
            "message" if self.encodes => Some(self.coder.typed.alphabet.write_message(self.sent.message())),
            "length" => Some(self.received.trace.message().len().to_string()),
            _ => None,
        }
    }

    fn drag(&self, _: usize, _: &str, value: f64) -> Option<Edit> {
        let (radix, places) = if self.coder.radix() == 2 { (2u32, 12) } else { (10, 4) };
        let marks = radix.pow(places as u32);
        let mark = ((value * f64::from(marks)).round() as u32).min(marks - 1);
        let point = Expansion::new(radix, &[]).with_places(places).plus(mark);
        Some(Edit::default().set("point", spell(point.fraction())))
    }

    fn tables(&self, step: usize) -> Vec<Table> {
        let trace = match self.step(step) {
            Step::Locate(_) | Step::Write(_) | Step::Stop => &self.received.trace,
            Step::Explore => &self.explored.trace,
            _ => &self.sent,
        };
        let mut frame = self.frame(step, Size::LAPTOP);
        let at = usize::from(frame.panels[0].title() == RATE_TITLE);
        frame.panels[at] = Panel::Table(panels::all_intervals(&self.coder, trace));
        frame.into_tables()
    }

    fn outputs(&self, step: usize) -> Vec<Figure> {
        let text = |reading: &Reading| self.coder.typed.alphabet.write_message(reading.trace.message());
        let (step, mut outputs) = (self.step(step), Vec::new());
        let is_unsent = matches!(
            step,
            Step::Split(_) | Step::Choose(_) | Step::Zoom(_) | Step::Coarse(_) | Step::Midpoint
        );
        if self.encodes && !is_unsent {
            outputs.push(results::encoded(spell(self.number.fraction())));
        }
        if matches!(step, Step::Stop | Step::Explore) {
            outputs.push(results::decoded(text(&self.received)));
        }
        if matches!(step, Step::Explore) && self.explored.number != self.received.number {
            outputs.push(figure("Decoded from the amber point", text(&self.explored)));
        }
        outputs
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.coder.typed.alphabet)
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        Some(Box::new(Turns::new(self)))
    }
}
