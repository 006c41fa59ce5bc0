LAB = Adaptive Huffman coding
    .summary = Watch a sender and a receiver start with no counts, and grow the same tree from the message itself.
    .takeaway = If both ends make the same update after each symbol, no table is needed and one pass is enough. But a
        single wrong bit can ruin everything after it. Codewords that all have one length would limit the damage.

## Examples

REBUILDING = Rebuild after every symbol
AARDVARK = FGK: Sayood’s aardvark
SLIDES = Vitter: slides keep the tree low
FLIPPED = One bit flipped
PASTED = Decode some bits
CHANGING = A source that changes
BEYOND-ASCII = Beyond ASCII

## The form

MESSAGE = Message
    .help = Type any text, such as abracadabra
DECODE = Bits to decode
    .help = Bits for the receiver alone, such as 01100001 0
METHOD = Method
    .help = How the tree is updated after each symbol
    .rebuild = Rebuild
    .fgk = FGK
    .vitter = Vitter
VIEW = View
    .help = What to watch while the message is sent
    .trees = Trees
    .cost = Running cost
LITERAL = New symbols
    .help = How a symbol is spelled the first time that it is sent
    .utf8 = UTF-8 bytes
    .letters = a to z in 4 or 5 bits
FLIP = the bit that you flipped

# $most: Number
too-long = A message can have at most { $most } symbols. Shorten it.
# $different: Number, $most: Number
too-many-symbols = This message has { $different } different symbols, and the limit is { $most }. Use fewer.
# $symbol: Text, $place: Number
not-a-letter = “{ $symbol }”, at place { $place }, is not one of the letters a to z. Remove it, or spell new symbols
    as UTF-8 bytes.
# $most: Number, $different: Number
too-many-bits = These bits decode to too many symbols. The limit is { $most } in all, and { $different } different ones.
    Use fewer bits.
# $typed: Text, $bits: Number
no-such-bit = There is no bit “{ $typed }” to flip: the bits are numbered from 1 to { $bits }. No bit is flipped.
message-not-sent = The receiver is reading the bits to decode. Clear them to send the message.
check-the-bits = Check the bits, the method and how new symbols are spelled.

## Why the receiver stops

# $symbols: Number
stops = The receiver stops after { COUNT($symbols, "symbol", "symbols") }.
# $bit: Number
ends-in-codeword = The codeword that starts at bit { $bit } is incomplete.
# $bit: Number
ends-in-literal = The new symbol that starts at bit { $bit } is incomplete.
# $bit: Number
bad-literal = The new symbol that starts at bit { $bit } is not valid UTF-8.
# $bit: Number, $symbol: Text
not-new = The escape at bit { $bit } announces “{ $symbol }”, which is not new.
# $most: Number
at-the-limit = It has reached the limit of { $most } symbols.

## Phases and the algorithm

SENDING = Send and receive
DECODING = Decode
AFTER-FLIP = After the flip
COST = Cost

REBUILD =
    .send = Send the symbol’s codeword, or † and a literal
    .receive = Follow the bits to a leaf
    .count = Count it, and rebuild both trees
FGK =
    .send = Send the symbol’s codeword, or † and a literal
    .receive = Follow the bits to a leaf
    .split = For a new symbol, split †
    .swap = Swap with the highest of equal weight
    .add = Add 1, and go up to the root
VITTER =
    .send = Send the symbol’s codeword, or † and a literal
    .receive = Follow the bits to a leaf
    .split = For a new symbol, split †
    .swap = Swap with the highest equal leaf
    .slide = Slide past the block ahead
    .add = Add 1, and go up to the root

## Names

sender = Sender
receiver = Receiver
both = Both ends
# $symbol: Symbol, $number: Number
leaf = leaf { $symbol } (number { $number })
# $number: Number
inner-node = inner node { $number }

## Captions: sending and receiving

start = Neither end knows the counts, and no table will be sent. Each starts with a tree of one leaf: the escape †, of
    weight 0, which means “a symbol not seen before”.
# $bits: Number
start-decoding = The receiver has { COUNT($bits, "bit", "bits") } and no table. Its tree is only the escape †, which
    means “a symbol not seen before”. It must learn everything else from the bits.
# $symbol: Symbol, $count: Number, $codeword: Codeword
send-known = { $count ->
    [1] { $symbol } has been seen once, so it has a leaf.
    [2] { $symbol } has been seen twice, so it has a leaf.
   *[other] { $symbol } has been seen { $count } times, so it has a leaf.
  } The sender sends its path, { $codeword }, before counting it: the receiver only knows the old tree.
# $symbol: Symbol, $literal: Codeword, $is_utf8: Flag
send-first = { $symbol } is new. † is the whole tree, so the codeword of † is empty. The sender just spells the symbol
    in { IF($is_utf8, "UTF-8", "the letter code") }: { $literal }.
# $symbol: Symbol, $escape: Codeword, $literal: Codeword, $is_utf8: Flag
send-new = { $symbol } is new, so it has no codeword yet. The sender announces it with the codeword of †, { $escape },
    and then spells it in { IF($is_utf8, "UTF-8", "the letter code") }: { $literal }.
# $bit: Number
flips = **Bit { $bit } flips on the way.**
# $path: Codeword, $symbol: Symbol
read-known = The receiver follows { $path } down its own tree to { $symbol }.
# $is_first: Flag, $path: Codeword, $literal: Codeword, $symbol: Symbol
read-new = { $is_first ->
    [yes] The receiver starts at †, so it reads a literal: { $literal } spells { $symbol }.
   *[no] The receiver follows { $path } to †, so it reads a literal: { $literal } spells { $symbol }.
  }
# $is_new: Flag
bits-are-enough = { $is_new ->
    [yes] It sees only bits, but they are enough to make the same update as the sender.
   *[no] It sees only bits. A leaf ends the codeword, so no separator is needed.
  }
# $bits: Number, $symbols: Number, $has_sender: Flag
end = **{ COUNT($bits, "bit", "bits") }** carried { COUNT($symbols, "symbol", "symbols") } with no table.
    { $has_sender ->
        [yes] The trees never differed, because each was built only from symbols already sent. Press any bit to flip it.
       *[no] Each tree was built from the symbols already read.
    }
# $bit: Number, $is_flipped: Flag
flip-bit = { $is_flipped ->
    [yes] Restore bit { $bit }
   *[no] Flip bit { $bit }
  }

## Captions: updating the tree

# $symbol: Symbol, $lowest: Number, $next: Number
split = To make room, † **splits** into a new † on branch 0 and a leaf for { $symbol } on branch 1. Both weigh 0 for
    now, so they take the lowest numbers, { $lowest } and { $next }.
# $node: Phrase, $other: Phrase, $only_leaves: Flag, $weight: Number, $heavier: Number
swap = The next node to gain 1 is { $node }. It first **swaps** with { $other }, the highest-numbered
    { IF($only_leaves, "leaf", "node") } of weight { $weight }. Then, at weight { $heavier }, its number will not be
    below a lighter node’s.
# $node: Phrase, $heavier: Number, $is_inner: Flag, $passed: Number, $weight: Number, $number: Number
slide = The next node to gain 1 is { $node }, which will weigh { $heavier }. { $is_inner ->
    [yes] It first **slides** past { COUNT($passed, "leaf", "leaves") } of weight { $weight } to number { $number },
        because leaves must come before inner nodes of the same weight.
   *[no] It first **slides** past { COUNT($passed, "inner node", "inner nodes") } of weight { $weight } to number
        { $number }, because the weights must stay in order.
  }
# $symbol: Symbol, $count: Number
counted = The count of { $symbol } is now { $count }, and each node above it has gained 1. The weights are still in the
    order of the numbers, so this is still a Huffman tree.
# $symbol: Symbol, $count: Number, $has_sender: Flag
rebuilt = The count of { $symbol } is now { $count }. { $has_sender ->
    [yes] Both ends run Huffman’s algorithm again on the same counts, with the same rule for ties, so they agree.
   *[no] The receiver runs Huffman’s algorithm again, just as the sender did.
  }
# $codeword: Codeword
first-codeword = The symbol’s first codeword is { $codeword }.
# $codeword: Codeword
same-codeword = The symbol’s codeword stays { $codeword }.
# $old: Codeword, $new: Codeword
other-codeword = The symbol’s codeword changes from { $old } to { $new }.

## Captions: after a flip

# $meant: Symbol
starts-midway = Those bits start in the middle of what the sender sent for { $meant }. The receiver cannot know that,
    and continues.
# $meant: Symbol, $bits: Number
other-length = The sender meant { $meant }, in { COUNT($bits, "bit", "bits") }, so the next codeword will be read from
    the wrong place.
# $meant: Symbol
other-symbol = The sender meant { $meant }, so the two ends count different symbols.
same-by-chance = Those bits meant the same to the sender, but the two ends are no longer sure to agree.
# $bits: Codeword, $in_literal: Flag
wait = The sender has finished a symbol, but in the receiver’s tree { $bits } stops inside
    { IF($in_literal, "a literal", "a codeword") }. The receiver waits, and will take bits from the next symbol.
# $wrong: Number, $sent: Number, $read: Number, $was_noticed: Flag
damage = One flipped bit left **{ $wrong } of { COUNT($sent, "symbol", "symbols") }** wrong or missing. The receiver
    wrote { COUNT($read, "symbol", "symbols") }. { $was_noticed ->
        [yes] It could tell that something was wrong, but not where.
       *[no] Nothing told it that anything was wrong.
    }
    .offer = Restore the bit

## The cost

# $bits: Number, $rate: Number, $literals: Number
adaptive-cost = The adaptive coder sent **{ COUNT($bits, "bit", "bits") }**, or { $rate } per symbol. The steep rises are
    new symbols: their literals take { COUNT($literals, "bit", "bits") }, and each is sent only once.
# $bits: Number
static-cost = A static Huffman code, built from the counts of the whole message,
    needs **{ COUNT($bits, "bit", "bits") }** for its codewords. But it must read the message twice, and the receiver does
    not know the code.
# $table: Number, $total: Number, $difference: Number, $saves: Flag
table-cost = The static code also needs a table of { COUNT($table, "bit", "bits") } (each literal, and a bit for each node),
    which makes **{ COUNT($total, "bit", "bits") }**. { $difference ->
        [0] Adaptive coding costs just the same, and needs only one pass.
       *[other] { $saves ->
            [yes] Adaptive coding saves { COUNT($difference, "bit", "bits") }, and needs only one pass.
           *[no] Adaptive coding costs { COUNT($difference, "bit", "bits") } more, but needs only one pass.
        }
    }
coders =
    .adaptive = Adaptive
    .static = Static, no table
    .with-table = Static + table
axes =
    .across = Symbols sent
    .up = Total sent (bits)
# $symbols: Number
totals = Bits after { COUNT($symbols, "symbol", "symbols") }
costs = Running cost (bits)
    .symbols = Symbols
    .adaptive = Adaptive
    .static = Static
    .with-table = With table
# $symbols: Number, $adaptive: Number, $bare: Number, $with_table: Number
a-chart = A chart of bits against symbols. After { COUNT($symbols, "symbol", "symbols") }, adaptive coding has used
    { $adaptive }, and static Huffman coding { $bare } without its table or { $with_table } with it.

## The picture and the panels

# $is_cut: Flag
bits-title = Bits{ IF($is_cut, " …") }
read-as = Read as
number = Number
symbols = Symbols
lone-escape =
    .what = The escape is the only leaf so far.
    .why = It stands for any new symbol.
# $number: Number, $weight: Number
node-button = Node { $number }, of weight { $weight }
# $name: Text
leaf-button = Leaf { $name }
# $end: Phrase, $bits: Number
a-stream = { $end }, with { COUNT($bits, "bit", "bits") } in the stream.
# $leaves: Number
a-tree = A tree of { COUNT($leaves, "leaf", "leaves") }, the escape included.
# $node: Phrase, $zero: Phrase, $zero_weight: Number, $one: Phrase, $one_weight: Number
a-fork = From { $node }, 0 leads to { $zero } of weight { $zero_weight } and 1 to { $one } of weight { $one_weight }.
# $end: Phrase
code-table = Code: { $end }
    .symbol = Symbol
    .count = Count
    .codeword = Codeword
# In place of a codeword of no bits.
empty = **empty**
transcript = Bits sent
    .symbol = Symbol
    .codeword = Codeword
    .literal = Literal
received = Received, with the flip

## Try it

# $symbol: Symbol, $is_new: Flag, $codeword: Codeword, $length: Number, $first: Codeword
ask-codeword = You are the sender, and { $symbol } is next. Which codeword do you send? Leave out any literal.
    .praise = { $is_new ->
        [yes] { $codeword } leads to †, and the literal for { $symbol } follows.
       *[no] { $codeword } leads to { $symbol }.
    }
    .idea = Has { $symbol } been sent before?
    .method = { $is_new ->
        [yes] It has not, so announce it with the path to †.
       *[no] It has, so find { $symbol }.
    }
    .start = Read down from the root: { COUNT($length, "bit", "bits") }, starting with { $first }.
# $bits: Codeword
stops-inside = { $bits } stops at an inner node. A codeword goes all the way to a leaf.
# $bits: Codeword, $leaf: Codeword
goes-past = { $bits } continues past the leaf at { $leaf }.
# $bits: Codeword, $symbol: Symbol
leads-to = { $bits } leads to { $symbol }.
# $bits: Codeword
leads-to-escape = { $bits } leads to †, which is only for a symbol with no leaf.

# $symbol: Symbol, $is_new: Flag, $codeword: Codeword
ask-leaf = You are the receiver. Starting at the marked bit, which leaf do the bits lead to? Press it.
    .label = Leaf
    .praise = { $is_new ->
        [yes] { $codeword } leads to †, and the literal spells { $symbol }.
       *[no] { $codeword } leads to { $symbol }.
    }
    .method = Start at the root, and take the branch that each bit names until you reach a leaf.
    .start = The codeword is { $codeword }.
no-leaf = Press one of the leaves, or type its symbol.
# $codeword: Codeword, $coming: Codeword
wrong-leaf = That leaf has the codeword { $codeword }, but the bits begin { $coming }.

# $symbol: Symbol, $kept: Number, $least: Number
ask-shape = { $symbol } has been counted, but the tree is not rebuilt yet. Is its shape still optimal for these counts?
    .yes = Yes: no tree does better
    .no = No: another shape is shorter
    .idea = Look for a node that is heavier than another, but further from the root.
    .method = Merge the two lightest, again and again, and add up the sums. For this shape the total is { $kept }.
    .costs = Σ count × length is { $kept } for this shape, and { $least } for a new Huffman tree.
# $kept: Number, $is_worse: Flag
misjudged = { $is_worse ->
    [yes] Σ count × length is { $kept } for this shape, and less for a new Huffman tree.
   *[no] Σ count × length is { $kept } for this shape, and no less for a new Huffman tree.
  }

# $node: Phrase, $is_swap: Flag, $places: Number, $number: Number
ask-place = The next node to gain 1 is { $node }. { $is_swap ->
        [yes] To which number does it swap first? Press that node, or this one if there is no swap.
       *[no] To which number does it slide first? Press that node, or this one if there is no slide.
    }
    .idea = When it is heavier, the nodes must still be in order.
    .distance = { $places ->
        [0] There is no such node ahead of it.
       *[other] Its number rises by { $places }.
    }
    .outcome = { $places ->
        [0] So this one stays where it is.
       *[other] So this one goes to number { $number }.
    }
# $only_leaves: Flag, $weight: Number
swap-rule = { $only_leaves ->
    [yes] It swaps with the highest-numbered leaf of weight { $weight }.
   *[no] It swaps with the highest-numbered node of weight { $weight }, unless that is its parent.
  }
# $is_inner: Flag, $weight: Number
slide-rule = { $is_inner ->
    [yes] An inner node slides past all leaves of weight { $weight }.
   *[no] A leaf slides past all inner nodes of weight { $weight }.
  }
no-node = Give the number beside one of the nodes.
cannot-stay = It cannot stay: look at the weight of the node with the next higher number.
# $node: Phrase, $weight: Number
wrong-node = That is { $node }, of weight { $weight }.

so-far = So far
# $is_part: Flag, $symbols: Number, $bits: Number
done = { $is_part ->
    [yes] Done: the first { $symbols } symbols in { COUNT($bits, "bit", "bits") }.
   *[no] Done: { COUNT($symbols, "symbol", "symbols") } in { COUNT($bits, "bit", "bits") }.
  } The other end follows the same rules, so it has the same tree.

## Known mistakes

# Mistake: leaving-out-the-escape
NO-ESCAPE = Leaving out the escape
    .advice = The receiver would read that literal as codewords of the tree. Announce a new symbol with the codeword of
        † first.
# Mistake: keeping-the-old-tree
FROZEN = Keeping the old tree
    .advice = That uses the tree in the picture for every symbol. Update it after each symbol, before coding the next.
# Mistake: updating-before-sending
COUNTED-FIRST = Updating before sending
    .advice = The receiver cannot count a symbol that it has not read. Send with the old tree, and then update.
# Mistake: adding-1-without-moving
NO-MOVES = Adding 1 without moving
    .advice = That leaves a heavier node numbered below a lighter one. Move each node before adding 1 to it.
# Mistake: mixing-up-fgk-and-vitter
OTHER-METHOD = Mixing up FGK and Vitter
    .advice = That is what FGK would do. Vitter swaps only one leaf with another, and then slides each node past a
        block.

## Problems

# $is_vitter: Flag, $past: Text
tree-after = This is the { IF($is_vitter, "Vitter", "FGK") } tree after “{ $past }”.
# $entries: Phrase
coded-then-counted = Each symbol is coded first and counted afterwards. That gives { $entries }.

SEND = Send the next symbols
# $next: Text, $symbols: Number, $first: Symbol, $bit: Codeword, $codeword: Codeword
send = Which bits does the sender send for “{ $next }”?
    .idea = A symbol with a leaf is sent as the path to it. A new one is sent as the path to †, and then its literal.
    .method = { $symbols ->
        [1] Look for { $first } among the leaves, and read the digits from the root down.
       *[other] Send { $first } with the tree in the picture. Then update the tree for it before you send the next
            symbol.
    }
    .start = { $symbols ->
        [1] The first branch to take is { $bit }.
       *[other] In the picture, { $first } is { $codeword }.
    }
# $symbol: Symbol, $literal: Codeword
literal-is = The literal for { $symbol } is { $literal }.
# $symbol: Symbol, $updates: Number
first-fault = { $updates ->
    [0] The mistake is in the bits for { $symbol }, which come from the tree in the picture.
   *[other] The mistake is in the bits for { $symbol }, which come from the tree after
        { COUNT($updates, "update", "updates") }.
  }

UPDATE = Update the tree
# $symbol: Symbol, $is_vitter: Flag, $codeword: Codeword, $escape: Codeword
update = Update it for { $symbol }. What are these codewords afterwards?
    .first-label = Codeword of { $symbol }
    .second-label = Codeword of †
    .idea = Every node from the symbol’s leaf up to the root gains 1. It must move first, so that the numbers stay in
        order of weight.
    .rule = { $is_vitter ->
        [yes] In Vitter, swap the leaf with the highest-numbered leaf of its weight. Then slide each leaf past the
            inner nodes of its weight, and each inner node past the leaves of its weight + 1.
       *[no] In FGK, swap each node with the highest-numbered node of its weight, unless that is its parent.
    }
    .start = Here is the first change.
    .changing = Go up from the leaf.
    .outcome = Then { $symbol } is { $codeword } and † is { $escape }.
# $from: Number, $to: Number
swaps-with = Node { $from } swaps with node { $to }.
# $from: Number, $to: Number
slides-to = Node { $from } slides to number { $to }.
escape-splits = † splits.
see-updated-tree = Look at the updated tree.

RECEIVE = Decode the next bits
# $bits: Codeword, $symbols: Number, $first: Symbol, $codeword: Codeword, $is_vitter: Flag
receive = The next bits are { $bits }. Which symbols are they?
    .idea = Follow the bits from the root to a leaf. Then update the tree for that symbol, as the sender did, before
        you read more.
    .method = The bits hold { COUNT($symbols, "symbol", "symbols") }, and the tree changes shape on the way.
    .start = In the picture, { $first } is { $codeword }. Add 1 to its count by the rules of
        { IF($is_vitter, "Vitter", "FGK") }.
