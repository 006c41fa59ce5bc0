//! Whatever can be long to export comes in pieces, says how far it has got, and stays a size that can be printed.

use super::{labs, open};
use crate::Link;
use crate::export::{self, Job};
use crate::worksheet::Worksheet;

/// The result, once the job has been seen to make progress in at least `pieces` pieces.
fn watched<'a, T: 'a>(mut job: Job<'a, T>, pieces: usize) -> T {
    let mut shares = vec![0.0];
    let result = loop {
        match job.advance() {
            Some(result) => break result,
            None => shares.push(job.share()),
        }
    };
    shares.dedup();
    assert!(shares.is_sorted() && shares.len() > pieces, "{shares:?}");
    assert!((0.5..=1.0).contains(&job.share()), "{shares:?}");
    result
}

#[test]
fn a_run_is_exported_a_step_at_a_time() {
    for run in labs().map(|lab| open(lab.key)) {
        for job in [export::handout_job(&run, None), export::beamer_job(&run, None)] {
            watched(job, run.steps().min(100));
        }
    }
}

#[test]
fn a_worksheet_is_made_a_problem_at_a_time() {
    let link = Link::parse("worksheet?skills=huffman.decode,huffman.average&variants=5").unwrap();
    let worksheet = watched(Worksheet::open_job(&link), 10).unwrap();
    watched(worksheet.sheets_job(), 10);
    watched(worksheet.key_job(None), 10);
    assert_eq!(watched(worksheet.moodle_job(), 10).unwrap().questions, 10);
}

#[test]
fn a_handout_keeps_both_ends_of_a_huge_table_and_all_of_a_code() {
    let pending = format!("integer?source=a:500000000,b:1,c:500000000&bits=32&message={}", "b".repeat(200));
    let page = export::handout(&open(&pending), None);
    assert!(
        page.matches("<tr>").count() < 1200
            && page.contains("Rows 265 to ")
            && page.contains("The last rows")
    );

    let widest = open(&format!("entropy?source={}", ["1"; 512].join(",")));
    let page = export::handout(&widest, None);
    assert!(page.matches("<tr>").count() > 512 && !page.contains("left out here"));
}
