//! The four codes as strips of [0, 1): a codeword is a cell, and a gap is room that shorter codewords could have had.

use super::{Entry, say};
use crate::kit::draw::bar::{Look, Piece, draw_bar, part_of};
use crate::kit::parts::unit_interval::{
    Canvas, Layout, Method, cell_ends, cell_text, symbol_label, title_line,
};
use crate::kit::*;

pub(super) fn draw(layout: &Layout, entries: &[Entry], lit: &[Method], stage: Size) -> Scene {
    let (mut canvas, narrow) = (Canvas::new(stage), stage.is_narrow());
    canvas.title(say::strips_title());
    let (head, foot, between) =
        if stage.is_low() { (25.0, 21.0, 3.0) } else { (36.0, canvas.narrow_or(26.0, 36.0), 6.0) };
    let rows = rect(16.0, head, stage.width - 32.0, stage.height - head - foot);
    let entropy = layout.source().entropy(2);
    let longest = entries.iter().map(|entry| to_f64(&entry.average)).fold(1.0, f64::max);
    let floor = entropy / longest;
    for (index, entry) in entries.iter().enumerate() {
        let row = Rect { y: rows.at(0.0, index as f64 / 4.0).y, height: rows.height / 4.0 - between, ..rows };
        let ((strip, track), y) = (parts_of(row, stage), row.y + if stage.is_low() { 12.0 } else { 16.0 });
        let key = |part: &str| format!("{part} {}", entry.lab);
        if lit.contains(&entry.method) {
            let frame = Rect::around(row.centre(), row.width + 2.0 * gap::SNUG, row.height);
            canvas.put(Item::rect(key("lit"), frame).radius(10.0).stroke(Paint::Amber, 2.5));
        }
        let size = canvas.narrow_or(font::BODY, 17.0);
        let heading =
            |part, x, text: String| Item::text(key(part), point(x, y), text).size(size).bold().start();
        let average = format!("L {}", layout.typed.show_mean(&entry.average).equated());
        canvas.label(heading("name", row.x, entry.name.to_string()));
        canvas.label(
            heading("average", canvas.narrow_or(row.right(), track.x), average).when(narrow, Item::end),
        );
        if !narrow {
            canvas.label(Item::heading(key("rule"), strip.right(), y, entry.rule.clone()).end());
        }
        draw_strip(&mut canvas, layout, entry, strip);

        let excess = part_of(track, (floor, to_f64(&entry.average) / longest));
        canvas.put(Item::rect(key("entropy"), part_of(track, (0.0, floor))).fill(Paint::Faint));
        canvas.put(Item::rect(key("excess"), excess).fill(Paint::Amber));
        let (top, foot) = (track.at(floor, 0.0).shifted(0.0, -3.0), track.at(floor, 1.0).shifted(0.0, 3.0));
        canvas.put(Item::line(key("floor"), top, foot).stroke(Paint::Ink, 2.0).layer(Layer::Marks));
    }
    let (tracks, text) = (parts_of(rows, stage).1, say::per_symbol("H", fine_bits(entropy)));
    canvas.label(Item::text("entropy", point(tracks.at(floor, 0.0).x, rows.bottom() + 10.0), text).bold());
    if !narrow {
        canvas.label(Item::heading("costs", tracks.x, title_line(stage), say::amber_is_excess()));
    }
    canvas.finish()
}

/// A row's strip of cells, and the track of its average length: beside it, or under it on a phone.
fn parts_of(row: Rect, stage: Size) -> (Rect, Rect) {
    let (above, below, between) = if stage.is_low() { (23.0, 6.0, 3.0) } else { (30.0, 9.0, 5.0) };
    let body = Rect { y: row.y + above, height: row.height - above - below, ..row };
    if stage.is_narrow() {
        let (strip, rest) = body.split_top(body.height - between - 6.0);
        (strip, rest.split_top(between).1)
    } else {
        let (strip, rest) = body.split_left(body.width * 0.72);
        let track = rest.split_left(30.0).1;
        (strip, Rect::around(track.centre(), track.width, (track.height - 24.0).max(gap::WIDE)))
    }
}

fn draw_strip(canvas: &mut Canvas, layout: &Layout, entry: &Entry, strip: Rect) {
    let (lab, words) = (entry.lab, &entry.code.words);
    // The lab's own cells keep their keys, so that they glide into its strip.
    let key = if entry.method == layout.method { "cell" } else { lab };
    let ground = Item::rect(format!("strip {lab}"), strip).fill(Paint::Wash);
    canvas.put(ground.stroke(Paint::Faint, 1.0).layer(Layer::Backdrop));
    let (mut symbols, mut pieces) = (Vec::from_iter(0..words.len()), Vec::new());
    symbols.order_by(|&a, &b| words[a].cmp(&words[b]));
    for symbol in symbols {
        let span = cell_ends(&words[symbol], 2).map(|end| to_f64(&end)).into();
        let cell = part_of(strip, span);
        let line = |key: &str, down, text| symbol_label(key, symbol, cell.at(0.5, down), text).bold();
        let holds = |label: &Item| cell.grown(-2.0).contains(label.bounds());
        let word = line(&format!("{key} text"), 0.72, cell_text(&words[symbol])).size(font::VALUE).mono();
        let word = Some(word).filter(|word| strip.height >= 48.0 && holds(word));
        let name = line(&format!("{key} name"), if word.is_some() { 0.32 } else { 0.5 }, layout.name(symbol));
        let name = [17.0, font::SMALL].map(|size| name.clone().size(size)).into_iter().find(holds);
        for label in word.into_iter().chain(name) {
            canvas.label(label);
        }
        pieces.push(Piece { symbol, span, label: String::new(), look: Look::Soft });
    }
    draw_bar(key, strip, pieces).into_iter().for_each(|item| canvas.put(item));
}
