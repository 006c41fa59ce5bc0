LAB = Entropy
    .summary = Drag the probabilities, and see that entropy is the average surprise.
    .takeaway = A symbol of probability p carries log₂ 1/p bits of information. Entropy is the average of that, and is
        greatest when all symbols are equally likely. To send the symbols in so few bits, we first need codes that can
        be decoded.

## Examples

WEATHER = Four kinds of weather
BIASED-COIN = A biased coin
THREE-EQUAL = Three equal symbols
NEARLY-CERTAIN = Nearly certain
TWO-DICE = The sum of two dice
LETTERS = Letters of a sentence
IN-TRITS = In trits

## The form

BASE-HELP = The base of the logarithm: 2 gives bits
UNIT = Unit
    .help = What information is measured in
    .digits = Digits of the radix
    .nats = Nats (base e)

# The $units of the messages below. Their $log is “log₂” or “ln”, and their $base is “2” or “e”.
# $unit: Unit, $base: Text
units = { $unit ->
    [digit] base-{ $base } digits
   *[other] { PLURAL($unit) }
  }

## Phases and the algorithm

SOURCE = Source
SURPRISE = Surprise
AVERAGE = Average
MOST = Most
UNITS = Units
COIN = Coin

ALGORITHM =
    .surprise = Give each symbol its surprise, log 1/p
    .weight = Weight each surprise by its p
    .add = Add the results: that is H
    .compare = Compare with the most possible, log m

## Captions

# $entropy: Number, $can_drag: Flag
overview = Entropy is how surprising a source is on average: here **H { EQUALS($entropy) }** per symbol.
    { IF($can_drag, "Drag a bar’s handle and watch it change. ") }The next steps show how to find it.
# $symbol: Symbol, $p: Number, $log: Text, $surprise: Number
surprise = { $symbol } has p { EQUALS($p) }, so its surprise, or self-information,
    is **{ $log } 1/p { EQUALS($surprise) }**.
# $other: Symbol
same-surprise = Only the probability matters, so that is the same as for { $other }.
# $tosses: Number
whole-tosses = { $tosses ->
    [0] A symbol that is certain tells you nothing.
    [1] That is the surprise of one toss of a fair coin.
   *[other] It is as rare as { $tosses } heads in a row: each halving of p adds the same surprise.
  }
# $fewer: Number, $more: Number
between-tosses = { $fewer ->
    [0] It occurs more than half of the time, so it tells you less than a coin toss.
    [1] It is rarer than heads in one toss of a fair coin, but more likely than { $more } heads in a row.
   *[other] It is rarer than { $fewer } heads in a row from a fair coin, but more likely than { $more } in a row.
  }
# $count: Number, $rarest: Symbol, $surprise: Number
other-surprises = The other { $count } symbols lie on the same curve. None of them is rarer than { $rarest }, so none is
    a bigger surprise: **{ $surprise }**.
# $symbols: Number, $log: Text, $sum: Phrase
side-by-side = { $symbols ->
    [1] The one rectangle is 1 wide and has no height, so it has no area: a certain source tells you nothing.
   *[other] Each surprise is weighted by how often it occurs, so each symbol adds an area: width p times
        height { $log } 1/p. The total area is **{ $sum }**.
  }
# $entropy: Number
levelled = Give the rectangles one height, and keep their total area. The widths add up to 1, so the height equals the
    area. That average surprise is the entropy, **H { EQUALS($entropy) }** per symbol.
# $symbols: Number, $log: Text, $most: Number
at-most = { $symbols ->
    [1] With one symbol nothing is uncertain: the most that H can be is **{ $log } 1 { EQUALS($most) }**. Add a symbol.
   *[other] The { $symbols } symbols are equally likely, so no guess is better than another and H has its greatest
        value, **{ $log } { $symbols } { EQUALS($most) }**. Any change to the bars lowers it.
  }
# $symbols: Number, $log: Text, $most: Number, $difference: Number
below-most = A source of { $symbols } symbols can reach **{ $log } { $symbols } { EQUALS($most) }**, but only if they
    are equally likely. This one is partly predictable, so its entropy is lower by { $difference }.
make-equal = Make them equal
# $unit: Unit, $base: Text, $unit_bits: Number, $in_bits: Number, $in_units: Number
convert = The base of the logarithm changes the unit, not the information. { $unit ->
    [digit] One base-{ $base } digit holds log₂ { $base } { EQUALS($unit_bits) }, so H is **{ $in_bits }**
        or **{ $in_units }**.
   *[other] One { $unit } holds log₂ { $base } { EQUALS($unit_bits) }, so H is **{ $in_bits }** or **{ $in_units }**.
  }
work-in-nats = Work in nats
work-in-bits = Work in bits
# $symbol: Symbol, $p: Number, $answer: Number, $symbols: Number, $rest: Number
coin = The question “Is it { $symbol }?” is like a coin with p { EQUALS($p) }, and the answer carries **h(p)
    { EQUALS($answer) }**. The
    curve is highest for a fair coin, and 0 for a certain answer. { $symbols ->
        [1] This answer is certain.
        [2] With two symbols that is all of H.
       *[other] The rest of H, { $rest }, says which other symbol it is.
    }

## The picture, and the picture in words

# $can_drag: Flag
bars-title = { IF($can_drag, "Probability p: drag a handle", "Probability p") }
# $log: Text, $units: Phrase
axes =
    .across = Probability
    .up = Surprise, { $log } 1/p ({ $units })
# $symbol: Symbol, $units: Phrase
coin-axes =
    .across = Probability of { $symbol }
    .up = Binary entropy h(p) ({ $units })
# $area: Number
area = area { $area }
    .short = { $area }
# $base: Text, $entropy: Number
ruler = Base { $base }: H { EQUALS($entropy) }
how-tall = How tall?

# $bars: Phrase
bars = Bars of probability: { $bars }.
# $symbol: Symbol, $p: Number
bar-at = { $symbol } at { $p }
# $count: Number
describe-curve = Beside them the curve of surprise falls to 0 as p rises to 1. It has
    { COUNT($count, "rectangle", "rectangles") } under it, one for each symbol so far, with a corner on the curve.
# $entropy: Number
describe-areas = Beside them each symbol is a rectangle as wide as its p and as tall as its surprise. The total area
    is { $entropy }.
# $entropy: Number
describe-level = Beside them the rectangles all have one height, { $entropy }.
# $entropy: Number, $most: Number
describe-most = Beside them the level { $entropy } is compared with the most possible, { $most }.
# $entropy: Number
describe-rulers = One length, { $entropy }, lies along rulers of bits, nats, trits and decimal digits.
# $p: Number
describe-coin = The binary entropy curve rises and falls as p goes from 0 to 1, and is marked at { $p }.
# $count: Number
describe-so-far = Beside them: { COUNT($count, "rectangle", "rectangles") } so far.

## Panels

# $units: Phrase, $log: Text
table = Surprise, in { $units }
    .symbol = Symbol
    .p = p
    .surprise = { $log } 1/p
    .area = p { $log } 1/p
# $units: Phrase, $log: Text, $symbols: Number
figures = In { $units } per symbol
    .most = Most possible, { $log } { $symbols }
    .difference = The difference

## Try it

ask-rarest = Which symbol would tell you the most if it came next? Press its bar, or type it.
    .idea = You learn the most from what you did not expect.
    .method = Look for the shortest bar. In a tie, any of them is right.
none-rarer = No symbol is rarer, so none is a bigger surprise.
# $symbol: Symbol
another-is-rarer = Another symbol is rarer than { $symbol }.
press-a-bar = Press one of the bars, or type its symbol.
# $surprise: Number
height-is = Its rectangle is **{ $surprise }** tall.
# $asked: Number, $rest: Number
other-areas = After the first { $asked } rectangles, the remaining area is { $rest }.
# $units: Phrase, $areas: Phrase, $products: Phrase
ask-entropy = What is the entropy H, in { $units } per symbol?
    .praise = The total area is **{ $areas }**.
    .idea = H is the total area of the rectangles.
    .method = Multiply each surprise by its probability, and add.
    .start = Work out { $products }.
# $entropy: Number
found = You have found the entropy: the average surprise is **{ $entropy }** per symbol.

## Practise

FIND-SURPRISE = Find a symbol’s information
FIND-ENTROPY = Find the entropy
DESIGN = Make a source with a given entropy

# $symbol: Symbol, $p: Number, $units: Phrase, $log: Text, $base: Text, $inverse: Number
ask-surprise = { $symbol } has probability { $p }. How many { $units } of information does it carry?
    .label = Information
    .idea = The surprise is { $log } 1/p.
    .method = Here p { EQUALS($p) }. What power of { $base } is 1/p?
    .start = On a calculator, divide ln { $inverse } by ln { $base }.
# $p: Number
surprise-of = That is the information of a symbol with p { EQUALS($p) }.
# $p: Number, $log: Text, $surprise: Number
surprise-working = With p = { $p }, the information is { $log } 1/p { EQUALS($surprise) }.
# $units: Phrase, $log: Text, $base: Text, $sum: Phrase, $symbols: Number, $p: Number, $term: Number
find-entropy = Find the entropy of this source, in { $units } per symbol.
    .working = Add p { $log } 1/p over the symbols: { $sum }.
    .idea = The entropy is the average surprise: the sum of p { $log } 1/p over the symbols.
    .method = There are { $symbols } terms. On a calculator, { $log } x is ln x divided by ln { $base }.
    .start = The first term is { $p } × { $log } (1 ÷ { $p }) { EQUALS($term) }.
# $symbols: Number, $log: Text
above-most = No source of { COUNT($symbols, "symbol", "symbols") } has an entropy above { $log } { $symbols }.
# $symbols: Number, $tolerance: Number, $target: Number, $most: Number, $answer: Phrase
design = Give probabilities for { $symbols } symbols whose entropy is within { $tolerance } of { $target }.
    .label = Probabilities
    .working = Making the probabilities more equal raises H, up to log₂ { $symbols } { EQUALS($most) }. One answer of
        many is { $answer }.
# $symbols: Number, $most: Number, $p: Number, $least: Number
design-hints =
    .idea = The more equal the probabilities are, the higher the entropy is.
    .method = Equal ones give log₂ { $symbols } { EQUALS($most) }. Give one symbol more, share the rest equally, and
        work out H.
    .start = At the other extreme, { $p } for the first symbol and the rest shared equally gives H { EQUALS($least) }.
        Try a value between these two.
# $source: Phrase, $count: Number, $wanted: Number
wrong-size = The source { $source } has { COUNT($count, "symbol", "symbols") } that can occur, not { $wanted }.
# $source: Phrase, $entropy: Number, $is_low: Flag
wrong-entropy = { $is_low ->
    [yes] The source { $source } has H { EQUALS($entropy) }, which is too low. Make the probabilities more equal.
   *[no] The source { $source } has H { EQUALS($entropy) }, which is too high. Make the probabilities less equal.
  }
# $entropy: Number
right-entropy = It has H { EQUALS($entropy) }.

## Mistakes

# Mistake: losing-the-minus-sign
LOST-SIGN = Losing the minus sign
    .advice = That comes from log p, which is negative. Use log 1/p: information is never below 0.
# Mistake: using-the-wrong-base
WRONG-BASE = Using the wrong base
    .advice = That is the answer in another unit. A calculator’s log is base 10 and its ln is base e: divide by the log
        of the base that you want.
# Mistake: weighting-one-surprise
WEIGHTED = Weighting one surprise
    .advice = That is p log 1/p, the symbol’s share of the entropy. Its own surprise is not multiplied by p.
# Mistake: not-weighting-by-p
UNWEIGHTED = Not weighting by p
    .advice = That counts every surprise equally. A rare symbol does not occur often, so multiply each surprise by its
        p.
# Mistake: assuming-equal-probabilities
ASSUMED-EQUAL = Assuming equal probabilities
    .advice = That is log m, the entropy if the symbols were equally likely. These are not, so H is less.
