//! From the linker's output to the modules that ship: split, bound to JavaScript, and shrunk.
//!
//! The splitter makes a chunk for each set of parts that share code. A part's file holds all the chunks that it
//! needs, so that one request fetches it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, anyhow, ensure};
use wasm_encoder::{CustomSection, Module};
use wasm_split_cli_support::{Options, transform};
use wasmparser::{Parser, Payload};

use crate::compact::Compact;
use crate::{empty_folder, likeness, read, read_text};

/// The name under which the app imports the functions that load its parts.
pub(crate) const LOADERS: &str = "./loaders.js";

pub(crate) struct Modules {
    pub(crate) app: Vec<u8>,
    pub(crate) app_script: String,
    pub(crate) worker: Vec<u8>,
    pub(crate) worker_script: String,
    /// By the name of the part.
    pub(crate) parts: BTreeMap<String, Vec<u8>>,
    /// Every chunk, once.
    pub(crate) all_parts: Vec<u8>,
}

pub(crate) fn prepare(compiled: &Path, binaryen: Option<&Path>) -> Result<Modules> {
    let work = compiled.join("bundle");
    empty_folder(&work)?;
    let (linked, unbound) = (read(compiled.join("fewerbits-web.wasm"))?, compiled.join("app.wasm"));
    let mut options = Options::new(&linked);
    (options.output_dir, options.main_out_path, options.link_name) = (&work, &unbound, LOADERS);
    let split = transform(options).map_err(|error| anyhow!("cannot split the app: {error:#}"))?;

    let bind = |module: &Path, flags: &[&str]| {
        run(Command::new("wasm-bindgen")
            .args(flags)
            .args(["--remove-name-section", "--no-typescript", "--out-dir"])
            .args([&work, module]))
    };
    bind(&unbound, &["--target=web", "--keep-lld-exports"])?;
    bind(&compiled.join("fewerbits_worker.wasm"), &["--target=no-modules"])?;
    if let Some(binaryen) = binaryen {
        eprintln!("Shrinking {} modules with Binaryen", split.split_modules.len() + 2);
        run(Command::new("node").arg("web/tools/shrink.js").arg(binaryen).arg(&work))?;
    }

    let mut chunks = BTreeMap::new();
    for name in split.prefetch_map.values().flatten().collect::<BTreeSet<_>>() {
        chunks.insert(name, Chunk::new(name, &read(work.join(format!("{name}.wasm")))?)?);
    }
    let part = |names: &[String]| {
        join(&names.iter().collect::<BTreeSet<_>>().into_iter().map(|name| &chunks[name]).collect::<Vec<_>>())
    };
    let app = Compact::of(&read(work.join("app_bg.wasm"))?)?;
    Ok(Modules {
        app_script: app.script(&read_text(work.join("app.js"))?),
        app: app.module,
        worker: read(work.join("fewerbits_worker_bg.wasm"))?,
        worker_script: read_text(work.join("fewerbits_worker.js"))?,
        parts: split.prefetch_map.iter().map(|(name, chunks)| (name.clone(), part(chunks))).collect(),
        all_parts: join(&chunks.values().collect::<Vec<_>>()),
    })
}

fn run(command: &mut Command) -> Result<()> {
    let output = command.output().with_context(|| format!("cannot start {command:?}"))?;
    ensure!(output.status.success(), "{command:?} failed: {}", String::from_utf8_lossy(&output.stderr));
    Ok(())
}

/// A chunk's module, cut before and after its code.
struct Chunk {
    name: Vec<u8>,
    head: Vec<u8>,
    code: Vec<u8>,
    tail: Vec<u8>,
}

impl Chunk {
    fn new(name: &str, module: &[u8]) -> Result<Self> {
        let module = Compact::of(module)?.module;
        let code = Parser::new(0).parse_all(&module).find_map(|payload| match payload {
            Ok(Payload::CodeSectionStart { range, .. }) => Some(range.start as usize..range.end as usize),
            _ => None,
        });
        let code = code.unwrap_or(0..0);
        let (head, tail) = (module[..code.start].into(), module[code.end..].into());
        Ok(Self { name: name.into(), head, code: module[code].into(), tail })
    }
}

/// The chunks as the custom sections of an otherwise empty module, which a browser can take apart and a host
/// knows to compress. Pieces of one kind lie together, which gzip does better with.
fn join(chunks: &[&Chunk]) -> Vec<u8> {
    let order = likeness::order(&chunks.iter().map(|chunk| &chunk.code[..]).collect::<Vec<_>>());
    let mut module = Module::new();
    let mut add = |kind: &str, piece: fn(&Chunk) -> &[u8]| {
        for &index in &order {
            module.section(&CustomSection { name: kind.into(), data: piece(chunks[index]).into() });
        }
    };
    add("chunk", |chunk| &chunk.name);
    add("head", |chunk| &chunk.head);
    add("code", |chunk| &chunk.code);
    add("tail", |chunk| &chunk.tail);
    module.finish()
}
