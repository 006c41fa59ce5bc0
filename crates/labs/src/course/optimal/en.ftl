LAB = Check my code
    .summary = Paste any code: is it optimal, could Huffman have made it, and what would make it shorter?
    .takeaway = Trimming, swapping and making siblings turn any prefix code into a Huffman code, and never make it
        longer. That is why Huffman’s is optimal, though other codes can be too. A simpler code will show how close to
        the entropy it must be.

## Examples

FIXED-LENGTH = A fixed-length code, improved
MISPLACED = A short codeword misplaced
OTHER-CODEWORDS = Not the book’s codewords, but right
NOT-HUFFMANS = Optimal, yet not Huffman’s
FANO = Fano’s code is not optimal
TERNARY = Ternary, dummy forgotten
BACKWARDS = Codewords written backwards

## The form, the phases and the proof

CODE = Code
    .help = A codeword for each symbol, such as a:0, b:10, c:11
    .column = Codeword

VERDICT = Verdict
MEASURE = Measure
REPLAY = Replay the merges
REARRANGE = Rearrange
IMPROVE = Improve
WHY-NOT = Why not

PROOF =
    .trim = Trim digits that separate nothing
    .lift = Fill unused branches from the bottom
    .swap = Swap the lightest items to the bottom
    .siblings = Make them siblings
    .repeat = Treat them as one item; repeat

## The verdict

huffman = A Huffman code
optimal = Optimal, but not a Huffman code
suboptimal = Not optimal
not-prefix = Not a prefix code
# $is_implied: Flag, $average: Number, $unit: Unit
is-huffman = **{ huffman }.** { IF($is_implied, "No code was typed, so this is the fixed-length code. ") }It
    has L { EQUALS($average) } { AGREE($average, $unit) } per symbol, the least possible. With some choice of ties and
    digits, Huffman’s algorithm gives exactly these codewords.
# $is_implied: Flag, $average: Number, $unit: Unit
is-optimal = **{ optimal }.** { IF($is_implied, "No code was typed, so this is the fixed-length code. ") }It
    has L { EQUALS($average) } { AGREE($average, $unit) } per symbol, the least possible, although no order of merges
    gives this tree.
# $is_implied: Flag, $average: Number, $least: Number, $waste: Number
is-suboptimal = **{ suboptimal }.** { IF($is_implied, "No code was typed, so this is the fixed-length code. ") }It
    has L { EQUALS($average) }, and the best prefix code has L { EQUALS($least) }, so it wastes { $waste } per symbol.
# $is_shared: Flag
is-not-prefix = **{ not-prefix }.** { $is_shared ->
    [yes] Two symbols share a codeword, so no decoder can tell which was sent.
   *[no] One codeword begins another, so a decoder cannot always tell when a codeword has ended.
  } Huffman’s algorithm never gives such a code.

## Captions: a code that is not a prefix code

# $first: Symbol, $second: Symbol, $codeword: Codeword
shared = { $first } and { $second } share the codeword { $codeword }, so no decoder can tell which was sent.
# $short: Codeword, $first: Symbol, $long: Codeword, $second: Symbol
clash = After { $short } a decoder may have read { $first }, or only the start of { $long } for { $second }.
reversed = Backwards, these codewords are an optimal code. Were they read from leaf to root?
    .offer = Reverse them
all-at-leaves = In a prefix code every symbol is at a leaf.
can-it-be-decoded = Can it still be decoded?
# $sum: Number
lengths-fit = The lengths have Kraft sum S { EQUALS($sum) }, which is at most 1, so a prefix code with the same lengths
    exists. Only the choice of digits is wrong.
    .offer = Check that code
# $sum: Number
lengths-too-short = The lengths have Kraft sum S { EQUALS($sum) }, which is more than 1, so no choice of digits makes
    them decodable. Some codewords must be longer.
    .offer = Use Huffman’s code

## Captions: measuring

# $unit: Unit, $sum: Phrase, $is_normalised: Flag, $total: Number, $average: Number
lemma = The path-length lemma: a codeword has one { $unit } for each node above it, so add up the inner nodes: { $sum }.
    { $is_normalised ->
        [yes] That is **L { EQUALS($average) }**, with no multiplying.
       *[no] Dividing by the total, { $total }, gives **L { EQUALS($average) }**.
    }
# $excess: Number, $unit: Unit, $divergence: Number
two-parts = **L − H { EQUALS($excess) }** { AGREE($excess, $unit) } has two parts. The lengths suit probabilities q
    rather than the true p, at a cost of D(p‖q) { EQUALS($divergence) }.
# $is_full: Flag, $sum: Number, $slack: Number
slack-is = { $is_full ->
    [yes] No branch is unused, so the slack, log 1/S, is 0.
   *[no] Unused branches leave S { EQUALS($sum) }, and cost log 1/S { EQUALS($slack) }.
  }

## Captions: the moves

# $node: Phrase, $digits: Codeword
trim = **Trim.** On the way to { $node } the digits { $digits } are not needed: no codeword takes any other branch
    there. Without them it is still a prefix code.
# $unused: Codeword, $node: Phrase, $length: Number, $unit: Unit
lift = **Fill a gap.** Nothing uses the short codeword { $unused }, while { $node } takes { COUNT($length, $unit) }.
    Unused branches belong at the bottom of the tree.
# $heavy: Phrase, $heavy_depth: Number, $light: Phrase, $light_depth: Number
swap = **Swap.** The depth of { $heavy } is { $heavy_depth }, but { $light } is lighter and has depth
    { $light_depth }. The heavier should have the shorter codeword.
# $lightest: Phrase, $radix: Number, $one: Phrase, $other: Phrase
make-siblings = **Make siblings.** { $radix ->
    [2] Huffman’s next merge would take { $lightest }, but they are not siblings.
   *[other] Huffman’s next merge would take { $lightest }, but they are not alone under one node.
  } Exchange { $one } with { $other }.
# $lightest: Phrase, $merged: Phrase
move-as-one = The lightest items, { $lightest }, are siblings, as in a Huffman tree. From now on they move as one item,
    { $merged }.
# $merge: Number, $lightest: Phrase, $merged: Phrase
merge = Merge { $merge }: { $lightest } are the lightest items, and they are siblings in this code. They make
    { $merged }.
# $merge: Number, $lightest: Phrase
last-merge = Merge { $merge }: { $lightest } are all that is left, and they are the root’s children.
# $taken: Phrase, $other: Phrase
tie = There is a tie between { $taken } and { $other }, and either may be taken.
# $is_same_depth: Flag, $average: Number
no-saving = { $is_same_depth ->
    [yes] They were at the same depth, so no length changed.
   *[no] They weigh the same, so the saving on one equals the cost on the other.
  } Still **L { EQUALS($average) }**. The code is no worse, and is closer to Huffman’s.
# $heavy: Number, $levels: Number, $light: Number
swapped = The codeword that is sent is now { $levels } shorter with probability { $heavy }, and that much longer with
    probability only { $light }.
# $p: Number, $levels: Number
shortened = The codeword that is sent is now { $levels } shorter with probability { $p }, and is never longer.
# $saving: Number, $average: Number
saved = That saves **{ $saving } per symbol**, so now L { EQUALS($average) }.
# $moves: Number, $average: Number, $saving: Number
improved = After { COUNT($moves, "move", "moves") } the code is optimal, with **L { EQUALS($average) }**: a saving of
    { $saving } per symbol. No move made it longer, and the same moves work on any prefix code.
    .offer = Check this code
# $moves: Number, $average: Number
rearranged = After { COUNT($moves, "move", "moves") } at no cost this is a Huffman code, still
    with **L { EQUALS($average) }**. Every Huffman code is optimal, but not every optimal code is a Huffman code.
lone = A lone symbol needs no merge. Its codeword has one digit, since an empty codeword could not be counted.
# $average: Number
replayed = Every merge took the lightest items, so this is a Huffman tree, and **L { EQUALS($average) }** is the least
    possible. If your book has other codewords, it broke a tie or labelled a branch differently.

## The picture and the panels

# $leaves: Phrase
a-tree = The code’s tree, with { $leaves }.
# $symbol: Symbol, $place: Codeword
leaf-at = { $symbol } at { $place }
root = the root
# $place: Codeword, $weight: Number
node = the node { $place } ({ $weight })
# $place: Codeword
unused-branch = the unused branch { $place }
list = List
# $entropy: Number, $divergence: Number, $slack: Number
parts =
    .entropy = H { EQUALS($entropy) }
    .divergence = D(p‖q) { EQUALS($divergence) }
    .slack = slack { EQUALS($slack) }
# $least: Number
least = least { $least }
verdict-title = Verdict on the code as given
# $is_given: Flag
code-title = { IF($is_given, "The code", "The code so far") }
given-length = L as given
length-now = L now
least-length = Least L
slack-figure = Slack, log 1/S

## Try it

# $unit: Unit
ask-average = What is this code’s average length L, in { PLURAL($unit) } per symbol?
# $average: Number
ask-verdict = The code has L { EQUALS($average) }. What is your verdict on it?
# $verdict: Phrase
right-verdict = { $verdict }.
# $long: Symbol
ask-clash = Show why: pick a symbol whose codeword is also the beginning of another symbol’s codeword.
    .idea = In a prefix code every symbol has a leaf of its own.
    .start = Follow the codeword for { $long } down from the root.
pick-a-node = Pick from the nodes in the picture.
# $short: Codeword, $first: Symbol, $long: Codeword, $second: Symbol
begins = The codeword { $short } for { $first } begins the codeword { $long } for { $second }.
# $node: Phrase
no-clash = No codeword that begins another ends at { $node }. Look for a symbol that has no leaf of its own.
# $average: Number, $node: Phrase
ask-move = Now L { EQUALS($average) }. Reduce it: pick two nodes to exchange, with all that is under them. To trim, pick
    a node and the one above it that it should replace.
    .start = One good move starts with { $node }.
look-for-trim = Look for a node with only one branch in use.
look-for-lift = Look for an unused branch that is higher up than some symbol.
look-for-swap = Look for a node that is deeper than a lighter one.
look-for-siblings = A move that saves nothing can prepare for one that does. Bring the lightest items together as
    siblings.
both-unused = Both branches are unused, so nothing would move.
# $high: Phrase, $deep: Phrase
cannot-replace = Other codewords pass through { $high }, so { $deep } cannot replace it.
empty-codeword = A codeword needs at least one digit.
# $high: Phrase, $deep: Phrase, $cost: Number
would-cost = That moves { $high } down to make room for { $deep }, which weighs less, so it would cost { $cost } per
    symbol.
saves-nothing = That saves nothing, but costs nothing, and may make a saving possible.
# $saving: Number
saves = That saves { $saving } per symbol.
# $average: Number, $saving: Number
made-optimal = You have made the code optimal, with **L { EQUALS($average) }**. { saves }

## Mistakes

# Mistake: taking-every-optimal-code-for-a-huffman-code
ONLY-HUFFMAN = Assuming that every optimal code is a Huffman code
    .advice = Its average is the least possible, but that is not enough. In a Huffman tree the two lightest items are
        siblings at every stage.
# Mistake: expecting-one-right-code
ONE-ANSWER = Expecting one right code
    .advice = A code can differ from yours and be just as short. Compare the average lengths, not the codewords.
# Mistake: taking-a-full-tree-for-an-optimal-one
FULL-TREE = Assuming that a full tree is optimal
    .advice = No branch is unused, but the short codewords may still be on the wrong symbols. Compare L with Huffman’s.
# Mistake: taking-the-entropy-for-the-least-length
ENTROPY-AS-LEAST = Mistaking the entropy for the least length
    .advice = The entropy is a bound that whole numbers of bits rarely reach. Run Huffman’s algorithm to find the
        least L.
# Mistake: not-dividing-by-the-kraft-sum
UNSCALED = Not dividing by the Kraft sum
    .advice = The numbers 2^(−ℓ) add up to S, not 1. Divide them by S to get q, or the slack is counted twice.

## Practise

source-and-code = Source and code
    .codeword = Codeword

JUDGE = Judge a code
judge = Which best describes this binary code? It is a Huffman code if some choice of ties and digits gives it.
# $least: Number
verdict-hints =
    .idea = First see whether any codeword begins another. If none does, compare L with what Huffman’s algorithm gives.
    .method = Huffman’s algorithm gives L { EQUALS($least) }.
    .last = An optimal code is a Huffman code if, from the leaves up, the lightest items are siblings every time.
# $codeword: Codeword
not-at-a-leaf = In Huffman’s tree every symbol is at a leaf. See whether { $codeword } is.
# $chose_optimal: Flag, $codeword: Codeword
compare-codewords = { $chose_optimal ->
    [yes] Only a prefix code can be optimal here.
   *[no] This code has a worse fault than its length.
  } Compare { $codeword } with the other codewords.
# $codewords: Phrase
none-begins = None of { $codewords } begins another.
# $least: Number, $own: Number
huffman-is-shorter = Every Huffman code for this source has L { EQUALS($least) }, and this code has L { EQUALS($own) }.
# $own: Number, $least: Number
another-is-shorter = It has L { EQUALS($own) }, and another prefix code has only L { EQUALS($least) }.
# $own: Number
nothing-is-shorter = It has L { EQUALS($own) }, and Huffman’s algorithm does no better.
# $own: Number
try-merging = It has L { EQUALS($own) }. Try to build its tree by merges, always taking the lightest items.
# $own: Number
ties-give-it = L { EQUALS($own) } is the least possible, but with some choice of ties its siblings are the lightest
    items at every stage.
# $short: Codeword, $long: Codeword
one-begins = The codeword { $short } begins the codeword { $long }.
# $own: Number, $least: Number
both-lengths = This code has L = Σ p ℓ { EQUALS($own) }, and Huffman’s algorithm gives L { EQUALS($least) } bits per
    symbol.
always-siblings = From the leaves up, the two lightest items are siblings every time.
# $lightest: Phrase
not-siblings = But Huffman’s algorithm would have to merge { $lightest }, or items of the same weights, and no such
    items are siblings here.

WASTE = Find what a code wastes
# $first_term: Phrase, $merges: Number
waste = Find the average length of this code, and the least that any binary prefix code can have, in bits per symbol.
    .label = L of this code
    .idea = L is the sum of p × length. The least L is that of a Huffman code for the same source.
    .method = Start with this code. { $first_term } Add the other symbols’ terms to that.
    .least = For the least L, merge the two lightest items { COUNT($merges, "time", "times") }, and add up the sums.
# $waste: Number
wasted = The difference, { $waste }, is wasted.
least-is-not-above = The least L cannot be above this code’s own.

SPLIT = Split L − H in two
# $sum: Number, $slack: Number, $q: Phrase, $divergence: Number, $shares: Phrase
split = For this code L − H = log₂ 1/S + D(p‖q), where S is the Kraft sum and the distribution q is proportional to
    2^(−ℓ). Find both parts, in bits.
    .working = S = { $sum }, so the slack is log₂ 1/S { EQUALS($slack) }. Dividing each 2^(−ℓ) by S gives q = { $q },
        and D(p‖q) = Σ p log₂ p/q { EQUALS($divergence) }.
    .idea = The first part is the cost of unused branches. The second is the cost of lengths that suit q instead of p.
    .method = S is { $shares }. Divide each of those shares by S to get q.
    .start = That gives q = { $q }. Now add up p log₂ p/q.
never-negative = Neither part can be negative.
# $do_add_up: Flag
check-the-sum = { $do_add_up ->
    [yes] Your two parts do add up to L − H.
   *[no] As a check, the two parts should add up to L − H.
  }
