//! Rich text, tables and printable pages as HTML. Every piece of text goes through [`escape_xml`].

use crate::kit::frame::{Align, Table};
use crate::kit::text::rich::{Rich, Span};
use fewerbits_scene::{MONO_FONTS, Paint, SANS_FONTS, Theme, escape_xml};

/// Its colours are inline, so that it needs no style sheet.
pub(crate) fn rich(text: &Rich) -> String {
    let span = |span: &Span| {
        let text = escape_xml(span.plain());
        let (tag, symbol) = match span {
            Span::Text(_) | Span::Action { .. } => return text,
            Span::Strong(_) => ("b", None),
            Span::Digits { symbol, .. } => ("code", *symbol),
            Span::Symbol { symbol, .. } => ("b", Some(*symbol)),
        };
        let colour =
            |symbol| format!(" dir=\"auto\" style=\"color:{}\"", Paint::Symbol(symbol).hex(Theme::Light));
        format!("<{tag}{}>{text}</{tag}>", symbol.map(colour).unwrap_or_default())
    };
    text.0.iter().map(span).collect()
}

pub(crate) fn table(table: &Table) -> String {
    let row = |tag: &str, cells: &[String]| {
        let cells = cells.iter().zip(&table.columns).map(|(cell, column)| {
            let side = if column.align == Align::Left { "left" } else { "right" };
            format!("<{tag} style=\"text-align:{side};padding:.15em .5em\">{cell}</{tag}>")
        });
        format!("<tr>{}</tr>\n", cells.collect::<String>())
    };
    let lines = super::plain::lines(table, &rich);
    format!(
        "<table>\n<caption style=\"caption-side:top\">{}</caption>\n<thead>{}</thead>\n<tbody>\n{}</tbody>\n</table>\n",
        escape_xml(&table.title),
        row("th", &lines[0]),
        lines[1..].iter().map(|cells| row("td", cells)).collect::<String>()
    )
}

/// A page that stands alone, runs no script and asks for nothing. `styles` are added to those of print.css.
pub(crate) fn document(title: &str, styles: &str, body: &str) -> String {
    format!(
        "<!DOCTYPE html>\n<html lang=\"en-GB\">\n<head>\n<meta charset=\"utf-8\"/>\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:\"/>\n\
         <title>{}</title>\n<style>\n:root {{ --sans: {SANS_FONTS}; --mono: {MONO_FONTS}; --ink: {}; --muted: {}; --faint: {}; }}\n\
         {}{styles}</style>\n</head>\n<body>\n<main>\n{body}</main>\n</body>\n</html>\n",
        escape_xml(title),
        Paint::Ink.hex(Theme::Light),
        Paint::Muted.hex(Theme::Light),
        Paint::Faint.hex(Theme::Light),
        include_str!("print.css"),
    )
}
