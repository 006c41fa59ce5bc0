//! A run as one page of HTML to print: each step's picture over its caption.

use super::story::{Part, Story, even_chunks, step_name};
use super::{Job, Pace, Stage, html, say};
use crate::kit::frame::{Row, Table};
use crate::scenario::Scenario;
use fewerbits_scene::{Scene, Size, escape_xml, to_svg};

/// A stage grown by more than this would print too small to read.
const MOST_GROWTH: f64 = 1.5;
/// A longer table runs on in columns side by side.
const ROWS_IN_A_COLUMN: usize = 22;
/// Any table with a row for each symbol is whole. A longer one keeps its first and last rows.
const MOST_ROWS: usize = 24 * ROWS_IN_A_COLUMN;
/// Nobody would type a longer link from paper.
const LONGEST_LINK: usize = 400;

/// What has been printed already, and is not printed again.
#[derive(Default)]
struct Printed<'a> {
    algorithms: Vec<&'a [&'a str]>,
    last_scene: Option<&'a Scene>,
}

fn table_cards(table: &Table) -> String {
    let cards = |rows: &[Row], title: &str| -> String {
        let card = |(index, rows): (usize, &[Row])| {
            let title = if index == 0 { title } else { say::continued() }.to_owned();
            let piece = Table { title, columns: table.columns.clone(), rows: rows.to_vec() };
            format!("<div class=\"card\">{}</div>\n", html::table(&piece))
        };
        even_chunks(rows, ROWS_IN_A_COLUMN).enumerate().map(card).collect()
    };
    let (rows, half) = (&table.rows, MOST_ROWS / 2);
    if rows.len() <= MOST_ROWS {
        return cards(rows, &table.title);
    }
    let [left_out, advice] =
        say::rows_left_out(half + 1, rows.len() - half, rows.len()).map(|text| escape_xml(&text));
    format!(
        "{}<p class=\"card note\"><b>{left_out}</b> {advice}</p>\n{}",
        cards(&rows[..half], &table.title),
        cards(&rows[rows.len() - half..], say::last_rows())
    )
}

async fn section<'a>(scenario: &Scenario, part: &'a Part, printed: &mut Printed<'a>, pace: &Pace) -> String {
    let mut body = format!("<h2>{}</h2>\n", escape_xml(part.name));
    for (step, frame) in &part.steps {
        let lines = frame.algorithm.lines;
        if !lines.is_empty() && !printed.algorithms.contains(&lines) {
            printed.algorithms.push(lines);
            let items: String = lines.iter().map(|line| format!("<li>{}</li>", escape_xml(line))).collect();
            let title = escape_xml(say::algorithm());
            body += &format!("<div class=\"algorithm\"><h3>{title}</h3><ol>{items}</ol></div>\n");
        }
        let is_new = printed.last_scene.replace(&frame.scene) != Some(&frame.scene);
        body += &format!(
            "<figure>\n{}<figcaption><span class=\"quiet\">{}</span> {}</figcaption>\n</figure>\n",
            if is_new { to_svg(&frame.scene, &frame.description) } else { String::new() },
            escape_xml(&step_name(*step, scenario)),
            html::rich(&frame.caption)
        );
        pace.rest().await;
    }
    body.extend(part.tables.iter().map(table_cards));
    for (title, lines) in &part.notes {
        let lines: String = lines.iter().map(|line| format!("<p>{}</p>", html::rich(line))).collect();
        body += &format!("<div class=\"card note\"><h3>{}</h3>{lines}</div>\n", escape_xml(title));
    }
    format!("<section>\n{body}</section>\n")
}

pub fn handout(scenario: &Scenario, stage: Option<Size>) -> String {
    handout_job(scenario, stage).finish()
}

/// [`handout`], a piece at a time.
pub fn handout_job(scenario: &Scenario, stage: Option<Size>) -> Job<'_, String> {
    Job::new(async move |pace| page(scenario, Stage::given_or_growing(stage, MOST_GROWTH), pace).await)
}

async fn page(scenario: &Scenario, stage: Stage, pace: &Pace) -> String {
    let lab = scenario.lab();
    let story = Story::of(scenario, stage, pace).await;
    let input = |(label, value): &(String, String)| {
        format!("<dt>{}</dt><dd>{}</dd>", escape_xml(label), escape_xml(value))
    };
    let quiet = |text: &String| format!("<p class=\"quiet\">{}</p>\n", escape_xml(text));
    let (mut printed, mut sections) = (Printed::default(), String::new());
    for part in &story.parts {
        sections += &section(scenario, part, &mut printed, pace).await;
    }
    let link = scenario.link().inputs().to_string();
    let origin = if link.len() > LONGEST_LINK {
        say::course().to_owned()
    } else {
        format!("{} · #/{link}", say::course())
    };
    let body = format!(
        "<header>\n<h1>{}</h1>\n<p>{}</p>\n<dl>{}</dl>\n{}</header>\n{sections}\
         <footer>\n<h2>{}</h2>\n<p>{}</p>\n{}</footer>\n",
        escape_xml(lab.title),
        escape_xml(lab.summary),
        story.inputs.iter().map(input).collect::<String>(),
        story.notices.iter().map(quiet).collect::<String>(),
        escape_xml(say::takeaway()),
        escape_xml(lab.takeaway),
        quiet(&origin),
    );
    html::document(lab.title, include_str!("handout.css"), &body)
}
