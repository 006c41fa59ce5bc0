//! What each step says, and what its picture shows.

use super::grid::signed;
use super::run::{ImageRun, Step, bits_in};
use super::tokens::{PLAIN, WORD};
use crate::kit::legacy::{Rich, action, strong, word};
use crate::kit::legacy::{grouped, plural, rounded};
use crate::kit::link::Edit;
use fewerbits_coding::sorting::Sorting;
use fewerbits_survey::image::{CELLS, Coded, DEPTHS, Token, nearest};

pub(super) fn caption(run: &ImageRun, step: Step) -> Rich {
    match step {
        Step::Pixels => pixels(run),
        Step::Transform => transform(run),
        Step::Round => round(run),
        Step::Zigzag => zigzag(run),
        Step::FirstToken | Step::SecondToken => token(&run.block.tokens[run.tokens_sent(step) - 1], run),
        Step::AllTokens => all_tokens(run),
        Step::Decode => decode(run),
        Step::Depths => depths(run),
        Step::NoiseDepths => noise_depths(run),
        Step::Positions => positions(run),
        Step::NoisePositions => noise_positions(run),
        Step::Rebuilt => rebuilt(run),
    }
}

pub(super) fn description(run: &ImageRun, step: Step) -> String {
    let subject = match step {
        Step::Pixels => "The image with one block marked, and that block’s 64 grey levels",
        Step::Transform => "The block’s 64 coefficients, from the coarsest wave to the finest",
        Step::Round => "The block’s 64 indices",
        Step::Zigzag => "A zigzag path through the indices, from the top left corner",
        Step::FirstToken | Step::SecondToken | Step::AllTokens => "A card for each token sent, with its bits",
        Step::Decode => "The block’s 64 rebuilt grey levels",
        Step::Depths => "A bar chart of the coefficients’ entropy at six depths",
        Step::NoiseDepths => "A bar chart of the entropy at six depths, for the image and for noise",
        Step::Positions => "A heat map of the image’s entropy at each of the 64 positions",
        Step::NoisePositions => "A heat map of the entropy of noise at each of the 64 positions",
        Step::Rebuilt => "The original image, the rebuilt one and their difference, each with a close-up",
    };
    format!(
        "{subject}. The image is {} by {} pixels. The panels give the numbers.",
        run.whole.width, run.whole.height
    )
}

fn bits(value: f64) -> String {
    plural(rounded(value, 2), "bit")
}

fn pixels(run: &ImageRun) -> Rich {
    let (across, down) = run.whole.blocks();
    let levels = run.block.pixels.iter();
    rich![
        format!("The image is cut into {} of 8×8 pixels. ", plural(across * down, "block")),
        "The one in ",
        strong(format!("column {}, row {}", run.block.column, run.block.row)),
        format!(
            " has grey levels from {} to {}, and takes 512 bits as it stands.",
            levels.clone().min().unwrap_or(&0),
            levels.max().unwrap_or(&0)
        ),
        (across * down > 1).then_some(" Move the sliders to follow another."),
    ]
}

fn transform(run: &ImageRun) -> Rich {
    let mut energies: Vec<f64> = run.block.coefficients.iter().map(|value| value * value).collect();
    energies.order_by(|a, b| b.total_cmp(a));
    let detail = if run.block.pixels.iter().all(|&level| level == run.block.pixels[0]) {
        rich!["The block is flat, so all the others are 0."]
    } else {
        let share = 100.0 * energies[..6].iter().sum::<f64>() / energies.iter().sum::<f64>();
        rich!["The six largest hold ", strong(format!("{}%", rounded(share, 1))), " of the sum of squares."]
    };
    rich![
        "The DCT rewrites the block as a mix of 64 cosine waves, and loses nothing. The first coefficient, ",
        strong(rounded(run.block.coefficients[0], 1)),
        ", is 8 × (mean level − 128). ",
        detail,
    ]
}

fn round(run: &ImageRun) -> Rich {
    let (step, cell) = (run.quantiser.step, run.clamped().unwrap_or_else(|| run.strongest_wave()));
    let zeros = run.block.indices.iter().filter(|&&index| index == 0).count();
    let (coefficient, index) = (run.block.coefficients[cell], run.block.indices[cell]);
    let becomes = match run.clamped() {
        Some(_) => {
            format!("is {} × Δ, past the last level, so it is clamped to", rounded(coefficient / step, 2))
        }
        None => "becomes".to_owned(),
    };
    rich![
        format!(
            "With {} there are {} from −1024 up, ",
            plural(run.whole.bits, "bit"),
            plural(1u32 << run.whole.bits, "level")
        ),
        strong(format!("Δ = {step}")),
        format!(
            " apart. Each coefficient takes the nearest: {} {becomes} {} × Δ. ",
            rounded(coefficient, 1),
            signed(index)
        ),
        "This is the one lossy step, and it leaves ",
        strong(plural(zeros, "zero")),
        ".",
    ]
}

fn zigzag(run: &ImageRun) -> Rich {
    let length = run.zigzag_length();
    let outcome = match CELLS - length {
        0 => rich!["Here even the last index is not 0, so the path must be followed to its end."],
        tail => rich![
            "After ",
            strong(plural(length, "place")),
            format!(" only a tail of {} is left.", plural(tail, "zero"))
        ],
    };
    rich![
        "The zigzag reads coarse waves first and fine ones last, because fine ones most often round to 0. ",
        outcome
    ]
}

fn token(coded: &Coded, run: &ImageRun) -> Rich {
    let (token, huffman) = (coded.token, word(&coded.word, WORD));
    let (size, uses) = (token.size(), plural(coded.uses, "time"));
    let plain = (size > 0).then(|| {
        let flipped = if token.value() < 0 { ", flipped for a minus" } else { "" };
        rich![
            " Then ",
            word(token.plain_bits(), PLAIN),
            format!(" gives the value: {} in binary{flipped}.", token.value().abs())
        ]
    });
    match token {
        Token::Dc { difference } => rich![
            format!(
                "Neighbouring blocks are often alike, so the first index, {}, is sent as its change from the block before: ",
                signed(run.block.indices[0])
            ),
            strong(signed(difference)),
            ". The Huffman word ",
            huffman,
            format!(" says that this takes {}.", plural(size, "bit")),
            plain,
        ],
        Token::Ac { zeros, value } => rich![
            "The next index that is not 0 is ",
            strong(signed(value)),
            ". The word ",
            huffman,
            format!(
                " says “skip {}, then read {}”, which the image needs {uses}.",
                plural(zeros, "zero"),
                plural(size, "bit")
            ),
            plain,
        ],
        Token::SixteenZeros => {
            rich![
                "A long run of zeros comes next. The word ",
                huffman,
                format!(" skips 16 of them; the image needs it {uses}.")
            ]
        }
        Token::End => {
            rich![
                "All 63 other indices are 0, and the one word ",
                huffman,
                format!(" says so. The image needs it {uses}.")
            ]
        }
    }
}

fn all_tokens(run: &ImageRun) -> Rich {
    let tokens = &run.block.tokens;
    let ending = tokens.last().filter(|last| last.token == Token::End).map(|last| {
        let tail = plural(CELLS - run.zigzag_length(), "zero");
        rich![" The last word, ", word(&last.word, WORD), format!(", stands for the whole tail of {tail}.")]
    });
    rich![
        format!("{} carry the block in ", plural(tokens.len(), "token")),
        strong(plural(bits_in(tokens), "bit")),
        ", against 512 for its pixels. The Huffman codes fit this image, so its commonest tokens get the shortest words.",
        ending,
    ]
}

fn decode(run: &ImageRun) -> Rich {
    let gaps = run.block.pixels.iter().zip(&run.block.rebuilt).map(|(&old, &new)| old.abs_diff(new));
    let outcome = match gaps.max().unwrap_or(0) {
        0 => rich!["Here ", strong("every pixel comes back exactly"), "."],
        worst => rich![
            "The worst pixel is off by ",
            strong(plural(worst, "level")),
            match run.clamped() {
                Some(cell) => format!(
                    ". Besides rounding, the coefficient {} lay past the last level and was clamped to {}.",
                    rounded(run.block.coefficients[cell], 1),
                    rounded(run.quantiser.value(run.block.indices[cell]), 1)
                ),
                None => ", and rounding alone is to blame.".to_owned(),
            }
        ],
    };
    rich![
        format!(
            "The decoder reads the indices back exactly, multiplies by {} and undoes the DCT. ",
            run.quantiser.step
        ),
        outcome
    ]
}

fn depths(run: &ImageRun) -> Rich {
    let [finest, _, middle, coarse, ..] = run.whole.entropies.by_depth;
    rich![
        format!(
            "Now count the indices of every block together. Kept to {} bits, a coefficient has an entropy of ",
            DEPTHS[0]
        ),
        strong(bits(finest)),
        format!("; at {}, {}; and at {}, ", DEPTHS[2], bits(middle), DEPTHS[3]),
        strong(bits(coarse)),
        ". The rest of each dashed bar is what a lossless code could save.",
    ]
}

fn noise_depths(run: &ImageRun) -> Rich {
    let (image, noise) = (run.whole.entropies.by_depth[2], run.whole.noise.by_depth[2]);
    let moral = if noise - image > 0.3 {
        "The gap is the image’s structure: many of its coefficients are small."
    } else {
        "To a code for single coefficients, this image is little easier than noise."
    };
    rich![
        format!(
            "Uniform noise has independent pixels, which leave the DCT nothing to gather. At {} bits its entropy is ",
            DEPTHS[2]
        ),
        strong(bits(noise)),
        format!(", against {} for the image. {moral}", bits(image)),
    ]
}

fn positions(run: &ImageRun) -> Rich {
    let entropies = &run.whole.entropies;
    let still = entropies.by_position.iter().filter(|&&entropy| entropy == 0.0).count();
    rich![
        format!("At {}, the first coefficient has an entropy of ", plural(run.whole.bits, "bit")),
        strong(bits(entropies.by_position[0])),
        (still > 0).then(|| format!(
            ", and {still} of the 64 positions {} the same index in every block",
            if still == 1 { "has" } else { "have" }
        )),
        ". A code for each position could average ",
        strong(bits(entropies.mean_by_position())),
        format!("; one code for all needs {}.", bits(entropies.pooled)),
    ]
}

fn noise_positions(run: &ImageRun) -> Rich {
    let noise = &run.whole.noise;
    let (least, most) = noise
        .by_position
        .iter()
        .fold((f64::MAX, 0.0f64), |(least, most), &bits| (least.min(bits), most.max(bits)));
    rich![
        "Noise favours no wave: its positions run from ",
        strong(format!("{} to {}", rounded(least, 2), bits(most))),
        format!(
            " and average {}, against {} for the image. The DCT can only gather what is there: the likeness of neighbouring pixels.",
            rounded(noise.mean_by_position(), 2),
            rounded(run.whole.entropies.mean_by_position(), 2)
        ),
    ]
}

fn rebuilt(run: &ImageRun) -> Rich {
    let whole = &run.whole;
    let error = match whole.psnr() {
        None => rich!["The step is fine enough that ", strong("no pixel changes"), ". "],
        Some(psnr) => rich![
            "The root-mean-square error is ",
            strong(plural(rounded(whole.mean_square_error.sqrt(), 1), "level")),
            format!(" of 255, a PSNR of {} dB. ", rounded(psnr, 1)),
        ],
    };
    let offer = |label: &str, bits: u32| action(label, Edit::default().set("bits", bits));
    rich![
        format!(
            "With Δ = {}, the image’s tokens take {} bits: ",
            run.quantiser.step,
            grouped(whole.coded_bits)
        ),
        strong(format!("{} per pixel", bits(run.bits_per_pixel()))),
        ", against 8. ",
        error,
        if whole.bits < 10 { offer("Halve the step", whole.bits + 1) } else { offer("Try 5 bits", 5) },
    ]
}

/// A coefficient as the tables give it.
pub(super) fn tenths(value: f64) -> String {
    format!("{:.1}", f64::from(nearest(value * 10.0)) / 10.0).replace('-', "−")
}
