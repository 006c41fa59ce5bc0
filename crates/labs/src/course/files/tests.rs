use super::spelling::Spelling;
use super::{CODER, LAB, say};
use crate::checks::{check_every_step, check_scenario, open, refusal, result};
use crate::kit::input::parse_weights;
use crate::{Link, Scenario};
use fewerbits_scene::Size;
use fewerbits_survey::{Method, Survey, file::coder_name};

fn own(bytes: &[u8], keys: &str) -> Scenario {
    let link = Link::parse(&format!("files?sample=own&{keys}")).unwrap();
    let task = Scenario::open(&link).unwrap().request().unwrap().task;
    let digest = Survey::of_file(bytes.to_vec()).unwrap().digest(task, &mut |_, _| {}).unwrap();
    Scenario::open_with(&link, Some(&digest)).unwrap()
}

fn caption(link: &str, step: usize) -> String {
    open(link).frame(step, Size::LAPTOP).caption.to_string()
}

#[test]
fn awkward_files_are_drawn_at_every_step() {
    let every_byte: Vec<u8> = (0..=255).collect();
    for bytes in [&b""[..], b"\0", b"ab", "<b>é👩‍🏫</b>\r\n".as_bytes(), &every_byte] {
        check_scenario(&own(bytes, "offset=1"), &format!("{bytes:?}"));
    }
    check_every_step("files?sample=own");
}

#[test]
fn the_result_has_the_textbook_figures() {
    let result = result("files?sample=tiny");
    assert_eq!((&result["bytes"], &result["huffman_bits"]), (&11.into(), &23.into()));
    assert!((result["entropy"].as_f64().unwrap() - 2.040373).abs() < 1e-6);
}

#[test]
fn samples_never_change() {
    let sizes = LAB.examples.iter().map(|example| {
        let result = result(&LAB.example_link(example).to_string());
        [&result["bytes"], &result["packed"]["order2"]["bytes"]].map(|size| size.as_u64().unwrap())
    });
    let pinned = [
        [65773, 15507],
        [65556, 16411],
        [65536, 16795],
        [65536, 2822],
        [65536, 174],
        [65536, 65851],
        [11, 39],
    ];
    assert_eq!(sizes.collect::<Vec<_>>(), pinned);
}

#[test]
fn growth_is_explained_by_its_cause() {
    assert!(caption("files?sample=tiny", 10).contains("this short"));
    assert!(caption("files?sample=random", 10).contains("look random"));
    assert!(caption("files?sample=random", 9).contains("costs more here than it saves"));
    assert!(caption("files?sample=random", 3).contains("this figure is too low"));
    assert!(caption("files?sample=text", 10).starts_with("The smallest is Adaptive range, order 2"));
}

#[test]
fn every_byte_reaches_the_huffman_lab_with_its_count() {
    let bytes: Vec<u8> = (0..=255).collect();
    for weight in [1, 1000] {
        let counts: Vec<u32> =
            bytes.iter().map(|byte| if byte.is_ascii_graphic() { weight } else { 2 }).collect();
        let link = Spelling::of(&counts).huffman_link(&bytes, &counts);
        let weights = parse_weights(link.get("source").unwrap(), &mut Vec::new()).unwrap();
        let read: Vec<u32> = weights.values.iter().map(|value| value.to_string().parse().unwrap()).collect();
        assert_eq!(read, counts);
    }
}

#[test]
fn the_form_offers_each_coder_by_its_key_and_name() {
    for (coder, method) in Method::ALL.into_iter().enumerate() {
        assert_eq!(CODER.choice_for(coder), (method.key(), coder_name(method)));
        assert_eq!(say::coder(coder).to_string(), coder_name(method));
    }
}

#[test]
fn a_bad_offset_is_refused_and_a_large_one_is_noted() {
    assert!(refusal("files?offset=-1").contains("counting from 0"));
    let scenario = open("files?sample=tiny&offset=11");
    assert!(scenario.notices(scenario.link())[0].contains("only 11 bytes"));
}

#[test]
fn framing_is_not_counted_as_data() {
    let tiny = open("files?sample=tiny");
    let means = tiny.tables(11).remove(0);
    for (coder, row) in means.rows.iter().enumerate() {
        let said = caption("files?sample=tiny", 4 + coder);
        assert!(said.contains(&format!("data takes {} bits per byte", row.cells[1])), "{said}");
    }
    assert!(caption("files?sample=tiny", 4).contains("≈ 2.09 bits per byte"));
    assert!(caption("files?sample=text", 9).contains("framing included"));
    let scene = tiny.frame(4, Size::LAPTOP).scene;
    let width = |key: &str| scene.items().find(|item| item.key == key).unwrap().bounds().width;
    assert!((width("row-1-0") / width("row-0-bar") - 23.0 / 88.0).abs() < 0.02);
}

#[test]
fn a_file_of_the_users_own_waits_with_no_result() {
    let waiting = open("files?sample=own");
    assert!(waiting.is_waiting() && waiting.request().unwrap().sample.is_none());
    assert!(waiting.report()["result"].is_null() && waiting.attempt(waiting.link()).is_none());
    assert!(!own(b"ab", "").is_waiting());
    assert!(refusal("files?sample=own&offset=x").contains("counting from 0"));
}
