use super::*;
use crate::kit::{Notation, count, decimal, fraction, rounded, subscript, superscript};
use fewerbits_coding::exact::{Exact, ratio};

fn value(text: &str) -> Exact {
    parse_number(text).unwrap().value
}

#[test]
fn values() {
    let spellings = [
        (
            "1/2",
            "0.5|.5|0,5|+0.50|1 / 2|½|¹⁄₂|50%|50 %|5e-1|5E−01|2^-1|2**-1|2⁻¹|2^{-1}|2^(-1)|０．５|٠٫٥|0·5|≈ 0.5",
        ),
        ("1/8", "1/2^3|1/2³|(1/2)^3|0.5^3|\\frac{1}{8}|$\\dfrac{1}{2^{3}}$|12,5%|12½%|0,125|1/(2*4)"),
        ("3/100", "3×10^-2|3 x 10^-2|3·10⁻²|3*10**-2|3\\times10^{-2}"),
        ("3/2", "1 1/2|1½|1 ½|1\\frac{1}{2}|1,5"),
        ("-1/4", "-0.25|−1/4|–¼|-\\frac{1}{4}|-2^-2"),
        ("1234567", "1,234,567|1.234.567|1 234 567|1'234'567|1_234_567|12,34,567|1234567."),
        ("2469/2", "1,234.5|1.234,5|1\u{202f}234,5"),
    ];
    for (expected, texts) in spellings {
        let cases: Vec<_> = texts.split('|').map(|text| (text, expected)).collect();
        check(&cases, |text, _| Ok(parse_number(text)?.value.to_string()));
    }
}

#[test]
fn notation_places_and_refusals() {
    let (longest, too_long) = ("9".repeat(100), "9".repeat(101));
    let cases = [
        ("7", "Count Some(0)"),
        (&longest, "Count Some(0)"),
        ("0.50", "Decimal { places: 2 } Some(2)"),
        ("2.5e-1", "Decimal { places: 2 } Some(2)"),
        ("12.5%", "Percent Some(3)"),
        ("2^-2", "Fraction None"),
        ("", "!!missing"),
        (" 1,250 ", "!1,250!“1250” or “1.250”"),
        ("1.2.3", "!1.2.3!not a number"),
        ("1 2", "!1 2!not a number"),
        ("1/2/3", "!1/2/3!not a number"),
        ("1/2*3", "!1/2*3!not a number"),
        ("NaN", "!NaN!not a number"),
        ("0^-1", "!0^-1!divides by zero"),
        ("9^9999", "!9^9999!100 digits"),
        ("1e-100", "!1e-100!100 digits"),
        (&too_long, &format!("!{too_long}!100 digits")),
    ];
    check(&cases, |text, _| {
        parse_number(text).map(|number| format!("{:?} {:?}", number.notation, number.places))
    });
}

#[test]
fn each_notation_is_exact_or_says_that_it_is_not() {
    let cases = [
        ("0.2", "0.2; 0.20; 1/5; 20%"),
        ("1/3", "1/3; ≈ 0.333; 1/3; ≈ 33.333%"),
        ("-2", "−2; −2.00; −2; −200%"),
        ("0", "0; 0.00; 0; 0%"),
        ("1/64", "1/64; 0.015625; 1/64; 1.5625%"),
        ("0.30000000000000004", "≈ 0.300; ≈ 0.300; ≈ 0.300; ≈ 30.000%"),
        ("1/3^40", "≈ 8.23×10⁻²⁰; ≈ 8.23×10⁻²⁰; ≈ 8.23×10⁻²⁰; ≈ 8.23×10⁻¹⁸%"),
        ("9.999e20", "≈ 1.00×10²¹; ≈ 1.00×10²¹; ≈ 1.00×10²¹; ≈ 1.00×10²³%"),
        ("1e-15", "1×10⁻¹⁵; 1×10⁻¹⁵; 1×10⁻¹⁵; 1×10⁻¹³%"),
    ];
    let notations = [Notation::Count, Notation::Decimal { places: 2 }, Notation::Fraction, Notation::Percent];
    check(&cases, |text, _| Ok(notations.map(|notation| notation.show(&value(text)).to_string()).join("; ")));
}

#[test]
fn floats() {
    let cases = [
        ("2.52832", "≈ 2.528"),
        ("1.7500000000000002", "1.75"),
        ("1.9999999999999998", "2"),
        ("1.9999", "≈ 2.000"),
        ("0.0625", "≈ 0.063"),
        ("-0.5", "−0.5"),
        ("-0.0", "0"),
        ("-1e-16", "0"),
        ("0.00147303", "≈ 0.00147"),
        ("-0.000012345", "≈ −0.0000123"),
        ("1.23456e-9", "≈ 1.23×10⁻⁹"),
        ("inf", "∞"),
    ];
    check(&cases, |text, _| Ok(rounded(text.parse().unwrap(), 3).to_string()));
}

#[test]
fn short_forms() {
    assert_eq!([fraction(&ratio(102, 40)), fraction(&ratio(4, 2))], ["51/20", "2"]);
    let decimals = [decimal(&ratio(1, 8), 3), decimal(&ratio(2, 3), 3)];
    assert_eq!(decimals.each_ref().map(String::from), ["0.125", "≈ 0.667"]);
    assert_eq!(decimals.map(|number| number.equated()), ["= 0.125", "≈ 0.667"]);
    assert_eq!([superscript(-12), subscript(30)], ["⁻¹²", "₃₀"]);
    assert_eq!([count(999), count(1_000_000)].map(String::from), ["999", "1,000,000"]);
}
