//! Building and serving the site. Trunk makes the builds for development, and crates/bundle the one that ships.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::setup::WASM;
use crate::shell::{Run, Shell};
use crate::{paths, server, setup};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Profile {
    #[default]
    Site,
    Dev,
}

/// Trunk.toml has the same.
const USUAL_PORT: u16 = 8080;

pub(crate) fn serve(profile: Profile, port: Option<u16>, reuse_site: bool) -> Result<()> {
    let port = port.unwrap_or(USUAL_PORT);
    // Before the build, so that a port that is taken costs no wait.
    let listener = server::listen(port)?;
    if profile == Profile::Dev && !reuse_site {
        drop(listener);
        // Its own folder keeps the live-reload script out of dist/.
        return trunk("serve", &paths::target().join("serve"))?.arg(format!("--port={port}")).run();
    }
    let folder = built(profile, reuse_site)?;
    eprintln!("Serving the course at http://{}/ (Ctrl+C stops it)", listener.local_addr()?);
    server::serve(&listener, &folder);
    Ok(())
}

/// The usual folder, with a site in it.
pub(crate) fn built(profile: Profile, reuse_site: bool) -> Result<PathBuf> {
    let folder = paths::dist();
    if reuse_site {
        ensure!(
            folder.join("index.html").exists(),
            "{} holds no site: leave out --no-build",
            folder.display()
        );
    } else {
        dist(profile, &folder)?;
    }
    Ok(folder)
}

pub(crate) fn dist(profile: Profile, out: &Path) -> Result<()> {
    ensure_replaceable(out)?;
    match profile {
        Profile::Dev => trunk("build", out)?.run()?,
        Profile::Site => bundle(out)?,
    }
    eprintln!("The site is in {}", out.display());
    Ok(())
}

/// Trunk cannot split a module, so this build is made without it.
fn bundle(out: &Path) -> Result<()> {
    let shell = setup::wasm_shell()?;
    eprintln!("Building the site (the first time, this takes several minutes)");
    let target = ["--profile", "site", "--target", WASM];
    shell.command("cargo").args(["build", "-p", "fewerbits-worker"]).args(target).run()?;
    let splittable = ["--features", "split", "--", "-Clink-arg=--emit-relocs"];
    shell.command("cargo").args(["rustc", "-p", "fewerbits-web"]).args(target).args(splittable).run()?;

    let target_folder = shell.get("CARGO_TARGET_DIR").map_or_else(paths::target, PathBuf::from);
    let native = setup::with_bindgen(Shell::default())?;
    let binaryen = setup::binaryen(&native).inspect_err(|reason| {
        eprintln!("Skipping Binaryen: {reason:#}. The site works the same, but is larger.")
    });
    native
        .command("cargo")
        .args(["run", "-p", "fewerbits-bundle", "--"])
        .args([&target_folder.join(WASM).join("site"), out])
        .args(binaryen)
        .run()
}

fn trunk(action: &str, out: &Path) -> Result<Command> {
    fs::create_dir_all(out).with_context(|| format!("cannot create {}", out.display()))?;
    let mut trunk = setup::site_shell()?.command("trunk");
    trunk.arg(action).arg("--dist").arg(out);
    if paths::setting("NO_COLOR").is_some() {
        // Trunk 0.21 rejects the customary value, 1.
        trunk.env("NO_COLOR", "true");
    }
    Ok(trunk)
}

fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    fs::read_dir(folder)
        .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect())
        .with_context(|| format!("cannot read the folder {}", folder.display()))
}

/// A build empties the folder that it writes to, so a slip such as `--out .` must not reach it.
fn ensure_replaceable(out: &Path) -> Result<()> {
    ensure!(
        !out.exists() || is_empty_or_site(&entries(out)?),
        "{} holds files that are not a build of the site, and building there would delete them: \
         choose a new or empty folder",
        out.display()
    );
    Ok(())
}

fn is_empty_or_site(entries: &[PathBuf]) -> bool {
    let names: Vec<_> =
        entries.iter().filter_map(|entry| Some(entry.file_name()?.to_string_lossy())).collect();
    let has_page = names.iter().any(|name| name == "index.html");
    let has_app = names.iter().any(|name| name == "fewerbits.html" || name.starts_with("fewerbits-web-"));
    let is_checkout = names.iter().any(|name| name == ".git");
    // A failed build leaves Trunk's `.stage` behind.
    names.iter().all(|name| name == ".stage") || (has_page && has_app && !is_checkout)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_empty_folder_or_an_earlier_build_is_replaced() {
        let replaced =
            |names: &[&str]| is_empty_or_site(&names.iter().map(PathBuf::from).collect::<Vec<_>>());
        assert!(replaced(&[]));
        assert!(replaced(&[".stage"]));
        assert!(replaced(&["index.html", "fewerbits-web-1f_bg.wasm", "main.css"]));
        assert!(!replaced(&["index.html", "fewerbits-web-1f_bg.wasm", ".git"]));
        assert!(!replaced(&["index.html", "Cargo.toml"]));
        assert!(replaced(&["index.html", "fewerbits.html", "build-1f"]));
        assert!(!replaced(&["thesis.tex"]));
    }
}
