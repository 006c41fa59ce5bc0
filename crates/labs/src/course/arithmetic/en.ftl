LAB = Arithmetic coding
    .summary = Zoom in on [0, 1) once for each symbol, and send the whole message as one number.
    .takeaway = A message’s interval is as wide as its probability, so the bits that name it exceed its information by
        less than two. That is for the whole message, with any model. But the exact numbers grow without limit, and a
        computer’s registers do not.

## Examples

TWO-SYMBOLS = Two symbols
IN-BINARY = Six symbols, sent in binary
A-NUMBER = Decode a number
STRADDLING = Straddling one half
LEARNING = Counts that learn
MARKOV = A Markov source
FLOATS-FAIL = Where floats fail

## The form

MESSAGE = Message
    .help = Symbols to encode, such as abba
OUTPUT = Output
    .help = Which number of the last interval is sent
    .decimal = Shortest decimal
    .binary = Shortest binary
    .midpoint = Truncated midpoint
    .dyadic = Whole binary cell
MODEL = Model
    .help = Whether the split stays the same, follows the counts so far, or depends on the symbol before
    .static = Static
    .adaptive = Adaptive
    .markov = Markov
DECODE = Number to decode
    .help = In the output’s radix, such as 0.25 or 25
LENGTH = Symbols to decode
    .help = When the decoder stops, such as 4
VIEW = Numbers
    .help = Exact arithmetic, or the same message in floats
    .exact = Exact
    .floats = 64-bit floats
POINT = the point that you moved
SEND = the number that you chose to send

no-source = There is no source, so the message’s own counts are used.
bits-as-decimal = The number to decode has only 0s and 1s, but is read as a decimal. If they are bits, choose a binary
    output.
# $length: Number
no-length = A number does not say where its message ends, so { $length } symbols are decoded. Give a length for more.
unfit-number = The link’s number to send does not suit this message, so it is ignored.
empty-message = The message has no symbols. Type some, or clear it for a made-up one.
# $symbol: Symbol, $place: Number, $before: Symbol
impossible = “{ $symbol }”, at place { $place }, has weight 0 after “{ $before }”, so it cannot be sent there. Give it a
    weight in that row, or change the message.
# $length: Number, $digits: Number, $most: Number
too-long = With these weights, the interval of { $length } symbols could exceed the limit of { $digits } digits. Use at
    most { $most } symbols, or weights with fewer digits.
# $most: Number, $typed: Text
bad-length = The length must be a whole number from 1 to { $most }, not “{ $typed }”.
out-of-range = The number must be at least 0 and below 1. Write it as 0.101, or just its digits, 101.
# $typed: Text, $radix: Number
endless = “{ $typed }” is not a number below 1 whose digits end in radix { $radix }. Type the digits themselves.
no-digits = There are no digits. Type some, such as 0.101 or 101.

## Phases and the algorithm

NARROW = Narrow
PICK = Pick a number
DECODING = Decode
DRAG = Drag
NARROW-IN-FLOATS = Narrow in floats

ENCODER =
    .start = Start with [0, 1)
    .split = Split it by the probabilities
    .keep = Keep the next symbol’s part
    .zoom = Zoom in, and repeat
    .send = Send a short number from what is left
DECODER =
    .start = Start with [0, 1) and the number
    .split = Split it as the encoder did
    .write = Write the symbol whose part holds the number
    .zoom = Zoom in, and repeat
    .stop = Stop at the agreed length
IN-FLOATS =
    .start = Keep low and high as 64-bit floats
    .split = Split, rounding each edge to a float
    .send = Send low, and decode with the same rounding

## Captions: narrowing. A $range is an interval, such as [0.25, 0.5).

lone = The only symbol is certain, so its part is all of [0, 1). The interval will never shrink: messages differ only in
    their length.
start-static = Start with [0, 1), and give each symbol a part as wide as its probability. The message will pick one part,
    then a part of that part, and so on.
start-adaptive = Start with [0, 1), and split it in proportion to the counts. They begin as the typed weights, and each
    symbol will add 1 to its own.
start-markov = Start with [0, 1). Nothing comes before the first symbol, so the source’s weights split it. After that,
    each symbol’s row decides the next split. Edit the rows under More.
# $range: Text, $width: Number
split-static = Split { $range } in the same proportions, as the symbols are independent. Each part is p times the width,
    { $width }: the chance of the message so far and then that symbol.
# $symbol: Symbol, $count: Number, $total: Number, $p: Number, $range: Text
split-adaptive = The count of { $symbol } has gone up to { $count } out of { $total }, so it now gets **{ $p }** of
    { $range }. The decoder will count in the same way, so no table is sent.
# $symbol: Symbol, $range: Text
split-markov = The last symbol was { $symbol }, so { $range } is split by what follows { $symbol }. The decoder will know
    that symbol too, and can make the same split.
# $symbol: Symbol, $p: Number, $range: Text, $cost: Number
choose-first = Symbol 1 is { $symbol }, with p { EQUALS($p) }, so keep its part, **{ $range }**. That will cost
    log₂ 1/p { EQUALS($cost) }.
# $place: Number, $symbol: Symbol, $p: Number
symbol-is = Symbol { $place } is { $symbol }, with p { EQUALS($p) }.
# $before: Number, $low: Text, $width: Number, $new_low: Text, $p: Number, $new_width: Number
part-worked = Its part starts { $before } of the way along, at { $low } + { $width } × { $before } = **{ $new_low }**,
    and is { $width } × { $p } = **{ $new_width }** wide.
# $before: Number, $cost: Number
part-costs = Its part starts { $before } of the way along, and keeping it costs log₂ 1/p { EQUALS($cost) }.
# $range: Text, $width: Number, $is_long: Flag, $message: Text
zoom = Zoom in on **{ $range }**. { $is_long ->
    [yes] Its width, { $width }, is the probability of the message so far.
   *[no] Its width, { $width }, is the probability of **{ $message }**.
  }
# $start: Text, $settled: Number
settled = Every number in it starts { $start }, so { $settled } { AGREE($settled, "is", "are") } settled.
# $range: Text, $width: Number, $mark: Text, $has_settled: Flag, $unit: Unit
zoom-straddling = Zoom in on **{ $range }**. { $has_settled ->
    [yes] Its width is only { $width }, but it straddles { $mark }, so no further { $unit } is settled.
   *[no] Its width is only { $width }, but it straddles { $mark }, so no { $unit } is settled.
  } Later symbols could still take it to either side.

## Captions: picking a number

# $length: Number
no-cell-fits = Try **{ $length }**. Whatever follows them, they name a cell from one mark to the next. No whole cell of
    this ruler fits in the interval, so halve the cells.
# $length: Number, $is_upper_end: Flag, $below: Text, $above: Text
no-mark-inside = Try **{ $length }**. { $is_upper_end ->
    [yes] { $below } is below the interval, and { $above } is its upper end, which is left out. A finer ruler is needed.
   *[no] The interval lies between the marks { $below } and { $above } and holds neither, so a finer ruler is needed.
  }
# $information: Number, $length: Number
take-midpoint = Take the midpoint. As log₂ 1/width { EQUALS($information) }, keep ⌈log₂ 1/width⌉ + 1
    = **{ COUNT($length, "bit", "bits") }**. Marks of that length are at most half the width apart, so rounding down to
    one stays inside.
# $range: Text, $is_alone: Flag, $number: Text, $length: Number, $sent: Codeword
send-decimal = Any number in { $range } names the message. { $is_alone ->
    [yes] The shortest decimal there is **{ $number }**, so the coder sends { $length }: { $sent }.
   *[no] No decimal there is shorter than **{ $number }**, so the coder sends { $length }: { $sent }.
  }
# $range: Text, $is_alone: Flag, $number: Text, $length: Number, $sent: Codeword
send-binary = Any number in { $range } names the message. { $is_alone ->
    [yes] The shortest binary number there is **{ $number }**, so the coder sends { $length }: { $sent }.
   *[no] No binary number there is shorter than **{ $number }**, so the coder sends { $length }: { $sent }.
  }
# $number: Text, $length: Number, $sent: Codeword
send-midpoint = Truncating the midpoint gives **{ $number }**. Its whole cell is inside the interval, and any bits may
    follow, so the coder sends { $length }: { $sent }.
# $number: Text, $length: Number, $sent: Codeword
send-cell = The cell that starts at **{ $number }** fits inside the interval, and any bits may follow without leaving it,
    so the coder sends { $length }: { $sent }.
# $information: Number, $length: Number
lengths = The message holds { $information } of information; binary outputs add under 2 bits. This one
    sends **{ $length }**.
lucky = That is less than the information. It needs luck, and a decoder that is told where the digits stop.
decimals-overshoot = A decimal digit holds ≈ 3.32 bits, so a decimal can add more than 2 bits.
added-once = The extra bits are added once, however long the message.
try-floats = Try it in 64-bit floats
# $information: Number, $memoryless: Number
model-gives = This model gives the message **{ $information }** of information, compared with { $memoryless } with the
    source’s weights throughout.
# $rate: Number, $total: Number
rate-costs = Over long messages from this chain, no model averages less than its entropy rate, { $rate } per symbol:
    { $total } for this length.
# $total: Number
own-counts-cost = The best fixed weights, its own counts, would cost { $total }, but they would have to be sent too.

## Captions: decoding

# $number: Text, $length: Number
decoder-has = The decoder has the number **{ $number }** and the model, and is told to write
    { COUNT($length, "symbol", "symbols") }. It splits [0, 1) just as an encoder would.
# $range: Text, $has_memory: Flag, $number: Text, $along: Number
locate = { $has_memory ->
    [yes] Zoom in on { $range }, update the model as the encoder did, and split again.
   *[no] Zoom in on { $range }, and split it again.
  } The number is still **{ $number }**, which is { $along } of the way along this bar.
# $number: Text, $range: Text, $symbol: Symbol, $place: Number
write = **{ $number }** lies in { $range }, the part for { $symbol }, so that is symbol { $place }.
on-the-edge = It is exactly on the edge: a part includes its lower end, but not its upper end.
# $message: Text
makes = That makes **{ $message }**.
# $message: Text, $is_as_sent: Flag
makes-again = That makes **{ $message }**, { IF($is_as_sent, "as sent", "which is not the message") }.
# $next: Symbol, $length: Number
never-ends = The number does not say when to stop: it would continue with { $next }, and so on for ever. The decoder
    must be told the length, { $length }, or read an end symbol.
# $number: Text, $message: Text, $width: Number
explore = Drag the amber point along [0, 1). **{ $number }** decodes to **{ $message }**, like every number in an
    interval of width { $width }. Likely messages have the wide intervals.

## Captions: floats

# $count: Number
floats = { $count ->
    [0] no float
   *[other] { COUNT($count, "float", "floats") }
  }
# $place: Number, $symbol: Symbol, $before: Phrase, $after: Phrase
float-part = Symbol { $place } is { $symbol }. Of the interval’s { $before }, its part holds **{ $after }**.
no-floats-left = Both its ends round to the same float, so the interval is empty and the rest of the message is lost.
floats-halve = Floats have 53 significant bits, so each bit of information roughly halves the number that are left.
floats-drift = Every edge must be a float, so the split no longer matches the probabilities.
floats-suffice = The rounding is far too small to see, and the decoder will round in the same way.
# $place: Number, $written: Symbol, $sent: Symbol, $empty: Number
floats-wrong = Decoding first goes wrong at **symbol { $place }**: it writes { $written } for { $sent }. Symbol
    { $empty }’s part held no float, so the number sent belongs to a neighbour. Real coders rescale integers instead.
floats-lucky = The interval has no floats left, but the decoder’s guesses happen to be right. Other endings would be lost.
# $floats: Phrase
floats-right = Floats decode this message correctly: its interval still holds { $floats }. They fail after about 53 bits
    of information, so try a longer one.
back-to-exact = Back to exact numbers

## The picture

reads = read
writes = write
result = result
midpoint = midpoint
# $place: Number
symbol-number = no. { $place }
# $is_last: Flag, $place: Number
to-come = { $is_last ->
    [yes] the whole message’s interval
   *[no] the part for symbol { $place }, magnified
  }
# $part: Number
part = Part { $part }
# $symbol: Symbol
part-for = The part for { $symbol }
unmagnified = all of [0, 1)
# $zoom: Number
magnified = zoom { EQUALS($zoom) }
# A formula such as “… = 0.123456” follows it.
# $is_narrow: Flag, $settled: Number
legend = { $is_narrow ->
    [yes] Settled, { $settled }:
   *[no] Each number starts with { $settled } already settled:
  }
# $mark: Text
straddles = straddles { $mark }
# $number: Text, $message: Text
handle = The number to decode
    .value = { $number }, which decodes to { $message }
# $total: Number
counts-out-of = Counts, out of { $total }
# $symbol: Symbol
after = After { $symbol }
first-symbol = First symbol: the source

# $is_cut: Flag
length-axis = { IF($is_cut, "Length (bits; the axis does not start at 0)", "Length (bits)") }
# $information: Number
information-row = Information { EQUALS($information) }
two-bits = +2 bits
outputs =
    .decimal = Shortest decimal
    .binary = Shortest binary
    .midpoint = Truncated midpoint
    .dyadic = Whole binary cell
models-axes =
    .across = Symbols coded, n
    .up = Information so far (bits)
# $is_markov: Flag
model-names =
    .own = { IF($is_markov, "Markov", "Adaptive") }
    .memoryless = Memoryless
    .least = { IF($is_markov, "Entropy rate × n", "Own counts’ H × n") }

# $place: Number
exact-split = The exact split for symbol { $place }
# $floats: Phrase
float-split = The split in floats: { $floats } to share
float-axes =
    .across = Symbols coded
    .up = Floats in the interval
# $place: Number
first-error = First error: symbol { $place }

## The picture in words

stacked-bars = Stacked bars, each magnifying a part of the one above.
# $bar: Number, $range: Text
bar-whole = Bar { $bar } is { $range }, not yet split.
# $bar: Number, $range: Text
bar-result = Bar { $bar } is { $range }, the whole message’s interval.
# $bar: Number, $range: Text
bar-split = Bar { $bar } is { $range }, split among the symbols in their order.
# $bar: Number, $range: Text, $symbol: Symbol
bar-chosen = Bar { $bar } is { $range }, split, with the part for { $symbol } filled in.
# $number: Text
a-pin = A pin marks { $number } on every bar.
# $rows: Phrase
bars-compare = Bars compare lengths. { $rows }.
# $model: Number, $memoryless: Number, $least: Number
three-lines = Three rising lines of cost end at { $model }, { $memoryless } (memoryless) and { $least }.
# $floats: Phrase
floats-picture = The exact split above the split in floats, and a chart of the floats left, now { $floats }.

## Panels

# $first: Number
interval-from = { $first ->
    [0] Interval
   *[other] Interval, from symbol { $first }
  }
start = start
ends =
    .low = Low
    .high = High
    .width = Width
stacked-ends =
    .low = low
    .high = high
    .end = End
    .value = Value
size-figures =
    .width = Probability = width
    .information = Information
so-far = So far
    .settled = Settled (underlined)
cost = Cost
    .most = At most
    .sent = Sent
# $read: Number
models-after = Models, after { COUNT($read, "symbol", "symbols") }
rate-table = Entropy rate
    .after = After
    .share = Share
    .entropy = H (bits)
    .product = Product
sum = Sum
count = Count
transitions = Transitions
    .after = After
no-memory = No memory yet
    .advice = Every row is the source, so this model remembers nothing. Type rows under More.
    .offer = Count them from the message
# $read: Number
float-figures = After { COUNT($read, "symbol", "symbols") }
    .low = Low
    .high = High
    .holds = Holds
    .information = Information
decoded-point = Decoded from the amber point
decoded-in-floats = Decoded in floats

## Try it

last-bar = The last bar
# $length: Number
only-the-first = This message is long, so you do its first { COUNT($length, "symbol", "symbols") }.
# $symbol: Symbol, $range: Text, $earlier: Number
ask-part = The next symbol is { $symbol }. Which part of { $range } belongs to it?
    .method = The parts lie in the order of the table, from left to right.
    .start = The table has { COUNT($earlier, "symbol", "symbols") } before { $symbol }.
# $range: Text, $number: Text, $along: Number
ask-symbol = Which symbol’s part of { $range } holds **{ $number }**?
    .method = Work out how far along the bar the number is: (number − low) ÷ width.
    .start = It is { $along } of the way along. Add up the probabilities until they pass that.
# $part: Number, $symbol: Symbol
part-is = Part { $part } belongs to { $symbol }.
# $part: Number, $owner: Symbol, $symbol: Symbol
wrong-part = Part { $part } belongs to { $owner }, but the next symbol is { $symbol }.
# $symbol: Symbol
no-part = { $symbol } has probability 0 here, so it has no part.
# $symbol: Symbol, $range: Text, $number: Text
part-misses = The part for { $symbol } is { $range }, which does not hold { $number }.

# $symbol: Symbol, $range: Text, $low: Number, $width: Number, $before: Number, $p: Number
ask-ends = Where does the part for { $symbol } start and end? The whole bar is { $range }. Type fractions or decimals.
    .idea = A part’s width is the bar’s width times the symbol’s probability.
    .method = The symbols before it have probability { $before } in all, so it starts that far along the bar.
    .start = The lower end is { $low } + { $width } × { $before }. Add { $width } × { $p } for the upper end.
end-labels =
    .low = Lower end
    .high = Upper end
# $range: Text
interval-now = The interval is now { $range }.
# $low: Number, $high: Number
ends-swapped = The ends are swapped: { $low } is the lower one, and { $high } the upper.
# $width: Number
width-is-not-one = The bar’s width is { $width }, not 1.
lower-is-right = The lower end is right.
upper-is-right = The upper end is right.
# $fault: Phrase
lower-fault = Lower end: { $fault }
# $fault: Phrase
upper-fault = Upper end: { $fault }
# $before: Number, $width: Number, $low: Number
lower-method = It should lie { $before } of the width, { $width }, beyond { $low }.
# $p: Number, $width: Number
upper-method = The part should cover { $p } of the bar’s width, { $width }.

# $range: Text
message-interval = The message’s interval is { $range }.
number-to-send = Number to send
# $is_binary: Flag
give-shortest = { $is_binary ->
    [yes] Give a binary number in it with as few bits as possible.
   *[no] Give a decimal in it with as few digits as possible.
  }
    .method = Write both ends out, and find the first place where they differ.
give-midpoint = Give its midpoint in binary, cut to ⌈log₂ 1/width⌉ + 1 bits.
    .method = Find the length first. Then double the midpoint again and again to get its bits.
give-cell = Give the fewest bits that stay in it whatever follows them.
    .method = With ℓ bits, cells are 1/2^ℓ wide. Find the least ℓ for which a whole cell fits.
# $length: Number
it-takes = It takes { $length }.
# $digits: Codeword
it-starts = It starts 0.{ $digits }.
# $number: Text, $range: Text, $length: Number, $is_midpoint: Flag
good-number = { $is_midpoint ->
    [yes] { $number } is in { $range }, takes { $length }, and is the truncated midpoint.
   *[no] { $number } is in { $range } and takes { $length }. Nothing shorter is enough.
  }
# $number: Text, $range: Text
is-upper-end = { $number } is the upper end of { $range }.
# $number: Text, $range: Text
just-below = { $number } is just below { $range }.
# $number: Text, $is_below: Flag, $range: Text
outside = { $number } is { IF($is_below, "below", "above") } { $range }, so it decodes to another message.
# $has_right_length: Flag, $length: Number, $number: Text, $range: Text
not-the-midpoint = { $has_right_length ->
    [yes] { $length } is right, but { $number } is not how the midpoint of { $range } starts. Cut it; do not round.
   *[no] { $number } is inside, but { $length } is not ⌈log₂ 1/width⌉ + 1.
  }
# $number: Text, $end: Text, $range: Text
cell-leaves = { $number } is inside, but later bits could take it almost to { $end }, outside { $range }.
# $number: Text, $length: Number
decodes-but = { $number } would decode correctly, but it takes { $length }.
fewer-are-enough = Fewer are enough.
# $message: Text, $number: Text, $length: Number, $information: Number
you-coded = You have coded **{ $message }** as **{ $number }**: { $length } for { $information } of information.
# $message: Text
you-decoded = You have decoded **{ $message }**. The number would give more symbols; only the agreed length says to stop.

## Known mistakes

# Mistake: not-scaling-by-the-current-width
NOT-SCALED = Not scaling by the current width
    .advice = The probabilities are shares of the current interval, not of [0, 1). Scale by its width at every step.
# Mistake: not-scaling-by-the-current-width
NOT-RESCALED = Not scaling by the current width
    .advice = After subtracting a part’s lower end, divide by the part’s width. Only then is the number a share of the
        new interval.
# Mistake: the-width-in-place-of-the-upper-end
WIDTH-FOR-HIGH = The width in place of the upper end
    .advice = That second number is the interval’s width. The upper end is the lower end plus the width.
# Mistake: taking-the-upper-end-as-inside
UPPER-END = Taking the upper end as inside
    .advice = An interval holds its lower end but not its upper end, which belongs to the next interval.
# Mistake: the-smallest-number-in-place-of-the-shortest
SMALLEST = The smallest number in place of the shortest
    .advice = The lower end is the smallest number inside, but the cost is in digits. Look for the number with the
        fewest.
# Mistake: rounding-the-lower-end-down
ROUNDED-DOWN = Rounding the lower end down
    .advice = Cutting digits off the lower end gives a number below the interval. Round it up instead.
# Mistake: blaming-a-later-line
LATER-LINE = Choosing a later line
    .advice = That line’s interval is wrong, but it follows correctly from the line above. The error came earlier.
# Mistake: leaving-out-the-extra-bit
NO-EXTRA-BIT = Leaving out the extra bit
    .advice = Rounding up is not enough. The midpoint is only half the width from each end, which costs one bit more.
# Mistake: counting-a-symbol-before-coding-it
COUNTED-EARLY = Counting a symbol before coding it
    .advice = The decoder cannot count a symbol that it has not decoded. Code with the old counts, then add 1.
# Mistake: keeping-the-first-counts
NEVER-COUNTED = Keeping the first counts
    .advice = After each symbol, its count and the total both go up by 1.
# Mistake: an-unweighted-average
UNWEIGHTED = An unweighted average
    .advice = The chain spends longer in some states than in others. Weight each row’s entropy by its state’s share.
# Mistake: ignoring-the-memory
NO-MEMORY = Ignoring the memory
    .advice = That is the entropy of the long-run shares, which is what a memoryless model costs. Average the rows’
        entropies.

## Problems

# $message: Text
encodes = An arithmetic coder places these symbols in the order given, starting at 0. It codes **{ $message }**.
# $symbol: Symbol, $range: Text
interval-after = { $range } after { $symbol }
# $symbol: Symbol, $range: Text
first-narrowing = First, { $symbol } narrows [0, 1) to { $range }.

INTERVAL = Find the interval
# $symbol: Symbol, $before: Number, $p: Number
interval = Find the message’s interval.
    .idea = Each symbol keeps the same share of the current interval as it has of [0, 1).
    .method = The new lower end is low + width × the probability before the symbol, and the new width is width × p. For
        { $symbol }, those are { $before } and { $p }.
# $narrowings: Phrase
keeps-share = Each symbol keeps its share of the interval before. That gives { $narrowings }.
ends-out-of-order = The upper end must be above the lower one.
# $is_right: Flag
width-check = { $is_right ->
    [yes] The width is right, so the error is in where a part starts.
   *[no] The ends should differ by the product of the symbols’ probabilities.
  }

SHORTEST = Find the shortest number
# $is_hidden: Flag, $range: Text, $radix: Number, $square: Number, $number: Text, $length: Number
shortest = { $is_hidden ->
    [yes] Find its interval.
   *[no] Its interval is **{ $range }**.
  }
    .idea = Any number in the interval will decode correctly. The lower end is inside, and the upper end is not.
    .start = Look in { IF($is_hidden, "the interval", $range) } for a multiple of 1/{ $radix }, then for one of
        1/{ $square }, and so on. Stop at the first that you find.
    .working = The interval is { $range }. It holds { $number }, of { $length }, and nothing shorter. Any other of that
        length inside is as good.
narrow-first = Narrow the interval once for each symbol.
number = Number

DECODE-A-NUMBER = Decode a number
# $number: Text, $length: Number, $narrowings: Phrase
decode = An arithmetic coder places these symbols in the order given, starting at 0. Decode **{ $number }** into
    { COUNT($length, "symbol", "symbols") }.
    .idea = Each symbol is the one whose part of the current interval holds the number. A part holds its lower end, but
        not its upper end.
    .method = Find the part of [0, 1) that holds { $number }. Subtract its lower end, divide by its width, and do the
        same with the result.
    .holds = That holds { $number }.
    .working = At each step take the part that holds { $number }. That gives { $narrowings }.
# $length: Number
asks-for = The question asks for { COUNT($length, "symbol", "symbols") }.
# $symbol: Symbol, $range: Text, $number: Text
wrong-symbol = There { $symbol } has the part { $range }, which does not hold { $number }.

COUNT-BITS = Count the bits
# $width: Number, $information: Number, $length: Number, $product: Phrase
count-bits = How many bits of information does it hold, and how many bits are sent if the midpoint is truncated by the
    usual rule?
    .first-blank = Information
    .second-blank = Bits sent
    .working = The width is the product of the probabilities, { $width }. So the information is log₂ 1/width
        { EQUALS($information) }. Round up and add 1 to get { $length } bits.
    .idea = The information is log₂ 1/width, and the width is the message’s probability. The ends do not matter.
    .method = The usual rule sends ⌈log₂ 1/width⌉ + 1 bits.
    .start = The width is { $product }.
# $follows: Flag
length-follows = { IF($follows, "Your length would be right for your information.", "Round the information up, then add 1.") }

SPOT = Spot the error
# $probabilities: Phrase, $message: Text, $narrowings: Phrase
spot = The symbols, in order from 0, have probabilities { $probabilities }. This encoding of **{ $message }** has one
    error. In which line is it made?
    .idea = Check each line against the line above it, not against your own working.
    .method = A line’s low is the low above + the width above × the probability before its symbol. Its width is the
        width above × p.
    .working = The correct intervals are { $narrowings }.
worked-encoding = Worked encoding
    .line = Line
    .symbol = Symbol
    .low = Low
    .high = High
# $line: Number
line = Line { $line }
# $line: Number, $low: Number, $width: Number, $before: Number, $p: Number
sound-line = Line { $line } has no error of its own: it starts at { $low } + { $width } × { $before }, and is
    { $width } × { $p } wide.
# $line: Number
errors =
    .unscaled-step = Line { $line } is wrong: its step up from the lower end is not scaled by the width.
    .unscaled-width = Line { $line } is wrong: its width is the probability alone, not scaled by the width before.
    .no-low = Line { $line } is wrong: it does not add the old lower end.
    .new-width = Line { $line } is wrong: it scales its step by the new width, not the old one.
    .upper-end = Line { $line } is wrong: it starts where the symbol’s part should end.

COUNTS = Code with counts that learn
# $counts: Phrase, $message: Text, $product: Phrase, $width: Number, $total: Number, $start: Phrase
counts = An adaptive coder starts with the counts { $counts }, and adds 1 to a symbol’s count after coding it. How wide is
    the interval for **{ $message }**?
    .blank = Width
    .working = Multiply each symbol’s count over the total at that moment: { $product } = { $width }.
    .idea = The width is the product of the probabilities that the symbols have when they are coded.
    .method = Each is its count over the total. The total starts at { $total }, and goes up by 1 after every symbol.
    .start = The product starts { $start } × …

RATE = Find an entropy rate
# $shares: Phrase, $entropies: Phrase, $rate: Number, $first: Symbol, $inflow: Phrase
rate = Each row gives the probabilities of the next symbol. How many bits per symbol does an arithmetic coder with this
    Markov model use in the long run?
    .blank = Entropy rate
    .working = In the long run the symbols have shares { $shares }. The rows’ entropies are { $entropies } bits, and
        their weighted average is { $rate } per symbol.
    .idea = After each symbol, the average cost is the entropy of that symbol’s row. Average the rows by how often each
        is used.
    .method = The long-run shares add up to 1, and a step leaves them unchanged: share({ $first }) = { $inflow }.
    .start = The shares are { $shares }.
# $p: Number, $symbol: Symbol
inflow = { $p } × share({ $symbol })
# $symbols: Number
rate-at-most = With { $symbols } symbols, even a coder with no model needs only log₂ { $symbols }.
