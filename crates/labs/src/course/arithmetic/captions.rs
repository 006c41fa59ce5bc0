//! What each step does, and why. Each caption is about the stack's last bar.

use super::coder::{Coder, Memory, Reading};
use super::numerals::{Numerals, sent_digits, written};
use super::stack::Stack;
use crate::kit::legacy::{Rich, digits, strong};
use crate::kit::legacy::{equals, grouped, plural, rounded};
use fewerbits_coding::arithmetic::{Expansion, Output};
use fewerbits_coding::exact::ratio;

pub(super) fn split(stack: &Stack<'_>) -> Rich {
    let (coder, model, numerals) = (stack.coder, &stack.state().model, stack.numerals());
    let Some(previous) = stack.last().checked_sub(1).map(|index| stack.message()[index]) else {
        return match coder.memory {
            _ if model.size() == 1 => {
                "A lone symbol is certain, so its part is all of [0, 1). The interval will \
                never shrink: only the length tells one message from another."
            }
            Memory::None => {
                "Start with [0, 1), and give each symbol a part as wide as its probability. The message \
                will pick one part, then a part of that part, and so on."
            }
            Memory::Counts => {
                "Start with [0, 1), and split it in proportion to the counts. They begin as the \
                typed weights, and each symbol will add 1 to its own."
            }
            Memory::Previous(_) => {
                "Start with [0, 1). Nothing comes before the first symbol, so the source’s \
                weights split it. After that, each symbol’s row decides the next split. Edit the rows under More."
            }
        }
        .into();
    };
    let (range, slice) = (numerals.range(), model.slice(previous));
    match coder.memory {
        Memory::None => format!(
            "Split {range} in the same proportions, as the symbols are independent. Each part is p times the \
             width, {}: the chance of the message so far and then that symbol.",
            numerals.width()
        )
        .into(),
        Memory::Counts => rich![
            "The count of ",
            coder.chip(previous),
            format!(
                " has gone up to {} out of {}, so it now gets ",
                coder.typed.show_weight_text(&slice.count),
                coder.typed.show_weight_text(&slice.total)
            ),
            strong(coder.show_text(&slice.probability())),
            format!(" of {range}. The decoder will count in the same way, so no table is sent."),
        ],
        Memory::Previous(_) => rich![
            "The last symbol was ",
            coder.chip(previous),
            format!(", so {range} is split by what follows "),
            coder.chip(previous),
            ". The decoder will know that symbol too, and can make the same split.",
        ],
    }
}

pub(super) fn choose(stack: &Stack<'_>) -> Rich {
    let (coder, symbol) = (stack.coder, stack.message()[stack.last()]);
    let (slice, mut next) = (stack.state().model.slice(symbol), stack.state().interval.clone());
    next.narrow(&slice);
    let (old, new) = (stack.numerals(), Numerals::new(coder, &next));
    let (p, before) = (
        coder.show_text(&slice.probability()),
        coder.show_text(&ratio(slice.before.clone(), slice.total.clone())),
    );
    let terms = [old.low(), old.width(), new.low(), new.width(), p.clone(), before.clone()];
    let [low, width, new_low, new_width, ..] = &terms;
    let cost = plural(rounded(slice.information(), 2), "bit");
    let working = if stack.last() == 0 {
        rich![
            ", so keep its part, ",
            strong(new.range()),
            format!(". That will cost log₂ 1/p {}.", equals(&cost))
        ]
    } else if terms.iter().any(|term| term.contains(['≈', '…'])) {
        format!(
            ". Its part starts {before} of the way along, and keeping it costs log₂ 1/p {}.",
            equals(&cost)
        )
        .into()
    } else {
        rich![
            format!(". Its part starts {before} of the way along, at {low} + {width} × {before} = "),
            strong(new_low),
            format!(", and is {width} × {p} = "),
            strong(new_width),
            " wide.",
        ]
    };
    rich![
        format!("Symbol {} is ", grouped(stack.last() + 1)),
        coder.chip(symbol),
        format!(", with p {}", equals(&p)),
        working
    ]
}

pub(super) fn zoom(stack: &Stack<'_>) -> Rich {
    let (coder, numerals) = (stack.coder, stack.numerals());
    let settled = numerals.settled().places();
    let unit = if coder.radix() == 2 { "bit" } else { "digit" };
    let opening = rich!["Zoom in on ", strong(numerals.range()), ". "];
    if let Some((_, mark)) = numerals.straddled() {
        let further = if settled == 0 { "" } else { "further " };
        return rich![
            opening,
            format!(
                "Its width is only {}, but it straddles {mark}, so no {further}{unit} is settled: later symbols could \
             still take it to either side.",
                numerals.width()
            )
        ];
    }
    let so_far = coder.excerpt(&stack.message()[..stack.last()]);
    let subject =
        if so_far.chars().count() > 12 { "the message so far".into() } else { Rich::from(strong(so_far)) };
    let settling = (settled > 0).then(|| {
        let verb = if settled == 1 { "is" } else { "are" };
        format!(
            " Every number in it starts {}, so {} {verb} settled.",
            written(numerals.settled()),
            coder.digit_count(settled)
        )
    });
    rich![opening, format!("Its width, {}, is the probability of ", numerals.width()), subject, ".", settling]
}

pub(super) fn coarse(stack: &Stack<'_>, places: usize) -> Rich {
    let (coder, interval) = (stack.coder, &stack.state().interval);
    let opening = rich!["Try ", strong(coder.digit_count(places)), ". "];
    let (below, above) = (written(&interval.last(places)), written(&interval.last(places).plus(1u32)));
    let verdict = if coder.output == Output::Dyadic {
        "Whatever follows them, they name a cell from one mark to the next. No whole cell of this ruler fits in \
         the interval, so halve the cells."
            .to_owned()
    } else if interval.high(places).1 {
        format!(
            "{below} is below the interval, and {above} is its upper end, which is left out. A finer ruler is needed."
        )
    } else {
        format!(
            "The interval falls between the marks {below} and {above} and holds neither, so a finer ruler is needed."
        )
    };
    rich![opening, verdict]
}

pub(super) fn midpoint(stack: &Stack<'_>) -> Rich {
    let interval = &stack.state().interval;
    rich![
        format!(
            "Take the midpoint. As log₂ 1/width {}, keep ⌈log₂ 1/width⌉ + 1 = ",
            equals(&rounded(interval.information(), 3))
        ),
        strong(plural(interval.enough_places() + 1, "bit")),
        ". Marks of that length are at most half the width apart, so rounding down to one stays inside.",
    ]
}

pub(super) fn send(stack: &Stack<'_>, number: &Expansion) -> Rich {
    let (coder, shown) = (stack.coder, strong(written(number)));
    let reason = match coder.output {
        Output::Decimal | Output::Binary => {
            let interval = &stack.state().interval;
            let is_alone = interval.first(number.places()) == interval.last(number.places());
            let kind = if coder.radix() == 2 { "binary number" } else { "decimal" };
            let which = if is_alone {
                format!("The shortest {kind} there is ")
            } else {
                format!("No {kind} there is shorter than ")
            };
            rich![format!("Any number in {} names the message. {which}", stack.numerals().range()), shown]
        }
        Output::Midpoint => rich![
            "Cutting the midpoint short gives ",
            shown,
            ". Its whole cell is inside the interval, and any bits may follow"
        ],
        Output::Dyadic => rich![
            "The cell that starts at ",
            shown,
            " fits inside the interval, and any bits may follow without leaving it"
        ],
    };
    rich![
        reason,
        format!(", so the coder sends {}: ", coder.digit_count(number.places())),
        digits(sent_digits(number)),
        "."
    ]
}

pub(super) fn locate(stack: &Stack<'_>, reading: &Reading) -> Rich {
    if stack.last() == 0 {
        let length = plural(stack.message().len(), "symbol");
        return rich![
            "The decoder has the number ",
            strong(written(&reading.number)),
            format!(
                " and the model, and is told to write {length}. It splits [0, 1) just as an encoder would."
            ),
        ];
    }
    let updated = if stack.coder.has_memory() {
        "update the model as the encoder did, and split"
    } else {
        "and split it"
    };
    let along = rounded(stack.state().interval.place_of(&reading.number) * 100.0, 1);
    rich![
        format!("Zoom in on {}, {updated} again. The number is still ", stack.numerals().range()),
        strong(stack.numerals().beside_ends(&reading.number, None)),
        format!(", which is {along}% of the way along this bar."),
    ]
}

pub(super) fn write(stack: &Stack<'_>, reading: &Reading) -> Rich {
    let (symbol, mut next) = (stack.message()[stack.last()], stack.state().clone());
    next.advance(symbol);
    let (low, exact) = next.interval.low(reading.number.places());
    let on_edge = exact && low == reading.number;
    let numerals = Numerals::new(stack.coder, &next.interval);
    rich![
        strong(numerals.beside_ends(&reading.number, None)),
        format!(" lies in {}, the part for ", numerals.range()),
        stack.coder.chip(symbol),
        format!(", so that is symbol {}.", grouped(stack.last() + 1)),
        on_edge.then_some(" It is right on the edge: a part includes its lower end, but not its upper end."),
    ]
}

pub(super) fn stop(stack: &Stack<'_>, reading: &Reading, sent: Option<&[usize]>) -> Rich {
    let (coder, message) = (stack.coder, stack.message());
    let outcome = match sent {
        Some(sent) if sent == message => ", as sent",
        Some(_) => ", which is not the message",
        None => "",
    };
    rich![
        "That makes ",
        strong(coder.excerpt(message)),
        outcome,
        ". The number itself never runs out: it would go on with ",
        coder.chip(reading.overrun[0]),
        format!(
            ", and so on for ever. The decoder must be told the length, {}, or meet an end symbol.",
            grouped(message.len())
        ),
    ]
}

pub(super) fn explore(coder: &Coder, reading: &Reading) -> Rich {
    rich![
        "Drag the amber point along [0, 1). ",
        strong(written(&reading.number)),
        " decodes to ",
        strong(coder.excerpt(reading.trace.message())),
        format!(
            ", like every number in a stretch of width {}. Likely messages own the long stretches.",
            Numerals::new(coder, reading.trace.last()).width()
        ),
    ]
}
