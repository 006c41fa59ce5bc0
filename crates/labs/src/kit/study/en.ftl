LEVELS =
    .easy = Easy
    .medium = Medium
    .hard = Hard

## Answers that cannot be marked

# $count: Number
pick = Pick { $count } in the picture.
choose = Choose one of the options.
fill-in = Fill in every blank.
# $label: Text
still-empty = “{ $label }” is still empty.
finished = The run is finished.
no-digits = There are no digits. Type some, such as 0110.
# $symbols: Phrase
no-symbols = There are no symbols. The symbols to use are { $symbols }.
# $typed: Text, $symbols: Phrase
unknown-symbol = “{ $typed }” is not understood. The symbols to use are { $symbols }.

## Blanks

# $name: Text
exact = { $name } (exact)
# $name: Text, $tolerance: Number
within = { $name } (to within { $tolerance })
# $name: Text
quoted = “{ $name }”
# $name: Text, $fault: Phrase
unreadable-blank = { $name }: { $fault }
# $name: Text, $fault: Phrase
wrong-blank = For “{ $name }”, { $fault }
# $names: Phrase, $count: Number
right-blanks = { $names } { AGREE($count, "is", "are") } right.
# $names: Phrase, $count: Number
more-wrong-blanks = { $names } { AGREE($count, "is", "are") } wrong too.
# $one: Text, $other: Text
swapped-blanks = “{ $one }” and “{ $other }” are swapped: each holds the other’s value.
other-blanks = The other blanks are right.

## A wrong number

# $given: Number, $is_high: Flag
too-far = { $given } is too { IF($is_high, "high", "low") }.
# $given: Number, $is_high: Flag
a-little-too-far = { $given } is a little too { IF($is_high, "high", "low") }.
# $given: Number, $is_high: Flag
much-too-far = { $given } is much too { IF($is_high, "high", "low") }.
# $given: Number, $is_high: Flag
not-whole = { $given } is too { IF($is_high, "high", "low") }, and is not a whole number.
# $given: Number, $is_high: Flag
only-just = { $given } is only just too { IF($is_high, "high", "low") }. Keep more decimal places as you work.
# $given: Number, $is_high: Flag
wrong-point = { $given } is too { IF($is_high, "high", "low") }: the digits are right, but the point is in the wrong
    place.
# $given: Number
wrong-sign = { $given } has the wrong sign.
# $given: Number, $places: Number
more-places = { $given } is right to { COUNT($places, "decimal place", "decimal places") }, but more are needed.
# $given: Number, $places: Number, $ends: Flag
not-exact = { $given } is right to { COUNT($places, "decimal place", "decimal places") }, but the exact value is
    wanted. { IF($ends, "Do not round.", "Give it as a fraction.") }

## Wrong digits, or a wrong message

# $given: Phrase
stops-short = { $given } is right so far, but stops short.
# $given: Phrase
too-long = { $given } starts right, but goes on too long.
# $given: Phrase, $right: Number, $place: Number
wrong-bit = { $right ->
    [0] { $given } goes wrong at its first bit.
   *[other] { $given } is right for { COUNT($right, "bit", "bits") }, then goes wrong at bit { $place }.
  }
# $given: Phrase, $right: Number, $place: Number
wrong-symbol = { $right ->
    [0] { $given } goes wrong at its first symbol.
   *[other] { $given } is right for { COUNT($right, "symbol", "symbols") }, then goes wrong at symbol { $place }.
  }
# $sent: Codeword, $left: Number
sent-too-short = It would be sent as { $sent }, which leaves { $left } unread.
# $sent: Codeword, $extra: Number
sent-too-long = It would be sent as { $sent }, which is { $extra } longer than what was received.
# $sent: Codeword, $unit: Unit, $place: Number
sent-otherwise = It would be sent as { $sent }, which differs from what was received at { $unit } { $place }.
no-codeword = It does not reach the end of any codeword.
# $message: Phrase
decodes-to = It decodes to { $message }.
# $message: Phrase, $rest: Codeword
decodes-with-rest = It decodes to { $message }, with { $rest } left over.

## A code that is not good enough

# $short: Codeword, $owner: Symbol, $long: Codeword, $other: Symbol, $is_same: Flag
clash = The codeword { $short } for { $owner } { IF($is_same, "is the same as", "begins") } { $long } for { $other }, so
    this is not a prefix code.
# $codeword: Codeword, $owner: Symbol
spare-digit = The codeword { $codeword } for { $owner } could lose its last digit.
# $long: Codeword, $owner: Symbol, $short: Codeword, $other: Symbol
out-of-order = The codeword { $long } for { $owner } is longer than { $short } for { $other }, which is less likely.
wrong-shape = No likelier symbol has a longer codeword, so the tree’s shape must change.

## Average lengths

# Mistake: an-unweighted-average
UNWEIGHTED = An unweighted average
    .advice = That treats all symbols as equally common. Multiply each length by its symbol’s probability, then add.
# Mistake: ln-for-log
NATURAL-LOG = ln for log₂
    .advice = That uses natural logarithms, so it is in nats. Divide by ln 2 to get bits.
# Mistake: log-for-log
COMMON-LOG = log₁₀ for log₂
    .advice = That uses logarithms to base 10, the calculator’s “log” key. Divide by log₁₀ 2 to get bits.

# $first: Phrase, $sum: Phrase
average-hints =
    .idea = L is the sum of probability × length over the symbols.
    .method = { $first }
    .start = Work out { $sum }.
# $symbol: Symbol, $p: Number, $length: Number
first-term = { $symbol } contributes { $p } × { $length }.
below-entropy = It is even below the entropy, which no such average can be.
# $total: Number
undivided = That is the total. Divide it by the sum of the weights, { $total }.
count-branches = Count the branches above each symbol, and multiply that by its probability.
# $average: Number
average-is = L { EQUALS($average) }.
