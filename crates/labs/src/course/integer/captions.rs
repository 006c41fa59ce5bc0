//! What is said at each move of either end.

use super::picture::View;
use crate::kit::legacy::plural;
use crate::kit::legacy::{Rich, action, chip, digits, strong};
use crate::kit::link::Edit;
use fewerbits_coding::code::spell;
use fewerbits_coding::integer::{Ending, Half, Move, Registers, State, Trace};

pub(super) fn name(half: Half) -> &'static str {
    match half {
        Half::Lower => "lower half",
        Half::Upper => "upper half",
        Half::Middle => "middle half",
    }
}

pub(super) fn range(registers: Registers) -> String {
    format!("[{}, {}]", registers.low, registers.high)
}

/// Bits, with the middle of a long run left out.
pub(super) fn short(bits: &[u8]) -> Rich {
    match bits.len() {
        ..=36 => digits(spell(bits)).into(),
        length => digits(format!("{}…{}", spell(&bits[..12]), spell(&bits[length - 12..]))).into(),
    }
}

/// The two formulas of a narrowing, with their numbers.
pub(super) fn formulas(before: Registers, (start, end): (u64, u64), total: u64) -> [String; 2] {
    let (low, range) = (before.low, before.range());
    [format!("{low} + ⌊{range} × {start}/{total}⌋"), format!("{low} + ⌊{range} × {end}/{total}⌋ − 1")]
}

pub(super) fn of_move(view: &View<'_>) -> Rich {
    let state = view.state();
    match (state.after, state.value) {
        (Move::Start, None) => format!(
            "Two registers of {} bits stand for [0, 1): low = 0 and high = {}, both included. The counts add up to {}, at most a quarter of that range, so every symbol will always get room.",
            view.setup.width,
            state.registers.high,
            view.setup.coder.total()
        )
        .into(),
        (Move::Start, Some(value)) => rich![
            format!("The decoder starts from the same registers. A third, its window, holds the first {} bits: ", view.setup.width),
            strong(format!("value = {value}")),
            ". It will copy every move of the encoder, so value stays between low and high."
        ],
        (Move::Narrow(symbol), None) => narrow(view, symbol),
        (Move::Narrow(symbol), Some(value)) => find(view, symbol, value),
        (Move::Double(half), None) => rich![double(view.before(), half), format!(" Doubling gives {}.", range(state.registers))],
        (Move::Double(half), Some(value)) => {
            let place = state.doublings() + view.setup.width as usize - 1;
            let next = match view.trace.bits.get(place) {
                Some(bit) => format!("takes in the next bit, {bit}"),
                None => "takes in a 0, as the bits have run out".to_owned(),
            };
            let dropped = if half == Half::Middle { "second" } else { "first" };
            rich![
                format!("{} lies in the ", range(view.before().registers)),
                strong(name(half)),
                format!(", so the encoder doubled it here. All three registers drop their {dropped} bit, and the window {next}: value = {value}.")
            ]
        }
    }
}

fn narrow(view: &View<'_>, symbol: usize) -> Rich {
    let (coder, before, after) = (&view.setup.coder, view.before().registers, view.state().registers);
    let counts = (coder.cumulative(symbol), coder.cumulative(symbol + 1));
    let [low, high] = formulas(before, counts, coder.total());
    let start = rich![
        chip(&view.setup.alphabet, symbol),
        format!(" has the counts from {} to {} of {}", counts.0, counts.1, coder.total())
    ];
    let sums = if before.width <= 16 {
        format!(", so low = {low} = {} and high = {high} = {}.", after.low, after.high)
    } else {
        format!(", and takes that share of the interval, rounded down: {}.", range(after))
    };
    let next = match after.half() {
        Some(Half::Middle) => " They start 01 and 10: close, yet on either side of the middle.",
        Some(_) => " Their first bits now agree.",
        None => " That fits in no half, so there is nothing to double.",
    };
    rich![start, sums, next]
}

fn find(view: &View<'_>, symbol: usize, value: u64) -> Rich {
    let (coder, before) = (&view.setup.coder, view.before().registers);
    let sum = (before.width <= 16)
        .then(|| format!("⌊(({value} − {} + 1) × {} − 1)/{}⌋ = ", before.low, coder.total(), before.range()));
    rich![
        "Scaled to the counts, the value is ",
        sum,
        format!(
            "{}. That is at least {} and below {}, so the symbol is ",
            coder.target(before, value),
            coder.cumulative(symbol),
            coder.cumulative(symbol + 1)
        ),
        chip(&view.setup.alphabet, symbol),
        format!(", and the interval narrows to {}.", range(view.state().registers))
    ]
}

/// Why the encoder doubles this half, and what it sends.
pub(super) fn double(before: State, half: Half) -> Rich {
    let start = rich![format!("{} lies in the ", range(before.registers)), strong(name(half))];
    let Some(bit) = half.bit() else {
        let count = plural(before.pending + 1, "bit");
        return rich![
            start,
            format!(
                " (E3), so its bits start 01 or 10. The first is unknown, but the second is its opposite: drop it and owe it. That makes {count} pending."
            )
        ];
    };
    let owed = match before.pending {
        0 => rich![": send it."],
        count => rich![
            format!(". That decides {} too: send ", plural(count, "pending bit")),
            short(&before.release(bit)),
            "."
        ],
    };
    rich![
        start,
        format!(" (E{}), so whatever follows, the next bit is ", bit + 1),
        digits(bit.to_string()),
        owed
    ]
}

pub(super) fn ending(view: &View<'_>) -> Rich {
    let (state, ending) = (view.state(), view.setup.ending);
    let bits = &view.trace.bits[state.settled..];
    let why = match ending {
        Ending::TwoBit => format!(
            "{} holds the whole quarter that starts {}{}, so those two bits name it whatever follows.",
            range(state.registers),
            bits[0],
            1 - bits[0]
        ),
        Ending::Register => format!(
            "low = {} is itself in the interval, so all its {} bits name it whatever follows.",
            state.registers.low, view.setup.width
        ),
    };
    let pending = (state.pending > 0)
        .then(|| format!("With {} after the first, s", plural(state.pending, "pending bit")));
    let (label, other) = if ending == Ending::TwoBit {
        ("End with all of low", "register")
    } else {
        ("End with two bits", "two-bit")
    };
    rich![
        format!("The message is over. {why} {}end ", pending.as_deref().unwrap_or("S")),
        short(bits),
        ": ",
        strong(plural(view.trace.bits.len(), "bit")),
        " in all. ",
        view.looks_ahead.then(|| action(label, Edit::default().set("ending", other)))
    ]
}

pub(super) fn decoded(view: &View<'_>, encoded: Option<&Trace>) -> Rich {
    let (trace, state) = (view.trace, view.state());
    let count = plural(trace.message.len(), "symbol");
    let start = format!("The decoder stops after {count}, a length that it has to be told. ");
    let Some(encoded) =
        encoded.filter(|encoded| trace.bits.starts_with(&encoded.bits) && trace.message == encoded.message)
    else {
        let with_ones = [
            &trace.bits[..],
            &vec![1; (state.doublings() + view.setup.width as usize).saturating_sub(trace.bits.len())],
        ]
        .concat();
        let is_certain = view.setup.coder.decode(&with_ones, trace.message.len()).message == trace.message;
        let verdict = if is_certain {
            "The bits given settle every one of them, whatever follows."
        } else {
            "The bits given are too few to settle them all: zeros were made up, and other bits would give other symbols."
        };
        return rich![start, verdict];
    };
    let past = (state.doublings() + view.setup.width as usize).saturating_sub(encoded.bits.len());
    if past == 0 {
        return rich![
            start,
            "It has the message back, and its window stopped exactly at the last bit of the ending."
        ];
    }
    let with_ones = Edit::default().set("decode", spell(&encoded.bits) + &"1".repeat(past)).clear("length");
    rich![
        start,
        format!(
            "It has the message back. Its window ran {} past the ending, but no bits there could change the result. ",
            plural(past, "bit")
        ),
        (trace.bits == encoded.bits).then(|| action("Put 1s there", with_ones))
    ]
}
