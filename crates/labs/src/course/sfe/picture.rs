//! The staircase F beside the cells of each length, on one vertical scale. A cell first stands on its step's
//! midpoint; truncation then drops it onto the grid, by less than its own height, so it stays in the step.

use super::run::{Moment, Part, Staircase};
use crate::kit::legacy::equals;
use crate::kit::parts::lineup::{CROWD, Canvas, Grid, cell_width, clipped, further_digits, lanes};

use fewerbits_scene::{Item, Layer, Paint, Rect, Scene, Size, point, rect};
use std::ops::Range;

/// A step that takes less of the view than this is zoomed in on.
const LEAST_STEP: f64 = 0.12;

struct Picture<'a> {
    run: &'a Staircase,
    moment: Moment,
    canvas: Canvas,
    grid: Grid,
    stairs: Rect,
    /// The symbols along the foot of the stairs.
    symbols: Range<usize>,
}

pub(super) fn draw(run: &Staircase, moment: Moment, stage: Size) -> Scene {
    let (lineup, current) = (&run.lineup, moment.in_hand().map(|(symbol, _)| symbol));
    let (left, lane, foot) = if stage.is_narrow() { (46.0, 42.0, 72.0) } else { (70.0, 72.0, 88.0) };
    let plot = rect(left, 42.0, stage.width - left - 14.0, stage.height - 42.0 - foot);
    let (stairs, area) = plot.split_left(plot.width * if stage.is_narrow() { 0.44 } else { 0.52 });
    let (room, length) = ((area.width / lane) as usize, current.map(|symbol| lineup.length(symbol)));
    let depths = match moment {
        // The last lane must not point at a length that is still to be asked for.
        Moment::Ask(_, Part::Midpoint | Part::Length) => {
            lanes(usize::MAX, length.unwrap_or(0).next_multiple_of(2), room)
        }
        _ => lanes(lineup.longest().max(3), length.unwrap_or(lineup.shortest() + room - 2), room),
    };
    let view = current.map(|symbol| lineup.view_of(symbol, LEAST_STEP)).unwrap_or_default();
    let shown =
        current.map_or(lineup.size(), |_| lineup.size().min((stairs.width / 20.0).min(10.0) as usize));
    let first = current.unwrap_or(0).saturating_sub(shown / 2).min(lineup.size() - shown);

    let known = (0..lineup.size()).filter(|&symbol| moment.knows(symbol, Part::Length));
    let last = match moment {
        Moment::Ask(..) => known.map(|symbol| lineup.length(symbol)).max().unwrap_or(0),
        _ => lineup.longest(),
    };
    let mut grid = Grid { area, upright: true, view, radix: 2, depths };
    let mut canvas = grid.unroll(last, stage);
    grid.view.locate(&mut canvas);
    canvas.title("The staircase F, beside the cells of each word length ℓ", "F, and cells by length");
    canvas.working(working(run, moment));
    grid.name_lanes(&mut canvas, current.filter(|&symbol| moment.knows(symbol, Part::Length)).and(length));
    let mut picture = Picture { run, moment, canvas, grid, stairs, symbols: first..first + shown };
    // The current symbol goes first, so that its labels are kept.
    for symbol in current.into_iter().chain((0..lineup.size()).filter(|&symbol| Some(symbol) != current)) {
        picture.draw_symbol(symbol, Some(symbol) == current);
    }
    picture.draw_treads();
    let Picture { mut canvas, grid, .. } = picture;
    match moment {
        Moment::Ask(symbol, Part::Word) => grid.offer_cells(&mut canvas, lineup.length(symbol)),
        Moment::Show(symbol, Part::Word) => {
            let word = &lineup.code.words[symbol];
            grid.light_path(&mut canvas, word);
            if let Some(cell) = grid.cell(&word[..word.len() - 1]).filter(|_| run.needs_last_bit(symbol)) {
                canvas.put(Item::rect("misfit", cell).radius(4.0).stroke(Paint::Bad, 2.5).dashed());
            }
        }
        _ => {}
    }
    grid.draw(&mut canvas, !matches!(moment, Moment::Ask(..)));
    canvas.finish()
}

impl Picture<'_> {
    fn y_of(&self, place: f64) -> f64 {
        self.grid.at(place, 0.0).y
    }

    /// Where the symbol's step rises. Those out of the window wait at its ends.
    fn x_of(&self, symbol: usize) -> f64 {
        let slot = symbol as f64 - self.symbols.start as f64 + 0.6;
        self.stairs.at((slot / (self.symbols.len() as f64 + 0.4)).clamp(0.0, 1.0), 0.0).x
    }

    fn draw_treads(&mut self) {
        let mut corners = Vec::new();
        for symbol in self.symbols.clone() {
            let (foot, top) = self.run.lineup.span(&self.grid.view, symbol);
            if top > 0.0 && foot < 1.0 {
                corners.extend([foot, top].map(|place| point(self.x_of(symbol), self.y_of(place))));
            }
        }
        if let (Some(&first), Some(&last)) = (corners.first(), corners.last()) {
            corners.insert(0, point(self.stairs.x, first.y));
            corners.push(point(self.stairs.right(), last.y));
        }
        for quarter in (0..=4).filter(|_| self.symbols.len() > CROWD) {
            let value = f64::from(quarter) / 4.0;
            let tick = Item::heading(
                format!("quarter {quarter}"),
                self.stairs.x - 6.0,
                self.y_of(value),
                value.to_string(),
            );
            self.canvas.label(tick.end());
        }
        let axes = vec![self.stairs.at(0.0, 0.0), self.stairs.at(0.0, 1.0), self.stairs.at(1.0, 1.0)];
        self.canvas.put(Item::path("axes", axes).stroke(Paint::Faint, 1.5).layer(Layer::Backdrop));
        self.canvas.put(Item::path("treads", corners).stroke(Paint::Ink, 2.0));
    }

    fn draw_symbol(&mut self, symbol: usize, is_current: bool) {
        let (lineup, narrow) = (&self.run.lineup, self.canvas.stage.is_narrow());
        let (span, x, colour) =
            (lineup.span(&self.grid.view, symbol), self.x_of(symbol), Paint::Symbol(symbol));
        let band =
            Rect::between(point(x, self.y_of(span.1)), point(self.grid.area.right(), self.y_of(span.0)));
        let is_crowded = self.symbols.len() > CROWD;
        if self.symbols.contains(&symbol) && (!is_crowded || symbol.is_multiple_of(self.symbols.len() / 8)) {
            let name = Item::text(
                format!("name {symbol}"),
                point(x, self.stairs.bottom() + 15.0),
                lineup.name(symbol),
            );
            self.canvas.label(name.size(if narrow { 14.0 } else { 18.0 }).bold().fill(colour).symbol(symbol));
        }
        if band.height < 1.0 {
            return;
        }
        let tint = Item::rect(format!("band {symbol}"), band).fill(colour).opacity(if is_current {
            0.2
        } else {
            0.1
        });
        self.canvas.put(tint.layer(Layer::Lines).symbol(symbol));
        let riser = Rect::around(band.at(0.0, 0.5), 6.0, band.height);
        self.canvas.put(Item::rect(format!("piece {symbol}"), riser).fill(colour).symbol(symbol));
        self.draw_cell(symbol, is_current);
        if self.moment.knows(symbol, Part::Midpoint) && (is_current || band.height >= 12.0) {
            self.draw_midpoint(symbol, is_current, band.height >= 36.0 && !narrow);
        }
        for (index, place) in [(symbol, span.0), (symbol + 1, span.1)] {
            if !is_crowded && (-1e-9..=1.0 + 1e-9).contains(&place) {
                let value = if index == symbol { lineup.start(symbol) } else { self.run.top(symbol) };
                let tick = Item::text(
                    format!("F {index}"),
                    point(self.stairs.x - 6.0, self.y_of(place)),
                    lineup.typed.show_text(&value),
                );
                self.canvas.label(
                    tick.size(if narrow { 12.0 } else { 14.0 }).end().halo().fill(if is_current {
                        Paint::Ink
                    } else {
                        Paint::Muted
                    }),
                );
            }
        }
        let height =
            Item::text(format!("weight {symbol}"), riser.at(0.0, 0.5).shifted(-8.0, 0.0), &lineup.p[symbol])
                .size(15.0)
                .end();
        if band.height >= 18.0 && height.bounds().x > self.stairs.x {
            self.canvas.label(height.fill(colour).symbol(symbol));
        }
    }

    fn midpoint(&self, symbol: usize) -> f64 {
        self.grid.view.place(&self.run.midpoints[symbol], &self.run.doubled_total)
    }

    fn draw_midpoint(&mut self, symbol: usize, is_current: bool, has_room: bool) {
        let place = self.midpoint(symbol);
        if !(0.0..=1.0).contains(&place) {
            return;
        }
        let dot = point(self.x_of(symbol), self.y_of(place));
        let reach = if matches!(self.moment, Moment::Show(_, Part::Length | Part::Word)) && is_current {
            self.run.lineup.length(symbol) as f64 - 0.94
        } else {
            0.0
        };
        let paint = if is_current { Paint::Amber } else { Paint::Symbol(symbol) };
        let line = Item::line(format!("level {symbol}"), dot, self.grid.at(place, reach))
            .grows_from(Item::line("", dot, dot).shape);
        self.canvas.put(if is_current { line.stroke(paint, 2.5) } else { line.stroke(paint, 1.25).dashed() });
        let mark = Item::circle(format!("midpoint {symbol}"), dot, if is_current { 7.0 } else { 5.0 });
        self.canvas.put(mark.fill(Paint::Paper).stroke(paint, 2.5).layer(Layer::Marks));
        if is_current || has_room {
            let value = Item::text(
                format!("middle {symbol}"),
                dot.shifted(11.0, -11.0),
                self.run.show_midpoint(symbol),
            );
            self.canvas
                .label(value.start().when(is_current, |value| value.size(16.0).bold().fill(Paint::AmberInk)));
        }
    }

    fn draw_cell(&mut self, symbol: usize, is_current: bool) {
        let lineup = &self.run.lineup;
        let (word, name) = (&lineup.code.words[symbol], lineup.name(symbol));
        if self.moment.knows(symbol, Part::Word) {
            if let Some(cell) = self.grid.cell(word) {
                self.canvas.cell(symbol, cell, &name, &clipped(word), |body| {
                    body.when(is_current, |body| body.stroke(Paint::Amber, 3.0))
                });
            }
        } else if self.moment == Moment::Show(symbol, Part::Length)
            && let Some(cell) = self.grid.loose_cell(self.midpoint(symbol), word.len())
        {
            let from = self.grid.area.x - cell.x;
            self.canvas.cell(symbol, cell, "", &cell_width(2, word.len()), |body| {
                body.dashed().slides_in(from, 0.0)
            });
        }
    }
}

fn working(run: &Staircase, moment: Moment) -> [String; 3] {
    let lineup = &run.lineup;
    let Some((symbol, part)) = moment.in_hand().filter(|_| lineup.size() > 1) else {
        let text = if moment == Moment::Done {
            "Each cell lies inside its own step"
        } else {
            "F rises by p at each symbol"
        };
        return [text.to_owned(), String::new(), String::new()];
    };
    let (midpoint, length) = (run.show_midpoint(symbol), lineup.length(symbol));
    let (before, marked) = match (part, moment.knows(symbol, part)) {
        (Part::Midpoint, false) => ("Midpoint = ".to_owned(), "?".to_owned()),
        (Part::Midpoint, true) => (
            format!(
                "{} + half of {}   →   ",
                lineup.typed.show_text(&lineup.start(symbol)),
                lineup.p[symbol]
            ),
            midpoint,
        ),
        (Part::Length, false) => (format!("p {}   →   ℓ = ", equals(&lineup.p[symbol])), "?".to_owned()),
        (Part::Length, true) => (
            format!("log₂ 1/p {}   →   ℓ = {} + 1 = ", equals(&lineup.ideal(symbol)), length - 1),
            length.to_string(),
        ),
        (Part::Word, false) => (format!("{midpoint},  ℓ = {length}   →   "), "?".to_owned()),
        (Part::Word, true) => {
            let rest = further_digits(&run.midpoints[symbol], &run.doubled_total, 2, length);
            return [format!("{midpoint}   →   0."), clipped(&lineup.code.words[symbol]), rest + "₂"];
        }
    };
    [before, marked, String::new()]
}
