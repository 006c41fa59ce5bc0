//! The code for one source, and the steps that show it.

use super::say;
use crate::kit::*;

pub(super) const COMMA: Field<u8> = choice!("comma", say::COMMA, "0" => 0, "1" => 1);

pub(super) struct Comma {
    pub typed: TypedSource,
    pub code: Code,
    pub timeline: Timeline<Step>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    /// This symbol gets its codeword.
    Give(usize),
    Average,
}

impl Comma {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let (typed, comma) = (reader.source()?, reader.get(COMMA)?);
        let order = typed.source.by_falling_weight();
        let mut words = vec![Word::new(); order.len()];
        for (rank, &symbol) in order.iter().enumerate() {
            words[symbol] = [vec![1 - comma; rank], vec![comma]].concat();
        }
        let timeline = Timeline::default()
            .phase(say::GIVE, order.into_iter().map(Step::Give))
            .phase(say::MEASURE, [Step::Average]);
        Ok(Self { typed, code: Code { radix: 2, words }, timeline })
    }

    pub(super) fn average(&self) -> Exact {
        self.typed.source.average_length(&self.code.lengths())
    }
}
