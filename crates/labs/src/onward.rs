//! Taking a student's own input from one lab to another.

use crate::kit::field::{Field, RADIX};
use crate::kit::input::parse_code;
use crate::kit::lab::Lab;
use crate::kit::limits::STEPPED_MESSAGE;
use crate::kit::link::Link;
use crate::kit::reader::Reader;

/// The keys of the fields that mean the same in every lab that has them.
const COMMON_FIELDS: [&str; 4] = ["source", "code", "message", "radix"];

impl Lab {
    /// This lab at work on the input of another's link. `None` if that input is only an example, or if this lab
    /// can make nothing of it.
    pub fn with_input_of(&self, from: &Link) -> Option<Link> {
        let origin = Self::find(from.page())?;
        let from = origin.complete(from);
        let is_example = origin.examples.iter().any(|example| {
            let example = origin.example_link(example);
            let mut keys = from.pairs().chain(example.pairs()).map(|(key, _)| key);
            keys.all(|key| {
                !origin.field(key).is_some_and(Field::is_typed) || from.get(key) == example.get(key)
            })
        });
        if is_example {
            return None;
        }
        let is_common =
            |lab: &Self, key| lab.field(key).is_some_and(|field| COMMON_FIELDS.contains(&field.key));
        let shared = from.pairs().filter(|&(key, _)| is_common(origin, key) && is_common(self, key));
        let link = shared.fold(Link::new(self.key), |link, (key, value)| link.with(key, value));
        // Between two coders, a counted text that is short enough to step through is also the message.
        let are_coders = is_common(origin, "message") && is_common(self, "message");
        let link = match (link.get("message"), from.get("text")) {
            (None, Some(text)) if are_coders && text.len() <= STEPPED_MESSAGE => link.with("message", text),
            _ => link,
        };
        let main = self.fields.first()?;
        if link.pairs().any(|(key, value)| main.owns(key) && !value.is_empty()) {
            return Some(link);
        }
        match main.key {
            "source" => Some(link.with("text", from.get("message")?)),
            "message" => Some(link.with("message", from.get("text")?)),
            "lengths" => lengths_of_code(origin, &from, link),
            _ => None,
        }
    }
}

fn lengths_of_code(origin: &'static Lab, from: &Link, link: Link) -> Option<Link> {
    crate::kit::input::include_grid_reader();
    let reader = Reader::new(origin.fields, from);
    let radix = reader.text("radix").and_then(|_| reader.get(RADIX).ok());
    let code = parse_code(reader.text("code")?, radix, None, &mut Vec::new()).ok()?.code;
    let lengths: Vec<String> = code.words.iter().map(|word| word.len().to_string()).collect();
    Some(link.with("lengths", &lengths.join(", ")).with("radix", &code.radix.to_string()))
}
