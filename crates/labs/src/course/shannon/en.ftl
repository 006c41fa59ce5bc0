LAB = Shannon coding
    .summary = Round every ideal length up, and read the codewords from the cumulative sums.
    .takeaway = Lengths of ⌈log 1/p⌉ always fit a prefix code, and their average is less than one digit above the
        entropy. That proves the bound, though the code is rarely optimal. Fano reached the same goal by cutting
        instead of rounding.

## Examples

FIVE-SYMBOLS = Five symbols
NOTHING-TO-ROUND = Nothing to round
RARE = Ten bits for a rare symbol
RARER = Fourteen bits for a rarer one
NOT-FANO = Shannon is not Fano
TERNARY = Three digits
COUNTED = Letters of a word

## The form, the phases and the algorithm

ASSIGN = Codewords
    .help = How the codewords are chosen once their lengths are known
    .cumulative = From cumulative sums
    .first-free = First free node

SORT = Sort
LENGTHS = Lengths
CODEWORDS = Codewords

SORTING = Sort the symbols, heaviest first
ROUNDING = Round log 1/p up to get each length ℓ
FROM-SUMS =
    .sort = { SORTING }
    .round = { ROUNDING }
    .read = Add up the p before each symbol to get F, and keep its first ℓ digits
FROM-FREE-NODES =
    .sort = { SORTING }
    .round = { ROUNDING }
    .take = Give each symbol in turn the first free codeword of its length

## Captions

# $unit: Unit, $radix: Number
opening = A codeword of ℓ { PLURAL($unit) } is a cell of [0, 1), and each further digit cuts the cell into { $radix }
    parts. Shannon’s idea is to give every symbol the widest cell that is no wider than its probability.
# $was_sorted: Flag
sorted = { $was_sorted ->
    [yes] These symbols are already in order from heaviest to lightest.
   *[no] Sort the symbols, heaviest first.
  } The order matters: wide cells must be assigned before narrow ones. Otherwise a short codeword could begin a longer
    one that is already taken.
# Here and below, $formula is “log₂ 1/p”, and a cell’s width is “0.125”, “1/8” or “2⁻¹⁴”.
# $symbol: Symbol, $p: Number, $formula: Text, $ideal: Number
ideal-length = { $symbol } has p { EQUALS($p) }, so its ideal length is { $formula } { EQUALS($ideal) }.
# $is_whole: Flag, $length: Number, $wide: Text, $fitting: Text
rounding = { $is_whole ->
    [yes] That is a whole number: the cell of **{ $length }** is exactly as wide as p, and nothing is wasted.
   *[no] Round up to **{ $length }**: a cell of { $wide } is wider than p, and one of { $fitting } fits.
  }
# $symbol: Symbol, $length: Number, $codeword: Codeword
first-sum = Each codeword is read from F, the sum of the probabilities before its symbol. Nothing comes
    before { $symbol }, so F = 0. Written with { $length }, that is { $codeword }.
# $symbol: Symbol, $length: Number, $codeword: Codeword, $sum: Number, $p: Number, $last: Codeword
later-sum = For { $symbol }, F { EQUALS($sum) }. Keep its first { $length } to get the cell that holds it:
    { $codeword }. F has grown by { $p }, which is at least the width of cell { $last }, so the two cells do not
    overlap.
# $symbol: Symbol, $length: Number, $codeword: Codeword
first-free = { $symbol } takes the first free codeword of { $length }, { $codeword }. No longer codeword may now start
    with it.
# $symbol: Symbol, $length: Number, $codeword: Codeword, $last: Codeword
later-free = { $symbol } takes the first free codeword of { $length }, { $codeword }, directly after { $last }. There is
    always room, because no earlier cell is wider than its symbol’s probability.
prefix-free = No cell lies under another, so no codeword begins another.
filled = { prefix-free } The cells fill [0, 1) exactly: the Kraft sum is 1, and no codeword could be shorter.
# $sum: Number
not-filled = { prefix-free } The cells cover **{ $sum }** of [0, 1); the rest was lost in rounding up.
pack-cells = Pack the cells to the left
use-sums = Use cumulative sums
# $is_exact: Flag, $average: Number, $excess: Number
bound = { $is_exact ->
    [yes] No length needed rounding, so **L { EQUALS($average) }** is the entropy itself. In general, rounding adds less
        than 1 to each length, so H ≤ L < H + 1.
   *[no] Rounding up adds less than 1 to each length, so it adds less than 1 to their average: H ≤ L < H + 1.
        Here **L { EQUALS($average) }**, and the rounding (amber) adds { $excess } per symbol.
  }

## The picture

title = The probabilities along [0, 1), over the cells of each codeword length ℓ
    .short = Cells of each length
# $pieces: Phrase, $lengths: Number, $symbols: Number, $codewords: Number
description = A bar from 0 to 1 holds { $pieces }, above rows of narrower and narrower cells. Lengths
    found: { $lengths } of { $symbols }. Codewords placed: { $codewords }.
# $width: Text
too-wide = { $width } is too wide
# $length: Number
ideal = ideal { EQUALS($length) }
# $length: Number
lane = Length { $length }

## The sum under the picture

# $p: Number
length-wanted = p { EQUALS($p) }   →   ℓ = **?**
# $formula: Text, $ideal: Number, $length: Number
length-found = { $formula } { EQUALS($ideal) }   →   ℓ = **{ $length }**
sum-wanted = F = **?**
# $sum: Number, $length: Number
codeword-wanted = F { EQUALS($sum) },  ℓ = { $length }   →   **?**
# $sum: Number, $expansion: Phrase
codeword-found = F { EQUALS($sum) }   →   { $expansion }
# $length: Number, $digits: Text
free-codeword = First free codeword of length { $length }: **{ $digits }**
# $sum: Number
kraft-sum = Kraft sum S { EQUALS($sum) }

## Try it

# $symbol: Symbol, $p: Number, $unit: Unit, $radix: Number, $formula: Text, $ideal: Number
ask-length = { $symbol } has probability { $p }. How many { PLURAL($unit) } does its codeword get? Type the length, or
    press its row.
    .idea = Find the widest cell that is no wider than { $p }.
    .method = Start from 1 and divide by { $radix } until you reach p or less. Count the divisions.
    .start = { $formula } { EQUALS($ideal) }. Round up, unless it is a whole number.
    .too-short = That is more than its probability, { $p }. The codeword must be longer, so that its cell is smaller.
    .right = That is the largest cell that fits in its probability, { $p }.
    .too-long = That fits in its probability, { $p }, but so does a larger cell.
# $symbol: Symbol, $sum: Number, $last: Symbol, $start: Number, $width: Number
ask-sum = The codeword of { $symbol } is read from F, the point where its piece of the bar starts. What is F?
    .label = F
    .idea = F adds up the probabilities of the symbols before this one.
    .method = { $last } starts at { $start } and is { $width } wide.
    .right = The symbols before { $symbol } add up to { $sum }.
# $symbol: Symbol
end-of-piece = That is where the piece of { $symbol } ends. Do not add its own probability.
# $symbol: Symbol, $length: Number
ask-codeword = { $symbol } gets { $length }. Which codeword? Type it, or press its cell.
look-along = Look along the row for the first cell that is neither taken nor under a codeword.
nothing-taken = Nothing is taken yet, so start from the smallest codeword of this length.
# $last: Codeword
add-one = Add 1 to { $last }, then put zeros after it until it is long enough.
# $given: Codeword, $owner: Symbol, $taken: Codeword
not-free = { $given } is not free: { $owner } has { $taken }.
# $given: Codeword
is-first-free = { $given } is free, and no smaller codeword of its length is.
# $given: Codeword
not-first = { $given } is free, but so is a cell further to the left.

## Practise

FIND-LENGTHS = Find Shannon’s lengths
READ-CODEWORDS = Read codewords from cumulative sums

# $symbol: Text
length-for = Length for { $symbol }
average-length = Average length
# $radix: Number, $unit: Unit, $formula: Text, $lengths: Phrase, $average: Number
lengths = Give the codeword lengths of Shannon’s code in radix { $radix } for this source, and its average length
    in { PLURAL($unit) } per symbol.
    .working = Rounding { $formula } up gives { $lengths }. Weighting each by its probability gives
        L { EQUALS($average) } { AGREE($average, $unit) } per symbol.
# $formula: Text, $radix: Number, $symbol: Symbol, $cell: Number, $p: Number
length-hints =
    .idea = A symbol’s length is { $formula }, rounded up. The average weights each length by its p.
    .method = With no calculator, count how many times you must divide 1 by { $radix } to reach p or less.
    .start = For { $symbol }, { $cell } is the first result that is at most { $p }.
follows = It would be the right average for the lengths that you gave.
# $cell: Number, $fits: Flag, $p: Number
wrong-cell = { $fits ->
    [yes] Its cell of { $cell } fits in { $p }, but so does a wider one.
   *[no] Its cell of { $cell } is wider than { $p }.
  }
# $sorted: Phrase, $sums: Phrase, $lengths: Phrase, $codewords: Phrase
codewords = Build Shannon’s binary code for this source, reading each codeword from the cumulative probability.
    .working = The sorted order is { $sorted }. The sums F are { $sums }, and the lengths are { $lengths }. The first
        bits of each F give { $codewords }.
# $sorted: Phrase, $second: Symbol, $sum: Number, $length: Number
codeword-hints =
    .idea = Sort the symbols, heaviest first. A codeword is the first ⌈log₂ 1/p⌉ bits of F, the sum of the
        probabilities before its symbol.
    .method = The sorted order is { $sorted }. To get the bits of F, keep doubling it, and remove the whole part each
        time.
    .start = { $second } has F { EQUALS($sum) }, and needs { $length }.

# Mistake: rounding-down
ROUNDED-DOWN = Rounding down
    .advice = Those are the ideal lengths rounded down, which makes cells wider than their probabilities. Round up.
# Mistake: rounding-to-the-nearest
ROUNDED-TO-NEAREST = Rounding to the nearest
    .advice = Even a length just above a whole number is rounded up, or its cell would be wider than p.
# Mistake: using-the-wrong-base
WRONG-BASE = Using the wrong base
    .advice = Those are lengths in bits. Take logarithms to the base of the code’s radix.
# Mistake: not-sorting
UNSORTED = Not sorting
    .advice = You added the probabilities in the order given. Sort them first, heaviest first.
# Mistake: rounding-the-sum
ROUNDED-SUM = Rounding the sum
    .advice = You rounded F to the nearest codeword. Keep its first digits unchanged, whatever comes after them.
# Mistake: taking-the-first-free-words
FIRST-FREE = Taking the first free codewords
    .advice = That is a prefix code with the right lengths, but this question reads each codeword from the cumulative
        sum F.
