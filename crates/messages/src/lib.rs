//! Compiles Fluent files into Rust at build time, so that no parser ships and a wrong argument does not compile.
//!
//! docs/messages.md describes what a file may hold.

mod arguments;
mod items;
mod template;
#[cfg(test)]
mod tests;

use std::error::Error;
use std::fs;
use std::path::Path;

/// Compiles each `NAME.ftl` under `source` to `NAME.rs` at the same place under `target`.
pub fn compile_folder(source: &Path, target: &Path) -> Result<(), Box<dyn Error>> {
    for entry in fs::read_dir(source)? {
        let entry = entry?;
        let (path, compiled) = (entry.path(), target.join(entry.file_name()));
        if path.is_dir() {
            compile_folder(&path, &compiled)?;
        } else if path.extension().is_some_and(|extension| extension == "ftl") {
            let code = items::compile(&fs::read_to_string(&path)?);
            fs::create_dir_all(target)?;
            fs::write(
                compiled.with_extension("rs"),
                code.map_err(|fault| format!("{}: {fault}", path.display()))?,
            )?;
        }
    }
    Ok(())
}
