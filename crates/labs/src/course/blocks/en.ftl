LAB = Coding in blocks
    .summary = Give one codeword to several symbols at once, and get closer to the entropy.
    .takeaway = Huffman’s code for blocks of k independent symbols is within 1/k of a bit per symbol of the entropy. But
        its table has mᵏ codewords, and the receiver needs that table. Could the sender and the receiver both learn the
        code from the message?

## Examples

PAIRS = A biased coin in pairs
THREES = Very biased, in threes
THREE-EQUAL = Three equal symbols
NOTHING-TO-GAIN = Nothing to gain
LONG-RUNS = Markov: long runs
NEVER-TWICE = Markov: never b twice

## The form

BLOCK = Block size
    .help = How many symbols share one codeword

# $most: Number, $symbols: Number, $largest: Number
too-many-blocks = That block size makes more than { $most } blocks, which is the limit. With { $symbols } symbols, use a
    block size of at most { $largest }.

## Phases and the algorithm

ALONE = Alone
BLOCKS = Blocks
CODE = Code
COST = Cost
LONGER = Longer blocks

ALGORITHM =
    .list = List the blocks of k symbols
    .multiply = Multiply to get their probabilities
    .code = Make Huffman’s code for the blocks
    .average = Average its lengths: bits per block
    .divide = Divide by k: bits per symbol

## Captions

# $length: Number
alone = One symbol at a time, the best code takes **{ $length } per symbol**.
# $rate: Number
ignores-memory = It ignores what one symbol says about the next. A code that used this could approach the entropy rate,
    { $rate } per symbol.
# $entropy: Number, $waste: Number
wastes = The entropy is only H { EQUALS($entropy) }: a codeword must be a whole number of bits long, and that wastes
    { $waste }.
nothing-to-gain = That is the entropy already, since every p is a power of 1/2. Blocks cannot save anything here.
# $has_memory: Flag, $count: Number, $size: Number, $block: Text, $product: Phrase
grow = { $has_memory ->
    [yes] Split each piece by the probabilities of what follows its last symbol.
   *[no] Split each piece in the source’s own proportions, as the symbols are independent.
  } That makes { COUNT($count, "block", "blocks") } of { $size }. Probabilities multiply: **{ $block }** has { $product }.
# $block: Text, $weight: Number
block-item = **{ $block }** ({ $weight })
# $weight: Number
merged-item = a merged node ({ $weight })
# $is_first: Flag, $one: Phrase, $other: Phrase, $sum: Number
merge = { $is_first ->
    [yes] Now each block is just a symbol, and Huffman’s algorithm runs as usual. { two-lightest }
   *[no] { two-lightest }
  }
# $one: Phrase, $other: Phrase, $sum: Number
two-lightest = The two lightest are { $one } and { $other }, so they merge into { $sum }.
# $block: Text, $size: Number, $length: Number, $is_under_a_bit: Flag
codewords = Each block’s codeword is its path from the root. No block is likelier than **{ $block }**, which sends
    { $size } symbols in { COUNT($length, "bit", "bits") }. { $is_under_a_bit ->
        [yes] That is less than one bit per symbol, which no code for single symbols can do.
       *[no] Rarer blocks never get shorter codewords.
    }
# $length: Number, $entropy: Number
per-block = Weighted by probability, the codewords average **{ $length } per block**. A block’s entropy is { $entropy }.
    However long the block, Huffman’s code wastes at most one bit on it.
# $size: Number, $length: Number, $alone: Number
per-symbol = Each codeword carries { $size } symbols, so divide by { $size }: **{ $length } per symbol**, compared with
    { $alone } without blocks.
no-rounding = Nothing is lost to rounding.
# $waste: Number
rounding-shared = The cost of rounding is divided too, and is { $waste } per symbol.
# $size: Number, $length: Number, $count: Number
trend = Blocks of { $size } take **{ $length } per symbol**, with a table of { COUNT($count, "codeword", "codewords") }.
# $has_memory: Flag
band = { $has_memory ->
    [yes] For every k, the length is in the band between the block’s entropy per symbol, Hₖ/k, and 1/k above it.
   *[no] For every k, the length is in the band between the entropy H and 1/k above it.
  }
# $before: Number, $has_memory: Flag
longer = { $has_memory ->
    [yes] That is more than with blocks of { $before }. Only the band’s width is sure to shrink.
   *[no] That is more than with blocks of { $before }: rounding costs more for these probabilities. Only the bound is
        sure to fall.
  }
# $before: Number, $size: Number
no-shorter = That is no better than with blocks of { $before }, though the band has narrowed to 1/{ $size } of a bit.
# $saving: Number, $before: Number, $size: Number
shorter = That is { $saving } per symbol less than with blocks of { $before }, and the band has narrowed to 1/{ $size }
    of a bit.
# $has_memory: Flag, $limit: Number, $symbols: Number, $codewords: Number
limit = As k grows, the band narrows and the length tends to the
    { IF($has_memory, "entropy rate", "entropy") }, **{ $limit } per symbol**. { $symbols ->
        [1] With one symbol the table never grows.
       *[other] { $has_memory ->
            [yes] But the table can need { $symbols }ᵏ codewords, a cost that arithmetic coding avoids.
           *[no] But a guarantee of 0.01 bits needs k = 100, and { $symbols }¹⁰⁰ { EQUALS($codewords) } codewords.
        }
    } Press a dot to build its code.

## The picture, and the picture in words

# $size: Number, $count: Number
row-title = { $size ->
    [1] k = 1: { COUNT($count, "symbol", "symbols") }
   *[other] k = { $size }: { COUNT($count, "block", "blocks") }
  }
# $size: Number, $per_symbol: Flag
cost-axes =
    .across = { AGREE($size, "Probability of the symbol", "Probability of the block") }
    .up = Length (bits per { IF($per_symbol, "symbol", "block") })
# $length: Number, $symbols: Number
shared-length = { $symbols ->
    [1] { COUNT($length, "bit", "bits") }
   *[other] { COUNT($length, "bit", "bits") } ÷ { $symbols }
  }
# $length: Number, $per_symbol: Flag, $entropy: Number
cost-levels =
    .wasted = wasted
    .length = { COUNT($length, "bit", "bits") } per { IF($per_symbol, "symbol", "block") }
    .entropy = entropy { EQUALS($entropy) }
size-axis = Block size k (symbols)
table-axis = Size of the table (codewords)
# $has_memory: Flag, $limit: Number
rates = Length (bits per symbol)
    .huffman = Huffman
    .limit = { IF($has_memory, "entropy rate", "H") } { EQUALS($limit) }
    .bound = { IF($has_memory, "Hₖ/k", "H") } + 1/k
# $size: Number
build-for = Build the code for blocks of { $size }

# $count: Number, $size: Number, $length: Number, $per_symbol: Flag
describe-areas = Rectangles for { COUNT($count, "block", "blocks") } of { $size }, as wide as their probabilities, average
    { $length } per { IF($per_symbol, "symbol", "block") }.
# $size: Number, $count: Number
describe-bar = A bar of probability, split { $size } times into { COUNT($count, "block", "blocks") }.
# $count: Number, $merge: Number
describe-list = Huffman’s list for { $count } blocks before merge { $merge }, its two lightest marked.
# $count: Number
describe-tree = Huffman’s tree for { COUNT($count, "block", "blocks") }, whose codewords are in the table.
# $length: Number, $size: Number, $count: Number
describe-charts = Length is charted against block size. It reaches { $length } per symbol at size { $size }, inside a
    narrowing band, while the table reaches { COUNT($count, "codeword", "codewords") }.
describe-symbols = A bar, split among the symbols.
# $is_marked: Flag
describe-split = { IF($is_marked, "A bar, split into blocks, one of them marked.", "A bar, split into blocks.") }
describe-lengths = Each block is a rectangle as tall as its codeword is long.
describe-average = The blocks’ rectangles, with their average height.
describe-shares = The blocks’ rectangles, divided among their symbols.

## Panels

# $is_cut: Flag, $shown: Number, $count: Number, $size: Number
table = { $is_cut ->
        [yes] The first { $shown } of { $count } blocks
       *[no] Blocks of { $size }
    }
    .block = Block
sizes = Bits per symbol, by block size
    .size = k
    .count = Codewords
    .length = Length
    .bound = Bound
huffmans-code = Huffman’s code
# $size: Number
block-figures = Bits per block of { $size }
    .entropy = Entropy Hₖ
symbol-figures = Bits per symbol
    .entropy = Entropy
    .rate = Entropy rate
transitions = The next symbol
    .after = After
# $shares: Phrase
long-run = In a long message
    .text = Each block’s first symbol is drawn from the source. Over a long message the symbols’ shares become
        { $shares } instead.
    .offer = Start from those

## Try it

# $symbols: Number, $size: Number, $count: Number, $has_all: Flag, $exponent: Text
ask-count = The source has { COUNT($symbols, "symbol", "symbols") }. How many different blocks of { $size } can occur?
    .label = Blocks
    .praise = The code’s table needs { COUNT($count, "codeword", "codewords") }.
    .idea = Think how many symbols can fill each place in the block.
    .method = { $has_all ->
        [yes] Work out { $symbols }{ $exponent }.
       *[no] Some pairs have probability 0. Count the blocks that end in each symbol, one place at a time.
    }
# $block: Text, $product: Phrase, $has_memory: Flag, $factors: Phrase
ask-probability = What is the probability of the block **{ $block }**?
    .label = p
    .praise = It is { $product }.
    .idea = { $has_memory ->
        [yes] Take the first symbol’s probability from the source, and each later one’s from the row of the symbol
            before it.
       *[no] The symbols are independent, so their probabilities multiply.
    }
    .method = Work out { $factors }.
# $count: Number, $sums: Phrase
ask-lengths = Run Huffman’s algorithm on the blocks, breaking ties as you like. How long is each block’s codeword?
    .idea = Merge the two lightest items until one is left. A block’s length is the number of merges above it.
    .method = { $count ->
        [1] A single block still needs a codeword of one bit.
       *[other] The merges make { $sums }.
    }
# $block: Text
bits-for = Bits for { $block }
# $most: Number
not-a-length = Give each codeword’s length, a whole number from 1 to { $most }.
# $lengths: Phrase, $sum: Number
no-such-code = No prefix code has the lengths { $lengths }: their Kraft sum is { $sum }, above 1.
# $lengths: Phrase, $average: Number
not-optimal = The lengths { $lengths } average { $average } per block, and a code can do better.
# $sum: Number
has-room = Their Kraft sum is only { $sum }, so some codeword could be shorter.
optimal = No prefix code for these blocks is shorter.
# $length: Number
ask-per-block = What is your code’s average length, in bits per block?
    .label = Bits per block
    .praise = The rectangles’ area is { $length } per block.
    .idea = It is the total area of the rectangles.
    .method = Multiply each length by its block’s probability, and add.
# $per_block: Number, $size: Number, $per_symbol: Number
ask-per-symbol = Huffman’s code averages { COUNT($per_block, "bit", "bits") } per block of { $size }. How many bits is
        that per symbol?
    .label = Bits per symbol
    .praise = Each symbol’s share is { $per_symbol }.
    .idea = The symbols of a block share its codeword.
    .method = Divide { $per_block } by { $size }.
# $size: Number, $length: Number, $entropy: Number
found = In blocks of { $size } the code takes **{ $length } per symbol**. The lower bound is the blocks’ entropy per
    symbol, { $entropy }, and Huffman’s code is always within 1/{ $size } of a bit of it.

## Practise

FIND-RATE = Find a block code’s bits per symbol
CHOOSE-SIZE = Choose a block size

independent = The symbols are independent.
# $first: Symbol, $second: Symbol, $after_first: Number, $after_second: Number
memory = The table gives a block’s first symbol. After that, { $first } has probability { $after_first } if it follows
    { $first }, and { $after_second } if it follows { $second }.
# $size: Number, $count: Number, $block: Text, $product: Phrase
find-rate = How many bits per symbol does Huffman’s code for blocks of { $size } take?
    .label = Bits per symbol
    .idea = Treat each block as one symbol, make Huffman’s code for them, and divide its average length by { $size }.
    .method = There are { $count } blocks. A block’s probability is the product of its symbols’ probabilities, and the
        merges’ sums add up to the average length.
    .start = For example, **{ $block }** has probability { $product }.
# $sum: Phrase, $per_block: Number, $size: Number, $per_symbol: Number
rate-working = In dictionary order, the blocks’ probabilities times their lengths are { $sum }, which is { $per_block }
    per block. Dividing by { $size } gives { $per_symbol } per symbol.
# $symbols: Number, $gap: Number, $inverse: Number, $size: Number, $exponent: Text, $count: Number
choose-size = A source sends { $symbols } different symbols independently. What is the least block size k for which the
        bound H + 1/k guarantees a code within { $gap } bits per symbol of H? How many codewords does that code have?
    .size = Block size
    .count = Codewords
    .working = 1/k ≤ { $gap } needs k ≥ 1/{ $gap } { EQUALS($inverse) }, so k = { $size }. The table has
        { $symbols }{ $exponent } = { $count } codewords.
    .idea = A block wastes less than one bit, and its k symbols share that, so the code is within 1/k of H.
    .method = Find the least whole k with 1/k ≤ { $gap }.
    .start = The code needs a codeword for every block, and each of a block’s k places can hold any of { $symbols }
        symbols.
# $built: Number
too-many-to-build = That is too many to build, so the lab stops at k = { $built }.
# $is_small: Flag, $size: Number, $gap: Number
wrong-size = { $is_small ->
    [yes] The bound then guarantees only 1/{ $size }, which is more than { $gap }.
   *[no] 1/{ $size } is within { $gap }, but a smaller block is enough too.
  }
# $follows: Flag, $symbols: Number
wrong-count = { $follows ->
    [yes] Your count would be right for your block size.
   *[no] Count the different blocks that { $symbols } symbols can make.
  }

## Mistakes

# Mistake: giving-bits-per-block
UNDIVIDED = Giving bits per block
    .advice = That is the length per block. Each codeword carries k symbols, so divide by k.
# Mistake: multiplying-by-the-block-size
TIMES-K = Multiplying by the block size
    .advice = That is m × k. Each of the k places multiplies the count by m, which gives a power.
# Mistake: adding-the-probabilities
ADDED = Adding the probabilities
    .advice = That adds the symbols’ probabilities. All of them must happen, one after another, so multiply.
# Mistake: giving-the-entropy
ENTROPY = Giving the entropy
    .advice = That is the entropy, which the code only approaches. Build the code and average its lengths.
# Mistake: ignoring-the-memory
NO-MEMORY = Ignoring the memory
    .advice = That treats the symbols as independent. The second symbol’s probability depends on the first.
# Mistake: rounding-the-block-size-down
TOO-SMALL = Rounding the block size down
    .advice = With that k the bound 1/k is still above the target. Round up.
