//! Trunk and wasm-bindgen: from PATH if the version there fits, and otherwise compiled into the cache.

use std::fs;

use anyhow::{Context, Result};

use crate::paths;
use crate::shell::{Run, Shell};
use crate::version::Version;

/// The oldest that Trunk.toml accepts. The C in one of its locked libraries does not compile with GCC 16.
const OLD_TRUNK: Version = Version(0, 21, 14);
const NEW_TRUNK: Version = Version(0, 22, 1);
const RUST_FOR_NEW_TRUNK: Version = Version(1, 96, 1);
/// For a lock file that does not name one.
const WASM_BINDGEN: Version = Version(0, 2, 129);

pub(crate) fn with_bindgen(mut shell: Shell) -> Result<Shell> {
    let lock = fs::read_to_string(paths::root().join("Cargo.lock")).context("cannot read Cargo.lock")?;
    // The tool and the library must be the very same version.
    let bindgen = locked_version(&lock, "wasm-bindgen").unwrap_or(WASM_BINDGEN);
    if shell.version_of("wasm-bindgen") != Some(bindgen) {
        install(&mut shell, "wasm-bindgen", bindgen, &["wasm-bindgen-cli"])?;
    }
    Ok(shell)
}

pub(super) fn with_trunk(mut shell: Shell) -> Result<Shell> {
    if shell.version_of("trunk") < Some(OLD_TRUNK) {
        // The user's own Rust compiles it, even where Debian's builds the site.
        let trunk = trunk_for(Shell::default().version_of("rustc"));
        // Trunk mostly waits for other programs, so optimising it would only lengthen the set-up.
        install(&mut shell, "trunk", trunk, &["trunk", "--debug"]).with_context(|| match trunk {
            OLD_TRUNK => format!(
                "cannot install Trunk {trunk}, which does not compile with GCC 16 or later. If that is the cause, \
                 update Rust to {RUST_FOR_NEW_TRUNK} or later for a newer Trunk, or set CC to an older compiler"
            ),
            _ => format!("cannot install Trunk {trunk}"),
        })?;
    }
    Ok(shell)
}

fn trunk_for(rust: Option<Version>) -> Version {
    if rust >= Some(RUST_FOR_NEW_TRUNK) { NEW_TRUNK } else { OLD_TRUNK }
}

fn install(shell: &mut Shell, program: &str, version: Version, package_and_flags: &[&str]) -> Result<()> {
    let folder = paths::cached(&format!("{program}-{version}"))?;
    let bin = folder.join("bin");
    let is_ready = || shell.version_of(bin.join(program)) == Some(version);
    paths::fill_once(&folder, is_ready, || {
        eprintln!("Installing {program} {version} into {} (once; it takes a few minutes)", folder.display());
        // With the folder on PATH, cargo does not tell the user to put it there.
        let mut installer = Shell::default();
        installer.prepend_path(bin.clone());
        installer
            .command("cargo")
            .env("CARGO_PROFILE_DEV_DEBUG", "false")
            .args(["install", "--locked", "--force", "--bin", program, "--version", &version.to_string()])
            .args(package_and_flags)
            .arg("--root")
            .arg(&folder)
            .run_aside()
    })?;
    shell.prepend_path(bin);
    Ok(())
}

fn locked_version(lock: &str, package: &str) -> Option<Version> {
    let heading = format!("name = \"{package}\"");
    let line = lock.lines().skip_while(|&line| line != heading).nth(1)?;
    Version::find(line.split('"').nth(1)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn trunk_is_the_newest_that_the_compiler_can_build() {
        for (rustc, trunk) in
            [("1.95.0", OLD_TRUNK), ("1.96.0", OLD_TRUNK), ("1.96.1", NEW_TRUNK), ("1.100.0", NEW_TRUNK)]
        {
            assert_eq!(trunk_for(Version::find(rustc)), trunk, "{rustc}");
        }
        let settings = fs::read_to_string(paths::root().join("Trunk.toml")).unwrap();
        assert!(settings.contains(&format!("trunk-version = \">={OLD_TRUNK}\"")));
    }

    #[test]
    fn the_lock_file_gives_the_version_of_exactly_that_package() {
        let lock = "[[package]]\r\nname = \"wasm-bindgen-futures\"\r\nversion = \"0.4.1\"\r\n\r\n\
                    [[package]]\r\nname = \"wasm-bindgen\"\r\nversion = \"0.2.100\"\r\n";
        assert_eq!(locked_version(lock, "wasm-bindgen"), Some(Version(0, 2, 100)));
        assert_eq!(locked_version(lock, "wasm"), None);
    }
}
