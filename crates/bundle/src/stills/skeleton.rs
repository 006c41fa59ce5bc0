//! The page round a first frame. It has the app's own classes, so that one stylesheet places both, and
//! `web/tests/first.spec.ts` compares the two. Nothing in it that needs the app can be pressed.

use fewerbits_labs::{FieldKind, FormField, Lab, Place, Rich, Scenario, Span};
use fewerbits_scene::escape_xml;

use crate::palette::tint;

/// Declares a module for each file of messages. Most of the app's are not needed here.
macro_rules! messages {
    ($($name:ident: $path:literal,)*) => {$(
        #[allow(dead_code)]
        mod $name {
            use fewerbits_labs::message;
            include!(concat!(env!("OUT_DIR"), "/", $path, ".rs"));
        }
    )*};
}

messages! {
    say: "bundle/stills/en",
    app: "web/en",
    deck: "web/deck/en",
    export: "web/export/en",
    files: "web/files/en",
    form: "web/form/en",
    home: "web/home/en",
    lab: "web/lab/en",
    share: "web/share/en",
}

/// Marks a likeness of controls, which neither a pointer nor assistive technology can reach.
const INERT: &str = "inert aria-hidden='true'";
/// As in `web/src/lab/watch.rs`.
const LONG_CAPTION: usize = 200;
/// As in `web/src/form/fields.rs`.
const LONGEST_LIST: u32 = 32;

fn buttons(labels: &[&str]) -> String {
    labels.iter().map(|label| format!("<button>{label}</button>")).collect()
}

fn menu(class: &str, label: &str, folded: &str) -> String {
    let folded =
        if folded.is_empty() { String::new() } else { format!("<div class='folded'>{folded}</div>") };
    format!("<div class='menu {class}' {INERT}><button aria-expanded='false'>{label}</button>{folded}</div>")
}

fn header(lab: Option<&Lab>, rest: &str) -> String {
    let chapter = lab.map(|lab| format!("<span class='chapter'>{} /</span>", lab.chapter.title()));
    let (brand, chapter) = (app::brand(), chapter.unwrap_or_default());
    let labs = menu("labs", lab.map_or(app::labs(), |lab| lab.title), "");
    format!(
        "<header class='top'><div class='where'><a class='brand' href='#/'>{brand}</a>{chapter}{labs}</div>{rest}</header>"
    )
}

pub(super) fn home_page(film: &str) -> String {
    let pages = [
        ("worksheet", app::worksheets()),
        ("deck", app::decks()),
        ("progress", app::progress()),
        ("glossary", app::glossary()),
    ];
    let links = pages.map(|(page, name)| format!("<a href='#/{page}'>{name}</a>")).concat();
    let header = header(None, &format!("<nav class='tools'>{links}</nav>"));
    let (headline, pitch, loading) = (home::headline(), home::pitch(), app::loading());
    let (watch, start) = (home::watch_huffman(), home::start());
    format!(
        "<div class='page'>{header}<div class='sheet' role='main'><div class='home'><section class='hero'>\
           <div class='pitch'><h1>{headline}</h1><p class='lead'>{pitch}</p><p class='buttons'>\
             <a class='button primary large' href='#/{film}?play=1'>{watch}</a>\
             <a class='button large' href='#/entropy'>{start}</a></p></div>\
           <figure class='card'><div class='stage'></div>\
             <figcaption><p></p><span class='quiet'>{loading}</span></figcaption></figure>\
         </section></div></div></div>"
    )
}

pub(super) fn lab_page(scenario: &Scenario) -> String {
    let (title, header) = (scenario.lab().title, lab_header(scenario.lab()));
    let (inputs, notices) = (inputs(scenario), notices(scenario));
    let transport = [
        ("first", ""),
        ("previous", lab::previous()),
        ("play", lab::play()),
        ("next primary", lab::next()),
        ("last", ""),
    ];
    let transport =
        transport.map(|(class, text)| format!("<button class='{class}'><span>{text}</span></button>"));
    let (transport, loading) = (transport.concat(), say::controls_loading());
    format!(
        "<div class='page staged'>{header}<div class='bench' role='main'><h1 class='unseen'>{title}</h1>\
           <div class='inputs' {INERT}>{inputs}</div><div class='messages'><ul class='notices'>{notices}</ul></div>\
           <div class='shown'><div class='run'>\
             <div class='card theatre'><figure><div class='stage'></div><figcaption><p></p></figcaption></figure>\
               <div class='player'><div class='transport' {INERT}>{transport}</div>\
                 <p class='scrubber quiet'>{loading}</p></div></div>\
             <div class='card column'></div>\
         </div></div></div></div>"
    )
}

fn lab_header(of: &Lab) -> String {
    let study = if of.skills.is_empty() { &[][..] } else { &[lab::try_it(), lab::practise()] };
    let tab =
        |name: &&str| format!("<a {}>{name}</a>", if *name == lab::watch() { "aria-current" } else { "" });
    let tabs: String = [lab::read(), lab::watch()].iter().chain(study).map(tab).collect();
    let tools = menu("export", export::export(), "")
        + &buttons(&[share::share(), deck::add_to_deck(), lab::present()]);
    let modes = menu("folds modes", lab::watch(), &format!("<div class='tabs'>{tabs}</div>"));
    header(Some(of), &(modes + &menu("folds lab-tools", lab::tools(), &tools)))
}

fn notices(scenario: &Scenario) -> String {
    scenario
        .notices(scenario.link())
        .iter()
        .map(|notice| format!("<li>{}</li>", escape_xml(notice)))
        .collect()
}

fn inputs(scenario: &Scenario) -> String {
    let fields = scenario.lab().form(scenario.link());
    let bar = fields.iter().filter(|field| field.place == Place::Bar);
    let (chosen, typed): (Vec<_>, Vec<_>) = bar.partition(|field| choice(field).is_some());
    let [typed, chosen] =
        [typed, chosen].map(|fields| fields.iter().map(|one| field(one, scenario)).collect::<String>());
    let has_more = fields.iter().any(|field| field.place == Place::More);
    let more = if has_more { menu("more", form::more(), "") } else { String::new() };
    let file_tools = scenario.request().map_or(String::new(), |request| {
        let of_file = [files::choose_file(), files::download_packed(), files::unpack()];
        let tools =
            if request.is_for_image() { buttons(&[files::choose_image()]) } else { buttons(&of_file) };
        format!("<div class='file-tools buttons'>{tools}</div>")
    });
    let (examples, edit) = (menu("", form::examples(), ""), form::edit());
    format!(
        "<div class='form'>{typed}{examples}{chosen}{more}<button class='edit'>{edit}</button></div>{file_tools}"
    )
}

/// What a field that is chosen from a list shows.
fn choice(field: &FormField) -> Option<&str> {
    match field.kind {
        FieldKind::Choice(choices) => {
            choices.iter().find(|(value, _)| *value == field.value).map(|choice| choice.1)
        }
        FieldKind::Integer { least, most, .. } if most - least < LONGEST_LIST => Some(&field.value),
        _ => None,
    }
}

fn field(field: &FormField, scenario: &Scenario) -> String {
    let list = |shown: &str| format!("<select><option>{}</option></select>", escape_xml(shown));
    let label = format!("<label>{}</label>", escape_xml(&field.label));
    if let Some(choice) = choice(field) {
        return format!("<div class='field chosen'>{label}{}</div>", list(choice));
    }
    let table = format!("<button class='inset'>{}</button>", form::table());
    let (class, extras) = match field.kind {
        FieldKind::Integer { .. } => ("number", String::new()),
        FieldKind::Text => ("typed", String::new()),
        FieldKind::Source => {
            ("typed wide", list(if field.key == "text" { form::text() } else { form::weights() }) + &table)
        }
        FieldKind::PerSymbol | FieldKind::Table(_) => ("typed wide", table),
        _ => ("typed wide", String::new()),
    };
    let placeholder = escape_xml(&scenario.implied(&field.key).unwrap_or_else(|| field.help.to_owned()));
    let value = escape_xml(&field.value);
    format!(
        "<div class='field {class}'>{label}<div class='box'>\
           <textarea rows='1' wrap='off' placeholder='{placeholder}'>{value}</textarea>{extras}</div></div>"
    )
}

pub(super) fn lab_caption(caption: &Rich) -> String {
    let long = if caption.to_string().chars().count() > LONG_CAPTION { "long" } else { "" };
    format!("<p class='caption {long}'>{}</p>", caption.0.iter().map(span).collect::<String>())
}

/// The home page's film makes no offers.
pub(super) fn home_caption(caption: &Rich) -> String {
    let spans = caption.0.iter().filter(|span| !matches!(span, Span::Action { .. }));
    format!("<p>{}</p>", spans.map(span).collect::<String>())
}

/// As `web/src/widgets/rich.rs` shows it.
fn span(span: &Span) -> String {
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
