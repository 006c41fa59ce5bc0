//! Draws moves as an SVG contact sheet, with a row for each. With one frame to a row it draws the steps at rest.
//!
//!     cargo run -p fewerbits-labs --example filmstrip -- 'huffman' 990x490 3,4,5 6 > strip.svg

use fewerbits_labs::{Link, Scenario};
use fewerbits_scene::{Glide, Size, to_svg};
use std::error::Error;

const GUTTER: f64 = 8.0;
/// Steps at rest are set this many to a row.
const STILLS: usize = 4;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [link, size, steps, frames] = &arguments[..] else {
        return Err("usage: filmstrip LINK WIDTHxHEIGHT STEP,STEP,… FRAMES".into());
    };
    let scenario = Scenario::open(&Link::parse(link)?)?;
    let (width, height) = size.split_once('x').ok_or("the size is written as 990x490")?;
    let (stage, frames) = (Size { width: width.parse()?, height: height.parse()? }, frames.parse::<usize>()?);

    let mut pictures = Vec::new();
    for step in steps.split(',') {
        let step: usize = step.parse()?;
        let [from, to] = [step.saturating_sub(1), step].map(|step| scenario.frame(step, stage).scene);
        let mut glide = Glide::new(&from, &to);
        pictures.extend((1..=frames).map(|frame| to_svg(glide.at(frame as f64 / frames as f64), link)));
    }
    let columns = if frames == 1 { STILLS.min(pictures.len()) } else { frames };
    let (across, down) = (stage.width + GUTTER, stage.height + GUTTER);
    let (width, height) = (columns as f64 * across, pictures.len().div_ceil(columns) as f64 * down);
    println!(r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}">"#);
    println!(r#"<rect width="100%" height="100%" fill="grey"/>"#);
    for (index, picture) in pictures.iter().enumerate() {
        let (x, y) = ((index % columns) as f64 * across, (index / columns) as f64 * down);
        println!(r#"<g transform="translate({x} {y})">{picture}</g>"#);
    }
    println!("</svg>");
    Ok(())
}
