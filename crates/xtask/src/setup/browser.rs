//! The browsers that the tests drive: Chromium, Firefox and WebKit.

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

use super::apt;
use crate::paths;
use crate::shell::{Run, Shell};

/// playwright.config.ts looks for the same names when it is run without xtask.
const NAMES: [&str; 4] = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const FIREFOX_NAMES: [&str; 2] = ["firefox-esr", "firefox"];

/// The browser's path, or `None` when Playwright is to use the one that it has downloaded.
pub(crate) fn chromium(shell: &Shell, mut playwright: Command) -> Result<Option<PathBuf>> {
    let found = || find(shell, "FEWERBITS_CHROMIUM", &NAMES);
    if let Some(path) = found()? {
        return Ok(Some(path));
    }
    let is_debian = is_debian();
    if !(is_debian && apt::is_root()) {
        eprintln!("Installing Playwright's own Chromium, unless it is there already");
        match playwright.args(["install", "chromium"]).run_aside() {
            Ok(()) => return Ok(None),
            Err(error) if is_debian => eprintln!("{error:#}"),
            Err(error) => {
                return Err(
                    error.context("install Chromium or Chrome, and set FEWERBITS_CHROMIUM to its path")
                );
            }
        }
    }
    apt::install("Chromium", &["chromium", "fonts-dejavu-core", "fonts-noto-color-emoji"])?;
    found()?.context("Chromium is installed but not on PATH: set FEWERBITS_CHROMIUM to its path").map(Some)
}

/// The browser's path, or `None` after saying why its tests are skipped.
pub(crate) fn firefox(shell: &Shell) -> Result<Option<PathBuf>> {
    let found = || find(shell, "FEWERBITS_FIREFOX", &FIREFOX_NAMES);
    let advice = "it is not on PATH. Install it, or set FEWERBITS_FIREFOX to its path";
    optional("Firefox", &["firefox-esr"], advice, found)
}

/// The path of WebKitGTK's driver, or `None` after saying why its tests are skipped.
pub(crate) fn webkit(shell: &Shell) -> Result<Option<PathBuf>> {
    // Its browser has no headless mode, so it needs a screen.
    let has_screen = || shell.find("Xvfb").is_some();
    let found = || Ok(find(shell, "FEWERBITS_WEBKIT", &["WebKitWebDriver"])?.filter(|_| has_screen()));
    let advice = "they need Linux, with WebKitWebDriver and Xvfb on PATH. \
                  Debian and Ubuntu have them in the packages webkit2gtk-driver and xvfb";
    optional("WebKit", &["webkit2gtk-driver", "xvfb"], advice, found)
}

/// A browser that the tests can do without. On Debian it is installed if it is missing.
fn optional(
    name: &str,
    packages: &[&str],
    advice: &str,
    found: impl Fn() -> Result<Option<PathBuf>>,
) -> Result<Option<PathBuf>> {
    if found()?.is_none()
        && is_debian()
        && let Err(error) = apt::install(name, packages)
    {
        eprintln!("{error:#}");
    }
    let path = found()?;
    if path.is_none() {
        eprintln!("Skipping the tests in {name}: {advice}");
    }
    Ok(path)
}

/// The program that `setting` names, or else the first of `names` on PATH.
fn find(shell: &Shell, setting: &str, names: &[&str]) -> Result<Option<PathBuf>> {
    let Some(chosen) = paths::setting(setting) else {
        return Ok(names.iter().find_map(|name| shell.find(name)));
    };
    let missing = || format!("{setting} is `{}`, which is not a program", chosen.display());
    shell.find(&chosen).with_context(missing).map(Some)
}

/// Ubuntu has apt too, but its packages of Chromium and Firefox only point to snaps.
fn is_debian() -> bool {
    std::fs::read_to_string("/etc/os-release")
        .is_ok_and(|release| release.lines().any(|line| line == "ID=debian"))
}
