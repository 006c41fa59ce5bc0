//! Input as it comes out of notes, programs and spreadsheets.

use super::tables::{HALVES, code, source};
use super::*;
use fewerbits_coding::code::spell;

#[test]
fn wrapping_from_other_languages_is_taken_off() {
    let texts = [
        "$a = 0.5$, $b = 0.25$, $c = 0.25$",
        "\\(p(a)=\\frac{1}{2}\\), \\(p(b)=p(c)=\\frac{1}{4}\\)",
        "\\[ p = (0.5, 0.25, 0.25) \\]",
        "- `a: 0.5`\n- **b: 0.25**\n- `c`: 0.25",
        "`0.5, 0.25, 0.25`",
        "P(a) = 0.5 and P(b) = P(c) = 0.25",
        "$$X = \\begin{pmatrix} a & b & c \\\\ 0.5 & 0.25 & 0.25 \\end{pmatrix}$$",
        "(define pairs '((a 0.5) (b 0.25) (c 0.25)))",
        "a\t\t0.5\nb\t0.25\nc\t\t0.25",
        "a = 0.5\nb = c = 0.25",
        "[0.5, ...\r\n 0.25, 0.25]",
        "'((a . 0.5) (b . 0.25) (c . 0.25))",
        "【0.5、0.25、0.25】。",
        r#"{"p":[0.5,0.25,0.25],"x":["a","b","c"]}"#,
        "0.5 a, 0.25 b, 0.25 c",
        "  0.5 a\n 0.25 b\n 0.25 c",
    ];
    check(&texts.map(|text| (text, HALVES)), source);
    let cases = [
        ("a:1, $:1, b$:2", "a=1 $=1 b$=2"),
        ("$a:1, $b:2", "$a=1 $b=2"),
        ("// Counts\n{\"a\": 5, \"b\": 3}", "a=5 b=3|comment"),
        ("Char\tProbability\tRange\na\t0.2\t[0.0, 0.2)\nb\t0.8\t[0.2, 1.0)", "a=1/5 b=4/5|width"),
        ("5:a, 3:b", "a=5 b=3|before its symbol"),
        ("5: a\n3: b", "a=5 b=3|before its symbol"),
        ("0.5, 0.25, ...\n", "!...!not a number"),
        ("a = 1, b =", "!b!has no weight"),
    ];
    check(&cases, source);
}

#[test]
fn ranges_give_their_widths() {
    let texts = [
        "[0, 0.5), [0.5, 0.75), [0.75, 1]",
        "a: [0,1/2), b: [1/2,3/4), c: [3/4,1)",
        "{'a': (0.0, 0.5), 'b': (0.5, 0.75), 'c': (0.75, 1.0)}",
        "Symbol\tLow\tHigh\na\t0\t0.5\nb\t0.5\t0.75\nc\t0.75\t1",
        "a 0-0.5\nb 0.5-0.75\nc 0.75–1",
        "Symbol Probability Range\na 1/2 0.00 - 0.50\nb 1/4 0.50 - 0.75\nc 1/4 0.75 - 1.00",
        "a 0 - 0.5\nb 0.5 - 0.75\nc 0.75 - 1",
    ];
    let expected = format!("{HALVES}|width");
    check(&texts.map(|text| (text, expected.as_str())), source);
    check(&[("[(0, 1), (1, 3)]", "0=1 1=3"), ("0, 0.5, 0.5, 1", "b=1/2 c=1/2 d=1|add up|weight 0")], source);
}

#[test]
fn rows_that_are_not_symbols() {
    let cases = [
        (",2023\nfig,5\npear,3", "fig=5 pear=3|header"),
        ("Letter,1\na,5\nb,3", "a=5 b=3|header"),
        ("letter,12\nword,3", "letter=12 word=3"),
        ("a,2023\nb,3", "a=2023 b=3"),
        ("a;5\nb;3\nYhteensä;8", "a=5 b=3|Yhteensä"),
        ("Oulu;5\nTurku;3\nYhteensä;8", "Oulu=5 Turku=3 Yhteensä=8|If it is their total"),
        ("a,0.25\nb,0.25\nrest,0.5", "a=1/4 b=1/4 rest=1/2"),
        ("a,1\nb,1\nspace,2", "a=1 b=1 ␣=2|space"),
        ("a,0.5\nb,0.5\nTotal,1\nEntropy,1\nAverage length,1", "a=1/2 b=1/2|Average|Entropy|Total"),
        ("a,0.5\nb,0.25\nc,0.25\n\nH,1.5", "a=1/2 b=1/4 c=1/4|“H, 1.5”"),
        ("a,0.5\nb,0.25\nc,0.25\nH =,1.5", "a=1/2 b=1/4 c=1/4|figure"),
        ("this,9\nwords,5\nmean,2", "this=9 words=5 mean=2"),
        ("\"we,3\nof,9\nend\",2", "\"we=3 of=9 end\"=2"),
        ("Zeichen;Anzahl\na;14.888\nb;134", "a=14888 b=134|header|thousands"),
        ("Letter\tCount\na\t1,200\nb\t300\nTotal\t1,500", "a=1200 b=300|header|total"),
    ];
    check(&cases, source);
}

#[test]
fn the_space_may_be_drawn_or_spelt() {
    let cases = [
        ("␣:2, ↵:1, a:1", "[ ][\n][a]"),
        ("{\"Space\": 2, \"a\": 1}", "[ ][a]|Space"),
        ("P(a) = 0.5, P(space) = 0.5", "[a][ ]|space"),
        ("time:1, space:2", "[time][space]"),
        ("␣:1, \" \":2", "[␣][ ]"),
    ];
    check(&cases, |text, notices| {
        Ok(parse_weights(text, notices)?.alphabet.names().iter().map(|name| format!("[{name}]")).collect())
    });
}

#[test]
fn a_free_text_may_have_a_drawn_space() {
    let sent = |message| crate::checks::result(&format!("adaptive?message={message}"));
    assert_eq!(sent("a␣b"), sent("a+b"));
}

#[test]
fn a_code_in_letters_is_over_the_letters_that_it_uses() {
    let cases = [
        ("a,b,ab", "2: a=0 b=1 c=01|a as 0 and b as 1"),
        ("x: pq\ny: q\nz: r", "3: x=01 y=1 z=2|letters"),
        ("s1 = LR\ns2 = R", "2: s1=01 s2=1|letters"),
        ("x\tpq\ny\tq\nz\tp", "2: x=01 y=1 z=0|letters"),
        ("Symbol,Code\nx,pq\ny,q", "2: x=01 y=1|header|letters"),
        ("x y z\np q pq", "2: x=0 y=1 z=01|letters"),
        ("1:a, 2:ab", "2: 1=0 2=01|letters"),
        ("0:a, 10:b", "2: a=0 b=10|before its symbol"),
    ];
    check(&cases, code(None, None));
    check(&[("a,b,ab", "2: a=0 b=1 c=01|letters"), ("p,q,r", "!p!radix 2")], code(Some(2), None));
    check(&[("a,b,ab", "12: a=A b=B c=AB")], code(Some(12), None));
    assert_eq!(
        crate::checks::result("codes?code=a,b,ab&decode=ab")["parses"],
        serde_json::json!(["ab", "c"])
    );
}

fn messages(source: &str, cases: &[(&str, &str)]) {
    let typed = TypedSource::parse(source, &mut Vec::new()).unwrap();
    check(cases, |text, notices| Ok(typed.alphabet.write_message(&typed.read_message(text, notices)?)));
}

#[test]
fn a_message_in_another_spelling_is_read_with_a_notice() {
    let spellings = [
        "a-c-c-b",
        "accb.",
        "(a,c,c,b)",
        "m = 'accb';",
        "a → c → c → b",
        "$accb$",
        "a，c，c，b。",
        "[1 3 3 2]",
        "0 2 2 1",
    ];
    messages("a:1, b:1, c:1", &spellings.map(|text| (text, "accb|4 symbols: a, c, c, b")));
    messages(
        "a:1, b:1",
        &[
            ("[a, Z]", "!Z!at place 2"),
            ("0110", "!0!not one"),
            ("1 3", "!1!not one"),
            ("BILL", "!B!Take it out"),
        ],
    );
    let with_space = [
        ("a␣b", "a b"),
        ("a b.", "a b|3 symbols"),
        ("\"a b\"", "a b|3 symbols"),
        ("[a, b]", "ab|2 symbols"),
        ("a space b", "a b|3 symbols"),
        ("ab, a", "ab a"),
        ("a, b", "ab|2 symbols"),
    ];
    messages("a:1, b:1, space:1", &with_space);
    messages("a:1, b:1, ␣:1, EOF:1", &[("ab aEOF", "a b \" \" a EOF|5 symbols")]);
    messages("a:1, -:1", &[("[a, -, a]", "a-a|3 symbols")]);
    messages(
        "1:1, 2:1, 12:1",
        &[("121", "!121!Put spaces"), ("211", "2 1 1|3 symbols"), ("1 3", "!3!not one")],
    );
}

#[test]
fn an_answer_is_never_read_as_positions() {
    assert!(Alphabet::lettered(3).parse_message("[1 2]").is_err());
}

#[test]
fn digits_may_have_a_label_or_a_radix() {
    let texts = ["0101₂", "(0101)₂", "c = 0101.", "$0101$", "{0, 1, 0, 1}"];
    check(&texts.map(|text| (text, "0101")), |text, _| Ok(spell(&parse_digits(text, 2, 8)?)));
    check(&[("c = 012", "!2!at place 3")], |text, _| Ok(spell(&parse_digits(text, 2, 8)?)));
}
