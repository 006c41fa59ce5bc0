//! A worksheet's link: `worksheet?skills=huffman.build,kraft&level=2&variants=3&seed=7&title=Quiz+1`.

use super::say;
use crate::kit::error::{InputError, Result};
use crate::kit::input::visible;
use crate::kit::lab::Lab;
use crate::kit::link::Link;
use crate::kit::study::{Level, Skill};

pub const PAGE: &str = "worksheet";
pub const MOST_VARIANTS: usize = 100;
const MOST_PROBLEMS: usize = 1000;
const LONGEST_TITLE: usize = 100;

const DEFAULTS: [(&str, &str); 4] = [
    ("skills", "huffman.build,huffman.decode,huffman.average"),
    ("level", "1"),
    ("variants", "1"),
    ("seed", "1"),
];
/// `show` belongs to the page, which previews the sheets or the key.
const OTHER_KEYS: [&str; 3] = ["title", "sides", "show"];

pub(super) struct Choices {
    /// In the order of the course, and never empty.
    pub skills: Vec<(&'static Lab, &'static Skill)>,
    pub level: Level,
    pub variants: usize,
    pub seed: u64,
    pub title: String,
    /// Whether it may be printed on both sides of the paper.
    pub is_two_sided: bool,
    pub link: Link,
}

/// The link with every choice that it leaves out spelled out.
pub fn complete(link: &Link) -> Link {
    let defaults = DEFAULTS.into_iter().fold(Link::new(PAGE), |all, (key, value)| all.with(key, value));
    link.pairs().fold(defaults, |all, (key, value)| all.with(key, value))
}

fn all_skills() -> impl Iterator<Item = (&'static Lab, &'static Skill)> {
    Lab::all().flat_map(|lab| lab.skills.iter().map(move |skill| (lab, skill)))
}

fn names(link: &Link) -> impl Iterator<Item = &str> {
    link.get("skills").unwrap_or_default().split([',', ' ']).filter(|name| !name.is_empty())
}

/// Whether a [complete] link names the skill, or its whole lab.
pub fn is_chosen(link: &Link, lab: &Lab, skill: &Skill) -> bool {
    names(link).any(|name| name == lab.key || name.split_once('.') == Some((lab.key, skill.key)))
}

/// The link with just the skills that are `wanted`. Each is named, so that a lab may gain others.
pub fn with_skills(link: Link, wanted: &dyn Fn(&Lab, &Skill) -> bool) -> Link {
    let kept = all_skills().filter(|(lab, skill)| wanted(lab, skill));
    link.with(
        "skills",
        &kept.map(|(lab, skill)| format!("{}.{}", lab.key, skill.key)).collect::<Vec<_>>().join(","),
    )
}

fn check_name(name: &str) -> Result<()> {
    let (lab, skill) = name.split_once('.').map_or((name, None), |(lab, skill)| (lab, Some(skill)));
    let lab = Lab::of(&Link::new(lab))?;
    let practice = skill.iter().fold(Link::new(lab.key), |link, skill| link.with("skill", skill));
    lab.practice(&practice)
        .map(drop)
        .map_err(|error| InputError::new(say::in_lab(lab.title, error.to_string())))
}

fn read_variants(typed: &str, skills: usize) -> Result<usize> {
    let variants = typed.trim().parse().ok().filter(|count| (1..=MOST_VARIANTS).contains(count));
    let variants: usize =
        variants.ok_or_else(|| InputError::new(say::bad_variants(MOST_VARIANTS, visible(typed))))?;
    if variants * skills > MOST_PROBLEMS {
        return Err(InputError::new(say::too_many_problems(
            variants,
            skills,
            variants * skills,
            MOST_PROBLEMS,
        )));
    }
    Ok(variants)
}

fn read_is_two_sided(typed: Option<&str>) -> Result<bool> {
    match typed.map(str::trim) {
        None | Some("2") => Ok(true),
        Some("1") => Ok(false),
        Some(other) => Err(InputError::new(say::bad_sides(visible(other)))),
    }
}

impl Choices {
    pub(super) fn problems(&self) -> usize {
        self.skills.len() * self.variants
    }

    /// The choices, and notices of what was ignored.
    pub(super) fn read(link: &Link) -> Result<(Self, Vec<String>)> {
        let link = complete(link);
        names(&link).try_for_each(check_name).map_err(|error| error.in_key("skills"))?;
        let skills: Vec<_> = all_skills().filter(|(lab, skill)| is_chosen(&link, lab, skill)).collect();
        let (lab, _) = skills.first().ok_or_else(|| InputError::new(say::no_skills()).in_key("skills"))?;
        let (_, level, seed) = lab.practice(&link.clone().without("skill"))?;
        let variants = read_variants(link.get("variants").unwrap_or_default(), skills.len())
            .map_err(|error| error.in_key("variants"))?;
        let title = link
            .get("title")
            .map(str::trim)
            .filter(|title| !title.is_empty())
            .unwrap_or(say::default_title());
        if title.chars().count() > LONGEST_TITLE {
            return Err(InputError::new(say::title_too_long(LONGEST_TITLE)).in_key("title"));
        }
        let is_two_sided = read_is_two_sided(link.get("sides")).map_err(|error| error.in_key("sides"))?;
        let is_known =
            |key: &str| OTHER_KEYS.contains(&key) || DEFAULTS.iter().any(|(known, _)| *known == key);
        let unknown = link.pairs().filter(|(key, _)| !is_known(key)).take(5);
        let notices = unknown.map(|(key, _)| say::no_such_key(visible(key))).collect();
        let title = title.to_owned();
        Ok((Self { skills, level, variants, seed, title, is_two_sided, link: link.without("show") }, notices))
    }
}
