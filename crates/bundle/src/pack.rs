//! Packs files a quarter smaller than the gzip that a static host offers. `web/boot/unpack.js` undoes it.
//!
//! A packed file is a module that is empty but for one custom section, so it is what its name and type say.
//! The section has six big-endian `u32`s: where each stream starts, where the last ends, and the file's length.
//! Then comes LZMA of the file, with its code sorted into those streams.

use std::io::Write;

use anyhow::Result;
use lzma_rust2::{LzmaOptions, LzmaWriter};
use wasm_encoder::{CustomSection, Module};
use wasmparser::{Parser, Payload};

/// Larger than the app and all its parts together.
const WINDOW_BYTES: u32 = 1 << 22;

const MAIN: usize = 0;
const LOCALS: usize = 1;
const OFFSETS: usize = 2;
const LABELS: usize = 3;

/// The stream for each number that follows an opcode. Like code then matches, whatever locals and offsets it uses.
/// Any bytes can be sorted and restored by this rule, so it need not know every instruction.
fn operands(opcode: u8) -> &'static [usize] {
    match opcode {
        // br, br_if
        0x0c | 0x0d => &[LABELS],
        // local.get, local.set, local.tee
        0x20..=0x22 => &[LOCALS],
        // Loads and stores, with their alignment
        0x28..=0x3e => &[MAIN, OFFSETS],
        // block, loop, if, call, global.get, global.set, i32.const, i64.const
        0x02..=0x04 | 0x10 | 0x23 | 0x24 | 0x41 | 0x42 => &[MAIN],
        _ => &[],
    }
}

fn streams(code: &[u8]) -> [Vec<u8>; 4] {
    let (mut streams, mut bytes) = (<[Vec<u8>; 4]>::default(), code.iter().copied());
    while let Some(opcode) = bytes.next() {
        streams[MAIN].push(opcode);
        for &stream in operands(opcode) {
            for byte in bytes.by_ref() {
                streams[stream].push(byte);
                if byte < 0x80 {
                    break;
                }
            }
        }
    }
    streams
}

/// The file with its code in streams, and the marks that the packed file starts with.
fn sorted(file: &[u8]) -> (Vec<u8>, Vec<usize>) {
    let code = Parser::new(0).parse_all(file).map_while(Result::ok).find_map(|payload| match payload {
        Payload::CodeSectionStart { range, .. } => Some(range.start as usize..range.end as usize),
        _ => None,
    });
    let code = code.unwrap_or(0..0);
    let (mut sorted, mut marks) = (file[..code.start].to_vec(), vec![code.start]);
    for stream in streams(&file[code.clone()]) {
        sorted.extend(stream);
        marks.push(sorted.len());
    }
    sorted.extend(&file[code.end..]);
    marks.push(sorted.len());
    (sorted, marks)
}

/// Every file but the app's may copy from the app, which the page always has.
pub(crate) struct Packer {
    known: Option<Vec<u8>>,
}

impl Packer {
    pub(crate) const FOR_APP: Self = Self { known: None };

    pub(crate) fn knowing(app: &[u8]) -> Self {
        Self { known: Some(sorted(app).0) }
    }

    pub(crate) fn packed(&self, file: &[u8]) -> Result<Vec<u8>> {
        let options = LzmaOptions {
            dict_size: WINDOW_BYTES,
            // Code is not aligned, so a byte's position says nothing about it.
            pb: 0,
            preset_dict: self.known.clone(),
            ..LzmaOptions::with_preset(9)
        };
        let (sorted, marks) = sorted(file);
        let head: Vec<u8> = marks.into_iter().flat_map(|mark| (mark as u32).to_be_bytes()).collect();
        let mut writer = LzmaWriter::new_no_header(head, &options, false)?;
        writer.write_all(&sorted)?;
        let mut wrapper = Module::new();
        wrapper.section(&CustomSection { name: "lzma".into(), data: writer.finish()?.into() });
        Ok(wrapper.finish())
    }
}

#[test]
fn operands_go_to_their_streams_and_a_cut_instruction_loses_nothing() {
    // local.get 7, i32.load align=2 offset=129, i32.const 32, br_if 1, and half of a local.set
    let code = [0x20, 7, 0x28, 2, 0x81, 1, 0x41, 0x20, 0x0d, 1, 0x21, 0x80];
    assert_eq!(streams(&code), [&[0x20, 0x28, 2, 0x41, 0x20, 0x0d, 0x21][..], &[7, 0x80], &[0x81, 1], &[1]]);
}
