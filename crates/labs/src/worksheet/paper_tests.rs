//! What leaves the page: printed sides, the key's addresses, and the text that Moodle takes apart.

use super::*;
use crate::checks::labs;
use crate::export::tests::texts;

fn open(query: &str) -> Worksheet {
    Worksheet::open(&Link::parse(&format!("worksheet?{query}")).unwrap()).unwrap()
}

fn for_each_lab() -> impl Iterator<Item = Worksheet> {
    let labs = labs().filter(|lab| !lab.skills.is_empty());
    labs.map(|lab| open(&format!("skills={}&level=3&variants=2", lab.key)))
}

#[test]
fn a_variant_fills_whole_sheets_unless_only_one_side_is_printed() {
    let sides = |worksheet: &Worksheet| -> Vec<usize> {
        worksheet
            .sheets()
            .split("<section")
            .skip(1)
            .map(|sheet| sheet.matches("class=\"side").count())
            .collect()
    };
    for worksheet in for_each_lab() {
        let sides = sides(&worksheet);
        assert!(sides.len() == 2 && sides.iter().all(|&count| count > 0 && count % 2 == 0), "{sides:?}");
    }
    assert_eq!(sides(&open("variants=2&sides=1")), [1, 1]);
    assert_eq!(sides(&open("variants=1")), [1]);
}

#[test]
fn every_link_of_the_key_shows_its_whole_address() {
    const SITE: &str = "https://example.org/a&b/";
    for worksheet in for_each_lab() {
        let key = worksheet.key_job(Some(SITE)).finish();
        let links: Vec<String> = texts(&key).into_iter().filter(|text| text.contains("#/")).collect();
        assert!(links.len() > worksheet.choices.problems() && links.len() == key.matches("<a href").count());
        assert!(links.iter().all(|link| link.starts_with(SITE) && Link::parse(link).is_ok()), "{links:?}");
    }
    assert!(!open("").key_job(Some("javascript://")).finish().contains("<a "));
}

#[test]
fn moodle_gets_no_context_and_no_numbered_reference_inside_a_blank() {
    for quiz in for_each_lab().filter_map(|worksheet| worksheet.moodle().ok()) {
        assert!(quiz.xml.contains("<category><text>top/Source coding/") && !quiz.xml.contains("$course$"));
        for text in texts(&quiz.xml) {
            for blank in text.split("{1:").skip(1).filter_map(|rest| rest.split("}</p>").next()) {
                assert!(!blank.contains("&#") && !blank.contains(['❴', '∼']), "{blank}");
            }
        }
    }
}
