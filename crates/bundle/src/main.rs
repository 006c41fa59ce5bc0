//! Turns the compiled app into the hosted site and the single file. `cargo xtask dist` runs it from the top of
//! the checkout, with wasm-bindgen on `PATH`. It is a crate of its own so that xtask stays quick to compile.

mod chunk;
mod compact;
mod likeness;
mod link;
mod modules;
mod pack;
mod page;
mod palette;
mod site;
mod stills;
mod streams;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

fn main() -> Result<()> {
    let arguments: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let [compiled, out, binaryen @ ..] = &arguments[..] else {
        bail!("usage: fewerbits-bundle COMPILED OUT [BINARYEN], or simply `cargo xtask dist`");
    };
    let modules = modules::prepare(compiled, binaryen.first().map(PathBuf::as_path))?;
    site::write_all(&modules, out)
}

fn read(file: impl AsRef<Path>) -> Result<Vec<u8>> {
    fs::read(&file).with_context(|| format!("cannot read {}", file.as_ref().display()))
}

fn read_text(file: impl AsRef<Path>) -> Result<String> {
    Ok(String::from_utf8(read(file)?)?)
}

fn empty_folder(folder: &Path) -> Result<()> {
    let removed = if folder.exists() { fs::remove_dir_all(folder) } else { Ok(()) };
    removed
        .and_then(|()| fs::create_dir_all(folder))
        .with_context(|| format!("cannot empty {}", folder.display()))
}
