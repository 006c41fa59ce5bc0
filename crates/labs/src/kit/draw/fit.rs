//! Text that has to stay inside a given width.

use fewerbits_scene::{bold_width, text_width};
use unicode_segmentation::UnicodeSegmentation;

/// `text`, or as much of its start as fits before an ellipsis. Empty if none of it does.
pub(crate) fn fitted(text: &str, size: f64, width: f64) -> String {
    start_of(text, &|text| text_width(text, size) <= width)
}

/// As [`fitted`], in bold type.
pub(crate) fn fitted_bold(text: &str, size: f64, width: f64) -> String {
    start_of(text, &|text| bold_width(text, size) <= width)
}

fn start_of(text: &str, fits: &dyn Fn(&str) -> bool) -> String {
    if fits(text) {
        return text.to_owned();
    }
    let starts = text.grapheme_indices(true).skip(1).map(|(end, _)| format!("{}…", &text[..end]));
    starts.take_while(|start| fits(start)).last().unwrap_or_default()
}

/// A symbol's label in bold, without as much of its middle as it takes to fit: names often differ only at the end.
pub(crate) fn fitted_name(label: &str, size: f64, width: f64) -> String {
    if bold_width(label, size) <= width || label.ends_with('…') && label.matches('…').count() == 1 {
        return fitted_bold(label, size, width);
    }
    // Neither side reaches across a gap that the label has already.
    let (before, after) = label.split_once('…').unwrap_or((label, label));
    // Collected, since walking graphemes backwards would add its own code to the download.
    let [before, after] = [before, after].map(|side| Vec::from_iter(side.graphemes(true)));
    let cut = |kept: usize| {
        let (head, tail) = (before.len().min(kept / 2), after.len().saturating_sub(kept - kept / 2));
        format!("{}…{}", before[..head].concat(), after[tail..].concat())
    };
    (1..label.graphemes(true).count())
        .rev()
        .map(cut)
        .find(|text| bold_width(text, size) <= width)
        .unwrap_or_default()
}

/// As [`fitted_name`], for a place that is better left bare than given a scrap of a name.
pub(crate) fn legible_name(label: &str, size: f64, width: f64) -> String {
    Some(fitted_name(label, size, width))
        .filter(|name| name == label || name.chars().count() > 3)
        .unwrap_or_default()
}

/// As [`fitted_name`], down to the name's bare initial.
pub(crate) fn name_or_initial(label: &str, size: f64, width: f64) -> Option<String> {
    let initial =
        || label.graphemes(true).next().filter(|first| bold_width(first, size) <= width).map(str::to_owned);
    Some(fitted_name(label, size, width)).filter(|start| !start.is_empty()).or_else(initial)
}

/// The first of several ways to say something that fits.
pub(crate) fn first_fitting(
    texts: impl IntoIterator<Item = impl Into<String>>,
    size: f64,
    width: f64,
) -> Option<String> {
    texts.into_iter().map(Into::into).find(|text| text_width(text, size) <= width)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_squeezed_name_keeps_its_end() {
        let squeezed =
            ["sensor_1", "tempe…sensor_2", "humidity_sens…", "fan"].map(|name| fitted_name(name, 10.0, 40.0));
        assert_eq!(squeezed, ["se…_1", "te…_2", "humi…", "fan"]);
    }
}
