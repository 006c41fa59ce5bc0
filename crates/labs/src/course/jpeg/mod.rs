//! A grey image through the heart of JPEG: one block step by step, then the entropy of all of them.
//!
//! The measuring is done by `fewerbits-survey`. Everything here is drawn from its digest.

mod block;
mod captions;
mod grid;
mod panels;
mod photo;
mod run;
#[cfg(test)]
mod tests;
mod tokens;
mod whole;

use crate::kit::error::{InputError, Result};
use crate::kit::field::{Field, FieldKind};
use crate::kit::input::visible;
use crate::kit::legacy::{Chapter, Example, Lab, Run, extras};
use crate::kit::parts::waiting::Waiting;
use crate::kit::reader::{OWN_FILE, Reader};
use fewerbits_survey::image::MOST_BITS;
use fewerbits_survey::{Digest, Task};

pub(super) static LAB: Lab = Lab {
    key: "jpeg",
    title: "Inside JPEG",
    chapter: Chapter::RealData,
    summary: "Follow a block of an image from pixels to bits, and see where its entropy lives.",
    takeaway: "The transform loses nothing: it gathers what matters in a picture into a few coarse waves. \
               Rounding throws detail away, and a lossless code then turns the many zeros into very few \
               bits.",
    examples: &[
        Example { name: "A landscape", query: "sample=landscape" },
        Example { name: "The same, with finer steps", query: "sample=landscape&bits=7" },
        Example { name: "Sharp edges ring", query: "sample=shapes" },
        Example { name: "A smooth slope", query: "sample=gradient&bits=8" },
        Example { name: "Every frequency in turn", query: "sample=rings" },
        Example { name: "Noise has no pattern", query: "sample=noise" },
    ],
    skills: &[],
    fields: &[
        Field::new("sample", "Image", FieldKind::Choice(SAMPLES), "An image that we drew, or your own"),
        Field::new(
            "bits",
            "Bits",
            FieldKind::Integer { least: 1, most: MOST_BITS, default: 4 },
            "Each coefficient is rounded to one of 2 to this power levels",
        ),
        Field::new("block", "Block", FieldKind::Text, "Its column and row, counting from 0, such as 12,7")
            .in_more(),
    ],
    open,
    runs: &[extras::<run::ImageRun>, extras::<crate::kit::parts::waiting::Waiting>],
};

const SAMPLES: &[(&str, &str)] = &[
    ("landscape", "Landscape"),
    ("shapes", "Sharp shapes"),
    ("gradient", "Smooth slope"),
    ("rings", "Rings"),
    ("noise", "Noise"),
    (OWN_FILE, "Your own image"),
];

fn parse_block(typed: &str, _notices: &mut Vec<String>) -> Result<(u32, u32)> {
    let numbers = typed.trim().split_once([',', ' ']);
    numbers.and_then(|(column, row)| Some((column.parse().ok()?, row.trim().parse().ok()?))).ok_or_else(
        || {
            InputError::new(format!(
                "The block must be a column and a row, such as 12,7, not “{}”.",
                visible(typed)
            ))
        },
    )
}

fn open(reader: &mut Reader<'_>) -> Result<Box<dyn Run>> {
    let (bits, block) = (reader.integer("bits")?, reader.optional("block", parse_block)?);
    let Some(Digest::Image(digest)) = reader.digest(Task::Image { bits, block })? else {
        return Ok(Waiting::for_request(reader));
    };
    let (across, down) = digest.whole.blocks();
    if block.is_some_and(|(column, row)| column as usize >= across || row as usize >= down) {
        let last = format!("in column {}, row {}", across - 1, down - 1);
        reader
            .notices
            .push(format!("The image’s last block is {last}, so the nearest one inside it is shown."));
    }
    Ok(Box::new(run::ImageRun::new(*digest)))
}
