//! Pictures drawn at build time, so that no lab's code is needed to see them.

mod picture;
mod skeleton;

use anyhow::{Result, anyhow};
use fewerbits_labs::{Lab, Link, Rich, Scenario};
use fewerbits_scene::{Size, escape_xml};
use serde_json::{Value, json};

use picture::Detail;

/// The lab that runs at the top of the home page.
const HOME_LAB: &str = "huffman";
/// Stages on a phone (short, tall, and on its side), a tablet and three laptops.
const STAGES: [(f64, f64); 7] = [
    (375.0, 280.0),
    (390.0, 430.0),
    (514.0, 340.0),
    (780.0, 600.0),
    (900.0, 480.0),
    (990.0, 400.0),
    (990.0, 510.0),
];
/// With its worker, this lab has room in the download for only three phones and a laptop.
const HEAVIEST_LAB: &str = "jpeg";
const FEW_STAGES: [(f64, f64); 4] = [STAGES[0], STAGES[1], STAGES[2], STAGES[6]];
const HOME_STAGES: [(f64, f64); 4] = [(357.0, 280.0), (372.0, 380.0), (550.0, 280.0), (790.0, 420.0)];
const THUMBNAIL: Size = Size { width: 760.0, height: 420.0 };

fn open(lab: &str) -> Result<Scenario> {
    Scenario::open(&Link::new(lab)).map_err(|error| anyhow!("cannot open {lab}: {}", error.message))
}

/// The files that `web/boot/first.js` shows: one for the home page and one for each lab, by the page's name.
pub(crate) fn first_frames() -> Result<Vec<(&'static str, String)>> {
    let home = frames(&open(HOME_LAB)?, &HOME_STAGES, skeleton::home_caption);
    let mut files =
        vec![("home", json!({ "page": skeleton::home_page(HOME_LAB), "frames": home }).to_string())];
    for lab in Lab::all() {
        let scenario = open(lab.key)?;
        let stages = if lab.key == HEAVIEST_LAB { &FEW_STAGES[..] } else { &STAGES };
        let file = json!({ "page": skeleton::lab_page(&scenario), "frames": frames(&scenario, stages, skeleton::lab_caption) });
        files.push((lab.key, file.to_string()));
    }
    Ok(files)
}

fn frames(scenario: &Scenario, stages: &[(f64, f64)], caption: fn(&Rich) -> String) -> Vec<Value> {
    let frame = |&(width, height): &(f64, f64)| {
        let frame = scenario.frame(0, Size { width, height });
        let attributes =
            format!("class='picture' role='img' aria-label='{}'", escape_xml(&frame.description));
        json!({
            "width": width,
            "height": height,
            "picture": picture::svg(&frame.scene, &attributes, Detail::Full),
            "caption": caption(&frame.caption),
        })
    };
    stages.iter().map(frame).collect()
}

/// A line for each lab, in the order of the course.
pub(crate) fn thumbnails() -> Result<String> {
    let line = |lab: &Lab| {
        let scenario = open(lab.key)?;
        let scene = scenario.frame(fullest_step(&scenario), THUMBNAIL).scene;
        Ok(picture::svg(&scene, "class='picture'", Detail::Thumbnail) + "\n")
    };
    Lab::all().map(line).collect()
}

/// The end of the longest phase.
fn fullest_step(scenario: &Scenario) -> usize {
    let phases = scenario.phases();
    let longest = (0..phases.len()).rev().max_by_key(|&index| phases[index].steps).unwrap_or(0);
    phases.iter().take(longest + 1).map(|phase| phase.steps).sum::<usize>().saturating_sub(1)
}
