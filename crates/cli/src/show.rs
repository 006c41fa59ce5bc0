//! `fewerbits show`.

use crate::{measure, print, text};
use anyhow::{Context, Result, anyhow, bail};
use clap::{Args, ValueEnum};
use fewerbits_labs::{Chapter, InputError, Lab, Link, OWN_FILE, Scenario, Table, decode_text, export};
use fewerbits_scene::tikz::to_tikz;
use fewerbits_scene::{Size, to_svg};
use std::io::Read;
use std::path::{Path, PathBuf};

const LARGEST_TABLE_FILE: u64 = 8 << 20;

#[derive(Args)]
pub(crate) struct Options {
    /// A whole URL, or the part after "#/", such as 'huffman?source=a:0.5,b:0.25,c:0.25'
    link: String,
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Read the source table from this CSV, TSV or text file; in `files` and `jpeg`, the file or image
    #[arg(long, value_name = "PATH")]
    file: Option<PathBuf>,
    /// The size of a picture, in pixels
    #[arg(long, value_name = "WIDTHxHEIGHT", value_parser = parse_size)]
    size: Option<Size>,
    /// Which of the step's tables to print, from 1 [default: all; in CSV, the first]
    #[arg(long, value_name = "NUMBER")]
    table: Option<usize>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// Every caption and the last tables, or the link's step alone
    Text,
    Json,
    /// The picture at the link's step
    Svg,
    /// The same picture, for pdflatex or \input
    Tikz,
    /// A table at the link's step, or at the end of the run
    Csv,
    /// The tables at the link's step, or at the end of the run
    Markdown,
    /// The same tables, for pdflatex or \input
    Latex,
    /// The whole run as slides, for pdflatex
    Beamer,
    /// The whole run as HTML to print
    Handout,
}

fn parse_size(text: &str) -> Result<Size, String> {
    let side = |text: &str| text.parse::<u16>().ok().map(f64::from);
    let size = text
        .split_once('x')
        .and_then(|(width, height)| Some(Size { width: side(width)?, height: side(height)? }));
    size.ok_or_else(|| "write it like 990x490".to_owned())
}

fn read_table(path: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    std::fs::File::open(path)?.take(LARGEST_TABLE_FILE + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > LARGEST_TABLE_FILE {
        bail!("a source table may be at most 8 MB");
    }
    let windows_1252 = |bytes: &[u8]| {
        eprintln!("{}", fewerbits_labs::WINDOWS_1252_NOTICE);
        encoding_rs::WINDOWS_1252.decode(bytes).0.into_owned()
    };
    Ok(decode_text(&bytes, windows_1252)?)
}

/// The message, after the key and the line that it is about.
fn locate(error: InputError, link: &Link) -> anyhow::Error {
    let Some(key) = &error.key else { return error.into() };
    let value = link.get(key).unwrap_or_default();
    match error.place.as_ref().and_then(|place| value.get(..place.start)) {
        Some(before) if value.contains('\n') => {
            anyhow!("{key}, line {}: {error}", before.matches('\n').count() + 1)
        }
        _ => anyhow!("{key}: {error}"),
    }
}

/// Opens `link`, with `file` as its source table, or as its file or image in a lab of real data.
fn open(mut link: Link, file: Option<&Path>) -> Result<Scenario> {
    if let Some(path) = file {
        link = match Lab::of(&link)?.chapter {
            Chapter::RealData => link.with("sample", OWN_FILE),
            _ => link
                .without("text")
                .with("source", &read_table(path).with_context(|| path.display().to_string())?),
        };
    }
    let scenario = Scenario::open(&link).map_err(|error| locate(error, &link))?;
    let Some(request) = scenario.request().filter(|request| request.sample.is_none()) else {
        return Ok(scenario);
    };
    let path =
        file.context("This link is for a file of your own, which a link cannot hold. Name it with --file.")?;
    let digest = measure::digest(path, request).with_context(|| path.display().to_string())?;
    Ok(Scenario::open_with(&link, Some(&digest))?)
}

/// The tables at the link's step; with no step, the last that the run shows.
fn tables(scenario: &Scenario, number: Option<usize>) -> Result<Vec<Table>> {
    let link = scenario.link();
    let tables = match link.get("step") {
        Some(_) => export::tables(scenario, scenario.step_of(link)),
        None => export::last_tables(scenario),
    };
    if tables.is_empty() {
        bail!("This step has no table. Name another in the link, with step=.");
    }
    let Some(number) = number else { return Ok(tables) };
    let table = tables.get(number.wrapping_sub(1)).with_context(|| {
        let names: Vec<String> =
            tables.iter().zip(1..).map(|(table, number)| format!("{number} ({})", table.title)).collect();
        format!("There is no table {number}. This step has {}.", names.join(", "))
    })?;
    Ok(vec![table.clone()])
}

pub(crate) fn run(options: &Options) -> Result<String> {
    let link = Link::parse(&options.link)?;
    let scenario = open(link.clone(), options.file.as_deref())?;
    if !matches!(options.format, Format::Text | Format::Json) {
        scenario.notices(&link).iter().for_each(|notice| eprintln!("Note: {notice}"));
    }
    let picture = || export::picture(&scenario, scenario.step_of(&link), options.size);
    Ok(match options.format {
        Format::Text => {
            print(|out| text::describe(&scenario, out))?;
            String::new()
        }
        Format::Json => format!("{:#}\n", scenario.report()),
        Format::Svg => {
            let frame = picture();
            to_svg(&frame.scene, &frame.description)
        }
        Format::Tikz => to_tikz(&picture().scene),
        Format::Csv => export::csv(&tables(&scenario, options.table)?[0]),
        Format::Markdown => export::markdown(&tables(&scenario, options.table)?),
        Format::Latex => export::latex(&tables(&scenario, options.table)?),
        Format::Beamer => export::beamer(&scenario, options.size),
        Format::Handout => export::handout(&scenario, options.size),
    })
}
