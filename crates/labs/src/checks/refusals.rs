//! Every table field reads a shape in the same way, and every fix that a refusal offers works.

use super::{labs, open};
use crate::kit::field::{Field, FieldKind, Place};
use crate::{Lab, Link, Scenario};

/// The lab's first example with `text` in one field, and nothing else typed that could disagree with it.
fn typed_into(lab: &Lab, field: &Field, text: &str) -> (Link, String) {
    let mut link = Link::new(lab.key);
    if lab.fields[0].key == "source" {
        link = link.with("source", "x:3, y:2, z:1");
    } else if lab.fields[0].key == "code" {
        link = link.with("code", "x:0, y:10, z:11");
    }
    if let Some((key, value)) = field.only_with {
        link = link.with(key, value);
    }
    let key = format!("{}{}", field.key, if field.kind == FieldKind::PerSymbol { "x" } else { "" });
    (link.with(&key, text), key)
}

fn table_fields() -> impl Iterator<Item = (&'static Lab, &'static Field)> {
    let is_table =
        |field: &&Field| matches!(field.kind, FieldKind::Source | FieldKind::Table(_) | FieldKind::PerSymbol);
    labs().flat_map(move |lab| lab.fields.iter().filter(is_table).map(move |field| (lab, field)))
}

/// 1, 10 and 11 are weights, codewords and lengths alike.
#[test]
fn a_shape_is_read_alike_in_every_field() {
    let shapes = [
        "x:1, y:10, z:11",
        "x 1 y 10 z 11",
        "x\t1\ny\t10\nz\t11",
        "x,y,z\n1,10,11",
        "| x\t| 1\t|\n| y\t| 10\t|\n| z\t| 11\t|",
        "$x = 1$, $y = 10$, $z = 11$",
        "'((x 1) (y 10) (z 11))",
        r#"{"symbols":["x","y","z"],"values":[1,10,11]}"#,
        "1:x, 10:y, 11:z",
        "Symbol,2023\nx,1\ny,10\nz,11\n,\nEntropy,1.2",
        "x：1，y：10，z：11。",
    ];
    let rows =
        [("x", "1"), ("y", "10"), ("z", "11")].map(|(name, value)| (name.to_owned(), value.to_owned()));
    for (lab, field) in table_fields() {
        let opens = |link: &Link| {
            Scenario::open(link).map(|run| run.report()["result"].take()).map_err(|error| error.message)
        };
        let plain = opens(&typed_into(lab, field, shapes[0]).0);
        for shape in shapes {
            let (link, key) = typed_into(lab, field, shape);
            assert_eq!(lab.understand(&link, &key, shape, None).rows, rows, "{link}");
            assert_eq!(opens(&link), plain, "{link}");
        }
    }
}

#[test]
fn a_shape_that_reads_two_ways_is_refused_in_every_field() {
    let shapes = [
        "0,01\n10,11",
        "1,10\n11,1\n10,11",
        "x\t1\t10\ny\t10\t11\nz\t11\t1",
        "[1, 10, 11",
        "1,,10,11",
        "x:1, 10, z:11",
    ];
    for (lab, field) in table_fields() {
        for shape in shapes {
            let (link, key) = typed_into(lab, field, shape);
            assert!(lab.understand(&link, &key, shape, None).fault.is_some(), "{link}");
            assert_eq!(Scenario::open(&link).err().and_then(|error| error.key), Some(key), "{link}");
        }
    }
}

/// Released links have these as symbols and their weights, so they cannot all be refused.
#[test]
fn lines_of_bare_numbers_are_never_read_in_silence() {
    let shapes = ["11 10\n1 10", "11 10 1\n1 10 11", "10, 1, 11, 100, 101\n1, 10, 11, 1, 1", "10, 11\n1, 1"];
    for (lab, field) in table_fields() {
        for shape in shapes {
            let (link, _) = typed_into(lab, field, shape);
            let says_so = |scenario: Scenario| scenario.notices(&link).concat().contains("symbol");
            assert!(Scenario::open(&link).ok().is_none_or(says_so), "{link}");
        }
    }
    assert_eq!(super::result("huffman?source=5+3%0A2+1")["lengths"], serde_json::json!({ "5": 1, "2": 1 }));
}

/// Each fix's label, and the link that it leads to.
fn fixes(link: &Link) -> Vec<(String, Link)> {
    let error = Scenario::open(link).err().unwrap_or_else(|| panic!("{link} opened"));
    let fixes = Lab::of(link).unwrap().fixes(link, &error);
    fixes.into_iter().map(|(label, edit)| (label, link.clone().edited(&edit))).collect()
}

#[test]
fn every_fix_leads_to_input_that_is_accepted() {
    let slips = [
        "x:1, y:oops, z:11",
        "x:1, y:10, z:11, z:11",
        "x\t1\t10\ny\t10\t11\nz\t11\t0",
        "Привет, мир",
        "0,5,0,25,0,25",
    ];
    for lab in labs().filter(|lab| lab.fields[0].is_typed()) {
        let mut offered = 0;
        for field in lab.fields.iter().filter(|field| field.kind != FieldKind::State) {
            let links = slips.map(|slip| typed_into(lab, field, slip).0);
            for link in links.iter().filter(|link| Scenario::open(link).is_err()) {
                for (label, mended) in fixes(link) {
                    assert!(Scenario::open(&mended).is_ok(), "{label} on {link}");
                    offered += 1;
                }
            }
        }
        assert!(offered > 0 || lab.key == "adaptive", "{} offers no fix", lab.key);
    }
}

#[test]
fn a_refusal_offers_what_was_likely_meant() {
    let cases: &[(&str, &[(&str, &str)])] = &[
        (
            "huffman?source=0,25,0,75",
            &[
                ("Read as decimals: 0.25, 0.75", "source=0.25,0.75"),
                ("Read as a list of weights", "source=0;+25;+0;+75"),
            ],
        ),
        (
            "huffman?source=a:1,200,+b:950",
            &[("as decimals", "source=a:1.2000,+b:950"), ("as thousands", "source=a:1200,+b:950")],
        ),
        (
            "huffman?source=a;1.250%0Ab;900",
            &[("as decimals: a:1.2500", ""), ("as thousands: a:1250, b:900", "")],
        ),
        ("huffman?source=s1,0,5%0As2,0,5", &[("as decimals: s1:0.5, s2:0.5", "")]),
        (
            "codes?code=0,01%0A10,11",
            &[("list of codewords", "code=0;+01;+10;+11"), ("symbols and codewords", "code=0:01;+10:11")],
        ),
        (
            "codes?code=x+One+Two%0Aa+00+0%0Ab+01+1",
            &[("“One”", "code=a:00,+b:01"), ("“Two”", "code=a:0,+b:1")],
        ),
        ("huffman?source=a:1,b:-2,c:x,d:3", &[("Leave out “b” and “c”", "source=a:1,+d:3")]),
        ("huffman?source=a:0.1,b:0.6,a:0.3", &[("Add up", "source=a:0.4,+b:0.6")]),
        ("huffman?source=a:50%25,b:25,c:25", &[("Put %", "source=a:50%25,+b:25%25,+c:25%25")]),
        ("huffman?source=Привет+мир", &[("Count it as a text", "text=Привет+мир")]),
        ("huffman?source=你好，世界", &[("Count it as a text", "text=你好，世界")]),
        (
            "arithmetic?source=😀😀🎉&message=ab",
            &[("Count it as a text, and clear “Message”", "text=😀😀🎉")],
        ),
        (
            "arithmetic?source=a:1,b:3&message=BILL+GATES",
            &[
                ("Count it as a text", "message=BILL+GATES&text=BILL+GATES"),
                ("Clear “Message”", "source=a:1,b:3"),
            ],
        ),
        (
            "tunstall?source=a:1,b:3&message=ABBA",
            &[("Count", ""), ("small letters", "source=a:1,b:3&message=abba"), ("Clear", "")],
        ),
        (
            "optimal?source=x:1,y:1&code=p:0,q:1",
            &[("in order", "source=x:1,y:1&code=x:0,+y:1"), ("Clear “Code”", "")],
        ),
        (
            "huffman?source=1,1,1&decode=012",
            &[("Use radix 3", "source=1,1,1&decode=012&radix=3"), ("Clear", "")],
        ),
        ("huffman?source=1,1&radix=99", &[("Reset “Radix”", "source=1,1")]),
        (
            "kraft?lengths=1,2,3%0A3,4,4",
            &[("list of lengths: 1, 2, 3, 3, …", ""), ("symbols and lengths: 1:3, 2:4, 3:4", "")],
        ),
        ("huffman?source=a:", &[]),
    ];
    for (link, expected) in cases {
        let link = Link::parse(link).unwrap();
        let offered = fixes(&link);
        assert_eq!(offered.len(), expected.len(), "{link}: {offered:?}");
        for ((label, mended), (piece, query)) in offered.iter().zip(*expected) {
            assert!(label.contains(piece), "{link}: {label}");
            assert!(
                query.is_empty() || Link::parse(&format!("{}?{query}", link.page())).as_ref() == Ok(mended),
                "{link}: {mended}"
            );
        }
    }
}

#[test]
fn adding_a_row_adds_no_error() {
    for (lab, field) in table_fields() {
        let (link, key) = typed_into(lab, field, "x:1, y:10");
        let mut rows = lab.understand(&link, &key, "x:1, y:10", None).rows;
        rows.extend(lab.spare_row(&link, &key, &rows));
        assert_eq!(rows.len(), 3, "{link}");
        // The duel's rival must be a code that can be decoded, which a made-up word cannot promise.
        if lab.key != "duel" || key != "code" {
            open(&link.with(&key, &crate::write_table(&rows)).to_string());
        }
    }
}

#[test]
fn a_new_message_is_not_spoilt_by_what_an_example_decodes() {
    for lab in labs().filter(|lab| {
        lab.field("message").is_some() && lab.field("decode").is_some_and(|field| field.place == Place::More)
    }) {
        let examples = lab.examples.iter().map(|example| lab.example_link(example));
        for example in examples.filter(|example| example.get("decode").is_some()) {
            let typed = lab.with_input(example.clone(), "message", "a");
            assert_eq!((typed.get("decode"), typed.get("length")), (None, None), "{example}");
            let own = lab.with_input(example.with("decode", "0110"), "message", "a");
            assert_eq!(own.get("decode"), Some("0110"));
        }
    }
}
