use crate::checks::{check_answers, check_every_step, check_try_it, open, refusal, result, seeded};
use crate::{Link, Span, Verdict};
use fewerbits_scene::Size;
use proptest::prelude::*;

const QUARTERS: &str = "arithmetic?source=a:1/4,b:3/4";

fn caption(link: &str, step: usize) -> String {
    open(link).frame(step, Size::LAPTOP).caption.to_string()
}

/// The verdict on the last of these moves; the others must be right.
fn verdict(link: &str, moves: &[&[&str]]) -> Verdict {
    let scenario = open(link);
    let mut attempt = scenario.attempt(scenario.link()).unwrap();
    let mut verdicts: Vec<Verdict> = moves
        .iter()
        .map(|parts| attempt.answer(&parts.iter().map(|&part| part.to_owned()).collect::<Vec<_>>()))
        .collect();
    let last = verdicts.pop().unwrap();
    assert!(verdicts.iter().all(Verdict::is_right), "{verdicts:?}");
    last
}

fn mistake(verdict: Verdict) -> &'static str {
    let Verdict::Wrong { mistake, .. } = verdict else { panic!("{verdict:?}") };
    mistake.unwrap_or("unnamed")
}

/// The link with the transitions that its panel offers to count.
fn with_counted_rows(link: Link) -> Link {
    let frame = open(&link.to_string()).frame(0, Size::LAPTOP);
    let lines = frame.panels.iter().filter_map(|panel| match panel {
        crate::Panel::Note { lines, .. } => Some(lines),
        _ => None,
    });
    lines.flatten().flat_map(|line| &line.0).fold(link, |link, span| match span {
        Span::Action { edit, .. } => link.edited(edit),
        _ => link,
    })
}

#[test]
fn each_problem_agrees_with_its_solution() {
    let text = |value: &serde_json::Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    let check = |skill, answer: &dyn Fn(&serde_json::Value) -> Vec<String>| {
        check_answers(&super::LAB, skill, |result, _| answer(result));
    };
    let exact = |value: &serde_json::Value| text(value).parse::<crate::kit::Exact>().unwrap();
    check("interval", &|result| vec![text(&result["low"]), text(&result["high"])]);
    check("shortest", &|result| vec![text(&result["encoded"])]);
    check("decode", &|result| vec![text(&result["decoded"])]);
    check("bits", &|result| vec![text(&result["information"]), text(&result["encoded"]).len().to_string()]);
    check("counts", &|result| vec![(exact(&result["high"]) - exact(&result["low"])).to_string()]);
    check("rate", &|result| vec![text(&result["entropy_rate"])]);
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn any_text_comes_back_from_its_digits_alone(text in "(\\PC|[ab \n]|e\u{301}|👩‍🏫){1,24}") {
        for model in ["static", "adaptive", "markov"] {
            let link = with_counted_rows(Link::new("arithmetic").with("text", &text).with("model", model));
            for output in ["decimal", "binary", "midpoint", "dyadic"] {
                let link = link.clone().with("output", output);
                let sender = open(&link.to_string());
                let digits = sender.report()["result"]["encoded"].take();
                let link = link.with("decode", digits.as_str().unwrap()).with("length", &sender.implied("length").unwrap());
                prop_assert_eq!(&result(&link.to_string())["decoded"], &text, "{} {}", model, output);
            }
        }
    }
}

#[test]
fn every_output_and_model_is_legible_on_awkward_sources() {
    let long_names = "Wolfgang Amadeus Mozart:1/7,Johann Sebastian Bach:0.12345678901234567,c:1e-9,d:3,e:1";
    for settings in
        ["output=binary&model=adaptive", "output=midpoint&model=markov", "output=dyadic", "view=floats"]
    {
        for source in [long_names, "z:1", "a:1e-99,b:1&message=aba"] {
            let link = format!("arithmetic?source={source}&{settings}");
            check_every_step(&link);
            check_try_it(&link);
        }
    }
}

#[test]
fn the_limits_are_legible() {
    let counts: Vec<String> = (1..=512).map(|count| count.to_string()).collect();
    check_every_step(&format!("arithmetic?source={}&model=adaptive", counts.join(",")));
    let long = format!("arithmetic?source=a:0.3,b:0.6,c:0.1&message={}", "cabb".repeat(500));
    check_every_step(&long);
    check_every_step(&format!("{long}&view=floats"));
    check_try_it(&long);
}

#[test]
fn deep_ends_differ_and_have_their_settled_digits_marked() {
    let scenario = open(&format!("arithmetic?source=a:0.3,b:0.6,c:0.1&message={}", "cabb".repeat(125)));
    let frame = scenario.frame(3 * 500 - 1, Size::LAPTOP);
    let text = |key| frame.scene.items().find(|item| item.key == key).unwrap().as_text().unwrap();
    let [low, high] = ["bar 500 edge 0", "bar 500 edge 3"].map(text);
    assert_ne!(low.content(), high.content());
    assert_eq!(low.runs[0], high.runs[0]);
    assert!(low.runs[0].mark.is_some() && low.runs[0].text.starts_with('…'));
    // A piece's ends read the same as those of the bar that magnifies it.
    assert!(text("bar 499 edge 1").content()[..8] == low.content()[..8]);
    // One round of cabb starts at 0.9144 and is 0.0108 wide, so the rounds tend to 0.9144 / (1 − 0.0108).
    assert!(text("legend").content().contains("settled: … = 0.924…"));
}

#[test]
fn a_long_number_is_cut_to_the_places_of_the_ends_around_it() {
    let link = format!("arithmetic?source=a:0.3,b:0.6,c:0.1&message={}", "cabb".repeat(20));
    let steps = open(&link).steps();
    let caption = caption(&link, steps - 2 - 2 * 40 - 1);
    let numbers: Vec<&str> =
        caption.split([' ', '[', ',', ')']).filter(|word| word.starts_with("0.")).collect();
    let [number, low, high] = numbers[..] else { panic!("{caption}") };
    assert!(low <= number && number <= high && low.len() == number.len(), "{caption}");
}

#[test]
fn in_decoding_the_pieces_stay_on_their_bar_as_it_grows() {
    let scenario = open(&format!("{QUARTERS}&decode=1&length=8"));
    for row in [1, 6] {
        let [from, to] = [2 * row - 1, 2 * row].map(|step| scenario.frame(step, Size::LAPTOP).scene);
        let scene = fewerbits_scene::Glide::new(&from, &to).at(0.5).clone();
        let bounds = |key: String| scene.items().find(|item| item.key == key).unwrap().bounds();
        let (bar, pieces) = (
            bounds(format!("bar {row}")),
            bounds(format!("bar {row} 0")).union(bounds(format!("bar {row} 1"))),
        );
        assert!(bar.grown(0.01).contains(pieces) && pieces.grown(0.01).contains(bar), "{bar:?} {pieces:?}");
    }
}

#[test]
fn a_straddled_half_stays_in_the_middle_at_any_depth() {
    let scenario = open(&format!("arithmetic?source=1,1,1&message={}&output=binary", "b".repeat(300)));
    let frame = scenario.frame(3 * 300 - 1, Size::LAPTOP);
    let [pin, bar] =
        ["pin 300", "bar 300"].map(|key| frame.scene.items().find(|item| item.key == key).unwrap().bounds());
    assert!((pin.x - bar.centre().x).abs() < 1e-6);
}

#[test]
fn markov_rows_keep_their_decimals_beside_a_source_in_fractions() {
    let link = format!("{QUARTERS}&model=markov&after.a=0.9,0.1&after.b=0.2,0.8&message=aa");
    assert!(caption(&link, 4).contains("p = 0.9"));
}

#[test]
fn captions_explain_the_special_cases() {
    assert!(
        caption("arithmetic?source=1,1,1&message=bbbb&output=binary", 11)
            .contains("straddles 1/2, so no bit")
    );
    assert!(caption("arithmetic?source=0.5,0.3,0.2&message=abc", 9).contains("0.4 is its upper end"));
    assert!(caption(&format!("{QUARTERS}&decode=25&length=2"), 1).contains("exactly on the edge"));
}

#[test]
fn dragging_decodes_the_point_and_keeps_the_step() {
    let scenario = open(&format!("{QUARTERS}&message=aba"));
    let last = scenario.steps() - 1;
    for (value, message) in [(0.0, "aaa"), (0.3, "bab"), (1.0, "bbb")] {
        let link = scenario.link().clone().edited(&scenario.drag(last, "point", value).unwrap()).to_string();
        assert!(caption(&link, last).contains(&format!("decodes to {message}")), "{value}");
    }
}

#[test]
fn a_number_may_be_spelled_in_any_usual_way() {
    for typed in ["25", "0.25", ".25", "0,25", "1/4", "25%25"] {
        assert_eq!(result(&format!("{QUARTERS}&decode={typed}&length=2"))["decoded"], "ba", "{typed}");
    }
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    for (query, cause) in [
        ("decode=1.5", "below 1"),
        ("decode=1.0", "below 1"),
        ("decode=-0.5", "at least 0"),
        ("decode=0.", "no digits"),
        ("decode=1/3", "digits end"),
        ("decode=12&output=binary", "radix 2"),
        ("decode=1&length=2001", "2,000"),
        ("message=+", "no symbols"),
        ("model=markov&after.a=a:1&message=ab", "weight 0 after “a”"),
        ("model=markov&after.a=a:1,z:1", "“z”"),
        ("model=markov&after.a=1,2,3", "3 weights"),
    ] {
        let message = refusal(&format!("{QUARTERS}&{query}"));
        assert!(message.contains(cause), "{query}: {message}");
    }
}

#[test]
fn adaptive_counts_start_from_the_weights_as_typed() {
    // 1/4, then (1/4 + 1) / 2.
    assert_eq!(result(&format!("{QUARTERS}&message=aa&model=adaptive"))["high"], "5/32");
}

#[test]
fn floats_fail_on_a_long_message_only() {
    let link = |repeats| {
        format!("arithmetic?source=a:0.3,b:0.6,c:0.1&message={}&view=floats", "cab".repeat(repeats))
    };
    assert!(result(&link(8))["float_error"].is_null());
    let place = result(&link(15))["float_error"].as_u64().unwrap();
    assert!((25..=30).contains(&place));
    assert!(caption(&link(15), usize::MAX).contains(&format!("wrong at symbol {place}")));
}

#[test]
fn try_it_accepts_every_shortest_number_and_names_mistakes() {
    let link = format!("{QUARTERS}&message=ab");
    let narrowed: [&[&str]; 4] = [&["0"], &["0", "25%"], &["1"], &["1/16", "0.25"]];
    let sending = |number: &str| verdict(&link, &[&narrowed[..], &[&[number]]].concat());
    assert!(["0.1", "2", "0.20", "1/5"].into_iter().all(|number| sending(number).is_right()));
    assert_eq!(mistake(sending("0.25")), "Taking the upper end as inside");
    assert_eq!(mistake(sending("0.0625")), "The smallest number in place of the shortest");
    assert_eq!(mistake(sending("0.15")), "unnamed");
    let unscaled = verdict(&link, &[&narrowed[..3], &[&["1/4", "1"]]].concat());
    assert_eq!(mistake(unscaled), "Not scaling by the current width");
    assert_eq!(
        mistake(verdict(&format!("{QUARTERS}&decode=25&length=2"), &[&["0"]])),
        "Taking the upper end as inside"
    );
    assert_eq!(result(&format!("{link}&send=2"))["encoded"], "2");
}

#[test]
fn long_weights_shorten_the_longest_message() {
    let message = |length: usize| format!("message={}", "a".repeat(length));
    for (keys, advice) in [
        (format!("source=1e99,1&{}", message(501)), "at most 500 symbols"),
        ("source=1e99,1&decode=5&length=501".to_owned(), "at most 500 symbols"),
        (format!("source=1,1&model=markov&after.b=1e99,1&{}", message(501)), "at most 500 symbols"),
        (format!("source=1e-96,1e-96&model=adaptive&{}", message(501)), "at most 500 symbols"),
        (format!("source=1e25,1&{}", message(2000)), "at most 1,923 symbols"),
    ] {
        let refused = refusal(&format!("arithmetic?{keys}"));
        assert!(refused.contains("50,000 digits") && refused.contains(advice), "{keys:.40}: {refused}");
    }
    for (source, length) in [("1e99,1", 500), ("0.30000000000000004,0.7", 2000)] {
        assert!(open(&format!("arithmetic?source={source}&{}", message(length))).steps() > length);
    }
}

#[test]
fn both_ends_of_an_interval_are_in_one_notation() {
    // The upper end, 6561/10000, is short enough to write as a fraction, but the lower end is not.
    let text = caption("arithmetic?source=a:9/10,b:1/10&message=aaaab", 14);
    assert!(text.contains("[0.59049, 0.6561)"), "{text}");
}

#[test]
fn the_table_has_both_ends_in_the_picture_s_digits() {
    for link in [
        "arithmetic?text=BILL+GATES",
        "arithmetic?text=BILL+GATES&model=adaptive",
        "arithmetic?source=1/3,2/3&message=abbabbab&output=binary",
    ] {
        let scenario = open(link);
        for symbols in 1..8 {
            let frame = scenario.frame(3 * symbols - 1, Size::LAPTOP);
            let text = |item: &fewerbits_scene::Item| Some(item.as_text()?.content());
            let drawn: Vec<String> = frame
                .scene
                .items()
                .filter(|item| item.key.starts_with(&format!("bar {symbols} edge")))
                .filter_map(text)
                .collect();
            let table = frame.into_tables().remove(0);
            let current = table.rows.iter().filter(|row| row.current).flat_map(|row| &row.cells[1..]);
            let cells: Vec<String> = current.map(ToString::to_string).collect();
            assert_eq!(drawn.len(), 2, "{link}");
            for end in &drawn {
                let digits = end.rsplit(' ').next().unwrap().trim_start_matches('…');
                assert!(cells.iter().any(|cell| cell.ends_with(digits)), "{link}: {end} is not in {cells:?}");
            }
        }
    }
}

#[test]
fn an_exact_width_is_not_marked_as_rounded() {
    for (link, step, width) in [
        ("text=BILL+GATES", 29, "0.0000000004"),
        ("text=BILL+GATES&message=BBBBBBBBBBBBBBBB", 47, "1×10⁻¹⁶"),
        ("source=1,2&message=aaaaaaaaaaaaaaaaaaaaaaaa", 71, "≈ 3.54×10⁻¹²"),
    ] {
        let figures = crate::export::tables(&open(&format!("arithmetic?{link}")), step).remove(1);
        assert_eq!(figures.rows[0].cells[1].to_string(), width);
    }
    let whole = open("arithmetic?text=BILL+GATES").tables(0).remove(0);
    assert!(crate::export::csv(&whole).ends_with("S,0.0125827156,0.012582716,0.0000000004\r\n"));
}
