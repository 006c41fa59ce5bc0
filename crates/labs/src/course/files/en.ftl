LAB = Real files
    .summary = Pack any file with six real coders, and see where every bit goes.
    .takeaway = A good coder uses almost exactly the bits that its model predicts, so the model decides the size. A
        model must be sent or learnt, and on a tiny or random file that costs more than it saves. For a photograph, it
        is better to transform the data first.

## Examples

TEXT = English text
TABLE = A table of numbers
DNA = Four letters, no pattern
SCAN = A scan: under one bit per byte
REPEATED = One byte, repeated
RANDOM = Random bytes grow
TINY = A tiny file grows

## The form

SAMPLE = File
    .help = A file that we made, or your own
    .text = English text
    .table = Table of numbers
    .dna = Four letters
    .scan = Scanned page
    .repeated = One byte, repeated
    .random = Random bytes
    .tiny = abracadabra
    .own = Your own file
CODER = Coder
    .help = The coder that gives each byte’s cost and packs the download
    .order2 = Adaptive range, order 2
    .order1 = Adaptive range, order 1
    .order0 = Adaptive range, order 0
    .range = Static range
    .adaptive-huffman = Adaptive Huffman
    .huffman = Static Huffman
OFFSET = Offset
    .help = The first byte whose cost is shown, counting from 0

# $typed: Text
bad-offset = The offset must be a byte’s number, counting from 0, not “{ $typed }”.
# $length: Number
offset-past-end = The file has only { COUNT($length, "byte", "bytes") }, so the offset is moved to its end.

## Phases and the algorithm

COUNTING = Count
ENTROPY = Entropy
PACKING = Pack
COSTS = Costs

ALGORITHM =
    .count = Count each byte value
    .entropy = Find the entropy, with 0, 1 and 2 bytes of context
    .pack = Pack, unpack and compare with each coder
    .compare = Compare the sizes with the original
    .costs = Each byte costs log₂ 1/p, or its codeword’s length

## The coders, by number

# $coder: Number
coder = { $coder ->
    [0] Static Huffman
    [1] Adaptive Huffman
    [2] Static range
    [3] Adaptive range, order 0
    [4] Adaptive range, order 1
   *[5] Adaptive range, order 2
  }
# $coder: Number
coder-in-sentence = { $coder ->
    [0] static Huffman
    [1] adaptive Huffman
    [2] static range
    [3] adaptive range at order 0
    [4] adaptive range at order 1
   *[5] adaptive range at order 2
  }
# $coder: Number
short-coder = { $coder ->
    [0] Huffman
    [1] Adaptive Huff.
    [2] Range
    [3] Order 0
    [4] Order 1
   *[5] Order 2
  }
# $coder: Number, $is_wide: Flag
coder-button = { $coder ->
    [1] { IF($is_wide, coder, short-coder) }
   *[other] { short-coder }
  }

## Captions: an empty file

empty-count = The file is empty, so there is nothing to count.
# $order: Number
empty-entropy = With no bytes to predict, the entropy at order { $order } is 0.
# $coder: Number, $header: Number
empty-pack = **{ coder }** writes only the header, of { $header } bytes.
# $header: Number
empty-verdict = Even an empty file grows: { $header } bytes of header name the coder and hold the length and checksums.
empty-costs = The file is empty, so there are no costs to show.

## Captions: counts and entropies

# $length: Number, $values: Number, $commonest: Text, $share: Number, $is_level: Flag
count = The file has **{ COUNT($length, "byte", "bytes") }** and uses { $values } of the 256 values. The commonest
    is **{ $commonest }**, at { $share }. { $is_level ->
    [yes] The bars are nearly level, so a code can save very little.
   *[no] Each byte takes 8 bits however common it is, and that is the waste that a code removes.
  }
# $entropy: Number, $values: Number, $least: Number
entropy = A byte with share p ideally takes log₂ 1/p bits, and the mean is **H₀ { EQUALS($entropy) }** per byte.
    { $values ->
    [one] With only one value there is no surprise at all.
   *[other] So no fixed code for single bytes takes this file below { COUNT($least, "byte", "bytes") }.
  }
build-tree = Build its Huffman tree
# $context: Text, $next: Text, $count: Number, $cases: Number, $entropy: Number
in-context = After **{ $context }** comes { $next } in { $count } of { COUNT($cases, "case", "cases") }, and the entropy
    there is { $entropy }.
# The entropy is a formula, such as “H₁ ≈ 3.1 bits”.
# $contexts: Number, $entropy: Phrase
over-contexts = Over { COUNT($contexts, "context", "contexts") }, **{ $entropy }**.
context-adds-little = A context this long adds almost nothing.
contexts-are-rare = But each context is rare, so this figure is too low: a coder needs extra bits to learn them.
pattern-is-chance = With many contexts, even random bytes show some pattern, but a coder cannot use it.
context-helps = The bytes before make the next one easier to predict.

## Captions: packing

# $coder: Number, $size: Number, $is_data_known: Flag, $rate: Number, $entropy: Phrase
packed = With { coder-in-sentence }, the file takes **{ COUNT($size, "byte", "bytes") }** and unpacks exactly.
    { $is_data_known ->
    [yes] Its data takes { $rate } per byte, compared with **{ $entropy }**.
   *[no] Its streams, framing included, take { $rate } per byte, compared with **{ $entropy }**.
  }
# $table: Number
one-bit-at-least = No codeword is shorter than 1 bit, and the table takes { COUNT($table, "byte", "bytes") }.
# $is_near_entropy: Flag, $table: Number
whole-lengths = { $is_near_entropy ->
    [yes] Whole numbers of bits suit these counts, but the table takes { COUNT($table, "byte", "bytes") }.
   *[no] Codewords have whole numbers of bits, and the table takes { COUNT($table, "byte", "bytes") }.
  }
# $table: Number
fractions-of-a-bit = It can use fractions of a bit, but its table takes { COUNT($table, "byte", "bytes") }.
follows-the-counts = It goes below that by following the counts as they change along the file.
spells-new-bytes = It sends no table, but writes each new byte in full, and codewords have whole numbers of bits.
learns-the-counts = It sends no table, but needs extra bits while it learns the counts.
# $is_smallest: Flag, $contexts: Number
learns-contexts = { $is_smallest ->
    [yes] The gap is the cost of learning { COUNT($contexts, "context", "contexts") }, which saves more than it costs.
   *[no] Learning { COUNT($contexts, "context", "contexts") } costs more here than it saves.
  }
# $coder: Number, $share: Number, $order: Number
smallest = The smallest is **{ coder }**: { $share } of the original, header included. { $order ->
    [0] Here, learning contexts costs more than it saves.
   *[other] It wins because its model uses the bytes before to predict the next.
  }
# $length: Number, $size: Number, $looks_random: Flag, $header: Number
grown = **No coder shrinks it**: at best it goes from { COUNT($length, "byte", "bytes") } to { $size }. { $looks_random ->
    [yes] These bytes look random, so there is almost nothing to save, and the header and the model still take space. No
        coder can shrink every file: there are too few short ones.
   *[no] The header alone takes { $header } bytes, and the model must be sent or learnt. A file this short cannot save
        that much.
  }

## Captions: the cost of each byte

# $offset: Number, $coder: Number, $mean: Number
mean-cost = From byte { $offset }, { coder-in-sentence } uses **{ $mean }** per byte. Darker bytes cost more.
same-everywhere = One table is used for the whole file, so a byte costs the same wherever it is.
early = Near the start the model has seen few bytes, so it predicts many of them badly.
    .offer = See the middle
# $order: Number
later = { $order ->
    [0] A byte costs few bits if it has been common so far.
   *[other] A byte costs few bits if it has often followed the same context before.
  }
    .offer = See it start from nothing

## The histogram

# $order: Number, $context: Text, $bars: Number
histogram =
    .axis = { $order ->
        [0] Share of all bytes (%)
       *[other] Share of the bytes after { $context } (%)
      }
    .description = { $order ->
        [0] A histogram of all bytes, with { COUNT($bars, "bar", "bars") }.
       *[other] A histogram of the bytes after { $context }, with { COUNT($bars, "bar", "bars") }.
      }
# $byte: Text, $share: Number
tallest = The tallest is { $byte }, at { $share }.
by-rank = Byte, commonest first
by-value = Byte value
dashed = Dashed: with one byte less of context
# $entropy: Number
of-eight = { $entropy } of 8 bits

## The bars of sizes

size-axis = Size (bytes)
parts =
    .data = Data
    .table = Table
    .framing = Framing
    .entropy = Entropy
original = The original
# $size: Number, $has_share: Flag, $share: Number
size = { $has_share ->
    [yes] { COUNT($size, "byte", "bytes") }, { $share }
   *[no] { COUNT($size, "byte", "bytes") }
  }
# $name: Phrase, $size: Number
size-of = { $name }: { COUNT($size, "byte", "bytes") }
# $sizes: Phrase
bars = Bars of file sizes. { $sizes }.

## The stretch

bits = Bits
no-bytes = No bytes
# $offset: Number
from-byte = From byte { $offset }
# $offset: Number
slider = Place in the file
    .value = byte { $offset }
# $shown: Number, $offset: Number, $coder: Number
stretch = { COUNT($shown, "byte", "bytes") } from offset { $offset }, each shaded by its cost. Coder: { coder }.

## Panels

file = The file
length = Bytes
# $entropy: Text
per-byte = { $entropy }, bits per byte
# $order: Number
counts = { $order ->
    [0] Counts
   *[other] Counts in this context
  }
    .byte = Byte
    .count = Count
    .surprise = log₂ 1/p
sizes = Packed sizes, in bytes
    .coder = Coder
    .table = Table
    .total = In all
costs = This stretch, in bits per byte
    .coder = Coder
    .mean = Mean
    .most = Most
