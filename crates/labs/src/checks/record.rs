//! Scaffolding: writes down what users get from each lab, so that a rebuilt lab can be held to it.

use super::{labs, trial_links};
use crate::*;
use fewerbits_scene::{Control, Scene, Shape, Size};
use std::fmt::Write;

struct Record(String, String);

fn marked(rich: &Rich) -> String {
    let span = |span: &Span| match span {
        Span::Text(text) => text.clone(),
        Span::Strong(text) => format!("**{text}**"),
        Span::Digits { digits, symbol: None } => format!("`{digits}`"),
        Span::Digits { digits, symbol: Some(symbol) } => format!("`{digits}#{symbol}`"),
        Span::Symbol { symbol, label } => format!("<{label}#{symbol}>"),
        Span::Action { label, edit } => format!("[{label} -> {edit:?}]"),
    };
    rich.0.iter().map(span).collect::<String>().trim_end().replace("****", "")
}

impl Record {
    fn put(&mut self, kind: char, place: &str, value: impl std::fmt::Display) {
        writeln!(self.0, "{kind}\t{}\t{place}\t{}", self.1, value.to_string().replace(['\n', '\r'], "⏎"))
            .unwrap();
    }

    fn table(&mut self, place: &str, table: &Table) {
        let headings: Vec<_> = table.columns.iter().map(|c| format!("{} {:?}", c.heading, c.align)).collect();
        self.put('T', &format!("{place} head"), format!("{} | {}", table.title, headings.join(" | ")));
        self.put('P', &format!("{place} rows"), table.rows.len());
        for (at, row) in table.rows.iter().enumerate().filter(|(at, row)| *at < 7 || row.current).take(12) {
            let cells: Vec<_> = row.cells.iter().map(marked).collect();
            self.put('T', &format!("{place} row {at}"), format!("{} {}", cells.join(" | "), row.current));
        }
    }

    fn scene(&mut self, place: &str, scene: &Scene) {
        let (mut shapes, mut texts) = (Vec::new(), Vec::new());
        for item in scene.items() {
            let b = item.bounds();
            let look = format!(
                "{:?} {:?} {} {} {} {:?}",
                item.fill,
                item.stroke,
                item.stroke_width,
                item.dashed,
                item.origin.is_some(),
                item.symbol
            );
            shapes.push(match &item.shape {
                Shape::Text(t) => {
                    texts.push(t.content());
                    format!(
                        "{}\u{2}text {:.0},{:.0} {} {:?} {} {} {look}",
                        item.key, t.at.x, t.at.y, t.size, t.anchor, t.bold, t.mono
                    )
                }
                _ => format!(
                    "{}\u{2}{:.0},{:.0} {:.0}x{:.0} {look} {}",
                    item.key,
                    b.x,
                    b.y,
                    b.width,
                    b.height,
                    item.control.is_some()
                ),
            });
        }
        self.put('S', &format!("{place} shapes"), shapes.join("\u{1}"));
        self.put('L', &format!("{place} labels"), texts.join("\u{1}"));
    }

    fn frame(&mut self, place: &str, frame: &Frame) {
        self.put('T', &format!("{place} caption"), marked(&frame.caption));
        self.put('T', &format!("{place} description"), &frame.description);
        self.put('T', &format!("{place} algorithm"), frame.algorithm.lines.join(" | "));
        self.put('P', &format!("{place} line"), format!("{:?}", frame.algorithm.current));
        for (at, panel) in frame.panels.iter().enumerate() {
            let place = format!("{place} panel {at}");
            match panel {
                Panel::Table(table) => self.table(&place, table),
                Panel::Figures { title, figures } => {
                    self.put('T', &place, title);
                    for (at, f) in figures.iter().enumerate() {
                        self.put(
                            'T',
                            &format!("{place} {at}"),
                            format!("{}: {}", marked(&f.label), marked(&f.value)),
                        );
                    }
                }
                Panel::Note { title, lines } => self.put(
                    'T',
                    &place,
                    format!("{title}: {}", lines.iter().map(marked).collect::<Vec<_>>().join(" | ")),
                ),
            }
        }
        self.scene(place, &frame.scene);
    }

    fn verdict(&mut self, place: &str, verdict: &Verdict) {
        let (kind, text) = match verdict {
            Verdict::Right(why) => ("right".to_owned(), marked(why)),
            Verdict::Wrong { reason, mistake } => {
                (format!("wrong {}", mistake.is_some()), format!("{mistake:?} {}", marked(reason)))
            }
            Verdict::Unreadable(why) => ("unreadable".to_owned(), why.clone()),
        };
        self.put('F', &format!("{place} verdict"), kind);
        self.put('T', &format!("{place} reason"), text);
    }

    fn question(&mut self, place: &str, ask: &Ask, hints: &[Rich], model: &[String]) {
        let (shape, text) = match ask {
            Ask::Pick(count) => (format!("pick {count}"), String::new()),
            Ask::Choose(all) => {
                (format!("choose {}", all.len()), all.iter().map(marked).collect::<Vec<_>>().join(" | "))
            }
            Ask::Type(all) => (format!("type {}", all.len()), all.join(" | ")),
        };
        self.put('F', &format!("{place} model"), format!("{shape} {model:?} hints {}", hints.len()));
        self.put('T', &format!("{place} ask"), text);
        hints
            .iter()
            .enumerate()
            .for_each(|(at, hint)| self.put('T', &format!("{place} hint {at}"), marked(hint)));
    }

    fn scenario(&mut self, link: &str) {
        self.1 = link.chars().take(150).collect();
        let scenario = match Link::parse(link).and_then(|link| Scenario::open(&link)) {
            Ok(scenario) => scenario,
            Err(error) => {
                self.put('F', "refused", format!("{:?} {:?}", error.key, error.place));
                return self.put('T', "refusal", error.message);
            }
        };
        let (report, steps) = (scenario.report(), scenario.steps());
        self.put('F', "result", &report["result"]);
        self.put(
            'F',
            "phases",
            format!("{:?}", scenario.phases().iter().map(|p| p.steps).collect::<Vec<_>>()),
        );
        self.put(
            'T',
            "phase names",
            scenario.phases().iter().map(|p| p.name).collect::<Vec<_>>().join(" | "),
        );
        self.put('T', "notices", &report["notices"]);
        for field in scenario.lab().form(scenario.link()) {
            self.put(
                'F',
                &format!("field {}", field.key),
                format!("{} {:?} {:?}", field.value, field.place, scenario.implied(&field.key)),
            );
            self.put(
                'T',
                &format!("field {} text", field.key),
                format!("{} | {} | {:?}", field.label, field.help, field.kind),
            );
        }
        let mut shown: Vec<usize> =
            (0..steps).step_by(if steps > 40 { (steps / 12) | 1 } else { 1 }).collect();
        shown.extend(export::phase_ends(&scenario));
        shown.sort();
        shown.dedup();
        for step in shown {
            let (place, frame) = (format!("step {step}"), scenario.frame(step, Size::LAPTOP));
            self.frame(&place, &frame);
            let phone = scenario.frame(step, Size::PHONE);
            self.scene(&format!("{place} phone"), &phone.scene);
            let outputs: Vec<_> = scenario.outputs(step).iter().map(|f| marked(&f.value)).collect();
            self.put('F', &format!("{place} outputs"), outputs.join(" | "));
            for (at, control) in
                frame.scene.items().filter_map(|item| item.control.as_deref()).take(8).enumerate()
            {
                let (label, edit) = match control {
                    Control::Button { id, label } => (label.clone(), scenario.press(step, id)),
                    Control::Slider(s) => {
                        (format!("{} {}", s.label, s.value_text), scenario.drag(step, &s.id, 0.37))
                    }
                };
                let after = edit.map(|edit| scenario.link().clone().edited(&edit).to_string());
                self.put('F', &format!("{place} control {at}"), format!("{after:?}"));
                self.put('T', &format!("{place} control {at} name"), label);
            }
        }
        for (at, table) in scenario.tables(steps - 1).iter().enumerate() {
            self.table(&format!("export {at}"), table);
        }
        let Some(mut attempt) = scenario.attempt(scenario.link()) else { return };
        loop {
            let (made, place) = (attempt.moves_made(), format!("move {}", attempt.moves_made()));
            let question = attempt.question();
            let is_shown = made < 14 || made % 9 == 0 || question.is_none();
            let frame = is_shown.then(|| attempt.frame(Size::LAPTOP));
            frame.iter().for_each(|frame| self.frame(&place, frame));
            let Some(Question { ask, hints, model }) = question else { break };
            self.question(&place, &ask, &hints, &model);
            if let Some(frame) = frame.filter(|_| made < 14) {
                let ids = frame.scene.items().filter_map(|item| match item.control.as_deref()? {
                    Control::Button { id, .. } => Some(id.clone()),
                    _ => None,
                });
                let saved = scenario.link().clone().edited(&attempt.keep(usize::MAX));
                let mut other = scenario.attempt(&saved).unwrap();
                for answer in variations(&ask, &model, ids.collect()) {
                    let verdict = other.answer(&answer);
                    self.verdict(&format!("{place} {answer:?}"), &verdict);
                    if verdict.is_right() {
                        self.put(
                            'F',
                            &format!("{place} {answer:?} next"),
                            format!("{:?}", other.question().map(|q| q.model)),
                        );
                        other = scenario.attempt(&saved).unwrap();
                    }
                }
            }
            self.verdict(&place, &attempt.answer(&model));
        }
        self.put('F', "watch", scenario.link().clone().edited(&attempt.watch()));
    }
}

fn variations(ask: &Ask, model: &[String], ids: Vec<String>) -> Vec<Vec<String>> {
    let mut all = vec![model.iter().rev().cloned().collect::<Vec<_>>()];
    for at in (0..model.len()).take(2) {
        let own = &model[at];
        let others: Vec<String> = match ask {
            Ask::Pick(_) => ids.iter().rev().take(5).cloned().collect(),
            Ask::Choose(options) => (0..options.len().min(6)).map(|at| at.to_string()).collect(),
            Ask::Type(_) => {
                let mut others =
                    vec![own.chars().rev().collect(), format!("{own}1"), "0".into(), "1".into(), "?".into()];
                others.push(own.chars().skip(1).collect());
                if let Ok(value) = own.parse::<f64>() {
                    others.extend(
                        [value + 1.0, value * 0.693, value / 2.0]
                            .map(|v| format!("{}", (v * 1000.0).round() / 1000.0)),
                    );
                }
                others
            }
        };
        all.extend(others.into_iter().map(|other| [&model[..at], &[other], &model[at + 1..]].concat()));
    }
    all.sort();
    all.dedup();
    all.retain(|answer| answer != model);
    all
}

#[test]
#[ignore = "writes files"]
fn write_the_record() {
    let folder = std::env::var("RECORD").unwrap();
    std::fs::create_dir_all(&folder).unwrap();
    for lab in labs() {
        let mut record = Record(String::new(), lab.key.to_owned());
        record.put(
            'T',
            "outline",
            format!("{} | {} | {} | {:?}", lab.title, lab.summary, lab.takeaway, lab.chapter),
        );
        for (at, example) in lab.examples.iter().enumerate() {
            record.put('F', &format!("example {at}"), example.query);
            record.put('T', &format!("example {at} name"), example.name);
        }
        let extra = std::fs::read_to_string("/tmp/kit/links.txt").unwrap();
        let extra = extra.lines().filter(|link| link.split('?').next() == Some(lab.key)).map(str::to_owned);
        let mut links = trial_links(lab);
        links.extend(extra);
        links.iter().for_each(|link| record.scenario(link));
        for skill in lab.skills {
            record.1 = format!("{} {}", lab.key, skill.key);
            record.put(
                'T',
                "skill",
                format!("{} {:?}", skill.title, skill.mistake_names().collect::<Vec<_>>()),
            );
            for seed in 0..150 {
                let level = Level::ALL[seed as usize % 3];
                let (problem, place) =
                    (skill.problem(level, seed), format!("level {} seed {seed}", level.number()));
                let mut pairs: Vec<_> = problem.solution.pairs().collect();
                pairs.sort();
                record.put(
                    'F',
                    &format!("{place} solution"),
                    format!("{} {pairs:?}", problem.solution.page()),
                );
                record.put(
                    'F',
                    &format!("{place} answers"),
                    format!("{:?} {:?}", problem.model(), problem.near_miss()),
                );
                record.put(
                    'F',
                    &format!("{place} slips"),
                    format!("{:?}", problem.slips().map(|s| s.1).collect::<Vec<_>>()),
                );
                record.put('T', &format!("{place} statement"), marked(&problem.statement));
                problem.given.iter().for_each(|table| record.table(&place, table));
                if seed < 24 {
                    record.question(&place, &problem.ask(), problem.hints(), &problem.model());
                    record.put('T', &format!("{place} working"), marked(&problem.working));
                    if let Some((scene, description)) = problem.picture(Size::LAPTOP) {
                        record.scene(&place, &scene);
                        record.put('T', &format!("{place} picture"), description);
                    }
                    let mut answers = variations(&problem.ask(), &problem.model(), Vec::new());
                    answers.extend(problem.slips().map(|slip| slip.1).chain([problem.model()]));
                    answers.iter().for_each(|answer| {
                        record.verdict(&format!("{place} {answer:?}"), &problem.grade(answer))
                    });
                }
            }
        }
        std::fs::write(format!("{folder}/{}", lab.key), record.0).unwrap();
    }
}

#[test]
#[ignore = "writes files"]
fn write_a_picture() {
    let var = |name| std::env::var(name).unwrap();
    let (scenario, stage) = (super::open(&var("LINK")), var("STAGE"));
    let (width, height) = stage.split_once('x').unwrap();
    let (stage, link) =
        (Size { width: width.parse().unwrap(), height: height.parse().unwrap() }, scenario.link());
    let frame = match scenario.attempt(link).filter(|_| link.mode() == Some(Mode::Try)) {
        Some(attempt) => attempt.frame(stage),
        None => scenario.frame(scenario.step_of(link), stage),
    };
    println!("{}", frame.caption);
    std::fs::write(var("OUT"), fewerbits_scene::to_svg(&frame.scene, "")).unwrap();
}
