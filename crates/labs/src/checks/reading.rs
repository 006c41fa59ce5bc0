//! The reading states its theorems with their conditions, and its formulas are all in the font that we ship.

use super::labs;
use crate::reading;

fn pages() -> impl Iterator<Item = (&'static str, &'static str)> {
    labs().map(|lab| lab.key).chain(["glossary"]).map(|key| (key, reading(key).unwrap()))
}

fn without_tags(html: &str) -> String {
    html.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text)).collect()
}

/// A browser draws a lone Latin or Greek letter with the italic character that Unicode has for it.
fn italic(letter: char) -> Option<char> {
    let (first, first_italic) = match letter {
        'h' => return Some('ℎ'),
        'a'..='z' => ('a', '𝑎'),
        'A'..='Z' => ('A', '𝐴'),
        'α'..='ω' => ('α', '𝛼'),
        _ => return None,
    };
    char::from_u32(u32::from(first_italic) + u32::from(letter) - u32::from(first))
}

#[test]
fn the_maths_font_has_every_character_of_every_formula() {
    let kept = include_str!("../../../../web/fonts/characters.txt");
    for (key, page) in pages() {
        for formula in page.split("<math").skip(1).filter_map(|rest| rest.split("</math>").next()) {
            let text = without_tags(formula).replace("&lt;", "<").replace("&gt;", ">");
            let is_alone = |letter: &char| formula.contains(&format!("<mi>{letter}</mi>"));
            for character in text.chars().chain(text.chars().filter(is_alone).filter_map(italic)) {
                assert!(kept.contains(character), "{key}: {character} is missing; see web/fonts/README.md");
            }
        }
    }
}

/// A code that is only lossless for single symbols can average less than the entropy.
#[test]
fn the_entropy_is_a_limit_only_for_codes_that_can_be_decoded() {
    for (key, page) in pages() {
        let text = without_tags(page).replace('\n', " ").to_lowercase();
        for claim in ["code averages fewer", "code beats the entropy", "code has a smaller average"] {
            for before in text.match_indices(claim).map(|(place, _)| &text[..place]) {
                assert!(
                    before.ends_with("uniquely decodable ") || before.ends_with("prefix "),
                    "{key}: {claim}"
                );
            }
        }
    }
}
