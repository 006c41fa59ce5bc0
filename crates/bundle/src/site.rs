//! The files of the site. All but the two pages and the service worker are in a folder named after the build's
//! digest, so no cache can mix two builds.

use std::fs;
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result};
use flate2::Compression;
use flate2::write::GzEncoder;
use sha2::{Digest, Sha256};

use crate::modules::Modules;
use crate::page::Page;
use crate::{empty_folder, read_text, stills};

pub(crate) fn write_all(modules: &Modules, out: &Path) -> Result<()> {
    let page = Page::new(&modules.app_script)?;
    let (thumbnails, first_frames) = (stills::thumbnails()?, stills::first_frames()?);
    let common: [(&str, &[u8]); 4] = [
        ("thumbnails.txt", thumbnails.as_bytes()),
        ("app.wasm", &modules.app),
        ("fewerbits-worker.js", modules.worker_script.as_bytes()),
        ("fewerbits-worker_bg.wasm", &modules.worker),
    ];
    let held = common.into_iter().chain([("parts.wasm", &modules.all_parts[..])]);
    let held: Vec<_> = held.map(|(name, bytes)| Ok((name, gzip(bytes)?))).collect::<Result<_>>()?;
    let standalone = page.standalone(&held)?;
    // The single file holds everything else, so the digest changes when anything does.
    let digest = Sha256::digest(format!("{standalone}{}{first_frames:?}", page.hosted("")?));
    let folder = format!("build-{}", &format!("{digest:x}")[..12]);

    let mut files = Vec::from(common.map(|(name, bytes)| (format!("{folder}/{name}"), bytes)));
    files.extend(modules.parts.iter().map(|(name, part)| (format!("{folder}/{name}.wasm"), &part[..])));
    files.extend(
        first_frames.iter().map(|(name, frames)| (format!("{folder}/{name}.json"), frames.as_bytes())),
    );
    let names: Vec<&String> = files.iter().map(|(name, _)| name).collect();
    let service_worker =
        format!("{}\nkeepOffline({folder:?}, {names:?});\n", read_text("web/boot/offline.js")?);
    let hosted = page.hosted(&folder)?;
    for (name, text) in
        [("index.html", &hosted), ("fewerbits.html", &standalone), ("offline.js", &service_worker)]
    {
        files.push((name.to_owned(), text.as_bytes()));
    }

    empty_folder(out)?;
    fs::create_dir(out.join(&folder))?;
    for (name, bytes) in files {
        fs::write(out.join(&name), bytes)
            .with_context(|| format!("cannot write {name} in {}", out.display()))?;
    }
    Ok(())
}

fn gzip(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::best());
    encoder.write_all(bytes)?;
    Ok(encoder.finish()?)
}
