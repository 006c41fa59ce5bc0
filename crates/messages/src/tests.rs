use crate::items::compile;

#[test]
fn a_faulty_file_is_refused_with_the_message_and_the_cause() {
    for (source, cause) in [
        ("a = { $n }", "a: $n is not declared"),
        ("# $n: Number\na = One", "a: $n is not used"),
        ("# $n: Integer\na = { $n }", "Integer is not one of"),
        ("# $n Number\na = { $n }", "not of the form"),
        ("# $n: Text\na = { EQUALS($n) }", "$n is a Text"),
        ("# $n: Flag\na = { $n }", "$n is a Flag"),
        ("# $n: Number\na = { ROUND($n) }", "no function ROUND"),
        ("# $n: Number\na = { COUNT($n) }", "a unit or two forms"),
        ("# $n: Flag\na = { $n ->\n [true] Yes\n *[no] No\n}", "no variant [true]"),
        ("a = **Open", "not closed"),
        ("a = { b }", "no message b"),
        ("a = { a }", "refers to itself"),
        ("# $n: Number\nTITLE = { $n }", "a constant can have no arguments"),
        ("a = Fine\nb = { Open", "line 2"),
    ] {
        let fault = compile(source).unwrap_err();
        assert!(fault.contains(cause), "{source}: {fault}");
    }
}

#[test]
fn arguments_keep_their_declared_order_when_a_sentence_is_turned_round() {
    let code = compile("# $first: Symbol, $second: Number\na = { $second } of { $first }").unwrap();
    assert!(code.find("kind::Symbol") < code.find("kind::Number"), "{code}");
    assert!(code.contains(r#""\u{1}1  of \u{1}0 ""#), "{code}");
}

#[test]
fn a_mistake_takes_its_key_from_its_comment() {
    let code =
        compile("# Mistake: left-out\nNO-DUMMIES = Leaving out dummies\n  .advice = Add some.").unwrap();
    assert!(code.contains("static NO_DUMMIES") && code.contains(r#"key: "left-out""#), "{code}");
}
