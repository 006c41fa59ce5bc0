//! The files of the site. All but the two pages and the service worker are in a folder named after the build's
//! digest, so no cache can mix two builds.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use sha2::{Digest, Sha256};

use crate::modules::Modules;
use crate::page::Page;
use crate::{empty_folder, read_text, stills};

pub(crate) fn write_all(modules: &Modules, out: &Path) -> Result<()> {
    let page = Page::new(&modules.app_script)?;
    let thumbnails = modules.packer.packed(stills::thumbnails()?.as_bytes())?;
    let first_frames = stills::first_frames()?;
    let whole: [(&str, &[u8]); 5] = [
        ("app.wasm", &modules.app),
        ("parts.wasm", &modules.all_parts),
        ("thumbnails.wasm", &thumbnails),
        ("fewerbits-worker.js", modules.worker_script.as_bytes()),
        ("fewerbits-worker_bg.wasm", &modules.worker),
    ];
    let standalone = page.standalone(&whole.map(|(name, bytes)| (name, bytes.to_vec())))?;
    // The single file holds everything else, so the digest changes when anything does.
    let digest = Sha256::digest(format!("{standalone}{}{first_frames:?}", page.hosted("")?));
    let folder = format!("build-{}", &format!("{digest:x}")[..12]);

    let mut files = Vec::from(whole.map(|(name, bytes)| (name.to_owned(), bytes)));
    files.extend(first_frames.iter().map(|(name, frames)| (format!("{name}.json"), frames.as_bytes())));
    let scripts = ["lzma", "unpack", "offline"].map(|name| read_text(format!("web/boot/{name}.js")));
    let scripts: String = scripts.into_iter().collect::<Result<_>>()?;
    let kept: Vec<&String> = files.iter().map(|(name, _)| name).collect();
    let service_worker = format!("{scripts}\nkeepOffline({folder:?}, {kept:?});\n");
    // The offline copy needs none of these, as it has every part in one.
    files.extend(modules.parts.iter().map(|(name, part)| (format!("{name}.wasm"), &part[..])));
    files.iter_mut().for_each(|(name, _)| *name = format!("{folder}/{name}"));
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
