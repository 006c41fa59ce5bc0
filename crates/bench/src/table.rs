//! The one table that is printed. Each row is a ratio, or a pair of them, beside its target.

#[derive(Clone, Copy)]
pub(crate) enum Target {
    AtLeast(f64),
    AtMost(f64),
}

pub(crate) fn heading() {
    println!("| What | Case | Measured | Against | Ratio | Target |\n|---|---|---|---|---|---|");
}

/// Figures to three or more significant digits, with a stroke between them.
pub(crate) fn figures(values: &[f64], unit: &str) -> String {
    let figure = |value: &f64| {
        let places = usize::from(*value < 100.0) + usize::from(*value < 10.0) + usize::from(*value < 1.0);
        format!("{value:.places$}")
    };
    values.iter().map(figure).collect::<Vec<_>>().join(" / ") + unit
}

fn verdict(ratios: &[f64], target: Target) -> String {
    let (sign, bound, is_met) = match target {
        Target::AtLeast(least) => ('≥', least, ratios.iter().all(|&ratio| ratio >= least)),
        Target::AtMost(most) => ('≤', most, ratios.iter().all(|&ratio| ratio <= most)),
    };
    format!("{sign} {bound}× {}", if is_met { "met" } else { "**missed**" })
}

/// A row whose ratios are those of `measured` to `against`, which are both in `unit`.
pub(crate) fn compare<const N: usize>(
    what: &str,
    case: &str,
    [measured, against]: [[f64; N]; 2],
    unit: &str,
    target: Target,
) {
    let ratios: [f64; N] = std::array::from_fn(|index| measured[index] / against[index]);
    row(
        [what, case, &figures(&measured, unit), &figures(&against, unit), &figures(&ratios, "×")],
        &ratios,
        target,
    );
}

pub(crate) fn row(cells: [&str; 5], ratios: &[f64], target: Target) {
    row_ending(cells, &verdict(ratios, target));
}

/// A row with words of its own in place of a verdict.
pub(crate) fn row_ending(cells: [&str; 5], ending: &str) {
    println!("| {} | {ending} |", cells.map(|cell| cell.replace('|', "\\|")).join(" | "));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_ratio_short_misses_the_row() {
        assert_eq!(verdict(&[1.5, 2.0], Target::AtLeast(1.5)), "≥ 1.5× met");
        assert_eq!(verdict(&[2.0, 1.499], Target::AtLeast(1.5)), "≥ 1.5× **missed**");
        assert_eq!(verdict(&[f64::NAN], Target::AtMost(3.0)), "≤ 3× **missed**");
        assert_eq!(figures(&[1234.5, 12.34, 0.5], "×"), "1234 / 12.3 / 0.500×");
    }
}
