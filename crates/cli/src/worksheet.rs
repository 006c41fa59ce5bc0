//! `fewerbits worksheet`.

use anyhow::{Context, Result, ensure};
use clap::{Args, ValueEnum};
use fewerbits_labs::worksheet::{PAGE, Worksheet};
use fewerbits_labs::{Lab, Link};

#[derive(Args)]
pub(crate) struct Options {
    /// The link of a worksheet made on the site. The options below override its choices
    link: Option<String>,
    /// Skills such as huffman.build, or labs for all their skills, with commas between
    #[arg(long, value_name = "LIST")]
    skills: Option<String>,
    /// 1, 2 or 3; or easy, medium or hard [default: 1]
    #[arg(long)]
    level: Option<String>,
    /// How many different sheets to make [default: 1]
    #[arg(long, value_name = "NUMBER")]
    variants: Option<String>,
    /// The same seed always gives the same problems [default: 1]
    #[arg(long, value_name = "NUMBER")]
    seed: Option<String>,
    /// The heading of every sheet
    #[arg(long)]
    title: Option<String>,
    /// 2 gives each variant whole sheets of paper when both sides are printed; 1 adds no page for that [default: 2]
    #[arg(long, value_name = "NUMBER")]
    sides: Option<String>,
    /// The address of the course, for the key's links [default: that of the link]
    #[arg(long, value_name = "URL")]
    site: Option<String>,
    #[arg(long, value_enum, default_value_t = Format::Sheets)]
    format: Format,
    /// List the skills instead
    #[arg(long, exclusive = true)]
    list: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// The problems, as HTML to print
    Sheets,
    /// The answers and worked solutions, as HTML to print
    Key,
    /// The problems that have a single answer, as Moodle XML
    Moodle,
}

fn list() -> String {
    let lines = |lab: &'static Lab| {
        lab.skills
            .iter()
            .map(move |skill| format!("{:<24}{}\n", format!("{}.{}", lab.key, skill.key), skill.title))
    };
    Lab::all().flat_map(lines).collect()
}

fn site(options: &Options) -> Result<Option<&str>> {
    let address = |text| str::split(text, '#').next().filter(|address| address.contains("://"));
    match &options.site {
        Some(site) => address(site)
            .map(Some)
            .context("--site needs a whole address, such as https://example.org/course/"),
        None => Ok(options.link.as_deref().and_then(address)),
    }
}

pub(crate) fn run(options: &Options) -> Result<String> {
    if options.list {
        return Ok(list());
    }
    let mut link = Link::parse(options.link.as_deref().unwrap_or(PAGE))?;
    ensure!(
        link.page() == PAGE,
        "A worksheet's link starts with “{PAGE}?”. To name skills or labs, use --skills."
    );
    let Options { skills, level, variants, seed, title, sides, .. } = options;
    for (key, value) in [
        ("skills", skills),
        ("level", level),
        ("variants", variants),
        ("seed", seed),
        ("title", title),
        ("sides", sides),
    ] {
        link = value.iter().fold(link, |link, value| link.with(key, value));
    }
    let worksheet = Worksheet::open(&link)?;
    let (text, notice) = match options.format {
        Format::Sheets => (worksheet.sheets(), None),
        Format::Key => (worksheet.key_job(site(options)?).finish(), None),
        Format::Moodle => worksheet.moodle().map(|quiz| (quiz.xml, quiz.notice))?,
    };
    worksheet.notices.iter().chain(&notice).for_each(|notice| eprintln!("Note: {notice}"));
    Ok(text)
}
