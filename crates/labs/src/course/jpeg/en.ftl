LAB = Inside JPEG
    .summary = Follow a block of an image from pixels to bits, and see where its entropy is.
    .takeaway = The transform loses nothing: it gathers what matters in a picture into a few coarse waves. Rounding
        discards detail, and a lossless code then turns the many zeros into very few bits.

## Examples

LANDSCAPE = A landscape
FINER = The same, with finer steps
SHAPES = Sharp edges cause ripples
GRADIENT = A smooth slope
RINGS = Every frequency in turn
NOISE = Noise has no pattern

## The form

SAMPLE = Image
    .help = An image that we drew, or your own
    .landscape = Landscape
    .shapes = Sharp shapes
    .gradient = Smooth slope
    .rings = Rings
    .noise = Noise
    .own = Your own image
BITS = Bits
    .help = With b bits, each coefficient is rounded to one of 2ᵇ levels
BLOCK = Block
    .help = Its column and row, counting from 0, such as 12,7

# $typed: Text
bad-block = The block must be a column and a row, such as 12,7, not “{ $typed }”.
# $column: Number, $row: Number
block-outside = The image’s last block is in column { $column }, row { $row }, so the nearest one inside it is shown.

## Phases and the algorithm

ONE-BLOCK = One block
ITS-BITS = Its bits
ENTROPY = Entropy
REBUILT = Rebuilt

ALGORITHM =
    .cut = Cut the image into 8×8 blocks
    .transform = Subtract 128 and take the DCT
    .round = Divide by the step Δ and round
    .zigzag = Read the block in a zigzag
    .code = Huffman-code the runs and sizes
    .decode = To decode: multiply by Δ, undo the DCT

## Captions, and what each picture shows: one block

# $width: Number, $height: Number
image-size = The image is { $width } by { $height } pixels. The panels give the numbers.

# $blocks: Number, $column: Number, $row: Number, $darkest: Number, $lightest: Number
pixels = { $blocks ->
    [one] { block-levels }
   *[other] { block-levels } Move the sliders to follow another block.
  }
    .picture = The image with one block marked, and that block’s 64 grey levels.
# $blocks: Number, $column: Number, $row: Number, $darkest: Number, $lightest: Number
block-levels = The image is cut into { COUNT($blocks, "block", "blocks") } of 8×8 pixels. The one
    in **column { $column }, row { $row }** has grey levels from { $darkest } to { $lightest }, and takes 512 bits with no
    code.
# $first: Number, $is_flat: Flag, $share: Number
transform = The DCT rewrites the block as a mix of 64 cosine waves, and loses nothing. The first
    coefficient, **{ $first }**, is 8 × (mean level − 128). { $is_flat ->
    [yes] The block is flat, so all the others are 0.
   *[no] The six largest hold **{ $share }** of the sum of squares.
  }
    .picture = The block’s 64 coefficients, from the coarsest wave to the finest.
# $bits: Number, $levels: Number, $step: Number, $is_clamped: Flag, $value: Number, $steps: Number, $index: Number, $zeros: Number
round = With { COUNT($bits, "bit", "bits") } there are { $levels } levels from −1024 up, **Δ = { $step }** apart.
    { $is_clamped ->
    [yes] Each coefficient takes the nearest level: { $value } is { $steps } × Δ, past the last level, so it is clamped
        to { $index } × Δ.
   *[no] Each coefficient takes the nearest level: { $value } becomes { $index } × Δ.
  } This is the only lossy step, and it leaves **{ COUNT($zeros, "zero", "zeros") }**.
    .picture = The block’s 64 indices.
# $length: Number, $tail: Number
zigzag = The zigzag reads coarse waves first and fine ones last, because fine ones most often round to 0. { $tail ->
    [0] Here even the last index is not 0, so the path must be followed to its end.
   *[other] After **{ COUNT($length, "place", "places") }** only a tail of { COUNT($tail, "zero", "zeros") } is left.
  }
    .picture = A zigzag path through the indices, from the top left corner.

## Captions: its bits

cards = A card for each token sent, with its bits.
# $index: Number, $change: Number, $codeword: Codeword, $size: Number
first-index = Neighbouring blocks are often alike, so the first index, { $index }, is sent as its change from the block
    before: **{ $change }**. The codeword { $codeword } says that this takes { COUNT($size, "bit", "bits") }.
# $index: Number, $codeword: Codeword, $zeros: Number, $size: Number, $uses: Number
next-index = The next index that is not 0 is **{ $index }**. The codeword { $codeword } says “skip
    { COUNT($zeros, "zero", "zeros") }, then read { COUNT($size, "bit", "bits") }”. { uses }
# $codeword: Codeword, $uses: Number
long-run = A long run of zeros comes next. The codeword { $codeword } skips 16 of them. { uses }
# $codeword: Codeword, $uses: Number
only-zeros = All 63 other indices are 0, and the one codeword { $codeword } says so. { uses }
# $uses: Number
uses = The image uses it { COUNT($uses, "time", "times") }.
# $bits: Codeword, $magnitude: Number, $is_negative: Flag
plain-bits = { $is_negative ->
    [yes] Then { $bits } gives the value: { $magnitude } in binary, with the bits flipped to show a minus.
   *[no] Then { $bits } gives the value: { $magnitude } in binary.
  }
# $tokens: Number, $bits: Number
all-tokens = { $tokens } tokens carry the block in **{ COUNT($bits, "bit", "bits") }**, compared with 512 for its
    pixels. The Huffman codes are made for this image, so its commonest tokens get the shortest codewords.
# $codeword: Codeword, $zeros: Number
tail = The last codeword, { $codeword }, stands for the whole tail of { COUNT($zeros, "zero", "zeros") }.
# $step: Number
decode = The decoder reads the indices back exactly, multiplies by { $step } and undoes the DCT.
    .picture = The block’s 64 rebuilt grey levels.
no-error = Here **every pixel comes back exactly**.
# $worst: Number
rounding-error = The worst pixel is wrong by **{ COUNT($worst, "level", "levels") }**, and rounding alone is the cause.
# $worst: Number, $value: Number, $kept: Number
clamping-error = The worst pixel is wrong by **{ COUNT($worst, "level", "levels") }**. Besides rounding, the coefficient
    { $value } was past the last level and was clamped to { $kept }.

## Captions: the whole image

# $finest: Number, $at_finest: Number, $middle: Number, $at_middle: Number, $coarse: Number, $at_coarse: Number
depths = Now count the indices of every block together. Kept to { $finest } bits, a coefficient has an entropy
    of **{ $at_finest }**. At { $middle } bits it has { $at_middle }, and at { $coarse } bits it has **{ $at_coarse }**.
    The rest of each dashed bar is what a lossless code could save.
    .picture = A bar chart of the coefficients’ entropy at six depths.
# $bits: Number, $noise: Number, $image: Number, $has_gap: Flag
noise-depths = Uniform noise has independent pixels, so the DCT cannot help. At { $bits } bits its entropy
    is **{ $noise }**, compared with { $image } for the image. { $has_gap ->
    [yes] The gap is the image’s structure: many of its coefficients are small.
   *[no] For a code of single coefficients, this image is almost as hard as noise.
  }
    .picture = A bar chart of the entropy at six depths, for the image and for noise.
# $bits: Number, $first: Number, $constant: Number, $mean: Number, $pooled: Number
positions = { $constant ->
    [0] { first-position }
   *[other] { first-position } Of the 64 positions, { $constant } { AGREE($constant, "has", "have") } the same index in
        every block.
  } A code for each position could average **{ $mean }**; one code for all needs { $pooled }.
    .picture = A heat map of the image’s entropy at each of the 64 positions.
# $bits: Number, $first: Number
first-position = At { COUNT($bits, "bit", "bits") }, the first coefficient has an entropy of **{ $first }**.
# $least: Number, $most: Number, $noise: Number, $image: Number
noise-positions = In noise no wave is special: the entropies range from **{ $least } to { $most }** and average
    { $noise }, compared with { $image } for the image. The DCT helps only when neighbouring pixels are alike.
    .picture = A heat map of the entropy of noise at each of the 64 positions.
comparison = The original image, the rebuilt one and their difference, each with a close-up.
# $step: Number, $bits: Number, $rate: Number
image-bits = With Δ = { $step }, the image’s tokens take { $bits } bits: **{ $rate } per pixel**, compared with 8.
image-unchanged = The step is fine enough that **no pixel changes**.
# $error: Number, $psnr: Number
image-error = The root-mean-square error is **{ COUNT($error, "level", "levels") }** of 255, a PSNR of { $psnr } dB.
halve-step = Halve the step
try-five = Try 5 bits

## Labels: one block

pixels-title = Pixels
coefficients-title = Coefficients, to the nearest 1
# $step: Number
indices-title = Indices: steps of { $step }
rebuilt-title = Rebuilt pixels
bits-title = Huffman codeword, then plain bits
finer-waves = Finer waves to the right and down
strongest-wave = The strongest wave
# $count: Number
thousands = { $count }k
# $column: Number
column-slider = The block’s column
    .value = column { $column }
# $row: Number
row-slider = The block’s row
    .value = row { $row }

## What a token says

# $change: Number
change = change { $change }
# $zeros: Number, $index: Number
run = { $zeros ->
    [0] { $index }
   *[other] { COUNT($zeros, "zero", "zeros") }, { $index }
  }
sixteen-zeros = 16 zeros
end = end

## Labels: the whole image

depth-axis = Bits kept of each coefficient
entropy-axis = Entropy (bits per coefficient, rounded)
series =
    .plain = With no code
    .image = This image
    .noise = Uniform noise
image-map = This image: bits, rounded
noise-map = Uniform noise: bits, rounded
# $worst: Number, $is_brief: Flag
views =
    .original = Original
    .rebuilt = Rebuilt
    .error = { $worst ->
        [0] Error: none
       *[other] Error: { IF($is_brief, "", "white is 0, ") }black is { $worst }
      }
close-up = Close up

## Panels

figures = Image and quantiser
step = Step Δ
indices = Indices
# $least: Number, $most: Number
range = { $least } to { $most }
bits-sent = Bits sent
pixel-entropy = Entropy of a pixel, bits
coded = Coded, bits per pixel
worst-error = Worst error, levels
encoded-block = Encoded block

place = Row, column
levels-table = Grey levels
    .place = { place }
    .pixel = Pixel
    .rebuilt = Rebuilt
coefficients-table = Coefficients, in zigzag order
    .place = { place }
    .value = To 0.1
    .index = Index
tokens-table = Tokens
    .token = Token
    .codeword = Codeword
    .plain = Plain
positions-table = Entropy, in bits
    .place = { place }
    .image = Image
    .noise = Noise
depths-table = Entropy, bits per coefficient
    .depth = Bits kept
    .image = Image
    .noise = Noise
