//! The coder that a link asks for.

use crate::kit::error::{InputError, Result};
use crate::kit::input::Alphabet;
use crate::kit::input::TypedSource;
use crate::kit::legacy::{Notation, grouped};
use crate::kit::reader::Reader;
use fewerbits_coding::exact::whole;
use fewerbits_coding::integer::{Coder, Ending, WIDEST, scaled_to_fit, width_needed};
use fewerbits_coding::source::Source;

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
        let (mut width, mut source) = (reader.integer("bits")?, typed.source.clone());
        let needed = width_needed(&source);
        let total = Notation::Count.show_text(&whole(source.total().clone()));
        let total = grouped(total);
        if reader.text("bits").is_none() && needed > width {
            width = needed.min(WIDEST);
            let mut notice =
                format!("The counts add up to {total}, so the registers are widened to {width} bits.");
            if needed > WIDEST {
                source = scaled_to_fit(&source);
                notice += " Even that is too few, so the counts are scaled down and rounded.";
            }
            reader.notices.push(notice);
        }
        let coder = Coder::new(&source, width).ok_or_else(|| {
            let fix = match needed {
                ..=WIDEST => "Widen the registers, or use smaller counts.".to_owned(),
                _ => format!("The limit is {WIDEST}, so use smaller counts."),
            };
            InputError::new(format!(
                "The counts add up to {total}, which needs registers of {needed} bits: with {width}, the total may be at most {}, or a symbol could get no room. {fix}",
                grouped(1u32 << (width - 2))
            ))
            .in_key("bits")
        })?;
        let ending = if reader.choice("ending")? == "register" { Ending::Register } else { Ending::TwoBit };
        Ok(Self { alphabet: typed.alphabet.clone(), source, coder, width, ending })
    }

    /// Σ log₂ 1/p over these symbols, in bits.
    pub(super) fn information(&self, message: &[usize]) -> f64 {
        let each: Vec<f64> =
            (0..self.source.size()).map(|symbol| self.source.information(symbol, 2)).collect();
        message.iter().map(|&symbol| each[symbol]).sum()
    }
}
