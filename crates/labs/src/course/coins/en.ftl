LAB = Fair coins
    .summary = Run a code backwards: turn flips of a fair coin into any distribution, exactly.
    .takeaway = Entropy is also the cost of randomness. Drawing a symbol takes at least H flips of a fair coin on
        average, and Knuth and Yao’s tree takes fewer than H + 2. For coins, as for codes, the excess shrinks if
        symbols are taken several at a time.

## Examples

SIXTEENTHS = Sixteenths
DYADIC = A dyadic source
ENDLESS = An endless tree
DIE = A die from a coin
WEATHER = Tomorrow’s weather
ALMOST-CERTAIN = Almost certain

# $most: Number
flips-left-out = Some of the link’s flips are left out. Each must be H or T, and there can be at most { $most }.

## Phases and the algorithm

ATOMS = Atoms
TREE = Tree
FLIP = Flip
RUN-MANY = Run many
BY-HAND = By hand

ALGORITHM =
    .expand = Write each probability in binary
    .atoms = A 1 at place j is an atom of size 2⁻ʲ
    .leaves = Give each atom a leaf at depth j
    .flip = Flip until you reach a leaf
    .repeat = Start again for the next symbol

## Captions: building the tree

# $symbol: Symbol
lone = { $symbol } is certain, so the root is already a leaf and no flip is needed. Add a symbol to see a tree.
# An expansion that goes on without repeating already ends in “…”.
# $symbol: Symbol, $probability: Number, $expansion: Codeword, $goes_on: Flag, $repeats: Flag
expand = A fair coin can only make chances of 1/2, 1/4, 1/8 and so on. So write each probability in binary: for
    { $symbol }, { $probability } is { $goes_on ->
        [yes] { $expansion }{ IF($repeats, ", where the digits in brackets repeat for ever.") }
       *[no] { $expansion }.
    }
# $symbol: Symbol, $atoms: Phrase
atoms = Each 1 is an **atom**: a piece of probability that one sequence of flips can supply. { $symbol } is made of
    { $atoms }. All the atoms add up to 1, so by Kraft’s inequality they fit a tree exactly.
# $depth: Number, $nodes: Number, $size: Text
level = Flip { $depth } leads to { COUNT($nodes, "node", "nodes") }, each with probability { $size }.
# $count: Number, $is_listed: Flag, $symbols: Phrase
leaves = { $count ->
    [0] No symbol has a 1 at this place, so there is no leaf.
    [1] { $symbols } has a 1 at this place, so it takes one node as a leaf.
   *[other] { $is_listed ->
        [yes] { $symbols } have a 1 at this place, so each takes one node as a leaf.
       *[no] { $count } symbols have a 1 at this place, so each takes one node as a leaf.
      }
  }
# $open: Number, $chance: Number
left-open = { $open ->
    [0] None is left open: the tree is complete.
   *[other] { COUNT($open, "node stays", "nodes stay") } open, so another flip is needed with probability { $chance }.
  }
# $period: Number, $flips: Number
cost = { $period ->
    [0] Each open node costs one more flip. Their probabilities add up to **{ COUNT($flips, "flip", "flips") }** on
        average.
    [1] The tree never ends, but it repeats every level, so the open nodes’ probabilities add up
        to **{ COUNT($flips, "flip", "flips") }** on average.
   *[other] The tree never ends, but it repeats every { $period } levels, so the open nodes’ probabilities add up
        to **{ COUNT($flips, "flip", "flips") }** on average.
  }
# $levels: Number, $flips: Number
cost-unsummed = The tree takes more than { $levels } levels to repeat, so no exact sum is made. The open nodes’
    probabilities add up to **{ COUNT($flips, "flip", "flips") }** on average.
# $is_dyadic: Flag, $entropy: Number
bounds = { $is_dyadic ->
    [yes] That is exactly H, because each symbol is a single atom and no flip is wasted.
   *[no] That is between H { EQUALS($entropy) } and H + 2. The extra flips choose among one symbol’s leaves.
  }

## Captions: throwing. A throw is all the flips that draw one symbol.

# $number: Number
throw = Throw { $number }.
# $flips: Phrase
walk-open = The coin gives { $flips }, which ends at an open node. Nothing is decided yet, so flip again.
# $flips: Phrase, $symbol: Symbol, $made: Number, $size: Text, $probability: Number
walk-leaf = The coin gives { $flips }, which ends at a leaf: the symbol is { $symbol }, after
    { COUNT($made, "flip", "flips") }. This leaf supplies { $size } of its probability of { $probability }.
new-throw = The next flip starts a new throw.
# $throws: Number, $gap: Number, $symbol: Symbol, $mean: Number
batch = After **{ COUNT($throws, "throw", "throws") }** the widest gap between a share and its probability is { $gap }, at
    { $symbol }. The tree is exact, so gaps come only from chance, and shrink like 1/√n. A throw has taken
    { COUNT($mean, "flip", "flips") } on average.
your-turn = Your turn. Press Toss, or flip a real coin and press Heads or Tails. Heads takes the upper branch, and a leaf
    ends the throw.
link-full = That is as many flips as a link holds. Press Clear to start again.

## The picture

buttons =
    .again = Another run
    .by-hand = Flip by hand
    .toss = Toss
    .heads = Heads
    .tails = Tails
    .clear = Clear
# $symbols: Number
more = { $symbols } more
histogram-across = Symbol (dashed: its probability)
in-tree-so-far = Probability in the tree so far
# $throws: Number
share-of = Share of { COUNT($throws, "throw", "throws") }
flips-per-symbol = Flips per symbol
# $flips: Number
expected-label = expected: { $flips }
# $flips: Number
so-far-label = so far: { $flips }
# $flips: Number
measured-label = ● measured: { $flips }
# $symbols: Number, $is_endless: Flag, $levels: Number
describe = The binary expansions of { COUNT($symbols, "probability", "probabilities") } stand in rows. { $is_endless ->
    [yes] Below them is the start of an endless tree, with a leaf under each 1.
   *[no] { $levels ->
        [0] The tree has only its root.
       *[other] Below them the tree has { COUNT($levels, "level", "levels") }, with a leaf under each 1.
      }
  }
describe-atoms = A chart stacks each symbol’s atoms up towards its probability.
# $throws: Number
describe-throws = A histogram compares { COUNT($throws, "throw", "throws") } with the probabilities.

## Panels

expansions = Expansions
    .symbol = Symbol
    .probability = p
    .binary = In binary
throws = Throws
    .symbol = Symbol
    .probability = p
    .count = Count
    .share = Share
expected = Expected
another-flip = Chance of another flip
measured = Measured

## Try it

# $symbol: Symbol, $probability: Number, $places: Number
ask-digits = { $symbol } has probability { $probability }. Write it in binary, and give
    { COUNT($places, "digit", "digits") } after the point.
digits-label = Digits after the point
# $digit: Number, $rest: Number
doubling =
    .method = Double the number. If it reaches 1, write 1 and subtract 1; if not, write 0. Then repeat.
    .start = The first doubling gives the digit { $digit } and leaves { $rest }.
# $rest: Number
to-double = For that digit you must double { $rest }. Does the result reach 1?
# $symbol: Symbol, $expansion: Codeword
in-binary = { $symbol } is { $expansion } in binary.
# $depth: Number, $size: Text, $nodes: Number, $leaves: Number, $open: Number, $parents: Number
ask-open = Next is flip { $depth }. When the atoms of size { $size } have their leaves, how many nodes of this level
    stay open?
    .label = Open nodes
    .right = { COUNT($nodes, "node", "nodes") } minus { COUNT($leaves, "leaf", "leaves") } is { $open }.
    .wrong = The level before has { COUNT($parents, "open node", "open nodes") }. Count two children for each, then
        subtract the 1s in this column.
    .method = Each open node of the level before has two children. Each 1 in the column makes one of them a leaf.
    .start = This level has { COUNT($nodes, "node", "nodes") }, and { COUNT($leaves, "symbol has", "symbols have") } a 1
        in its column.
# $is_complete: Flag, $flips: Number, $terms: Phrase, $sum: Number
ask-cost = { $is_complete ->
    [yes] The tree is complete. How many flips does a throw take on average?
   *[no] The tree goes on. If you always stopped after at most { COUNT($flips, "flip", "flips") }, how many would a throw
        take on average?
  }
    .right = { $terms } = { $sum }.
    .wrong = Add the chances that the first flip is needed, that the second is, and so on.
    .method = Each open node costs one flip, times the probability of reaching it. The root counts too.
    .start = Level by level, that is { $terms }.
flips-label = Flips on average

## Practise

SPLIT = Split a probability into atoms
AVERAGE = Find the average number of flips

# $probability: Number, $places: Number, $doubled: Phrase, $digits: Codeword
pose-atoms = A symbol has probability { $probability }. Give the first { $places } binary digits after the point: each 1
    is a leaf for it at that depth.
    .working = Double again and again, and subtract 1 whenever the result reaches 1: { $doubled }. The whole parts are
        the digits { $digits }.
    .idea = The digits after the point stand for 1/2, 1/4, 1/8 and so on. Take each that still fits in what is left.
# $expansions: Phrase, $series: Phrase, $flips: Number, $lead: Number, $period: Number
pose-flips = A symbol is drawn from this source with a fair coin, by Knuth and Yao’s tree. How many flips does that take
    on average?
    .working = In binary the probabilities are { $expansions }. Add the chances of being at an open node, level by
        level: { $series } { EQUALS($flips) } { AGREE($flips, "flip", "flips") }.
    .idea = Each 1 in a probability’s binary expansion is a leaf at that depth. Every other node is open, and costs a
        flip.
    .method = In binary the probabilities are { $expansions }. Count the open nodes on each level, from the root.
    .start = An open node at depth d is reached with chance 1/2^d. { $period ->
        [0] Add that up over the open nodes, starting with 1 for the root.
       *[other] From depth { $lead } the counts repeat every { COUNT($period, "level", "levels") }, so the sum ends in a
            geometric series.
      }

# Mistake: writing-the-digits-backwards
BACKWARDS = Writing the digits backwards
    .advice = Those are the right digits in the wrong order. The first doubling gives the first digit after the point.
# Mistake: rounding-up
ROUNDED-UP = Rounding up
    .advice = Those atoms add up to more than the probability. Stop the expansion without rounding; later atoms supply
        the rest.
# Mistake: using-huffman-s-tree
HUFFMAN = Using Huffman’s tree
    .advice = That is Huffman’s average length. With one leaf each, the symbols would be drawn with the wrong
        probabilities.
# Mistake: leaving-out-the-first-flip
NO-ROOT = Leaving out the first flip
    .advice = The root is an open node too: the first flip is always made.
# Mistake: stopping-an-endless-tree
ONE-TURN = Stopping an endless tree
    .advice = That counts the repeating levels only once. They repeat for ever, so sum the geometric series.
