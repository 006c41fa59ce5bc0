LAB = Fano coding
    .summary = Cut the sorted list into two parts of nearly equal weight, then cut the parts.
    .takeaway = An even cut gives a whole bit of information, so Fano’s code comes close to the entropy. But
        the best cut now can force uneven cuts later, which is why Huffman works from the leaves up. Both need a sorted
        list: can a code work without one?

## Examples

SIX-SYMBOLS = Six symbols
PERFECT-HALVES = Perfect halves
NOT-OPTIMAL = Huffman does better
COSTLY-TIE = A tie that changes the cost
ONE-HEAVY = One heavy symbol
COUNTED = Letters of a phrase

## The link, the phases and the algorithm

LATER = your choices between tied cuts
# $typed: Text
bad-list = “{ $typed }” is not a list of cuts. Give whole numbers with commas between them, such as 2,5.
# $place: Number
no-such-tie = No tie has its later cut after symbol { $place }, so that choice is ignored.

SORT = Sort
CUT = Cut

ALGORITHM =
    .sort = Sort the symbols, heaviest first
    .weigh = Find the cut whose parts are closest in weight
    .cut = Add 0 to the first part’s codewords and 1 to the second’s
    .repeat = Repeat in each part until every symbol is alone

## Captions

opening = A bit gives most information when 0 and 1 are equally likely. So Fano splits the symbols into two parts of
    nearly equal weight, uses one bit to say which part, and then splits each part again.
# $was_sorted: Flag
sorted = { IF($was_sorted, "The list is already sorted, heaviest first.", "Sort the list, heaviest first.") } Fano only
    cuts between neighbours, so the heavy symbols go into small groups and get short codewords.
# The name of a group.
# $first: Symbol, $last: Symbol
from-to = { $first } to { $last }
# $group: Phrase, $weight: Number
group-weighs = The group { $group } weighs { $weight }.
# $group: Phrase
only-cut = Only { $group } are in this group, so there is just one place to cut.
# $symbol: Symbol, $first: Number, $second: Number
cutting = Cutting after { $symbol } gives parts of { $first } and { $second }.
# $difference: Number, $next: Number
nearest = This is the most even cut: its parts differ by **{ $difference }**. With the next best cut they differ
    by { $next }.
tie = **A tie.**
# $symbol: Symbol, $difference: Number
tied-cut = They differ by { $difference }. Cutting after { $symbol } is just as even, so it is valid too.
# $is_same: Flag, $other: Number, $average: Number
tie-cost = { $is_same ->
    [yes] It leads to the same average length.
   *[no] It leads to L { EQUALS($other) } instead of { $average }.
  }
cut-there = Cut there instead
# $symbols: Number, $group: Phrase, $bits: Codeword
part = { $symbols ->
    [one] { $group } is now alone, with the codeword { $bits }.
   *[other] The codewords of { $group } start with { $bits }.
  }
even = The parts are equal, so this bit gives a whole bit of information.
nearly-even = The parts are so close that this bit gives very nearly a whole bit of information.
very-uneven = The parts are so unequal that this bit gives almost no information.
# $information: Number
uneven = The parts are unequal, so this bit gives only { $information } bits of information. The rest is wasted.
# $average: Number
done = Every symbol is alone, and its codeword is the path of cuts down to it. Each cut adds one bit to every symbol in
    its group, so the groups’ probabilities add up to **L { EQUALS($average) }**.
# $least: Number, $average: Number
bound = Codewords are longer than ideal (amber) or shorter (green). A cut wastes at most the p of the symbol just before
    it. Those p add up to 1 − { $least }, so L is at most that far above H. Here **L { EQUALS($average) }**.

## The picture and the cards

title = Each row adds one bit: 0 to the left of a cut, 1 to the right
    .short = Each row adds one bit
# $pieces: Phrase, $cuts: Number
description = A bar holds { $pieces }. Rows under it show the parts after { COUNT($cuts, "cut", "cuts") }.
# $group: Phrase
group-is-lit = The group { $group } is highlighted.
# $place: Number
bit = bit { $place }
# $difference: Number, $is_tie: Flag
difference = { $difference }{ IF($is_tie, " (tie)") }
halfway = halfway
height = Height: how much the parts would differ
# $symbol: Symbol
cut-after = Cut after { $symbol }
used-so-far = Used by the cuts so far

## The sum under the picture

cut-evenly = Cut as evenly as you can
# $weight: Number
cut-wanted = The group weighs { $weight }: cut **where?**
# $first: Number, $second: Number, $difference: Number
cut-found = { $first } and { $second } differ by **{ $difference }**
# $average: Number
average = L { EQUALS($average) } { AGREE($average, "bit", "bits") } per symbol

## Try it

# $group: Phrase, $half: Number, $difference: Number
ask-cut = Where should the group { $group } be cut? Press the cut, or type how many of its symbols go in the first part.
    .label = Symbols in the first part
    .idea = The two parts should be as close in weight as possible. How many symbols each has does not matter.
    .method = Half the weight of { $group } is { $half }. Add weights from the left. Try the cuts just before and
        just after the sum passes that half.
    .start = The best cut leaves parts that differ by { $difference }.
# $symbol: Symbol, $first: Number, $second: Number, $difference: Number
your-cut = { cutting } They differ by { $difference }.
# $is_first: Flag
too-heavy = The { IF($is_first, "first", "second") } part is too heavy, and another cut is more even.
# $is_tie: Flag
best-cut = { IF($is_tie, "One other cut is just as even. The run continues from yours.", "No cut is more even.") }

## Practise

BUILD = Build Fano’s code
COST = Compare Fano with Huffman

# $symbol: Symbol, $first: Number, $second: Number, $sorted: Phrase, $cuts: Phrase
cuts =
    .first = Fano’s first cut comes after { $symbol }, and gives parts of { $first } and { $second }.
    .all = The sorted list is { $sorted }. It is cut, in turn, after { $cuts }.
# $codewords: Phrase, $sorted: Phrase
build = Build Fano’s code for this source, by cutting the sorted list as evenly as possible. Break any tie as you like.
    .working = That gives { $codewords }.
    .idea = Sort the symbols, heaviest first. Cut the list into two parts of nearly equal weight, and give one 0 and the
        other 1.
    .method = The sorted order is { $sorted }. Cut each part again until every symbol is alone.
all-even = Every cut is as even as it can be.
# $codeword: Codeword, $symbol: Symbol
goes-on = The codeword { $codeword } for { $symbol } continues after its symbol is alone in its part.
# An entry in a list.
# $codeword: Codeword, $symbol: Symbol
codeword-of = { $codeword } for { $symbol }
# $place: Number, $codewords: Phrase, $zeros: Number, $ones: Number
wrong-bit =
    .no-cut = Look at bit { $place } of { $codewords }. It is the same in each, so it cuts nothing.
    .not-neighbours = Look at bit { $place } of { $codewords }. It makes parts of { $zeros } and { $ones }. No single
        cut of the sorted list gives those parts.
    .uneven = Look at bit { $place } of { $codewords }. It makes parts of { $zeros } and { $ones }, but another cut is
        more even.

# $lengths: Phrase, $average: Number, $huffman: Phrase, $least: Number, $nodes: Number
cost = Find the average length, in bits per symbol, of Fano’s code for this source, and of Huffman’s.
    .working = In the order given, Fano’s lengths are { $lengths }, so L { EQUALS($average) }. Huffman’s
        are { $huffman }, so L { EQUALS($least) }.
    .idea = Only the lengths matter. Fano’s come from cutting the sorted list evenly, and Huffman’s from merging the two
        lightest.
    .method = Each code has { COUNT($nodes, "inner node", "inner nodes") }, and their weights add up to its L.
cost-blanks =
    .fano = Fano’s L
    .huffman = Huffman’s L
below-huffman = No prefix code can be shorter than Huffman’s.

# Mistake: not-sorting
UNSORTED = Not sorting
    .advice = You cut the list in the order given. Sort it first, heaviest first.
# Mistake: halving-by-count
BY-COUNT = Halving by count
    .advice = You gave each part half of the symbols. It is their weights that should be as equal as possible.
# Mistake: always-going-past-half
PAST-HALF = Always going past half
    .advice = You added symbols until the first part reached half. Stopping one symbol earlier is sometimes more even:
        try both.
# Mistake: using-shannon-s-code
OTHER-CODE = Using Shannon’s code
    .advice = That comes from rounding log 1/p up, as in the other code called Shannon–Fano. Here the lengths come from
        cutting the list.
# Mistake: assuming-that-the-codes-agree
ASSUMED-OPTIMAL = Assuming that the codes agree
    .advice = The two codes differ on this source. Build each one: cut from the top for Fano, merge from the bottom for
        Huffman.
