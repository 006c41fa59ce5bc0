//! A deck as a file, and as the value of a link's `deck` key.
//!
//! The value is `VERSION.BODY.SUM`: the file's JSON in base64url, then its Adler-32. It needs no escapes, and
//! a cut or a changed character shows.

use super::{Deck, Slide, say};
use crate::kit::error::{InputError, Result};
use crate::kit::link::Link;
use crate::record::Format;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde_json::{Value, json};

const FORMAT: Format = Format { name: "fewerbits-deck", version: 1, refusals: say::refusals };
/// Half the limit on a link, because the address holds the deck and its current slide.
const PACKED_KIB: usize = 32;
const SUM_DIGITS: usize = 8;

/// A text that is left out is empty.
fn text(value: &Value) -> Option<String> {
    if value.is_null() { Some(String::new()) } else { value.as_str().map(str::to_owned) }
}

fn sum(bytes: &[u8]) -> String {
    format!("{:0SUM_DIGITS$x}", adler2::adler32_slice(bytes))
}

impl Slide {
    /// The error says which part cannot be read.
    fn read(value: &Value, number: usize) -> std::result::Result<Self, String> {
        let [bad_link, bad_until, bad_title, bad_notes] = say::bad_slide(number);
        let link = value["link"].as_str().and_then(|link| Link::parse(link).ok());
        let link = link.filter(|link| !link.page().is_empty()).ok_or(bad_link)?;
        let until = match &value["until"] {
            Value::Null => None,
            step => Some(step.as_u64().and_then(|step| u32::try_from(step).ok()).ok_or(bad_until)? as usize),
        };
        let (title, notes) =
            (text(&value["title"]).ok_or(bad_title)?, text(&value["notes"]).ok_or(bad_notes)?);
        Ok(Self { notes, until, ..Self::new(&title, &link) })
    }

    fn to_json(&self) -> Value {
        json!({ "title": self.title, "notes": self.notes, "link": self.link.to_string(), "until": self.until })
    }
}

impl Deck {
    pub fn read(file: &str) -> Result<Self> {
        let record = FORMAT.open(file)?;
        let listed = record["slides"].as_array().ok_or_else(|| FORMAT.damaged(say::no_slides()))?;
        let title = text(&record["title"]).ok_or_else(|| FORMAT.damaged(say::bad_title()))?;
        let mut deck = Self { title, slides: Vec::new() };
        for (number, slide) in (1usize..).zip(listed) {
            deck.slides.push(Slide::read(slide, number).map_err(|cause| FORMAT.damaged(cause))?);
        }
        deck.check().map(|()| deck)
    }

    fn to_json(&self) -> Value {
        let slides: Vec<Value> = self.slides.iter().map(Slide::to_json).collect();
        json!({ "format": FORMAT.name, "version": FORMAT.version, "title": self.title, "slides": slides })
    }

    pub fn write(&self) -> String {
        format!("{:#}\n", self.to_json())
    }

    pub fn pack(&self) -> Result<String> {
        let body = self.to_json().to_string();
        let packed = format!("{}.{}.{}", FORMAT.version, URL_SAFE_NO_PAD.encode(&body), sum(body.as_bytes()));
        match packed.len().div_ceil(1024) {
            ..=PACKED_KIB => Ok(packed),
            size => Err(InputError::new(say::too_long_to_pack(size, PACKED_KIB))),
        }
    }

    pub fn unpack(packed: &str) -> Result<Self> {
        let mut parts = packed.splitn(3, '.');
        FORMAT.check_version(parts.next().and_then(|version| version.parse().ok()))?;
        let (Some(body), Some(expected)) = (parts.next(), parts.next().and_then(|end| end.get(..SUM_DIGITS)))
        else {
            return Err(FORMAT.damaged(say::link_cut()));
        };
        let bytes = URL_SAFE_NO_PAD.decode(body).ok().filter(|bytes| sum(bytes) == expected);
        let file = bytes.and_then(|bytes| String::from_utf8(bytes).ok());
        Self::read(&file.ok_or_else(|| FORMAT.damaged(say::link_changed()))?)
    }
}
