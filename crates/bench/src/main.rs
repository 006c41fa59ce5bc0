//! Times the coders, their peers and the site in one run, and prints one Markdown table against the targets.
//!
//! `cargo xtask bench` starts it, and `docs/performance.md` gives the method. Every round trip is verified, and
//! a wrong one fails the run. A missed target is only reported.

mod browser;
mod download;
mod drops;
mod inputs;
mod opening;
mod peers;
mod race;
mod scale;
mod speed;
mod steps;
mod table;

use anyhow::{Result, ensure};
use browser::Browser;
use clap::{Parser, ValueEnum};
use std::path::PathBuf;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    /// The byte coders against their peers and the entropy
    Coders,
    /// The same coders in the browser
    Wasm,
    /// Time and memory from 10 MB to 100 MB
    Scale,
    /// The bytes of a first visit, and of the offline copy
    Download,
    /// A step's dearest frame
    Steps,
    /// Steps and scrubs in a message of 2,000 symbols
    Long,
    /// Frames dropped on a slow processor
    Drops,
    /// The first picture on a slow line
    Opening,
}

#[derive(Parser)]
#[command(bin_name = "cargo xtask bench", about = "Time the coders, their peers and the site")]
struct Options {
    /// What to measure; all of it by default
    parts: Vec<Part>,
    /// Measure the files in this folder instead of generated ones
    #[arg(long, value_name = "DIR")]
    corpus: Option<PathBuf>,
    /// The built site of an earlier release, which `drops` takes turns with
    #[arg(long, value_name = "DIR")]
    against: Option<PathBuf>,
    /// Make one round trip for `scale`, in a process whose memory is its own
    #[arg(long, hide = true, num_args = 2, value_names = ["METHOD", "BYTES"])]
    probe: Vec<String>,
}

fn main() -> Result<()> {
    let options = Options::parse();
    ensure!(
        !cfg!(debug_assertions),
        "An unoptimised build says nothing about speed: use `cargo xtask bench`."
    );
    if let [method, bytes] = &options.probe[..] {
        return scale::probe(method, bytes.parse()?);
    }
    if let Some(folder) = &options.against {
        ensure!(folder.join("index.html").exists(), "{} holds no built site.", folder.display());
    }
    let inputs = match &options.corpus {
        Some(folder) => inputs::read(folder)?,
        None => inputs::generate(),
    };
    let browser = Browser::default();
    table::heading();
    for part in if options.parts.is_empty() { Part::value_variants() } else { &options.parts } {
        match part {
            Part::Coders => speed::report_native(&inputs)?,
            Part::Wasm => speed::report_browser(&inputs, &browser)?,
            Part::Scale => scale::report(&browser)?,
            Part::Download => download::report(&browser)?,
            Part::Steps => steps::report(&browser)?,
            Part::Long => steps::report_long_messages(&browser)?,
            Part::Opening => opening::report(&browser)?,
            Part::Drops => drops::report(&browser, options.against.as_deref())?,
        }
    }
    Ok(())
}
