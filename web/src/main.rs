//! The Fewer Bits web app: a shell around the labs' frames. It holds no mathematics and names no lab but
//! the one on the home page.

/// Declares a module with an item for each message of `src/PATH.ftl`.
macro_rules! messages {
    ($name:ident, $path:literal) => {
        mod $name {
            use fewerbits_labs::message;
            include!(concat!(env!("OUT_DIR"), "/", $path, ".rs"));
        }
    };
}

#[macro_use]
mod loading;

mod address;
mod app;
mod browser;
mod crash;
mod deck;
mod export;
mod files;
mod form;
mod header;
mod home;
mod lab;
mod listening;
mod maths_font;
mod palette;
mod read;
mod scrolling;
mod session;
mod share;
mod shared;
mod stage;
mod storage;
mod study;
mod widgets;
mod worksheet;

messages!(say, "en");

fn main() {
    crash::report_panics();
    palette::light_pointed_symbols();
    let Some(root) = gloo::utils::document().get_element_by_id("app") else { return };
    root.set_text_content(None);
    yew::Renderer::<app::App>::with_root(root).render();
}
