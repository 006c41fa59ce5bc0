use super::*;
use fewerbits_coding::code::spell;

fn messages(source: &str, cases: &[(&str, &str)]) {
    let typed = TypedSource::parse(source, &mut Vec::new()).unwrap();
    check(cases, |text, _| {
        Ok(typed.alphabet.write_message(&typed.alphabet.read_message(text, &typed.ruled_out, None)?))
    });
}

#[test]
fn plain_messages() {
    let (longest, too_long) = ("a".repeat(2000), "a".repeat(2000) + "bb");
    let cases = [
        ("", ""),
        ("a b, a\n", "aba"),
        ("éabZ", "!Z!“Z”, at place 4"),
        ("aB", "!B!did you mean “b”"),
        ("abc", "!c!weight 0"),
        ("a zed", "!z!“zed” has weight 0"),
        ("a\u{301}", "!a\u{301}!not one of the symbols"),
        (&longest, &longest),
        (&too_long, "!bb!2,000"),
    ];
    messages("a:1, b:1, é:1, c:0, zed:0", &cases);
    messages("a:1, \" \":1, \"\\r\\n\":1", &[("a a\na", "a a\r\na")]);
    messages("\"\\r\":1, \"\\n\":1, e:1, \u{301}:1", &[("\r\ne\u{301}", "\r\ne\u{301}")]);
}

#[test]
fn messages_of_words() {
    let cases = [
        ("m2, m1  m1", "m2 m1 m1"),
        ("m1 ' ' “a b”", "m1 \" \" \"a b\""),
        ("m1m2", "m1 m2"),
        ("m1m3", "!m1m3!Put spaces"),
        ("m1 \",\"", "!\",\"!at place 2"),
    ];
    messages("m1:1, m2:1, \" \":1, a b:1", &cases);
}

#[test]
fn counted_text() {
    let too_varied: String = ('一'..).take(513).collect();
    let cases = [
        ("abracadabra", "a=5 b=2 r=2 c=1 d=1"),
        ("👩‍🏫👩‍🏫e\u{301} \r\n\t", "👩‍🏫=2 e\u{301}=1 ␣=1 ↵=1 ⇥=1"),
        ("", "!!empty"),
        (&too_varied, "!倀!512"),
        (&("a".repeat(1_000_000) + "b"), "!b!1,000,000"),
    ];
    check(&cases, |text, _| {
        TypedSource::count(text).map(|typed| summary(&typed.alphabet, typed.source.counts()))
    });
}

#[test]
fn labels() {
    let cases = [
        ("\u{202e}x", "U+202Ex"),
        ("\u{a0}", "U+00A0"),
        ("\u{200d}", "U+200D"),
        ("\0", "U+0000"),
        ("\u{301}", "◌\u{301}"),
        ("❤\u{fe0f}", "❤\u{fe0f}"),
        ("fourteen-chars", "fourteen-chars"),
        ("fifteen-letters", "fifteen-lette…"),
    ];
    check(&cases, |text, _| Ok(visible(text)));
    let lettered = Alphabet::lettered(703);
    assert_eq!(
        [0, 25, 26, 27, 701, 702].map(|symbol| lettered.name(symbol)),
        ["a", "z", "aa", "ab", "zz", "aaa"]
    );
}

#[test]
fn digits() {
    let cases = [
        ("", ""),
        ("0 10|11_0,１", "0101101"),
        ("0b0011", "0011"),
        ("01 2", "!2!at place 3"),
        ("0000 0000 11", "!11!8 digits"),
    ];
    check(&cases, |text, _| Ok(spell(&parse_digits(text, 2, 8)?)));
}
