//! What each step says. Every claim is chosen by this file's own figures, since real files break the usual order.

use super::histogram::followers;
use super::run::{FileRun, Step};
use crate::kit::legacy::{Rich, action, strong};
use crate::kit::legacy::{equals, grouped, plural, rounded, subscript};
use crate::kit::link::Edit;
use fewerbits_survey::file::{PackedSize, coder_name};
use fewerbits_survey::{Header, Method};

/// With fewer bytes than this for each context, an entropy mostly reflects how little was seen.
const FEW_PER_CONTEXT: u32 = 16;

pub(super) fn caption(run: &FileRun, step: Step, shown: usize) -> Rich {
    match step {
        _ if run.totals.length == 0 => empty(step),
        Step::Count => count(run),
        Step::Entropy { order: 0 } => entropy(run),
        Step::Entropy { order } => entropy_in_context(run, order),
        Step::Pack { coder } => pack(run, coder),
        Step::Verdict => verdict(run),
        Step::Costs => costs(run, shown),
    }
}

fn bits(value: f64) -> String {
    plural(rounded(value, 2), "bit")
}

fn empty(step: Step) -> Rich {
    let header = Header::BYTES;
    match step {
        Step::Count => "The file is empty, so there is nothing to count.".into(),
        Step::Entropy { order } => format!("With no bytes to predict, the entropy at order {order} is 0.").into(),
        Step::Pack { coder } => {
            rich![strong(coder_name(Method::ALL[coder])), format!(" writes only the header, of {header} bytes.")]
        }
        Step::Verdict => {
            format!("Even an empty file grows: {header} bytes of header name the coder and hold the length and checksums.").into()
        }
        Step::Costs => "The file is empty, so there is no byte to price.".into(),
    }
}

fn count(run: &FileRun) -> Rich {
    let (length, commonest) = (run.totals.length, run.ranked[0]);
    let share = f64::from(run.counts()[usize::from(commonest)]) / f64::from(length);
    let moral = if run.totals.entropies[0] > 7.9 {
        "The bars are nearly level, which leaves a code little to gain."
    } else {
        "Each byte takes 8 bits however common it is, and that is the waste that a code removes."
    };
    rich![
        "The file has ",
        strong(plural(length, "byte")),
        format!(" and uses {} of the 256 values. The commonest is ", run.ranked.len()),
        strong(run.spelling.quoted(&[commonest])),
        format!(", at {}%. {moral}", rounded(100.0 * share, 1)),
    ]
}

fn named_entropy(run: &FileRun, order: usize) -> Rich {
    strong(format!("H{} {}", subscript(order), equals(&bits(run.totals.entropies[order])))).into()
}

fn entropy(run: &FileRun) -> Rich {
    let least = plural((run.ideal_bytes(0) + 1e-9) as u32, "byte");
    let bound = match run.ranked.len() {
        1 => "With only one value there is no surprise at all.".to_owned(),
        _ => format!("So no fixed code for single bytes takes this file below {least}."),
    };
    let link = run.spelling.huffman_link(&run.ranked, run.counts());
    rich![
        "A byte with share p deserves log₂ 1/p bits, and the mean is ",
        named_entropy(run, 0),
        format!(" per byte. {bound} "),
        action("Build its Huffman tree", Edit::open(&link)),
    ]
}

fn entropy_in_context(run: &FileRun, order: usize) -> Rich {
    let (context, entropies) = (&run.totals.contexts[order], run.totals.entropies);
    let contexts = plural(context.of_its_order, "context");
    let fall = entropies[order - 1] - entropies[order];
    let moral = if fall < 0.02 {
        "Looking back this far adds almost nothing."
    } else if run.totals.length / context.of_its_order < FEW_PER_CONTEXT {
        "But each context is seen so seldom that this flatters: a coder must pay to learn them."
    } else if run.totals.entropies[0] > 7.9 && fall < 1.0 {
        "Counting many contexts finds some pattern even in chance, and a coder cannot cash that in."
    } else {
        "The past makes the next byte less of a surprise."
    };
    let next = followers(run, context).first().copied().unwrap_or_default();
    rich![
        "After ",
        strong(run.spelling.quoted(&context.bytes)),
        format!(
            " comes {} in {} of {}, and the entropy there is {}. Over {contexts}, ",
            run.spelling.quoted(&[next]),
            grouped(context.counts[usize::from(next)]),
            plural(context.total(), "case"),
            bits(context.entropy)
        ),
        named_entropy(run, order),
        format!(". {moral}"),
    ]
}

fn pack(run: &FileRun, coder: usize) -> Rich {
    let (method, sizes) = (Method::ALL[coder], &run.totals.sizes);
    let PackedSize { table, payload } = sizes[coder];
    let (spent, subject) = match run.data_bits(coder) {
        Some(bits) => (bits, "Its data takes"),
        None => (8.0 * f64::from(payload), "Its streams, framing included, take"),
    };
    let (rate, entropy) = (spent / f64::from(run.totals.length), run.totals.entropies[method.order()]);
    let table = plural(table, "byte");
    let why = match method {
        Method::StaticHuffman if entropy < 1.0 => {
            format!("No word is shorter than 1 bit, and the table takes {table}.")
        }
        Method::StaticHuffman if rate - entropy < 0.005 => {
            format!("Whole lengths suit these counts, but the table takes {table}.")
        }
        Method::StaticHuffman => format!("Words have whole lengths, and the table takes {table}."),
        Method::StaticRange => format!("It can spend fractions of a bit, but its table takes {table}."),
        _ if rate < entropy => {
            "It beats that by following the counts as they change along the file.".to_owned()
        }
        Method::AdaptiveHuffman => {
            "It sends no table, but spells out each new byte, and its words have whole lengths.".to_owned()
        }
        Method::AdaptiveRange0 => "It sends no table, and pays instead to learn the counts.".to_owned(),
        _ => {
            let contexts = plural(run.totals.contexts[method.order()].of_its_order, "context");
            let rival = sizes[..coder].iter().map(|size| size.total()).fold(run.totals.length, u32::min);
            if sizes[coder].total() < rival {
                format!("The gap is the price of learning {contexts}, and it is worth paying.")
            } else {
                format!("Learning {contexts} costs more here than it saves.")
            }
        }
    };
    rich![
        format!("{} gives ", coder_name(method).replace(", ", " at ")),
        strong(plural(sizes[coder].total(), "byte")),
        format!(", and unpacks exactly. {subject} {} per byte, against ", bits(rate)),
        named_entropy(run, method.order()),
        format!(". {why}"),
    ]
}

fn verdict(run: &FileRun) -> Rich {
    let (best, length) = (run.best(), run.totals.length);
    let size = run.totals.sizes[best];
    if size.total() < length {
        let share = rounded(100.0 * f64::from(size.total()) / f64::from(length), 1);
        let why = match Method::ALL[best].order() {
            0 => "Context does not repay the cost of learning it here.",
            _ => "It wins by its model, which uses the bytes before to predict the next.",
        };
        let name = strong(coder_name(Method::ALL[best]));
        return rich!["The smallest is ", name, format!(": {share}% of the original, header and all. {why}")];
    }
    let why = if run.totals.entropies[0] > 7.5 {
        "These bytes look random, so there is next to nothing to save, and the header and the model still cost. \
         No coder can shrink every file: there are too few short ones."
            .to_owned()
    } else {
        format!(
            "The header alone takes {} bytes, and the model must be sent or learnt. A file this short cannot repay that.",
            Header::BYTES
        )
    };
    rich![
        strong("No coder shrinks it"),
        format!(": at best it goes from {} to {}. {why}", plural(length, "byte"), grouped(size.total()))
    ]
}

fn costs(run: &FileRun, shown: usize) -> Rich {
    let method = Method::ALL[run.coder];
    let costs = &run.stretch.costs[run.coder][..shown];
    let mean = costs.iter().sum::<f64>() / shown as f64;
    let is_static = matches!(method, Method::StaticHuffman | Method::StaticRange);
    let is_early = run.stretch.offset < run.totals.length / 8;
    let why = match method.order() {
        _ if is_static => "One table serves the whole file, so a byte costs the same wherever it stands.",
        _ if is_early => "This early the model has seen little, so much still surprises it.",
        0 => "A byte is cheap if it has been common so far.",
        _ => "A byte is cheap if it has often followed the same context before.",
    };
    let (label, offset) =
        if is_early { ("See the middle", run.totals.length / 2) } else { ("See it start from nothing", 0) };
    let is_long = shown < run.totals.length as usize / 2;
    rich![
        format!("From byte {}, ", grouped(run.stretch.offset)),
        coder_name(method).replace(", ", " at ").replace("Adaptive", "adaptive").replace("Static", "static"),
        " spends ",
        strong(bits(mean)),
        format!(" per byte. Darker bytes cost more. {why} "),
        (is_long && !is_static).then(|| action(label, Edit::default().set("offset", offset))),
    ]
}
