//! `fewerbits pack` and `fewerbits unpack`. The output appears whole or not at all.

use crate::measure::read_file;
use crate::progress::Progress;
use anyhow::{Context, Result, bail, ensure};
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use fewerbits_pack::{Header, Method};
use std::fs::File;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

const EXTENSION: &str = "fwb";

#[derive(Args)]
pub(crate) struct PackOptions {
    /// The file to pack, of up to 100 MB
    file: PathBuf,
    #[arg(short, long, default_value = "order2", value_parser = coder_parser())]
    coder: Method,
    #[command(flatten)]
    output: Output,
}

#[derive(Args)]
pub(crate) struct UnpackOptions {
    /// A file that `pack` or the page wrote
    file: PathBuf,
    #[command(flatten)]
    output: Output,
}

#[derive(Args)]
struct Output {
    /// Where to write; by default the file's name with ".fwb" added or taken off
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
    /// Replace the output if it exists
    #[arg(short, long)]
    force: bool,
}

fn coder_parser() -> impl TypedValueParser<Value = Method> {
    PossibleValuesParser::new(Method::ALL.map(Method::key))
        .try_map(|key| Method::from_key(&key).ok_or("no such coder"))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

impl Output {
    /// Refuses before the work is done, rather than after.
    fn check(&self, path: &Path) -> Result<()> {
        let (name, folder) = (path.display(), folder_of(path));
        ensure!(folder.is_dir(), "cannot write {name}: there is no folder {}", folder.display());
        let Ok(existing) = path.symlink_metadata() else { return Ok(()) };
        ensure!(existing.is_file(), "{name} exists and is not a plain file. Name another with --output.");
        ensure!(self.force, "{name} already exists. Name another with --output, or replace it with --force.");
        Ok(())
    }

    /// The new file has the permissions of `like`, so that a private file stays private.
    fn write(&self, path: &Path, bytes: &[u8], like: &Path) -> Result<()> {
        let attempt = || -> std::io::Result<File> {
            // The library's own errors name the draft, which the user has never heard of.
            let mut draft = tempfile::NamedTempFile::new_in(folder_of(path)).map_err(|error| error.kind())?;
            draft.as_file_mut().write_all(bytes)?;
            draft.as_file().set_permissions(like.metadata()?.permissions())?;
            Ok(if self.force { draft.persist(path) } else { draft.persist_noclobber(path) }?)
        };
        attempt().map(drop).with_context(|| format!("cannot write {}", path.display()))
    }
}

pub(crate) fn pack(PackOptions { file, coder, output }: &PackOptions) -> Result<String> {
    let path = output.output.clone().unwrap_or_else(|| file.with_added_extension(EXTENSION));
    output.check(&path)?;
    let data = read_file(file).with_context(|| file.display().to_string())?;
    let packed = fewerbits_pack::pack(&data, *coder, Progress::new().of_bytes("Packing", data.len()))?;
    output.write(&path, &packed, file)?;
    Ok(summary(&path, data.len(), packed.len(), *coder))
}

pub(crate) fn unpack(UnpackOptions { file, output }: &UnpackOptions) -> Result<String> {
    let name = || file.display().to_string();
    let (header, packed) = read_packed(file).with_context(name)?;
    let path = match &output.output {
        Some(path) => path.clone(),
        None if file.extension().is_some_and(|end| end.eq_ignore_ascii_case(EXTENSION)) => {
            file.with_extension("")
        }
        None => bail!("{} does not end in .{EXTENSION}, so name the output with --output.", name()),
    };
    output.check(&path)?;
    let data = fewerbits_pack::unpack(&packed, Progress::new().of_bytes("Unpacking", header.length))
        .with_context(name)?;
    output.write(&path, &data, file)?;
    Ok(summary(&path, packed.len(), data.len(), header.method))
}

/// Reads the header first, so that a huge file of another kind is never loaded.
fn read_packed(path: &Path) -> Result<(Header, Vec<u8>)> {
    let (file, mut packed) = (File::open(path)?, Vec::new());
    (&file).take(Header::BYTES as u64).read_to_end(&mut packed)?;
    let header = Header::read(&packed)?;
    let about = file.metadata()?;
    if about.is_file() {
        header.check_size(about.len())?;
    }
    file.take((header.table_bytes + header.payload_bytes + 1) as u64).read_to_end(&mut packed)?;
    Ok((header, packed))
}

fn summary(path: &Path, before: usize, after: usize, coder: Method) -> String {
    format!("{}: {before} → {after} bytes ({})\n", path.display(), coder.key())
}
