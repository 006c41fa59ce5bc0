//! The problems that have one right answer, as Moodle XML. Each skill's variants make a category, from which a
//! quiz can draw a random question.
//!
//! Text is escaped twice: once as the HTML that Moodle shows, and again as the XML that carries it.

use super::{Entry, Worksheet, say};
use crate::export::{Job, Pace, html};
use crate::kit::error::{InputError, Result};
use crate::kit::study::{AnswerKey, Expected, Problem, Verdict, read_number};
use crate::kit::text::notation::decimal;
use crate::kit::text::rich::Rich;
use base64::Engine;
use fewerbits_coding::exact::{Exact, to_f64};
use fewerbits_scene::escape_xml;

/// A decimal that ends within this many places must be typed whole.
const EXACT_PLACES: usize = 8;

pub struct Quiz {
    pub xml: String,
    pub questions: usize,
    /// Which skills were left out, if any.
    pub notice: Option<String>,
}

/// A blank as Moodle grades it: the first answer that matches counts, so the right one comes first.
struct Blank {
    label: String,
    /// `None` for text.
    tolerance: Option<f64>,
    right: String,
    /// The answers that known mistakes lead to, with advice.
    slips: Vec<(String, &'static str)>,
}

/// Moodle reads no fractions. One whose decimal does not end is asked for to enough places to tell it from its
/// neighbours of the same denominator, and from the answers that known mistakes lead to.
fn nearly(value: &Exact, slips: &[(&str, &'static str)]) -> Option<Expected> {
    if decimal(value, EXACT_PLACES).is_exact() {
        return None;
    }
    let wrong = slips.iter().filter_map(|(typed, _)| read_number(typed).ok()).filter(|slip| slip != value);
    let gap = wrong.map(|slip| to_f64(&(slip - value)).abs()).fold(1.0, f64::min);
    let places = (value.denom().to_string().len() + 1).max(3).max((2.0 / gap).log10().ceil() as usize);
    Some(Expected::rounded(to_f64(value), places))
}

/// The shortest decimal that is `value` to twelve places.
fn number(value: f64) -> String {
    format!("{value:.12}").trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// In a short answer a bare `*` matches anything.
fn literal(text: &str) -> String {
    text.replace('*', "\\*")
}

impl Blank {
    fn new(name: &str, value: &Expected, slips: &[(&str, &'static str)]) -> Self {
        let (label, tolerance, right) = match value {
            Expected::Count(exact) | Expected::Exact(exact) => {
                let asked = nearly(exact, slips).unwrap_or_else(|| value.clone());
                (asked.label(name), Some(asked.tolerance()), number(to_f64(exact)))
            }
            Expected::Rounded { value: centre, places } => {
                // Moodle shows this as the right answer, so it has only enough places to centre the tolerance.
                let scale = 10f64.powi(*places as i32 + 3);
                (value.label(name), Some(value.tolerance()), number((centre * scale).round() / scale))
            }
            Expected::Digits(_) | Expected::Message(_) => {
                let spelled = value.spelled();
                (say::text_blank(name, spelled.contains(' ')), None, literal(&spelled))
            }
        };
        let mut kept: Vec<(String, &'static str)> = Vec::new();
        for &(typed, advice) in slips.iter().filter(|(typed, _)| value.accepts(typed) == Ok(false)) {
            let answer = match tolerance {
                Some(_) => read_number(typed).ok().map(|value| number(to_f64(&value))),
                None => Some(literal(typed)),
            };
            let is_new =
                |answer: &String| !answer.is_empty() && kept.iter().all(|(other, _)| other != answer);
            if let Some(answer) = answer.filter(is_new) {
                kept.push((answer, advice));
            }
        }
        Self { label, tolerance, right, slips: kept }
    }

    /// The percentage, text and feedback of each answer.
    fn answers(&self) -> impl Iterator<Item = (u8, &str, &str)> {
        let slips = self.slips.iter().map(|(answer, advice)| (0, answer.as_str(), *advice));
        std::iter::once((100, self.right.as_str(), "")).chain(slips)
    }

    fn elements(&self) -> String {
        let tolerance = self.tolerance.map(|within| format!("<tolerance>{}</tolerance>", number(within)));
        let element = |(percent, text, advice)| {
            answer_element(percent, "", text, advice, tolerance.as_deref().unwrap_or_default())
        };
        let case = if self.tolerance.is_none() { "    <usecase>0</usecase>\n" } else { "" };
        case.to_owned() + &self.answers().map(element).collect::<String>()
    }

    /// The blank in the syntax of an embedded answer.
    fn embedded(&self) -> String {
        let tolerance = self.tolerance.map(|within| format!(":{}", number(within))).unwrap_or_default();
        let answer = |(percent, text, advice): (u8, &str, &str)| {
            let feedback = if advice.is_empty() { String::new() } else { format!("#{}", cloze_text(advice)) };
            format!("%{percent}%{}{tolerance}{feedback}", cloze_text(text))
        };
        let kind = if self.tolerance.is_some() { "NUMERICAL" } else { "SHORTANSWER" };
        format!("{{1:{kind}:{}}}", self.answers().map(answer).collect::<Vec<_>>().join("~"))
    }
}

/// Text inside an embedded answer. It has no `&#NN;`, which some versions of Moodle cut at the `#`.
fn cloze_text(text: &str) -> String {
    let hidden = |character: char| match character {
        '#' | '}' => format!("\\{character}"),
        '&' | '<' | '>' | '"' => escape_xml(&character.to_string()),
        // Moodle has no escape for these two, and no problem's answer has either.
        '{' => "❴".to_owned(),
        '~' => "∼".to_owned(),
        _ => character.into(),
    };
    text.chars().map(hidden).collect()
}

fn html_element(tag: &str, html: &str, files: &str) -> String {
    format!("<{tag} format=\"html\"><text>{}</text>{files}</{tag}>", escape_xml(html))
}

fn answer_element(percent: u8, attributes: &str, text: &str, advice: &str, more: &str) -> String {
    format!(
        "    <answer fraction=\"{percent}\"{attributes}><text>{}</text>{more}{}</answer>\n",
        escape_xml(text),
        html_element("feedback", &escape_xml(advice), "")
    )
}

fn options_elements(problem: &Problem, options: &[Rich], right: usize) -> String {
    let option = |(index, option): (usize, &Rich)| {
        let advice = match problem.grade(&[index.to_string()]) {
            Verdict::Wrong { reason, .. } => reason.to_string(),
            _ => String::new(),
        };
        answer_element(
            if index == right { 100 } else { 0 },
            " format=\"html\"",
            &html::rich(option),
            &advice,
            "",
        )
    };
    // Options may be steps in order, or end with "none of these".
    "    <single>true</single>\n    <shuffleanswers>0</shuffleanswers>\n    <answernumbering>ABCD</answernumbering>\n".to_owned()
        + &options.iter().enumerate().map(option).collect::<String>()
}

/// The question's type, the end of its text, and its answers. `None` if many answers are right.
fn grading(problem: &Problem) -> Option<(&'static str, String, String)> {
    let slips: Vec<_> = problem.slips().collect();
    let slips_in = |blank: usize| -> Vec<(&str, &'static str)> {
        slips
            .iter()
            .filter_map(|(mistake, answer)| Some((answer.get(blank)?.as_str(), mistake.advice)))
            .collect()
    };
    let values = match &problem.key {
        AnswerKey::Judged { .. } => return None,
        AnswerKey::Choice { options, right, .. } => {
            return Some(("multichoice", String::new(), options_elements(problem, options, *right)));
        }
        AnswerKey::Values(values) => values,
    };
    let blanks: Vec<Blank> = values
        .iter()
        .enumerate()
        .map(|(index, (name, value))| Blank::new(name, value, &slips_in(index)))
        .collect();
    let label = |blank: &Blank| without_braces(&escape_xml(&blank.label));
    let has_fraction =
        values.iter().any(|(_, value)| matches!(value, Expected::Exact(exact) if !exact.is_integer()));
    let hint = if has_fraction {
        format!("<p>{}</p>", without_braces(&escape_xml(say::no_fractions())))
    } else {
        String::new()
    };
    Some(match &blanks[..] {
        [only] => {
            let kind = if only.tolerance.is_some() { "numerical" } else { "shortanswer" };
            (kind, format!("{hint}<p>{}:</p>", label(only)), only.elements())
        }
        _ => {
            let lines = blanks.iter().map(|blank| format!("<p>{}: {}</p>", label(blank), blank.embedded()));
            ("cloze", hint + &lines.collect::<String>(), String::new())
        }
    })
}

/// A brace in a question's text could start an embedded answer.
fn without_braces(html: &str) -> String {
    html.replace('{', "&#123;").replace('}', "&#125;")
}

fn question(entry: &Entry, variant: usize) -> Option<String> {
    let Entry { task, problem } = entry;
    let (kind, blanks, answers) = grading(problem)?;
    let mut text = format!("<p>{}</p>", html::rich(&problem.statement));
    text.extend(problem.given.as_ref().map(html::table));
    let mut file = String::new();
    if let Some((scene, description)) = entry.picture() {
        let svg =
            base64::engine::general_purpose::STANDARD.encode(fewerbits_scene::to_svg(&scene, description));
        file = format!("<file name=\"picture.svg\" path=\"/\" encoding=\"base64\">{svg}</file>");
        text += &format!(
            "<p><img src=\"@@PLUGINFILE@@/picture.svg\" alt=\"{}\" style=\"max-width:100%\"/></p>",
            escape_xml(description)
        );
    }
    Some(format!(
        "  <question type=\"{kind}\">\n    <name><text>{}</text></name>\n    {}\n    {}\n\
         \x20   <defaultgrade>1</defaultgrade>\n{answers}  </question>\n",
        escape_xml(&say::question_name(task.skill.title, variant)),
        html_element("questiontext", &(without_braces(&text) + &blanks), &file),
        html_element("generalfeedback", &format!("<p>{}</p>", html::rich(&problem.working)), ""),
    ))
}

/// It names no context, so the questions go into the bank that they are imported into.
fn category(names: [&str; 2]) -> String {
    // One slash parts two names, and two stand for a slash.
    let path = names.map(|name| escape_xml(name.trim_matches('/')).replace('/', "//")).join("/");
    format!(
        "  <question type=\"category\">\n    <category><text>top/{}</text></category>\n  </question>\n",
        escape_xml(&path)
    )
}

impl Worksheet {
    pub fn moodle(&self) -> Result<Quiz> {
        self.moodle_job().finish()
    }

    /// [`Worksheet::moodle`], a piece at a time.
    pub fn moodle_job(&self) -> Job<'_, Result<Quiz>> {
        Job::new(async |pace| self.quiz(pace).await)
    }

    async fn quiz(&self, pace: &Pace) -> Result<Quiz> {
        pace.plan(self.choices.problems());
        let (mut body, mut count, mut left_out) = (String::new(), 0, Vec::new());
        for (variants, (lab, skill)) in self.problems.iter().zip(&self.choices.skills) {
            let mut questions = Vec::new();
            for (entry, variant) in variants.iter().zip(1..) {
                questions.extend(question(entry, variant));
                pace.tick().await;
            }
            if questions.len() < variants.len() {
                left_out.push(say::quoted(skill.title));
            }
            if !questions.is_empty() {
                let name = say::category(lab.title, skill.title, self.choices.level.title());
                body += &(category([&self.choices.title, &name]) + &questions.concat());
                count += questions.len();
            }
        }
        let skills = left_out.join(", ");
        if count == 0 {
            return Err(InputError::new(say::all_left_out(skills)));
        }
        let notice = (!left_out.is_empty()).then(|| say::left_out(skills));
        let xml = format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n{body}</quiz>\n");
        Ok(Quiz { xml, questions: count, notice })
    }
}
