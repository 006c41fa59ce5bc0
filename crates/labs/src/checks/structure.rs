//! The shape of each lab's Rust: imports run one way, and there is no prose and no reading of formatted numbers.
//! Nor is there prose in the rest of this crate, or in the web app.

use super::labs;
use proc_macro2::{TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// Each Rust file under a folder of `src`, as tokens, up to its tests.
fn sources(folder: &Path) -> Vec<(PathBuf, Vec<String>)> {
    let mut found = Vec::new();
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.file_stem().is_some_and(|name| name.to_string_lossy().ends_with("tests")) {
        } else if path.is_dir() {
            found.extend(sources(&path));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = std::fs::read_to_string(&path).unwrap();
            let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
            found.push((path, tokens(code.parse().unwrap())));
        }
    }
    found
}

/// Without comments and attributes. A group is marked by "(" and ")", whatever its brackets.
fn tokens(stream: TokenStream) -> Vec<String> {
    let mut all: Vec<String> = Vec::new();
    for tree in stream {
        match tree {
            TokenTree::Group(_)
                if all.ends_with(&["#".into()]) || all.ends_with(&["#".into(), "!".into()]) =>
            {
                all.push(String::new());
            }
            TokenTree::Group(group) => {
                all.extend([vec!["(".into()], tokens(group.stream()), vec![")".into()]].concat())
            }
            other => all.push(other.to_string()),
        }
    }
    all
}

fn source_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn lab_sources() -> impl Iterator<Item = (PathBuf, Vec<String>)> {
    labs().flat_map(|lab| sources(&source_folder().join("course").join(lab.key)))
}

/// The names that follow each `root::`, one by one or in a group.
fn names_after<'a>(root: &str, tokens: &'a [String]) -> Vec<&'a str> {
    let mut names = Vec::new();
    for at in (0..tokens.len()).filter(|&at| tokens[at] == root && tokens[at + 1] == ":") {
        let mut depth = 0;
        for (before, token) in tokens[at + 2..].iter().zip(&tokens[at + 3..]) {
            depth += i32::from(token == "(") - i32::from(token == ")");
            let starts_path = depth == 0 && before == ":" || depth == 1 && (before == "(" || before == ",");
            names.extend((starts_path && token != ")").then_some(token.as_str()));
            if depth == 0 {
                break;
            }
        }
    }
    names
}

#[test]
fn a_lab_uses_only_the_kit_and_its_files_import_one_way() {
    for lab in labs() {
        let folder = source_folder().join("course").join(lab.key);
        let mut imports: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
        for (path, tokens) in sources(&folder) {
            assert_eq!(path.parent(), Some(&*folder), "a lab is one folder of files");
            assert!(
                names_after("crate", &tokens).iter().all(|&name| name == "kit"),
                "{path:?} reaches past the kit"
            );
            let file = path.file_stem().unwrap().to_string_lossy().into_owned();
            let used = names_after("super", &tokens).into_iter().filter(|&name| name != "say" && name != "*");
            imports.insert(file, used.map(str::to_owned).collect());
        }
        // Whatever is left imports a file in a circle, or an item of mod.rs, which imports them all.
        while let Some(free) = imports.iter().find(|(_, used)| used.is_empty()).map(|(file, _)| file.clone())
        {
            imports.remove(&free);
            imports.values_mut().for_each(|used| used.retain(|file| *file != free));
        }
        assert!(imports.is_empty(), "{} has an import circle among {imports:?}", lab.key);
    }
}

/// Keys of items and of links are lower case and have no punctuation. Formulas have no long words.
fn is_prose(literal: &str) -> bool {
    let outside_braces: String = literal.split('{').map(|piece| piece.rsplit('}').next().unwrap()).collect();
    let words: Vec<&str> = outside_braces.trim_matches('"').split(' ').collect();
    let is_word = |word: &str| word.len() > 2 && word.bytes().skip(1).all(|byte| byte.is_ascii_lowercase());
    let is_capitalised =
        |word: &&str| word.starts_with(char::is_uppercase) && is_word(word.trim_end_matches([':', '.', ',']));
    let ends_clause = |word: &&str| word.strip_suffix(['.', ',', '?']).is_some_and(is_word);
    let is_query = literal.contains('=') && !literal.contains(" =");
    !is_query
        && (words.iter().any(|word| is_capitalised(word) || ends_clause(word))
            || words.iter().filter(|word| is_word(word)).count() > 3)
}

#[test]
fn prose_is_told_from_keys_and_formulas() {
    for prose in [r#""Entropy H""#, r#"" is {} long.""#, r#""the two lightest items here""#] {
        assert!(is_prose(prose), "{prose}");
    }
    for other in [r#""picked label {Row}""#, r#""log{} 1/p""#, r#""H ≤ L < H + 1""#, r#""text=Bill+Gates.""#]
    {
        assert!(!is_prose(other), "{other}");
    }
}

#[test]
fn no_lab_holds_prose_or_reads_a_formatted_number() {
    let mut faults = Vec::new();
    for (path, tokens) in lab_sources() {
        let is_read = |at: usize| {
            let readers = [
                "contains",
                "starts_with",
                "ends_with",
                "replace",
                "strip_prefix",
                "strip_suffix",
                "split_once",
            ];
            tokens[at.saturating_sub(5)..at].iter().any(|token| readers.contains(&token.as_str()))
        };
        let is_fault = |&(at, token): &(usize, &String)| {
            token.starts_with('"') && is_prose(token) && tokens[at - 2] != "expect"
                || token.starts_with(['"', '\'']) && token.contains(['≈', '×', '…']) && is_read(at)
        };
        let name = path.strip_prefix(source_folder()).unwrap();
        faults.extend(
            tokens.iter().enumerate().filter(is_fault).map(|(_, token)| format!("{name:?}: {token:.80}")),
        );
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

/// Literals that look like prose, and are not.
const NOT_PROSE: [&[&str]; 5] = [DOM_NAMES, SELECTORS, PROPER_NAMES, RECOGNISED, KEYS];
const DOM_NAMES: &[&str] = &["Enter", "Escape", "Home", "End", "Page", "Files"];
const SELECTORS: &[&str] = &["button, label", "textarea, input", ".staged, .frame-bar, .practice"];
const PROPER_NAMES: &[&str] = &["Markdown", "Beamer", "Fewer Bits Math"];
/// Words that are looked for in what was typed.
const RECOGNISED: &[&str] = &["Fraction", "Rational", "Decimal", "Symbol", "approx."];
const KEYS: &[&str] = &["fewerbits.{key}", "after."];
/// The labs have a test of their own. The files hold only recognised words, and only CSS.
const UNSEARCHED: [&str; 4] =
    ["src/course", "src/checks", "src/kit/input/headings.rs", "../../web/src/palette.rs"];

/// In `html!`, even one word is shown or spoken if it is a label or stands among elements.
fn is_shown(tokens: &[String], at: usize) -> bool {
    let around: Vec<&str> = tokens[at.saturating_sub(3)..].iter().take(6).map(String::as_str).collect();
    let is_placed = matches!(
        around[..],
        [_, "label" | "title" | "placeholder" | "alt", "=", ..] | [_, ">" | ")", "(", _, ")", "<" | "("]
    );
    is_placed && tokens[at].contains(char::is_alphabetic)
}

fn prose_in(tokens: &[String]) -> Vec<&str> {
    // What a failed check says is for the programmer.
    let is_fault = |at: usize| {
        let mut statement = tokens[..at].iter().rev().take_while(|token| *token != ";");
        tokens[at - 2] == "expect" || statement.any(|token| token == "assert")
    };
    let prose = |at: usize| {
        let literal = tokens[at].trim_start_matches(['r', '#']).trim_end_matches('#');
        let text = literal.strip_prefix('"')?.strip_suffix('"')?;
        let is_for_reader = is_prose(literal) && !is_fault(at) || is_shown(tokens, at);
        (is_for_reader && !NOT_PROSE.concat().contains(&text)).then_some(text)
    };
    (0..tokens.len()).filter_map(prose).collect()
}

#[test]
fn prose_is_found_in_code_and_in_markup() {
    let code = r#"fn view() {
        assert!(is_open, "The run is not open.");
        let keys = ["Escape", "End of the run"];
        html! { <p class="quiet small" title="speed">{step}{" of "}{steps}{" / "}</p> }
    }"#;
    assert_eq!(prose_in(&tokens(code.parse().unwrap())), ["End of the run", "speed", " of "]);
}

#[test]
fn no_prose_is_left_outside_the_labs() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut faults = Vec::new();
    for (path, tokens) in ["src", "../../web/src"].into_iter().flat_map(|folder| sources(&root.join(folder)))
    {
        let name = path.strip_prefix(root).unwrap();
        if !UNSEARCHED.iter().any(|unsearched| name.starts_with(unsearched)) {
            faults.extend(prose_in(&tokens).iter().map(|text| format!("{}: {text:.80}", name.display())));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
