use super::*;
use crate::checks::{open, seeded};
use proptest::prelude::*;

const FILE: &str = include_str!("../../tests/fixtures/deck-v1.json");
const LINK: &str = include_str!("../../tests/fixtures/deck-v1.link");

fn fixture() -> Deck {
    Deck::read(FILE).unwrap()
}

fn link(text: &str) -> Link {
    Link::parse(text).unwrap()
}

fn packed_fixture() -> String {
    link(LINK).get("deck").unwrap().to_owned()
}

fn at_slide(number: usize) -> (Showing, Link) {
    let view = fixture().slide_link(number - 1, &link("deck?deck=mine&present=1")).unwrap();
    (Showing::new(fixture(), &view).unwrap(), view)
}

#[test]
fn a_version_1_file_and_link_open_whole() {
    assert_eq!(fixture().write(), FILE);
    assert_eq!(Deck::unpack(&packed_fixture()), Ok(fixture()));
}

#[test]
fn a_file_written_by_hand_needs_only_links() {
    let file = r#"{"format": "fewerbits-deck", "version": 1,
        "slides": [{"link": "https://example.org/#/huffman?step=3&present=1&deck=other&slide=9"}]}"#;
    let deck = Deck::read(file).unwrap();
    assert_eq!((deck.name(), deck.slides[0].link.to_string().as_str()), ("Untitled deck", "huffman?step=3"));
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn any_text_survives_a_file_and_a_link(
        title in "(?s).{0,20}",
        parts in prop::collection::vec(("(?s).{0,20}", "(?s).{0,40}", any::<Option<u16>>()), 0..5),
    ) {
        let slide = |(title, text, until): (String, String, Option<u16>)| Slide {
            link: Link::new("huffman").with("text", &text),
            title,
            notes: text,
            until: until.map(usize::from),
        };
        let deck = Deck { title, slides: parts.into_iter().map(slide).collect() };
        prop_assert_eq!(&Deck::read(&deck.write()).unwrap(), &deck);
        let address = Link::new("deck").with("deck", &deck.pack().unwrap()).to_string();
        prop_assert_eq!(Deck::unpack(link(&address).get("deck").unwrap()), Ok(deck));
    }
}

#[test]
fn a_bad_file_is_refused_with_the_cause() {
    for (file, cause) in [
        (FILE[..200].to_owned(), "cut short"),
        (include_str!("../../tests/fixtures/progress-v1.json").to_owned(), "not a Fewer Bits deck"),
        (FILE.replace("\"version\": 1", "\"version\": 2"), "newer"),
        (FILE.replace("\"slides\"", "\"pages\""), "no list of slides"),
        (FILE.replace("\"until\": 4", "\"until\": -4"), "last step of slide 1"),
        (FILE.replace("unheard-of?window=8", ""), "link of slide 2"),
        (FILE.replace("\"Your turn\"", "7"), "title of slide 4"),
        (FILE.replace("Your turn", &"é".repeat(121)), "Slide 4 has a title of 121 characters"),
        (FILE.replace("A volunteer picks.", &"x".repeat(2_001)), "limit is 2,000"),
        (FILE.replace("3,2,1", &"1,".repeat(31_000)), "limit is 60 KiB"),
    ] {
        let message = Deck::read(&file).unwrap_err().message;
        assert!(message.contains(cause), "{cause}: {message}");
    }
}

#[test]
fn a_link_cut_or_changed_anywhere_is_refused() {
    let packed = packed_fixture();
    for at in 1..packed.len() {
        assert!(Deck::unpack(&packed[..at]).unwrap_err().message.contains("cut short"), "{at}");
        let other = if &packed[at..=at] == "a" { "b" } else { "a" };
        let changed = format!("{}{other}{}", &packed[..at], &packed[at + 1..]);
        assert!(Deck::unpack(&changed).unwrap_err().message.contains("damaged"), "{at}");
    }
    assert!(Deck::unpack("2.anything").unwrap_err().message.contains("newer"));
    assert_eq!(Deck::unpack(&format!("{packed}).")), Ok(fixture()), "a sentence's end may stick to a link");
}

#[test]
fn a_deck_too_long_for_a_link_still_makes_a_file() {
    let slide = Slide { notes: "x".repeat(NOTES_CHARACTERS), ..fixture().slides.remove(0) };
    let mut deck = Deck { title: String::new(), slides: vec![slide.clone(); MOST_SLIDES] };
    assert!(deck.pack().unwrap_err().message.contains("as a file"));
    assert_eq!(Deck::read(&deck.write()).as_ref(), Ok(&deck));
    deck.slides.push(slide);
    assert!(deck.check().unwrap_err().message.contains("101 slides"));
}

#[test]
fn the_clicker_passes_over_a_missing_lab_and_comes_back_to_where_it_left() {
    let (first, view) = at_slide(1);
    assert_eq!(first.clicked(Direction::Back, &view), None);
    let on = first.clicked(Direction::On, &view).unwrap();
    assert_eq!(on.to_string(), "huffman?text=caf%C3%A9&step=last&present=1&slide=3&deck=mine");
    let (third, _) = at_slide(3);
    assert_eq!(third.clicked(Direction::Back, &on), Some(view.clone().with("step", "4")));
    assert_eq!(third.turned(Direction::Back, &on), Some(view));
    assert_eq!(at_slide(4).0.clicked(Direction::On, &on), None);
    for slide in ["0", "5", "x"] {
        assert!(Showing::new(fixture(), &on.clone().with("slide", slide)).is_err(), "{slide}");
    }
}

#[test]
fn a_slides_ends_hold_only_between_them_and_on_its_own_input() {
    let (showing, view) = at_slide(1);
    let ends_with = |key: &str, value: &str| {
        let view = view.clone().with(key, value);
        let scenario = open(&view.to_string());
        let Ends { first, last, .. } = showing.ends(&scenario, &view);
        (first, Some(last).filter(|last| last + 1 < scenario.steps()))
    };
    assert_eq!(ends_with("step", "4"), (2, Some(4)));
    assert_eq!(ends_with("flip", "1"), (2, Some(4)));
    assert_eq!(ends_with("step", "1"), (0, Some(4)));
    assert_eq!(ends_with("step", "5"), (2, None));
    assert_eq!(ends_with("radix", "3"), (0, None));
}

#[test]
fn a_slide_is_updated_with_a_new_input_or_choice_and_not_with_a_step() {
    let link = |text: &str| Link::parse(text).unwrap();
    let slide = Slide {
        notes: "Ask".into(),
        until: Some(5),
        ..Slide::new("Ties", &link("huffman?source=2,1,1&step=2"))
    };
    let showing = Showing { deck: Deck { title: String::new(), slides: vec![slide] }, index: 0 };
    let updated =
        |view| showing.updated(&link(view)).map(|slide| (slide.link.to_string(), slide.until, slide.notes));
    assert_eq!(updated("huffman?source=2,1,1&step=4&deck=my-1&slide=1&present=1"), None);
    assert_eq!(
        updated("huffman?source=2,1,1&step=4&flip=1&deck=my-1"),
        Some(("huffman?source=2,1,1&step=2&flip=1".into(), Some(5), "Ask".into()))
    );
    assert_eq!(
        updated("huffman?source=3,1&step=4"),
        Some(("huffman?source=3,1&step=4".into(), None, "Ask".into()))
    );
}

#[test]
fn a_slide_must_run_forwards_and_within_its_run() {
    let fault = |start: &str, until, steps| {
        let slide = Slide { until, ..Slide::new("", &Link::new("huffman").with("step", start)) };
        slide.check_steps(steps).err().map(|error| error.message).unwrap_or_default()
    };
    assert_eq!(fault("19", Some(9), None), "A slide cannot start at step 20 and end at step 10.");
    assert_eq!(fault("last", Some(9), Some(30)), "A slide cannot start at step 30 and end at step 10.");
    assert_eq!(fault("499", None, Some(30)), "There is no step 500: the run has 30.");
    assert_eq!(fault("0", Some(30), Some(30)), "There is no step 31: the run has 30.");
    assert_eq!(fault("29", Some(29), Some(30)) + &fault("last", None, Some(30)), "");
}
