use super::story::{MOST_STEPS, printed_note};
use super::*;
use crate::checks::{labs, open};
use crate::kit::action;
use crate::{Edit, Lab, Link, write_table};
use fewerbits_scene::tikz::{escape, to_tikz};
use fewerbits_scene::{Pane, to_svg};
use pulldown_cmark::{Event, Options, Parser};

/// Each means something in HTML, LaTeX, Markdown or a spreadsheet, or is not in TeX's fonts.
pub(crate) const HOSTILE: [&str; 11] =
    ["<b>", "&", "%", "\\", "_", "\"", "=1+1", "*a*|[b]", "}#~$", "中", "😀"];

/// The lab on a source of those symbols, if it takes one.
pub(crate) fn hostile_link(lab: &Lab) -> Option<String> {
    let rows: Vec<_> = HOSTILE
        .iter()
        .zip(1..)
        .map(|(name, weight): (_, u32)| (name.to_string(), weight.to_string()))
        .collect();
    let link = Link::new(lab.key).with("source", &write_table(&rows));
    (lab.fields.first()?.key == "source").then(|| link.to_string())
}

/// Every text node of a well-formed page or picture.
pub(crate) fn texts(markup: &str) -> Vec<String> {
    let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
    let document = roxmltree::Document::parse_with_options(markup, options).unwrap();
    document
        .descendants()
        .filter(|node| node.is_text())
        .filter_map(|node| Some(node.text()?.to_owned()))
        .collect()
}

fn hostile_run() -> Scenario {
    open(&hostile_link(Lab::find("huffman").unwrap()).unwrap())
}

fn csv_cells(table: &Table) -> Vec<String> {
    let text = csv(table);
    let records = ::csv::Reader::from_reader(text.as_bytes()).into_records();
    records.map(|record| record.unwrap()[0].to_owned()).collect()
}

#[test]
fn symbols_stay_text_in_svg_and_in_the_handout() {
    let run = hostile_run();
    let frame = picture(&run, 0, None);
    for markup in [to_svg(&frame.scene, &frame.description), handout(&run, None)] {
        let texts = texts(&markup);
        assert_eq!(HOSTILE.map(|symbol| texts.iter().any(|text| text == symbol)), [true; HOSTILE.len()]);
    }
}

#[test]
fn symbols_stay_text_in_tex() {
    let run = hostile_run();
    for tex in [to_tikz(&picture(&run, 0, None).scene), latex(&last_tables(&run)), beamer(&run, None)] {
        for symbol in HOSTILE.iter().filter(|symbol| symbol.is_ascii()) {
            assert!(tex.contains(&format!("{{{}}}", escape(symbol))), "{symbol}");
        }
        assert!(!tex.contains("<b>") && !tex.contains(['"', '中', '😀']));
    }
}

#[test]
fn symbols_stay_text_in_markdown() {
    let text = markdown(&last_tables(&hostile_run())[..1]);
    let mut cells = vec![String::new()];
    for event in Parser::new_ext(&text, Options::all() - Options::ENABLE_SMART_PUNCTUATION) {
        match event {
            Event::Text(text) => *cells.last_mut().unwrap() += &text,
            _ => cells.push(String::new()),
        }
    }
    assert_eq!(HOSTILE.map(|symbol| cells.iter().any(|cell| cell == symbol)), [true; HOSTILE.len()]);
}

#[test]
fn no_cell_of_csv_is_a_formula() {
    let cells = csv_cells(&last_tables(&hostile_run())[0]);
    assert_eq!(cells, HOSTILE.map(|symbol| symbol.replace('=', "'=")));
    let rows = ["+a", "-1+2", "@SUM(1)", "\t=1", "a,\"b\"\nc", "−0.5", "-3"]
        .map(|cell| Row::new(vec![cell.into()], false));
    assert_eq!(
        csv_cells(&Table::new("", cells!["Cell"], rows)),
        ["'+a", "'-1+2", "'@SUM(1)", "'\t=1", "a,\"b\"\nc", "-0.5", "-3"]
    );
}

#[test]
fn every_lab_has_a_handout_with_each_caption_and_a_picture_that_stands_alone() {
    for lab in labs() {
        let run = open(lab.key);
        let page = handout(&run, None);
        let text = texts(&page).concat();
        assert_eq!(page.matches("<figcaption>").count(), run.steps().min(MOST_STEPS), "{}", lab.key);
        for step in phase_ends(&run) {
            assert!(text.contains(&run.frame(step, Size::LAPTOP).caption.to_string()), "{} {step}", lab.key);
            let svg = to_svg(&picture(&run, step, None).scene, "");
            assert!(!svg.contains("var(") && !svg.contains("class="), "{}", lab.key);
            assert_eq!(svg.matches("href=").count(), svg.matches("href=\"data:").count());
        }
        assert!(!last_tables(&run).is_empty(), "{}", lab.key);
    }
}

#[test]
fn tex_has_a_glyph_for_every_character_that_a_lab_writes_itself() {
    let mut missing = std::collections::BTreeSet::new();
    for run in labs().map(|lab| open(lab.key)) {
        let characters = texts(&handout(&run, Some(Size::LAPTOP))).concat();
        let foreign = characters.chars().filter(|character| !character.is_ascii());
        missing.extend(foreign.filter(|character| escape(&character.to_string()).contains("U+")));
    }
    assert!(missing.is_empty(), "{missing:?}");
}

#[test]
fn a_long_run_is_thinned_and_says_so() {
    let run = open(&format!("huffman?source=a:2,b:1,c:1&message={}", "abc".repeat(600)));
    let slides = beamer(&run, None);
    assert_eq!(slides.matches("\\begin{tikzpicture}").count(), MOST_STEPS);
    assert!(slides.contains("the limit here is 100"));
    for step in phase_ends(&run).into_iter().chain([0]) {
        assert!(slides.contains(&story::step_name(step, &run)), "{step}");
    }
    assert!(!beamer(&open("huffman"), None).contains("the limit here"));
}

#[test]
fn a_picture_grows_until_it_is_whole_unless_it_is_given_a_size() {
    let run = open(&format!("huffman?source={}", ["1"; 48].join(",")));
    let is_cut = |stage| picture(&run, 47, stage).scene.panes.iter().any(Pane::overflows);
    assert!(is_cut(Some(Size::LAPTOP)) && !is_cut(None));
}

#[test]
fn a_table_too_wide_for_the_page_wraps_its_long_words() {
    let table = |length: usize| {
        let word = || crate::kit::digits("1".repeat(length)).into();
        latex(&[Table::new(
            "Codes",
            cells!["Symbol", "A", "B", "C"],
            [Row::new(vec!["a".into(), word(), word(), word()], false)],
        )])
    };
    assert!(table(16).contains("{lrrr}") && !table(16).contains("allowbreak"));
    let emoji = Table::new("", cells!["Symbol"], [Row::new(vec!["😀".repeat(12).into()], false)]);
    assert!(latex(&[emoji]).contains("p{45.6em}"));
    assert_eq!(table(30).matches("p{12.7em}").count(), 3);
    assert!(table(30).contains("\\texttt{11111111\\allowbreak{}1"));
}

#[test]
fn offers_are_left_out_of_notes() {
    let offer = || action("Try this", Edit::default());
    assert_eq!(printed_note(Panel::note("More", vec![offer().into(), rich![offer(), " · ", offer()]])), None);
    let (_, lines) =
        printed_note(Panel::note("Ties", vec![offer().into(), rich!["Two ways. ", offer()]])).unwrap();
    assert_eq!(lines.iter().map(ToString::to_string).collect::<Vec<_>>(), ["Two ways."]);
}
