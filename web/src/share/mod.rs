//! Share: the state on show as a link, a QR code and an iframe.

mod qr;
mod reach;

use crate::address::{self, href};
use crate::lab::{for_others, unless_refused};
use crate::widgets::{CopyField, DialogButton};
use fewerbits_labs::{Lab, Link, OWN_FILE};
use gloo::utils::window;
use qr::Symbol;
use reach::Reach;
use yew::prelude::*;

messages!(say, "share/en");

fn whole_address(link: &Link) -> String {
    let page = window().location().href().unwrap_or_default();
    format!("{}{}", page.split('#').next().unwrap_or_default(), href(&link.fitted()))
}

fn attribute(text: &str) -> String {
    text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;").replace('>', "&gt;")
}

fn iframe(address: &str, title: &str) -> String {
    format!(
        r#"<iframe src="{}" title="{}" width="100%" height="640" style="border:0" loading="lazy" allowfullscreen></iframe>"#,
        attribute(address),
        attribute(title),
    )
}

fn note(text: &str) -> Html {
    html! { <p class="verdict hint" role="note">{text}</p> }
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub link: Link,
    /// What an iframe would show.
    pub embedded: Option<Link>,
    pub title: String,
}

#[component]
pub(crate) fn SharePanel(Props { link, embedded, title }: &Props) -> Html {
    let address = whole_address(link);
    let reach = Reach::of(&window().location().hostname().unwrap_or_default());
    let code = reach.leaves_this_computer().then(|| Symbol::new(&address));
    html! {
        <div class="share">
            if let Some(Ok(symbol)) = &code {
                {symbol.view()}
            }
            <div class="fields">
                {reach.warning().map(note)}
                {match &code {
                    Some(Err(reason)) => note(reason),
                    Some(Ok(symbol)) if symbol.is_dense() => note(say::dense()),
                    _ => Html::default(),
                }}
                if link.get("sample") == Some(OWN_FILE) {
                    {note(say::no_file())}
                }
                if !link.fits() {
                    {note(say::cut_short())}
                }
                <CopyField label={say::link()} action={say::copy_link()} text={address} />
                if let Some(embedded) = embedded {
                    <CopyField label={say::iframe()} action={say::copy_iframe()} text={iframe(&whole_address(&embedded.clone().with("embed", "1")), title)} />
                }
            </div>
        </div>
    }
}

/// Whoever follows the link gets the lab's own page, however it is framed here.
#[component]
fn ShareLab() -> Html {
    let link = for_others(address::completed()).framed_as(&Link::default());
    let title = crate::say::page_title(Lab::find(link.page()).map_or("", |lab| lab.title));
    unless_refused(html! { <SharePanel embedded={link.clone()} {link} {title} /> })
}

#[component]
pub(crate) fn ShareButton() -> Html {
    html! { <DialogButton label={say::share()}>{deferred!(share, || html! { <ShareLab /> })}</DialogButton> }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_title_cannot_leave_its_attribute() {
        let markup = super::iframe("https://example.org/#/huffman?step=1&embed=1", "\"><b>");
        assert!(markup.contains(r#"step=1&amp;embed=1" title="&quot;&gt;&lt;b&gt;" "#), "{markup}");
    }
}
