LAB = Huffman coding
    .summary = Merge the two lightest items, again and again, and the result is an optimal code.
    .takeaway = No uniquely decodable code for single symbols is shorter on average than Huffman’s. Ties change the
        codewords, and even their lengths, but never the average. So if your code differs from the book’s, how can you
        tell whether it is right?

## Examples

SIX-SYMBOLS = Six symbols
COVER-AND-THOMAS = Cover and Thomas
THREE-SHAPES = Ties: three shapes, one average
TERNARY = Ternary, with a dummy
DYADIC = Powers of a half: nothing wasted
COUNTED = Counted from a text
FIBONACCI = Fibonacci: the deepest tree

## The form

TIES = Ties
    .help = Where a merged node goes among items of the same weight
    .high = Merged goes high
    .low = Merged goes low
ZERO = Digit 0
    .help = Which of the merged items takes the digit 0
    .upper = Upper item
    .lower = Lower item
    .earliest = Earliest symbol
VIEW = View
    .help = How the merges are drawn
    .both = Forest and columns
    .forest = Forest
    .columns = Columns
MESSAGE = Message
    .help = Symbols to encode, such as badcafe
DECODE = Digits to decode
    .help = Digits of your own, such as 0110100
MERGES = your choices between tied items
FLIP = your flipped branches

unfit-merge = The link asks for a merge that is not of the lightest items, so the list rule is used there.
unfit-flip = The link flips a branch that this tree does not have, so that is ignored.
bad-send = The only choice for send is “all”.
# $most: Number
too-many-digits = These digits hold more than { $most } symbols, which is the limit. Use fewer.
# $rest: Codeword
digits-left-over = The digits end inside a codeword: { $rest } is left over.
# $start: Codeword, $unit: Unit, $place: Number
dead-end = No codeword begins { $start }, so decoding stops at { $unit } { $place }.

## Phases and the algorithm

SORT = Sort
MERGE = Merge
LABEL = Label
COMPARE = Compare
ENCODING = Encode
DECODING = Decode

BINARY =
    .sort = Sort the symbols by weight
    .take = Take the two lightest
    .join = Join them under their sum
    .repeat = Put the sum back; repeat
    .label = Label the branches from the root
ANY-RADIX =
    .sort = Sort the symbols by weight
    .pad = Add dummies to make 1 + j(D − 1)
    .take = Take the D lightest
    .join = Join them under their sum
    .repeat = Put the sum back; repeat
    .label = Label the branches from the root
ENCODER =
    .find = Find the symbol’s leaf
    .write = Write the digits from the root to it
DECODER =
    .read = Read a digit and take its branch
    .write = At a leaf, write its symbol and return to the root

## Captions: building the tree

# $symbol: Symbol, $codeword: Codeword
lone = { $symbol } is the only symbol, so there is nothing to merge. It still gets the codeword { $codeword }, because
    empty codewords could not be counted.
# $length: Number, $unit: Unit, $symbols: Number
opening = A fixed-length code uses { COUNT($length, $unit) } for each of these { $symbols } symbols. Huffman’s
    algorithm finds the codewords that are shortest on average, by building a tree from the rarest symbols up.
# $was_sorted: Flag, $lightest: Phrase
sorted = { $was_sorted ->
    [yes] The list must run from heaviest to lightest, as it already does.
   *[no] Sort the list from heaviest to lightest.
  } Start with the lightest, { $lightest }: long codewords cost least on rare symbols.
equals-keep-order = Equal weights keep their order.
# $radix: Number, $second: Number, $third: Number, $symbols: Number, $dummies: Number
padding = Each merge turns { $radix } items into 1, so the list must start with { $radix }, { $second }, { $third }…
    items.
    { $dummies ->
        [0] There are { $symbols }, so no dummy is needed.
       *[other] There are { $symbols }, so add **{ COUNT($dummies, "dummy", "dummies") }** of weight 0.
    }
digits-unused = Some digits will not be used.
# $saving: Number
dummies-save = Unused branches are then at the bottom of the tree, not at the root, which saves { $saving } per symbol.
# Here and below, $how_many is a number in words, such as “two”.
# $how_many: Phrase, $items: Phrase, $sum: Number
pick = Take the { $how_many } lightest: { $items }, which make **{ $sum }**.
# $items: Phrase, $sum: Number
pick-last = Only { $items } are left, so they merge into the root, of weight **{ $sum }**.
# $unit: Unit
why-lightest = A merge adds one { $unit } to every codeword under it, so it costs least where the weight is least.
# $left_out: Phrase, $others: Number, $taken: Phrase
tie = { $others ->
    [0] There is a tie: { $left_out } weighs the same as { $taken } and would give the same average length.
   *[other] There is a tie: { $left_out }, like { COUNT($others, "other item", "other items") }, weighs the same as
        { $taken } and would give the same average length.
  }
merge-it-instead = Merge it instead
# $node: Phrase, $sum: Phrase, $codewords: Number, $unit: Unit, $cost: Number
join = Join them under { $node }, of weight { $sum }. The { COUNT($codewords, "codeword", "codewords") } under it each
    get one { $unit } longer, which adds { $cost } to the average length.
# $sum: Phrase, $merges: Number
join-last = The root weighs { $sum }: the whole source. After { COUNT($merges, "merge", "merges") } one tree is left,
    and each symbol’s depth in it is the length of its codeword.
# $item: Phrase, $equal: Phrase
slide-high = Put { $item } back in the list. It ties with { $equal }, and goes before items of equal weight. It is then
    merged as late as possible, which keeps the lengths close together.
    .offer = Put merged nodes last
# $item: Phrase, $equal: Phrase
slide-low = Put { $item } back in the list. It ties with { $equal }, and goes after items of equal weight. It is then
    merged again sooner, which makes the lengths differ more.
    .offer = Put merged nodes first
# $item: Phrase, $above: Phrase, $below: Phrase
slide-between = Put { $item } back in the list, between { $above } and { $below }.
# $item: Phrase
slide-first = Put { $item } back in the list, where it is now the heaviest.
# $item: Phrase
slide-last = Put { $item } back in the list, where it is still the lightest.
# $items: Number
smaller-problem = From now on it is treated as one symbol, so this is the same problem with only { $items } items.

## Captions: labelling it

# An entry in a list.
# $item: Phrase, $digits: Codeword
digits-for = { $digits } for { $item }
# $first: Phrase
and-so-on = { $first }, and so on
# $labels: Phrase
label-root = Now undo the merges, from the last to the first. Each branch of the root takes its own digit: { $labels }.
    Any order of digits is equally good.
# $node: Phrase, $digits: Codeword, $labels: Phrase
label = { $node } has { $digits }. Each of its branches adds one digit to that: { $labels }.
dummy-unsent = A dummy’s codeword is never sent.
flip-these = Flip these branches

## Captions: the finished code

# $unit: Unit
lone-average = A source with one symbol has no surprise: its entropy is 0. The codeword still takes 1 { $unit }, which
    is needed only to count the symbols.
# $unit: Unit, $is_exact: Flag, $sum: Phrase, $average: Number
average = A symbol costs one { $unit } for each node above it, so the average length is the sum of the merged weights:
    L { IF($is_exact, "=", "is") } { $sum } { AGREE($average, $unit) } per symbol.
# $unit: Unit, $sum: Phrase, $total: Number, $average: Number
average-of-counts = A symbol costs one { $unit } for each node above it, so add up the merged weights: { $sum }.
    Dividing by the total, { $total }, gives **L { EQUALS($average) }** { AGREE($average, $unit) } per symbol.
# $symbol: Symbol, $codeword: Codeword
canonical = Only the lengths matter. The **canonical code** keeps them, gives { $symbol } the codeword { $codeword } and
    counts upwards, adding zeros when the length grows. A decoder can rebuild it from the lengths and the symbols’
    order.
already-canonical = Here no codeword changes.
# $lengths: Phrase
one-profile = Every run of the algorithm on this source gives the same lengths: `{ $lengths }`. At most, a tie could
    change which symbol gets which codeword.
# $is_complete: Flag, $sets: Number, $average: Number, $variance: Number
profiles = { $is_complete ->
    [yes] Other choices at the ties give other trees: **{ COUNT($sets, "set", "sets") }** of lengths, each
        with L { EQUALS($average) }.
   *[no] The ties allow too many trees to search them all. The search found **{ COUNT($sets, "set", "sets") }** of
        lengths with L { EQUALS($average) }.
  } This one has variance { $variance }. With a smaller variance, digits are sent at a steadier rate.
show-next = Show the next
# $entropy: Number, $average: Number, $efficiency: Number, $saving: Number
bounds = No prefix code is shorter than the entropy, H { EQUALS($entropy) }, and Huffman’s always stays under H + 1.
    Here **L { EQUALS($average) }**, so its efficiency H/L is { $efficiency }. { $saving ->
        [0] Here a fixed-length code is just as short.
       *[other] It saves { $saving } per symbol over a fixed-length code.
    }

## Captions: sending a message

# $symbol: Symbol, $codeword: Codeword, $symbols: Number, $sent: Number
encode = To send { $symbol }, write the digits on the way from the root to its leaf: { $codeword }. { $symbols ->
    [1] No gap follows it: no codeword begins another, so the receiver can tell where it ends.
   *[other] That makes { $sent } for { $symbols } symbols.
  }
# $symbols: Number, $sent: Number, $unit: Unit, $rate: Number, $fixed: Number
encoded = That is { COUNT($symbols, "symbol", "symbols") } in **{ COUNT($sent, $unit) }**, or { $rate } per symbol. A
    fixed-length code would take { COUNT($fixed, $unit) }.
only-on-average = Huffman’s code is shorter on average, not on every message.
send-all = Send the whole text
# $most: Number
send-most = Send the first { $most }
# $digit: Codeword, $codeword: Codeword, $symbol: Symbol
reach-leaf = Read { $digit } and reach a leaf: { $codeword } is { $symbol }. No other codeword begins this way, so there
    is no need to look ahead.
start-again = Start again at the root.
# $digit: Codeword, $is_first: Flag, $so_far: Codeword, $symbols: Phrase
take-branch = { $is_first ->
    [yes] Read { $digit } and take that branch from the root.
   *[no] Read { $digit } and go down that branch.
  } { $so_far } is not a codeword yet: it begins the codewords of { $symbols }.
# $digit: Codeword, $so_far: Codeword
reach-dummy = Read { $digit } and reach a dummy. It only filled a place in the tree, so no encoder sends { $so_far }:
    the digits are damaged, or from another code.
# $digit: Codeword
no-branch = Read { $digit }, but the tree has no such branch. The only codeword is `0`, so the digits are damaged, or
    from another code.
# $symbols: Number, $rest: Codeword
decoded-short = The digits end inside a codeword. After **{ COUNT($symbols, "symbol", "symbols") }**, the remaining
    { $rest } does not reach a leaf, so the end of the message is missing or a digit was lost.
# $symbols: Number, $rest: Codeword
decoded-dead-end = Decoding stops after **{ COUNT($symbols, "symbol", "symbols") }**, because no codeword begins
    { $rest }. What follows cannot be trusted.
# $read: Number, $unit: Unit, $symbols: Number, $is_as_sent: Flag
decoded = From { COUNT($read, $unit) } the tree decodes **{ COUNT($symbols, "symbol", "symbols") }**.
    { IF($is_as_sent, "That is exactly the message that was sent.", "No digits are left over.") } Every codeword ends at
    a leaf, so there was only one way to read the digits.

## The picture

# $is_sorted: Flag
row-heading = { IF($is_sorted, "Heaviest first", "As given") }
# $is_labelling: Flag
columns-heading = { IF($is_labelling, "The codewords, from the last list back", "The list, merge by merge") }
# $items: Number
hidden = ⋮ { $items } more
counting-up = Counting up
# $item: Text
merge-instead = Merge { $item } instead
# $node: Phrase
flip-under = Flip the branches of { $node }
# $lengths: Phrase
show-tree = Show the tree with lengths { $lengths }
# $length: Number
all-equal = all { $length }
# $least: Number, $most: Number
from-to = { $least } to { $most }
# $variance: Number
variance = variance { $variance }
    .short = var. { $variance }
bounds-bars =
    .entropy = Entropy H
    .huffman = Huffman L
    .unpadded = No dummies
    .fixed = Fixed length

## The picture in words

# $trees: Number, $items: Phrase
a-forest = A row of { COUNT($trees, "tree", "trees") }: { $items }.
# $levels: Number, $leaves: Phrase
a-tree = A code tree of { COUNT($levels, "level", "levels") }, with { $leaves }.
# $symbol: Symbol, $codeword: Codeword
leaf-at = { $symbol } at { $codeword }
# $symbols: Phrase
a-row-of-symbols = A row of symbols: { $symbols }.
# $items: Phrase
a-row-of-trees = A row of trees: { $items }.
branches = A tree, with each node’s branches in the order of their digits, from 0.
# $node: Phrase, $items: Phrase
under = Under { $node }: { $items }.
# $symbol: Phrase
a-lone-branch = A root whose one branch, 0, leads to { $symbol }.
# $digits: Codeword
left-to-decode = Left to decode: { $digits }.

## Panels

canonical-code = Canonical code
code-so-far = Code so far
# $unit: Unit
figures =
    .so-far = Merged so far
    .fixed = Fixed-length code
    .unpadded = Without dummies
    .efficiency = Efficiency H/L
    .variance = Variance, in { PLURAL($unit) }²
profile-table = Lengths that ties allow
    .lengths = Lengths
    .variance = Variance
go-to = Go to
    .canonical = Canonical code
    .profiles = Other trees
    .bounds = Bounds
    .undo = Undo my ties and flips
# $sent: Number, $length: Number
part-sent = The first { $sent } of the text’s { $length } symbols are sent.
no-more = That is the most that can be shown step by step.

## Try it

# $symbols: Number, $radix: Number, $second: Number, $third: Number, $leaves: Number
ask-dummies = There are { $symbols } symbols, and every merge must take exactly { $radix } items. What is the least
    number of dummies, of weight 0, to add?
    .label = Dummies
    .idea = A merge takes { $radix } items out of the list and puts one back.
    .method = To end with one item you must start with 1, { $radix }, { $second }, { $third }…
    .start = The first such number that is at least { $symbols } is { $leaves }.
# $items: Number, $merges: Number, $lost: Number
merges-full = { $items } = 1 + { $merges } × { $lost }, so every merge is full.
# $given: Number, $lost: Number
not-a-count = It cannot be { $given }: it must be a whole number, and less than { $lost }.
# $items: Number
fewer-dummies = { $items } items can be merged into one, but fewer dummies are enough.
# $items: Number, $radix: Number
no-full-merge = { $items } items are too few for even one merge of { $radix }.
# $lost: Number, $items: Number, $left: Number
last-merge-short = Each merge shortens the list by { $lost }, so { $items } items are reduced to { $left }: too few for
    a last full merge.

# $merge: Number, $how_many: Phrase, $lightest: Phrase, $most: Number
ask-merge = Merge { $merge }: pick the { $how_many } items that Huffman’s algorithm joins next.
    .idea = A merge makes every codeword under it longer, so it should involve as little weight as possible.
    .method = Compare only the tops of the trees. Nothing is lighter than { $lightest }.
    .start = You do not need any item that weighs more than { $most }.
# $taken: Phrase, $left_out: Phrase, $is_newest: Flag
too-heavy = { $taken } is heavier than { $left_out }, which you left out. { $is_newest ->
    [yes] The node just made does not have to be in the next merge.
   *[no] The longer codewords should go to the lighter item.
  }
# $items: Phrase, $sum: Number, $is_last: Flag
merged = { $is_last ->
    [yes] { $items } make **{ $sum }**, which completes the tree.
   *[no] { $items } make **{ $sum }**, and nothing lighter was left out.
  }
# $other: Phrase
was-a-tie = It was a tie: { $other } would have been right too.

# $symbol: Symbol, $length: Number, $unit: Unit, $first: Codeword
ask-codeword = The tree is finished and its branches are labelled. What is the codeword for { $symbol }?
    .method = Start at the root, and write down the digit on each branch on the way to the leaf.
    .start = The codeword has { COUNT($length, $unit) }, and begins with { $first }.
# $codeword: Codeword, $symbol: Symbol
leads-to = { $codeword } leads from the root to { $symbol }.
# $given: Codeword, $node: Phrase, $symbol: Symbol
leads-elsewhere = From the root, { $given } leads to { $node }, not to { $symbol }.
# $given: Codeword
leads-nowhere = From the root, { $given } goes past the end of the tree.

# $is_first: Flag, $unit: Unit, $codeword: Codeword
ask-leaf = { $is_first ->
    [yes] Now decode. Start at the root, follow the { PLURAL($unit) } below from the left, and pick the leaf that you
        reach.
   *[no] Go back to the root, follow the { PLURAL($unit) } that are left, and pick the next leaf that you reach.
  }
    .method = Each digit chooses one branch. Stop as soon as you reach a leaf.
    .start = This codeword is { $codeword }. Follow it down from the root.
to-decode = Decode
# $symbol: Symbol, $codeword: Codeword
right-leaf = { $symbol } has the codeword { $codeword }, and a leaf ends the codeword.
# $symbol: Symbol, $codeword: Codeword, $coming: Codeword
wrong-leaf = { $symbol } has the codeword { $codeword }, but the remaining digits begin with { $coming }.

# $unit: Unit
ask-average = Last, what is the average length L of your code, in { PLURAL($unit) } per symbol?
your-code = Your code
# $average: Number, $entropy: Number
built = You built a Huffman code, with **L { EQUALS($average) }**. The entropy is H { EQUALS($entropy) } per symbol.
    No prefix code is shorter on average.

## Known mistakes

# Mistake: always-extending-the-last-merged-node
CHAINING = Always extending the last merged node
    .advice = That comes from joining each symbol to the node just made. A new node goes back in the list like any
        other item, and is merged next only if it is among the lightest.
# Mistake: not-re-sorting
NOT-RESORTING = Not re-sorting
    .advice = That comes from pairing neighbours in the first sorted list. After every merge, put the sum back in its
        place by weight and look again for the lightest.
# Mistake: leaving-out-dummies
NO-DUMMIES = Leaving out dummies
    .advice = Without dummies the last merge has too few items, which wastes a branch of the root. Add items of weight
        0 first, so that every merge is full and the waste is at the bottom.
# Mistake: reading-words-from-leaf-to-root
LEAF-TO-ROOT = Reading codewords from leaf to root
    .advice = The codewords are backwards. A decoder starts at the root, so a codeword’s first digit is the one at the
        top.
# Mistake: merging-a-merged-node-too-soon
MERGED-LOW = Merging a merged node too soon
    .advice = The average is the best possible, but the lengths could be closer together. At a tie, leave the most
        recently merged node for later.
# Mistake: taking-a-tie-for-an-error
TIE-AS-ERROR = Mistaking a tie for an error
    .advice = That merge left out an item of the same weight as one that it took, but nothing lighter. Either choice at
        a tie is right.

## Problems that ask for a code

BUILD = Build a binary code
# $merges: Number
build = Build a binary Huffman code for this source. Any optimal prefix code is right.
    .method = Merge the two lightest items, { COUNT($merges, "time", "times") } in all. Then read each codeword from
        the root down.
LEAST-VARIANCE = Find the least-variance code
least-variance = This source has optimal binary codes with different lengths. Find one whose lengths have the least
    variance.
    .method = Ties decide the shape here. At a tie, take the items that were there first, and leave a merged node for
        later.
MORE-DIGITS = Build a code with more digits
# $top: Codeword, $how_many: Phrase, $radix: Number, $second: Number, $third: Number, $symbols: Number
more-digits = Build a Huffman code with the digits 0 to { $top } for this source. Any optimal prefix code is right.
    .method = Each merge takes { $how_many } items, so start with { $radix }, { $second } or { $third } of them. There
        are { $symbols } symbols: if that is too few, add dummies of weight 0.
merge-idea = A merge adds a digit to every codeword under it, so the lightest items should be merged first.
# $items: Phrase, $sum: Number
first-merge = The first merge takes { $items }. Put their sum, { $sum }, back in the list, and look again for the
    lightest.
# $dummies: Number
add-dummies = { $dummies ->
    [0] No dummy is needed.
   *[other] Add { COUNT($dummies, "dummy", "dummies") } of weight 0.
  }
merged-go-high = Put each merged node before items of equal weight.
# $sums: Phrase, $terms: Phrase, $average: Number
merges-make = In turn, the merges make { $sums }. So L = { $terms } { EQUALS($average) } per symbol.
# $entries: Phrase
one-such-code = One such code is { $entries }.
# $average: Number
shortest = It is a prefix code with L { EQUALS($average) }, and none is shorter.
# $average: Number
not-shortest = That is a prefix code with L { EQUALS($average) }, but a shorter one exists.
# $variance: Number
has-variance = Its lengths have variance { $variance }.

## Problems with one answer

ENCODE-WITH-TREE = Encode with a tree
# $message: Text, $length: Number, $first: Symbol, $codeword: Codeword
encode-problem = Encode **{ $message }** with this Huffman tree.
    .idea = A symbol’s codeword is the digits on the branches from the root down to its leaf.
    .method = Find the codewords of the { COUNT($length, "symbol", "symbols") } in turn, and write them with nothing
        between them.
    .start = The first symbol is { $first }, with the codeword { $codeword }.
DECODE-WITH-TREE = Decode with a tree
# $bits: Codeword, $bit: Codeword, $first: Symbol, $codeword: Codeword, $rest: Codeword
decode-problem = Decode { $bits } with this Huffman tree.
    .idea = Each bit chooses a branch. No codeword begins another, so a codeword ends as soon as you reach a leaf.
    .method = Start at the root and take branch { $bit }. At each leaf, write its symbol and go back to the root.
    .start = The first symbol is { $first }, with the codeword { $codeword }. That leaves { $rest }.
# $message: Text, $codewords: Phrase
root-to-leaf = Each codeword runs from the root down to a leaf: **{ $message }** is { $codewords }.

MEASURE = Work out L and H
# $merges: Number, $p: Number
measure = Find the average length L of a binary Huffman code for this source, and its entropy H, in bits per symbol.
    .idea = L is the sum of p × length over a Huffman code’s codewords. H is the sum of p log₂ 1/p, and needs no code.
    .method = Make the { COUNT($merges, "merge", "merges") }: their sums add up to L. The first term of H is
        { $p } × log₂ (1/{ $p }).
within-one-bit = A Huffman code is always within 1 bit of the entropy.
# $symbols: Number
entropy-at-most = With { $symbols } symbols, H is at most log₂ { $symbols }.
# $entropy: Number
entropy-is = H = Σ p log₂ 1/p { EQUALS($entropy) }, and H ≤ L < H + 1.

SPOT = Spot the wrong merge
# $weights: Phrase, $symbols: Number, $second_list: Phrase
spot = Here is an attempt at Huffman’s algorithm on { $weights }. Which merge, if any, breaks the rule?
    .idea = A merge must take the two lightest items in the list at that moment. At a tie, either choice is right.
    .method = Keep a list of the { $symbols } weights. At each merge, cross out the two that it takes and write
        their sum.
    .start = After the first merge, the list is { $second_list }.
merges-table = Merges
    .merge = Merge
    .takes = Takes
    .makes = Makes
# $merge: Number
merge-number = Merge { $merge }
no-merge = None of them
# $merge: Number, $taken: Phrase, $passed: Phrase
faulty-merge = Merge { $merge } takes { $taken } although { $passed } is lighter and still in the list.
no-fault = Every merge takes two items and leaves nothing lighter behind, so this is a Huffman tree.
# $merge: Number, $items: Phrase, $lightest: Phrase
sound-merge = Merge { $merge } takes { $items }, and leaves nothing lighter than { $lightest }.
# $sums: Phrase
there-is-a-fault = The sums { $sums } are all added correctly, but one merge leaves out a lighter item.
