LAB = The comma code
    .summary = End every codeword with the same digit, and give the shortest to the likeliest symbols.
    .takeaway = A comma code is easy to decode, but is short only if the probabilities fall quickly.
FOUR-SYMBOLS = Four symbols
COMMA = Comma
    .help = The digit that ends every codeword
    .zero = 0
    .one = 1
GIVE = Codewords
MEASURE = Measure

# $symbol: Symbol, $earlier: Number, $codeword: Codeword
give = { $earlier ->
    [0] No symbol is likelier than { $symbol }, so its codeword is the comma alone: { $codeword }.
   *[other] { $symbol } comes after { COUNT($earlier, "symbol", "symbols") }, so its codeword is { $codeword }.
  }
# $average: Number
average = Multiply each length by its probability, and add: **L { EQUALS($average) }**
    { AGREE($average, "bit", "bits") } per symbol.
a-tree = A tree with one leaf on each level.

FIND-AVERAGE = Find the average length
ask-average = What is the average length L of the comma code for this source?
    .idea = Sort the symbols from likeliest to rarest.
    .method = Their lengths are then 1, 2, 3 and so on.
