//! Parts of the subject that several labs share.

pub(crate) mod comparison;
pub(crate) mod forest;
pub(crate) mod given_code;
pub(crate) mod markov;
pub(crate) mod results;
pub(crate) mod unit_interval;
pub(crate) mod waiting;
pub(crate) mod weight_table;
