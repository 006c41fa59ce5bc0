//! Getting tools. Each function returns at once if its tool is there, and otherwise says what
//! it installs. Only apt and rustup write outside the checkout and the cache, apart from the
//! download caches of cargo, npm and Playwright.

mod apt;
mod browser;
mod cargo_tools;
mod debian;
mod node;
mod rust;
mod tex;

use anyhow::Result;

pub(crate) use browser::{chromium, firefox, webkit};
pub(crate) use cargo_tools::with_bindgen;
pub(crate) use node::{binaryen, node_shell};
pub(crate) use rust::{WASM, WASM_FLAGS, wasm_shell, with_component};
pub(crate) use tex::pdflatex;

use crate::shell::Shell;

/// A shell in which `trunk build` works, and downloads no tool of its own.
pub(crate) fn site_shell() -> Result<Shell> {
    let mut shell = cargo_tools::with_trunk(with_bindgen(wasm_shell()?)?)?;
    shell.set("TRUNK_SKIP_VERSION_CHECK", "true");
    Ok(shell)
}
