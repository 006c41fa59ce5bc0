//! The keys of this lab's links, and the coder that they ask for.

use super::say;
use crate::kit::limits::STEPPED_MESSAGE;
use crate::kit::*;
use fewerbits_coding::integer::{Coder, Ending, NARROWEST, WIDEST, scaled_to_fit, width_needed};

pub(super) const MESSAGE: Field = Field::text("message", say::MESSAGE);
pub(super) const BITS: Field<u32> = Field::integer("bits", say::BITS, NARROWEST..=WIDEST, 8);
pub(super) const ENDING: Field<Ending> =
    choice!("ending", say::ENDING, "two-bit" => Ending::TwoBit, "register" => Ending::Register);
pub(super) const DECODE: Field = Field::text("decode", say::DECODE).in_more();
pub(super) const LENGTH: Field<u32> =
    Field::integer("length", say::LENGTH, 1..=STEPPED_MESSAGE as u32, 6).in_more();

pub(super) struct Setup {
    pub alphabet: Alphabet,
    /// The counts that the coder uses.
    pub source: Source,
    pub coder: Coder,
    pub width: u32,
    pub ending: Ending,
}

impl Setup {
    /// A width that the link names is kept or refused. One that it leaves out grows to fit.
    pub(super) fn read(reader: &mut Reader<'_>, typed: &TypedSource) -> Result<Self> {
        let (mut width, mut source) = (reader.get(BITS)?, typed.source.clone());
        let (needed, total) = (width_needed(&source), Notation::Count.show(&whole(source.total().clone())));
        let total =
            u64::try_from(source.total()).ok().filter(|_| total.is_exact()).map_or(total, Number::from);
        if reader.text(BITS).is_none() && needed > width {
            width = needed.min(WIDEST);
            source = if needed > WIDEST { scaled_to_fit(&source) } else { source };
            reader.notice(say::widened(&total, width).then((needed > WIDEST).then(say::scaled_down)));
        }
        let refusal = || say::too_narrow(total, needed, width, 1u32 << (width - 2), needed > WIDEST, WIDEST);
        let coder = Coder::new(&source, width).ok_or_else(|| InputError::new(refusal()).in_key(BITS.key))?;
        Ok(Self { alphabet: typed.alphabet.clone(), source, coder, width, ending: reader.get(ENDING)? })
    }

    /// Σ log₂ 1/p over these symbols, in bits.
    pub(super) fn information(&self, message: &[usize]) -> f64 {
        let each = Vec::from_iter((0..self.source.size()).map(|symbol| self.source.information(symbol, 2)));
        message.iter().map(|&symbol| each[symbol]).sum()
    }

    /// Where a symbol's counts start and end, and the total.
    pub(super) fn counts(&self, symbol: usize) -> [u64; 3] {
        [self.coder.cumulative(symbol), self.coder.cumulative(symbol + 1), self.coder.total()]
    }
}
