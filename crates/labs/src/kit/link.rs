//! Links: `#/LAB?key=value&…`. A link is the whole state of a lab, and printing then parsing loses nothing.
//!
//! ```
//! use fewerbits_labs::Link;
//! let link = Link::parse("https://example.org/course/#/huffman?source=a:1/2,+b:1/2&step=3").unwrap();
//! assert_eq!(link.get("source"), Some("a:1/2, b:1/2"));
//! assert_eq!(link.with("step", "4").to_string(), "huffman?source=a:1/2,+b:1/2&step=4");
//! ```

use crate::kit::error::{InputError, Result};
use crate::kit::input::counts_table;
use crate::kit::limits::LINK_BYTES;
use crate::kit::say;
use std::fmt::{self, Write};

/// The keys that every lab has. They say how a scenario is shown, and never change its result.
pub(crate) const VIEW_KEYS: [&str; 12] =
    ["step", "mode", "seed", "level", "skill", "moves", "play", "present", "embed", "quiz", "deck", "slide"];
/// The view keys that say what surrounds a lab. They go along from one state to the next.
const FRAME_KEYS: [&str; 5] = ["present", "embed", "quiz", "slide", "deck"];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Link {
    page: String,
    pairs: Vec<(String, String)>,
}

/// A change to some of a link's keys.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Edit(Vec<(String, Option<String>)>);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Watch,
    Try,
    Practise,
    Read,
}

impl Mode {
    pub const ALL: [Self; 4] = [Self::Watch, Self::Try, Self::Practise, Self::Read];

    pub fn key(self) -> &'static str {
        match self {
            Self::Watch => "watch",
            Self::Try => "try",
            Self::Practise => "practise",
            Self::Read => "read",
        }
    }
}

impl Edit {
    pub fn set(mut self, key: &str, value: impl ToString) -> Self {
        self.0.push((key.to_owned(), Some(value.to_string())));
        self
    }

    pub fn clear(mut self, key: &str) -> Self {
        self.0.push((key.to_owned(), None));
        self
    }

    /// This change, and then another.
    pub(crate) fn then(mut self, next: Self) -> Self {
        self.0.extend(next.0);
        self
    }

    /// The id of a button that makes this change. A key to clear starts with `!`, and one to set with `.`.
    pub(crate) fn button_id(&self) -> String {
        let mut id = form_urlencoded::Serializer::new(String::new());
        for (key, value) in &self.0 {
            id.append_pair(
                &format!("{}{key}", if value.is_some() { '.' } else { '!' }),
                value.as_deref().unwrap_or(""),
            );
        }
        id.finish()
    }

    pub(crate) fn of_button(id: &str) -> Option<Self> {
        form_urlencoded::parse(id.as_bytes()).try_fold(Self::default(), |edit, (key, value)| {
            match key.split_at_checked(1)? {
                (".", key) => Some(edit.set(key, value)),
                ("!", key) => Some(edit.clear(key)),
                _ => None,
            }
        })
    }

    /// Leaves for another lab, keeping none of this link's keys.
    pub fn open(link: &Link) -> Self {
        link.pairs().fold(Self::default().set("", link.page()), |edit, (key, value)| edit.set(key, value))
    }
}

impl Link {
    pub fn new(page: &str) -> Self {
        Self { page: page.to_owned(), pairs: Vec::new() }
    }

    /// Reads a whole URL, or the part after `#/`.
    pub fn parse(text: &str) -> Result<Self> {
        let text = text.trim();
        // A '#' after the lab's '?' belongs to a value, unless what comes before it is a site's address.
        let is_address = |before: &str| {
            !before.contains('?') || before.split('?').next().is_some_and(|start| start.contains("://"))
        };
        let fragment = text
            .split_once('#')
            .filter(|(before, _)| is_address(before))
            .map_or(text, |(_, fragment)| fragment);
        if fragment.len() > LINK_BYTES {
            return Err(InputError::new(say::link_too_long(fragment.len().div_ceil(1024))));
        }
        let (page, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let mut link = Self::new(&page.trim_matches('/').to_ascii_lowercase());
        refuse_if_cut(query)?;
        for (key, value) in form_urlencoded::parse(query.as_bytes()).filter(|(key, _)| !key.is_empty()) {
            // Pasting through HTML turns "&" into "&amp;".
            link = link.with(key.strip_prefix("amp;").filter(|key| !key.is_empty()).unwrap_or(&key), &value);
        }
        Ok(link)
    }

    /// The lab's key, or another page's; empty for the home page.
    pub fn page(&self) -> &str {
        &self.page
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.pairs().find(|&(name, _)| name == key).map(|(_, value)| value)
    }

    pub fn pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.pairs.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }

    pub fn with(mut self, key: &str, value: &str) -> Self {
        match self.pairs.iter_mut().find(|(name, _)| name == key) {
            Some((_, old)) => value.clone_into(old),
            None => self.pairs.push((key.to_owned(), value.to_owned())),
        }
        self
    }

    pub fn without(mut self, key: &str) -> Self {
        self.pairs.retain(|(name, _)| name != key);
        self
    }

    pub fn edited(self, edit: &Edit) -> Self {
        edit.0.iter().fold(self, |link, (key, value)| match value {
            Some(page) if key.is_empty() => Self::new(page),
            Some(value) => link.with(key, value),
            None => link.without(key),
        })
    }

    /// Only the keys that decide the run. Links that agree on these share one scenario.
    pub fn inputs(&self) -> Self {
        let watching = self.mode() != Some(Mode::Practise);
        VIEW_KEYS
            .iter()
            .filter(|&&key| !(watching && key == "seed"))
            .fold(self.clone(), |link, key| link.without(key))
    }

    /// This state, presented, embedded or in a deck exactly as `other` is.
    pub fn framed_as(self, other: &Self) -> Self {
        self.with_keys_of(other, &FRAME_KEYS)
    }

    /// Each of `keys` as `other` has it, or left out where `other` leaves it out.
    pub fn with_keys_of(self, other: &Self, keys: &[&str]) -> Self {
        keys.iter().fold(self, |link, key| match other.get(key) {
            Some(value) => link.with(key, value),
            None => link.without(key),
        })
    }

    /// `None` if the link names a mode that does not exist.
    pub fn mode(&self) -> Option<Mode> {
        match self.get("mode") {
            None | Some("") => Some(Mode::Watch),
            Some("practice") => Some(Mode::Practise),
            Some(name) => Mode::ALL.into_iter().find(|mode| mode.key() == name),
        }
    }

    /// Whether it is within the limit on a link's length. A typed input may be longer.
    pub fn fits(&self) -> bool {
        let length: usize = self.pairs().map(|(key, value)| key.len() + value.len() + 2).sum();
        // An escape is three bytes, so most links are settled without being printed.
        3 * length + self.page.len() < LINK_BYTES - 2
            || length < LINK_BYTES && self.to_string().len() <= LINK_BYTES - 2
    }

    /// A link that is short enough to open: a text gives way to its counts, and then the longest values go.
    pub fn fitted(&self) -> Self {
        let mut link = self.clone();
        if let Some(text) = self.get("text").filter(|_| !self.fits()) {
            link = link.without("text").with("source", &counts_table(text));
        }
        while !link.fits() {
            let Some(longest) = (0..link.pairs.len()).max_by_key(|&index| link.pairs[index].1.len()) else {
                break;
            };
            link.pairs.remove(longest);
        }
        link
    }

    pub fn is_on(&self, key: &str) -> bool {
        self.get(key) == Some("1")
    }
}

/// A link that stops inside an escape, or inside a character of several escapes, has lost its end.
fn refuse_if_cut(query: &str) -> Result<()> {
    let ends_in_half_an_escape = matches!(query.as_bytes(), [.., b'%', digit] if digit.is_ascii_hexdigit());
    let last_value =
        form_urlencoded::parse(query.as_bytes()).last().map(|(_, value)| value).unwrap_or_default();
    let ends_in_half_a_character = last_value.trim_end_matches('%').ends_with('\u{fffd}')
        && !query.ends_with('\u{fffd}')
        && !query.to_ascii_uppercase().ends_with("%EF%BF%BD");
    if ends_in_half_an_escape || ends_in_half_a_character {
        return Err(InputError::new(say::link_cut()));
    }
    Ok(())
}

/// Form encoding, but leaving `:`, `,`, `/` and `;` as they are so that a link stays readable.
fn write_encoded(formatter: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    text.bytes().try_for_each(|byte| match byte {
        b' ' => formatter.write_char('+'),
        _ if byte.is_ascii_alphanumeric() || b"-._~:,/;*".contains(&byte) => {
            formatter.write_char(byte.into())
        }
        _ => write!(formatter, "%{byte:02X}"),
    })
}

/// The part after `#/`.
impl fmt::Display for Link {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.page)?;
        for (index, (key, value)) in self.pairs().enumerate() {
            formatter.write_char(if index == 0 { '?' } else { '&' })?;
            write_encoded(formatter, key)?;
            formatter.write_char('=')?;
            write_encoded(formatter, value)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::checks::seeded;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(256))]

        #[test]
        fn any_keys_and_values_survive_printing(pairs in prop::collection::vec((".{1,6}", "(?s).{0,12}"), 0..4)) {
            let link = pairs.iter().fold(Link::new("huffman"), |link, (key, value)| link.with(key, value));
            prop_assert_eq!(Link::parse(&format!("https://example.org/?a=b#/{link}")), Ok(link));
        }
    }

    #[test]
    fn a_button_carries_its_change() {
        let edit =
            Edit::open(&Link::new("kraft").with("lengths", "a&b=1, !:2")).clear("step").set("point", "");
        assert_eq!(Edit::of_button(&edit.button_id()), Some(edit));
        assert_eq!(Edit::of_button("7"), None);
    }

    #[test]
    fn links_typed_by_hand_are_understood() {
        let expected = Link::new("huffman").with("text", "a#b").with("step", "2");
        for typed in [
            "huffman?text=a#b&step=2",
            " #/Huffman/?text=a%23b&amp;step=2\n",
            "index.html#huffman?text=a#b&&step=2",
        ] {
            assert_eq!(Link::parse(typed).as_ref(), Ok(&expected), "{typed}");
        }
        assert_eq!(Link::parse("huffman?source=50%,50%").unwrap().get("source"), Some("50%,50%"));
    }

    #[test]
    fn a_text_too_long_for_a_link_is_kept_as_its_counts() {
        let link = Link::new("huffman").with("text", &"aab".repeat(30_000)).with("step", "2");
        assert_eq!(link.fitted().to_string(), "huffman?step=2&source=a:60000,+b:30000");
        assert!(Link::new("huffman").with("text", &"é".repeat(10_000)).fits());
        assert!(!Link::new("huffman").with("text", &"é".repeat(11_000)).fits());
    }

    #[test]
    fn cut_and_overlong_links_are_refused() {
        for cut in ["huffman?text=ab%C", "huffman?text=ab%C3", "huffman?text=ab%F0%9F%"] {
            assert!(Link::parse(cut).unwrap_err().message.contains("cut short"), "{cut}");
        }
        assert!(
            Link::parse(&format!("huffman?text={}", "a".repeat(70_000)))
                .unwrap_err()
                .message
                .contains("64 KiB")
        );
    }
}
