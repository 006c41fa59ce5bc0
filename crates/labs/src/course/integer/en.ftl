LAB = Integer arithmetic coding
    .summary = Fit an arithmetic coder into two small registers, sending each bit as soon as it is certain.
    .takeaway = Doubling the interval whenever it fits in a half keeps it wide, so small registers can code a message of
        any length, at almost no loss. That makes the coder suitable for real files.

## Examples

THREE-CASES = All three cases
PENDING-BITS = Pending bits
SAYOOD = Sayood’s eight-bit registers
FOUR-BITS = Only four bits
SIXTEEN-BITS = Sixteen bits of text
SOME-BITS = Decode some bits

## The form

MESSAGE = Message
    .help = The symbols to encode
BITS = Register bits
    .help = How wide low and high are
ENDING = Ending
    .help = How the last interval is named
    .two-bit = Two bits
    .register = All of low
DECODE = Bits to decode
    .help = 0s and 1s for the decoder
LENGTH = Symbols to decode
    .help = The bits do not say where the message stops

# $total: Number, $width: Number
widened = The counts add up to { $total }, so the registers are widened to { $width } bits.
scaled-down = Even that is too few, so the counts are scaled down and rounded.
# $total: Number, $needed: Number, $width: Number, $most: Number, $is_past_limit: Flag, $limit: Number
too-narrow = The counts add up to { $total }, which needs registers of { $needed } bits: with { $width }, the total may be
    at most { $most }, or a symbol could get no part of the interval. { $is_past_limit ->
        [yes] The limit is { $limit }, so use smaller counts.
       *[no] Widen the registers, or use smaller counts.
    }
# $length: Number
no-length = The bits do not say where the message stops, so { COUNT($length, "symbol is", "symbols are") } decoded. Give
    a length for more or fewer.

## Phases and the algorithm

ENCODING = Encode
END = End
DECODING = Decode

ENCODER =
    .narrow = Narrow to the symbol’s share
    .lower = Lower half: send 0, then pending 1s
    .upper = Upper half: send 1, then pending 0s
    .middle = Middle half: one more bit is pending
    .end = At the end, name the last interval
DECODER =
    .narrow = Narrow to the share that holds value
    .lower = Lower half: double, and read a bit
    .upper = Upper half: double, and read a bit
    .middle = Middle half: double, and read a bit
    .end = Stop at the agreed length

## Names. Everywhere, $case is 1 for the lower half, 2 for the upper and 3 for the middle.

low = low
high = high
value = value
# $case: Number
half = { $case ->
    [1] lower half
    [2] upper half
   *[other] middle half
  }

## Captions: the encoder

# $width: Number, $high: Number, $total: Number
start = Two registers of { $width } bits stand for [0, 1): low = 0 and high = { $high }, both included. The counts add up
    to { $total }, at most a quarter of that range, so every symbol will always get a part.
# $symbol: Symbol, $start: Number, $end: Number, $total: Number, $low_sum: Text, $low: Number, $high_sum: Text, $high: Number
narrow-worked = { $symbol } has the counts from { $start } to { $end } of { $total }, so low = { $low_sum } = { $low } and
    high = { $high_sum } = { $high }.
# $symbol: Symbol, $start: Number, $end: Number, $total: Number, $interval: Text
narrow = { $symbol } has the counts from { $start } to { $end } of { $total }, and takes that share of the interval,
    rounded down: { $interval }.
# $case: Number
next-half = { $case ->
    [0] That fits in no half, so there is nothing to double.
    [3] They start 01 and 10: they are close, but on opposite sides of the middle.
   *[other] Their first bits now agree.
  }
# $interval: Text, $case: Number, $bit: Codeword, $pending: Number, $sent: Codeword
double = { $pending ->
    [0] { $interval } lies in the **{ half }** (E{ $case }), so whatever follows, the next bit is { $bit }: send it.
   *[other] { $interval } lies in the **{ half }** (E{ $case }), so whatever follows, the next bit is { $bit }. That
        decides { COUNT($pending, "pending bit", "pending bits") } too: send { $sent }.
  }
# $interval: Text, $pending: Number
double-middle = { $interval } lies in the **middle half** (E3), so its bits start 01 or 10. The first is unknown, but the
    second is its opposite: drop it now and send it later. That makes { COUNT($pending, "bit", "bits") } pending.
# $interval: Text
doubled = Doubling gives { $interval }.
# $interval: Text, $quarter: Codeword
end-quarter = The message has ended. { $interval } holds the whole quarter that starts { $quarter }, so those two bits
    name it whatever follows.
    .offer = End with all of low
# $low: Number, $width: Number
end-low = The message has ended. low = { $low } is itself in the interval, so all its { $width } bits name it whatever
    follows.
    .offer = End with two bits
# $pending: Number, $bits: Codeword, $all: Number
send-ending = { $pending ->
    [0] Send { $bits }: **{ COUNT($all, "bit", "bits") }** in all.
   *[other] With { COUNT($pending, "pending bit", "pending bits") } after the first bit,
        send { $bits }: **{ COUNT($all, "bit", "bits") }** in all.
  }
# $information: Number, $sent: Number, $exact: Number, $is_saving: Flag, $rounding: Number, $ending: Number
loss = The message holds { $information } of information and took **{ $sent }**; the exact coder’s midpoint takes
    { $exact }. { $is_saving ->
        [yes] By luck, rounding saved { $rounding }, and the ending cost { $ending }.
       *[no] Rounding cost { $rounding }, and the ending cost { $ending }.
    } Each extra bit of register halves the largest rounding error. Press a bar to change the width.

## Captions: the decoder

# $width: Number, $value: Number
start-decoder = The decoder starts from the same registers. A third register, its window, holds the first { $width }
    bits: **value = { $value }**. It will copy every move of the encoder, so value stays between low and high.
# $scaled: Phrase, $start: Number, $end: Number, $symbol: Symbol, $interval: Text
find = Scaled to the counts, the value is { $scaled }. That is at least { $start } and below { $end }, so the symbol is
    { $symbol }, and the interval narrows to { $interval }.
# $interval: Text, $case: Number, $has_bit: Flag, $bit: Number, $value: Number
double-decoder = { $interval } lies in the **{ half }**, so the encoder doubled it here. { $case ->
        [3] All three registers drop their second bit.
       *[other] All three registers drop their first bit.
    } { $has_bit ->
        [yes] The window reads the next bit, { $bit }: value = { $value }.
       *[no] No bits are left, so the window reads a 0: value = { $value }.
    }
# $symbols: Number
stops = The decoder stops after { COUNT($symbols, "symbol", "symbols") }, a length that it has to be told.
# $is_certain: Flag
settled = { $is_certain ->
    [yes] The bits given decide every symbol, whatever follows.
   *[no] The bits given are too few to decide every symbol: zeros were added, and other bits would give other symbols.
  }
# $past: Number
recovered = { $past ->
    [0] It has recovered the message, and its window stopped exactly at the last bit of the ending.
   *[other] It has recovered the message. Its window went { COUNT($past, "bit", "bits") } past the ending, but no bits
        there could change the result.
  }
    .offer = Put 1s there

## The picture

registers =
    .high = { high }
    .value = { value }
    .low = { low }
window = Window
# $pending: Number
pending-count = { $pending } pending
# $is_decoder: Flag, $symbol: Symbol
narrow-label = { IF($is_decoder, "find", "read") } { $symbol }
ending-label = ending
# $low: Number, $high: Number
both-ends = { $low } to { $high }
# $low: Number
low-is = low = { $low }
# $low: Number, $high: Number, $most: Number, $settled: Number, $pending: Number
describe = Rows of bits show low = { $low } and high = { $high }. Bars show the last few intervals inside the range from
    0 to { $most }. { COUNT($settled, "bit", "bits") } settled, { $pending } pending.
# $value: Number
describe-value = The decoder’s value is { $value }.
# $sent: Number, $exact: Number
loss-chart =
    .across = Register width (bits)
    .up = Bits beyond the information
    .line = rounding alone
    .sent = { $sent } sent
    .exact = exact coder’s midpoint: { $exact } sent
# $width: Number
use-width = Use registers of { $width } bits
describe-loss = A bar for each width of register shows the bits sent beyond the message’s information. A line shows the
    part that is due to rounding.

## Panels

# $is_decoder: Flag
moves = Moves
    .move = Move
    .low = { low }
    .high = { high }
    .last = { IF($is_decoder, "value", "Sent") }
start-row = start
# $case: Number
half-row = { $case ->
    [1] lower
    [2] upper
   *[other] middle
  }
counts = Counts
    .symbol = Symbol
    .count = Count
    .from = From
    .to = To
so-far = Bits so far
information = Information
read = Read
sent = Sent
pending = Pending
loss-figures = Bits
    .information = { information }
    .rounding = Rounding
    .ending = Ending
    .sent = { sent }
    .exact = Exact coder (midpoint)
widths = Bits at each width
    .width = Width
    .sent = { sent }
    .rounding = Rounding

## Try it

# $symbol: Symbol, $start: Number, $end: Number, $total: Number, $interval: Text, $low_sum: Text, $high_sum: Text
ask-narrow = The next symbol is { $symbol }, with the counts from { $start } to { $end } of { $total }. The interval is
    { $interval }. What do low and high become?
    .method = The range is high − low + 1. Each end moves to low + ⌊range × count/total⌋. Then subtract 1 from high.
    .start = Work out { $low_sum } and { $high_sum }.
# $symbol: Symbol, $interval: Text
part-is = The part for { $symbol } is { $interval }.
# $low: Number, $high: Number
swapped = The ends are swapped: { $low } is low, and { $high } is high.
# $given: Number
high-included = { $given } is where the next symbol’s part starts. high is included, so subtract 1.
# The fault is a whole sentence, such as “5 is too high.”
# $fault: Phrase
wrong-high = low is right, but high is not. { $fault } Start from the old low here too, and use the count at which the
    symbol’s part ends.
# $is_high_right: Flag, $fault: Phrase, $size: Number
wrong-low = { IF($is_high_right, "high is right, but low is not.", "Check low first.") } { $fault } The interval holds
    { $size } numbers, counting both ends, and each share is rounded down.
# $interval: Text
ask-half = The interval is { $interval }. Which half of the range holds all of it, and can be doubled?
    .method = Compare the first two bits of low and high.
    .start = Both start with 0: lower. Both start with 1: upper. low starts 01 and high 10: middle.
halves =
    .lower = Lower half
    .upper = Upper half
    .middle = Middle half
    .none = None of them
# $low: Codeword, $high: Codeword
a-half-holds = One of the halves does hold all of it: low starts { $low }, and high starts { $high }.
no-half = It is in no half, so it covers more than a quarter of the range.
# $case: Number, $start: Number, $end: Number, $interval: Text
wrong-half = The { half } runs from { $start } to { $end }, and { $interval } is not all inside it.
# $case: Number
right-half = It lies in the { half }.
# $case: Number, $pending: Number
ask-release = The interval is in the { half }, with { COUNT($pending, "bit", "bits") } pending. Which bits are sent now?
    .idea = Start with the bit that low and high share.
# $pending: Number, $is_two_bit: Flag
ask-ending = The message has ended, with { COUNT($pending, "bit", "bits") } pending. { $is_two_bit ->
        [yes] Finish with two bits: which bits are sent?
       *[no] Finish with all of low: which bits are sent?
    }
    .idea = { IF($is_two_bit, "Find a whole quarter inside the interval: 01 or 10.", "Copy the bits of low.") }
# $bit: Number, $pending: Number
first-bit = The first bit is { $bit }. The pending bits come directly after it, and each is its opposite. Their count is
    { $pending }.
bits-to-send = Bits to send
# $pending: Number
pending-rule = The first bit is followed by its opposite, once for each pending bit. Here
    { COUNT($pending, "bit is", "bits are") } pending.
# $bits: Codeword
right-ending = { $bits } keeps the decoder inside the interval, whatever follows.

## Practise

NARROW = Narrow the registers
RESCALE = Rescale and send
WIDTH = Choose the registers’ width

# $symbols: Phrase, $counts: Phrase, $low: Number, $high: Number, $symbol: Symbol
pose-narrow = The symbols { $symbols } have the counts { $counts }, in that order. An integer coder has low = { $low } and
    high = { $high }, both included. What are they after the symbol { $symbol }, before any rescaling?
# $size: Number, $low_sum: Text, $low: Number, $high_sum: Text, $high: Number, $start: Number, $end: Number, $total: Number
solve-narrow = The range is { $size }, so low = { $low_sum } = { $low } and high = { $high_sum } = { $high }.
    .idea = Each end moves to low + ⌊range × count/total⌋, where count is the running total there. Then subtract 1 from
        high.
    .method = This symbol has the counts from { $start } to { $end } of { $total }.
    .start = Both ends are included, so the range is high − low + 1 = { $size }.
# $is_inside: Flag, $interval: Text
wrong-end = { $is_inside ->
    [yes] Measure each end from the old low, and round its share of the range down.
   *[no] A symbol’s part lies inside { $interval }.
  }
# $width: Number, $low: Number, $high: Number, $pending: Number, $quarter: Number, $middle: Number, $low_bits: Codeword, $high_bits: Codeword
pose-rescale = An integer coder with registers of { $width } bits has low = { $low }, high = { $high } and { $pending ->
        [0] no bits
       *[other] { COUNT($pending, "bit", "bits") }
    } pending. Rescale until no half holds the interval. Which bits are sent, and what are low and high then?
    .idea = The lower half sends 0 and the upper half 1, each followed by its opposite for every pending bit. The middle
        half only adds a pending bit.
    .method = The lower, middle and upper halves start at 0, { $quarter } and { $middle }. Subtract that start from both
        ends, double them, and add 1 to high.
    .start = In bits, low is { $low_bits } and high is { $high_bits }. Compare how they begin.
bits-sent = Bits sent
# $case: Number, $sent: Codeword, $interval: Text
rescaling = { $case ->
    [3] In the middle half: add a pending bit, and double to { $interval }.
   *[other] In the { half }: send { $sent }, and double to { $interval }.
  }
# $interval: Text, $case: Number
still-in-half = { $interval } still lies in the { half }.
# $most: Number
out-of-range = A register holds a whole number from 0 to { $most }.
# $counts: Phrase, $total: Number, $power: Number, $exponent: Number, $needed: Number
pose-width = A source’s symbols have the counts { $counts }. By the usual rule, how many bits must an integer coder’s
    registers have, so that every symbol always gets a part of the interval?
    .label = Bits
    .working = After rescaling, the interval is only sure to cover a quarter of the range, so a quarter must hold the
        total, { $total }. The first power of 2 that does is { $power }, so the registers need { $exponent } + 2 =
        { $needed } bits.
    .idea = A symbol with a count of 1 is sure to get a part only if the interval holds at least as many numbers as the
        total.
    .method = After rescaling, the interval is only sure to cover a quarter of the registers’ range.
    .start = The total is { $total }. Find the first power of 2 that is at least that.
# $quarter: Number, $is_too_few: Flag
wrong-width = { $is_too_few ->
    [yes] A quarter of that range is { COUNT($quarter, "number", "numbers") }, too few for the total of the counts.
   *[no] A quarter of that range is { $quarter } numbers, at least twice the total of the counts.
  }

# Mistake: forgetting-that-high-is-included
HIGH-TOO-FAR = Forgetting that high is included
    .advice = That high is the first number of the next symbol’s part. Subtract 1.
# Mistake: taking-the-range-as-high-low
RANGE-TOO-SHORT = Taking the range as high − low
    .advice = Both ends are included, so the range is high − low + 1.
# Mistake: shifting-a-0-into-high
ZERO-INTO-HIGH = Shifting a 0 into high
    .advice = At each doubling the new last bit of low is 0, but that of high is 1, so that the range doubles exactly.
# Mistake: losing-the-pending-bits
PENDING-LOST = Losing the pending bits
    .advice = When a bit is sent, every pending bit follows it, and each is its opposite.
# Mistake: only-making-room-for-the-total
NO-HEADROOM = Only making room for the total
    .advice = The interval is rarely the whole range. Think how small it can be when no half holds it.
# Mistake: allowing-for-a-half-not-a-quarter
HALF-HEADROOM = Allowing for a half, not a quarter
    .advice = An interval can cross the middle, reach outside the middle half, and still cover only just over a quarter.
