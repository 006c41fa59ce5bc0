//! Try it, Practise and the record of progress. Labs judge every answer; this only asks and shows.

mod answer;
mod mastery;
mod practise;
mod problem;
mod progress_page;
mod sitting;
mod store;
mod try_it;

pub(crate) use mastery::{mastery_list, storage_warning};
pub(crate) use practise::{Practise, Review};
pub(crate) use progress_page::ProgressPage;
pub(crate) use store::{has_record, use_store};
pub(crate) use try_it::TryIt;

messages!(say, "study/en");
