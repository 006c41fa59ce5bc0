//! Waiting for code that the split site fetches on demand: a lab's, or a part of the app that few visits need.

use crate::{browser, say};
use fewerbits_labs::{Lab, LabPart};
use std::pin::Pin;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

pub(crate) type Loading = Pin<Box<dyn Future<Output = ()>>>;

#[derive(PartialEq, Properties)]
struct Props {
    /// Tells one wait from the next.
    name: AttrValue,
    /// Gives nothing until the code is there.
    show: Callback<(), Option<Html>>,
    load: Callback<(), Loading>,
}

/// A load that ends with nothing to show has failed.
#[component]
fn Awaited(Props { name, show, load }: &Props) -> Html {
    let (attempt, ended) = (use_state(|| 0_u32), use_state(|| None));
    let (content, current) = (show.emit(()), (name.clone(), *attempt));
    let (load, set_ended) = (content.is_none().then(|| load.clone()), ended.setter());
    use_effect_with(current.clone(), move |current| {
        if let Some(load) = load {
            let current = current.clone();
            spawn_local(async move {
                load.emit(()).await;
                set_ended.set(Some(current));
            });
        }
    });
    match content {
        Some(content) => content,
        None if *ended != Some(current) => {
            html! { <div class="awaited" aria-busy="true"><p>{say::loading()}</p></div> }
        }
        None => html! {
            <div class="awaited">
                <p role="alert">{say::not_loaded()}</p>
                <p class="buttons">
                    <button class="primary" onclick={move |_| attempt.set(*attempt + 1)}>{say::try_again()}</button>
                    <button onclick={|_| browser::reload()}>{say::reload()}</button>
                </p>
            </div>
        },
    }
}

/// Shows `components`, which may then use that part of each of the labs.
pub(crate) fn once_loaded(labs: Vec<&'static Lab>, part: LabPart, components: Html) -> Html {
    let missing: Vec<&'static Lab> = labs.into_iter().filter(|lab| !lab.has(part)).collect();
    let name: String = missing.iter().map(|lab| lab.key).collect();
    let wanted = missing.clone();
    let show = move |()| wanted.iter().all(|lab| lab.has(part)).then(|| components.clone());
    let load = move |()| -> Loading {
        let missing = missing.clone();
        Box::pin(async move {
            for lab in missing {
                lab.load(part).await;
            }
        })
    };
    awaited(name.into(), show.into(), load.into())
}

pub(crate) fn awaited(
    name: AttrValue,
    show: Callback<(), Option<Html>>,
    load: Callback<(), Loading>,
) -> Html {
    html! { <Awaited {name} {show} {load} /> }
}

/// `deferred!(PART, |link: Link| VIEW)` shows the view of the named variables. On the split site, code that only
/// the view reaches is in the file of that part.
macro_rules! deferred {
    ($part:ident, || $view:expr) => {
        deferred!($part, | | $view)
    };
    ($part:ident, |$($name:ident: $kind:ty),*| $view:expr) => {{
        fn view($($name: $kind),*) -> yew::Html {
            $view
        }
        $(let $name = <$kind>::clone(&$name);)*
        deferred!(@show $part, view, $($name: $kind),*)
    }};
    (@show $part:ident, $view:ident, $($name:ident: $kind:ty),*) => {{
        #[cfg(not(all(feature = "split", target_family = "wasm")))]
        let shown = $view($($name),*);
        #[cfg(all(feature = "split", target_family = "wasm"))]
        let shown = {
            type View = fn($($kind),*) -> yew::Html;
            static VIEW: std::sync::OnceLock<View> = std::sync::OnceLock::new();
            // The splitter tells its entry points apart by where their names are written.
            #[wasm_split_helpers::wasm_split($part, fallible)]
            fn $part() -> Result<View, wasm_split_helpers::SplitLoaderError> {
                Ok($view)
            }
            let load = yew::Callback::from(|()| -> crate::loading::Loading {
                Box::pin(async {
                    if let Ok(view) = $part().await {
                        VIEW.get_or_init(|| view);
                    }
                })
            });
            let show = yew::Callback::from(move |()| Some(VIEW.get()?($($name.clone()),*)));
            crate::loading::awaited(concat!(file!(), line!()).into(), show, load)
        };
        shown
    }};
}
