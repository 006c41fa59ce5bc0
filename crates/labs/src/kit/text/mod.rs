//! Text for the reader: whole-sentence messages, and the numbers, symbols and codewords that go in them.

/// Declares a module with an item for each message of `src/PATH.ftl`.
macro_rules! messages {
    ($visibility:vis $name:ident, $path:literal) => {
        $visibility mod $name {
            #[allow(unused_imports)]
            use crate::kit::text::message;
            include!(concat!(env!("OUT_DIR"), "/", $path, ".rs"));
        }
    };
}

#[macro_use]
pub(crate) mod rich;

pub(crate) mod abridge;
pub(crate) mod excerpt;
pub mod message;
pub(crate) mod notation;
pub(crate) mod number;

messages!(say, "kit/text/en");
