//! Checks that every lab gets through the registry, and the helpers that a lab's own tests call.
//!
//! `LAB=huffman,kraft cargo test -p fewerbits-labs` runs the registry's checks on those labs only.

mod captions;
mod comma;
mod fixtures;
mod fuzz;
mod jobs;
mod kept;
mod languages;
mod limits;
mod marking;
mod pictures;
mod problems;
mod prose;
mod reading;
mod refusals;
mod round_trips;
mod solutions;
mod structure;
mod tex;
mod tries;
mod walkthrough;

pub(crate) use languages::in_test_language;
pub(crate) use pictures::moves::{cards_giving_way, glides};
pub(crate) use pictures::{check_every_step, check_scenario};
pub(crate) use problems::check_answers;
pub(crate) use tries::check_try_it;

use crate::{Lab, Link, Scenario};
use fewerbits_scene::{Control, Size};
use proptest::test_runner::{Config, RngSeed};

/// Settings for a property test that runs the same cases every time.
pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1952), failure_persistence: None, ..Config::default() }
}

pub(crate) fn open(link: &str) -> Scenario {
    // The guide's lab is in no registry.
    let open = |link: Link| match link.page() {
        "comma" => Scenario::of(&comma::LAB, &link, None),
        _ => Scenario::open(&link),
    };
    Link::parse(link).and_then(open).unwrap_or_else(|error| panic!("{link}: {error}"))
}

/// The `result` object of a link.
pub(crate) fn result(link: &str) -> serde_json::Value {
    open(link).report()["result"].take()
}

/// The link after pressing the button in this step's picture whose name starts with `name`.
pub(crate) fn pressed(scenario: &Scenario, step: usize, name: &str) -> String {
    let scene = scenario.frame(step, Size::LAPTOP).scene;
    let edit = scene.items().find_map(|item| match item.control.as_deref()? {
        Control::Button { id, label } if label.starts_with(name) => scenario.press(step, id),
        _ => None,
    });
    scenario.link().clone().edited(&edit.unwrap_or_else(|| panic!("no button “{name}”"))).to_string()
}

/// The labels that fly as this step arrives, in order.
pub(crate) fn travellers(link: &str, step: usize) -> Vec<String> {
    let scene = open(link).frame(step, Size::LAPTOP).scene;
    let flying = scene.items().filter(|item| item.opacity == 0.0 && item.origin.is_some());
    flying.filter_map(|item| Some(item.as_text()?.content())).collect()
}

/// The message with which a link is refused.
pub(crate) fn refusal(link: &str) -> String {
    Link::parse(link)
        .and_then(|link| Scenario::open(&link))
        .err()
        .unwrap_or_else(|| panic!("{link} opened"))
        .message
}

pub(crate) fn labs() -> impl Iterator<Item = &'static Lab> {
    let wanted = std::env::var("LAB").ok();
    Lab::all().filter(move |lab| wanted.as_ref().is_none_or(|keys| keys.split(',').any(|key| key == lab.key)))
}

/// English letters and the space, per thousand characters, rounded from commonly published frequencies.
const ENGLISH: &str = "\" \":183,e:103,t:75,a:65,o:62,n:57,i:57,s:53,r:50,h:50,l:33,d:33,u:23,c:22,m:20,f:20,w:17,g:16,p:15,y:14,b:13,v:8,k:6,x:1,j:1,q:1,z:1";

/// Each example, and for a lab with a source, sources that strain a layout.
fn trial_links(lab: &Lab) -> Vec<String> {
    let mut links: Vec<Link> = lab.examples.iter().map(|example| lab.example_link(example)).collect();
    if lab.fields.first().is_some_and(|field| field.key == "source") {
        let fibonacci = std::iter::successors(Some((1u32, 1u32)), |&(a, b)| Some((b, a + b))).take(20);
        let fibonacci = fibonacci.map(|(weight, _)| weight.to_string()).collect::<Vec<_>>().join(",");
        let awkward = "Wolfgang Amadeus Mozart:1/7, \"<b>\":2/7, 👩‍🏫:0.12345678901234567, \" \":1e-9";
        links.extend(
            [ENGLISH, &fibonacci, awkward, "z:1"].map(|source| Link::new(lab.key).with("source", source)),
        );
    }
    links.iter().map(Link::to_string).collect()
}
