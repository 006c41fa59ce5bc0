//! A lab's table as HTML.

use super::rich;
use fewerbits_labs::{Align, Column, Rich, Row, Table};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// A cell of more characters than this may run on to another line.
const LONG_CELL: usize = 16;

/// Sees that no table within `root` is cut without a mark. `widen` is asked for the pixels that one lacks. One that
/// is still too wide is set smaller, and failing that says that it scrolls.
pub(crate) fn fit_tables(root: &Element, widen: &dyn Fn(i32)) -> Option<()> {
    let boxes = root.query_selector_all(".table-box").ok()?;
    for table in (0..boxes.length()).filter_map(|index| boxes.get(index)?.dyn_into::<Element>().ok()) {
        let lack = || table.scroll_width() - table.client_width();
        table.remove_attribute("data-fit").ok()?;
        if lack() > 0 {
            widen(lack());
        }
        for fit in ["small", "scrolls"] {
            if lack() > 0 {
                table.set_attribute("data-fit", fit).ok()?;
            }
        }
    }
    Some(())
}

pub(crate) fn table(table: &Table) -> Html {
    let side = |column: &Column| (column.align == Align::Right).then_some("right");
    let heading = |column: &Column| match column.heading.as_str() {
        "" => html! { <td /> },
        heading => html! { <th scope="col" class={side(column)}>{heading}</th> },
    };
    let cell = |(cell, column): (&Rich, &Column)| {
        let is_long = cell.to_string().chars().count() > LONG_CELL;
        html! { <td class={classes!(side(column), is_long.then_some("long"))}>{rich(cell)}</td> }
    };
    let row = |(index, row): (usize, &Row)| {
        let cells = row.cells.iter().zip(&table.columns);
        html! {
            <tr key={index} aria-current={row.current.then_some("true")}>
                {for cells.map(cell)}
            </tr>
        }
    };
    // The box scrolls, so the keyboard must be able to reach it.
    html! {
        <div class="table-box" tabindex="0" role="group" aria-label={table.title.clone()}>
            <table>
                <thead><tr>{for table.columns.iter().map(heading)}</tr></thead>
                <tbody>{for table.rows.iter().enumerate().map(row)}</tbody>
            </table>
        </div>
    }
}
