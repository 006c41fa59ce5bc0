use super::*;
use crate::checks::labs;
use crate::export::tests::{HOSTILE, texts};
use crate::kit::input::Alphabet;
use crate::kit::study::{AnswerKey, Expected, Mistake};
use fewerbits_coding::exact::ratio;
use fewerbits_scene::{Pane, audit};
use roxmltree::{Document, Node};

fn open(query: &str) -> Result<Worksheet> {
    Worksheet::open(&Link::parse(&format!("worksheet?{query}"))?)
}

/// For each lab and level, all of its skills in three variants.
fn every_worksheet() -> impl Iterator<Item = Worksheet> {
    let labs = labs().filter(|lab| !lab.skills.is_empty());
    labs.flat_map(|lab| {
        (1..=3).map(|level| open(&format!("skills={}&level={level}&variants=3", lab.key)).unwrap())
    })
}

fn seeds(query: &str) -> Vec<Vec<u64>> {
    let worksheet = open(query).unwrap();
    worksheet.problems.iter().map(|variants| variants.iter().map(|entry| entry.task.seed).collect()).collect()
}

#[test]
fn a_link_gives_the_same_problems_for_ever_whatever_is_added_to_it() {
    let pinned = [vec![3218, 72509]];
    assert_eq!(seeds("skills=huffman.decode&variants=2&seed=7"), pinned);
    assert_eq!(seeds("skills=huffman.decode,huffman.build&variants=5&seed=7")[1][..2], pinned[0]);
    assert_ne!(seeds("skills=huffman.decode&variants=2&seed=8"), pinned);
}

#[test]
fn variants_differ_or_a_notice_says_that_they_cannot() {
    let different = |worksheet: &Worksheet| {
        worksheet.problems[0].iter().map(Entry::identity).collect::<BTreeSet<_>>().len()
    };
    let rich = open("skills=huffman.average&level=2&variants=100").unwrap();
    assert_eq!((different(&rich), rich.notices.len()), (100, 0));
    let poor = open("skills=entropy.entropy&variants=100").unwrap();
    assert!(different(&poor) < 100 && poor.notices[0].contains("some variants share one"));
}

#[test]
fn the_sheets_ask_and_only_the_key_answers() {
    for worksheet in every_worksheet() {
        let [sheets, key] = [worksheet.sheets(), worksheet.key()].map(|page| texts(&page).concat());
        assert!(!sheets.contains("seed=") && !sheets.contains("#/"));
        for entry @ Entry { task, problem } in worksheet.problems.iter().flatten() {
            let (statement, working) = (problem.statement.to_string(), problem.working.to_string());
            assert!(sheets.contains(&statement) && !sheets.contains(&working), "{}", task.link());
            assert!(key.contains(&statement) && key.contains(&working), "{}", task.link());
            if !matches!(problem.key, AnswerKey::Choice { .. }) {
                assert!(
                    problem.model().iter().all(|value| key.contains(&format!(": {value}"))),
                    "{}",
                    task.link()
                );
            }
            if let Some((scene, _)) = entry.picture() {
                assert!(
                    audit(&scene).is_empty() && !scene.panes.iter().any(Pane::overflows),
                    "{}",
                    task.link()
                );
            }
        }
    }
}

#[test]
fn bad_choices_are_refused_by_name() {
    for (query, key, piece) in [
        ("skills=", "skills", "at least one skill"),
        ("skills=hufman", "skills", "no lab called “hufman”"),
        ("skills=huffman.bild", "skills", "Its skills are build"),
        ("level=4", "level", "1, 2 or 3"),
        ("seed=x", "seed", "whole number"),
        ("variants=0", "variants", "from 1 to 100"),
        ("variants=101", "variants", "from 1 to 100"),
        ("skills=huffman,entropy,optimal&variants=100", "variants", "the limit is 1,000"),
        (&format!("title={}", "a".repeat(101)), "title", "at most 100"),
    ] {
        let error = open(query).err().expect(query);
        assert!(error.key.as_deref() == Some(key) && error.message.contains(piece), "{query}: {error}");
    }
    assert!(open("varients=2").unwrap().notices[0].contains("no key “varients”"));
}

fn text_of<'a>(node: Node<'a, '_>, path: &[&str]) -> &'a str {
    let end = path
        .iter()
        .fold(node, |node, name| node.children().find(|child| child.has_tag_name(*name)).expect(name));
    end.text().unwrap_or_default()
}

/// What a piece of HTML shows.
fn shown(html: &str) -> String {
    texts(&format!("<div>{html}</div>")).concat()
}

/// The answers that Moodle would mark right in each blank: a number at each end of its tolerance, or a text.
fn right_answers(question: Node<'_, '_>) -> Vec<[String; 2]> {
    let ends = |centre: &str, tolerance: &str| {
        let [centre, tolerance] = [centre, tolerance].map(|text| text.parse::<f64>().unwrap());
        [-0.999, 0.999].map(|side| format!("{:.10}", (centre + side * tolerance).max(0.0)))
    };
    let literal = |pattern: &str| {
        assert!(!pattern.replace("\\*", "").contains('*'), "{pattern} has a wildcard");
        [(); 2].map(|()| pattern.replace("\\*", "*"))
    };
    let answers: Vec<_> = question.children().filter(|child| child.has_tag_name("answer")).collect();
    let right = answers.iter().enumerate().filter(|(_, answer)| answer.attribute("fraction") == Some("100"));
    match question.attribute("type").unwrap() {
        "multichoice" => right.map(|(index, _)| [(); 2].map(|()| index.to_string())).collect(),
        "numerical" => right
            .map(|(_, &answer)| ends(text_of(answer, &["text"]), text_of(answer, &["tolerance"])))
            .collect(),
        "shortanswer" => right.map(|(_, &answer)| literal(text_of(answer, &["text"]))).collect(),
        "cloze" => {
            let blank = |blank: &str| {
                let (kind, answers) = blank.strip_prefix("1:").unwrap().split_once(":%100%").unwrap();
                let answers = answers.replace("\\}", "&#125;").replace("\\#", "#");
                let right = answers.split(['~', '}']).next().unwrap();
                match kind {
                    "NUMERICAL" => {
                        right.split_once(':').map(|(centre, tolerance)| ends(centre, tolerance)).unwrap()
                    }
                    _ => literal(&shown(right)),
                }
            };
            text_of(question, &["questiontext", "text"]).split('{').skip(1).map(blank).collect()
        }
        other => panic!("Moodle has no type {other}"),
    }
}

#[test]
fn what_moodle_marks_right_is_right() {
    let mut kinds = BTreeSet::new();
    for worksheet in every_worksheet() {
        let single = |entry: &&Entry| !matches!(entry.problem.key, AnswerKey::Judged { .. });
        let entries: Vec<&Entry> = worksheet.problems.iter().flatten().filter(single).collect();
        let Ok(quiz) = worksheet.moodle() else {
            assert!(entries.is_empty());
            continue;
        };
        assert_eq!(quiz.notice.is_some(), entries.len() < 3 * worksheet.problems.len());
        let document = Document::parse(&quiz.xml).unwrap();
        let elements = document.root_element().children().filter(Node::is_element);
        let questions: Vec<_> = elements.filter(|node| node.attribute("type") != Some("category")).collect();
        assert_eq!((questions.len(), quiz.questions), (entries.len(), entries.len()));
        for (question, Entry { task, problem }) in questions.into_iter().zip(entries) {
            kinds.extend(question.attribute("type").map(str::to_owned));
            let text = text_of(question, &["questiontext", "text"]);
            assert!(
                shown(text).contains(&problem.statement.to_string())
                    && !text_of(question, &["name", "text"]).is_empty()
            );
            assert_eq!(
                text.contains("@@PLUGINFILE@@"),
                question.descendants().any(|node| node.has_tag_name("file"))
            );
            let right = right_answers(question);
            assert_eq!(right.len(), problem.model().len(), "{}", task.link());
            for end in 0..2 {
                // A fraction has to be typed in Moodle as a decimal that is only near it.
                let typed =
                    right.iter().zip(problem.model()).map(|(ends, model)| match model.split_once('/') {
                        Some((top, bottom)) => {
                            let [top, bottom, typed] =
                                [top, bottom, &ends[end]].map(|text| text.parse::<f64>().unwrap());
                            assert!((typed * bottom - top).abs() < 0.5, "{}", task.link());
                            model
                        }
                        None => ends[end].clone(),
                    });
                let typed: Vec<String> = typed.collect();
                assert!(problem.grade(&typed).is_right(), "{}: {typed:?}", task.link());
            }
        }
    }
    assert!(kinds.len() == 4 || std::env::var("LAB").is_ok(), "{kinds:?}");
}

fn worksheet_of(problem: Problem) -> Worksheet {
    let link = Link::new(PAGE).with("skills", "huffman.build").with("title", &HOSTILE.concat());
    let mut worksheet = Worksheet::open(&link).unwrap();
    worksheet.problems[0][0].problem = problem;
    worksheet
}

#[test]
fn user_text_stays_text_on_paper_and_in_moodle() {
    let hostile = HOSTILE.concat() + "]]>{1:SA:=x}";
    let alphabet = Alphabet::new(hostile.chars().map(String::from).collect());
    let message = Expected::message(&alphabet, &Vec::from_iter(0..alphabet.len()));
    for blanks in 1..=2 {
        let values = vec![(hostile.as_str(), message.clone()); blanks];
        let worksheet = worksheet_of(Problem::values((&hostile).into(), values).solved(
            (&hostile).into(),
            Link::new("a"),
            0,
        ));
        for page in [worksheet.sheets(), worksheet.key()] {
            assert!(
                texts(&page).contains(&hostile)
                    && texts(&page).iter().any(|text| text.starts_with(&HOSTILE.concat()))
            );
        }
        let xml = worksheet.moodle().unwrap().xml;
        let document = Document::parse(&xml).unwrap();
        let question = document.root_element().last_element_child().unwrap();
        assert!(shown(text_of(question, &["questiontext", "text"])).starts_with(&hostile));
        assert_eq!(shown(text_of(question, &["generalfeedback", "text"])), hostile);
        let right =
            if blanks == 1 { hostile.clone() } else { hostile.replace('{', "❴").replace('~', "∼") };
        assert_eq!(right_answers(question), vec![[right.clone(), right]; blanks]);
    }
}

#[test]
fn moodle_is_told_each_tolerance_and_so_is_the_student() {
    for (value, answer, label) in [
        (
            Expected::Exact(ratio(9, 4)),
            "2.25</text><tolerance>0<",
            "not fractions.&lt;/p&gt;&lt;p&gt;L (exact):",
        ),
        (Expected::Exact(ratio(1, 3)), "0.333333333333</text><tolerance>0.001<", "L (to within 0.001):"),
        (Expected::rounded(2.5281, 2), "2.5281</text><tolerance>0.01<", "L (to within 0.01):"),
        (Expected::count(100), ">100</text><tolerance>0<", "L:"),
    ] {
        let xml = worksheet_of(Problem::values("Find L.".into(), vec![("L", value)])).moodle().unwrap().xml;
        assert!(xml.contains(answer) && xml.contains(label), "{xml}");
    }
    assert!(
        open("skills=huffman.build").unwrap().moodle().err().unwrap().message.contains("many right answers")
    );
}

#[test]
fn a_tolerance_does_not_let_a_known_mistake_through() {
    static STALE: Mistake = Mistake { key: "stale", name: "stale", advice: "Update the counts." };
    let problem = Problem::values("Find w.".into(), vec![("w", Expected::Exact(ratio(1, 84)))]);
    let xml = worksheet_of(problem.slip(&STALE, vec![Expected::Exact(ratio(1, 81))])).moodle().unwrap().xml;
    assert!(xml.contains("\"100\"><text>0.011904761905</text><tolerance>0.0001<"), "{xml}");
    assert!(xml.contains("\"0\"><text>0.012345679012</text>") && xml.contains(STALE.advice), "{xml}");
}
