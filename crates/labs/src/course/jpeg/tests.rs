use super::LAB;
use crate::checks::{check_every_step, check_scenario, open, refusal, result};
use crate::{Link, Scenario};
use fewerbits_scene::Size;
use fewerbits_survey::Survey;
use fewerbits_survey::image::Image;

fn own(width: u32, height: u32, bits: u32) -> Scenario {
    painted(width, height, bits, |at| (at % 251 * (at % 251)) as u8)
}

fn painted(width: u32, height: u32, bits: u32, level: fn(u32) -> u8) -> Scenario {
    let link = Link::parse(&format!("jpeg?sample=own&bits={bits}&block=9999,9999")).unwrap();
    let task = Scenario::open(&link).unwrap().request().unwrap().task;
    let mut image = Image::blank(width, height).unwrap();
    let levels: Vec<u8> = (0..width * height).map(level).collect();
    image.paste((0, 0), width as usize, 1, &levels);
    let digest = Survey::of_image(image).digest(task, &mut |_, _| {}).unwrap();
    Scenario::open_with(&link, Some(&digest)).unwrap()
}

#[test]
fn awkward_images_and_depths_are_drawn_at_every_step() {
    for (width, height, bits) in [(1, 1, 16), (9, 7, 1), (2000, 3, 12), (3, 2000, 4), (500, 401, 16)] {
        check_scenario(&own(width, height, bits), &format!("{width}×{height} at {bits}"));
    }
    for link in ["jpeg?sample=own", "jpeg?sample=noise&bits=16", "jpeg?sample=shapes&block=0,0&bits=14"] {
        check_every_step(link);
    }
}

#[test]
fn a_flat_block_has_only_its_mean() {
    // The background is 224, and 8 × (224 − 128) = 6 × 128.
    let result = result("jpeg?sample=shapes&block=0,0");
    let indices = result["indices"].as_array().unwrap();
    assert!(indices[0] == 6 && indices[1..].iter().all(|index| index == 0));
}

#[test]
fn samples_never_change() {
    let bits = LAB
        .examples
        .iter()
        .map(|example| result(&LAB.example_link(example).to_string())["coded_bits"].as_u64());
    assert_eq!(bits.flatten().collect::<Vec<_>>(), [4463, 29127, 12063, 7055, 37359, 74616]);
}

#[test]
fn a_bad_block_is_refused_and_a_far_one_is_noted() {
    assert!(refusal("jpeg?block=7").contains("such as 12,7"));
    let scenario = open("jpeg?block=99,+2");
    assert!(scenario.notices(scenario.link())[0].contains("column 31, row 23"));
    assert_eq!(scenario.implied("block").unwrap(), "31,2");
}

#[test]
fn a_clamped_coefficient_is_not_blamed_on_rounding() {
    let said = |scenario: &Scenario, step| scenario.frame(step, Size::LAPTOP).caption.to_string();
    let (white, grey) = (painted(24, 16, 4, |_| 255), painted(24, 16, 4, |_| 200));
    assert!(said(&white, 0).contains("column 2, row 1"));
    assert!(said(&white, 2).contains("1016 is ≈ 7.94 × Δ, past the last level, so it is clamped to 7 × Δ"));
    assert!(said(&white, 7).contains("clamped to 896") && !said(&white, 7).contains("alone"));
    assert!(!said(&grey, 2).contains("clamped") && said(&grey, 7).contains("rounding alone"));
    check_scenario(&white, "white");
}
