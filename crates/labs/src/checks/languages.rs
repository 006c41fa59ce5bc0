//! Two made-up languages: one that is 40% longer, and one that hides every letter that comes from a message.

use super::pictures::{STAGES, homework::homework};
use super::{labs, open, trial_links};
use crate::{Ask, Frame, Level, Panel, Rich, Scenario, Table, Verdict};
use fewerbits_scene::{Control, Scene, audit};
use std::cell::{Cell, RefCell};
use std::collections::{BTreeSet, HashMap};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Language {
    English,
    Longer,
    Hidden,
}

thread_local! {
    static LANGUAGE: Cell<Language> = const { Cell::new(Language::English) };
    static TRANSLATED: RefCell<HashMap<(Language, &'static str), &'static str>> = RefCell::default();
}

pub(crate) fn in_test_language(english: &'static str) -> &'static str {
    match LANGUAGE.get() {
        Language::English => english,
        language => TRANSLATED.with_borrow_mut(|known| {
            *known.entry((language, english)).or_insert_with(|| translate(english, language).leak())
        }),
    }
}

/// Leaves a template's instructions as they are. A longer text repeats some of its letters.
fn translate(template: &str, language: Language) -> String {
    let (mut text, mut operands, mut owed) = (String::new(), 0, 0.5);
    for character in template.chars() {
        let is_text = operands == 0 && !character.is_control();
        operands = match character {
            '\u{1}' => 2,
            '\u{4}' | '\u{5}' => 1,
            _ => (operands - 1).max(0),
        };
        let is_letter = is_text && character.is_ascii_alphabetic();
        text.push(if is_letter && language == Language::Hidden { '.' } else { character });
        owed += if is_text && language == Language::Longer { 0.4 } else { 0.0 };
        while is_letter && owed >= 1.0 {
            text.push(character);
            owed -= 1.0;
        }
    }
    text
}

#[test]
fn the_longer_language_is_two_fifths_longer() {
    LANGUAGE.set(Language::Longer);
    let text = crate::kit::common::codeword_for("sun").to_string();
    assert!(text.starts_with("Coode") && text.ends_with(" sun"), "{text}");
    assert_eq!(text.len() - "sun".len(), "Codeword for ".len() * 7 / 5);
}

/// Some frames of every phase and of Try it, each with its place.
fn sample_frames(scenario: &Scenario) -> Vec<(String, Frame)> {
    let (steps, mut frames) = (scenario.steps(), Vec::new());
    let sampled = (0..steps).step_by(if steps > 40 { (steps / 16) | 1 } else { 1 });
    for step in sampled.chain(crate::export::phase_ends(scenario)).collect::<BTreeSet<_>>() {
        frames.extend(STAGES.map(|stage| (format!("&step={step}"), scenario.frame(step, stage))));
    }
    let Some(mut attempt) = scenario.attempt(scenario.link()) else { return frames };
    loop {
        let (made, question) = (attempt.moves_made(), attempt.question());
        if made < 8 || made % 7 == 0 || question.is_none() {
            frames.extend(STAGES.map(|stage| (format!(", move {made}"), attempt.frame(stage))));
        }
        let Some(question) = question else { return frames };
        assert!(attempt.answer(&question.model).is_right(), "{}: move {made}", scenario.link());
    }
}

#[test]
fn no_labels_overlap_in_a_longer_language() {
    LANGUAGE.set(Language::Longer);
    let mut faults = HashMap::new();
    let mut check = |scene: &Scene, place: &dyn Fn() -> String| {
        for fault in audit(scene) {
            let kind = fault.replace(|c: char| c.is_ascii_digit(), "");
            faults.entry(kind).or_insert_with(|| format!("{} at {:?}: {fault}", place(), scene.size));
        }
    };
    for link in labs().flat_map(trial_links).chain(homework()) {
        for (place, frame) in sample_frames(&open(&link)) {
            check(&frame.scene, &|| format!("{link:.120}{place}"));
        }
    }
    for (skill, level) in
        labs().flat_map(|lab| lab.skills).flat_map(|skill| Level::ALL.map(|level| (skill, level)))
    {
        let problem = skill.problem(level, 1);
        for (scene, _) in STAGES.into_iter().filter_map(|stage| problem.picture(stage)) {
            check(&scene, &|| skill.title.to_owned());
        }
    }
    assert!(faults.is_empty(), "{:#?}", faults.values().take(25).collect::<Vec<_>>());
}

fn texts_of_table(table: &Table) -> Vec<String> {
    let headings = table.columns.iter().map(|column| column.heading.clone());
    let cells = table.rows.iter().flat_map(|row| &row.cells).map(Rich::to_string);
    headings.chain(cells).chain([table.title.clone()]).collect()
}

fn texts_of_frame(frame: &Frame) -> Vec<String> {
    let mut texts = vec![frame.caption.to_string(), frame.description.clone()];
    for panel in &frame.panels {
        texts.push(panel.title().to_owned());
        match panel {
            Panel::Table(table) => texts.extend(texts_of_table(table)),
            Panel::Figures { figures, .. } => {
                texts.extend(figures.iter().map(|figure| format!("{} {}", figure.label, figure.value)));
            }
            Panel::Note { lines, .. } => texts.extend(lines.iter().map(Rich::to_string)),
        }
    }
    for item in frame.scene.items() {
        texts.extend(item.as_text().map(|text| text.content()));
        texts.extend(item.control.as_deref().map(|control| match control {
            Control::Button { label, .. } => label.clone(),
            Control::Slider(slider) => format!("{} {}", slider.label, slider.value_text),
        }));
    }
    texts
}

fn texts_of_question(ask: Ask, hints: &[Rich], verdicts: [Verdict; 2]) -> Vec<String> {
    let mut texts = match ask {
        Ask::Type(labels) => labels,
        Ask::Choose(options) => options.iter().map(Rich::to_string).collect(),
        Ask::Pick(_) => Vec::new(),
    };
    texts.extend(hints.iter().map(Rich::to_string));
    texts.extend(verdicts.into_iter().filter_map(|verdict| match verdict {
        Verdict::Right(reason) | Verdict::Wrong { reason, .. } => Some(reason.to_string()),
        Verdict::Unreadable(_) => None,
    }));
    texts
}

/// The words of English that a lab might write in its Rust. The reader's own symbols may spell any others.
fn vocabulary() -> BTreeSet<String> {
    let pages = labs().filter_map(|lab| crate::reading(lab.key)).chain(crate::reading("glossary"));
    let outside_tags =
        |page: &'static str| page.split('<').filter_map(|piece| Some(piece.split_once('>')?.1));
    let words = pages.flat_map(outside_tags).flat_map(|text| text.split(|c: char| !c.is_ascii_alphabetic()));
    let is_spelled_by_symbols = |word: &String| word.bytes().all(|letter| letter <= b'h');
    let words = words
        .filter(|word| word.len() > 1)
        .map(str::to_lowercase)
        .filter(|word| !is_spelled_by_symbols(word));
    words.filter(|word| !["log", "ln", "max", "min", "ht", "th"].contains(&&word[..])).collect()
}

#[test]
fn every_word_on_show_comes_from_a_message() {
    LANGUAGE.set(Language::Hidden);
    let (vocabulary, mut strays) = (vocabulary(), HashMap::new());
    let mut check = |input: &str, texts: Vec<String>| {
        for text in texts {
            let words = text.split(|c: char| !c.is_alphabetic()).map(str::to_lowercase);
            for word in words.filter(|word| vocabulary.contains(word) && !input.to_lowercase().contains(word))
            {
                strays.entry(word).or_insert_with(|| format!("{input:.80}: {text:.120}"));
            }
        }
    };
    for lab in labs() {
        for scenario in lab.examples.iter().map(|example| open(&lab.example_link(example).to_string())) {
            let typed = scenario
                .link()
                .pairs()
                .filter(|(key, _)| lab.field(key).is_some_and(|field| field.is_typed()));
            let input: String = typed.map(|(_, value)| value).collect();
            sample_frames(&scenario).iter().for_each(|(_, frame)| check(&input, texts_of_frame(frame)));
            let Some(mut attempt) = scenario.attempt(scenario.link()) else { continue };
            while let Some(question) = attempt.question() {
                let other: Vec<String> = question.model.iter().map(|part| format!("{part}1")).collect();
                let wrong = scenario.attempt(&scenario.link().clone().edited(&attempt.keep(usize::MAX)));
                let verdicts = [wrong.unwrap().answer(&other), attempt.answer(&question.model)];
                check(&input, texts_of_question(question.ask, &question.hints, verdicts));
            }
        }
        for (skill, seed) in lab.skills.iter().flat_map(|skill| (0..9).map(move |seed| (skill, seed))) {
            let problem = skill.problem(Level::ALL[seed % 3], seed as u64);
            let verdicts = [problem.near_miss(), problem.model()].map(|answer| problem.grade(&answer));
            let mut texts = texts_of_question(problem.ask(), problem.hints(), verdicts);
            texts.extend([problem.statement.to_string(), problem.working.to_string()]);
            texts.extend(problem.given.iter().flat_map(texts_of_table));
            check(&problem.solution.pairs().map(|(_, value)| value).collect::<String>(), texts);
        }
    }
    assert!(strays.is_empty(), "{strays:#?}");
}
