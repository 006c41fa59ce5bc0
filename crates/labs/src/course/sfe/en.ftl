LAB = Shannon–Fano–Elias coding
    .summary = Name each step of the cumulative staircase by the first bits of its midpoint.
    .takeaway = One extra bit keeps each codeword’s cell inside its own step, so no sorting and no tree are needed.
        Arithmetic coding will add that bit only once for a whole message. But every code so far assumes that
        its probabilities are right: what if they are wrong?

## Examples

FIVE-SYMBOLS = Five symbols
DYADIC = Powers of a half
EXTRA-BIT = The extra bit is needed
ENDLESS = Endless expansions
NARROW-STEP = A narrow step
COUNTED = Letters of a word

## Phases and the algorithm

MIDPOINTS = Midpoints
CODEWORDS = Codewords

ALGORITHM =
    .stack = Stack the probabilities into the staircase F
    .midpoint = Find the midpoint of each step
    .length = Take ℓ = ⌈log₂ 1/p⌉ + 1
    .codeword = Keep the midpoint’s first ℓ bits

## Captions

opening = Stack the probabilities in the order typed, with no sorting. Each symbol gets a step as high as its
    probability, and any number within that step says which symbol is meant.
# $symbol: Symbol, $foot: Number, $top: Number, $midpoint: Number, $half: Number
step = The step of { $symbol } rises from { $foot } to { $top }. Its midpoint, **{ $midpoint }**, is the safest number
    to send: it can move by almost { $half } up or down and still be in the step.
# $symbol: Symbol, $half: Number, $shorter: Number, $length: Number, $cell: Text
length = The cell of { $symbol } must fit in half its step, { $half }. A length of ⌈log₂ 1/p⌉ = { $shorter } is only
    enough for the whole step, so take one bit more: **{ COUNT($length, "bit", "bits") }**, a cell of { $cell }.
# $length: Number, $midpoint: Number, $codeword: Codeword, $shorter: Codeword, $sticks_out: Flag
codeword = In binary, the first { $length } bits of { $midpoint } are { $codeword }. That cell holds the midpoint and is
    at most half a step high, so it stays inside. { $sticks_out ->
    [yes] With one bit fewer, the cell { $shorter } would go outside the step.
   *[no] Here the shorter { $shorter } would fit too, but only by chance.
  }
# $sum: Number
done = Each cell lies inside its own step, and steps do not overlap, so no codeword begins another. But room is wasted:
    the cells cover only **{ $sum }** of [0, 1).
# $average: Number
bound = Each codeword has its ideal length, plus less than one bit of rounding, plus the extra bit.
    So H + 1 ≤ L < H + 2, and here **L { EQUALS($average) }**. Arithmetic coding adds these bits only once for a whole
    message.

## The picture and the table

title = The staircase F, beside the cells of each codeword length ℓ
    .short = F, and cells by length
# $steps: Phrase, $midpoints: Number, $symbols: Number, $codewords: Number
description = A staircase climbs from 0 to 1 by { $steps }, beside columns of smaller and smaller cells. Midpoints
    marked: { $midpoints } of { $symbols }. Codewords placed: { $codewords }.
midpoint = Midpoint

## The sum under the picture

f-rises = F rises by p at each symbol
cells-inside = Each cell lies inside its own step
# $foot: Number, $p: Number, $midpoint: Number
midpoint-sum =
    .wanted = Midpoint = **?**
    .found = { $foot } + half of { $p }   →   **{ $midpoint }**
# $p: Number, $ideal: Number, $shorter: Number, $length: Number
length-sum =
    .wanted = p { EQUALS($p) }   →   ℓ = **?**
    .found = log₂ 1/p { EQUALS($ideal) }   →   ℓ = { $shorter } + 1 = **{ $length }**
# $midpoint: Number, $length: Number, $expansion: Phrase
codeword-sum =
    .wanted = { $midpoint },  ℓ = { $length }   →   **?**
    .found = { $midpoint }   →   { $expansion }

## Try it

# $symbol: Symbol, $foot: Number, $half: Number, $midpoint: Number
ask-midpoint = What is the midpoint of the step of { $symbol }?
    .label = Midpoint
    .idea = Read the bottom and the top of the step from the axis, and go halfway.
    .method = The step starts at { $foot }, and half of its height is { $half }.
    .right = { $midpoint } is halfway up the step of { $symbol }.
is-top = That is the top of the step. Add only half of the symbol’s own probability.
is-foot = That is the bottom of the step. Add half of the symbol’s own probability.
# $symbol: Symbol, $p: Number, $half: Number, $ideal: Number
ask-length = { $symbol } has probability { $p }. How many bits does its codeword get?
    .idea = The cell must be no higher than half of the step.
    .method = Which is the first of 1/2, 1/4, 1/8… to be at most { $half }?
    .start = log₂ 1/p { EQUALS($ideal) }. Round up, and add 1.
    .too-short = That is more than half the step, { $half }. The codeword must be longer, so that its cell is smaller.
    .right = That is the largest cell that fits in half the step, { $half }.
    .too-long = That fits in half the step, { $half }, but so does a larger cell.
# $symbol: Symbol, $midpoint: Number, $length: Number
ask-codeword = { $symbol } has the midpoint { $midpoint } and gets { COUNT($length, "bit", "bits") }. Which codeword?
    Type it, or press its cell.

## Practise

FIND-CODEWORD = Find a codeword from its midpoint
DECODE = Decode on the staircase

# $symbol: Symbol, $p: Number, $foot: Number, $top: Number, $midpoint: Number, $length: Number, $codeword: Codeword
find-codeword = In the Shannon–Fano–Elias code for this source, find the midpoint of the step of { $symbol }, the length
    of its codeword, and the codeword.
    .working = The symbols before { $symbol } add up to { $foot }, and half of its own probability brings that
        to { $midpoint }. The length is ⌈log₂ 1/p⌉ + 1 = { $length }, with p { EQUALS($p) }. The midpoint’s
        first { $length } bits are { $codeword }.
    .idea = The steps are stacked in the order given. A codeword is the first ⌈log₂ 1/p⌉ + 1 bits of its step’s
        midpoint.
    .method = Add up the probabilities before { $symbol }, and half of its own { $p }. For the bits, keep doubling, and
        remove the whole part each time.
    .start = The step runs from { $foot } to { $top }.
codeword-blanks =
    .midpoint = Midpoint
    .length = Length
    .codeword = Codeword
off-the-step = It is outside the symbol’s step.
# $cell: Number
wrong-cell = A codeword of that length is a cell of { $cell }. It should be the largest cell that fits in half the step.

# $bits: Codeword, $fraction: Codeword, $read: Phrase, $tops: Phrase
decode = These bits were sent with the Shannon–Fano–Elias code for this source: { $bits }. What is the message, and
    how many of the bits belong to its first symbol?
    .working = Put “0.” before the bits and find the step that holds that number. Remove that
        symbol’s ⌈log₂ 1/p⌉ + 1 bits, and repeat. This gives { $read }.
    .idea = Read the bits as a binary fraction. Whatever follows a codeword, that number lies on the codeword’s own
        step.
    .method = Find the step that holds { $fraction }. Remove that symbol’s ⌈log₂ 1/p⌉ + 1 bits, and start again.
    .start = The steps end at { $tops }.
decoding-blanks =
    .message = Message
    .length = Bits in the first codeword
# An entry in a list.
# $codeword: Codeword, $symbol: Symbol
stands-for = { $codeword } for { $symbol }

# Mistake: forgetting-the-extra-bit
NO-EXTRA-BIT = Forgetting the extra bit
    .advice = That is Shannon’s length. This code takes one bit more, so that the cell fits in half a step.
# Mistake: using-the-top-of-the-step
TOP = Using the top of the step
    .advice = You added all of the symbol’s own probability. The midpoint takes only half of it.
# Mistake: using-the-foot-of-the-step
FOOT = Using the bottom of the step
    .advice = That is the sum of the earlier probabilities alone. Add half of the symbol’s own.
# Mistake: sorting-first
SORTED = Sorting first
    .advice = You stacked the symbols heaviest first. This code keeps the order in which they are given.
# Mistake: rounding-the-midpoint
ROUNDED = Rounding the midpoint
    .advice = You rounded the last bit up. Keep the midpoint’s first bits unchanged, whatever comes after them.
