BOUND = Bound
COMPARE = Compare

## The bound

bound-title = Width p, depth ℓ: the bars’ area is L. The area above the dashed ideal lengths is H.
    .short = The bars’ area is L; above the dashes it is H
fano-limit = H + 1 − least p
# The letter is L or H.
# $letter: Text, $amount: Number
per-symbol = { $letter } { EQUALS($amount) } per symbol
# The $least and the $most are formulas, such as “H + 1”.
# $average: Number, $least: Text, $most: Text
describe-bound = Each symbol has a bar as wide as its probability and as deep as the length of its codeword. A scale
    shows their area, { $average }, between { $least } and { $most }.

## The four codes

# Each rule is a label beside the method’s name.
huffman = Huffman
    .rule = merges the two lightest
    .offer = Build Huffman’s code
fano = Fano
    .rule = cuts as evenly as it can
    .offer = Build Fano’s code
shannon = Shannon
    .rule = rounds each ideal length up
    .offer = Build Shannon’s code
elias = Shannon–Fano–Elias
    .rule = rounds up and adds a bit
    .offer = Build the Shannon–Fano–Elias code

strips-title = Each codeword as a cell of [0, 1); grey is unused
    .short = Codewords as cells of [0, 1); grey is unused
amber-is-excess = Amber is L − H
# $costs: Phrase
describe-strips = Four codes as strips of cells. Bits per symbol: { $costs }.
table = Four codes
    .symbol = Symbol
    .huffman = Huffman
    .fano = Fano
    .shannon = Shannon
    .elias = SFE
on-this-source = On this source

# $codeword: Codeword
lone = With one symbol there is nothing to choose: all four methods send { $codeword }.
# $was_binary: Flag, $method: Text, $used: Number
uses = { IF($was_binary, "On this source", "In binary") }, the { $method } code
    uses **{ COUNT($used, "bit", "bits") }** per symbol.
# $was_binary: Flag, $method: Text, $used: Number, $least: Number
cost =
    .optimal = { uses } Huffman’s uses the same, so for this source the code is optimal.
    .worse = { uses } Huffman’s needs only { $least }.
poor-cuts = Neither code leaves a gap, but the most even cut now can force uneven cuts later.
# $share: Number
unused = Here { $share } of the strip is unused. That room could have made codewords shorter.
# $same_codewords: Flag, $same_cost: Flag, $shannon: Number, $fano: Number
two-names = **Two different codes are called Shannon–Fano**: Shannon’s rounds lengths up, and Fano’s cuts the
    list. { $same_codewords ->
    [yes] Here they happen to give the same codewords.
   *[no] { $same_cost ->
        [yes] Here their codewords differ, but their average lengths are equal.
       *[no] Here they use { $shannon } and { $fano } bits per symbol.
      }
  } Check which one your book means.
