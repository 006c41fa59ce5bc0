//! How far a student has got with one problem. It is kept in the session, so they can leave and come back.

use crate::session;
use fewerbits_labs::{Link, Task};

#[derive(Clone, Default)]
pub(super) struct Sitting {
    /// The last answer that was given.
    pub answer: Vec<String>,
    pub tries: usize,
    pub hints: usize,
    /// Only the first answer that could be read goes on the record.
    pub marked: bool,
    pub gave_up: bool,
}

pub(super) fn load_parts(key: &str) -> Vec<String> {
    session::get_link(key).iter().flat_map(Link::pairs).map(|(_, part)| part.to_owned()).collect()
}

/// Keeps the parts of an answer, whole or half typed.
pub(super) fn save_parts(key: &str, parts: &[String]) {
    let add = |record: Link, (index, part): (usize, &String)| record.with(&index.to_string(), part);
    session::set_link(key, &parts.iter().enumerate().fold(Link::default(), add));
}

pub(super) fn session_key(part: &str, task: Task) -> String {
    format!("{part}.{}", task.link())
}

impl Sitting {
    pub(super) fn load(task: Task) -> Self {
        let record = session::get_link(&session_key("sitting", task)).unwrap_or_default();
        let count = |key| record.get(key).and_then(|count| count.parse().ok()).unwrap_or(0);
        Self {
            answer: load_parts(&session_key("answer", task)),
            tries: count("tries"),
            hints: count("hints"),
            marked: record.is_on("marked"),
            gave_up: record.is_on("gave-up"),
        }
    }

    pub(super) fn save(&self, task: Task) {
        let counts = [
            ("tries", self.tries),
            ("hints", self.hints),
            ("marked", self.marked.into()),
            ("gave-up", self.gave_up.into()),
        ];
        let record =
            counts.iter().fold(Link::default(), |record, (key, count)| record.with(key, &count.to_string()));
        session::set_link(&session_key("sitting", task), &record);
        save_parts(&session_key("answer", task), &self.answer);
    }
}
