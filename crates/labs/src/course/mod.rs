//! The registry: every lab, in the order of the course.

mod adaptive;
mod arithmetic;
mod blocks;
mod codes;
mod coins;
mod duel;
mod entropy;
mod fano;
mod files;
mod huffman;
mod integer;
mod jpeg;
mod kraft;
mod mismatch;
mod optimal;
mod questions;
mod sfe;
mod shannon;
mod tunstall;

pub(crate) use arithmetic::include_float_view;

register! {
    entropy,
    codes,
    kraft,
    huffman,
    optimal,
    shannon,
    fano,
    sfe,
    mismatch,
    duel,
    questions,
    coins,
    blocks,
    adaptive,
    tunstall,
    arithmetic,
    integer,
    files,
    jpeg,
}
