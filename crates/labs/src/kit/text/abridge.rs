//! Long names, cut short in ways that still tell them apart.

use crate::kit::input::visible;
use crate::kit::prefix::agreed;
use crate::kit::subscript;
use unicode_segmentation::UnicodeSegmentation;

/// A distinct label for each name, of `most` graphemes (from 4 to 14). A name that starts like another keeps the
/// place where they part. If even that is not enough, its position follows it.
pub(crate) fn abridged(names: &[String], most: usize) -> Vec<String> {
    let cut: Vec<String> = names.iter().map(|name| visible(&abridge(name, names, most))).collect();
    let label = |(index, label): (usize, &String)| {
        let is_shared = label.contains('…') && cut.iter().filter(|&other| other == label).count() > 1;
        if is_shared { label.clone() + &subscript(index + 1) } else { label.clone() }
    };
    cut.iter().enumerate().map(label).collect()
}

fn abridge(name: &str, names: &[String], most: usize) -> String {
    let parts: Vec<&str> = name.graphemes(true).collect();
    if parts.len() <= most {
        return name.to_owned();
    }
    let shared_bytes = |other: &String| agreed(name.as_bytes(), other.as_bytes());
    let shared = names.iter().filter(|&other| other != name).map(shared_bytes).max().unwrap_or(0);
    let parting = name.grapheme_indices(true).take_while(|&(start, _)| start <= shared).count() - 1;
    if parting < most - 1 {
        return parts[..most - 1].concat() + "…";
    }
    let head = (most - 1) * 2 / 5;
    let tail = most - 1 - head;
    let rest = if parting + tail >= parts.len() {
        parts[parts.len() - tail..].concat()
    } else {
        parts[parting + 2 - tail..=parting].concat() + "…"
    };
    format!("{}…{rest}", parts[..head].concat())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(names: &str, most: usize) -> String {
        abridged(&names.split(' ').map(str::to_owned).collect::<Vec<_>>(), most).join(" ")
    }

    #[test]
    fn a_cut_name_keeps_what_sets_it_apart() {
        let sensors = "temperature_sensor_1 temperature_sensor_2 humidity_sensor_1 fan";
        assert_eq!(labels(sensors, 14), "tempe…sensor_1 tempe…sensor_2 humidity_sens… fan");
        assert_eq!(labels(sensors, 4), "t…_1 t…_2 hum… fan");
        assert_eq!(labels("north_wing_A_ground_floor north_wing_B_ground_floor", 8), "no…ng_A… no…ng_B…");
        assert_eq!(labels("aaXaaaa1 aaXaaaa2 aaYaaaa1 aaYaaaa2", 4), "a…a1₁ a…a2₂ a…a1₃ a…a2₄");
    }
}
