//! From the linker's output to the modules that ship: split, bound to JavaScript, shrunk and packed.
//!
//! The splitter makes a chunk for each set of parts that share code, which is hundreds. They are joined again and
//! shrunk as one, and each part is then cut from that as a single module. So parts overlap, and loading one may
//! write a slot or a constant again, with the same value.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, anyhow, ensure};
use fewerbits_labs::{Chapter, Lab};
use rayon::prelude::*;
use wasm_encoder::{CustomSection, Section};
use wasm_split_cli_support::{Options, transform};

use crate::chunk::Chunk;
use crate::compact::Compact;
use crate::link::Linker;
use crate::pack::Packer;
use crate::page::code_lines;
use crate::{empty_folder, read, read_text};

/// The name under which the app imports the functions that load its parts.
pub(crate) const LOADERS: &str = "./loaders.js";

pub(crate) struct Modules {
    pub(crate) app: Vec<u8>,
    pub(crate) app_script: String,
    pub(crate) worker: Vec<u8>,
    pub(crate) worker_script: String,
    /// By the name of the part.
    pub(crate) parts: BTreeMap<String, Vec<u8>>,
    /// Every part in one, with nothing twice.
    pub(crate) all_parts: Vec<u8>,
    /// For other files that the app reads.
    pub(crate) packer: Packer,
}

pub(crate) fn prepare(compiled: &Path, binaryen: Option<&Path>) -> Result<Modules> {
    let work = compiled.join("bundle");
    empty_folder(&work)?;
    let (linked, unbound) = (read(compiled.join("fewerbits-web.wasm"))?, compiled.join("app.wasm"));
    let mut options = Options::new(&linked);
    (options.output_dir, options.main_out_path, options.link_name) = (&work, &unbound, LOADERS);
    let split = transform(options).map_err(|error| anyhow!("cannot split the app: {error:#}"))?;

    let names: BTreeSet<&String> = split.prefetch_map.values().flatten().collect();
    let files: Vec<_> =
        names.iter().map(|name| read(work.join(format!("{name}.wasm")))).collect::<Result<_>>()?;
    let chunks: Vec<_> = files.iter().map(|file| Chunk::read(file)).collect::<Result<_>>()?;
    let pointed_to = Chunk::pointed_to(&linked)?;
    let slots = |chunks: &[&Chunk]| chunks.iter().flat_map(|chunk| chunk.slots_of(&pointed_to)).collect();
    let every_chunk: Vec<&Chunk> = chunks.iter().collect();
    let joined = work.join("parts.wasm");
    fs::write(&joined, Linker::new(&chunks).module(&slots(&every_chunk), &[])?)?;

    let bind = |module: &Path, flags: &[&str]| {
        run(Command::new("wasm-bindgen")
            .args(flags)
            .args(["--remove-name-section", "--no-typescript", "--out-dir"])
            .args([&work, module]))
    };
    bind(&unbound, &["--target=web", "--keep-lld-exports"])?;
    bind(&compiled.join("fewerbits_worker.wasm"), &["--target=no-modules"])?;
    let (app, worker) = (work.join("app_bg.wasm"), work.join("fewerbits_worker_bg.wasm"));
    if let Some(binaryen) = binaryen {
        eprintln!("Shrinking the modules with Binaryen");
        run(Command::new("node").arg("web/tools/shrink.js").args([binaryen, &app, &joined, &worker]))?;
    }

    let variables: Vec<_> = chunks.iter().flat_map(Chunk::variables).collect();
    let app = Compact::of(&read(app)?, &variables)?;
    let packer = Packer::knowing(&app.module)?;
    let joined = read(joined)?;
    let joined = [Chunk::read(&joined)?];
    let linker = Linker::new(&joined);
    let part = |chunks: &[&Chunk], companions: &[&str]| {
        let constants: Vec<_> = chunks.iter().flat_map(|chunk| chunk.constants()).collect();
        let mut module = linker.module(&slots(chunks), &constants)?;
        for name in companions {
            CustomSection { name: "part".into(), data: name.as_bytes().into() }.append_to(&mut module);
        }
        packer.packed(&module)
    };
    let named_part = |(name, own): (&String, &Vec<String>)| {
        let mut needed = Vec::from_iter(own);
        for &other in companions(name) {
            needed.extend(
                split.prefetch_map.get(other).with_context(|| format!("the app has no part {other}"))?,
            );
        }
        let chunks = names.iter().zip(&chunks).filter(|(name, _)| needed.contains(name));
        Ok((name.clone(), part(&chunks.map(|(_, chunk)| chunk).collect::<Vec<_>>(), companions(name))?))
    };
    Ok(Modules {
        app: Packer::FOR_APP.packed(&app.module)?,
        app_script: app.script(&read_text(work.join("app.js"))?),
        worker: packer.packed(&read(worker)?)?,
        worker_script: code_lines(&read_text(work.join("fewerbits_worker.js"))?)
            .collect::<Vec<_>>()
            .join("\n"),
        parts: split.prefetch_map.par_iter().map(named_part).collect::<Result<_>>()?,
        all_parts: part(&every_chunk, &[])?,
        packer,
    })
}

/// The parts that a page asks for as soon as it has this one. They come in its file, which names them in custom sections.
fn companions(part: &str) -> &'static [&'static str] {
    match Lab::find(part) {
        Some(lab) if lab.chapter == Chapter::RealData => &["workbench", "file_tools"],
        Some(_) => &["workbench"],
        None if part == "home" => &["huffman"],
        None => &[],
    }
}

fn run(command: &mut Command) -> Result<()> {
    let output = command.output().with_context(|| format!("cannot start {command:?}"))?;
    ensure!(output.status.success(), "{command:?} failed: {}", String::from_utf8_lossy(&output.stderr));
    Ok(())
}
