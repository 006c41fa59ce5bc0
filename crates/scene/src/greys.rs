//! A plain grid of grey levels, and the PNG through which SVG shows it.
//!
//! ```
//! use fewerbits_scene::Greys;
//! let greys = Greys::new(2, vec![0, 255, 128, 64, 9, 9]);
//! assert_eq!(greys.rows().collect::<Vec<_>>(), [[0, 255], [128, 64], [9, 9]]);
//! ```

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use crc::{CRC_32_ISO_HDLC, Crc, NoTable};
use std::sync::OnceLock;

/// Levels from 0 (black) to 255 (white), row by row from the top. There is always at least one.
#[derive(Debug)]
pub struct Greys {
    columns: usize,
    levels: Vec<u8>,
    /// Kept, because every frame of a move draws it again.
    data_url: OnceLock<String>,
    /// Only [`Greys::new`] names the encoder, so a page that makes no bitmap does not download it.
    encode: fn(&Self) -> String,
}

impl PartialEq for Greys {
    fn eq(&self, other: &Self) -> bool {
        self.columns == other.columns && self.levels == other.levels
    }
}

impl Greys {
    /// A short last row is filled with black.
    pub fn new(columns: usize, mut levels: Vec<u8>) -> Self {
        let columns = columns.max(1);
        levels.resize(levels.len().max(1).next_multiple_of(columns), 0);
        let encode = |greys: &Self| format!("data:image/png;base64,{}", STANDARD.encode(greys.png()));
        Self { columns, levels, data_url: OnceLock::new(), encode }
    }

    pub fn columns(&self) -> usize {
        self.columns
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[u8]> {
        self.levels.chunks(self.columns)
    }

    /// The `href` of an SVG `<image>`.
    pub fn data_url(&self) -> &str {
        self.data_url.get_or_init(|| (self.encode)(self))
    }

    /// Uncompressed, since a compressor would weigh more in the download than these small pictures do.
    fn png(&self) -> Vec<u8> {
        let mut lines = Vec::new();
        for row in self.rows() {
            lines.push(0); // No filter.
            lines.extend(row);
        }
        let mut zlib = vec![0x78, 0x01];
        let mut blocks = lines.chunks(u16::MAX.into()).peekable();
        while let Some(block) = blocks.next() {
            zlib.push(blocks.peek().is_none().into());
            zlib.extend((block.len() as u16).to_le_bytes());
            zlib.extend((!(block.len() as u16)).to_le_bytes());
            zlib.extend(block);
        }
        zlib.extend(adler2::adler32_slice(&lines).to_be_bytes());

        let [width, height] = [self.columns, self.rows().len()].map(|side| (side as u32).to_be_bytes());
        let header = [&width[..], &height, &[8, 0, 0, 0, 0]].concat();
        let mut png = b"\x89PNG\r\n\x1a\n".to_vec();
        for (name, body) in [(b"IHDR", &header[..]), (b"IDAT", &zlib), (b"IEND", &[])] {
            let chunk = [name, body].concat();
            png.extend((body.len() as u32).to_be_bytes());
            png.extend(&chunk);
            png.extend(Crc::<u32, NoTable>::new(&CRC_32_ISO_HDLC).checksum(&chunk).to_be_bytes());
        }
        png
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_png_reader_gets_the_levels_back() {
        for (columns, rows) in [(1, 1), (3, 2), (300, 300)] {
            let levels: Vec<u8> = (0..columns * rows).map(|at| (at * 7 % 256) as u8).collect();
            let file = std::io::Cursor::new(Greys::new(columns, levels.clone()).png());
            let mut read = vec![0; levels.len()];
            let frame = png::Decoder::new(file).read_info().unwrap().next_frame(&mut read).unwrap();
            assert_eq!((frame.width as usize, read), (columns, levels));
        }
    }
}
