//! The sheets and the key, as pages of HTML to print. A sheet holds no seed or link, which would give its answers away.

use super::sides::sides;
use super::{Entry, Worksheet, say};
use crate::export::{Job, Pace, html};
use crate::kit::frame::Table;
use crate::kit::link::Link;
use crate::kit::study::{AnswerKey, Ask, Problem};
use crate::kit::text::rich::Rich;
use fewerbits_scene::escape_xml;

const STYLES: &str = include_str!("paper.css");
/// A longer answer gets a whole line to be written on.
const SHORT_ANSWER: usize = 9;

fn letter(option: usize) -> char {
    char::from(b'A' + (option % 26) as u8)
}

impl Worksheet {
    /// Each variant starts a sheet of paper, and is named at the foot of its pages where the browser can do that.
    pub fn sheets(&self) -> String {
        self.sheets_job().finish()
    }

    /// [`Worksheet::sheets`], a piece at a time.
    pub fn sheets_job(&self) -> Job<'_, String> {
        Job::new(async |pace| {
            pace.plan(self.choices.problems());
            let (mut styles, mut body) = (STYLES.to_owned(), String::new());
            for variant in 1..=self.choices.variants {
                let name = say::variant(variant);
                styles +=
                    &format!("@page v{variant} {{ @bottom-right {{ content: {}; }} }}\n", css_string(&name));
                body += &format!(
                    "<section class=\"sheet\" style=\"page:v{variant}\">\n\
                     <header><h1>{}</h1><p>{}</p><p class=\"blank\">{}<span></span></p></header>\n\
                     {}</section>\n",
                    escape_xml(&self.choices.title),
                    escape_xml(&name),
                    escape_xml(say::name()),
                    self.questions(variant - 1, pace).await
                );
            }
            html::document(&self.choices.title, &styles, &body)
        })
    }

    async fn questions(&self, variant: usize, pace: &Pace) -> String {
        let (choices, entries) = (&self.choices, self.variant(variant));
        let could_share = choices.is_two_sided && choices.variants > 1;
        let (mut body, mut number) = (String::new(), 1);
        for side in if could_share { sides(&choices.title, entries) } else { vec![entries.collect()] } {
            if side.is_empty() {
                body += &format!("<p class=\"side quiet\">{}</p>\n", escape_xml(say::empty_side()));
                continue;
            }
            body += &format!("<ol class=\"side\" start=\"{number}\">\n");
            number += side.len();
            for entry in side {
                body += &question(entry);
                pace.tick().await;
            }
            body += "</ol>\n";
        }
        body
    }

    /// Every problem again, with its answer and working. Its links start at `#`.
    pub fn key(&self) -> String {
        self.key_job(None).finish()
    }

    /// [`Worksheet::key`], a piece at a time. Given the address of a copy of the course, its links are whole.
    pub fn key_job<'a>(&'a self, site: Option<&'a str>) -> Job<'a, String> {
        Job::new(async move |pace| {
            pace.plan(self.choices.problems());
            let title = say::key_title(&self.choices.title);
            let mut body = format!(
                "<h1>{}</h1>\n<p class=\"quiet\">{} {}</p>\n",
                escape_xml(&title),
                escape_xml(&say::about_key(self.choices.level.title(), site.is_some())),
                address(say::sheets_link(), site, &self.choices.link),
            );
            for index in 0..self.choices.variants {
                let name = escape_xml(&say::variant(index + 1));
                body += &format!("<section class=\"key\">\n<h2>{name}</h2>\n<ol>\n");
                for entry in self.variant(index) {
                    body += &solution(entry, site);
                    pace.tick().await;
                }
                body += "</ol>\n</section>\n";
            }
            html::document(&title, STYLES, &body)
        })
    }
}

/// Nothing in the text can end the string, or the style sheet that holds it.
fn css_string(text: &str) -> String {
    let escaped = |character: char| match character {
        '"' | '\\' | '<' | '&' => format!("\\{:06x} ", u32::from(character)),
        _ => character.into(),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}

/// A link after its label. It is spelled out, so that it survives printing.
fn address(label: &str, site: Option<&str>, link: &Link) -> String {
    let text = escape_xml(&format!("{}#/{link}", site.unwrap_or_default()));
    let opens = ["https://", "http://", "file://"].iter().any(|scheme| text.starts_with(scheme));
    let link = if opens { format!("<a href=\"{text}\" target=\"_blank\">{text}</a>") } else { text };
    format!("{} {link}", escape_xml(label))
}

/// Otherwise two share a line.
pub(super) fn has_long_blanks(problem: &Problem) -> bool {
    let model = problem.model();
    model.len() == 1 || model.iter().any(|value| value.len() > SHORT_ANSWER)
}

fn question(entry: &Entry) -> String {
    let problem = &entry.problem;
    let answer: String = match problem.ask() {
        Ask::Choose(options) => {
            let option = |(index, option)| {
                format!("<p class=\"option\"><b>{}</b><span>{}</span></p>", letter(index), html::rich(option))
            };
            options.iter().enumerate().map(option).collect()
        }
        Ask::Type(labels) => {
            let class = if has_long_blanks(problem) { "blank long" } else { "blank" };
            labels
                .iter()
                .map(|label| format!("<p class=\"{class}\">{}<span></span></p>", escape_xml(label)))
                .collect()
        }
        Ask::Pick(_) => String::new(),
    };
    format!(
        "<li>\n<p>{}</p>\n<div class=\"room\">{}{}</div>\n<div class=\"answer\">{answer}</div>\n</li>\n",
        html::rich(&problem.statement),
        problem.given.as_ref().map(html::table).unwrap_or_default(),
        entry.svg().map(|svg| format!("<figure>{svg}</figure>")).unwrap_or_default(),
    )
}

/// A table on one line: "Symbol, Probability: a 0.5; b 0.5".
fn in_line(table: &Table) -> String {
    let join = |cells: &[Rich]| cells.iter().map(html::rich).collect::<Vec<_>>().join("\u{a0}");
    let headings =
        table.columns.iter().map(|column| escape_xml(&column.heading)).filter(|heading| !heading.is_empty());
    format!(
        " ({}: {})",
        headings.collect::<Vec<_>>().join(", "),
        table.rows.iter().map(|row| join(&row.cells)).collect::<Vec<_>>().join("; ")
    )
}

fn solution(Entry { task, problem }: &Entry, site: Option<&str>) -> String {
    let filled = || {
        let labels = if let Ask::Type(labels) = problem.ask() { labels } else { Vec::new() };
        let blank = |(label, value): (&String, String)| {
            format!("<span>{}: <code>{}</code></span>", escape_xml(label), escape_xml(&value))
        };
        labels.iter().zip(problem.model()).map(blank).collect::<Vec<_>>().join(" ")
    };
    let (heading, answer, check) = match &problem.key {
        AnswerKey::Values(_) => (say::answer(), filled(), String::new()),
        AnswerKey::Choice { options, right, .. } => (
            say::answer(),
            format!("<span>({}) {}</span>", letter(*right), html::rich(&options[*right])),
            String::new(),
        ),
        AnswerKey::Judged { .. } => {
            (say::one_answer(), filled(), format!("<br/>{}", address(say::check_link(), site, &task.link())))
        }
    };
    format!(
        "<li>\n<p>{}{}</p>\n<p class=\"right\"><b>{}</b> {answer}</p>\n<p>{}</p>\n\
         <p class=\"quiet\">{}{check}</p>\n</li>\n",
        html::rich(&problem.statement),
        problem.given.as_ref().map(in_line).unwrap_or_default(),
        escape_xml(heading),
        html::rich(&problem.working),
        address(say::solution_link(), site, &problem.solution),
    )
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_label_cannot_leave_its_css_string() {
        assert_eq!(
            super::css_string(r#"é "1" \</style>"#),
            r#""é \000022 1\000022  \00005c \00003c /style>""#
        );
    }
}
