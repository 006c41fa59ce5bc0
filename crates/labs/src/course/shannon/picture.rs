//! The source's bar over the cells of each length. A symbol drops to the first lane whose cell is no wider
//! than its piece; then that cell slides left onto the grid, which is what truncating F does.

use super::model::{Shannon, is_past_lengths};
use super::say;
use crate::kit::parts::unit_interval::truncation::{Fact, Step};
use crate::kit::parts::unit_interval::*;
use crate::kit::*;
use fewerbits_coding::exact::power;
use fewerbits_scene::Shape;

const LANE: f64 = 40.0;
const LOW_LANE: f64 = 35.0;
/// The height of the strip between the bar and the lanes, which holds the sums F.
const SUMS: f64 = 26.0;

struct Picture<'a> {
    layout: &'a Layout,
    step: Step,
    grid: Grid,
}

pub(super) fn draw(run: &Shannon, step: Step, stage: Size) -> Scene {
    let layout = &*run.layout.unsorted_if(step == Step::Typed);
    let (bar, area) = under_bar(stage, if stage.is_narrow() { 32.0 } else { 92.0 }, 46.0, SUMS);
    let lane = if stage.is_low() { LOW_LANE } else { LANE };
    let (room, longest) = ((area.height / lane) as usize, layout.longest());
    let length = step.symbol().map(|symbol| layout.length(symbol));
    let (depths, last, lit) = match step {
        // The last lane must not reveal the answer.
        Step::Ask(_, Fact::Length) => {
            (lanes(usize::MAX, length.unwrap_or(0).next_multiple_of(3), room), 0, None)
        }
        Step::Done => (lanes(longest.max(3), layout.shortest() + room - 2, room), longest, None),
        _ => (lanes(longest.max(3), length.unwrap_or(1), room), longest, length),
    };
    let (view, radix) = (view(run, step, area.width), layout.code.radix);
    let mut grid = Grid { area, upright: false, view, radix, depths };
    let mut canvas = grid.unroll(last, stage);
    canvas.title(say::title());
    canvas.working(working(run, step));
    layout.draw_bar(&mut canvas, bar, &grid.view, &layout.p, step.symbol());
    grid.name_lanes(&mut canvas, lit);

    let picture = Picture { layout, step, grid };
    for symbol in layout.known(step, Fact::Length) {
        if layout.knows(step, symbol, Fact::Codeword) {
            picture.draw_codeword(&mut canvas, symbol);
        } else if !matches!(step, Step::Ask(_, Fact::Codeword)) {
            picture.draw_length(&mut canvas, symbol);
        }
    }
    if run.uses_sums() {
        layout
            .known(step, Fact::Point)
            .iter()
            .rev()
            .for_each(|&symbol| picture.draw_sum(&mut canvas, symbol));
    }
    match step {
        Step::Show(symbol, Fact::Length) => picture.explain_length(&mut canvas, symbol),
        Step::Show(symbol, _) => picture.grid.light_path(&mut canvas, &layout.code.words[symbol]),
        Step::Ask(symbol, Fact::Length) => picture.offer_lanes(&mut canvas, symbol),
        Step::Ask(symbol, Fact::Codeword) => picture.grid.offer_cells(&mut canvas, layout.length(symbol)),
        _ => {}
    }
    picture.grid.draw(&mut canvas, !matches!(step, Step::Ask(..) | Step::Show(_, Fact::Length)));
    let mut scene = canvas.finish();
    if let Step::Show(symbol, Fact::Codeword) = step {
        send_codeword(&mut scene, symbol);
    }
    scene
}

fn view(run: &Shannon, step: Step, pixels: f64) -> View {
    let (layout, radix) = (&run.layout, run.layout.code.radix);
    let Some(symbol) = step.symbol() else { return View::default() };
    let least = (28.0 * f64::from(radix) / pixels).min(0.15);
    if run.uses_sums() || !is_past_lengths(step) {
        return layout.view_of(symbol, least);
    }
    // Free codewords pack to the left, so they may be far from their pieces.
    let word = &layout.code.words[symbol];
    View::around(
        &word_value(word, radix),
        &power(radix, word.len()),
        layout.source().probability_f64(symbol),
        least,
    )
}

impl Picture<'_> {
    fn span(&self, symbol: usize) -> (f64, f64) {
        self.layout.span(&self.grid.view, symbol)
    }

    fn ideal(&self, symbol: usize) -> f64 {
        self.layout.source().information(symbol, self.grid.radix)
    }

    /// A cell that has its width but not yet its place, and the column down to its ideal length.
    fn draw_length(&self, canvas: &mut Canvas, symbol: usize) {
        let (grid, span, length) = (&self.grid, self.span(symbol), self.layout.length(symbol));
        let is_new = self.step == Step::Show(symbol, Fact::Length);
        if let Some(column) =
            grid.block(span, 0.0, self.ideal(symbol)).filter(|_| !is_past_lengths(self.step))
        {
            let folded = Shape::Box { rect: Rect { height: 0.0, ..column }, radius: 0.0 };
            canvas.put(tint("ideal", symbol, column).when(is_new, |column| column.grows_from(folded)));
        }
        if let Some(cell) = grid.loose_cell(span.0, length) {
            let look =
                |body: Item| body.dashed().when(is_new, |body| body.slides_in(0.0, grid.area.y - cell.y));
            canvas.cell(symbol, cell, &self.layout.name(symbol), &cell_width(grid.radix, length), look);
        }
    }

    /// A codeword's cell, over the longer codewords that it rules out.
    fn draw_codeword(&self, canvas: &mut Canvas, symbol: usize) {
        let word = &self.layout.code.words[symbol];
        if let Some(shadow) = self.grid.block(self.grid.span(word), word.len() as f64, f64::MAX) {
            canvas.put(tint("shadow", symbol, shadow));
            canvas.reserve(shadow);
        }
        self.layout.draw_codeword(canvas, &self.grid, self.step, symbol);
    }

    /// The cell of one digit fewer, which is wider than the piece, and a mark at the ideal length.
    fn explain_length(&self, canvas: &mut Canvas, symbol: usize) {
        let (grid, span, shorter) = (&self.grid, self.span(symbol), self.layout.length(symbol) - 1);
        if let Some(cell) = grid.loose_cell(span.0, shorter) {
            canvas.put(
                Item::rect(format!("misfit {symbol}"), cell).radius(4.0).stroke(Paint::Bad, 2.0).dashed(),
            );
            let text = say::too_wide(cell_width(grid.radix, shorter));
            canvas.label(
                Item::text(format!("misfit label {symbol}"), cell.centre(), text)
                    .bold()
                    .halo()
                    .fill(Paint::Bad),
            );
        }
        let [from, to] = [span.0, span.1].map(|end| grid.at(end, self.ideal(symbol)));
        canvas.put(Item::line(format!("ideal depth {symbol}"), from, to).stroke(Paint::Amber, 3.0));
        let label = callout(
            format!("ideal label {symbol}"),
            to.shifted(6.0, 0.0),
            say::ideal(self.layout.ideal(symbol)),
        );
        let label = label.size(font::BODY).start().halo();
        let is_outside = label.bounds().right() >= canvas.stage.width;
        canvas.label(label.when(is_outside, |label| label.end().shifted(from.x - to.x - 12.0, 0.0)));
    }

    /// F under the left edge of the symbol's piece, and a line from it down to the cell that holds it.
    fn draw_sum(&self, canvas: &mut Canvas, symbol: usize) {
        let (layout, grid) = (self.layout, &self.grid);
        let (along, is_current) = (self.span(symbol).0, self.step.symbol() == Some(symbol));
        if !(0.0..1.0).contains(&along) || !is_current && layout.size() > CROWD {
            return;
        }
        let (edge, is_placed) = (grid.at(along, 0.0), layout.knows(self.step, symbol, Fact::Codeword));
        let foot = if is_placed { grid.at(along, layout.length(symbol) as f64 - 0.94) } else { edge };
        let line = growing_line(format!("sum line {symbol}"), edge.shifted(0.0, -SUMS), foot, is_current);
        let label = Item::text(format!("sum {symbol}"), edge.shifted(5.0, -12.0), layout.show_point(symbol));
        if is_current {
            canvas.label(label.start().bold().fill(Paint::AmberInk));
            canvas.put(line.stroke(Paint::Amber, 3.0));
        } else if canvas.label(label.start().fill(Paint::Muted)) {
            canvas.reserve(Rect::between(edge, foot).grown(2.0));
            canvas.put(line.stroke(Paint::Symbol(symbol), 1.25));
        }
    }

    /// The piece's width laid on every lane, as a button that answers with the lane's length.
    fn offer_lanes(&self, canvas: &mut Canvas, symbol: usize) {
        for length in self.grid.depths.clone() {
            let Some(at) = self.grid.in_lane(self.span(symbol), length) else { continue };
            let button = Item::spotlight(format!("offer {length}"), at).radius(4.0).layer(Layer::Shapes);
            canvas.put(button.opacity(0.7).button(length.to_string(), say::lane(length)));
        }
    }
}

fn working(run: &Shannon, step: Step) -> Rich {
    let (layout, symbol) = (&run.layout, step.symbol().unwrap_or(0));
    let (formula, length, sum) = (layout.ideal_formula(), layout.length(symbol), layout.show_point(symbol));
    match step {
        Step::Typed | Step::Sorted => format!("ℓ = ⌈{formula}⌉").into(),
        Step::Ask(_, Fact::Length) => say::length_wanted(&layout.p[symbol]),
        Step::Show(_, Fact::Length) => say::length_found(formula, layout.ideal(symbol), length),
        Step::Ask(_, Fact::Point) => say::sum_wanted(),
        Step::Ask(..) if run.uses_sums() => say::codeword_wanted(sum, length),
        Step::Show(..) if run.uses_sums() => say::codeword_found(sum, layout.expansion(symbol)),
        Step::Ask(..) => say::free_codeword(length, "?"),
        Step::Show(..) => say::free_codeword(length, cell_text(&layout.code.words[symbol])),
        Step::Done | Step::End(_) => say::kraft_sum(layout.show(&layout.code.kraft_sum())),
    }
}
