LAB = Kraft’s inequality
    .summary = Choose the lengths of a code’s codewords, and watch them share one tree until they fit or overflow.
    .takeaway = Only a few codewords can be short: a binary codeword of length ℓ uses 1/2^ℓ of the tree. If these shares
        add up to at most 1, a prefix code has the lengths. If not, no uniquely decodable code has them. What is the
        best way to share the tree?

## Examples

PERFECT-FIT = A perfect fit
ROOM-TO-SPARE = Room to spare
TOO-MANY = One codeword too many
FIRST-FREE = First free node
THREE-DIGITS = Three digits
UNARY = Unary, without end
COUNTED = McMillan’s count

## The form

LENGTHS = Lengths
    .help = Give the length of each codeword, such as 1, 2, 3, 3
    .column = Length
POWER = Power k
    .help = McMillan’s count goes up to messages of this many symbols

## Phases and the algorithm

CLAIM = Claim
FOR-EVER = For ever
MCMILLAN = McMillan

ASSIGNING =
    .sort = Sort the lengths, shortest first
    .take = Give the next length the first free node at its depth
    .fail = If none is free, S > 1 and there is no code
    .pass = If all have a node, S ≤ 1 and they are a prefix code
COUNTING =
    .count = Count the messages of k symbols by length
    .divide = Divide each count by the number of strings of that length: the sum is Sᵏ
    .bound = If the code is decodable, Sᵏ ≤ k·ℓmax for every k, so S ≤ 1

## Captions: the tree

# $radix: Number
opening = Is there a prefix code with these lengths? A codeword of length ℓ takes a node ℓ levels down, and rules out
    every node below it. That is 1/{ $radix }^ℓ of the tree, and of [0, 1). The shortest codewords go first.
# Here and below, $exponent is in raised digits, such as “⁻³”.
# $symbol: Symbol, $length: Number, $node: Codeword, $radix: Number, $exponent: Text, $share: Number
takes = { $symbol } has length { $length }, and takes the free node { $node }. No other codeword may start with it, so
    it uses { $radix }{ $exponent } **{ EQUALS($share) }** of the tree.
# $used: Number, $free: Number
so-far = { $free ->
    [0] The total is now exactly 1, so no node is free.
   *[other] The total is now { $used }, which leaves { $free } free.
  }
# $symbol: Symbol, $length: Number, $share: Number
none-is-free = { $symbol } needs a node of length { $length }, but **none is free**: the codewords before it have used
    exactly 1. Its piece of { $share } does not fit. No other choice of nodes would have left more room.
# $sum: Number, $excess: Number
above-one = The Kraft sum **S { EQUALS($sum) }** is above 1 by { $excess }, so **no prefix code** has these lengths.
    Some codewords must be made longer, or removed.
# $sum: Number, $free: Number, $more: Number, $length: Number
all-fit = Every codeword has a node, and none begins another. { $free ->
    [0] The Kraft sum is **S { EQUALS($sum) }**: the code is complete. No codeword can be added or shortened unless
        another gets longer.
   *[other] The Kraft sum is **S { EQUALS($sum) }**, below 1. The { $free } that is free could hold
        { COUNT($more, "more codeword", "more codewords") } of length { $length }.
  }
decode-with-it = Decode with it
# $sum: Number
unary = If the lengths continue for ever, this is the **unary code**: ℓ − 1 ones, then a zero. Each codeword takes half
    of what is left, so m codewords use 1 − 1/2ᵐ, here { $sum }. Infinitely many fit, and their sum is exactly 1.

## Captions: McMillan’s count

# $k: Number
extension = { $k ->
    [one] Could a code that is not prefix-free do better? Take its messages of one symbol. For each length, a bar shows
        the messages divided by the strings.
   *[other] Now take every message of { $k } symbols.
  }
# $messages: Number, $length: Number, $unit: Unit, $strings: Number
tallest = The tallest bar has { COUNT($messages, "message", "messages") } of { COUNT($length, $unit) } for
    { COUNT($strings, "string", "strings") }.
must-share = So two share a string.
would-share = A bar above 1 would force two messages to share a string.
# $exponent: Text, $total: Number
bars-total = The bars add up to **S{ $exponent } { EQUALS($total) }**.
# $longest: Number
bound = A decodable code has at most k·ℓmax = { $longest }k bars, none above 1, so Sᵏ ≤ { $longest }k for every k.
within-bound = If S were above 1, Sᵏ would rise above that line. Here S ≤ 1, so **these lengths pass**.
# $is_found: Flag, $k: Number
beyond-bound = { $is_found ->
    [yes] Here Sᵏ crosses that line at k = { $k }: **no uniquely decodable code** has these lengths.
   *[no] This S is above 1, so Sᵏ crosses that line, though only after k = { $k }: **no uniquely decodable code** has
        these lengths.
  }

## Labels

lengths-title = Lengths
no-room = no room
# $digits: Codeword
node-button = Node { $digits }
# $digits: Codeword, $radix: Number, $exponent: Text
magnified =
    .node = node { $digits }
    .whole = All of [0, 1); the zoom above is ×{ $radix }{ $exponent }
# $unit: Unit, $k: Number
fullness-chart =
    .across = Length of the message ({ PLURAL($unit) })
    .up = Messages of { COUNT($k, "symbol", "symbols") } per string
    .full = every string used
growth-chart =
    .across = Symbols in a message, k
    .up = Total height of the bars

## The pictures in words

# $placed: Number, $taken: Phrase, $overflows: Flag
a-tree = A full tree over the interval from 0 to 1. { $placed ->
    [0] Every node is free.
   *[other] Taken, the latest first: { $taken }.{ IF($overflows, " The tree is full, and the rest do not fit.") }
  }
# $symbol: Symbol, $digits: Codeword
symbol-at = { $symbol } at { $digits }
an-endless-tree = The last free node, magnified: further codewords each take half of what is left.
# $k: Number, $fits: Flag, $slope: Number
two-charts =
    .bars = Bars of messages per string at each length, for messages of { COUNT($k, "symbol", "symbols") }.
    .total = The bars’ total, S to the power k, is compared with a straight line of slope { $slope }.
        { IF($fits, "The total never rises.", "The total rises exponentially.") }

## Panels

shares-table = Shortest first
    .symbol = Symbol
    .length = ℓ
    .share = Share
    .codeword = Codeword
shares-figures = Share of the tree
    .so-far = Used so far
    .over = Above 1 by
    .free = Free
# $k: Number, $is_part: Flag, $listed: Number, $all: Number
counts-table = { $is_part ->
    [yes] Messages of { COUNT($k, "symbol", "symbols") } ({ $listed } of { $all } lengths)
   *[no] Messages of { COUNT($k, "symbol", "symbols") }
  }
    .length = Length
    .messages = Messages
    .strings = Strings
growth-table = Total against its bound
    .k = k
    .total = Sᵏ
    .bound = k·ℓmax

## Try it

# $symbol: Symbol, $length: Number
ask-node = { $symbol } needs a codeword of **length { $length }**. Press any free node at that depth or type its digits.
    If there is no such node, type “none”.
    .method = Look along level { $length } for a node that is not a codeword and has no codeword above it.
# $length: Number, $parent: Codeword
where-room-is = { $length ->
    [one] Any single digit that is not yet a codeword is right.
   *[other] There is room below { $parent }.
  }
all-is-used = The codewords so far have used exactly 1.
# $used: Number
some-node-is-free = The codewords so far have used only { $used }, so some node is free.
# $given: Codeword, $length: Number, $needed: Number
wrong-length = { $given } has { COUNT($length, "digit", "digits") }, but this codeword needs { $needed }.
# $given: Codeword, $is_same: Flag, $taken: Codeword, $owner: Symbol
is-taken = { $is_same ->
    [yes] { $given } is already the codeword for { $owner }.
   *[no] { $given } starts with { $taken }, which is already the codeword for { $owner }.
  }
# $radix: Number, $first: Number, $last: Number
ask-sum = Last, add up the shares of all the lengths. What is the **Kraft sum S**?
    .method = A codeword of length ℓ uses 1/{ $radix }^ℓ. Add the shares of all the given lengths, even those
        that did not fit.
    .start = The first share is { $first }, and the last is { $last }.
# $count: Number
one-denominator = { $count ->
    [one] There is only one share, so S equals it.
   *[other] Write all { $count } shares with the same denominator.
  }
# $sum: Number
shares-total = The shares add up to { $sum }.

## Mistakes

# Mistake: counting-each-length-once
EACH-ONCE = Counting each length once
    .advice = The sum has a term for every codeword, so a length that occurs twice is added twice.
# Mistake: using-the-wrong-radix
WRONG-RADIX = Using the wrong radix
    .advice = With D digits each node has D children, so a codeword of length ℓ uses 1/D^ℓ, not 1/2^ℓ.
# Mistake: adding-1
RECIPROCALS = Adding 1/ℓ
    .advice = Each further digit divides a codeword’s share by the radix D, so the share is 1/D^ℓ, not 1/ℓ.
# Mistake: counting-upwards-without-skipping
NO-SKIPPING = Counting upwards without skipping
    .advice = Those codewords differ, but a short one begins a longer one. When the length increases, first add 1 to the
        previous codeword, and then put zeros after it.
# Mistake: charging-one-node-for-each-word
ONE-NODE-EACH = Counting one node for each codeword
    .advice = A shorter codeword rules out every node below it, which is more than one at this depth.
# Mistake: counting-what-is-spent
USED-NODES = Counting what is used
    .advice = That is how many nodes at this depth are ruled out. Subtract it from the total number at this depth.

## Problems

# $radix: Number
kind = { $radix ->
    [2] binary
   *[other] ternary
  }

SUM = Add up a Kraft sum
# $radix: Number, $lengths: Phrase, $count: Number, $denominator: Number, $first: Number, $second: Number
sum = Find the Kraft sum of a { kind } code with codewords of lengths { $lengths }.
    .idea = A codeword of length ℓ uses 1/{ $radix }^ℓ of the tree, and S is the sum of all { $count } shares.
    .method = Write every share with the denominator { $denominator }, and add the numerators.
    .start = The sum starts { $first } + { $second } + …
# $sum: Phrase, $fits: Flag
sum-working = { $sum }. { $fits ->
    [yes] That is at most 1, so a prefix code has these lengths.
   *[no] That is above 1, so no decodable code has these lengths.
  }
one-share-out = It is wrong by one codeword’s share. Check that each codeword is counted once.

BUILD = Build a code from its lengths
# $radix: Number, $lengths: Phrase, $first: Codeword, $second: Codeword, $all: Codeword
build = Give any { kind } prefix code with codewords of lengths { $lengths }.
    .idea = A codeword rules out every longer one that begins with it, so choose the shortest codewords first.
    .method = Make the first codeword all zeros. For each next codeword, add 1 in base { $radix }, then put zeros after
        it until it is long enough.
    .start = That gives { $first } and then { $second }.
    .working = Go from shortest to longest, and take any node with no codeword above it. Taking the first each time
        gives { $all }.
# $symbol: Text, $length: Number
blank-of-length = { $symbol } (length { $length })
is-a-prefix-code = The lengths are right, and no codeword begins another.

ROOM = Count the room that is left
# $radix: Number, $lengths: Phrase, $depth: Number, $nodes: Number, $sum: Phrase, $free: Number, $room: Number
room = Take a { kind } prefix code with codewords of lengths { $lengths }. How many more codewords of length { $depth }
    can be added while it stays a prefix code?
    .idea = Codewords can be added while the Kraft sum stays at most 1.
    .method = Find what is left of 1, and see how many shares of 1/{ $nodes } fit in it.
    .start = The codewords so far give { $sum }.
    .working = { $sum }, which leaves { $free }. Each new codeword uses 1/{ $nodes }, so there is room for { $room }.
codewords = Codewords
# $sum: Number, $is_above: Flag
sum-with-them = { $is_above ->
    [yes] With that many, the Kraft sum would be { $sum }, which is above 1.
   *[no] With that many, the Kraft sum would be { $sum }, which leaves room for more.
  }
