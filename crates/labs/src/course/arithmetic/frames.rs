//! What each step shows: which picture, and which cards beside it.

use super::captions::caption;
use super::model::{Arithmetic, Step};
use super::numerals::written;
use super::stack::{Stack, Tip, WHOLE_BAR};
use super::{charts, floats, panels, ruler, say};
use crate::kit::*;

/// The items of a picture, its description and its cards.
pub(super) type View = (Vec<Item>, Rich, Vec<Panel>);

pub(super) fn frame(run: &Arithmetic, step: Step, stage: Size) -> Frame {
    let (trace, last) = run.bar_at(step);
    let stack = || Stack::new(&run.coder, trace, last, stage);
    // A run in floats opens only once their view is there.
    let in_floats = run.floats.as_ref().and_then(|run| Some((run, floats::float_view().ok()?)));
    let ((items, description, panels), lines, line): (View, &[&str], usize) = match (step, in_floats) {
        (Step::Float(at), Some((floats, view))) => (view(run, floats, at, false, stage), &say::IN_FLOATS, 1),
        (_, Some((floats, view))) => {
            (view(run, floats, run.coded_in_floats() - 1, true, stage), &say::IN_FLOATS, 2)
        }
        (Step::Split(_), _) => (narrowing(run, &stack(), Tip::Split), &say::ENCODER, 1),
        (Step::Choose(_), _) => (narrowing(run, &stack(), Tip::Chosen), &say::ENCODER, 2),
        (Step::Zoom(_), _) => (narrowing(run, &stack(), Tip::Whole), &say::ENCODER, 3),
        (Step::Locate(at), _) => {
            (decoding(run, step, &stack(), Tip::Split, at), &say::DECODER, if at == 0 { 0 } else { 3 })
        }
        (Step::Write(at), _) => (decoding(run, step, &stack(), Tip::Chosen, at + 1), &say::DECODER, 2),
        (Step::Stop, _) => (decoding(run, step, &stack(), Tip::Split, last), &say::DECODER, 4),
        (Step::Explore, _) => {
            // The top bar has the handle, so it must stay in view.
            let top = Stack::new(&run.coder, trace, last.min(stack().layout.rows - 1), stage);
            (
                decoding(run, step, &top, if top.last() == last { WHOLE_BAR } else { Tip::Chosen }, last),
                &say::DECODER,
                2,
            )
        }
        _ => (picking(run, step, &stack(), stage), &say::ENCODER, 4),
    };
    Frame::new(Scene::single(stage, items), caption(run, step), description, panels).at_line(lines, line)
}

fn narrowing(run: &Arithmetic, stack: &Stack<'_>, tip: Tip) -> View {
    let read = stack.last() + usize::from(tip == Tip::Chosen);
    let mut panels =
        vec![panels::intervals(stack, read), panels::progress(&run.coder, &run.sent.state(read).interval)];
    panels.extend(panels::models(run, read));
    panels.extend(panels::memory(&stack.moment(tip), run.sent.message()));
    let mut items = stack.encoding(tip);
    if let Some((mark, name)) = stack.numerals().straddled() {
        stack.pin(&mut items, &mark, say::straddles(name).into());
    }
    (items, stack.description(tip), panels)
}

/// A step that has the whole message's interval to work with.
fn picking(run: &Arithmetic, step: Step, stack: &Stack<'_>, stage: Size) -> View {
    let measured = |(tip, marks)| ([stack.encoding(tip), marks].concat(), stack.description(tip));
    let (items, description) = match step {
        Step::Coarse(places) => measured(ruler::coarse(stack, places)),
        Step::Midpoint => measured((WHOLE_BAR, ruler::midpoint(stack))),
        Step::Send => measured((WHOLE_BAR, ruler::fine(stack, &run.number))),
        Step::Lengths => charts::lengths(run, stage),
        _ => charts::models(run, stage),
    };
    let mut panels = Vec::from_iter((step == Step::Models).then(|| panels::rate(&run.coder)).flatten());
    let is_sent = !matches!(step, Step::Coarse(_) | Step::Midpoint);
    panels.extend([panels::intervals(stack, run.length()), panels::cost(run, is_sent)]);
    panels.extend(panels::models(run, run.length()));
    (items, description, panels)
}

/// The decoder knows `known` symbols.
fn decoding(run: &Arithmetic, step: Step, stack: &Stack<'_>, tip: Tip, known: usize) -> View {
    let number = if step == Step::Explore { &run.explored.number } else { &run.received.number };
    let mut items = stack.decoding(tip, known, if step == Step::Stop { &run.received.overrun } else { &[] });
    stack.pin(&mut items, number, stack.numerals().beside_ends(number, stack.hidden.as_ref()));
    if tip == Tip::Split {
        stack.unfold(&mut items);
    }
    items.extend((step == Step::Explore).then(|| stack.handle(number)).into_iter().flatten());
    let mut panels = vec![panels::intervals(stack, known)];
    panels.extend(panels::memory(&stack.moment(tip), &[]));
    (items, sentences![stack.description(tip), say::a_pin(written(number))], panels)
}
