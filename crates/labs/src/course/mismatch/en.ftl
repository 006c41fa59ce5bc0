LAB = The wrong code
    .summary = Make a code for the wrong probabilities, and see what it costs.
    .takeaway = A code made for q and used on p costs about D(p‖q) extra bits per symbol. That is never negative, and is
        0 only if q is p. So the right code is shorter on average. But can another code be shorter for most symbols?

## Examples

ASSUMING-EQUAL = Assuming equal odds
REVERSED = In reverse order
NEARLY-RIGHT = Nearly right
TOO-SURE = Too sure
RULED-OUT = A symbol ruled out
NEVER-COMES = A symbol that never comes

## The form

ASSUMED = Assumed
    .help = The weights that the code is made for, such as a:1/4, b:3/4. If it is empty, they are equal
    .column = Weight

# $symbols: Phrase
no-names-shared = The assumed table names none of the source’s symbols ({ $symbols }). Use those names, or clear it to
    assume equal weights.
# $symbols: Phrase
left-out = The assumed table leaves out { $symbols }, so q is 0 there.
# $notice: Text
about-assumed = Assumed: { $notice }
# $most: Number
too-many-symbols = The source and the assumed table name more than { $most } symbols between them, which is the limit.
    Use the same symbols in both.
too-few-weights = Give an assumed weight for each symbol.

## Phases and the algorithm

MODEL = Model
CODE = Code
TERMS = Symbol by symbol
TOTAL = Total
BOUNDS = Bounds

ALGORITHM =
    .lengths = Give each symbol ⌈log₂ 1/q⌉ bits
    .terms = Weight its extra length, log₂ p/q, by p
    .sum = Add those up: that is D(p‖q)
    .average = Average the whole lengths: that is L
    .bounds = D(p‖q) ≤ L − H < D(p‖q) + 1

## Captions

# $divergence: Number, $can_drag: Flag
model = The symbols come from p, but the coder assumes q. The cost above the entropy is the red area minus the dashed
    area: **D(p‖q) { EQUALS($divergence) }** per symbol.{ IF($can_drag, " Drag the handles of q to change it.") }
# $symbol: Symbol, $codeword: Codeword
lone-code = q allows only { $symbol }. Its ideal length is 0 bits, but empty codewords could not be counted, so it gets
    the codeword { $codeword }.
# $symbol: Symbol, $q: Number, $length: Number
code = The coder knows only q, so Shannon’s code gives each symbol ⌈log₂ 1/q⌉ bits. For { $symbol }, with q
    { EQUALS($q) }, that is **{ COUNT($length, "bit", "bits") }**. No other codeword is shorter.
# $symbol: Symbol
never-used = There is also a codeword for { $symbol }, which never occurs.
# $symbol: Symbol, $p: Number
infinite-term = q says that { $symbol } never happens, so it has no codeword: log₂ 1/0 is infinite. But it does happen,
    with p { EQUALS($p) }, and then the coder has nothing to send.
# $symbol: Symbol, $p: Number, $ideal: Number
zero-term = { $symbol } is just as common as assumed, p { EQUALS($p) }, so it costs its ideal { $ideal } and adds
    nothing.
# $symbol: Symbol, $is_more_common: Flag, $p: Number, $q: Number, $cost: Number, $ideal: Number, $change: Number
term = { $is_more_common ->
    [yes] { $symbol } is more common than assumed: p { EQUALS($p) }, but q { EQUALS($q) }. Before rounding it
        costs { $cost } instead of { $ideal }. Weighted by p, that adds **{ $change }** per symbol.
   *[no] { $symbol } is rarer than assumed: p { EQUALS($p) }, but q { EQUALS($q) }. Before rounding it
        costs { $cost } instead of { $ideal }. Weighted by p, that saves **{ $change }** per symbol.
  }
# $count: Number, $sum: Number
other-terms = The same is true of the other { $count } symbols: each costs more where q is below p, and less where q is
    above it. Together they add **{ $sum }** per symbol.
# $symbol: Symbol
infinite-sum = The cost of { $symbol } is infinite, even if it is very rare, so no saving elsewhere helps: **D(p‖q) =
    ∞**. A model should never be certain that something cannot happen.
# $divergence: Number
zero-sum = q is exactly p, so nothing is added and nothing saved: **D(p‖q) { EQUALS($divergence) }**. Every other q
    costs more.
# $added: Number, $saved: Number, $divergence: Number
sum = The red area adds { $added } and the dashed area saves { $saved }, which
    leaves **D(p‖q) { EQUALS($divergence) }**. The red area is always larger: the extra bits go to symbols that occur
    more often than assumed.
set-q-to-p = Set q to p
# $symbol: Symbol
no-average = The other codewords still work, but the first { $symbol } in a message stops the encoder. A code that
    cannot send every symbol has no average length.
# $average: Number, $rounding: Number
average = Real codewords have a whole number of bits. Each is used with probability p, so the average length
    is **L { EQUALS($average) }** per symbol. { $rounding ->
        [0] Here log₂ 1/q is already a whole number, so rounding costs nothing.
       *[other] Rounding up has added { $rounding }.
    }
# $symbol: Symbol
no-bounds = D(p‖q) is infinite, so the bounds say nothing. That is easy to fix: give { $symbol } a little weight. It
    gets a long codeword, and the others change very little.
do-that = Do that
lone-bounds = A single symbol carries no information but still takes a 1-bit codeword. That is the one case in which L
    reaches H + D(p‖q) + 1.
# $least: Number, $most: Number, $is_right: Flag
bounds = Rounding up adds less than one bit, so L is at least **H + D(p‖q) { EQUALS($least) }** and below { $most }.
    { $is_right ->
        [yes] With the right model D(p‖q) is 0, and these are Shannon’s usual bounds.
       *[no] The wrong model has moved Shannon’s usual bounds up by D(p‖q).
    }
swap = Swap p and q

## The picture, and the picture in words

bars-title = Assumed q (solid) and true p (dashed)
    .short = q (solid) and p (dashed)
ideal-axes =
    .across = True probability p
    .up = Length before rounding, log₂ 1/q (bits)
length-axes =
    .across = True probability p
    .up = Length of the codeword (bits)
no-codeword = no codeword
how-long = How long?
bounds-axis = Average length (bits per symbol)
# The $table is “p” or “q”.
# $table: Text, $average: Number
code-for = Shannon’s code for { $table }: L { EQUALS($average) }
code-fails = Shannon’s code for q: it fails
rounding = rounding

# $bars: Phrase
bars = Bars of probability: { $bars }.
# $symbol: Symbol, $p: Number, $q: Number
bar-at = { $symbol } (assumed { $q }, true { $p })
describe-tree = Shannon’s code for q is drawn as a tree, and its codewords are in the table.
describe-lengths = Beside them each symbol is a rectangle as wide as its p and as tall as the length of its codeword.
# $count: Number, $change: Number
describe-changes = Beside them are the rectangles of entropy, with { $count } of them raised or lowered to log 1/q. That
    changes their area by { $change }.
describe-bounds = The codes for q and for p are bars made of entropy, relative entropy and rounding.
# $count: Number
describe-so-far = Beside them: { COUNT($count, "rectangle", "rectangles") } so far.

## Panels

table = The code made for q
    .symbol = Symbol
    .p = p
    .q = q
    .codeword = Codeword
    .term = p log₂ p/q
figures = Bits per symbol
    .divergence = Relative entropy D(p‖q)
    .cross-entropy = Cross-entropy
# In place of a codeword, or of an average length.
none = none

## Try it

rule = The coder knows only q, and gives ⌈log₂ 1/q⌉ bits, or 1 if that is 0.
# $symbol: Symbol, $p: Number, $q: Number, $ideal: Number, $length: Number
ask-length = { $symbol } has p { EQUALS($p) } and q { EQUALS($q) }. How many bits does Shannon’s code for q give it?
    .label = Bits
    .praise = log₂ 1/q { EQUALS($ideal) }, so its codeword has { COUNT($length, "bit", "bits") }.
    .idea = { rule }
    .method = How many times must you halve 1 to reach q { EQUALS($q) } or less?
# $symbol: Symbol
ask-ruled-out = { $symbol } has q = 0. What does Shannon’s code for q give it?
    .praise = No length is long enough, so it cannot be sent.
    .idea = { rule }
    .method = What happens to log₂ 1/q as q falls to 0?
codewords =
    .empty = The empty codeword
    .none = No codeword at all
    .longest = The longest codeword of the code
# $is_empty: Flag
no-such-codeword = { $is_empty ->
    [yes] A codeword of no bits would suit q = 1. The smaller q is, the longer the codeword.
   *[no] A codeword of ℓ bits suits a q of 1/2^ℓ or more, and that is above 0 for every length.
  }
# $asked: Number, $rest: Number
the-rest = After the first { $asked } symbols, the rest of the source adds { $rest } to it.
# $average: Number, $sum: Phrase
ask-average = The symbols now come from p. What is the average length L, in bits?
    .praise = The rectangles’ area is L { EQUALS($average) }.
    .idea = Weight each length by how often the symbol really occurs.
    .start = Work out { $sum }.
# $divergence: Number, $terms: Phrase
ask-divergence = The wrong model itself costs D(p‖q). What is that, in bits?
    .praise = It is what is left of L after entropy and rounding: { $divergence }.
    .idea = D(p‖q) is the sum of p log₂ p/q.
    .method = A term is negative where q is above p. Keep its sign.
    .start = The terms are { $terms }.
# $symbol: Symbol
ask-infinite = q is 0 for { $symbol }, which the source does send. What is D(p‖q)?
    .praise = One infinite term makes the whole sum infinite.
    .idea = A term can be left out only if its p is 0.
    .method = What is p log₂ p/q when q is 0 and p is not?
# $symbol: Symbol
divergences =
    .zero = 0
    .partial = The sum over the symbols other than { $symbol }
    .infinite = Infinite
# $symbol: Symbol
not-finite =
    .zero = D(p‖q) is 0 only if q equals p, and they differ on { $symbol }.
    .partial = The term for { $symbol } cannot be left out, because its p is above 0.
# $average: Number, $entropy: Number, $divergence: Number, $rounding: Number
found = Your code’s average length is { $average }. Of that, the entropy is { $entropy }, the wrong model
    costs **{ $divergence }**, and rounding costs { $rounding }.
found-infinite = A code for q cannot send a symbol whose q is 0. That is why D(p‖q) is infinite.

## Practise

FIND-LENGTH = Find the length of the wrong code
FIND-DIVERGENCE = Find the relative entropy

given = True and assumed
    .symbol = Symbol
    .p = p
    .q = q
# $lengths: Phrase, $average: Number, $symbols: Number, $symbol: Symbol, $p: Number, $q: Number, $length: Number
find-length = Shannon’s code is made for q, but the symbols come from p. Find its average length, in bits per symbol.
    .working = The lengths ⌈log₂ 1/q⌉ are { $lengths }. Weighted by p, they give L { EQUALS($average) }
        { AGREE($average, "bit", "bits") }.
    .idea = The lengths come from q, but p says how often each is used.
    .method = Round log₂ 1/q up for each of the { $symbols } symbols, multiply by its p, and add.
    .start = { $symbol } has q = { $q }, so it contributes { $p } × { $length }.
# $terms: Phrase, $divergence: Number, $symbols: Number, $p: Number, $q: Number
find-divergence = The symbols come from p, and the coder assumes q. Find the relative entropy D(p‖q), in bits.
    .working = The terms p log₂ p/q are { $terms }, which add up to { $divergence }.
    .idea = D(p‖q) is the sum of p log₂ p/q: what the wrong model costs above the entropy.
    .method = There are { $symbols } terms. A term is negative where q is above p, so keep its sign.
    .start = The first term is { $p } × log₂ ({ $p } ÷ { $q }).
never-negative = Some terms may be negative, but their sum never is.

## Mistakes

# Mistake: making-the-code-for-p
FROM-P = Making the code for p
    .advice = That takes the lengths from p, which the coder does not know. The lengths come from q.
# Mistake: rounding-down
ROUNDED-DOWN = Rounding down
    .advice = That rounds log₂ 1/q down. Such short codewords might not fit in a prefix code: round up.
# Mistake: averaging-over-q
BY-Q = Averaging over q
    .advice = That is the length that the coder expects. The symbols really come from p, so weight the lengths by p.
# Mistake: not-rounding-the-lengths
UNROUNDED = Not rounding the lengths
    .advice = That is the average of log₂ 1/q itself. A codeword has a whole number of bits, so round each length up
        first.
# Mistake: swapping-p-and-q
SWAPPED = Swapping p and q
    .advice = That is D(q‖p). The order matters: weight by the true p, and take the logarithm of p/q.
# Mistake: giving-the-cross-entropy
CROSS-ENTROPY = Giving the cross-entropy
    .advice = That is the whole cost, the sum of p log₂ 1/q. D(p‖q) is only the part above the entropy.
# Mistake: dropping-the-signs
UNSIGNED = Dropping the signs
    .advice = That counts every term as a loss. Where q is above p the term is negative: subtract it.
# Mistake: using-natural-logarithms
NATS = Using natural logarithms
    .advice = That is in nats. Divide by ln 2 to get bits.
