//! The source's bar over the cells of each length. A symbol drops to the first lane whose cell is no wider
//! than its piece; then that cell slides left onto the grid, which is what truncating F does.

use super::run::{Moment, Shannon};
use crate::kit::legacy::{equals, subscript};
use crate::kit::parts::lineup::{
    CROWD, Canvas, Grid, Lineup, View, cell_width, clipped, further_digits, lanes, word_value,
};
use fewerbits_coding::exact::power;
use fewerbits_coding::shannon::Assign;
use fewerbits_scene::{Item, Layer, Paint, Rect, Scene, Shape, Size, point, rect};

const LANE: f64 = 40.0;

pub(super) fn draw(run: &Shannon, moment: Moment, stage: Size) -> Scene {
    let unsorted = (moment == Moment::Typed).then(|| run.lineup.unsorted());
    let lineup = unsorted.as_ref().unwrap_or(&run.lineup);
    let current = moment.place().map(|place| lineup.order[place]);
    let left = if stage.is_narrow() { 32.0 } else { 92.0 };
    let bar = rect(left, 54.0, stage.width - left - 16.0, 46.0);
    let area = Rect { y: bar.bottom() + 26.0, height: stage.height - bar.bottom() - 76.0, ..bar };
    let room = (area.height / LANE) as usize;
    let depths = match moment {
        // The last lane must not point at the answer.
        Moment::AskLength(place) => {
            lanes(usize::MAX, lineup.length(lineup.order[place]).next_multiple_of(3), room)
        }
        Moment::Done => lanes(lineup.longest().max(3), lineup.shortest() + room - 2, room),
        _ => lanes(lineup.longest().max(3), current.map_or(1, |symbol| lineup.length(symbol)), room),
    };
    let mut grid =
        Grid { area, upright: false, view: view(run, moment, area.width), radix: lineup.code.radix, depths };

    let last = if matches!(moment, Moment::AskLength(_)) { 0 } else { lineup.longest() };
    let mut canvas = grid.unroll(last, stage);
    grid.view.locate(&mut canvas);
    canvas.title(
        "The probabilities along [0, 1), over the cells of each word length ℓ",
        "Cells of each length",
    );
    canvas.working(working(run, moment));
    lineup.draw_bar(&mut canvas, bar, &grid.view, &lineup.p, current);
    let lit = current.filter(|_| !matches!(moment, Moment::AskLength(_))).map(|symbol| lineup.length(symbol));
    grid.name_lanes(&mut canvas, lit);
    for (place, &symbol) in lineup.order.iter().enumerate().filter(|&(place, _)| moment.has_length(place)) {
        if moment.has_word(place) {
            draw_word(&mut canvas, &grid, lineup, symbol, current == Some(symbol));
        } else if !matches!(moment, Moment::AskWord(_)) {
            draw_length(&mut canvas, &grid, lineup, symbol, moment);
        }
    }
    if run.assign == Assign::Cumulative {
        draw_sums(&mut canvas, &grid, lineup, moment);
    }
    match (moment, current) {
        (Moment::Length(_), Some(symbol)) => {
            draw_misfit(&mut canvas, &grid, lineup, symbol);
            mark_ideal(&mut canvas, &grid, lineup, symbol);
        }
        (Moment::Word(_), Some(symbol)) => grid.light_path(&mut canvas, &lineup.code.words[symbol]),
        (Moment::AskWord(_), Some(symbol)) => grid.offer_cells(&mut canvas, lineup.length(symbol)),
        (Moment::AskLength(_), Some(symbol)) => {
            offer_lanes(&mut canvas, &grid, lineup.span(&grid.view, symbol))
        }
        _ => {}
    }
    grid.draw(&mut canvas, matches!(moment, Moment::Typed | Moment::Sorted | Moment::Word(_) | Moment::Done));
    canvas.finish()
}

fn view(run: &Shannon, moment: Moment, pixels: f64) -> View {
    let lineup = &run.lineup;
    let Some(place) = moment.place() else { return View::default() };
    let (symbol, radix) = (lineup.order[place], lineup.code.radix);
    let least = (28.0 * f64::from(radix) / pixels).min(0.15);
    if run.assign == Assign::Cumulative || !moment.is_about_words() {
        return lineup.view_of(symbol, least);
    }
    // Free words pack to the left, so they may be far from their pieces.
    let word = &lineup.code.words[symbol];
    View::around(
        &word_value(word, radix),
        &power(radix, word.len()),
        lineup.typed.source.probability_f64(symbol),
        least,
    )
}

/// A cell that has its width but not yet its place, and the column down to its ideal length.
fn draw_length(canvas: &mut Canvas, grid: &Grid, lineup: &Lineup, symbol: usize, moment: Moment) {
    let (span, length) = (lineup.span(&grid.view, symbol), lineup.length(symbol));
    let ideal = lineup.typed.source.information(symbol, grid.radix);
    if let Some(column) = grid.block(span, 0.0, ideal).filter(|_| !moment.is_about_words()) {
        let item = Item::rect(format!("ideal {symbol}"), column).fill(Paint::Symbol(symbol)).opacity(0.16);
        let folded = Shape::Box { rect: Rect { height: 0.0, ..column }, radius: 0.0 };
        canvas.put(item.layer(Layer::Lines).symbol(symbol).grows_from(folded));
    }
    if let Some(cell) = grid.loose_cell(span.0, length) {
        let look = |body: Item| body.dashed().slides_in(0.0, grid.area.y - cell.y);
        canvas.cell(symbol, cell, &lineup.name(symbol), &cell_width(grid.radix, length), look);
    }
}

/// A word's cell, over the longer words that it rules out.
fn draw_word(canvas: &mut Canvas, grid: &Grid, lineup: &Lineup, symbol: usize, is_current: bool) {
    let word = &lineup.code.words[symbol];
    if let Some(shadow) = grid.block(grid.span(word), word.len() as f64, f64::MAX) {
        let item = Item::rect(format!("shadow {symbol}"), shadow).fill(Paint::Symbol(symbol)).opacity(0.16);
        canvas.put(item.layer(Layer::Lines).symbol(symbol));
        canvas.reserve(shadow);
    }
    if let Some(cell) = grid.cell(word) {
        let look = |body: Item| body.when(is_current, |body| body.stroke(Paint::Amber, 3.5));
        canvas.cell(symbol, cell, &lineup.name(symbol), &clipped(word), look);
    }
}

/// Marks the foot of the symbol's column as its ideal length.
fn mark_ideal(canvas: &mut Canvas, grid: &Grid, lineup: &Lineup, symbol: usize) {
    let (span, ideal) =
        (lineup.span(&grid.view, symbol), lineup.typed.source.information(symbol, grid.radix));
    let (from, to) = (grid.at(span.0, ideal), grid.at(span.1, ideal));
    canvas.put(Item::line("ideal", from, to).stroke(Paint::Amber, 3.0));
    let label =
        Item::text("ideal label", to.shifted(6.0, 0.0), format!("ideal {}", equals(&lineup.ideal(symbol))));
    let label = label.start().bold().halo().fill(Paint::AmberInk);
    let to_the_left = label.clone().end().shifted(from.x - to.x - 12.0, 0.0);
    canvas.label(if label.bounds().right() < canvas.stage.width { label } else { to_the_left });
}

/// The cell of one digit fewer, sticking out past the piece.
fn draw_misfit(canvas: &mut Canvas, grid: &Grid, lineup: &Lineup, symbol: usize) {
    let (from, shorter) = (lineup.span(&grid.view, symbol).0, lineup.length(symbol) - 1);
    let Some(cell) = grid.loose_cell(from, shorter) else { return };
    canvas.put(Item::rect("misfit", cell).radius(4.0).stroke(Paint::Bad, 2.0).dashed());
    let text = format!("{} is too wide", cell_width(grid.radix, shorter));
    canvas.label(Item::text("misfit label", cell.centre(), text).bold().halo().fill(Paint::Bad));
}

/// Each known F under its piece's left edge, and a plumb line from the current one to its cell.
fn draw_sums(canvas: &mut Canvas, grid: &Grid, lineup: &Lineup, moment: Moment) {
    for place in (0..lineup.size()).rev().filter(|&place| moment.has_sum(place)) {
        let symbol = lineup.order[place];
        let (along, is_current) = (lineup.span(&grid.view, symbol).0, moment.place() == Some(place));
        if !(0.0..1.0).contains(&along) || !is_current && lineup.size() > CROWD {
            continue;
        }
        let top = point(grid.at(along, 0.0).x, grid.area.y - 26.0);
        let label = Item::text(
            format!("sum {symbol}"),
            top.shifted(5.0, 14.0),
            lineup.typed.show_text(&lineup.start(symbol)),
        );
        let shown = canvas.label(label.start().when(is_current, Item::bold).fill(if is_current {
            Paint::AmberInk
        } else {
            Paint::Muted
        }));
        if shown || is_current {
            let is_dropped = moment.has_word(place);
            let foot = grid.at(along, if is_dropped { lineup.length(symbol) as f64 - 0.94 } else { 0.0 });
            let (paint, width) = if is_current { (Paint::Amber, 3.0) } else { (Paint::Symbol(symbol), 1.25) };
            if !is_current {
                canvas.reserve(Rect::between(grid.at(along, 0.0), foot).grown(2.0));
            }
            let folded = Item::line("", top, top).shape;
            canvas.put(
                Item::line(format!("plumb {symbol}"), top, foot).stroke(paint, width).grows_from(folded),
            );
        }
    }
}

/// The piece's width laid on every lane, as a button that answers with the lane's length.
fn offer_lanes(canvas: &mut Canvas, grid: &Grid, span: (f64, f64)) {
    for length in grid.depths.clone() {
        if let Some(at) = grid.in_lane(span, length) {
            let button =
                Item::spotlight(format!("offer {length}"), at).radius(4.0).layer(Layer::Shapes).opacity(0.7);
            canvas.put(button.button(length.to_string(), format!("Length {length}")));
        }
    }
}

fn working(run: &Shannon, moment: Moment) -> [String; 3] {
    let lineup = &run.lineup;
    let symbol = lineup.order[moment.place().unwrap_or(0)];
    let (log, length, word) = (lineup.log(), lineup.length(symbol), clipped(&lineup.code.words[symbol]));
    let sum = format!("F {}", equals(&lineup.typed.show_text(&lineup.start(symbol))));
    let line = |before: String, marked: &str| [before, marked.to_owned(), String::new()];
    match (moment, run.assign) {
        (Moment::Typed | Moment::Sorted, _) => line(format!("ℓ = ⌈{log} 1/p⌉"), ""),
        (Moment::AskLength(_), _) => line(format!("p {}   →   ℓ = ", equals(&lineup.p[symbol])), "?"),
        (Moment::Length(_), _) => {
            line(format!("{log} 1/p {}   →   ℓ = ", equals(&lineup.ideal(symbol))), &length.to_string())
        }
        (Moment::AskSum(_), _) => line("F = ".to_owned(), "?"),
        (Moment::AskWord(_), Assign::Cumulative) => line(format!("{sum},  ℓ = {length}   →   "), "?"),
        (Moment::AskWord(_), Assign::FirstFree) => line(format!("First free word of length {length}: "), "?"),
        (Moment::Word(_), Assign::FirstFree) => line(format!("First free word of length {length}: "), &word),
        (Moment::Word(_), Assign::Cumulative) => {
            let rest = further_digits(&lineup.before[symbol], lineup.total(), lineup.code.radix, length);
            [format!("{sum}   →   0."), word, rest + &subscript(lineup.code.radix as usize)]
        }
        (Moment::Done, _) => {
            line(format!("Kraft sum S {}", equals(&lineup.typed.show_text(&lineup.code.kraft_sum()))), "")
        }
    }
}
