//! What each step does, and why. Each caption is about the picture's last bar.

use super::coder::{Coder, Memory};
use super::fields::IN_FLOATS;
use super::floats::float_count;
use super::model::{Arithmetic, Step};
use super::numerals::{in_bits, written};
use super::say;
use crate::kit::*;
use fewerbits_coding::arithmetic::floats::FloatRun;
use fewerbits_coding::arithmetic::{Expansion, Interval, Output, State};

pub(super) fn caption(run: &Arithmetic, step: Step) -> Rich {
    let ((trace, read), coder, number) = (run.bar_at(step), &run.coder, &run.received.number);
    let (state, message) = (trace.state(read), trace.message());
    let (interval, numerals) = (&state.interval, coder.numerals(&state.interval));
    match step {
        Step::Split(0) if state.model.size() == 1 => say::lone(),
        Step::Split(0) => match coder.memory {
            Memory::None => say::start_static(),
            Memory::Counts => say::start_adaptive(),
            Memory::Previous(_) => say::start_markov(),
        },
        Step::Split(at) => split(coder, &state, message[at - 1]),
        Step::Choose(at) => choose(coder, &state, at, message[at]),
        Step::Zoom(_) => zoom(coder, interval, &message[..read]),
        Step::Coarse(places) => coarse(coder, interval, places),
        Step::Midpoint => {
            say::take_midpoint(rounded(interval.information(), 3), interval.enough_places() + 1)
        }
        Step::Send => send(coder, interval, &run.number),
        Step::Lengths => lengths(run),
        Step::Models => models(run),
        Step::Locate(0) => say::decoder_has(written(number), message.len()),
        Step::Locate(_) => {
            let along = rounded(interval.place_of(number) * 100.0, 1).percent();
            say::locate(numerals.range(), coder.has_memory(), numerals.beside_ends(number, None), along)
        }
        Step::Write(at) => {
            let next = trace.state(at + 1).interval;
            let (numerals, is_on_edge) =
                (coder.numerals(&next), next.low(number.places()) == (number.clone(), true));
            let found = say::write(
                numerals.beside_ends(number, None),
                numerals.range(),
                coder.chip(message[at]),
                at + 1,
            );
            sentences![found, is_on_edge.then(say::on_the_edge)]
        }
        Step::Stop => {
            let (text, is_as_sent) = (coder.excerpt(message), run.sent.message() == message);
            let outcome = if run.encodes { say::makes_again(text, is_as_sent) } else { say::makes(text) };
            sentences![outcome, say::never_ends(coder.chip(run.received.overrun[0]), read)]
        }
        Step::Explore => {
            say::explore(written(&run.explored.number), coder.excerpt(message), numerals.width())
        }
        Step::Float(_) | Step::FloatsDecoded => {
            run.floats.iter().map(|floats| in_floats(run, floats, step)).collect()
        }
    }
}

fn split(coder: &Coder, state: &State, previous: usize) -> Rich {
    let (numerals, slice) = (coder.numerals(&state.interval), state.model.slice(previous));
    let (range, symbol) = (numerals.range(), coder.chip(previous));
    match coder.memory {
        Memory::None => say::split_static(range, numerals.width()),
        Memory::Counts => {
            let [count, total] = [&slice.count, &slice.total].map(|count| coder.typed.show_weight(count));
            say::split_adaptive(symbol, count, total, coder.show(&slice.probability()), range)
        }
        Memory::Previous(_) => say::split_markov(symbol, range),
    }
}

fn choose(coder: &Coder, state: &State, at: usize, symbol: usize) -> Rich {
    let (slice, mut next) = (state.model.slice(symbol), state.interval.clone());
    next.narrow(&slice);
    let (old, new, cost) =
        (coder.numerals(&state.interval), coder.numerals(&next), bits(slice.information()));
    let (p, before) = (coder.show(&slice.probability()), coder.show(&ratio(slice.before, slice.total)));
    if at == 0 {
        return say::choose_first(coder.chip(symbol), p, new.range(), cost);
    }
    let (low, width, new_low, new_width) = (old.end(0), old.width(), new.end(0), new.width());
    let is_exact = low.is_whole
        && new_low.is_whole
        && [&width, &new_width, &p, &before].iter().all(|term| term.is_exact());
    let working = match is_exact {
        true => say::part_worked(before, low.text, width, new_low.text, &p, new_width),
        false => say::part_costs(before, cost),
    };
    sentences![say::symbol_is(at + 1, coder.chip(symbol), p), working]
}

fn zoom(coder: &Coder, interval: &Interval, so_far: &[usize]) -> Rich {
    let (numerals, text) = (coder.numerals(interval), coder.excerpt(so_far));
    let (range, width, settled) = (numerals.range(), numerals.width(), numerals.settled.places());
    if let Some((_, mark)) = numerals.straddled() {
        return say::zoom_straddling(range, width, mark, settled > 0, Unit::of(coder.radix()));
    }
    let settling =
        (settled > 0).then(|| say::settled(written(&numerals.settled), coder.digit_count(settled)));
    sentences![say::zoom(range, width, text.chars().count() > 12, text), settling]
}

fn coarse(coder: &Coder, interval: &Interval, places: usize) -> Rich {
    let (length, mark) = (coder.digit_count(places), interval.last(places));
    match coder.output {
        Output::Dyadic => say::no_cell_fits(length),
        _ => say::no_mark_inside(length, interval.high(places).1, written(&mark), written(&mark.plus(1u32))),
    }
}

fn send(coder: &Coder, interval: &Interval, number: &Expansion) -> Rich {
    let (shown, length, sent) =
        (written(number), coder.digit_count(number.places()), brief_digits(number.fraction()));
    let (range, is_alone) =
        (coder.numerals(interval).range(), interval.first(number.places()) == interval.last(number.places()));
    match coder.output {
        Output::Decimal => say::send_decimal(range, is_alone, shown, length, sent),
        Output::Binary => say::send_binary(range, is_alone, shown, length, sent),
        Output::Midpoint => say::send_midpoint(shown, length, sent),
        Output::Dyadic => say::send_cell(shown, length, sent),
    }
}

fn lengths(run: &Arithmetic) -> Rich {
    let (output, held) = (run.coder.output, run.sent.last().information());
    let number = &run.numbers()[output as usize];
    let remark = match output {
        _ if in_bits(number) < held - 1e-9 => say::lucky(),
        Output::Decimal => say::decimals_overshoot(),
        _ => say::added_once(),
    };
    let offer = action(say::try_floats(), IN_FLOATS.choose(true).set("step", "last"));
    sentences![say::lengths(fine_bits(held), run.coder.digit_count(number.places())), remark, offer]
}

fn models(run: &Arithmetic) -> Rich {
    let [model, memoryless, least] = run.costs(run.length()).map(|total| rounded(total, 1).of(Unit::Bit));
    let remark = run
        .entropy_rate()
        .map_or_else(|| say::own_counts_cost(&least), |rate| say::rate_costs(fine_bits(rate), &least));
    sentences![say::model_gives(model, memoryless), remark]
}

fn in_floats(run: &Arithmetic, floats: &FloatRun, step: Step) -> Rich {
    let (chip, held) = (
        |at: usize| run.coder.chip(run.sent.message()[at]),
        |read: usize| float_count(floats.intervals[read]),
    );
    if let Step::Float(at) = step {
        let remark = match floats.intervals[at + 1].floats() {
            0 => say::no_floats_left(),
            _ if at == 0 => say::floats_halve(),
            1..1000 => say::floats_drift(),
            _ => say::floats_suffice(),
        };
        return sentences![say::float_part(at + 1, chip(at), held(at), held(at + 1)), remark];
    }
    let verdict = match (floats.first_error, floats.collapse) {
        (Some(at), Some(collapse)) => {
            say::floats_wrong(at + 1, run.coder.chip(floats.decoded[at]), chip(at), collapse + 1)
        }
        (_, Some(_)) => say::floats_lucky(),
        _ => say::floats_right(held(run.length())),
    };
    sentences![verdict, action(say::back_to_exact(), Edit::default().clear(IN_FLOATS.key).clear("step"))]
}
