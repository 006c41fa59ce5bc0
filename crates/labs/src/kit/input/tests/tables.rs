use super::*;
use fewerbits_coding::code::spell;

pub(super) const HALVES: &str = "a=1/2 b=1/4 c=1/4";

pub(super) fn source(text: &str, notices: &mut Vec<String>) -> Result<String> {
    let typed = TypedSource::parse(text, notices)?;
    Ok(summary(&typed.alphabet, typed.source.counts().iter().map(|count| typed.weight(count))))
}

#[test]
fn the_usual_forms() {
    let cases = [
        (" a = 0.5   b = 0.25   c = 0.25 ", HALVES),
        ("a: 50%, b: 25%, c: 25%", HALVES),
        ("a:0,5; b:0,25; c:0,25", HALVES),
        ("Symbol\tProbability\r\na\t0.5\r\nb\t0.25\r\n\r\nc\t0.25\r\n", "a=1/2 b=1/4 c=1/4|header"),
        ("x\ta\tb\tc\np(x)\t0.5\t0.25\t0.25", "a=1/2 b=1/4 c=1/4|header"),
        ("{.5, .25, .25}", HALVES),
        ("a:½, b:¼, c:¼", HALVES),
        ("a:5e-1, b:2.5E-1, c:2^-2", HALVES),
        ("a:2,b:1,c:1,", "a=2 b=1 c=1"),
        ("0.33,0.33,0.33", "a=33/100 b=33/100 c=33/100|0.99"),
        ("a:1,zed:0,c:1", "a=1 c=1|zed"),
        ("1:5,2:5,3:4", "1=5 2=5 3=4"),
        ("1:1/2,2:1/4,3:0.25", "1=1/2 2=1/4 3=1/4"),
        ("0:40,1:1,2:9", "0=40 1=1 2=9"),
        ("1/2,1/4,1/4", HALVES),
        ("1,1,1,1", "a=1 b=1 c=1 d=1"),
        ("\" \":3,\",\":2,\":\":1", "␣=3 ,=2 :=1"),
        ("a:1,zed:2,zed:3", "!zed!“zed” is given twice"),
        ("a:0.5,b:-0.25", "!-0.25!-0.25"),
        ("a:1/0,b:1", "!1/0!1/0"),
        ("0,25,0,75", "!0,25,0,75!comma"),
        ("a:1e999999999,b:1", "!1e999999999!1e999999999"),
    ];
    check(&cases, source);
}

#[test]
fn every_way_to_write_a_half_and_two_quarters() {
    let texts = [
        "0.5 0.25 0.25",
        "0,5 0,25 0,25",
        "0,5, 0,25, 0,25",
        "0,5;0,25;0,25",
        "0,5\n0,25\n0,25\n",
        "0.5\t0.25\t0.25\r\n",
        "0.5,\n0.25,\n0.25",
        "0.5, 0.25,\n0.25",
        "50 % 25 % 25 %",
        "1 / 2, 1 / 4, 1 / 4",
        "０．５，０．２５，０．２５",
        "p = (0.5, 0.25, 0.25)",
        "p=[1/2;1/4;1/4];",
        "p <- c(0.5,0.25,0.25)",
        "np.array([0.5 , 0.25,\n       0.25])",
        "array([0.5, 0.25, 0.25], dtype=float32)",
        "[0.5  0.25\n 0.25]",
        "[[0.5, 0.25, 0.25]]",
        "[np.float64(0.5), np.float64(0.25), np.float64(0.25)]",
        "[Fraction(1, 2), Fraction(1, 4), Fraction(1, 4)]",
        "(1/2)^1, (1/2)^2, (1/2)^2",
        "$\\left\\{\\frac{1}{2}, \\frac14, \\tfrac{1}{4}\\right\\}$",
        "```python\n[0.5, 0.25, 0.25]\n```",
        "{'a': 0.5, 'b': 0.25, 'c': 0.25}",
        "{\n\t\"a\": 0.5,\n\t\"b\": \"1/4\",\n\t\"c\": 0.25\n}\n",
        "probs = Counter({'a': 0.5, 'b': 0.25, 'c': 0.25})",
        "dict(a=0.5, b=0.25, c=0.25)",
        "[('a', 0.5), ('b', 0.25), ('c', 0.25)]",
        "(a,0.5) (b,0.25) (c,0.25)",
        "[(0.5, 'a'), (0.25, 'b'), (0.25, 'c')]",
        "[[\"a\",\"b\",\"c\"],[0.5,0.25,0.25]]",
        "P(a) = 0.5, P(b) = 0.25, P(c) = 0.25",
        "P(X = a) = 1/2\nP(X = b) = 1/4\nP(X = c) = 1/4",
        "a -> 0.5; b → 0.25; c => 0.25",
        "a:0,5 b:0,25 c:0,25",
        "a:0,5,b:0,25,c:0,25",
        "a:0.5, b:0.25, c:0.25.",
        "a:\t0.5\nb:\t0.25\nc:\t0.25",
        "- a: 0.5\n- b: 0.25\n- c: 0.25",
        "“a”:\u{a0}0.5,\u{a0}‘b’: 0.25, «c»: 0.25",
        "\u{feff}a：0.5，b：0.25，c：0.25\u{200b}",
        "a 0.5 b 0.25 c 0.25",
        "a 0.5, b 0.25, c 0.25",
        "a,0.5,b,0.25,c,0.25",
        "a (0.5), b (0.25), c (0.25)",
        "a b c 0.5 0.25 0.25",
        "a - 0.5, b – 0.25, c - 0.25",
        "X = {a,b,c}, P = {0.5,0.25,0.25}",
        "(a, b, c) = (1/2, 1/4, 1/4)",
        r#"{"symbols": ["a", "b", "c"], "weights": [0.5, 0.25, 0.25]}"#,
        "a 0,5\nb 0,25\nc 0,25",
        "a,0.5\rb,0.25\rc,0.25\r",
        "a;0,5\nb;0,25\nc;0,25",
        "\"a\",\"0,5\"\n\"b\",\"0,25\"\n\"c\",\"0,25\"",
        "sep=;\na;0,5\nb;0,25\nc;0,25",
        ",,,\n,a,,0.5\n,b,,0.25\n,,,\n,c,,0.25\n",
        "0.5\ta\n0.25\tb\n0.25\tc",
        "a,b,c\n0.5,0.25,0.25",
        "a b c\n1/2 1/4 1/4",
        "x = a, b, c\np = 0.5, 0.25, 0.25",
        "a    0.50\nb    0.25\nc    0.25\ndtype: float64",
        "a & $\\frac{1}{2}$ \\\\ b & 25\\% \\\\ c & 0{,}25 \\\\",
    ];
    check(&texts.map(|text| (text, HALVES)), source);
}

#[test]
fn whatever_is_skipped_gets_a_notice() {
    let cases = [
        ("p = 0.5, 0.25, 0.25", "label “p”"),
        ("x\ta\tb\tc p(x)\t0.5\t0.25\t0.25", "header"),
        ("Probability\n0,5\n0,25\n0,25", "heading “Probability”"),
        ("Symbol\tProbability a\t0.5 b\t0.25 c\t0.25", "header"),
        ("My source\nSymbol: Weight\na: 0.5\nb: 0.25\nc: 0.25", "My source|Symbol: Weight"),
        ("Table 1: 3 letters,\nSymbol,p\na,0.5\nb,0.25\nc,0.25\nTotal,1", "title|header|total “Total, 1”"),
        ("Exported,2024\n\nLetter,Share\na,50%\nb,25%\nc,25%\n,100%", "title|header|total"),
        ("Zeichen;Häufigkeit\na;0,5\nb;0,25\nc;0,25\nSumme;=SUMME(B2:B4)", "header|total"),
        (",symbol,p\n0,a,0.5\n1,b,0.25\n2,c,0.25", "header|row numbers"),
        ("  symbol     p\n0      a  0.50\n1      b  0.25\n2      c  0.25", "header|row numbers"),
        ("Source symbol Probability\na 0.5\nb 0.25\nc 0.25", "Source symbol"),
        ("Symbol,Weight\n,-\na,0.5\nb,0.25\nc,0.25", "header|header"),
        ("1. a 0.5\n2. b 0.25\n3. c 0.25", "row numbers"),
        ("Table 2\na 0.5\nb 0.25\nc 0.25", "title “Table 2”"),
        ("Symbol,Code,Probability\na,0,0.5\nb,10,0.25\nc,11,0.25", "header|from “Probability”"),
        ("a\t0.5\nb\t0.25\nc\t0.25\nFrom a made-up book", "note"),
        ("| x | p(x) |\n|:--|--:|\n| `a` | 1/2 |\n| **b** | 1/4 |\n| c | 1/4 |", "header"),
        (
            "\\begin{tabular}{c|ccc}\n$x$ & a & b & c \\\\ \\hline\n$p$ & .5 & .25 & .25\n\\end{tabular}",
            "header",
        ),
        ("Symbol;a;b;c;Total\nWeight;0,5;0,25;0,25;1", "header|total"),
        ("x,a,b,c\nProbability,0.5,0.25,0.25\nCode,0,10,11", "header|from “Probability”"),
        (r#"[{"s": "a", "p": 0.5}, {"s": "b", "p": 0.25}, {"s": "c", "p": 0.25}]"#, "header"),
    ];
    for (text, notices) in cases {
        check(&[(text, &format!("{HALVES}|{notices}"))], source);
    }
}

#[test]
fn awkward_symbols() {
    let cases = [
        ("a:1,,:2,::3,;:4,=:5", "a=1 ,=2 :=3 ;=4 ==5"),
        ("{' ': 7, '\\n': 2, \"'\": 1, ')': 1, '\\\\': 1}", "␣=7 ↵=2 '=1 )=1 \\=1"),
        ("{\"\\ud83d\\ude00\": 1, \"\\u00e9\": 2}", "😀=1 é=2"),
        (" \t7\n,\t2\n:\t1\n\"\t1\n(\t3", "␣=7 ,=2 :=1 \"=1 (=3"),
        (" \t7\na\t3", "␣=7 a=3"),
        ("\",\",1\n\"\"\"\",2\n;,3\n\"\n\",4\n\"\\\",5\n ,6", ",=1 \"=2 ;=3 ↵=4 \\=5 ␣=6"),
        ("New York: 2, Rome: 1", "New␣York=2 Rome=1"),
        ("New York 2\nRome 1", "New␣York=2 Rome=1"),
        ("don't:1, x':2", "don't=1 x'=2"),
        ("1\t0.5\n2\t0.5", "1=1/2 2=1/2"),
        ("1\t0.5 2\t0.5", "1=1/2 2=1/2"),
        ("0\t1\n0.3\t0.7", "0=3/10 1=7/10|first row"),
        ("1 0.5, 2 0.5", "1=1/2 2=1/2"),
        ("[(1, 5), (2, 3)]", "1=5 2=3"),
        ("[(1,5),(2,3)]", "1=5 2=3"),
        ("face,count\n1,5\n2,3", "1=5 2=3|header"),
        ("1,0.5\n2,0.5", "1=1/2 2=1/2"),
        ("x\t1\t2\np\t0.5\t0.5", "1=1/2 2=1/2|header"),
        ("the\t9\nof\t5\ntotal\t1", "the=9 of=5 total=1|Kept “total”"),
        ("a:1", "a=1"),
        ("{(0,0): 1, (0,1): 2}", "(0,0)=1 (0,1)=2"),
        ("X = {1, 2}, P = {3, 4}", "1=3 2=4"),
        ("Symbol,Count\nz,4", "z=4|header"),
    ];
    check(&cases, source);
}

#[test]
fn commas_and_points() {
    let cases = [
        ("2,2,2,3,3", "a=2 b=2 c=2 d=3 e=3"),
        ("5,25,10", "a=5 b=25 c=10"),
        ("100,200,300", "a=100 b=200 c=300"),
        ("1,0,1", "a=1 c=1|“b” has weight 0"),
        ("0.4,0.3", "a=2/5 b=3/10|0.7"),
        ("0.5,0.25, 0.25", HALVES),
        ("1,2,3, 4", "a=1 b=2 c=3 d=4"),
        ("1 1/2, 3", "a=3/2 b=3"),
        ("a:1,200,000, b:1,500", "a=1200000 b=1500"),
        ("a;1,125\nb;0,5", "a=9/8 b=1/2"),
        ("a;1.250\nb;2,5", "a=1250 b=5/2|as 1250"),
        ("a;1.250\nb;90", "a=5/4 b=90|If it marks thousands"),
        ("a;1.250\nb;9", "a=5/4 b=9|If it marks thousands"),
        ("a;1.250\nb;900", "!1.250!thousands or decimals"),
        ("12\u{a0}500\n3\u{a0}100", "a=12500 b=3100"),
        ("a:1,5,b:2", "a=3/2 b=2|decimal comma"),
        ("a:1,200, b:950", "!1,200!thousands or decimals"),
        ("1,2, 3", "!1,2, 3!comma"),
        ("0,5,0,25,0,25", "!0,5,0,25,0,25!comma"),
        ("1,000,2,000", "!1,000,2,000!comma"),
        ("12,5%,87,5%", "!12,5%,87,5%!comma"),
        ("1,5\n2,3", "!2,3!decimal comma"),
        ("a,0,5\nb,0,5", "!0,5!comma"),
        ("Symbol,Weight\na,0,5\nb,0,25\nc,0,25", "!0,5!comma"),
        ("12 000 5 000", "!000!longer number"),
        ("1 1/2, 2 1/2", "!1 1/2!one number"),
        ("0.5 0.25\n0.125 0.125", "!0.5!symbol or a weight"),
    ];
    check(&cases, source);
}

#[test]
fn sums() {
    let cases = [
        ("0.5003, 0.5", "a=5003/10000 b=1/2|add up to 1.0003, not 1"),
        ("33%, 66%", "a=33/100 b=33/50|99%, not 100%"),
        ("1/2, 1/3", "a=1/2 b=1/3|5/6"),
        ("2.5, 1", "a=5/2 b=1"),
        ("0.30000000000000004, 0.7", "a=7500000000000001/25000000000000000 b=7/10|1.00000000000000004"),
    ];
    check(&cases, source);
}

#[test]
fn refusals_point_at_the_fault() {
    let cases = [
        (" ", "! !no weights yet"),
        ("{}", "!{}!no weights yet"),
        ("a", "!a!has no weight"),
        ("a:", "!a!has no weight"),
        ("a:1, b", "!b!has no weight"),
        ("a: b:2", "!a!has no weight"),
        ("a:1, b, c:2", "!b!has no weight"),
        ("a:1, 2, c:2", "!2!has no symbol"),
        ("a:1, :2", "!2!in quotes"),
        ("a 1 b", "!b!has no weight"),
        ("é:1, b:x", "!x!not a number"),
        ("O.5, 0.25, 0.25", "!O.5!not a number"),
        ("0.5, x, 0.25", "!x!not a number"),
        ("a,0.5x\nb,0.5", "!0.5x!not a number"),
        ("a,O.5\nb,0.5\nc,0.5", "!O.5!not a number"),
        ("a,1\nb,oops\nc,3", "!oops!not a number"),
        ("a,\nb,1\nc,1", "!a!has no weight"),
        ("a\t1\nb\nc\t1", "!b!has no weight"),
        ("x\ta\tb\tc\np\t0.5\t\t0.5", "!b!has no weight"),
        ("a,NaN\nb,1\nc,1", "!NaN!not a number"),
        ("a,#DIV/0!\nb,1\nc,1", "!#DIV/0!!not a number"),
        ("Letter,Count,Letter,Count\na,1,c,3\nb,2,d,4", "!c!two columns"),
        ("1,,2", "!,,!between these two commas"),
        ("[0.5, 0.25", "![!never closed"),
        ("a:1,\"b", "!\"b!no weight"),
        ("a\t1\t2\nb\t3\t4\nc\t5\t6", "!2!More than one column"),
        ("50%, 25, 25", "!25!percentages"),
        ("0, 0", "!0, 0!Every weight is 0"),
        ("1/3^120, 1/7^60", "!1/3^120, 1/7^60!common denominator"),
    ];
    check(&cases, source);
}

#[test]
fn the_limit_on_symbols_holds_in_every_shape() {
    let shapes: [fn(usize) -> String; 4] =
        [|_| "1,".into(), |i| format!("s{i}:1 "), |i| format!("s{i}\t1\n"), |i| format!("('s{i}', 1),")];
    for row in shapes {
        let parse = |size| TypedSource::parse(&(0..size).map(row).collect::<String>(), &mut Vec::new());
        assert_eq!(parse(512).unwrap().alphabet.len(), 512);
        for size in [513, 2_000, 20_000] {
            assert!(parse(size).unwrap_err().message.contains("512"), "{size} of {}", row(0));
        }
    }
}

/// Reads a code, perhaps for a source of so many lettered symbols.
pub(super) fn code(
    radix: Option<u32>,
    symbols: Option<usize>,
) -> impl Fn(&str, &mut Vec<String>) -> Result<String> {
    move |text, notices| {
        let symbols = symbols.map(Alphabet::lettered);
        let code::TypedCode { alphabet, code, .. } = parse_code(text, radix, symbols.as_ref(), notices)?;
        Ok(format!("{}: {}", code.radix, summary(&alphabet, code.words.iter().map(|word| spell(word)))))
    }
}

#[test]
fn codes() {
    let cases = [
        ("0,01,110,111", "2: a=0 b=01 c=110 d=111"),
        ("1:0,2:01,3:011", "2: 1=0 2=01 3=011"),
        ("C = {0, 10, 11}", "2: a=0 b=10 c=11"),
        ("0 10, 110 111", "2: a=0 b=10 c=110 d=111"),
        ("a -> 0, b → 10", "2: a=0 b=10"),
        ("a 0 b 10", "2: a=0 b=10"),
        ("C(x) = 00\nC(y) = 1", "2: x=00 y=1"),
        ("{'a': '00', 'b': '2'}", "3: a=00 b=2"),
        ("a:0, b:1F", "16: a=0 b=1F"),
        ("a:0000 1111, b:1", "2: a=00001111 b=1"),
        ("0,0", "2: a=0 b=0"),
        ("Symbol\tp\tCodeword\tCode length\nx\t.5\t0\t1\ny\t.5\t10\t2", "2: x=0 y=10|header|“Codeword”"),
        ("a:0, b:1O", "!1O!not a digit"),
        ("a:0, b:-", "!-!no digits"),
        ("a:0, b:", "!b!no codeword"),
    ];
    check(&cases, code(None, None));
    let long = "1".repeat(513);
    check(&[("0,12", "!12!radix 2"), (&long, &format!("!{long}!512"))], code(Some(2), None));
}

#[test]
fn a_letter_is_a_word_when_the_radix_or_the_source_says_so() {
    let lists = ["C;01;00", "C 01 00", "C\r\n01\r\n00\r\n", "['C', '01', '00']"];
    check(&lists.map(|list| (list, "16: a=C b=01 c=00")), code(Some(16), None));
    check(&lists.map(|list| (list, "13: a=C b=01 c=00")), code(None, Some(3)));
    let in_hex = [
        ("A,0", "16: a=A b=0"),
        ("A,B,0,1", "16: a=A b=B c=0 d=1"),
        ("F0,1,2", "16: a=F0 b=1 c=2"),
        ("A 0, B 1", "16: A=0 B=1"),
        ("A,0\nB,1", "16: A=0 B=1"),
        ("x: C\ny: 0", "16: x=C y=0"),
        ("x: AB\ny: 0", "16: x=AB y=0"),
        ("Symbol: C\ny: 0", "16: y=0|heading"),
    ];
    check(&in_hex, code(Some(16), None));
    for (radix, symbols) in [(None, None), (Some(12), None), (None, Some(2)), (Some(16), Some(2))] {
        let expected = format!("{}: a=01 b=00|heading", radix.unwrap_or(2));
        check(&[("C;01;00", expected.as_str())], code(radix, symbols));
    }
    check(&[("a 0 b 10", "2: a=0 b=10")], code(None, Some(4)));
}

#[test]
fn lengths() {
    let cases = [
        ("1,2,2", "a=1 b=2 c=2"),
        ("1,2", "a=1 b=2"),
        ("l = (1, 512)", "a=1 b=512"),
        ("x:1,y:2", "x=1 y=2"),
        ("1,0,2", "a=1 c=2|no codeword for b"),
        ("0,0", "!0,0!Every length is 0"),
        ("1,-1", "!-1!from 1 to 512"),
        ("1,513", "!513!from 1 to 512"),
        ("1,2.5", "!2.5!whole number"),
    ];
    check(&cases, |text, notices| {
        parse_lengths(text, notices).map(|typed| summary(&typed.alphabet, typed.lengths))
    });
}

#[test]
fn a_code_lines_up_with_a_source() {
    let cases = [
        ("y:0, x:1", "x=1 y=0"),
        ("0, 1", "x=0 y=1"),
        ("0, 10, 11", "!!has 3 entries, but the source has 2 symbols"),
        ("x:0", "!!nothing for “y”"),
        ("x:0, y:10, z:11", "!!has “z”"),
    ];
    let symbols = Alphabet::new(vec!["x".into(), "y".into()]);
    check(&cases, |text, notices| {
        let code = parse_code(text, None, Some(&symbols), notices)?;
        Ok(summary(&symbols, symbols.align_code(&code.alphabet, code.named)?))
    });
}

#[test]
fn the_editor_sees_weights_as_typed_even_if_unfinished() {
    let rows = read_table("a:50 %, \" \":, c:oops, c:0,5").unwrap();
    assert_eq!(write_table(&rows), "a:\"50 %\", \" \":, c:oops, c:\"0,5\"");
    assert_eq!(read_table(&write_table(&rows)).unwrap(), rows);
    assert_eq!(write_table(&read_table("½ .5").unwrap()), "a:½, b:.5");
}

#[test]
fn derived_values_follow_the_typed_notation() {
    let cases = [
        ("0.25, 0.2, 0.55", "0.25 0.20 0.55; 0.25; normalised"),
        ("1/4, 3/4", "1/4 3/4; 1/4; normalised"),
        ("12.5%, 87.5%", "12.5% 87.5%; 0.125; normalised"),
        ("5, 6", "5 6; 5/11; scaled"),
        ("2, 6", "2 6; 0.25; scaled"),
        ("1.1, 2.2", "1.1 2.2; ≈ 0.333; scaled"),
    ];
    check(&cases, |text, notices| {
        let typed = TypedSource::parse(text, notices)?;
        let weights: Vec<String> =
            typed.source.counts().iter().map(|count| typed.show_weight(count).into()).collect();
        let scale = if typed.is_normalised() { "normalised" } else { "scaled" };
        Ok(format!("{}; {}; {scale}", weights.join(" "), typed.show_probability(0)))
    });
}

#[test]
fn a_name_past_its_limit_is_refused() {
    let parse = |length| TypedSource::parse(&format!("{}:1, b:2", "é".repeat(length)), &mut Vec::new());
    assert!(parse(100).is_ok());
    assert!(parse(101).is_err_and(|error| error.message.contains("at most 100 characters")));
}
