//! The right value for one blank: what is read as that kind of value, and why another value is wrong.

use super::say;
use super::spelling::read_message;
use super::strings::{bits_fault, message_fault};
use crate::kit::*;
use fewerbits_coding::exact::power;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Expected {
    /// A number that could only be whole.
    Count(Exact),
    /// This number, spelled in any way. The blank's label says that it must be exact.
    Exact(Exact),
    /// Any number within one unit of the last of these decimal places. The blank's label says so.
    Rounded {
        value: f64,
        places: usize,
    },
    /// Bits, unless it holds a larger digit.
    Digits(Word),
    Message(Box<(Alphabet, Vec<usize>)>),
}

/// What was typed in a blank, once it is read.
pub(crate) enum Given {
    Number(TypedNumber),
    Digits(Word),
    Message(Vec<usize>),
}

impl Given {
    pub(crate) fn number(&self) -> Option<&TypedNumber> {
        if let Self::Number(number) = self { Some(number) } else { None }
    }

    pub(crate) fn digits(&self) -> Option<&[u8]> {
        if let Self::Digits(digits) = self { Some(digits) } else { None }
    }

    pub(crate) fn message(&self) -> Option<&[usize]> {
        if let Self::Message(message) = self { Some(message) } else { None }
    }
}

impl Expected {
    pub(crate) fn count(count: usize) -> Self {
        Self::Count(whole(count))
    }

    pub(crate) fn rounded(value: f64, places: usize) -> Self {
        Self::Rounded { value, places }
    }

    pub(crate) fn message(alphabet: &Alphabet, symbols: &[usize]) -> Self {
        Self::Message(Box::new((alphabet.clone(), symbols.to_vec())))
    }

    pub(crate) fn tolerance(&self) -> f64 {
        match self {
            Self::Rounded { places, .. } => 0.1f64.powi(*places as i32),
            _ => 0.0,
        }
    }

    /// `Err` if `typed` cannot be read as this kind of value.
    pub(super) fn read(&self, typed: &str) -> Result<Given> {
        Ok(match self {
            Self::Digits(right) => {
                let radix = right.iter().fold(2, |radix, &digit| radix.max(u32::from(digit) + 1));
                Given::Digits(read_digits(typed, radix)?)
            }
            Self::Message(message) => Given::Message(read_message(&message.0, typed)?),
            _ => Given::Number(TypedNumber::read(typed)?),
        })
    }

    fn holds(&self, given: &Given) -> bool {
        match self {
            Self::Count(right) | Self::Exact(right) => {
                given.number().is_some_and(|given| given.value == *right)
            }
            Self::Rounded { value, .. } => given
                .number()
                .is_some_and(|given| (given.float() - value).abs() <= self.tolerance() * (1.0 + 1e-9)),
            Self::Digits(right) => given.digits() == Some(right),
            Self::Message(message) => given.message() == Some(&message.1),
        }
    }

    /// Why a value that this blank has read is wrong, if it is.
    pub(super) fn fault(&self, given: &Given) -> Option<Rich> {
        Some(match self {
            _ if self.holds(given) => return None,
            Self::Count(right) => given.number()?.miscount(right),
            Self::Exact(right) => given.number()?.fault(right, &whole(0)),
            Self::Rounded { places, .. } => {
                given.number()?.fault(&self.centre(), &ratio(1, power(10, *places)))
            }
            Self::Digits(right) => bits_fault(given.digits()?, right),
            Self::Message(message) => message_fault(&message.0, given.message()?, &message.1),
        })
    }

    /// The number that answers are measured from.
    fn centre(&self) -> Exact {
        match self {
            Self::Count(value) | Self::Exact(value) => value.clone(),
            Self::Rounded { value, .. } => Exact::from_float(*value).unwrap_or_default(),
            Self::Digits(_) | Self::Message(_) => Exact::default(),
        }
    }

    /// Whether `given` is this number with too few places, so that the method needs no comment.
    pub(super) fn is_only_imprecise(&self, given: &Given) -> bool {
        given.number().is_some_and(|number| number.is_nearly(&self.centre()))
    }

    /// `Err` if `typed` cannot be read as this kind of value.
    pub(crate) fn accepts(&self, typed: &str) -> Result<bool> {
        Ok(self.holds(&self.read(typed)?))
    }

    /// Ends a judgement unless `typed` is right. `more` may add what the wrong value means.
    pub(crate) fn check(
        &self,
        typed: &str,
        more: &dyn Fn(&Given) -> Option<Rich>,
    ) -> std::result::Result<(), Verdict> {
        let given = self.read(typed)?;
        let Some(fault) = self.fault(&given) else { return Ok(()) };
        Err(Verdict::wrong(fault.then(more(&given).filter(|_| !self.is_only_imprecise(&given)))))
    }

    /// The usual way to write it.
    pub(crate) fn spelled(&self) -> String {
        match self {
            Self::Count(value) | Self::Exact(value) => {
                decimal(value, 6).exact().map_or_else(|| fraction(value), String::from)
            }
            Self::Rounded { value, places } => format!("{value:.places$}"),
            Self::Digits(digits) => spell(digits),
            Self::Message(message) => message.0.write_message(&message.1),
        }
    }

    /// The blank's label, with how close a number must be. A statement leaves that to the label, since Moodle
    /// cannot take every value exactly.
    pub(crate) fn label(&self, name: impl Into<String>) -> String {
        let name = name.into();
        match self {
            Self::Exact(_) => say::exact(name).into(),
            Self::Rounded { places, .. } => {
                say::within(name, decimal(&ratio(1, power(10, *places)), *places)).into()
            }
            _ => name,
        }
    }

    /// Something of the same kind that is just wrong.
    pub(crate) fn near_miss(&self) -> String {
        match self {
            Self::Count(value) | Self::Exact(value) => {
                fraction(&(value + Exact::new(1.into(), value.denom().clone())))
            }
            Self::Rounded { value, places } => {
                Self::rounded(value + 2.0 * self.tolerance(), *places).spelled()
            }
            Self::Digits(_) => self.spelled() + "0",
            Self::Message(message) => {
                let (alphabet, symbols) = &**message;
                alphabet.write_message(&symbols.iter().chain(symbols.last()).copied().collect::<Vec<_>>())
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stated_tolerance_is_the_one_applied() {
        let entropy = Expected::rounded(2.5281, 2);
        assert_eq!(entropy.label("H"), "H (to within 0.01)");
        assert_eq!(
            ["2.53", "≈ 2.52", "2.54", "2.5"].map(|typed| entropy.accepts(typed).unwrap()),
            [true, true, false, false]
        );
    }

    #[test]
    fn each_kind_of_value_says_how_an_answer_is_out() {
        let (width, entropy) = (Expected::Exact(ratio(1, 231)), Expected::rounded(2.5281, 2));
        let bits = Expected::Digits(vec![0, 1, 1, 0]);
        let message = Expected::message(&Alphabet::lettered(4), &[0, 2, 2, 3]);
        for (expected, typed, reason) in [
            (
                &width,
                "0.004329",
                "right to 6 decimal places, but the exact value is wanted. Give it as a fraction.",
            ),
            (&width, "1/230", "1/230 is a little too high."),
            (&width, "0.001", "0.001 is much too low."),
            (&entropy, "2.5", "2.5 is right to 1 decimal place, but more are needed."),
            (&entropy, "2.55", "2.55 is only just too high."),
            (&entropy, "-2.53", "has the wrong sign."),
            (&entropy, "25.3", "the point is in the wrong place."),
            (&entropy, "2", "2 is too low."),
            (&Expected::count(4), "4.5", "4.5 is too high, and is not a whole number."),
            (&bits, "0111", "0111 is right for 3 bits, then goes wrong at bit 4."),
            (&bits, "01", "01 is right so far, but stops short."),
            (&message, "accdd", "accdd starts right, but goes on too long."),
            (&message, "bccd", "bccd goes wrong at its first symbol."),
        ] {
            let fault = expected.fault(&expected.read(typed).unwrap()).unwrap().to_string();
            assert!(fault.contains(reason), "{typed}: {fault}");
        }
    }
}
