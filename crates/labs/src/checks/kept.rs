//! A student's work outlasts every change that it does not depend on.

use super::{labs, open, result};
use crate::kit::field::{Field, FieldKind};
use crate::{Lab, Link};

/// A value for the field that no first example has.
fn another_value(field: &Field) -> Option<(&'static str, String)> {
    let value = match field.kind {
        FieldKind::Source | FieldKind::Table(_) => "x:7, y:3, z:1".to_owned(),
        FieldKind::Text => "xyzzy".to_owned(),
        FieldKind::Choice(choices) => choices.last()?.0.to_owned(),
        FieldKind::Integer { most, .. } => most.to_string(),
        FieldKind::PerSymbol | FieldKind::State => return None,
    };
    Some((field.key, value))
}

#[test]
fn a_choice_goes_only_with_what_it_depends_on_and_then_with_a_notice() {
    for lab in labs() {
        for choice in lab.fields.iter().filter(|field| field.kind == FieldKind::State) {
            let before = lab.complete(&Link::new(lab.key)).with(choice.key, "1").with("moves", "a,b");
            for (key, value) in lab.fields.iter().filter_map(another_value) {
                let after = lab.with_input(before.clone(), key, &value);
                let (depends, case) = (choice.depends_on.contains(&key), format!("{before} with {key}"));
                assert_eq!(after.get(choice.key).is_none(), depends, "{case}");
                assert_eq!(after.get("moves"), Some("a,b"), "{case}");
                let notice = lab.dropped_choices(&before, &after);
                assert_eq!(notice.is_some(), depends && !choice.label.is_empty(), "{case}");
                assert!(notice.is_none_or(|notice| notice.contains(choice.label)), "{case}");
            }
        }
    }
}

#[test]
fn flipped_branches_decode_the_digits_typed_after_them() {
    let huffman = Lab::find("huffman").unwrap();
    let book = Link::parse("huffman?source=A+0.35,+B+0.1,+C+0.2,+D+0.2,+_+0.15&zero=lower&flip=2").unwrap();
    let link = huffman.with_input(book.clone(), "decode", "10011011011101");
    assert_eq!(result(&link.to_string())["decoded"], "BAD_AD");

    let keeps = |key, value| huffman.with_input(book.clone(), key, value).get("flip").is_some();
    assert!(keeps("source", "v:35%, w:10%, x:20%, y:20%, z:15%"));
    assert!(keeps("radix", "2") && keeps("ties", "high"));
    let reweighed = huffman.with_input(book.clone(), "source", "A 0.3, B 0.7");
    assert_eq!(
        huffman.dropped_choices(&book, &reweighed).unwrap(),
        "Changing “Source” cleared your flipped branches."
    );
}

#[test]
fn the_next_lab_takes_a_source_of_the_students_own_but_not_an_example() {
    let takes_source = |lab: &Lab| lab.fields[0].kind == FieldKind::Source;
    for (lab, next) in labs().filter_map(|lab| Some((lab, lab.next()?))) {
        for example in lab.examples {
            assert_eq!(next.with_input_of(&lab.example_link(example).with("step", "3")), None, "{}", lab.key);
        }
        if takes_source(lab) && takes_source(next) {
            let own = Link::new(lab.key).with("source", "x:7, y:3").with("step", "3");
            let onward = next.with_input_of(&own).unwrap();
            assert_eq!(onward.to_string(), format!("{}?source=x:7,+y:3", next.key));
            assert!(open(&onward.to_string()).steps() > 1);
        }
    }
}

#[test]
fn the_next_lab_takes_an_input_in_the_form_that_it_needs() {
    for (from, onward) in [
        ("codes?code=0,1,20,21&decode=20", "kraft?lengths=1,+1,+2,+2&radix=3"),
        ("huffman?source=5,4,2,1&radix=3&flip=1&message=ab", "optimal?source=5,4,2,1"),
        ("arithmetic?text=BILL+GATES", "integer?text=BILL+GATES&message=BILL+GATES"),
        ("blocks?text=banana", "adaptive?message=banana"),
        ("adaptive?message=banana&method=fgk", "tunstall?message=banana&text=banana"),
        ("arithmetic?source=5,4&message=aab&model=adaptive", "integer?source=5,4&message=aab"),
    ] {
        let from = Link::parse(from).unwrap();
        let next = Lab::of(&from).unwrap().next().unwrap();
        assert_eq!(next.with_input_of(&from).unwrap().to_string(), onward);
        assert!(open(onward).steps() > 1);
    }
}
