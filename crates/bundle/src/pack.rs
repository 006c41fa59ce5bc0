//! Packs files a quarter smaller than the gzip that a static host offers. `web/boot/unpack.js` undoes it.
//!
//! A packed file is a module that is empty but for one custom section, so it is what its name and type say.
//! The section has big-endian `u32`s: the file's length, and that of each [stream](crate::streams). Then comes
//! LZMA of the streams.

use std::io::Write;

use anyhow::Result;
use lzma_rust2::{LzmaOptions, LzmaWriter};
use wasm_encoder::{CustomSection, Module};

use crate::streams::streams;

/// Larger than the app and all its parts together.
const WINDOW_BYTES: u32 = 1 << 22;

/// Every file but the app's may copy from the app, which the page always has.
pub(crate) struct Packer {
    known: Option<Vec<u8>>,
}

impl Packer {
    pub(crate) const FOR_APP: Self = Self { known: None };

    pub(crate) fn knowing(app: &[u8]) -> Result<Self> {
        Ok(Self { known: Some(streams(app)?.concat()) })
    }

    pub(crate) fn packed(&self, file: &[u8]) -> Result<Vec<u8>> {
        let options = LzmaOptions {
            dict_size: WINDOW_BYTES,
            // Code is not aligned, so a byte's position says nothing about it.
            pb: 0,
            nice_len: LzmaOptions::NICE_LEN_MAX,
            preset_dict: self.known.clone(),
            ..LzmaOptions::with_preset(9)
        };
        let streams = streams(file)?;
        let lengths = [file.len()].into_iter().chain(streams.iter().map(Vec::len));
        let head: Vec<u8> = lengths.flat_map(|length| (length as u32).to_be_bytes()).collect();
        let mut writer = LzmaWriter::new_no_header(head, &options, false)?;
        writer.write_all(&streams.concat())?;
        let mut wrapper = Module::new();
        wrapper.section(&CustomSection { name: "lzma".into(), data: writer.finish()?.into() });
        Ok(wrapper.finish())
    }
}
