//! The sizes past which input is refused. docs/limits.md lists them for users.

pub(crate) const SYMBOLS: usize = 512;
/// Blocks and phrases repeat a name thousands of times.
pub(crate) const NAME_CHARACTERS: usize = 100;
pub(crate) const STEPPED_MESSAGE: usize = 2_000;
pub(crate) const COUNTED_TEXT: usize = 1_000_000;
pub(crate) const NUMBER_DIGITS: usize = 100;
pub(crate) const WORD_LENGTH: usize = 512;
pub(crate) const MAX_RADIX: u32 = 16;
pub(crate) const LINK_BYTES: usize = 64 * 1024;
