//! Ignoring case. Unicode's full tables would add 8 KB to every visit.

/// Lower case, for the basic Latin, Greek and Cyrillic letters and those of Latin-1.
pub(crate) fn lower(text: &str) -> String {
    let lower = |letter: char| match letter {
        'A'..='Z' | 'À'..='Ö' | 'Ø'..='Þ' | 'Α'..='Ω' | 'А'..='Я' => {
            char::from_u32(u32::from(letter) + 32)
        }
        _ => None,
    };
    text.chars().map(|letter| lower(letter).unwrap_or(letter)).collect()
}

#[test]
fn it_agrees_with_unicode_on_the_letters_that_it_covers() {
    let text = "HÄUFIGKEIT × Probabilité ÞØ ΑΘΩ ЧАСТОТА Я ß 😀";
    assert_eq!(lower(text), text.to_lowercase());
}
