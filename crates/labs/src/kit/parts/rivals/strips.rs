//! The four codes as strips of [0, 1): a word is a cell, and a gap is room that shorter words could have had.

use super::{Method, Rival};
use crate::kit::draw::bar::{Look, Piece, draw_bar, part_of};
use crate::kit::legacy::{equals, plural, rounded};
use crate::kit::parts::lineup::{Canvas, Lineup, View, clipped, word_value};
use fewerbits_coding::exact::{power, to_f64};
use fewerbits_coding::sorting::Sorting;
use fewerbits_scene::{Item, Layer, Paint, Rect, Scene, Size, point, rect};

/// `own` keeps the keys of the lab's cells, so that they glide into its strip.
pub(super) fn draw(lineup: &Lineup, rivals: &[Rival], own: Method, lit: &[Method], stage: Size) -> Scene {
    let mut canvas = Canvas::new(stage);
    canvas.title("Each word as a cell of [0, 1); grey is unused", "Words as cells of [0, 1); grey is unused");
    let narrow = stage.is_narrow();
    let rows = rect(16.0, 36.0, stage.width - 32.0, stage.height - if narrow { 62.0 } else { 72.0 });
    let entropy = lineup.typed.source.entropy(2);
    let longest = rivals.iter().map(|rival| to_f64(&rival.average)).fold(1.0, f64::max);
    let mut foot_of_entropy = point(0.0, 0.0);
    for (index, rival) in rivals.iter().enumerate() {
        let row = Rect { y: rows.at(0.0, index as f64 / 4.0).y, height: rows.height / 4.0 - 6.0, ..rows };
        let (strip, track) = parts_of(row, narrow);
        let name = rival.method.name();
        if lit.contains(&rival.method) {
            let frame = Rect { x: row.x - 8.0, width: row.width + 16.0, ..row };
            canvas.put(Item::rect(format!("lit {name}"), frame).radius(10.0).stroke(Paint::Amber, 2.5));
        }
        let size = if narrow { 14.0 } else { 17.0 };
        let heading = |part: &str, x: f64, text: String| {
            Item::text(format!("{part} {name}"), point(x, row.y + 16.0), text).size(size).bold()
        };
        canvas.label(heading("name", row.x, name.to_owned()).start());
        let average = format!("L {}", equals(&lineup.show_cost(&rival.average)));
        canvas.label(if narrow {
            heading("average", row.right(), average).end()
        } else {
            heading("average", track.x, average).start()
        });
        if !narrow {
            canvas.label(
                Item::heading(format!("rule {name}"), strip.right(), row.y + 16.0, rival.method.rule()).end(),
            );
        }
        draw_strip(&mut canvas, lineup, rival, rival.method == own, strip);

        let (cost, floor) = (to_f64(&rival.average) / longest, entropy / longest);
        let bar = Item::rect(format!("entropy {name}"), part_of(track, (0.0, floor)));
        canvas.put(bar.fill(Paint::Faint));
        canvas.put(Item::rect(format!("excess {name}"), part_of(track, (floor, cost))).fill(Paint::Amber));
        foot_of_entropy = track.at(floor, 1.0).shifted(0.0, 3.0);
        let mark =
            Item::line(format!("floor {name}"), track.at(floor, 0.0).shifted(0.0, -3.0), foot_of_entropy);
        canvas.put(mark.stroke(Paint::Ink, 2.0).layer(Layer::Marks));
    }
    let text = format!("H {} per symbol", equals(&plural(rounded(entropy, 3), "bit")));
    canvas.label(Item::text("entropy", point(foot_of_entropy.x, rows.bottom() + 10.0), text).bold());
    if !narrow {
        canvas.label(Item::heading("costs", parts_of(rows, false).1.x, 18.0, "Amber is L above H"));
    }
    canvas.finish()
}

/// A row's strip of cells, and the track of its average length: beside it, or under it on a phone.
fn parts_of(row: Rect, narrow: bool) -> (Rect, Rect) {
    let body = Rect { y: row.y + 30.0, height: row.height - 39.0, ..row };
    if narrow {
        let (strip, rest) = body.split_top(body.height - 11.0);
        (strip, rest.split_top(5.0).1)
    } else {
        let (strip, rest) = body.split_left(body.width * 0.72);
        (strip, rect(rest.x + 30.0, rest.y + 12.0, rest.width - 30.0, rest.height - 24.0))
    }
}

fn draw_strip(canvas: &mut Canvas, lineup: &Lineup, rival: &Rival, is_own: bool, strip: Rect) {
    let (name, words) = (rival.method.name(), &rival.code.words);
    canvas.put(
        Item::rect(format!("strip {name}"), strip)
            .fill(Paint::Wash)
            .stroke(Paint::Faint, 1.0)
            .layer(Layer::Backdrop),
    );
    let mut symbols: Vec<usize> = (0..words.len()).collect();
    symbols.order_by(|&a, &b| words[a].cmp(&words[b]));
    let (mut pieces, has_two_lines) = (Vec::new(), strip.height >= 48.0);
    for symbol in symbols {
        let (index, cells) = (word_value(&words[symbol], 2), power(2, words[symbol].len()));
        let [start, end] = [0u32, 1].map(|end| View::default().place(&(&index + end), &cells));
        let cell = part_of(strip, (start, end));
        let line = |part: &str, down: f64, text: String| {
            let label = Item::text(format!("{part} {name} {symbol}"), cell.at(0.5, down), text);
            label.bold().fill(Paint::Symbol(symbol)).symbol(symbol)
        };
        let holds = |label: &Item| cell.grown(-2.0).contains(label.bounds());
        let word = line("word", 0.72, clipped(&words[symbol])).size(15.0).mono();
        let word = Some(word).filter(|word| has_two_lines && holds(word));
        let title = line("symbol", if word.is_some() { 0.32 } else { 0.5 }, lineup.name(symbol));
        let title = [17.0, 12.0].map(|size| title.clone().size(size)).into_iter().find(holds);
        for label in word.into_iter().chain(title) {
            canvas.label(label);
        }
        pieces.push(Piece { symbol, span: (start, end), label: String::new(), look: Look::Soft });
    }
    draw_bar(if is_own { "cell" } else { name }, strip, pieces).into_iter().for_each(|item| canvas.put(item));
}
