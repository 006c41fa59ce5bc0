//! Bytes as people read them: characters in a text, and hexadecimal otherwise.

use crate::kit::input::write_table;
use crate::kit::*;

#[derive(Clone, Copy)]
pub(super) struct Spelling {
    is_text: bool,
}

impl Spelling {
    /// A file is text if nine bytes in ten are ASCII that prints.
    pub(super) fn of(counts: &[u32]) -> Self {
        let prints = |byte: u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
        let printed: u32 = (0..=255).zip(counts).map(|(byte, count)| count * u32::from(prints(byte))).sum();
        Self { is_text: 10 * u64::from(printed) >= 9 * u64::from(counts.iter().sum::<u32>()) }
    }

    fn character(self, byte: u8) -> Option<char> {
        match byte {
            _ if !self.is_text => None,
            b' ' => Some('␣'),
            b'\n' => Some('↵'),
            _ => byte.is_ascii_graphic().then_some(byte.into()),
        }
    }

    /// One character or two digits, for a cell or a tick.
    pub(super) fn short(self, byte: u8) -> String {
        self.character(byte).map_or_else(|| format!("{byte:02X}"), String::from)
    }

    /// For a sentence: “th”, or 0x00 0xFF.
    pub(super) fn quoted(self, bytes: &[u8]) -> String {
        match bytes.iter().map(|&byte| self.character(byte)).collect::<Option<String>>() {
            Some(text) => format!("“{text}”"),
            None => bytes.iter().map(|byte| format!("0x{byte:02X}")).collect::<Vec<_>>().join(" "),
        }
    }

    /// The Huffman lab, with these bytes and their counts as its source.
    pub(super) fn huffman_link(self, bytes: &[u8], counts: &[u32]) -> Link {
        let row = |&byte: &u8| {
            let name = self.character(byte).map_or_else(|| format!("x{byte:02X}"), String::from);
            (name, counts[usize::from(byte)].to_string())
        };
        Link::new("huffman").with("source", &write_table(&bytes.iter().map(row).collect::<Vec<_>>()))
    }
}
