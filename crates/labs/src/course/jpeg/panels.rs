//! The numbers behind each picture.

use super::grid::{fixed, integer};
use super::model::{Jpeg, Step};
use super::say;
use super::tokens::{coloured_bits, meaning};
use crate::kit::*;
use fewerbits_survey::image::{CELLS, DEPTHS, SIDE, zigzag};

impl Jpeg {
    pub(super) fn panels(&self, step: Step) -> Vec<Panel> {
        let Self { whole, block, quantiser, .. } = self;
        let both = [&whole.entropies, &whole.noise];
        let mut figures = vec![
            figure(say::pixels_title(), format!("{} × {}", count(whole.width), count(whole.height))),
            figure(say::step(), self.delta()),
            figure(say::indices(), say::range(integer(-quantiser.highest - 1), integer(quantiser.highest))),
        ];
        let table = match step {
            Step::Pixels | Step::Decode => {
                let levels =
                    |cell: usize| [block.pixels[cell], block.rebuilt[cell]].map(|level| count(level.into()));
                by_cell(say::levels_table(), step == Step::Decode, std::array::from_fn(|cell| cell), &levels)
            }
            Step::Transform | Step::Round | Step::Zigzag => {
                let values = |cell: usize| [fixed(block.coefficients[cell], 1), integer(block.indices[cell])];
                by_cell(say::coefficients_table(), step != Step::Transform, zigzag(), &values)
            }
            Step::Token(_) | Step::AllTokens => {
                figures.push(figure(say::bits_sent(), count(self.encoded(step).len())));
                let rows = self.sent(step).iter().enumerate().map(|(at, coded)| {
                    let [huffman, plain] = coloured_bits(coded);
                    Row::new(cells![meaning(coded.token), huffman, plain], step == Step::Token(at))
                });
                Table::titled(say::tokens_table(), rows)
            }
            Step::Positions { with_noise } => {
                let values = |cell: usize| both.map(|entropies| rounded(entropies.by_position[cell], 2));
                by_cell(say::positions_table(), with_noise, zigzag(), &values)
            }
            Step::Depths { .. } | Step::Rebuilt => {
                figures.push(figure(say::pixel_entropy(), rounded(whole.pixel_entropy, 2)));
                let rows = DEPTHS.iter().enumerate().map(|(at, &depth)| {
                    let [image, noise] = both.map(|entropies| rounded(entropies.by_depth[at], 2));
                    Row::new(cells![depth.to_string(), image, noise], depth == whole.bits)
                });
                Table::titled(say::depths_table(), rows)
            }
        };
        if step == Step::Rebuilt {
            figures.push(figure(say::coded(), rounded(self.bits_per_pixel(), 2)));
            figures.push(figure(say::worst_error(), count(whole.worst_error.into())));
        }
        vec![Panel::figures(say::figures(), figures), Panel::Table(table)]
    }
}

/// A row for each cell, with its first value or both.
fn by_cell(
    text: [Rich; 4],
    has_both: bool,
    order: [usize; CELLS],
    values: &dyn Fn(usize) -> [Number; 2],
) -> Table {
    let columns = if has_both { 3 } else { 2 };
    let row = |cell: usize| {
        let [first, second] = values(cell);
        let cells = cells![format!("{}, {}", cell / SIDE, cell % SIDE), first, second];
        Row::new(cells[..columns].to_vec(), false)
    };
    Table::titled(&text[..=columns], order.map(row))
}
