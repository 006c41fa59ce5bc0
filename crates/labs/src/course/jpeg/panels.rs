//! The numbers behind each picture.

use super::captions::tenths;
use super::grid::signed;
use super::run::{ImageRun, Step, bits_in};
use super::tokens::{PLAIN, WORD, meaning};
use crate::kit::frame::{Panel, Row, Table, figure};
use crate::kit::legacy::{Rich, word};
use crate::kit::legacy::{grouped, rounded};
use fewerbits_survey::image::{DEPTHS, SIDE, zigzag};

pub(super) fn panels(run: &ImageRun, step: Step) -> Vec<Panel> {
    let ImageRun { whole, block, quantiser, .. } = run;
    let mut figures = vec![
        figure("Pixels", format!("{} × {}", grouped(whole.width), grouped(whole.height))),
        figure("Step Δ", quantiser.step.to_string()),
        figure("Indices", format!("{} to {}", signed(-quantiser.highest - 1), quantiser.highest)),
    ];
    let table = match step {
        Step::Pixels | Step::Decode => {
            let headings = &["Row, column", "Pixel", "Rebuilt"][..if step == Step::Pixels { 2 } else { 3 }];
            by_cell("Grey levels", headings, std::array::from_fn(|cell| cell), &|cell| {
                [block.pixels[cell].to_string(), block.rebuilt[cell].to_string()]
            })
        }
        Step::Transform | Step::Round | Step::Zigzag => {
            let headings = &["Row, column", "To 0.1", "Index"][..if step == Step::Transform { 2 } else { 3 }];
            by_cell("Coefficients, in zigzag order", headings, zigzag(), &|cell| {
                [tenths(block.coefficients[cell]), signed(block.indices[cell])]
            })
        }
        Step::FirstToken | Step::SecondToken | Step::AllTokens => {
            let sent = &block.tokens[..run.tokens_sent(step)];
            figures.push(figure("Bits sent", grouped(bits_in(sent))));
            let rows = sent.iter().enumerate().map(|(at, coded)| {
                let cells = vec![
                    meaning(coded.token).into(),
                    word(&coded.word, WORD).into(),
                    word(coded.token.plain_bits(), PLAIN).into(),
                ];
                Row::new(cells, at + 1 == sent.len() && step != Step::AllTokens)
            });
            Table::new("Tokens", &["Token", "Word", "Plain"], rows)
        }
        Step::Positions | Step::NoisePositions => {
            let headings = &["Row, column", "Image", "Noise"][..if step == Step::Positions { 2 } else { 3 }];
            by_cell("Entropy, in bits", headings, zigzag(), &|cell| {
                [&whole.entropies, &whole.noise].map(|entropies| rounded(entropies.by_position[cell], 2))
            })
        }
        Step::Depths | Step::NoiseDepths | Step::Rebuilt => {
            figures.push(figure("Entropy of a pixel, bits", rounded(whole.pixel_entropy, 2)));
            let rows = DEPTHS.iter().enumerate().map(|(at, &bits)| {
                let [image, noise] =
                    [&whole.entropies, &whole.noise].map(|entropies| rounded(entropies.by_depth[at], 2));
                Row::new([bits.to_string(), image, noise].map(Rich::from).into(), bits == whole.bits)
            });
            Table::new("Entropy, bits per coefficient", &["Bits kept", "Image", "Noise"], rows)
        }
    };
    if step == Step::Rebuilt {
        figures.push(figure("Coded, bits per pixel", rounded(run.bits_per_pixel(), 2)));
        figures.push(figure("Worst error, levels", whole.worst_error.to_string()));
    }
    vec![Panel::figures("Image and quantiser", figures), Panel::Table(table)]
}

/// A row for each cell, with as many of its values as there are headings for.
fn by_cell(
    title: &str,
    headings: &[&str],
    order: [usize; 64],
    values: &dyn Fn(usize) -> [String; 2],
) -> Table {
    let row = |cell: usize| {
        let cells = [format!("{}, {}", cell / SIDE, cell % SIDE)].into_iter().chain(values(cell));
        Row::new(cells.take(headings.len()).map(Rich::from).collect(), false)
    };
    Table::new(title, headings, order.map(row))
}
