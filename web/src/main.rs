//! The Fewer Bits web app: a shell around the labs' frames. It holds no mathematics and names no lab but
//! the one on the home page.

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

fn main() {
    crash::report_panics();
    palette::install();
    let Some(root) = gloo::utils::document().get_element_by_id("app") else { return };
    root.set_text_content(None);
    yew::Renderer::<app::App>::with_root(root).render();
}
