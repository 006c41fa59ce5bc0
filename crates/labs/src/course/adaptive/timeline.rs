//! The steps of a run. The receiver never reads a bit that has not been sent yet.

use super::channel::Channel;
use crate::kit::legacy::Phase;
use fewerbits_coding::adaptive::Fault;

/// Symbols are named by their position in the message; `sent` is how many have left the sender.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
    Start,
    Send(usize),
    Receive {
        position: usize,
        sent: usize,
    },
    /// One split, swap or slide of the update that follows a symbol.
    Reshape {
        position: usize,
        nth: usize,
    },
    Counted(usize),
    /// Out of step, the receiver has `read` symbols and too few bits for another.
    Wait {
        read: usize,
        sent: usize,
    },
    /// The receiver can go no further.
    Stuck {
        sent: usize,
    },
    End,
    /// The chart, with this many of its lines.
    Cost(usize),
}

pub(super) struct Timeline {
    pub steps: Vec<Step>,
    pub phases: Vec<Phase>,
}

/// How many steps it takes to start, and then to send, receive and count some symbols unharmed.
pub(super) fn steps_in_step(symbols: usize, reshapes: usize) -> usize {
    1 + 3 * symbols + reshapes
}

impl Timeline {
    pub(super) fn new(channel: &Channel) -> Self {
        let mut timeline = Self { steps: vec![Step::Start], phases: Vec::new() };
        let has_sender = channel.sender().is_some();
        for (position, entry) in channel.author().entries()[..channel.unharmed()].iter().enumerate() {
            timeline.steps.extend(has_sender.then_some(Step::Send(position)));
            timeline.steps.push(Step::Receive { position, sent: position + 1 });
            timeline.steps.extend((0..entry.reshapes).map(|nth| Step::Reshape { position, nth }));
            timeline.steps.push(Step::Counted(position));
        }
        let name = if has_sender { "Send and receive" } else { "Decode" };
        if channel.flip.is_some() {
            timeline.end_phase(name);
            timeline.go_astray(channel);
            timeline.steps.push(Step::End);
            timeline.end_phase("After the flip");
        } else if channel.fault.is_some() {
            timeline.steps.push(Step::Stuck { sent: channel.unharmed() });
            timeline.end_phase(name);
        } else {
            timeline.steps.push(Step::End);
            timeline.end_phase(name);
            timeline.steps.extend((1..=3).map(Step::Cost));
            timeline.end_phase("Cost");
        }
        timeline
    }

    fn end_phase(&mut self, name: &'static str) {
        let before: usize = self.phases.iter().map(|phase| phase.steps).sum();
        self.phases.push(Phase { name, steps: self.steps.len() - before });
    }

    /// Each symbol sent may now complete no symbol at the receiver, or one, or several.
    fn go_astray(&mut self, channel: &Channel) {
        let (receiver, message) = (&channel.receiver, channel.author().entries());
        let mut read = channel.unharmed();
        for (position, entry) in message.iter().enumerate().skip(read) {
            let (sent, arrived, before) = (position + 1, entry.bits.end, read);
            self.steps.push(Step::Send(position));
            while receiver.entries().get(read).is_some_and(|next| next.bits.end <= arrived) {
                self.steps.push(Step::Receive { position: read, sent });
                read += 1;
            }
            if read == receiver.entries().len() && channel.fault.is_some() {
                let next = receiver.tree().read(channel.literal, &channel.bits[receiver.bits()..arrived]);
                if sent == message.len() || !matches!(next, Err(Fault::EndsInWord | Fault::EndsInLiteral)) {
                    return self.steps.push(Step::Stuck { sent });
                }
            }
            self.steps.extend((read == before).then_some(Step::Wait { read, sent }));
        }
    }
}
