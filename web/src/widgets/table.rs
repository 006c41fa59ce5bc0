//! A lab's table as HTML.

use super::{rich, say};
use fewerbits_labs::{Align, Column, Rich, Row, Table};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// A cell of more characters than this may run on to another line.
const LONG_CELL: usize = 16;

/// Sees that no table within `root` is cut without a mark. `widen` is asked for the pixels that one lacks. One that
/// is still too wide is set smaller, and failing that says that it scrolls. Setting a table larger again takes a
/// layout, so that is only tried `afresh`.
pub(crate) fn fit_tables(root: &Element, afresh: bool, widen: &mut dyn FnMut(i32)) -> Option<()> {
    let boxes = root.query_selector_all(".table-box").ok()?;
    for table in (0..boxes.length()).filter_map(|index| boxes.get(index)?.dyn_into::<Element>().ok()) {
        let lack = || table.scroll_width() - table.client_width();
        let scrolls = table.get_attribute("data-fit").as_deref() == Some("scrolls");
        if !afresh && (lack() > 0) == scrolls {
            continue;
        }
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

fn side(align: Align) -> Option<&'static str> {
    (align == Align::Right).then_some("right")
}

#[derive(PartialEq, Properties)]
struct RowProps {
    row: Row,
    aligns: Rc<[Align]>,
}

/// A component, so that a step renders only the rows that it changes.
#[component]
fn TableRow(RowProps { row, aligns }: &RowProps) -> Html {
    let cell = |(cell, &align): (&Rich, &Align)| {
        let is_long = cell.to_string().chars().count() > LONG_CELL;
        html! { <td class={classes!(side(align), is_long.then_some("long"))}>{rich(cell)}</td> }
    };
    html! { <tr aria-current={row.current.then_some("true")}>{for row.cells.iter().zip(&**aligns).map(cell)}</tr> }
}

pub(crate) fn table(table: &Table) -> Html {
    let heading = |column: &Column| match column.heading.as_str() {
        "" => html! { <td /> },
        heading => html! { <th scope="col" class={side(column.align)}>{heading}</th> },
    };
    let aligns: Rc<[Align]> = table.columns.iter().map(|column| column.align).collect();
    let row = |(index, row): (usize, &Row)| html! { <TableRow key={index} row={row.clone()} aligns={aligns.clone()} /> };
    // The box scrolls, so the keyboard must be able to reach it.
    html! {
        <div class="table-box scroller" tabindex="0" role="group" aria-label={table.title.clone()} data-sideways={say::scroll_sideways()}>
            <table>
                <thead><tr>{for table.columns.iter().map(heading)}</tr></thead>
                <tbody>{for table.rows.iter().enumerate().map(row)}</tbody>
            </table>
        </div>
    }
}
