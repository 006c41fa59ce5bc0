//! The page's end of a worker. One does one job at a time, and dropping it stops the job at once.
//!
//! It starts from a Blob, because a page opened from a file may not start one from an address.

use super::say;
use fewerbits_survey::Request;
use gloo::events::EventListener;
use js_sys::{Array, Object, Promise, Reflect, Uint8Array};
use std::cell::OnceCell;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, File, MessageEvent, Url};
use yew::Callback;

/// What is being done, and how much is over, from 0 to 1.
pub(super) type Progress = (String, f64);

pub(super) enum Job<'a> {
    /// Gives a digest's bytes. Without a file, this and `Pack` work on the request's sample.
    Digest(&'a Request, Option<&'a File>),
    /// Gives a Blob, packed by the coder with this key.
    Pack(&'a Request, Option<&'a File>, &'a str),
    /// Gives a Blob.
    Unpack(&'a File),
}

impl Job<'_> {
    fn message(&self) -> Object {
        let message = Object::new();
        let set = |key: &str, value: JsValue| drop(Reflect::set(&message, &key.into(), &value));
        let (action, request, file) = match *self {
            Self::Digest(request, file) => ("digest", Some(request), file),
            Self::Pack(request, file, coder) => {
                set("coder", coder.into());
                ("pack", Some(request), file)
            }
            Self::Unpack(file) => ("unpack", None, Some(file)),
        };
        set("action", action.into());
        set("file", file.cloned().into());
        if let Some(request) = request {
            set("request", Uint8Array::from(&request.to_bytes()[..]).into());
            set("isImage", request.is_for_image().into());
        }
        message
    }
}

#[wasm_bindgen]
extern "C" {
    /// From `boot/files.js`.
    #[wasm_bindgen(js_name = bytesOf)]
    pub(crate) fn bytes_of(name: &str) -> Promise;
}

thread_local! {
    /// The address of the whole script, and the module's bytes.
    static PARTS: OnceCell<(String, Uint8Array)> = const { OnceCell::new() };
}

async fn parts() -> Result<(String, Uint8Array), JsValue> {
    if let Some(parts) = PARTS.with(|parts| parts.get().cloned()) {
        return Ok(parts);
    }
    let bindings = JsFuture::from(bytes_of("fewerbits-worker.js")).await?;
    let wasm = Uint8Array::new(&JsFuture::from(bytes_of("fewerbits-worker_bg.wasm")).await?);
    let options = BlobPropertyBag::new();
    options.set_type("text/javascript");
    let pieces = Array::of3(&bindings, &"\n".into(), &include_str!("worker.js").into());
    let script =
        Url::create_object_url_with_blob(&Blob::new_with_str_sequence_and_options(&pieces, &options)?)?;
    Ok(PARTS.with(|parts| parts.get_or_init(|| (script, wasm)).clone()))
}

/// The sentence for an error of one of the kinds that `worker.js` reports. The module's own errors are sentences.
fn explained(kind: JsValue, error: String) -> String {
    match kind.as_string().as_deref() {
        Some("unreadable") => say::unreadable().to_owned(),
        Some("not-an-image") => say::not_an_image().to_owned(),
        Some("stopped") => say::stopped(error),
        _ => error,
    }
}

pub(super) struct Worker(web_sys::Worker);

impl Drop for Worker {
    fn drop(&mut self) {
        self.0.terminate();
    }
}

impl Worker {
    pub(super) async fn start() -> Result<Self, String> {
        let started = parts().await.and_then(|(script, wasm)| {
            let worker = Self(web_sys::Worker::new(&script)?);
            worker.0.post_message(&wasm).map(|()| worker)
        });
        started.map_err(|_| say::not_loaded().to_owned())
    }

    /// An error is a message for the user.
    pub(super) async fn run(
        &self,
        job: Job<'_>,
        on_progress: &Callback<Progress>,
    ) -> Result<JsValue, String> {
        let mut listeners = Vec::new();
        let outcome = Promise::new(&mut |resolve, reject| {
            let (on_progress, fail) = (on_progress.clone(), reject.clone());
            listeners.push(EventListener::new(&self.0, "error", move |_| drop(fail.call0(&JsValue::NULL))));
            listeners.push(EventListener::new(&self.0, "message", move |event| {
                let reply = event.unchecked_ref::<MessageEvent>().data();
                let field = |key: &str| Reflect::get(&reply, &key.into()).unwrap_or_default();
                match field("label").as_string().zip(field("done").as_f64()) {
                    Some(progress) => on_progress.emit(progress),
                    None if let Some(error) = field("error").as_string() => {
                        drop(reject.call1(&JsValue::NULL, &explained(field("kind"), error).into()))
                    }
                    None => drop(resolve.call1(&JsValue::NULL, &field("result"))),
                }
            }));
        });
        self.0.post_message(&job.message()).map_err(|_| say::not_loaded().to_owned())?;
        JsFuture::from(outcome)
            .await
            .map_err(|error| error.as_string().unwrap_or_else(|| say::not_loaded().to_owned()))
    }
}
