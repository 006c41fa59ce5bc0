//! What each step says, and what its picture shows.

use super::grid::integer;
use super::model::{BITS, Jpeg, Step};
use super::say;
use super::tokens::coloured_bits;
use crate::kit::*;
use fewerbits_survey::image::{CELLS, Coded, DEPTHS, Token};

impl Jpeg {
    /// The step's line of the algorithm, its caption, and what its picture shows.
    pub(super) fn commentary(&self, step: Step) -> (Option<usize>, Rich, Rich) {
        let (image, noise) = (&self.whole.entropies, &self.whole.noise);
        let (line, [caption, subject]) = match step {
            Step::Pixels => (Some(0), self.pixels()),
            Step::Transform => (Some(1), self.transform()),
            Step::Round => (Some(2), self.round()),
            Step::Zigzag => (Some(3), say::zigzag(self.zigzag_length(), CELLS - self.zigzag_length())),
            Step::Token(at) => (Some(4), [self.token(&self.block.tokens[at]), say::cards()]),
            Step::AllTokens => (Some(4), [self.all_tokens(), say::cards()]),
            Step::Decode => (Some(5), self.decode()),
            Step::Depths { with_noise: false } => {
                let [finest, _, middle, coarse, ..] = image.by_depth.map(bits);
                (None, say::depths(DEPTHS[0], finest, DEPTHS[2], middle, DEPTHS[3], coarse))
            }
            Step::Depths { with_noise: true } => {
                let (image, noise) = (image.by_depth[2], noise.by_depth[2]);
                (None, say::noise_depths(DEPTHS[2], bits(noise), bits(image), noise - image > 0.3))
            }
            Step::Positions { with_noise: false } => {
                let constant = image.by_position.iter().filter(|&&entropy| entropy == 0.0).count();
                let [first, mean, pooled] =
                    [image.by_position[0], image.mean_by_position(), image.pooled].map(bits);
                (None, say::positions(self.whole.bits, first, constant, mean, pooled))
            }
            Step::Positions { with_noise: true } => {
                let least = rounded(noise.by_position.iter().copied().fold(f64::MAX, f64::min), 2);
                let most = bits(noise.by_position.iter().copied().fold(0.0, f64::max));
                let [noise, image] = [noise, image].map(|entropies| rounded(entropies.mean_by_position(), 2));
                (None, say::noise_positions(least, most, noise, image))
            }
            Step::Rebuilt => (Some(5), [self.rebuilt(), say::comparison()]),
        };
        (line, caption, subject)
    }

    fn pixels(&self) -> [Rich; 2] {
        let ((across, down), block) = (self.whole.blocks(), &self.block);
        let levels = block.pixels.iter().map(|&level| u32::from(level));
        let (darkest, lightest) = (levels.clone().fold(u32::MAX, u32::min), levels.fold(0, u32::max));
        say::pixels(across * down, block.column, block.row, darkest, lightest)
    }

    fn transform(&self) -> [Rich; 2] {
        let mut squares: Vec<f64> = self.block.coefficients.iter().map(|value| value * value).collect();
        squares.order_by(|a, b| b.total_cmp(a));
        let share = 100.0 * squares[..6].iter().sum::<f64>() / squares.iter().sum::<f64>();
        let is_flat = self.block.pixels.iter().all(|&level| level == self.block.pixels[0]);
        say::transform(rounded(self.block.coefficients[0], 1), is_flat, rounded(share, 1).percent())
    }

    fn round(&self) -> [Rich; 2] {
        let (depth, cell) = (self.whole.bits, self.clamped().unwrap_or_else(|| self.strongest_wave()));
        let zeros = self.block.indices.iter().filter(|&&index| index == 0).count();
        let (value, index) = (self.block.coefficients[cell], integer(self.block.indices[cell]));
        let (value, steps) = (rounded(value, 1), rounded(value / self.quantiser.step, 2));
        say::round(depth, 1u32 << depth, self.delta(), self.clamped().is_some(), value, steps, index, zeros)
    }

    fn token(&self, coded: &Coded) -> Rich {
        let (token, [huffman, plain]) = (coded.token, coloured_bits(coded));
        let (size, value) = (token.size(), integer(token.value()));
        let meaning = match token {
            Token::Dc { .. } => say::first_index(integer(self.block.indices[0]), value, huffman, size),
            Token::Ac { zeros, .. } => say::next_index(value, huffman, u32::from(zeros), size, coded.uses),
            Token::SixteenZeros => say::long_run(huffman, coded.uses),
            Token::End => say::only_zeros(huffman, coded.uses),
        };
        meaning
            .then((size > 0).then(|| say::plain_bits(plain, integer(token.value().abs()), token.value() < 0)))
    }

    fn all_tokens(&self) -> Rich {
        let end = self.block.tokens.last().filter(|last| last.token == Token::End).map(coloured_bits);
        let tail = end.map(|[huffman, _]| say::tail(huffman, CELLS - self.zigzag_length()));
        say::all_tokens(self.block.tokens.len(), self.encoded(Step::AllTokens).len()).then(tail)
    }

    fn decode(&self) -> [Rich; 2] {
        let (block, [decoding, subject]) = (&self.block, say::decode(self.delta()));
        let gaps = block.pixels.iter().zip(&block.rebuilt).map(|(&old, &new)| u32::from(old.abs_diff(new)));
        let outcome = match (gaps.fold(0, u32::max), self.clamped()) {
            (0, _) => say::no_error(),
            (worst, None) => say::rounding_error(worst),
            (worst, Some(cell)) => {
                let kept = self.quantiser.value(block.indices[cell]);
                say::clamping_error(worst, rounded(block.coefficients[cell], 1), rounded(kept, 1))
            }
        };
        [decoding.then(outcome), subject]
    }

    fn rebuilt(&self) -> Rich {
        let whole = &self.whole;
        let error = |psnr| say::image_error(rounded(whole.mean_square_error.sqrt(), 1), rounded(psnr, 1));
        let (offer, depth) =
            if whole.bits < 10 { (say::halve_step(), whole.bits + 1) } else { (say::try_five(), 5) };
        sentences![
            say::image_bits(self.delta(), whole.coded_bits, bits(self.bits_per_pixel())),
            whole.psnr().map_or_else(say::image_unchanged, error),
            action(offer, Edit::default().set(BITS.key, depth)),
        ]
    }
}
