//! The staircase F beside the cells of each length, on one vertical scale. A cell first stands on its step's
//! midpoint; truncation then drops it onto the grid, by less than its own height, so it stays in the step.

use super::model::Staircase;
use super::say;
use crate::kit::parts::unit_interval::truncation::{Fact, Step};
use crate::kit::parts::unit_interval::*;
use crate::kit::*;
use std::ops::Range;

/// A step that takes less of the view than this is zoomed in on.
const LEAST_STEP: f64 = 0.12;

struct Picture<'a> {
    layout: &'a Layout,
    step: Step,
    grid: Grid,
    stairs: Rect,
    /// The symbols along the foot of the stairs.
    symbols: Range<usize>,
}

pub(super) fn draw(run: &Staircase, step: Step, stage: Size) -> Scene {
    let (layout, current, size) = (&run.layout, step.symbol(), run.layout.size());
    let (left, lane, foot, share) =
        if stage.is_narrow() { (46.0, 39.0, 72.0, 0.44) } else { (70.0, 72.0, 88.0, 0.52) };
    let (width, length) = (stage.width - left - 14.0, current.map(|symbol| layout.length(symbol)));
    let room = (width * (1.0 - share) / lane) as usize;
    let view = current.map(|symbol| layout.view_of(symbol, LEAST_STEP)).unwrap_or_default();
    let is_asking = matches!(step, Step::Ask(..));
    let measured = layout.known(if is_asking { step } else { Step::Done }, Fact::Length);
    let last = measured.iter().map(|&at| layout.length(at)).max().unwrap_or(0);
    // A low stage keeps the title's line only if the zoom or the buttons for panning need it.
    let has_title = !stage.is_low() || view.is_magnified() || last > room;
    let (head, foot) = match stage.is_low() {
        true => (if has_title { 34.0 } else { gap::WIDE }, foot - 16.0),
        false => (42.0, foot),
    };
    let (stairs, area) = rect(left, head, width, stage.height - head - foot).split_left(width * share);
    let depths = match step {
        // The last lane must not reveal a length that is still to be asked for.
        Step::Ask(_, Fact::Point | Fact::Length) => {
            lanes(usize::MAX, length.unwrap_or(0).next_multiple_of(2), room)
        }
        _ => lanes(layout.longest().max(3), length.unwrap_or(layout.shortest() + room - 2), room),
    };
    let shown = current.map_or(size, |_| size.min((stairs.width / 20.0).min(10.0) as usize));
    let first = current.unwrap_or(0).saturating_sub(shown / 2).min(size - shown);

    let mut grid = Grid { area, upright: true, view, radix: 2, depths };
    let mut canvas = grid.unroll(last, stage);
    if has_title {
        canvas.title(say::title());
    } else {
        canvas.label(Item::heading("axis", stairs.x + gap::SNUG, stairs.y + gap::TIGHT, "F"));
    }
    canvas.working(working(layout, step));
    grid.name_lanes(&mut canvas, current.filter(|&at| layout.knows(step, at, Fact::Length)).and(length));
    let picture = Picture { layout, step, grid, stairs, symbols: first..first + shown };
    // The current symbol goes first, so that its labels are kept.
    for symbol in current.into_iter().chain((0..size).filter(|&symbol| Some(symbol) != current)) {
        picture.draw_symbol(&mut canvas, symbol, Some(symbol) == current);
    }
    picture.draw_treads(&mut canvas);
    if let Step::Ask(symbol, Fact::Codeword) = step {
        picture.grid.offer_cells(&mut canvas, layout.length(symbol));
    } else if let Step::Show(symbol, Fact::Codeword) = step {
        picture.grid.light_path(&mut canvas, &layout.code.words[symbol]);
        let (shorter, sticks_out) = run.shortened(symbol);
        if let Some(cell) = picture.grid.cell(shorter).filter(|_| sticks_out) {
            canvas.put(Item::rect("misfit", cell).radius(4.0).stroke(Paint::Bad, 2.5).dashed());
        }
    }
    picture.grid.draw(&mut canvas, !is_asking);
    let mut scene = canvas.finish();
    if let Step::Show(symbol, Fact::Codeword) = step {
        send_codeword(&mut scene, symbol);
    }
    scene
}

impl Picture<'_> {
    /// Where the symbol's step rises through a place in the view. Symbols out of the window wait at its ends.
    fn on_riser(&self, symbol: usize, place: f64) -> Point {
        let slot = symbol as f64 - self.symbols.start as f64 + 0.6;
        let across = (slot / (self.symbols.len() as f64 + 0.4)).clamp(0.0, 1.0);
        self.stairs.at(across, 1.0 - place.clamp(0.0, 1.0))
    }

    fn tick(&self, key: String, place: f64, value: Number) -> Item {
        note(key, point(self.stairs.x - 6.0, self.grid.at(place, 0.0).y), value).end()
    }

    fn draw_treads(&self, canvas: &mut Canvas) {
        // Every step has its corners, in view or not, so that a zoom moves each corner to its own new place.
        let risers = (0..self.layout.size()).map(|symbol| {
            let (foot, top) = self.layout.span(&self.grid.view, symbol);
            [foot, top].map(|place| self.on_riser(symbol, place))
        });
        let mut corners: Vec<Point> = risers.flatten().collect();
        if let [first, .., last] = corners[..] {
            corners.insert(0, point(self.stairs.x, first.y));
            corners.push(point(self.stairs.right(), last.y));
        }
        for value in [0.0, 0.25, 0.5, 0.75, 1.0]
            .map(|at| rounded(at, 2))
            .into_iter()
            .filter(|_| self.symbols.len() > CROWD)
        {
            canvas.label(self.tick(format!("quarter {value}"), value.value, value));
        }
        let axes = vec![self.stairs.at(0.0, 0.0), self.stairs.at(0.0, 1.0), self.stairs.at(1.0, 1.0)];
        canvas.put(Item::path("axes", axes).stroke(Paint::Faint, 1.5).layer(Layer::Backdrop));
        canvas.put(Item::path("treads", corners).stroke(Paint::Ink, 2.0));
    }

    fn draw_symbol(&self, canvas: &mut Canvas, symbol: usize, is_current: bool) {
        let (layout, is_crowded) = (self.layout, self.symbols.len() > CROWD);
        let (foot, top) = layout.span(&self.grid.view, symbol);
        let band = Rect::between(self.on_riser(symbol, top), self.grid.at(foot, f64::MAX));
        if self.symbols.contains(&symbol) && (!is_crowded || symbol.is_multiple_of(self.symbols.len() / 8)) {
            let name =
                symbol_label("name", symbol, point(band.x, self.stairs.bottom() + 15.0), layout.name(symbol));
            canvas.label(name.size(canvas.narrow_or(font::BODY, font::TITLE)).bold());
        }
        if !is_near((foot, top)) {
            return;
        }
        canvas.put(tint("band", symbol, band).opacity(if is_current { 0.2 } else { 0.1 }));
        let riser = Rect::around(band.at(0.0, 0.5), 6.0, band.height);
        canvas.put(Item::rect(format!("piece {symbol}"), riser).fill(Paint::Symbol(symbol)).symbol(symbol));
        let (middle, length) = (foot.midpoint(top), layout.length(symbol));
        if layout.knows(self.step, symbol, Fact::Codeword) {
            layout.draw_codeword(canvas, &self.grid, self.step, symbol);
        } else if self.step == Step::Show(symbol, Fact::Length)
            && let Some(cell) = self.grid.loose_cell(middle, length)
        {
            let look = |body: Item| body.dashed().slides_in(self.grid.area.x - cell.x, 0.0);
            canvas.cell(symbol, cell, "", &cell_width(2, length), look);
        }
        if band.height < 1.0 {
            return;
        }
        let has_midpoint = layout.knows(self.step, symbol, Fact::Point) && (0.0..=1.0).contains(&middle);
        if has_midpoint && (is_current || band.height >= 12.0) {
            self.draw_midpoint(canvas, symbol, middle, band.height >= 36.0 && !canvas.stage.is_narrow());
        }
        for (index, place, value) in
            [(symbol, foot, layout.start(symbol)), (symbol + 1, top, layout.end(symbol))]
        {
            if !is_crowded && (-1e-9..=1.0 + 1e-9).contains(&place) {
                let tick = self.tick(format!("F {index}"), place, layout.show(&value)).halo();
                let tick = tick.when(is_current, |tick| tick.fill(Paint::Ink));
                canvas.label(tick.size(canvas.narrow_or(font::SMALL, font::BODY)));
            }
        }
        let beside = riser.at(0.0, 0.5).shifted(-gap::SNUG, 0.0);
        let height = symbol_label("weight", symbol, beside, &layout.p[symbol]).size(font::VALUE).end();
        if band.height >= 18.0 && height.bounds().x > self.stairs.x {
            canvas.label(height);
        }
    }

    fn draw_midpoint(&self, canvas: &mut Canvas, symbol: usize, place: f64, has_room: bool) {
        let (dot, is_current) = (self.on_riser(symbol, place), self.step.symbol() == Some(symbol));
        let has_cell = is_current && matches!(self.step, Step::Show(_, Fact::Length | Fact::Codeword));
        let reach = if has_cell { self.layout.length(symbol) as f64 - 0.94 } else { 0.0 };
        let (paint, width, radius) =
            if is_current { (Paint::Amber, 2.5, 7.0) } else { (Paint::Symbol(symbol), 1.25, 5.0) };
        let line = growing_line(format!("level {symbol}"), dot, self.grid.at(place, reach), is_current);
        canvas.put(line.stroke(paint, width).when(!is_current, Item::dashed));
        let mark = Item::circle(format!("midpoint {symbol}"), dot, radius);
        canvas.put(mark.fill(Paint::Paper).stroke(paint, 2.5).layer(Layer::Marks));
        if is_current || has_room {
            let label = if is_current { callout } else { Item::text };
            let value = self.layout.show_point(symbol);
            canvas.label(label(format!("middle {symbol}"), dot.shifted(11.0, -11.0), value).start());
        }
    }
}

fn working(layout: &Layout, step: Step) -> Rich {
    let Some(symbol) = step.symbol().filter(|_| layout.size() > 1) else {
        return if step == Step::Done { say::cells_inside() } else { say::f_rises() };
    };
    let (p, midpoint, length) = (&layout.p[symbol], layout.show_point(symbol), layout.length(symbol));
    let [wanted, found] = match step.fact() {
        Some(Fact::Point) => say::midpoint_sum(layout.show(&layout.start(symbol)), p, midpoint),
        Some(Fact::Length) => say::length_sum(p, layout.ideal(symbol), length - 1, length),
        _ => say::codeword_sum(midpoint, length, layout.expansion(symbol)),
    };
    if let Step::Ask(..) = step { wanted } else { found }
}
