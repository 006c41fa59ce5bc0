//! Real files: their counts and entropies, their true packed sizes, and what each byte costs.
//!
//! The measuring is done by `fewerbits-survey`. Everything here is drawn from its digest.

mod bytes;
mod captions;
mod costs;
mod histogram;
mod panels;
mod run;
mod sizes;
#[cfg(test)]
mod tests;

use crate::kit::error::{InputError, Result};
use crate::kit::field::{Field, FieldKind};
use crate::kit::input::visible;
use crate::kit::legacy::plural;
use crate::kit::legacy::{Chapter, Example, Lab, Run, extras};
use crate::kit::parts::waiting::Waiting;
use crate::kit::reader::{OWN_FILE, Reader};
use fewerbits_survey::{Digest, Method, Task};

pub(super) static LAB: Lab = Lab {
    key: "files",
    title: "Real files",
    chapter: Chapter::RealData,
    summary: "Pack any file with six real coders, and see where every bit goes.",
    takeaway: "A good coder spends almost exactly what its model predicts, so the model decides the size. \
               A model must be sent or learnt, and on a tiny or random file that costs more than it saves. \
               For a photograph, it pays to transform the data first.",
    examples: &[
        Example { name: "English text", query: "sample=text" },
        Example { name: "A table of numbers", query: "sample=table" },
        Example { name: "Four letters, no pattern", query: "sample=dna&coder=huffman" },
        Example { name: "A scan: under one bit per byte", query: "sample=scan&coder=range" },
        Example { name: "One byte, repeated", query: "sample=repeated&coder=order0" },
        Example { name: "Random bytes grow", query: "sample=random" },
        Example { name: "A tiny file grows", query: "sample=tiny&coder=adaptive-huffman" },
    ],
    skills: &[],
    fields: &[
        Field::new("sample", "File", FieldKind::Choice(SAMPLES), "A file that we made, or your own"),
        Field::new(
            "coder",
            "Coder",
            FieldKind::Choice(CODERS),
            "The coder that prices each byte and packs the download",
        ),
        Field::new("offset", "Offset", FieldKind::Text, "The first byte to price, counting from 0").in_more(),
    ],
    open,
    runs: &[extras::<run::FileRun>, extras::<crate::kit::parts::waiting::Waiting>],
};

const SAMPLES: &[(&str, &str)] = &[
    ("text", "English text"),
    ("table", "Table of numbers"),
    ("dna", "Four letters"),
    ("scan", "Scanned page"),
    ("repeated", "One byte, repeated"),
    ("random", "Random bytes"),
    ("tiny", "abracadabra"),
    (OWN_FILE, "Your own file"),
];

const CODERS: &[(&str, &str)] = &[
    ("order2", "Adaptive range, order 2"),
    ("order1", "Adaptive range, order 1"),
    ("order0", "Adaptive range, order 0"),
    ("range", "Static range"),
    ("adaptive-huffman", "Adaptive Huffman"),
    ("huffman", "Static Huffman"),
];

fn parse_offset(typed: &str, _notices: &mut Vec<String>) -> Result<u32> {
    typed.trim().replace(',', "").parse().map_err(|_| {
        InputError::new(format!(
            "The offset must be a byte’s number, counting from 0, not “{}”.",
            visible(typed)
        ))
    })
}

fn open(reader: &mut Reader<'_>) -> Result<Box<dyn Run>> {
    let key = reader.choice("coder")?;
    let coder = Method::ALL.iter().position(|method| method.key() == key).unwrap_or_default();
    let offset = reader.optional("offset", parse_offset)?;
    let Some(Digest::File(digest)) = reader.digest(Task::File { offset })? else {
        return Ok(Waiting::for_request(reader));
    };
    if offset.is_some_and(|offset| offset >= digest.totals.length.max(1)) {
        let length = plural(digest.totals.length, "byte");
        reader.notices.push(format!("The file has only {length}, so the offset is moved to its end."));
    }
    Ok(Box::new(run::FileRun::new(*digest, coder)))
}
