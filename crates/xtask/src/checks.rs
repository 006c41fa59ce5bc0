//! `cargo xtask test`: the parts run from the quickest to the slowest, and stop at a failure.
//! `cargo xtask bench` needs the same set-up as the last of them.

use std::ffi::OsString;
use std::process::Command;

use anyhow::{Context, Result};

use crate::setup::{self, WASM, WASM_FLAGS};
use crate::shell::{Run, Shell};
use crate::site::{self, Profile};
use crate::{args, paths, server};

/// The packages that never run in a browser.
const NATIVE_ONLY: [&str; 4] = ["xtask", "fewerbits", "fewerbits-bundle", "fewerbits-bench"];
const PLAYWRIGHT: &str = "@playwright/test/cli.js";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Part {
    Format,
    Lint,
    Rust,
    Browser,
}

const PARTS: [(&str, Part); 4] =
    [("format", Part::Format), ("lint", Part::Lint), ("rust", Part::Rust), ("browser", Part::Browser)];

impl Part {
    pub(crate) fn named(word: &str) -> Option<Self> {
        PARTS.into_iter().find_map(|(name, part)| (name == word).then_some(part))
    }
}

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Plan {
    /// Empty means all of them.
    pub(crate) parts: Vec<Part>,
    pub(crate) profile: Profile,
    pub(crate) reuse_site: bool,
    pub(crate) playwright_args: Vec<String>,
}

pub(crate) fn run(plan: &Plan) -> Result<()> {
    let mut passed = Vec::new();
    for (name, part) in
        PARTS.into_iter().filter(|(_, part)| plan.parts.is_empty() || plan.parts.contains(part))
    {
        eprintln!("\n== {name} ==");
        match part {
            Part::Format => format(),
            Part::Lint => lint_rust().and_then(|()| lint_scripts()),
            Part::Rust => rust_tests(),
            Part::Browser => browser_tests(plan),
        }
        .with_context(|| format!("`cargo xtask test {name}` did not pass"))?;
        passed.push(name);
    }
    eprintln!("\nPassed: {}", passed.join(", "));
    Ok(())
}

fn format() -> Result<()> {
    let shell = setup::with_component(Shell::default(), "rustfmt", "fmt")?;
    shell.command("cargo").args(["fmt", "--all", "--check"]).run()
}

fn lint_rust() -> Result<()> {
    let deny = ["--", "-D", "warnings"];
    let native = setup::with_component(Shell::default(), "clippy", "clippy")?;
    native.command("cargo").args(["clippy", "--workspace", "--all-targets"]).args(deny).run()?;

    let wasm = setup::with_component(setup::wasm_shell()?, "clippy", "clippy")?;
    // proptest brings in getrandom, which compiles for wasm32 only once it is given a source
    // of randomness. Clippy links nothing, so the promise of one is enough.
    let variable = if wasm.get("RUSTFLAGS").is_some() { "RUSTFLAGS" } else { WASM_FLAGS };
    let mut flags = wasm.get(variable).unwrap_or_default();
    flags.push(r#" --cfg getrandom_backend="custom""#);
    wasm.command("cargo")
        .env(variable, flags)
        .args(["clippy", "--workspace", "--all-targets", "--all-features", "--target", WASM])
        .args(NATIVE_ONLY.map(|package| format!("--exclude={package}")))
        .args(deny)
        .run()
}

fn lint_scripts() -> Result<()> {
    let shell = setup::node_shell()?;
    node_tool(&shell, "eslint/bin/eslint.js").args(["--max-warnings", "0", "."]).run()?;
    node_tool(&shell, "typescript/bin/tsc").arg("--noEmit").run()
}

/// With no target named, cargo runs the doc tests too.
fn rust_tests() -> Result<()> {
    Shell::default().command("cargo").args(["test", "--workspace", "--no-fail-fast"]).run()
}

fn browser_tests(plan: &Plan) -> Result<()> {
    let mut shell = browser_shell(plan.profile, plan.reuse_site)?;
    if let Some(firefox) = setup::firefox(&shell)? {
        shell.set("FEWERBITS_FIREFOX", firefox);
    }
    // The tests take this to mean that all they need is there.
    match setup::webkit(&shell)? {
        Some(driver) => shell.set("FEWERBITS_WEBKIT", driver),
        None => shell.unset("FEWERBITS_WEBKIT"),
    }
    node_tool(&shell, PLAYWRIGHT).arg("test").args(&plan.playwright_args).run()
}

pub(crate) fn bench(reuse_site: bool, args: &[OsString]) -> Result<()> {
    let shell = browser_shell(Profile::Site, reuse_site)?;
    shell.command("cargo").args(["run", "--release", "--package", "fewerbits-bench", "--"]).args(args).run()
}

/// A shell with Node, a browser, the built site and a port to serve it on.
fn browser_shell(profile: Profile, reuse_site: bool) -> Result<Shell> {
    let chosen_port = paths::setting("FEWERBITS_PORT")
        .map(|port| args::parse_port(&port.to_string_lossy()).context("FEWERBITS_PORT"))
        .transpose()?;
    let mut shell = setup::node_shell()?;
    if let Some(chromium) = setup::chromium(&shell, node_tool(&shell, PLAYWRIGHT))? {
        shell.set("FEWERBITS_CHROMIUM", chromium);
    }
    shell.set("FEWERBITS_DIST", site::built(profile, reuse_site)?);
    shell.set("FEWERBITS_PORT", chosen_port.map_or_else(free_port, Ok)?.to_string());
    Ok(shell)
}

fn free_port() -> Result<u16> {
    Ok(server::listen(0)?.local_addr()?.port())
}

/// Runs a package's script with Node directly, so no shell comes between it and its arguments.
fn node_tool(shell: &Shell, script: &str) -> Command {
    let mut node = shell.command("node");
    node.current_dir(paths::web()).arg(format!("node_modules/{script}"));
    node
}
