//! The page round a first frame. It has the app's own classes, so that one stylesheet places both, and
//! `web/tests/first.spec.ts` compares the two. Nothing in it that needs the app can be pressed.

use fewerbits_labs::{Scenario, Span};
use fewerbits_scene::escape_xml;

use crate::palette::tint;

macro_rules! messages {
    ($(#[$attribute:meta])* $name:ident, $path:literal) => {
        $(#[$attribute])*
        mod $name {
            use fewerbits_labs::message;
            include!(concat!(env!("OUT_DIR"), "/", $path, ".rs"));
        }
    };
}

messages!(say, "bundle/stills/en");
messages!(
    #[allow(dead_code)]
    app,
    "web/en"
);
messages!(
    #[allow(dead_code)]
    home,
    "web/home/en"
);

pub(super) fn home(lab: &str) -> String {
    let (brand, loading) = (app::brand(), app::loading());
    let (headline, pitch, watch, start) =
        (home::headline(), home::pitch(), home::watch_huffman(), home::start());
    format!(
        "<div class='page'><header class='top'><span class='brand'>{brand}</span></header>\
         <div class='sheet' role='main'><div class='home'><section class='hero'>\
           <div class='pitch'><h1>{headline}</h1><p class='lead'>{pitch}</p><p class='buttons'>\
             <a class='button primary large' href='#/{lab}?play=1'>{watch}</a>\
             <a class='button large' href='#/entropy'>{start}</a></p></div>\
           <figure class='card'><div class='stage'></div>\
             <figcaption><p></p><span class='quiet'>{loading}</span></figcaption></figure>\
         </section></div></div></div>"
    )
}

pub(super) fn lab(scenario: &Scenario) -> String {
    let (title, loading) = (escape_xml(scenario.lab().title), say::controls_loading());
    format!(
        "<div class='page staged'><header class='top'>{title}</header><div class='bench' role='main'>\
         <div class='run'><div class='card theatre'><figure><div class='stage'></div><figcaption><p class='caption'></p></figcaption></figure>\
         <div class='player'>{loading}</div></div><div class='side'></div></div></div></div>"
    )
}

/// As `web/src/widgets/rich.rs` shows it.
pub(super) fn span(span: &Span) -> String {
    let unbroken = |text: &str| escape_xml(text).replace("≈ ", "≈\u{a0}");
    let marked = |kind: &str, symbol: Option<usize>| {
        format!(
            "<span class='{kind} {}'>{}</span>",
            symbol.map(tint).unwrap_or_default(),
            escape_xml(span.plain())
        )
    };
    match span {
        Span::Text(text) => unbroken(text),
        Span::Strong(text) => format!("<b>{}</b>", unbroken(text)),
        Span::Digits { symbol, .. } => marked("digits", *symbol),
        Span::Symbol { symbol, .. } => marked("chip", Some(*symbol)),
        Span::Action { label, .. } => {
            format!("<button class='offer' disabled>{}</button>", escape_xml(label))
        }
    }
}
