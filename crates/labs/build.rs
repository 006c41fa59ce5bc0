//! Compiles the messages, and typesets `src/course/LAB/read.md` and `src/course/*.md` as HTML with MathML.

use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};
use pulldown_cmark::{Event, Options, Parser};
use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

const COURSE: &str = "src/course";

fn typeset(path: &Path, mathematics: &LatexToMathML) -> Result<String, Box<dyn Error>> {
    let formula = |latex: &str, display| match mathematics.convert_with_local_state(latex, display) {
        // A wide formula scrolls, so the keyboard must be able to reach it.
        Ok(converted) => Ok(Event::InlineHtml(
            converted.mathml.replacen(r#"display="block""#, r#"display="block" tabindex="0""#, 1).into(),
        )),
        Err(error) => Err(format!("{}: in ${latex}$: {error}", path.display())),
    };
    let markdown = fs::read_to_string(path)?;
    let events = Parser::new_ext(
        &markdown,
        Options::ENABLE_MATH | Options::ENABLE_TABLES | Options::ENABLE_SMART_PUNCTUATION,
    )
    .map(|event| match event {
        Event::InlineMath(latex) => formula(&latex, MathDisplay::Inline),
        Event::DisplayMath(latex) => formula(&latex, MathDisplay::Block),
        other => Ok(other),
    })
    .collect::<Result<Vec<Event<'_>>, String>>()?;
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, events.into_iter());
    Ok(keep_punctuation_with_formulas(&html))
}

/// A browser may break the line straight after a formula, and so start the next with a comma.
fn keep_punctuation_with_formulas(html: &str) -> String {
    let mut pieces = html.split("<math");
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |done, piece| {
        let (formula, after) = piece.split_once("</math>").unwrap_or((piece, ""));
        let rest = after.trim_start_matches(['.', ',', ':', ';', '?', ')', '”']);
        match &after[..after.len() - rest.len()] {
            "" => format!("{done}<math{piece}"),
            marks => format!("{done}<span class=\"unbroken\"><math{formula}</math>{marks}</span>{rest}"),
        }
    })
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src");
    let target = PathBuf::from(env::var("OUT_DIR")?);
    fewerbits_messages::compile_folder(Path::new("src"), &target)?;
    let mathematics = LatexToMathML::new(MathCoreConfig::default()).map_err(|error| format!("{error:?}"))?;
    let mut entries =
        fs::read_dir(COURSE)?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<Vec<PathBuf>>>()?;
    entries.sort();
    let mut pages = Vec::new();
    for entry in entries {
        let page = if entry.is_dir() { entry.join("read.md") } else { entry.clone() };
        if page.exists() && page.extension().is_some_and(|extension| extension == "md") {
            let key = entry.file_stem().unwrap_or_default().to_string_lossy().into_owned();
            pages.push((key, typeset(&page, &mathematics)?));
        }
    }
    fs::write(target.join("pages.rs"), format!("&{pages:?}"))?;
    Ok(())
}
