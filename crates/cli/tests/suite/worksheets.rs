//! `worksheet`.

use crate::folder::Folder;

#[test]
fn options_and_a_link_make_the_same_sheets_and_key() {
    let folder = Folder::with(&[]);
    let options = "worksheet --skills huffman.average --level hard --variants 2 --seed 7 --title Quiz";
    let link = "worksheet https://example.org/#/worksheet?skills=huffman.average&level=3&variants=2&title=Quiz&seed=1";
    let sheets = folder.prints(options);
    assert_eq!(sheets, folder.prints(&format!("{link} --seed 7")));
    assert_ne!(sheets, folder.prints(link));
    assert!(sheets.contains("<h1>Quiz</h1><p>Variant 2") && !sheets.contains("Answer"));
    assert_eq!(folder.prints(&format!("{options} --format key")).matches("<b>Answer</b>").count(), 2);
}

#[test]
fn moodle_gets_the_questions_with_one_answer_and_the_rest_are_named() {
    let output =
        Folder::with(&[]).run("worksheet --skills huffman.build,huffman.decode --variants 3 --format moodle");
    let xml = String::from_utf8(output.stdout).unwrap();
    assert!(xml.starts_with("<?xml ") && output.status.success());
    assert_eq!((xml.matches("<question ").count(), xml.matches("\"shortanswer\"").count()), (4, 3));
    assert!(String::from_utf8_lossy(&output.stderr).contains("many right answers"));
}

#[test]
fn skills_are_listed_and_bad_choices_refused() {
    let folder = Folder::with(&[]);
    assert!(folder.prints("worksheet --list").contains("\nhuffman.build "));
    folder.refuses("worksheet --skills huffman.bild", "Its skills are build");
    folder.refuses("worksheet --variants 0", "from 1 to 100");
    folder.refuses("worksheet huffman", "--skills");
    folder.refuses("worksheet --skills huffman.build --format moodle", "many right answers");
}

#[test]
fn the_keys_links_start_at_the_site_that_is_named() {
    let folder = Folder::with(&[]);
    for words in ["https://example.org/a/#/worksheet", "--site https://example.org/a/"] {
        let key = folder.prints(&format!("worksheet {words} --format key"));
        assert!(key.contains(">https://example.org/a/#/huffman?"), "{words}");
    }
    folder.refuses("worksheet --format key --site example.org", "whole address");
    folder.refuses("worksheet --sides 3", "1 side or 2");
}
