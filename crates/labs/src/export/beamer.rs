//! A run as a Beamer document: a frame for each step, and then for each table and note.

use super::latex::{Ink, Tabular, column_widths, rich};
use super::story::{Part, Story, even_chunks, step_name};
use super::{Job, Pace, Stage, say};
use crate::kit::frame::Table;
use crate::scenario::Scenario;
use fewerbits_scene::Size;
use fewerbits_scene::tikz::{Pictures, escape};

const ROWS_IN_A_COLUMN: usize = 16;
const MOST_ROWS: usize = 4 * ROWS_IN_A_COLUMN;
/// About how many characters of a table are legible across a frame.
const FRAME_WIDTH: usize = 120;

const PREAMBLE: &str = r"\documentclass[aspectratio=169]{beamer}
\usepackage[T1]{fontenc}
\usepackage{lmodern,amssymb,array,booktabs,tikz}
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=7mm,text margin right=7mm}
\setbeamerfont{frametitle}{size=\normalsize,series=\bfseries}
\setbeamercolor{structure}{fg=fb-ink}
\setbeamercolor{normal text}{fg=fb-ink}
";
const FITTING: &str = r"\newsavebox\fbbox
\newcommand\fbfit[2]{\sbox\fbbox{#2}%
  \ifdim\wd\fbbox>\linewidth\sbox\fbbox{\resizebox{\linewidth}{!}{\usebox\fbbox}}\fi
  \ifdim\dimexpr\ht\fbbox+\dp\fbbox>#1\sbox\fbbox{\resizebox*{!}{#1}{\usebox\fbbox}}\fi
  \centerline{\usebox\fbbox}}
";

/// `aside` goes at the right of the title.
fn frame(placing: char, title: &str, aside: &str, body: &str) -> String {
    format!(
        "\n\\begin{{frame}}[{placing}]\n\\frametitle{{{}\\hskip0pt plus1filll\\textmd{{\\scriptsize\\color{{fb-muted}}{}}}}}\n\
         {body}\n\\end{{frame}}\n",
        escape(title),
        escape(aside)
    )
}

fn paragraphs(lines: impl Iterator<Item = String>) -> String {
    let text = lines.collect::<Vec<_>>().join("\\par\\medskip\n");
    format!("\\fbfit{{.8\\paperheight}}{{\\parbox{{\\linewidth}}{{\\raggedright\n{text}}}}}")
}

/// A long table runs on in columns side by side, and then on further frames.
fn table_frames(table: &Table) -> String {
    let tabular = Tabular::of(table, Ink::Coloured);
    let rows = &tabular.rows;
    let width: usize = column_widths(table).iter().map(|width| width + 3).sum();
    let on_a_frame = ROWS_IN_A_COLUMN * (FRAME_WIDTH / (width + 3)).max(1);
    let page = |(index, chunk): (usize, &[String])| {
        let before = index * on_a_frame;
        let aside = if chunk.len() < rows.len() {
            say::rows(before + 1, before + chunk.len(), rows.len())
        } else {
            String::new()
        };
        let columns: Vec<String> =
            even_chunks(chunk, ROWS_IN_A_COLUMN).map(|rows| tabular.with_rows(rows)).collect();
        frame(
            'c',
            &table.title,
            &aside,
            &format!("\\fbfit{{.8\\paperheight}}{{{}}}", columns.join("\\quad\n")),
        )
    };
    rows[..rows.len().min(MOST_ROWS)].chunks(on_a_frame).enumerate().map(page).collect()
}

async fn part_frames(scenario: &Scenario, part: &Part, pictures: &mut Pictures, pace: &Pace) -> String {
    let mut frames = format!("\n\\section{{{}}}\n", escape(part.name));
    for (step, shown) in &part.steps {
        let body = format!(
            "\\fbfit{{.71\\paperheight}}{{%\n{}}}\\smallskip\n\\fbfit{{.15\\paperheight}}{{\\parbox{{\\linewidth}}{{\\footnotesize\\raggedright\n{}}}}}",
            pictures.draw(&shown.scene),
            rich(&shown.caption, Ink::Coloured)
        );
        frames += &frame('t', part.name, &step_name(*step, scenario), &body);
        pace.rest().await;
    }
    frames.extend(part.tables.iter().map(table_frames));
    for (title, lines) in &part.notes {
        frames += &frame('c', title, "", &paragraphs(lines.iter().map(|line| rich(line, Ink::Coloured))));
    }
    frames
}

/// Every picture has the same stage, a laptop's unless one is given, so that things stay put from frame to frame.
pub fn beamer(scenario: &Scenario, stage: Option<Size>) -> String {
    beamer_job(scenario, stage).finish()
}

/// [`beamer`], a piece at a time.
pub fn beamer_job(scenario: &Scenario, stage: Option<Size>) -> Job<'_, String> {
    Job::new(async move |pace| talk(scenario, Stage::given_or_growing(stage, 1.0), pace).await)
}

async fn talk(scenario: &Scenario, stage: Stage, pace: &Pace) -> String {
    let lab = scenario.lab();
    let story = Story::of(scenario, stage, pace).await;
    let heading =
        [format!("{{\\LARGE\\bfseries {}\\par}}", escape(lab.title)), escape(lab.summary) + "\\bigskip"];
    let inputs = story.inputs.iter().map(|(label, value)| {
        format!("{{\\small\\textbf{{{}}}\\quad {}\\par}}", escape(label), escape(value))
    });
    let notices = story
        .notices
        .iter()
        .map(|notice| format!("{{\\footnotesize\\color{{fb-muted}}{}\\par}}", escape(notice)));
    let cover = paragraphs(heading.into_iter().chain(inputs).chain(notices));
    let mut pictures = Pictures::default();
    let mut frames = String::new();
    for part in &story.parts {
        frames += &part_frames(scenario, part, &mut pictures, pace).await;
    }
    let close = frame('c', say::takeaway(), "", &paragraphs([escape(lab.takeaway)].into_iter()));
    format!(
        "% {}\n{PREAMBLE}% {}\n{FITTING}{}\n\\begin{{document}}\n\n\\begin{{frame}}\n{cover}\n\\end{{frame}}\n{frames}{close}\n\\end{{document}}\n",
        say::how_to_compile(),
        say::about_fitting(r"\fbfit{HEIGHT}{CONTENT}"),
        pictures.definitions()
    )
}
