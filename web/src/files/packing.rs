//! Downloading a packed file, and opening one again. Each has a worker of its own while it lasts.

use super::activity::{Running, Status};
use super::say;
use super::worker::{Job, Worker};
use crate::browser;
use fewerbits_survey::Request;
use js_sys::Array;
use web_sys::{Blob, File};
use yew::Callback;

const EXTENSION: &str = ".fwb";

/// The original's name, if this is the name of a packed file.
pub(super) fn original_name(name: &str) -> Option<&str> {
    let (stem, end) = name.split_at_checked(name.len().checked_sub(EXTENSION.len())?)?;
    (end.eq_ignore_ascii_case(EXTENSION) && !stem.is_empty()).then_some(stem)
}

/// Runs `job` and downloads what it gives.
async fn save(job: Job<'_>, name: &str, on_status: &Callback<Status>) -> Result<Blob, String> {
    on_status.emit(Status::starting());
    let blob = Blob::from(Worker::start().await?.run(job, &on_status.reform(Status::Busy)).await?);
    // With no type, a browser may guess one and add its extension to the name.
    let typed = blob.slice_with_f64_and_f64_and_content_type(0.0, blob.size(), "application/octet-stream");
    typed.and_then(|typed| browser::download_blob(name, &typed)).map_err(|_| say::download_refused())?;
    Ok(blob)
}

pub(super) fn pack(
    request: Request,
    file: Option<File>,
    coder: String,
    on_status: Callback<Status>,
) -> Running {
    Running::spawn(Box::pin(async move {
        let name = file.as_ref().map(File::name).or(request.sample.clone()).unwrap_or_default() + EXTENSION;
        let saved = save(Job::Pack(&request, file.as_ref(), &coder), &name, &on_status).await;
        on_status
            .emit(saved.map_or_else(|message| Status::failure(file.as_ref(), &message), |_| Status::Idle));
    }))
}

/// The restored file is downloaded, and handed to `on_file` to be measured.
pub(super) fn unpack(packed: File, on_file: Callback<File>, on_status: Callback<Status>) -> Running {
    Running::spawn(Box::pin(async move {
        let packed_name = packed.name();
        let name =
            original_name(&packed_name).map_or_else(|| format!("unpacked-{packed_name}"), str::to_owned);
        match save(Job::Unpack(&packed), &name, &on_status).await {
            Ok(blob) => {
                File::new_with_blob_sequence(&Array::of1(&blob), &name)
                    .into_iter()
                    .for_each(|file| on_file.emit(file));
                on_status.emit(Status::Said(say::restored(name)));
            }
            Err(message) => on_status.emit(Status::failure(Some(&packed), &message)),
        }
    }))
}
